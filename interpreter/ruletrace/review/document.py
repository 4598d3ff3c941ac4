"""A report as headings, lines and tables, to be shown in a terminal or as Markdown."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import click

from ruletrace.diagnostic import printable
from ruletrace.filing.word_diff import word_changes

Style: TypeAlias = Literal["kept", "deleted", "added", "code", "strong", "warning"]
_WIDTH = 116
# What `git diff --word-diff` uses, so that a redline reads without colour.
_BRACKETS = {"deleted": ("[-", "-]"), "added": ("{+", "+}"), "code": ("`", "`")}
_COLOURS = {"deleted": "red", "added": "green", "code": "cyan", "warning": "yellow"}
_MARKUP = {
    "deleted": ("<del>", "</del>"),
    "added": ("<ins>", "</ins>"),
    "strong": ("**", "**"),
    "warning": ("**", "**"),
}
# Markup anywhere, what would start a list or a rule, and what GitHub would make a link or an emoji.
_SPECIAL = re.compile(r"[\\`*_\[\]<>|~#&$@]|(?:^|(?<=^ ))[-+=]|:(?=//|[a-z+-][\w+-]*:)|(?<=www)\.", re.I)


class Span(NamedTuple):
    style: Style
    text: str


def redline(old: str, new: str) -> list[Span]:
    return [Span(*stretch) for stretch in word_changes(old, new)]


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True, slots=True)
class Line:
    spans: Sequence[Span | str]
    depth: int = 0


@dataclass(frozen=True, slots=True)
class Listing:
    """Lines that keep their layout. Those of a change are logic, each after `-` or `+`."""

    lines: Sequence[str]
    is_change: bool = True


@dataclass(frozen=True, slots=True)
class Table:
    """A column whose heading is in `figures` is set to the right."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    figures: Sequence[str] = ()
    depth: int = 0


Block: TypeAlias = Heading | Line | Listing | Table


def with_code(text: str) -> list[Span | str]:
    """What stands between backticks is code."""
    return [Span("code", piece) if at % 2 else piece for at, piece in enumerate(text.split("`"))]


def as_text(blocks: Iterable[Block]) -> Iterator[str]:
    """With colour codes, which `click.echo` removes where the output is no terminal."""
    for at, block in enumerate(blocks):
        match block:
            case Heading():
                yield from [""] * bool(at)
                yield click.style(printable(block.text), bold=True, underline=block.level < 2 or None)
            case Line():
                yield from _wrapped(block)
            case Listing(is_change=False):
                yield from (f"  {printable(line)}" for line in block.lines)
            case Listing():
                for line in block.lines:
                    yield "    " + click.style(printable(line), fg="green" if line.startswith("+") else "red")
            case Table():
                rows = [[printable(cell) for cell in row] for row in (block.headings, *block.rows)]
                widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
                pads = [str.rjust if heading in block.figures else str.ljust for heading in block.headings]
                for row in rows:
                    cells = (pad(cell, width) for pad, cell, width in zip(pads, row, widths, strict=True))
                    yield "  " * (block.depth + 1) + "  ".join(cells).rstrip()


def as_markdown(blocks: Iterable[Block]) -> Iterator[str]:
    for at, block in enumerate(blocks):
        yield from [""] * bool(at)
        match block:
            case Heading():
                yield f"{'#' * (block.level + 1)} {_escaped(block.text)}"
            case Line():
                line = "".join(map(_marked_up, _spans(block))).strip()
                yield "> " * bool(block.depth) + re.sub(r"^(\d+)([.)])(?= |$)", r"\1\\\2", line)
            case Listing():
                fence = _fence("".join(block.lines), 3)
                yield from (fence + "diff" * block.is_change, *map(printable, block.lines), fence)
            case Table():
                rule = ["---:" if heading in block.figures else "---" for heading in block.headings]
                heading, *rows = ([_escaped(cell) for cell in row] for row in (block.headings, *block.rows))
                yield from (f"| {' | '.join(row)} |" for row in (heading, rule, *rows))


def _spans(line: Line) -> Iterator[Span]:
    """The space before a styled span is outside its marks."""
    for span in line.spans:
        style, text = Span("kept", span) if isinstance(span, str) else span
        if style != "kept" and text.startswith(" "):
            yield Span("kept", " ")
        yield Span(style, printable(text if style == "kept" else text.strip()))


def _wrapped(line: Line) -> Iterator[str]:
    text = ""
    styles: list[Style] = []
    for style, words in _spans(line):
        opening, closing = _BRACKETS.get(style, ("", ""))
        text += opening + words + closing
        styles += [style] * (len(text) - len(styles))
    indent, at = "  " * (line.depth + 1), 0
    for row in textwrap.wrap(text.strip(), _WIDTH - len(indent), break_long_words=False, break_on_hyphens=False):
        at = text.index(row, at)
        starts = [i for i in range(len(row)) if not i or styles[at + i] != styles[at + i - 1]]
        pieces = [(styles[at + i], row[i:j]) for i, j in zip(starts, [*starts[1:], len(row)], strict=True)]
        yield indent + "".join(click.style(p, fg=_COLOURS.get(s), bold=s == "strong" or None) for s, p in pieces)
        at += len(row)


def _marked_up(span: Span) -> str:
    if span.style == "code":
        fence = _fence(span.text, 1)
        return f"{fence} {span.text} {fence}" if "`" in span.text else f"`{span.text}`"
    opening, closing = _MARKUP.get(span.style, ("", ""))
    return opening + _escaped(span.text) + closing


def _fence(text: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", text))])


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", printable(text))
