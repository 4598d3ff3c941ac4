"""What one filing changes, in the parts that its page shows."""

from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ruletrace.report.html_blocks import sections_of
from ruletrace.report.site.contents import Contents
from ruletrace.review.diff.changes import Change
from ruletrace.review.diff.diff_report import Report, add_culprits, compare
from ruletrace.review.diff.diff_text import parts
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.document import Block
from ruletrace.review.witness.files import Witness
from ruletrace.review.witness.search import find_witnesses
from ruletrace.rulebook.model import Filing
from ruletrace.rulebook.version import Version

# The search reads its clock about once a try. A clock that counts its readings stops it at one point on any machine.
_MOST_TRIES = 2_000


@dataclass(frozen=True, slots=True)
class Amendment:
    """`diff`'s own words, cut at their headings."""

    comparison: Comparison
    report: Report
    tally: list[Block]
    changes: list[tuple[Change, list[Block]]]
    witnesses: list[tuple[Witness, list[Block]]]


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
    told = {title: [one[1:] for one in sections_of(blocks)] for title, blocks in parts(report, detail=True).items()}
    changes = list(zip(report.changes, told["Paragraphs"], strict=True))
    witnesses = list(zip(report.witnesses, told["Witnesses"], strict=True))
    return Amendment(comparison, report, told["opening"][0], changes, witnesses)
