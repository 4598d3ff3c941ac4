"""What is drawn on a page of a PDF, and the rows that its characters stand in. Points, from the top left."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from statistics import median_low
from typing import NamedTuple

from ruletrace.filing.formats.spans import NOTE_DOUBT, NOTE_MARK, Look

# As a share of the type's size. Kerning is less than this, and the tightest space is more.
_SPACE = 0.14


class Box(NamedTuple):
    left: float
    right: float
    top: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2


@dataclass(slots=True)
class Glyph:
    """An `artifact` is something that a tagged PDF says is not its content."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    artifact: bool = False
    look: Look = "plain"

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2


@dataclass(slots=True)
class Page:
    """`turned` counts the characters that are not level. `has_markup` is true of a reviewer's annotations."""

    number: int
    box: Box
    glyphs: list[Glyph]
    turned: int
    strokes: list[Box]
    images: list[Box]
    links: list[Box]
    has_markup: bool


@dataclass(slots=True, eq=False)
class Row:
    """One printed line, or the part of it in one cell of a ruled table. `cell` is then the table row and column."""

    glyphs: list[Glyph]
    page: int
    baseline: float
    size: float
    cell: tuple[float, int] | None = None
    doubt: str = ""

    @property
    def text(self) -> str:
        return "".join(glyph.text for glyph in self.glyphs)

    @property
    def left(self) -> float:
        return self.glyphs[0].left

    @property
    def right(self) -> float:
        return self.glyphs[-1].right


def rows_of(page: Page) -> list[Row]:
    """From the top down. A raised or lowered character belongs to the row that it is nearest."""
    groups: list[list[Glyph]] = []
    anchor = None
    for glyph in sorted(page.glyphs, key=lambda glyph: glyph.baseline):
        if anchor is None or glyph.baseline - anchor.baseline > 0.55 * max(glyph.size, anchor.size):
            groups.append([])
            anchor = glyph
        groups[-1].append(glyph)
        anchor = glyph if glyph.size > anchor.size and glyph.text.strip() else anchor
    rows = []
    for group in groups:
        if glyphs := trimmed(list(_spaced(group))):
            baseline, size = median_low(g.baseline for g in glyphs), median_low(g.size for g in glyphs)
            kept = trimmed([*_without_note_marks(glyphs, baseline, size)])
            rows.append(Row(kept, page.number, baseline, size, doubt=NOTE_DOUBT * (len(kept) < len(glyphs))))
    return rows


def _without_note_marks(glyphs: list[Glyph], baseline: float, size: float) -> Iterator[Glyph]:
    for is_raised, run in groupby(glyphs, lambda one: one.size < 0.85 * size and one.baseline < baseline - 0.15 * size):
        marks = list(run)
        yield from () if is_raised and NOTE_MARK.fullmatch("".join(one.text for one in marks)) else marks


def trimmed(glyphs: list[Glyph]) -> list[Glyph]:
    inked = [index for index, glyph in enumerate(glyphs) if glyph.text.strip()]
    return glyphs[inked[0] : inked[-1] + 1] if inked else []


def _spaced(group: list[Glyph]) -> Iterator[Glyph]:
    """Left to right, with one space between words, whether the file draws it or only leaves room for it."""
    last: Glyph | None = None
    drawn_space = None
    for glyph in sorted(group, key=lambda glyph: glyph.left):
        if not glyph.text.strip():
            drawn_space = glyph
        # Some printers make bold type by drawing it twice.
        elif not (last and glyph.text == last.text and glyph.left < last.x):
            spaced = drawn_space and drawn_space.x < glyph.left
            if last and glyph.left - last.right > (0 if spaced else _SPACE * max(glyph.size, last.size)):
                yield Glyph(" ", last.right, glyph.left, glyph.baseline, glyph.size, glyph.artifact)
            yield from _letters(glyph)
            last, drawn_space = glyph, None


def _letters(glyph: Glyph) -> Iterator[Glyph]:
    """A ligature is shared out among its letters, since an underline may end between them."""
    text = unicodedata.normalize("NFKC", glyph.text) if "\ufb00" <= glyph.text <= "\ufb06" else glyph.text
    width = (glyph.right - glyph.left) / len(text)
    for index, letter in enumerate(text):
        left = glyph.left + index * width
        yield Glyph(letter, left, left + width, glyph.baseline, glyph.size, glyph.artifact)
