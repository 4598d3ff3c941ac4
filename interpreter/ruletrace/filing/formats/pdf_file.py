"""Opens a PDF so that damage is an error and not lost text, and so that no stream expands without limit."""

import logging
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

import pdfplumber
from pdfminer import pdftypes
from pdfminer.ascii85 import ascii85decode, asciihexdecode
from pdfminer.lzw import LZWDecoder
from pdfminer.pdfdocument import PDFDocument, PDFEncryptionError
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import PDFStream, resolve1
from pdfminer.psparser import PSKeyword
from pdfminer.runlength import rldecode
from pdfplumber.utils.pdfinternals import resolve_all

from ruletrace.diagnostic import RuletraceError
from ruletrace.filing.formats.pdf_page import Box, Glyph, Page
from ruletrace.filing.formats.preconditions import MEGABYTE, SIZE_LIMIT, SMALLER, contents, expands_too_far, refusal

# A page of text takes about a fortieth of this.
_PAGE_LIMIT = 2 * MEGABYTE
_WHITE = ((1,), (1, 1, 1), (0, 0, 0, 0))

# Without a handler, their remarks on fonts and colours would reach the user's terminal.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


class _Damaged(Exception):
    pass


def pages_of(path: Path) -> Iterator[Page]:
    data = contents(path)
    parser = _Parser(data)
    try:
        # pdfminer would read what is left of a file that was cut short, and say nothing.
        if b"%%EOF" not in data.rstrip(b"\0")[-2048:]:
            raise _Damaged
        document = PDFDocument(parser)
        # pdfplumber takes no parser. It reads the index and this much with its own, and all else with ours.
        resolve_all(document.info)
        with pdfplumber.open(BytesIO(data), raise_unicode_errors=False) as pdf:
            pdf.doc = document
            if len(pdf.pages) < resolve1(resolve1(document.catalog["Pages"]).get("Count", 0)):
                raise _Damaged
            for page in pdf.pages:
                if sum(len(resolve1(stream).get_data()) for stream in page.page_obj.contents) > _PAGE_LIMIT:
                    message = f"page {page.page_number} expands to more than {_PAGE_LIMIT // MEGABYTE} MB"
                    raise refusal(path, message, SMALLER)
                yield _page(page)
                page.close()
    except RuletraceError:
        raise
    except PDFEncryptionError:
        raise refusal(path, "the PDF is encrypted", "save a copy that needs no password") from None
    except Exception:  # A damaged file makes pdfminer fail in any way at all.
        if parser.room < 0:
            raise expands_too_far(path) from None
        raise refusal(path, "the PDF is damaged or cut short", "get it again, or open it and save a copy") from None


def _page(page: Any) -> Page:
    level = [char for char in page.chars if char["upright"] and abs(char["matrix"][1]) < 0.05 * char["matrix"][0]]
    notes = [(getattr(note["data"].get("Subtype"), "name", ""), _box(note)) for note in page.annots]
    return Page(
        page.page_number,
        Box(page.bbox[0], page.bbox[2], page.bbox[1], page.bbox[3]),
        glyphs=[_glyph(char) for char in level if char["size"] > 0],
        turned=len(page.chars) - len(level),
        strokes=[stroke for shape in (*page.lines, *page.rects, *page.curves) for stroke in _strokes(shape)],
        images=[_box(image) for image in page.images],
        links=[box for kind, box in notes if kind == "Link"],
        has_markup=any(kind in ("Underline", "StrikeOut", "Caret", "FreeText") for kind, _ in notes),
    )


def _box(item: dict[str, Any]) -> Box:
    return Box(item["x0"], item["x1"], item["top"], item["bottom"])


def _glyph(char: dict[str, Any]) -> Glyph:
    # The box of a character depends on its font's descent, which is often wrong. The matrix has the baseline itself.
    # Only the box shows a text rise, though.
    baseline = char["bottom"] + min(char["y0"] - char["matrix"][5], 0)
    text = "\ufffd" if char["text"].startswith("(cid:") or char["text"] == "\0" else char["text"]
    return Glyph(text, char["x0"], char["x1"], baseline, char["size"], char.get("tag") == "Artifact")


def _strokes(shape: dict[str, Any]) -> list[Box]:
    """A thin shape is one stroke. An outline is a stroke for each of its sides, and shading is none."""
    outlined = shape["stroke"] and not _is_white(shape["stroking_color"])
    box = _box(shape)
    if min(box.width, box.height) <= 2.5:
        return [box] if outlined or (shape["fill"] and not _is_white(shape["non_stroking_color"])) else []
    points = shape["pts"] if outlined else []
    ends = zip(points, [*points[1:], *points[:1]], strict=True)
    sides = [Box(min(a[0], b[0]), max(a[0], b[0]), min(a[1], b[1]), max(a[1], b[1])) for a, b in ends]
    return [side for side in sides if min(side.width, side.height) < 0.5]


def _is_white(colour: Any) -> bool:
    return (tuple(colour) if isinstance(colour, list | tuple) else (colour,)) in _WHITE


class _Parser(PDFParser):
    """`room` is how many bytes the file's streams may still expand to."""

    def __init__(self, data: bytes) -> None:
        super().__init__(BytesIO(data))
        self.room = SIZE_LIMIT

    def do_keyword(self, pos: int, token: PSKeyword) -> None:
        super().do_keyword(pos, token)
        if token is self.KEYWORD_STREAM and self.curstack and isinstance(stream := self.curstack[-1][1], PDFStream):
            self.curstack[-1] = (self.curstack[-1][0], _Stream(stream, self))


class _Stream(PDFStream):
    """Tries its filters within the room that is left, before pdfminer applies them with no limit."""

    def __init__(self, stream: PDFStream, parser: _Parser) -> None:
        super().__init__(stream.attrs, stream.rawdata or b"", stream.decipher)
        self._parser = parser

    def decode(self) -> None:
        data = self.rawdata or b""
        if self.decipher and self.objid is not None and self.genno is not None:
            data = self.decipher(self.objid, self.genno, data, self.attrs)
        for name, _ in self.get_filters():
            data = _expanded(name, data, max(0, self._parser.room) + 1)
            self._parser.room -= len(data)
            if self._parser.room < 0:
                raise _Damaged
        super().decode()


def _expanded(name: object, data: bytes, limit: int) -> bytes:
    """Stops soon after `limit` bytes."""
    if name in pdftypes.LITERALS_FLATE_DECODE:
        inflater = zlib.decompressobj()
        result = inflater.decompress(data, limit)
        if data.strip() and len(result) < limit and not inflater.eof:
            raise _Damaged
        return result
    if name in pdftypes.LITERALS_LZW_DECODE:
        gathered = bytearray()
        for piece in LZWDecoder(BytesIO(data)).run():
            gathered += piece
            if len(gathered) >= limit:
                break
        return bytes(gathered)
    if name in pdftypes.LITERALS_ASCII85_DECODE:
        return ascii85decode(data)
    if name in pdftypes.LITERALS_ASCIIHEX_DECODE:
        return asciihexdecode(data)
    # Two bytes stand for at most 128.
    if name in pdftypes.LITERALS_RUNLENGTH_DECODE and len(data) * 64 < limit:
        return rldecode(data)
    # The other filters are for pictures, which are never expanded.
    raise _Damaged
