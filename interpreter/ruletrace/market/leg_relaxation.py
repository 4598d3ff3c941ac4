"""The best leg prices if fractions of a tick were allowed. The whole-tick answer is always close by."""

from collections.abc import Sequence
from math import lcm

from ruletrace.market.leg_range import LegRange


def pull(legs: Sequence[LegRange], net: int) -> tuple[int, int]:
    """The Lagrange multiplier, as numerator and denominator, for positive weights and a net within their reach.

    At the fractional optimum, twice each price is `twice_aim + pull * weight`, held within the leg's range.
    """
    # The net rises with the pull in straight pieces, which bend where a leg leaves or meets an end of its range.
    scale = lcm(*[leg.weight for leg in legs])
    bends = []
    missing = 2 * net * scale
    for weight, low, high, twice_aim in legs:
        missing -= 2 * weight * low * scale
        bends.append(((2 * low - twice_aim) * (scale // weight), weight * weight))
        bends.append(((2 * high - twice_aim) * (scale // weight), -weight * weight))
    bends.sort()
    at, slope = bends[0][0], 0
    for bend, change in bends:
        rise = slope * (bend - at)
        if slope > 0 and rise >= missing:
            return at * slope + missing, scale * slope
        missing -= rise
        at = bend
        slope += change
    return at, scale


def rounded(legs: Sequence[LegRange], numerator: int, denominator: int) -> list[int]:
    """Each leg's price under a pull, to the nearest tick, halves going down."""
    return [
        min(high, max(low, -(((1 - twice_aim) * denominator - numerator * weight) // (2 * denominator))))
        for weight, low, high, twice_aim in legs
    ]
