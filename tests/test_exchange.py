"""`Exchange` takes events one at a time, and gives what `run` does."""

import json
import subprocess
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

import ruletrace

EXAMPLES = Path(__file__).parents[1] / "examples"
DAY = {"type": "day", "venue": "american-equities", "date": "2026-03-02"}
OPEN = {"time": "09:30:00", "type": "state", "symbol": "XYZ", "state": "open"}
BID = {"time": "10:00:00", "type": "order", "id": "B", "symbol": "XYZ", "side": "buy", "qty": 5, "price": "10.00"}


@pytest.fixture(scope="module")
def rulebook():
    return ruletrace.load_rulebook(EXAMPLES.parent)


def fed(exchange, events):
    return [*(one for event in events for one in exchange.send(event)), *exchange.finish()]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.jsonl")), ids=lambda path: path.stem)
def test_it_gives_the_decisions_of_run(rulebook, path):
    expected = list(ruletrace.run(rulebook, path))
    assert fed(ruletrace.Exchange(rulebook), map(json.loads, path.read_text().splitlines())) == expected != []


@pytest.mark.parametrize(
    "bad",
    [
        BID | {"qty": "many"},
        BID | {"time": "09:00:00"},
        BID | {"time": "2026-03-03T10:00:00Z"},
        BID | {"price": object()},
        BID | {"price": float("nan")},
        {"time": "10:00:01", "type": "set", "name": "no_such_thing", "value": "1"},
        DAY | {"venue": "nowhere", "date": "2026-03-03"},
        DAY | {"date": "2026-03-01"},
        ["no", "mapping"],
    ],
)
def test_a_bad_event_changes_nothing(rulebook, bad):
    rest = [BID, BID | {"id": "S", "side": "sell"}]
    exchange = ruletrace.Exchange(rulebook)
    assert exchange.send(DAY) == exchange.send(OPEN) == []
    with pytest.raises(ruletrace.RuletraceError):
        exchange.send(bad)
    assert fed(exchange, rest) == fed(ruletrace.Exchange(rulebook), [DAY, OPEN, *rest])


def test_it_starts_with_a_day_takes_python_s_values_and_ends_once(rulebook):
    exchange = ruletrace.Exchange(rulebook)
    with pytest.raises(ruletrace.RuletraceError, match="must be a `day`"):
        exchange.send(OPEN)
    decisions = fed(exchange, [DAY | {"date": date(2026, 3, 2)}, OPEN, BID | {"price": Decimal("1E+1")}])
    assert [(one.type, one.price) for one in decisions] == [("accept", "10.00"), ("rest", "10.00")]
    with pytest.raises(ruletrace.RuletraceError, match="it has finished"):
        exchange.send(BID)


def test_run_answers_a_pipe_that_is_still_open():
    command = [sys.executable, "-m", "ruletrace", "run", "-", "--format", "jsonl"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        process.stdin.write("".join(json.dumps(event) + "\n" for event in (DAY, OPEN, BID)))
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["type"] == "accept"
