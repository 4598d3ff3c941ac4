"""`ruletrace test`: runs the scenarios and reports those that fail."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.citation import within
from ruletrace.cli.options import format_option, load_version, rulebook_option
from ruletrace.diagnostic import RuletraceError, counted, printable

if TYPE_CHECKING:
    from ruletrace.scenarios.runner import Failure, Result

_FILE = re.compile(r"(?P<path>.*\.feature)(?::(?P<line>[0-9]{1,9}))?", re.IGNORECASE)


@click.command("test")
@click.argument("citation", nargs=-1, metavar="[CITATION | FILE[:LINE]]")
@rulebook_option
@format_option("json")
def command(citation: tuple[str, ...], rulebook: Path | None, output_format: str) -> None:
    """Run the scenarios.

    CITATION narrows it to one paragraph and its sub-paragraphs, FILE to one feature, and LINE to the rule, scenario or
    example that stands there. The status is 1 if one fails, or if there is none.
    """
    from ruletrace.review.index import inherited_counts, known_citation, left_out
    from ruletrace.scenarios.features import list_scenarios
    from ruletrace.scenarios.lint import lint_features
    from ruletrace.scenarios.runner import editions_of, run_scenarios
    from ruletrace.scenarios.selection import scenarios_at

    book = load_version(rulebook).rulebook
    files = [found for one in citation if (found := _FILE.fullmatch(one))]
    paragraph = known_citation(book, " ".join(citation)) if len(files) < len(citation) else None
    if faults := lint_features(book):
        raise RuletraceError(*faults)
    if files:
        chosen = [s for one in files for s in scenarios_at(book.root, Path(one["path"]), int(one["line"] or 0))]
    else:
        chosen = [s for s in list_scenarios(book.root) if paragraph is None or within(s.citation or "", paragraph)]
    results = list(run_scenarios(dict.fromkeys(chosen), editions_of(book)))
    inherited = {} if files else inherited_counts(book, paragraph)
    if output_format == "json":
        click.echo(json.dumps(_report(results) | ({"inherited": inherited} if inherited else {}), indent=2))
    else:
        *lines, verdict = _lines(results, paragraph or " ".join(citation))
        for line in (*lines, "; ".join([verdict, *left_out(inherited)])):
            click.echo(printable(line))
    if not results or not all(result.passed for result in results):
        click.get_current_context().exit(1)


def _lines(results: list["Result"], paragraph: str | None) -> Iterator[str]:
    if not results:
        yield f"nothing was tested: {paragraph or 'this rulebook'} has no scenarios"
        return
    for result in results:
        if result.failure:
            yield from _failure_lines(result, result.failure)
        elif paragraph:
            yield f"passed: {result.scenario.citation} {result.scenario.title}"
    failed = sum(not result.passed for result in results)
    paragraphs = len({(result.scenario.venue, result.scenario.citation) for result in results})
    outcome = f"{len(results) - failed} passed, {failed} failed" if failed else "all passed"
    yield f"{counted(len(results), 'scenario')} for {counted(paragraphs, 'paragraph')}: {outcome}"


def _failure_lines(result: "Result", failure: "Failure") -> Iterator[str]:
    scenario = result.scenario
    place = failure.step.place if failure.step else scenario.place
    yield f"FAILED: {scenario.citation} {scenario.title}"
    yield f"  {place.file}:{place.line}"
    yield f"  {failure.step or 'At the end of the scenario'}"
    yield f"    expected: {failure.expected}"
    yield f"    actual:   {failure.actual}"
    yield "  decisions so far:" + ("" if failure.transcript else " none")
    yield from (f"    {line}" for line in failure.transcript)
    yield ""


def _report(results: list["Result"]) -> dict[str, object]:
    passed = sum(result.passed for result in results)
    rows = [_row(result) for result in results]
    return {"total": len(results), "passed": passed, "failed": len(results) - passed, "scenarios": rows}


def _row(result: "Result") -> dict[str, object]:
    scenario, failure = result.scenario, result.failure
    row: dict[str, object] = {
        "name": scenario.title,
        "citation": scenario.citation,
        "venue": scenario.venue,
        "before": scenario.before,
        "file": scenario.place.file,
        "line": scenario.place.line,
        "tags": sorted(scenario.tags),
        "status": "failed" if failure else "passed",
    }
    if failure:
        row["failure"] = {
            "step": str(failure.step) if failure.step else None,
            "line": (failure.step or scenario).place.line,
            "expected": failure.expected,
            "actual": failure.actual,
            "decisions": failure.transcript,
        }
    return row
