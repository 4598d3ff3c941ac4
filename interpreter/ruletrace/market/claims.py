"""Splitting a quantity among those who claim it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

OrderT = TypeVar("OrderT")


@dataclass(slots=True, eq=False)
class Claim(Generic[OrderT]):
    """An order's claim to `qty`, or its share. It takes nothing rather than less than `least`."""

    order: OrderT
    qty: int
    least: int = 1


def in_turn(qty: int, claims: Iterable[Claim[OrderT]]) -> list[Claim[OrderT]]:
    shares = []
    for claim in claims:
        if qty <= 0:
            break
        share = min(qty, claim.qty)
        if share >= max(claim.least, 1):
            shares.append(Claim(claim.order, share))
            qty -= share
    return shares


def combined(claims: Iterable[Claim[OrderT]]) -> list[Claim[OrderT]]:
    """One share for each order that gets anything, in order of first mention."""
    totals: dict[OrderT, int] = {}
    for claim in claims:
        totals[claim.order] = totals.get(claim.order, 0) + claim.qty
    return [Claim(order, qty) for order, qty in totals.items() if qty > 0]


def paired(ones: Iterable[Claim[OrderT]], others: Iterable[Claim[OrderT]]) -> Iterator[tuple[OrderT, OrderT, int]]:
    """Pair two sides' shares off in turn, until either runs out."""
    waiting = ((claim.order, claim.qty) for claim in others if claim.qty > 0)
    other = next(waiting, None)
    for one in ones:
        wanted = one.qty
        while wanted > 0 and other:
            qty = min(wanted, other[1])
            yield one.order, other[0], qty
            wanted -= qty
            other = (other[0], other[1] - qty) if other[1] > qty else next(waiting, None)
