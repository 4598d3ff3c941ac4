"""Gives each `same_as` clause the logic of the clause that it names."""

from dataclasses import replace
from pathlib import Path

from ruletrace.citation import rule_of
from ruletrace.diagnostic import Diagnostic, nearest, quoted
from ruletrace.rulebook.file_layout import shown
from ruletrace.rulebook.model import Borrowing, Clause, Venue


def with_borrowed_logic(venues: dict[str, Venue], faults: list[Diagnostic]) -> dict[str, Venue]:
    """A clause whose lender cannot be found is left with no logic."""
    clauses = [clause for venue in venues.values() for clause in venue.clauses]
    damaged = {Path(fault.place.file).parent for fault in faults if fault.place}

    def resolved(clause: Clause) -> Clause:
        if (wanted := clause.same_as) is None or clause.logic:
            return clause
        found = [other for other in clauses if _name(other) == _name(wanted)]
        # An override that names its own citation means the clause that it overrides.
        found = [other for other in found if clause.overrides(other)] or found
        found = [other for other in found if not any(nearer.overrides(other) for nearer in found)]
        if len(found) == 1 and found[0].logic:
            return replace(clause, logic=found[0].logic)
        # The lender may be in a file that did not load, whose own fault is the one to mend.
        if found or Path(shown(Path(wanted.venue, rule_of(wanted.cite)))) not in damaged:
            message, hint = _complaint(clause, wanted, found, clauses)
            faults.append(Diagnostic(message, wanted.place, clause.cite, hint))
        return clause

    return {name: replace(venue, clauses=tuple(map(resolved, venue.clauses))) for name, venue in venues.items()}


def _complaint(clause: Clause, wanted: Borrowing, found: list[Clause], clauses: list[Clause]) -> tuple[str, str | None]:
    name = quoted(_name(wanted))
    if not found:
        return f"there is no clause {name}", nearest(_name(wanted), (_name(other) for other in clauses if other.logic))
    if len(found) > 1:
        return f"{name} has more than one version", "write this clause's logic out"
    if found[0] is clause:
        return "a clause cannot share its own logic", "name another clause, or write `logic`"
    further = found[0].same_as
    hint = f"name the clause that it shares, {quoted(_name(further))}" if further else "name a clause that has `logic`"
    return f"{name} has no logic of its own", hint


def _name(clause: Clause | Borrowing) -> str:
    name = f"{clause.venue} {clause.cite}"
    return f"{name}, {clause.topic}" if clause.topic else name
