"""`ruletrace audit`: where a real system departed from its rules."""

import datetime
import json
import sys
from collections import Counter
from collections.abc import Iterable
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.cli.options import Inputs, format_option, input_options, load_edition, rulebook_option, version_options
from ruletrace.cli.progress import with_progress
from ruletrace.clock import parse_duration
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted

if TYPE_CHECKING:
    from ruletrace.review.audit.evidence import Evidence

# Enough to show which of a record's ids the events use.
_SAMPLED_EVENTS = 2000


def _duration(_context: click.Context, option: click.Parameter, text: str) -> int:
    sign = -1 if text.startswith("-") and option.name == "offset" else 1
    try:
        length = parse_duration(text.removeprefix("-" if sign < 0 else "+"))
        if length > 10**18:
            raise ValueError("is too long")
    except ValueError as error:
        raise RuletraceError(Diagnostic(f"`{option.opts[0]}`: {quoted(text)} {error}")) from None
    return sign * length


def _types(names: tuple[str, ...], declared: Iterable[str]) -> list[str]:
    from ruletrace.streams.problems import Malformed
    from ruletrace.streams.readers.blotter_words import decision_type

    try:
        return [decision_type(name, *declared) for name in names]
    except Malformed as fault:
        message = fault.message.replace("field `type`", "`--require`")
        raise RuletraceError(Diagnostic(message, help=fault.help)) from None


@click.command("audit")
@input_options
@click.option("--observed", required=True, metavar="FILE", help="What the system did: decisions, or a FIX drop copy.")
@click.option(
    "--tolerance", default="1ms", metavar="TIME", callback=_duration, help="How far its clock may be out. Default: 1ms."
)
@click.option(
    "--offset", default="0s", metavar="TIME", callback=_duration, help="How far ahead its clock is, as in 5h."
)
@click.option("--mpid", "mpids", multiple=True, metavar="MPID", help="Audit only that firm's orders. May be repeated.")
@click.option("--require", multiple=True, metavar="TYPE", help="A finding if none of it was compared.")
@click.option(
    "--try-readings",
    "effort",
    type=click.Choice(["likely", "all", "none"]),
    default="likely",
    help="Which readings to audit again under, if there is a departure. Default: likely.",
)
@rulebook_option
@version_options
@format_option("json", "csv", "html")
def command(
    inputs: Inputs,
    observed: str,
    tolerance: int,
    offset: int,
    mpids: tuple[str, ...],
    require: tuple[str, ...],
    effort: str,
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
    from ruletrace.review.audit.audit_input import AuditInput, Tape
    from ruletrace.review.audit.auditor import Auditor
    from ruletrace.review.audit.evidence import Attribution, Evidence
    from ruletrace.review.audit.lateness import option_value
    from ruletrace.review.audit.record import Record
    from ruletrace.streams.readers.inputs import is_live
    from ruletrace.streams.readers.lines import shown_name

    if observed == "-" and "-" in inputs.files:
        raise RuletraceError(Diagnostic("standard input, `-`, can be read only once"))
    edition, problems, left_out = load_edition(rulebook, before, as_of), inputs.reading.problems, Counter[str]()
    problems.digests = digests = dict[str, str]()
    inputs, required = inputs.under(edition.glossary), _types(require, edition.glossary.decisions)
    # A pipe cannot be read again, so it is kept as it goes by. A file is kept only if there is a departure.
    kept = Tape(inputs.events()) if is_live(inputs.files) and effort != "none" else None
    events = iter(kept or inputs.events())
    head = list(islice(events, _SAMPLED_EVENTS))
    if not head or not isinstance(head[0], Day):
        raise RuletraceError(Diagnostic("there are no events to replay"))
    with closing(with_progress(inputs.observed(observed, head[0].date, left_out), noun="rows", silent=True)) as rows:
        record = Record(rows, left_out, offset, [id for event in head if (id := getattr(event, "id", None))])
    with closing(record):
        if not record.rows_read and not required:
            raise RuletraceError(Diagnostic("the file holds no decisions to compare", Place(shown_name(observed))))
        with closing(with_progress(chain(head, events), silent=True)) as stream:
            audit = Auditor(edition, inputs.settings, record, tolerance, mpids).audit(stream)
        problems.digests, attribution = None, Attribution()
        if audit.departures:
            from ruletrace.review.audit.retrial import Retrial

            whole = AuditInput(kept or Tape(islice(inputs.events(), audit.scope.events)), Tape(record.again()))
            attribution = Retrial(edition, inputs.settings, audit, whole).attribution(effort)
        options = {"observed": shown_name(observed), "tolerance": option_value(tolerance)} | inputs.reading_options()
        options |= {
            "offset": option_value(offset) if offset else "",
            "mpid": " ".join(mpids),
            "require": " ".join(required),
            "try-readings": effort * (effort != "likely"),
        }
        given = {name: value for name, value in options.items() if value}
        evidence = Evidence(
            audit, edition.version, digests, inputs.settings, given, required, attribution, problems.unmodelled
        )
        problems.warn(*audit.warnings, *evidence.warnings())
        _write(evidence, output_format)
    if audit.departures or evidence.unmet:
        click.get_current_context().exit(1)


def _write(evidence: "Evidence", output_format: str) -> None:
    from ruletrace.review import document
    from ruletrace.review.audit import exports, text_report

    if output_format == "json":
        click.echo(json.dumps(exports.as_json(evidence), indent=2, ensure_ascii=False))
    elif output_format == "csv":
        sys.stdout.writelines(exports.csv_lines(evidence))
    elif output_format == "html":
        from ruletrace.report.single_page import audit_page

        click.echo(audit_page(evidence), nl=False)
    else:
        for line in document.as_text(text_report.told(evidence)):
            click.echo(line)
