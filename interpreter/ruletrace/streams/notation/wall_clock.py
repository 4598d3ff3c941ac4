"""From what New York's clocks show to an instant."""

import datetime
from functools import lru_cache

from ruletrace.clock import NEW_YORK, SECOND
from ruletrace.streams.problems import bad_value


def new_york_minute(day: datetime.date, minute: int, text: str) -> int:
    """The instant at which that minute of the day starts. `text` is the time as it was written."""
    first, second = _both_readings(day, minute)
    if first < second:
        hint = "add `EDT` for the first or `EST` for the second, or write it in UTC"
        raise bad_value("time", text, f"comes twice in New York on {day}, when the clocks go back", hint)
    if first > second:
        hint = "if it is not New York time, add its offset, as in `02:30:00-05:00`"
        raise bad_value("time", text, f"does not exist in New York on {day}, when the clocks go forward", hint)
    return first


@lru_cache(maxsize=64)
def _both_readings(day: datetime.date, minute: int) -> tuple[int, int]:
    shown = datetime.datetime.combine(day, datetime.time(*divmod(minute, 60)), NEW_YORK)
    return int(shown.timestamp()) * SECOND, int(shown.replace(fold=1).timestamp()) * SECOND


def nanoseconds(fraction: str | None) -> int:
    return int(fraction.ljust(9, "0")) if fraction else 0
