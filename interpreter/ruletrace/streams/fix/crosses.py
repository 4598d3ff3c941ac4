"""A complex cross. Its sides share one list of legs and one price, or each has its own."""

from typing import NamedTuple

from ruletrace.engine.books import OPPOSITE
from ruletrace.engine.events import Side
from ruletrace.streams import records
from ruletrace.streams.fix import values
from ruletrace.streams.fix.message import Fields, Message, named
from ruletrace.streams.problems import Malformed


class Sides(NamedTuple):
    """`one` is the side in whose terms the rest are given."""

    one: Fields
    other: Fields
    legs: tuple[records.Leg, ...]
    side: Side
    qty: int
    price: str
    contra_reversed: bool


def sides_of(message: Message) -> Sides:
    message.required(552)
    if len(message.sides) != 2:
        raise message.bad(552, "is not 2, and a cross has two sides")
    one, other = sorted(message.sides, key=lambda side: side.get(203) == "C")
    sizes = {values.quantity(part, 38) for part in (message, one, other) if 38 in part}
    if len(sizes) != 1:
        raise Malformed(f"a cross needs one quantity in {named(38)}, the same for both sides")
    for part in (part for part in (message, one, other) if 40 in part):
        part.coded(40, {"2": None})
    (legs, side, priced), (their_legs, their_side, their_priced) = _terms(message, one), _terms(message, other)
    opposite = {records.Leg(leg.symbol, OPPOSITE[leg.side], leg.ratio) for leg in legs}
    is_reversed = set(their_legs) == opposite
    if not is_reversed and set(their_legs) != set(legs):
        raise Malformed("the sides of this cross have different legs")
    if (their_side == side) != is_reversed:
        raise Malformed(f"both sides of this cross {side}")
    if values.price(their_priced, 44) != values.price(priced, 44) * (-1 if is_reversed else 1):
        raise Malformed("the sides of this cross do not agree on its price", "what one side pays, the other receives")
    return Sides(one, other, legs, side, sizes.pop(), priced[44], is_reversed)


def _terms(message: Message, part: Fields) -> tuple[tuple[records.Leg, ...], Side, Fields]:
    """Its legs, its side, and what holds its price. With legs of its own and no side, it does what they say."""
    has_legs = 555 in part
    side = "buy" if has_legs and 54 not in part else part.coded(54, values.STRATEGY_SIDES)
    return values.legs(part if has_legs else message), side, part if 44 in part else message
