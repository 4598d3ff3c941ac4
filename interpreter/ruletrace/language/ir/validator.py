"""Checks a typed tree again, so that a pass which breaks one is caught at that pass."""

from collections.abc import Iterator, Sequence

from ruletrace.language import types
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, Function, Node, Tree
from ruletrace.language.ir.walker import bound_by, children, held_in, walk
from ruletrace.language.types import Type

_NEVER_MISSING = frozenset({"<", "<=", ">", ">=", "+", "-", "*", "/", "greater", "lesser", "and", "or", "not", "minus"})


def faults_of(tree: Tree) -> Iterator[str]:
    for function in tree.functions.values():
        unbound = _unbound(function, {slot.number for slot in function.slots})
        ill_typed = ((node, fault) for node in walk(function) for fault in _ill_typed(tree, function, node))
        for node, fault in (*unbound, *ill_typed):
            yield f"{type(node).__name__} in {node.at.passage.cite}, line {node.at.line}: {fault}"


def _unbound(node: Node, bound: set[int]) -> Iterator[tuple[Node, str]]:
    """`bound` gains what the node binds for the nodes after it."""
    if isinstance(node, nodes.Local | nodes.Assign) and node.variable.number not in bound:
        yield node, f"`{node.variable.name}` is not bound"
    if isinstance(node, nodes.Assign) and not node.variable.varies:
        yield node, f"`{node.variable.name}` does not vary"
    passes_on = isinstance(node, nodes.Operation | nodes.Test | nodes.Scoped)
    inner = bound if passes_on else set(bound)
    for name in node.holds:
        branch = set(inner) if name in ("then", "otherwise") else inner
        for child in held_in(node, name):
            yield from _unbound(child, branch)
        if name == "source" and isinstance(node, nodes.Over | nodes.ForEach):
            inner.add(node.variable.number)
    if isinstance(node, nodes.Let | nodes.Test) and (variable := bound_by(node)):
        bound.add(variable.number)


def _ill_typed(tree: Tree, function: Function, node: Node) -> Iterator[str]:
    def given(arguments: Sequence[Expression], wanted: Sequence[Type]) -> Iterator[str]:
        if len(arguments) != len(wanted):
            yield f"it takes {len(wanted)} values"
        for argument, type in zip(arguments, wanted, strict=False):
            if not tree.vocabulary.lineages.fits(argument.type, type):
                yield f"{argument.type} does not fit {type}"

    match node:
        case nodes.Builtin():
            yield from given(node.arguments, node.term.parameters)
        case nodes.Do():
            yield from given(node.arguments, node.verb.parameters)
        case nodes.Use() | nodes.Call() if node.key not in tree.functions:
            yield "there is no such function"
        case nodes.Use() | nodes.Call():
            yield from given(node.arguments, [slot.type for slot in tree.functions[node.key].slots])
        case nodes.Remember():
            yield from given([node.value], [node.target.fact.type])
        case nodes.Let() | nodes.Assign():
            yield from given([node.value], [node.variable.type.or_missing(node.value.type.optional)])
        case nodes.If() | nodes.Trial():
            yield from given([node.condition], [types.BOOLEAN])
        case nodes.Over() | nodes.ForEach() if not node.source.type.item or node.source.type.optional:
            yield f"{node.source.type} is no list"
        case nodes.Over() if any(isinstance(inner, nodes.Computed) for inner in walk(node)):
            yield "it holds statements"
        case nodes.Operation() if node.operator in _NEVER_MISSING and any(one.type.optional for one in node.operands):
            yield "an operand may be missing"
        case nodes.Computed() | nodes.Function():
            wanted = node.type if isinstance(node, nodes.Computed) else function.result
            for one in _returns(node):
                yield from given([one.value], [wanted]) if wanted else ["a step gives no value"]


def _returns(node: Node) -> Iterator[nodes.Return]:
    for child in children(node):
        if isinstance(child, nodes.Return):
            yield child
        elif not isinstance(child, Expression):
            yield from _returns(child)
