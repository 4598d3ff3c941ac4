"""Whether the leg prices of an observed fill are among those that the rules allow."""

from ruletrace.engine.orders import Eco
from ruletrace.engine.pricing import Pricing
from ruletrace.price import Price, format_price
from ruletrace.streams.observed import Observed


def fault_in_legs(seen: Observed, eco: Eco, pricing: Pricing | None) -> str | None:
    """With no `pricing` the order traded with the legs' own orders, whose fills show the prices."""
    written = {leg.symbol: leg for leg in eco.written}
    if {leg.symbol for leg in seen.legs} != written.keys():
        return "they are not the order's legs"
    if pricing:
        ranges = {leg.series.symbol: allowed for leg, allowed in zip(pricing.legs, pricing.ranges, strict=True)}
        for leg in seen.legs:
            low, high = (ticks * pricing.tick for ticks in ranges[leg.symbol][1:3])
            if leg.price % pricing.tick or not low <= leg.price <= high:
                allowed = f"{format_price(low)} to {format_price(high)}, in steps of {format_price(pricing.tick)}"
                return f"{leg.symbol} traded at {format_price(leg.price)}, and may trade from {allowed}"
    units = seen.qty or 0
    cost: Price = 0
    for leg in seen.legs:
        terms = written[leg.symbol]
        cost += (1 if terms.side == "buy" else -1) * (units * terms.ratio if leg.qty is None else leg.qty) * leg.price
    return None if seen.price is None or cost == seen.price * units else "they do not add up to the net price"
