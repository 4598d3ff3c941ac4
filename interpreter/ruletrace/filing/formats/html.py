"""Reads HTML as a browser would show it. A block is one line, numbered by the source line where its words start."""

import codecs
import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.filing.formats.counters import is_known, whole_number, written
from ruletrace.filing.formats.dropped import Dropped
from ruletrace.filing.formats.html_styles import Names, Stylesheet
from ruletrace.filing.formats.preconditions import SMALLER, check_characters, check_lines, contents, refusal
from ruletrace.filing.formats.spans import NOTE_DOUBT, NOTE_MARK, Piece, mark_of_all, spans_of
from ruletrace.filing.marked import Line, Mark, MarkedText
from ruletrace.filing.markers import leading
from ruletrace.textfile import read_text

_MARKS: dict[str, Mark] = {"u": "added", "ins": "added", "del": "deleted", "s": "deleted", "strike": "deleted"}
_LISTS = {"ol", "ul", "menu"}
_CELLS = {"td", "th"}
_BLOCKS = {
    *("address", "article", "aside", "blockquote", "body", "caption", "center", "dd", "details", "div", "dl", "dt"),
    *("fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3", "h4", "h5", "h6", "header", "hr", "li"),
    *("main", "nav", "p", "pre", "section", "summary", "table", "tr", *_LISTS),
}
# What each is called in a warning. Code is no part of the page's words, and needs none.
_IGNORED = {
    "nav": "navigation",
    "footer": "footers",
    "noscript": "hidden text",
    "template": "hidden text",
    **dict.fromkeys(["button", "iframe", "select", "svg"], "controls and pictures"),
    **dict.fromkeys(["script", "style", "title"], "code"),
}
# These may start or end in the middle of a word.
_IN_WORDS = {"b", "em", "font", "i", "span", "strong", *_MARKS}
# Tags, and Word's `[if ...]` and `[endif]`, are not words of a comment.
_COMMENTED_CODE = re.compile(r"^\s*\[(?:if\b.*|\w+\]$)|</?\w[^<>]*>", re.S)
_VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}
# End tags that may be left out: a start tag closes the first set, unless one of the second is nearer.
_IMPLIED = {
    "li": ({"li"}, _LISTS),
    "tr": ({"tr"}, {"table"}),
    **dict.fromkeys(["dd", "dt"], ({"dd", "dt"}, {"dl"})),
    **dict.fromkeys(_CELLS, (_CELLS, {"table"})),
}
# A browser carries these on into the next paragraph when they are left open.
_CARRIED = {"u", "s", "strike"}
_DEPTH_LIMIT = 1000
_MOST_TAGS = 500_000
_DECLARED = re.compile(rb"<(?:meta\s[^<>]*?charset|\?xml\s[^<>]*?encoding)\s*=\s*[\"']?\s*([\w.:-]+)", re.I)
# Browsers read Latin-1 as Windows-1252, and pages count on it for their quotation marks.
_WESTERN = {"ascii", "iso8859-1"}
_STYLE = re.compile(r"<style\b[^<>]*>(.*?)(?:</style|\Z)", re.I | re.S)
_CONTENT = re.compile(r"\"([^\"]*)\"|'([^']*)'|counter\(\s*[\w-]+\s*(?:,\s*([\w-]+)\s*)?\)")


def read(path: Path) -> MarkedText:
    warnings: list[Diagnostic] = []
    source = _decoded(path, warnings).replace("\r\n", "\n").replace("\r", "\n")
    if source.count("<") > _MOST_TAGS:
        raise refusal(path, f"the file has more than {_MOST_TAGS:,} tags", SMALLER)
    reader = _Reader(path, Stylesheet("\n".join(_STYLE.findall(source))))
    # Word writes `<![if ...]>`, which is a comment to a browser and can be a fault to Python's parser.
    reader.feed(source.replace("<![", "<! ["))
    reader.finish()
    return MarkedText(tuple(reader.lines), (*warnings, *reader.warnings.values(), *reader.dropped.warnings()))


def _decoded(path: Path, warnings: list[Diagnostic]) -> str:
    data = contents(path)
    if b"\0" in data:
        return read_text(path, str(path))
    # A page that is saved again as UTF-8 keeps its old declaration, and other encodings are seldom valid UTF-8.
    if not data.isascii() and (text := data.decode("utf-8", "ignore")).encode() == data:
        return text.lstrip("\ufeff")
    if found := _DECLARED.search(data[:8192]):
        name = found[1].decode()
        try:
            codec = codecs.lookup(name).name
            if codec not in _WESTERN and not codec.startswith(("utf-16", "utf-32")):
                return data.decode(codec)
        except (LookupError, ValueError):
            if not data.isascii():
                message = f"the file cannot be read as {quoted(name)}, which it declares, and is read as Windows-1252"
                place = Place(str(path), data.count(b"\n", 0, found.start()) + 1)
                warnings.append(Diagnostic(message, place, help="save it in UTF-8"))
    return data.decode("cp1252", "replace")


@dataclass(slots=True)
class _Element:
    """`count` and `numbering` are a list's: the number of its next item, and the style that it states.

    `hidden` names the kind of text that is left out, and is empty where the words are read.
    """

    tag: str
    line: int = 0
    mark: Mark = "plain"
    hidden: str = ""
    keeps_lines: bool = False
    is_block: bool = False
    is_raised: bool = False
    is_sample: bool = False
    count: int = 1
    numbering: str | None = None


@dataclass(slots=True)
class _Pending:
    """The line under way. `assumed` is true of a marker whose style the page does not state."""

    pieces: list[Piece] = field(default_factory=list)
    number: int = 0
    markers: list[str] = field(default_factory=list)
    assumed: bool = False
    is_sample: bool = False


class _Reader(HTMLParser):
    def __init__(self, path: Path, styles: Stylesheet) -> None:
        super().__init__()
        self.path, self.styles = path, styles
        self.lines: list[Line] = []
        self.warnings: dict[str, Diagnostic] = {}
        self.open = [_Element("")]
        self.names: list[Names] = [frozenset()]
        self.pending = _Pending()
        self.characters = 0
        self.dropped, self.breaks = Dropped(str(path)), 0
        # A row reads across, so the edge between two cells outweighs the ends of the blocks inside them.
        self.gap_is_due = self.between_cells = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.breaks += tag not in _IN_WORDS
        if tag in _IMPLIED:
            self._close(*_IMPLIED[tag])
        if tag in _BLOCKS:
            self._close({"p"}, _CELLS)
        given = {name: value or "" for name, value in attrs}
        names = frozenset([tag, f"#{given.get('id')}", *(f".{name}" for name in given.get("class", "").split())])
        style = self.styles.values(names, self.names, given.get("style", ""))
        element = self._element(tag, given, style)
        if not element.hidden:
            self._start(element, given, style)
        if tag not in _VOID:
            self.open.append(element)
            self.names.append(names)
        if len(self.open) > _DEPTH_LIMIT:
            message = f"elements are nested more than {_DEPTH_LIMIT} deep"
            raise RuletraceError(Diagnostic(message, Place(str(self.path), element.line), help="close the open tags"))

    def handle_endtag(self, tag: str) -> None:
        self.breaks += tag not in _IN_WORDS
        if tag not in ("body", "html"):
            self._close({tag}, set() if tag == "table" else {"table"})

    def handle_comment(self, data: str) -> None:
        if self.open[-1].tag != "head":
            self.dropped.add("comments", self.getpos()[0], _COMMENTED_CODE.sub(" ", data))

    def handle_data(self, data: str) -> None:
        inner, first = self.open[-1], self.getpos()[0]
        if inner.hidden:
            if inner.hidden != "code":
                line = first + data.count("\n", 0, len(data) - len(data.lstrip()))
                self.dropped.add(inner.hidden, line, data, (self.breaks, self.characters))
            return
        if inner.is_raised and NOTE_MARK.fullmatch(data):
            self._warn(first, NOTE_DOUBT)
            return
        self.characters += len(data)
        check_characters(self.path, self.characters)
        marks = {element.mark for element in self.open}
        mark: Mark = "deleted" if "deleted" in marks else "added" if "added" in marks else "plain"
        for index, text in enumerate(data.split("\n")):
            if index and inner.keeps_lines:
                self._end_line()
            if text.strip():
                if self.gap_is_due and not self.between_cells:
                    self._end_block()
                self.gap_is_due = self.between_cells = False
                self.pending.number = self.pending.number or first + index
                self.pending.is_sample = inner.is_sample
            self.pending.pieces.append(Piece(" " + text if index else text, mark))

    def finish(self) -> None:
        if self.rawdata.startswith("<!--"):
            self._warn(self.getpos()[0], "this comment is never closed")
        self.close()
        self._end_block()
        for element in self.open:
            if element.hidden:
                self._warn(element.line, f"{quoted(element.tag)} is never closed, so the rest of the file is left out")
                break
            if element.mark != "plain" and not element.is_block:
                message = f"this markup is never closed, so the rest of the file reads as {element.mark}"
                self._warn(element.line, message)

    def _element(self, tag: str, given: dict[str, str], style: dict[str, str]) -> _Element:
        outer, display = self.open[-1], style.get("display")
        mark = _MARKS.get(tag, "plain")
        if (lines := style.get("lines")) is not None:
            is_link = tag == "a" and "href" in given
            underlined = "underline" in lines and not is_link
            mark = "deleted" if "line-through" in lines else "added" if underlined else "plain"
        hidden = _IGNORED.get("nav" if given.get("role") == "navigation" else tag, "")
        if "hidden" in given or display == "none" or style.get("visibility") == "hidden":
            hidden = hidden or "hidden text"
        # This is how LibreOffice saves a page's margins.
        if tag == "div" and given.get("title") in ("header", "footer"):
            hidden = f"{given['title']}s"
        # The outermost element names the kind, but a script in a menu is still a script.
        hidden = hidden if hidden == "code" else outer.hidden or hidden
        keeps_lines = tag == "pre" or style.get("white-space", "").startswith("pre")
        is_block = display == "block" or (tag in _BLOCKS and display != "inline")
        element = _Element(tag, self.getpos()[0], mark, hidden, outer.keeps_lines or keeps_lines, is_block)
        element.is_raised = outer.is_raised or tag == "sup" or style.get("vertical-align") == "super"
        # What a code fence becomes. A bare `pre` often holds a whole rule.
        element.is_sample = outer.is_sample or (tag == "code" and outer.keeps_lines)
        return element

    def _start(self, element: _Element, given: dict[str, str], style: dict[str, str]) -> None:
        self._edge(element)
        stated = next(filter(is_known, [*style.get("list", "").split(), given.get("type", "")]), None)
        if element.tag == "br":
            self._end_line()
        elif element.tag in _CELLS:
            self.between_cells = bool(self.pending.number)
            self.pending.pieces.append(Piece(" "))
        elif element.tag in _LISTS:
            element.count, element.numbering = whole_number(given.get("start"), 1), stated
        elif element.tag == "li" and (owner := next((e for e in reversed(self.open) if e.tag in _LISTS), None)):
            count = whole_number(given.get("value"), owner.count)
            owner.count = count + 1
            stated, content = stated or owner.numbering, style.get("content", "")
            if "counter(" in content:
                parts = _CONTENT.finditer(content)
                marker = "".join(written(count, p[3] or "1") if p[0][0] == "c" else p[1] or p[2] or "" for p in parts)
            else:
                numeral = written(count, stated or ("decimal" if owner.tag == "ol" else "none"))
                marker = numeral and f"{numeral}."
            if self.pending.number:
                self._end_block()
            if marker:
                self.pending.markers.append(re.sub(r"\\[0-9a-f]+ ?", " ", marker))
                self.pending.assumed = not (stated or content)

    def _close(self, tags: set[str], unless: set[str]) -> None:
        index = len(self.open) - 1
        while index and self.open[index].tag not in tags and self.open[index].tag not in unless:
            index -= 1
        if self.open[index].tag not in tags:
            return
        closed, *inside = self.open[index:]
        # The end of an inline element ends no block, and nothing is carried out of a table's cell.
        is_inline = not closed.is_block and closed.tag not in _CELLS
        carries = closed.tag not in (*_CELLS, "tr", "table") and not closed.hidden
        stays = [carries and (e.tag in _CARRIED or (is_inline and e.is_block)) for e in inside]
        for element, kept in [(closed, False), *zip(inside, stays, strict=True)]:
            if not kept and not element.hidden:
                self._edge(element)
                if element.tag == "li" and self.pending.markers and not self.pending.number:
                    self.pending.number = element.line
        self.open[index:] = [element for element, kept in zip(inside, stays, strict=True) if kept]
        self.names[index:] = [names for names, kept in zip(self.names[index + 1 :], stays, strict=True) if kept]

    def _edge(self, element: _Element) -> None:
        self.gap_is_due |= element.is_block
        if element.tag in ("tr", "table"):
            self._end_block()

    def _end_line(self) -> None:
        """A second break in a row leaves a gap."""
        pending = self.pending
        if not pending.number:
            self.gap_is_due = True
            return
        # Each line may have a gap after it.
        check_lines(self.path, (len(self.lines) + 1) // 2)
        markers = pending.markers
        if markers and pending.assumed and leading("".join(piece.text for piece in pending.pieces)):
            self._warn(pending.number, "list items that have a marker of their own are read without the list's number")
            markers = markers[:-1]
        mark = mark_of_all(pending.pieces)
        spans = spans_of([*(Piece(f"{m} ", mark) for m in markers), *pending.pieces])
        self.lines.append(Line(pending.number, spans, is_sample=pending.is_sample))
        self.pending = _Pending()

    def _end_block(self) -> None:
        self._end_line()
        if self.lines and self.lines[-1].spans:
            self.lines.append(Line(self.lines[-1].number))

    def _warn(self, line: int, message: str) -> None:
        self.warnings.setdefault(message, Diagnostic(message, Place(str(self.path), line)))
