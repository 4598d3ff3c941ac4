"""Finds clauses that claim one citation, or one parameter name, in some version of a venue's rules."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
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
    clause: Clause

    def can_meet(self, other: "_Claim", clauses: Sequence[Clause]) -> bool:
        """`other` is the earlier claim, so it may be an inherited one that gives way."""
        applied, undone = self.applied | other.applied | {None}, self.undone | other.undone | {None}
        if self.clause.depth != other.clause.depth and (
            self.kind == "cite"
            or any(c.overrides(other.clause) and c.since in applied and c.until in undone for c in clauses)
        ):
            return False
        # `--before` undoes any filing alone, so every combination counts, whatever the dates.
        return applied & undone == {None}


def without_conflicts(clauses: Sequence[Clause], faults: list[Diagnostic]) -> list[Clause]:
    """The clauses of one venue, less each that clashes with an earlier one."""
    kept = []
    taken: dict[tuple[str, str, str | None], list[_Claim]] = defaultdict(list)
    for clause in sorted(clauses, key=lambda clause: -clause.depth):
        clashes = []
        for claim in _claims(clause):
            rivals = taken[claim.kind, claim.name, claim.topic]
            if rival := next((rival for rival in rivals if claim.can_meet(rival, clauses)), None):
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
    yield _Claim("cite", clause.cite, clause.topic, applied | renumbered, undone, clause.place, clause)
    if clause.was:
        yield _Claim("cite", clause.was.cite, clause.topic, applied, undone | renumbered, clause.place, clause)
    for parameter in clause.parameters:
        yield _Claim("parameter", parameter.name, None, applied, undone, parameter.place, clause)


def _fault(clause: Clause, claim: _Claim, rival: _Claim) -> Diagnostic:
    if claim.kind == "parameter":
        message, remedy = f"the parameter {quoted(claim.name)} is declared twice", "rename one"
    else:
        topic = f" on {quoted(claim.topic)}" if claim.topic else ""
        message = f"two clauses for {quoted(claim.name)}{topic} can be in force together"
        remedy = "merge them, or tell them apart with `since` and `until` or with `topic`"
    return Diagnostic(message, claim.place, clause.cite, f"the other is at {rival.place}; {remedy}")
