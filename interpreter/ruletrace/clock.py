"""Instants and durations, as whole nanoseconds. An instant counts from the Unix epoch and is shown in New York time."""

import re
from datetime import date, datetime, time
from functools import lru_cache
from zoneinfo import ZoneInfo

from ruletrace.price import divide, format_number, parse_number

MILLISECOND = 10**6
SECOND = 10**9
NEW_YORK = ZoneInfo("America/New_York")
FIRST_YEAR, LAST_YEAR = 1970, 2099

_MINUTE = 60 * SECOND
_UNITS = {"h": 3600 * SECOND, "min": _MINUTE, "s": SECOND, "ms": MILLISECOND, "us": 1000, "ns": 1}
_DURATION = re.compile(rf"([0-9.]+) ?({'|'.join(_UNITS)})")


def parse_duration(text: str) -> int:
    """Raises ValueError with a phrase that can follow the text in a message."""
    found = _DURATION.fullmatch(text.strip())
    if not found:
        raise ValueError("is not a duration such as `100ms` or `1s`")
    length = parse_number(found[1], _UNITS[found[2]])
    if not isinstance(length, int):
        raise ValueError("is finer than a nanosecond")
    return length


def parse_time_of_day(text: str) -> int:
    """`HH:MM`, with seconds or without, as nanoseconds since midnight. Raises ValueError as `parse_duration` does."""
    found = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]{1,9})?))?", text)
    if not found:
        raise ValueError("is not a time of day")
    return (int(found[1]) * 60 + int(found[2])) * _MINUTE + int(parse_number(found[3] or "0", SECOND))


def format_duration(length: int) -> str:
    unit = "s" if abs(length) >= SECOND else "ms"
    return format_number(divide(length, _UNITS[unit])) + unit


def spoken_duration(length: int) -> str:
    """Roughly, and without its sign: `5 hours`, `2.5 ms`."""
    units = (("day", 86_400 * SECOND), ("hour", 3600 * SECOND), ("minute", _MINUTE), ("second", SECOND))
    name, unit = next(((n, u) for n, u in units if abs(length) * 1000 >= u * 999), ("ms", MILLISECOND))
    count = f"{abs(length) / unit:.3g}" if abs(length) * 1000 >= unit else format_number(divide(abs(length), unit))
    return f"{count} {name}{'s' * (name != 'ms' and count != '1')}"


def instant(day: date, since_midnight: int = 0) -> int:
    """The instant at which New York's clocks show that time on that day."""
    seconds, fraction = divmod(since_midnight, SECOND)
    shown = time(seconds // 3600, seconds // 60 % 60, seconds % 60)
    return int(datetime.combine(day, shown, NEW_YORK).timestamp()) * SECOND + fraction


def date_of(moment: int) -> date:
    return datetime.fromtimestamp(moment // SECOND, NEW_YORK).date()


def time_of_day(moment: int) -> int:
    """What New York's clocks show, in nanoseconds since midnight."""
    seconds, fraction = divmod(moment, SECOND)
    shown = datetime.fromtimestamp(seconds, NEW_YORK)
    return (shown.hour * 3600 + shown.minute * 60 + shown.second) * SECOND + fraction


def format_instant(moment: int) -> str:
    """RFC 3339, with 3, 6 or 9 decimals as the instant needs."""
    return Dial().show(moment)


def long_date(day: date) -> str:
    return f"{day:%A} {day.day} {day:%B %Y}"


def clock_face(stamp: str) -> str:
    """The time of day in what `format_instant` gives."""
    return stamp[11:-6]


class Dial:
    """Formats instants, quickly where one is in the same minute as the last."""

    __slots__ = ("_end", "_minute", "_offset", "_start")

    def __init__(self) -> None:
        self._start = self._end = 0
        self._minute = self._offset = ""

    def show(self, moment: int) -> str:
        if not self._start <= moment < self._end:
            self._minute, self._offset = _minute(moment // _MINUTE)
            self._start = moment - moment % _MINUTE
            self._end = self._start + _MINUTE
        # The leading 1 keeps the zeros.
        digits = str(past := moment - self._start + 100_000_000_000)
        fraction = digits[3:] if past % 1000 else digits[3:9] if past % 1_000_000 else digits[3:6]
        return f"{self._minute}{digits[1:3]}.{fraction}{self._offset}"


@lru_cache(maxsize=64)
def _minute(minutes: int) -> tuple[str, str]:
    text = datetime.fromtimestamp(minutes * 60, NEW_YORK).isoformat()
    return text[:17], text[19:]
