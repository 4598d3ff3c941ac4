"""Lists: written out, filtered, sorted, searched and added up."""

from functools import partial, reduce

from ruletrace.language import types
from ruletrace.language.check.context import Context
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression
from ruletrace.language.ir.walker import fresh
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.types import BOOLEAN, Type


def written_out(on: Context, node: syntax.ListOf, scope: Scope, whole: syntax.Node | None = None) -> nodes.Operation:
    items = [on.value(item, scope) for item in node.items]
    type = reduce(partial(on.common, whole or node), (item.type for item in items), types.NOTHING)
    return nodes.operation(on.at(node), types.list_of(type), "list", *items)


def item_type(on: Context, node: syntax.Node, source: Type) -> Type:
    if source.item is None:
        raise Fault(f"expected a list, but this is {source.described()}", node.span)
    if source.optional:
        raise on.mismatch(node, source, source.present)
    return source.item


def over(on: Context, node: syntax.Over, scope: Scope) -> Expression:
    whole = not node.where and node.value == syntax.Name(node.span, node.variable)
    extreme = whole and node.operator in ("highest", "lowest")
    listed = written_out(on, node.source, scope, node) if extreme and isinstance(node.source, syntax.ListOf) else None
    source = listed or on.value(node.source, scope)
    variable = fresh(node.variable, item_type(on, node.source, source.type))
    inner, where = scope.with_variable(variable), None
    if node.where:
        where, if_true, _ = on.condition(node.where, inner)
        inner = inner.knowing(if_true)
    value = on.value(node.value, inner)
    type = _result(on, node, value.type)
    if listed:
        # Of values written out, the highest or lowest is missing only if each of them may be.
        type = type.present.or_missing(all(item.type.optional for item in listed.operands))
    keys = tuple(_key(on, key, inner) for key in node.keys)
    return nodes.Over(on.at(node), type, node.operator, variable, source, where, value, keys)


def _key(on: Context, key: syntax.Key, scope: Scope) -> nodes.Key:
    value = on.present(key.value, scope)
    if value.type not in types.ORDERED | {BOOLEAN}:
        raise Fault(f"cannot sort by {value.type.described()}", key.span)
    return nodes.Key(on.at(key), value, key.descending)


def _result(on: Context, node: syntax.Over, type: Type) -> Type:
    match node.operator:
        case "each":
            return types.list_of(type)
        case "any" | "every" if type != BOOLEAN:
            raise on.mismatch(node.value, type, BOOLEAN)
        case "all":
            item_type(on, node.value, type)
        case "sum" if type.present not in types.AMOUNTS:
            raise Fault(f"cannot add up {type.described()}", node.value.span)
        case "highest" | "lowest" if type.present not in types.ORDERED:
            raise Fault(f"{type.present.described()} is not more or less than another", node.value.span)
    return type.or_missing(node.operator in ("first", "highest", "lowest"))
