"""`ruletrace readings`: where the text is open, and which of those points matter."""

import datetime
import json
import os
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryFile
from typing import TYPE_CHECKING, Any, TypeAlias

import click

from ruletrace.cli.options import (
    Inputs,
    Reading,
    format_option,
    load_version,
    reading_options,
    replay_options,
    rulebook_option,
    version_options,
)
from ruletrace.cli.progress import with_progress
from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted

if TYPE_CHECKING:
    from ruletrace.review.alternatives.shortlist import Listed
    from ruletrace.review.document import Block
    from ruletrace.rulebook.version import Version

_Answer: TypeAlias = "tuple[dict[str, Any], list[Block]]"


@click.command("readings")
@click.argument("name", required=False, metavar="[ID | CITATION]")
@click.option("--events", multiple=True, metavar="FILE", help="Find those that change an outcome. May be repeated.")
@click.option("--witness", type=click.Path(path_type=Path), metavar="DIR", help="Write a stream that parts the sides.")
@click.option("--seed", type=int, default=0, help="The seed, if that takes a search. Default: 0.")
@click.option("--seconds", type=click.FloatRange(0, 86_400), default=10, help="Its time limit. Default: 10.")
@format_option("json")
@replay_options
@reading_options
@rulebook_option
@version_options
def command(
    name: str | None,
    events: tuple[str, ...],
    witness: Path | None,
    seed: int,
    seconds: float,
    output_format: str,
    venue: str | None,
    date: datetime.date | None,
    settings: dict[str, str],
    reading: Reading,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
) -> None:
    """List where the text is open, and find which points matter.

    A reading is a point on which the logic takes one side. With --events, each other side that the stream reaches is
    replayed, and those that change an outcome are listed, most orders first.
    """
    from msgspec import to_builtins

    from ruletrace.review.alternatives.shortlist import entry_blocks, entry_json, listed, tally
    from ruletrace.review.document import as_text

    if (settings or venue or date or not reading.is_plain) and not events:
        message = "`--set`, `--venue`, `--date`, `--column`, `--sort` and `--skip-bad` apply only to `--events`"
        raise RuletraceError(Diagnostic(message))
    version, chosen = load_version(rulebook, before, as_of), bool(before or as_of)
    is_id = name in version.rulebook.readings
    if witness and (events or not is_id):
        hint = "write `ruletrace readings ID --witness DIR`; `ruletrace readings` lists the ids"
        raise RuletraceError(Diagnostic("`--witness` needs the id of one reading, and no `--events`", help=hint))
    entries = listed(version, name, chosen and not events)
    if events:
        answer, blocks = _impacts(version, entries, Inputs(events, venue, date, settings, reading))
    elif is_id:
        answer, blocks = _one(version, entries[0], chosen)
    else:
        answer = {"readings": list(map(entry_json, entries))}
        blocks = [*(block for entry in entries for block in entry_blocks(entry)), *tally(entries)]
    if witness:
        more, told = _witness(version, entries[0], chosen, witness, seed, seconds)
        answer, blocks = answer | more, blocks + told
    if output_format == "json":
        click.echo(json.dumps(to_builtins(answer), indent=2, ensure_ascii=False))
    else:
        click.echo("\n".join(as_text(blocks)), color=False if os.environ.get("NO_COLOR") else None)


def _one(version: "Version", entry: "Listed", chosen: bool) -> _Answer:
    from ruletrace.review.alternatives.shortlist import entry_blocks, entry_json
    from ruletrace.review.alternatives.two_sides import logic_changes
    from ruletrace.review.diff.diff_text import edit_blocks
    from ruletrace.review.document import Heading
    from ruletrace.rulebook.version import Version

    version = version if chosen else Version(version.rulebook, entry.before)
    changes = logic_changes(version, entry.clause, entry.reading) if entry.reading.rewrites else []
    blocks = list(entry_blocks(entry))
    for change in changes:
        blocks += [Heading(f"The other side, in {change.entry.citation}"), *edit_blocks(change, True)]
    edits = [{"citation": change.entry.citation, **edit.as_json()} for change in changes for edit in change.edits]
    return {"readings": [entry_json(entry) | {"edits": edits}]}, blocks


def _impacts(version: "Version", entries: Sequence["Listed"], inputs: Inputs) -> _Answer:
    from ruletrace.engine.edition import Edition
    from ruletrace.review.alternatives.impact import SharedSpool, impacts
    from ruletrace.review.alternatives.shortlist import entry_json, impact_blocks, ranked

    ours = Edition(version, tuned=True)
    with TemporaryFile() as store:
        with closing(with_progress(inputs.under(ours.glossary).events(), silent=True)) as events:
            stream = SharedSpool(events, store)
        found = impacts(ours, [entry.reading for entry in entries], stream, inputs.settings, inputs.name_files)
    inputs.reading.problems.warn(*found.warnings)
    pairs = ranked(entries, found)
    answer = {"events": found.events, "readings": [entry_json(*pair) for pair in pairs]}
    return answer, list(impact_blocks(pairs, found.events))


def _witness(version: "Version", entry: "Listed", chosen: bool, folder: Path, seed: int, seconds: float) -> _Answer:
    from ruletrace.review.alternatives.shortlist import before_options
    from ruletrace.review.alternatives.two_sides import LABELS, Alternatives
    from ruletrace.review.diff.diff_text import witness_blocks
    from ruletrace.review.document import Heading, Line, Span
    from ruletrace.review.witness.files import write_witnesses

    clause, reading, alternatives = entry.clause, entry.reading, Alternatives(version.rulebook)
    if entry.taken:
        raise RuletraceError(Diagnostic(f"{quoted(reading.id)} is already taken, so it has only one side here"))
    version = version if chosen else alternatives.pinned_version(clause, reading) or version
    comparison = alternatives.comparison(version, reading, [clause.venue])
    folder.mkdir(parents=True, exist_ok=True)
    search = alternatives.witnesses(comparison, clause, reading, seed, seconds)
    if search.fault:
        click.echo(search.fault.diagnostics[0].render("warning"), err=True)
    none = f"None found, in its scenario or in {search.tries:,} tries. That does not show that the sides agree."
    blocks: list[Block] = [Heading("Witness"), Line([none])]
    undone, files = sorted(version.undone(clause.venue)), []
    for witness in write_witnesses(search.witnesses, comparison, {clause.cite}, folder):
        taken = [f"--reading {name}" for name in version.rulebook.taken]
        line = " ".join(filter(None, [f"ruletrace run {witness.streams[0]}", before_options(undone), *taken]))
        advice = Line(["For the other side, add ", Span("code", f"--reading {reading.id}"), " to ", Span("code", line)])
        draft = Line([f"{witness.scenario} is a draft scenario for the other side."])
        blocks = [*witness_blocks(LABELS, witness), advice, draft]
        files.append({"events": list(map(str, witness.streams)), "scenario": str(witness.scenario), "before": undone})
    return {"witnesses": files, "tries": search.tries}, blocks
