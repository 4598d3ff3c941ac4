"""Decisions out: JSON Lines, CSV and the blotter."""

import csv
import json

import pytest

from bundled_words import GLOSSARY
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.streams.writers.blotter import Blotter
from ruletrace.streams.writers.csv_writer import csv_lines
from ruletrace.streams.writers.decision_phrases import describe
from ruletrace.streams.writers.jsonl_writer import encode_decisions

LOW, HIGH = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = (DecisionLeg(LOW, "buy", ratio=1), DecisionLeg(HIGH, "sell", ratio=1))
SOLD = (DecisionLeg(LOW, "sell", qty=4, price="2.15"), DecisionLeg(HIGH, "buy", qty=4, price="1.05"))
TIME = "2026-03-02T10:00:00.000-05:00"


def decision(type, **fields):
    return Decision(**{"time": TIME, "type": type, "order": "A", "rule": "1(a)", "line": 2, **fields})


ACCEPT = decision("accept", side="sell", qty=10, price="1.10", legs=SPREAD)
FILL = decision("fill", side="sell", qty=4, price="1.10", legs=SOLD, leaves=6, match="XYZ-1")


def blotter(*decisions):
    return "".join(Blotter().lines(decisions))


def test_jsonl_leaves_out_what_does_not_apply():
    line = encode_decisions([decision("auction_end", early=False)]).decode()
    assert line.endswith("}\n")
    expected = {"time": TIME, "type": "auction_end", "order": "A", "early": False, "rule": "1(a)", "line": 2}
    assert json.loads(line) == expected


def test_csv_puts_legs_in_one_cell():
    accept, fill = csv.DictReader(csv_lines([ACCEPT, FILL], GLOSSARY))
    assert accept["legs"] == f"buy 1 {LOW}; sell 1 {HIGH}"
    assert fill["legs"] == f"sell 4 {LOW} at 2.15; buy 4 {HIGH} at 1.05"


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", '@a,"b"', " =1"])
def test_csv_defuses_formulas_and_keeps_negative_numbers(text):
    [row] = csv.DictReader(csv_lines([decision("reject", order=text, price="-1.10", qty=-1)], GLOSSARY))
    assert (row["order"], row["price"], row["qty"]) == ("'" + text, "-1.10", "-1")


@pytest.mark.parametrize(
    ("told", "words"),
    [
        (ACCEPT, "accepted sell 10 Jun 50/55 call spread at 1.10"),
        (FILL, "sold 4 Jun 50/55 call spread at 1.10, 6 left"),
        (decision("reject", side="buy", qty=0, symbol=LOW, reason="no size"), "rejected buy 0 Jun 50 call: no size"),
        (decision("reject", request="cancel", reason="no such order"), "cancel refused: no such order"),
        (decision("accept", request="strategy", legs=SPREAD), "accepted new strategy Jun 50/55 call spread"),
        (decision("auction_end", early=True), "auction ends early"),
        (decision("open", symbol=LOW, qty=0), "Jun 50 call opens without a trade"),
        (decision("publish", message="opening_started", symbol="XYZ"), "XYZ opening started"),
        (decision("publish", message="auction_size", symbol="XYZ", qty=15), "auction size updated to 15"),
        (
            decision("publish", message="rotational_quote", symbol=LOW, bid="0.00", bid_qty=0, ask="2.20", ask_qty=5),
            "Jun 50 call rotational quote, no bid, offer 5 at 2.20",
        ),
        (decision("alert", mpid="F1", reason="too soon"), "alert on F1: too soon"),
    ],
)
def test_wording(told, words):
    assert describe(told) == words


def test_the_blotter_shows_leg_prices_under_a_fill():
    lines = [line.strip() for line in blotter(FILL).splitlines()]
    at = next(number for number, line in enumerate(lines) if line.startswith("10:00:00.000"))
    assert lines[at].endswith("1(a)")
    assert lines[at + 1 : at + 3] == ["sold 4 Jun 50 call at 2.15", "bought 4 Jun 55 call at 1.05"]


def test_the_blotter_follows_an_order_through_a_replace_and_then_forgets_it():
    clash = decision("reject", side="buy", qty=1, symbol=LOW, reason="id in use")
    cancel = decision("cancel", order="B", side="sell", qty=5)
    story = [ACCEPT, clash, decision("replace", qty=5, price="1.10", new_id="B")]
    assert "1 order still open" in blotter(*story)
    assert "cancelled sell 5 Jun 50/55 call spread" in blotter(*story, cancel)
    assert "still open" not in blotter(*story, cancel)


def test_each_day_has_a_heading():
    text = blotter(ACCEPT, FILL, decision("cancel", time=TIME.replace("03-02", "03-03")))
    assert text.count("Monday 2 March 2026") == text.count("Tuesday 3 March 2026") == 1


def test_long_reasons_wrap():
    text = blotter(decision("reject", side="buy", qty=1, legs=SPREAD, reason="word " * 60))
    assert text.count("word") == 60
    assert max(map(len, text.splitlines())) <= 110


def test_control_characters_are_spelled_out():
    told = decision("reject", order="\x1b[2J", reason="\x07")
    for text in (blotter(told), "".join(csv_lines([told], GLOSSARY))):
        assert "\\x1b[2J" in text
        assert text.replace("\n", "").isprintable()
