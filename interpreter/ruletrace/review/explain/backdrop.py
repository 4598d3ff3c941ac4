"""The market and the other orders, as they bear on one order. Prices are in that order's own terms."""

from collections.abc import Sequence
from typing import Any

from ruletrace.clock import clock_face, format_instant
from ruletrace.engine.books import Order, Series, series_of
from ruletrace.engine.charts import price_terms
from ruletrace.engine.glossary import Glossary
from ruletrace.engine.host import Host
from ruletrace.price import Price, format_price
from ruletrace.rulebook.model import Clause
from ruletrace.streams.writers.event_phrases import two_sides

Sides = tuple[Price | None, Price | None]
_BOOK = "the order book"


def markets(order: Order, host: Host, clauses: Sequence[Clause]) -> dict[str, Sides]:
    """By name, in the book's standard form. A rule's own market is the first that a clause charts."""
    book, running = order.book, host.running
    found: dict[str, Sides] = {_BOOK: (book.bids.shown, book.offers.shown)}
    in_hand, host.trading_class = host.trading_class, book.trading_class
    terms = price_terms(running.program, type(book))
    charts = (c.chart for c in clauses if c.chart and c.chart.bid in terms and running.applies(c.cite))
    if chart := next(charts, None):
        sides: Any = tuple(running.evaluate(terms[term], book) for term in (chart.bid, chart.offer))
        found[f"the {chart.name}"] = sides
    elif isinstance(book, Series):
        found["the away market"] = book.away_bid, book.away_offer
    host.trading_class = in_hand
    return found


def told(order: Order, found: dict[str, Sides]) -> str:
    def sides(bid: Price | None, offer: Price | None) -> str:
        if order.reversed:
            bid, offer = (None if price is None else -price for price in (offer, bid))
        if bid is not None and offer is not None:
            return f"is {two_sides(bid, offer)}"
        if bid is not None:
            return f"shows only a bid, of {format_price(bid)}"
        return "shows no price" if offer is None else f"shows only an offer, of {format_price(offer)}"

    said = {name: f"{name} {sides(*prices)}" for name, prices in found.items()}
    if _BOOK in said and isinstance(order.book, Series):
        said[_BOOK] += _hidden(order)
    return "; ".join([*filter(None, [_shut(order)]), *said.values()])


def _shut(order: Order) -> str | None:
    states = {series.state for series in series_of(order.book)} - {"open"}
    return None if not states else "trading is halted" if "halted" in states else "trading has not opened"


def _hidden(order: Order) -> str:
    """What the order could meet that no price shows."""
    far, name = (order.book.offers, "offer") if order.side == "buy" else (order.book.bids, "bid")
    if far.top is None:
        return f", and holds no {name}, hidden or displayed"
    return f", and its best {name} is a hidden one, working at {format_price(far.top)}" * (far.top != far.shown)


def is_better(order: Order, price: Price, than: Price) -> bool:
    """For that order, if it were to trade there."""
    return price < than if order.side == "buy" else price > than


def at_price(order: Order) -> str:
    return (
        "with no price"
        if order.market and order.place != "resting"
        else f"at {order.written_price(order.working_price)}"
    )


def terms_beside(other: Order, order: Order) -> str:
    side = "buy" if (other.side == "buy") != order.reversed else "sell"
    return f"{other.id} ({side} {other.qty} at {order.written_price(other.working_price)})"


def limit_of(other: Order, order: Order, glossary: Glossary) -> str:
    """Where it does not work at its limit, its marks may be why."""
    limit, working = map(order.written_price, (other.price, other.working_price))
    if working == limit:
        return f"{other.id}'s limit is {limit}"
    marks = [flag.called for name, flag in glossary.flags().items() if name in other.flags]
    return f"{other.id}'s limit is {limit}, and its working price {working}" + "".join(f"; it is {m}" for m in marks)


def contrast(rival: Order, order: Order, held_under: str | None = None) -> str:
    """What tells apart two orders on one side. Which of it counts is for the paragraph that ranks them to say."""
    if held_under and (order.market or not is_better(order, order.working_price, rival.working_price)):
        return f"this order is held outside the book, under {held_under}"
    if rival.working_price != order.working_price:
        ours, theirs = (order.written_price(one.working_price) for one in (order, rival))
        return f"{rival.id} is priced at {theirs}, and this order at {ours}"
    facts = []
    if rival.capacity != order.capacity:
        theirs, ours = (one.capacity.replace("_", " ") for one in (rival, order))
        facts.append(f"is a {theirs}'s order where this is a {ours}'s")
    if rival.displayed and order.showing == 0:
        facts.append("is displayed where this order's displayed size is used up")
    elif rival.displayed != order.displayed:
        facts.append("is displayed and this order is not" if rival.displayed else "is not displayed")
    turn = "earlier" if rival.sequence < order.sequence else "later"
    facts.append(f"is {turn} in time" + f" ({clock_face(format_instant(rival.time))})" * (rival.time != order.time))
    return f"{rival.id} has the same {'working ' * (rival.price != order.price)}price, and {', and '.join(facts)}"
