"""The steps, on the bundled rules. Each `Then` step is shown to hold where it should and to fail where it should."""

import re
from datetime import date
from pathlib import Path
from textwrap import dedent

import pytest

from ruletrace.clock import SECOND, instant
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import NewOrder, Quote
from ruletrace.language.observer import Observer
from ruletrace.price import CENT
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.scenarios.features import list_scenarios
from ruletrace.scenarios.runner import editions_of, run_scenario
from ruletrace.scenarios.vocabulary import DEFINITIONS, understand

ROOT = Path(__file__).resolve().parents[2]

SCENE = """
Feature: Steps
Scenario: One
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
]
FAILS = [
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
def edition():
    return editions_of(load_rulebook(ROOT))(())


@pytest.fixture
def run(tmp_path, edition):
    def run(steps, observer=None):
        path = tmp_path / "features/american-options/steps.feature"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(SCENE + dedent(steps))
        (scenario,) = list_scenarios(tmp_path)
        return run_scenario(scenario, edition, observer)

    return run


@pytest.mark.parametrize(("before", "outcome"), HOLDS, ids=[case[1] for case in HOLDS])
def test_a_true_outcome_holds(run, before, outcome):
    assert run(f"{before}Then {outcome}").failure is None


@pytest.mark.parametrize(("before", "outcome", "actual"), FAILS, ids=[case[1] for case in FAILS])
def test_a_false_outcome_fails_and_says_what_happened(run, before, outcome, actual):
    failure = run(f"{before}Then {outcome}").failure
    assert failure.step.text == outcome.split("\n")[0]
    assert actual in failure.actual


@pytest.mark.parametrize("cases", [HOLDS, FAILS], ids=["holds", "fails"])
def test_every_outcome_step_has_a_case(cases):
    texts = [case[1].split("\n")[0] for case in cases]
    outcomes = [definition for definition in DEFINITIONS if definition.kind == "outcome"]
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
        min_qty=5,
    )


def test_the_events_replay_to_the_same_decisions(run, edition):
    result = run(ENDED + "And the next day starts")
    engine = Engine(edition)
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


def test_the_documentation_shows_one_of_each_step():
    block = re.search(r"```gherkin\n(.*?)```", (ROOT / "docs/steps.md").read_text(), re.DOTALL)[1]
    shown = [line for line in block.splitlines() if line and not line.lstrip().startswith("|")]
    assert shown == [f"{'When' if d.kind == 'action' else 'Then'} {d.example}" for d in DEFINITIONS]


@pytest.mark.parametrize("definition", DEFINITIONS, ids=lambda definition: definition.example)
def test_an_example_means_its_own_step_and_no_other(definition):
    assert [other for other in DEFINITIONS if other.pattern.fits(definition.example)] == [definition]


def test_a_delay_may_precede_any_action():
    call = understand("action", "1.5 s later,  the sender cancels order C")
    assert (call.delay, call.definition.example) == (SECOND * 3 // 2, "the sender cancels order C")
