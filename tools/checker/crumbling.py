"""Which side of a stock's quote is unstable, under 7.31E(h)(3)(D) before it was withdrawn."""

from collections import deque
from dataclasses import dataclass
from math import exp

from checker.market import SIGN, Series, opposite
from ruletrace.price import Price

_MILLISECOND = 10**6


@dataclass(frozen=True, slots=True)
class _Quote:
    time: int
    prices: dict[str, Price | None]
    counts: dict[str, int]


class Stability:
    def __init__(self, series: Series) -> None:
        self._series = series
        self._quotes: deque[_Quote] = deque()
        self._side, self._ends = "", 0

    def unstable(self, side: str, now: int) -> bool:
        return side == self._side and now < self._ends

    def moved(self, side: str) -> bool:
        """Whether trades have changed the side's price since it was assessed, which ends a finding."""
        return bool(self._quotes) and self._quotes[-1].prices[side] != self._series.national(side)

    def assess(self, now: int, median_spread: Price | None, *, even_if_unchanged: bool) -> None:
        series, quotes = self._series, self._quotes
        quote = _Quote(now, {s: series.national(s) for s in SIGN}, {s: series.quotations(s) for s in SIGN})
        if quotes and not even_if_unchanged and (quote.prices, quote.counts) == (quotes[-1].prices, quotes[-1].counts):
            return
        if self._side and self.moved(self._side):
            self._side = ""
        quotes.append(quote)
        while len(quotes) > 1 and quotes[1].time <= now - _MILLISECOND:
            quotes.popleft()
        earlier, bid, offer = quotes[0], quote.prices["buy"], quote.prices["sell"]
        if earlier.time > now - _MILLISECOND or earlier.prices != quote.prices:
            return
        if bid is None or offer is None or median_spread is None or offer - bid > median_spread:
            return
        for side in SIGN:
            if _crumbles(side, quote, earlier) and not self.unstable(opposite(side), now):
                self._side, self._ends = side, now + 10 * _MILLISECOND


def _crumbles(side: str, quote: _Quote, earlier: _Quote) -> bool:
    near, far, near_before, far_before = (each.counts[s] for each in (quote, earlier) for s in (side, opposite(side)))
    score = -2.174901 - 0.561555 * near + 0.077739 * far + 0.4860265 * near_before + 0.1627735 * far_before
    # Far below zero the factor is next to nothing, and exp would overflow.
    return far > near and score > -100 and 1 / (1 + exp(-score)) > 0.32
