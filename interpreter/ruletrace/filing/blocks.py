"""Joins one version's lines into blocks, telling a marker that opens a paragraph from one inside a sentence."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from ruletrace.citation import parts
from ruletrace.filing import headings
from ruletrace.filing.markers import MARKER, distance, leading, opens_list
from ruletrace.filing.redline import Row

Kind = Literal["heading", "omission", "commentary", "source", "history", "numbered", "text"]

_CLOSERS = r"[\"'\u201d\u2019)\]]*\s*$"
ENDS_SENTENCE = re.compile(rf"[.?!]{_CLOSERS}")
_ENDS_ITEM = re.compile(rf"(?:[.?!:;,\u2014|]|[;,]\s*(?:and|or|and/or|plus),?){_CLOSERS}")
_DANGLES = re.compile(r"(?:\b(?:to|in|of|under|by|with|per|see|and|or|the|Exchange|SEC|SEA)|,)\s*$")
_REFERS = re.compile(r"\b(?:(?:sub-?)?(?:paragraph|section|clause)s?|rules?|commentary|through)\s*$", re.I)
_POINTS = re.compile(
    r"\s*(?:[,;.)]|(?:above|below|hereof|of this|of the Rule)\b|(?:through|and|or|-|\u2013)\s*\(\w+\))"
)
_COUNT = re.compile(
    r"\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|"
    r"twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred)\s*$",
    re.I,
)
_INLINE = re.compile(rf"(?<!\S)(?=\(){MARKER}(?!\S)")
UNCHANGED = re.compile(r"\s*[-\u2013\u2014.:]?\s*\(?(?:No\s+changes?|Unchanged|(?:\* ?){3,9})\.?\)?\.?\s*$", re.I)
RANGE = re.compile(r"\s*(?:[-\u2013\u2014]+|through|to|and)")
_COMMENTARY_FIRST = re.compile(r"\s*Commentary:?\s*(?=\.\d\d[.:]?(?:\s+[A-Z(\"\u201c]|\s*$))")
_STARS_LAST = re.compile(r"(?<=[.:;] )(?:\* ?){3,}\s*$")
_TITLE_LAST = re.compile(rf"(?<=[a-z]{{2}}\. )(?=\(){MARKER} [A-Z][\w-]*(?: [\w-]+){{0,5}}\s*$")
_TAIL = 40
# What it costs to read a block's marker as mere words; see numbering.py for the scale.
CERTAIN, _LIKELY, _POSSIBLE, _UNLIKELY = 9.0, 8.0, 3.0, 0.2


@dataclass(slots=True)
class Block:
    """`at` holds each character's offset in the redline. `inline` lists the markers inside its sentences."""

    kind: Kind
    gap: bool
    certainty: float = CERTAIN
    marker: str = ""
    pieces: list[str] = field(default_factory=list)
    at: list[int] = field(default_factory=list)
    inline: list[str] = field(default_factory=list)
    tail: str = ""
    cited: str = ""

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def add(self, row: Row) -> None:
        if self.at and not row.glued:
            self._extend(" ", self.at[-1:])
        context = self.tail + row.text
        for found in _INLINE.finditer(context, len(self.tail)):
            before = context[max(0, found.start() - _TAIL) : found.start()]
            if before and not _is_reference(before, found[0], context[found.end() : found.end() + _TAIL]):
                self.inline.append(found[0])
        self._extend(row.text, row.at)

    def _extend(self, text: str, at: list[int]) -> None:
        self.pieces.append(text)
        self.at += at
        self.tail = (self.tail + text)[-_TAIL:]


def blocks_of(rows: list[Row], pinned: Collection[int]) -> list[Block]:
    """A row that starts at an offset in `pinned` starts a block, because a hint speaks of it."""
    ends = [*(below.gap or bool(leading(below.text)) for below in rows[1:]), True]
    # What is left of each row's block, if that is one row at most.
    rests = ["" if ends[at] else f" {rows[at + 1].text}" if ends[at + 1] else None for at in range(len(rows))]
    rows = [part for row, rest in zip(rows, rests, strict=True) for part in _parted(row, rest)]
    spaced = _is_spaced(rows)
    blocks = [Block("omission", True)]
    for row, below in zip(rows, [*rows[1:], None], strict=False):
        indent = len(row.text) - len(row.text.lstrip())
        bare = Row(row.text[indent:], row.at[indent:], row.gap, row.glued)
        following = below.text[:_TAIL] if below and not below.gap else ""
        block: Block | None
        if row.cited:
            block = Block("numbered", True, marker=parts(row.cited)[-1], cited=row.cited)
        elif row.is_sample:
            block = None if blocks[-1].kind in ("numbered", "text") else Block("text", True)
        else:
            block = _opened_by(bare, following, blocks[-1], spaced)
        if block is None and bare.at[0] in pinned:
            block = Block("numbered" if leading(bare.text) else "text", True)
        if block is None:
            blocks[-1].add(row)
            continue
        blocks.append(block)
        if block.kind == "heading" and (heading := headings.rule_heading(bare.text)) and bare.text[heading.end :]:
            block.add(Row(bare.text[: heading.end], bare.at[: heading.end], True, False))
            bare = Row(bare.text[heading.end :], bare.at[heading.end :], True, False)
            blocks.append(Block("numbered" if leading(bare.text) else "text", True))
        blocks[-1].add(bare)
    for block, after in pairwise([*blocks, blocks[0]]):
        if _starts_inline_list(block, after):
            block.certainty = 0
    return blocks[1:]


def _parted(row: Row, rest: str | None) -> Iterator[Row]:
    """A commentary heading or an omission may share its line with a paragraph. So may the next marker, at its end."""
    if row.is_sample or row.cited:
        yield row
        return
    run_on = None if rest is None else _TITLE_LAST.search(row.text + rest, max(0, len(row.text) - 2 * _TAIL))
    if run_on and run_on.start() < len(row.text):
        yield from _parted(Row(row.text[: run_on.start()], row.at[: run_on.start()], row.gap, row.glued), None)
        yield Row(row.text[run_on.start() :], row.at[run_on.start() :], True, False)
        return
    cuts = [0]
    if heading := _COMMENTARY_FIRST.match(row.text):
        cuts.append(heading.end())
    if stars := _STARS_LAST.search(row.text, max(0, len(row.text) - _TAIL)):
        markers = leading(row.text, cuts[-1])
        if row.text[markers[-1].end if markers else cuts[-1] : stars.start()].strip("* "):
            cuts.append(stars.start())
    for start, end in pairwise([*cuts, len(row.text)]):
        yield Row(row.text[start:end], row.at[start:end], row.gap and not start, row.glued and not start)


def _opened_by(row: Row, following: str, last: Block, spaced: bool) -> Block | None:
    """The block that the row starts, or None where it goes on with the last one."""
    text = row.text.rstrip()
    in_prose = last.kind in ("numbered", "text")
    finished = not in_prose or ENDS_SENTENCE.search(last.tail) is not None
    apart = finished or (row.gap and not _DANGLES.search(last.tail))
    if headings.OMISSION.fullmatch(text):
        return Block("omission", row.gap)
    # A title may have no gap under it, but a number alone at the start of a wrapped line ends a sentence.
    under_title = not last.marker and not _DANGLES.search(last.tail) and not text[0].isdigit()
    wrapped_note = last.kind == "history" and not row.gap and text[0].isdigit()
    if (apart or under_title) and not wrapped_note and headings.rule_heading(text):
        return Block("heading", row.gap)
    if apart and headings.COMMENTARY_HEADING.fullmatch(text) and (row.gap or not following[:1].islower()):
        return Block("commentary", row.gap)
    if apart and headings.SOURCE_NOTE.match(text):
        return Block("source", row.gap)
    if apart and headings.HISTORY.match(text):
        return Block("history", row.gap)
    if markers := leading(text):
        rest = f"{text[markers[-1].end :]} {following}".lstrip()
        certainty = _certainty(markers[0].written, rest, row.gap, last, spaced)
        if certainty or _is_unchanged_range(text, markers[-1].end):
            return Block("numbered", row.gap, certainty or CERTAIN, markers[-1].written)
    if in_prose:
        return Block("text", True) if row.gap and not row.glued else None
    wrapped = last.kind in ("source", "history") or (last.kind == "heading" and headings.is_title(text))
    return None if wrapped and not row.gap else Block("text", row.gap)


def _certainty(marker: str, rest: str, gap: bool, last: Block, spaced: bool) -> float | None:
    """None where the marker is surely part of the sentence that is under way."""
    if last.kind not in ("numbered", "text"):
        return CERTAIN
    if ENDS_SENTENCE.search(last.tail):
        return CERTAIN if gap else _LIKELY
    in_sequence = distance(last.marker, marker) == 1 if last.marker else False
    # A heading may end in a word such as "Rules", but a sentence does not go on with a capital.
    if _is_reference(last.tail, marker, rest) and not (rest[:1].isupper() and (gap or in_sequence)):
        return None
    if last.inline and distance(last.inline[-1], marker) == 1 and not in_sequence:
        return _POSSIBLE if gap else None
    if gap:
        return CERTAIN
    if _ENDS_ITEM.search(last.tail):
        return _LIKELY
    if rest[:1].islower():
        return None if spaced and not in_sequence else _UNLIKELY
    return _UNLIKELY if spaced and len(last.at) > _TAIL else _POSSIBLE


def _is_reference(before: str, marker: str, rest: str) -> bool:
    """As in "paragraph (b)", "(b) above" and "five (5) days"."""
    counted = marker.strip("()").isdigit() and _COUNT.search(before)
    return bool(counted or _REFERS.search(before) or _POINTS.match(rest))


def _is_unchanged_range(text: str, start: int) -> bool:
    dash = RANGE.match(text, start)
    last = leading(text, dash.end()) if dash else []
    return bool(last and UNCHANGED.match(text, last[-1].end))


def _starts_inline_list(block: Block, after: Block) -> bool:
    """Wrapping can put a sentence's first item at the start of a line; the second then stands inside one."""
    if block.gap or not block.marker or not block.inline or not opens_list(block.marker):
        return False
    return distance(block.marker, block.inline[0]) == 1 and not (
        after.marker and distance(block.marker, after.marker) == 1
    )


def _is_spaced(rows: list[Row]) -> bool:
    """Whether this text sets its paragraphs apart, so that a marker with no gap above it is suspect."""
    gaps = [row.gap for above, row in pairwise(rows) if leading(row.text) and _ENDS_ITEM.search(above.text[-_TAIL:])]
    return sum(gaps) >= max(2, 0.75 * len(gaps))
