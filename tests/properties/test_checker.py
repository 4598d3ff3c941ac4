"""Each property can fail: a sound run is tampered with, and the checker must name what broke."""

import shutil
from pathlib import Path

import pytest
from busy_streams import write
from msgspec.structs import replace
from tampering import both, broken, decisions, each, event, without
from test_checker_elsewhere import TAMPERED as TAMPERED_ELSEWHERE

import properties
from bundled_words import read_events
from checker.report import Property
from checker.transcript import transcribe
from ruletrace.engine.engine import Engine
from ruletrace.price import parse_price

ROOT = Path(__file__).parents[2]
NEAR, FAR = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": NEAR, "side": "buy", "ratio": 1}, {"symbol": FAR, "side": "sell", "ratio": 1}]


def order(id, side, qty, price, **terms):
    terms = terms if "symbol" in terms else terms | {"legs": SPREAD}
    return {"type": "order", "id": id, "side": side, "qty": qty, "price": price, **terms}


# The spread is 0.90 to 1.20 in the legs.
STORY = {
    "class": {"type": "class", "symbol": "XYZ", "platform": "pillar"},
    "near away": {"type": "away", "symbol": NEAR, "bid": "2.00", "ask": "2.20"},
    "far away": {"type": "away", "symbol": FAR, "bid": "1.00", "ask": "1.10"},
    "open": {"type": "state", "symbol": "XYZ", "state": "open"},
    "near": {"type": "quote", "id": "N", "symbol": NEAR, "bid": "2.00", "bid_qty": 20, "ask": "2.20", "ask_qty": 20},
    "far": {"type": "quote", "id": "F", "symbol": FAR, "bid": "1.00", "bid_qty": 20, "ask": "1.10", "ask_qty": 20},
    "rests": order("A", "buy", 10, "1.05"),
    "meets": order("B", "sell", 4, "1.05"),
    "shrinks": {"type": "replace", "id": "A", "qty": 5},
    "legs": order("C", "buy", 2, "1.20"),
    "single": order("D", "buy", 3, "2.20", symbol=NEAR),
    "auctioned": order("E", "buy", 5, "1.10", flags=["coa"]),
    "responds": order("G", "sell", 5, "1.08", tif="gtx"),
    "waits": {"type": "clock", "time": "10:00:01"},
    "close": {"type": "close", "time": "16:00:00"},
}


@pytest.fixture
def steps(current, stream_file):
    """The story's steps by name. The one timer in it is `auction ends`."""
    day = {"type": "day", "venue": "american-options", "date": "2026-03-02"}
    write(stream_file, [day, *({"time": "10:00:00"} | event for event in STORY.values())])
    names = ["day", *list(STORY)[:-2], "auction ends", "waits", "close", "end"]
    return dict(zip(names, transcribe(Engine(current), read_events([stream_file])), strict=True))


def legs(name, near, far, qty=4):
    def change(fill):
        first, second = fill.legs
        return replace(fill, legs=(replace(first, price=near, qty=qty), replace(second, price=far)))

    return decisions(name, lambda found: [change(d) if d.type == "fill" else d for d in found])


PAST_THE_ALLOWANCE = event("near away", ask=parse_price("2.09"))

TAMPERED = [
    (Property.ANSWERED, without("rests", "accept")),
    (Property.ANSWERED, decisions("rests", lambda found: found[:1] + found)),
    (Property.ANSWERED, each("shrinks", "replace", new_id="N")),
    (Property.ORDER_QUANTITY, each("rests", "rest", qty=11)),
    (Property.ORDER_QUANTITY, each("meets", "fill", leaves=1)),
    (Property.ORDER_QUANTITY, each("single", "fill", qty=4, leaves=-1)),
    (Property.ORDER_QUANTITY, each("close", "cancel", qty=1)),
    (Property.ORDER_QUANTITY, each("shrinks", "replace", qty=10)),
    (Property.ORDER_QUANTITY, decisions("close", lambda found: found + found)),
    (Property.MATCH_QUANTITY, decisions("legs", lambda found: found[:-1])),
    (Property.MATCH_LABEL, each("legs", "fill", match="XYZ-1")),
    (Property.LIMIT, event("legs", price=parse_price("1.19"))),
    (Property.LIMIT, event("meets", price=parse_price("1.06"))),
    (Property.RATIO, legs("meets", "2.10", "1.05", qty=8)),
    (Property.NET_PRICE, legs("meets", "2.11", "1.05")),
    (Property.LEG_PRICE, legs("meets", "2.105", "1.055")),
    (Property.LEG_PRICE, legs("meets", "1.05", "0.00")),
    (Property.EXCHANGE_BBO, legs("meets", "2.16", "1.11")),
    (Property.EXCHANGE_BBO, legs("meets", "2.04", "0.99")),
    (Property.ALLOWANCE, PAST_THE_ALLOWANCE),
    (Property.TRADE_THROUGH, event("near away", ask=parse_price("2.19"))),
    (Property.SERIES_OPEN, event("open", state="halted")),
    (Property.SERIES_OPEN, event("open", symbol=NEAR)),
    (Property.NEVER_RESTS, event("rests", tif="ioc")),
    (Property.NEVER_RESTS, event("rests", tif="gtx")),
    (Property.PLACED, without("rests", "rest")),
    (Property.WHOLE, event("rests", flags=frozenset({"aon"}))),
    (Property.WHOLE, event("rests", tif="fok")),
    (Property.AUCTION, without("auctioned", "auction_start")),
    (Property.AUCTION, without("auction ends", "auction_end")),
    (Property.AUCTION, decisions("auction ends", lambda found: found[:1] + found)),
    (Property.AUCTION, decisions("auction ends", lambda found: found[1:] + found[:1])),
    (Property.AUCTION, lambda steps: [steps.pop(name) for name in ("auction ends", "close")]),
    (Property.EXPIRY, decisions("close", lambda found: found[1:])),
    (Property.LEGGING, event("rests", price=parse_price("1.20"))),
    (Property.TIME, each("legs", "fill", time="2026-03-02T09:59:59.999999999-05:00")),
    (Property.CITATION, each("legs", "fill", rule="980NYP(z)")),
    (Property.CITATION, each("legs", "fill", basis=("980NYP(z)",))),
]


def test_the_story_is_sound(current, steps):
    assert broken(current, steps) == set()


@pytest.mark.parametrize(("property", "tamper"), TAMPERED, ids=[property.name for property, _ in TAMPERED])
def test_tampering_is_caught(current, steps, property, tamper):
    tamper(steps)
    assert property in broken(current, steps)


def test_every_property_is_shown_to_fail():
    assert {row[0] for row in TAMPERED + TAMPERED_ELSEWHERE} == set(Property)


@pytest.mark.parametrize(
    ("property", "tamper"),
    [
        (Property.ALLOWANCE, event("near away", ask=parse_price("2.10"))),
        (Property.ALLOWANCE, both(PAST_THE_ALLOWANCE, event("class", fields={"platform": "legacy"}))),
        (Property.TRADE_THROUGH, both(PAST_THE_ALLOWANCE, event("single", flags=frozenset({"iso"})))),
        (Property.LEGGING, event("rests", price=parse_price("1.20"), flags=frozenset({"complex_only"}))),
        (Property.EXPIRY, both(event("rests", tif="gtc"), decisions("close", lambda found: found[:-1]))),
    ],
    ids=["exactly at the allowance", "a legacy class", "an ISO", "Complex Only", "GTC"],
)
def test_the_exceptions_are_not_breaches(current, steps, property, tamper):
    tamper(steps)
    assert property not in broken(current, steps)


def test_the_command_names_a_breach_and_its_line(tmp_path, capsys):
    shutil.copytree(ROOT / "rules", tmp_path / "rules")
    clause = tmp_path / "rules/american-options/900.3NYP/orders.yaml"
    clause.write_text(clause.read_text().replace("if order is not gtc", "if order is gtc"))
    day = {"type": "day", "venue": "american-options", "date": "2026-03-02"}
    events = write(tmp_path / "day.jsonl", [day, {"time": "09:00:00"} | STORY["rests"], STORY["close"]])
    assert properties.main([str(events)]) == 0
    assert properties.main([str(events), "--rulebook", str(tmp_path)]) == 1
    assert f"day.jsonl:3: order A breaks `{Property.EXPIRY}`\nbreaches: 1\n" in capsys.readouterr().out


def test_the_command_refuses_bad_input(stream_file, capsys):
    assert properties.main([str(stream_file), "--before", "no-such-filing"]) == 2
    assert "unknown filing" in capsys.readouterr().err
