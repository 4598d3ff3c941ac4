"""Mutation of a whole rulebook, or of one paragraph and its sub-paragraphs."""

import os
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass

from ruletrace.citation import within
from ruletrace.diagnostic import Diagnostic, Place, nearest, quoted
from ruletrace.review.mutation.trial import Court, Verdict
from ruletrace.rulebook.model import Clause, Rulebook

# Below this, starting more processes costs more than it saves.
_CLAUSES_FOR_A_PROCESS = 30

_court: Court | None = None


@dataclass(frozen=True, slots=True)
class Survivor:
    """`reason` is the clause's own account of why no scenario can notice this mutant."""

    citation: str
    venue: str
    version: str
    description: str
    place: Place
    reason: str | None


@dataclass(frozen=True, slots=True)
class Outcome:
    """`stale` has a complaint for each `unkillable` entry that matches no survivor."""

    total: int
    killed: int
    survivors: tuple[Survivor, ...]
    stale: tuple[Diagnostic, ...]


def mutate(rulebook: Rulebook, citation: str | None = None) -> Outcome:
    """Shared logic is mutated once, in the clause that states it."""
    clauses = [
        clause
        for venue in rulebook.venues.values()
        for clause in venue.clauses
        if clause.logic and not clause.same_as and _is_named(clause, citation)
    ]
    total = 0
    survivors: list[Survivor] = []
    stale: list[Diagnostic] = []
    for clause, verdict in zip(clauses, _verdicts(rulebook, clauses), strict=True):
        assert clause.logic
        reasons = {entry.mutant: entry.reason for entry in clause.unkillable}
        version = f"before:{clause.until}" if clause.until else "current"
        total += verdict.total
        for mutant in verdict.survivors:
            place, reason = clause.logic.place(*mutant.span), reasons.get(mutant.description)
            survivors.append(Survivor(clause.cite, clause.venue, version, mutant.description, place, reason))
        alive = [mutant.description for mutant in verdict.survivors]
        for entry in clause.unkillable:
            if entry.mutant not in alive:
                hint = nearest(entry.mutant, set(alive) - reasons.keys()) or "remove the entry"
                stale.append(
                    Diagnostic(f"no mutant survives as {quoted(entry.mutant)}", entry.place, clause.cite, hint)
                )
    return Outcome(total, total - len(survivors), tuple(survivors), tuple(stale))


def _is_named(clause: Clause, citation: str | None) -> bool:
    return citation is None or within(clause.cite, citation) or bool(clause.was and within(clause.was.cite, citation))


def _verdicts(rulebook: Rulebook, clauses: list[Clause]) -> Iterable[Verdict]:
    workers = min(os.cpu_count() or 1, len(clauses) // _CLAUSES_FOR_A_PROCESS)
    if workers < 2:
        return map(Court(rulebook).try_clause, clauses)
    with ProcessPoolExecutor(workers, initializer=_open_court, initargs=(rulebook,)) as pool:
        return list(pool.map(_try_clause, clauses))


def _open_court(rulebook: Rulebook) -> None:
    global _court
    _court = Court(rulebook)


def _try_clause(clause: Clause) -> Verdict:
    assert _court
    return _court.try_clause(clause)
