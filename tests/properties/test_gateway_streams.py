"""Busy streams in which orders also carry the gateway's instructions."""

from collections import defaultdict
from random import Random

import pytest
from busy_streams import busy_stream, write
from test_generated_streams import RUNS

from bundled_words import read_events
from checker.report import Property
from checker.transcript import check, transcribe
from ruletrace.engine.engine import Engine

PREVENTIONS = ["cancel_newest", "cancel_oldest", "cancel_both"]
# The checker expects a trade where one is now prevented.
WAIVED = (Property.PEG_REACHES,)


def with_instructions(events, rng):
    """Ids are made unique, so that a decision's id says whose order it is."""
    seen = set()
    for event in events:
        if event["type"] == "order":
            if event["id"] in seen:
                continue
            seen.add(event["id"])
            event |= {"mpid": rng.choice(["F1", "F2"]), "self_trade_prevention": rng.choice(PREVENTIONS)}
        if event["type"] == "replace":
            event.pop("new_id", None)
        yield event
        if "time" in event and rng.random() < 0.01:
            scope = rng.choice(["as_named", "mpid_day_orders"])
            yield {"time": event["time"], "type": "bulk_cancel", "cancel_scope": scope, "mpid": "F1", "only_mpid": "F1"}


def self_trades(events, decisions):
    """Those made as a book opens are allowed."""
    mpids = {event["id"]: event["mpid"] for event in events if event["type"] == "order"}
    mpids |= {event[id]: None for event in events if event["type"] == "cross" for id in ("id", "contra_id")}
    openings, matches = {one.time for one in decisions if one.type == "open"}, defaultdict(list)
    for one in decisions:
        if one.type == "fill" and one.time not in openings:
            matches[one.match].append(mpids.get(one.order))
    return [match for match, (first, *others) in matches.items() if first and first in others]


@pytest.mark.parametrize(("before", "kinds"), [run[:2] for run in RUNS.values()], ids=RUNS)
def test_no_mpid_trades_with_itself_and_no_clause_trips_over_a_cancel(edition, stream_file, before, kinds):
    prevented = 0
    for seed in range(6):
        events = list(with_instructions(busy_stream(seed, range(300), kinds), Random(seed)))
        rules, read = edition(*before), list(read_events([write(stream_file, events)]))
        decisions = list(Engine(rules).run(read))
        assert self_trades(events, decisions) == []
        breaches = check(rules.version, transcribe(Engine(rules), read)).breaches
        assert [str(breach) for breach in breaches if breach.property not in WAIVED] == []
        prevented += sum("of the same MPID" in (one.reason or "") for one in decisions)
    assert prevented
