"""Mutation of a whole rulebook, or of one paragraph and its sub-paragraphs."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ruletrace.diagnostic import Diagnostic, Place, nearest, quoted
from ruletrace.review.mutation.mutants import Mutant
from ruletrace.review.mutation.trial import Court, Fate
from ruletrace.review.process_pool import shared_out
from ruletrace.review.proof.extra import has_solver
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.scenarios.features import Scenario

# Below this, starting more processes costs more than it saves.
_CLAUSES_FOR_A_PROCESS = 30


@dataclass(frozen=True, slots=True)
class Survivor:
    """`reason` is the clause's own account of why no scenario can notice this mutant, unless it is `proved` equivalent.

    One that the solver has refuted has no reason, and has the steps of a `stream` that tells it from the clause.
    """

    citation: str
    venue: str
    version: str
    description: str
    place: Place
    reason: str | None
    proved: bool = False
    stream: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Outcome:
    """`crashed` are no part of `total`, any more than those that do not compile."""

    killed: int
    crashed: int
    survivors: tuple[Survivor, ...]
    stale: tuple[Diagnostic, ...]
    has_solver: bool = False

    @property
    def total(self) -> int:
        return self.killed + len(self.survivors)

    @property
    def excused(self) -> int:
        return sum(bool(survivor.reason) for survivor in self.survivors)

    @property
    def proved(self) -> int:
        return sum(survivor.proved for survivor in self.survivors)


def mutate(rulebook: Rulebook, scenarios: Mapping[Place, list[Scenario]], citation: str | None = None) -> Outcome:
    """`scenarios` is from `scenarios_by_clause`. Shared logic is mutated once, in the clause that states it."""
    clauses = [
        c for c in rulebook.own_clauses if c.logic and not c.same_as and (citation is None or c.is_under(citation))
    ]
    counts = Counter[str]()
    survivors: list[Survivor] = []
    stale: list[Diagnostic] = []
    court = Court(rulebook, scenarios)

    def tried(clause: Clause) -> tuple[list[Fate], list[Survivor]]:
        fates = court.try_clause(clause)
        return [fate for _, fate in fates], [_survivor(court, clause, m) for m, fate in fates if fate == "survived"]

    for clause, (fates, surviving) in zip(clauses, shared_out(tried, clauses, _CLAUSES_FOR_A_PROCESS), strict=True):
        counts.update(fates)
        survivors += surviving
        stale += _stale_excuses(clause, {one.description for one in surviving})
    return Outcome(counts["killed"], counts["crashed"], tuple(survivors), tuple(stale), has_solver())


def _survivor(court: Court, clause: Clause, mutant: Mutant) -> Survivor:
    assert clause.logic
    reasons = {entry.mutant: entry.reason or None for entry in clause.unkillable}
    version, place = f"before:{clause.until}" if clause.until else "current", clause.logic.place(*mutant.span)
    survivor = Survivor(clause.cite, clause.venue, version, mutant.description, place, reasons.get(mutant.description))
    if mutant.description not in reasons or not has_solver():
        return survivor
    from ruletrace.review.proof.mutant_proofs import excuse_tried

    proved, stream = excuse_tried(court, clause, mutant)
    reason = "Proved equivalent." if proved else None if stream else survivor.reason
    return replace(survivor, reason=reason, proved=proved, stream=stream)


def _stale_excuses(clause: Clause, alive: set[str]) -> Iterator[Diagnostic]:
    """A complaint for each `unkillable` entry that matches no survivor."""
    for entry in clause.unkillable:
        if entry.mutant not in alive:
            hint = nearest(entry.mutant, alive - {one.mutant for one in clause.unkillable}) or "remove the entry"
            yield Diagnostic(f"no mutant survives as {quoted(entry.mutant)}", entry.place, clause.cite, hint)
