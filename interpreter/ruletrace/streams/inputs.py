"""The one way in for events: opens the files, tells their formats apart and settles the first day."""

import datetime
import os
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass
from itertools import chain, islice

from ruletrace.clock import instant
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.engine.events import Day, Event
from ruletrace.streams import cboe, records
from ruletrace.streams.fields import FIRST_YEAR, LAST_YEAR, Malformed
from ruletrace.streams.jsonl_reader import read_records
from ruletrace.streams.lines import STANDARD_INPUT, NumberedLine, read_lines, shown_name
from ruletrace.streams.problems import Problems
from ruletrace.streams.timeline import merge
from ruletrace.streams.times import Timekeeper, stated_date

# Fixed, so that the same input gives the same bytes; and a weekday before any OCC series expires.
DEFAULT_DATE = datetime.date(2000, 1, 3)
_BATCH = 2048


@dataclass(frozen=True, slots=True)
class _Stream:
    """A file of records. `day` and `date` are what its first record says, if anything."""

    file: str
    first_line: int
    day: Day | None
    date: datetime.date | None
    records: Iterator[tuple[int, records.Record]]


def read_events(
    paths: Iterable[str | os.PathLike[str]],
    venue: str | None = None,
    date: datetime.date | None = None,
    *,
    problems: Problems | None = None,
) -> Iterator[Event]:
    """The events of all the files in time order, starting with a `Day`. Raises RuletraceError on reaching a fault.

    `venue` and `date` are used only where no file starts with a `day` event.
    """
    names = [os.fspath(path) for path in paths]
    events = _read(names, venue, date, problems or Problems())
    return events if is_live(names) else chain.from_iterable(_batches(events))


def is_live(names: Iterable[str]) -> bool:
    """Whoever feeds a pipe may be waiting for the answer before sending more."""
    return any(name == STANDARD_INPUT or not os.path.isfile(name) for name in names)


def _batches(events: Iterator[Event]) -> Iterator[list[Event]]:
    """Reading and deciding each go a fifth faster when they do not take turns in the processor's caches."""
    while True:
        batch: list[Event] = []
        try:
            batch.extend(islice(events, _BATCH))
        except RuletraceError:
            yield batch
            raise
        if not batch:
            return
        yield batch


def _read(names: list[str], venue: str | None, date: datetime.date | None, problems: Problems) -> Iterator[Event]:
    if names.count(STANDARD_INPUT) > 1:
        raise RuletraceError(Diagnostic("standard input, `-`, can be read only once"))
    with ExitStack() as stack:
        streams: list[_Stream] = []
        snapshot: list[Event] = []
        for name in names:
            content = _recognise(stack.enter_context(closing(read_lines(name))), shown_name(name), problems)
            if isinstance(content, _Stream):
                streams.append(content)
            else:
                snapshot += content
        if not streams and not snapshot:
            return
        day = _first_day(streams, venue, date)
        yield day
        for event in snapshot:
            event.time = day.time
            yield event
        yield from merge(day, [_events(stream, day.date) for stream in streams])


def _recognise(lines: Iterator[NumberedLine], file: str, problems: Problems) -> _Stream | list[Event]:
    """A stream of records, or a snapshot of the market that has no time of its own."""
    head: list[NumberedLine] = []
    for line in islice(lines, cboe.HEADER_WITHIN_LINES):
        is_json = line[1].lstrip().startswith("{")
        if not is_json and cboe.is_header(line[1]):
            return cboe.read_chain(head, line, lines, file)
        head.append(line)
        if is_json:
            break
    if not head:
        return []
    rest = read_records(chain(head, lines), file)
    if not is_json:
        from ruletrace.streams import fix

        if any(fix.is_fix(text) for _, text in head):
            rest = fix.read_orders(chain(head, lines), file, problems)
    if (first := next(rest, None)) is None:
        return []
    number, record = first
    try:
        if isinstance(record, records.Day):
            day = record.event(number, file)
            return _Stream(file, number, day, day.date, chain([first], rest))
        return _Stream(file, number, None, stated_date(record.time), chain([first], rest))
    except Malformed as fault:
        raise fault.at(file, number) from None


def _first_day(streams: list[_Stream], venue: str | None, date: datetime.date | None) -> Day:
    if days := [stream.day for stream in streams if stream.day]:
        return min(days, key=lambda day: day.date)
    if venue is None:
        place = Place(streams[0].file, streams[0].first_line) if streams else None
        hint = 'give `--venue NAME`, or start with {"type": "day", "venue": "NAME", "date": "2026-03-02"}'
        raise RuletraceError(Diagnostic("the input does not start with a `day` event", place, help=hint))
    date = min((stream.date for stream in streams if stream.date), default=date or DEFAULT_DATE)
    if not FIRST_YEAR <= date.year <= LAST_YEAR:
        raise RuletraceError(Diagnostic(f"the date {date} is outside the years {FIRST_YEAR} to {LAST_YEAR}"))
    return Day(time=instant(date), venue=venue, date=date)


def _events(stream: _Stream, first_date: datetime.date) -> Iterator[Event]:
    file, timekeeper = stream.file, Timekeeper(first_date)
    for number, record in stream.records:
        try:
            if isinstance(record, records.Day):
                day = record.event(number, file)
                timekeeper.start(day.date)
                yield day
            else:
                yield record.event(timekeeper.read(record.time), number, file)
        except Malformed as fault:
            raise fault.at(file, number) from None
