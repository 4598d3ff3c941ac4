"""`ruletrace audit`: where a real system departed from its rules."""

import datetime
import json
from contextlib import closing
from itertools import chain
from pathlib import Path

import click

from ruletrace.cli.options import Inputs, format_option, input_options, load_edition, rulebook_option, version_options
from ruletrace.cli.progress import with_progress
from ruletrace.clock import parse_duration
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted


def _duration(_context: click.Context, _option: click.Parameter, text: str) -> int:
    try:
        return parse_duration(text)
    except ValueError as error:
        raise RuletraceError(Diagnostic(f"`--tolerance`: {quoted(text)} {error}")) from None


@click.command("audit")
@input_options
@click.option("--observed", required=True, metavar="FILE", help="What the system did: decisions, or a FIX drop copy.")
@click.option(
    "--tolerance", default="1ms", metavar="TIME", callback=_duration, help="How far its clock may be out. Default: 1ms."
)
@rulebook_option
@version_options
@format_option("json", "html")
def command(
    inputs: Inputs,
    observed: str,
    tolerance: int,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    output_format: str,
) -> None:
    """Find where a real system departed from its rules.

    Replays the events in each FILE, and compares what the rules require with the observed decisions. The status is 1
    if there is a departure.
    """
    from ruletrace.engine.events import Day
    from ruletrace.review import document
    from ruletrace.review.audit.auditor import Auditor
    from ruletrace.review.audit.record import Record
    from ruletrace.review.audit.telling import as_json, told
    from ruletrace.streams.lines import shown_name

    if observed == "-" and "-" in inputs.files:
        raise RuletraceError(Diagnostic("standard input, `-`, can be read only once"))
    edition = load_edition(rulebook, before, as_of)
    with closing(with_progress(inputs.events())) as events:
        day = next(events, None)
        if not isinstance(day, Day):
            raise RuletraceError(Diagnostic("there are no events to replay"))
        record = Record(inputs.observed(observed, day.date), tolerance)
        if not record.size:
            # To compare nothing and find nothing would read as a clean audit.
            raise RuletraceError(Diagnostic("the file holds no decisions to compare", Place(shown_name(observed))))
        audit = Auditor(edition, inputs.settings, inputs.name_files, record).audit(chain([day], events))
    inputs.reading.problems.warn(*audit.warnings)
    if output_format == "json":
        click.echo(json.dumps(as_json(audit, edition.version), indent=2, ensure_ascii=False))
    elif output_format == "html":
        from ruletrace.report.single_page import audit_page

        click.echo(audit_page(audit, edition.version), nl=False)
    else:
        for line in document.as_text(told(audit, edition.version)):
            click.echo(line)
    if audit.departures:
        click.get_current_context().exit(1)
