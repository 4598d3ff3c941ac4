"""Steps that check what an order traded."""

from collections import Counter
from collections.abc import Iterable
from typing import TypeVar

from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Side
from ruletrace.price import Price, format_price, parse_price
from ruletrace.scenarios.registry import Columns, Row, Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import OrderName, series_name

step = Steps("outcome")

_Key = TypeVar("_Key")
_LEGS = Columns({"series": "series", "side": "side", "qty": "qty", "price": "price"})


@step(r"{order} {side:trades} {lots}{under}?", "order C buys 5 at 1.19 and 5 at 1.20")
def trades(story: Story, order: OrderName, side: Side, lots: list[tuple[int, Price]], under: str | None = None) -> None:
    fills = [fill for fill in story.about(order, "fill") if fill.side == side]
    wanted = _summed((price, qty) for qty, price in lots)
    expected = f"{order} {side}s {_lots(wanted)}"
    if _by_price(fills) != wanted:
        raise Mismatch(expected, _traded(story, order))
    for fill in fills:
        story.expect([fill], f"{order} {side}s {fill.qty} at {fill.price}", under)


@step(r"{order} (?:does not trade|has not traded)", "order C does not trade")
def does_not_trade(story: Story, order: OrderName) -> None:
    if story.about(order, "fill"):
        raise Mismatch(f"{order} does not trade", _traded(story, order))


@step(r"{order} trades its legs at{under}?:?", "order C trades its legs at", _LEGS)
def trades_legs(story: Story, order: OrderName, rows: list[Row], under: str | None = None) -> None:
    fills = story.about(order, "fill")
    wanted = _summed(((row["series"], row["side"], row["price"]), row["qty"]) for row in rows)
    traded = _summed(
        ((leg.symbol, leg.side, parse_price(leg.price)), leg.qty or 0)
        for fill in fills
        for leg in fill.legs or ()
        if leg.price is not None
    )
    if traded != wanted:
        raise Mismatch(f"{order} {_legs(wanted)}", f"{order} {_legs(traded)}" if traded else f"{order} trades no legs")
    for fill in fills:
        story.expect([fill], f"{order} trades its legs", under)


@step(r"{first:order} trades before {second:order}", "order A trades before order B")
def trades_before(story: Story, first: OrderName, second: OrderName) -> None:
    expected = f"{first} trades before {second}"
    for order in (first, second):
        if not story.about(order, "fill"):
            raise Mismatch(expected, f"{order} does not trade")
    one, other = story.about(first, "fill")[0], story.about(second, "fill")[0]
    if one.match is not None and one.match == other.match:
        raise Mismatch(expected, "both first trade in the same match")
    if story.seen("fill").index(one) > story.seen("fill").index(other):
        raise Mismatch(expected, f"{second} trades first")


def _summed(amounts: Iterable[tuple[_Key, int]]) -> Counter[_Key]:
    totals: Counter[_Key] = Counter()
    for key, qty in amounts:
        totals[key] += qty
    return totals


def _by_price(fills: Iterable[Decision]) -> Counter[Price]:
    return _summed((parse_price(fill.price), fill.qty or 0) for fill in fills if fill.price is not None)


def _traded(story: Story, order: OrderName) -> str:
    fills = story.about(order, "fill")
    sides = {side: _by_price(fill for fill in fills if fill.side == side) for side in ("buy", "sell")}
    told = ", and ".join(f"{side}s {_lots(lots)}" for side, lots in sides.items() if lots)
    return f"{order} {told or 'does not trade'}"


def _lots(lots: Counter[Price]) -> str:
    return " and ".join(f"{qty} at {format_price(price)}" for price, qty in lots.items())


def _legs(legs: Counter[tuple[str, str, Price]]) -> str:
    return " and ".join(
        f"{side}s {qty} {series_name(symbol)} at {format_price(price)}"
        for (symbol, side, price), qty in sorted(legs.items())
    )
