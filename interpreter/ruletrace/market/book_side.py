"""One side of an order book: price levels, each in the order in which its entries took their place."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import chain, islice
from typing import Generic, Protocol, TypeVar

from ruletrace.price import Price

flat = chain.from_iterable


class Entry(Protocol):
    working_price: Price
    displayed: bool


EntryT = TypeVar("EntryT", bound=Entry)


class BookSide(Generic[EntryT]):
    """`top` is the best price of any entry, and `shown` the best of a displayed one."""

    __slots__ = ("_displayed", "_keys", "_levels", "_sign", "in_order", "shown", "top")

    def __init__(self, highest_first: bool) -> None:
        self._sign = -1 if highest_first else 1
        # Keys are prices with the sign that puts the best first. `in_order` has the level of each.
        self._keys: list[Price] = []
        self.in_order: list[dict[EntryT, None]] = []
        self._levels: dict[Price, dict[EntryT, None]] = {}
        # From the first hidden entry on, the displayed ones are also kept apart.
        self._displayed: BookSide[EntryT] | None = None
        self.top: Price | None = None
        self.shown: Price | None = None

    def add(self, entry: EntryT) -> None:
        if not entry.displayed and self._displayed is None:
            self._displayed = BookSide(highest_first=self._sign < 0)
            for other in self.entries():
                self._displayed.add(other)
        price = entry.working_price
        key = price * self._sign
        if key in self._levels:
            self._levels[key][entry] = None
        else:
            self._levels[key] = level = {entry: None}
            at = bisect_left(self._keys, key)
            self._keys.insert(at, key)
            self.in_order.insert(at, level)
            if not at:
                self.top = price
        if self._displayed is None:
            self.shown = self.top
        elif entry.displayed:
            self._displayed.add(entry)
            self.shown = self._displayed.top

    def remove(self, entry: EntryT) -> None:
        key = entry.working_price * self._sign
        level = self._levels[key]
        del level[entry]
        if not level:
            keys = self._keys
            at = bisect_left(keys, key)
            del self._levels[key], keys[at], self.in_order[at]
            if not at:
                self.top = keys[0] * self._sign if keys else None
        if self._displayed is None:
            self.shown = self.top
        elif entry.displayed:
            self._displayed.remove(entry)
            self.shown = self._displayed.top

    def arrange(self, level: list[EntryT]) -> None:
        """Puts all the entries at one price in this order."""
        for entry in level:
            self.remove(entry)
            self.add(entry)

    def at(self, price: Price | None) -> list[EntryT]:
        return [] if price is None else list(self._levels.get(price * self._sign, ()))

    def displayed_at_best(self) -> list[EntryT]:
        return (self._displayed or self).at(self.shown)

    def entries(self) -> Iterator[EntryT]:
        return flat(self.in_order)

    def reaches(self, price: Price) -> bool:
        """Whether any entry is at that price or better."""
        return bool(self._keys) and self._keys[0] <= price * self._sign

    def entries_to(self, price: Price) -> Iterator[EntryT]:
        return flat(islice(self.in_order, bisect_right(self._keys, price * self._sign)))
