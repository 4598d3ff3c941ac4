"""Has the program tell an observer how each value was worked out, so that a failure can be followed to its root."""

from msgspec.structs import replace

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, Node, Tree, constant, operation
from ruletrace.language.ir.walker import block_of, each_function, rewritten
from ruletrace.language.observer import Calculation


def with_values(tree: Tree) -> Tree:
    def report(function: nodes.Function) -> Node:
        return function if function.kind == "condition" else rewritten(function, _item)

    return each_function(tree, report)


def _item(item: nodes.Item) -> Node:
    def visit(node: Node) -> Node:
        match node:
            case nodes.Remember():
                return replace(node, value=visit(node.value))
            case nodes.Let():
                return replace(node, value=_reported(visit(node.value), "let", node.variable.number))
            case nodes.Return():
                sort = "override" if item.names else "result"
                return replace(rewritten(node, visit), value=_reported(visit(node.value), sort))
            case nodes.Local():
                return _reported(node, "local", node.variable.number)
            # A book is gone through without being copied.
            case nodes.Builtin() if node.term.lazy:
                return rewritten(node, visit)
            case nodes.Operation() | nodes.Over():
                return _reported(rewritten(node, visit), node.operator)
            case nodes.Use() | nodes.Builtin() | nodes.Test() | nodes.IfPresent() | nodes.Recall() | nodes.Parameter():
                return _reported(rewritten(node, visit), type(node).__name__.lower())
        return rewritten(node, visit)

    return replace(item, body=block_of(item.body, visit))


def _reported(node: Node, sort: str, variable: int | None = None) -> Expression:
    assert isinstance(node, Expression)
    about = Calculation(node.at, sort, node.type, variable, node.name if isinstance(node, nodes.Use) else "")
    if isinstance(node, nodes.Builtin):
        about = about._replace(name=node.term.name, if_missing=node.term.if_missing)
    return operation(node.at, node.type, "worked out", constant(node.at, about), node)
