"""A reading's other side: how it is written, chosen and checked."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

import ruletrace as api
from ruletrace.cli.main import main

RULE = Path("rules/demo/1/a.yaml")
CLAUSES = """format: 2
clauses:
  - cite: 1(a)
    summary: A large order is rejected.
    logic: |
      define large of order = order.qty > 100  # not order.qty > 99

      on arrival of [order]
      when order is large
      then reject order because "too large"
    readings:
      - id: at-the-limit
        question: Is the limit itself large?
        choice: No.
        other: Yes.
        scenario: At the limit
        other_logic:
          - {replace: order.qty > 100, with: order.qty >= 100}
      - id: by-value
        question: Large in what?
        choice: Size.
        other: Value.
        scenario: At the limit
        other_logic:
          - logic: define large of order = order.qty * order.price > $150
      - question: Who decides?
        choice: The system.
        other: Anyone.
        does_not_run: It names no behaviour.
  - cite: 1(b)
    since: change
    summary: Any other is accepted.
    logic: |
      on arrival of [order]
      when order is live
      then accept order
    readings:
      - id: sales-spared
        question: Does the limit bind sales?
        choice: Yes.
        other: No.
        scenario: A large sale
        other_logic:
          - {in: 1(a), replace: when order is large, with: when order is large and order is buy}
      - id: then-cancelled
        question: Does it stay?
        choice: Yes.
        other: No.
        scenario: It stays
        excludes: [sales-spared]
        other_logic:
          - replace: accept order
            with: |
              accept order
              drop order
          - logic: |
              to drop [order]
              then cancel order because "it does not stay"
"""
FEATURE = """Feature: Size
  Rule: 1(a) Large
    @reading:at-the-limit @reading:by-value
    Scenario: At the limit
      Read the other way, A is rejected.
      When a customer enters order A to buy 100 shares at 2.00
      And a customer enters order B to buy 101 shares at 2.00
      Then order A is accepted
      And order B is rejected
  Rule: 1(b) Others
    @reading:sales-spared
    Scenario: A large sale
      Read the other way, it is accepted.
      When a customer enters order A to sell 101 shares at 2.00
      Then order A is rejected
    @reading:then-cancelled
    Scenario: It stays
      Read the other way, it is cancelled.
      When a customer enters order A to buy 1 share at 2.00
      Then order A is accepted
      And order A is waiting
"""
ORDER = '{"time": "10:00:00", "type": "order", "id": "%s", "symbol": "XYZ", "side": "%s", "qty": %d, "price": "1"}\n'
DAY = (
    '{"type": "day", "date": "2026-03-02", "venue": "demo"}\n' + ORDER % ("A", "buy", 100) + ORDER % ("S", "sell", 200)
)


def ruletrace(*words):
    return CliRunner().invoke(main, words, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


def decided(*words):
    result = ruletrace("run", "day.jsonl", "--format", "jsonl", *words)
    assert result.exit_code == 0, result.stderr
    return " ".join(f"{row['type']} {row['order']}" for row in map(json.loads, result.stdout.splitlines()))


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write({RULE: CLAUSES, "features/demo/1/a.feature": FEATURE, "day.jsonl": DAY})
    write({"rules/demo/venue.yaml": "format: 2\ntitle: Demo\n"})
    write({"rules/filings.yaml": "format: 2\nfilings:\n- {id: change, title: A change, venue: demo}\n"})


@pytest.mark.parametrize(
    ("ids", "expected"),
    [
        ([], "accept A reject S"),
        (["at-the-limit"], "reject A reject S"),
        (["sales-spared"], "accept A accept S"),
        (["sales-spared", "at-the-limit"], "reject A accept S"),
        (["by-value"], "accept A reject S"),
        (["then-cancelled"], "accept A cancel A reject S"),
    ],
)
def test_the_other_side_runs(ids, expected):
    words = [word for name in ids for word in ("--reading", name)]
    assert decided(*words) == decided(*words, "--workers", "2") == expected
    assert " ".join(f"{d.type} {d.order}" for d in api.run(api.load_rulebook(readings=ids), "day.jsonl")) == expected


def test_a_reading_counts_only_while_its_paragraph_is_in_force():
    words = "--reading", "sales-spared", "--before", "change"
    assert decided(*words) == "reject S"
    assert "changes nothing" in ruletrace("run", "day.jsonl", *words).stderr


@pytest.mark.parametrize(
    ("ids", "message"),
    [
        (["at-the-limit", "by-value"], "exclude each other"),
        (["sales-spared", "then-cancelled"], "exclude each other"),
        (["at-the-limits"], "did you mean `at-the-limit`"),
    ],
)
@pytest.mark.parametrize("command", ["run day.jsonl", "test", "trace", "check", "diff change", "show 1(a)"])
def test_what_cannot_be_taken_is_refused(command, ids, message):
    result = ruletrace(*command.split(), *(word for name in ids for word in ("--reading", name)))
    assert (result.exit_code, message in result.stderr) == (2, True), result.output


def test_one_that_does_not_run_says_why():
    (name,) = (one["id"] for one in json.loads(ruletrace("trace", "--format", "json").stdout)["readings"][2:3])
    assert "It names no behaviour" in ruletrace("run", "day.jsonl", "--reading", name).stderr


def test_an_heir_may_make_it_a_standing_choice():
    write({"heir/rules/rulebook.yaml": "format: 2\nextends: ..\nreadings: [at-the-limit]\n"})
    write({"heir/next/rules/rulebook.yaml": "format: 2\nextends: ..\n"})
    assert decided("--rulebook", "heir") == decided("--rulebook", "heir/next") == "reject A reject S"
    assert ">= 100" in ruletrace("diff", ".", "heir").stdout
    write({"heir/rules/rulebook.yaml": "format: 2\nextends: ..\nreadings: [nothing]\n"})
    assert "rules/rulebook.yaml:3" in ruletrace("check", "--rulebook", "heir").stderr


@pytest.mark.parametrize(
    ("old", "new", "message", "line"),
    [
        ("with: order.qty >= 100", "with: order.qty >= $100", "cannot compare", 18),
        ("replace: order.qty > 100", "replace: order.qty > 10", "is not in the logic", 18),
        ("replace: order.qty > 100", "replace: order", "more than once", 18),
        ("{in: 1(a)", "{in: 1(z)", "not in force", 44),
        ("replace: order.qty > 100, ", "", "`replace` and `with`", 18),
        ("id: by-value", "id: at-the-limit", "two readings have the id", 19),
        ("[sales-spared]", "[sales]", "unknown reading", 45),
    ],
)
def test_a_fault_on_the_other_side_is_found_by_check(old, new, message, line):
    assert ruletrace("check").exit_code == 0
    write({RULE: CLAUSES.replace(old, new)})
    result = ruletrace("check")
    assert (message in result.stderr, f"{RULE}:{line}" in result.stderr) == (True, True), result.stderr


def test_an_edit_that_leaves_a_reading_behind_still_runs():
    write({RULE: CLAUSES.replace("> 100  #", "> 99  #")})
    assert decided() == "reject A reject S"


def test_its_scenario_must_fail_under_it():
    assert ruletrace("trace").exit_code == 0
    assert ruletrace("test", "--reading", "at-the-limit").exit_code == 1
    write({"features/demo/1/a.feature": FEATURE.replace("buy 100", "buy 99")})
    assert "`At the limit` has no expectation that fails under `--reading at-the-limit`" in ruletrace("trace").stdout


def test_the_site_shows_where_the_sides_part():
    assert ruletrace("report", "-o", "site").exit_code == 0
    page = Path("site/readings.html").read_text()
    assert (page.count("Where the two part"), page.count("It does not run. It names no behaviour.")) == (4, 1)
    assert "by the name <code>at-the-limit</code>" in page
    assert "under the other side of by-value" in ruletrace("trace", "--reading", "by-value").stdout


def explained(order, *words):
    return " ".join(ruletrace("explain", "day.jsonl", "--order", order, *words).stdout.split())


def test_explain_names_only_the_readings_that_change_the_order():
    ids = ("at-the-limit", "by-value", "sales-spared", "then-cancelled")
    assert [name for name in ids if name in explained("A")] == ["at-the-limit", "then-cancelled"]
    assert [name for name in ids if name in explained("S")] == ["sales-spared"]
    assert "(sales-spared): 10:00:00.000 accepted sell 200" in explained("S")
    assert "Large in what?" in explained("S", "--all")
    assert "1 reading of the paragraphs behind it cannot be run" in explained("S")


def test_explain_says_when_it_tried_only_part_of_the_input():
    many = "".join(ORDER % (number, "buy", 1) for number in range(1200))
    write({"day.jsonl": DAY + many + ORDER % ("Z", "buy", 100)})
    assert "(at-the-limit): 10:00:00.000 rejected" in explained("Z")
    assert "tried on events 204 to 1,204 only" in explained("Z")
