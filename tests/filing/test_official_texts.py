"""The five filings against their model-labelled list of paragraphs, and rule texts from other rulebooks."""

import csv
import textwrap
from pathlib import Path

import pytest

from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.hints import hints_for
from ruletrace.filing.importer import import_filing

ROOT = Path(__file__).parents[2]
FILINGS = ["any-size-trade", "coa-priority", "pillar-complex-orders", "quote-instability", "rotational-quote"]


@pytest.mark.parametrize("hinted", [True, False])
@pytest.mark.parametrize("filing", FILINGS)
def test_a_filing_gives_the_listed_paragraphs(shared, filing, hinted):
    with (shared / "filings" / "paragraphs.tsv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["filing"] == filing]
    listed = [(r["citation"], side) for r in rows for side in ("before", "after") if r["version"] in (side, "both")]
    imported = import_filing(shared / "filings" / f"{filing}.txt", hints=hints_for(ROOT, filing) if hinted else None)
    assert sorted((p.citation, p.version) for p in imported.paragraphs) == sorted(listed)
    # A hint that no longer fits is reported in the hints file.
    assert all(warning.place.line and warning.place.file.endswith(".txt") for warning in imported.warnings)


@pytest.mark.parametrize("width", [43, 70, 97])
@pytest.mark.parametrize("filing", FILINGS)
def test_wrapping_changes_no_fingerprint(shared, tmp_path, filing, width):
    def fingerprints(path):
        paragraphs = import_filing(path, hints=hints_for(ROOT, filing)).paragraphs
        return [(p.citation, p.version, fingerprint(p.text)) for p in paragraphs]

    original, copy = shared / "filings" / f"{filing}.txt", tmp_path / "copy.txt"
    lines = original.read_text(encoding="utf-8").split("\n")
    wrapped = [line if line.startswith("#") else textwrap.fill(line, width, break_long_words=False) for line in lines]
    copy.write_text("\n".join(wrapped), encoding="utf-8")
    assert fingerprints(copy) == fingerprints(original)


def by_line(shared, name, rule=None):
    paragraphs = import_filing(shared / "data" / name, rule).paragraphs
    before, after = ([(p.line, p.citation) for p in paragraphs if p.version == side] for side in ("before", "after"))
    assert before == after
    return after


@pytest.mark.parametrize(
    ("name", "rule", "markers"),
    [
        ("17cfr242.612_pre2024.md", "242.612", "(a) (b) (c)"),
        (
            "17cfr242.612_2024.md",
            "242.612",
            "(a) (a)(1) (a)(1)(i) (a)(1)(ii) (a)(2) (b) (b)(1) (b)(1)(i) (b)(1)(ii) (b)(2) (b)(2)(i) (b)(2)(ii) (b)(3)"
            " (c) (d)",
        ),
        (
            "finra_5310_best_execution.md",
            "5310",
            "(a) (a)(1) (a)(1)(A) (a)(1)(B) (a)(1)(C) (a)(1)(D) (a)(1)(E) (a)(2) (b) (c) (d) (e) .01 .02 .03 .04 .05"
            " .06 .07 .08 .09 .09(a) .09(b) .09(b)(1) .09(b)(2) .09(b)(3) .09(b)(4) .09(b)(5) .09(b)(6) .09(b)(7)"
            " .09(b)(8) .09(c)",
        ),
    ],
)
def test_other_rulebooks(shared, name, rule, markers):
    assert [citation for _, citation in by_line(shared, name)] == [rule + marker for marker in markers.split()]


def test_a_rule_seven_levels_deep(shared):
    found = by_line(shared, "finra_2360_options.md", "2360")
    expected = {
        40: "(a)(8)(B)(iii)(b)(2)",
        75: "(a)(39)",
        108: "(b)(3)(A)(ii)(b)",
        122: "(b)(3)(A)(ii)(b)(1)(C)(ii)",
        177: "(b)(3)(A)(iii)(b)",
        194: "(b)(5)(A)(i)(a)",
        280: "(b)(16)(B)(i)(h)",
        281: "(b)(16)(B)(ii)",
        413: "(b)(23)(A)(x)",
        432: "(c)",
        445: ".01(d)",
        457: ".03",
    }
    assert {line: dict(found)[line].removeprefix("2360") for line in expected} == expected
    assert len({citation for _, citation in found}) == len(found)
