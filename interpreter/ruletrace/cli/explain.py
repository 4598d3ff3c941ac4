"""`ruletrace explain`: one order's story."""

import datetime
import json
import sys
from collections.abc import Iterable
from pathlib import Path

import click

from ruletrace.cli.options import Inputs, format_option, input_options, load_edition, rulebook_option, version_options
from ruletrace.cli.progress import with_progress


@click.command("explain")
@input_options
@click.option("--order", required=True, metavar="ID", help="The order's id, from before or after a replace.")
@click.option("--why-not", metavar="CITATION", help="Show which condition of that paragraph failed.")
@click.option("--all", "everything", is_flag=True, help="Also give what had no bearing on this order.")
@rulebook_option
@version_options
@format_option("json", "html")
def command(
    inputs: Inputs,
    order: str,
    why_not: str | None,
    everything: bool,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    output_format: str,
) -> None:
    """Tell why an order got its outcome.

    The answer comes first, then each step with its time and paragraph, then the readings and assumptions that bore on
    it. The files are those that `run` takes.
    """
    from tempfile import TemporaryFile

    from msgspec import to_builtins

    from ruletrace.engine.events import Event
    from ruletrace.review.explain.explainer import explain
    from ruletrace.review.explain.explanation_text import text_lines
    from ruletrace.review.explain.saved_input import Spool

    edition = load_edition(rulebook, before, as_of)
    inputs.reading.problems.digests = digests = dict[str, str]() if output_format == "html" else None
    events: Iterable[Event] = inputs.under(edition.glossary).events()
    if output_format == "html":
        # The picture reads them again, and standard input can be read only once.
        events = Spool(events, click.get_current_context().with_resource(TemporaryFile()))  # noqa: SIM115
    explanation = explain(
        edition,
        events,
        order,
        why_not=why_not,
        everything=everything,
        settings=inputs.settings,
        name_files=inputs.name_files,
        warn=inputs.reading.problems.warn,
        watch=with_progress,
    )
    if output_format == "json":
        sys.stdout.write(json.dumps(to_builtins(explanation), indent=2) + "\n")
    elif output_format == "html":
        from ruletrace.report.single_page import explanation_page

        click.echo(explanation_page(explanation, events, edition, inputs.settings, digests or {}), nl=False)
    else:
        sys.stdout.writelines(f"{line}\n" for line in text_lines(explanation, everything))
