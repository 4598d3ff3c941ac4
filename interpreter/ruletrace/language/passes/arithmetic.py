"""Does the usual case of the arithmetic helpers in place, since the call costs more than the sum."""

from ruletrace.language import runtime
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, Node, Tree, local, operation
from ruletrace.language.ir.walker import each_function, fresh, rewritten


def in_place(tree: Tree) -> Tree:
    return each_function(tree, _visit)


def _visit(node: Node) -> Node:
    match node:
        case nodes.Over():
            return node
        case nodes.Builtin(arguments=(nodes.Operation(operator="/") as quotient, step)) if _rounds_down(node):
            return _written(node, "quotient rounded down", *quotient.operands, step)
        case nodes.Builtin() if _rounds_down(node):
            return _written(node, "rounded down", *node.arguments)
        case nodes.Operation(operator="greater" | "lesser" | "/"):
            return _written(node, f"{node.operator} in place", *node.operands)
    return rewritten(node, _visit) if node.holds else node


def _rounds_down(node: nodes.Builtin) -> bool:
    return node.term.name == "round_down" and node.term in runtime.TERMS


def _written(node: Expression, operator: str, *operands: Expression) -> Expression:
    """Each operand is named, as it will be read more than once."""
    at, body, names = node.at, list[Node](), list[Expression]()
    for operand in operands:
        if not isinstance(operand, nodes.Constant | nodes.Local):
            body.append(let := rewritten(nodes.Let(at, fresh("operand", operand.type), operand), _visit))
            operand = local(at, let.variable)
        names.append(operand)
    return nodes.Computed(at, node.type, (*body, nodes.Return(at, operation(at, node.type, operator, *names))))
