"""One reader for each format that a filing comes in. The content decides which, because names are often wrong."""

import re
from importlib import import_module
from pathlib import Path

from ruletrace.filing.formats.preconditions import check_characters, check_lines, refusal
from ruletrace.filing.marked import MarkedText

_HEAD = 4096
# Markdown may hold `<u>` and `<del>` too, so only a tag that lays out a page makes a file HTML.
_HTML = re.compile(rb"\s*(?=<).*?<(?:!doctype\s+html|html|head|body|p|div|h[1-6]|table|[ou]l|pre)[\s>]", re.I | re.S)
_OLD_WORD = (b"\xd0\xcf\x11\xe0", b"{\\rtf")


def read_marked(path: Path) -> MarkedText:
    # Imported late: the Word and PDF readers need libraries that are extras.
    marked: MarkedText = import_module(f"{__name__}.{_format_of(path)}").read(path)
    check_characters(path, sum(len(line.text) for line in marked.lines))
    check_lines(path, sum(bool(line.spans) for line in marked.lines))
    return marked


def _format_of(path: Path) -> str:
    head = _head(path)
    if b"%PDF-" in head[:1024]:
        return "pdf"
    if head.startswith(b"PK\x03\x04"):
        return "word"
    if head.startswith(_OLD_WORD):
        message = "this is an RTF file, or an old or encrypted Word file"
        raise refusal(path, message, "save it as .docx, with no password")
    # Without its zero bytes and byte-order mark, UTF-16 markup reads as ASCII.
    return "html" if _HTML.match(head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")) else "text"


def _head(path: Path) -> bytes:
    """Empty where the file cannot be read: the text reader then says why."""
    try:
        if not path.is_file():
            return b""
        with path.open("rb") as file:
            return file.read(_HEAD)
    except OSError:
        return b""
