"""What one filing changes, in the parts that its page shows."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Set
from ruletrace.report.html_blocks import sections_of
from ruletrace.report.site.contents import Contents
from ruletrace.review.diff.changes import Change
from ruletrace.review.diff.diff_report import Report, add_culprits, compare
from ruletrace.review.diff.diff_text import cause_blocks, example_blocks, parts
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.document import Block
from ruletrace.review.premises import assumed_default, assumed_defaults
from ruletrace.review.witness.files import Witness
from ruletrace.review.witness.search import find_witnesses
from ruletrace.rulebook.model import Clause, Filing
from ruletrace.rulebook.version import Version

# The search reads its clock about once a try. A clock that counts its readings stops it at one point on any machine.
_MOST_TRIES = 2_000


class Example(NamedTuple):
    """`chosen` are the parameters that its events set, and `assumed_rules` those that its decisions cite."""

    witness: Witness
    cause: list[Block]
    told: list[Block]
    assumed_values: list[Block]
    chosen: list[str]
    assumed_rules: list[str]


@dataclass(frozen=True, slots=True)
class Amendment:
    """`diff`'s own words, cut at their headings."""

    comparison: Comparison
    report: Report
    tally: list[Block]
    changes: list[tuple[Change, list[Block]]]
    witnesses: list[Example]


def amendment_of(contents: Contents, filing: Filing) -> Amendment:
    matrix, rulebook = contents.matrix, contents.rulebook
    old, new = (matrix.index(Version(rulebook, before)).edition for before in ([filing.id], []))
    venues = tuple(venue for venue in rulebook.venues if filing.id in old.version.undone(venue))
    comparison = Comparison("filing", filing.title, Side("before", old), Side("after", new), venues)
    report = compare(comparison, tuple(matrix.official.folders) if matrix.official else ())
    report.search = find_witnesses(comparison, report.changes, 0, _MOST_TRIES, count().__next__)
    report.witnesses = [
        Witness(trial, (Path(f"witness-{number}.jsonl"),), Path())
        for number, trial in enumerate(report.search.witnesses, 1)
    ]
    add_culprits(report, comparison)
    # A remark is about the encoding, and not about the filing.
    report.changes = [replace(change, remarks=()) for change in report.changes]
    told = parts(replace(report, witnesses=[]), detail=True)
    changes = list(zip(report.changes, (one[1:] for one in sections_of(told.get("Paragraphs", ()))), strict=True))
    examples = [_example(comparison, report, witness) for witness in report.witnesses]
    return Amendment(comparison, report, told["opening"][1:2], changes, examples)


def _example(comparison: Comparison, report: Report, witness: Witness) -> Example:
    trial = witness.trial
    sides = zip((comparison.old, comparison.new), trial.after_parting(), strict=True)
    clauses = [clause for side, decisions in sides for clause in _behind(side, trial.venue, decisions)]
    given = {event.name for event in trial.events if isinstance(event, Set)}
    defaults = {one.name: one for clause in clauses for one in assumed_defaults(clause, given)}
    rules = list(dict.fromkeys(clause.cite for clause in clauses if clause.assumed))
    cause, told = cause_blocks(report.labels, witness), example_blocks(report.labels, trial)
    return Example(witness, [*cause], [*told], [*map(assumed_default, defaults.values())], sorted(given), rules)


def _behind(side: Side, venue: str, decisions: Iterable[Decision]) -> list[Clause]:
    """The clauses that the decisions cite, and those whose terms or values these use."""
    cites = {cite for decision in decisions for cite in (decision.rule, *decision.basis)}
    uses = side.edition.program(venue).uses
    used = {cite for passage, others in uses.items() if passage.cite in cites for cite in others}
    return [
        one
        for one in side.edition.version.clauses(venue)
        if one.cite in cites or (one.cite in used and not one.assumed)
    ]
