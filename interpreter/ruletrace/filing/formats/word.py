"""Reads the body of a Word (.docx) file. A line's number is that of its paragraph, counting empty ones too."""

import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.filing.formats.dropped import Dropped
from ruletrace.filing.formats.preconditions import SIZE_LIMIT, contents, expands_too_far, refusal, require
from ruletrace.filing.formats.spans import (
    LINK_DOUBT,
    LINK_HELP,
    NOTE_DOUBT,
    NOTE_MARK,
    Look,
    Piece,
    has_doubtful_link,
    mark_of_all,
    spans_of,
)
from ruletrace.filing.formats.word_numbering import Numbering
from ruletrace.filing.formats.word_styles import Styles, W, Xml, child, is_on, value
from ruletrace.filing.marked import Line, Mark, MarkedText

Changes = frozenset[Mark]

_TRACKED: dict[str, Mark] = {"ins": "added", "moveTo": "added", "del": "deleted", "moveFrom": "deleted"}
_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_LEFT_OUT = {"altChunk": "embedded documents", "object": "embedded objects"}
# The parts beside the body that hold words, by the end of their relationship's type.
_ASIDES = {"header": "headers", "footer": "footers"} | {kind: kind for kind in ("footnotes", "endnotes", "comments")}
_REFERENCES = [f"{W}{note}Reference" for note in ("footnote", "endnote", "comment")]
# Signs of the Symbol font that a rule may turn on. Word stores them by their place in the font.
_SYMBOLS = {"2A": "*", "2D": "-", "3C": "<", "3D": "=", "3E": ">", "A3": "\u2264", "B1": "\u00b1", "B3": "\u2265"}
_SYMBOLS |= {"B4": "\u00d7", "B8": "\u00f7", "B9": "\u2260"}
_CODE_STYLES = ("source code", "code")
_LINK_STYLES = ("hyperlink", "followedhyperlink", "internet link")


@dataclass(slots=True)
class _Paragraph:
    """`changes` are those tracked on its closing mark. It `joins` the line above where it opens a row's later cell."""

    number: int
    properties: Xml
    changes: Changes
    joins: bool = False
    pieces: list[Piece] = field(default_factory=list)
    # The tracked changes of each run that has words.
    runs: set[Changes] = field(default_factory=set)


def read(path: Path) -> MarkedText:
    require(path, "docx", "python-docx", "word")
    body, style_part, numbering_part, asides = _parts(path)
    reader = _Reader(str(path), Styles(style_part))
    reader.blocks(body, frozenset())
    for kind, part in asides:
        for element in part:
            # A header or footer belongs to no paragraph, so it takes the first.
            reader.drop(kind, reader.anchors.get((f"{element.tag}Reference", element.get(W + "id")), 1), element)
    before, after = (reader.markers(numbering_part, absent) for absent in ("added", "deleted"))
    blocks: list[tuple[int, list[Piece]]] = []
    for paragraph in reader.paragraphs:
        old, new = before.get(paragraph.number, ""), after.get(paragraph.number, "")
        marker = [Piece(old, "deleted"), Piece(new, "added")]
        if old == new:
            marker = [Piece(new, "plain" if any(paragraph.runs) else mark_of_all(paragraph.pieces))]
        if has_doubtful_link(paragraph.pieces):
            reader.warn(paragraph.number, LINK_DOUBT, LINK_HELP)
        if not (paragraph.joins and blocks):
            blocks.append((paragraph.number, []))
        blocks[-1][1].extend([Piece(" "), *marker, Piece(" "), *paragraph.pieces])
    samples = {p.number for p in reader.paragraphs if reader.styles.name(value(p.properties, "pStyle")) in _CODE_STYLES}
    lines = [line for number, pieces in blocks for line in _lines(number, pieces, number in samples)]
    return MarkedText(tuple(lines), (*reader.warnings.values(), *reader.dropped.warnings()))


def _parts(path: Path) -> tuple[Xml, Xml, Xml, list[tuple[str, Xml]]]:
    import docx
    from docx.opc.constants import RELATIONSHIP_TYPE
    from docx.oxml import parse_xml

    try:
        document = docx.Document(_unpacked(path))
        parts = {link.reltype: link.target_part for link in document.part.rels.values() if not link.is_external}
        numbering = getattr(parts.get(RELATIONSHIP_TYPE.NUMBERING), "element", None)
        kinds = ((_ASIDES.get(link.reltype.rpartition("/")[2]), link) for link in document.part.rels.values())
        asides = [(kind, parse_xml(link.target_part.blob)) for kind, link in kinds if kind and not link.is_external]
        return document.element.body[:], document.styles.element, numbering, asides
    except RuletraceError:
        raise
    except Exception:  # zipfile, lxml and python-docx each fail in many ways of their own.
        raise refusal(path, "this is not a Word file, or it is damaged", "open it, and save it as .docx") from None


def _unpacked(path: Path) -> BytesIO:
    """A copy with nothing compressed, since python-docx would expand every part without limit."""
    copy, room = BytesIO(), SIZE_LIMIT
    with zipfile.ZipFile(BytesIO(contents(path))) as packed, zipfile.ZipFile(copy, "w") as plain:
        for entry in {entry.filename: entry for entry in packed.infolist()}.values():
            # Word uses no other method, and zipfile cannot expand the others a piece at a time.
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            with packed.open(entry) as part:
                data = part.read(room + 1)
            if (room := room - len(data)) < 0:
                raise expands_too_far(path)
            plain.writestr(entry.filename, data)
    return copy


def _lines(number: int, pieces: list[Piece], is_sample: bool) -> Iterator[Line]:
    rows: list[list[Piece]] = [[]]
    for text, look in pieces:
        first, *others = text.split("\n")
        rows[-1].append(Piece(first, look))
        rows += [[Piece(other, look)] for other in others]
    yield from (Line(number, spans_of(row), is_sample=is_sample) for row in [*rows, []])


def _name(element: Xml) -> str:
    return str(element.tag).rpartition("}")[2]


def _words(element: Xml) -> str:
    """A paragraph to a line. A `Fallback` repeats a text box for older programs."""
    name = _name(element)
    if name in ("t", "delText"):
        return str(element.text or "")
    inner = "" if name == "Fallback" else "".join(map(_words, element))
    return f"\n{inner}\n" if name == "p" else _CHARACTERS.get(name, inner)


def _changes(properties: Xml) -> Changes:
    return frozenset(mark for name, mark in _TRACKED.items() if child(properties, name) is not None)


class _Reader:
    def __init__(self, file: str, styles: Styles) -> None:
        self.file, self.styles = file, styles
        self.paragraphs: list[_Paragraph] = []
        self.warnings: dict[str, Diagnostic] = {}
        self.dropped = Dropped(file)
        # The paragraph that each note or comment hangs on.
        self.anchors: dict[tuple[str, str], int] = {}

    def blocks(self, parent: Xml, changes: Changes, row_start: int = 0) -> None:
        for element in parent:
            name, count = _name(element), len(self.paragraphs)
            if name == "p":
                properties = child(element, "pPr")
                self.paragraphs.append(_Paragraph(count + 1, properties, changes | _changes(child(properties, "rPr"))))
                self.anchors |= {(mark.tag, mark.get(W + "id")): count + 1 for mark in element.iter(*_REFERENCES)}
                # A table of contents would give every heading twice.
                if self.styles.name(value(properties, "pStyle")).startswith("toc "):
                    self.drop("a table of contents", count + 1, element)
                else:
                    self._runs(element, changes, False)
            elif name == "tr":
                self.blocks(element, changes | _changes(child(element, "trPr")), count)
            elif name in _LEFT_OUT:
                self.warn(count + 1, f"{_LEFT_OUT[name]} are left out, here and from here on")
            else:
                self.blocks(element, changes | {_TRACKED[name]} if name in _TRACKED else changes, row_start)
                if name == "tc" and row_start < count < len(self.paragraphs):
                    self.paragraphs[count].joins = True

    def markers(self, definitions: Xml, absent: Mark) -> dict[int, str]:
        """The automatic numbers, by paragraph, in the version that lacks the tracked changes of one kind.

        Where a paragraph's closing mark is absent, it runs on into the next, and the two have one number.
        """
        numbering, markers, opener = Numbering(definitions, self.styles), {}, 0
        for paragraph in self.paragraphs:
            if not opener and any(absent not in changes for changes in paragraph.runs):
                opener = paragraph.number
            if absent not in paragraph.changes or (opener and paragraph is self.paragraphs[-1]):
                earlier = child(paragraph.properties, "pPrChange", "pPr") if absent == "added" else None
                marker = numbering.next_marker(paragraph.properties if earlier is None else earlier)
                # Word counts a paragraph that has lost every word, but it is no paragraph of the rule.
                if opener or not paragraph.runs:
                    markers[opener or paragraph.number] = marker
                opener = 0
            for style in sorted(numbering.unknown):
                self.warn(paragraph.number, f"numbers in the format {quoted(style)} are read as 1, 2, 3")
        return markers

    def warn(self, number: int, message: str, help: str | None = None) -> None:
        self.warnings.setdefault(message, Diagnostic(message, Place(self.file, number), help=help))

    def drop(self, kind: str, number: int, element: Xml) -> None:
        for text in _words(element).split("\n"):
            self.dropped.add(kind, number, text)

    def _runs(self, parent: Xml, changes: Changes, in_link: bool) -> None:
        for element in parent:
            name = _name(element)
            if name == "r":
                self._run(element, changes | _changes(child(element, "rPr")), in_link)
            elif name in _TRACKED:
                self._runs(element, changes | {_TRACKED[name]}, in_link)
            elif name not in ("pPr", "Fallback"):
                if name == "oMath":
                    self.warn(len(self.paragraphs), "equations are read as their characters, without their layout")
                self._runs(element, changes, in_link or name == "hyperlink")

    def _run(self, run: Xml, changes: Changes, in_link: bool) -> None:
        paragraph, style = self.paragraphs[-1], value(run, "rPr", "rStyle")
        layers = [child(run, "rPr"), *self.styles.layers(style, "rPr")]
        layers += self.styles.layers(value(paragraph.properties, "pStyle"), "rPr")
        if is_on(layers, "vanish"):
            self.dropped.add("hidden text", paragraph.number, _words(run), (paragraph.number, len(paragraph.pieces)))
            return
        text = "".join(map(self._text, run))
        raised = next(filter(None, (value(layer, "vertAlign") for layer in layers)), None) == "superscript"
        raised |= next(filter(None, (value(layer, "position") for layer in layers)), "0")[0] not in "-0"
        if raised and NOTE_MARK.fullmatch(text):
            self.warn(paragraph.number, NOTE_DOUBT)
            return
        if text.strip():
            paragraph.runs.add(changes)
        look: Look = "plain"
        if "deleted" in changes or is_on(layers, "strike") or is_on(layers, "dstrike"):
            look = "deleted"
        elif changes:
            look = "added"
        elif is_on(layers, "u"):
            look = "link" if in_link or self.styles.name(style) in _LINK_STYLES else "added"
        # What one author inserted and another deleted is in neither version.
        if len(changes) < 2:
            paragraph.pieces.append(Piece(text, look))

    def _text(self, element: Xml) -> str:
        name, number = _name(element), len(self.paragraphs)
        if name in ("t", "delText"):
            return str(element.text or "").replace("\n", " ")
        if name == "sym":
            if element.get(W + "font") == "Symbol" and (sign := _SYMBOLS.get(element.get(W + "char", "")[-2:].upper())):
                return sign
            self.warn(number, "a symbol that has no known meaning is read as `\ufffd`, here and from here on")
            return "\ufffd"
        if element.find(f".//{W}txbxContent") is not None:
            self.drop("text boxes", number, element)
        for inner in map(_name, element.iter()):
            if inner in _LEFT_OUT:
                self.warn(number, f"{_LEFT_OUT[inner]} are left out, here and from here on")
        return _CHARACTERS.get(name, "")
