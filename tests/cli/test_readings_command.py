"""`readings`, on the small rulebook in which an order for more than 100 is rejected."""

import json
import os
from pathlib import Path

import pytest
from click.testing import CliRunner
from test_other_side import CLAUSES, DAY, FEATURE, ORDER, RULE, book, decided, ruletrace, write  # noqa: F401

from ruletrace.cli.main import main
from ruletrace.review.alternatives.two_sides import Alternatives
from ruletrace.rulebook.loader import load_rulebook

RUNNABLE = ["at-the-limit", "by-value", "sales-spared", "then-cancelled"]
OPENING = DAY.splitlines(keepends=True)[0]


def found(*words):
    result = ruletrace("readings", *words, "--format", "json")
    assert result.exit_code == 0, result.stderr
    return {one["id"]: one for one in json.loads(result.stdout)["readings"]}


def results(*words):
    return {id: (one["result"], one["orders"]) for id, one in found("--events", *words).items() if one["runnable"]}


def text(*words):
    return " ".join(ruletrace("readings", *words).stdout.split())


def test_the_list():
    assert [(one["citation"], one["venue"], one["runnable"]) for one in found().values()] == [
        *[("1(a)", "demo", runs) for runs in (True, True, False)],
        *[("1(b)", "demo", True)] * 2,
    ]
    assert list(found("Rule 1 (b)")) == RUNNABLE[2:]
    assert "Is the limit itself large? Ours: No. Other: Yes. The other side runs." in text()
    assert "does not run. It names no behaviour." in text()
    assert "Other: Value. The other side is already taken." in text("--reading", "by-value")


def test_one_shows_its_changes_to_the_logic():
    (edit,) = found("sales-spared")["sales-spared"]["edits"]
    assert (edit["citation"], "order is buy" in edit["new"]) == ("1(a)", True)
    assert ">= 100" in text("at-the-limit", "--reading", "at-the-limit")


def test_every_version_is_covered_unless_one_is_chosen():
    assert "sales-spared" not in found("--before", "change")
    write({RULE: CLAUSES.replace("since: change", "until: change")})
    assert [found()[id]["before"] for id in RUNNABLE] == [[], [], ["change"], ["change"]]
    assert "earlier version: `--before change`" in text("sales-spared")


def test_users_text_cannot_drive_the_terminal():
    write({RULE: CLAUSES.replace("choice: Size.", r'choice: "\u202eSize."')})
    assert r"Ours: \u202eSize." in text()


def test_most_orders_first_with_an_example():
    # Each is at $1: by value, 100 to 150 are small. B is large only in size, and S either way.
    write({"day.jsonl": DAY + ORDER % ("B", "buy", 150) + ORDER % ("C", "buy", 1)})
    assert list(results("day.jsonl").items()) == [
        ("then-cancelled", ("changes", ["A", "C"])),
        ("at-the-limit", ("changes", ["A"])),
        ("by-value", ("changes", ["B"])),
        ("sales-spared", ("changes", ["S"])),
    ]
    example = found("--events", "day.jsonl")["sales-spared"]["example"]
    assert (example["order"], example["ours"][0]["type"], example["other"][0]["type"]) == ("S", "reject", "accept")
    assert "On 5 events, an outcome turns on 4 of 5 readings" in text("--events", "day.jsonl")


def test_another_reason_alone_is_no_change():
    write({RULE: CLAUSES.replace("order.qty > 100, with: order.qty >= 100", """'"too large"', with: '"vast"'""")})
    assert results("day.jsonl")["at-the-limit"] == ("same", [])


def test_any_input_and_any_number_of_cores(monkeypatch):
    clocks = '{"time": "09:00:00", "type": "clock"}\n' * 5000
    write({"a.jsonl": OPENING + clocks + ORDER % ("A", "buy", 100), "b.jsonl": ORDER % ("S", "sell", 200)})
    seen = set()
    for cores in (1, 2):
        monkeypatch.setattr(os, "cpu_count", lambda cores=cores: cores)
        seen.add(CliRunner().invoke(main, ["readings", "--events", "-"], input=Path("a.jsonl").read_text()).stdout)
    assert seen == {ruletrace("readings", "--events", "a.jsonl").stdout}
    assert results("a.jsonl", "--events", "b.jsonl") == results("day.jsonl")


def test_the_verdict_says_what_it_left_out():
    write({"idle.jsonl": OPENING, "empty.jsonl": ""})
    assert results("idle.jsonl")["at-the-limit"] == ("not_reached", [])
    verdict = "Without effect: 4 not reached by these events. Not checked: 1 with no other side"
    assert verdict in text("--events", "idle.jsonl")
    assert results("day.jsonl", "--before", "change")["sales-spared"] == ("not_in_force", [])
    assert "On 0 events" in text("--events", "empty.jsonl")
    taken = results("day.jsonl", "--reading", "by-value", "--reading", "sales-spared")
    assert [taken[id] for id in RUNNABLE] == [
        ("ruled_out", None),
        ("taken", None),
        ("taken", None),
        ("ruled_out", None),
    ]


@pytest.mark.parametrize(
    "change",
    [
        "order.qty > 100, with: 1 / (order.qty - 100) > 1",
        "order.qty > 100, with: order.qty > $1",
        "order.qty > 7, with: order.qty > 8",
    ],
)
def test_an_error_is_never_no_change(change):
    write({RULE: CLAUSES.replace("order.qty > 100, with: order.qty >= 100", change)})
    assert results("day.jsonl")["at-the-limit"] == ("error", None)
    assert "1 stopped by an error" in text("--events", "day.jsonl")


def test_a_joined_definition_of_a_word_in_use_is_replayed():
    """Nothing else in its clause runs, but it takes the place of the term for single orders."""
    clause = """  - cite: 1(c)
    summary: Sizes.
    readings:
      - {id: own, question: Q, choice: A, other: B, other_logic: [{logic: "define large of single = single.qty > 1"}]}
"""
    write({RULE: CLAUSES + clause})
    assert results("day.jsonl")["own"][0] != "not_reached"


@pytest.mark.parametrize("where", [[], ["--rulebook", "heir"]])
def test_a_witness_is_the_scenario_shrunk(where):
    write({"heir/rules/rulebook.yaml": "format: 2\nextends: ..\n"})
    told = text("at-the-limit", "--witness", "out", *where)
    assert "to buy 100" in told
    assert "101" not in told
    assert Path("out/witness-1.feature").exists()
    Path("out/witness-1.jsonl").replace("day.jsonl")
    assert (decided(), decided("--reading", "at-the-limit")) == ("accept A", "reject A")


def test_a_witness_is_searched_for_where_the_scenario_shows_none():
    write({"features/demo/1/a.feature": FEATURE.replace("buy 100", "buy 99")})
    assert Alternatives(load_rulebook(Path())).example("at-the-limit") is None
    assert "Witness: out" in text("at-the-limit", "--witness", "out")
    write({RULE: CLAUSES.replace("with: order.qty >= 100", "with: order.qty >= 101")})
    assert "None found" in text("at-the-limit", "--witness", "none", "--seconds", "0.1")
    assert not os.listdir("none")


def test_the_example_for_a_site():
    rulebook = load_rulebook(Path())
    examples = list(map(Alternatives(rulebook).example, rulebook.readings))
    assert [one and [" ".join(d.type for d in side) for side in (one.old, one.new)] for one in examples] == [
        ["accept", "reject"],
        ["accept", "reject"],
        None,
        ["reject", "accept"],
        ["accept", "accept cancel"],
    ]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("at-the-limits", "did you mean `at-the-limit`"),
        ("1(z)", "unknown citation"),
        ("--venue demo", "apply only to `--events`"),
        ("1(a) --witness out", "needs the id of one reading"),
        ("by-value --witness out --reading by-value", "already taken"),
        ("by-value --witness out --reading at-the-limit", "exclude each other"),
        ("sales-spared --before change", "not in force"),
        ("--events day.jsonl --set size=1", "unknown parameter"),
        ("--events missing.jsonl", "missing.jsonl"),
    ],
)
def test_bad_usage(line, message):
    result = ruletrace("readings", *line.split())
    assert (result.exit_code, message in result.stderr, Path("out").exists()) == (2, True, False), result.output
