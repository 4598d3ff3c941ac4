"""Keeps a fault in shared logic from being reported for every clause that shares it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted
from ruletrace.rulebook.model import Clause, Rulebook, Venue
from ruletrace.textfile import read_text

_SAME_AS = re.compile(r"^[^#\n]*\bsame_as *:", re.MULTILINE)


def once_each(
    rulebook: Rulebook, load_faults: list[Diagnostic], by_venue: Mapping[str, Iterable[Diagnostic]]
) -> Iterator[Diagnostic]:
    """The faults in each venue's logic. One that only a borrower has says which, as the place is in another's file."""
    found = [
        (fault, _borrower(rulebook.venues[venue], fault))
        for venue, faults in by_venue.items()
        # Any name at all might be declared in logic that never arrived.
        if not _lacks_borrowed_logic(rulebook, rulebook.venues[venue], load_faults)
        for fault in faults
    ]
    own = {fault.place for fault, borrower in found if borrower is None}
    for fault, borrower in found:
        if borrower is None:
            yield fault
        elif fault.place not in own:
            note = f"where {quoted(borrower.venue)} shares this logic at {borrower.place.file}:{borrower.place.line}"
            yield replace(fault, message=f"{fault.message}, {note}")


def _borrower(venue: Venue, fault: Diagnostic) -> Clause | None:
    for clause in venue.clauses:
        logic, place = clause.logic, fault.place
        if clause.same_as and logic and place and place.file == logic.file:
            cites = (clause.cite, clause.was.cite if clause.was else clause.cite)
            if fault.paragraph in cites and 0 <= place.line - logic.line <= logic.text.count("\n"):
                return clause
    return None


def _lacks_borrowed_logic(rulebook: Rulebook, venue: Venue, load_faults: list[Diagnostic]) -> bool:
    borrowers = [clause for clause in venue.clauses if clause.same_as]
    if any(clause.logic is None for clause in borrowers):
        return True
    for file in {f.place.file for f in load_faults if f.place and f.place.file.startswith(f"rules/{venue.name}/")}:
        with suppress(RuletraceError):
            written = len(_SAME_AS.findall(read_text(rulebook.root / file, file)))
            if written > sum(clause.place.file == file for clause in borrowers):
                return True
    return False
