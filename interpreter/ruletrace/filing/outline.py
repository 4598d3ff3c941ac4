"""Builds one version's paragraphs: which words stand under which citation."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from ruletrace.citation import parts
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.filing.blocks import CERTAIN, ENDS_SENTENCE, RANGE, UNCHANGED, Block, blocks_of
from ruletrace.filing.markers import Marker, distance, label, leading, opens_list, path_of
from ruletrace.filing.numbering import Placing, Token, place
from ruletrace.filing.plain_words import tidy
from ruletrace.filing.redline import DELETED, Redline, Side
from ruletrace.filing.sections import Section, sections_of

# Where a hint points, and the citation that it gives; None says that a marker there is only words.
Pins = Mapping[int, str | None]

_RUN_IN_TITLE = re.compile(r"\s*[A-Z][^.:;()]{0,120}(?:\.|\.?\s*\u2014)\s*(?=\(\w+\)(?:\(\w+\))*\s*[A-Z\"\u201c])")
_JOINS_LAST = re.compile(r"[;,]\s*(?:and|or)\s*$")
_MAIN_CLAUSE = re.compile(r"\s*(?:then|shall|must|may|will|is|are|in (?:each|any|which)|the|that|such|an?)\b")
_HINT = "a `read` hint can settle it"
_OPENING = 8
_MOST_MARKERS = 30_000
_UNPLACED = Placing(None)


@dataclass(slots=True, eq=False)
class Node:
    """A paragraph. Offsets are the redline's: `at` for its own words, `end` for the last of its sub-paragraphs.

    `twin` is an earlier paragraph with the same citation.
    """

    citation: str
    start: int
    marker_end: int
    parent: "Node | None" = None
    twin: "Node | None" = None
    depth: int = 0
    end: int = 0
    shown: bool = True
    pieces: list[str] = field(default_factory=list)
    at: list[int] = field(default_factory=list)

    @property
    def text(self) -> str:
        return tidy(" ".join(self.pieces))

    def add(self, text: str, at: list[int]) -> None:
        if text.strip():
            self.pieces.append(text)
            self.at += at
        node: Node | None = self
        while node:
            node.end = max(node.end, self.marker_end, at[-1] + 1 if at else 0)
            node = node.parent


@dataclass(slots=True)
class Outline:
    nodes: list[Node]
    sections: list[Section]
    doubts: list[Diagnostic]


@dataclass(slots=True)
class _Piece:
    """A marker, or none, and the words up to the next. `block.text[start:end]` is all of it."""

    block: Block
    start: int
    end: int
    words: str
    token: Token | None = None
    follows_omission: bool = False
    shown: bool = True
    placing: Placing = _UNPLACED


def outline(redline: Redline, side: Side, rule: str | None, pins: Pins, other: Outline | None = None) -> Outline:
    """`other` is the other version: words that both have mostly stand as deep in one as in the other."""
    depths = {at: node.depth for node in other.nodes for at in node.at[:_OPENING]} if other else {}
    doubts: list[Diagnostic] = []
    sections = sections_of(blocks_of(redline.rows(side), pins), rule, redline, doubts)
    nodes = []
    in_sections = [list(_pieces(section, redline, pins, depths)) for section in sections]
    if sum(bool(piece.token) for pieces in in_sections for piece in pieces) > _MOST_MARKERS:
        message = f"the file has more than {_MOST_MARKERS:,} paragraph markers"
        raise RuletraceError(Diagnostic(message, Place(redline.file), help="split it into several"))
    for section, pieces in zip(sections, in_sections, strict=True):
        numbered = [piece for piece in pieces if piece.token]
        cut_short = any(block.kind == "omission" for block in section.blocks[-1:])
        for piece, placing in zip(numbered, place([p.token for p in numbered if p.token], cut_short), strict=True):
            piece.placing = placing
        doubts += _unnumbered_commentary(section, redline)
        nodes += _Builder(section, redline, pins, doubts).build(pieces)
    seen: dict[str, Node] = {}
    for node in nodes:
        node.twin = seen.get(node.citation)
        seen[node.citation] = node
        if node.twin and not (node.parent and node.parent.twin):
            message = f"this citation is also that of line {redline.line_of(node.twin.start)}"
            doubts.append(redline.doubt(node.start, message, node.citation, "a hint can say which is old or new"))
    return Outline(nodes, sections, doubts)


def _unnumbered_commentary(section: Section, redline: Redline) -> Iterator[Diagnostic]:
    for heading, block in pairwise(section.blocks):
        if heading.kind == "commentary" and block.kind != "omission" and not re.match(r"\.\d|0\d\.", block.text):
            message = "this commentary has no number such as .01, so it is read as more of the rule above"
            yield redline.doubt(block.at[0], message, section.rule, _HINT)


def _pieces(section: Section, redline: Redline, pins: Pins, depths: Mapping[int, int]) -> Iterator[_Piece]:
    omitted, above = False, ""
    for block in section.blocks:
        text = block.text
        if block.kind in ("omission", "commentary"):
            omitted, above = omitted or block.kind == "omission", ""
            continue
        if block.cited:
            path = parts(block.cited)[1:]
            token = Token(block.marker, CERTAIN, follows_omission=True, hinted=path) if path else None
            yield _Piece(block, 0, len(text), text[len(block.cited) :], token)
            omitted, above = False, text
            continue
        if block.kind == "text" or pins.get(block.at[0], "") is None:
            unchanged = UNCHANGED.match(text) is not None
            if not unchanged:
                yield _Piece(block, 0, len(text), text, follows_omission=omitted)
            omitted, above = omitted or unchanged, text
            continue
        markers, resumes, unchanged = _markers(block, text)
        ends = [*(marker.start for marker in markers[1:]), len(text)]
        for index, (marker, end) in enumerate(zip(markers, ends, strict=True)):
            words = text[marker.end : end]
            hinted = pins.get(block.at[marker.start])
            token = Token(
                marker.written,
                block.certainty,
                follows_omission=omitted or index == resumes,
                follows_colon=above.rstrip().endswith(":"),
                ends_list=bool(_JOINS_LAST.search(above[-20:]) and re.search(r"\.\W*$", words[-20:])),
                chained=index not in (0, resumes),
                leads=not words.strip() and end < len(text),
                struck=redline.holds(DELETED, block.at[marker.start], block.at[marker.end - 1] + 1),
                hinted=(path_of(hinted, section.rule) or None) if hinted else None,
                depth=depths.get(block.at[end - len(words.lstrip())]) if words.strip() else None,
            )
            yield _Piece(block, marker.start, end, words, token, omitted, shown=not unchanged)
            omitted, above = False, words
        omitted = unchanged


def _markers(block: Block, text: str) -> tuple[list[Marker], int, bool]:
    """A block's markers, the index at which the far end of a range starts, and whether it says "no change"."""
    markers = leading(text)
    end = markers[-1].end
    far = leading(text, dash.end()) if (dash := RANGE.match(text, end)) else []
    if UNCHANGED.match(text, far[-1].end if far else end):
        return markers + far, len(markers), True
    inner = leading(text, title.end()) if (title := _RUN_IN_TITLE.match(text, end)) else []
    if inner and opens_list(inner[0].written) and all(distance(inner[0].written, m) != 1 for m in block.inline):
        markers += inner
    return markers, -1, False


class _Builder:
    def __init__(self, section: Section, redline: Redline, pins: Pins, doubts: list[Diagnostic]) -> None:
        self.rule, self.redline, self.pins, self.doubts = section.rule, redline, pins, doubts
        self.root = Node(section.rule, section.start, section.start)
        self.nodes = [self.root]
        self.by_path: dict[tuple[str, ...], Node] = {(): self.root}
        self.path: tuple[str, ...] = ()

    def build(self, pieces: list[_Piece]) -> list[Node]:
        upcoming: list[tuple[str, ...]] = [()]
        for piece in reversed(pieces):
            upcoming.append(piece.placing.path or upcoming[-1])
        for piece in pieces:
            next_path = upcoming.pop()
            if piece.block.cited:
                self._add(piece, piece.block.cited, len(piece.block.cited), piece.placing.path or ())
            elif piece.token and piece.placing.path:
                self._open(piece, piece.token, piece.placing.path)
            else:
                self._go_on(piece, next_path)
        if self.root.at:
            self.root.start = self.root.marker_end = self.root.at[0]
        return [node for node in self.nodes if node.shown and (node.at or node is not self.root)]

    def _add(self, piece: _Piece, citation: str, words_start: int, path: tuple[str, ...]) -> Node:
        at, parent = piece.block.at, self.by_path.get(path[:-1], self.root)
        node = Node(citation, at[piece.start], at[words_start - 1] + 1, parent, depth=len(path), shown=piece.shown)
        node.add(piece.words, at[words_start : piece.end])
        self.nodes.append(node)
        self.path, self.by_path[path] = path, node
        return node

    def _open(self, piece: _Piece, token: Token, path: tuple[str, ...]) -> None:
        # "(a)(2)" after "(a)(1)" restates its parent.
        if path in self.by_path and (token.leads or not piece.shown):
            self.path = path
            return
        node = self._add(piece, self.rule + "".join(path), piece.start + len(token.written), path)
        marker = quoted(token.written)
        if (hinted := self.pins.get(node.start)) and hinted != node.citation:
            self._doubt(node.start, f"a hint names {hinted}, which is no paragraph of rule {self.rule}", node)
        if piece.placing.oddity:
            self._doubt(node.start, f"{marker} {piece.placing.oddity}, though no omission is marked", node)
        if piece.placing.rival:
            self._doubt(node.start, f"{marker} could also be {self.rule}{''.join(piece.placing.rival)}", node)
        if label(token.written)[0] == "." != token.written[0] and token.hinted is None:
            self._doubt(node.start, f"{marker} is read as `{label(token.written)}`", node)

    def _go_on(self, piece: _Piece, next_path: tuple[str, ...]) -> None:
        at = piece.block.at[piece.start : piece.end]
        text = piece.block.text[piece.start : piece.end]
        node = self.by_path[self.path]
        if hinted := self.pins.get(at[0]):
            if (path := path_of(hinted, self.rule)) is not None and path in self.by_path:
                self.path = path
            else:
                self._doubt(at[0], f"a hint gives these words to {hinted}, which does not come before them", node)
        elif piece.token:
            if not piece.token.chained and (piece.token.certainty > CERTAIN / 2 or piece.placing.rival):
                self._doubt(at[0], f"{quoted(piece.token.written)} is read as part of a sentence", node)
        elif self.path and (piece.follows_omission or not node.shown):
            node.shown, node.pieces = True, node.pieces if node.shown else []
            self._doubt(at[0], "these words follow an omission and have no marker; they join the paragraph above", node)
        elif at[0] not in self.pins and self._closes_list(node, text, next_path):
            self.path = self.path[:-1]
            message = "these words follow a list, and are read as part of the paragraph that introduces it"
            self._doubt(at[0], message, self.by_path.get(self.path, self.root))
        self.by_path.setdefault(self.path, self.root).add(text, at)

    def _closes_list(self, item: Node, text: str, next_path: tuple[str, ...]) -> bool:
        """Whether a list that is part of a sentence is followed by the rest of it, or by a new one."""
        if not self.path or not item.pieces:
            return False
        list_goes_on = len(next_path) >= len(self.path) and next_path[: len(self.path) - 1] == self.path[:-1]
        if not text[:1].isupper():
            above = self.nodes[-2] if self.nodes[1:] and self.nodes[-1] is item else item
            is_last = above.parent is item.parent and _JOINS_LAST.search(above.text) and not list_goes_on
            return bool(is_last and item.text.endswith((",", ";")) and _MAIN_CLAUSE.match(text))
        is_fragment = item.pieces[0].lstrip()[:1].islower()
        return is_fragment and not list_goes_on and ENDS_SENTENCE.search(item.pieces[-1][-20:]) is not None

    def _doubt(self, offset: int, message: str, node: Node) -> None:
        self.doubts.append(self.redline.doubt(offset, message, node.citation, _HINT))
