"""What `check`, `trace`, `test` and `show --sheet` make of a feature's shape, tags and phrases."""

import json
from pathlib import Path

import pytest

from provision_book import ruletrace, write_rule_4

RULE, FEATURE = Path("rules/maple-exchange/4/a.yaml"), Path("features/maple-exchange/4/a.feature")
CLAUSES = """format: 2
clauses:
  - cite: 4(a)
    summary: A Dear Bid is rejected.
    text: A bid above the ceiling is a Dear Bid, and shall be rejected.
    parameters:
      - {name: ceiling, type: price, default: "500.00", assumed: true, source: Announced by notice.}
    logic: |
      define dearest = ceiling

      to check [single]
      when single is buy and single.price > dearest
      then reject single because "it is dear"

      sequence check [order] = 1, 4
    phrases:
      Dear Bid: order
      "bids {price} as order {id}": enters order {id} to buy 10 shares at {price}
    readings:
      - id: ceiling-is-dear
        question: Is the ceiling itself dear?
        choice: "No."
        other: "Yes."
        scenario: At the ceiling
        other_logic:
          - {replace: single.price >, with: single.price >=}
"""
SCENARIOS = """Feature: 4
  Rule: 4(a) Dear Bids
    Background:
      Given the ceiling is set to 100

    Scenario: A cent over
      100.01 is above 100.

      When a customer bids 100.01 as order A
      Then Dear Bid A is rejected under 4(a)

    @reading:ceiling-is-dear
    Scenario: At the ceiling
      Read the other way, it is rejected.

      When a customer bids 100.00 as order A
      Then order A is accepted

    @edge
    Scenario Outline: Offers are left alone
      When a customer enters order A to sell 10 shares at <price>
      Then order A is accepted

      Examples:
        | price  |
        | 100.01 |
        | 900.00 |
"""


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    write_rule_4(tmp_path / "book", CLAUSES, SCENARIOS)
    monkeypatch.chdir(tmp_path / "book")


def edit(path, *pairs):
    text = path.read_text()
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    path.write_text(text)


def tag_faults():
    return [fault["message"] for fault in json.loads(ruletrace("trace", "4", "--format", "json").stdout)["faults"]]


def ran(*words):
    return [one["name"] for one in json.loads(ruletrace("test", *words, "--format", "json").stdout)["scenarios"]]


def test_a_feature_in_shape_passes():
    assert (ruletrace("check").exit_code, ruletrace("test", "4").exit_code, tag_faults()) == (0, 0, [])


@pytest.mark.parametrize(
    ("edits", "complaint"),
    [
        (("    @edge\n", ""), "an outline cannot be a worked example"),
        (("    Scenario: A cent", "    @edge\n    Scenario: A cent"), "this paragraph has no worked example"),
        (("      100.01 is above 100.\n", "      # 100.01 is above 100.\n"), "a reader never sees a comment"),
        (("      100.01 is above 100.\n", "", "      Read the other way, it is rejected.\n", ""), "has no working"),
        (("Read the other way, it", "Otherwise it"), "does not state what the other reading would give"),
        (("    @edge\n", "    @edge @assumed\n"), "does not state the value or the rule"),
        (("@reading:ceiling-is-dear", "@reading:ceiling-is-deer"), "did you mean `ceiling-is-dear`"),
        (
            ("Dear Bid A is rejected under 4(a)", "the dearest is 100", "order A is accepted", "the dearest is 100"),
            "check only the values of terms",
        ),
    ],
)
def test_check_says_how_a_feature_is_out_of_shape(edits, complaint):
    edit(FEATURE, *edits)
    result = ruletrace("check")
    assert (result.exit_code, complaint in result.output) == (2, True), result.output


def test_a_reading_s_tag_is_found_by_running():
    edit(FEATURE, "sell 10 shares", "buy 10 shares", "| 100.01 |", "| 99.00  |", "| 900.00 |", "| 100.00 |")
    assert "`Offers are left alone` needs `@reading:ceiling-is-dear`" in tag_faults()[0]
    edit(FEATURE, "| 100.00 |", "| 99.99  |", "@edge", "@edge @reading:ceiling-is-dear")
    assert "has no need of `@reading:ceiling-is-dear`" in tag_faults()[0]


def test_only_a_scenario_that_rests_on_an_assumed_default_needs_its_tag():
    edit(FEATURE, "    Background:\n      Given the ceiling is set to 100\n", "", "100.01 as", "500.01 as")
    edit(FEATURE, "100.00 as", "500.00 as")
    assert [fault.partition(":")[0] for fault in tag_faults()] == [
        "`A cent over` needs `@assumed`",
        "`At the ceiling` needs `@assumed`",
    ]


def test_a_phrase_belongs_to_its_rule():
    edit(Path("features/maple-exchange/2/trading.feature"), "And order A does not", "And Dear Bid A does not")
    assert "unknown step `Dear Bid A does not trade`" in ruletrace("check").output


@pytest.mark.parametrize("phrase", ['"{a}{b} bids": "{a} {b}"', '"bids {}": "x {}"', '"bids {price}": bids'])
def test_a_phrase_that_cannot_work_is_refused_at_its_line(phrase):
    edit(RULE, "Dear Bid: order", phrase)
    assert "rules/maple-exchange/4/a.yaml:17" in ruletrace("check").output


def test_one_scenario_runs_in_both_versions():
    Path("rules/filings.yaml").write_text("format: 2\nfilings:\n  - {id: move, title: Move, venue: maple-exchange}\n")
    edit(RULE, "    summary:", "    was: {cite: 4(z), until: move}\n    summary:")
    edit(FEATURE, "    Scenario: A cent", "    @also-before:move\n    Scenario: A cent")
    assert "there is no 4(a) before `move`" in ruletrace("check").output
    edit(FEATURE, "@also-before:move", "@also-before:move:4(z)")
    assert ruletrace("test", f"{FEATURE}:7").exit_code == 0
    assert ran(f"{FEATURE}:7") == ["A cent over", "A cent over (before move)"]


def test_a_file_or_a_line_of_it_is_run():
    assert len(ran(str(FEATURE))) == len(ran("maple-exchange/4/a.feature:2")) == 4
    assert ran(f"{FEATURE}:12") == ran(f"{FEATURE}:16") == ["At the ceiling"]
    assert ran(f"{FEATURE}:27") == ["Offers are left alone (900.00)"]
    assert "the file has no line 99" in ruletrace("test", f"{FEATURE}:99").output
    assert "is not a feature of this rulebook" in ruletrace("test", "b.feature").output


def test_a_sheet_has_what_is_signed_and_says_what_is_ours():
    sheet = " ".join(ruletrace("show", "4", "--sheet").stdout.split())
    parts = [
        "1. A bid above the ceiling is a Dear Bid",
        "Setting Given the ceiling is set to 100",
        "A cent over 100.01 is above 100. When a customer bids 100.01 as order A",
        "At the ceiling [Rests on our answer to “Is the ceiling itself dear?”]",
        "Assumed value: ceiling is 500.00",
        "Edges · Offers are left alone (2 rows)",
    ]
    assert sorted(parts, key=sheet.index) == parts
    assert "900.00" not in sheet
    ruletrace("sign", "4", "--by", "A reader")
    signed = dict(line.strip().split(": ") for line in Path("signatures.yaml").read_text().splitlines()[-3:])
    assert " ".join(mark.strip("'") for mark in signed.values()) in sheet


def test_a_sheet_s_page_keeps_text_as_text_and_shows_a_failure():
    edit(FEATURE, "100.01 is above", "<script>1</script> is above", "100.01 as", "100.00 as")
    result = ruletrace("show", "4(a)", "--sheet", "--format", "html")
    assert (result.exit_code, "<script>" in result.stdout, "[FAILS]" in result.stdout) == (1, False, True)


def test_changing_the_working_or_a_tag_makes_a_signature_stale():
    ruletrace("sign", "4", "--by", "A reader")
    edit(FEATURE, "is above 100", "is below 100")
    assert "its scenarios changed" in ruletrace("trace", "4", "--signed").stdout
