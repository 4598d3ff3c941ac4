"""What a decision does to an order, leaving aside which paragraph made it and how its fills were split."""

from collections import defaultdict
from collections.abc import Iterable
from enum import IntEnum
from itertools import zip_longest
from typing import NamedTuple

from msgspec.json import encode
from msgspec.structs import replace

from ruletrace.engine.decisions import Decision, declared_fields


class Gravity(IntEnum):
    """How much a difference matters to the order's sender."""

    NONE = 0
    # Only a citation or a reason. It counts where a comparison is `exact`.
    WORDING = 1
    MESSAGES = 2
    STANDING = 3
    TIMING = 4
    REFUSALS = 5
    TRADES = 6


class Cause(NamedTuple):
    """What each side did first, as a type of decision and its paragraph. None where a side did nothing."""

    old: tuple[str, str] | None
    new: tuple[str, str] | None


class Parting(NamedTuple):
    """The first decisions on which two sides differ. One side may have none."""

    old: Decision | None
    new: Decision | None

    @property
    def cause(self) -> Cause:
        return Cause(*((decision.type, decision.rule) if decision else None for decision in self))


def by_order(decisions: Iterable[Decision]) -> dict[str | None, list[Decision]]:
    """Messages about no order are under None."""
    grouped: dict[str | None, list[Decision]] = defaultdict(list)
    for decision in decisions:
        grouped[decision.order].append(decision)
    return grouped


def parting(old: list[Decision], new: list[Decision]) -> Parting | None:
    """For the decisions about one order. None where they come to the same."""
    for ours, theirs in zip_longest(_effects(old), _effects(new), fillvalue=(None, 0, None)):
        if ours[:2] != theirs[:2]:
            return Parting(ours[2], theirs[2])
    return None


def without_basis(decision: Decision) -> bytes:
    return encode(replace(decision, basis=()))


def exact_parting(old: list[Decision], new: list[Decision]) -> Parting | None:
    """The first decisions that differ in anything but their basis."""
    pairs = (Parting(*pair) for pair in zip_longest(old, new))
    return next((pair for pair in pairs if len({one and without_basis(one) for one in pair}) > 1), None)


def gravity(old: list[Decision], new: list[Decision]) -> Gravity:
    """For two whole runs."""
    ours, theirs = by_order(old), by_order(new)
    differing = [order for order in ours.keys() | theirs.keys() if parting(ours[order], theirs[order])]
    return max(
        (_gravity(ours[order], theirs[order]) if order else Gravity.MESSAGES for order in differing),
        default=Gravity.NONE,
    )


def _gravity(old: list[Decision], new: list[Decision]) -> Gravity:
    def totals(decisions: list[Decision], *types: str) -> dict[object, int]:
        sums: dict[object, int] = defaultdict(int)
        for d in decisions:
            if d.type in types:
                sums[d.type, d.side, d.price] += d.qty or 1
        return sums

    if totals(old, "fill") != totals(new, "fill"):
        return Gravity.TRADES
    if totals(old, "reject", "cancel", "route", "alert") != totals(new, "reject", "cancel", "route", "alert"):
        return Gravity.REFUSALS
    moments = [[d for d in side if d.type not in ("rest", "reprice", "replace", "publish")] for side in (old, new)]
    return Gravity.TIMING if parting(*moments) else Gravity.STANDING


def _effects(decisions: list[Decision]) -> list[tuple[object, int, Decision | None]]:
    """Each with its size and the decision that began it. Fills on the same terms in a row count as one."""
    effects: list[tuple[object, int, Decision | None]] = []
    for d in decisions:
        legs = tuple((leg.symbol, leg.side, leg.price) for leg in d.legs or ())
        quote = d.bid, d.bid_qty, d.ask, d.ask_qty
        announced = d.message, quote, d.displayed_qty, frozenset(d.contingencies or ()), declared_fields(d)
        terms = d.time, d.type, d.side, d.price, legs, d.early, d.request, d.symbol, d.mpid, announced
        if d.type == "fill" and effects and effects[-1][0] == terms:
            effects[-1] = terms, effects[-1][1] + (d.qty or 0), effects[-1][2]
        else:
            effects.append((terms, d.qty or 0, d))
    return effects
