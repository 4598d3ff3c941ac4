"""The one way in for events: opens the files, reads each in its format and settles the first day."""

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING, TypeAlias

from msgspec.structs import asdict

from ruletrace.clock import FIRST_YEAR, LAST_YEAR, instant
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.engine.events import UNDATED, Away, Day, Event
from ruletrace.engine.glossary import Glossary
from ruletrace.streams import records
from ruletrace.streams.notation.times import Timekeeper, stated_date
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.readers.format_detection import Lines, recognise
from ruletrace.streams.readers.jsonl_reader import read_records
from ruletrace.streams.readers.lines import STANDARD_INPUT, shown_name
from ruletrace.streams.readers.time_merge import merge
from ruletrace.streams.record_forms import RecordForms, forms_of

if TYPE_CHECKING:
    from ruletrace.streams.fix import Names

# Reading and deciding each go a fifth faster when they do not take turns in the processor's caches.
_BATCH = 2048

_Records: TypeAlias = Iterator[tuple[int, records.Record]]


@dataclass(slots=True)
class _Stream:
    """A file of records. `day` and `date` are what it starts with, if anything."""

    file: str
    records: _Records
    first_line: int = 0
    day: Day | None = None
    date: datetime.date | None = None
    is_tape: bool = False


@dataclass(slots=True)
class _Reading:
    """What the files of one run share."""

    forms: RecordForms
    date: datetime.date | None
    columns: Mapping[str, str]
    problems: Problems
    fix_names: "Names | None"
    sort: bool


def read_events(
    paths: Iterable[str | os.PathLike[str]],
    venue: str | None = None,
    date: datetime.date | None = None,
    *,
    glossary: Glossary,
    columns: Mapping[str, str] | None = None,
    sort: bool = False,
    problems: Problems | None = None,
    fix_names: "Names | None" = None,
) -> Iterator[Event]:
    """The events of all the files in time order, starting with a `Day`. Raises RuletraceError on reaching a fault.

    `venue` and `date` make the first day where no file starts with a `day` event. `columns` gives the field that a
    table's column holds, by its heading. With `sort`, a file need not be in time order.
    """
    names = [os.fspath(path) for path in paths]
    reading = _Reading(forms_of(glossary), date, columns or {}, problems or Problems(), fix_names, sort)
    events = _read(names, venue, reading)
    return events if is_live(names) else chain.from_iterable(batches(events, _BATCH))


def is_live(names: Iterable[str]) -> bool:
    """Whoever feeds a pipe may be waiting for the answer before sending more."""
    return any(name == STANDARD_INPUT or not os.path.isfile(name) for name in names)


def batches(events: Iterator[Event], size: int) -> Iterator[list[Event]]:
    """The events before a fault are given out before it is raised."""
    while True:
        batch: list[Event] = []
        try:
            batch.extend(islice(events, size))
        except RuletraceError:
            yield batch
            raise
        if not batch:
            return
        yield batch


def _read(names: list[str], venue: str | None, reading: _Reading) -> Iterator[Event]:
    problems, sort = reading.problems, reading.sort
    if names.count(STANDARD_INPUT) > 1:
        raise RuletraceError(Diagnostic("standard input, `-`, can be read only once"))
    if reading.columns:
        _check_columns(reading.columns, reading.forms)
    with ExitStack() as stack:
        streams: list[_Stream] = []
        snapshot: list[Event] = []
        for name in names:
            for content in _contents(name, reading, stack):
                if isinstance(content, list):
                    snapshot += content
                    continue
                # The first record tells the stream's earliest day, unless the records are still to be sorted.
                dated = _dated(content, problems)
                content.records = (
                    _shelved(dated, reading.forms, stack) if sort else chain(list(islice(dated, 1)), content.records)
                )
                streams += [content] if content.first_line else []
        if not streams and not snapshot:
            return
        day = _first_day(streams, venue, reading.date)
        yield day
        for event in snapshot:
            event.time = day.time
            yield event
        timelines = [events_of(stream.records, stream.file, day.date, problems) for stream in streams]
        if sort:
            from ruletrace.streams.readers.external_sort import in_time_order

            timelines = [in_time_order(chain(*timelines))]
        merged = merge(day, timelines, problems, dates_start_days=any(stream.date for stream in streams))
        tapes = {stream.file for stream in streams if stream.is_tape}
        yield from _without_own_quotes(merged, day.venue, tapes, reading) if tapes else merged


def _without_own_quotes(events: Iterator[Event], venue: str, tapes: set[str], reading: _Reading) -> Iterator[Event]:
    codes, warned = dict(reading.forms.glossary.tape_codes), False
    for event in events:
        if isinstance(event, Day):
            venue = event.venue
        if not (isinstance(event, Away) and event.market and event.market == codes.get(venue) and event.file in tapes):
            yield event
        elif not warned:
            warned, message = True, f"the quotes of {quoted(event.market)} are this venue's own, and are left out"
            reading.problems.warn(Diagnostic(message, Place(event.file, event.line)))


def _check_columns(columns: Mapping[str, str], forms: RecordForms) -> None:
    from ruletrace.streams.readers import observed_reader
    from ruletrace.streams.tables import column_layout, event_rows

    column_layout.check_columns(columns, [event_rows.layout_of(forms), observed_reader.observed_layout(forms.glossary)])


def _contents(name: str, reading: _Reading, stack: ExitStack) -> Iterator[_Stream | list[Event]]:
    """Streams of records, and snapshots of the market that have no time of their own."""
    forms, columns, problems = reading.forms, reading.columns, reading.problems
    parts = recognise(name, partial(_is_header, forms, columns), problems, stack)
    if not parts:
        problems.warn(Diagnostic("the file has nothing to read", Place(shown_name(name))))
    for part in parts:
        if not isinstance(part, Lines):
            from ruletrace.streams.tables import cboe, event_rows

            if cboe.is_header(part.headings):
                yield cboe.read_chain(part, problems)
            else:
                rows = event_rows.read_records(part, forms, columns, reading.date, problems)
                yield _Stream(part.file, rows, is_tape=event_rows.is_tape(part))
        elif part.format == "fix":
            from ruletrace.streams import fix

            reading.fix_names = reading.fix_names or fix.Names()
            orders = fix.read_orders(part.lines, part.file, forms, problems, reading.fix_names, not reading.sort)
            yield _Stream(part.file, orders)
        else:
            yield _Stream(part.file, read_records(part.lines, part.file, forms, problems))


def _is_header(forms: RecordForms, columns: Mapping[str, str], cells: list[str]) -> bool:
    from ruletrace.streams.tables import cboe, event_rows

    return cboe.is_header(cells) or event_rows.layout_of(forms).is_header(cells, columns)


def _dated(stream: _Stream, problems: Problems) -> _Records:
    """The stream's records. On the way, it takes the earliest day and date among them."""
    for number, record in stream.records:
        try:
            if isinstance(record, records.Day):
                day = record.event(number, stream.file)
                stream.day = day if stream.day is None or day.date < stream.day.date else stream.day
            elif date := stated_date(record.time):
                stream.date = min(date, stream.date or date)
        except Malformed as fault:
            fault.report(problems, stream.file, number, isinstance(record, records.Day))
        else:
            stream.first_line = stream.first_line or number
            yield number, record


def _shelved(numbered: _Records, forms: RecordForms, stack: ExitStack) -> _Records:
    """A rulebook's records are of classes with no name for pickle to find, so their values are shelved."""
    import pickle

    from ruletrace.streams.readers.external_sort import Shelf, scratch_file

    plain = (pickle.dumps((number, record.__struct_config__.tag, asdict(record))) for number, record in numbered)
    shelf: Shelf[tuple[int, str, dict[str, object]]] = Shelf(stack.enter_context(scratch_file()), plain)
    return ((number, forms.classes[type](**values)) for number, type, values in shelf)


def _first_day(streams: list[_Stream], venue: str | None, date: datetime.date | None) -> Day:
    if days := [stream.day for stream in streams if stream.day]:
        return min(days, key=lambda day: day.date)
    if venue is None:
        place = Place(streams[0].file, streams[0].first_line) if streams else None
        hint = 'give `--venue NAME`, or start with {"type": "day", "venue": "NAME", "date": "2026-03-02"}'
        raise RuletraceError(Diagnostic("the input does not start with a `day` event", place, help=hint))
    date = min((stream.date for stream in streams if stream.date), default=date or UNDATED)
    if not FIRST_YEAR <= date.year <= LAST_YEAR:
        raise RuletraceError(Diagnostic(f"the date {date} is outside the years {FIRST_YEAR} to {LAST_YEAR}"))
    return Day(time=instant(date), venue=venue, date=date)


def events_of(numbered: _Records, file: str, first_date: datetime.date, problems: Problems) -> Iterator[Event]:
    timekeeper = Timekeeper(first_date)
    for number, record in numbered:
        try:
            if isinstance(record, records.Day):
                day = record.event(number, file)
                timekeeper.start(day.date)
                yield day
            else:
                yield record.event(timekeeper.read(record.time), number, file)
        except Malformed as fault:
            fault.report(problems, file, number, isinstance(record, records.Day))
