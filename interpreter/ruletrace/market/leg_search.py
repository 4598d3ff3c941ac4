"""The search for the whole-tick leg prices nearest their aims.

Legs of one ratio form a group, whose total is shared out directly. Dynamic programming over the groups then tries
totals outward from the fractional optimum. Two bounds keep that small, and neither can lose the answer:

- A window. The way from the fractional optimum to any solution is a sum of swaps between two legs that leave the net
  alone. If it held a whole swap, undoing that swap would give a strictly better solution, as the cost is strictly
  convex. So a best solution is less than one swap per pair of legs away.
- A budget. Less the pull's share, which is the same for all solutions, a group's cost is convex and least at its
  rounded optimum. Every solution whose excess over those least costs fits the budget is tried, and the budget grows
  until one is found or it excludes nothing.
"""

from collections.abc import Sequence
from math import gcd

from ruletrace.market.leg_range import LegRange, TooHard
from ruletrace.market.leg_relaxation import pull, rounded

_MOST_WORK = 2_000_000


class _Group:
    """Legs of one positive weight, and the totals of their prices that are worth trying."""

    def __init__(self, weight: int) -> None:
        self.weight = weight
        self.legs: list[LegRange] = []
        self.places: list[int] = []  # What one more tick on each leg adds to the rank.
        self.low = self.centre = self.high = 0
        self.least_cost = 0
        self.scores: dict[int, int] = {}

    def share(self, total: int) -> list[int]:
        """The best prices that add up to `total`."""
        if len(self.legs) == 1:
            return [total]
        numerator, denominator = pull(self.legs, total * self.weight)
        # With equal weights each best price is its fractional one, rounded down or up: buy the cheapest ticks up.
        level = numerator * self.weight // denominator
        prices = []
        ticks = []
        for index, (_, low, high, twice_aim) in enumerate(self.legs):
            price = (twice_aim + level) // 2
            if low <= price < high:
                ticks.append((2 * price - twice_aim, self.places[index], index))
            prices.append(low if price < low else high if price > high else price)
        for _, _, index in sorted(ticks)[: total - sum(prices)]:
            prices[index] += 1
        return prices


class Search:
    """One problem: legs that all have room to move, and a net between the least and the most they can make.

    A score packs excess cost and, below it, the rank of the prices in lexicographic order. So the least score
    settles ties as well, and the prices can be read back from it.
    """

    def __init__(self, legs: Sequence[LegRange], net: int) -> None:
        self._legs = legs
        self._net = net
        self._work = 0
        upright = [leg.upright() for leg in legs]
        self._numerator, self._denominator = pull(upright, net)
        centres = rounded(upright, self._numerator, self._denominator)
        self._ranks = 1
        groups: dict[int, _Group] = {}
        for given, leg, centre in zip(legs[::-1], upright[::-1], centres[::-1], strict=True):
            group = groups.get(leg.weight) or groups.setdefault(leg.weight, _Group(leg.weight))
            group.legs.append(leg)
            group.places.append(self._ranks if given.weight > 0 else -self._ranks)
            group.low += leg.low
            group.centre += centre
            group.high += leg.high
            group.least_cost += (2 * centre - leg.twice_aim) ** 2
            self._ranks *= leg.high - leg.low + 1
        for weight, group in groups.items():
            swaps = sum(leg.weight // gcd(weight, leg.weight) for leg in upright if leg.weight != weight)
            window = len(group.legs) * (swaps + 1)
            group.low = max(group.low, group.centre - window)
            group.high = min(group.high, group.centre + window)
        self._groups = _in_search_order(list(groups.values()))

    def run(self) -> list[int] | None:
        # An excess is counted in parts of the pull's denominator, and a tick away from an aim costs 4.
        budget: int | None = 8 * self._denominator
        while budget is not None:
            score, budget = self._within(budget)
            if score is not None:
                prices = []
                for leg in reversed(self._legs):
                    score, ticks = divmod(score, leg.high - leg.low + 1)
                    prices.append(leg.low + ticks)
                return prices[::-1]
        return None

    def _within(self, budget: int) -> tuple[int | None, int | None]:
        """The best score with an excess up to `budget`, and the next budget to try if this one excluded any."""
        ceiling = (budget + 1) * self._ranks
        least_excluded = None
        best = {self._net: 0}  # By the part of the net that is left for later groups.
        for position, group in enumerate(self._groups):
            weight, scores = group.weight, group.scores
            later_unit = later_low = later_high = 0
            for later in self._groups[position + 1 :]:
                later_unit = gcd(later_unit, later.weight)
                later_low += later.weight * later.low
                later_high += later.weight * later.high
            # Only one total in every `stride` leaves a multiple of the later weights' common divisor.
            unit = gcd(weight, later_unit)
            stride = later_unit // unit or 1
            inverse = pow(weight // unit, -1, stride)
            following: dict[int, int] = {}
            for left, so_far in best.items():
                if left % unit:
                    continue
                low = max(group.low, -((later_high - left) // weight))
                high = min(group.high, (left - later_low) // weight)
                start = max(low, min(high, group.centre))
                start += (left // unit * inverse - start) % stride
                for totals in range(start, high + 1, stride), range(start - stride, low - 1, -stride):
                    for total in totals:
                        self._work += 1
                        if self._work > _MOST_WORK:
                            raise TooHard
                        score = so_far + (scores.get(total) or self._score(group, total))
                        if score >= ceiling:
                            if least_excluded is None or score < least_excluded:
                                least_excluded = score
                            break
                        rest = left - weight * total
                        if score < following.get(rest, ceiling):
                            following[rest] = score
            best = following
        if least_excluded is None:
            return best.get(0), None
        return best.get(0), max(2 * budget, least_excluded // self._ranks)

    def _score(self, group: _Group, total: int) -> int:
        self._work += 4 * len(group.legs)
        cost = rank = 0
        for price, leg, place in zip(group.share(total), group.legs, group.places, strict=True):
            cost += (2 * price - leg.twice_aim) ** 2
            rank += place * (price - (leg.low if place > 0 else leg.high))
        pulled = 4 * self._numerator * group.weight * (total - group.centre)
        score = group.scores[total] = ((cost - group.least_cost) * self._denominator - pulled) * self._ranks + rank
        return score


def _in_search_order(groups: list[_Group]) -> list[_Group]:
    """Any order is correct. It is quickest to take first the group that has the fewest totals to try."""

    def choices(group: _Group) -> int:
        others = gcd(*[other.weight for other in groups if other is not group])
        return (group.high - group.low) * gcd(group.weight, others) // others

    ordered = []
    while len(groups) > 2:
        ordered.append(min(groups, key=choices))
        groups.remove(ordered[-1])
    return ordered + groups
