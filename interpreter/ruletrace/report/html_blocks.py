"""A report's headings, lines and tables as HTML. `assets/pictures.css` has their styles."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import accumulate
from typing import Protocol

from markupsafe import Markup, escape

from ruletrace.diagnostic import printable
from ruletrace.review.document import Block, Heading, Line, Listing, Span, Table

_TAGS = {
    "deleted": ("<del>", "</del>"),
    "added": ("<ins>", "</ins>"),
    "code": ("<code>", "</code>"),
    "strong": ("<strong>", "</strong>"),
    "warning": ('<strong class="caution">', "</strong>"),
}


class Linker(Protocol):
    def __call__(self, text: str, lead: str = "") -> str | None:
        """The HTML for a citation that has a page. In a table, `lead` is the label of its group of rows."""


def escaped(text: object) -> str:
    """Safe in an element or a quoted attribute. Control characters are spelled out, so none can reorder a line."""
    return str(escape(printable(str(text))))


def with_code_marked(text: str) -> str:
    """As `escaped`, with what stands between two backticks as code."""
    return re.sub("(?<!`)`([^`]+)`(?!`)", r"<code>\1</code>", escaped(text))


def as_html(blocks: Iterable[Block], link: Linker = lambda text, lead="": None) -> Markup:
    return Markup("\n".join(_block(block, link) for block in blocks))


def sections_of(blocks: Iterable[Block]) -> list[list[Block]]:
    """Cut before each heading."""
    sections: list[list[Block]] = []
    for block in blocks:
        if isinstance(block, Heading) or not sections:
            sections.append([])
        sections[-1].append(block)
    return sections


def _block(block: Block, link: Linker) -> str:
    match block:
        case Heading():
            return f"<h{block.level}>{with_code_marked(block.text)}</h{block.level}>"
        case Line():
            opening = '<p class="inset">' if block.depth else "<p>"
            return f"{opening}{''.join(_span(span, link) for span in block.spans).strip()}</p>"
        case Listing(is_change=False):
            return '<pre class="listing">' + "\n".join(map(escaped, block.lines)) + "</pre>"
        case Listing():
            tagged = (("ins" if line.startswith("+") else "del", escaped(line.strip())) for line in block.lines)
            return '<pre class="listing">' + "\n".join(f"<{tag}>{line}</{tag}>" for tag, line in tagged) + "</pre>"
        case Table():
            # A row with no first cell goes on from the one above.
            leads: Iterable[str] = accumulate((row[0] for row in block.rows), lambda above, own: own or above)
            rows = (_row(block, row, partial(link, lead=lead)) for row, lead in zip(block.rows, leads, strict=True))
            heads = "".join(f"<th{_style(block, one, '')}>{escaped(one)}</th>" for one in block.headings)
            table = f"<table><thead><tr>{heads}</tr></thead><tbody>\n" + "\n".join(rows) + "</tbody></table>"
            return f'<div class="tabular{" inset" * bool(block.depth)}" tabindex="0">{table}</div>'


def _span(span: Span | str, link: Linker) -> str:
    """The space before a styled span is outside its marks."""
    style, text = Span("kept", span) if isinstance(span, str) else span
    if style not in _TAGS:
        return with_code_marked(text)
    (opening, closing), words = _TAGS[style], text.strip()
    inner = escaped(words) if style == "code" else (style == "strong" and link(words)) or with_code_marked(words)
    return " " * text.startswith(" ") + opening + str(inner) + closing


def _style(table: Table, heading: str, text: str) -> str:
    # A browser would break a citation between its brackets.
    style = "amount" if heading in table.figures else "whole" if ")(" in text and " " not in text else ""
    return f' class="{style}"' * bool(style)


def _row(table: Table, cells: Sequence[str], link: Callable[[str], str | None]) -> str:
    """Each cell has its heading, for a screen on which the row is stacked."""
    shown = (
        f'<td{_style(table, heading, text)} data-label="{escaped(heading)}">'
        f"{(heading == 'Paragraph' and link(text)) or with_code_marked(text)}</td>"
        for heading, text in zip(table.headings, cells, strict=True)
    )
    return ("<tr>" if cells[0] else '<tr class="more">') + "".join(shown) + "</tr>"
