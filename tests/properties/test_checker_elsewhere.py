"""The properties of series openings, ranking, price checks and pegs can fail too."""

import pytest
from busy_streams import write
from tampering import both, broken, decisions, each, event, without

from bundled_words import read_events
from checker.report import Property
from checker.transcript import transcribe
from ruletrace.engine.engine import Engine
from ruletrace.price import CENT, parse_price

CALL, PUT = "XYZ260618C00050000", "XYZ260618P00050000"


def order(id, symbol, side, price, **terms):
    return {"type": "order", "id": id, "symbol": symbol, "side": side, "qty": 100, "price": price, **terms}


def quote(symbol, bid, ask):
    return {"type": "quote", "id": "Q", "symbol": symbol, "bid": bid, "bid_qty": 10, "ask": ask, "ask_qty": 10}


OPENING = {
    "class": {"type": "class", "symbol": "XYZ"},
    "maker": quote(CALL, "2.00", "2.20"),
    "stock quote": {"type": "underlying_quote", "symbol": "XYZ", "bid": "52.00", "ask": "52.10"},
    "stock trade": {"type": "underlying_trade", "symbol": "XYZ", "price": "52.10", "qty": 1},
}
# A and C would lock the away offer. C buys what S offers here, and A is routed.
CROSSED = {
    "class": {"type": "class", "symbol": "XYZ", "market_makers": 0},
    "away": {"type": "away", "symbol": CALL, "bid": "2.00", "ask": "2.20"},
    "offer": order("S", CALL, "sell", "2.10"),
    "firm": order("A", CALL, "buy", "2.20", capacity="firm"),
    "customer": order("C", CALL, "buy", "2.20", capacity="customer"),
}
DECLARED = CROSSED | {"open": {"type": "state", "symbol": "XYZ", "state": "open"}}
AUCTIONED = CROSSED | {name: OPENING[name] for name in ("stock quote", "stock trade")}
SWAPPED = both(event("firm", capacity="customer"), event("customer", capacity="professional"))
# A call bid fails from 52.50. A call offer fails up to 1.80: its Intrinsic Value of 2.00, less a tenth of the NBB.
CHECKS = {
    "class": {"type": "class", "symbol": "XYZ", "mpv": "all_penny"},
    "stock trade": {"type": "underlying_trade", "symbol": "XYZ", "price": "52.00", "qty": 100},
    "away": {"type": "away", "symbol": CALL, "bid": "2.00"},
    "early": order("E", CALL, "buy", "1.00"),
    "open": {"type": "state", "symbol": "XYZ", "state": "open"},
    "cheap offer": order("A", CALL, "sell", "1.80"),
    "dear bid": order("B", CALL, "buy", "52.50"),
    "put bid": order("C", PUT, "buy", "49.99"),
    "quote": quote(PUT, "50.00", None) | {"ask_qty": 0},
}
# With one bid against nine offers, unchanged for a millisecond, the factor is 0.48.
THIN_BID = {"type": "away", "symbol": "XYZ", "bid": "10.10", "ask": "10.14", "bid_count": 1, "ask_count": 9}
PEGS = {
    "class": {"type": "class", "symbol": "XYZ", "median_spread": "0.04"},
    "open": {"type": "state", "symbol": "XYZ", "state": "open"},
    "away": THIN_BID,
    "peg": order("D", "XYZ", "buy", "10.20", qty=500, flags=["discretionary_peg"]),
    "too dear": order("S", "XYZ", "sell", "10.13", tif="ioc"),
    "away again": THIN_BID | {"time": "10:00:00.001"},
    "taker": order("T", "XYZ", "sell", "10.12", tif="ioc", time="10:00:00.010999"),
}
STORIES = {
    "opening": ("american-options", OPENING, ()),
    "rotation": ("american-options", OPENING, ("rotational-quote",)),
    "declared": ("american-options", DECLARED, ()),
    "auctioned": ("american-options", AUCTIONED, ()),
    "by time": ("arca-options", DECLARED, ()),
    "checks": ("arca-options", CHECKS, ()),
    "last sale": ("arca-options", CHECKS, ("any-size-trade",)),
    "pegs": ("american-equities", PEGS, ()),
    "crumbling": ("american-equities", PEGS, ("quote-instability",)),
}


def prices(name, **dollars):
    return event(name, **{field: parse_price(price) for field, price in dollars.items()})


def later(name, nanoseconds):
    return lambda steps: event(name, time=steps[name][0].time + nanoseconds)(steps)


def untouched(steps):
    pass


ODD_LOT = event("stock trade", last_sale_eligible=False)

TAMPERED = [
    (Property.TRIGGER, "opening", prices("stock trade", price="52.11")),
    (Property.TRIGGER, "opening", event("stock trade", primary=False)),
    (Property.TRIGGER, "opening", event("stock quote", ask=None)),
    (Property.TRIGGER, "opening", later("stock quote", -(1800 * 10**9 + 1))),
    (Property.TRIGGER, "opening", event("class", fields={"flex": True})),
    (Property.TRIGGER, "opening", decisions("stock trade", lambda found: found + found[-1:])),
    (Property.APPLIES, "opening", each("stock trade", "open", basis=("964NY",))),
    (Property.APPLIES, "checks", event("class", fields={"platform": "legacy"})),
    (Property.OPENING_MESSAGE, "opening", without("stock trade", "publish")),
    (Property.OPENING_MESSAGE, "opening", each("stock trade", "publish", message="rotational_quote")),
    (Property.OPENING_MESSAGE, "rotation", without("stock trade", "publish")),
    (Property.OPENING_MESSAGE, "rotation", each("end", "open", time="2026-03-02T10:00:00.001999999-05:00")),
    (Property.ROUTED, "declared", without("open", "route")),
    (Property.ROUTED, "auctioned", without("stock trade", "route")),
    (Property.ROUTED, "by time", without("open", "route")),
    (Property.CUSTOMER_FIRST, "declared", SWAPPED),
    (Property.CUSTOMER_FIRST, "declared", both(SWAPPED, event("class", fields={"platform": "legacy"}))),
    (Property.CUSTOMER_FIRST, "auctioned", SWAPPED),
    (Property.PRICE_CHECK, "checks", prices("cheap offer", price="1.81")),
    (Property.PRICE_CHECK, "checks", event("cheap offer", flags=frozenset({"iso"}))),
    (Property.PRICE_CHECK, "checks", prices("dear bid", price="52.49")),
    (Property.PRICE_CHECK, "checks", prices("put bid", price="50.00")),
    (Property.PRICE_CHECK, "checks", prices("quote", bid="49.99")),
    (Property.PRICE_CHECK, "checks", without("quote", "reject")),
    (Property.PRICE_CHECK, "checks", prices("early", price="52.50")),
    (Property.PRICE_CHECK, "checks", event("class", fields={"index": True})),
    (Property.PRICE_CHECK, "last sale", ODD_LOT),
    (Property.PEG_MIDPOINT, "pegs", prices("away again", ask="10.13")),
    (Property.PEG_WAITS, "pegs", prices("away again", bid="10.12", ask="10.12")),
    (Property.PEG_RESTS, "pegs", each("peg", "rest", price="10.12")),
    (Property.PEG_RESTS, "pegs", event("away", ask=None)),
    (Property.PEG_REACHES, "pegs", prices("too dear", price="10.12")),
    (Property.PEG_REACHES, "crumbling", later("away again", -1)),
    (Property.PEG_REACHES, "crumbling", event("class", fields={"median_spread": 3 * CENT})),
    (Property.PEG_REACHES, "crumbling", both(event("away", ask_count=2), event("away again", ask_count=2))),
    (Property.PEG_REACHES, "crumbling", each("taker", "cancel", time="2026-03-02T10:00:00.011000000-05:00")),
    (Property.PEG_RESTRICTED, "pegs judged as crumbling", untouched),
]


@pytest.fixture
def judge(edition, stream_file):
    """What breaks when a story is tampered with. "A judged as B" holds the run of A to the version of B."""

    def judge(story, tamper):
        told, _, judged = story.partition(" judged as ")
        venue, events, before = STORIES[told]
        day = {"type": "day", "venue": venue, "date": "2026-03-02"}
        write(stream_file, [day, *({"time": "10:00:00"} | each for each in events.values())])
        run = transcribe(Engine(edition(*before)), read_events([stream_file]))
        steps = dict(zip(["day", *events, "end"], run, strict=True))
        tamper(steps)
        return broken(edition(*STORIES[judged or told][2]), steps)

    return judge


@pytest.mark.parametrize("story", STORIES)
def test_the_story_is_sound(judge, story):
    assert judge(story, untouched) == set()


@pytest.mark.parametrize(("property", "story", "tamper"), TAMPERED, ids=[row[0].name for row in TAMPERED])
def test_tampering_is_caught(judge, property, story, tamper):
    assert property in judge(story, tamper)


def test_a_trade_of_any_size_counts_after_the_filing(judge):
    assert judge("checks", ODD_LOT) == set()
