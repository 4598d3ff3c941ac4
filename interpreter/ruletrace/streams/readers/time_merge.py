"""Merges the events of several files by time, and makes sure that time only runs forwards."""

import datetime
import heapq
from collections.abc import Iterator, Sequence

from ruletrace.clock import clock_face, date_of, format_instant, instant
from ruletrace.diagnostic import quoted
from ruletrace.engine.events import Day, Event
from ruletrace.streams.problems import Malformed, Problems


def merge(day: Day, streams: Sequence[Iterator[Event]], problems: Problems, dates_start_days: bool) -> Iterator[Event]:
    """The events that follow `day`. At equal times, the earlier stream goes first."""
    merged = streams[0] if len(streams) == 1 else heapq.merge(*streams, key=position)
    last: Event = day
    end = _end(day)
    for event in merged:
        if type(event) is Day:
            _check_day(event, day, last)
            if event.date == day.date:
                continue
            day, end = event, _end(event)
        elif not last.time <= event.time < end:
            if event.time < end or day.line or not dates_start_days:
                _out_of_place(event, day, last).report(problems, event.file, event.line)
                continue
            # Quote files and FIX logs have no way to write a `day`, so there a later date starts one.
            date = date_of(event.time)
            day = Day(time=instant(date), venue=day.venue, date=date)
            end = _end(day)
            yield day
        last = event
        yield event


def position(event: Event) -> tuple[int, bool]:
    # A day starts before any other file's event at that midnight.
    return event.time, type(event) is not Day


def _end(day: Day) -> int:
    return instant(day.date + datetime.timedelta(days=1))


def _check_day(event: Day, day: Day, last: Event) -> None:
    place = event.file, event.line
    if event.date < day.date:
        raise Malformed(f"field `date`: the day goes backwards, from {day.date} to {event.date}").at(*place)
    if event.date == day.date and event.venue != day.venue:
        message = f"field `venue`: {day.date} is already a day on {quoted(day.venue)}, not {quoted(event.venue)}"
        raise Malformed(message, "run each venue by itself").at(*place)
    if event.time < last.time:
        hint = "name the files one by one to merge them by time"
        raise Malformed(f"field `date`: the day {day.date} has already started", hint).at(*place)


def _out_of_place(event: Event, day: Day, last: Event) -> Malformed:
    if (date := date_of(event.time)) != day.date:
        hint = "start each day with a `day` event" + ("" if day.line else ", or give the first day with `--date`")
        hint += "; if the lines are out of order, give `--sort`" * (event.time < day.time)
        return Malformed(f"field `time`: this is {date} in New York, and the current day is {day.date}", hint)
    time, reached = (clock_face(format_instant(one.time)) for one in (event, last))
    message = f"field `time`: time runs backwards, to {time} from {reached} on line {last.line}"
    return Malformed(message, "put the events in time order, or give `--sort`")
