"""Removes the running headers, footers and page numbers of a PDF."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ruletrace.filing.formats.dropped import PAGE_NUMBER
from ruletrace.filing.formats.pdf_page import Box, Row
from ruletrace.filing.headings import OMISSION, rule_heading
from ruletrace.filing.markers import leading

# How far in from the top or bottom they may stand, as a share of the page, and how many rows they may take.
_MARGIN, _OUTER_MARGIN, _ROWS = 0.16, 0.09, 4
_BEYOND_BODY = 0.06
_SAME_HEIGHT = 3
_IN_MARGIN = "this stands in the margin, but is read as text because no other page repeats it"
_HOLDS_PAGE_NUMBER = re.compile(r"\bpage \d+\b|^\d+ of \d+\b|\b\d+ of \d+$", re.I)


def without_margins(pages: list[tuple[Box, list[Row]]]) -> list[list[Row]]:
    """A row that running text shares its height with, on some other page, stays unless it is a page number."""
    dropped: set[Row] = set()
    for from_top in (True, False):
        edges = [_edge(box, rows, from_top) for box, rows in pages]
        repeated = _repeated(edges)
        sure = {row for edge, (box, _) in zip(edges, pages, strict=True) for row in _numbering(edge, box)}
        # The first page often has a letterhead where the others have a header.
        body = [inset for edge in edges[1:] for row, inset in edge if row not in repeated and row not in sure]
        body_inset = sorted(body)[len(body) // 20] if body else float("inf")
        dropped |= sure
        for edge, (box, _) in zip(edges, pages, strict=True):
            dropped |= {row for row, inset in edge if row in repeated and inset < body_inset - _SAME_HEIGHT}
            for index, (row, inset) in enumerate(edge):
                if inset < _BEYOND_BODY * box.height and _is_apart(edge, index):
                    row.doubt = _IN_MARGIN
    return [[row for row in rows if row not in dropped] for _, rows in pages]


def _edge(box: Box, rows: list[Row], from_top: bool) -> list[tuple[Row, float]]:
    """The rows in one margin, outermost first, each with its distance from the edge of the page."""
    insets = [(row, row.baseline - box.top if from_top else box.bottom - row.baseline) for row in rows]
    return [pair for pair in sorted(insets, key=lambda pair: pair[1])[:_ROWS] if pair[1] < _MARGIN * box.height]


def _numbering(edge: list[tuple[Row, float]], box: Box) -> Iterator[Row]:
    """The rows that need no second page to show what they are."""
    for index, (row, inset) in enumerate(edge):
        apart = _is_apart(edge, index)
        outer = inset < _OUTER_MARGIN * box.height
        if all(glyph.artifact for glyph in row.glyphs):
            yield row
        elif PAGE_NUMBER.fullmatch(row.text):
            # A bare figure may be the last line of a paragraph, or a cell.
            if not row.cell and (not row.text.isdigit() or (apart and (outer or not index))):
                yield row
        elif outer and _HOLDS_PAGE_NUMBER.search(row.text) and (apart or len(row.text) < 50) and _may_run(row):
            yield row


def _repeated(edges: list[list[tuple[Row, float]]]) -> set[Row]:
    """Rows that stand at the same height on two pages or more, alike but for a number that counts the pages."""
    alike: dict[tuple[str, int | None, str], list[tuple[Row, float]]] = defaultdict(list)
    for row, inset in (pair for edge in edges for pair in edge if _may_run(pair[0])):
        text = row.text
        alike[text, None, ""].append((row, inset))
        for number in re.finditer(r"(?<!\d)\d{1,6}(?!\d)", text):
            if not rule_heading(text[: number.end()]) or re.search(r"\d", text[: number.start()]):
                alike[text[: number.start()], int(number[0]) - row.page, text[number.end() :]].append((row, inset))
    return {
        row
        for group in alike.values()
        for row, inset in group
        if any(other.page != row.page and abs(inset - other_inset) < _SAME_HEIGHT for other, other_inset in group)
    }


def _is_apart(edge: list[tuple[Row, float]], index: int) -> bool:
    row, inset = edge[index]
    return index + 1 == len(edge) or edge[index + 1][1] - inset > 1.5 * row.size


def _may_run(row: Row) -> bool:
    return not (leading(row.text) or OMISSION.fullmatch(row.text))
