"""Everything that one `trace` reports, for a whole rulebook or for one paragraph and its sub-paragraphs."""

from collections import Counter
from dataclasses import dataclass
from typing import get_args

from ruletrace.citation import within
from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.review.index import inherited_counts
from ruletrace.review.mutation.mutation_run import Outcome, Survivor, mutate
from ruletrace.review.trace.matrix import GAPS, Entry, Matrix, Status
from ruletrace.review.trace.references import Reference, not_encoded
from ruletrace.rulebook.model import Clause, Reading


@dataclass(frozen=True, slots=True)
class Findings:
    """`faults` are the gaps that are no paragraph's status, such as a scenario for a paragraph that has no clause.

    `readings` and `assumed` list each clause once, under the first entry that has it. `inherited` counts the
    paragraphs left out, by where they come from, and `unchecked` has those with no clause of the rulebook's own.
    """

    entries: tuple[Entry, ...]
    faults: tuple[Diagnostic, ...]
    references: tuple[Reference, ...]
    readings: tuple[tuple[Entry, Reading], ...]
    assumed: tuple[tuple[Entry, Clause], ...]
    texts_checked: bool
    mutants: Outcome | None
    inherited: dict[str, int]
    unchecked: tuple[Entry, ...]

    @property
    def counts(self) -> dict[Status, int]:
        counts = Counter(entry.status for entry in self.entries)
        return {status: counts[status] for status in get_args(Status) if status != "inherited"}

    @property
    def survivors(self) -> tuple[Survivor, ...]:
        return self.mutants.survivors if self.mutants else ()

    @property
    def has_gap(self) -> bool:
        unexplained = any(not survivor.reason for survivor in self.survivors)
        return unexplained or bool(self.faults) or any(entry.status in GAPS for entry in self.entries)


def findings_of(matrix: Matrix, citation: str | None = None, with_mutants: bool = False) -> Findings:
    every, inherited = matrix.entries(citation), inherited_counts(matrix.rulebook, citation)
    entries = [entry for entry in every if entry.status != "inherited"]
    faults = [
        fault
        for fault, block in matrix.features.faults.items()
        if citation is None or (block and within(block, citation))
    ]
    if official := matrix.official:
        venues = {entry.venue for entry in entries}
        faults += [official.absence(filing) for filing in official.absent if not citation or filing.venue in venues]
    if not entries:
        faults.append(
            Diagnostic("nothing was traced: " + ("all is inherited" if every else "the rulebook has no clause"))
        )
    mutants = mutate(matrix.rulebook, matrix.features.by_clause, citation) if with_mutants else None
    first: dict[Place, Entry] = {}
    for entry in sorted(entries, key=lambda entry: entry.before is not None):
        for clause in (clause for clause in entry.clauses if not clause.inherited):
            first.setdefault(clause.place, entry)
    clauses = [(entry, clause) for entry in entries for clause in entry.clauses if first.get(clause.place) is entry]
    return Findings(
        entries=tuple(entries),
        faults=(*faults, *(mutants.stale if mutants else ())),
        references=tuple(not_encoded(matrix.rulebook, entries)),
        readings=tuple((entry, reading) for entry, clause in clauses for reading in clause.readings),
        assumed=tuple((entry, clause) for entry, clause in clauses if clause.assumed),
        texts_checked=official is not None and bool(matrix.rulebook.own_filings),
        mutants=mutants,
        inherited=inherited,
        unchecked=tuple(entry for entry in every if entry.status == "inherited"),
    )
