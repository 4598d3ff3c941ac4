"""Compares the logic of two clauses by structure, and says what changed in the clauses' own words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from difflib import SequenceMatcher
from itertools import accumulate
from textwrap import dedent
from typing import Any, TypeAlias

from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.language.syntax.syntax_tree import Node

Sides: TypeAlias = tuple[syntax.Item, ...]
# One node, as each side of its item's mirror reads it.
_Twins: TypeAlias = tuple[Node, ...]

_TEXT = r'"[^"\n]*"'
# The tree places most statements at their expression, so their first words are looked for in the text.
_OPENERS: dict[type, str] = {
    syntax.Branch: "(?:else +)?if",
    syntax.ForEach: "for +each",
    syntax.Repeat: "repeat",
    syntax.Later: "(?:always +)?after",
    syntax.Trial: "only +if",
}


@dataclass(frozen=True, slots=True)
class Edit:
    """`old` is None for an addition and `new` for a removal. They are the same for something that only moved.

    `within` is None where a whole item comes or goes.
    """

    within: str | None
    old: str | None
    new: str | None


def items_of(logic: str | None) -> tuple[Sides, ...]:
    return tuple(tuple(map(_one_test_a_line, sides)) for sides in parse(logic).items) if logic else ()


def logic_edits(old: str | None, new: str | None) -> list[Edit]:
    if old == new:
        return []
    edits = list(_Comparer(_uncommented(old or ""), _uncommented(new or "")).edits())
    for dropped in [edit for edit in edits if edit.new is None]:
        if (added := Edit(dropped.within, None, dropped.old)) in edits:
            edits[edits.index(added)] = replace(dropped, new=dropped.old)
            edits.remove(dropped)
    return edits


def _one_test_a_line(item: syntax.Item) -> syntax.Item:
    """Whether `when a and b` takes one line or two is layout."""

    def tests(condition: Node) -> list[Node]:
        if isinstance(condition, syntax.Operation) and condition.operator == "and":
            return tests(condition.left) + tests(condition.right)
        return [condition]

    if not isinstance(item, syntax.Part | syntax.Definition):
        return item
    header: list[syntax.Line] = []
    for line in item.header:
        if isinstance(line, syntax.When) and line.otherwise is None:
            header += [syntax.When(test.span, test, None) for test in tests(line.condition)]
        else:
            header.append(line)
    return replace(item, header=tuple(header))


def _uncommented(text: str) -> str:
    return re.sub(rf"({_TEXT})|#.*", lambda found: found[1] or "", text)


class _Comparer:
    def __init__(self, old: str, new: str) -> None:
        self._old, self._new = old, new

    def edits(self) -> Iterator[Edit]:
        ours, theirs = items_of(self._old), items_of(self._new)
        for key in dict.fromkeys(map(_key, (*theirs, *ours))):
            # Only parts in one step, and overrides of one term, have an order among themselves.
            before, after = ([item for item in items if _key(item) == key] for items in (ours, theirs))
            for one, other in _aligned(before, after):
                if one and other:
                    yield from self._item(one, other)
                else:
                    yield Edit(
                        None, _whole(self._old, one) if one else None, _whole(self._new, other) if other else None
                    )

    def _item(self, old: _Twins, new: _Twins) -> Iterator[Edit]:
        title = _whole(self._new, new).partition("\n")[0].partition(" =")[0]
        # An item that gains or loses its mirror is read as having two equal sides.
        for one, other in dict.fromkeys(self._nodes((old[0], old[-1]), (new[0], new[-1]))):
            if (one and one[0] is old[0]) or (other and other[0] is new[0]):
                yield Edit(None, _whole(self._old, old), _whole(self._new, new))
            else:
                yield Edit(title, _written(self._old, one), _written(self._new, other))

    def _nodes(self, old: _Twins, new: _Twins) -> Iterator[tuple[_Twins | None, _Twins | None]]:
        """The smallest differing parts that can be read alone."""
        if old == new:
            return
        if len({type(node) for node in (*old, *new)}) > 1 or isinstance(old[0], syntax.Text):
            yield old, new
            return
        inner: list[tuple[_Twins | None, _Twins | None]] = []
        for member in fields(old[0])[1:]:
            ours, theirs = ([getattr(node, member.name) for node in twins] for twins in (old, new))
            if ours == theirs:
                continue
            if all(isinstance(value, Node) for value in (*ours, *theirs)):
                inner += self._nodes(tuple(ours), tuple(theirs))
            elif member.name in ("header", "body", "then", "otherwise") and _are_blocks(ours) and _are_blocks(theirs):
                for one, other in _aligned(list(zip(*ours, strict=True)), list(zip(*theirs, strict=True))):
                    inner += self._nodes(one, other) if one and other else [(one, other)]
            elif isinstance(old[0], syntax.Action) and _are_blocks([*ours, *theirs]):
                for one, other in zip(zip(*ours, strict=True), zip(*theirs, strict=True), strict=True):
                    inner += self._nodes(one, other)
            else:
                yield old, new
                return
        # A lone name or figure means little without the comparison or sum that it stands in.
        bare = any(isinstance(twins[0], syntax.Literal | syntax.Name) for pair in inner for twins in pair if twins)
        yield from [(old, new)] if bare and not isinstance(old[0], syntax.Item) else inner


def _are_blocks(values: list[Any]) -> bool:
    """Whether all are tuples, and of one length."""
    return all(isinstance(value, tuple) and len(value) == len(values[0]) for value in values)


def _aligned(old: Sequence[_Twins], new: Sequence[_Twins]) -> Iterator[tuple[_Twins | None, _Twins | None]]:
    """The entries that differ, each with the one that took its place, if that is of its kind."""
    for tag, start, end, other, other_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        arrivals = list(new[other:other_end])
        for one in old[start:end]:
            alike = [twins for twins in arrivals if type(twins[0]) is type(one[0])]
            words = set(syntax.walk(one))
            successor = max(alike, key=lambda twins: len(words.intersection(syntax.walk(twins))), default=None)
            while successor and (earlier := arrivals.pop(0)) is not successor:
                yield None, earlier
            yield one, successor
        yield from ((None, twins) for twins in arrivals)


def _key(sides: Sides) -> tuple[object, ...]:
    item = sides[0]
    match item:
        case syntax.Definition():
            return "override" if item.overrides else "define", item.name, len(item.slots)
        case syntax.Fact():
            return "remember", item.name, item.owner
        case syntax.Part() | syntax.Sequence():
            return type(item), item.signature.phrase
    return ("rules",)


def _whole(text: str, sides: _Twins) -> str:
    return dedent(_lines(text, text.rfind("\n", 0, min(node.span[0] for node in syntax.walk(sides))) + 1, sides))


def _lines(text: str, start: int, twins: _Twins) -> str:
    """From `start` to the end of the last line of those nodes, with their indentation."""
    end = (text + "\n").index("\n", max(node.span[1] for node in syntax.walk(twins)))
    lines = (" " * (start - text.rfind("\n", 0, start) - 1) + text[start:end]).splitlines()
    return "\n".join(line.rstrip() for line in lines if line.strip())


def _written(text: str, twins: _Twins | None) -> str | None:
    """A statement with a block keeps its lines. Anything else is put on one."""
    if twins is None:
        return None
    start, end = min(node.span[0] for node in twins), max(node.span[1] for node in twins)
    if opener := _OPENERS.get(type(twins[0])):
        starts = [found.start() for found in re.finditer(rf"\b{opener}\b", text) if found.start() <= start]
        return dedent(_lines(text, starts[-1] if starts else start, twins))
    written = " ".join(text[start:end].split())
    # A span may start or stop inside the brackets of a mirror or of an operand.
    depths = list(
        accumulate((1 if c == "(" else -1 for c in re.findall("[()]", re.sub(_TEXT, "", written))), initial=0)
    )
    written = "(" * -min(depths) + written + ")" * (depths[-1] - min(depths))
    return f"when {written}" if isinstance(twins[0], syntax.When) and not twins[0].otherwise else written
