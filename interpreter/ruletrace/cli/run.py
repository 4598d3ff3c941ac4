"""`ruletrace run`: events in, decisions out."""

import datetime
import gc
import sys
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.cli.options import Inputs, format_option, input_options, load_edition, rulebook_option, version_options
from ruletrace.cli.progress import with_progress
from ruletrace.cli.workers import Workers, worker_options

if TYPE_CHECKING:
    from ruletrace.engine.decisions import Decision
    from ruletrace.engine.edition import Edition
    from ruletrace.engine.engine import Engine
    from ruletrace.engine.events import Event

_BATCH = 1024


@click.command("run")
@input_options
@rulebook_option
@version_options
@worker_options
@format_option("jsonl", "csv", help="Default: text, a blotter to read.")
def command(
    inputs: Inputs,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    workers: Workers | None,
    output_format: str,
) -> None:
    """Apply the rules to a stream of events.

    Each FILE is JSON Lines, CSV, xlsx, a FIX log, TAQ quotes or a Cboe option chain, and may be gzipped. Several files
    merge by time, and - is standard input. Every decision names the paragraph that made it.
    """
    from ruletrace.engine.engine import Engine
    from ruletrace.streams.readers.inputs import is_live

    engine = Engine(load_edition(rulebook, before, as_of), inputs.settings, name_files=inputs.name_files)
    live, inputs = is_live(inputs.files), inputs.under(engine.edition.glossary)
    # What is loaded by now stays, so the collector need not look at it again.
    gc.freeze()
    if workers:
        _run_apart(workers, engine.edition, inputs, output_format)
        return
    with closing(with_progress(inputs.events())) as events:
        if output_format == "jsonl":
            _write_jsonl(engine, events, 1 if live else _BATCH)
        else:
            _write_lines(engine, events, output_format, live)
    sys.stdout.flush()
    inputs.reading.problems.warn(*engine.warnings())


def _write_lines(engine: "Engine", events: "Iterator[Event]", output_format: str, live: bool) -> None:
    from ruletrace.streams.writers.blotter import Blotter
    from ruletrace.streams.writers.csv_writer import csv_lines

    blotter = Blotter()
    text = output_format == "text"
    decisions = engine.run(blotter.watch(events) if text else events)
    for line in blotter.lines(decisions) if text else csv_lines(decisions, engine.edition.glossary):
        sys.stdout.write(line)
        if live:
            sys.stdout.flush()


def _run_apart(workers: Workers, edition: "Edition", inputs: Inputs, output_format: str) -> None:
    from ruletrace.streams.writers.jsonl_writer import encode_decisions
    from ruletrace.workers import decision_output
    from ruletrace.workers.tasks import Job, as_json_lines

    as_csv = output_format == "csv"
    as_text = output_format == "text"
    render = partial(decision_output.as_csv_rows, edition.glossary) if as_csv else encode_decisions
    job = Job(edition, inputs.settings, inputs.name_files, as_json_lines if as_text else render)
    with (
        workers.split(inputs) as split,
        closing(with_progress(split.output(job), lambda piece: piece.events)) as pieces,
    ):
        if as_text:
            sys.stdout.writelines(decision_output.blotter_lines(pieces))
            return
        rows = (piece.written for piece in pieces)
        for written in decision_output.under_csv_header(edition.glossary, pieces) if as_csv else rows:
            sys.stdout.buffer.write(written)


def _write_jsonl(engine: "Engine", events: "Iterator[Event]", size: int) -> None:
    from ruletrace.streams.writers.jsonl_writer import encode_decisions

    def write() -> None:
        lines = encode_decisions(batch)
        batch.clear()
        sys.stdout.buffer.write(lines)
        sys.stdout.buffer.flush()

    batch: list[Decision] = []
    try:
        for decisions in map(engine.feed, events):
            batch += decisions
            if len(batch) >= size:
                write()
        batch += engine.run(())
    finally:
        # The decisions made before a fault are results too.
        write()
