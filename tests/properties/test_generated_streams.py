"""What must hold of any stream."""

import json
import os
import subprocess
import sys
from collections import Counter

import pytest
from busy_streams import OTHER, busy_stream, busy_streams, negated, write
from checker.report import Property
from checker.transcript import check, transcribe
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from ruletrace.engine.engine import Engine
from ruletrace.price import parse_price
from ruletrace.streams.inputs import read_events
from ruletrace.streams.jsonl_writer import jsonl_lines

WORTH_REACHING = [
    "matches, single-series",
    "matches, complex",
    "matches, legging",
    "auctions ended early",
    "openings with a trade",
    "decisions, auction_start",
    "decisions, replace",
    "decisions, route",
    "decisions, reject",
    "decisions, alert",
]


def examples(count):
    return settings(max_examples=count, suppress_health_check=list(HealthCheck))


@pytest.fixture(scope="module")
def run(current, stream_file):
    return lambda events: list(Engine(current).run(read_events([write(stream_file, events)])))


def test_the_properties_hold_and_are_all_put_to_the_test(current, stream_file):
    seen, checked = Counter(), Counter()

    @examples(80)
    @given(busy_streams())
    def holds(events):
        report = check(current.version, transcribe(Engine(current), read_events([write(stream_file, events)])))
        assert [str(breach) for breach in report.breaches] == []
        seen.update(report.seen)
        checked.update(report.checked)

    holds()
    assert [name for name in WORTH_REACHING if seen[name] < 20] == []
    assert [name for name in Property if checked[name] < 20] == []
    assert seen["decisions, auction_end"] > seen["auctions ended early"]


@examples(25)
@given(busy_streams())
def test_writing_every_order_with_reversed_legs_changes_nothing(run, events):
    assert outcomes(run(map(reversed_legs, events))) == outcomes(run(events))


@examples(15)
@given(busy_streams(), st.randoms(use_true_random=True))
def test_the_order_of_the_legs_changes_nothing(run, events, rng):
    shuffled = [e | {"legs": rng.sample(e["legs"], len(e["legs"]))} if "legs" in e else e for e in events]
    assert outcomes(run(shuffled)) == outcomes(run(events))


@examples(20)
@given(busy_streams(roots=("XYZ", "ABC")))
def test_a_class_gets_the_same_decisions_beside_another_as_alone(run, events):
    together = run(events)
    for root, other in (("XYZ", "ABC"), ("ABC", "XYZ")):
        alone = run(None if other in json.dumps(event) else event for event in events)
        assert [decision for decision in together if root in repr(decision)] == alone


def test_the_same_input_gives_the_same_bytes_whatever_the_hash_seed(run, stream_file):
    expected = "".join(jsonl_lines(run(busy_stream(1, range(600), roots=("XYZ", "ABC"))))).encode()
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
