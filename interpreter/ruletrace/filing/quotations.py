"""Finds the passages that hints quote, however the filing is wrapped or typeset."""

import re
from collections.abc import Iterable
from functools import cached_property

from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.filing.hints import Passage
from ruletrace.filing.plain_words import plain_type
from ruletrace.filing.redline import Redline

_COUNTS = re.compile(r"[^\s\[\]]")


class Locator:
    def __init__(self, redline: Redline) -> None:
        self.redline = redline

    @cached_property
    def _index(self) -> tuple[str, list[int]]:
        """The text without spaces or brackets, and the offset of each character that is left."""
        pairs = [(c, found.start()) for found in _COUNTS.finditer(self.redline.text) for c in plain_type(found[0])]
        return "".join(character for character, _ in pairs), [offset for _, offset in pairs]

    def spans(self, passages: Iterable[Passage]) -> list[tuple[int, int]]:
        return [span for passage in passages for span in self._spans(passage)]

    def _spans(self, passage: Passage) -> list[tuple[int, int]]:
        text, offsets = self._index
        anchors = [found.span() for found in re.finditer(re.escape(_squeezed(passage.after or passage.words)), text)]
        if len(anchors) != 1 and not (anchors and passage.every):
            return self._miss(passage, passage.after or passage.words, len(anchors))
        spans = []
        for start, end in anchors:
            if passage.after:
                start = text.find(_squeezed(passage.words), end)
                end = start + len(_squeezed(passage.words))
                if start < 0:
                    return self._miss(passage, passage.words, 0)
            if passage.to:
                last = text.find(_squeezed(passage.to), start)
                if last < 0:
                    return self._miss(passage, passage.to, 0)
                end = max(end, last + len(_squeezed(passage.to)))
            spans.append((offsets[start], offsets[end - 1] + 1))
        return spans

    def _miss(self, passage: Passage, words: str, count: int) -> list[tuple[int, int]]:
        """A warning and no error, so that a copy with changed words can still be compared with the rulebook."""
        message = f"this hint is not used: the filing has {quoted(words)} {f'{count} times' if count else 'nowhere'}"
        remedy = "quote more words, or add `after` or `every`" if count else None
        self.redline.warnings.append(Diagnostic(message, passage.place or Place(self.redline.file), help=remedy))
        return []


def _squeezed(words: str) -> str:
    return "".join(_COUNTS.findall(plain_type(words))) or "\0"
