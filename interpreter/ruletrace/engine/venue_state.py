"""The books and open orders of one venue, and how to find them."""

from collections.abc import Iterator
from typing import TypeAlias

from ruletrace.engine.books import Named, Option, Order, Sender, Series, Strategy, Terms, TradingClass, standard_form
from ruletrace.engine.events import Fields, LegTerms
from ruletrace.language.declarations import Field, Flag, Form, NamedKind
from ruletrace.language.program import Program
from ruletrace.symbol import class_of, option_symbol

# When an id was last sent, in which class, and that class's terms.
Sent: TypeAlias = tuple[int, str, Terms]


class VenueState:
    """`orders` holds every open order by id; a quote has an entry for each of its sides.

    `sent` has the day's ids in classes with terms of their own, so that a late cancel is refused under the right rule.
    """

    def __init__(self, program: Program) -> None:
        words = program.declarations
        self._listed = [one.name for one in words if isinstance(one, Flag) and one.listed]
        self._namers = [one for one in words if isinstance(one, NamedKind) and one.named_by[0] in ("order", "quote")]
        self._defaults = {one.name: one.default for one in words if isinstance(one, Field) and one.owner == "class"}
        forms = [one for one in words if isinstance(one, Form) and one.sort == "event"]
        self.series_events = {
            form.name for form in forms for one in form.fields if one.name == "symbol" and one.type.name == "series"
        }
        self._lasting = program.lasting
        self._named: dict[tuple[str, str], Named] = {}
        self.facts: dict[str, object] = {}
        # The class in hand while the venue as a whole is.
        self.nowhere = TradingClass("")
        self.classes: dict[str, TradingClass] = {}
        self.orders: dict[str, list[Order]] = {}
        self.sent: dict[str, Sent] = {}
        self.closed = False
        # The stock of each class that has named one, and the reverse.
        self._stocks: dict[str, str] = {}
        self._classes_on: dict[str, list[str]] = {}
        self._series: dict[str, Series] = {}
        self._senders: dict[str, Sender] = {}
        self._spellings: dict[tuple[LegTerms, ...], tuple[Strategy, bool]] = {}
        self._proposed: Strategy | None = None

    def trading_class(self, symbol: str) -> TradingClass:
        root = class_of(symbol)
        return self.classes.get(root) or self.classes.setdefault(root, TradingClass(root))

    def every_class(self) -> list[TradingClass]:
        return [self.classes[symbol] for symbol in sorted(self.classes) if symbol]

    def amend_terms(self, trading_class: TradingClass, fields: Fields) -> None:
        stated = {**trading_class.fields, **fields}.items()
        trading_class.set_terms(tuple(sorted(pair for pair in stated if pair[1] != self._defaults.get(pair[0]))))

    def named(self, kind: str, name: str | None) -> Named | None:
        if name is None:
            return None
        return self._named.get((kind, name)) or self._named.setdefault((kind, name), Named(kind, name))

    def find(self, kind: str, name: str) -> object:
        """The venue itself, or a class, sender or thing of a declared kind that has been named."""
        if kind in ("class", "sender"):
            return (self.classes if kind == "class" else self._senders).get(name)
        return self if kind == "venue" else self._named.get((kind, name))

    def name_stock(self, root: str, stock: str) -> None:
        self._stocks[root] = stock
        self._classes_on.clear()

    def classes_on(self, stock: str) -> list[TradingClass]:
        """The class with the stock's own symbol counts even before it is named, since it must not miss the news."""
        if stock not in self._classes_on:
            stocks = {stock: stock} | self._stocks
            self._classes_on[stock] = sorted(root for root, its in stocks.items() if its == stock)
        return [self.trading_class(root) for root in self._classes_on[stock]]

    def note_sent(self, id: str, time: int, trading_class: TradingClass) -> None:
        last = self.sent.get(id)
        if not last or time > last[0] or (time == last[0] and trading_class.symbol >= last[1]):
            self.sent[id] = time, trading_class.symbol, trading_class.terms

    def series(self, symbol: str) -> Series:
        if series := self._series.get(symbol):
            return series
        trading_class, option = self.trading_class(symbol), option_symbol(symbol)
        series = Option(trading_class, option) if option else Series(trading_class, symbol)
        self._series[symbol] = trading_class.series[symbol] = series
        return series

    def strategy(self, legs: tuple[LegTerms, ...]) -> tuple[Strategy, bool]:
        """The strategy with these legs, which may not have been created yet, and whether they are its reverse."""
        if known := self._spellings.get(legs):
            return known
        key, reverse = standard_form(legs)
        if strategy := self.trading_class(key[0][0]).strategies.get(key):
            self._spellings[legs] = strategy, reverse
            return strategy, reverse
        options = [series for symbol, _ in key if isinstance(series := self.series(symbol), Option)]
        # Or a quiet leg would keep every strategy that was ever refused.
        if self._proposed and not self._proposed.created:
            self._proposed.unfollow()
        self._proposed = Strategy(key, options)
        return self._proposed, reverse

    def sender(self, mpid: str | None) -> Sender | None:
        if mpid is None:
            return None
        return self._senders.get(mpid) or self._senders.setdefault(mpid, Sender(mpid))

    def enrol(self, order: Order) -> None:
        book = order.book
        if order.id in self.orders:
            self.orders[order.id].append(order)
        else:
            self.orders[order.id] = [order]
        book.trading_class.orders[order] = None
        book.population += 1
        if order.flags:
            self.enlist(order)
        if order.fields and self._namers:
            for thing in self._named_by(order):
                thing.orders[order] = None
        if book.population == 1 and isinstance(book, Strategy):
            book.watch()

    def strike_off(self, order: Order) -> None:
        book, namesakes = order.book, self.orders[order.id]
        if len(namesakes) == 1:
            del self.orders[order.id]
        else:
            namesakes.remove(order)
        del book.trading_class.orders[order]
        book.population -= 1
        if order.flags:
            self.unlist(order)
        if order.fields and self._namers:
            for thing in self._named_by(order):
                del thing.orders[order]
        if not book.population and isinstance(book, Strategy):
            book.watch()

    def enlist(self, order: Order) -> None:
        for flag in self._listed:
            if flag in order.flags and isinstance(order.book, Series):
                order.book.enlist(flag, order)

    def unlist(self, order: Order) -> None:
        for flag in self._listed:
            if flag in order.flags and isinstance(order.book, Series):
                order.book.unlist(flag, order)

    def _named_by(self, order: Order) -> Iterator[Named]:
        return filter(None, (self.named(kind.name, order.fields.get(kind.named_by[1])) for kind in self._namers))

    def shut(self) -> None:
        self.closed = True
        for trading_class in self.classes.values():
            trading_class.state = "preopen"
            for series in trading_class.series.values():
                series.state, series.sighted = "preopen", None
                series.outdate()
            for strategy in trading_class.strategies.values():
                strategy.state, strategy.sighted = "preopen", None
                strategy.watch()

    def start_day(self) -> None:
        """Only declared fields, facts kept across days, and open orders with their strategies outlast a day."""
        self.closed = False
        self.sent = {id: sent for id, sent in self.sent.items() if id in self.orders}
        self._spellings.clear()
        self._forget(self.facts, "venue")
        for sender in self._senders.values():
            self._forget(sender.facts, "sender")
        for thing in self._named.values():
            self._forget(thing.facts, thing.type)
        for trading_class in self.classes.values():
            self._forget(trading_class.facts, "class")
            for strategy in list(trading_class.strategies.values()):
                strategy.facts.clear()
                if not strategy.population:
                    _delist(strategy)
            for series in list(trading_class.series.values()):
                self._forget(series.facts, "series", "option")
                series.forget_away()
                if not (series.population or series.strategies or series.facts or series.fields):
                    del trading_class.series[series.symbol], self._series[series.symbol]

    def _forget(self, facts: dict[str, object], *kinds: str) -> None:
        for name in [name for name in facts if self._lasting.isdisjoint((kind, name) for kind in kinds)]:
            del facts[name]


def _delist(strategy: Strategy) -> None:
    del strategy.trading_class.strategies[strategy.key]
    strategy.created = 0
    strategy.watch()
    for leg in strategy.legs["buy"].all:
        leg.series.strategies.pop(strategy, None)
