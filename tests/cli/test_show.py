"""`ruletrace show`, on a small rulebook with two venues and one filing."""

import json

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

FEATURE = "features/demo/10/a.feature"
FILES = {
    "rules/filings.yaml": """format: 1
filings:
  - {id: change, title: A change, venue: demo, number: SR-1, approved: 2020-01-02}
""",
    "rules/demo/venue.yaml": "format: 1\ntitle: Demo\n",
    "rules/demo/10/a.yaml": """format: 1
clauses:
  - cite: 10(a)(1)
    summary: Large orders are refused.
    text: No order shall be too large.
    was: {cite: 10(a)(2), until: change}
    logic: |
      on arrival of [order]
      when order.qty > largest
      then reject order because "too large"
    readings:
      - {question: Is one over too large?, choice: It is., other: It is not., scenario: A large order}
  - cite: 10(b)
    summary: The limit.
    assumed: Recalled.
    parameters:
      - {name: largest, type: quantity, default: 100, least: 0, most: 500, assumed: true, source: A guess.}
  - {cite: 10(c), since: change, summary: "New\\u202e words."}
""",
    "rules/other/venue.yaml": "format: 1\ntitle: Other\n",
    "rules/other/10/b.yaml": """format: 1
clauses:
  - {cite: 10(b), topic: quotes, summary: On quotes.}
  - {cite: 10(b), topic: orders, summary: On orders.}
""",
    FEATURE: """Feature: Size
  Rule: 10(a)(1) Large orders
    Scenario: A large order
      When a customer enters order C to buy 101 Jun 50 calls at 2.05
      Then order C is rejected
""",
}


@pytest.fixture
def show(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    return lambda *words: CliRunner().invoke(
        main, ["show", "--rulebook", str(tmp_path), *words], catch_exceptions=False
    )


def paragraphs(show, *words):
    return json.loads(show(*words, "--format", "json").stdout)["paragraphs"]


def test_a_paragraph_is_shown_whole(show):
    result = show("Rule", "10 (a)(1)")
    assert result.exit_code == 0
    assert result.stdout.splitlines() == [
        "Rule 10(a)(1), Demo (demo)",
        "",
        "Status:     tested",
        "Review:     unsigned",
        "",
        "Summary:    Large orders are refused.",
        "Text:       No order shall be too large.",
        "Format:     1, so it is traced by paragraph only",
        "Renumbered: from 10(a)(2) to 10(a)(1) by change (SR-1, approved 2020-01-02): A change",
        "Clause:     rules/demo/10/a.yaml:3",
        "",
        "Logic, at rules/demo/10/a.yaml:8",
        "  on arrival of [order]",
        "  when order.qty > largest",
        '  then reject order because "too large"',
        "",
        "Reading: Is one over too large?",
        "  Our choice:    It is.",
        "  Other reading: It is not.",
        "  It runs:       no. No logic has been written for it.",
        "  Pinned by:     A large order",
        "",
        "Scenarios, run just now: 1 passed, 0 failed",
        f"  {FEATURE}",
        "    passed  A large order",
        "",
        "Uses",
        "  10(b)  (Assumed) The limit.",
    ]


def test_the_typed_tree_is_shown(show):
    result = show("10(a)(1)", "--tree")
    lines = [line.strip() for line in result.stdout.splitlines()]
    assert (result.exit_code, lines[0]) == (0, "10(a)(1) (demo)")
    assert lines[3:7] == [
        "condition: Operation operator=> : boolean",
        "Builtin term=qty : quantity",
        "Local variable=order#1 : order",
        "Parameter name=largest cite=10(b) : quantity",
    ]
    assert show("10(c)", "--tree").stdout == "10(c) (demo): no logic\n"
    assert show("10(a)(1)", "--tree", "--format", "json").exit_code == 2


def test_assumptions_bounds_and_users_are_shown(show):
    text = show("10(b)").stdout
    assert "Assumed:    Written without the official text. Recalled." in text
    assert "Default: 100 (assumed)\n  Bounds:  at least 0, at most 500" in text
    assert "Scenarios: none of its own\n\nUsed by\n  10(a)(1)  Large orders are refused." in text


def test_a_citation_is_shown_in_each_venue_with_each_topic(show):
    found = [(row["venue"], [clause["topic"] for clause in row["clauses"]]) for row in paragraphs(show, "10(b)")]
    assert found == [("demo", [None]), ("other", ["quotes", "orders"])]


@pytest.mark.parametrize(("citation", "below"), [("10", ["10(a)(1)", "10(b)", "10(c)"]), ("10(a)", ["10(a)(1)"])])
def test_a_citation_with_no_clause_lists_its_paragraphs(show, citation, below):
    row = paragraphs(show, citation)[0]
    assert (row["clauses"], [link["citation"] for link in row["sub_paragraphs"]]) == ([], below)


@pytest.mark.parametrize("version", [("--before", "change"), ("--as-of", "2020-01-01")])
def test_a_renumbered_paragraph_keeps_its_scenarios(show, version):
    [row] = paragraphs(show, "10(a)(2)", *version)
    assert (row["before"], row["clauses"][0]["was"]["becomes"]) == (["change"], "10(a)(1)")
    assert [(s["name"], s["status"]) for s in row["scenarios"]] == [("A large order", "passed")]


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        (["10(a)(2)"], "`--before change` shows it"),
        (["10(c)", "--before", "change"], "it is in the current rulebook; leave out `--before` and `--as-of`"),
        (["10(B)"], "did you mean `10(b)`?"),
        (["auctions"], "this rulebook has `10`"),
    ],
)
def test_a_citation_that_is_not_there_gets_a_hint(show, words, hint):
    result = show(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.endswith(f"help: {hint}\n")


def test_a_failing_scenario_is_a_finding(show, tmp_path):
    (tmp_path / FEATURE).write_text(FILES[FEATURE].replace("101", "100"))
    result = show("10(a)(1)")
    assert result.exit_code == 1
    assert "FAILED  A large order\n            line 3: expected:" in result.stdout


def test_a_scenario_that_checks_nothing_is_not_shown_as_passing(show, tmp_path):
    (tmp_path / FEATURE).write_text(FILES[FEATURE].replace("101", "100").replace("Then order C is rejected", ""))
    result = show("10(a)(1)")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "checks nothing" in result.stderr


def test_control_characters_are_spelled_out(show):
    assert "New\\u202e words." in show("10(c)").stdout


def test_a_step_is_listed_in_an_earlier_version(show):
    text = show("--step", "arrival of", "--before", "change").stdout
    assert "Demo (demo), before change" in text and "10(a)(2)  Large orders are refused." in text
