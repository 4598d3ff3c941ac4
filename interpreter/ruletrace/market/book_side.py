"""One side of an order book: price levels, each in the order in which its entries took their place."""

from bisect import bisect_left, insort
from collections.abc import Iterator
from typing import Generic, Protocol, TypeVar

from ruletrace.price import Price


class Entry(Protocol):
    working_price: Price
    displayed: bool


EntryT = TypeVar("EntryT", bound=Entry)


class BookSide(Generic[EntryT]):
    """`top` is the best price of any entry, and `shown` the best of a displayed one."""

    __slots__ = ("_keys", "_levels", "_sign", "shown", "top")

    def __init__(self, highest_first: bool) -> None:
        self._sign = -1 if highest_first else 1
        # Keys are prices with the sign that puts the best first.
        self._keys: list[Price] = []
        self._levels: dict[Price, dict[EntryT, None]] = {}
        self.top: Price | None = None
        self.shown: Price | None = None

    def add(self, entry: EntryT) -> None:
        price = entry.working_price
        key = price * self._sign
        if key in self._levels:
            self._levels[key][entry] = None
        else:
            self._levels[key] = {entry: None}
            insort(self._keys, key)
            self.top = self._keys[0] * self._sign
        if entry.displayed and (self.shown is None or key < self.shown * self._sign):
            self.shown = price

    def remove(self, entry: EntryT) -> None:
        key = entry.working_price * self._sign
        level = self._levels[key]
        del level[entry]
        if not level:
            del self._levels[key]
            del self._keys[bisect_left(self._keys, key)]
            self.top = self._keys[0] * self._sign if self._keys else None
        if entry.displayed and entry.working_price == self.shown:
            self.shown = self._best_displayed()

    def restore(self, entry: EntryT, level: list[EntryT]) -> None:
        """Undo `remove`, given the entry's level as it was."""
        self.add(entry)
        self._levels[entry.working_price * self._sign] = dict.fromkeys(level)

    def at(self, price: Price | None) -> list[EntryT]:
        return [] if price is None else list(self._levels.get(price * self._sign, ()))

    def entries(self) -> Iterator[EntryT]:
        for key in self._keys:
            yield from self._levels[key]

    def reaches(self, price: Price) -> bool:
        """Whether any entry is at that price or better."""
        return bool(self._keys) and self._keys[0] <= price * self._sign

    def entries_to(self, price: Price) -> Iterator[EntryT]:
        last = price * self._sign
        for key in self._keys:
            if key > last:
                return
            yield from self._levels[key]

    def _best_displayed(self) -> Price | None:
        for key in self._keys:
            for entry in self._levels[key]:
                if entry.displayed:
                    return entry.working_price
        return None
