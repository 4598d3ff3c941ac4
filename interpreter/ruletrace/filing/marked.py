"""The form that every format is read into: lines of text, each stretch marked as plain, added or deleted.

Square brackets stay in the text as characters. They mean the same in every format, so they are resolved later.
"""

from dataclasses import dataclass
from typing import Literal

from ruletrace.diagnostic import Diagnostic

Mark = Literal["plain", "added", "deleted"]


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    mark: Mark = "plain"


@dataclass(frozen=True, slots=True)
class Line:
    """`number` counts from 1: the line of a text, the paragraph of a Word file, the running line of a PDF.

    A line with no text stands for a gap between blocks. Lines with no gap between them may be one wrapped paragraph.
    A line that `is_sample` is quoted in a paragraph, so no heading or marker in it counts.
    """

    number: int
    spans: tuple[Span, ...] = ()
    page: int | None = None
    is_sample: bool = False

    @property
    def text(self) -> str:
        return "".join(span.text for span in self.spans)


@dataclass(frozen=True, slots=True)
class MarkedText:
    lines: tuple[Line, ...]
    warnings: tuple[Diagnostic, ...] = ()
