"""What the interface promises about time, settings and memory, which no paragraph's scenarios show."""

import gc
import json
from pathlib import Path

import pytest

from bundled_words import read_events
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine import events
from ruletrace.engine.books import Order, Strategy
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.language.observer import Observer
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version

NEAR, FAR = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": NEAR, "side": "buy", "ratio": 1}, {"symbol": FAR, "side": "sell", "ratio": 1}]
NEXT_DAY = {"type": "day", "venue": "american-options", "date": "2026-03-03"}


def at(time, type, **fields):
    return {"time": time, "type": type, **fields}


def order(time, id, side, price, **terms):
    return at(time, "order", id=id, side=side, qty=5, price=price, legs=SPREAD, **terms)


# Four lines, so a test's own events start at line 5.
OPENING = [
    NEXT_DAY | {"date": "2026-03-02"},
    at("09:30:00", "away", symbol=NEAR, bid="2.00", ask="2.20"),
    at("09:30:00", "away", symbol=FAR, bid="1.00", ask="1.10"),
    at("09:30:00", "state", symbol="XYZ", state="open"),
]
AUCTIONED = order("10:00:00", "A", "buy", "1.10", flags=["coa"])


@pytest.fixture(scope="module")
def edition():
    return Edition(Version(load_rulebook(Path(__file__).parents[2])))


@pytest.fixture
def run(edition, tmp_path):
    def run(*stream, engine=None):
        path = tmp_path / "events.jsonl"
        path.write_text("".join(json.dumps(event) + "\n" for event in (*OPENING, *stream)))
        return list((engine or Engine(edition)).run(read_events([path])))

    return run


def story(decisions):
    return [f"{decision.type} {decision.order}" for decision in decisions]


def auction_end(decisions):
    return next(decision.time[11:-6] for decision in decisions if decision.type == "auction_end")


def test_a_timer_fires_before_an_event_at_its_own_time(run):
    decisions = run(AUCTIONED, order("10:00:00.1", "R", "sell", "1.08", tif="gtx"))
    assert story(decisions)[2:] == ["auction_end A", "rest A", "reject R"]


def test_a_timer_does_not_fire_a_nanosecond_early(run):
    decisions = run(AUCTIONED, order("10:00:00.099999999", "R", "sell", "1.08", tif="gtx"))
    assert story(decisions)[2:] == ["accept R", "auction_end A", "fill A", "fill R"]


def test_the_end_of_the_input_plays_out_an_auction_and_does_not_close_the_day(run):
    decisions = run(AUCTIONED)
    assert story(decisions) == ["accept A", "auction_start A", "auction_end A", "rest A"]
    assert (auction_end(decisions), decisions[2].early) == ("10:00:00.100", False)


def test_the_end_of_the_input_plays_out_an_opening(run):
    decisions = run(
        at("09:40:00", "set", name="eco_auction_duration", value="50ms"),
        at("09:40:00", "state", symbol="XYZ", state="halted"),
        order("09:50:00", "A", "buy", "1.00"),
        at("10:00:00", "state", symbol="XYZ", state="open"),
    )
    assert (decisions[-1].type, decisions[-1].time) == ("open", "2026-03-02T10:00:00.050-05:00")


def test_a_new_day_closes_the_one_before(run):
    decisions = run(order("10:00:00", "D", "buy", "1.00"), order("10:00:00", "G", "buy", "1.00", tif="gtc"), NEXT_DAY)
    assert story(decisions)[4:] == ["cancel D"]
    assert (decisions[4].time[:10], decisions[4].line) == ("2026-03-02", 7)


def test_a_new_day_after_a_close_cancels_nothing_twice(run):
    decisions = run(order("10:00:00", "D", "buy", "1.00"), at("16:00:00", "close"), NEXT_DAY)
    assert story(decisions) == ["accept D", "rest D", "cancel D"]


def test_a_new_day_starts_pre_open_and_without_away_prices(run):
    crossed = [order("09:00:00", "B", "buy", "1.10"), order("09:00:00", "S", "sell", "1.00")]
    decisions = run(NEXT_DAY, *crossed, at("09:30:00", "state", symbol="XYZ", state="open"))
    assert story(decisions) == ["accept B", "rest B", "accept S", "rest S"]


def test_a_timers_decisions_carry_the_line_that_set_it(run):
    decisions = run(AUCTIONED, order("10:00:00.05", "R", "sell", "1.08", tif="gtx"), at("10:00:01", "cancel", id="A"))
    lines = [f"{decision.type} {decision.line}" for decision in decisions]
    assert lines == ["accept 5", "auction_start 5", "accept 6", "auction_end 5", "fill 5", "fill 5", "reject 7"]


def test_an_early_end_carries_the_line_that_caused_it(run):
    decisions = run(AUCTIONED, at("10:00:00.05", "away", symbol=NEAR, bid="2.00", ask="2.10"))
    assert (decisions[2].type, decisions[2].early, decisions[2].line) == ("auction_end", True, 6)


@pytest.mark.parametrize(("settings", "end"), [({}, "10:00:00.300"), ({"response_interval": "200ms"}, "10:00:00.200")])
def test_a_setting_beats_a_set_event_which_beats_the_default(run, edition, settings, end):
    announced = at("09:45:00", "set", name="response_interval", value="300ms")
    assert auction_end(run(announced, AUCTIONED, engine=Engine(edition, settings))) == end


def test_the_first_event_must_be_a_day(edition):
    with pytest.raises(RuletraceError, match="must be a `day`"):
        Engine(edition).feed(events.Clock(time=0))


class Visits(Observer):
    """The clauses of the complex order rule that were consulted on the last line."""

    def __init__(self, line):
        self.line, self.engine, self.cites = line, None, set()

    def tested(self, condition, held, values, subjects):
        if self.engine.host.line == self.line and condition.passage.cite.startswith("980NYP"):
            self.cites.add(condition.passage.cite)


@pytest.mark.parametrize(
    ("cancelled", "symbol", "touched"),
    [("nobody", NEAR, True), ("A", NEAR, False), ("nobody", "XYZ260618C00060000", False)],
    ids=["a leg of a strategy with an order", "a leg of an emptied strategy", "no leg"],
)
def test_a_leg_update_touches_only_strategies_with_orders(run, edition, cancelled, symbol, touched):
    visits = Visits(line=7)
    visits.engine = Engine(edition, observer=visits)
    update = at("10:00:02", "away", symbol=symbol, bid="2.01", ask="2.19")
    run(order("10:00:00", "A", "buy", "1.00"), at("10:00:01", "cancel", id=cancelled), update, engine=visits.engine)
    assert bool(visits.cites) == touched


def test_finished_orders_are_forgotten(run, edition):
    stream = []
    for n in range(50):
        time = f"10:00:{n:02d}"
        stream += [
            at(time, "quote", id="passing", symbol=NEAR, bid="2.00", bid_qty=100 - n, ask="2.20", ask_qty=1 + n),
            order(time, f"passing-{n}-cancelled", "buy", "1.00"),
            at(time, "replace", id=f"passing-{n}-cancelled", price="1.01"),
            at(time, "cancel", id=f"passing-{n}-cancelled"),
            order(time, f"passing-{n}-auctioned", "buy", "1.10", flags=["coa"]),
            order(time, f"passing-{n}-response", "sell", "1.10", tif="gtx"),
        ]
    engine = Engine(edition)
    decisions = run(*stream, at("11:00:00", "quote", id="passing", symbol=NEAR), engine=engine)
    gc.collect()
    assert sum(decision.type == "fill" for decision in decisions) == 100
    assert [o.id for o in gc.get_objects() if type(o) in Order.__subclasses__() and o.id.startswith("passing")] == []
    assert engine.host.venue.orders == {}


def test_a_quiet_leg_does_not_keep_refused_strategies(run, edition):
    engine = Engine(Edition(edition.version, tuned=True))
    decisions = run(*(order("10:00:00", str(n), "buy", "50.00") for n in range(20)), engine=engine)
    assert story(decisions) == [f"reject {n}" for n in range(20)]
    assert sum(isinstance(book, Strategy) for book in engine.host.venue.series(NEAR).followers) <= 1


def test_a_trade_that_is_taken_back_leaves_each_queue_in_order(run, edition):
    def single(id, side, qty, price, **terms):
        return at("10:00:00", "order", id=id, side=side, qty=qty, price=price, symbol=NEAR, **terms)

    queue = [single(id, "sell", 1, "2.10", flags=["non_displayed"] * (id == "A")) for id in "ABC"]
    queue += [single(id, "sell", 1, "2.11") for id in "DE"]
    engine = Engine(edition)
    decisions = run(*queue, single("F", "buy", 6, "2.11", tif="fok"), engine=engine)
    offers = engine.host.venue.series(NEAR).offers
    assert story(decisions[-2:]) == ["accept F", "cancel F"]
    assert "".join(order.id for order in offers.entries()) == "ABCDE"
    assert "".join(order.id for order in offers.displayed_at_best()) == "BC"


def test_the_id_of_a_finished_order_is_free_again(run):
    again = order("10:00:00", "A", "buy", "1.00")
    decisions = run(again, again, at("10:00:00", "cancel", id="A"), again)
    assert story(decisions) == ["accept A", "rest A", "reject A", "cancel A", "accept A", "rest A"]
