"""Days built on real market data."""

import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

from bundled_words import read_events
from ruletrace.engine.engine import Engine
from ruletrace.price import parse_price

ROOT = Path(__file__).parents[2]


def make_day(shared, *arguments):
    return subprocess.check_output([sys.executable, shared / "make-day", *arguments])


def test_the_start_of_a_day_on_real_quotes_has_no_breach(shared, tmp_path):
    day = make_day(shared, "complex")
    (tmp_path / "day.jsonl").write_bytes(b"".join(day.splitlines(keepends=True)[:20_000]))
    command = [sys.executable, ROOT / "tools/properties.py", tmp_path / "day.jsonl"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, ""), result.stdout
    assert "20,000  events" in result.stdout
    assert "matches, legging" in result.stdout


def test_an_hour_of_nasdaq_orders_fills_as_it_really_did(shared, current, tmp_path):
    """By order, size and price, a plain price-time book gets 4,008. The data does not show why the rest differ."""
    hour, observed = tmp_path / "hour.jsonl", tmp_path / "observed.jsonl"
    hour.write_bytes(make_day(shared, "nasdaq", "--observed", observed))
    # The orders that stand for the takers have ids that start with T.
    real = Counter(
        (fill["order"], fill["qty"], parse_price(fill["price"]))
        for fill in map(json.loads, observed.read_text().splitlines())
        if not fill["order"].startswith("T")
    )
    ours = Counter(
        (fill.order, fill.qty, parse_price(fill.price))
        for fill in Engine(current).run(read_events([hour]))
        if fill.type == "fill"
    )
    assert real.total() == 4_055
    assert (real & ours).total() >= 4_008
