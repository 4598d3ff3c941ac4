"""Leg prices for a net price: the solver, as clauses see it."""

from dataclasses import dataclass

from ruletrace.engine.books import Leg
from ruletrace.language.runtime import Misuse
from ruletrace.market.leg_prices import LegRange, TooHard, leg_prices, nearest_net
from ruletrace.price import Price, format_price

_TOO_HARD = "these leg ratios are too large and too many to be priced"


@dataclass(slots=True, eq=False)
class AllowedRange:
    leg: Leg
    low: Price | None
    high: Price | None
    aim: Price | None


@dataclass(slots=True, eq=False)
class Pricing:
    """A net price that the legs can make up. Which leg prices do so is worked out only if it trades."""

    price: Price
    legs: list[Leg]
    ranges: tuple[LegRange, ...]
    tick: Price

    def __str__(self) -> str:
        return format_price(self.price)

    def leg_prices(self) -> dict[str, Price]:
        try:
            ticks = leg_prices(self.ranges, self.price // self.tick)
        except TooHard:
            raise Misuse(_TOO_HARD) from None
        assert ticks is not None
        return {leg.series.symbol: n * self.tick for leg, n in zip(self.legs, ticks, strict=True)}


def nearest_pricing(allowed: list[AllowedRange], aim: Price, low: Price, high: Price, tick: Price) -> Pricing | None:
    if tick <= 0 or not allowed:
        raise Misuse("pricing needs at least one leg, and a tick above zero")
    if low > high:
        return None
    ranges = []
    for one in allowed:
        if one.low is None or one.high is None or one.aim is None:
            return None
        weight = one.leg.ratio if one.leg.side == "buy" else -one.leg.ratio
        ranges.append(LegRange(weight, -(-one.low // tick), one.high // tick, 2 * one.aim // tick))
    try:
        # An aim between two ticks goes to the nearer, and a half goes down.
        net = nearest_net(tuple(ranges), -((tick - 2 * aim) // (2 * tick)), -(-low // tick), high // tick)
    except TooHard:
        raise Misuse(_TOO_HARD) from None
    return None if net is None else Pricing(net * tick, [one.leg for one in allowed], tuple(ranges), tick)
