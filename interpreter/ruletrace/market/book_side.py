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

    __slots__ = ("_keys", "_levels", "_sign", "in_order", "shown", "top")

    def __init__(self, highest_first: bool) -> None:
        self._sign = -1 if highest_first else 1
        # Keys are prices with the sign that puts the best first. `in_order` has the level of each.
        self._keys: list[Price] = []
        self.in_order: list[dict[EntryT, None]] = []
        self._levels: dict[Price, dict[EntryT, None]] = {}
        self.top: Price | None = None
        self.shown: Price | None = None

    def add(self, entry: EntryT) -> None:
        price, sign = entry.working_price, self._sign
        key = price * sign
        if key in self._levels:
            self._levels[key][entry] = None
        else:
            self._levels[key] = level = {entry: None}
            at = bisect_left(self._keys, key)
            self._keys.insert(at, key)
            self.in_order.insert(at, level)
            if not at:
                self.top = price
        if entry.displayed and (self.shown is None or key < self.shown * sign):
            self.shown = price

    def remove(self, entry: EntryT) -> None:
        price = entry.working_price
        key = price * self._sign
        level = self._levels[key]
        del level[entry]
        if not level:
            keys = self._keys
            at = bisect_left(keys, key)
            del self._levels[key], keys[at], self.in_order[at]
            if not at:
                self.top = keys[0] * self._sign if keys else None
        if price == self.shown and entry.displayed:
            self.shown = self._best_displayed()

    def restore(self, entry: EntryT, level: list[EntryT]) -> None:
        """Undo `remove`, given the entry's level as it was."""
        self.add(entry)
        held = self._levels[entry.working_price * self._sign]
        held.clear()
        held.update(dict.fromkeys(level))

    def at(self, price: Price | None) -> list[EntryT]:
        return [] if price is None else list(self._levels.get(price * self._sign, ()))

    def entries(self) -> Iterator[EntryT]:
        return flat(self.in_order)

    def reaches(self, price: Price) -> bool:
        """Whether any entry is at that price or better."""
        return bool(self._keys) and self._keys[0] <= price * self._sign

    def entries_to(self, price: Price) -> Iterator[EntryT]:
        return flat(islice(self.in_order, bisect_right(self._keys, price * self._sign)))

    def _best_displayed(self) -> Price | None:
        for level in self.in_order:
            for entry in level:
                if entry.displayed:
                    return entry.working_price
        return None
