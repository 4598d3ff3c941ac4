"""The small ways in which a clause's logic is broken. Each mutant is an edit of its text."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import Literal

from ruletrace.language.fault import Span
from ruletrace.language.source import Source
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.language.syntax.syntax_tree import Node

_SHIFTED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_OPPOSITES = (
    ("<", ">="),
    (">", "<="),
    ("=", "!="),
    ("+", "-"),
    ("greater", "lesser"),
    ("highest", "lowest"),
    ("ascending", "descending"),
    ("yes", "no"),
)
_FLIPPED = {a: b for one, other in _OPPOSITES for a, b in ((one, other), (other, one))}
_SIGN = r"[<>!]=|[<>=+-]"

_OPERATOR = re.compile(rf"({_SIGN})(?: +\(({_SIGN})\))?")
_KEYWORD = re.compile(r"([a-z]+)(?: +\(([a-z]+)\))?")
_MIRROR = re.compile(rf"(\w+|{_SIGN}) +\((\w+|{_SIGN})\)")
_NUMBER = re.compile(r"(\$?)([0-9.]+)")
_UNINDENTED = re.compile(r"\n(?=[a-z])")
_LONGEST_QUOTE = 70


@dataclass(frozen=True, slots=True)
class Mutant:
    """`description` completes "no scenario fails if ...", and is unique within its clause."""

    span: Span
    replacement: str
    description: str
    sort: Literal["exception", "action", "condition", "figure", "ranking", "other"] = "other"

    def applied_to(self, text: str) -> str:
        return text[: self.span[0]] + self.replacement + text[self.span[1] :]


def mutants_of(logic: Source) -> list[Mutant]:
    found = [mutant for sides in parse(logic).items for mutant in _Mutator(logic, sides).mutants()]
    seen: Counter[str] = Counter()
    numbered = []
    for mutant in sorted(dict.fromkeys(found), key=lambda mutant: mutant.span):
        seen[mutant.description] += 1
        number = seen[mutant.description]
        numbered.append(replace(mutant, description=f"{mutant.description} ({number})") if number > 1 else mutant)
    return numbered


class _Mutator:
    def __init__(self, logic: Source, sides: tuple[syntax.Item, ...]) -> None:
        self._text = logic.text
        self._format = logic.format
        self._item = sides[0]
        self._mirrored = len(sides) > 1
        # Texts explain a decision and do not make it.
        self._nodes = list(_deciding(self._item))

    def mutants(self) -> Iterator[Mutant]:
        if only_explains(self._item):
            return
        yield from self._exception() if self._format > 1 else ()
        for node in self._nodes:
            yield from self._operators(node)
            yield from self._constants(node)
            yield from self._conditions(node)
            yield from self._actions(node)
            # A rulebook that passed in format 1 must still pass.
            yield from self._preferences(node) if self._format > 1 else ()
        if isinstance(self._item, syntax.Fact) and (lasting := self._item.across_days):
            comma = self._text.rindex(",", 0, lasting.span[0])
            yield Mutant((comma, lasting.span[1]), "", f"`{self._item.name}` is not kept across days")
        if self._mirrored:
            yield from self._mirrors()

    def _exception(self) -> Iterator[Mutant]:
        if cites := syntax.set_aside_by(self._item):
            extent, words = extent_of(self._text, self._item), f"the exception to {', '.join(cites)} never applies"
            second_line = _UNINDENTED.search(self._text, *extent)
            yield Mutant(*((second_line.span(), "\nwhen no\n") if second_line else (extent, "")), words, "exception")

    def _operators(self, node: Node) -> Iterator[Mutant]:
        found = None
        match node:
            case syntax.Operation(operator="greater" | "lesser") | syntax.Over(operator="highest" | "lowest"):
                found = _KEYWORD.match(self._text, node.span[0])
            case syntax.Operation() if node.operator in _FLIPPED:
                found = _OPERATOR.search(self._text, node.left.span[1], node.right.span[0])
            case syntax.Key():
                found = _KEYWORD.search(self._text, node.value.span[1], node.span[1])
        if not found:
            return
        for table in (_SHIFTED, _FLIPPED):
            if all(word in table for word in found.groups() if word):
                changed = table[found[1]] + (f" ({table[found[2]]})" if found[2] else "")
                description = f"`{found[0]}` becomes `{changed}` in {self._quote(node.span)}"
                yield Mutant(found.span(), changed, description, "ranking" if isinstance(node, syntax.Key) else "other")

    def _constants(self, node: Node) -> Iterator[Mutant]:
        if not isinstance(node, syntax.Literal) or node.value is None:
            return
        written = self._text[slice(*node.span)]
        if isinstance(node.value, date):
            changed = str(node.value + timedelta(days=1 if node.value < date.max else -1))
        elif ":" in written:
            # The last figure of a time of day goes to its neighbour, so that 15:59 does not become 15:60.
            changed = written[:-1] + str(int(written[-1]) + 1 if written[-1] != "9" else 8)
        else:
            changed = _FLIPPED.get(written) or _NUMBER.sub(_nudged, written)
        if changed != written:
            description = f"`{written}` becomes `{changed}` in {self._around(node.span)}"
            # Zero marks the end of something, and is nobody's choice.
            yield Mutant(
                node.span, changed, description, "figure" if node.value and node.value is not True else "other"
            )

    def _conditions(self, node: Node) -> Iterator[Mutant]:
        parts: list[tuple[Node, str]] = []
        match node:
            case syntax.Operation(operator="and" | "or"):
                neutral = "yes" if node.operator == "and" else "no"
                parts = [(node.left, neutral), (node.right, neutral)]
            case syntax.When() | syntax.Branch() | syntax.Choice() | syntax.Trial():
                parts = [(node.condition, "yes")]
            case syntax.Over(where=Node() as where):
                parts = [(where, "yes")]
        for part, neutral in parts:
            if not isinstance(part, syntax.Operation) or part.operator != ("and" if neutral == "yes" else "or"):
                yield Mutant(part.span, neutral, f"the condition {self._quote(part.span)} is dropped", "condition")

    def _preferences(self, node: Node) -> Iterator[Mutant]:
        match node:
            case syntax.Operation(operator="otherwise"):
                first = self._text[node.span[0] : self._text.rindex("otherwise", 0, node.right.span[0])]
                span = node.span[0], node.span[0] + len(first) + len("otherwise")
                yield Mutant(span, "", f"only the fallback is used in {self._quote(node.span)}")
            case syntax.Key() if not _KEYWORD.search(self._text, node.value.span[1], node.span[1]):
                reverse = f"{self._text[slice(*node.span)]} descending"
                yield Mutant(node.span, reverse, f"the order by {self._quote(node.span)} is reversed", "ranking")

    def _actions(self, node: Node) -> Iterator[Mutant]:
        if isinstance(node, syntax.Action):
            yield Mutant(node.span, 'note ""', f"the action {self._quote(node.span)} is dropped", "action")
        for block in (getattr(node, name, None) for name in ("body", "then", "otherwise")):
            for one, other in pairwise(block if isinstance(block, tuple) else ()):
                # Setting a fact writes no decision, so its place among its neighbours seldom says anything.
                if {_verb(one), _verb(other)}.isdisjoint({None, "note", "set"}):
                    yield self._swap(one.span, other.span)

    def _mirrors(self) -> Iterator[Mutant]:
        lines = [node.span for node in self._nodes if isinstance(node, syntax.SideLine)]
        texts = [node.span for node in syntax.walk(self._item) if isinstance(node, syntax.Text)]
        end = max(node.span[1] for node in self._nodes)
        for found in _MIRROR.finditer(self._text, self._item.span[1], end):
            if not any(start <= found.start() < stop for start, stop in lines + texts) and found[1] != found[2]:
                description = f"the mirror `{found[0]}` is broken in {self._around(found.span())}"
                yield Mutant(found.span(2), found[1], description)

    def _swap(self, one: Span, other: Span) -> Mutant:
        text = self._text
        swapped = text[slice(*other)] + text[one[1] : other[0]] + text[slice(*one)]
        return Mutant((one[0], other[1]), swapped, f"{self._quote(one)} and {self._quote(other)} are swapped")

    def _around(self, span: Span) -> str:
        """The smallest comparison, sum, action or line that holds a word."""
        wanted = (syntax.Operation, syntax.Action, syntax.Let, syntax.When, syntax.Over, syntax.Choice, syntax.Fact)
        holders = [
            n.span for n in self._nodes if isinstance(n, wanted) and n.span[0] <= span[0] and span[1] <= n.span[1]
        ]
        line = self._text.rfind("\n", 0, span[0]) + 1, (self._text + "\n").index("\n", span[1])
        return self._quote(min(holders, key=lambda holder: holder[1] - holder[0], default=line))

    def _quote(self, span: Span) -> str:
        written = " ".join(re.sub(r'"[^"]*"', '"..."', self._text[slice(*span)]).split())
        return f"`{written if len(written) <= _LONGEST_QUOTE else written[: _LONGEST_QUOTE - 3] + '...'}`"


def _nudged(found: re.Match[str]) -> str:
    """One more in the last digit, and for a price at most a cent more."""
    number = Decimal(found[2])
    step = Decimal(1).scaleb(-max(len(found[2].partition(".")[2]), 2 if found[1] else 0))
    return f"{found[1]}{number + step:f}"


def _verb(node: object) -> str | None:
    match node:
        case syntax.Action(terms=(syntax.Name(name="add"), _, syntax.Name(name="to"), syntax.Call())):
            return "set"
        case syntax.Action(terms=(syntax.Name() as first, *_)):
            return first.name
    return None


def extent_of(text: str, item: syntax.Item) -> Span:
    """Its whole lines."""
    end = max(node.span[1] for node in syntax.walk(item))
    return text.rfind("\n", 0, item.span[0]) + 1, (text + "\n").index("\n", end - 1)


def only_explains(node: Node) -> bool:
    """A part or branch whose every action is a `note` changes no decision, however it is broken."""
    if isinstance(node, syntax.Part) and node.instead_of:
        return False
    if isinstance(node, syntax.Part | syntax.Branch | syntax.Action):
        return all(_verb(action) == "note" for action in syntax.walk(node) if isinstance(action, syntax.Action))
    return isinstance(node, syntax.Text)


def _deciding(item: Node) -> Iterator[Node]:
    explaining = {id(inner) for node in syntax.walk(item) if only_explains(node) for inner in syntax.walk(node)}
    return (node for node in syntax.walk(item) if id(node) not in explaining)
