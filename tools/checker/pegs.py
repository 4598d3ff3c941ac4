"""Where a Discretionary Pegged Order may rest and trade, under 7.31E(h)."""

from checker.crumbling import Stability
from checker.market import Order, Series, best, no_worse, opposite
from checker.report import Property, Report
from ruletrace.price import Price


class Pegs:
    """One day's pegs. A stock whose quote is never assessed is always stable."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._midpoints_met: dict[Order, Price | None] = {}
        self._stabilities: dict[Series, Stability] = {}
        self._waiting: set[Order] = set()

    def forget(self) -> None:
        self._midpoints_met.clear()

    def stability(self, series: Series) -> Stability:
        if series not in self._stabilities:
            self._stabilities[series] = Stability(series)
        return self._stabilities[series]

    def check_match(self, series: Series, parties: list[Order], price: Price, now: int) -> None:
        # Pegs move between orders, not within one, so a sweep is also judged by the midpoint that it first met.
        midpoint = _midpoint(series)
        met = (midpoint, *(self._midpoints_met.setdefault(order, midpoint) for order in parties))
        midpoints, stability = [each for each in met if each is not None], self.stability(series)
        for peg in (order for order in parties if order.pegged):
            self._report.seen["fills of pegs"] += 1
            self._report.expect(Property.PEG_WAITS, midpoints, peg)
            within = any(no_worse(peg.side, price, each) for each in midpoints)
            self._report.expect(Property.PEG_MIDPOINT, within or not midpoints, peg)
            if not no_worse(peg.side, price, peg.working):
                restricted = stability.unstable(peg.side, now) and not stability.moved(peg.side)
                self._report.expect(Property.PEG_RESTRICTED, not restricted, peg)

    def check_resting(self, series: Series, peg: Order) -> None:
        near, far = series.national(peg.side), series.national(opposite(peg.side))
        waits = not series.open or _midpoint(series) is None
        (self._waiting.add if waits else self._waiting.discard)(peg)
        if near is None or far is None:
            self._report.expect(Property.PEG_RESTS, False, peg)
        elif not waits:
            self._report.expect(Property.PEG_RESTS, peg.working == best(opposite(peg.side), (near, peg.limit)), peg)

    def check_unfilled(self, series: Series, ioc: Order, now: int) -> None:
        """What is left of an IOC order is being cancelled."""
        side, midpoint = opposite(ioc.side), _midpoint(series)
        if midpoint is None or not series.open or ioc.flags & {"aon", "mts"}:
            return
        # A peg's reach starts at the PBB (PBO), since a trade short of that would go through it.
        price = best(side, (ioc.limit, series.national(side))) or 0
        # A peg that was waiting when the order came has yet to be adjusted, even if the order unlocked the market.
        for peg in (order for order in series.resting(side) if order.pegged and order not in self._waiting):
            if no_worse(side, price, midpoint) and no_worse(side, price, peg.limit):
                restricted = price != peg.working and self.stability(series).unstable(side, now)
                self._report.seen["pegs held back by a crumbling quote"] += restricted
                self._report.expect(Property.PEG_REACHES, restricted, f"{peg} against {ioc}")


def _midpoint(series: Series) -> Price | None:
    """None in a market that is locked, crossed or missing a side."""
    bid, offer = series.national("buy"), series.national("sell")
    return None if bid is None or offer is None or bid >= offer else (bid + offer) // 2
