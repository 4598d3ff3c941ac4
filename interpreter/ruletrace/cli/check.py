"""`ruletrace check`: reports every fault in a rulebook."""

import json
from pathlib import Path

import click

from ruletrace.cli.options import chosen_readings, format_option, rulebook_option
from ruletrace.diagnostic import Diagnostic, RuletraceError


@click.command("check")
@rulebook_option
@format_option("json")
def command(rulebook: Path | None, output_format: str) -> None:
    """Check that the rulebook is well formed and well typed.

    Reads every rule file and feature and compiles every version of every venue. It runs no scenario.
    """
    from ruletrace.review.rulebook_check import check_rulebook
    from ruletrace.rulebook.location import find_root

    findings = check_rulebook(find_root(rulebook), chosen_readings())
    if output_format == "json":
        click.echo(json.dumps({"errors": list(map(_row, findings.errors)), "counts": findings.counts}, indent=2))
    elif findings.errors:
        click.echo(f"{RuletraceError(*findings.errors)}\n\n{_counted(len(findings.errors), 'errors')}", err=True)
    else:
        click.echo("no errors: " + ", ".join(_counted(count, nouns) for nouns, count in findings.counts.items()))
    if findings.errors:
        click.get_current_context().exit(2)


def _row(error: Diagnostic) -> dict[str, object]:
    place = error.place
    return {
        "message": error.message,
        "file": place.file if place else None,
        "line": (place.line or None) if place else None,
        "column": (place.column or None) if place else None,
        "paragraph": error.paragraph,
        "help": error.help,
    }


def _counted(count: int, nouns: str) -> str:
    return f"{count} {nouns.removesuffix('s') if count == 1 else nouns}"
