"""The verbs that trade. They decide nothing, but refuse a trade that could not be real."""

from collections import defaultdict
from functools import partial

from ruletrace.engine import triggers
from ruletrace.engine.books import OPPOSITE, Order, Series
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.host import Host
from ruletrace.engine.order_verbs import finish, require_open, use_up_display
from ruletrace.engine.pricing import Pricing
from ruletrace.engine.requests import Eco
from ruletrace.language.lexicon import Verb
from ruletrace.language.runtime import Misuse
from ruletrace.market.claims import Claim, paired
from ruletrace.price import Price, format_price


def trade_with(host: Host, order: Order, claims: list[Claim[Order]], price: Price | Pricing) -> None:
    for claim in claims:
        if claim.qty > 0:
            _trade(host, order, claim.order, claim.qty, price)


def trade_sides(host: Host, ones: list[Claim[Order]], others: list[Claim[Order]], price: Price | Pricing) -> None:
    for one, other, qty in paired(ones, others):
        _trade(host, one, other, qty, price)


def trade_legs(host: Host, qty: int, eco: Eco, claims: list[Claim[Order]]) -> None:
    if qty <= 0:
        return
    if host.hears_of_proposals and not all(
        _may_go_ahead(host, eco, claim.order, claim.qty, claim.order.working_price) for claim in claims
    ):
        return
    by_leg: dict[object, list[Claim[Order]]] = defaultdict(list)
    for claim in claims:
        by_leg[claim.order.book, OPPOSITE[claim.order.side]].append(claim)
    prices: dict[str, Price] = {}
    for leg in eco.legs.all:
        shares = by_leg.pop((leg.series, leg.side), [])
        if sum(share.qty for share in shares) != qty * leg.ratio or len({s.order.working_price for s in shares}) != 1:
            raise Misuse(f"the shares in {leg.series} must make up {qty * leg.ratio} contracts at one price")
        prices[leg.series.symbol] = shares[0].order.working_price
    if by_leg:
        raise Misuse(f"a share is not in a leg of {eco}")
    match, host.pricing = _match(host, eco), None
    _fill(host, eco, qty, _net(eco, prices), match, prices)
    for claim in claims:
        _fill(host, claim.order, claim.qty, claim.order.working_price, match, {})
    for claim in claims:
        host.on_trade(eco, claim.order)


def _trade(host: Host, one: Order, other: Order, qty: int, terms: Price | Pricing) -> None:
    if one.book is not other.book or one.side == other.side:
        raise Misuse(f"{one} and {other} are not on opposite sides of one book")
    price, prices = (terms.price, terms.leg_prices()) if isinstance(terms, Pricing) else (terms, {})
    if prices.keys() != ({symbol for symbol, _ in one.book.key} if isinstance(one, Eco) else set()):
        raise Misuse("complex orders trade at a pricing of their own legs, and other orders at a price")
    if host.hears_of_proposals and not _may_go_ahead(host, one, other, qty, price):
        return
    match, host.pricing = _match(host, one), terms if isinstance(terms, Pricing) else None
    _fill(host, one, qty, price, match, prices)
    _fill(host, other, qty, price, match, prices)
    host.on_trade(one, other)


def call_off(host: Host) -> None:
    if host.goes_ahead is None:
        raise Misuse("no trade is being proposed")
    if host.undo is not None:
        host.undo.append(partial(_reinstate, host, host.goes_ahead))
    host.goes_ahead = False


def _reinstate(host: Host, goes_ahead: bool) -> None:
    """A trial may end long after a proposal that was made within it."""
    host.goes_ahead = None if host.goes_ahead is None else goes_ahead


def _may_go_ahead(host: Host, one: Order, other: Order, qty: int, price: Price) -> bool:
    """Shares are worked out before any is traded, so an order that was cancelled at one may yet have another."""
    if one.place == "gone" or other.place == "gone":
        for order in (one, other):
            if not (order.accepted and order.qty):
                require_open(order)
        return False
    outer, host.goes_ahead = host.goes_ahead, True
    host.on_proposal(one, other, qty, price)
    goes_ahead, host.goes_ahead = host.goes_ahead, outer
    return goes_ahead and "gone" not in (one.place, other.place)


def _net(eco: Eco, prices: dict[str, Price]) -> Price:
    return sum(weight * prices[symbol] for symbol, weight in eco.book.key)


def _match(host: Host, order: Order) -> str:
    root = order.book.trading_class.symbol
    host.matches[root] += 1
    if host.undo is not None:
        host.undo.append(partial(host.matches.subtract, [root]))
    return f"{root}-{host.matches[root]}"


def _fill(host: Host, order: Order, qty: int, price: Price, match: str, prices: dict[str, Price]) -> None:
    require_open(order)
    if qty > order.qty:
        raise Misuse(f"{order} has {order.qty} open, so it cannot trade {qty}")
    if host.undo is not None:
        host.undo.append(partial(setattr, order, "qty", order.qty))
        host.undo.append(partial(setattr, order, "filled", order.filled))
    order.qty -= qty
    order.filled += qty
    side, symbol, legs = order.written_side, None, None
    if isinstance(order, Eco):
        legs = tuple(
            DecisionLeg(
                leg.symbol,
                leg.side if side == "buy" else OPPOSITE[leg.side],
                qty=qty * leg.ratio,
                price=format_price(prices[leg.symbol]),
            )
            for leg in order.written
        )
    elif isinstance(order.book, Series):
        symbol = order.book.symbol
        host.touch(order.book)
    shown = order.written_price(price)
    host.decide(Decision("", "fill", order.id, symbol, side, qty, shown, legs, match, order.qty))
    if host.hears_of_fills:
        host.news.append((triggers.FILL, order, (qty, price)))
    if not order.qty:
        finish(host, order)
    elif order.showing:
        use_up_display(host, order, qty)


_verb = partial(Verb, undoable=True, raises=(triggers.PROPOSED_TRADE, triggers.TRADE))
_SIDES = "trade [ones: list of claim] with [others: list of claim]"

VERBS = (
    _verb("trade [single] with [shares: list of claim] at [price]", "One trade with each share's order", trade_with),
    _verb("trade [eco] with [shares: list of claim] at [pricing]", "The same for complex orders", trade_with),
    _verb(f"{_SIDES} at [price]", "Pairs two sides' shares off in turn", trade_sides),
    _verb(f"{_SIDES} at [pricing]", "The same for complex orders", trade_sides),
    _verb(
        "trade [qty: quantity] of [eco] against [shares: list of claim]",
        "One trade with single-series orders, each at its working price",
        trade_legs,
    ),
    Verb("call off the trade", "The one that is proposed. Both orders stay open", call_off, undoable=True, yields=True),
)
