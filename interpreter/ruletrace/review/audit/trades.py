"""Matches the fills of one trade with the record, and works out what happened where they differ."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from msgspec.structs import replace

from ruletrace.engine.books import Book
from ruletrace.engine.decisions import Decision
from ruletrace.engine.orders import Order
from ruletrace.price import parse_price
from ruletrace.review.audit.following import Made
from ruletrace.review.audit.record import Item, Record
from ruletrace.streams.observed import Observed


@dataclass(slots=True)
class Reality:
    """`done` is what really traded. `short` are the orders that got less, where no other order got it instead."""

    expected: list[Decision] = field(default_factory=list)
    observed: list[Observed] = field(default_factory=list)
    done: list[tuple[Order, int]] = field(default_factory=list)
    short: list[Order] = field(default_factory=list)
    share: Fraction = Fraction(1)


def match_whole(record: Record, fills: Sequence[Made]) -> list[tuple[Made, Observed]] | None:
    """Each fill with its parts in the record. None, with nothing taken from the record, if any is not all there."""
    taken = [(made, item, qty) for made in fills for item, qty in _take(record, made, _size(made))]
    if sum(qty for _, _, qty in taken) == sum(map(_size, fills)):
        return [(made, item.seen) for made, item, _ in taken]
    for _, item, qty in taken:
        item.left += qty
    return None


def match_in_part(record: Record, fills: Sequence[Made], open_order: Callable[[Observed], Order | None]) -> Reality:
    reality = Reality()
    lacking: Counter[tuple[Book, str]] = Counter()
    # Every right price is taken before any wrong one, which might be another fill's right one.
    exact = [_take(record, made, _size(made)) for made in fills]
    for made, taken in zip(fills, exact, strict=True):
        assert made.order
        if wrong := _size(made) - sum(qty for _, qty in taken):
            taken += _take(record, made, wrong, any_price=True)
            reality.expected.append(made.decision)
            reality.observed += [replace(item.seen, qty=qty) for item, qty in taken]
        got = sum(qty for _, qty in taken)
        reality.done.append((made.order, got))
        reality.share = min(reality.share, Fraction(got, _size(made)))
        if got < _size(made):
            lacking[made.order.book, made.order.side] += _size(made) - got
            reality.short.append(made.order)
    for item in record.fills_near(fills[0].time) if any(qty for _, qty in reality.done) else ():
        order = open_order(item.seen)
        if order and not item.seen.one_leg and (qty := min(item.left, lacking[order.book, order.side])):
            item.left -= qty
            lacking[order.book, order.side] -= qty
            reality.done.append((order, qty))
            # Where that order was to have a share too, its whole size is the thing to compare.
            shares = [m.decision for m in fills if m.order is order and m.decision not in reality.expected]
            reality.expected += shares
            reality.observed.append(replace(item.seen, qty=qty + sum(share.qty or 0 for share in shares)))
    reality.short = [order for order in reality.short if lacking[order.book, order.side]]
    return reality


def _size(made: Made) -> int:
    return made.decision.qty or 0


def _take(record: Record, made: Made, wanted: int, any_price: bool = False) -> list[tuple[Item, int]]:
    """However the record splits or joins an order's fills, their sizes at each price are what counts."""
    decision, taken = made.decision, []
    price = parse_price(decision.price or "")
    for item in record.near(made.time, decision.order, "fill"):
        seen = item.seen
        # A quote's two sides share an id.
        same_side = seen.side in (None, decision.side) or not (made.order and made.order.quote)
        if wanted and same_side and not seen.one_leg and (any_price or seen.price == price):
            qty = min(wanted, item.left)
            taken.append((item, qty))
            wanted, item.left = wanted - qty, item.left - qty
    return taken
