"""Everything that one `trace` reports, for a whole rulebook or for one paragraph and its sub-paragraphs."""

from collections import Counter
from dataclasses import dataclass, replace

from ruletrace.citation import within
from ruletrace.diagnostic import Diagnostic, Place, counted
from ruletrace.review.index import inherited_counts
from ruletrace.review.mutation.mutation_run import Outcome, Survivor, mutate
from ruletrace.review.trace.entry import GAPS, Entry, Review, Status, in_words
from ruletrace.review.trace.matrix import Matrix
from ruletrace.review.trace.provision_status import Standing, Traced
from ruletrace.review.trace.references import Reference, not_encoded
from ruletrace.review.trace.tag_check import TagCheck
from ruletrace.rulebook.model import Clause, Reading


@dataclass(frozen=True, slots=True)
class Findings:
    """`faults` are the gaps that are no paragraph's status, such as a scenario for a paragraph that has no clause.

    `readings` and `assumed` list each clause once, under the first entry that has it. `inherited` counts the
    paragraphs left out, by where they come from, and `unchecked` has those with no clause of the rulebook's own.
    `by_paragraph` counts the clauses in format 1. `decisions` is by venue and citation, where a stream was run.
    `on_trust` is where the rulebook, and not the folder of filings, said what the official text is.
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
    by_paragraph: int
    taken: tuple[str, ...]
    on_trust: tuple[Diagnostic, ...]
    decisions: Counter[tuple[str, str]] | None = None

    def counts(self, assumed: bool) -> Counter[Status]:
        """The paragraphs that have an official text and those that do not are never in one total."""
        return Counter(entry.status for entry in self.entries if entry.is_assumed == assumed)

    @property
    def provisions(self) -> list[tuple[Entry, Traced]]:
        return [(entry, one) for entry in self.entries for one in (*entry.provisions, *entry.reworded)]

    @property
    def standings(self) -> Counter[Standing]:
        return Counter(one.standing for _, one in self.provisions)

    @property
    def reviews(self) -> Counter[Review]:
        return Counter(entry.review for entry in self.entries)

    def decisions_of(self, entry: Entry) -> int:
        """A stream runs under the current rules."""
        return self.decisions[entry.venue, entry.citation] if self.decisions and not entry.before else 0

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
    on_trust = []
    faults += TagCheck(matrix.rulebook, matrix.features, matrix.standings.record).faults(citation)
    if official := matrix.official:
        venues = {entry.venue for entry in entries}
        on_trust += [passage for venue, passage in official.struck if venue in venues]
        on_trust += [
            Diagnostic(f"{label(entry)} is in no filing that was read, so its own `text` was taken for it", c.place)
            for entry in entries
            for c in entry.clauses
            if c.text and not c.inherited and not official.wordings(c)
        ]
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
        by_paragraph=sum(clause.format == 1 for _, clause in clauses),
        taken=matrix.rulebook.taken,
        on_trust=tuple(on_trust),
    )


def held_strictly(findings: Findings) -> Findings:
    """With a gap for whatever is only accounted for."""
    faults = [
        Diagnostic(f"{named(entry, one)} is {in_words(one.standing)}: {one.reason}", (one.provision or entry).place)
        for entry, one in findings.provisions
        if one.standing in ("not_modelled", "excused")
    ]
    if findings.by_paragraph:
        faults.append(Diagnostic(f"{counted(findings.by_paragraph, 'clause')} in format 1", help="run `upgrade`"))
    return replace(findings, faults=(*findings.faults, *faults, *findings.on_trust))


def held_to_signatures(findings: Findings) -> Findings:
    faults = [Diagnostic(unreviewed(entry), entry.place) for entry in findings.entries if entry.review != "signed"]
    return replace(findings, faults=(*findings.faults, *faults))


def label(entry: Entry) -> str:
    return f"{entry.citation} before {entry.before}" if entry.before else entry.citation


def named(entry: Entry, one: Traced) -> str:
    before = one.before or entry.before
    return f"{entry.citation} provision {one.number}" + f" before {before}" * bool(before)


def unreviewed(entry: Entry) -> str:
    if entry.review == "unsigned":
        return f"{label(entry)} is unsigned"
    return f"{label(entry)} is stale: its {' and '.join(entry.outdated)} changed after {entry.signatures[-1].by} signed"
