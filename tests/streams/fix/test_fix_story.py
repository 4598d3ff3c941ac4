"""One story, told in JSON Lines and in FIX."""

import json

import pytest
from fix_writer import drop_copy, market_data, order_log

import ruletrace
from bundled_words import read_events
from ruletrace.price import parse_price
from ruletrace.streams import fix
from ruletrace.streams.problems import Problems

LOW, HIGH = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": LOW, "side": "buy", "ratio": 1}, {"symbol": HIGH, "side": "sell", "ratio": 1}]


def order(time, id, side, qty, price, **more):
    where = {} if "legs" in more else {"symbol": LOW}
    return {"time": time, "type": "order", "id": id, "side": side, "qty": qty, "price": price, **where, **more}


def quote(symbol, bid, ask):
    sides = {"bid": bid, "bid_qty": 20, "ask": ask, "ask_qty": 20}
    return {"time": "09:30:00", "type": "quote", "id": f"q-{bid}", "symbol": symbol, "mpid": "MM", **sides}


OPENING = [
    {"type": "day", "venue": "american-options", "date": "2026-03-02"},
    {"time": "09:30:00", "type": "away", "symbol": LOW, "bid": "2.00", "ask": "2.20"},
    {"time": "09:30:00", "type": "away", "symbol": HIGH, "bid": "1.00", "ask": "1.10"},
    {"time": "09:30:00", "type": "state", "symbol": "XYZ", "state": "open"},
    quote(LOW, "2.00", "2.20"),
    quote(HIGH, "1.00", "1.10"),
]
STORY = [
    *OPENING,
    order("09:31:00.000000001", "A", "buy", 10, "2.05", mpid="AAAA", capacity="customer"),
    order("09:31:01", "B", "sell", 4, "2.05", mpid="BBBB"),
    {"time": "09:31:02", "type": "replace", "id": "A", "new_id": "A2", "qty": 8, "price": "2.10"},
    order("09:31:03", "C", "sell", 9, "2.10", tif="ioc"),
    {"time": "09:31:04", "type": "cancel", "id": "A2"},
    order("09:32:00", "D", "sell", 10, "1.10", legs=SPREAD, mpid="AAAA"),
    order("09:32:01", "E", "buy", 3, "1.10", legs=SPREAD, mpid="BBBB"),
    {"time": "09:32:02", "type": "replace", "id": "D", "new_id": "D2", "qty": 5, "price": "1.05"},
    order("09:32:03", "F", "buy", 4, "1.05", legs=SPREAD, flags=["complex_only"]),
    {"time": "09:32:04", "type": "cancel", "id": "D2"},
    {"time": "09:33:00", "type": "away", "symbol": LOW, "bid": "2.00", "ask": "2.25"},
    order("09:33:01", "G", "buy", 0, "2.05"),
    {"time": "09:34:00", "type": "cross", "id": "H", "contra_id": "I", "legs": SPREAD, "side": "buy", "qty": 1000}
    | {"price": "1.05", "mpid": "AAAA"},
]
TRADES = [
    *[(id, 4, "2.05") for id in ("A", "B")],
    *[(id, 8, "2.10") for id in ("A2", "C")],
    *[(id, 3, "1.10") for id in ("D", "E")],
    *[(id, 4, "1.05") for id in ("D2", "F")],
    *[(id, 1000, "1.05") for id in ("H", "I")],
]


@pytest.fixture(scope="module")
def rulebook():
    return ruletrace.load_rulebook()


@pytest.fixture
def run(rulebook, tmp_path):
    def events_and_decisions(*texts):
        paths = [tmp_path / f"file{number}" for number in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text if isinstance(text, str) else "\n".join(map(json.dumps, text)))
        return list(read_events(paths)), list(ruletrace.run(rulebook, *paths))

    return events_and_decisions


def trades(decisions):
    """In legs, which are the same however an order was written."""
    return [
        (
            one.time,
            one.order,
            one.match,
            one.rule,
            sorted((x.symbol, x.side, x.qty, x.price) for x in one.legs or [one]),
        )
        for one in decisions
        if one.type == "fill"
    ]


@pytest.mark.parametrize("flip_sells", [False, True])
def test_the_story_gives_the_same_trades(run, flip_sells):
    events, decisions = run(STORY)
    assert sorted((one.order, one.qty, one.price) for one in decisions if one.type == "fill") == sorted(TRADES)
    log = order_log(events, decisions, "|", flip_sells)
    assert "|11=A2|41=A|38=12|" in log
    _, again = run(market_data(events), log)
    assert trades(again) == trades(decisions)
    assert [(one.type, one.order, one.qty) for one in again] == [(one.type, one.order, one.qty) for one in decisions]


def test_the_drop_copy_tells_each_decision_once(run):
    events, decisions = run(STORY)
    problems = Problems()
    seen = list(fix.read_drop_copy(enumerate(drop_copy(events, decisions).splitlines(), 1), "copy", problems))
    assert not problems.warnings
    assert [(one.type, one.order, one.request) for one in seen if one.type != "fill"] == [
        (one.type, one.order, one.request) for one in decisions if one.type in ("accept", "reject", "cancel", "replace")
    ]
    assert [(one.order, one.qty) for one in seen if one.type in ("replace", "cancel")] == [
        ("A", 8),
        ("C", 1),
        ("D", 5),
        ("D2", 1),
    ]
    assert [(x.order, x.match, x.one_leg, x.symbol, x.side, x.qty, x.price) for x in seen if x.type == "fill"] == [
        (one.order, one.match, bool(one.legs), part.symbol, part.side, part.qty, parse_price(part.price))
        for one in decisions
        if one.type == "fill"
        for part in one.legs or [one]
    ]


@pytest.mark.parametrize(
    ("totals", "answers"),
    [([12], [("replace", 8)]), ([5, 7], [("replace", 1), ("replace", 3)]), ([4, 3], [("reject", 0), ("reject", 0)])],
)
def test_a_total_counts_what_has_filled(run, totals, answers):
    replaces = [{"time": "09:31:02", "type": "replace", "id": "A", "total_qty": total} for total in totals]
    _, decisions = run([*STORY[: len(OPENING) + 2], *replaces])
    assert [(one.type, one.qty) for one in decisions if "replace" in (one.type, one.request)] == answers


def test_a_replace_gives_its_size_one_way(run):
    with pytest.raises(ruletrace.RuletraceError, match="not both"):
        run([*OPENING, {"time": "09:31:02", "type": "replace", "id": "A", "qty": 1, "total_qty": 2}])
