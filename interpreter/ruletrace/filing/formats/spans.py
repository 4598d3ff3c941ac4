"""Gathers pieces of marked text into the spans of a line."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from ruletrace.filing.marked import Mark, Span

# "link" is underlining that may say no more than that the words are a link.
Look = Literal[Mark, "link"]
LINK_DOUBT = "an underlined link among unchanged words is read as unchanged, here and from here on"
LINK_HELP = "an `added` hint can mark one that is new"
NOTE_MARK = re.compile(r"\s*(?:\[?\d{1,3}\]?|[*\u2020\u2021]{1,3})\s*")
NOTE_DOUBT = "a raised figure is read as a footnote's mark and left out, here and from here on"
_SPACES = re.compile(r"\s+")


class Piece(NamedTuple):
    text: str
    look: Look = "plain"


def spans_of(pieces: Iterable[Piece]) -> tuple[Span, ...]:
    """With single spaces and none at either end. A link is new where the words on each side of it are."""
    runs = _runs(pieces)
    worded = [index for index, run in enumerate(runs) if run.text.strip() and run.look != "deleted"]
    for place, index in enumerate(worded):
        if runs[index].look == "link":
            beside = {runs[other].look for other in worded[max(0, place - 1) : place + 2]} - {"link"}
            runs[index] = Piece(runs[index].text, "added" if beside == {"added"} else "plain")
    spans = [Span(_SPACES.sub(" ", text), "plain" if look == "link" else look) for text, look in _runs(runs)]
    filled = [index for index, span in enumerate(spans) if span.text.strip()]
    if not filled:
        return ()
    spans = spans[filled[0] : filled[-1] + 1]
    spans[0] = Span(spans[0].text.lstrip(), spans[0].mark)
    spans[-1] = Span(spans[-1].text.rstrip(), spans[-1].mark)
    return tuple(spans)


def has_doubtful_link(pieces: Sequence[Piece]) -> bool:
    if all(piece.look != "link" for piece in pieces):
        return False
    as_added = [Piece(text, "added" if look == "link" else look) for text, look in pieces]
    return spans_of(pieces) != spans_of(as_added)


def mark_of_all(pieces: Iterable[Piece]) -> Mark:
    """A generated marker cannot be underlined or struck by itself, so it goes the way of all its words."""
    marks = {span.mark for span in spans_of(pieces) if span.text.strip()}
    return marks.pop() if len(marks) == 1 else "plain"


def _runs(pieces: Iterable[Piece]) -> list[Piece]:
    filled = (piece for piece in pieces if piece.text)
    return [Piece("".join(p.text for p in run), look) for look, run in groupby(filled, lambda piece: piece.look)]
