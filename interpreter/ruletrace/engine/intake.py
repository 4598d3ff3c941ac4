"""Turns each event into a change of state and the trigger that tells the clauses of it."""

from collections.abc import Callable
from typing import Any, Literal

from ruletrace.engine import events, triggers
from ruletrace.engine.books import OPPOSITE, Book, Option, Order, Request, Sender, Series, series_of
from ruletrace.engine.events import LegTerms, Side
from ruletrace.engine.host import MOST_WORK, Host
from ruletrace.engine.market_verbs import mark
from ruletrace.engine.requests import Eco, Instruction, MarketOrder, Single, written_legs
from ruletrace.language.lexicon import Phrase
from ruletrace.price import Price
from ruletrace.symbol import option_symbol


def _order(host: Host, event: events.NewOrder) -> None:
    venue = host.venue
    sender = None if event.mpid is None else venue.sender(event.mpid)
    if event.price is None:
        _market_order(host, event, sender)
        return
    order: Order
    if event.legs:
        order = _eco(host, event.id, sender, event.legs, event.side, event.qty, event.price)
        order.tif, order.capacity, order.flags, order.fields = event.tif, event.capacity, event.flags, event.fields
    else:
        series = venue.series(event.symbol or "")
        order = Single(
            event.id,
            sender,
            series,
            event.side,
            event.qty,
            event.price,
            host.now,
            event.tif,
            event.capacity,
            event.flags,
            event.fields,
        )
    order.id_in_use = event.id in venue.orders
    book = order.book
    host.trading_class, host.incoming = book.trading_class, order
    if book.sighted != "order":
        _sight(host, "order", book, event)
    if book.trading_class.standing:
        venue.note_sent(event.id, event.time, book.trading_class)
    host.on_arrival(order)


def _sight(host: Host, kind: Literal["order", "quote"], book: Book, event: events.Event) -> None:
    """What holds of the first order in a book holds of the rest, until the close."""
    book.sighted, root = kind, book.trading_class.symbol
    host.sight(kind, root, event)
    if kind == "quote":
        return
    if host.venue.closed:
        host.sight("late", root, event)
    # Rules that never ask whether a book is open need no opening.
    if book.trading_class.state == "open" or "open" not in host.running.program.words:
        host.sight("opening", root, event)
    for series in series_of(book):
        if isinstance(series, Option) and series.terms.expiry < host.date:
            host.sight("expired", series.symbol, event)


def _note_sent(host: Host, *ids: str) -> None:
    if host.trading_class.standing:
        for id in ids:
            host.venue.note_sent(id, host.now, host.trading_class)


def _market_order(host: Host, event: events.NewOrder, sender: Sender | None) -> None:
    if event.legs:
        details = {"side": event.side, "qty": event.qty, "legs": written_legs(event.legs)}
        request = Request(event.id, sender, details, complex=True)
    else:
        request = MarketOrder(event, sender, host.venue.series(event.symbol or ""))
    host.trading_class = host.venue.trading_class(event.legs[0].symbol if event.legs else event.symbol or "")
    _note_sent(host, event.id)
    host.announce(triggers.MARKET_ORDER, request)
    if host.incoming and host.incoming.book.sighted != "order":
        _sight(host, "order", host.incoming.book, event)


def _eco(
    host: Host, id: str, sender: Sender | None, legs: tuple[LegTerms, ...], side: Side, qty: int, price: Price
) -> Eco:
    strategy, reverse = host.venue.strategy(legs)
    eco = Eco(id, sender, strategy, OPPOSITE[side] if reverse else side, qty, -price if reverse else price, host.now)
    eco.write_as(legs, reverse)
    return eco


def _take_up(host: Host, order: Order) -> None:
    host.trading_class, host.incoming = order.book.trading_class, order


def _cross(host: Host, event: events.Cross) -> None:
    sender = host.venue.sender(event.mpid)
    eco = _eco(host, event.id, sender, event.legs, event.side, event.qty, event.price)
    contra = Eco(event.contra_id, sender, eco.book, OPPOSITE[eco.side], eco.qty, eco.price, host.now)
    if event.contra_reversed:
        contra.write_as(tuple(LegTerms(x.symbol, OPPOSITE[x.side], x.ratio) for x in eco.written), not eco.reversed)
    else:
        contra.write_as(eco.written, eco.reversed)
    eco.cross = contra.cross = True
    eco.id_in_use = eco.id in host.venue.orders
    contra.id_in_use = contra.id in host.venue.orders or contra.id == eco.id
    _take_up(host, eco)
    _sight(host, "order", eco.book, event)
    _note_sent(host, event.id, event.contra_id)
    host.announce(triggers.CROSS, eco, contra)


def _quote(host: Host, event: events.Quote) -> None:
    series, sender = host.venue.series(event.symbol), host.venue.sender(event.mpid)
    namesakes = host.venue.orders.get(event.id)
    id_in_use = namesakes is not None and not namesakes[0].quote
    earlier = [] if namesakes is None or id_in_use else namesakes.copy()
    offered: tuple[tuple[Side, Price | None, int], ...] = (
        ("buy", event.bid, event.bid_qty),
        ("sell", event.ask, event.ask_qty),
    )
    sides, flags, fields = [], event.flags, event.fields
    for side, price, qty in offered:
        if price is not None:
            single = Single(event.id, sender, series, side, qty, price, host.now, "day", "market_maker", flags, fields)
            single.quote, single.id_in_use = True, id_in_use
            for old in earlier:
                # A replacement changes only price and size, so a side that is marked anew is a new one.
                if old.side == side and old.book is series and old.flags == flags and old.fields == fields:
                    single.replaces = old
            sides.append(single)
    host.trading_class, host.incoming = series.trading_class, sides[0] if sides else None
    if not series.sighted:
        _sight(host, "quote", series, event)
    if series.trading_class.standing:
        host.venue.note_sent(event.id, event.time, series.trading_class)
    host.on_quote(sides, earlier)


def _cancel(host: Host, event: events.Cancel) -> None:
    orders = host.venue.orders.get(event.id)
    if not orders:
        _unknown(host, event.id, "cancel")
        return
    for order in orders.copy():
        host.trading_class = order.book.trading_class
        host.on_instruction(Instruction(order, None), order)


def _replace(host: Host, event: events.Replace) -> None:
    orders = host.venue.orders.get(event.id)
    if not orders:
        _unknown(host, event.id, "replace")
        return
    _take_up(host, orders[0])
    _note_sent(host, event.new_id or event.id)
    host.on_instruction(Instruction(orders[0], _replacement(host, orders[0], event)), orders[0])


def _unknown(host: Host, id: str, request: str) -> None:
    """It is in no class, but under the rules of the one that last had the id."""
    sent = host.venue.sent.get(id)
    host.trading_class = host.venue.trading_class("")
    if host.trading_class.terms != (terms := sent[2] if sent else ()):
        host.trading_class.set_terms(terms)
    host.announce(triggers.UNKNOWN_ORDER, Request(id, None, {"request": request}))


def _replacement(host: Host, order: Order, event: events.Replace) -> Callable[[], Order]:
    """A replace may be kept waiting while the order trades or its new id is taken, so those are read late."""
    price = order.price if event.price is None else -event.price if order.reversed else event.price
    new = type(order)(event.new_id or order.id, order.sender, order.book, order.side, order.qty, price, host.now)
    new.tif, new.capacity, new.flags, new.fields = order.tif, order.capacity, order.flags, order.fields
    new.replaces, new.market = order, order.market and event.price is None
    if isinstance(new, Eco) and isinstance(order, Eco):
        new.write_as(order.written, order.reversed)

    def as_of_now() -> Order:
        new.qty = order.qty if event.qty is None else event.qty
        if event.total_qty is not None:
            new.qty = max(event.total_qty - order.filled, 0)
        new.id_in_use = new.id != order.id and new.id in host.venue.orders
        return new

    return as_of_now


def _strategy(host: Host, event: events.NewStrategy) -> None:
    strategy, _ = host.venue.strategy(event.legs)
    host.trading_class = strategy.trading_class
    details = {"request": "strategy", "legs": written_legs(event.legs)}
    host.announce(triggers.STRATEGY_REQUEST, Request(event.id, host.venue.sender(event.mpid), details, True), strategy)


def _class_terms(host: Host, event: events.ClassTerms) -> None:
    host.venue.amend_terms(host.venue.trading_class(event.symbol), event.fields)
    if event.underlying:
        host.venue.name_stock(event.symbol, event.underlying)


def _series_terms(host: Host, event: events.SeriesTerms) -> None:
    series = host.venue.series(event.symbol)
    series.fields = {**series.fields, **event.fields}


def _declared(host: Host, event: events.Declared) -> None:
    host.trading_class = host.venue.trading_class(event.symbol) if event.symbol else host.venue.nowhere
    if event.symbol and event.type in host.venue.series_events:
        # Otherwise the series would come to exist only if some clause happened to read it.
        host.venue.series(event.symbol)
    host.announce(triggers.DECLARED, event)


def _state(host: Host, event: events.State) -> None:
    trading_class = host.trading_class = host.venue.trading_class(event.symbol)
    if option_symbol(event.symbol):
        named = [host.venue.series(event.symbol)]
    else:
        trading_class.state, named = event.state, list(trading_class.series.values())
    if event.state == "open":
        host.sight("opening", trading_class.symbol, event)
    opened = [series for series in named if event.state == "open" != series.state]
    for series in named:
        mark(host, series, event.state)
        host.announce(triggers.STATE_EVENT, series)
    for series in opened:
        host.announce(triggers.OPENING, series, event.auction_price, event.lower_collar)


def _underlying(
    host: Host, event: events.UnderlyingQuote | events.UnderlyingTrade | events.UnderlyingHalt | events.UnderlyingResume
) -> None:
    classes = host.venue.classes_on(event.symbol)
    if not classes:
        host.sight("stock", "", event, event.symbol)
    for host.trading_class in classes:
        host.sight("stock", host.trading_class.symbol, event, event.symbol)
        match event:
            case events.UnderlyingQuote():
                host.announce(triggers.UNDERLYING_QUOTE, event.bid, event.ask)
            case events.UnderlyingTrade():
                host.announce(triggers.UNDERLYING_TRADE, event)
            case events.UnderlyingHalt():
                host.announce(triggers.UNDERLYING_HALT)
            case events.UnderlyingResume():
                host.announce(triggers.UNDERLYING_RESUME)
        host.settle()


def _away(host: Host, event: events.Away) -> None:
    series = host.venue.series(event.symbol)
    if event.market is None:
        series.away_markets.clear()
        series.away_bid, series.away_offer = event.bid, event.ask
        series.away_bid_count = _count(event.bid, event.bid_count)
        series.away_offer_count = _count(event.ask, event.ask_count)
    else:
        series.away_markets[event.market] = event.bid, event.ask
        _consolidate(series)
    host.trading_class = series.trading_class
    host.touch(series)
    host.on_away_update(series)


def _count(price: Price | None, count: int | None) -> int:
    return 0 if price is None else 1 if count is None else count


def _consolidate(series: Series) -> None:
    bids = [bid for bid, _ in series.away_markets.values() if bid is not None]
    offers = [offer for _, offer in series.away_markets.values() if offer is not None]
    series.away_bid, series.away_offer = max(bids, default=None), min(offers, default=None)
    series.away_bid_count = sum(bid == series.away_bid for bid in bids)
    series.away_offer_count = sum(offer == series.away_offer for offer in offers)


def start_day(host: Host, event: events.Day) -> None:
    host.now, host.date = event.time, event.date
    host.sight("day", event.venue, event)
    host.venue.start_day()
    _tell_venue(host, triggers.VENUE_START)
    _tell_every_class(host, triggers.START)


def close(host: Host, _event: events.Event) -> None:
    _tell_every_class(host, triggers.CLOSE)
    _tell_venue(host, triggers.VENUE_CLOSE)
    host.timers.clear()
    host.venue.shut()


def _tell_every_class(host: Host, trigger: Phrase) -> None:
    for symbol in sorted(host.venue.classes):
        host.trading_class, host.work_left = host.venue.classes[symbol], MOST_WORK
        host.announce(trigger)
        host.break_news()
    _pass_over_changes(host)


def _tell_venue(host: Host, trigger: Phrase) -> None:
    host.trading_class, host.work_left = host.venue.nowhere, MOST_WORK
    host.announce(trigger, host.venue)
    host.break_news()
    _pass_over_changes(host)


def _pass_over_changes(host: Host) -> None:
    """What changes between days is no occasion to trade."""
    host.touched.clear()
    host.restated.clear()


HANDLERS: dict[type[events.Event], Callable[[Host, Any], None]] = {
    events.NewOrder: _order,
    events.Cross: _cross,
    events.Quote: _quote,
    events.Cancel: _cancel,
    events.Replace: _replace,
    events.NewStrategy: _strategy,
    events.ClassTerms: _class_terms,
    events.SeriesTerms: _series_terms,
    events.Declared: _declared,
    events.State: _state,
    events.Away: _away,
    events.UnderlyingQuote: _underlying,
    events.UnderlyingTrade: _underlying,
    events.UnderlyingHalt: _underlying,
    events.UnderlyingResume: _underlying,
    events.Close: close,
    events.Clock: lambda host, event: None,
}
