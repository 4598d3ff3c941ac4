"""The verbs that change a book's standing or tell the market something."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from ruletrace.engine.books import Auction, Book, BookState, Order, Series, SeriesAuction, Strategy, TradingClass
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.host import Host
from ruletrace.engine.order_verbs import lift, require_open
from ruletrace.language.lexicon import Verb
from ruletrace.language.runtime import Misuse
from ruletrace.price import Price, format_optional, format_price


def create(host: Host, strategy: Strategy) -> None:
    if strategy.created:
        return
    strategy.created = strategy.trading_class.next_sequence()
    strategy.trading_class.strategies[strategy.key] = strategy
    for leg in strategy.legs["buy"].all:
        leg.series.strategies[strategy] = None
    strategy.watch()


def mark(host: Host, book: Book, state: BookState) -> None:
    changed, book.state = book.state != state, state
    if isinstance(book, Strategy):
        book.watch()
    elif isinstance(book, Series) and changed:
        host.touch(book)
        host.restated[book] = None


def mark_class(host: Host, trading_class: TradingClass, state: BookState) -> None:
    trading_class.state = state


def look_again(host: Host, series: Series) -> None:
    host.touched[series] = None


def start_auction(host: Host, order: Order, price: Price, contingencies: Sequence[str] = ()) -> None:
    require_open(order)
    if order.book.auction:
        raise Misuse(f"the {'strategy' if order.complex else 'series'} already has an auction running")
    lift(host, order)
    order.place, order.auctioned, order.in_auction = "auctioned", True, True
    if order.standing_since is None:
        order.standing_since = host.now
    kind = Auction if order.complex else SeriesAuction
    order.book.auction = kind(order, price, order.book.trading_class.next_sequence())
    decision = order.described("auction_start")
    decision.price, decision.contingencies = order.written_price(price), tuple(contingencies) or None
    host.decide(decision)


def end_auction(host: Host, auction: Auction, early: bool) -> None:
    if not auction.running:
        raise Misuse("the auction has already ended")
    auction.running, auction.order.place, auction.order.book.auction = False, "unplaced", None
    host.decide(Decision("", "auction_end", order=auction.order.id, early=early))


def announce_opening(host: Host, book: Book, qty: int = 0, price: Price | None = None) -> None:
    host.decide(Decision("", "open", qty=qty, price=format_optional(price), **_named(book)))


def publish(host: Host, message: str) -> None:
    host.decide(Decision("", "publish", symbol=host.trading_class.symbol, message=message))


def publish_quote(host: Host, message: str, series: Series, bid_qty: int, bid: Price, ask_qty: int, ask: Price) -> None:
    prices: dict[str, Any] = {"bid": format_price(bid), "ask": format_price(ask)}
    host.decide(
        Decision("", "publish", symbol=series.symbol, message=message, bid_qty=bid_qty, ask_qty=ask_qty, **prices)
    )


def publish_size(host: Host, message: str, auction: Auction, qty: int) -> None:
    host.decide(Decision("", "publish", auction.order.id, host.trading_class.symbol, qty=qty, message=message))


def alert(host: Host, order: Order, reason: str) -> None:
    host.decide(Decision("", "alert", order=order.id, mpid=order.sender.mpid if order.sender else None, reason=reason))


def _named(book: Book) -> dict[str, Any]:
    if isinstance(book, Strategy):
        return {"legs": tuple(DecisionLeg(leg.series.symbol, leg.side, leg.ratio) for leg in book.legs["buy"].all)}
    return {"symbol": str(book)}


VERBS = (
    Verb("create [strategy]", "From now on orders with these legs share this strategy", create),
    Verb("mark [book] as [state]", "Sets its state", mark),
    Verb("mark [class] as [state]", "Sets the state that its series have when first named", mark_class),
    Verb("look again at [series]", "Raises its `update`, though nothing in its book has changed", look_again),
    Verb("publish [message: text] for the class", "Writes `publish`", publish),
    Verb(
        "publish [message: text] in [series] bidding [bid_qty: quantity] at [bid: price]"
        " offering [offer_qty: quantity] at [offer: price]",
        "Writes `publish`, with a quote",
        publish_quote,
    ),
    Verb(
        "publish [message: text] for [auction] with [qty: quantity]",
        "Writes `publish`, with the auctioned order and that size",
        publish_size,
        yields=True,
    ),
    Verb(
        "start an auction for [eco] at [price]",
        "Takes the order out of the book. Writes `auction_start`",
        start_auction,
    ),
    Verb(
        "start an auction for [eco] at [price] announcing [contingencies: list of text]",
        "The same, with `contingencies` if there are any",
        start_auction,
        yields=True,
    ),
    Verb("end [auction]", "Writes `auction_end`. The order is left unplaced", partial(end_auction, early=False)),
    Verb("end [auction] early", "The same, marked as early", partial(end_auction, early=True)),
    Verb("start an auction for [single] at [price]", "As for a complex order", start_auction),
    Verb("end [series_auction]", "Likewise", partial(end_auction, early=False)),
    Verb("end [series_auction] early", "Likewise", partial(end_auction, early=True)),
    Verb("announce the opening of [book]", "Writes `open`, with no trade", announce_opening),
    Verb("announce the opening of [book] with [qty: quantity] at [price]", "Writes `open`", announce_opening),
    Verb("alert on [order] because [reason: text]", "Writes `alert`, naming the order's MPID", alert, undoable=True),
)
