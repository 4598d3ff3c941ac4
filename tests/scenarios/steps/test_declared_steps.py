"""The steps that come with declarations, and those for a term of a class, a sender, a declared kind or the venue."""

import pytest

from ruletrace.diagnostic import RuletraceError
from ruletrace.scenarios.action_drafts import action_steps
from ruletrace.scenarios.step_lookup import definitions, understand
from ruletrace.scenarios.story import Mismatch, Story

RULES = """\
kind account, named by order.account
an order may have marking: one of long, short, short_exempt
an order may have expires: time
an order may have tags: list of text
an order may be retail
  worded "Mom and Pop"
an order may be capped with cap: price at least $1
a quote may be firm_up
a quote may have desk: text
a class may have lot_size: quantity = 100 at least 1
  worded "trades in lots of {lot_size}"
a class may be hard_to_borrow
a series may have listed_on: date
event index_value has level: number, source: optional text
  worded "the index falls to {level}"
event rumour has symbol: series, heat: percentage = 5%
decision market_halt has level: quantity, order: optional order
  worded "a Level {level} halt is declared"
remember orders of sender: quantity = 0
remember levels of venue: list of number = []
define sent of sender = sender.orders
define open_size of account = sum of order.qty for order in account.orders
define double_lot of class = 2 * class.lot_size
define lowest_level of venue = lowest of venue.levels

on arrival of [order]
let sender = order.sender
then accept order
     if sender exists: add 1 to sender.orders
     if order is retail: write market_halt with level 3 and order order

on event [index: index_value]
then add index.level to venue.levels
     write market_halt with level 1 and order none
"""
ORDER = "a customer of F1 enters order A to buy 10 shares at 2.00"
ACTIONS = {
    f"{ORDER}, marked short exempt": {"marking": "short_exempt"},
    f"{ORDER}, marked IOC, Short and capped 2.50, with account K-1": {
        "marking": "short",
        "cap": 250_000_000,
        "account": "K-1",
    },
    f'{ORDER} with tags [a, "b, c"] and account "K and L"': {"tags": ("a", "b, c"), "account": "K and L"},
    f"{ORDER}, marked mom and pop, with expires 10:00:01": {"expires": 1772463601 * 10**9},
    "market maker M sends quote Q in XYZ at 1.00 to 1.10 for 5, marked firm up, with desk D": {"desk": "D"},
    "the class trades in lots of 1,000": {"lot_size": 1000},
    "class ABC has a lot size of 10": {"lot_size": 10},
    "the class is hard to borrow": {"hard_to_borrow": True},
    "the class is not hard to borrow": {"hard_to_borrow": False},
    "the Jun 50 call has a listed on of 2026-01-02": None,
    "the index falls to 4,650": {"level": 4650},
    "an index value arrives, with source wire and level -2": {"level": -2, "source": "wire"},
    "a rumour arrives, with symbol Jun 50 call": {},
}


@pytest.fixture
def edition(draft2):
    return draft2.edition(RULES)


def told(edition, *actions):
    story = Story(edition, "venue")
    for text in actions:
        understand(edition.glossary, "action", text).perform(story)
    return story


@pytest.mark.parametrize(("text", "fields"), ACTIONS.items())
def test_a_step_sends_what_it_says_and_can_be_drafted_from_that(edition, text, fields):
    events = told(edition, text).events
    assert fields is None or events[-1].fields == fields
    drafted = action_steps([events[0], events[2], events[-1]], edition.glossary)
    assert told(edition, *drafted).events[-1] == events[-1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{ORDER}, marked long and short", "more than one marking"),
        (f"{ORDER}, marked short, with marking long", "more than one marking"),
        (f"{ORDER}, with account K and account L", "gives `account` twice"),
        (f"{ORDER}, marked capped 0.50", "is below 1.00"),
        (f"{ORDER}, marked AON", "unknown step"),
        ("the class trades in lots of 0", "is below 1"),
        ("an index value arrives", "does not give `level`"),
    ],
)
def test_a_step_that_cannot_be_meant_is_refused_before_it_runs(edition, text, message):
    with pytest.raises(RuletraceError, match=message):
        understand(edition.glossary, "action", text)


@pytest.mark.parametrize(
    ("true", "false"),
    [
        ("there are 3 market halts", "there is a market halt"),
        ("there are two market halts, with level 1", "there is no market halt, with level 1"),
        ("there is a market halt with level 3 and order A under 1A(a)", "there is a market halt with order A under 2A"),
        ("there is no market halt, with level 2", "there is no market halt, with order Z"),
        ("a Level 3 halt is declared", "a Level 1 halt is declared"),
        ("the sent of sender F1 is 1", "the sent of sender F1 is 0"),
        ("the open size of account K is 10", "the open size of account L is 0"),
        ("the double lot of the class is 200", "the double lot of class ABC is 200"),
        ("the lowest level of the venue is 7", "the lowest level of the venue is 8"),
    ],
)
def test_an_outcome_holds_only_where_it_should(edition, true, false):
    story = told(edition, f"{ORDER}, marked retail, with account K", "the index falls to 8", "the index falls to 7")
    understand(edition.glossary, "outcome", true).perform(story)
    call = understand(edition.glossary, "outcome", false)
    with pytest.raises((Mismatch, RuletraceError)):
        call.perform(story)


def test_each_example_is_a_step_of_its_own(edition):
    for definition in definitions(edition.glossary):
        if not definition.columns:
            assert understand(edition.glossary, definition.kind, definition.example).definition is definition
