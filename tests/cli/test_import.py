"""`ruletrace import`, and what it writes into a rulebook."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.review.trace.official import Official
from ruletrace.rulebook.loader import load_rulebook

LEGEND = "Additions are underlined; deletions are [bracketed].\n\n"
FEES = LEGEND + (
    "Rule 40. Fees\n\n(a) Pay [5]<u>6</u> cents.\n\n<u>(b) Pay daily.</u>\n\n[(b)]<u>(c)</u> Pay in cash.\n\n"
    "[(c) Pay twice.]\n\n(d) Keep: # the 'receipt'."
)
# Changes the starter rulebook's rule 2.
TRADING = LEGEND + (
    "Rule 2. Trading\n\n(a) Price, then [time]<u>size</u>.\n\n<u>(b) Odd lots wait.</u>\n\n"
    "[(b)]<u>(c)</u> The balance rests.\n\n<u>(d) Nothing is routed.</u>"
)


@pytest.fixture(autouse=True)
def in_a_folder_with_filings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("fees.txt").write_text(FEES)
    Path("size.txt").write_text(TRADING)


def ruletrace(line, status=0):
    result = CliRunner().invoke(main, line.split(), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def clauses():
    return [clause for venue in load_rulebook(Path("book")).venues.values() for clause in venue.clauses]


def contents():
    return {path: path.is_file() and path.read_bytes() for path in Path("book").rglob("*")}


def statuses():
    report = json.loads(ruletrace("trace --rulebook book --filings . --format json", 1).stdout)
    return {(row["citation"], row["status"]) for row in report["paragraphs"]}


def test_json_lists_both_versions_and_the_warnings():
    Path("lost.txt").write_text(LEGEND + "Rule 40. Fees\n\n(a) Pay[ twice].")
    result = ruletrace("import lost.txt --format json")
    report = json.loads(result.stdout)
    assert report["paragraphs"] == [
        {"citation": "40(a)", "version": "before", "text": "Pay twice.", "line": 5, "was": None},
        {"citation": "40(a)", "version": "after", "text": "Pay.", "line": 5, "was": None},
    ]
    assert [(warning["file"], warning["line"]) for warning in report["warnings"]] == [("lost.txt", 5)]
    assert "warning: no underlining" in result.stderr


def test_text_shows_each_change():
    shown = ruletrace("import fees.txt").stdout
    assert "40(a)  amended\n  - Pay 5 cents.\n  + Pay 6 cents.\n" in shown
    assert "40(c)  renumbered, was 40(b)\n" in shown
    assert shown.endswith("Paragraphs: 1 added, 1 amended, 1 removed, 1 renumbered, 1 unchanged\n")


def test_control_characters_stay_text():
    Path("odd.txt").write_text("Rule 40. Fees\n\n(a) Pay \x07 now.")
    assert "Pay \\x07 now." in ruletrace("import odd.txt").stdout
    ruletrace("import odd.txt -o book")
    ruletrace("check --rulebook book")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("absent.txt", "cannot read the file"),
        (".", "not a regular file"),
        ("fees.txt --rule 40(a)", "not a rule number"),
        ("fees.txt --hints absent.yaml", "cannot read the file"),
        ("fees.txt -o size.txt", "a folder is needed"),
        ("fees.txt -o book --venue ../up", "cannot name a venue"),
    ],
)
def test_bad_input(arguments, message):
    assert message in ruletrace(f"import {arguments}", 2).stderr
    assert not Path("book").exists()


def test_a_new_rulebook_is_sound_and_all_missing():
    ruletrace("import fees.txt -o book --venue birch")
    ruletrace("check --rulebook book")
    assert [(c.venue, c.cite, c.since, c.until, c.was and c.was.cite, c.text) for c in clauses()] == [
        ("birch", "40(a)", None, "fees", None, "Pay 5 cents."),
        ("birch", "40(a)", "fees", None, None, "Pay 6 cents."),
        ("birch", "40(b)", "fees", None, None, "Pay daily."),
        ("birch", "40(c)", None, None, "40(b)", "Pay in cash."),
        ("birch", "40(c)", None, "fees", None, "Pay twice."),
        ("birch", "40(d)", None, None, None, "Keep: # the 'receipt'."),
    ]
    assert statuses() == {(f"40({letter})", "missing") for letter in "abcd"}


def test_an_existing_rulebook_only_gains_lines():
    ruletrace("init book")
    before = contents()
    assert "2(b)  renumbered, now 2(c)" in ruletrace("import size.txt -o book").stdout
    for path, content in before.items():
        assert not content or path.read_bytes().replace(b"    drifted: size\n", b"") == content
    assert {clause.cite for clause in clauses() if clause.drifted == "size"} == {"2(a)", "2(b)"}
    assert [clause.cite for clause in clauses() if clause.since == "size"] == ["2(b)", "2(d)"]
    assert {("2(a)", "drifted"), ("2(d)", "missing")} <= statuses()
    ruletrace("check --rulebook book")
    ruletrace("test --rulebook book")


def test_a_second_import_changes_nothing():
    ruletrace("init book")
    ruletrace("import size.txt -o book")
    before = contents()
    ruletrace("import size.txt -o book")
    assert contents() == before


def test_a_plain_text_drifts_only_the_paragraphs_whose_words_differ():
    Path("old.txt").write_text("Rule 40. Fees\n\n(a) Pay 5 cents.\n\n(b) Pay daily.")
    Path("new.txt").write_text("Rule 40. Fees\n\n(a) Pay 6 cents.\n\n(b) Pay\ndaily.")
    ruletrace("import old.txt -o book")
    ruletrace("import new.txt -o book")
    assert [(clause.cite, clause.drifted) for clause in clauses()] == [("40(a)", "new"), ("40(b)", None)]


def test_an_earlier_drift_is_kept():
    ruletrace("init book")
    Path("later.txt").write_text(LEGEND + "Rule 2. Trading\n\n(a) Price, then [size]<u>luck</u>.")
    ruletrace("import size.txt -o book")
    assert "still behind `size`" in ruletrace("import later.txt -o book").stderr
    assert [clause.drifted for clause in clauses() if clause.cite == "2(a)"] == ["size"]


@pytest.mark.parametrize(
    "listed",
    [
        "format: 1\nfilings: []\n",
        "format: 1\nfilings: [{id: a, title: A, venue: v}]",
        "filings:\n- {id: a, title: A, venue: v}  # first\nformat: 1\n",
        "\ufeff# Ours\r\nfilings:\r\n    - id: a\r\n      venue: v\r\n      title: |\r\n        A\r\n\r\nformat: 1\r\n",
    ],
)
def test_the_list_of_filings_keeps_its_layout(listed):
    ruletrace("init book")
    path = Path("book/rules/filings.yaml")
    path.write_bytes(listed.encode())
    earlier = load_rulebook(Path("book")).filings
    ruletrace("import fees.txt -o book")
    filings = load_rulebook(Path("book")).filings
    assert filings.pop("fees").venue == "maple-exchange"
    assert filings == earlier
    rest = iter(path.read_bytes())
    assert all(byte in rest for byte in listed.encode())


def test_a_failure_part_way_leaves_the_rulebook_as_it_was(monkeypatch):
    def fail(*_):
        raise KeyboardInterrupt

    ruletrace("init book")
    ruletrace("import fees.txt -o book")
    before = contents()
    monkeypatch.setattr("ruletrace.filing.rulebook_writer._confirm", fail)
    ruletrace("import size.txt -o book", 130)
    assert contents() == before


def test_the_venue_must_be_named_where_several_could_be_meant():
    ruletrace("init book")
    ruletrace("import size.txt -o book --venue birch")
    assert "`birch`, `maple-exchange`" in ruletrace("import fees.txt -o book", 2).stderr


def test_the_rulebook_keeps_what_trace_needs_to_read_the_file_again():
    Path("bare.txt").write_text("(a) Pay a[1] now, now.")
    Path("mine.yaml").write_text("format: 1\nbrackets: text\nadded: [{words: now, every: true}]")
    first = ruletrace("import bare.txt --rule 7.10 --hints mine.yaml -o book --format json").stdout
    assert ruletrace("import bare.txt -o book --format json").stdout == first
    assert statuses() == {("7.10(a)", "missing")}


def test_a_bundled_filing_is_read_with_its_hints(shared):
    report = json.loads(ruletrace(f"import {shared}/filings/any-size-trade.txt --format json").stdout)
    assert {p["version"] for p in report["paragraphs"] if "any size" in p["text"]} == {"after"}


def write_versions(heading="Rule 40. Fees\n\n"):
    kept = "A refund is made by cheque within ten days."
    Path("v1.txt").write_text(f"{heading}(a) Pay 5 cents.\n\n(b) Coins are counted twice.\n\n(c) {kept}")
    Path("v2.md").write_text(f"{heading}(a) Pay 6 cents.\n\n(b) {kept}")


def drifted():
    official = Official(load_rulebook(Path("book")), [Path()])
    return [clause.cite for clause in clauses() if official.drift(clause)]


def test_two_versions_read_as_one_redline():
    write_versions()
    headings = [line for line in ruletrace("import v1.txt v2.md").stdout.splitlines() if line.startswith("40")]
    assert headings == ["40(a)  amended", "40(b)  removed", "40(b)  renumbered, was 40(c)"]


def test_trace_finds_both_versions():
    write_versions(heading="")
    ruletrace("import v1.txt v2.md --rule 40 -o book")
    assert statuses() == {(f"40({letter})", "missing") for letter in "abc"}
    assert drifted() == []
    Path("v1.txt").write_text(Path("v1.txt").read_text().replace("5 cents", "4 cents"))
    assert drifted() == ["40(a)"]
    Path("v1.txt").unlink()
    assert "the earlier text as `v1.txt`" in ruletrace("trace --rulebook book --filings .", 1).output


def test_two_versions_update_a_rulebook_of_the_first():
    write_versions()
    ruletrace("import v1.txt -o book")
    assert "0 new, 3 drifted" in ruletrace("import v1.txt v2.md -o book").stdout
    assert drifted() == ["40(a)", "40(b)", "40(c)"]


def test_two_versions_of_one_name_make_no_rulebook():
    Path("fees.md").write_text(FEES)
    assert "another name" in ruletrace("import fees.txt fees.md -o book", 2).stderr
    assert not Path("book").exists()
