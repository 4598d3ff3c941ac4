"""Turns square brackets into deletions, and repairs the ones that a conversion has damaged."""

import re
from bisect import bisect_right
from collections.abc import Collection

from ruletrace.diagnostic import quoted
from ruletrace.filing.markers import MARKER
from ruletrace.filing.outline import Node
from ruletrace.filing.redline import ADDED, DELETED, NEITHER, Redline

# A legend's sample, a source note and an editor's remark delete nothing.
_NO_DELETION = re.compile(r"\s*(?:bracket(?:s|ed)?\.?|sic|\d+\s+FR\s+\d+[^\[\]]*)\s*", re.I)
_BRACKET = re.compile(r"[\[\]]")
_RESERVED = re.compile(r"reserved\.?", re.I)
_PARAGRAPH_END = re.compile(rf"\n[ \t]*(?:\n|\[?{MARKER})")
_CUT_MARKER = re.compile(r"\(\w{1,5}")
_HINT = "a `deleted` hint can say where the deletion starts and ends"


def resolve(redline: Redline, kept: Collection[int], has_legend: bool, is_exact: bool) -> list[int]:
    """Marks the deletions. Returns the closing brackets that nothing opens. Offsets in `kept` stay as text."""
    pairs, unclosed, unopened = _pairs(redline, kept)
    characters = list(redline.text)
    reach = -1
    for start, end in sorted(pairs):
        inside = redline.text[start + 1 : min(end, start + 1000)]
        underlined = redline.marks[start] == redline.marks[end] == ADDED
        is_remark = _NO_DELETION.fullmatch(inside) and (not is_exact or start < redline.body_start)
        if underlined or is_remark or (not has_legend and _RESERVED.fullmatch(inside)):
            continue
        if start < reach:
            redline.warn(start, "these brackets are inside a deletion, and are read as part of its text", help=_HINT)
            continue
        if reach < 0 and not has_legend:
            message = "brackets are read as deletions, though no legend says that they are"
            redline.warn(start, message, help="if they are part of the rule, hint `brackets: text`")
        if (underlined_at := redline.marks.find(ADDED, start + 1, end)) >= 0 and redline.text[underlined_at].isalnum():
            redline.warn(underlined_at, "this is both underlined and in brackets, and is read as deleted", help=_HINT)
        reach = end
        redline.marks[start : end + 1] = bytes([NEITHER, *[DELETED] * (end - start - 1), NEITHER])
        if _CUT_MARKER.fullmatch(inside) and redline.text[end + 1] == "(" and not is_exact:
            characters[end], redline.marks[end] = ")", DELETED
            redline.warn(start, f"the deleted marker {quoted(inside)} is cut short, and is read as `{inside})`")
    redline.text = "".join(characters)
    _close_at_paragraph_end(redline, unclosed)
    for offset in unopened:
        redline.marks[offset] = NEITHER
    return [offset for offset in unopened if not redline.holds(DELETED, max(0, offset - 2), offset)]


def resolve_struck(redline: Redline) -> None:
    """Where deletions are struck through as well, only the brackets around those are no part of the text."""
    for start, end in redline.runs(DELETED):
        # A line may end between the bracket and the first word.
        for offset, bracket in ((start - 1 - (redline.text[start - 1] == "\n"), "["), (end, "]")):
            if redline.text[offset] == bracket and redline.marks[offset] != DELETED:
                redline.marks[offset] = NEITHER


def reopen(redline: Redline, unopened: list[int], nodes: list[Node]) -> None:
    """A paragraph that repeats a citation and runs up to a stray `]` is the old text, whose `[` was lost."""
    starts = [node.start for node in nodes]
    for offset in unopened:
        index = bisect_right(starts, offset) - 1
        node = nodes[index] if index >= 0 else None
        repeated = None
        while node:
            repeated = node if node.twin and not redline.holds(NEITHER, node.start, offset) else repeated
            node = node.parent
        if repeated is None:
            redline.warn(offset, "this `]` closes no bracket, so nothing before it is read as deleted", help=_HINT)
            continue
        redline.mark(repeated.start, offset, DELETED)
        message = f"the `]` on line {redline.line_of(offset)} closes no bracket; the deletion is taken to start here"
        redline.warn(repeated.start, f"{message}, where a marker repeats", repeated.citation, _HINT)


def stray_close(text: str, start: int) -> int | None:
    """The offset of the next bracket, if it is a closing one: a deletion from `start` runs up to it."""
    found = _BRACKET.search(text, start)
    return found.start() if found and found[0] == "]" else None


def _pairs(redline: Redline, kept: Collection[int]) -> tuple[list[tuple[int, int]], list[int], list[int]]:
    pairs, unclosed, unopened = [], [], []
    for found in _BRACKET.finditer(redline.text):
        if found.start() in kept:
            continue
        if found[0] == "[":
            unclosed.append(found.start())
        elif unclosed:
            pairs.append((unclosed.pop(), found.start()))
        else:
            unopened.append(found.start())
    return pairs, unclosed, unopened


def _close_at_paragraph_end(redline: Redline, unclosed: list[int]) -> None:
    end = 0
    for start in unclosed:
        redline.marks[start] = NEITHER
        if start >= end and redline.marks[start + 1] != DELETED:
            stop = _PARAGRAPH_END.search(redline.text, start)
            end = stop.start() if stop else len(redline.text)
            redline.mark(start, end, DELETED)
            redline.warn(start, "this `[` is never closed; the deletion is taken to end with its paragraph", help=_HINT)
