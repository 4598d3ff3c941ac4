"""A whole filing as one string, with a mark for each character that says which versions it belongs to."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ruletrace.citation import normalise, rule_of
from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.filing import headings
from ruletrace.filing.marked import MarkedText

Side = Literal["before", "after"]

# NEITHER is for the brackets themselves.
PLAIN, ADDED, DELETED, NEITHER = range(4)
_CODES = {"plain": PLAIN, "added": ADDED, "deleted": DELETED}
_PAGE_LINE = re.compile(
    r"(?:SR-[\w-]+ +)?(?:Page +\d+(?: +of +\d+)?|\d+ +of +\d+)|SR-[A-Za-z]+-\d{4}-\d+|- ?\d+ ?-", re.I
)
_LINE = re.compile(r"[^\n]*\n")


@dataclass(slots=True)
class Row:
    """What one version keeps of a line. `at` holds each character's offset in the redline.

    A row is `glued` where the line break before it was itself deleted. `cited` is the full citation that opens it.
    """

    text: str
    at: list[int]
    gap: bool
    glued: bool
    is_sample: bool = False
    cited: str = ""


class Redline:
    def __init__(self, marked: MarkedText, file: str) -> None:
        self.file = file
        self.marks = bytearray()
        self.warnings = list(marked.warnings)
        self._lines = marked.lines
        self._starts: list[int] = []
        pieces = []
        texts = ["", *(line.text.strip() for line in marked.lines), ""]
        for index, line in enumerate(marked.lines):
            self._starts.append(len(self.marks))
            if not _is_page_line(*texts[index : index + 3]):
                for span in line.spans:
                    pieces.append(span.text.replace("\n", " "))
                    self.marks += bytes([_CODES[span.mark]]) * len(span.text)
            pieces.append("\n")
            self.marks.append(PLAIN)
        self.text = "".join(pieces)
        self.body_start = headings.front_matter_end(self.text)

    def legend_says(self, sentence: str) -> bool:
        return sentence in " ".join(self.text[: self.body_start].split())

    def line_of(self, offset: int) -> int:
        return self._lines[bisect_right(self._starts, offset) - 1].number

    def doubt(self, offset: int, message: str, paragraph: str | None = None, help: str | None = None) -> Diagnostic:
        line = self._lines[bisect_right(self._starts, offset) - 1]
        page = f" (page {line.page})" if line.page else ""
        return Diagnostic(message + page, Place(self.file, line.number), paragraph, help)

    def warn(self, offset: int, message: str, paragraph: str | None = None, help: str | None = None) -> None:
        self.warnings.append(self.doubt(offset, message, paragraph, help))

    def mark(self, start: int, end: int, mark: int) -> None:
        """Only plain characters change: what the file itself marks stands."""
        self.marks[start:end] = self.marks[start:end].replace(bytes([PLAIN]), bytes([mark]))

    def holds(self, mark: int, start: int, end: int) -> bool:
        return self.marks.find(mark, start, end) >= 0

    def runs(self, mark: int) -> Iterator[tuple[int, int]]:
        return (found.span() for found in re.finditer(bytes([mark]) + b"+", bytes(self.marks)))

    def rows(self, side: Side) -> list[Row]:
        kept = (PLAIN, DELETED if side == "before" else ADDED)
        text, marks = self.text, self.marks
        rows = []
        gap, glued = True, False
        for line, source in zip(_LINE.finditer(text), self._lines, strict=True):
            start, end = line.start(), line.end() - 1
            at = [offset for offset in range(start, end) if marks[offset] in kept]
            words = "".join([text[offset] for offset in at])
            if words.strip():
                rows.append(Row(words, at, gap, glued, source.is_sample))
                gap, glued = False, True
            gap = gap or not line[0].strip()
            glued = glued and marks[end] not in kept
        if self.legend_says(headings.UNMARKED_IS_UNCHANGED):
            _find_citations(rows)
        return rows


def _find_citations(rows: list[Row]) -> None:
    """A number with no marker is a citation only if a heading has it too."""
    rules = {heading.number for row in rows if (heading := headings.rule_heading(row.text))}
    for row in rows:
        word = row.text.split(maxsplit=1)[0]
        if row.gap and normalise(word) == word and (word in rules or rule_of(word) != word):
            row.cited = word


def _is_page_line(above: str, text: str, below: str) -> bool:
    alone = not above and not below
    return len(text) < 80 and (_PAGE_LINE.fullmatch(text) is not None or (alone and text.isdigit() and len(text) < 4))
