"""`ruletrace show`: one paragraph, provision by provision, or the parts of one step."""

import datetime
import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.cli.options import filings_option, format_option, load_version, rulebook_option, version_options
from ruletrace.diagnostic import Diagnostic, RuletraceError, printable, quoted

if TYPE_CHECKING:
    from ruletrace.cli.show_text import Row
    from ruletrace.review.index import Index, Paragraph
    from ruletrace.review.trace.matrix import Matrix


@click.command("show")
@click.argument("citation", nargs=-1, metavar="[CITATION]")
@click.option("--step", metavar="NAME", help="List the parts of that step or trigger instead, in running order.")
@rulebook_option
@version_options
@filings_option
@format_option("json", "html", help="Default: text. Only a sheet has an HTML form.")
@click.option("--sheet", is_flag=True, help="Give a sheet to read and sign, with the sub-paragraphs.")
@click.option("--tree", is_flag=True, help="Print the typed tree of the logic instead. Its layout may change.")
def command(
    citation: tuple[str, ...],
    step: str | None,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    filings: tuple[Path, ...],
    output_format: str,
    sheet: bool,
    tree: bool,
) -> None:
    """Show a paragraph with its provisions, logic, scenarios and status.

    The scenarios are run, and the status is 1 if one fails. A rule number lists the rule's paragraphs. Quote the
    citation, as in "1(a)", because shells read parentheses. With `--step`, a citation keeps only the parts within it.
    """
    from ruletrace.cli.show_rows import paragraph_row, step_row
    from ruletrace.cli.show_text import paragraph_lines, step_lines
    from ruletrace.review.step_parts import steps_called
    from ruletrace.review.trace.matrix import Matrix

    if not citation and step is None:
        raise click.UsageError("give a CITATION, or --step NAME")
    if tree and (step is not None or output_format == "json"):
        raise click.UsageError("--tree has no JSON form, and does not go with --step")
    if sheet and (tree or step is not None or output_format == "json"):
        raise click.UsageError("--sheet has no JSON form, and does not go with --step or --tree")
    if output_format == "html" and not sheet:
        raise click.UsageError("--format html needs --sheet")
    version = load_version(rulebook, before, as_of)
    matrix = Matrix(version.rulebook, filings)
    index = matrix.index(version)
    paragraphs = index.look_up(" ".join(citation)) if citation else []
    if tree:
        click.echo("\n".join(map(printable, _tree_lines(index, paragraphs))))
        return
    if step is not None:
        within = paragraphs[0].citation if paragraphs else None
        rows = [row for one in steps_called(index.edition, step) if (row := step_row(index, one, within))["parts"]]
        if not rows:
            raise RuletraceError(Diagnostic(f"{within} has no part in {quoted(step)}", help="leave out the citation"))
        _write("steps", rows, step_lines, output_format)
        return
    title = f"Rule {paragraphs[0].citation}"
    if sheet:
        paragraphs = [index.paragraphs(p.venue)[cite] for p in paragraphs for cite in (p.citation, *p.sub_paragraphs)]
    # A broken scenario can pass without checking anything.
    files = {scenario.place.file for paragraph in paragraphs for scenario in paragraph.scenarios}
    if files and (faults := [f for f in matrix.features.faults if f.place and f.place.file in files]):
        raise RuletraceError(*faults)
    if sheet:
        _write_sheet(matrix, index, title, paragraphs, output_format)
        return
    rows = [paragraph_row(matrix, index, paragraph) for paragraph in paragraphs]
    _write("paragraphs", rows, paragraph_lines, output_format)
    if any(scenario["failure"] for row in rows for scenario in row["scenarios"]):
        click.get_current_context().exit(1)


def _write(noun: str, rows: "list[Row]", lines: "Callable[[Row], Iterator[str]]", output_format: str) -> None:
    if output_format == "json":
        click.echo(json.dumps({noun: rows}, indent=2))
    else:
        click.echo("\n\n".join("\n".join(map(printable, lines(row))) for row in rows))


def _write_sheet(
    matrix: "Matrix", index: "Index", title: str, paragraphs: "list[Paragraph]", output_format: str
) -> None:
    from ruletrace.review.document import as_text
    from ruletrace.review.sheet import sheet

    title += f", {' and '.join(dict.fromkeys(index.rulebook.venues[one.venue].title for one in paragraphs))}"
    blocks = sheet(matrix, index, title, paragraphs)
    if output_format == "html":
        from ruletrace.report.single_page import blocks_page

        click.echo(blocks_page(title, blocks), nl=False)
    else:
        click.echo("\n".join(as_text(blocks)))
    if not all(matrix.features.run(scenario)[0].passed for one in paragraphs for scenario in one.scenarios):
        click.get_current_context().exit(1)


def _tree_lines(index: "Index", paragraphs: "list[Paragraph]") -> Iterator[str]:
    from ruletrace.language.ir.printer import printed_paragraph

    for paragraph in paragraphs:
        lines = printed_paragraph(index.edition.tree(paragraph.venue), paragraph.citation)
        yield f"{paragraph.citation} ({paragraph.venue})" + ("" if lines else ": no logic")
        yield from lines
