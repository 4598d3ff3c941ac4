"""Each observed file is written from the rule's text, with one fault put in."""

import pickle

import pytest
from audited import AUCTION, HIGH, LAWFUL, LOW, OPTIONS, QUEUE, SPREAD, STOCK, at, brief, legs, order, seen, trade
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.engine.events import UNSTATED
from ruletrace.rulebook.location import bundled_root


@pytest.mark.parametrize("example", sorted((bundled_root() / "examples").glob("*.jsonl")), ids=lambda path: path.stem)
@pytest.mark.parametrize("output_format", ["jsonl", "csv"])
def test_a_run_audits_clean_against_itself(tmp_path, example, output_format):
    (tmp_path / "out").write_text(CliRunner().invoke(main, ["run", str(example), "--format", output_format]).stdout)
    result = CliRunner().invoke(main, ["audit", str(example), "--observed", str(tmp_path / "out")])
    assert (result.exit_code, result.stdout.splitlines()[0]) == (0, "No departure")


def test_fills_may_be_split_unsorted_and_a_little_late(audit):
    split = trade(2.001, "X", "A", 30, "10.00") + trade(1.9995, "X", "A", 70, "10.00")
    assert audit(QUEUE, LAWFUL[2:] + split) == []


def test_fills_may_be_joined(audit):
    events = [*QUEUE[:4], order(2, "X", "buy", 200, "10.00")]
    assert audit(events, [seen(2, "fill", "X", 200, "10.00"), *trade(2, "A", "B", 100, "10.00")]) == []


def test_a_fill_outside_the_tolerance_is_at_the_wrong_time(audit):
    late = trade(2.002, "X", "A", 100, "10.00") + LAWFUL[2:]
    assert brief(audit(QUEUE, late)) == [("time", "X", "7.37E")]
    assert audit(QUEUE, late, "--tolerance", "2ms") == []


def test_a_skipped_order_is_one_departure_and_keeps_its_place(audit):
    (found,) = audit(QUEUE, trade(2, "X", "B", 100, "10.00") + trade(3, "Y", "A", 100, "10.00"))
    assert (found["kind"], found["order"], found["time"]) == ("priority", "A", "2026-03-02T10:00:02.000-05:00")
    assert [(d["order"], d["qty"]) for d in found["expected"] + found["observed"]] == [("A", 100), ("B", 100)]
    assert found["market"] == [{"book": "XYZ", "bid": None, "offer": "10.00", "away_bid": None, "away_offer": None}]
    assert "7.37E" in found["assumed"]


@pytest.mark.parametrize(
    ("observed", "kind"),
    [
        (trade(2, "X", "A", 100, "10.01") + LAWFUL[2:], "price"),
        (trade(2, "X", "A", 60, "10.00") + LAWFUL[2:], "size"),
        (LAWFUL[2:], "missing"),
    ],
)
def test_one_fault_is_one_departure(audit, observed, kind):
    assert brief(audit(QUEUE, observed)) == [(kind, "X", "7.37E")]


def test_two_faults_are_two_departures(audit):
    observed = trade(2, "X", "A", 100, "10.01") + trade(3, "Y", "B", 100, "10.01")
    assert brief(audit(QUEUE, observed)) == [("price", "X", "7.37E"), ("price", "Y", "7.37E")]


def test_after_an_extra_fill_those_shares_are_gone(audit):
    events = [*QUEUE[:4], order(1.5, "W", "buy", 100, "9.99"), QUEUE[4]]
    (found,) = audit(events, trade(1.5, "W", "A", 100, "10.00") + trade(2, "X", "B", 100, "10.00"))
    assert (found["kind"], found["order"], found["sequels"]) == ("extra", "W", 0)


def test_a_fill_of_an_order_that_was_never_sent_is_extra(audit):
    assert brief(audit(QUEUE, [*LAWFUL, seen(5, "fill", "Z", 1, "10.00")])) == [("extra", "Z", "7.31E")]


def test_a_wrongly_refused_order_leaves_the_book(audit):
    observed = [seen(0, "reject", "A"), *trade(2, "X", "B", 100, "10.00")]
    (found,) = audit(QUEUE, observed)
    assert (found["kind"], found["order"], found["sequels"]) == ("refusal", "A", 0)


def test_a_refusal_names_the_paragraph_that_the_system_cites_if_there_is_one(audit):
    events = [*OPTIONS, order(0, "C", "buy", 10, "1.10", legs=SPREAD)]
    for cited, named in (("980NYP(g)(3)(A)", "980NYP(g)(3)(A)"), ("E42", "980NYP(b)(1)")):
        assert brief(audit(events, [seen(0, "reject", "C", rule=cited)])) == [("refusal", "C", named)]


def test_a_wrongly_accepted_order_stays_in_it(audit):
    """With a Reference Price of 1.20, a bid of 2.20 is a dollar through it."""
    events = [*OPTIONS, order(0, "C", "buy", 10, "2.20", legs=SPREAD), {"time": at(1), "type": "cancel", "id": "C"}]
    (found,) = audit(events, [seen(0, "accept", "C"), seen(1, "cancel", "C")])
    assert (found["kind"], found["rule"], found["sequels"]) == ("refusal", "980NYP(g)(2)(A)(i)", 0)


@pytest.mark.parametrize(("end", "departures"), [(0.1, 0), (0.06, 1), (0.3, 1)])
def test_an_auction_must_last_its_interval(audit, end, departures):
    found = audit(AUCTION, [seen(end, "auction_end", "C"), *trade(end, "C", "R", 10, "1.12")])
    assert [(departure["kind"], departure["order"]) for departure in found] == [("time", "C")] * departures


@pytest.mark.parametrize(
    ("low", "high", "lawful"),
    [
        ("2.12", "1.00", True),
        ("2.20", "1.08", True),
        ("2.40", "1.28", False),
        ("2.125", "1.005", False),
        ("2.12", "1.01", False),
    ],
)
def test_any_lawful_leg_prices_will_do(audit, low, high, lawful):
    found = audit(AUCTION, trade(0.1, "C", "R", 10, "1.12", legs=legs(low, high)))
    assert [departure["kind"] for departure in found] == ([] if lawful else ["leg prices"])


@pytest.mark.parametrize(("high", "kinds"), [("1.03", []), ("1.02", ["price"])])
def test_fills_by_leg_are_compared_by_net_price(audit, high, kinds):
    parts = [(LOW, 4, "2.15"), (LOW, 6, "2.15"), (HIGH, 10, high)]
    observed = [fill for symbol, qty, price in parts for fill in trade(0.1, "C", "R", qty, price, symbol=symbol)]
    assert [departure["kind"] for departure in audit(AUCTION, observed)] == kinds


def test_only_the_kinds_in_the_file_are_compared_and_the_rest_are_named(cli):
    result = cli(QUEUE, [seen(second, "accept", id) for second, id in enumerate("ABXY")])
    assert result.exit_code == 0
    assert "none of their kind: fill (4), rest (2)." in result.stdout


def test_the_text_names_the_paragraph_both_sides_and_what_it_rests_on(cli):
    text = cli(AUCTION, trade(0.1, "C", "R", 10, "1.15"), "--try-readings", "none").stdout
    assert "Wrong price for order C, 980NYP(f)(4)(A)" in text
    assert "at 1.12" in text and "traded 10 at 1.15" in text
    assert f"Market in {LOW}: no bid or offer here, 2.00 to 2.20 away." in text
    assert "May rest on a reading that was not tried" in text


def test_an_order_id_cannot_drive_the_terminal(cli):
    assert "\\x1b[2J" in cli(QUEUE, [*LAWFUL, seen(5, "fill", "\x1b[2J", 1, "10.00")]).stdout


@pytest.mark.parametrize(
    ("events", "observed", "options", "message"),
    [
        (QUEUE, [], [], "holds no decisions"),
        ([], LAWFUL, [], "no events"),
        (QUEUE, LAWFUL, ["--tolerance", "soon"], "is not a duration"),
    ],
)
def test_an_audit_that_could_find_nothing_is_refused(cli, events, observed, options, message):
    result = cli(events, observed, *options)
    assert result.exit_code == 2
    assert message in result.stderr


def test_ids_that_no_event_has_are_named(cli):
    renamed = {"time": at(1.5), "type": "replace", "id": "B", "qty": 100, "new_id": "B2"}
    events = [*QUEUE[:4], renamed, *QUEUE[4:]]
    fills = trade(2, "x", "A", 100, "10.00") + trade(3, "Y", "B2", 100, "10.00")
    assert "No event has the id `x`. " in cli(events, fills).stdout
    assert "No event has" not in cli(QUEUE, LAWFUL).stdout


def test_times_that_lost_their_fractions_get_a_hint(cli):
    events = [*QUEUE[:4], order(2.25, "X", "buy", 100, "10.00")]
    assert "`--tolerance 1s`" in cli(events, trade(2, "X", "A", 100, "10.00")).stdout
    assert "whole second" not in cli(events, trade(2.5, "X", "A", 100, "10.00")).stdout
    assert "--tolerance" not in cli(QUEUE, LAWFUL).stdout
    assert cli(events, trade(2, "X", "A", 100, "10.00"), "--tolerance", "1s").exit_code == 0


@pytest.mark.parametrize(
    ("change", "kind"),
    [
        ({"side": "sell"}, "side"),
        ({"symbol": "ABC"}, "series"),
        ({"capacity": "firm"}, "capacity"),
        ({"mpid": "F2"}, "mpid"),
        ({"legs": legs("2.00", "1.00")}, "legs"),
        ({"side": "buy", "symbol": "XYZ", "capacity": "customer", "mpid": "f1"}, None),
    ],
)
def test_every_term_that_a_row_states_is_compared(audit, change, kind):
    events = [*QUEUE[:4], order(2, "X", "buy", 100, "10.00", capacity="customer", mpid="F1")]
    found = audit(events, [LAWFUL[0] | change, LAWFUL[1]])
    assert brief(found) == [(kind, "X", "7.37E")] * bool(kind)


def test_a_term_that_the_event_does_not_state_is_said_to_be_unchecked(cli):
    result = cli(QUEUE, [row | {"capacity": "firm", "mpid": "F1"} for row in LAWFUL])
    assert result.exit_code == 0
    assert "capacity, where the event gives none (4)" in " ".join(result.stdout.split())


@pytest.mark.parametrize(("change", "kind"), [({"qty": 90}, "size"), ({"price": "10.01"}, "price"), ({}, None)])
@pytest.mark.parametrize("type", ["accept", "cancel"])
def test_the_terms_of_other_decisions_are_compared_too(audit, type, change, kind):
    events = [*QUEUE[:3], {"time": at(1), "type": "cancel", "id": "A"}]
    row = seen(type == "cancel", type, "A", 100, "10.00")
    assert [found["kind"] for found in audit(events, [row | change])] == [kind] * bool(kind)


@pytest.mark.parametrize(
    "wrong", [{"side": "sell"}, {"symbol": "XYZ260618P00050000"}, {"qty": 20}], ids=["side", "series", "ratio"]
)
def test_the_legs_of_a_fill_must_be_the_orders(audit, wrong):
    low, high = legs("2.12", "1.00")
    observed = [seen(0.1, "fill", "C", 10, "1.12", legs=[low | wrong, high]), seen(0.1, "fill", "R", 10, "1.12")]
    assert [(found["kind"], found["order"]) for found in audit(AUCTION, observed)] == [("legs", "C")]


def test_a_lost_row_does_not_upset_the_trades_after_it(audit):
    """A has no later fill, so it is taken to be gone, as the rest of the record has it."""
    (found,) = audit(QUEUE, LAWFUL[2:])
    assert (found["kind"], found["sequels"]) == ("missing", 0)


def test_a_row_under_the_wrong_order_does_not_use_that_order_up(audit):
    (found,) = audit(QUEUE, trade(2, "X", "B", 100, "10.00") + LAWFUL[2:])
    assert (found["kind"], found["sequels"]) == ("priority", 0)


def test_match_labels_show_a_wrong_priority_within_the_tolerance(audit):
    events = [*QUEUE[:5], order(2.0001, "Y", "buy", 100, "10.00")]
    earlier = [order(0, "P", "sell", 1, "9.00"), order(0, "Q", "buy", 1, "9.00")]
    events[2:2] = earlier
    first = trade(0, "P", "Q", 1, "9.00", match="1")
    swapped = trade(2, "X", "B", 100, "10.00", match="2") + trade(2, "Y", "A", 100, "10.00", match="3")
    assert brief(audit(events, first + swapped)) == [("priority", "A", "7.37E")]


def test_an_id_that_is_refused_and_sent_again_is_no_departure_in_a_record_of_fills(audit):
    events = [*QUEUE[:3], order(1, "X", "buy", 100, "10.005"), QUEUE[4]]
    assert audit(events, LAWFUL[:2]) == []


def test_a_later_fill_of_a_refused_order_is_a_wrong_refusal(audit):
    events = [*STOCK, order(0, "A", "sell", 100, "9.995"), QUEUE[4]]
    assert {found["kind"] for found in audit(events, trade(2, "X", "A", 100, "9.995"))} == {"refusal"}


def test_an_extra_fill_in_one_series_is_not_laid_to_a_strategy_that_has_it_as_a_leg(audit):
    singles = [order(1, id, side, 10, "2.10") | {"symbol": LOW} for id, side in (("A", "sell"), ("B", "buy"))]
    events = [*OPTIONS, order(0, "C", "buy", 5, "0.50", legs=SPREAD), singles[0], singles[1] | {"price": "2.05"}]
    assert brief(audit(events, trade(1, "B", "A", 10, "2.10"))) == [("extra", "B", "964NYP")]


def test_the_two_sides_of_one_trade_must_have_the_same_leg_prices(audit):
    prices = {"C": legs("2.12", "1.00"), "R": legs("2.20", "1.08")}
    observed = [seen(0.1, "fill", id, 10, "1.12", legs=prices[id], match="7") for id in prices]
    assert [found["kind"] for found in audit(AUCTION, observed)] == ["leg prices"]


def test_a_repeated_fill_is_laid_to_the_paragraph_of_the_first(audit):
    observed = trade(0.1, "C", "R", 10, "1.12")
    assert brief(audit(AUCTION, observed + observed[1:])) == [("extra", "R", "980NYP(f)(4)(A)")]


def test_an_unstated_capacity_is_still_unstated_once_it_has_been_to_the_disk():
    assert pickle.loads(pickle.dumps(UNSTATED)) is UNSTATED
