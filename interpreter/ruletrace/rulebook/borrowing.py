"""Gives each `same_as` clause the logic of the clause that it names."""

from dataclasses import replace

from ruletrace.diagnostic import Diagnostic, nearest, quoted
from ruletrace.rulebook.model import Clause, Venue


def with_borrowed_logic(venues: dict[str, Venue], faults: list[Diagnostic]) -> dict[str, Venue]:
    lenders = [clause for venue in venues.values() for clause in venue.clauses if clause.logic]
    return {
        name: replace(venue, clauses=tuple(_resolved(clause, lenders, faults) for clause in venue.clauses))
        for name, venue in venues.items()
    }


def _resolved(clause: Clause, lenders: list[Clause], faults: list[Diagnostic]) -> Clause:
    wanted = clause.same_as
    if wanted is None:
        return clause
    name = _name(wanted.venue, wanted.cite, wanted.topic)
    found = [lender for lender in lenders if _name(lender.venue, lender.cite, lender.topic) == name]
    if len(found) == 1:
        return replace(clause, logic=found[0].logic)
    if found:
        message, hint = f"{quoted(name)} has more than one version", "write this clause's logic out"
    else:
        names = (_name(lender.venue, lender.cite, lender.topic) for lender in lenders)
        message, hint = f"there is no clause {quoted(name)} with logic of its own", nearest(name, names) or ""
    faults.append(Diagnostic(message, wanted.place, clause.cite, hint or None))
    return clause


def _name(venue: str, cite: str, topic: str | None) -> str:
    return " ".join(filter(None, (venue, cite, topic)))
