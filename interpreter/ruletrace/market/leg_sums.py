"""Which totals whole-tick moves of the legs can add up to: a bounded subset sum."""

from collections.abc import Iterable
from math import gcd

from ruletrace.market.leg_range import LegRange, TooHard

_MOST_BITS = 1 << 25
_MOST_LISTED = 400_000


class LegSums:
    """The net prices of non-empty legs. They are symmetric about the middle of `least`..`most`."""

    def __init__(self, legs: Iterable[LegRange]) -> None:
        self.least = self.most = 0
        moves = []
        for weight, low, high, _ in legs:
            self.least += weight * (low if weight > 0 else high)
            self.most += weight * (high if weight > 0 else low)
            if high > low:
                moves.append((abs(weight), high - low))
        self._unit = gcd(*[weight for weight, _ in moves]) or 1
        self._counts: dict[int, int] = {}
        for weight, count in sorted(moves):
            self._add(weight // self._unit, count)

    def at_most(self, net: int) -> int | None:
        if net < self.least:
            return None
        if net >= self.most:
            return self.most
        return self.least + self._unit * _largest_sum(self._counts, (net - self.least) // self._unit)

    def at_least(self, net: int) -> int | None:
        mirrored = self.at_most(self.least + self.most - net)
        return None if mirrored is None else self.least + self.most - mirrored

    def _add(self, step: int, count: int) -> None:
        for smaller, available in self._counts.items():
            # A smaller step that fills every gap between multiples of this one can stand in for it.
            if step % smaller == 0 and available >= step // smaller - 1:
                self._counts[smaller] += count * (step // smaller)
                return
        self._counts[step] = count


def _largest_sum(counts: dict[int, int], cap: int) -> int:
    """The largest sum up to `cap` that takes each step no more than its count of times."""
    taken = {}
    short = cap
    for step in reversed(counts):
        taken[step] = min(counts[step], short // step)
        short -= step * taken[step]
    if not short or len(counts) == 1:
        return cap - short

    # The greedy sum is short by less than the largest step, W. The moves from it to a best sum can be ordered so
    # that their running total stays in (-W, W], and moves between two equal totals can be dropped. So fewer than
    # 2W moves are needed, and those downward add up to W*W at most, however large the counts are.
    largest = max(counts)
    depth = min(largest * largest, cap - short)
    if depth + short > _MOST_BITS:
        return _largest_listed_sum(counts, cap)
    reached = 1 << depth
    for step, count in taken.items():
        for shift in _doublings(step, min(count, 2 * largest)):
            reached |= reached >> shift
    within_cap = (2 << (depth + short)) - 1
    for step, count in counts.items():
        for shift in _doublings(step, min(count - taken[step], 2 * largest, (depth + short) // step)):
            reached |= (reached << shift) & within_cap
    return cap - short - depth + reached.bit_length() - 1


def _doublings(step: int, count: int) -> Iterable[int]:
    """A few multiples of `step` whose subsets add up to each multiple from none to `count`."""
    size = 1
    while count:
        size = min(size, count)
        yield step * size
        count -= size
        size *= 2


def _largest_listed_sum(counts: dict[int, int], cap: int) -> int:
    """For steps too large for a bit set: list the sums of all but one, and top each up by division."""
    *others, last = sorted(counts, key=counts.__getitem__)
    sums = {0}
    for step in others:
        if len(sums) * (min(counts[step], cap // step) + 1) > _MOST_LISTED:
            raise TooHard
        sums = {more for total in sums for more in range(total, min(cap, total + step * counts[step]) + 1, step)}
    return max(total + last * min(counts[last], (cap - total) // last) for total in sums)
