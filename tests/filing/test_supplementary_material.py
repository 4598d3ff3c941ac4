"""5310.01 is a paragraph of Rule 5310, and 7.12 is a rule."""

import pytest

from ruletrace.citation import normalise, parts
from ruletrace.filing.headings import rule_heading
from ruletrace.filing.importer import import_filing
from ruletrace.filing.paragraph_pairs import changes
from ruletrace.filing.rulebook_writer import write_rulebook
from ruletrace.rulebook.loader import load_rulebook

RULES = [
    "7.31E",
    "6.41P-O",
    "900.3NYP",
    "242.612",
    "7.12",
    "7.10",
    "971.1NY",
    "11.01",
    "100.10",
    "1023.220",
    "1000.10A",
]
TEXT = "Rule 5310. Care\n\n(a) Take care.\n\n{0}.01 Speed\n\n(a) Be quick.\n\n(b) Be sure.\n\n{0}.02 Keep notes.\n"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("5310.01", ("5310", ".01")),
        ("Rule 5310.01", ("5310", ".01")),
        ("3110.19", ("3110", ".19")),
        ("2111.05(a)", ("2111", ".05", "(a)")),
        ("980NY.02(i)", ("980NY", ".02", "(i)")),
        *((f"{rule}(a)", (rule, "(a)")) for rule in RULES),
    ],
)
def test_where_the_rule_number_ends(typed, expected):
    assert parts(normalise(typed)) == expected


@pytest.mark.parametrize("text", ["Rule 5310.01(a) Speed", "Rule 7.31(a) Orders", "Rule 5310.01, Speed"])
def test_a_number_is_not_cut_at_its_point_to_make_a_heading(text):
    assert rule_heading(text) is None


@pytest.mark.parametrize("lead", ["", "Rule 5310"])
def test_it_is_imported_into_its_rules_folder(tmp_path, lead):
    (file := tmp_path / "care.txt").write_text(TEXT.format(lead))
    imported = import_filing(file)
    assert not imported.warnings
    assert [(p.citation, p.text) for p in imported.paragraphs if p.version == "after"] == [
        ("5310(a)", "Take care."),
        ("5310.01", "Speed"),
        ("5310.01(a)", "Be quick."),
        ("5310.01(b)", "Be sure."),
        ("5310.02", "Keep notes."),
    ]
    write_rulebook(tmp_path, file, changes(imported.paragraphs), None, None)
    assert [path.name for path in tmp_path.glob("rules/exchange/*/")] == ["5310"]


def test_a_text_with_no_heading_may_be_named_as_such_material(tmp_path):
    (file := tmp_path / "care.txt").write_text("(a) Be quick.\n\n(b) Be sure.\n")
    assert {p.citation for p in import_filing(file, "5310.01").paragraphs} == {"5310.01(a)", "5310.01(b)"}


@pytest.mark.parametrize(
    ("folder", "rule"), [("11.01", "11.01"), ("100.10", "100.10"), ("5310.01", "5310.01"), ("5310", "5310.01")]
)
def test_a_stored_folder_opens(tmp_path, folder, rule):
    (tmp_path / "rules/demo" / folder).mkdir(parents=True)
    (tmp_path / "rules/demo/venue.yaml").write_text("format: 1\ntitle: Demo\n")
    (tmp_path / "rules/demo" / folder / "a.yaml").write_text(
        f"format: 1\nclauses: [{{cite: {rule}(a), summary: A.}}]\n"
    )
    assert [clause.cite for clause in load_rulebook(tmp_path).venues["demo"].clauses] == [f"{rule}(a)"]
