"""Most parts stop at a condition. The trail is marked and cleared only past those that leave it alone."""

from collections.abc import Callable

from msgspec.structs import replace

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Node, Tree
from ruletrace.language.ir.walker import each_function, finder, from_below, with_blocks


def citing(tree: Tree) -> Callable[..., bool]:
    """A test of whether some nodes may leave anything on the trail. A step always takes its own entries off again."""
    return finder(tree, nodes.Effect, lambda effect: effect.name in ("enter", "cite"))


def with_less_marking(tree: Tree) -> Tree:
    cites = citing(tree)

    def scoped(block: Block) -> Block:
        start = next((at for at, node in enumerate(block) if cites(node)), len(block))
        rest = block[start:]
        match rest:
            case (nodes.If() as branch,) if not cites(branch.condition):
                rest = (with_blocks(branch, scoped),)
            case (nodes.ForEach() as loop,) if not cites(loop.source):
                rest = (replace(loop, body=scoped(loop.body), clears=False),)
            case (nodes.Effect(name="enter") as entry, *body) if not cites(*body):
                end = len(rest) - (isinstance(rest[-1], nodes.Effect) and rest[-1].name == "stop")
                rest = (*rest[:end], nodes.Effect(entry.at, "leave"), *rest[end:])
            case (first, *_):
                rest = (nodes.Scoped(first.at, rest),)
        return block[:start] + rest

    def lighten(node: Node) -> Node | Block:
        match node:
            case nodes.Scoped():
                return scoped(node.body)
            case nodes.ForEach() if not cites(*node.body):
                return replace(node, clears=False)
            case nodes.Function():
                return replace(node, body=_merged(node.body))
        return node

    visit = from_below(lighten, sparing=nodes.Expression)
    return each_function(tree, lambda function: function if function.result else visit(function))


def _merged(block: Block) -> Block:
    """Parts in a row that have the same guard, under one test."""
    merged: list[Node] = []
    for node in block:
        last = merged[-1] if merged else None
        if isinstance(node, nodes.If) and isinstance(last, nodes.If) and node.condition is last.condition:
            merged[-1] = replace(last, then=last.then + node.then)
        else:
            merged.append(node)
    return tuple(merged)
