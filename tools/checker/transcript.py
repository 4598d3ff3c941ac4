"""Lays a run out as events with their decisions, and checks it from start to end."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import lru_cache
from itertools import groupby
from pathlib import PurePath
from typing import TypeAlias

from checker.legging import could_leg
from checker.lifecycle import Lifecycle
from checker.market import Market, Order, Series, Strategy, root_of
from checker.matches import check_match
from checker.openings import check_message, check_opening, check_routed
from checker.pegs import Pegs
from checker.price_checks import PriceChecks
from checker.regime import Regime, regime_of
from checker.report import Property, Report
from ruletrace.citation import rule_of
from ruletrace.engine import events
from ruletrace.engine.decisions import Decision
from ruletrace.engine.engine import Engine
from ruletrace.price import parse_price
from ruletrace.rulebook.version import Version
from ruletrace.symbol import option_symbol

# An event and the decisions it led to. Without an event, they are those of timers.
Step: TypeAlias = tuple[events.Event | None, list[Decision]]


def transcribe(engine: Engine, stream: Iterable[events.Event]) -> Iterator[Step]:
    event = None
    for event in stream:
        decisions = engine.feed(event)
        # A timer's decisions come first, and carry the line of the earlier event that set it.
        file = PurePath(event.file).name
        own = next((n for n, d in enumerate(decisions) if d.line == event.line and d.file in (None, file)), None)
        if timed := decisions[:own]:
            yield None, timed
        yield event, decisions[len(timed) :]
    if event is not None:
        yield None, engine.play_out()


def check(version: Version, steps: Iterable[Step]) -> Report:
    checker = _Checker(version)
    for event, decisions in steps:
        checker.step(event, decisions)
    checker.report.where = "the end of the input"
    checker.expect_no_auction()
    return checker.report


class _Checker:
    def __init__(self, version: Version) -> None:
        self.report = Report()
        self._version = version
        self._markets: defaultdict[str, Market] = defaultdict(Market)
        self._labels: set[str] = set()
        # The class in which each of the day's ids was last accepted or rejected.
        self._sent: dict[str | None, str] = {}
        self._now = 0
        self._venue = ""
        self._undone: frozenset[str] = frozenset()
        self._paragraphs: set[str] = set()
        self._market = Market()
        self._pegs = Pegs(self.report)
        self._lifecycle = Lifecycle(self.report, self._market)

    def step(self, event: events.Event | None, decisions: list[Decision]) -> None:
        shut = self._market.shut_series(event.symbol) if isinstance(event, events.State) else []
        if event is not None:
            self._receive(event, decisions)
        elif decisions:
            self.report.where = f"the timer set at line {decisions[0].line}"
        for label, group in groupby(decisions, key=lambda decision: decision.match):
            self._follow(event, label, list(group))
        self._lifecycle.settle()
        self._pegs.forget()
        opened = [self._market.series(d.symbol) for d in decisions if d.type == "open" and d.symbol]
        if isinstance(event, events.State) and event.state == "open":
            opened += shut
            if checks := self._price_checks(event.symbol):
                for series in shut:
                    checks.check_opened(series, event)
        for series in opened:
            check_routed(self.report, series)
        if isinstance(event, events.Close | events.Day):
            self._close()
        if isinstance(event, events.Day):
            self._start_day(event)
        self._check_books()

    def expect_no_auction(self) -> None:
        for strategy in self._market.strategies.values():
            self.report.expect(Property.AUCTION, strategy.auctioned is None, strategy.auctioned)
            strategy.auctioned = None

    def _receive(self, event: events.Event, decisions: list[Decision]) -> None:
        self.report.seen["events"] += 1
        self.report.where = f"{event.file}:{event.line}"
        self._market.learn(event)
        self._lifecycle.receive(event)
        # The decisions of a `day` are the close of the day before.
        if not isinstance(event, events.Day):
            self._advance(event.time, "the event")
        match event:
            case events.UnderlyingHalt():
                for root in self._market.classes_on(event.symbol):
                    if self._regime(root).follows_stock:
                        self._market.set_state(root, is_open=False)
            case events.NewOrder() if decisions and (checks := self._price_checks(event.symbol or "")):
                checks.check_arrival(event, decisions[0])
            case events.Quote() if checks := self._price_checks(event.symbol):
                checks.check_bid(event, decisions)
            case events.Away():
                self._assess(self._market.series(event.symbol), even_if_unchanged=True)

    def _follow(self, event: events.Event | None, label: str | None, decisions: list[Decision]) -> None:
        if label is not None:
            self.report.expect(Property.MATCH_LABEL, label not in self._labels, f"match {label}")
            self._labels.add(label)
            if fills := [(order, d) for d in decisions if (order := self._market.find(d.order, d.side))]:
                self._check_match(event, fills)
        for decision in decisions:
            subject = f"the {decision.type} of {decision.order or decision.symbol or 'a strategy'}"
            self.report.seen[f"decisions, {decision.type}"] += 1
            self._advance(_instant(decision.time), subject)
            self.report.expect(Property.CITATION, {decision.rule, *decision.basis} <= self._paragraphs, subject)
            if root := self._class_of(decision):
                rules = {rule_of(cite) for cite in (decision.rule, *decision.basis)}
                foreign = sorted(rules.intersection(self._regime(root).foreign))
                self.report.expect(Property.APPLIES, not foreign, f"{subject}, which cites {' and '.join(foreign)},")
            if decision.type == "fill":
                self.report.expect(Property.MATCH_LABEL, label, subject)
            elif decision.type == "open" and decision.qty:
                self.report.seen["openings with a trade"] += 1
            self._check_decision(decision)
            self._lifecycle.follow(decision)

    def _class_of(self, decision: Decision) -> str | None:
        if order := self._market.find(decision.order, decision.side):
            return order.book.root
        if symbol := decision.legs[0].symbol if decision.legs else decision.symbol:
            self._sent[decision.order] = root_of(symbol)
            return root_of(symbol)
        return self._sent.get(decision.order)

    def _check_match(self, event: events.Event | None, fills: list[tuple[Order, Decision]]) -> None:
        book = fills[0][0].book
        regime = self._regime(book.root)
        check_match(self.report, self._market, regime, fills)
        # No decision says when an arriving quote enters the book, so the PBBO is not known while it trades.
        if regime.pegs and isinstance(book, Series) and not isinstance(event, events.Quote):
            price = parse_price(fills[0][1].price or "0")
            self._pegs.check_match(book, [order for order, _ in fills], price, _instant(fills[0][1].time))

    def _check_decision(self, decision: Decision) -> None:
        market, symbol = self._market, decision.symbol
        if decision.type == "open" and symbol:
            check_opening(self.report, market, self._regime(root_of(symbol)), symbol, self._now)
        elif decision.type == "publish" and symbol and decision.message != "auction_size":
            check_message(self.report, market, self._regime(root_of(symbol)), decision, self._now)
        elif decision.type == "cancel" and (order := market.find(decision.order, decision.side)):
            book = order.book
            if order.tif == "ioc" and isinstance(book, Series) and self._regime(book.root).pegs:
                self._pegs.check_unfilled(book, order, self._now)

    def _assess(self, series: Series, *, even_if_unchanged: bool) -> None:
        if self._regime(series.root).crumbling_quote:
            median = self._market.terms[series.root].get("median_spread")
            self._pegs.stability(series).assess(self._now, median, even_if_unchanged=even_if_unchanged)

    def _advance(self, time: int, subject: str) -> None:
        self.report.expect(Property.TIME, time >= self._now, subject)
        self._now = time

    def _regime(self, root: str) -> Regime:
        return regime_of(self._venue, self._market.terms[root], self._undone)

    def _price_checks(self, symbol: str) -> PriceChecks | None:
        regime = self._regime(root_of(symbol))
        return PriceChecks(self.report, self._market, regime) if regime.price_checks else None

    def _check_books(self) -> None:
        books, self._market.changed = self._market.changed, {}
        for book in list(books):
            if isinstance(book, Series):
                books.update(dict.fromkeys(book.strategies))
                self._assess(book, even_if_unchanged=False)
        for book in books:
            waiting = book.auctioned is not None or not book.open
            regime = self._regime(book.root)
            for order in book.orders:
                if order.pegged and isinstance(book, Series):
                    self._pegs.check_resting(book, order)
                elif order.working is None:
                    self.report.expect(Property.PLACED, waiting, order)
                elif isinstance(book, Strategy):
                    self.report.expect(Property.LEGGING, not could_leg(self._market, regime, order), order)

    def _close(self) -> None:
        self.expect_no_auction()
        left = [order for orders in self._market.orders.values() for order in orders if order.tif != "gtc"]
        self.report.expect(Property.EXPIRY, not left, ", ".join(map(str, left)))
        self._market.close()

    def _start_day(self, day: events.Day) -> None:
        self._venue, self._undone = day.venue, self._version.undone(day.venue)
        self._paragraphs = {clause.cite for clause in self._version.clauses(day.venue)}
        self._market = self._markets[day.venue]
        self._market.start_day()
        self._sent.clear()
        for order in (order for orders in self._market.orders.values() for order in orders):
            expiries = [option.expiry for option in map(option_symbol, order.weights) if option]
            self.report.expect(Property.EXPIRY, all(expiry >= day.date for expiry in expiries), order)
        self._pegs = Pegs(self.report)
        self._lifecycle = Lifecycle(self.report, self._market)


@lru_cache(maxsize=16)
def _instant(text: str) -> int:
    """`datetime` stops at microseconds, so the fraction is read apart."""
    seconds = datetime.fromisoformat(text[:19] + text[-6:]).timestamp()
    return int(seconds) * 10**9 + int(text[20:-6].ljust(9, "0"))
