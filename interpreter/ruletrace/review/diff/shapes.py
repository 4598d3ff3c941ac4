"""A clause's share of the typed tree, in a form that can be compared with another version's.

What other clauses decide is left out: types, and whether a name is a term, a fact or a parameter.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import TypeAlias

from ruletrace.engine.edition import Edition
from ruletrace.language.fault import Span
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Node, Tree, Variable
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import children
from ruletrace.language.passage import Passage
from ruletrace.rulebook.model import Clause


@dataclass(frozen=True, slots=True)
class Shape:
    """Two of one `kind` and `words` are compared part by part, and line by line in their `blocks`."""

    span: Span = field(compare=False)
    kind: str
    words: tuple[object, ...] = ()
    parts: tuple["Shape", ...] = ()
    blocks: tuple[tuple["Shape", ...], ...] = ()

    def walk(self) -> Iterator["Shape"]:
        yield self
        for group in (self.parts, *self.blocks):
            for part in group:
                yield from part.walk()


# One thing, as each side of its item's mirror reads it.
Twins: TypeAlias = tuple[Shape, ...]


def shapes_in(edition: Edition) -> Callable[[Clause], tuple[Twins, ...]]:
    """Gives a clause's items, in the order of its text."""
    items = cache(lambda venue: _items(edition.tree(venue)))
    return lambda clause: items(clause.venue).get(Passage(clause.cite, clause.logic), ()) if clause.logic else ()


def _items(tree: Tree) -> dict[Passage, tuple[Twins, ...]]:
    """Items with the same first word have an order among themselves."""
    found: list[tuple[Node, Shape]] = []
    for function, item in Survey(tree).items():
        says = item.citing_the_caller if isinstance(item, nodes.Part) else None
        key = function.kind, function.name, len(item.slots), function.kind == "definition" and bool(item.names)
        words = key, tuple((slot.name, slot.type) for slot in item.slots), item.names, says
        found += [(item, Shape(item.extent, "item", words, *_contents(item, side))) for side in (0, 1)]
    for fact in tree.facts:
        said, parts = ((fact.name, fact.owner), fact.type, fact.across_days), children(fact)
        found.append((fact, Shape(fact.at.span, "item", said, tuple(_shape(part, {}) for part in parts))))
    found += [(one, Shape(one.at.span, "item", (one.declared[0].key, one.declared))) for one in tree.declarations]
    found += [(one, Shape(one.extent, "item", (one.title, one.cites))) for one in tree.sequences]
    lines: dict[Passage, dict[int, list[Shape]]] = defaultdict(lambda: defaultdict(list))
    for node, shape in sorted(found, key=lambda pair: pair[0].at.side or 0):
        lines[node.at.passage][node.at.line].append(shape)
    return {
        passage: tuple((sides[0], sides[-1]) for _, sides in sorted(items.items())) for passage, items in lines.items()
    }


def _contents(item: nodes.Item, side: int) -> tuple[tuple[Shape, ...], tuple[tuple[Shape, ...], ...]]:
    """Its value, and its opening lines and actions. In the tree each opening line holds those below it."""
    header: list[Shape] = []
    waiting = list(item.body)
    while waiting and isinstance(node := waiting[0], nodes.Let | nodes.If | nodes.ForEach):
        if isinstance(node, nodes.If):
            tests = filter(None, [node.condition, node.complaint])
            header.append(Shape(node.at.span, node.form, (), tuple(_shape(test, {}) for test in tests)))
            waiting = list(node.otherwise if node.form == "side" and side else node.then)
        elif isinstance(node, nodes.ForEach):
            header.append(Shape(node.at.span, node.form, (node.variable.name,), (_shape(node.source, {}),)))
            waiting = list(node.body)
        else:
            header.append(_shape(waiting.pop(0), {}))
    last = [inner for node in waiting for inner in (node.body if isinstance(node, nodes.Act) else [node])]
    if isinstance(item, nodes.Part):
        return (), (tuple(header), tuple(_shape(action, {}) for action in last))
    return tuple(_shape(value, {}) for value in reversed(children(last[0]))), (tuple(header),)


def _shape(node: Node, named: dict[Variable, Node]) -> Shape:
    """`named` has the values that the checker gave a name to and the text did not."""

    def shapes(*held: Node | None) -> tuple[Shape, ...]:
        return tuple(_shape(one, named) for one in held if one)

    def made(kind: str, *words: object) -> Shape:
        return Shape(node.at.span, kind, words, shapes(*children(node)))

    def term(name: str) -> Shape:
        return made("term" if children(node) else "name", name)

    def block(kind: str, words: tuple[object, ...], part: Node | None, *blocks: nodes.Block) -> Shape:
        return Shape(node.at.span, kind, words, shapes(part), tuple(shapes(*one) for one in blocks))

    match node:
        case nodes.Local() if meant := node.stands_for or named.get(node.variable):
            return replace(_shape(meant, named), span=node.at.span)
        case nodes.IfPresent():
            return _shape(node.value, named | {let.variable: let.value for let in node.bindings})
        case nodes.Constant():
            return (
                made("name", node.value) if isinstance(node.value, str) else made("figure", node.type.name, node.value)
            )
        case nodes.Local():
            return term(node.variable.name)
        case nodes.Parameter() | nodes.Use():
            return term(node.name)
        case nodes.Builtin():
            return term(node.term.name)
        case nodes.Recall():
            return term(node.fact.name)
        case nodes.Operation():
            return made("term" if node.operator in ("list", "count") else "operation", node.operator)
        case nodes.Test():
            return made("test", node.kind)
        case nodes.Over():
            words = node.operator, node.variable.name, shapes(*node.keys)
            return Shape(node.at.span, "over", words, shapes(node.value, node.source, node.where))
        case nodes.Key():
            return made("key", node.descending)
        case nodes.Let():
            return made("let", node.variable.name)
        case nodes.Do() | nodes.Call():
            return made("action", node.verb.phrase if isinstance(node, nodes.Do) else node.phrase)
        case nodes.Remember() | nodes.Note():
            return made("action", type(node))
        case nodes.If():
            return block("if", (), node.condition, node.then, node.otherwise)
        case nodes.ForEach():
            return block("for each", (node.variable.name,), node.source, node.body)
        case nodes.Repeat():
            return block("repeat", (), None, node.body)
        case nodes.Later():
            return block("after", (node.always,), node.delay, node.body)
        case nodes.Trial():
            return block("only if", (), node.condition, node.body)
    assert isinstance(node, nodes.Text)
    return made("text")
