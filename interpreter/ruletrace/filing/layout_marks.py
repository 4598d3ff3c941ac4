"""Takes out what a printer puts among a text's lines, and spells decimal clause numbers as markers, in any format."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ruletrace.diagnostic import Diagnostic, Place, counted, quoted
from ruletrace.filing.headings import rule_heading
from ruletrace.filing.marked import Line, MarkedText, Span
from ruletrace.filing.markers import leading

_LINE_NUMBER = re.compile(r"\s*(\d{1,4})(?:\s+|$)")
_DECIMAL = re.compile(r"\s*([1-9]\d?)((?:\.[1-9]\d?){1,3})\.?\s+(?=[A-Z\"\u201c(\[])")
_FEWEST_NUMBERED = 4
_LONGEST_HEADER = 80


def without_layout_marks(marked: MarkedText, file: str) -> MarkedText:
    lines, warnings = list(marked.lines), list(marked.warnings)
    # Where no paragraph stands outside the samples, they only wrap the text.
    if not any(leading(re.sub(r"[\[\]]", "", line.text[:40])) for line in lines if not line.is_sample):
        lines = [replace(line, is_sample=False) for line in lines]
    if numbered := _numbered_in_margin(lines):
        message = f"{counted(len(numbered), 'line number')} in the margin, from here on, are left out"
        warnings.append(Diagnostic(message, Place(file, lines[min(numbered)].number)))
        lines = [_opened_with("", line, numbered[at]) if at in numbered else line for at, line in enumerate(lines)]
    headers = list(_running_headers(lines))
    for first, *others in headers:
        message = f"{quoted(lines[first].text.strip())} and {counted(len(others), 'line')} like it are page headers"
        warnings.append(Diagnostic(f"{message}, and are left out", Place(file, lines[first].number)))
    dropped = {at for group in headers for at in group}
    lines = [line for at, line in enumerate(lines) if at not in dropped]
    return MarkedText(tuple(_with_decimals_as_markers(lines)), tuple(warnings))


def _numbered_in_margin(lines: Sequence[Line]) -> dict[int, int]:
    """By position, where each line's own words start. Most lines must count up, so that a table's rows do not."""
    worded = [at for at, line in enumerate(lines) if line.text.strip()]
    found = [(at, match) for at in worded if (match := _LINE_NUMBER.match(lines[at].text))]
    runs = [pair for pair in pairwise(found) if int(pair[1][1][1]) == int(pair[0][1][1]) + 1]
    ends = {at: match.end() for pair in runs for at, match in pair}
    return ends if len(ends) >= max(_FEWEST_NUMBERED, 0.7 * len(worded)) else {}


def _running_headers(lines: Sequence[Line]) -> Iterator[list[int]]:
    """Lines that are alike but for a number that rises by one. One must break into a sentence."""
    worded = [(at, text) for at, line in enumerate(lines) if (text := " ".join(line.text.split()))]
    alike: dict[tuple[str, str], list[tuple[int, int]]] = defaultdict(list)
    for place, (_, text) in enumerate(worded):
        if len(text) < _LONGEST_HEADER and text[0] != "(" and not text[0].islower() and text[-1] not in ".,;:|":
            for number in re.finditer(r"(?<![\d.$])\d{1,4}(?![\d.%])", text):
                if re.search("[A-Za-z]", text) and not rule_heading(text[: number.end()]):
                    alike[text[: number.start()], text[number.end() :]].append((place, int(number[0])))

    def breaks_in(place: int) -> bool:
        return 0 < place < len(worded) - 1 and worded[place - 1][1][-1].isalpha() and worded[place + 1][1][0].islower()

    for group in alike.values():
        rises = all(n == m + 1 and later > place + 1 for (place, m), (later, n) in pairwise(group))
        if group[1:] and rises and any(breaks_in(place) for place, _ in group):
            yield [worded[place][0] for place, _ in group]


def _with_decimals_as_markers(lines: list[Line]) -> list[Line]:
    """1.2 is cited as (1)(2). They must count from 1 and go up, or they are figures or the numbers of rules."""
    found = {at: match for at, line in enumerate(lines) if not line.is_sample and (match := _DECIMAL.match(line.text))}
    paths = [tuple(map(int, (match[1] + match[2]).split("."))) for match in found.values()]
    if len(paths) < 2 or paths[0][-1] != 1 or any(one >= other for one, other in pairwise(paths)):
        return lines
    for (at, match), (first, *rest) in zip(found.items(), paths, strict=True):
        lines[at] = _opened_with(f"{first}.{''.join(f'({n})' for n in rest)} ", lines[at], match.end())
    return lines


def _opened_with(opening: str, line: Line, end: int) -> Line:
    """In place of its first `end` characters."""
    spans = [Span(opening, next(span.mark for span in line.spans if span.text.strip()))]
    for span in line.spans:
        spans.append(replace(span, text=span.text[max(end, 0) :]))
        end -= len(span.text)
    return replace(line, spans=tuple(span for span in spans if span.text))
