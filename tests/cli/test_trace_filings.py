"""`ruletrace trace --filings`: fingerprints, drift and `--accept`."""

import csv
import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

ROOT = Path(__file__).parents[2]
RULES, FILINGS, TEXT = "rules/demo/10/a.yaml", "rules/filings.yaml", "texts/change.txt"
FILES = {
    FILINGS: "format: 1\nfilings:\n  - {id: change, title: A change, venue: demo, approved: 2020-01-02}\n",
    "rules/demo/venue.yaml": "format: 1\ntitle: Demo\n",
    RULES: """format: 1
clauses:
  - cite: 10(a)
    summary: Limits.  # A comment.
  - cite: 10(a)(1)
    summary: Large orders are refused.
    logic: |
      on arrival of [order]
      when order.qty > 100
      then reject order because "too large"
  - {cite: 10(b), kind: narrative, summary: Notices., until: change}
  - {cite: 10(b), kind: narrative, summary: Records., was: {cite: 10(c), until: change}}
""",
    "features/demo/10/a.feature": """Feature: Size
  Rule: 10(a)(1) Large orders
    Scenario: A large order
      When a customer enters order C to buy 101 Jun 50 calls at 2.05
      Then order C is rejected
""",
    TEXT: """Rule 10. Size

(a) These limits hold.

(1) An order for more than 100 [lots]<u>contracts</u> is refused under Rule 77.

[(b) Notices go out 3 days ahead.]

([c]<u>b</u>) Records are kept for 6 years.
""",
}
CLEAN = {
    ("10(a)", "current"): "proven",
    ("10(a)(1)", "current"): "proven",
    ("10(b)", "current"): "exempt",
    ("10(b)", "before:change"): "exempt",
    ("10(c)", "before:change"): "exempt",
}


class Book:
    def __init__(self, root, texts):
        self.root, self.texts = root, texts

    def run(self, command, *words):
        arguments = [command, "--rulebook", str(self.root), *words]
        return CliRunner().invoke(main, arguments, env={"RULETRACE_FILINGS": str(self.texts)}, catch_exceptions=False)

    def report(self, *words):
        result = self.run("trace", "--format", "json", *words)
        assert result.exit_code < 2, result.stderr
        return result.exit_code, json.loads(result.stdout)

    def changes(self, *words):
        """The rows that are not as in the clean rulebook. The exit status must agree."""
        code, report = self.report(*words)
        rows = {(row["citation"], row["version"]): row["status"] for row in report["paragraphs"]}
        changed = {key: status for key, status in rows.items() if CLEAN.get(key) != status}
        assert code == bool(report["faults"] or set(changed.values()) - {"exempt"})
        return changed

    def edit(self, name, old, new):
        text = (self.root / name).read_text()
        assert old in text
        (self.root / name).write_text(text.replace(old, new))


@pytest.fixture
def fresh(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    return Book(tmp_path, tmp_path / "texts")


@pytest.fixture
def book(fresh):
    assert fresh.changes("--accept", "10") == {}
    return fresh


def test_a_paragraph_with_no_fingerprint_is_drifted_until_it_is_accepted(fresh):
    assert fresh.changes() == dict.fromkeys(CLEAN, "drifted")
    assert fresh.changes("--accept", "10(a)", "--accept", "10(c)") == {("10(b)", "before:change"): "drifted"}


def test_accepting_keeps_comments_and_a_second_time_changes_nothing(book):
    written = (book.root / RULES).read_text()
    assert "# A comment." in written
    assert (written.count("source:"), written.count("source_before: {change: ")) == (4, 1)
    assert book.run("trace", "--accept", "10").stderr == "accepted: 0 clauses changed\n"
    assert (book.root / RULES).read_text() == written


@pytest.mark.parametrize(
    ("old", "new", "drifted"),
    [
        ("100", "101", [("10(a)(1)", "current")]),
        ("[lots]", "[2 lots]", [("10(a)(1)", "current")]),
        ("[lots]<u>contracts</u>", "contracts", [("10(a)(1)", "current")]),
        ("3 days", "4 days", [("10(b)", "before:change")]),
        ("6 years", "7 years", [("10(b)", "current"), ("10(c)", "before:change")]),
        ("more than ", "more\n   than  ", []),
        ("\n", "\r\n", []),
    ],
)
def test_changed_words_are_drift_in_their_paragraph_alone(book, old, new, drifted):
    book.edit(TEXT, old, new)
    assert book.changes() == dict.fromkeys(drifted, "drifted")
    assert book.changes("--accept", "10") == {}


def test_a_paragraph_with_no_clause_is_missing_and_its_lead_in_unproven(book):
    book.edit(TEXT, "[(b)", "(2) Odd lots are refused.\n\n[(b)")
    assert book.changes() == {("10(a)", "current"): "unproven", ("10(a)(2)", "current"): "missing"}
    assert book.changes("10(a)(2)") == {("10(a)(2)", "current"): "missing"}


def test_a_removed_paragraph_needs_a_clause_too(book):
    lines = (book.root / RULES).read_text().splitlines(keepends=True)
    (book.root / RULES).write_text("".join(line for line in lines if "Notices" not in line))
    assert book.changes() == {("10(b)", "before:change"): "missing"}


@pytest.mark.parametrize(
    ("field", "status"),
    [("", "unproven"), ("source: 0123456789ab", "drifted"), ("assumed: Recalled.", "exempt"), ("text: So.", "exempt")],
)
def test_a_clause_with_no_paragraph(book, field, status):
    book.edit(RULES, "clauses:\n", f"clauses:\n  - {{cite: 10(d), kind: narrative, summary: Extra., {field}}}\n")
    assert book.changes() == {("10(d)", "current"): status}


def test_a_paragraph_that_the_filing_removes_cannot_be_accepted_as_still_in_force(book):
    book.edit(TEXT, "6 years.\n", "6 years.\n\n[(d) Fees are due.]\n")
    book.edit(RULES, "clauses:\n", "clauses:\n  - {cite: 10(d), kind: narrative, summary: Fees.}\n")
    assert book.changes("--accept", "10") == {("10(d)", "current"): "drifted"}


@pytest.mark.parametrize("found_as", ["contracts", "options"])
def test_every_filing_of_a_paragraph_is_checked(book, found_as):
    book.edit(FILINGS, "filings:\n", "filings:\n  - {id: again, title: Again, venue: demo, approved: 2021-01-04}\n")
    words = f"(1) An order for more than 100 {found_as} is refused[ under Rule 77]<u> at once</u>."
    (book.texts / "again.md").write_text(f"Rule 10. Size\n\n(a) These limits hold.\n\n{words}\n")
    assert book.changes() == {("10(a)(1)", "current"): "drifted"}
    assert book.changes("--accept", "10(a)(1)") == {}
    book.edit(TEXT, "<u>contracts", "<u>whole contracts")
    assert book.changes() == {("10(a)(1)", "current"): "drifted"}


def test_a_mark_of_drift_needs_no_texts_and_is_cleared_by_accepting(book):
    book.edit(RULES, "    logic:", "    drifted: change\n    logic:")
    assert Book(book.root, "").changes() == {("10(a)(1)", "current"): "drifted"}
    assert book.changes("--accept", "10(a)(1)") == {}
    assert "drifted" not in (book.root / RULES).read_text()


def test_a_text_that_is_not_there_is_a_gap_and_cannot_be_accepted(book):
    (book.root / TEXT).unlink()
    written = (book.root / RULES).read_text()
    code, report = book.report()
    assert (code, book.changes()) == (1, {})
    assert report["faults"][0]["message"].startswith("the text of `change` is not in")
    assert book.run("trace", "--accept", "10").exit_code == 2
    assert (book.root / RULES).read_text() == written


def test_bad_usage_writes_nothing(fresh):
    assert "unknown citation" in fresh.run("trace", "--accept", "10(a)", "--accept", "10(q)").stderr
    assert "needs the official texts" in Book(fresh.root, "").run("trace", "--accept", "10").stderr
    assert "is not a folder" in Book(fresh.root, fresh.root / "nowhere").run("trace", "--accept", "10").stderr
    shutil.copy(fresh.root / TEXT, fresh.texts / "change.md")
    assert "could each be the text" in fresh.run("trace", "--accept", "10").stderr
    assert (fresh.root / RULES).read_text() == FILES[RULES]


def test_the_bundled_rulebook_is_not_changed_by_accident(fresh, monkeypatch):
    monkeypatch.setattr("ruletrace.rulebook.location.bundled_root", lambda: fresh.root)
    monkeypatch.chdir(fresh.texts)
    result = CliRunner().invoke(main, ["trace", "--filings", ".", "--accept", "10"])
    assert (result.exit_code, (fresh.root / RULES).read_text()) == (2, FILES[RULES])


def test_references_are_read_from_the_official_text(book):
    assert book.report()[1]["not_encoded"] == [{"citation": "77", "venue": "demo", "cited_by": ["10(a)(1)"]}]


@pytest.mark.parametrize(("version", "unit"), [((), "contracts"), (("--before", "change"), "lots")])
def test_show_has_the_status_and_the_text_of_its_version(book, version, unit):
    official = f"An order for more than 100 {unit} is refused under Rule 77. (from change)"
    assert f"Status:     tested\nOfficial:   {official}\n" in book.run("show", "10(a)(1)", *version).stdout


def test_every_operative_paragraph_of_the_bundled_filings_is_proven(shared, tmp_path):
    for folder in ("rules", "features", "hints"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    with (shared / "filings" / "paragraphs.tsv").open(encoding="utf-8") as file:
        listed = [row for row in csv.DictReader(file, delimiter="\t") if row["kind"] == "operative"]
    _, report = Book(tmp_path, shared / "filings").report(*(f"--accept={row['citation']}" for row in listed))
    proven = {(r["venue"], r["citation"], r["version"]) for r in report["paragraphs"] if r["status"] == "proven"}
    wanted = [
        (row["venue"], row["citation"], f"before:{row['filing']}" if row["version"] == "before" else "current")
        for row in listed
    ]
    assert len(wanted) == 216
    assert set(wanted) - proven == set()
