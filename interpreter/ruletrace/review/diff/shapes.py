"""A clause's share of the typed tree, in a form that can be compared with another version's.

What other clauses decide is left out: types, and whether a name is a term, a fact or a parameter.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, NamedTuple, TypeAlias

from ruletrace.engine.edition import Edition
from ruletrace.language.fault import Span
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Node, Tree, Variable
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import children
from ruletrace.language.passage import Passage
from ruletrace.rulebook.model import Clause


class Meaning(NamedTuple):
    """`sort` is `variable`, `parameter`, `fact`, or the kind of a function. `of` has the types that it is given."""

    sort: str
    name: str
    of: tuple[str, ...] = ()


class Name(str):
    """A word that the rulebook chose. It compares as it is spelled."""

    meaning: Meaning

    def __new__(cls, meaning: Meaning) -> "Name":
        name = super().__new__(cls, meaning.name)
        name.meaning = meaning
        return name


@dataclass(frozen=True, slots=True)
class Shape:
    """Two of one `kind` and `words` are compared part by part, and line by line in their `blocks`.

    An item `introduces` its subject, unless it is an exception or a step's part.
    """

    span: Span = field(compare=False)
    kind: str
    words: tuple[object, ...] = ()
    parts: tuple["Shape", ...] = ()
    blocks: tuple[tuple["Shape", ...], ...] = ()
    introduces: bool = field(default=False, compare=False)

    def walk(self) -> Iterator["Shape"]:
        yield self
        for group in (self.parts, *self.blocks):
            for part in group:
                yield from part.walk()

    @property
    def subject(self) -> Name | None:
        """What an item is about."""
        return next(_names(self.words[0]), None)

    def names(self) -> Iterator[Name]:
        return (name for shape in self.walk() for name in _names(shape.words))

    def renamed(self, rename: Callable[[Name], str]) -> "Shape":
        def each(held: Any) -> Any:
            if type(held) is tuple:
                return tuple(map(each, held))
            return rename(held) if isinstance(held, Name) else held.renamed(rename) if isinstance(held, Shape) else held

        return replace(self, words=each(self.words), parts=each(self.parts), blocks=each(self.blocks))


def _names(held: object) -> Iterator[Name]:
    if isinstance(held, Name):
        yield held
    elif isinstance(held, Shape):
        yield from held.names()
    elif type(held) is tuple:
        yield from (name for one in held for name in _names(one))


# One thing, as each side of its item's mirror reads it.
Twins: TypeAlias = tuple[Shape, ...]
# Each function's name by its key, and the values that the checker gave a variable to and the text did not.
_Known: TypeAlias = Mapping[Any, Any]


def shapes_in(
    edition: Edition, renames: Callable[[str], Mapping[Meaning, Meaning]] = lambda venue: {}
) -> Callable[[Clause], tuple[Twins, ...]]:
    """Gives a clause's items, in the order of its text. `renames` gives, for a venue, what to call some words."""
    items = cache(lambda venue: items_of(edition.tree(venue)))

    def shapes(clause: Clause) -> tuple[Twins, ...]:
        found = items(clause.venue).get(Passage(clause.cite, clause.logic), ()) if clause.logic else ()
        if not found or not (names := renames(clause.venue)):
            return found
        return tuple(
            tuple(side.renamed(lambda one: Name(names.get(one.meaning, one.meaning))) for side in twins)
            for twins in found
        )

    return shapes


def items_of(tree: Tree) -> dict[Passage, tuple[Twins, ...]]:
    """Items with the same first word have an order among themselves."""
    found: list[tuple[Node, Shape]] = []
    called = {
        key: Name(Meaning(one.kind, one.name, tuple(slot.type.name for slot in one.slots)))
        for key, one in tree.functions.items()
    }
    for function, item in Survey(tree).items():
        says = item.citing_the_caller if isinstance(item, nodes.Part) else None
        key = function.kind, called[function.key], len(item.slots), function.kind == "definition" and bool(item.names)
        words = key, tuple((_variable(slot), slot.type) for slot in item.slots), item.names, says
        introduces = isinstance(item, nodes.Case) and not item.names
        for side in (0, 1):
            found.append((item, Shape(item.extent, "item", words, *_contents(item, side, called), introduces)))
    for fact in tree.facts:
        said, parts = ((_fact(fact), fact.owner), fact.type, fact.across_days), children(fact)
        found.append((fact, Shape(fact.at.span, "item", said, tuple(_shape(part, called) for part in parts))))
    found += [(one, Shape(one.at.span, "item", (one.declared[0].key, one.declared))) for one in tree.declarations]
    titles = {str(name): name for name in called.values()}
    found += [(one, Shape(one.extent, "item", (titles.get(one.title, one.title), one.cites))) for one in tree.sequences]
    lines: dict[Passage, dict[int, list[Shape]]] = defaultdict(lambda: defaultdict(list))
    for node, shape in sorted(found, key=lambda pair: pair[0].at.side or 0):
        lines[node.at.passage][node.at.line].append(shape)
    return {
        passage: tuple((sides[0], sides[-1]) for _, sides in sorted(items.items())) for passage, items in lines.items()
    }


def _variable(variable: Variable) -> Name:
    return Name(Meaning("variable", variable.name))


def _fact(fact: nodes.Fact) -> Name:
    return Name(Meaning("fact", fact.name, (fact.owner,)))


def _contents(item: nodes.Item, side: int, known: _Known) -> tuple[tuple[Shape, ...], tuple[tuple[Shape, ...], ...]]:
    """Its value, and its opening lines and actions. In the tree each opening line holds those below it."""
    header: list[Shape] = []
    waiting = list(item.body)
    while waiting and isinstance(node := waiting[0], nodes.Let | nodes.If | nodes.ForEach):
        if isinstance(node, nodes.If):
            tests = filter(None, [node.condition, node.complaint])
            header.append(Shape(node.at.span, node.form, (), tuple(_shape(test, known) for test in tests)))
            waiting = list(node.otherwise if node.form == "side" and side else node.then)
        elif isinstance(node, nodes.ForEach):
            header.append(Shape(node.at.span, node.form, (_variable(node.variable),), (_shape(node.source, known),)))
            waiting = list(node.body)
        else:
            header.append(_shape(waiting.pop(0), known))
    last = [inner for node in waiting for inner in (node.body if isinstance(node, nodes.Act) else [node])]
    if isinstance(item, nodes.Part):
        return (), (tuple(header), tuple(_shape(action, known) for action in last))
    return tuple(_shape(value, known) for value in reversed(children(last[0]))), (tuple(header),)


def _shape(node: Node, known: _Known) -> Shape:
    def shapes(*held: Node | None) -> tuple[Shape, ...]:
        return tuple(_shape(one, known) for one in held if one)

    def made(kind: str, *words: object) -> Shape:
        return Shape(node.at.span, kind, words, shapes(*children(node)))

    def term(name: str) -> Shape:
        return made("term" if children(node) else "name", name)

    def block(kind: str, words: tuple[object, ...], part: Node | None, *blocks: nodes.Block) -> Shape:
        return Shape(node.at.span, kind, words, shapes(part), tuple(shapes(*one) for one in blocks))

    match node:
        case nodes.Local() if meant := node.stands_for or known.get(node.variable):
            return replace(_shape(meant, known), span=node.at.span)
        case nodes.IfPresent():
            return _shape(node.value, {**known, **{let.variable: let.value for let in node.bindings}})
        case nodes.Constant():
            return (
                made("name", node.value) if isinstance(node.value, str) else made("figure", node.type.name, node.value)
            )
        case nodes.Local():
            return term(_variable(node.variable))
        case nodes.Parameter():
            return term(Name(Meaning("parameter", node.name)))
        case nodes.Use():
            return term(known[node.key])
        case nodes.Builtin():
            return term(node.term.name)
        case nodes.Recall():
            return term(_fact(node.fact))
        case nodes.Operation():
            return made("term" if node.operator in ("list", "count") else "operation", node.operator)
        case nodes.Test():
            return made("test", node.kind)
        case nodes.Over():
            words = node.operator, _variable(node.variable), shapes(*node.keys)
            return Shape(node.at.span, "over", words, shapes(node.value, node.source, node.where))
        case nodes.Key():
            return made("key", node.descending)
        case nodes.Let():
            return made("let", _variable(node.variable))
        case nodes.Do() | nodes.Call():
            return made("action", node.verb.phrase if isinstance(node, nodes.Do) else known[node.key])
        case nodes.Remember() | nodes.Note():
            return made("action", type(node))
        case nodes.If():
            return block("if", (), node.condition, node.then, node.otherwise)
        case nodes.ForEach():
            return block("for each", (_variable(node.variable),), node.source, node.body)
        case nodes.Repeat():
            return block("repeat", (), None, node.body)
        case nodes.Later():
            return block("after", (node.always,), node.delay, node.body)
        case nodes.Trial():
            return block("only if", (), node.condition, node.body)
    assert isinstance(node, nodes.Text)
    return made("text")
