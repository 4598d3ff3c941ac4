"""The verbs that admit an order, put it somewhere, or end it without a trade."""

from collections.abc import Callable
from functools import partial

from ruletrace.engine import triggers
from ruletrace.engine.books import Order, Place, Request, Series
from ruletrace.engine.decisions import Decision
from ruletrace.engine.host import Host
from ruletrace.engine.requests import Instruction, MarketOrder, Single
from ruletrace.language.lexicon import Verb
from ruletrace.language.runtime import Misuse
from ruletrace.price import Price


def accept(host: Host, request: Request) -> None:
    if request.place == "gone":
        raise Misuse(f"{request} is no longer live, so it cannot be accepted")
    if isinstance(request, Order):
        if request.accepted or (request.replaces and not request.quote):
            raise Misuse(f"{request} has already been accepted")
        request.accepted = True
        host.venue.enrol(request)
        if request.quote:
            # Or each side would keep every earlier one alive.
            request.replaces = None
            return
    host.decide(request.described("accept"))


def reject(host: Host, request: Request, reason: str) -> None:
    if isinstance(request, Order) and request.accepted:
        raise Misuse(f"{request} has been accepted, so it can be cancelled but not rejected")
    decision = request.described("reject")
    decision.reason = reason
    if not host.waives(request, decision):
        host.decide(decision)
        request.rejected, request.place = True, "gone"


def enter(host: Host, request: MarketOrder, limit: Price) -> None:
    if request.place == "gone":
        raise Misuse(f"{request} has already been entered or rejected")
    terms = request.tif, request.capacity, request.flags, request.fields
    order = Single(request.id, request.sender, request.book, request.side, request.qty, limit, host.now, *terms)
    order.market, order.id_in_use = True, order.id in host.venue.orders
    request.place, host.incoming = "gone", order
    host.on_arrival(order)
    request.rejected = order.rejected


def limit(host: Host, order: Order, price: Price) -> None:
    require_open(order)
    if not order.market or order.place not in ("unplaced", "held"):
        raise Misuse(f"{order} is not a market order outside the book, so its limit cannot be set")
    _set_limit(host, order, price)


def rest(host: Host, order: Order, price: Price, showing: int | None = None, displayed: bool = True) -> None:
    moved = order.place == "resting"
    if order.place != "unplaced" or not order.accepted:
        require_open(order)
        if moved and (order.working_price, order.displayed, order.showing) == (price, displayed, showing):
            return
        lift(host, order)
        if moved:
            _restamp(host, order)
            # To show more at the same price is no change of price.
            moved = showing is None or order.working_price != price
    order.working_price, order.displayed, order.showing = price, displayed, showing
    order.place, order.once_rested, order.in_auction = "resting", True, False
    if order.standing_since is None:
        order.standing_since = host.now
    order.own_side.add(order)
    if isinstance(order.book, Series):
        host.touch(order.book)
    if not order.quote:
        decision = order.sized("reprice" if moved else "rest", price)
        if showing is not None:
            decision.displayed_qty = order.displayed_qty
        host.decide(decision)


def rest_showing(host: Host, order: Order, price: Price, qty: int) -> None:
    if qty < 1:
        raise Misuse(f"{order} cannot show {qty}; to show nothing, rest it `undisplayed`")
    rest(host, order, price, qty)


def use_up_display(host: Host, order: Order, qty: int) -> None:
    """A trade takes the displayed size first. With none left the order is hidden, and keeps its time."""
    assert order.showing
    if host.undo is not None:
        host.undo.append(partial(setattr, order, "showing", order.showing))
    order.showing = max(order.showing - qty, 0)
    if not order.showing and order.place == "resting":
        if host.undo is not None:
            host.undo.append(partial(_display, order, True, order.level))
        _display(order, False, order.level)


def _display(order: Order, displayed: bool, level: list[Order]) -> None:
    order.own_side.remove(order)
    order.displayed = displayed
    order.own_side.add(order)
    order.own_side.arrange(level)


def set_working_price(host: Host, order: Order, price: Price) -> None:
    if order.place != "unplaced":
        raise Misuse(f"{order} is not unplaced, so its working price is changed with `rest`")
    order.working_price = price


def hold(host: Host, order: Order) -> None:
    require_open(order)
    if order.place != "held":
        lift(host, order)
        order.place, order.standing_since = "held", None
        order.book.held[order] = None
        host.note_hold(order, True)


def release(host: Host, order: Order) -> None:
    if order.place == "held":
        lift(host, order)


def renew(host: Host, order: Order) -> None:
    require_open(order)
    lift(host, order)
    _restamp(host, order)
    order.working_price, order.displayed = order.price, False


def replace(host: Host, order: Order, replacement: Order) -> None:
    require_open(order)
    if replacement.replaces is not order or replacement.qty < 1:
        raise Misuse(f"that is not a valid replacement for {order}")
    repriced, order.market = replacement.price != order.price, replacement.market
    if not order.quote:
        new_id = replacement.id if replacement.id != order.id else None
        price = None if order.market else order.written_price(replacement.price if repriced else order.working_price)
        host.decide(Decision("", "replace", order.id, None, order.written_side, replacement.qty, price, new_id=new_id))
    if replacement.id != order.id:
        host.venue.strike_off(order)
        order.id = replacement.id
        host.venue.enrol(order)
    if repriced:
        lift(host, order)
        _set_limit(host, order, replacement.price)
    if order.qty != replacement.qty:
        order.qty = replacement.qty
        if isinstance(order.book, Series):
            host.touch(order.book)
    order.sender, replacement.place = replacement.sender, "gone"


def cancel(host: Host, order: Order, reason: str) -> None:
    _end(host, order, "cancel", reason)
    if host.hears_of_cancels:
        host.news.append((triggers.CANCEL, order, ()))


def request_cancel(host: Host, order: Order) -> None:
    require_open(order)
    in_hand, host.trading_class = host.trading_class, order.book.trading_class
    host.on_instruction(Instruction(order, None), order)
    host.turn_to(in_hand)


def route(host: Host, order: Order) -> None:
    _end(host, order, "route", None)


def withdraw(host: Host, order: Order) -> None:
    require_open(order)
    if not order.quote:
        raise Misuse(f"{order} is an order, so it must be cancelled with a reason")
    finish(host, order)


def finish(host: Host, order: Order) -> None:
    if host.undo is not None:
        host.undo += _ways_back(host, order)
    if order.place != "unplaced":
        lift(host, order)
    order.place = "gone"
    host.venue.strike_off(order)


def lift(host: Host, order: Order) -> None:
    """Take an order out of wherever it is, leaving it open."""
    if order.place == "resting":
        order.own_side.remove(order)
        if isinstance(order.book, Series):
            host.touch(order.book)
    elif order.place == "held":
        del order.book.held[order]
        host.note_hold(order, False)
    elif order.place == "auctioned":
        raise Misuse(f"the auction of {order} must be ended first")
    order.place = "unplaced"


def require_open(order: Order) -> None:
    if order.place == "gone" or not order.accepted:
        raise Misuse(f"{order} is not an open order")


def _ways_back(host: Host, order: Order) -> list[Callable[[], object]]:
    """A trial copies each queue only once, or sweeping a long one would take the square of its length."""
    ways: list[Callable[[], object]] = []
    queue = order.place, order.own_side, order.working_price
    if order.place in ("resting", "held") and queue not in host.copied:
        host.copied.add(queue)
        if order.place == "resting":
            ways.append(partial(order.own_side.arrange, order.level))
        else:
            ways.append(partial(setattr, order.book, "held", dict(order.book.held)))
    ways.append(partial(_revive, host, order, order.place))
    return ways


def _revive(host: Host, order: Order, place: Place) -> None:
    order.place = place
    host.venue.enrol(order)
    if place == "resting":
        order.own_side.add(order)


def _set_limit(host: Host, order: Order, price: Price) -> None:
    host.venue.unlist(order)
    order.price = order.working_price = price
    host.venue.enlist(order)


def _restamp(host: Host, order: Order) -> None:
    order.time, order.sequence = host.now, order.book.trading_class.next_sequence()
    order.standing_since = None


def _end(host: Host, order: Order, type: str, reason: str | None) -> None:
    require_open(order)
    decision = order.sized(type)
    decision.reason = reason
    if order.quote:
        decision.symbol = str(order.book)
    host.decide(decision)
    finish(host, order)


VERBS = (
    Verb("accept [request]", "Writes `accept`, except for a quote. An order becomes open", accept),
    Verb("reject [request] because [reason: text]", "Writes `reject`", reject, rejects=True),
    Verb(
        "enter [market_order] with a limit of [price]",
        "Makes it an order that is `market`, and raises its `arrival`. Its `accept` or `reject` gives no price",
        enter,
        raises=(triggers.ARRIVAL,),
        rejects=True,
        yields=True,
    ),
    Verb(
        "limit [order] to [price]",
        "Gives another limit to a `market` order that is unplaced or held",
        limit,
        changes_limit=True,
        yields=True,
    ),
    Verb("rest [order] at [price]", "Displays it in the book. Writes `rest`, or `reprice` with a new time", rest),
    Verb("rest [order] at [price] undisplayed", "The same, hidden", partial(rest, displayed=False)),
    Verb(
        "rest [order] at [price] showing [qty: quantity]",
        "The same, with only that much displayed. Trades use that up, and it is then hidden until it is rested again",
        rest_showing,
        yields=True,
    ),
    Verb("price [order] at [price]", "Sets the working price of an unplaced order", set_working_price),
    Verb("hold [order]", "Keeps it open but out of the book", hold),
    Verb("release [order]", "Ends a hold", release),
    Verb("renew [order]", "Takes it out of the book and gives it a new time", renew),
    Verb(
        "replace [order] with [replacement: order]",
        "Gives it the new size, price and id. Writes `replace`",
        replace,
        changes_limit=True,
    ),
    Verb("cancel [order] because [reason: text]", "Writes `cancel`", cancel, undoable=True),
    Verb(
        "request the cancel of [order]",
        "Raises `receipt` of a cancel, as if its sender had asked",
        request_cancel,
        raises=(triggers.INSTRUCTION,),
        yields=True,
    ),
    Verb("route [order]", "Writes `route`", route),
    Verb("withdraw [order]", "Ends one side of a quote, writing nothing", withdraw),
)
