"""Turns the `time` of an event into an instant."""

import datetime
import re

from ruletrace.clock import NEW_YORK, SECOND, instant
from ruletrace.streams import fields

_CLOCK = r"([01]?\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,9}))?"
_TIME_OF_DAY = re.compile(_CLOCK, re.ASCII)
_STAMP = re.compile(rf"(\d{{4}}-\d\d-\d\d)[Tt ]{_CLOCK}(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))", re.ASCII)
_FORMS = "write New York time as `09:30:00.125`, with at most 9 decimals, or RFC 3339 as `2026-03-02T14:30:00Z`"
# The nanoseconds in the last digit of `HH:MM:SS.f`, by the length of the whole text.
_LAST_DIGIT: dict[int, int] = {9 + decimals: 10 ** (9 - decimals) for decimals in range(1, 10)}


class Timekeeper:
    """Reads the times of one file. A time of day is on the date that the file last gave."""

    def __init__(self, day: datetime.date) -> None:
        self.start(day)

    def start(self, day: datetime.date) -> None:
        self._day = day
        self._minutes: dict[str, int] = {}

    def read(self, text: str) -> int:
        # Most events fall in a minute that has been seen, so that only the seconds are new.
        minute, unit = self._minutes.get(text[:6]), _LAST_DIGIT.get(len(text))
        if minute is not None and unit and text[8] == "." and text[6] < "6":
            digits = text[6:8] + text[9:]
            if digits.isdigit() and digits.isascii():
                return minute + int(digits) * unit
        found = _TIME_OF_DAY.fullmatch(text)
        if not found:
            moment = _stamp(text)
            self.start(_date_of(moment))
            return moment
        hours, minutes, seconds, fraction = found.groups()
        key = f"{hours:0>2}:{minutes}:"
        if key not in self._minutes:
            self._minutes[key] = instant(self._day, _seconds(hours, minutes, "0") * SECOND)
        return self._minutes[key] + int(seconds) * SECOND + _nanoseconds(fraction)


def stated_date(text: str) -> datetime.date | None:
    """The date in New York of an RFC 3339 time; None for a time of day."""
    return None if _TIME_OF_DAY.fullmatch(text) else _date_of(_stamp(text))


def _stamp(text: str) -> int:
    found = _STAMP.fullmatch(text)
    if not found:
        raise fields.bad_value("time", text, "is not a time", _FORMS)
    day, hours, minutes, seconds, fraction, sign, offset_hours, offset_minutes = found.groups()
    days = (fields.date(day, "time") - datetime.date(1970, 1, 1)).days
    offset = _seconds(offset_hours, offset_minutes, "0") * (-1 if sign == "-" else 1) if sign else 0
    return (days * 86_400 + _seconds(hours, minutes, seconds) - offset) * SECOND + _nanoseconds(fraction)


def _date_of(moment: int) -> datetime.date:
    return datetime.datetime.fromtimestamp(moment // SECOND, NEW_YORK).date()


def _seconds(hours: str, minutes: str, seconds: str) -> int:
    return int(hours) * 3600 + int(minutes) * 60 + int(seconds)


def _nanoseconds(fraction: str | None) -> int:
    return int(fraction.ljust(9, "0")) if fraction else 0
