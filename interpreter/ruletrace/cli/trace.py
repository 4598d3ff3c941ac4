"""`ruletrace trace`: whether every paragraph is encoded and proven."""

from pathlib import Path

import click

from ruletrace.cli.options import filings_option, format_option, load_version, rulebook_option
from ruletrace.diagnostic import Diagnostic, RuletraceError, printable


@click.command("trace")
@click.argument("citation", nargs=-1, metavar="[CITATION]")
@rulebook_option
@filings_option
@click.option(
    "--accept",
    "accepted",
    multiple=True,
    metavar="CITATION",
    help="First record the fingerprints of that paragraph and its sub-paragraphs. May be repeated.",
)
@click.option("--mutate", is_flag=True, help="Also break each clause in small ways, which its scenarios must notice.")
@format_option("json", "csv", "junit")
def command(
    citation: tuple[str, ...],
    rulebook: Path | None,
    filings: tuple[Path, ...],
    accepted: tuple[str, ...],
    mutate: bool,
    output_format: str,
) -> None:
    """Say whether each paragraph is encoded and proven.

    CITATION narrows it to one paragraph and its sub-paragraphs. The status is 1 if there is a gap.
    """
    from ruletrace.review.index import left_out
    from ruletrace.review.trace import trace_exports, trace_text
    from ruletrace.review.trace.findings import findings_of
    from ruletrace.review.trace.matrix import Matrix
    from ruletrace.rulebook.location import find_root
    from ruletrace.wholefile import mend

    if accepted and not filings:
        raise RuletraceError(Diagnostic("`--accept` needs the official texts", help="add `--filings DIR`"))
    if accepted:
        mend(find_root(rulebook))
    matrix = Matrix(load_version(rulebook).rulebook, filings)
    paragraph = matrix.citation(" ".join(citation)) if citation else None
    if accepted and matrix.official:
        from ruletrace.review.trace.acceptance import accept

        if rulebook is None and matrix.rulebook.root != Path.cwd():
            hint = "run it in your own rulebook's folder, or name that with `--rulebook DIR`"
            raise RuletraceError(Diagnostic("`--accept` would change the bundled rulebook", help=hint))
        changed = accept(matrix.rulebook, matrix.official, accepted)
        click.echo(f"accepted: {changed} clause{'s' * (changed != 1)} changed", err=True)
        matrix = Matrix(load_version(rulebook).rulebook, filings)
    findings = findings_of(matrix, paragraph, mutate)
    writers = {
        "text": trace_text.as_text,
        "json": trace_exports.as_json,
        "csv": trace_exports.as_csv,
        "junit": trace_exports.as_junit,
    }
    click.echo(writers[output_format](findings), nl=False)
    if output_format == "csv":
        for line in (*(f"gap: {gap}" for gap in trace_text.other_gaps(findings)), *left_out(findings.inherited)):
            click.echo(printable(line), err=True)
    if findings.has_gap:
        click.get_current_context().exit(1)
