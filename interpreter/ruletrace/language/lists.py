"""Lists: written out, filtered, sorted, searched and added up."""

from functools import partial, reduce
from typing import TYPE_CHECKING

from ruletrace.language import syntax, types
from ruletrace.language.fault import Fault
from ruletrace.language.scope import Scope, Value
from ruletrace.language.types import BOOLEAN, Type

if TYPE_CHECKING:
    from ruletrace.language.expressions import Expressions


def written_out(on: "Expressions", node: syntax.ListOf, scope: Scope) -> Value:
    items = [on.value(item, scope) for item in node.items]
    type = reduce(partial(on.common, node), (item.type for item in items), types.NOTHING)
    return Value(f"[{', '.join(item.code for item in items)}]", types.list_of(type))


def item_type(on: "Expressions", node: syntax.Node, source: Value) -> Type:
    if source.type.item is None:
        raise Fault(f"expected a list, but this is {source.type.described()}", node.span)
    if source.type.optional:
        raise on.mismatch(node, source, source.type.present)
    return source.type.item


def over(on: "Expressions", node: syntax.Over, scope: Scope) -> Value:
    if node.operator in ("highest", "lowest") and isinstance(node.source, syntax.ListOf) and _is_whole(node):
        return _extreme(on, node, node.source, scope)
    # One value for each item would swamp an explanation.
    watching, on.watching = on.watching, None
    source = on.iterable(node.source, scope)
    variable = on.temporary()
    inner = scope.with_variable(node.variable, Value(variable, item_type(on, node.source, source)))
    test = ""
    if node.where:
        where = on.expect(node.where, inner, BOOLEAN)
        inner, test = inner.knowing(where.if_true), f" if {where.code}"
    value = on.value(node.value, inner)
    form, type = _fold(on, node, value)
    if node.keys:
        keys = "".join(_key(on, key, inner) + ", " for key in node.keys)
        ordered = _loop(on, "by_key([{}])", f"(({keys}), {value.code})", variable, source.code, test)
        code = _loop(on, form, variable, variable, ordered, "")
    else:
        code = _loop(on, form, value.code, variable, source.code, test)
    on.watching = watching
    return Value(code, type)


def _is_whole(node: syntax.Over) -> bool:
    return not node.where and node.value == syntax.Name(node.span, node.variable)


def _extreme(on: "Expressions", node: syntax.Over, source: syntax.ListOf, scope: Scope) -> Value:
    """Of values written out, the highest or lowest is missing only if each of them may be."""
    items = [on.value(item, scope) for item in source.items]
    common = reduce(partial(on.common, node), (item.type for item in items), types.NOTHING)
    _fold(on, node, Value("", common))
    optional = all(item.type.optional for item in items)
    return Value(f"{node.operator}([{', '.join(item.code for item in items)}])", common.present.or_missing(optional))


def _loop(on: "Expressions", form: str, value: str, variable: str, source: str, test: str) -> str:
    if ":=" not in source:
        return form.format(f"{value} for {variable} in {source}{test}")
    # Python allows no `:=` in the source of a comprehension, so such a source is passed in from outside.
    name = on.temporary()
    return f"(lambda {name}: {_loop(on, form, value, variable, name, test)})({source})"


def _key(on: "Expressions", key: syntax.Key, scope: Scope) -> str:
    value = on.present(key.value, scope)
    if value.type not in types.ORDERED | {BOOLEAN}:
        raise Fault(f"cannot sort by {value.type.described()}", key.span)
    code = f"{value.code}.toordinal()" if value.type == types.DATE else value.code
    return f"-{code}" if key.descending else code


def _fold(on: "Expressions", node: syntax.Over, value: Value) -> tuple[str, Type]:
    """The code that goes round the items, and its type."""
    type = value.type
    match node.operator:
        case "each":
            return "[{}]", types.list_of(type)
        case "first":
            return "next(({}), None)", type.or_missing()
        case "any" | "every":
            if type != BOOLEAN:
                raise on.mismatch(node.value, value, BOOLEAN)
            return "any({})" if node.operator == "any" else "all({})", BOOLEAN
        case "all":
            item_type(on, node.value, value)
            return "flattened({})", type
        case "sum":
            if type.present not in types.AMOUNTS:
                raise Fault(f"cannot add up {type.described()}", node.value.span)
            return "total([{}])" if type.optional else "sum([{}])", type
    if type.present not in types.ORDERED:
        raise Fault(f"{type.present.described()} is not more or less than another", node.value.span)
    return node.operator + "([{}])", type.or_missing()
