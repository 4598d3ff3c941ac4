"""The one way through the typed tree, to read it or to rewrite it."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import count
from typing import Any, TypeAlias, TypeVar

from msgspec.structs import replace

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Expression, Function, Node, Tree, Variable
from ruletrace.language.types import Type

NodeT = TypeVar("NodeT", bound=Node)
# A statement may be rewritten as any number of them.
Rewrite: TypeAlias = Callable[[Any], Node | Block]

_SAFE = frozenset({"and", "or", "not", "if", "otherwise", "is", "=", "!=", "<", "<=", ">", ">=", "+", "-", "minus"})
_numbers = count(1)


def fresh(name: str, type: Type, varies: bool = False) -> Variable:
    return Variable(name, next(_numbers), type, varies)


def held_in(node: Node, name: str) -> Block:
    held = getattr(node, name)
    return held if isinstance(held, tuple) else (held,) if held else ()


def children(node: Node) -> list[Node]:
    found: list[Node] = []
    for name in node.holds:
        held = getattr(node, name)
        if type(held) is tuple:
            found += held
        elif held is not None:
            found.append(held)
    return found


def walk(*roots: Node) -> Iterator[Node]:
    """Each node, and then all that it holds."""
    waiting = list(reversed(roots))
    while waiting:
        yield (node := waiting.pop())
        if node.holds:
            waiting += reversed(children(node))


def finder(tree: Tree, kind: type[NodeT], wanted: Callable[[NodeT], bool]) -> Callable[..., bool]:
    """A test of whether some nodes hold a `wanted` one of that `kind`. A use of a definition stands for its body."""
    in_definition = cache(lambda key: finds(tree.functions[key]))

    def finds(*roots: Node) -> bool:
        return any(
            in_definition(node.key) if isinstance(node, nodes.Use) else isinstance(node, kind) and wanted(node)
            for node in walk(*roots)
        )

    return finds


def rewritten(node: NodeT, rewrite: Rewrite) -> NodeT:
    """The node with each of its children rewritten."""
    changes = {}
    for name in node.holds:
        if held := getattr(node, name):
            new = block_of(held, rewrite) if type(held) is tuple else rewrite(held)
            if new != held:
                changes[name] = new
    return replace(node, **changes) if changes else node


def with_blocks(node: NodeT, rewrite: Callable[[Block], Block]) -> NodeT:
    """The node with each of its blocks rewritten as a whole."""
    names = [name for name in node.holds if name in ("then", "otherwise", "body")]
    return replace(node, **{name: rewrite(getattr(node, name)) for name in names}) if names else node


def block_of(block: Block, rewrite: Rewrite) -> Block:
    found: list[Node] = []
    for node in block:
        if isinstance(new := rewrite(node), tuple):
            found += new
        else:
            found.append(new)
    return tuple(found)


def from_below(rewrite: Rewrite, sparing: type[Node] | tuple[()] = ()) -> Rewrite:
    """A rewrite of every node, each after what it holds. Nodes of the `sparing` type are left as they are."""

    def visit(node: Node) -> Node | Block:
        if isinstance(node, sparing):
            return node
        return rewrite(rewritten(node, visit) if node.holds else node)

    return visit


def each_function(tree: Tree, rewrite: Callable[[Function], Node | Block]) -> Tree:
    functions = {key: rewrite(function) for key, function in tree.functions.items()}
    return replace(tree, functions=functions)


def bound_by(node: Node) -> Variable | None:
    if isinstance(node, nodes.Let | nodes.Over | nodes.ForEach):
        return node.variable
    return node.binds if isinstance(node, nodes.Test) else None


def free_variables(*roots: Node) -> list[Variable]:
    """Those that they read or assign, and do not bind."""
    used, bound = {}, set()
    for node in walk(*roots):
        if isinstance(node, nodes.Local | nodes.Assign):
            used[node.variable.number] = node.variable
        elif variable := bound_by(node):
            bound.add(variable.number)
    return [variable for number, variable in used.items() if number not in bound]


def conjuncts(test: Expression) -> list[Expression]:
    if isinstance(test, nodes.Operation) and test.operator == "and":
        return [one for operand in test.operands for one in conjuncts(operand)]
    return [test]


def may_fail(node: Node) -> bool:
    """Of the node itself, and not of what it holds. When in doubt, yes."""
    if isinstance(node, nodes.Operation):
        return node.operator not in _SAFE
    if isinstance(node, nodes.Builtin):
        return node.term.may_fail
    return isinstance(node, nodes.Use | nodes.Effect | nodes.Over | nodes.Text)
