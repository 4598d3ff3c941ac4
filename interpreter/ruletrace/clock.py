"""Instants and durations, as whole nanoseconds. An instant counts from the Unix epoch and is shown in New York time."""

import re
from datetime import date, datetime, time
from functools import lru_cache
from zoneinfo import ZoneInfo

from ruletrace.price import divide, format_number, parse_number

MILLISECOND = 10**6
SECOND = 10**9
NEW_YORK = ZoneInfo("America/New_York")

_UNITS = {"h": 3600 * SECOND, "min": 60 * SECOND, "s": SECOND, "ms": MILLISECOND, "us": 1000, "ns": 1}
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


def format_duration(length: int) -> str:
    unit = "s" if abs(length) >= SECOND else "ms"
    return format_number(divide(length, _UNITS[unit])) + unit


def instant(day: date, since_midnight: int = 0) -> int:
    """The instant at which New York's clocks show that time on that day."""
    seconds, fraction = divmod(since_midnight, SECOND)
    shown = time(seconds // 3600, seconds // 60 % 60, seconds % 60)
    return int(datetime.combine(day, shown, NEW_YORK).timestamp()) * SECOND + fraction


def time_of_day(moment: int) -> int:
    """What New York's clocks show, in nanoseconds since midnight."""
    seconds, fraction = divmod(moment, SECOND)
    shown = datetime.fromtimestamp(seconds, NEW_YORK)
    return (shown.hour * 3600 + shown.minute * 60 + shown.second) * SECOND + fraction


def format_instant(moment: int) -> str:
    """RFC 3339, with 3, 6 or 9 decimals as the instant needs."""
    seconds, fraction = divmod(moment, SECOND)
    minute, offset = _minute(seconds // 60)
    digits = f"{fraction:09d}".removesuffix("000").removesuffix("000")
    return f"{minute}{seconds % 60:02d}.{digits}{offset}"


@lru_cache(maxsize=64)
def _minute(minutes: int) -> tuple[str, str]:
    text = datetime.fromtimestamp(minutes * 60, NEW_YORK).isoformat()
    return text[:17], text[19:]
