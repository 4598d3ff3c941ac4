"""Compares two texts word by word."""

import re
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Literal

from ruletrace.filing.plain_words import plain_type

_WORD = re.compile(r"\s*(?:[\w$%]+(?:[.,:'\u2019-][\w%]+)*|\S)")
_LEAST_KEPT_SHARE = 0.3

Stretch = tuple[Literal["kept", "deleted", "added"], str]


def word_changes(old: str, new: str, exactly: bool = False) -> list[Stretch]:
    """Each stretch starts with the space before it. A text with little left of it is shown as replaced whole.

    Spacing and the style of quotes and dashes count only if the texts are compared `exactly`.
    """
    ours, theirs = _words(old), _words(new)
    one, another = ([word if exactly else plain_type(word).strip() for word in words] for words in (ours, theirs))
    matches = [(0, 0, 0), *SequenceMatcher(None, one, another, autojunk=len(ours) > 2000).get_matching_blocks()]
    replaced = [a + size < next_a and b + size < next_b for (a, b, size), (next_a, next_b, _) in pairwise(matches)]
    # A lone word beside a replacement was most likely kept by chance, and reads as noise.
    blocks = [
        (a, b, size)
        for (a, b, size), beside in zip(matches[1:-1], pairwise(replaced), strict=True)
        if size > 1 or not any(beside) or (a, b) == (0, 0) or (a + 1, b + 1) == (len(ours), len(theirs))
    ]
    if sum(size for _, _, size in blocks) < _LEAST_KEPT_SHARE * min(len(ours), len(theirs)):
        blocks = []
    stretches: list[Stretch] = []
    here = there = 0
    for start, other, size in [*blocks, (len(ours), len(theirs), 0)]:
        stretches += [
            ("deleted", "".join(ours[here:start])),
            ("added", "".join(theirs[there:other])),
            ("kept", "".join(theirs[other : other + size])),
        ]
        here, there = start + size, other + size
    return [stretch for stretch in stretches if stretch[1]]


def _words(text: str) -> list[str]:
    return _WORD.findall(" " + " ".join(text.split()))
