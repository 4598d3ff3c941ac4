"""Tells where a PDF's paragraphs end, and mends the words that the end of a line has split."""

import re
from collections import Counter
from itertools import pairwise, takewhile
from statistics import median_low

from ruletrace.diagnostic import quoted
from ruletrace.filing.formats.pdf_page import Glyph, Row, trimmed
from ruletrace.filing.markers import distance, readings

_STOPS = re.compile(r"(?:[.:;?!*]|[;,] (?:and|or))[\"'\u201d\u2019)\]]*$")
_HYPHENS = "-\u00ad\u2010"
_SPLIT = re.compile(rf"([^\W\d_]+)[{_HYPHENS}]$")
_UNSPACED = re.compile(r"(?:[\w)][/\u2013\u2014]|[(){}\[]-)$")
_PART = re.compile(r"\(\w{1,5}\)")
_LAST_PART = re.compile(rf"{_PART.pattern}$")


def openers(rows: list[Row]) -> set[Row]:
    """The rows that start a paragraph. Across the end of a page, only the shape of the lines can tell."""
    margin = _right_margin(rows)
    wrapped = [
        (row.baseline - above.baseline) / row.size
        for above, row in pairwise(rows)
        if above.page == row.page and not row.cell and _room(above, row, margin) < 0 and not _STOPS.search(above.text)
    ]
    leading = median_low(wrapped) if wrapped else 1.2
    found = set(rows[:1])
    for above, row in pairwise(rows):
        spaced = above.page == row.page and row.baseline - above.baseline > (leading + 0.2) * max(row.size, above.size)
        if above.cell or row.cell:
            same_row = above.cell and row.cell and above.cell[0] == row.cell[0] and above.page == row.page
            opens = not same_row or (above.cell == row.cell and spaced)
        else:
            room = _room(above, row, margin)
            # Only a paragraph's first line may be indented differently from the rest.
            moved = above not in found and abs(row.left - above.left) > row.size / 2
            stops = _STOPS.search(above.text) is not None
            opens = spaced or room > margin / 6 or (stops and (room > 0 or moved))
        if opens:
            found.add(row)
    return found


def mend_words(rows: list[Row], starts: set[Row]) -> None:
    """Moves the rest of a split word up a line. A hyphen goes if the text elsewhere spells the word without one."""
    words = Counter(re.findall(r"[^\W\d_]+(?:-[^\W\d_]+)?", " ".join(row.text for row in rows).lower()))
    unsure, hyphenates = [], False
    for above, row in pairwise(rows):
        if row in starts or row.cell != above.cell or not above.glyphs:
            continue
        split, rest = _SPLIT.search(above.text[-60:]), re.match(r"[a-z]+", row.text)
        if split and rest:
            whole, compound = (f"{split[1]}{hyphen}{rest[0]}".lower() for hyphen in ("", "-"))
            if words[compound] or not (words[whole] or above.text.endswith("\u00ad")):
                unsure += [] if words[compound] else [(above, compound)]
                continue
            above.glyphs.pop()
            hyphenates = True
        elif not _is_unspaced(above.text[-8:], row.text):
            continue
        word = _first_word(row)
        above.glyphs += word
        row.glyphs = trimmed(row.glyphs[len(word) :])
    for row, compound in unsure if hyphenates else ():
        row.doubt = f"the hyphen in {quoted(compound)} is kept, though it may be there only to end the line"


def _is_unspaced(end: str, start: str) -> bool:
    """A line may end after a slash or a dash, or between the parts of a citation such as (a)(1)."""
    if (last := _LAST_PART.search(end)) and (first := _PART.match(start)):
        return bool(readings(last[0]) and readings(first[0])) and distance(last[0], first[0]) is None
    # A dash may also introduce a list, so a marker goes on from it only in a range such as (a)-(c).
    return _UNSPACED.search(end) is not None and (end[-2] == ")" if _PART.match(start) else start[:1].isalnum())


def _right_margin(rows: list[Row]) -> float:
    """A few rows may stand out past it."""
    return sorted(row.right for row in rows)[-1 - len(rows) // 20]


def _room(above: Row, row: Row, margin: float) -> float:
    """What would be left of the line above if it took this row's first word. Where any is, it was ended on purpose."""
    return margin - above.right - (_first_word(row)[-1].right - row.left) - row.size


def _first_word(row: Row) -> list[Glyph]:
    return list(takewhile(lambda glyph: glyph.text != " ", row.glyphs)) or row.glyphs[:1]
