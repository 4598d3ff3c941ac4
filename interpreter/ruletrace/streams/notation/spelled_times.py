"""Times as people and other systems write them."""

import datetime
import re

from ruletrace.clock import FIRST_YEAR, LAST_YEAR, NEW_YORK, SECOND, date_of
from ruletrace.streams.notation.dates import Dates
from ruletrace.streams.notation.wall_clock import nanoseconds, new_york_minute
from ruletrace.streams.problems import bad_value

_CLOCK = re.compile(
    r"(?P<hours>\d\d?):(?P<minutes>[0-5]\d)(?::(?P<seconds>[0-5]\d)(?:(?:[.,]|:(?=\d{3}\b))(?P<fraction>\d{1,9})0*)?)?"
    r" ?(?:(?P<half>[AP])\.?M\.?)? ?(?P<zone>Z|UTC|GMT|E[SD]?T|(?:UTC|GMT)?[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?",
    re.ASCII,
)
_DATED = re.compile(r"(.{6,40}?)(?:[,;]? (?:AT |@ )?|T|[-:_;,])(\d\d?:\d\d.*)", re.ASCII)
# Seconds, milliseconds, microseconds or nanoseconds since 1970, which the years in use tell apart by length.
_EPOCH = re.compile(r"([1-3]\d{9})(?:[.,](\d{1,9})|(\d{3}|\d{6}|\d{9}))?", re.ASCII)
_DAILY_TAQ = re.compile(r"([012]\d)(\d\d)(\d\d)(\d{9})", re.ASCII)
# As in `20260302;094001`. After a hyphen it could be FIX's UTC, so that is not read.
_COMPACT = re.compile(
    r"(20\d{6}|\d{4}-\d\d-\d\d)[;,_T ]{0,2}([012]\d)([0-5]\d)([0-5]\d)((?:[.,]\d+)? ?[A-Z]{0,3})", re.ASCII
)
_NEW_YORK = re.compile(r"(?:US/EASTERN|AMERICA/NEW_YORK|EASTERN)$")
_FIX_STAMP = re.compile(r"\d{8}-[\d:.]+")
_NEW_YORK_OFFSETS = {"EST": -5 * 3600, "EDT": -4 * 3600}
_FORMS = "write New York time as `09:30:00.125`, with at most 9 decimals, or RFC 3339 as `2026-03-02T14:30:00Z`"
_DAY = 86_400 * SECOND


def split(text: str) -> tuple[str | None, str]:
    """The date, if there is one, and the time of day."""
    tidy = _NEW_YORK.sub("ET", " ".join(text.upper().split()))
    if found := _COMPACT.fullmatch(tidy):
        return found[1], "{}:{}:{}{}".format(*found.groups()[1:])
    if found := _DAILY_TAQ.fullmatch(tidy):
        return None, "{}:{}:{}.{}".format(*found.groups())
    if _CLOCK.fullmatch(tidy) or not (found := _DATED.fullmatch(tidy)):
        return None, tidy
    return found[1], found[2]


def is_time(text: str) -> bool:
    return bool(_CLOCK.fullmatch(split(text)[1]))


def states_date(text: str) -> bool:
    date, clock = split(text)
    return date is not None or is_epoch(clock)


def is_epoch(text: str) -> bool:
    return bool(_EPOCH.fullmatch(text))


def is_fix_stamp(text: str) -> bool:
    return bool(_FIX_STAMP.fullmatch(text.strip()))


def check_zone(text: str) -> None:
    if is_fix_stamp(text):
        hint = "add `Z` if it is UTC, as in FIX, or ` ET` if it is New York time"
        raise bad_value("time", text, "may be in UTC or in New York time", hint)


def read(text: str, today: datetime.date) -> int:
    """The instant. A time with no date is on `today` in New York."""
    check_zone(text)
    date, clock = split(text)
    if date is None and (epoch := _EPOCH.fullmatch(clock)):
        return int(epoch[1]) * SECOND + nanoseconds(epoch[2] or epoch[3])
    found = _CLOCK.fullmatch(clock)
    hours = int(found["hours"]) if found else 0
    if not found or not (1 <= hours <= 12 if found["half"] else hours < 24):
        raise bad_value("time", text, "is not a time", _FORMS)
    if found["half"]:
        hours = hours % 12 + 12 * (found["half"] == "P")
    day = today if date is None else Dates(today).read(date, "time")
    minute, zone = hours * 60 + int(found["minutes"]), found["zone"]
    rest = int(found["seconds"] or 0) * SECOND + nanoseconds(found["fraction"])
    if zone in (None, "ET"):
        return new_york_minute(day, minute, text) + rest
    offset = _NEW_YORK_OFFSETS.get(zone) or _offset(zone)
    moment = (day - datetime.date(1970, 1, 1)).days * _DAY + (minute * 60 - offset) * SECOND + rest
    if date is None:
        moments = [each for each in (moment - _DAY, moment, moment + _DAY) if date_of(each) == day]
        if len(moments) != 1:
            raise bad_value("time", text, f"does not come just once on {day} in New York", "write its date as well")
        [moment] = moments
    if zone in _NEW_YORK_OFFSETS and datetime.datetime.fromtimestamp(moment // SECOND, NEW_YORK).tzname() != zone:
        hint = "write `ET` for New York's clocks, or an offset such as `-05:00`"
        raise bad_value("time", text, f"says {zone}, which New York was not on at that time", hint)
    if not FIRST_YEAR <= date_of(moment).year <= LAST_YEAR:
        raise bad_value("time", text, f"is outside the years {FIRST_YEAR} to {LAST_YEAR}")
    return moment


def _offset(zone: str) -> int:
    digits = re.sub(r"\D", "", zone).ljust(4, "0")
    return (int(digits[:2]) * 3600 + int(digits[2:]) * 60) * (-1 if "-" in zone else 1)
