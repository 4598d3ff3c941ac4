"""Whatever the clauses say, the tuned program decides as the plain one does."""

import datetime
from random import Random

import pytest
from random_clauses import Drafter

from ruletrace import clock
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine import events
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.price import parse_price

CLASSES = ("XYZ", "ABC")
PRICES = ("1.90", "2.00", "2.10")


def happenings(draft, random):
    for at in range(24):
        name, time = random.choice(CLASSES), draft.tick(at).time
        calls = [f"{name}260618C000{strike}000" for strike in (50, 55)]
        price, earlier = random.choice(PRICES), f"A{random.randrange(at + 1)}"
        terms = {"id": f"A{at}", "side": random.choice(["buy", "sell"]), "qty": random.randint(1, 9), "price": price}
        legs = tuple(events.LegTerms(call, side, 1) for call, side in zip(calls, ("buy", "sell"), strict=True))
        single = draft.order(ms=at, symbol=random.choice(calls), tif=random.choice(["day", "day", "fok"]), **terms)
        yield random.choice(
            [
                *[single] * 5,
                *[draft.order(ms=at, legs=legs, **terms)] * 2,
                events.Away(random.choice(calls), parse_price(price), time=time),
                events.State(time=time, symbol=random.choice(calls), state=random.choice(["open", "halted"])),
                events.Cancel(earlier, time=time),
                events.Replace(time=time, id=earlier, price=parse_price(price), qty=2, new_id=f"A{at}"),
                events.ClassTerms(time=time, symbol=name, fields={"platform": random.choice(["pillar", "legacy"])}),
            ]
        )


def outcome(edition, stream):
    """The decisions, and then the message of the fault that stopped them, if any."""
    found = []
    try:
        found.extend(Engine(edition).run(stream))
    except RuletraceError as error:
        found.append(error.diagnostics[0].message)
    return found


def compare(draft, seed):
    random = Random(seed)
    plain = draft.edition(Drafter(random).rulebook())
    date = datetime.date(2026, 3, 2)
    stream = [events.Day(time=clock.instant(date), venue="venue", date=date), *happenings(draft, random)]
    plain.program("venue")
    expected = outcome(plain, stream)
    assert outcome(Edition(plain.version, tuned=True), stream) == expected
    return expected


def test_a_rule_may_apply_to_one_class_by_name(draft):
    logic = """
        on arrival of [order]
        then alert on order because "in {class}"

        rules 1A apply when "{class}" = "ABC"
    """
    orders = [draft.order(id=name, symbol=f"{name}260618C00050000") for name in CLASSES]
    assert draft.reasons(logic, *orders) == ["in ABC"]


def test_where_a_rule_applies_is_asked_only_when_it_has_a_part(draft):
    logic = """
        on arrival of [order]
        then alert on order because "seen"
        # 2A(a)
        on underlying halt
        then note "halted"

        rules 2A apply when 1 / (class.market_makers - 1) > 0
    """
    assert draft.reasons(logic) == ["seen"]


@pytest.mark.parametrize("seed", range(8))
def test_random_clauses_decide_the_same_when_tuned(draft, seed):
    assert compare(draft, seed)
