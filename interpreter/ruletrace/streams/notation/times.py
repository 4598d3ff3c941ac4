"""Turns the `time` of an event into an instant."""

import datetime
import re

from ruletrace.clock import SECOND, date_of
from ruletrace.streams.notation import fields
from ruletrace.streams.notation.wall_clock import nanoseconds, new_york_minute

_CLOCK = r"([01]?\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(?P<fraction>\d{1,9}))?"
_TIME_OF_DAY = re.compile(_CLOCK, re.ASCII)
_STAMP = re.compile(rf"(\d{{4}}-\d\d-\d\d)[Tt ]{_CLOCK}(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))", re.ASCII)
_SECONDS = {f"{second:02}.": second * SECOND for second in range(60)}


class Timekeeper:
    """Reads the times of one file. A time of day is on the date that the file last gave, if it `follows_dates`."""

    def __init__(self, day: datetime.date, follows_dates: bool = True) -> None:
        self._follows_dates = follows_dates
        self.start(day)

    def start(self, day: datetime.date) -> None:
        self._day = day
        # The latest time that was read in full: its length, what stands round its seconds, and where their parts are.
        self._length, self._head, self._tail = -1, "", ""
        self._seconds = self._decimals = slice(0)
        self._minute = self._unit = 0

    def read(self, text: str) -> int:
        # Most times differ from the last only in their seconds.
        if len(text) == self._length and text.startswith(self._head) and text.endswith(self._tail):
            past, digits = _SECONDS.get(text[self._seconds]), text[self._decimals]
            if past is not None and digits.isdigit() and digits.isascii():
                return self._minute + past + int(digits) * self._unit
        if found := _TIME_OF_DAY.fullmatch(text):
            hours, minutes, seconds, fraction = found.groups()
            minute = new_york_minute(self._day, int(hours) * 60 + int(minutes), text)
            moment = minute + int(seconds) * SECOND + nanoseconds(fraction)
        else:
            moment, found = _stamp(text, self._day), _STAMP.fullmatch(text)
            if self._follows_dates:
                self.start(date_of(moment))
        if found and (fraction := found["fraction"]):
            start, end = found.span("fraction")
            self._length, self._head, self._tail = len(text), text[: start - 3], text[end:]
            self._seconds, self._decimals = slice(start - 3, start), slice(start, end)
            self._minute, self._unit = moment - moment % (60 * SECOND), 10 ** (9 - len(fraction))
        return moment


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
