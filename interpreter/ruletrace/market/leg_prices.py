"""Whole-tick leg prices for a net price. Both answers are exact, or `TooHard` is raised: neither is ever a guess."""

from functools import lru_cache

from ruletrace.market.leg_range import LegRange, TooHard
from ruletrace.market.leg_search import Search
from ruletrace.market.leg_sums import LegSums

__all__ = ["LegRange", "TooHard", "leg_prices", "nearest_net"]


@lru_cache(maxsize=4096)
def nearest_net(legs: tuple[LegRange, ...], target: int, low: int, high: int) -> int | None:
    """The net price in `low`..`high` nearest to `target` that has leg prices. Of two equally near, the lower."""
    if low > high or any(leg.low > leg.high for leg in legs):
        return None
    sums = LegSums(legs)
    target = max(low, min(high, target))
    below = sums.at_most(target)
    if below == target:
        return target
    nets = [net for net in (below, sums.at_least(target)) if net is not None and low <= net <= high]
    return min(nets, key=lambda net: abs(net - target), default=None)


@lru_cache(maxsize=4096)
def leg_prices(legs: tuple[LegRange, ...], net: int) -> tuple[int, ...] | None:
    """The prices that make `net` with the least sum of squared distances from the aims.

    Of several equally near, the lexicographically smallest.
    """
    # Legs with one price are set aside, so that their ratios do not widen the search.
    free = []
    left = net
    least = most = 0
    for leg in legs:
        weight, low, high, _ = leg
        if low > high:
            return None
        least += weight * (low if weight > 0 else high)
        most += weight * (high if weight > 0 else low)
        if low < high:
            free.append(leg)
        else:
            left -= weight * low
    if not least <= net <= most:
        return None
    try:
        prices = Search(free, left).run() if free else []
    except TooHard:
        # Showing that there is no solution is the search's worst case, and often easy for the subset sum.
        if LegSums(legs).at_most(net) != net:
            return None
        raise
    if prices is None:
        return None
    found = iter(prices)
    return tuple([next(found) if leg.low < leg.high else leg.low for leg in legs])
