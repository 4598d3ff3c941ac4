"""One case for each thing that crosses classes, under the bundled rules."""

import gzip
import json

import pytest
from both_ways import both_ways, generated
from busy_streams import write

from bundled_words import GLOSSARY, read_events
from ruletrace.workers.split import split_stream

ROOTS = ["AAA", "BBB", "CCC"]


def call(root, strike=50):
    return f"{root}260618C000{strike}000"


def day(date="2026-03-02", venue="american-options"):
    events = [{"type": "day", "venue": venue, "date": date}]
    for root in ROOTS:
        for strike, bid, ask in ((50, "2.00", "2.20"), (55, "1.00", "1.20"), (60, "0.40", "0.60")):
            events.append(at(0, "away", symbol=call(root, strike), bid=bid, ask=ask))
            events.append(quote(0, f"Q{root}{strike}", call(root, strike), bid, ask))
        events.append(at(0, "state", symbol=root, state="open"))
    return events


def at(ms, type, **fields):
    return {"time": f"10:00:{ms // 1000:02}.{ms % 1000:03}", "type": type, **fields}


def quote(ms, id, symbol, bid="2.00", ask="2.20"):
    return at(ms, "quote", id=id, symbol=symbol, bid=bid, bid_qty=10, ask=ask, ask_qty=10)


def single(ms, id, root, **fields):
    return at(ms, "order", id=id, symbol=call(root), side="buy", qty=1, price="1.50", **fields)


def spread(ms, id, root, price="1.05", sold=None, **fields):
    legs = [{"symbol": call(root), "side": "buy", "ratio": 1}]
    legs.append({"symbol": sold or call(root, 55), "side": "sell", "ratio": 1})
    return at(ms, "order", id=id, legs=legs, side="buy", qty=1, price=price, **fields)


def auction(ms, root, id=None):
    return spread(ms, id or root, root, flags=["coa"])


@pytest.fixture
def run(pool, tmp_path):
    return lambda *events, **options: both_ways(pool, write(tmp_path / "day.jsonl", [*day(), *events]), **options)


def test_cancels_and_replaces_find_their_class_by_id(run):
    result = run(
        single(1, "A", "AAA"),
        single(1, "B", "BBB"),
        at(2, "replace", id="A", qty=2, new_id="A2"),
        at(3, "cancel", id="B"),
        at(3, "cancel", id="A"),
        at(3, "cancel", id="A2"),
        at(4, "replace", id="never", qty=1),
    )
    assert result.of("cancel", "order") == [("B",), ("A2",)]
    assert result.of("reject", "order", "request") == [("A", "cancel"), ("never", "replace")]
    assert result.warnings == []


def test_a_free_id_is_used_again_in_another_class(run):
    events = [event for ms, root in enumerate(ROOTS) for event in (single(ms, "A", root), at(ms, "cancel", id="A"))]
    result = run(*events)
    assert result.of("accept", "symbol") == [(call(root),) for root in ROOTS]
    assert (len(result.of("cancel")), result.warnings) == (3, [])


@pytest.mark.parametrize(
    "clash",
    [single(2, "A", "BBB"), at(2, "replace", id="B", qty=2, new_id="A"), quote(2, "A", call("BBB"))],
    ids=["order", "new_id", "quote"],
)
def test_an_id_that_is_open_in_another_class_is_refused(run, clash):
    result = run(single(1, "A", "AAA"), single(1, "B", "BBB"), clash, at(3, "cancel", id="A"))
    assert set(result.of("reject", "reason")) == {("its id belongs to an open order",)}
    assert result.warnings == [
        "warning: running on one process, because the id `A` is used in one class while it is open in another"
    ]


def test_a_quote_moves_to_another_class(run):
    result = run(quote(1, "QAAA50", call("BBB")), at(2, "cancel", id="QAAA50"))
    assert result.of("cancel", "symbol") == [(call("BBB"),)] * 2


def test_legs_in_two_classes(run):
    # The refused order names a series of the other class, which then has the state that its class had at that time.
    later = at(3, "order", id="B", symbol=call("BBB", 65), side="buy", qty=1, price="0.10")
    result = run(spread(1, "A", "AAA", sold=call("BBB", 65)), at(2, "state", symbol="BBB", state="halted"), later)
    assert result.of("reject", "order", "reason")[0] == ("A", "its legs are not all in one class")
    assert result.warnings == []


def test_a_set_event_reaches_every_class(run):
    setting = at(2, "set", name="response_interval", value="300ms")
    result = run(auction(1, "AAA"), setting, auction(3, "BBB"), auction(4, "CCC"))
    assert [time[17:23] for (time,) in result.of("auction_end", "time")] == ["00.101", "00.303", "00.304"]
    assert result.warnings == []


@pytest.mark.parametrize("roots", [ROOTS, ROOTS[::-1], ["BBB", "CCC", "AAA"]])
@pytest.mark.parametrize("after", [[single(101, "S", "BBB")], []], ids=["before an event", "at the end"])
def test_timers_of_one_instant_fire_as_they_were_set(run, roots, after):
    result = run(*(auction(1, root) for root in roots), single(100, "R", "AAA"), *after)
    told = [one["order"] for one in result.decisions if one["type"] in ("auction_end", "accept")]
    assert (told[3:], result.warnings) == (["R", *roots, *["S"] * len(after)], [])


def test_the_close_goes_by_class(run):
    result = run(*(single(1, root, root) for root in ROOTS[::-1]), at(2, "close"))
    assert [order for (order,) in result.of("cancel", "order") if order in ROOTS] == ROOTS
    assert result.warnings == []


def test_a_day_with_no_close_ends_with_the_last_auction_of_any_class(run):
    result = run(single(1, "A", "AAA"), auction(5, "CCC"), *day("2026-03-03"))
    assert ("A", "2026-03-02T10:00:00.105-05:00") in result.of("cancel", "order", "time")
    assert result.warnings == []


def test_each_venue_keeps_its_own_ids(run):
    elsewhere = [*day("2026-03-03", "arca-options"), single(1, "A", "BBB", tif="gtc")]
    result = run(single(1, "A", "AAA", tif="gtc"), *elsewhere, *day("2026-03-04"), at(1, "cancel", id="A"))
    assert result.of("cancel", "order", "reason")[-1] == ("A", "the sender cancelled it")
    assert (result.of("reject"), result.warnings) == ([], [])


def early_ends():
    for ms, root in enumerate(ROOTS * 2, 1):
        yield auction(ms, root, f"A{ms}")
        yield spread(ms, f"B{ms}", root, "1.06", mpid="FIRM", tif="ioc")
        yield at(ms, "cancel", id=f"A{ms}")


def test_early_ends_are_counted_across_classes_and_afresh_each_day(run):
    result = run(*early_ends(), *day("2026-03-03"), *early_ends())
    alerts = [(f"B{count}", f"FIRM has ended {count} auctions early today") for count in (4, 5, 6)]
    assert (result.of("alert", "order", "reason"), result.warnings) == (alerts * 2, [])


def test_a_strategy_limit_counts_every_class(run):
    orders = [spread(1, root, root, mpid="FIRM") for root in ROOTS]
    loose = run(*orders, settings={"strategy_limit": "3"})
    assert (loose.of("reject"), loose.warnings) == ([], [])
    tight = run(*orders, settings={"strategy_limit": "2"})
    assert tight.of("reject", "order", "rule") == [("CCC", "980NYP(g)(1)")]
    assert "running on one process" in tight.warnings[0] and "980NYP(g)(1)" in tight.warnings[0]


@pytest.mark.parametrize(
    ("bad", "complaint", "ended"),
    [
        ({"type": "wrong"}, "wrong", 1),
        (single(100, "X", "AAA"), "time runs backwards", 1),
        (at(900, "set", name="no_such_thing", value="1"), "no_such_thing", 1),
        ({"type": "day", "venue": "nowhere", "date": "2026-03-03"}, "unknown venue", 1),
        ({"type": "day", "venue": "american-options", "date": "2026-03-02"}, "has already started", 1),
    ],
)
def test_a_bad_line_leaves_the_same_decisions_and_error(run, bad, complaint, ended):
    result = run(auction(1, "AAA"), auction(50, "BBB"), single(120, "C", "CCC"), bad, single(950, "D", "AAA"))
    assert complaint in result.error
    assert (len(result.of("auction_end")), result.warnings) == (ended, [])


SAVED = {
    "Windows": lambda text: b"\xef\xbb\xbf" + text.replace("\n", "\r\n\r\n").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "a lone return": lambda text: text[:9000].encode() + text[9000:].replace("\n", "\r", 1).encode(),
    "UTF-16": lambda text: text.encode("utf-16"),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_is_read_as_one_process_reads_it(pool, tmp_path, way):
    path = tmp_path / "day.jsonl"
    path.write_bytes(SAVED[way]("".join(json.dumps(event) + "\n" for event in generated(1))))
    unread = read_events([path])
    with split_stream(pool, unread, [str(path)], GLOSSARY, print, 20) as split:
        assert list(split.events()) == list(read_events([path]))
    # The workers parse a plain file, all but the first day.
    assert bool(list(unread)) == (way in ("Windows", "no last newline"))


def test_several_files(pool, tmp_path):
    market = write(tmp_path / "market.jsonl", day())
    orders = write(tmp_path / "orders.jsonl", list(early_ends()))
    result = both_ways(pool, market, orders)
    assert (set(result.of("alert", "file")), result.warnings) == ({("orders.jsonl",)}, [])


def test_a_late_cancel_is_refused_under_the_rule_of_the_class_that_last_had_the_id(run):
    result = run(
        at(1, "class", symbol="BBB", platform="legacy"),
        at(1, "class", symbol="CCC", mpv="all_penny"),
        *(event for root in ROOTS for event in (single(2, root, root, tif="ioc"), at(2, "cancel", id=root))),
        single(3, "BBB", "CCC", tif="ioc"),
        at(4, "replace", id="BBB", qty=2),
        at(4, "cancel", id="never"),
    )
    assert result.of("reject", "order", "rule") == [
        ("AAA", "900.3NYP"),
        ("BBB", "900.3NY"),
        ("CCC", "900.3NYP"),
        ("BBB", "900.3NYP"),
        ("never", "900.3NYP"),
    ]
    assert result.warnings == []


def test_a_halt_of_a_stock_reaches_every_class_on_it(run):
    result = run(
        at(1, "class", symbol="BBB", underlying="AAA"),
        at(2, "underlying_halt", symbol="AAA"),
        *(at(3, "order", id=root, symbol=call(root), side="buy", qty=1, price="2.20") for root in ROOTS),
    )
    assert result.of("fill", "order") == [("CCC",), ("QCCC50",)]
    assert result.warnings == []


def test_orders_whose_series_expired_are_cancelled_as_the_next_day_starts(run):
    orders = [single(1, root, root, tif="gtc") for root in reversed(ROOTS)]
    result = run(*orders, day("2026-06-19", "arca-options")[0], day("2026-06-22")[0])
    assert result.of("cancel", "order", "time")[-3:] == [(root, "2026-06-22T00:00:00.000-04:00") for root in ROOTS]
    assert result.warnings == []
