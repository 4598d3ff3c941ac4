"""What the gateway does with a log, from the tags to the decisions and the audit."""

import json

import pytest
from click.testing import CliRunner
from fix_writer import framed

from ruletrace.cli.main import main

CALL = "55=XYZ|200=202606|205=18|201=1|202=50"
TAQ = "Time|Exchange|Symbol|Bid_Price|Bid_Size|Offer_Price|Offer_Size\n"


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Message N is sent N seconds after 10:00, by session S1 of MPID AAAA unless it says otherwise."""
    monkeypatch.chdir(tmp_path)

    def call(venue, bodies, *words):
        day = {"type": "day", "venue": venue, "date": "2026-03-02"}
        opening = {"time": "09:30:00", "type": "state", "symbol": "XYZ", "state": "open"}
        (tmp_path / "day.jsonl").write_text(f"{json.dumps(day)}\n{json.dumps(opening)}\n")
        owned = (body if "|49=" in body else f"{body}|49=S1|115=AAAA" for body in bodies)
        log = "".join(framed(f"{body}|52=20260302-15:00:{at:02}") + "\n" for at, body in enumerate(owned))
        (tmp_path / "orders.log").write_text(log)
        return CliRunner().invoke(main, [words[0], "day.jsonl", "orders.log", *words[1:]], catch_exceptions=False)

    return call


def order(id, side=1, what=CALL, more=""):
    return f"35=D|11={id}|{what}|54={side}|38=10|40=2|44=2.10{more}"


def of(result, type):
    return [one["order"] for one in map(json.loads, result.stdout.splitlines()) if one["type"] == type]


RUN = ("run", "--format", "jsonl")
BOOK = [order("A"), order("M", more="|204=3"), order("W", more="|204=4"), order("G", more="|59=1")]
BOOK += [order("B", more="|49=S2|115=AAAA"), order("C", more="|49=S1|115=CCCC")]


@pytest.mark.parametrize("venue", ["american-options", "arca-options"])
@pytest.mark.parametrize(
    ("terms", "cancelled"),
    [
        ("20026=AAAA|20027=3", "AWB"),
        ("20025=S1|20027=1", "AWC"),
        ("20025=S2|20026=AAAA|54=1|55=XYZ", "B"),
        ("20026=AAAA|20027=2", ""),
        ("20026=AAAA|54=2", ""),
        ("20026=AAAA|55=ABC", ""),
    ],
)
def test_a_bulk_cancel_on_options(command, venue, terms, cancelled):
    result = command(venue, [*BOOK, f"35=F|11=K|37=0|{terms}"], *RUN)
    assert (of(result, "cancel"), result.stderr) == (list(cancelled), "")


@pytest.mark.parametrize(
    ("scopes", "cancelled", "blocked"),
    [
        *[([scope], "AMWC", False) for scope in (1, 3)],
        ([2], "AMWGC", False),
        *[([scope], "AMWB", False) for scope in (4, 5, 8)],
        ([9], "AMWB", True),
        ([10], "", True),
        ([10, 11], "", False),
    ],
)
def test_a_bulk_cancel_on_equities(command, scopes, cancelled, blocked):
    log = [*(body.replace(CALL, "55=XYZ") for body in BOOK), *(f"35=F|11=K|37={scope}" for scope in scopes)]
    result = command("american-equities", [*log, order("Z", what="55=XYZ")], *RUN)
    assert (of(result, "cancel"), of(result, "reject")) == (list(cancelled), ["Z"] * blocked)


def test_workers_give_way_to_one_process_only_once_a_bulk_cancel_comes(command):
    log = [order("A", what="55=XYZ"), order("B", what="55=ABC"), "35=F|11=K|37=9", order("C", what="55=DEF")]
    for part, warns in ((log[:2], False), (log, True)):
        alone, shared = (command("american-equities", part, *RUN, *more) for more in ((), ("--workers", "2")))
        assert (shared.stdout, "about every class" in shared.stderr) == (alone.stdout, warns)
    assert (of(shared, "cancel"), of(shared, "reject")) == (["B", "A"], ["C"])


@pytest.mark.parametrize(
    ("first", "second", "cancelled"),
    [("O", "N", "B"), ("N", "O", "A"), ("N", "C", "AB"), ("T", "C", ""), ("C|116=X", "C|116=Y", "")],
)
def test_self_trade_prevention(command, first, second, cancelled):
    result = command("arca-options", [order("A", more=f"|7928={first}"), order("B", 2, more=f"|7928={second}")], *RUN)
    assert (of(result, "cancel"), bool(of(result, "fill"))) == (list(cancelled), not cancelled)


@pytest.mark.parametrize(("sessions", "trades"), list(zip("123456", [0, 1, 0, 1, 1, 1], strict=True)))
def test_only_an_order_for_the_core_session_trades_at_ten(command, sessions, trades):
    log = [order("A", what="55=XYZ", more=f"|386=1|336={sessions}"), order("B", 2, "55=XYZ")]
    assert of(command("american-equities", log, *RUN), "fill") == ["B", "A"] * trades


def test_each_side_of_a_cross_is_told_in_its_own_terms(command, tmp_path):
    def side(id, price, *sides):
        legs = (f"600=XYZ|608=OC|611=20260618|612={at}|623=1|624={s}" for at, s in zip((50, 55), sides, strict=True))
        return f"11={id}|40=2|44={price}|555=2|{'|'.join(legs)}"

    markets = [("XYZ260618C00050000", "2.00", "2.30"), ("XYZ260618C00055000", "0.90", "1.10")]
    rows = ({"time": "09:31:00", "type": "away", "symbol": s, "bid": bid, "ask": ask} for s, bid, ask in markets)
    (tmp_path / "away.jsonl").write_text("".join(json.dumps(row) + "\n" for row in rows))
    cross = f"35=As|49=S1|38=1000|9202=Q|552=2|{side('E', '1.15', 1, 2)}|{side('C', '-1.15', 2, 1)}"
    decisions = map(json.loads, command("american-options", [cross], *RUN, "away.jsonl").stdout.splitlines())
    fills = [(d["order"], d["side"], d["price"], d["legs"][0]["side"]) for d in decisions if d["type"] == "fill"]
    assert fills == [("E", "buy", "1.15", "buy"), ("C", "buy", "-1.15", "sell")]


def test_an_audit_says_what_it_went_without(command, tmp_path):
    def audit(*fills):
        rows = ({"time": "10:00:01", "type": "fill", "order": id, "qty": qty, "price": "2.10"} for id, qty in fills)
        (tmp_path / "fills.jsonl").write_text("".join(json.dumps(row) + "\n" for row in rows))
        log = [order("A", more="|111=5"), order("B", 2)]
        return json.loads(command("arca-options", log, "audit", "--observed", "fills.jsonl", "--format", "json").stdout)

    report = audit(("A", 10), ("B", 10))
    assert report["verdict"] == "No departure. Not checked: 1 FIX instruction"
    assert report["not_modelled"] == [{"tag": "111=5", "orders": 1}]
    (departure,) = audit(("A", 5), ("B", 5))["departures"]
    assert (departure["not_modelled"], "may be no fault" in departure["note"]) == (["111=5"], True)


@pytest.mark.parametrize(
    ("heading", "code", "routed"), [("Exchange", "A", False), ("Exchange", "P", True), ("Market", "A", True)]
)
def test_the_venues_own_quotes_are_no_away_market(command, tmp_path, heading, code, routed):
    (tmp_path / "taq.txt").write_text(TAQ.replace("Exchange", heading) + f"093100000000000|{code}|XYZ B|2|1|2.1|1\n")
    (tmp_path / "open.jsonl").write_text('{"time": "09:30:00", "type": "state", "symbol": "XYZ.B", "state": "open"}\n')
    result = command("american-equities", [order("A", what="55=XYZ|65=B")], *RUN, "taq.txt", "open.jsonl")
    assert (of(result, "route"), "this venue's own" in result.stderr) == (["A"] * routed, not routed)
