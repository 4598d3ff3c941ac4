"""`ruletrace trace`: whether every paragraph is encoded and tested."""

import datetime
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.cli.options import (
    Inputs,
    Reading,
    filings_option,
    format_option,
    load_version,
    reading_options,
    replay_options,
    require_own,
    rulebook_option,
)
from ruletrace.diagnostic import Diagnostic, RuletraceError, printable

if TYPE_CHECKING:
    from collections import Counter

    from ruletrace.rulebook.model import Rulebook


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
@click.option("--strict", is_flag=True, help="Count as gaps what is not modelled, excused or in format 1.")
@click.option("--signed", is_flag=True, help="Count as a gap each paragraph that is unsigned or stale.")
@click.option(
    "--events", multiple=True, metavar="FILE", help="Count the decisions that cite each paragraph. May be repeated."
)
@replay_options
@reading_options
@format_option("json", "csv", "junit")
def command(
    citation: tuple[str, ...],
    rulebook: Path | None,
    filings: tuple[Path, ...],
    accepted: tuple[str, ...],
    mutate: bool,
    strict: bool,
    signed: bool,
    events: tuple[str, ...],
    venue: str | None,
    date: datetime.date | None,
    settings: dict[str, str],
    reading: Reading,
    output_format: str,
) -> None:
    """Say whether each paragraph is encoded, and each of its provisions tested.

    CITATION narrows it to one paragraph and its sub-paragraphs. The status is 1 if there is a gap.
    """
    from ruletrace.review.trace import trace_exports, trace_text
    from ruletrace.review.trace.findings import findings_of, held_strictly, held_to_signatures
    from ruletrace.review.trace.matrix import Matrix
    from ruletrace.rulebook.location import find_root
    from ruletrace.wholefile import mend

    if not events and (venue or date or settings or not reading.is_plain):
        raise RuletraceError(Diagnostic("there are no events to read in that way", help="add `--events FILE`"))
    if accepted:
        mend(find_root(rulebook))
    matrix = Matrix(load_version(rulebook).rulebook, filings)
    paragraph = matrix.citation(" ".join(citation)) if citation else None
    if accepted:
        from ruletrace.review.trace.acceptance import accept

        require_own(rulebook, "`--accept`")
        changed = accept(matrix.rulebook, matrix.official, accepted)
        click.echo(f"accepted: {changed} clause{'s' * (changed != 1)} changed", err=True)
        matrix = Matrix(load_version(rulebook).rulebook, filings)
    findings = findings_of(matrix, paragraph, mutate)
    findings = held_strictly(findings) if strict else findings
    findings = held_to_signatures(findings) if signed else findings
    if events:
        findings = replace(
            findings, decisions=_decisions(matrix.rulebook, Inputs(events, venue, date, settings, reading))
        )
    writers = {
        "text": trace_text.as_text,
        "json": trace_exports.as_json,
        "csv": trace_exports.as_csv,
        "junit": trace_exports.as_junit,
    }
    click.echo(writers[output_format](findings), nl=False)
    if output_format == "csv":
        for line in (*(f"gap: {gap}" for gap in trace_text.other_gaps(findings)), *trace_text.totals(findings)):
            click.echo(printable(line), err=True)
    if findings.has_gap:
        click.get_current_context().exit(1)


def _decisions(rulebook: "Rulebook", inputs: Inputs) -> "Counter[tuple[str, str]]":
    from ruletrace.engine.edition import Edition
    from ruletrace.engine.engine import Engine
    from ruletrace.review.trace.use import decisions_by_paragraph
    from ruletrace.rulebook.version import Version

    engine = Engine(Edition(Version(rulebook), tuned=True), inputs.settings, name_files=inputs.name_files)
    counts = decisions_by_paragraph(engine, inputs.under(engine.edition.glossary).events())
    inputs.reading.problems.warn(*engine.warnings())
    return counts
