"""Time is its own question."""

import random
import re
from datetime import datetime, timedelta

import pytest
from audited import AUCTION, LAWFUL, QUEUE, STOCK, brief, order, seen, trade


def shifted(rows, seconds):
    """`seconds` gives each row's delay."""
    start = "2026-03-02T"
    return [
        row | {"time": f"{datetime.fromisoformat(start + row['time']) + timedelta(seconds=seconds())}"} for row in rows
    ]


def burst(count=60):
    """One seller is taken a few shares at a time, 0.3 ms apart."""
    sizes = [1 + at % 3 for at in range(count)]
    buys = [order(1 + at * 0.0003, f"X{at}", "buy", qty, "10.00") for at, qty in enumerate(sizes)]
    fills = [row for at, qty in enumerate(sizes) for row in trade(1 + at * 0.0003, f"X{at}", "A", qty, "10.00")]
    return [*STOCK, order(0, "A", "sell", 1000, "10.00"), *buys], fills


@pytest.mark.parametrize(
    ("least", "most", "size", "options"),
    [
        (0.00005, 0.003, "up to", "--tolerance 5ms"),
        (0.01, 0.4, "ms late", "--tolerance 500ms"),
        (5 * 3600, 5 * 3600, "5 hours late", "--offset 5h"),
        (-3600, -3599.9985, "1 hour early", "--offset -1h --tolerance 2ms"),
        (86_400, 86_400, "1 day late", "--offset 24h"),
        (7, 7, "7 seconds late", "--offset 7s"),
    ],
)
def test_a_late_record_is_one_finding_and_its_options_cover_it(audit, least, most, size, options):
    events, fills = burst()
    draw = random.Random(1)
    late = shifted(fills, lambda: draw.uniform(least, most))
    (found,) = audit(events, late)
    assert found["kind"] == "time"
    assert size in found["note"]
    assert re.search("`(.*)` would cover", found["note"])[1] == options
    assert audit(events, late, *options.split()) == []


@pytest.mark.parametrize("seconds", [-30, -0.002, 0.002, 600])
def test_one_trade_out_of_time_is_never_a_missing_and_an_extra_fill(audit, seconds):
    found = audit(QUEUE, LAWFUL[:2] + shifted(LAWFUL[2:], lambda: seconds))
    assert brief(found) == [("time", "Y", "7.37E")]


def test_a_fault_is_still_found_in_a_record_that_is_hours_out(audit):
    events, fills = burst()
    fills[60:62] = [row | {"price": "10.01"} for row in fills[60:62]]
    assert [found["kind"] for found in audit(events, shifted(fills, lambda: 3600))] == ["time", "price"]


def test_a_zone_or_a_day_is_also_a_warning(cli):
    assert "another day" in cli(QUEUE, shifted(LAWFUL, lambda: 86_400)).stderr
    assert cli(QUEUE, shifted(LAWFUL, lambda: 0.002)).stderr == ""


@pytest.mark.parametrize(("end", "long"), [(0.1, False), (0.2, True)])
def test_an_auction_that_ran_too_long_stands_out_from_a_late_clock(audit, end, long):
    rows = [seen(0, "accept", "C"), seen(0.05, "accept", "R"), seen(end, "auction_end", "C")]
    found = audit(AUCTION, shifted(rows + trade(end, "C", "R", 10, "1.12"), lambda: 0.002))
    assert "`--tolerance 2ms`" in found[0]["note"]
    assert [(one["kind"], one["rule"], one["note"][:19]) for one in found[1:]] == [
        ("time", "980NYP(a)(3)(D)", "It came 100 ms late")
    ] * long


def test_the_close_that_a_new_day_implies_has_no_time(audit):
    events = [*QUEUE[:3], STOCK[0] | {"date": "2026-03-03"}]
    assert audit(events, [seen(0, "cancel", "A") | {"time": "16:00:00"}]) == []
