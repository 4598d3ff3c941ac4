"""The market as an onlooker can rebuild it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from checker.stock import Stock
from ruletrace.engine import events
from ruletrace.engine.decisions import DecisionLeg
from ruletrace.price import Price
from ruletrace.symbol import option_symbol

# Contracts of each series for one unit: positive if bought, negative if sold.
Weights: TypeAlias = dict[str, int]

SIGN = {"buy": 1, "sell": -1}
_HIDDEN = frozenset({"aon", "mts", "non_displayed", "discretionary_peg"})


@dataclass(slots=True, eq=False)
class Order:
    """An open order or one side of a quote, in its own terms. `working` is None while it is not in the book."""

    id: str
    side: str
    open: int
    limit: Price
    book: "Book"
    weights: Weights
    tif: str = "day"
    flags: frozenset[str] = frozenset()
    customer: bool = False
    quote: bool = False
    working: Price | None = None

    def __str__(self) -> str:
        return f"{'quote' if self.quote else 'order'} {self.id}"

    @property
    def complex(self) -> bool:
        return isinstance(self.book, Strategy)

    @property
    def pegged(self) -> bool:
        return "discretionary_peg" in self.flags

    @property
    def displayed(self) -> bool:
        return not self.flags & _HIDDEN

    @property
    def routable(self) -> bool:
        return self.displayed and not self.quote and "iso" not in self.flags


@dataclass(slots=True, eq=False)
class Book:
    root: str
    open: bool
    orders: dict[Order, None] = field(default_factory=dict)
    auctioned: Order | None = None


@dataclass(slots=True, eq=False)
class Strategy(Book):
    pass


@dataclass(slots=True, eq=False)
class Series(Book):
    """`aways` holds each other market's bid and offer; under None, the best of them all."""

    aways: dict[str | None, tuple[Price | None, Price | None]] = field(default_factory=dict)
    away_counts: dict[str, int | None] = field(default_factory=dict)
    strategies: list[Strategy] = field(default_factory=list)

    def resting(self, side: str) -> list[Order]:
        return [order for order in self.orders if order.side == side and order.working is not None]

    def shown(self, side: str) -> Price | None:
        return best(side, (order.working for order in self.resting(side) if order.displayed))

    def away(self, side: str) -> Price | None:
        return best(side, (bid if side == "buy" else offer for bid, offer in self.aways.values()))

    def within_away(self, price: Price) -> bool:
        return all(no_worse(side, price, self.away(opposite(side))) for side in SIGN)

    def national(self, side: str) -> Price | None:
        return best(side, (self.shown(side), self.away(side)))

    def quotations(self, side: str) -> int:
        """How many markets, this one included, quote the best price."""
        price = self.national(side)
        if price is None:
            return 0
        others = sum((bid if side == "buy" else offer) == price for bid, offer in self.aways.values())
        stated = self.away_counts.get(side)
        return (others if stated is None or not others else stated) + (self.shown(side) == price)


class Market:
    """One venue. `orders` has a list for each id because a quote has two sides."""

    def __init__(self) -> None:
        self.orders: dict[str, list[Order]] = {}
        self.terms: defaultdict[str, dict[str, Any]] = defaultdict(dict)
        self.stocks: defaultdict[str, Stock] = defaultdict(Stock)
        self.settings: dict[str, str] = {}
        self.strategies: dict[frozenset[tuple[str, int]], Strategy] = {}
        self.changed: dict[Book, None] = {}
        self._series: dict[str, Series] = {}
        self._open_classes: set[str] = set()

    def series(self, symbol: str) -> Series:
        if symbol not in self._series:
            root = root_of(symbol)
            self._series[symbol] = Series(root, root in self._open_classes)
        return self._series[symbol]

    def strategy(self, weights: Weights) -> Strategy:
        first = 1 if weights[min(weights)] > 0 else -1
        key = frozenset((symbol, weight * first) for symbol, weight in weights.items())
        if key not in self.strategies:
            legs = [self.series(symbol) for symbol in weights]
            # One that is created while its legs are trading has no opening of its own.
            self.strategies[key] = Strategy(legs[0].root, all(leg.open for leg in legs))
            for leg in legs:
                leg.strategies.append(self.strategies[key])
        return self.strategies[key]

    def find(self, id: str | None, side: str | None = None) -> Order | None:
        return next((order for order in self.orders.get(id or "", ()) if side in (None, order.side)), None)

    def add(self, order: Order) -> None:
        self.orders.setdefault(order.id, []).append(order)
        order.book.orders[order] = self.changed[order.book] = None

    def remove(self, order: Order) -> None:
        self.orders[order.id].remove(order)
        if not self.orders[order.id]:
            del self.orders[order.id]
        del order.book.orders[order]
        self.changed[order.book] = None

    def learn(self, event: events.Event) -> None:
        """Take in what an event states as fact, which no decision will repeat."""
        match event:
            case events.Quote():
                self._quote(event)
            case events.Away():
                series = self.series(event.symbol)
                if event.market is None or None in series.aways:
                    series.aways.clear()
                series.aways[event.market] = event.bid, event.ask
                series.away_counts = {} if event.market else {"buy": event.bid_count, "sell": event.ask_count}
                self.changed[series] = None
            case events.State():
                self.set_state(event.symbol, event.state == "open")
            case events.ClassTerms():
                self.terms[event.symbol] |= event.fields
                if event.underlying:
                    self.terms[event.symbol]["underlying"] = event.underlying
            case events.Set():
                self.settings[event.name] = event.value
            case (
                events.UnderlyingQuote()
                | events.UnderlyingTrade()
                | events.UnderlyingHalt()
                | events.UnderlyingResume()
            ):
                for root in self.classes_on(event.symbol):
                    self.stocks[root].learn(event)

    def classes_on(self, stock: str) -> list[str]:
        return [
            root for root in dict.fromkeys([stock, *self.terms]) if self.terms[root].get("underlying", root) == stock
        ]

    def shut_series(self, symbol: str) -> list[Series]:
        return [each for name, each in self._series.items() if symbol in (name, each.root) and not each.open]

    def close(self) -> None:
        self._open_classes.clear()
        for book in (*self._series.values(), *self.strategies.values()):
            book.open = False

    def start_day(self) -> None:
        self.stocks.clear()
        self.strategies = {key: strategy for key, strategy in self.strategies.items() if strategy.orders}
        for series in self._series.values():
            series.aways.clear()
            series.strategies = [strategy for strategy in series.strategies if strategy.orders]

    def _quote(self, event: events.Quote) -> None:
        earlier = list(self.orders.get(event.id, ()))
        if earlier and not earlier[0].quote:
            return
        for order in earlier:
            self.remove(order)
        series = self.series(event.symbol)
        for side, price, qty in (("buy", event.bid, event.bid_qty), ("sell", event.ask, event.ask_qty)):
            if price is not None:
                self.add(Order(event.id, side, qty, price, series, {event.symbol: 1}, quote=True, working=price))

    def set_state(self, symbol: str, is_open: bool) -> None:
        if option_symbol(symbol):
            named = [self.series(symbol)]
        else:
            named = [series for series in self._series.values() if series.root == symbol]
            (self._open_classes.add if is_open else self._open_classes.discard)(symbol)
        for series in named:
            series.open, self.changed[series] = is_open, None
            for strategy in series.strategies:
                strategy.open &= is_open


def root_of(symbol: str) -> str:
    option = option_symbol(symbol)
    return option.root if option else symbol


def weights_of(legs: Iterable[events.LegTerms | DecisionLeg]) -> Weights:
    return {leg.symbol: SIGN[leg.side] * (leg.ratio or 0) for leg in legs}


def best(side: str, prices: Iterable[Price | None]) -> Price | None:
    present = [price for price in prices if price is not None]
    return max(present, default=None) if side == "buy" else min(present, default=None)


def no_worse(side: str, price: Price, bound: Price | None) -> bool:
    """Whether a buyer pays no more than the bound, or a seller gets no less. An absent bound holds nothing back."""
    return bound is None or SIGN[side] * (bound - price) >= 0


def opposite(side: str) -> str:
    return "sell" if side == "buy" else "buy"
