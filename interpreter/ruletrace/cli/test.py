"""`ruletrace test`: runs the scenarios, on the rulebook or against another system."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ruletrace.citation import within
from ruletrace.cli.options import format_option, load_version, rulebook_option
from ruletrace.cli.progress import counted_off
from ruletrace.diagnostic import Diagnostic, RuletraceError, counted, printable, quoted

if TYPE_CHECKING:
    from ruletrace.review.conformance.script import Script
    from ruletrace.review.conformance.verdicts import Verdict, Verdicts
    from ruletrace.rulebook.model import Rulebook
    from ruletrace.scenarios.features import Scenario

_FILE = re.compile(r"(?P<path>.*\.feature)(?::(?P<line>[0-9]{1,9}))?", re.IGNORECASE)
_FAILURES = Path("ruletrace-failures")
_PATH: dict[str, Any] = {"type": click.Path(path_type=Path), "metavar": "DIR"}


@click.command("test")
@click.argument("selection", nargs=-1, metavar="[CITATION | FILE[:LINE]...]")
@click.option("--export", **_PATH, help="Write each scenario's events and expected decisions there.")
@click.option("--observed", **_PATH, help="Judge another system's decisions, in DIR/ID.jsonl.")
@click.option("--against", metavar="COMMAND", help="Run that for each scenario, and judge it. {} is the events file.")
@click.option("--not-reported", multiple=True, metavar="TYPE,...", help="Decisions that the system does not report.")
@click.option("--known-failures", type=_PATH["type"], metavar="FILE", help="The ids that may fail, one a line.")
@click.option("--timeout", type=click.FloatRange(0, 86_400, True), default=10, metavar="SECONDS", help="Default: 10.")
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Commands at once. Default: one for each core.")
@rulebook_option
@format_option("json", "junit", "html")
def command(selection: tuple[str, ...], rulebook: Path | None, output_format: str, **other: Any) -> None:
    """Run the scenarios, on the rulebook or against another system.

    CITATION narrows it to one paragraph and its sub-paragraphs, FILE to one feature, and LINE to the rule, scenario or
    example that stands there. The status is 1 if one fails, or if none passes.
    """
    from ruletrace.review.conformance.pack import export
    from ruletrace.review.conformance.script import script_of
    from ruletrace.review.conformance.suspects import suspects
    from ruletrace.review.conformance.verdicts import Verdict, Verdicts
    from ruletrace.scenarios.runner import editions_of, run_scenarios

    system = other["observed"] or other["against"]
    if other["observed"] and other["against"] is not None:
        raise click.UsageError("give --observed or --against, not both")
    if system is None and (other["not_reported"] or other["known_failures"]):
        raise click.UsageError("--not-reported and --known-failures go with --against or --observed")
    book = load_version(rulebook).rulebook
    chosen, inherited = _chosen(book, selection)
    editions = editions_of(book)
    scripts = [script_of(one, editions(one.before)) for one in chosen if system is not None or other["export"]]
    if other["export"] and (sound := [script for script in scripts if script.ours.passed]):
        export(sound, other["export"])
        click.echo(printable(f"exported {counted(len(sound), 'scenario')} to {other['export']}"), err=True)
    if system is None:
        verdicts = Verdicts(list(map(Verdict, run_scenarios(chosen, editions))), inherited)
    else:
        rows = _examined(book, scripts, bool(selection), **other)
        likely = list(suspects([row.result for row in rows if not row.known], editions))
        verdicts = Verdicts(rows, inherited, quoted(system), likely)
    _write(verdicts, output_format, " ".join(selection))
    if not verdicts.is_clean:
        click.get_current_context().exit(1)


def _chosen(book: "Rulebook", selection: tuple[str, ...]) -> "tuple[list[Scenario], dict[str, int]]":
    from ruletrace.review.index import inherited_counts, known_citation
    from ruletrace.scenarios.features import list_scenarios
    from ruletrace.scenarios.lint import lint_features
    from ruletrace.scenarios.selection import scenarios_at

    files = [found for one in selection if (found := _FILE.fullmatch(one))]
    paragraph = known_citation(book, " ".join(selection)) if len(files) < len(selection) else None
    if faults := lint_features(book):
        raise RuletraceError(*faults)
    if files:
        there = (s for one in files for s in scenarios_at(book.root, Path(one["path"]), int(one["line"] or 0)))
        return list(dict.fromkeys(there)), {}
    chosen = [one for one in list_scenarios(book.root) if paragraph is None or within(one.citation or "", paragraph)]
    return chosen, inherited_counts(book, paragraph)


def _examined(book: "Rulebook", scripts: "Sequence[Script]", is_narrowed: bool, **given: Any) -> "list[Verdict]":
    from ruletrace.review.conformance.examination import answers_in, known_failures, types_named, verdicts_on
    from ruletrace.review.conformance.pack import events_path
    from ruletrace.review.conformance.system import Command
    from ruletrace.wholefile import mend, write_all

    unreported = types_named(book, given["not_reported"])
    known = known_failures(given["known_failures"]) if given["known_failures"] else {}
    for id in () if is_narrowed else sorted(known.keys() - {script.id for script in scripts}):
        click.echo(Diagnostic(f"no scenario has the id {quoted(id)}", known[id]).render("warning"), err=True)
    if given["observed"]:
        answers = answers_in(given["observed"], scripts)
    else:
        answers = Command(given["against"], given["timeout"], given["jobs"] or os.cpu_count() or 1).answers(scripts)
    pack = given["export"] or _FAILURES
    with closing(answers):
        verdicts = verdicts_on(book, zip(scripts, answers, strict=True), unreported, known, pack)
        rows = counted_off(verdicts, len(scripts), "scenarios")
    streams = {events_path(one): one.stream for one, row in zip(scripts, rows, strict=True) if row.events}
    if streams and not given["export"]:
        try:
            mend(pack)
            write_all(pack, streams)
        except RuletraceError as error:
            click.echo(error.diagnostics[0].render("warning"), err=True)
    return rows


def _write(verdicts: "Verdicts", output_format: str, selection: str) -> None:
    from ruletrace.review.conformance.verdicts import as_json, as_junit, told
    from ruletrace.review.document import as_text

    if output_format == "html":
        from ruletrace.report.single_page import blocks_page

        click.echo(blocks_page("Scenarios", told(verdicts)), nl=False)
    elif output_format != "text":
        click.echo((as_json if output_format == "json" else as_junit)(verdicts), nl=False)
    elif verdicts.system and verdicts.rows:
        click.echo("\n".join(as_text(told(verdicts))))
    else:
        click.echo("\n".join(map(printable, _own_lines(verdicts, selection))))


def _own_lines(verdicts: "Verdicts", selection: str) -> Iterator[str]:
    from ruletrace.review.conformance.verdicts import closing_line, failure_lines
    from ruletrace.review.index import left_out

    for row in verdicts.rows:
        title = f"{row.result.scenario.citation} {row.result.scenario.title}"
        if row.result.failure:
            yield from (f"FAILED: {title}", *(f"  {line}" for line in failure_lines(row)), "")
        elif selection:
            yield f"passed: {title}"
    nothing = f"nothing was tested: {selection or 'this rulebook'} has no scenarios"
    yield closing_line(verdicts) if verdicts.rows else "; ".join([nothing, *left_out(verdicts.inherited)])
