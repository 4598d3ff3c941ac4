"""What must hold of any stream."""

import json
import os
import subprocess
import sys
from collections import Counter

import pytest
from busy_streams import OTHER, PillarClass, busy_stream, busy_streams, negated, write
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace
from other_classes import CheckedClass, LegacyClass, PeggedStock, StockLedClass

from bundled_words import read_events
from checker.report import Property
from checker.transcript import check, transcribe
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.price import parse_price
from ruletrace.streams.writers.jsonl_writer import encode_decisions

EITHER_PLATFORM = busy_streams(XYZ=PillarClass) | busy_streams(XYZ=LegacyClass)

# What a run must reach, or it would pass by checking nothing.
COMPLEX = ["matches, complex", "matches, legging", "auctions ended early", "decisions, replace", Property.LEGGING]
SINGLES = [Property.ROUTED, Property.CUSTOMER_FIRST]
PILLAR = [*COMPLEX, *SINGLES, "openings with a trade", "decisions, route", "decisions, alert", Property.ALLOWANCE]
LEGACY = [*COMPLEX, *SINGLES, Property.WHOLE]
OPENINGS = ["openings of a series", "openings with a trade", "decisions, publish", "matches, complex"]
CHECKS = ["orders refused for their price", "matches, single-series"]
PEGS = ["fills of pegs", "decisions, reprice", Property.PEG_RESTS, Property.PEG_RESTRICTED]
CRUMBLING = [*PEGS, "pegs held back by a crumbling quote"]

RUNS = {
    "Pillar": ((), {"XYZ": PillarClass}, 40, PILLAR),
    "legacy": ((), {"XYZ": LegacyClass}, 20, LEGACY),
    "legacy, earlier auction": (("coa-priority",), {"XYZ": LegacyClass}, 20, LEGACY),
    "side by side": ((), {"OLD": LegacyClass, "XYZ": StockLedClass}, 12, ["matches, complex"]),
    "before 980NYP": (("pillar-complex-orders",), {"OLD": LegacyClass, "XYZ": StockLedClass}, 12, ["matches, complex"]),
    "openings": ((), {"XYZ": StockLedClass}, 15, OPENINGS),
    "openings, Rotational Quote": (("rotational-quote",), {"XYZ": StockLedClass}, 15, OPENINGS),
    "price checks": ((), {"XYZ": CheckedClass}, 15, CHECKS),
    "price checks, last sale": (("any-size-trade",), {"XYZ": CheckedClass}, 15, CHECKS),
    "pegs": ((), {"XYZ": PeggedStock}, 20, PEGS),
    "pegs, crumbling quote": (("quote-instability",), {"XYZ": PeggedStock}, 20, CRUMBLING),
}


def examples(count):
    return settings(max_examples=count, suppress_health_check=list(HealthCheck))


@pytest.fixture(scope="module")
def run(current, stream_file):
    return lambda events: list(Engine(current).run(read_events([write(stream_file, events)])))


@pytest.mark.parametrize(("before", "kinds"), [run[:2] for run in RUNS.values()], ids=RUNS)
def test_the_tuned_program_decides_as_the_plain_one(edition, stream_file, before, kinds):
    tuned = edition(*before)
    plain = Edition(tuned.version)
    for seed in range(4):
        events = list(read_events([write(stream_file, busy_stream(seed, range(400), kinds))]))
        assert list(Engine(tuned).run(events)) == list(Engine(plain).run(events)) != []


@pytest.mark.parametrize(("before", "kinds", "count", "worth_reaching"), RUNS.values(), ids=RUNS)
def test_the_properties_hold_and_are_put_to_the_test(edition, stream_file, before, kinds, count, worth_reaching):
    rules, reached = edition(*before), Counter()

    @examples(count)
    @given(busy_streams(**kinds))
    def holds(events):
        report = check(rules.version, transcribe(Engine(rules), read_events([write(stream_file, events)])))
        assert [str(breach) for breach in report.breaches] == []
        reached.update(report.seen + report.checked)

    holds()
    assert [name for name in worth_reaching if reached[name] < 5] == []


@examples(16)
@given(EITHER_PLATFORM)
def test_writing_every_order_with_reversed_legs_changes_nothing(run, events):
    assert outcomes(run(map(reversed_legs, events))) == outcomes(run(events))


@examples(10)
@given(EITHER_PLATFORM, st.randoms(use_true_random=True))
def test_the_order_of_the_legs_changes_nothing(run, events, rng):
    shuffled = [e | {"legs": rng.sample(e["legs"], len(e["legs"]))} if "legs" in e else e for e in events]
    assert outcomes(run(shuffled)) == outcomes(run(events))


@examples(10)
@given(busy_streams(XYZ=PillarClass, ABC=LegacyClass))
def test_a_class_gets_the_same_decisions_beside_another_as_alone(run, events):
    together = run(events)
    for root, other in (("XYZ", "ABC"), ("ABC", "XYZ")):
        alone = run(None if other in json.dumps(event) else event for event in events)
        assert [decision for decision in together if root in repr(decision)] == alone


def test_the_same_input_gives_the_same_bytes_whatever_the_hash_seed(run, stream_file):
    expected = encode_decisions(run(busy_stream(1, range(600), {"XYZ": PillarClass, "ABC": LegacyClass})))
    command = [sys.executable, "-m", "ruletrace", "run", stream_file, "--format", "jsonl"]
    assert b'"fill"' in expected
    for seed in "12":
        assert subprocess.check_output(command, env=os.environ | {"PYTHONHASHSEED": seed}) == expected


def reversed_legs(event):
    if "legs" in event:
        event = event | {"legs": [leg | {"side": OTHER[leg["side"]]} for leg in event["legs"]]}
        if "side" in event:
            event["side"] = OTHER[event["side"]]
    if event.get("price") and ("legs" in event or "-complex-" in event["id"]):
        event = event | {"price": negated(event["price"])}
    return event


def outcomes(decisions):
    """Each decision without what depends on how its order was written. A fill keeps its legs, which are as traded."""
    return [
        replace(
            decision,
            side=None,
            price=decision.price and abs(parse_price(decision.price)),
            legs=set(decision.legs or ()) if decision.type in ("fill", "open") else None,
            reason=None,
        )
        for decision in decisions
    ]
