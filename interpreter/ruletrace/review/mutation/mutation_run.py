"""Mutation of a whole rulebook, or of one paragraph and its sub-paragraphs."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ruletrace.diagnostic import Diagnostic, Place, nearest, quoted
from ruletrace.review.mutation.trial import Court
from ruletrace.review.process_pool import shared_out
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.scenarios.features import Scenario

# Below this, starting more processes costs more than it saves.
_CLAUSES_FOR_A_PROCESS = 30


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
    """`crashed` are no part of `total`, any more than those that do not compile."""

    killed: int
    crashed: int
    survivors: tuple[Survivor, ...]
    stale: tuple[Diagnostic, ...]

    @property
    def total(self) -> int:
        return self.killed + len(self.survivors)

    @property
    def excused(self) -> int:
        return sum(bool(survivor.reason) for survivor in self.survivors)


def mutate(rulebook: Rulebook, scenarios: Mapping[Place, list[Scenario]], citation: str | None = None) -> Outcome:
    """`scenarios` is from `scenarios_by_clause`. Shared logic is mutated once, in the clause that states it."""
    clauses = [
        c for c in rulebook.own_clauses if c.logic and not c.same_as and (citation is None or c.is_under(citation))
    ]
    counts = Counter[str]()
    survivors: list[Survivor] = []
    stale: list[Diagnostic] = []
    verdicts = shared_out(Court(rulebook, scenarios).try_clause, clauses, _CLAUSES_FOR_A_PROCESS)
    for clause, fates in zip(clauses, verdicts, strict=True):
        assert clause.logic
        reasons = {entry.mutant: entry.reason for entry in clause.unkillable}
        version = f"before:{clause.until}" if clause.until else "current"
        counts.update(fate for _, fate in fates)
        surviving = [mutant for mutant, fate in fates if fate == "survived"]
        for mutant in surviving:
            place, reason = clause.logic.place(*mutant.span), reasons.get(mutant.description)
            survivors.append(Survivor(clause.cite, clause.venue, version, mutant.description, place, reason))
        stale += _stale_excuses(clause, {mutant.description for mutant in surviving})
    return Outcome(counts["killed"], counts["crashed"], tuple(survivors), tuple(stale))


def _stale_excuses(clause: Clause, alive: set[str]) -> Iterator[Diagnostic]:
    """A complaint for each `unkillable` entry that matches no survivor."""
    for entry in clause.unkillable:
        if entry.mutant not in alive:
            hint = nearest(entry.mutant, alive - {one.mutant for one in clause.unkillable}) or "remove the entry"
            yield Diagnostic(f"no mutant survives as {quoted(entry.mutant)}", entry.place, clause.cite, hint)
