"""Turns the `time` of an event into an instant."""

import datetime
import re

from ruletrace.clock import SECOND, date_of
from ruletrace.streams.notation import fields
from ruletrace.streams.notation.wall_clock import nanoseconds, new_york_minute

_CLOCK = r"([01]?\d|2[0-3]):([0-5]\d):(?P<seconds>[0-5]\d)(?:\.(?P<fraction>\d{1,9}))?"
_TIME_OF_DAY = re.compile(_CLOCK, re.ASCII)
_STAMP = re.compile(rf"(\d{{4}}-\d\d-\d\d)[Tt ]{_CLOCK}(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))", re.ASCII)
_SECONDS = frozenset(f"{second:02}" for second in range(60))


class Timekeeper:
    """Reads the times of one file. A time of day is on the date that the file last gave, if it `follows_dates`."""

    def __init__(self, day: datetime.date, follows_dates: bool = True) -> None:
        self._follows_dates = follows_dates
        self.start(day)

    def start(self, day: datetime.date) -> None:
        self._day = day
        # How the latest time was written: its length, what stands round its seconds, and where they are.
        self._length, self._head, self._tail, self._seconds = 0, "", "", slice(0)
        self._minute = self._unit = 0

    def read(self, text: str) -> int:
        # Most times differ from the last only in their seconds.
        if len(text) == self._length and text.startswith(self._head) and text.endswith(self._tail):
            whole, _, fraction = text[self._seconds].partition(".")
            digits = whole + fraction
            if whole in _SECONDS and digits.isdigit() and digits.isascii():
                return self._minute + int(digits) * self._unit
        if found := _TIME_OF_DAY.fullmatch(text):
            hours, minutes, seconds, fraction = found.groups()
            minute = new_york_minute(self._day, int(hours) * 60 + int(minutes), text)
            moment = minute + int(seconds) * SECOND + nanoseconds(fraction)
        else:
            moment, found = _stamp(text, self._day), _STAMP.fullmatch(text)
            if self._follows_dates:
                self.start(date_of(moment))
        if found and (fraction := found["fraction"]):
            start, end = found.start("seconds"), found.end("fraction")
            self._length, self._head, self._tail, self._seconds = len(text), text[:start], text[end:], slice(start, end)
            self._unit = 10 ** (9 - len(fraction))
            self._minute = moment - int(found["seconds"] + fraction) * self._unit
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
