"""`ruletrace diff`: what a rule change does to the text, the logic and the trades."""

import datetime
import json
import os
from contextlib import closing, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from ruletrace.cli.options import (
    Inputs,
    Reading,
    chosen_readings,
    filings_option,
    format_option,
    reading_options,
    replay_options,
    rulebook_option,
    version_options,
)
from ruletrace.cli.progress import with_progress
from ruletrace.cli.workers import Workers, worker_options
from ruletrace.diagnostic import Diagnostic, RuletraceError


@click.command("diff")
@click.argument("names", nargs=-1, metavar="FILING | READING | OLD NEW")
@click.option("--events", multiple=True, metavar="FILE", help="Replay these events under both. May be repeated.")
@click.option("--witness", type=click.Path(path_type=Path), metavar="DIR", help="Search for streams that differ.")
@click.option("--prove", is_flag=True, help="Ask a solver whether the sides make the same decisions.")
@click.option("--seed", type=int, default=0, help="The seed of that search. Default: 0.")
@click.option("--seconds", type=click.FloatRange(0, 86_400), help="Its time limit. Default: 10, or 20 to prove.")
@click.option("--exhibit", type=click.Path(path_type=Path), metavar="FILE", help="Write an Exhibit 5: .docx or .html.")
@click.option("--detail", is_flag=True, help="List every paragraph's logic, every scenario and every order.")
@click.option("--exit-code", is_flag=True, help="Exit with status 1 if there is a difference.")
@click.option("--rule", metavar="NUMBER", help="For texts, the rule's number where a file has no heading.")
@format_option("markdown", "json", "html")
@replay_options
@reading_options
@worker_options
@rulebook_option
@version_options
@filings_option
def command(
    names: tuple[str, ...],
    events: tuple[str, ...],
    witness: Path | None,
    prove: bool,
    seed: int,
    seconds: float | None,
    exhibit: Path | None,
    detail: bool,
    exit_code: bool,
    rule: str | None,
    output_format: str,
    venue: str | None,
    date: datetime.date | None,
    settings: dict[str, str],
    reading: Reading,
    workers: Workers | None,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    filings: tuple[Path, ...],
) -> None:
    """Show what a change does to the text, logic and trades.

    Name a filing or a reading, to compare its two sides; or two rulebook folders, git revisions, rules or rule texts.
    One folder or revision is compared with the rulebook, and one text is read as a filing. Folders and revisions are
    compared in their scenarios too.
    """
    from ruletrace.review import document
    from ruletrace.review.diff import diff_report
    from ruletrace.review.diff.changes import read_texts, text_changes
    from ruletrace.review.diff.diff_text import told
    from ruletrace.review.diff.pull_request import markdown
    from ruletrace.review.diff.sides import Resolver, Texts
    from ruletrace.review.proof.extra import require_solver
    from ruletrace.rulebook.location import find_root

    names = names or chosen_readings()[-1:]
    if not names:
        raise click.UsageError("Name a filing, a reading, or two things to compare.")
    if prove:
        require_solver()
    if len(names) > 2:
        raise RuletraceError(Diagnostic("`diff` compares two things", help="give each event file its own `--events`"))
    if (settings or venue or date) and not events:
        raise RuletraceError(Diagnostic("`--set`, `--venue` and `--date` apply only to `--events`"))
    if not reading.is_plain and not events:
        raise RuletraceError(Diagnostic("`--column`, `--sort` and `--skip-bad` apply only to `--events`"))
    if workers and not events:
        raise RuletraceError(Diagnostic("`--workers` and `--scheduler` apply only to `--events`"))
    with TemporaryDirectory() as scratch:
        compared = Resolver(rulebook, before, as_of, Path(scratch), chosen_readings()).resolve(names)
        if isinstance(compared, Texts):
            if events or witness or prove:
                hint = "`--events`, `--witness` and `--prove` need rulebooks"
                raise RuletraceError(Diagnostic("texts have no logic to run", help=hint))
            imported = read_texts(compared.paths, rule, find_root(rulebook))
            title = names[0] if len(names) == 1 else f"From {names[0]} to {names[1]}"
            report = diff_report.Report(title, text_changes(imported), warnings=list(imported.warnings))
            if exhibit:
                diff_report.add_exhibit(report, exhibit, imported.paragraphs)
        else:
            report = diff_report.compare(compared, filings)
            if exhibit:
                diff_report.add_official_exhibit(report, exhibit, compared, filings)
            # Running every scenario twice takes longer than the search, whose user is waiting for a witness.
            if detail or not (witness or prove):
                diff_report.add_scenarios(report, compared)
            if events:
                inputs = Inputs(events, venue, date, settings, reading).under(compared.glossary)
                with (
                    workers.split(inputs) if workers else nullcontext() as split,
                    closing(with_progress((split or inputs).events())) as stream,
                ):
                    diff_report.add_outcomes(report, compared, stream, settings, inputs.name_files, split)
            if prove:
                diff_report.add_proof(report, compared, witness, seed, 20 if seconds is None else seconds)
            elif witness:
                diff_report.add_witnesses(report, compared, witness, seed, 10 if seconds is None else seconds)
    for warning in report.warnings:
        click.echo(warning.render("warning"), err=True)
    if output_format == "json":
        click.echo(json.dumps(diff_report.as_json(report), indent=2, ensure_ascii=False))
    elif output_format == "html":
        from ruletrace.report.single_page import diff_page

        click.echo(diff_page(report, compared, detail), nl=False)
    else:
        is_text = output_format == "text"
        for line in document.as_text(told(report, detail)) if is_text else markdown(report, detail):
            click.echo(line, color=False if os.environ.get("NO_COLOR") else None)
    if exit_code and report.differs:
        click.get_current_context().exit(1)
