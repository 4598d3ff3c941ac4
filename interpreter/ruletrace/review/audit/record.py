"""What a real system did, as a pool from which each decision that the rules make takes its match."""

from bisect import bisect_left, bisect_right, insort
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter

from ruletrace.clock import SECOND
from ruletrace.engine.events import LegTerms
from ruletrace.price import Price, divide
from ruletrace.streams.observed import Observed, ObservedLeg

_TIME = attrgetter("seen.time")


@dataclass(slots=True, eq=False)
class Item:
    """`left` is how much of it nothing has accounted for: a fill's size, or 1 for any other decision."""

    seen: Observed
    left: int


class Record:
    def __init__(self, observed: Iterable[Observed], tolerance: int) -> None:
        self.tolerance = tolerance
        items = (Item(seen, (seen.qty or 0) if seen.type == "fill" else 1) for seen in observed)
        self._items = sorted(items, key=_TIME)
        self._expired = 0
        self._by_order: dict[str | None, list[Item]] = defaultdict(list)
        for item in self._items:
            self._by_order[item.seen.order].append(item)
        self.kinds = {item.seen.type for item in self._items}
        self.size = len(self._items)
        self.orders = [order for order in self._by_order if order is not None]
        self.whole_seconds = not any(item.seen.time % SECOND for item in self._items)

    def names(self, order: str) -> bool:
        return order in self._by_order

    def near(self, time: int, order: str | None, type: str) -> list[Item]:
        """What is left of that order's decisions of that type within the tolerance, nearest first."""
        return self._nearest(self._by_order.get(order, ()), time, type)

    def fills_near(self, time: int) -> list[Item]:
        return self._nearest(self._items, time, "fill")

    def next_after(self, time: int, order: str | None, type: str) -> Item | None:
        items = self._by_order.get(order, [])
        later = items[bisect_left(items, time, key=_TIME) :]
        return next((item for item in later if item.left and item.seen.type == type), None)

    def overdue(self, now: int | None) -> Iterator[Item]:
        """What nothing has accounted for, and nothing from `now` on can."""
        while self._expired < len(self._items):
            item = self._items[self._expired]
            if now is not None and item.seen.time + self.tolerance >= now:
                return
            self._expired += 1
            if item.left > 0:
                yield item

    def join_legs(self, order: str, legs: Sequence[LegTerms]) -> None:
        """Turns a complex order's fills, where they come leg by leg, into fills of the whole at net prices."""
        queues: dict[str, deque[Item]] = {leg.symbol: deque() for leg in legs}
        for item in self._by_order.get(order, ()):
            if item.left and item.seen.type == "fill" and item.seen.symbol in queues and not item.seen.legs:
                queues[item.seen.symbol].append(item)
        while all(sum(item.left for item in queues[leg.symbol]) >= leg.ratio for leg in legs) and len(queues) == len(
            legs
        ):
            last = max((queue[0].seen for queue in queues.values()), key=attrgetter("time"))
            # A leg may be split so that its first part is less than one unit.
            units = max(1, min(queues[leg.symbol][0].left // leg.ratio for leg in legs))
            traded = [(leg, part) for leg in legs for part in _take(queues[leg.symbol], units * leg.ratio)]
            cost = sum((1 if leg.side == "buy" else -1) * (part.qty or 0) * part.price for leg, part in traded)
            parts = tuple(part for _, part in traded)
            whole = Observed(
                time=last.time,
                type="fill",
                order=order,
                qty=units,
                price=divide(cost, units),
                legs=parts,
                line=last.line,
                file=last.file,
            )
            item = Item(whole, units)
            insort(self._by_order[order], item, key=_TIME)
            insort(self._items, item, lo=self._expired, key=_TIME)

    def _nearest(self, items: Sequence[Item], time: int, type: str) -> list[Item]:
        start = bisect_left(items, time - self.tolerance, key=_TIME)
        close = items[start : bisect_right(items, time + self.tolerance, lo=start, key=_TIME)]
        found = [item for item in close if item.left > 0 and item.seen.type == type]
        return sorted(found, key=lambda item: abs(item.seen.time - time))


def _take(queue: deque[Item], qty: int) -> Iterator[ObservedLeg]:
    while qty:
        item = queue[0]
        taken = min(qty, item.left)
        item.left, qty = item.left - taken, qty - taken
        if not item.left:
            queue.popleft()
        price: Price = item.seen.price or 0
        yield ObservedLeg(item.seen.symbol or "", item.seen.side, taken, price)
