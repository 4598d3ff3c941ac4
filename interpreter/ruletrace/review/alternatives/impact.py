"""Which readings change an outcome in a stream."""

import mmap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from typing import IO, Literal, TypeAlias, cast

from msgspec import structs

from ruletrace.cache import digest
from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Event
from ruletrace.review.alternatives.contact import Contact, is_reached, other_side
from ruletrace.review.alternatives.two_sides import Alternatives, as_written
from ruletrace.review.diff.effects import parting
from ruletrace.review.diff.outcomes import compare_outcomes
from ruletrace.review.explain.saved_input import Spool
from ruletrace.review.process_pool import shared_out
from ruletrace.rulebook.model import Clause, Reading
from ruletrace.rulebook.version import Version
from ruletrace.streams.writers.jsonl_writer import encode_decisions

_DECISIONS_A_DIGEST = 200

Result: TypeAlias = Literal[
    "changes", "messages", "same", "not_reached", "not_in_force", "does_not_run", "taken", "ruled_out", "error"
]


@dataclass(slots=True)
class Impact:
    """`orders` is None where nothing is known. `example` has our decisions and theirs, where they first part."""

    result: Result
    orders: list[str] | None = None
    example: tuple[list[Decision], list[Decision]] | None = None
    reason: str | None = None


@dataclass(slots=True)
class Impacts:
    events: int = 0
    by_id: dict[str, Impact] = field(default_factory=dict)
    in_force: dict[str, Clause] = field(default_factory=dict)
    warnings: list[Diagnostic] = field(default_factory=list)


class SharedSpool(Spool):
    """Forked processes share an open file's position, but each has its own in a mapped one."""

    def __init__(self, events: Iterable[Event], store: IO[bytes]) -> None:
        super().__init__(events, store)
        store.flush()
        if store.tell():
            self._store = cast(IO[bytes], mmap.mmap(store.fileno(), 0, access=mmap.ACCESS_READ))


def impacts(
    ours: Edition, readings: Sequence[Reading], stream: SharedSpool, settings: Mapping[str, str], name_files: bool
) -> Impacts:
    """Raises RuletraceError where our own side cannot run the stream."""
    version, venues, contact = ours.version, list(stream.venues), Contact()
    engine = Engine(ours, settings, name_files, contact)
    digests = list(_digests(engine.run(stream)))
    found = Impacts(sum(1 for _ in stream), warnings=engine.warnings())
    found.in_force = {
        one.id: clause for venue in venues for clause in version.clauses(venue) for one in clause.readings
    }
    alternatives = Alternatives(version.rulebook)

    def without_replay(reading: Reading) -> Impact | None:
        if reading.id not in found.in_force:
            return Impact("not_in_force", [] if reading.rewrites else None)
        if not reading.rewrites or reading.id in version.rulebook.taken:
            return Impact("taken" if reading.rewrites else "does_not_run")
        try:
            reached = [is_reached(version, venue, reading, contact.met) for venue in venues]
        except RuletraceError as error:
            return _stopped("ruled_out" if _stands_alone(version, venues, reading) else "error", error)
        return None if any(reached) else Impact("not_reached", [])

    def replayed(reading: Reading) -> Impact:
        try:
            comparison = alternatives.comparison(version, reading, venues, ours)
            # Most change nothing, and that shows in half the time that it takes to run both sides in step.
            theirs = _digests(Engine(comparison.new.edition, settings, name_files).run(stream))
            if all(one == other for one, other in zip_longest(digests, theirs)):
                return Impact("same", [])
            outcomes = compare_outcomes(comparison, stream, settings, name_files)
        except RuletraceError as error:
            return _stopped("error", error)
        examples = [_from_parting(one.old, one.new) for one in outcomes.differing[:1]] + outcomes.declared
        if examples:
            return Impact("changes", list(dict.fromkeys(one.order for one in outcomes.differing)), examples[0])
        return Impact("messages" if any(outcomes.messages.values()) else "same", [])

    found.by_id = {reading.id: impact for reading in readings if (impact := without_replay(reading))}
    waiting = [reading for reading in readings if reading.id not in found.by_id]
    # Compiled before the fork, and so only once.
    for venue in venues if waiting else ():
        ours.program(venue)
        alternatives.compiled(version, venue)
    found.by_id |= zip((reading.id for reading in waiting), shared_out(replayed, waiting, 2), strict=True)
    return found


def _digests(decisions: Iterator[Decision]) -> Iterator[str]:
    while batch := [structs.replace(decision, basis=()) for decision in islice(decisions, _DECISIONS_A_DIGEST)]:
        yield digest([encode_decisions(batch)])


def _from_parting(ours: list[Decision], theirs: list[Decision]) -> tuple[list[Decision], list[Decision]]:
    if not (pair := parting(ours, theirs)):
        return ours, theirs
    return ours[ours.index(pair.old) :] if pair.old else [], theirs[theirs.index(pair.new) :] if pair.new else []


def _stands_alone(version: Version, venues: Sequence[str], reading: Reading) -> bool:
    try:
        for venue in venues:
            other_side(as_written(version), reading).clauses(venue)
    except RuletraceError:
        return False
    return True


def _stopped(result: Result, error: RuletraceError) -> Impact:
    fault = error.diagnostics[0]
    return Impact(result, reason="; ".join(filter(None, (fault.message, fault.paragraph, fault.help))))
