"""Setting a field changes that field and no other byte."""

import pytest

from ruletrace.diagnostic import RuletraceError
from ruletrace.rulebook.clause_editor import Edit, set_fields
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version

FILINGS = "format: 1\nfilings:\n  - {id: change, title: A change, venue: demo}\n"
RULE = """\
format: 1
clauses:
  # The café's rule.
  - cite: 1A(a)
    summary: >
      The old
      wording.

    until: change  # removed
    logic: |
      define limit = 1

  - {cite: 1A(b), summary: On one line, was: {cite: 1A(c), until: change}}
  - cite: 1A(a)
    since: change
    summary: The new wording.
"""
MARK = "0123456789ab"


@pytest.fixture
def rule_file(tmp_path):
    path = tmp_path / "rules/demo/1A/a.yaml"
    path.parent.mkdir(parents=True)
    (tmp_path / "rules/filings.yaml").write_text(FILINGS)
    (tmp_path / "rules/demo/venue.yaml").write_text("format: 1\ntitle: Demo\n")
    path.write_bytes(RULE.encode())
    return path


def clauses(root):
    return load_rulebook(root).venues["demo"].clauses


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_fields_are_added_and_removed_without_a_trace(tmp_path, rule_file, encoding, newline):
    original = RULE.replace("\n", newline).encode(encoding)
    rule_file.write_bytes(original)
    loaded = clauses(tmp_path)
    for clause in loaded:
        set_fields(tmp_path, [Edit(clause, "source", MARK)])
    expected = (
        RULE.replace("# removed\n", f"# removed\n    source: {MARK}\n")
        .replace("change}}", f"change}}, source: {MARK}}}")
        .replace("new wording.\n", f"new wording.\n    source: {MARK}\n")
    )
    assert rule_file.read_bytes() == expected.replace("\n", newline).encode(encoding)
    set_fields(tmp_path, [Edit(clause, "source", None) for clause in loaded])
    assert rule_file.read_bytes() == original


def test_a_changed_field_keeps_its_comment(tmp_path, rule_file):
    rule_file.write_text(RULE + "    source: ffffffffffff  # checked\n", encoding="utf-8")
    set_fields(tmp_path, [Edit(clauses(tmp_path)[1], "source", MARK)])
    assert rule_file.read_text(encoding="utf-8") == RULE + f"    source: {MARK}  # checked\n"


def test_a_clause_is_found_under_its_earlier_citation(tmp_path, rule_file):
    earlier = Version(load_rulebook(tmp_path), ["change"]).clauses("demo")[-1]
    set_fields(tmp_path, [Edit(earlier, "source_before", {"change": MARK})])
    assert [clause.source_before for clause in clauses(tmp_path)] == [{}, {}, {"change": MARK}]


def test_nothing_is_written_if_one_edit_fails(tmp_path, rule_file):
    loaded = clauses(tmp_path)
    changed = RULE.replace("1A(b)", "1A(d)").encode()
    rule_file.write_bytes(changed)
    with pytest.raises(RuletraceError, match="no longer in its file"):
        set_fields(tmp_path, [Edit(clause, "drifted", "change") for clause in loaded])
    assert rule_file.read_bytes() == changed


@pytest.mark.parametrize(
    ("field", "message"),
    [
        ("drifted: chnage", "unknown filing `chnage`"),
        (f"source_before: {{chnage: {MARK}}}", "unknown filing `chnage`"),
        ("source_before: {change: abc}", "`abc` is not a fingerprint"),
        ("unkillable: [{reason: one}]", "`mutant` is missing"),
    ],
)
def test_the_fields_that_tools_write_are_checked(tmp_path, rule_file, field, message):
    rule_file.write_text(f"{RULE}    {field}\n", encoding="utf-8")
    with pytest.raises(RuletraceError, match=message):
        load_rulebook(tmp_path)
