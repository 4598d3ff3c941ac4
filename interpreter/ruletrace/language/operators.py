"""Arithmetic, comparisons and logic. Arithmetic on a missing value gives a missing value; a comparison refuses one."""

from typing import TYPE_CHECKING

from ruletrace.diagnostic import quoted
from ruletrace.language import syntax, types
from ruletrace.language.fault import Fault
from ruletrace.language.scope import Scope, Value
from ruletrace.language.types import BOOLEAN, Type

if TYPE_CHECKING:
    from ruletrace.language.expressions import Expressions

_REFUSALS = {
    "+": "cannot add {1} to {0}",
    "-": "cannot subtract {1} from {0}",
    "*": "cannot multiply {0} by {1}",
    "/": "cannot divide {0} by {1}",
}


def operation(on: "Expressions", node: syntax.Operation, scope: Scope) -> Value:
    match node.operator:
        case "and" | "or":
            return _logic(on, node, scope)
        case "otherwise":
            return _otherwise(on, node, scope)
        case "+" | "-" | "*" | "/":
            return _arithmetic(on, node, scope)
    return _comparison(on, node, scope)


def negative(on: "Expressions", node: syntax.Negative, scope: Scope) -> Value:
    operand = on.value(node.operand, scope)
    if operand.type.present not in types.AMOUNTS:
        raise Fault(f"{operand.type.described()} cannot be negative", node.span)
    return unless_missing(on, "(-{0})", [operand], operand.type)


def unless_missing(on: "Expressions", template: str, operands: list[Value], result: Type) -> Value:
    """Fill a template, giving a missing value if any operand is missing."""
    names = [on.temporary() if operand.type.optional else operand.code for operand in operands]
    tests = [f"({name} := {o.code}) is None" for name, o in zip(names, operands, strict=True) if o.type.optional]
    code = template.format(*names)
    return Value(f"(None if {' or '.join(tests)} else {code})", result.or_missing()) if tests else Value(code, result)


def in_dollars(number: str) -> str:
    return f"-${number[1:].strip()}" if number.startswith("-") else f"${number}"


def _logic(on: "Expressions", node: syntax.Operation, scope: Scope) -> Value:
    left = on.expect(node.left, scope, BOOLEAN)
    if node.operator == "and":
        right = on.expect(node.right, scope.knowing(left.if_true), BOOLEAN)
        return Value(f"({left.code} and {right.code})", BOOLEAN, if_true={**left.if_true, **right.if_true})
    right = on.expect(node.right, scope.knowing(left.if_false), BOOLEAN)
    return Value(f"({left.code} or {right.code})", BOOLEAN, if_false={**left.if_false, **right.if_false})


def _otherwise(on: "Expressions", node: syntax.Operation, scope: Scope) -> Value:
    left, right, name = on.value(node.left, scope), on.value(node.right, scope), on.temporary()
    if not left.type.optional:
        raise Fault(f"{quoted(on.written(node.left))} is never missing here", node.span, "drop the `otherwise`")
    type = on.common(node, left.type.present, right.type)
    return Value(f"({name} if ({name} := {left.code}) is not None else {right.code})", type)


def _arithmetic(on: "Expressions", node: syntax.Operation, scope: Scope) -> Value:
    left, right = on.value(node.left, scope), on.value(node.right, scope)
    one, other = left.type.present, right.type.present
    if node.operator == "+" and one.item and other.item:
        return unless_missing(on, "joined({0}, {1})", [left, right], on.common(node, one, other))
    result = types.ARITHMETIC.get((one, node.operator, other))
    if result is None:
        message = _REFUSALS[node.operator].format(one.described(), other.described())
        raise Fault(message, node.span, _units(on, node, one, other))
    template = f"({{0}} {node.operator} {{1}})"
    if node.operator == "/":
        template = "divide({0}, {1})"
    elif node.operator == "*" and isinstance(node.left, syntax.Literal) and node.left.value is not None:
        # Whole numbers are many times quicker than fractions, and a percentage of a price is nearly always one.
        numerator, denominator = node.left.value.as_integer_ratio()
        template = f"divide({numerator} * {{1}}, {denominator})"
    elif node.operator == "*" and {one, other} != {types.PRICE, types.QUANTITY}:
        template = "times({0}, {1})"
    return unless_missing(on, template, [left, right], result)


def _comparison(on: "Expressions", node: syntax.Operation, scope: Scope) -> Value:
    equality = node.operator in ("=", "!=")
    left, right = (
        on.watched(side, on.value(side, scope) if equality else on.present(side, scope))
        for side in (node.left, node.right)
    )
    common = on.module.catalogue.kinds.common(left.type, right.type)
    if common is None:
        one, other = left.type.present, right.type.present
        message = f"cannot compare {one.described()} with {other.described()}"
        raise Fault(message, node.span, _units(on, node, one, other))
    if not equality and common not in types.ORDERED:
        raise Fault(f"{common.described()} is not more or less than another", node.span, "compare with `=` or `!=`")
    if node.operator in ("greater", "lesser"):
        return Value(f"{'max' if node.operator == 'greater' else 'min'}({left.code}, {right.code})", common)
    return Value(f"({left.code} {'==' if node.operator == '=' else node.operator} {right.code})", BOOLEAN)


def _units(on: "Expressions", node: syntax.Operation, one: Type, other: Type) -> str:
    for side, type, partner in ((node.left, one, other), (node.right, other, one)):
        if isinstance(side, syntax.Literal) and type in (types.QUANTITY, types.NUMBER) and partner == types.PRICE:
            return f"write a price as `{in_dollars(on.written(side))}`"
    left, right = quoted(on.written(node.left)), quoted(on.written(node.right))
    return f"{left} is {one.described()} and {right} is {other.described()}"
