"""Fills a spool. Workers parse a plain JSON Lines file; anything else, and any fault, is left to `read_events`."""

import codecs
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from contextlib import suppress
from itertools import compress, islice

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.events import Day, Event
from ruletrace.engine.glossary import Glossary
from ruletrace.streams.problems import Problems
from ruletrace.streams.readers.inputs import batches, events_of, is_live
from ruletrace.streams.readers.jsonl_reader import read_records
from ruletrace.streams.readers.lines import LINE_LIMIT, shown_name
from ruletrace.streams.readers.time_merge import merge
from ruletrace.streams.record_forms import forms_of
from ruletrace.workers.pool import Pool
from ruletrace.workers.spool import Packed, Spool, packed

_BYTES_IN_AN_EVENT = 160

# Whole lines, and the number of the first.
_Chunk = tuple[bytes, int]
# The time of the first event, and the segments.
_Parsed = tuple[int | None, list[Packed]]


def fill(
    spool: Spool, pool: Pool, events: Iterator[Event], files: Sequence[str], glossary: Glossary, size: int
) -> None:
    """`size` is about how many events a segment should hold."""
    try:
        spool.add(packed(islice(events, 1)))
        if spool.segments and len(files) == 1 and not is_live(files):
            with suppress(OSError):
                if _read_apart(spool, pool, files[0], glossary, size * _BYTES_IN_AN_EVENT):
                    return
            events = islice(events, sum(segment.count for segment in spool.segments[1:]), None)
        for batch in batches(events, size):
            spool.add(packed(batch))
    except RuletraceError as error:
        spool.fault = error


def _read_apart(spool: Spool, pool: Pool, path: str, glossary: Glossary, size: int) -> bool:
    """Whether it reached the end. A chunk is parsed on the guess that the day is still the latest one seen."""
    day, file = spool.segments[0].day, shown_name(path)
    chunks = enumerate(_chunks(path, size))
    waiting: deque[tuple[int, _Chunk, Day | None, Future[_Parsed | None]]] = deque()
    while True:
        for number, chunk in islice(chunks, 2 * pool.size - len(waiting)):
            slot = number % pool.size
            waiting.append((slot, chunk, day, pool.submit(slot, parse, chunk, file, glossary, day)))
        if not waiting:
            return True
        slot, chunk, guess, future = waiting.popleft()
        parsed = (future if guess is day else pool.submit(slot, parse, chunk, file, glossary, day)).result()
        if parsed is None or (parsed[0] is not None and parsed[0] < spool.segments[-1].time):
            return False
        spool.add(parsed[1])
        day = next((pack.segment.day for pack in reversed(parsed[1]) if pack.segment.day), day)


def _chunks(path: str, size: int) -> Iterator[_Chunk]:
    with open(path, "rb") as file:
        if file.read(len(codecs.BOM_UTF8)) != codecs.BOM_UTF8:
            file.seek(0)
        line = 1
        # A line that this cuts short is too long even in the widest characters, and `parse` refuses it.
        while content := file.read(size) + file.readline(4 * LINE_LIMIT):
            yield content, line
            line += content.count(b"\n")


def parse(chunk: _Chunk, file: str, glossary: Glossary, day: Day) -> _Parsed | None:
    """None unless every line is a sound event, in order."""
    content, first = chunk
    # A return by itself ends a line too, which the count of lines has missed.
    if b"\r" in content and content.count(b"\r") != content.count(b"\r\n"):
        return None
    problems = Problems()
    try:
        texts = content.decode().split("\n")
        if max(map(len, texts)) >= LINE_LIMIT:
            return None
        lines = compress(enumerate(texts, first), map(str.strip, texts))
        events = list(events_of(read_records(lines, file, forms_of(glossary), problems), file, day.date, problems))
        packs = packed(merge(day, [iter(events)], problems, dates_start_days=False))
    except (RuletraceError, UnicodeError):
        return None
    return None if problems.warnings else (events[0].time if events else None, packs)
