"""Uncrossing a book at a single price."""

from collections.abc import Sequence
from typing import NamedTuple

from ruletrace.price import Price


class Clearing(NamedTuple):
    qty: int  # The most that can trade at one price.
    low: Price  # That quantity trades at every price from `low` to `high`, and at no other.
    high: Price
    unfilled_bid: Price | None  # The best limit left wholly or partly unfilled, whether or not it crosses.
    unfilled_offer: Price | None


def clear(bids: Sequence[tuple[Price, int]], offers: Sequence[tuple[Price, int]]) -> Clearing | None:
    """Takes (limit, quantity) pairs in any order. None if nothing locks or crosses."""
    # The best limit on each side comes last.
    buying = sorted(bid for bid in bids if bid[1] > 0)
    selling = sorted((offer for offer in offers if offer[1] > 0), reverse=True)
    # A quantity can trade at one price exactly when its last bid reaches its last offer, so pairing best with best
    # finds the most, and the last pair's limits bound the price.
    qty = 0
    low: Price = 0
    high: Price = 0
    while buying and selling and buying[-1][0] >= selling[-1][0]:
        high, wanted = buying.pop()
        low, offered = selling.pop()
        qty += min(wanted, offered)
        if wanted > offered:
            buying.append((high, wanted - offered))
        elif offered > wanted:
            selling.append((low, offered - wanted))
    if not qty:
        return None
    return Clearing(qty, low, high, buying[-1][0] if buying else None, selling[-1][0] if selling else None)
