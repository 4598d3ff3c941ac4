"""Picks the clauses in force once some filings are undone, by name or by date."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import combinations

from ruletrace.citation import text_order
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
from ruletrace.rulebook.model import Clause, Filing, Rulebook
from ruletrace.rulebook.other_side import rewritten

_MOST_COMBINED = 6


class Version:
    """The rulebook without the filings in `before` and, given `as_of`, those not yet in force on that day."""

    def __init__(self, rulebook: Rulebook, before: Iterable[str] = (), as_of: date | None = None) -> None:
        self.rulebook = rulebook
        self.before = frozenset(before)
        self.as_of = as_of
        self._clauses: dict[str, tuple[Clause, ...]] = {}
        self._cited: dict[str, dict[str, list[Clause]]] = {}
        self._undone: dict[str, frozenset[str]] = {}
        if unknown := sorted(self.before - rulebook.filings.keys()):
            raise RuletraceError(*(unknown_name("filing", name, rulebook.filings) for name in unknown))

    def undone(self, venue: str) -> frozenset[str]:
        """The filings not in force, of those that belong to the venue or that its clauses mention."""
        if venue not in self._undone:
            self._undone[venue] = self._not_in_force(venue)
        return self._undone[venue]

    def _not_in_force(self, venue: str) -> frozenset[str]:
        clauses = _all_clauses(self.rulebook, venue)
        mentioned = _mentioned(clauses)
        filings = [f for f in self.rulebook.filings.values() if f.venue == venue or f.id in mentioned]
        in_force = {filing.id: self._is_in_force(filing) for filing in filings}
        # A clause that another filing already rules out does not depend on an unknown date.
        deciding = _mentioned(
            c for c in clauses if in_force.get(c.since or "") is not False and not in_force.get(c.until or "")
        )
        if undated := [f for f in filings if in_force[f.id] is None and f.id in deciding]:
            raise RuletraceError(*map(self._undated, undated))
        return frozenset(name for name, state in in_force.items() if state is False)

    def clauses(self, venue: str) -> tuple[Clause, ...]:
        """The clauses in force, in the order of the text, each under the citation that it has in this version."""
        if venue not in self._clauses:
            undone = self.undone(venue)
            standing = [
                _numbered(clause, undone)
                for clause in self.rulebook.venues[venue].clauses
                if clause.since not in undone and (clause.until is None or clause.until in undone)
            ]
            clauses = in_text_order(
                clause for clause in standing if not (clause.depth and any(c.overrides(clause) for c in standing))
            )
            self._clauses[venue] = rewritten(clauses, self.rulebook.taken) if self.rulebook.taken else clauses
        return self._clauses[venue]

    def cited(self, venue: str, citation: str | None) -> list[Clause]:
        if venue not in self._cited:
            self._cited[venue] = {}
            for clause in self.clauses(venue):
                self._cited[venue].setdefault(clause.cite, []).append(clause)
        return self._cited[venue].get(citation or "", [])

    def has(self, clause: Clause) -> bool:
        if any(other.place == clause.place for other in self.cited(clause.venue, clause.cite)):
            return True
        return clause.was is not None and any(other.place == clause.place for other in self.clauses(clause.venue))

    def later_filings(self, venue: str, day: date) -> list[str]:
        """Those that this version applies to the venue, though they are known not to have been in force on that day."""
        then, mentioned = Version(self.rulebook, as_of=day), _mentioned(_all_clauses(self.rulebook, venue))
        filings = [filing for filing in self.rulebook.filings.values() if filing.id in mentioned]
        return [filing.id for filing in filings if self._is_in_force(filing) and then._is_in_force(filing) is False]

    def _is_in_force(self, filing: Filing) -> bool | None:
        """None where that cannot be known."""
        if filing.id in self.before:
            return False
        if self.as_of is None:
            return True
        if filing.approved:
            return self.as_of >= filing.approved
        return False if filing.later_than and self.as_of <= filing.later_than else None

    def _undated(self, filing: Filing) -> Diagnostic:
        known = f"is known only to be later than {filing.later_than}" if filing.later_than else "is not known"
        message = f"cannot tell whether {quoted(filing.id)} was in force on {self.as_of}: its date {known}"
        hint = f"use `--before {filing.id}` for the rules without it, or leave out `--as-of` for the rules with it"
        return Diagnostic(message, help=hint)


def every_version(rulebook: Rulebook, venue: str) -> list[Version]:
    """The current version, then one for each combination of the filings that the venue's clauses mention.

    With too many filings to combine, it is each one undone alone, and the rulebook as it stood before each.
    """
    mentioned = _mentioned(_all_clauses(rulebook, venue))
    filings = [filing for filing in rulebook.filings.values() if filing.id in mentioned]
    names = tuple(filing.id for filing in sorted(filings, key=chronological))
    if len(names) <= _MOST_COMBINED:
        choices = [choice for size in range(len(names) + 1) for choice in combinations(names, size)]
    else:
        choices = [(), *combinations(names, 1), *(names[-size:] for size in range(2, len(names) + 1))]
    return [Version(rulebook, choice) for choice in choices]


def in_text_order(clauses: Iterable[Clause]) -> tuple[Clause, ...]:
    return tuple(sorted(clauses, key=lambda c: (text_order(c.cite), c.place.file, c.place.line, c.place.column)))


def chronological(filing: Filing) -> tuple[date, bool]:
    return filing.approved or filing.later_than or date.max, filing.approved is None


def _all_clauses(rulebook: Rulebook, venue: str) -> tuple[Clause, ...]:
    if venue not in rulebook.venues:
        raise RuletraceError(unknown_name("venue", venue, rulebook.venues))
    return rulebook.venues[venue].clauses


def _mentioned(clauses: Iterable[Clause]) -> set[str]:
    return {name for c in clauses for name in c.filings}


def _numbered(clause: Clause, undone: frozenset[str]) -> Clause:
    if clause.was is None or clause.was.until not in undone:
        return clause
    cite = clause.was.cite
    return replace(clause, cite=cite, parameters=tuple(replace(p, cite=cite) for p in clause.parameters))


def unknown_name(kind: str, name: str, known: Iterable[str], place: Place | None = None) -> Diagnostic:
    listed = ", ".join(f"`{each}`" for each in known) or f"no {kind}s"
    hint = nearest(name, known) or f"this rulebook has {listed}"
    return Diagnostic(f"unknown {kind} {quoted(name)}", place, help=hint)
