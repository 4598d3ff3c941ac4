"""Turns the `time` of an event into an instant."""

import datetime
import re

from ruletrace.clock import SECOND, date_of
from ruletrace.streams.notation import fields
from ruletrace.streams.notation.wall_clock import nanoseconds, new_york_minute

_CLOCK = r"([01]?\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,9}))?"
_TIME_OF_DAY = re.compile(_CLOCK, re.ASCII)
_STAMP = re.compile(rf"(\d{{4}}-\d\d-\d\d)[Tt ]{_CLOCK}(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))", re.ASCII)
# The nanoseconds in the last digit of `HH:MM:SS.f`, by the length of the whole text.
_LAST_DIGIT: dict[int, int] = {9 + decimals: 10 ** (9 - decimals) for decimals in range(1, 10)}


class Timekeeper:
    """Reads the times of one file. A time of day is on the date that the file last gave, if it `follows_dates`."""

    def __init__(self, day: datetime.date, follows_dates: bool = True) -> None:
        self._follows_dates = follows_dates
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
        # The same for RFC 3339 with an offset, which is how decisions are written.
        minute, unit = self._minutes.get(text[:17] + text[-6:]), _LAST_DIGIT.get(len(text) - 17)
        if minute is not None and unit and text[19] == "." and text[17] < "6":
            digits = text[17:19] + text[20:-6]
            if digits.isdigit() and digits.isascii():
                return minute + int(digits) * unit
        found = _TIME_OF_DAY.fullmatch(text)
        if not found:
            moment = _stamp(text, self._day)
            if self._follows_dates:
                self.start(date_of(moment))
            elif text[16:17] == ":" and text[-6:-5] in ("+", "-") and _STAMP.fullmatch(text):
                self._minutes[text[:17] + text[-6:]] = moment - moment % (60 * SECOND)
            return moment
        hours, minutes, seconds, fraction = found.groups()
        key = f"{hours:0>2}:{minutes}:"
        if key not in self._minutes:
            self._minutes[key] = new_york_minute(self._day, int(hours) * 60 + int(minutes), text)
        return self._minutes[key] + int(seconds) * SECOND + nanoseconds(fraction)


def stated_date(text: str) -> datetime.date | None:
    """The date in New York of a time that has one; None for a time of day."""
    if _TIME_OF_DAY.fullmatch(text):
        return None
    if not _STAMP.fullmatch(text):
        from ruletrace.streams.notation import spelled_times

        if not spelled_times.states_date(text):
            return None
    return date_of(_stamp(text, datetime.date.min))


def _stamp(text: str, today: datetime.date) -> int:
    found = _STAMP.fullmatch(text)
    if not found:
        from ruletrace.streams.notation import spelled_times

        return spelled_times.read(text, today)
    day, hours, minutes, seconds, fraction, sign, offset_hours, offset_minutes = found.groups()
    days = (fields.date(day, "time") - datetime.date(1970, 1, 1)).days
    offset = _seconds(offset_hours, offset_minutes, "0") * (-1 if sign == "-" else 1) if sign else 0
    return (days * 86_400 + _seconds(hours, minutes, seconds) - offset) * SECOND + nanoseconds(fraction)


def _seconds(hours: str, minutes: str, seconds: str) -> int:
    return int(hours) * 3600 + int(minutes) * 60 + int(seconds)
