"""Turns each event into a change of state and the trigger that tells the clauses of it."""

from collections.abc import Callable
from typing import Any

from ruletrace.engine import events, triggers
from ruletrace.engine.announcing import mark
from ruletrace.engine.books import OPPOSITE, Series
from ruletrace.engine.events import LegTerms, Side
from ruletrace.engine.host import Host
from ruletrace.engine.orders import Eco, Instruction, Order, Request, Sender, Single, written_legs
from ruletrace.price import Price
from ruletrace.symbol import option_symbol


def _order(host: Host, event: events.NewOrder) -> None:
    sender = host.venue.sender(event.mpid)
    if event.price is None:
        _market_order(host, event, sender)
        return
    order: Order
    if event.legs:
        order = _eco(host, event.id, sender, event.legs, event.side, event.qty, event.price)
    else:
        order = Single(
            event.id, sender, host.venue.series(event.symbol or ""), event.side, event.qty, event.price, host.now
        )
    order.tif, order.capacity, order.flags = event.tif, event.capacity, event.flags
    order.min_qty = 1 if event.min_qty is None else event.min_qty
    order.id_in_use = event.id in host.venue.orders
    _take_up(host, order)
    host.announce(triggers.ARRIVAL, order)


def _market_order(host: Host, event: events.NewOrder, sender: Sender | None) -> None:
    legs = written_legs(event.legs) if event.legs else None
    details = {"side": event.side, "qty": event.qty, "symbol": event.symbol, "legs": legs}
    host.trading_class = host.venue.trading_class(legs[0].symbol if legs else event.symbol or "")
    host.announce(triggers.MARKET_ORDER, Request(event.id, sender, details, complex=bool(legs)))


def _eco(
    host: Host, id: str, sender: Sender | None, legs: tuple[LegTerms, ...], side: Side, qty: int, price: Price
) -> Eco:
    strategy, reverse = host.venue.strategy(legs)
    eco = Eco(id, sender, strategy, OPPOSITE[side] if reverse else side, qty, -price if reverse else price, host.now)
    eco.written, eco.reversed, eco.complex = legs, reverse, True
    return eco


def _take_up(host: Host, order: Order) -> None:
    host.trading_class, host.incoming = order.book.trading_class, order


def _cross(host: Host, event: events.Cross) -> None:
    sender = host.venue.sender(event.mpid)
    eco = _eco(host, event.id, sender, event.legs, event.side, event.qty, event.price)
    contra = Eco(event.contra_id, sender, eco.book, OPPOSITE[eco.side], eco.qty, eco.price, host.now)
    contra.written, contra.reversed, contra.complex = eco.written, eco.reversed, True
    eco.cross = contra.cross = True
    eco.id_in_use = eco.id in host.venue.orders
    contra.id_in_use = contra.id in host.venue.orders or contra.id == eco.id
    _take_up(host, eco)
    host.announce(triggers.CROSS, eco, contra)


def _quote(host: Host, event: events.Quote) -> None:
    series, sender = host.venue.series(event.symbol), host.venue.sender(event.mpid)
    earlier = list(host.venue.orders.get(event.id, ()))
    id_in_use = bool(earlier) and not earlier[0].quote
    if id_in_use:
        earlier = []
    offered: tuple[tuple[Side, Price | None, int], ...] = (
        ("buy", event.bid, event.bid_qty),
        ("sell", event.ask, event.ask_qty),
    )
    sides = []
    for side, price, qty in offered:
        if price is not None:
            single = Single(event.id, sender, series, side, qty, price, host.now)
            single.quote, single.capacity, single.id_in_use = True, "market_maker", id_in_use
            for old in earlier:
                if old.side == side and old.book is series:
                    single.replaces = old
            sides.append(single)
    host.trading_class, host.incoming = series.trading_class, sides[0] if sides else None
    host.announce(triggers.QUOTE, sides, earlier)


def _instruction(host: Host, event: events.Cancel | events.Replace) -> None:
    replace = event if isinstance(event, events.Replace) else None
    orders = list(host.venue.orders.get(event.id, ()))
    if not orders:
        host.trading_class = host.venue.trading_class("")
        host.announce(triggers.UNKNOWN_ORDER, Request(event.id, None, {"request": "replace" if replace else "cancel"}))
    elif replace:
        _take_up(host, orders[0])
        host.announce(triggers.INSTRUCTION, Instruction(orders[0], _replacement(host, orders[0], replace)), orders[0])
    else:
        for order in orders:
            host.trading_class = order.book.trading_class
            host.announce(triggers.INSTRUCTION, Instruction(order, None), order)


def _replacement(host: Host, order: Order, event: events.Replace) -> Callable[[], Order]:
    """A replace may be kept waiting while the order trades or its new id is taken, so those are read late."""
    price = order.price if event.price is None else -event.price if order.reversed else event.price
    new = type(order)(event.new_id or order.id, order.sender, order.book, order.side, order.qty, price, host.now)
    new.tif, new.capacity, new.flags, new.min_qty = order.tif, order.capacity, order.flags, order.min_qty
    new.replaces, new.reversed, new.complex = order, order.reversed, order.complex
    if isinstance(new, Eco) and isinstance(order, Eco):
        new.written = order.written

    def as_of_now() -> Order:
        new.qty = order.qty if event.qty is None else event.qty
        new.id_in_use = new.id != order.id and new.id in host.venue.orders
        return new

    return as_of_now


def _strategy(host: Host, event: events.NewStrategy) -> None:
    strategy, _ = host.venue.strategy(event.legs)
    host.trading_class = strategy.trading_class
    details = {"request": "strategy", "legs": written_legs(event.legs)}
    host.announce(triggers.STRATEGY_REQUEST, Request(event.id, host.venue.sender(event.mpid), details, True), strategy)


def _class_terms(host: Host, event: events.ClassTerms) -> None:
    trading_class = host.venue.trading_class(event.symbol)
    for name in set(event.__struct_fields__) - {*events.Event.__struct_fields__, "symbol"}:
        if (value := getattr(event, name)) is not None:
            setattr(trading_class, name, value)


def _state(host: Host, event: events.State) -> None:
    trading_class = host.trading_class = host.venue.trading_class(event.symbol)
    if option_symbol(event.symbol):
        named = [host.venue.series(event.symbol)]
    else:
        trading_class.state, named = event.state, list(trading_class.series.values())
    opened = [series for series in named if event.state == "open" != series.state]
    for series in named:
        mark(host, series, event.state)
        host.announce(triggers.STATE_EVENT, series)
    for series in opened:
        host.announce(triggers.OPENING, series, event.auction_price, event.lower_collar)


def _underlying(
    host: Host, event: events.UnderlyingQuote | events.UnderlyingTrade | events.UnderlyingHalt | events.UnderlyingResume
) -> None:
    host.trading_class = host.venue.trading_class(event.symbol)
    match event:
        case events.UnderlyingQuote():
            host.announce(triggers.UNDERLYING_QUOTE, event.bid, event.ask)
        case events.UnderlyingTrade():
            host.announce(triggers.UNDERLYING_TRADE, event)
        case events.UnderlyingHalt():
            host.announce(triggers.UNDERLYING_HALT)
        case events.UnderlyingResume():
            host.announce(triggers.UNDERLYING_RESUME)


def _away(host: Host, event: events.Away) -> None:
    series = host.venue.series(event.symbol)
    if event.market is None:
        series.away_markets.clear()
        series.away_bid, series.away_offer = event.bid, event.ask
        series.away_bid_count, series.away_offer_count = (
            _count(event.bid, event.bid_count),
            _count(event.ask, event.ask_count),
        )
    else:
        series.away_markets[event.market] = event.bid, event.ask
        _consolidate(series)
    host.trading_class, host.touched[series] = series.trading_class, None
    host.announce(triggers.AWAY_UPDATE, series)


def _count(price: Price | None, count: int | None) -> int:
    return 0 if price is None else 1 if count is None else count


def _consolidate(series: Series) -> None:
    bids = [bid for bid, _ in series.away_markets.values() if bid is not None]
    offers = [offer for _, offer in series.away_markets.values() if offer is not None]
    series.away_bid, series.away_offer = max(bids, default=None), min(offers, default=None)
    series.away_bid_count = sum(bid == series.away_bid for bid in bids)
    series.away_offer_count = sum(offer == series.away_offer for offer in offers)


def close(host: Host, _event: events.Event) -> None:
    for symbol in sorted(host.venue.classes):
        host.trading_class = host.venue.classes[symbol]
        host.announce(triggers.CLOSE)
    # What the close itself changed is no occasion to trade.
    host.touched.clear()
    host.restated.clear()
    host.timers.clear()
    host.venue.shut()


HANDLERS: dict[type[events.Event], Callable[[Host, Any], None]] = {
    events.NewOrder: _order,
    events.Cross: _cross,
    events.Quote: _quote,
    events.Cancel: _instruction,
    events.Replace: _instruction,
    events.NewStrategy: _strategy,
    events.ClassTerms: _class_terms,
    events.State: _state,
    events.Away: _away,
    events.UnderlyingQuote: _underlying,
    events.UnderlyingTrade: _underlying,
    events.UnderlyingHalt: _underlying,
    events.UnderlyingResume: _underlying,
    events.Close: close,
}
