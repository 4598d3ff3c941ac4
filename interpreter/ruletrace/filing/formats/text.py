"""Reads plain text and Markdown, as typed or as converted from a PDF."""

import html
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.filing.formats.dropped import Dropped
from ruletrace.filing.formats.spans import NOTE_DOUBT, NOTE_MARK
from ruletrace.filing.marked import Line, Mark, MarkedText, Span
from ruletrace.filing.markers import MARKER
from ruletrace.filing.plain_words import without_emphasis
from ruletrace.textfile import read_exactly, read_text

# An escaped character waits in a private-use block until the markup around it is gone.
_PARKED = 0xF0000
_UNPARK = {_PARKED + code: code for code in range(128)}
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])")
_IMAGE = re.compile(r"!\[[^\[\]\n]*\]\([^()\s]*\.\w{3,4}\)")
# Only a target that looks like an address makes a link: `[(C)](B)` is a renumbering.
_LINK = re.compile(r"\[([^\[\]]{0,300})\]\((?:https?:|mailto:|www\.|[#/]|\.\.?/)[^()\s]*\)")
_STYLING = re.compile(r"</?(?:b|i|em|strong|span|sup|sub|font|mark)(?: [^<>\n]*=[^<>\n]*)?>", re.I)
_BREAK = re.compile(r"<br ?/?>", re.I)
_ENTITY = re.compile(r"&#?\w{1,8};")
_TAG = re.compile(r"<(/?)(u|ins|del|s|strike)(?: [^<>\n]*=[^<>\n]*)?>|~~", re.I)
_COMMENT = re.compile(r"<!--((?:(?!<!--).)*?)-->|^\[(?://|comment)\]: *(?:#|<>)([^\n]*)", re.S | re.M)
_NOTE_MARK = re.compile(rf"<sup>{NOTE_MARK.pattern}</sup>|\[\^\w{{1,20}}\](?!:)", re.I)
_FENCE = re.compile(r"(?:```+|~~~+) *[\w-]*")
_RULED = re.compile(rf"{_FENCE.pattern}|[-=_]{{3,}}|\|[-:| ]+\|")
_HEADING = re.compile(r"#{1,6}\s+")
_BULLET = re.compile(r"[-+*\u2022\u25e6\u25aa]\s+(?![\s*])")
_NUMBERED = re.compile(rf"(?:<\w+>|~~|\[)*(?:{MARKER}|\(\w*[\[\]<~])")
_BREAKS_OFF = re.compile(r"[.:;](?: and| or)?(?:</\w+>|~~|[\]\"\u201d)])*$")


def read(path: Path) -> MarkedText:
    text = unicodedata.normalize("NFC", read_text(path, str(path)))
    warnings = _guessed_encoding(path, text)
    dropped, number, start = Dropped(str(path)), 1, 0
    for comment in _COMMENT.finditer(text):
        number, start = number + text.count("\n", start, comment.start()), comment.start()
        dropped.add("comments", number, comment[1] or comment[2] or "")
    warnings += dropped.warnings()
    text = _COMMENT.sub(lambda found: "\n" * found[0].count("\n"), text)
    if mark := _NOTE_MARK.search(text):
        warnings.append(Diagnostic(NOTE_DOUBT, Place(str(path), text.count("\n", 0, mark.start()) + 1)))
    text = _NOTE_MARK.sub("", text)
    samples = _fenced(text.split("\n"))
    text = _ESCAPE.sub(lambda found: chr(_PARKED + ord(found[1])), text)
    text = _LINK.sub(r"\1", _IMAGE.sub("", text))
    text = without_emphasis(_BREAK.sub(" ", _STYLING.sub("", text)))
    opened: dict[Mark, int] = {}
    lines = [Line(n, tuple(_spans(line, n, opened)), is_sample=n in samples) for n, line in _without_layout(text)]
    warnings += [
        Diagnostic(f"this markup is never closed, so the rest of the file reads as {mark}", Place(str(path), number))
        for mark, number in opened.items()
    ]
    return MarkedText(tuple(lines), tuple(warnings))


def _fenced(lines: list[str]) -> set[int]:
    """The numbers of the lines in code fences."""
    fences = [number for number, line in enumerate(lines, 1) if _FENCE.fullmatch(line.strip())]
    return {number for start, end in zip(fences[::2], fences[1::2], strict=False) for number in range(start, end)}


def _guessed_encoding(path: Path, text: str) -> list[Diagnostic]:
    encoding, first = read_exactly(path, str(path))[1], re.search(r"[^\0-\x7f]", text)
    if encoding.startswith("UTF") or first is None:
        return []
    message = f"the file is not UTF-8, so it is read as {encoding}, which gives {quoted(first[0])} here"
    place = Place(str(path), text.count("\n", 0, first.start()) + 1)
    return [Diagnostic(message, place, help="if that is wrong, save the file as UTF-8")]


def _without_layout(text: str) -> Iterator[tuple[int, str]]:
    """Each line less its heading or bullet sign, which becomes a gap."""
    above, in_quote = "", False
    for number, raw in enumerate(text.split("\n"), 1):
        line = raw.strip()
        in_quote = line.startswith(">") and (in_quote or not above)
        line = line.lstrip("> ") if in_quote else line
        if _RULED.fullmatch(line):
            line = ""
        elif heading := _HEADING.match(line):
            yield from [(number, ""), (number, line[heading.end() :].rstrip("# "))]
            line = ""
        elif bullet := _BULLET.match(line):
            rest = line[bullet.end() :]
            # In the middle of a sentence, it is a dash or a sign that wrapping has put first.
            if not above or _NUMBERED.match(rest) or _BREAKS_OFF.search(above[-40:]):
                yield number, ""
                line = rest
        yield number, line
        above = line


def _spans(line: str, number: int, opened: dict[Mark, int]) -> Iterator[Span]:
    """`opened` carries the markup that is still open from line to line."""
    start = 0
    for tag in (*_TAG.finditer(line), None):
        if text := line[start : tag.start() if tag else None]:
            text = _ENTITY.sub(lambda found: html.unescape(found[0]), text).translate(_UNPARK)
            yield Span(text, "deleted" if "deleted" in opened else "added" if opened else "plain")
        if tag:
            start = tag.end()
            mark: Mark = "added" if (tag[2] or "").lower() in ("u", "ins") else "deleted"
            if tag[1] or (tag[0] == "~~" and mark in opened):
                opened.pop(mark, None)
            else:
                opened.setdefault(mark, number)
