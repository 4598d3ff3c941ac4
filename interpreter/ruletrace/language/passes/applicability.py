"""Has the conditions under which rules apply worked out once for a class's terms, where nothing else bears on them."""

from msgspec.structs import replace

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Node, Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import each_function, may_fail, walk
from ruletrace.language.lexicon import Lasts


def settled(tree: Tree) -> Tree:
    lasts = Survey(tree).lasts

    def is_safe(root: Node) -> bool:
        """It is worked out before it is needed, so it must neither fail nor cite."""
        return all(is_safe(tree.functions[n.key]) if isinstance(n, nodes.Use) else not may_fail(n) for n in walk(root))

    def settle(function: nodes.Function) -> Node:
        can = function.kind == "condition" and lasts(function.key) == Lasts.WITH_CLASS and is_safe(function)
        return replace(function, settled=True) if can else function

    return each_function(tree, settle)
