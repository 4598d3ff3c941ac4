"""`audit` on busy streams of every venue."""

import datetime

import pytest
from busy_streams import busy_stream, write
from fix_writer import drop_copy
from test_generated_streams import RUNS

from bundled_words import read_events
from ruletrace.engine.engine import Engine
from ruletrace.review.audit.auditor import Auditor
from ruletrace.review.audit.record import Record
from ruletrace.streams.fix import Names
from ruletrace.streams.readers.observed_reader import read_observed
from ruletrace.streams.writers.jsonl_writer import encode_decisions

EVERY_RUN = pytest.mark.parametrize(("before", "kinds"), [run[:2] for run in RUNS.values()], ids=RUNS)


@pytest.fixture
def story(edition, stream_file):
    def told(before, kinds, seed):
        events = list(read_events([write(stream_file, busy_stream(seed, range(300), kinds))]))
        return events, list(Engine(edition(*before)).run(events))

    return told


@pytest.fixture
def audit(edition, tmp_path):
    def departures(before, events, content):
        (tmp_path / "observed").write_bytes(content)
        record = Record(read_observed(tmp_path / "observed", datetime.date(2026, 3, 2), fix_names=Names))
        return Auditor(edition(*before), {}, record, 10**6).audit(events).departures

    return departures


@EVERY_RUN
def test_a_run_has_no_departure_from_itself(story, audit, before, kinds):
    for seed in range(3):
        events, decisions = story(before, kinds, seed)
        assert audit(before, events, encode_decisions(decisions)) == []
        assert audit(before, events, encode_decisions([d for d in decisions if d.type in ("fill", "reject")])) == []
        assert audit(before, events, drop_copy(events, decisions).encode()) == []


@EVERY_RUN
def test_a_trade_at_a_wrong_price_is_one_departure(story, audit, before, kinds):
    events, decisions = story(before, kinds, 1)
    fills = [decision for decision in decisions if decision.type == "fill"]
    chosen = fills[len(fills) // 2]
    chosen.price = "777.00"
    (departure,) = audit(before, events, encode_decisions(decisions))
    assert (departure.kind, departure.orders, departure.rule) == ("price", [chosen.order], chosen.rule)


@EVERY_RUN
def test_a_record_of_quite_another_day_is_no_error(story, audit, before, kinds):
    events, _ = story(before, kinds, 1)
    assert audit(before, events, encode_decisions(story(before, kinds, 2)[1]))
