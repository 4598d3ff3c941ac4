"""Dates as people write them."""

import datetime
import re
from collections.abc import Callable, Iterable

from ruletrace.clock import FIRST_YEAR, LAST_YEAR
from ruletrace.streams.problems import bad_value

_MONTHS = "january february march april may june july august september october november december"
_MONTH_NUMBERS = {name[:length]: at for at, name in enumerate(_MONTHS.split(), 1) for length in (3, 4, 9)}
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?"
_YEAR, _DAY, _MONTH = r"(?P<year>\d{4}|\d\d)", r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<month>[a-z]{3,9})\.?"
_FORMS = [
    re.compile(_WEEKDAY + form, re.ASCII)
    for form in (
        r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        # Dates with points are not written month first.
        r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})",
        rf"{_DAY}[ -]?{_MONTH},?[ -]?{_YEAR}",
        rf"{_MONTH} {_DAY},? (?P<year>\d{{4}})",
    )
]
_EITHER_ORDER = re.compile(rf"{_WEEKDAY}(\d\d?)(?:/(\d\d?)/(\d{{4}}|\d\d)|-(\d\d?)-(\d{{4}}))", re.ASCII)


class Dates:
    """Reads the dates of one file. One such as `01/02/2024` takes the order that the file's other dates have.

    Failing that, it is the reading that is among the `expected` days. `ahead` gives dates from further down, and is
    called only if the order is in doubt.
    """

    def __init__(self, expected: datetime.date | None = None, ahead: Callable[[], Iterable[str]] | None = None) -> None:
        self.expected = {expected}
        self._ahead = ahead
        self._looked_ahead = False
        self._orders: set[str] = set()

    def read(self, text: str, field: str) -> datetime.date:
        readings = _readings(text)
        if not readings:
            raise bad_value(field, text, "is not a date such as `2026-03-02`")
        day = self._choose(readings) if len(set(readings.values())) > 1 else self._note(readings)
        if day is None:
            first, second = readings.values()
            hint = f"write it as `{first}` or `{second}`" + (", or give that with `--date`" if self._ahead else "")
            raise bad_value(field, text, f"may mean {first:%B} {first.day} or {second:%B} {second.day}", hint)
        if not FIRST_YEAR <= day.year <= LAST_YEAR:
            raise bad_value(field, text, f"is outside the years {FIRST_YEAR} to {LAST_YEAR}")
        return day

    def _choose(self, readings: dict[str, datetime.date]) -> datetime.date | None:
        if not self._orders:
            self._note({order: day for order, day in readings.items() if day in self.expected})
        if not self._orders and self._ahead and not self._looked_ahead:
            self._looked_ahead = True
            for other in self._ahead():
                self._note(_readings(other))
        return readings[next(iter(self._orders))] if len(self._orders) == 1 else None

    def _note(self, readings: dict[str, datetime.date]) -> datetime.date | None:
        if len(readings) == 1:
            self._orders |= readings.keys() - {""}
        return next(iter(readings.values()), None)


def _readings(text: str) -> dict[str, datetime.date]:
    """What the text means in each order of day and month that it can have. A plain date has the order ''."""
    tidy = " ".join(text[:60].lower().split())
    parts = {}
    if found := _EITHER_ORDER.fullmatch(tidy):
        first, second, year = filter(None, found.groups())
        parts = {"month first": (year, first, second), "day first": (year, second, first)}
    elif found := next(filter(None, (form.fullmatch(tidy) for form in _FORMS)), None):
        parts = {"": (found["year"], found["month"], found["day"])}
    readings = {}
    for order, (year, month, day) in parts.items():
        century = 0 if len(year) == 4 else 2000 if int(year) < FIRST_YEAR % 100 else 1900
        try:
            readings[order] = datetime.date(century + int(year), _MONTH_NUMBERS.get(month) or int(month), int(day))
        except ValueError:
            continue
    return readings
