"""Each observed file is written from the rule's text, with one fault put in."""

import json

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.location import bundled_root

LOW, HIGH = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": LOW, "side": "buy", "ratio": 1}, {"symbol": HIGH, "side": "sell", "ratio": 1}]
OPTIONS = [
    {"type": "day", "venue": "american-options", "date": "2026-03-02"},
    {"time": "09:30:00", "type": "state", "symbol": "XYZ", "state": "open"},
    {"time": "09:30:00", "type": "away", "symbol": LOW, "bid": "2.00", "ask": "2.20"},
    {"time": "09:30:00", "type": "away", "symbol": HIGH, "bid": "1.00", "ask": "1.10"},
]
STOCK = [OPTIONS[0] | {"venue": "american-equities"}, OPTIONS[1]]


def at(second):
    return f"10:00:{second:09.6f}"


def order(second, id, side, qty, price, **more):
    what = {} if "legs" in more else {"symbol": "XYZ"}
    return {"time": at(second), "type": "order", "id": id, "side": side, "qty": qty, "price": price, **what, **more}


def seen(second, type, id, qty=None, price=None, **more):
    given = {"time": at(second), "type": type, "order": id, "qty": qty, "price": price, **more}
    return {name: value for name, value in given.items() if value is not None}


def trade(second, one, other, qty, price, **more):
    return [seen(second, "fill", id, qty, price, **more) for id in (one, other)]


def legs(low, high):
    return [{"symbol": LOW, "qty": 10, "price": low}, {"symbol": HIGH, "qty": 10, "price": high}]


@pytest.fixture
def cli(tmp_path):
    def invoke(events, observed, *options):
        for name, records in (("events", events), ("observed", observed)):
            (tmp_path / name).write_text("".join(json.dumps(record) + "\n" for record in records))
        words = ["audit", str(tmp_path / "events"), "--observed", str(tmp_path / "observed"), *options]
        return CliRunner().invoke(main, words, catch_exceptions=False)

    return invoke


@pytest.fixture
def audit(cli):
    def departures(events, observed, *options):
        result = cli(events, observed, "--format", "json", *options)
        found = json.loads(result.stdout)["departures"]
        assert result.exit_code == bool(found)
        return found

    return departures


def brief(departures):
    return [(departure["kind"], departure["order"], departure["rule"]) for departure in departures]


# A and B wait at one price, so A goes first.
QUEUE = [
    *STOCK,
    order(0, "A", "sell", 100, "10.00"),
    order(1, "B", "sell", 100, "10.00"),
    order(2, "X", "buy", 100, "10.00"),
    order(3, "Y", "buy", 100, "10.00"),
]
LAWFUL = trade(2, "X", "A", 100, "10.00") + trade(3, "Y", "B", 100, "10.00")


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


AUCTION = [
    *OPTIONS,
    order(0, "C", "buy", 10, "1.15", legs=SPREAD, flags=["coa"]),
    order(0.05, "R", "sell", 10, "1.12", legs=SPREAD, tif="gtx"),
]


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
    text = cli(AUCTION, trade(0.1, "C", "R", 10, "1.15")).stdout
    assert "Wrong price for order C, 980NYP(f)(4)(A)" in text
    assert "at 1.12" in text and "traded 10 at 1.15" in text
    assert f"Market in {LOW}: no bid to no offer here, 2.00 to 2.20 away." in text
    assert "Rests on our reading" in text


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
    assert "--tolerance" not in cli(events, trade(2.5, "X", "A", 100, "10.00")).stdout
    assert "--tolerance" not in cli(QUEUE, LAWFUL).stdout
    assert cli(events, trade(2, "X", "A", 100, "10.00"), "--tolerance", "1s").exit_code == 0
