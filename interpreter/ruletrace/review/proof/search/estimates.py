"""The engine's calculations over a small market's few items. They guide a search, so some are only close."""

from collections.abc import Callable, Sequence

import z3

from ruletrace.language.lexicon import Term
from ruletrace.review.proof.translation import folds
from ruletrace.review.proof.translation.formulas import (
    MISSING,
    THING,
    Formula,
    Value,
    all_of,
    applied,
    by_cases,
    either,
    first_of,
    implies,
    listed,
    merged,
    number,
    product,
    word,
)

_FIELDS = {"claim": ("order", "qty", "least"), "pricing": ("price",), "interest": ("price", "qty")}
_FIELDS |= {"clearing": ("qty", "low", "high"), "leg_range": ("leg", "low", "high", "aim")}
_ONE, _ZERO = number(1), number(0)


def _record(kind: str, *values: Value) -> Value:
    """Equal values make equal records, as they would to whoever reads them."""
    terms = [_ZERO if one.term is None else one.term for one in values]
    return Value(applied(kind, THING, *map(Value, terms)), all_of(*(one.present for one in values)))


def _part(record: Value, kind: str, name: str) -> Value:
    def part(term: Formula) -> Value:
        given: Sequence[Value]
        made, given = getattr(term, "given", ("", ()))
        return given[_FIELDS[kind].index(name)] if made == kind else MISSING

    return MISSING if record.term is None or name not in _FIELDS[kind] else by_cases(record.term, part)


def _amount(record: Value, kind: str, name: str) -> Formula:
    return _ZERO if (term := _part(record, kind, name).term) is None else term


def _least(one: Formula, other: Formula) -> Formula:
    return either(one <= other, one, other)


def _most(one: Formula, other: Formula) -> Formula:
    return either(one >= other, one, other)


def calculated(term: Term, given: Sequence[Value], held_by: Callable[[Value, str], Value]) -> Value | None:
    """None for any other term. `held_by` reads a term of a thing."""
    owner, items = term.parameters[0].name, next((one.items for one in given if one.items is not None), ())
    if owner in _FIELDS:
        return _part(given[0], owner, term.name)
    match term.name:
        case "share" | "share_of_at_least":
            return _record("claim", *[*given, Value(_ONE)][:3])
        case "interest":
            return _record("interest", *given)
        case "leg_range":
            whole = _record("leg_range", *given)
            return merged(whole.present, Value(whole.term), Value(z3.Const("no range", THING)))
        case "total":
            return Value(folds.total([(held, Value(_amount(one, "claim", "qty"))) for held, one in items]).term)
        case "combined" | "items within":
            return given[0]
        case "stamped with now":
            return listed((*items, *(given[2].items or ())))
        case "in_turn":
            return _in_turn(given[0].term, items)
        case "common_divisor":
            divides = [all_of(*(implies(held, z3.IsInt(one.term / n)) for held, one in items)) for n in (2, 3)]
            return Value(either(divides[0], number(2), either(divides[1], number(3), _ONE)))
        case "clearing":
            return _clearing(items, given[1].items or ())
        case "nearest_pricing":
            return _pricing(held_by, given[0], *(one.term for one in given[1:4]))
    return None


def _in_turn(qty: Formula, claims: Sequence[tuple[Formula, Value]]) -> Value:
    shares = []
    for held, claim in claims:
        share = _least(qty, _amount(claim, "claim", "qty"))
        gets = all_of(held, share >= 1, share >= _amount(claim, "claim", "least"))
        shares.append((gets, _record("claim", _part(claim, "claim", "order"), Value(share), Value(_ONE))))
        qty = qty - either(gets, share, _ZERO)
    return listed(shares)


def _clearing(bids: Sequence[tuple[Formula, Value]], offers: Sequence[tuple[Formula, Value]]) -> Value:
    """Of the best bid and offer alone."""
    bid, offer = first_of(bids), first_of(offers)
    high, low = (_amount(one, "interest", "price") for one in (bid, offer))
    qty = _least(*(_amount(one, "interest", "qty") for one in (bid, offer)))
    made = _record("clearing", *map(Value, (qty, low, high)))
    return Value(made.term, all_of(bid.present, offer.present, low <= high))


def _pricing(held_by: Callable[[Value, str], Value], ranges: Value, aim: Formula, low: Formula, high: Formula) -> Value:
    """As if legs could be priced between ticks."""
    least = most = _ZERO
    priced: list[Formula] = []
    for _, one in ranges.items or ():
        leg = _part(one, "leg_range", "leg")
        side, ratio = held_by(leg, "side").term, held_by(leg, "ratio").term
        if side is None:
            return MISSING
        floor, ceiling = (product(ratio, _amount(one, "leg_range", name)) for name in ("low", "high"))
        priced += [leg.present, floor <= ceiling]
        least += either(side == word("buy"), floor, -ceiling)
        most += either(side == word("buy"), ceiling, -floor)
    low, high = _most(low, least), _least(high, most)
    made = _record("pricing", Value(_least(high, _most(low, aim))), Value(least + most))
    return Value(made.term, all_of(*priced, low <= high))
