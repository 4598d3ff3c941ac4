"""Puts the body of each small definition where it is used, since the call costs more than what is behind it."""

from collections.abc import Callable
from functools import cache

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Node, Tree
from ruletrace.language.ir.walker import each_function, from_below, walk

# All count nodes.
_MOST_TO_INLINE = 300
_LOOP = 35
_LOOK_UP = 15


def inlined(tree: Tree) -> Tree:
    size = sizes(tree, lambda function: bool(function.kept_in))

    @cache
    def with_inlining(key: str) -> Function:
        function = visit(tree.functions[key])
        assert isinstance(function, Function)
        return function

    def inline(node: Node) -> Node:
        if not isinstance(node, nodes.Use) or (callee := tree.functions[node.key]).kept_in or callee.settled:
            return node
        if size(node.key) > _MOST_TO_INLINE:
            return node
        slots = (nodes.Let(node.at, *pair) for pair in zip(callee.slots, node.arguments, strict=True))
        return nodes.Computed(node.at, node.type, (*slots, *with_inlining(node.key).body))

    visit = from_below(inline, sparing=nodes.Over)
    return each_function(tree, lambda function: with_inlining(function.key))


def sizes(tree: Tree, is_kept: Callable[[Function], bool]) -> Callable[[str], int]:
    """A measure of each function, with the definitions that would be inlined in it."""

    @cache
    def size(key: str) -> int:
        total = 0
        for node in walk(tree.functions[key]):
            if isinstance(node, nodes.Use):
                small = not is_kept(tree.functions[node.key]) and size(node.key) <= _MOST_TO_INLINE
                total += size(node.key) if small else _LOOK_UP
            if not isinstance(node, nodes.Computed | nodes.Return):
                total += _LOOP if isinstance(node, nodes.Over | nodes.ForEach) else 1
        return total

    return size
