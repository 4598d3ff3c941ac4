"""Counts the words that a reader leaves out, so that none is lost in silence."""

import re
from collections.abc import Hashable, Iterator

from ruletrace.diagnostic import Diagnostic, Place, counted, quoted

PAGE_NUMBER = re.compile(r"[-\u2013\u2014 ]*(?:page )?\d{1,4}(?: ?(?:of|/) ?\d{1,4})?[-\u2013\u2014 ]*", re.I)
# Anywhere else, a bare figure may be an amount.
_NUMBERED = ("headers", "footers", "page margins")


class Dropped:
    def __init__(self, file: str) -> None:
        self._file = file
        self._kinds: dict[str, dict[Hashable, list[tuple[int, str, int | None]]]] = {}

    def add(self, kind: str, line: int, text: str, passage: Hashable = None, page: int | None = None) -> None:
        """Pieces of one `passage` are joined, since markup may split a word or a page number."""
        self._kinds.setdefault(kind, {}).setdefault(passage or object(), []).append((line, text, page))

    def warnings(self) -> Iterator[Diagnostic]:
        for kind, passages in self._kinds.items():
            words: list[str] = []
            for pieces in sorted(passages.values(), key=lambda pieces: pieces[0][0]):
                text = " ".join("".join(piece[1] for piece in pieces).split())
                if text and not (kind in _NUMBERED and PAGE_NUMBER.fullmatch(text)):
                    if not words:
                        line, _, page = next(piece for piece in pieces if piece[1].strip())
                    words += [word for word in text.split() if re.search(r"\w", word)]
            if words:
                message = f"{counted(len(words), 'word')} left out as {kind}, here and from here on: "
                message += quoted(" ".join(words)) + f" (page {page})" * bool(page)
                yield Diagnostic(message, Place(self._file, line))
