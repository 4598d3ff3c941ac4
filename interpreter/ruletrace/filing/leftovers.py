"""Finds the words of a filing that end in no paragraph, so that none is lost in silence."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from ruletrace.diagnostic import Diagnostic, counted, quoted
from ruletrace.filing import headings
from ruletrace.filing.blocks import UNCHANGED
from ruletrace.filing.markers import MARKER
from ruletrace.filing.outline import Outline
from ruletrace.filing.redline import Redline

_MOST_LISTED = 20
_MARKERS = re.compile(rf"(?:{MARKER}|[\s\[\]\u2013\u2014-]|through|to|and)*")


def left_out(redline: Redline, outlines: Iterable[Outline]) -> Iterator[Diagnostic]:
    """A warning for each stretch of lines. The cover, headings, markers and "No change" only give structure."""
    placed = bytearray(len(redline.text))
    for outline in outlines:
        for node in outline.nodes:
            placed[node.start : node.marker_end] = b"\1" * (node.marker_end - node.start)
            for offset in node.at:
                placed[offset] = 1
    first = placed.find(1)
    worded = (line for line in re.finditer(r"[^\n]+", redline.text) if line[0].strip())
    body = (line for line in worded if line.end() > first or not _is_cover(line[0]))
    lines = [(line.start(), _lost(line, placed)) for line in body]
    stretches = [list(run) for is_lost, run in groupby(lines, lambda line: bool(line[1])) if is_lost]
    # The rest are counted together.
    stretches[_MOST_LISTED:] = filter(None, [[line for stretch in stretches[_MOST_LISTED:] for line in stretch]])
    for stretch in stretches:
        words = [word for _, lost in stretch for word in lost]
        last = redline.line_of(stretch[-1][0])
        reach = f", down to line {last}" * (last > redline.line_of(stretch[0][0]))
        message = f"{counted(len(words), 'word')} left out of every paragraph{reach}: {quoted(' '.join(words))}"
        yield redline.doubt(stretch[0][0], message)


def _is_cover(text: str) -> bool:
    return headings.is_title(text.rstrip("0123456789 ")) or headings.is_legend(text)


def _lost(line: re.Match[str], placed: bytearray) -> list[str]:
    start, bare = line.start(), re.sub(r"[\[\]]", " ", line[0])
    if all(placed[start + word.start()] for word in re.finditer(r"\w+", bare)):
        return []
    indent = len(bare) - len(bare.lstrip())
    heading = headings.rule_heading(bare[indent:]) or headings.rule_heading(re.sub(r"\[[^\]]*\]", "", line[0]).strip())
    markers = _MARKERS.match(bare)
    skip = max(indent + heading.end if heading else 0, markers.end() if markers else 0)
    rest = bare[skip:]
    words = (word for word in re.finditer(r"\S*\w\S*", bare) if word.end() > skip)
    lost = [word[0] for word in words if not any(placed[start + word.start() : start + word.end()])]
    return [] if UNCHANGED.fullmatch(rest) or headings.COMMENTARY_HEADING.fullmatch(" ".join(lost)) else lost
