"""`ruletrace run`: events in, decisions out."""

import datetime
import gc
import sys
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.cli.options import Inputs, input_options, load_edition, rulebook_option, version_options
from ruletrace.cli.progress import with_progress

if TYPE_CHECKING:
    from ruletrace.engine.decisions import Decision

_BATCH = 1024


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

    Each FILE is JSON Lines, CSV, xlsx, a FIX log, TAQ quotes or a Cboe option chain, and may be gzipped. Several files
    merge by time, and - is standard input. Every decision names the paragraph that made it.
    """
    from ruletrace.engine.engine import Engine
    from ruletrace.streams.inputs import is_live

    engine = Engine(load_edition(rulebook, before, as_of), inputs.settings, name_files=inputs.name_files)
    live = is_live(inputs.files)
    # What is loaded by now stays, and a run makes few cycles: searching for them often is a waste.
    gc.freeze()
    gc.set_threshold(100_000)
    with closing(with_progress(inputs.events())) as events:
        if output_format == "jsonl":
            _write_jsonl(engine.run(events), 1 if live else _BATCH)
            return
        from ruletrace.streams.blotter import Blotter
        from ruletrace.streams.csv_writer import csv_lines

        blotter = Blotter()
        text = output_format == "text"
        for line in blotter.lines(engine.run(blotter.watch(events))) if text else csv_lines(engine.run(events)):
            sys.stdout.write(line)
            if live:
                sys.stdout.flush()


def _write_jsonl(decisions: "Iterator[Decision]", size: int) -> None:
    from ruletrace.streams.jsonl_writer import encode_decisions

    while True:
        batch: list[Decision] = []
        try:
            batch.extend(islice(decisions, size))
        finally:
            # The decisions made before a fault are results too.
            sys.stdout.buffer.write(encode_decisions(batch))
            sys.stdout.buffer.flush()
        if len(batch) < size:
            return
