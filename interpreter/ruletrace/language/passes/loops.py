"""Fuses each list form's filter, value and fold into one loop, which needs no list between them and no call."""

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Expression, Node, Tree, Variable, constant, local, operation
from ruletrace.language.ir.walker import each_function, fresh, from_below
from ruletrace.language.types import BOOLEAN, QUANTITY

_STARTS = {"any": False, "every": True, "sum": 0}


def fused(tree: Tree) -> Tree:
    return each_function(tree, from_below(lambda node: _fused(node) if isinstance(node, nodes.Over) else node))


def _fused(node: nodes.Over) -> Expression:
    at, result = node.at, fresh("result", node.type, varies=True)
    if node.is_written_out and isinstance(node.source, nodes.Operation) and node.source.operands:
        first, *others = node.source.operands
        body: Block = (nodes.Let(at, result, first), *(step for one in others for step in _take(node, result, one)))
    else:
        gathers = node.operator in ("each", "all")
        start = operation(at, node.type, "list") if gathers else constant(at, _STARTS.get(node.operator))
        turn = _take(node, result, node.value)
        body = (nodes.Let(at, result, start), *_loop(node, (nodes.If(at, node.where, turn),) if node.where else turn))
    return nodes.Computed(at, node.type, (*body, nodes.Return(at, local(at, result))))


def _loop(node: nodes.Over, turn: Block) -> Block:
    at, source = node.at, node.source
    if not isinstance(source, nodes.Operation) or source.operator != "counted":
        return (nodes.ForEach(at, node.variable, source, turn),)
    # Counting here is quicker than a generator that does it.
    book, rate, free = source.operands
    turns = local(at, fresh("turns", QUANTITY, varies=True))
    one_more = nodes.Assign(at, turns.variable, operation(at, QUANTITY, "+", turns, constant(at, 1)))
    work = nodes.Effect(at, "work", (operation(at, QUANTITY, "*", turns, rate),))
    return (
        nodes.Let(at, turns.variable, constant(at, 0)),
        nodes.ForEach(at, node.variable, book, (one_more, *turn)),
        nodes.If(at, operation(at, BOOLEAN, ">", turns, free), (work,)),
    )


def _take(node: nodes.Over, result: Variable, value: Expression) -> Block:
    """What one item's value does to the result."""
    at, so_far = node.at, local(node.at, result)

    def ending(answer: Expression) -> tuple[Node, ...]:
        return nodes.Assign(at, result, answer), nodes.Effect(at, "break")

    match node.operator:
        case "each" | "all":
            return (nodes.Effect(at, "append" if node.operator == "each" else "extend", (so_far, value)),)
        case "first":
            return ending(value)
        case "any":
            return (nodes.If(at, value, ending(constant(at, True))),)
        case "every":
            return (nodes.If(at, operation(at, BOOLEAN, "not", value), ending(constant(at, False))),)
        case "sum" if not value.type.optional:
            return (nodes.Assign(at, result, operation(at, node.type, "+", so_far, value)),)
    item = nodes.Let(at, fresh("item", value.type), value)
    folded = operation(at, node.type, f"{node.operator} so far", so_far, local(at, item.variable))
    return item, nodes.Assign(at, result, folded)
