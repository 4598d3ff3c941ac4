"""A report's headings, lines and tables as HTML. `assets/pictures.css` has their styles."""

from collections.abc import Iterable, Sequence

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


def escaped(text: object) -> str:
    """Safe in an element or a quoted attribute. Control characters are spelled out, so none can reorder a line."""
    return str(escape(printable(str(text))))


def as_html(blocks: Iterable[Block]) -> Markup:
    return Markup("\n".join(map(_block, blocks)))


def sections_of(blocks: Iterable[Block]) -> list[list[Block]]:
    """Cut before each heading."""
    sections: list[list[Block]] = []
    for block in blocks:
        if isinstance(block, Heading) or not sections:
            sections.append([])
        sections[-1].append(block)
    return sections


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"<h{block.level}>{escaped(block.text)}</h{block.level}>"
        case Line():
            opening = '<p class="inset">' if block.depth else "<p>"
            return f"{opening}{''.join(map(_span, block.spans)).strip()}</p>"
        case Listing(is_change=False):
            return '<pre class="listing">' + "\n".join(map(escaped, block.lines)) + "</pre>"
        case Listing():
            lines = (_span(Span("added" if line.startswith("+") else "deleted", line)) for line in block.lines)
            return '<pre class="listing">' + "\n".join(lines) + "</pre>"
        case Table():
            rows = "\n".join(_row(block, row, "td") for row in block.rows)
            table = f"<table><thead>{_row(block, block.headings, 'th')}</thead><tbody>\n{rows}</tbody></table>"
            return f'<div class="tabular{" inset" * bool(block.depth)}" tabindex="0">{table}</div>'


def _span(span: Span | str) -> str:
    """The space before a styled span is outside its marks."""
    style, text = Span("kept", span) if isinstance(span, str) else span
    if style not in _TAGS:
        return escaped(text)
    opening, closing = _TAGS[style]
    return " " * text.startswith(" ") + opening + escaped(text.strip()) + closing


def _row(table: Table, cells: Sequence[str], tag: str) -> str:
    def cell(heading: str, text: str) -> str:
        # A browser would break a citation between its brackets.
        style = "amount" if heading in table.figures else "whole" if ")(" in text and " " not in text else ""
        opening = f'<{tag} class="{style}">' if style else f"<{tag}>"
        return f"{opening}{escaped(text)}</{tag}>"

    # A row with no first cell goes on from the one above.
    opening = '<tr class="more">' if tag == "td" and not cells[0] else "<tr>"
    return f"{opening}{''.join(map(cell, table.headings, cells))}</tr>"
