"""`ruletrace explain` as a user meets it. The spread's DBBO is 0.90 to 1.20 throughout, so its midpoint is 1.05."""

import json
from pathlib import Path

import pytest
from busy_streams import PillarClass, busy_stream, write
from click.testing import CliRunner

from bundled_words import read_events
from ruletrace.cli.main import main
from ruletrace.cli.options import load_edition
from ruletrace.engine.engine import Engine
from ruletrace.language.observer import Observer
from ruletrace.review.explain.listener import HeardEngine, Listener

ROOT = Path(__file__).parents[2]
LOW, HIGH = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": LOW, "side": "buy", "ratio": 1}, {"symbol": HIGH, "side": "sell", "ratio": 1}]
REVERSED = [{"symbol": LOW, "side": "sell", "ratio": 1}, {"symbol": HIGH, "side": "buy", "ratio": 1}]


def quote(symbol, bid, ask):
    sizes = {"bid_qty": 20, "ask_qty": 20}
    return {"type": "quote", "id": f"q{symbol[-5:-3]}", "symbol": symbol, "bid": bid, "ask": ask, **sizes}


def order(id, price, side="buy", legs=SPREAD, qty=10, **more):
    return {"type": "order", "id": id, "legs": legs, "side": side, "qty": qty, "price": price, **more}


def stream(*events):
    """One event a millisecond: the first of these is at 10:00:00.003."""
    opening = [{"type": "state", "symbol": "XYZ", "state": "open"}, quote(LOW, "2.00", "2.20")]
    timed = enumerate([*opening, quote(HIGH, "1.00", "1.10"), *events])
    day = {"type": "day", "venue": "american-options", "date": "2026-03-02"}
    return "".join(json.dumps(one) + "\n" for one in [day, *({"time": f"10:00:00.{n:03}", **e} for n, e in timed)])


def explain(events, id, *args):
    return CliRunner().invoke(main, ["explain", "-", "--order", id, *args], stream(*events), catch_exceptions=False)


def stories(events, id, *args):
    result = explain(events, id, "--format", "json", *args)
    assert (result.exit_code, result.stderr) == (0, "")
    return json.loads(result.stdout)["stories"]


def texts(story, kind):
    return [line["text"] for line in story["lines"] if line["kind"] == kind]


def why_not(events, id, cite):
    return stories(events, id, "--why-not", cite)[0]["why_not"]


def test_a_note_has_its_time_values_and_paragraph():
    text = explain([order("C", "1.00", flags=["coa"])], "C").stdout
    assert "10:00:00.003  not auctioned: 1.00 is below the DBBO midpoint 1.05, 980NYP(f)(1)" in text
    assert "Open when the input ends: 10 to buy at 1.00, resting in the book; nothing traded." in text


def test_a_note_about_another_order_is_not_told():
    (story,) = stories([order("A", "0.95"), order("C", "1.00", flags=["coa"])], "A")
    assert {line["time"][11:23] for line in story["lines"]} == {"10:00:00.003"}


def test_a_fill_in_the_legs_names_each_party_and_price():
    (story,) = stories([order("C", "1.20")], "C")
    assert story["lines"][-1]["details"] == [
        "bought 10 Jun 50 call at 2.20 from q50",
        "sold 10 Jun 55 call at 1.00 to q55",
    ]
    assert story["status"] == "filled"


def test_a_quote_trades_with_the_complex_order_and_not_the_other_leg():
    (story,) = stories([order("C", "1.20")], "q50")
    assert texts(story, "decision") == ["sold 10 Jun 50 call at 2.20 to complex order C, 10 left"]


@pytest.mark.parametrize("id", ["A", "B"])
def test_either_id_finds_a_replaced_order(id):
    replace = {"type": "replace", "id": "A", "new_id": "B", "price": "1.01"}
    (story,) = stories([order("A", "1.00"), replace, order("S", "1.01", "sell")], id)
    assert story["ids"] == ["A", "B"]
    assert texts(story, "decision")[0] == "accepted buy 10 Jun 50/55 call spread at 1.00"
    assert texts(story, "decision")[-1] == "bought 10 Jun 50/55 call spread at 1.01 from S"


def test_each_use_of_an_id_has_its_own_story():
    events = [order("A", "1.00"), order("A", "1.01"), {"type": "cancel", "id": "A"}, order("A", "1.02")]
    assert [story["status"] for story in stories(events, "A")] == ["cancelled", "rejected", "open"]


def test_a_note_on_every_leg_update_is_told_once():
    updates = [quote(LOW, f"1.{99 - n}", "2.20") for n in range(1, 30)]
    (story,) = stories([order("C", "1.20", flags=["complex_only"]), *updates], "C")
    (note,) = [line for line in story["lines"] if line["rule"] == "980NYP(e)(1)(C)"]
    assert note["count"] >= len(updates)


@pytest.mark.parametrize(
    ("events", "args", "flagged"),
    [
        ([], [], ["100ms"]),
        ([], ["--set", "response_interval=200ms"], []),
        ([{"type": "set", "name": "response_interval", "value": "200ms"}], [], []),
    ],
)
def test_an_assumed_default_is_flagged_unless_it_was_set(events, args, flagged):
    (story,) = stories([*events, order("C", "1.10", flags=["coa"])], "C", *args)
    defaults = [one for footing in story["rested_on"] for one in footing["parameters"]]
    assert [one["value"] for one in defaults if one["name"] == "response_interval"] == flagged


def test_with_all_a_trade_is_marked_with_every_reading_and_assumed_rule():
    (story,) = stories([order("S", "1.05", "sell"), order("C", "1.05")], "C", "--all")
    (fill,) = [line for line in story["lines"] if line.get("contra") == ["S"]]
    marked = {one["rule"]: one for one in story["rested_on"] if one["mark"] in fill["marks"]}
    assert marked["980NYP(c)(2)"]["readings"]
    assert marked["964NYP"]["assumed"]


def test_why_not_gives_the_condition_as_written_for_that_side():
    (failed,) = why_not([order("S", "1.10", "sell", flags=["coa"])], "S", "Rule 980NYP (f)(1)")["conditions"]
    assert failed["condition"] == "eco.price <= midpoint"
    assert failed["failures"][0]["values"] == {"eco.price": "1.10", "midpoint": "1.05"}
    assert "eco.price >= (<=) midpoint" in (ROOT / failed["file"]).read_text().splitlines()[failed["line"] - 1]


def test_why_not_keeps_the_last_few_failures_and_counts_them_all():
    # The far side is the Jun 50 offer less 1.00, so these updates move it from 1.21 up to 1.25.
    updates = [quote(LOW, "2.00", f"2.2{n}") for n in range(1, 6)]
    answer = why_not([order("C", "1.10", flags=["coa"]), *updates], "C", "980NYP(f)(3)(D)")
    (failed,) = [one for one in answer["conditions"] if one["condition"] == "far <= auction.price"]
    assert failed["failed"] == 5
    assert [one["values"]["far"] for one in failed["failures"]] == ["1.23", "1.24", "1.25"]


def test_reversed_legs_are_told_in_their_own_terms_and_tested_in_standard_form():
    (story,) = stories([order("R", "-1.10", legs=REVERSED, flags=["coa"])], "R", "--why-not", "980NYP(f)(1)")
    assert "not auctioned: -1.10 is below the DBBO midpoint -1.05" in texts(story, "note")
    assert "an order to sell at 1.10" in story["why_not"]["standard_form"]


@pytest.mark.parametrize(
    ("event", "cite", "verdict", "said"),
    [
        (order("C", "1.10", flags=["coa"]), "980NYP(f)(1)", "applied", "did apply to this order"),
        (order("C", "1.00"), "980NYP(g)(3)(A)", "failed", "did not apply"),
        (order("C", "1.10"), "980NYP(f)(1)", "not_reached", "lies through 980NYP(f),"),
        (order("C", "2.20", flags=["coa"]), "980NYP(f)(1)", "not_reached", "980NYP(g)(2)(A)(i) rejected"),
        (order("C", "1.10"), "980NYP(c)(3)", "no_logic", "has no logic"),
    ],
)
def test_why_not_says_how_far_the_paragraph_got(event, cite, verdict, said):
    answer = why_not([event], "C", cite)
    assert answer["verdict"] == verdict
    assert said in " ".join(answer["findings"])


def test_why_not_says_when_the_rule_does_not_govern_the_class():
    events = [{"type": "class", "symbol": "XYZ", "platform": "legacy"}, order("C", "1.10")]
    assert "980NYP governs only when `on_pillar`" in " ".join(why_not(events, "C", "980NYP(f)(1)")["findings"])


@pytest.mark.parametrize(
    ("id", "args", "hint"),
    [("custmer", [], "`customer`"), ("customer", ["--why-not", "980NYP(f)(9)"], "did you mean `980NYP(f)(")],
)
def test_an_unknown_id_or_citation_suggests_the_nearest(id, args, hint):
    result = explain([order("customer", "1.00")], id, *args)
    assert (result.exit_code, result.stdout) == (2, "")
    assert hint in result.stderr


def test_an_id_cannot_drive_the_terminal():
    text = explain([order("S\x1b[2J", "1.05", "sell"), order("C", "1.05")], "C").stdout
    assert "from S\\x1b[2J" in text
    assert "\x1b" not in text


def test_recording_does_not_change_the_decisions(shared):
    edition = load_edition(ROOT)
    files = [one for one in sorted(shared.glob("cases/980NYP-*/*.jsonl")) if "out-of-bounds" not in one.name]
    assert files
    for file in files:
        plain, recorded = (
            list(Engine(edition, observer=observer).run(read_events([str(file)]))) for observer in (None, Observer())
        )
        assert recorded == plain, file.name


@pytest.mark.parametrize(("state", "words"), [("preopen", "has not opened"), ("halted", "is halted")])
def test_an_order_that_waits_for_its_book_says_so(state, words):
    single = {"type": "order", "id": "A", "symbol": LOW, "side": "buy", "qty": 1, "price": "2.20"}
    (story,) = stories([{"type": "state", "symbol": "XYZ", "state": state}, single], "A")
    assert f"resting in the book, which {words}; nothing traded." in story["standing"]


def single(id, price, side="buy", qty=10, **more):
    return {"type": "order", "id": id, "symbol": LOW, "side": side, "qty": qty, "price": price, **more}


def test_it_opens_with_the_outcome_and_its_figures():
    (story,) = stories([order("S", "1.05", "sell", qty=4), order("C", "1.10", tif="ioc")], "C")
    assert story["summary"].startswith("It bought 4 at 1.05 under 980NYP(e)(1)(A), and the other 6 were cancelled")
    assert "make 1.20, which is above its limit of 1.10" in story["summary"]


def test_it_says_who_got_the_trade_and_under_which_paragraph():
    responses = [order(id, "1.10", "sell", tif="gtx", capacity=who) for id, who in (("A", "firm"), ("B", "customer"))]
    (story,) = stories([order("C", "1.15", flags=["coa"]), *responses], "A")
    assert "B sold 10 at 1.10 while this order was open for 10 (980NYP(f)(4)(A)(i))" in story["summary"]
    assert "is a customer's order where this is a firm's" in story["summary"]
    assert why_not([order("C", "1.15", flags=["coa"]), *responses], "A", "980NYP(f)(4)(A)(i)")["verdict"] == "applied"


def test_a_rival_is_told_in_the_orders_own_terms():
    events = [
        order("A", "-1.05", "sell", REVERSED),
        order("B", "1.05", capacity="customer"),
        order("S", "1.05", "sell"),
    ]
    assert "B sold 10 at -1.05" in stories(events, "A")[0]["summary"]


def test_a_trial_that_was_taken_back_is_told_to_both_parties():
    events = [order("R", "1.05", "sell", qty=4), order("C", "1.10", tif="fok", flags=["complex_only"])]
    assert "4 of its 10 could have traded at 1.05 with R, but that was taken back" in stories(events, "C")[0]["summary"]
    assert "4 of its 4 could have traded at 1.05 with C" in stories(events, "R")[0]["summary"]


def test_a_miss_is_followed_down_to_the_test_that_settled_it():
    events = [single("BIG", "2.10", "sell", 50, flags=["aon"]), single("A", "2.10")]
    summary = stories(events, "A")[0]["summary"]
    assert "could not trade with BIG (sell 50 at 2.10)" in summary
    assert "`other.minimum <= single.qty` does not hold: other.minimum is 50, single.qty is 10" in summary


def test_a_missing_price_is_followed_to_the_leg_and_its_provision():
    # The away offer of 2.00 allows 5% more, 2.10, and the offer here is 2.20.
    events = [{"type": "away", "symbol": LOW, "bid": "1.90", "ask": "2.00"}, order("C", "1.20")]
    assert "the Jun 50 call is offered here at 2.20, beyond the 2.10" in stories(events, "C")[0]["summary"]
    roots = [r for one in why_not(events, "C", "980NYP(e)(1)(A)")["conditions"] for r in one["failures"][0]["roots"]]
    told = (
        "for the Jun 50 call, `price > allowed` holds: price is 2.20, allowed is 2.10 (980NYP(a)(1)), in 980NYP(c)(1)"
    )
    assert any(root.startswith(f"{told} provision ") for root in roots), roots


def test_the_leg_update_that_freed_it_is_named():
    (story,) = stories([order("C", "1.15"), quote(LOW, "2.00", "2.15")], "C")
    assert "on this event: Quote q50 in Jun 50 call: bids 20 at 2.00, offers 20 at 2.15" in story["summary"]


@pytest.mark.parametrize(("price", "bore"), [("1.20", True), ("1.15", False)])
def test_an_exception_is_told_only_if_it_made_a_difference(price, bore):
    events = [order("C", price, flags=["complex_only"])]
    assert ("does not trade with the legs" in explain(events, "C").stdout) == bore
    assert "does not trade with the legs" in explain(events, "C", "--all").stdout


def test_without_fork_the_answer_is_the_same(monkeypatch):
    events = [order("C", "1.20", flags=["complex_only"])]
    expected = explain(events, "C").stdout
    monkeypatch.setattr("ruletrace.review.explain.counterfactuals.can_fork", lambda: False)
    assert explain(events, "C").stdout == expected


def test_changing_program_between_events_changes_no_decision(tmp_path):
    edition = load_edition(ROOT)
    events = list(read_events([write(tmp_path / "day.jsonl", busy_stream(3, range(500), {"XYZ": PillarClass}))]))
    engine, venue = HeardEngine(edition, {}, False, Listener()), "american-options"
    programs, made = (edition.program(venue), edition.explaining(venue)), []
    for at, event in enumerate(events):
        engine.take_up(venue, programs[at % 3 == 0])
        made += engine.feed(event)
    assert [*made, *engine.play_out()] == list(Engine(edition).run(events))


def test_two_orders_that_cross_outside_the_dbbo_are_told_which_prices_part_them():
    events = [order("C", "1.22", flags=["complex_only"]), order("R", "1.21", "sell", flags=["complex_only"])]
    text = " ".join(explain(events, "R").stdout.split())
    assert "must be at least 1.21 (the price of R) and at most 1.20 (the dbo, 980NYP(a)(5))" in text


def test_an_order_that_finds_nothing_is_told_of_hidden_orders():
    def single(id, side, price, **more):
        return {
            "type": "order",
            "id": id,
            "symbol": "XYZ260618C00060000",
            "side": side,
            "qty": 1,
            "price": price,
            **more,
        }

    bid, hidden = single("B", "buy", "0.50", tif="ioc"), single("H", "sell", "0.51", flags=["non_displayed"])
    assert "holds no offer, hidden or displayed" in " ".join(explain([bid], "B").stdout.split())
    assert "its best offer is a hidden one, working at 0.51" in " ".join(explain([hidden, bid], "B").stdout.split())


def test_an_order_that_lives_in_a_halt_is_told_so_and_not_of_prices():
    events = [{"type": "state", "symbol": "XYZ", "state": "halted"}, order("C", "1.00"), {"type": "cancel", "id": "C"}]
    answer = stories(events, "C")[0]["summary"]
    assert ("trading is halted" in answer, "best offer" in answer) == (True, False)
