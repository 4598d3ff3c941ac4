"""Arithmetic and comparisons. Arithmetic on a missing value gives a missing value; a comparison refuses one."""

from functools import partial

from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.check.context import Context, in_dollars, unless_missing
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.fault import Fault
from ruletrace.language.ir.nodes import Expression, operation
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.types import BOOLEAN, Type

_REFUSALS = {
    "+": "cannot add {1} to {0}",
    "-": "cannot subtract {1} from {0}",
    "*": "cannot multiply {0} by {1}",
    "/": "cannot divide {0} by {1}",
}


def binary(on: Context, node: syntax.Operation, scope: Scope) -> Expression:
    takes_missing = node.operator in ("otherwise", "=", "!=", *_REFUSALS)
    left, right = ((on.value if takes_missing else on.present)(side, scope) for side in (node.left, node.right))
    right = on.as_word_of(left.type, right)
    left = on.as_word_of(right.type, left)
    if node.operator in _REFUSALS:
        result = _arithmetic(on, node, left.type.present, right.type.present)
        return unless_missing([left, right], partial(operation, on.at(node), result, node.operator))
    if node.operator != "otherwise":
        result = _comparison(on, node, left.type, right.type)
    elif left.type.optional:
        result = on.common(node, left.type.present, right.type)
    else:
        raise Fault(f"{quoted(left.at.written)} is never missing here", node.span, "drop the `otherwise`")
    return operation(on.at(node), result, node.operator, left, right)


def negative(on: Context, node: syntax.Negative, scope: Scope) -> Expression:
    operand = on.value(node.operand, scope)
    if operand.type.present not in types.AMOUNTS:
        raise Fault(f"{operand.type.described()} cannot be negative", node.span)
    return unless_missing([operand], partial(operation, on.at(node), operand.type.present, "minus"))


def _arithmetic(on: Context, node: syntax.Operation, one: Type, other: Type) -> Type:
    if node.operator == "+" and one.item and other.item:
        return on.common(node, one, other)
    if result := types.ARITHMETIC.get((one, node.operator, other)):
        return result
    message = _REFUSALS[node.operator].format(one.described(), other.described())
    raise Fault(message, node.span, _units(on, node, one, other))


def _comparison(on: Context, node: syntax.Operation, left: Type, right: Type) -> Type:
    common = on.catalogue.kinds.common(left, right)
    if common is None:
        message = f"cannot compare {left.present.described()} with {right.present.described()}"
        raise Fault(message, node.span, _units(on, node, left.present, right.present))
    if node.operator not in ("=", "!=") and common not in types.ORDERED:
        raise Fault(f"{common.described()} is not more or less than another", node.span, "compare with `=` or `!=`")
    return common if node.operator in ("greater", "lesser") else BOOLEAN


def _units(on: Context, node: syntax.Operation, one: Type, other: Type) -> str:
    for side, type, partner in ((node.left, one, other), (node.right, other, one)):
        if isinstance(side, syntax.Literal) and type in (types.QUANTITY, types.NUMBER) and partner == types.PRICE:
            return f"write a price as `{in_dollars(on.at(side).written)}`"
        if ":" in on.at(side).written and (type, partner) == (types.DURATION, types.TIME):
            return "compare a time of day with `time_of_day`"
    left, right = quoted(on.at(node.left).written), quoted(on.at(node.right).written)
    return f"{left} is {one.described()} and {right} is {other.described()}"
