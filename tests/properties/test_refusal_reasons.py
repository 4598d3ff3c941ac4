"""A price check's reason names the bound that decided, which no scenario step can read."""

import pytest
from busy_streams import write

from bundled_words import read_events
from ruletrace.engine.engine import Engine

CALL, PUT = "XYZ260618C00050000", "XYZ260618P00012340"


# Before rounding to a nickel the bounds are 12.34, 60.04 + 0.50, and 60.04 - 50 - 0.80.
@pytest.mark.parametrize("before", [(), ("any-size-trade",)])
@pytest.mark.parametrize(
    ("symbol", "side", "price", "start"),
    [
        (PUT, "buy", "12.30", "12.30 is not below 12.30, the put's strike"),
        (CALL, "buy", "60.50", "60.50 is not below 60.50, the stock's last"),
        (CALL, "sell", "9.20", "9.20 is not above 9.20, its Intrinsic Value"),
    ],
)
def test_a_rounded_bound_is_named_as_rounded(edition, stream_file, before, symbol, side, price, start):
    events = [
        {"type": "state", "symbol": "XYZ", "state": "open"},
        {"type": "underlying_trade", "symbol": "XYZ", "price": "60.04", "qty": 100},
        {"type": "away", "symbol": CALL, "bid": "8.00"},
        {"type": "order", "id": "A", "symbol": symbol, "side": side, "qty": 1, "price": price},
    ]
    day = {"type": "day", "venue": "arca-options", "date": "2026-03-02"}
    write(stream_file, [day, *({"time": "10:00:00"} | event for event in events)])
    [refusal] = Engine(edition(*before)).run(read_events([stream_file]))
    assert refusal.reason.startswith(start)
    assert refusal.reason.endswith("rounded down to the tick")
