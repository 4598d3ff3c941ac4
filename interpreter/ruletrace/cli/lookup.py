"""`ruletrace vocabulary` and `ruletrace steps`: what a clause or a feature may say in this rulebook."""

import datetime
import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import click

from ruletrace.cli.options import format_option, load_edition, rulebook_option, version_options
from ruletrace.diagnostic import quoted
from ruletrace.review.document import Block, Heading, Line, as_text

# Its heading, its line of text, and its fields.
_Row = tuple[str, str, Mapping[str, Any]]


@click.command("vocabulary")
@click.argument("term", default="")
@click.option("--venue", metavar="NAME", help="List only what that venue's clauses define. Default: every venue's.")
@rulebook_option
@version_options
@format_option("json")
def vocabulary(
    term: str,
    venue: str | None,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    output_format: str,
) -> None:
    """List the words that a clause may use, or those that mention TERM."""
    from ruletrace.review.word_list import built_in_words, declared_words, defined_words

    edition, rows = load_edition(rulebook, before, as_of), list[_Row]()
    venues = [venue] if venue else edition.version.rulebook.venues
    defined = [word for name in venues for word in defined_words(edition, name)]
    for word in (*built_in_words(), *declared_words(edition), *defined):
        sorts, is_defined = f"{word.sort.capitalize()}s", word.origin == "defined"
        heading = f"{sorts} defined in {word.venue}" if is_defined else f"{sorts}, {word.origin}"
        cite = word.citation and word.citation + f" in {word.venue}" * (not is_defined and [*venues] != [word.venue])
        head = f"`{word.written}`" + f": {word.type}" * bool(word.type) + f" ({cite})" * bool(cite)
        rows.append((heading, ". ".join(filter(None, [head, word.meaning])), word._asdict()))
    _write("words", rows, term, output_format)


@click.command("steps")
@click.argument("term", default="")
@rulebook_option
@version_options
@format_option("json")
def steps(
    term: str, rulebook: Path | None, before: tuple[str, ...], as_of: datetime.date | None, output_format: str
) -> None:
    """List by example the steps that a feature may use, or those that mention TERM."""
    from ruletrace.scenarios.step_lookup import definitions

    rows = list[_Row]()
    for step in definitions(load_edition(rulebook, before, as_of).glossary):
        columns = [*step.columns.required, *step.columns.optional] if step.columns else []
        line = step.example + f" (with a table: {', '.join(columns)})" * bool(columns)
        heading = "Given or When" if step.kind == "action" else "Then"
        rows.append((heading, line, {"kind": step.kind, "example": step.example, "columns": columns}))
    _write("steps", rows, term, output_format)


def _write(noun: str, rows: Iterable[_Row], term: str, output_format: str) -> None:
    found = [row for row in rows if _plain(term) in _plain(row[1])]
    if not found:
        click.echo(f"No {noun} match {quoted(term)}.", err=output_format == "json")
    if output_format == "json":
        click.echo(json.dumps({noun: [row[2] for row in found]}, indent=2, ensure_ascii=False))
        return
    groups: dict[str, list[Block]] = {}
    for heading, line, _ in found:
        groups.setdefault(heading, [Heading(heading)]).append(Line([line]))
    for line in as_text(block for group in groups.values() for block in group):
        click.echo(line)


def _plain(text: str) -> str:
    return " ".join(text.casefold().replace("_", " ").split())
