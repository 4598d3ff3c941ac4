"""Finds clauses that claim one citation, or one parameter name, in some version of a venue's rules."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.rulebook.model import Clause


class _Claim(NamedTuple):
    """A name that is taken whenever the filings in `applied` are in force and those in `undone` are not."""

    kind: str
    name: str
    topic: str | None
    applied: frozenset[str | None]
    undone: frozenset[str | None]
    place: Place

    def can_meet(self, other: "_Claim") -> bool:
        # `--before` undoes any filing alone, so every combination counts, whatever the dates.
        return not (self.applied | other.applied) & (self.undone | other.undone) - {None}


def without_conflicts(clauses: Iterable[Clause], faults: list[Diagnostic]) -> list[Clause]:
    """The clauses of one venue, less each that clashes with an earlier one."""
    kept = []
    taken: dict[tuple[str, str, str | None], list[_Claim]] = defaultdict(list)
    for clause in clauses:
        clashes = []
        for claim in _claims(clause):
            rivals = taken[claim.kind, claim.name, claim.topic]
            if rival := next(filter(claim.can_meet, rivals), None):
                clashes.append(_fault(clause, claim, rival))
            else:
                rivals.append(claim)
        faults += clashes
        if not clashes:
            kept.append(clause)
    return kept


def _claims(clause: Clause) -> Iterator[_Claim]:
    applied, undone = frozenset([clause.since]), frozenset([clause.until])
    renumbered = {clause.was.until} if clause.was else set()
    yield _Claim("cite", clause.cite, clause.topic, applied | renumbered, undone, clause.place)
    if clause.was:
        yield _Claim("cite", clause.was.cite, clause.topic, applied, undone | renumbered, clause.place)
    for parameter in clause.parameters:
        yield _Claim("parameter", parameter.name, None, applied, undone, parameter.place)


def _fault(clause: Clause, claim: _Claim, rival: _Claim) -> Diagnostic:
    if claim.kind == "parameter":
        message, remedy = f"the parameter {quoted(claim.name)} is declared twice", "rename one"
    else:
        topic = f" on {quoted(claim.topic)}" if claim.topic else ""
        message = f"two clauses for {quoted(claim.name)}{topic} can be in force together"
        remedy = "merge them, or tell them apart with `since` and `until` or with `topic`"
    return Diagnostic(message, claim.place, clause.cite, f"the other is at {rival.place}; {remedy}")
