"""Whether a resting complex order could trade with the legs, under 980NYP(c)(1) and (e)(1) or 980NY(c)."""

from checker.market import SIGN, Market, Order, Series, best, no_worse, opposite
from checker.regime import Regime, worst_allowed
from ruletrace.price import Price
from ruletrace.symbol import option_symbol


def could_leg(market: Market, regime: Regime, order: Order) -> bool:
    if order.working is None or not order.book.open:
        return False
    if _complex_only(order) if regime.pillar_complex else _held_back(order):
        return False
    net: Price = 0
    for symbol, weight in order.weights.items():
        side = "buy" if weight * SIGN[order.side] > 0 else "sell"
        series = market.series(symbol)
        price = _price_on_offer(series, side, abs(weight))
        if price is None or (regime.pillar_complex and not _allowed(series, side, price)):
            return False
        net += weight * price
    return no_worse(order.side, net, order.limit)


def _held_back(order: Order) -> bool:
    """On the legacy platform one unit is not enough for an AON order, and an auctioned order goes first on its side."""
    auctioned = order.book.auctioned
    return "aon" in order.flags or (auctioned is not None and _buys_first_leg(auctioned) == _buys_first_leg(order))


def _buys_first_leg(order: Order) -> bool:
    return order.weights[min(order.weights)] * SIGN[order.side] > 0


def _complex_only(order: Order) -> bool:
    legs = len(order.weights)
    one_sided = len({weight > 0 for weight in order.weights.values()}) == 1
    rights = {option.right for symbol in order.weights if (option := option_symbol(symbol))}
    return "complex_only" in order.flags or legs > 5 or (one_sided and (legs > 2 or len(rights) == 1))


def _price_on_offer(series: Series, side: str, qty: int) -> Price | None:
    """The best price that `side` can get, if one unit can trade there."""
    contra = [order for order in series.resting(opposite(side)) if not order.flags & {"aon", "mts"}]
    price = best(opposite(side), (order.working for order in contra))
    if price is None or sum(order.open for order in contra if order.working == price) < qty:
        return None
    return price


def _allowed(series: Series, side: str, price: Price) -> bool:
    # Hidden orders alone are no market: 980NYP(a)(5)(B).
    quoted = any(series.national(each) is not None for each in SIGN)
    return quoted and no_worse(side, price, worst_allowed(series, side))
