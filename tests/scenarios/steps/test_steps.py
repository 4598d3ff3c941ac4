"""The steps, on the bundled rules. Each `Then` step is shown to hold where it should and to fail where it should."""

from datetime import date
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import pytest
from msgspec.structs import replace

from bundled_words import GLOSSARY
from ruletrace.clock import SECOND, instant
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import (
    Away,
    ClassTerms,
    NewOrder,
    Quote,
    State,
    UnderlyingHalt,
    UnderlyingQuote,
    UnderlyingResume,
    UnderlyingTrade,
)
from ruletrace.language.observer import Observer
from ruletrace.price import CENT
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.scenarios.features import list_scenarios
from ruletrace.scenarios.runner import editions_of, run_scenario
from ruletrace.scenarios.step_lookup import definitions

ROOT = Path(__file__).resolve().parents[3]


class Scene(NamedTuple):
    steps: str
    venue: str = "american-options"
    undone: tuple[str, ...] = ()


SCENE = """
Given these markets, here and away
  | series      | bid  | offer |
  | Jun 50 call | 2.00 | 2.20  |
  | Jun 55 call | 1.00 | 1.10  |
And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
And "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
And "the strip" buys 1 Jun 50 call and buys 1 Jun 55 call
"""
RESTING = "When a customer enters order C to buy 5 of the spread at 1.00\n"
LEGGED = "When a customer enters order C to buy 15 of the spread at 1.20, marked IOC\n"
QUEUE = """
When a customer enters order A to buy 1 Jun 50 call at 2.05
And a customer enters order B to buy 1 Jun 50 call at 2.10
And a firm enters order S to sell 2 Jun 50 calls at 2.05
"""
REJECTED = "When a customer enters order C to buy 5 of the spread at 1.005\n"
AUCTION = "When order C has started an auction to buy 10 of the spread at 1.10\n"
ALL_OR_NONE = """
When the class is on the legacy platform
And order C has started an auction to buy 10 of the spread at 1.15, marked AON
"""
ENDED = AUCTION + "And the auction runs its course\n"
OPENED = """
When the class is halted
And a firm bids for 10 of the spread at 1.05
And a firm offers 10 of the spread at 1.05
And the class reopens
"""
UNEXPOSED = """
When a customer of F1 enters order C to buy 5 of the spread at 1.05
And a firm of F1 offers 5 of the spread at 1.05
"""
REQUESTED = "When F1 requests the spread as request R\n"
TRIGGER = "And the stock is quoted at 50.00 to 50.10\nAnd the stock trades 100 at 50.05\n"
PREOPEN = "When the class has not opened\n"
TRIGGERED = PREOPEN + TRIGGER
CROSSED = PREOPEN + "And a firm bids for 5 Jun 50 calls at 2.10\nAnd a firm offers 5 Jun 50 calls at 2.10\n" + TRIGGER
ROTATED = Scene(
    SCENE + PREOPEN + "And market maker M2 sends quote Q in Jun 50 call at 2.05 to none for 7\n" + TRIGGER,
    undone=("rotational-quote",),
)
LEGACY = Scene(
    SCENE + "And the class is on the legacy platform\n" + AUCTION.replace("1.10", "1.15"), undone=("coa-priority",)
)
JOINED = LEGACY._replace(steps=LEGACY.steps + "And a firm bids for 5 of the spread at 1.15, marked COA\n")
PEGGED = Scene(
    """
Given the away market in XYZ is 10.10 to 10.14
And a customer enters order D to buy 100 shares at 10.13, marked Discretionary Pegged
And the away market in XYZ is 10.09 to 10.14
And the away market in XYZ is 10.11 to 10.14
""",
    "american-equities",
)
THINNED = Scene(
    """
Given the away market in XYZ is 10.10 to 10.14, with 5 bids and 3 offers
When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
""",
    "american-equities",
    ("quote-instability",),
)
LEGS = "order C trades its legs at\n|series|side|qty|price|\n|Jun 50 call|buy|10|2.20|\n|Jun 55 call|sell|10|{}|"

HOLDS = [
    (LEGGED, "order C buys 4 at 1.20 and 6 at 1.2 under 980NYP"),
    (LEGGED, "the quote in Jun 50 call sells 10 at 2.20"),
    (LEGGED, LEGS.format("1.00")),
    (LEGGED, "the remaining 5 of order C are cancelled"),
    (LEGGED, "order C is cancelled"),
    (QUEUE, "order B trades before order A"),
    (RESTING, "order C does not trade"),
    (RESTING, "order C is accepted"),
    (RESTING, "order C rests with 5 at 1.00"),
    (RESTING, "order C starts no auction"),
    (AUCTION, "the auction of order C announces no contingency"),
    (ALL_OR_NONE, "the auction of order C announces the contingency AON"),
    (RESTING, "there is no alert"),
    (RESTING + "And the sender changes order C to 8 at 1.02, as order D\n", "order D rests with 8 at 1.02"),
    (RESTING + "And the day closes\n", "order C is cancelled"),
    (REJECTED, "order C is rejected"),
    (REQUESTED, "request R is accepted"),
    ("When the sender cancels order Z\n", "the cancel of order Z is refused"),
    (AUCTION, "order C is waiting"),
    (AUCTION, "order C starts an auction to buy 10 at 1.10 in the spread"),
    (AUCTION, "order C starts an auction to sell 10 at -1.10 in the reverse"),
    (AUCTION + "And 99 ms pass\n", "the auction is still running"),
    (ENDED, "the auction of order C ends on time"),
    (OPENED, "the spread opens with 10 at 1.05"),
    (OPENED, "the reverse opens with 10 at -1.05"),
    (OPENED, "the spread has had 1 opening auction"),
    (UNEXPOSED, "an alert names F1 under 935NY"),
    ("", "the DBB of the spread is $0.9"),
    ("", "setting the response interval to 99ms is refused under 980NYP(a)(3)"),
    (CROSSED, "the Jun 50 call opens with 5 at 2.10 under 952NYP"),
    (TRIGGERED, "the Jun 50 call opens without a trade"),
    (PREOPEN, "the Jun 50 call has had no opening auction"),
    (PREOPEN, "the start of the opening is not announced"),
    (TRIGGERED, "the start of the opening is announced under 952NYP(d)"),
    (TRIGGERED, "no Rotational Quote has been sent"),
    (ROTATED, "the Rotational Quote in Jun 50 call is 7 at 2.05 to 10 at 2.2"),
    (ROTATED, "1 Rotational Quote has been sent in Jun 50 call"),
    (LEGACY, "the auction's size is not updated"),
    (JOINED, "the auction's size is updated to 15 under 980NY(e)"),
    (RESTING, "order C is not repriced"),
    (RESTING, "order C displays 5"),
    (PEGGED, "order D is repriced to 10.11"),
    (PEGGED, "the PBB of XYZ is 10.11"),
    (THINNED, "the unstable offer of XYZ is no"),
    (THINNED, "the C0 is -2.174901"),
    (THINNED, "the C0 is about -2.175"),
    (PEGGED, "the Midpoint Price of XYZ is about 10.13"),
]
FAILS = [
    (CROSSED, "the Jun 50 call opens without a trade", "opens with 5 at 2.10"),
    (PREOPEN, "the Jun 50 call opens without a trade", "has had no opening auction"),
    (TRIGGERED, "the Jun 50 call has had no opening auction", "it has had 1"),
    (TRIGGERED, "the Sep 50 call has had no opening auction", "no step does"),
    (PREOPEN, "the start of the opening is announced", "is not announced"),
    (TRIGGERED, "the start of the opening is not announced", "announced once"),
    (TRIGGERED, "the start of the opening is announced 2 times", "announced once"),
    (TRIGGERED, "the start of the opening is announced under 935NY", "it is under 952NYP"),
    (TRIGGERED, "the Rotational Quote in Jun 50 call is 0 at 0.00 to 0 at 0.00", "no Rotational Quote has been sent"),
    (ROTATED, "the Rotational Quote in Jun 50 call is 8 at 2.05 to 10 at 2.20", "is 7 at 2.05 to 10 at 2.20"),
    (ROTATED, "the Rotational Quote in Jun 50 call is 7 at 2.05 to 10 at 2.20 under 935NY", "it is under 952NYP"),
    (ROTATED, "no Rotational Quote has been sent", "2 Rotational Quotes have been sent"),
    (ROTATED, "2 Rotational Quotes have been sent in Jun 50 call", "1 Rotational Quote has been sent"),
    (ROTATED, "no Rotational Quote has been sent in Sep 50 call", "no step does"),
    (RESTING, "the auction's size is not updated", "no auction has started"),
    (LEGACY, "the auction's size is updated to 10", "is not updated"),
    (JOINED, "the auction's size is not updated", "is updated to 15"),
    (JOINED, "the auction's size is updated to 5", "is updated to 15"),
    (JOINED, "the auction's size is updated to 15 under 935NY", "it is under 980NY"),
    (RESTING, "order C is repriced to 1.00", "order C is not repriced"),
    (PEGGED, "order D is repriced to 10.09", "is repriced to 10.11"),
    (PEGGED, "order D displays 100", "order D displays 0"),
    (PEGGED, "order D is not repriced", "is repriced to 10.11"),
    (PEGGED, "order D is repriced to 10.11 under 935NY", "it is under 7.31E"),
    (PEGGED, "the PBB of XYZ is 10.10", "is 10.11"),
    (THINNED, "the unstable offer of XYZ is yes", "is no"),
    (THINNED, "the unstable offer of XYZ is about 0", "is no"),
    (THINNED, "the C0 is 2.174901", "is -2.174901"),
    (THINNED, "the C0 is about -2.174", "is -2.174901"),
    (PEGGED, "the Midpoint Price of XYZ is about 10.12", "is 10.125"),
    (THINNED, "the buy factor of XYZ is about 2", "is about 0."),
    (THINNED, "the PBB is 10.10", "without a subject"),
    (LEGGED, "order C buys 9 at 1.20", "order C buys 10 at 1.20"),
    (LEGGED, "order C sells 10 at 1.20", "order C buys 10 at 1.20"),
    (LEGGED, "order C buys 10 at 1.20 under 935NY", "it is under 980NYP"),
    (LEGGED, "order C does not trade", "order C buys 10 at 1.20"),
    (LEGGED, LEGS.format("1.01"), "sells 10 Jun 55 call at 1.00"),
    (LEGGED, "the remaining 1 of order C is cancelled", "the remaining 5 of order C are cancelled"),
    (LEGGED, "order C is routed", "are cancelled"),
    (LEGGED, "order C rests with 5 at 1.20", "order C is not open"),
    (LEGGED, "order C is waiting", "order C is not open"),
    (QUEUE, "order A trades before order B", "order B trades first"),
    (QUEUE, "order B trades before order S", "the same match"),
    (RESTING, "order C trades before the quote in Jun 50 call", "order C does not trade"),
    (RESTING, "order C is rejected", "order C is accepted"),
    (RESTING, "order C is cancelled", "order C rests with 5 at 1.00"),
    (RESTING, "order C rests with 5 at 1.01", "order C rests with 5 at 1.00"),
    (RESTING, "order C rests with 5 at 1.00 under 935NY", "it is under"),
    (RESTING, "order C is waiting", "order C rests with 5 at 1.00"),
    (RESTING, "order C starts an auction", "order C rests with 5 at 1.00"),
    (RESTING, "the auction is still running", "no auction has started"),
    (RESTING, "the cancel of order C is refused", "no step asks for one"),
    (RESTING, "an alert names F1", "no alert names F1"),
    (RESTING + "And the sender changes order C to 4\n", "the change to order C is refused", "it is not refused"),
    (REJECTED, "order C is accepted", "order C is rejected"),
    (REQUESTED, "request R is rejected", "request R is accepted"),
    (AUCTION, "order C rests with 10 at 1.10", "order C is waiting"),
    (ALL_OR_NONE, "the auction of order C announces no contingency", "announces AON"),
    (ALL_OR_NONE, "the auction of order C announces the contingencies AON and IOC", "announces AON"),
    (AUCTION, "order C starts no auction", "order C starts an auction to buy 10 at 1.10"),
    (AUCTION, "order C starts an auction to buy 10 at 1.11", "to buy 10 at 1.10"),
    (AUCTION, "order C starts an auction in the strip", "in another strategy"),
    (AUCTION, "the auction ends on time", "is still running"),
    (ENDED, "the auction ends early", "ends on time"),
    (ENDED, "the auction is still running", "ends on time"),
    (OPENED, "the spread opens without a trade", "the spread opens with 10 at 1.05"),
    (OPENED, "the reverse opens with 10 at 1.05", "the reverse opens with 10 at -1.05"),
    (OPENED, "the spread has had no opening auction", "it has had 1"),
    (OPENED, "the sprad has had no opening auction", "the strategies named are"),
    (UNEXPOSED, "there is no alert", "an alert names F1"),
    (UNEXPOSED, "2 alerts name F1", "an alert names F1"),
    ("", "the DBB of the spread is none", "the dbb of the spread is 0.90"),
    ("", "the DBB of the sprad is 0.90", '"the spread"'),
    ("", "the DBX of the spread is none", "dbx"),
    ("", "setting the response interval to 100ms is refused", "it is allowed"),
    ("", "setting the response interval to 99ms is refused under 935NY", "it is under 980NYP(a)(3)(D)"),
    ("", "setting the response interval to 99 is refused", "is not a duration"),
    ("", "setting the response intervall to 99ms is refused", "unknown parameter"),
    ("", "order C does not trade", "never sent"),
    ("", "order C starts no auction", "never sent"),
    ("", "the quote in Sep 50 call does not trade", "never sent"),
]


@pytest.fixture(scope="module")
def editions():
    return editions_of(load_rulebook(ROOT))


@pytest.fixture
def run(tmp_path, editions):
    def run(steps, observer=None, then=""):
        scene = steps if isinstance(steps, Scene) else Scene(SCENE + dedent(steps))
        path = tmp_path / "features" / scene.venue / "steps.feature"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("Feature: Steps\nScenario: One\n" + scene.steps + (then and f"Then {then}"))
        (scenario,) = list_scenarios(tmp_path)
        return run_scenario(scenario, editions(scene.undone), observer)

    return run


@pytest.mark.parametrize(("before", "outcome"), HOLDS, ids=[case[1] for case in HOLDS])
def test_a_true_outcome_holds(run, before, outcome):
    assert run(before, then=outcome).failure is None


@pytest.mark.parametrize(("before", "outcome", "actual"), FAILS, ids=[case[1] for case in FAILS])
def test_a_false_outcome_fails_and_says_what_happened(run, before, outcome, actual):
    failure = run(before, then=outcome).failure
    assert failure.step.text == outcome.split("\n")[0]
    assert actual in failure.actual


@pytest.mark.parametrize("cases", [HOLDS, FAILS], ids=["holds", "fails"])
def test_every_outcome_step_has_a_case(cases):
    texts = [case[1].split("\n")[0] for case in cases]
    outcomes = [definition for definition in definitions(GLOSSARY) if definition.kind == "outcome"]
    assert [d.example for d in outcomes if not any(map(d.pattern.fits, texts))] == []


@pytest.mark.parametrize(
    ("steps", "actual"),
    [
        ("When order C has started an auction to buy 10 of the spread at 0.50", "order C rests"),
        ("When the auction runs its course", "none is"),
        ("When at 11:00:00 the class is halted\nAnd at 10:30:00 the class reopens", "it is already 11:00:00"),
        ("When 14 h pass", "past midnight"),
        ("When the response interval is set to 5ms", "980NYP(a)(3)(D)"),
    ],
)
def test_an_action_that_cannot_happen_fails(run, steps, actual):
    assert actual in run(steps).failure.actual


@pytest.mark.parametrize(
    ("before", "actual"),
    [
        (REJECTED, "order C is rejected"),
        (UNEXPOSED, "an alert names F1"),
        ("When the sender cancels order Z\n", "the cancel of order Z is refused"),
    ],
)
def test_a_refusal_that_no_step_expects_fails_the_scenario(run, before, actual):
    failure = run(before + "Then the DBB of the spread is 0.90").failure
    assert failure.step is None
    assert actual in failure.actual
    assert actual in failure.transcript[-1]


@pytest.mark.parametrize(("time", "hour"), [("09:59:59.999", 8), ("10:00:00", 10)])
def test_naming_an_early_time_starts_the_day_early(run, time, hour):
    result = run(f"When at {time} the class is halted")
    first_quote = next(event for event in result.events if isinstance(event, Quote))
    assert result.passed
    assert first_quote.time == instant(date(2026, 3, 2), hour * 3600 * SECOND)


def test_an_order_is_sent_as_worded(run):
    result = run("When a professional of F2 offers 1,000 ABC Sep 52.5 puts at 0.35, marked GTC, MTS 5 and ISO")
    order = result.events[-1]
    assert order == NewOrder(
        time=order.time,
        line=result.scenario.steps[-1].place.line,
        id="#1",
        side="sell",
        qty=1000,
        price=35 * CENT,
        symbol="ABC260918P00052500",
        tif="gtc",
        capacity="professional",
        mpid="F2",
        flags=frozenset({"mts", "iso"}),
        fields={"min_qty": 5},
    )


@pytest.mark.parametrize(
    ("text", "kind", "fields"),
    [
        ("the stock is quoted at none to 0.10", UnderlyingQuote, {"ask": 10 * CENT}),
        ("the stock trades 100 at 0.05", UnderlyingTrade, {"qty": 100, "price": 5 * CENT}),
        (
            "the stock trades 1 at 0.01, not last-sale eligible",
            UnderlyingTrade,
            {"qty": 1, "price": CENT, "last_sale_eligible": False},
        ),
        (
            "the stock trades 1 at 0.01, away from the primary market",
            UnderlyingTrade,
            {"qty": 1, "price": CENT, "primary": False},
        ),
        ("the stock is halted", UnderlyingHalt, {}),
        ("the stock resumes", UnderlyingResume, {}),
        ("the class is an index class", ClassTerms, {"fields": {"index": True}}),
        ("the class is OTC", ClassTerms, {"fields": {"otc": True}}),
        ("the class has a non-standard deliverable", ClassTerms, {"fields": {"nonstandard": True}}),
        ("the class is excluded from the price checks", ClassTerms, {"fields": {"excluded": True}}),
        ("the class is a Flex class", ClassTerms, {"fields": {"flex": True}}),
        ("the class is not eligible for auctions", ClassTerms, {"fields": {"coa": False}}),
        ("the class has 2 market makers", ClassTerms, {"fields": {"market_makers": 2}}),
        ("the class has a median spread of 0.04", ClassTerms, {"fields": {"median_spread": 4 * CENT}}),
        ("the class reopens with a lower collar of 0.01", State, {"state": "open", "lower_collar": CENT}),
        (
            "the class opens at an auction price of 0.02 with a lower collar of 0.01",
            State,
            {"state": "open", "auction_price": 2 * CENT, "lower_collar": CENT},
        ),
        ("market N quotes XYZ at 0.01 to none", Away, {"bid": CENT, "market": "N"}),
        (
            "the away market in XYZ is 0.01 to 0.02, with 1 bid and 5 offers",
            Away,
            {"bid": CENT, "ask": 2 * CENT, "bid_count": 1, "ask_count": 5},
        ),
    ],
)
def test_an_action_sends_its_own_event_and_no_other(run, text, kind, fields):
    result = run(Scene(f"When {text}"))
    sent = [replace(event, time=0, line=0) for event in result.events if event.line]
    assert sent == [kind(time=0, symbol="XYZ", **fields)]


@pytest.mark.parametrize(
    ("before", "told"),
    [
        (TRIGGERED, "the start of the opening is announced in XYZ"),
        (TRIGGERED, "Jun 50 call opens without a trade"),
        (ROTATED, "the Rotational Quote in Jun 50 call is 7 at 2.05 to 10 at 2.20"),
        (JOINED, "the auction's size is updated to 15, for order C"),
        (PEGGED, "order D is repriced to 10.11"),
    ],
)
def test_a_failure_tells_decisions_in_the_words_of_the_steps(run, before, told):
    assert told in "\n".join(run(before, then="an alert names F9").failure.transcript)


def test_the_events_replay_to_the_same_decisions(run, editions):
    result = run(ENDED + "And the next day starts")
    engine = Engine(editions(()))
    replayed = [decision for event in result.events for decision in engine.feed(event)]
    assert [decision.type for decision in replayed].count("auction_end") == 1
    assert replayed == list(result.decisions)


def test_an_observer_hears_the_clauses_that_apply(run):
    heard = []

    class Listener(Observer):
        def applied(self, passage, subjects):
            heard.append(passage)

    assert run(RESTING, Listener()).passed
    assert heard
