"""Reads the lines drawn on a page: underlines, strike-throughs, and the borders of tables."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from ruletrace.filing.formats.pdf_page import Box, Glyph, Page, Row, trimmed
from ruletrace.filing.formats.spans import Look

# Distances below the baseline, as shares of the type's size. A border clears the descenders; an underline cuts them.
_STRIKE_FROM, _UNDERLINE_FROM, _SURELY_UNDERLINE, _UNDERLINE_TO = -0.55, -0.1, 0.2, 0.3
_TOUCH = 1.5
# An underline may start under the tabs that indent its line, and end under a space or two.
_LEAD_IN, _RUN_OUT = 12, 1
_OVERRUN = "a line under these words runs well past them, and is not read as underlining"


def marked_rows(page: Page, rows: list[Row]) -> list[Row]:
    """Marks each character, and puts the rows of ruled tables in order cell by cell."""
    walls = [stroke for stroke in page.strokes if stroke.height > max(4, stroke.width)]
    level = list(_joined([stroke for stroke in page.strokes if stroke.width >= stroke.height]))
    borders = [stroke for stroke in level if _is_border(stroke, walls)]
    free = sorted(set(level) - set(borders), key=lambda stroke: (stroke.y, stroke))
    heights = [stroke.y for stroke in free]
    for row in rows:
        near = slice(bisect_left(heights, row.baseline - row.size), bisect_right(heights, row.baseline + row.size / 2))
        for stroke in free[near]:
            _mark(row, stroke, page.links)
    pieces = [piece for row in rows for piece in _in_cells(row, walls, borders)]
    table_rows = groupby(pieces, lambda piece: piece.cell and piece.cell[0])
    return [piece for _, group in table_rows for piece in sorted(group, key=lambda piece: piece.cell or (0, 0))]


def _joined(strokes: list[Box]) -> Iterator[Box]:
    """One line is often drawn in pieces: a word, a cell or a dash at a time."""
    for _, group in groupby(sorted(strokes, key=lambda s: (round(s.y * 2), s.left)), lambda s: round(s.y * 2)):
        line, *others = group
        for stroke in others:
            if stroke.left > line.right + _TOUCH:
                yield line
                line = stroke
            line = line._replace(right=max(line.right, stroke.right))
        yield line


def _is_border(stroke: Box, walls: list[Box]) -> bool:
    """A border meets the end of a wall, or runs from one wall to another."""
    met = [
        wall
        for wall in walls
        if wall.top - _TOUCH <= stroke.y <= wall.bottom + _TOUCH
        and stroke.left - _TOUCH <= wall.right
        and wall.left <= stroke.right + _TOUCH
    ]
    at_an_end = any(min(abs(wall.top - stroke.y), abs(wall.bottom - stroke.y)) <= _TOUCH for wall in met)
    return at_an_end or len({round(wall.left) for wall in met}) > 1


def _mark(row: Row, stroke: Box, links: list[Box]) -> None:
    under = [glyph for glyph in row.glyphs if stroke.left <= glyph.x <= stroke.right]
    if not under:
        return
    depth = (stroke.y - row.baseline) / row.size
    lead_in, run_out = (under[0].left - stroke.left) / row.size, (stroke.right - under[-1].right) / row.size
    # The wide space of a tab, or of justified type, may be underlined along with the word before it.
    runs_out = run_out > _RUN_OUT and under[-1] is row.glyphs[-1]
    if depth >= _UNDERLINE_FROM and (runs_out or lead_in > (_LEAD_IN if depth < _SURELY_UNDERLINE else _RUN_OUT)):
        row.doubt = _OVERRUN if depth < _SURELY_UNDERLINE else row.doubt
        return
    # Only a line that is drawn for raised characters alone is measured from their own baseline.
    inked = [glyph for glyph in under if glyph.text != " "]
    if inked and all(glyph.baseline < row.baseline - 0.1 * row.size for glyph in inked) and depth < _UNDERLINE_FROM:
        depth = (stroke.y - inked[0].baseline) / inked[0].size
    for glyph in under if _STRIKE_FROM <= depth <= _UNDERLINE_TO else ():
        if glyph.look != "deleted":
            glyph.look = "deleted" if depth < _UNDERLINE_FROM else _underlined(glyph, links)


def _underlined(glyph: Glyph, links: list[Box]) -> Look:
    y = glyph.baseline - glyph.size / 4
    return "link" if any(box.left <= glyph.x <= box.right and box.top <= y <= box.bottom for box in links) else "added"


def _in_cells(row: Row, walls: list[Box], borders: list[Box]) -> list[Row]:
    y = row.baseline - row.size / 4
    edges = sorted({round(wall.left) for wall in walls if wall.top <= y <= wall.bottom})
    above = [border.y for border in borders if border.y < y and border.left < row.right and row.left < border.right]
    # Two walls alone are a frame, and one is a change bar.
    if not above or not any(edges[0] + 10 < edge < edges[-1] - 10 for edge in edges):
        return [row]
    columns = groupby(row.glyphs, lambda glyph: bisect_left(edges, glyph.x))
    cells = [(column, trimmed(list(glyphs))) for column, glyphs in columns]
    return [replace(row, glyphs=glyphs, cell=(max(above), column)) for column, glyphs in cells if glyphs]
