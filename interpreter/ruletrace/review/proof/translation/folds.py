"""The list forms, over items that are each known to be there or not."""

from collections.abc import Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

import z3

from ruletrace.review.proof.translation.formulas import (
    MISSING,
    Formula,
    Untranslatable,
    Value,
    all_of,
    any_of,
    either,
    first_of,
    implies,
    listed,
    merged,
    negated,
    number,
)

_Items = Sequence[tuple[Formula, Value]]


class Row(NamedTuple):
    """What a list form makes of one item. Each of the `keys` comes with whether it is descending."""

    kept: Formula
    value: Value
    keys: Sequence[tuple[Formula, bool]]


def decides(operator: str, row: Row) -> Formula:
    """Whether `first`, `any` or `every` stops at it."""
    return all_of(
        row.kept, {"any": row.value.term, "every": operator == "every" and negated(row.value.term)}.get(operator, True)
    )


def folded(operator: str, rows: Sequence[Row]) -> Value:
    rows = [row for row in rows if row.kept is not False]
    items = [(row.kept, row.value) for row in rows]
    if operator in ("each", "first", "all") and rows[1:] and rows[0].keys:
        items = _sorted(rows, 1 if operator == "first" else len(rows))
    match operator:
        case "each":
            return listed(items)
        case "first":
            return first_of(items)
        case "any":
            return Value(any_of(*(all_of(held, value.term) for held, value in items)))
        case "every":
            return Value(all_of(*(implies(held, value.term) for held, value in items)))
        case "sum":
            return total(items)
        case "highest" | "lowest":
            return reduce(lambda best, item: _better(operator == "highest", best, *item), items, MISSING)
    if any(value.items is None for _, value in items):
        raise Untranslatable("`all of` lists that are written out")
    return listed((all_of(outer, held), item) for outer, value in items for held, item in value.items or ())


def total(items: _Items) -> Value:
    terms = [either(held, value.term, number(0)) for held, value in items if value.term is not None]
    return Value(reduce(add, terms or [number(0)]), all_of(*(implies(held, value.present) for held, value in items)))


def _better(highest: bool, best: Value, held: Formula, value: Value) -> Value:
    if value.present is False:
        return best
    beats = True if best.present is False else value.term > best.term if highest else value.term < best.term
    return merged(all_of(held, value.present, any_of(negated(best.present), beats)), Value(value.term), best)


def _sorted(rows: Sequence[Row], places: int) -> list[tuple[Formula, Value]]:
    one = Value(number(1))
    ranks = [
        total(
            [(all_of(other.kept, _precedes(other, row, at < own)), one) for at, other in enumerate(rows) if at != own]
        )
        for own, row in enumerate(rows)
    ]
    found = []
    for place in range(places):
        here = [(all_of(row.kept, rank.term == place), row.value) for row, rank in zip(rows, ranks, strict=True)]
        found.append((any_of(*(held for held, _ in here)), first_of(here[:-1], here[-1][1])))
    return found


def _precedes(row: Row, other: Row, on_a_tie: Formula) -> Formula:
    for (ours, descending), (theirs, _) in zip(reversed(row.keys), reversed(other.keys), strict=True):
        ours, theirs = map(_ordered, (theirs, ours) if descending else (ours, theirs))
        on_a_tie = any_of(ours < theirs, all_of(ours == theirs, on_a_tie))
    return on_a_tie


def _ordered(key: Formula) -> Formula:
    return either(key, number(1), number(0)) if isinstance(key, bool | z3.BoolRef) else key
