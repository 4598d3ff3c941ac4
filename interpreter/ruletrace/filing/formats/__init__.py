"""One reader for each format that a filing comes in. The content decides which, because names are often wrong."""

import re
from importlib import import_module
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.filing.formats.preconditions import MOST_CHARACTERS, MOST_LINES, too_many_lines, too_much_text
from ruletrace.filing.marked import MarkedText

_HEAD = 4096
# Markdown may hold `<u>` and `<del>` too, so only a tag that lays out a page makes a file HTML.
_HTML = re.compile(rb"\s*(?=<).*?<(?:!doctype\s+html|html|head|body|p|div|h[1-6]|table|[ou]l|pre)[\s>]", re.I | re.S)
_OLD_WORD = (b"\xd0\xcf\x11\xe0", b"{\\rtf")


def read_marked(path: Path) -> MarkedText:
    # Imported late: the Word and PDF readers need libraries that are extras.
    marked: MarkedText = import_module(f"{__name__}.{_format_of(path)}").read(path)
    if sum(len(line.text) for line in marked.lines) > MOST_CHARACTERS:
        raise too_much_text(path)
    if sum(bool(line.spans) for line in marked.lines) > MOST_LINES:
        raise too_many_lines(path)
    return marked


def _format_of(path: Path) -> str:
    head = _head(path)
    if b"%PDF-" in head[:1024]:
        return "pdf"
    if head.startswith(b"PK\x03\x04"):
        return "word"
    if head.startswith(_OLD_WORD):
        message = "this is an RTF file, or an old or encrypted Word file"
        raise RuletraceError(Diagnostic(message, Place(str(path)), help="save it as .docx, with no password"))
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
