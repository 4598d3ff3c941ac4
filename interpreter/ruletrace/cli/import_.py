"""`ruletrace import`: lists a filing's paragraphs, and writes skeletons for them."""

import json
import textwrap
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.cli.options import format_option
from ruletrace.diagnostic import Diagnostic, printable

if TYPE_CHECKING:
    from ruletrace.filing.importer import Paragraph
    from ruletrace.filing.paragraph_pairs import Change
    from ruletrace.filing.rulebook_writer import Written

_PATH = click.Path(path_type=Path, readable=False)
_WIDTH = 100


@click.command("import")
@click.argument("file", type=_PATH)
@click.argument("new", type=_PATH, required=False)
@click.option("--rule", metavar="NUMBER", help="The rule's number, where the file has no heading for it.")
@click.option("--hints", type=_PATH, metavar="FILE", help="Settles doubts. Default: the rulebook's hints/<name>.yaml.")
@click.option("-o", "--output", type=_PATH, metavar="DIR", help="Write skeletons into this rulebook, new or not.")
@click.option("--venue", metavar="NAME", help="With -o: the venue, where the rulebook does not make it plain.")
@format_option("json")
def command(
    file: Path,
    new: Path | None,
    rule: str | None,
    hints: Path | None,
    output: Path | None,
    venue: str | None,
    output_format: str,
) -> None:
    """List a filing's paragraphs, before and after the change.

    FILE is an Exhibit 5 or a plain rule text: text, Markdown, HTML, Word or PDF. Each doubt is a warning with its line.
    With NEW, the two are plain versions of a rule, and are read as one redline.
    """
    from ruletrace.filing.hints import find_hints, hints_for, hints_text, read_hints
    from ruletrace.filing.importer import import_filing, import_versions
    from ruletrace.filing.paragraph_pairs import changes
    from ruletrace.rulebook.location import find_root

    earlier, file = (file, new) if new else (None, file)
    hints = hints or (find_hints(output, file.stem) if output else None) or find_hints(find_root(None), file.stem)
    stated = read_hints(hints) if hints else None
    if earlier:
        imported = import_versions(earlier, file, rule, hints_for(output or find_root(None), earlier.stem), stated)
    else:
        imported = import_filing(file, rule, stated)
    changed, warnings, written = changes(imported.paragraphs), imported.warnings, None
    if output:
        from ruletrace.filing.rulebook_writer import write_rulebook

        written = write_rulebook(output, file, changed, venue, hints_text(hints, rule), earlier)
        warnings += written.warnings
    if output_format == "json":
        report = {"paragraphs": list(map(_paragraph, imported.paragraphs)), "warnings": list(map(_warning, warnings))}
        click.echo(json.dumps(report, indent=2))
    else:
        counts = ", ".join(f"{count} {kind}" for kind, count in sorted(Counter(c.kind for c in changed).items()))
        lines = [*(_account(written, output) if written and output else _listing(changed)), f"Paragraphs: {counts}"]
        click.echo("\n".join(map(printable, [*lines, *([f"Hints: {hints}"] if hints else [])])))
    for warning in warnings:
        click.echo(warning.render("warning"), err=True)


def _paragraph(paragraph: "Paragraph") -> dict[str, object]:
    return {name: getattr(paragraph, name) for name in ("citation", "version", "text", "line", "was")}


def _warning(warning: Diagnostic) -> dict[str, object]:
    place = warning.place
    where = {"file": place.file if place else None, "line": (place.line or None) if place else None}
    return {"message": warning.message, **where, "paragraph": warning.paragraph, "help": warning.help}


def _listing(changes: list["Change"]) -> Iterator[str]:
    for change in changes:
        paragraph = change.paragraph
        kind = "" if change.kind == "unchanged" else f"  {change.kind}"
        yield paragraph.citation + kind + (f", was {paragraph.was}" if paragraph.was else "")
        if change.earlier and change.kind == "amended":
            yield from _wrapped("-", change.earlier.text)
        yield from _wrapped({"added": "+", "amended": "+", "removed": "-"}.get(change.kind, " "), paragraph.text)
        yield ""


def _wrapped(sign: str, text: str) -> list[str]:
    indent = f"  {sign} "
    return textwrap.wrap(text, _WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)


def _account(written: "Written", root: Path) -> Iterator[str]:
    if written.files:
        yield f"Wrote in {root}:"
        yield from (f"  {file.as_posix()}" for file in written.files)
    if written.drifted:
        yield "Marked as drifted:"
    for clause, change in written.drifted:
        kind = change.kind if change.kind in ("removed", "renumbered") else "amended"
        moved = f", now {change.paragraph.citation}" if change.paragraph.was else ""
        yield f"  {clause.cite}  {kind}{moved}  {clause.place.file}"
    yield f"Clauses to encode: {written.skeletons} new, {len(written.drifted)} drifted"
