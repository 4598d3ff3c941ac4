"""The readings that were asked for, and what was found about them, as JSON and in words."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import msgspec

from ruletrace.diagnostic import Diagnostic, RuletraceError, counted, nearest, quoted
from ruletrace.review.alternatives.impact import Impact, Impacts, Result
from ruletrace.review.alternatives.two_sides import LABELS, Alternatives, as_written
from ruletrace.review.diff.diff_text import side_by_side
from ruletrace.review.document import Block, Heading, Line, Span
from ruletrace.review.index import known_citation
from ruletrace.rulebook.model import Clause, Reading
from ruletrace.rulebook.version import Version

_MOST_DECISIONS = 4
_REPLAYED: dict[Result, str] = {
    "changes": "with a changed outcome",
    "messages": "with only other messages from the exchange",
    "same": "with no change",
}
_NO_EFFECT: dict[Result, str] = {
    "not_reached": "not reached by these events",
    "not_in_force": "not in force in this venue and version",
}
_UNCHECKED: dict[Result, str] = {
    "does_not_run": "with no other side that runs",
    "taken": "already taken",
    "ruled_out": "excluded by a taken reading",
    "error": "stopped by an error",
}
_WORDS = _REPLAYED | _NO_EFFECT | _UNCHECKED


@dataclass(frozen=True, slots=True)
class Listed:
    """`before` are the filings to undo for its clause to be in force. `clause` has the citation that it has then."""

    clause: Clause
    reading: Reading
    taken: bool
    before: list[str]


def listed(version: Version, name: str | None, in_force_only: bool) -> list[Listed]:
    """`name` is an id or a citation. Raises RuletraceError for one that the rulebook does not have."""
    rulebook, plain, found = version.rulebook, as_written(version), []
    known, alternatives = rulebook.readings, Alternatives(plain.rulebook)
    if name is not None and name not in known and re.fullmatch("[a-z][a-z0-9-]*", name):
        hint = nearest(name, known) or "`ruletrace readings` lists them"
        raise RuletraceError(Diagnostic(f"unknown reading {quoted(name)}", help=hint))
    citation = known_citation(rulebook, name) if name and name not in known else None
    for clause, reading in known.values():
        wanted = clause.is_under(citation) if citation else name in (None, reading.id)
        if wanted and (home := alternatives.home(clause)):
            shown = plain if in_force_only else home
            standing = [one for one in shown.clauses(clause.venue) if one.place == clause.place]
            found += [Listed(one, reading, reading.id in rulebook.taken, sorted(home.before)) for one in standing]
    if name in known and not found:
        raise RuletraceError(Diagnostic(f"the paragraph of {quoted(name)} is not in force in this version"))
    return found


def ranked(entries: Sequence[Listed], found: Impacts) -> list[tuple[Listed, Impact]]:
    """Most orders first, each with the venue and citation that it had in the run."""
    entries = [replace(entry, clause=found.in_force.get(entry.reading.id, entry.clause)) for entry in entries]
    pairs = [(entry, found.by_id[entry.reading.id]) for entry in entries]
    return sorted(pairs, key=lambda pair: (-len(pair[1].orders or ()), pair[1].result != "changes"))


def entry_json(entry: Listed, impact: Impact | None = None) -> dict[str, Any]:
    clause, reading = entry.clause, entry.reading
    row: dict[str, Any] = {"id": reading.id, "citation": clause.cite, "venue": clause.venue}
    row |= {"runnable": bool(reading.rewrites), "why_not": reading.why_not, "taken": entry.taken}
    row |= {name: getattr(reading, name) for name in ("question", "choice", "other", "scenario", "excludes")}
    row["before"] = entry.before
    if impact:
        row |= {"result": impact.result, "reason": impact.reason, "orders": impact.orders, "example": None}
    if impact and impact.example:
        # The other side's `basis` cannot be relied on, and is no part of an outcome.
        sides = ([msgspec.structs.replace(decision, basis=()) for decision in side] for side in impact.example)
        row["example"] = {"order": next(iter(impact.orders or ()), None), **dict(zip(LABELS, sides, strict=True))}
    return row


def entry_blocks(entry: Listed, suffix: str = "") -> Iterator[Block]:
    clause, reading = entry.clause, entry.reading
    yield Heading(f"{reading.id}: {clause.cite}, {clause.venue}{suffix}")
    yield Line([reading.question])
    yield Line([Span("strong", "Ours:"), f" {reading.choice}"])
    yield Line([Span("strong", "Other:"), f" {reading.other}"])
    if not reading.rewrites:
        yield Line([f"The other side does not run. {reading.why_not or 'No logic is written for it.'}"])
    elif not suffix:
        yield Line(["The other side is already taken." if entry.taken else "The other side runs."])
    if entry.before and not suffix:
        yield Line(["It belongs to an earlier version: ", Span("code", before_options(entry.before)), "."])


def before_options(filings: Sequence[str]) -> str:
    return " ".join(f"--before {filing}" for filing in filings)


def tally(entries: Sequence[Listed]) -> Iterator[Block]:
    taken, runs = sum(one.taken for one in entries), sum(bool(one.reading.rewrites) for one in entries)
    yield Heading(counted(len(entries), "reading"))
    yield Line([f"The other side runs for {runs}, does not for {len(entries) - runs}, and is taken for {taken}."])


def impact_blocks(pairs: Sequence[tuple[Listed, Impact]], events: int) -> Iterator[Block]:
    """The verdict comes last, where a terminal leaves it in view."""
    for entry, impact in pairs:
        if impact.example:
            orders, (ours, theirs) = impact.orders or [], impact.example
            size = counted(len(orders), "order") if orders else "decisions about no one order"
            yield from entry_blocks(entry, f": {size}")
            cut = f", up to {_MOST_DECISIONS} decisions a side" * (max(len(ours), len(theirs)) > _MOST_DECISIONS)
            yield Line([f"The first{f' is {orders[0]}' if orders else ''}, from where the sides part{cut}:"])
            yield side_by_side(LABELS, ours[:_MOST_DECISIONS], theirs[:_MOST_DECISIONS])
    counts = Counter(impact.result for _, impact in pairs)
    yield Heading(
        f"On {counted(events, 'event')}, an outcome turns on {counts['changes']} of {counted(len(pairs), 'reading')}"
    )
    for title, group in (
        ("Replayed, one at a time", _REPLAYED),
        ("Without effect", _NO_EFFECT),
        ("Not checked", _UNCHECKED),
    ):
        parts = [f"{counts[result]} {words}" for result, words in group.items() if counts[result]]
        yield Line([f"{title}: {', '.join(parts) or 'none'}."])
    for entry, impact in pairs:
        if impact.reason or impact.result == "messages":
            told = ": ".join(filter(None, (_WORDS[impact.result], impact.reason)))
            yield Line([Span("code", entry.reading.id), Span("warning", f" {told}")], 1)
