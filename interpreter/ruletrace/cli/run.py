"""`ruletrace run`: events in, decisions out."""

import datetime
import os
import sys
from contextlib import closing
from pathlib import Path

import click

from ruletrace.cli.options import Inputs, input_options, load_edition, rulebook_option, version_options
from ruletrace.cli.progress import with_progress


@click.command("run")
@input_options
@rulebook_option
@version_options
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "jsonl", "csv"]),
    default="text",
    help="Default: text, a blotter to read.",
)
def command(
    inputs: Inputs, rulebook: Path | None, before: tuple[str, ...], as_of: datetime.date | None, output_format: str
) -> None:
    """Apply the rules to a stream of events.

    Each FILE holds events as JSON Lines, or is a Cboe option chain download. Several files merge by time, and - is
    standard input. Every decision names the paragraph that made it.
    """
    from ruletrace.engine.engine import Engine
    from ruletrace.streams.blotter import Blotter
    from ruletrace.streams.csv_writer import csv_lines
    from ruletrace.streams.jsonl_writer import jsonl_lines

    engine = Engine(load_edition(rulebook, before, as_of), inputs.settings, name_files=inputs.name_files)
    with closing(with_progress(inputs.events())) as events:
        if output_format == "text":
            blotter = Blotter()
            lines = blotter.lines(engine.run(blotter.watch(events)))
        else:
            lines = (jsonl_lines if output_format == "jsonl" else csv_lines)(engine.run(events))
        # Whoever feeds a pipe may be waiting for the answer before sending more.
        live = any(file == "-" or not os.path.isfile(file) for file in inputs.files)
        for line in lines:
            sys.stdout.write(line)
            if live:
                sys.stdout.flush()
