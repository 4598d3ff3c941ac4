"""Compares two texts word by word."""

import re
from difflib import SequenceMatcher
from typing import Literal, NamedTuple

_WORD = re.compile(r"\s*(?:[\w$%]+(?:[.,:'\u2019-][\w%]+)*|\S)")
# Kept words between two changes read as noise unless there are at least this many.
_SHORTEST_KEPT = 2
_LEAST_KEPT_SHARE = 0.3


class Stretch(NamedTuple):
    mark: Literal["kept", "deleted", "added"]
    text: str


def redline(old: str, new: str) -> list[Stretch]:
    """Each stretch starts with the space before it. A text with little left of it is shown as replaced whole."""
    ours, theirs = _words(old), _words(new)
    matcher = SequenceMatcher(None, [w.strip() for w in ours], [w.strip() for w in theirs], autojunk=len(ours) > 2000)
    blocks = [
        block
        for block in matcher.get_matching_blocks()[:-1]
        if block.size >= _SHORTEST_KEPT or block[:2] == (0, 0) or block.a + block.size == len(ours)
    ]
    if sum(block.size for block in blocks) < _LEAST_KEPT_SHARE * min(len(ours), len(theirs)):
        blocks = []
    stretches = []
    here = there = 0
    for start, other, size in [*blocks, (len(ours), len(theirs), 0)]:
        stretches += [
            Stretch("deleted", "".join(ours[here:start])),
            Stretch("added", "".join(theirs[there:other])),
            Stretch("kept", "".join(theirs[other : other + size])),
        ]
        here, there = start + size, other + size
    return [stretch for stretch in stretches if stretch.text]


def _words(text: str) -> list[str]:
    return _WORD.findall(" " + " ".join(text.split()))
