"""Compares the logic of two clauses by structure, and says what changed in the clauses' own words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from itertools import accumulate
from textwrap import dedent
from typing import TypeAlias

from ruletrace.language.fault import Span
from ruletrace.review.diff.counterparts import Entry
from ruletrace.review.diff.shapes import Name, Shape, Twins

_Pair: TypeAlias = tuple[Twins | None, Twins | None]

_TEXT = r'"[^"\n]*"'
# The tree places most statements at their expression, so their first words are looked for in the text.
_OPENERS = {
    "if": "(?:else +)?if",
    "for each": "for +each",
    "repeat": "repeat",
    "after": "(?:always +)?after",
    "only if": "only +if",
}


@dataclass(frozen=True, slots=True)
class Edit:
    """`old` is None for an addition and `new` for a removal. They are the same for something that only moved.

    `within` is None where a whole item comes or goes. `spans` say where it is in each side's logic.
    """

    within: str | None
    old: str | None
    new: str | None
    spans: tuple[Span | None, Span | None] = field(default=(None, None), compare=False)

    def as_json(self) -> dict[str, str | None]:
        return {"within": self.within, "old": self.old, "new": self.new}


def logic_edits(old: Entry | None, new: Entry | None) -> list[Edit]:
    if (old and old.logic) == (new and new.logic):
        return []
    edits = list(_edits(old, new))
    for dropped in [edit for edit in edits if edit.new is None]:
        if (added := Edit(dropped.within, None, dropped.old)) in edits:
            at = edits.index(added)
            edits[at] = replace(dropped, new=dropped.old, spans=(dropped.spans[0], edits[at].spans[1]))
            edits.remove(dropped)
    return edits


def variables_renamed(old: Entry | None, new: Entry | None) -> dict[str, str]:
    """In the items that are otherwise the same."""
    if not old or not new or old.logic == new.logic:
        return {}
    alike = (pair for pair in _paired_items(old, new) if _differ_in_names_only(*pair))
    pairs = (zip(_variables(one), _variables(other), strict=True) for one, other in alike)
    return {was: now for names in pairs for was, now in names if was != now}


def _variables(item: Twins | None) -> list[str]:
    return list(dict.fromkeys(str(n) for side in item or () for n in side.names() if n.meaning.sort == "variable"))


def _differ_in_names_only(old: Twins | None, new: Twins | None) -> bool:
    def numbered(item: Twins) -> list[Shape]:
        def number(name: Name) -> str:
            return f"#{order.index(name)}" if name.meaning.sort == "variable" else name

        order = _variables(item)
        return [side.renamed(number) for side in item]

    return bool(old and new and numbered(old) == numbered(new))


def _paired_items(old: Entry | None, new: Entry | None) -> Iterator[_Pair]:
    ours, theirs = (entry.items if entry else () for entry in (old, new))
    for key in dict.fromkeys(item[0].words[0] for item in (*theirs, *ours)):
        # Only parts in one step, and overrides of one term, have an order among themselves.
        yield from _aligned(*([item for item in items if item[0].words[0] == key] for items in (ours, theirs)))


def _edits(old: Entry | None, new: Entry | None) -> Iterator[Edit]:
    was, now = (_uncommented((entry and entry.logic) or "") for entry in (old, new))
    for one, other in _paired_items(old, new):
        whole = Edit(None, _whole(was, one) if one else None, _whole(now, other) if other else None, _at(one, other))
        if not one or not other:
            yield whole
        elif not _differ_in_names_only(one, other):
            title = _whole(now, other).partition("\n")[0].partition(" =")[0]
            for pair in dict.fromkeys(_differences(one, other)):
                part = Edit(title, _written(was, pair[0]), _written(now, pair[1]), _at(*pair))
                yield whole if pair == (one, other) else part


def _at(old: Twins | None, new: Twins | None) -> tuple[Span | None, Span | None]:
    def span(twins: Twins) -> Span:
        return min(node.span[0] for node in twins), max(node.span[1] for node in twins)

    return span(old) if old else None, span(new) if new else None


def _uncommented(text: str) -> str:
    """Spaces stand in for a comment, so that all else keeps its place."""
    return re.sub(rf"({_TEXT})|#.*", lambda found: found[1] or " " * len(found[0]), text)


def _differences(old: Twins, new: Twins) -> list[_Pair]:
    """The smallest differing parts that can be read alone."""
    if old == new:
        return []
    forms = {(one.kind, len(one.parts)) for one in (*old, *new)}
    if len(forms) > 1 or old[0].kind in ("text", "term") or [one.words for one in old] != [one.words for one in new]:
        return [(old, new)]
    inner: list[_Pair] = []
    for at in range(len(old[0].parts)):
        inner += _differences(*(tuple(one.parts[at] for one in twins) for twins in (old, new)))
    lines: list[_Pair] = []
    for at in range(len(old[0].blocks)):
        for one, other in _aligned(*(list(zip(*(s.blocks[at] for s in twins), strict=True)) for twins in (old, new))):
            lines += _differences(one, other) if one and other else [(one, other)]
    if old[0].kind == "item":
        return lines + inner
    # A lone name or figure means little without the comparison or sum that it stands in.
    bare = any(twins[0].kind in ("figure", "name") for pair in inner for twins in pair if twins)
    return [(old, new)] if bare else inner + lines


def _aligned(old: Sequence[Twins], new: Sequence[Twins]) -> Iterator[_Pair]:
    """The entries that differ, each with the one that took its place, if that is of its kind."""
    for tag, start, end, other, other_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        arrivals = list(new[other:other_end])
        for one in old[start:end]:
            alike = [twins for twins in arrivals if twins[0].kind == one[0].kind]
            words = set(_walk(one))
            successor = max(alike, key=lambda twins: len(words.intersection(_walk(twins))), default=None)
            while successor and (earlier := arrivals.pop(0)) is not successor:
                yield None, earlier
            yield one, successor
        yield from ((None, twins) for twins in arrivals)


def _walk(twins: Twins) -> list[Shape]:
    return [shape for twin in twins for shape in twin.walk()]


def _whole(text: str, sides: Twins) -> str:
    return dedent(_lines(text, text.rfind("\n", 0, sides[0].span[0]) + 1, sides))


def _lines(text: str, start: int, twins: Twins) -> str:
    """From `start` to the end of the last line of those nodes, with their indentation."""
    end = (text + "\n").index("\n", max(node.span[1] for node in _walk(twins)))
    lines = (" " * (start - text.rfind("\n", 0, start) - 1) + text[start:end]).splitlines()
    return "\n".join(line.rstrip() for line in lines if line.strip())


def _written(text: str, twins: Twins | None) -> str | None:
    """A statement with a block keeps its lines. Anything else is put on one."""
    if twins is None:
        return None
    start, end = min(node.span[0] for node in twins), max(node.span[1] for node in twins)
    if opener := _OPENERS.get(twins[0].kind):
        starts = [found.start() for found in re.finditer(rf"\b{opener}\b", text) if found.start() <= start]
        return dedent(_lines(text, starts[-1] if starts else start, twins))
    written = " ".join(text[start:end].split())
    # A span may start or stop inside the brackets of a mirror or of an operand.
    depths = list(
        accumulate((1 if c == "(" else -1 for c in re.findall("[()]", re.sub(_TEXT, "", written))), initial=0)
    )
    written = "(" * -min(depths) + written + ")" * (depths[-1] - min(depths))
    return f"when {written}" if twins[0].kind == "when" and len(twins[0].parts) == 1 else written
