"""What a picture shows. The prices are worked out from the legs, as each rule defines its market."""

import shutil
from pathlib import Path

import pytest
from drawn import HIGH, HOSTILE, LEGS, LOW, OPEN, REVERSED, Drawn, order, quote, stream
from markupsafe import Markup

from bundled_words import read_events
from ruletrace.cli.options import load_edition
from ruletrace.engine.engine import Engine
from ruletrace.report.html_blocks import as_html
from ruletrace.report.pictures import picture
from ruletrace.report.pictures.key_decision import Moments
from ruletrace.review.document import Heading, Line, Listing, Span, Table
from ruletrace.review.rulebook_check import check_rulebook

ROOT = Path(__file__).parents[3]
AUCTION = order("C", "1.15", flags=["coa"])
LEGACY = {"type": "class", "symbol": "XYZ", "platform": "legacy"}


@pytest.fixture
def draw(tmp_path):
    def drawn(*events, venue="american-options", before=(), **options):
        (tmp_path / "day.jsonl").write_text(stream(*events, venue=venue))
        read, edition = list(read_events([str(tmp_path / "day.jsonl")])), load_edition(ROOT, before)
        arguments = read, list(Engine(edition).run(read)), edition
        html = picture(*arguments, **options)
        assert html == picture(*arguments, **options)
        return Drawn(html)

    return drawn


def away(bid, ask, symbol="XYZ"):
    return {"type": "away", "symbol": symbol, "bid": bid, "ask": ask}


def test_the_market_that_ended_an_auction_is_drawn_though_the_trade_used_it_up(draw):
    # 2.15 less 1.00 is the auction's price, and buying all ten puts the offer back.
    drawn = draw(*LEGS, AUCTION, order("leg", "2.15", "sell", symbol=LOW))
    assert drawn.lines("m0") == [["0.90"], ["1.20", "1.15", "1.20"]]
    assert drawn.signs("buy") == drawn.signs("trades") == ["1.15"]
    assert drawn.texts("text[@class='turn']") == ["auction ends early"]
    assert "under 980NYP(f)(3)(D). The market then: DBBO 0.90 to 1.15." in drawn.texts("figcaption")[0]
    assert drawn.texts("p[@class='market']") == ["DBBO 0.90 to 1.20", "DBBO 0.90 to 1.15", "DBBO 0.90 to 1.20"]


def test_an_auction_that_runs_out_ends_in_a_step_of_its_own(draw):
    drawn = draw(*LEGS, AUCTION, order("R", "1.10", "sell", 4, tif="gtx"), {"type": "clock", "time": "10:00:05"})
    assert drawn.texts("time")[-1] == "10:00:00.103"
    assert drawn.signs("trades") == ["1.10"]
    assert drawn.texts("text[@class='size']") == ["4"]


@pytest.mark.parametrize("before", [(), ("coa-priority",), ("pillar-complex-orders",)])
def test_the_legacy_market_is_the_legs_here_alone(draw, before):
    drawn = draw(LEGACY, *LEGS, away("2.05", "2.15", LOW), AUCTION, before=before)
    assert drawn.lines("m0") == [["0.90"], ["1.20"]]
    assert drawn.texts("p[@class='market']") == ["Complex BBO 0.90 to 1.20"]


def test_a_legacy_opening_adds_the_market_that_prices_it(draw):
    drawn = draw(LEGACY, *LEGS[1:], away("2.05", "2.15", LOW), order("B", "1.10"), order("S", "1.00", "sell"), OPEN)
    assert "Complex BBO 0.90 to 1.20; Complex NBBO 0.95 to 1.15" in drawn.texts("figcaption")[0]
    assert drawn.signs("trades") == ["1.05"]


def test_prices_are_in_the_terms_of_the_auctioned_order(draw):
    drawn = draw(*LEGS, order("C", "-0.95", legs=REVERSED, flags=["coa"]), order("R", "1.00", tif="gtx"))
    assert drawn.lines("m0") == [["-1.20"], ["-0.90"]]
    assert (drawn.signs("buy"), drawn.signs("sell"), drawn.signs("trades")) == (["-0.95"], ["-1.00"], ["-1.00"])
    assert "Order R: buy 10 Jun 50/55 call spread at 1.00 (broker-dealer, GTX)" in drawn.texts("p")


def test_a_missing_price_is_a_gap(draw):
    drawn = draw(LEGACY, *LEGS, order("B", "1.00"), quote(LOW, "2.00", None), quote(LOW, "2.00", "2.30"), order="B")
    assert drawn.lines("m0") == [["0.90"], ["1.20"], ["1.30"]]
    assert "Complex BBO 0.90 bid, no offer" in drawn.texts("p")
    assert "0.00" not in drawn.rows.values()


@pytest.mark.parametrize("before", [(), ("quote-instability",)])
def test_a_peg_follows_the_bid_and_trades_at_the_midpoint(draw, before):
    peg = order("P", "10.20", qty=100, symbol="XYZ", flags=["discretionary_peg"])
    seller = order("S", "10.04", "sell", 100, symbol="XYZ", tif="ioc")
    events = OPEN, away("10.00", "10.04"), peg, away("10.02", "10.06"), seller
    drawn = draw(*events, venue="american-equities", before=before)
    assert drawn.lines("buy") == [["10.20", "10.00", "10.02"]]
    assert drawn.lines("mid") == [["10.02", "10.04"]]
    assert drawn.signs("trades") == ["10.04"]


def test_with_no_chart_in_the_rulebook_the_away_and_own_prices_are_drawn(draw):
    drawn = draw(*LEGS, away("2.05", "2.15", LOW), order("B", "2.10", symbol=LOW), order="B")
    assert drawn.lines("m0") == [["2.05"], ["2.15"]]
    assert drawn.lines("m1") == [["2.00", "2.10"], ["2.20"]]


def test_a_plain_rejection_is_a_timeline_whose_paragraph_is_linked(draw):
    drawn = draw(*LEGS, order("T", "2.40"), link=lambda cite: Markup('<a href="#">{}</a>').format(cite))
    assert drawn.texts("svg") == []
    assert drawn.texts("p[@class='turn']/cite/a") == ["980NYP(g)(2)(A)(i)"]


def test_the_paragraph_in_hand_is_pointed_out(draw):
    assert draw(*LEGS, AUCTION, focus=Moments("980NYP(f)(1)", [{5}])).texts("text[@class='turn']") == ["auction starts"]


def test_a_near_miss_is_pointed_out_and_not_the_start_of_its_auction(draw):
    near_miss, later = order("N", "2.16", "sell", symbol=LOW), order("L", "1.90", symbol=LOW)
    drawn = draw(*LEGS, AUCTION, near_miss, later, focus=Moments("980NYP(f)(3)(D)", [{6}]))
    assert drawn.texts("p[@class='turn']/b") == ["N"]


def test_a_long_life_is_cut_to_the_order_and_its_book(draw):
    moves = [quote(LOW, "2.00", f"2.2{1 + n % 2}") for n in range(200)]
    elsewhere = order("other", "0.50", symbol="XYZ260618P00050000")
    ending = order("S", "1.00", "sell"), *moves, {"type": "cancel", "id": "B"}
    drawn = draw(*LEGS, order("B", "1.00"), *moves, elsewhere, *ending, order="B")
    steps, (cut, after_it_ended) = drawn.texts("li"), drawn.texts("p[@class='cut']")
    assert len(steps) == 14
    assert not any("other" in step for step in steps)
    assert int(cut.split()[0]) + sum("Quote q50" in step for step in steps[2:]) == 200
    assert after_it_ended == "200 steps in this book left out"
    assert "B bought 10" in steps[-2]
    assert "cancel refused" in steps[-1]
    assert drawn.lines("buy own") == [["1.00"], ["1.00"]]


def test_an_order_is_followed_under_its_new_id(draw):
    change = {"type": "replace", "id": "B", "price": "1.02", "new_id": "B2"}
    drawn = draw(*LEGS, order("B", "1.00"), change, quote(HIGH, "1.00", "1.05"), order="B2")
    assert drawn.signs("buy") == ["1.00", "1.02"]
    assert drawn.lines("m0")[0] == ["0.90", "0.95"]


def test_hostile_text_stays_text(draw):
    drawn = draw(*LEGS, AUCTION | {"id": HOSTILE, "mpid": HOSTILE}, link=lambda cite: f"<script>{cite}")
    assert drawn.texts("script") == []
    assert HOSTILE in drawn.texts("figcaption")[0]


def test_blocks_keep_their_marks_and_escape_their_text():
    line = Line(["a <", Span("deleted", " <b>"), Span("added", " c\u202e"), Span("code", " x & y")])
    assert as_html([line]) == r"<p>a &lt; <del>&lt;b&gt;</del> <ins>c\u202e</ins> <code>x &amp; y</code></p>"
    blocks = [Heading(HOSTILE), Listing([f"+ {HOSTILE}", "- old"]), Table([HOSTILE, "N"], [[HOSTILE, "1"]], ["N"])]
    drawn = Drawn(f"<div>{as_html(blocks)}</div>")
    assert drawn.texts("h2") + drawn.texts("th")[:1] + drawn.texts("td")[:1] == [HOSTILE] * 3
    assert drawn.texts("ins") + drawn.texts("del") == [f"+ {HOSTILE}", "- old"]
    assert drawn.texts("td[@class='amount']") == ["1"]


def test_check_refuses_a_chart_of_terms_that_are_not_defined(tmp_path):
    shutil.copytree(ROOT / "interpreter" / "ruletrace" / "starter", tmp_path, dirs_exist_ok=True)
    (rule,) = tmp_path.glob("rules/*/2")
    clause = "  - {cite: 2(z), kind: narrative, summary: A market., chart: {name: BBO, bid: no_bid, offer: no_offer}}"
    (rule / "z.yaml").write_text(f"format: 1\nclauses:\n{clause}\n")
    errors = check_rulebook(tmp_path).errors
    assert sorted((error.message, error.place.line) for error in errors) == [
        (f"no clause defines `{term}` as a price of a strategy or series", 3) for term in ("no_bid", "no_offer")
    ]
