"""Has the conditions under which rules apply worked out once for a class's terms, where nothing else bears on them."""

from msgspec.structs import replace

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Node, Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import block_of, conjuncts, each_function, finder, may_fail, rewritten
from ruletrace.language.lexicon import Lasts


def settled(tree: Tree) -> Tree:
    lasts, can_fail = Survey(tree).lasts, finder(tree, Node, may_fail)

    def settle(function: nodes.Function) -> Node:
        # It is worked out before it is needed, so it must neither fail nor cite.
        can = function.kind == "condition" and lasts(function.key) == Lasts.WITH_CLASS and not can_fail(function)
        return replace(function, settled=True) if can else function

    return each_function(tree, settle)


def without_retesting(tree: Tree) -> Tree:
    """Where a rule is known to apply, an inlined definition need not ask again, and its later cases are dead."""
    named: dict[int, str] = {}

    def condition(test: Node) -> str | None:
        if isinstance(test, nodes.Use) and tree.functions[test.key].settled:
            return test.key
        return named.get(test.variable.number) if isinstance(test, nodes.Local) else None

    def visit(node: Node, known: frozenset[str | None]) -> Node | Block:
        if isinstance(node, nodes.Let) and isinstance(node.value, nodes.Use) and condition(node.value):
            named[node.variable.number] = node.value.key
        tested = list(map(condition, conjuncts(node.condition))) if isinstance(node, nodes.If) else []
        if isinstance(node, nodes.If) and not node.otherwise and any(tested):
            inside = known.union(filter(None, tested))
            then = block_of(node.then, lambda inner: visit(inner, inside))
            return then if known.issuperset(tested) else replace(node, then=then)
        # A class may have other terms by the time that a timer fires, and another class has its own.
        if isinstance(node, nodes.Later) or (isinstance(node, nodes.ForEach) and node.form == "class"):
            known = frozenset()
        node = rewritten(node, lambda inner: visit(inner, known)) if node.holds else node
        if isinstance(node, nodes.Computed):
            last = next((at for at in range(len(node.body)) if _always_returns(node.body[at])), len(node.body))
            return replace(node, body=node.body[: last + 1])
        return node

    return each_function(tree, lambda function: visit(function, frozenset()))


def _always_returns(node: Node) -> bool:
    if isinstance(node, nodes.If):
        return any(map(_always_returns, node.then)) and any(map(_always_returns, node.otherwise))
    return isinstance(node, nodes.Return)
