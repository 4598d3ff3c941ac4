"""Values as the solver sees them. Every amount is a real number, so no price is taken to lie on a grid."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any, TypeAlias

import z3

from ruletrace.language import types
from ruletrace.language.types import Type
from ruletrace.price import Exact

# A term of the solver's. A truth that is known without it is a Python bool, which saves most of the work.
Formula: TypeAlias = Any

# Orders, books, texts, lists, and the state of the whole market.
THING = z3.DeclareSort("thing")
BOOL, REAL, WHOLE = z3.BoolSort(), z3.RealSort(), z3.IntSort()


_CONTEXT = z3.main_ctx()
_REFERENCES = {z3.BoolRef: z3.BoolRef, z3.ArithRef: z3.ArithRef, z3.RatNumRef: z3.ArithRef}


class Untranslatable(Exception):
    """Its argument names the construct."""


@dataclass(frozen=True, slots=True)
class Value:
    """`term` means nothing where it is not `present`. A list whose `items` are known has each with when it is there."""

    term: Formula = None
    present: Formula = True
    items: tuple[tuple[Formula, "Value"], ...] | None = None


MISSING = Value(None, False)


def _joined(make: Callable[..., object], tests: Sequence[Formula]) -> Formula:
    """Z3's own `And` and `Or` test each operand's sort, which takes ten times as long as the rest."""
    return z3.BoolRef(make(_CONTEXT.ref(), len(tests), (z3.Ast * len(tests))(*(one.ast for one in tests))), _CONTEXT)


def all_of(*tests: Formula) -> Formula:
    if any(test is False for test in tests):
        return False
    left = [test for test in tests if test is not True]
    return _joined(z3.Z3_mk_and, left) if left[1:] else left[0] if left else True


def any_of(*tests: Formula) -> Formula:
    if any(test is True for test in tests):
        return True
    left = [test for test in tests if test is not False]
    return _joined(z3.Z3_mk_or, left) if left[1:] else left[0] if left else False


def negated(test: Formula) -> Formula:
    return not test if isinstance(test, bool) else z3.BoolRef(z3.Z3_mk_not(_CONTEXT.ref(), test.ast), _CONTEXT)


def implies(premise: Formula, conclusion: Formula) -> Formula:
    return any_of(negated(premise), conclusion)


def solid(term: Formula) -> Formula:
    return z3.BoolVal(term) if isinstance(term, bool) else term


def identity(term: Formula) -> object:
    """Z3 keeps one copy of each term, for as long as something holds it."""
    return term.ast.value if isinstance(term, z3.AstRef) else term


def is_same(one: Formula, other: Formula) -> bool:
    """As written."""
    return one is other or (
        isinstance(one, z3.AstRef) and isinstance(other, z3.AstRef) and identity(one) == identity(other)
    )


def equal(one: Formula, other: Formula) -> Formula:
    if is_same(one, other):
        return True
    if isinstance(one, bool) or isinstance(other, bool):
        known, rest = (one, other) if isinstance(one, bool) else (other, one)
        return rest if known else negated(rest)
    return z3.BoolRef(z3.Z3_mk_eq(_CONTEXT.ref(), one.ast, other.ast), _CONTEXT)


def either(test: Formula, then: Formula, otherwise: Formula) -> Formula:
    """None stands for a term that does not matter. A choice keeps its `branches`, which Z3 is slow to give back."""
    if test is True or otherwise is None or is_same(then, otherwise):
        return otherwise if then is None else then
    if test is False or then is None:
        return otherwise
    if isinstance(then, bool) or isinstance(otherwise, bool):
        return any_of(all_of(test, then), all_of(negated(test), otherwise))
    made = _REFERENCES.get(type(then), z3.ExprRef)(
        z3.Z3_mk_ite(_CONTEXT.ref(), test.ast, then.ast, otherwise.ast), _CONTEXT
    )
    made.branches = test, then, otherwise
    return made


@cache
def number(value: Exact) -> Formula:
    return z3.RealVal(str(Fraction(value)))


@cache
def word(text: str) -> Formula:
    """Of a choice."""
    return number(int.from_bytes(text.encode(), "big"))


def sort_of(type: Type, choices: Iterable[str]) -> Any:
    return BOOL if type.name == "boolean" else REAL if type.present in types.ORDERED or type.name in choices else THING


def listed(items: Iterable[tuple[Formula, Value]]) -> Value:
    return Value(items=tuple(pair for pair in items if pair[0] is not False))


def merged(test: Formula, then: Value, otherwise: Value) -> Value:
    if isinstance(test, bool) or then is otherwise:
        return otherwise if test is False else then
    present = either(test, then.present, otherwise.present)
    if then.present is False or otherwise.present is False:
        other = otherwise if then.present is False else then
        return Value(other.term, present, other.items)
    if then.items is None or otherwise.items is None:
        return Value(either(test, term_of(then), term_of(otherwise)), present)
    sides = (test, then.items), (negated(test), otherwise.items)
    return Value(None, present, tuple((all_of(side, held), item) for side, items in sides for held, item in items))


def first_of(rows: Sequence[tuple[Formula, Value]], otherwise: Value = MISSING) -> Value:
    for held, value in reversed(rows):
        otherwise = merged(held, value, otherwise)
    return otherwise


def term_of(value: Value) -> Formula:
    if value.items is None:
        return value.term
    term = z3.Const("no items", THING)
    for held, item in value.items:
        term = either(held, applied("with item", THING, Value(term), item), term)
    return term


def same_value(one: Value, other: Value) -> Formula:
    if one.present is False or other.present is False:
        return negated(any_of(one.present, other.present))
    return all_of(equal(one.present, other.present), implies(one.present, equal(term_of(one), term_of(other))))


@cache
def _function(name: str, *sorts: Any) -> Any:
    return z3.Function(name, *sorts)


def applied(name: str, sort: Any, *arguments: Value) -> Formula:
    """A function of which nothing is known, except that equal arguments give equal values. It keeps what is `given`."""
    terms, form = [], ""
    for argument in arguments:
        term = solid(term_of(argument))
        if argument.present is False or term is None:
            form += "-"
        elif argument.present is True:
            form += "+"
            terms.append(term)
        else:
            form += "?"
            terms += [argument.present, either(argument.present, term, z3.Const("nothing", _sort(term)))]
    function = _function(f"{name} {form}", *(_sort(term) for term in terms), sort)
    made = z3.Z3_mk_app(_CONTEXT.ref(), function.ast, len(terms), (z3.Ast * len(terms))(*(one.ast for one in terms)))
    found = (z3.BoolRef if sort is BOOL else z3.ExprRef if sort is THING else z3.ArithRef)(made, _CONTEXT)
    found.given = name, arguments
    return found


def _sort(term: Formula) -> Any:
    return BOOL if isinstance(term, z3.BoolRef) else REAL if isinstance(term, z3.ArithRef) else THING


def by_cases(term: Formula, value: Callable[[Formula], Value]) -> Value:
    """The value for each branch of a choice between terms."""
    known: dict[object, Value] = {}

    def visit(term: Formula) -> Value:
        if (key := identity(term)) not in known:
            choice = getattr(term, "branches", None)
            known[key] = merged(choice[0], visit(choice[1]), visit(choice[2])) if choice else value(term)
        return known[key]

    return visit(term)


def product(one: Formula, other: Formula, exactly: bool = True) -> Formula:
    """A factor that is one of a few figures is taken case by case, which keeps the arithmetic linear."""
    if _figures(other):
        one, other = other, one
    if _figures(one):
        return by_cases(one, lambda case: Value(case * other)).term
    return one * other if exactly else applied("product", REAL, Value(one), Value(other))


def quotient(dividend: Formula, divisor: Formula, exactly: bool = True) -> Formula:
    if _figures(divisor):
        return by_cases(divisor, lambda case: Value(dividend / case)).term
    return dividend / divisor if exactly else applied("quotient", REAL, Value(dividend), Value(divisor))


def rounded_down(amount: Formula, step: Formula) -> Formula:
    """As one whole number of the steps' common measure, since Z3 loses sight of wholeness in a choice of amounts."""
    steps = _figures(step)
    if not steps or not all(steps):
        return z3.ToReal(z3.ToInt(amount / step)) * step
    unit = Fraction(math.gcd(*(one.numerator for one in steps)), math.lcm(*(one.denominator for one in steps)))
    count = by_cases(step, lambda case: Value(z3.ToInt(amount / case) * int(case.as_fraction() / unit))).term
    return z3.ToReal(count) * number(unit)


def is_zero(term: Formula) -> Formula:
    return by_cases(term, lambda case: Value(case.as_fraction() == 0)).term if _figures(term) else term == 0


def _figures(term: Formula, depth: int = 8) -> list[Fraction]:
    """Those that it chooses among. There are none if it can be anything else."""
    if depth and (choice := getattr(term, "branches", None)):
        ours, theirs = _figures(choice[1], depth - 1), _figures(choice[2], depth - 1)
        return ours and theirs and ours + theirs
    return [term.as_fraction()] if isinstance(term, z3.RatNumRef) else []
