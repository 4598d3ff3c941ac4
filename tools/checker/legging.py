"""Whether a resting complex order could trade with the legs, under 980NYP(c)(1) and (e)(1)."""

from checker.market import SIGN, Market, Order, Series, best, no_worse, opposite
from checker.regime import worst_allowed
from ruletrace.price import Price
from ruletrace.symbol import option_symbol


def could_leg(market: Market, order: Order) -> bool:
    if order.working is None or not order.book.open or _complex_only(order):
        return False
    net: Price = 0
    for symbol, weight in order.weights.items():
        side = "buy" if weight * SIGN[order.side] > 0 else "sell"
        price = _price_on_offer(market.series(symbol), side, abs(weight))
        if price is None:
            return False
        net += weight * price
    return no_worse(order.side, net, order.limit)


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
    # Hidden orders alone are no market: 980NYP(a)(5)(B).
    if all(series.shown(each) is None and series.away(each) is None for each in SIGN):
        return None
    return price if no_worse(side, price, worst_allowed(series, side)) else None
