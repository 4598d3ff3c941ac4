"""Reads a PDF that holds text. A line's number counts the printed lines of the body, from the first page on."""

from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.filing.formats.dropped import Dropped
from ruletrace.filing.formats.pdf_flow import mend_words, openers
from ruletrace.filing.formats.pdf_margins import without_margins
from ruletrace.filing.formats.pdf_page import Page, Row, rows_of
from ruletrace.filing.formats.pdf_strokes import marked_rows
from ruletrace.filing.formats.preconditions import refusal, require
from ruletrace.filing.formats.spans import LINK_DOUBT, LINK_HELP, Piece, has_doubtful_link, spans_of
from ruletrace.filing.marked import Line, MarkedText

_OTHER_COPY = "use a copy that holds text, or run it through OCR and check the underlining by eye"


def read(path: Path) -> MarkedText:
    require(path, "pdfplumber", "pdfplumber", "pdf")
    from ruletrace.filing.formats.pdf_file import pages_of

    pages = list(pages_of(path))
    printed = [(page.box, marked_rows(page, rows_of(page))) for page in pages]
    bodies = without_margins(printed)
    rows = [row for body in bodies for row in body]
    if not any(glyph.text.isalnum() for row in rows for glyph in row.glyphs):
        raise refusal(path, "the PDF holds no text that can be read; it may be a scan", _OTHER_COPY)
    warnings, count, dropped, kept = [], 0, Dropped(str(path)), set(rows)
    for page, body, (_, whole) in zip(pages, bodies, printed, strict=True):
        place = Place(str(path), min(count + 1, len(rows)))
        warnings += [Diagnostic(f"page {page.number} {fault}", place) for fault in _faults(page, body)]
        for row in whole:
            if row not in kept:
                # A margin has no line of its own, so it takes the first of its page.
                dropped.add("page margins", place.line, row.text, page=page.number)
        count += len(body)
    starts = openers(rows)
    mend_words(rows, starts)
    lines, has_link = [], False
    for number, row in enumerate(rows, 1):
        # A soft hyphen that is drawn is a hyphen: some fonts give theirs that code.
        pieces = [Piece(glyph.text.replace("\u00ad", "-"), glyph.look) for glyph in row.glyphs]
        lines += [Line(number, (), row.page)] if row in starts else []
        lines += [Line(number, spans_of(pieces), row.page)] if pieces else []
        if row.doubt:
            warnings.append(Diagnostic(f"{row.doubt} (page {row.page})", Place(str(path), number)))
        if not has_link and (has_link := has_doubtful_link(pieces)):
            warnings.append(Diagnostic(f"{LINK_DOUBT} (page {row.page})", Place(str(path), number), help=LINK_HELP))
    return MarkedText(tuple(lines), (*warnings, *dropped.warnings()))


def _faults(page: Page, body: list[Row]) -> Iterator[str]:
    pictured = sum(image.width * image.height for image in page.images) > page.box.width * page.box.height / 2
    if page.turned > len(page.glyphs):
        yield "has its text set at an angle, and that text is left out"
    elif not body and (page.images or len(page.strokes) > 20):
        yield "holds no text, so whatever it shows is left out; it may be a scan"
    elif pictured:
        yield "is mostly a picture, so words and underlining in the picture are not read"
    if any("\ufffd" in row.text for row in body):
        yield "has characters that its font does not name, which are read as `\ufffd`"
    if page.has_markup:
        yield "has a reviewer's annotations, which are not read as changes"
    if sum(map(_has_gutter, body)) >= 5:
        yield "seems to be set in columns, and is read straight across"


def _has_gutter(row: Row) -> bool:
    spaces = [glyph for glyph in row.glyphs if glyph.text == " "]
    widths = [space.right - space.left for space in spaces]
    return any(wide > row.size and wide > 2 * narrow for narrow, wide in pairwise(widths[2:-3]))
