"""Reads a book's market from a running engine, and chooses which markets to draw."""

from collections.abc import Sequence

from ruletrace.engine.books import Book, Series
from ruletrace.engine.charts import price_terms
from ruletrace.engine.host import Host
from ruletrace.language.program import Entry
from ruletrace.language.runtime import Misuse
from ruletrace.price import Price
from ruletrace.report.pictures.steps import Market, Prices, Reading, Step, Subject
from ruletrace.rulebook.model import Clause
from ruletrace.streams.writers.event_phrases import two_sides

_OWN, _AWAY = Market("This exchange"), Market("Away")
_MOST_DRAWN = 2


class Gauge:
    """Changes nothing: to ask the venue for a book that it lacks would list that book."""

    def __init__(self, subject: Subject, host: Host, clauses: Sequence[Clause]) -> None:
        self._subject = subject
        self._root = subject.root
        self._host = host
        self._charts = [(clause.cite, clause.chart) for clause in clauses if clause.chart]
        self._terms: dict[str, Entry] = {}

    def book(self) -> Book | None:
        venue, subject = self._host.venue, self._subject
        listed = venue.classes[self._root].series if self._root in venue.classes else {}
        if not all(symbol in listed for symbol in subject.symbols):
            return None
        return venue.strategy(subject.legs)[0] if subject.legs else listed[subject.symbols[0]]

    def read(self, book: Book) -> Reading:
        host = self._host
        terms = self._terms = self._terms or price_terms(host.running.program, type(book))
        in_hand, host.trading_class = host.trading_class, book.trading_class
        reading = {
            Market(chart.name, cite): Prices(*(self._value(terms[term], book) for term in chart.terms))
            for cite, chart in self._charts
            if all(term in terms for term in chart.terms) and host.running.applies(cite)
        }
        host.trading_class = in_hand
        if not reading:
            if isinstance(book, Series):
                reading[_AWAY] = Prices(book.away_bid, book.away_offer)
            reading[_OWN] = Prices(book.bids.shown, book.offers.shown)
        if self._subject.reversed:
            return {market: Prices(*map(_negated, (p.offer, p.bid, p.midpoint))) for market, p in reading.items()}
        return reading

    def _value(self, entry: Entry, book: Book) -> Price | None:
        trail = self._host.running.trail
        depth = len(trail)
        try:
            value = self._host.running.evaluate(entry, book)
        except (Misuse, ZeroDivisionError):
            # The rules may never ask for the term in this state.
            del trail[depth:]
            return None
        return value if isinstance(value, Price) else None


def markets_to_draw(steps: Sequence[Step]) -> list[Market]:
    """The first that has a price, and then one that a decision rests on."""
    readings = [reading for step in steps for reading in (step.met, step.left)]
    priced = {m for reading in readings for m, prices in reading.items() if prices != Prices()}
    markets = [m for m in dict.fromkeys(m for reading in readings for m in reading) if m in priced]
    cited = {cite for step in steps for d in step.decisions for cite in (d.rule, *d.basis)}
    return [m for at, m in enumerate(markets) if not at or m.cite is None or m.cite in cited][:_MOST_DRAWN]


def in_words(market: Market, reading: Reading) -> str:
    bid, offer, _ = reading.get(market, Prices())
    crossed = bid is not None and offer is not None and bid > offer
    return f"{market.name} {two_sides(bid, offer)}" + " (crossed)" * crossed


def _negated(price: Price | None) -> Price | None:
    return None if price is None else -price
