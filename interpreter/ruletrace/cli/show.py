"""`ruletrace show`: one paragraph, with its logic, its scenarios and its links to other paragraphs."""

import datetime
import json
import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import click

from ruletrace.cli.options import filings_option, format_option, load_version, rulebook_option, version_options
from ruletrace.diagnostic import RuletraceError, printable

if TYPE_CHECKING:
    from ruletrace.review.index import Index, Paragraph
    from ruletrace.review.trace.matrix import Matrix
    from ruletrace.rulebook.model import Clause, Filing, Parameter
    from ruletrace.scenarios.runner import Result

# The text is written from the JSON report, so that the two cannot differ.
_Row: TypeAlias = dict[str, Any]

_WIDTH = 100
_LINKS = {"uses": "Uses", "used_by": "Used by", "sub_paragraphs": "Sub-paragraphs"}


@click.command("show")
@click.argument("citation", nargs=-1, required=True, metavar="CITATION")
@rulebook_option
@version_options
@filings_option
@format_option("json")
@click.option("--tree", is_flag=True, help="Print the typed tree of the logic instead. Its layout may change.")
def command(
    citation: tuple[str, ...],
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    filings: tuple[Path, ...],
    output_format: str,
    tree: bool,
) -> None:
    """Show a paragraph with its logic, scenarios and status.

    The scenarios are run, and the status is 1 if one fails. A rule number lists the rule's paragraphs. Quote the
    citation, as in "1(a)", because shells read parentheses.
    """
    from ruletrace.review.trace.matrix import Matrix

    version = load_version(rulebook, before, as_of)
    matrix = Matrix(version.rulebook, filings)
    index = matrix.index(version)
    paragraphs = index.look_up(" ".join(citation))
    if tree:
        if output_format == "json":
            raise click.UsageError("--tree has no JSON form")
        click.echo("\n".join(map(printable, _tree_lines(index, paragraphs))))
        return
    # A broken scenario can pass without checking anything.
    files = {scenario.place.file for paragraph in paragraphs for scenario in paragraph.scenarios}
    if files and (faults := [f for f in matrix.features.faults if f.place and f.place.file in files]):
        raise RuletraceError(*faults)
    rows = [_paragraph(matrix, index, paragraph) for paragraph in paragraphs]
    if output_format == "json":
        click.echo(json.dumps({"paragraphs": rows}, indent=2))
    else:
        click.echo("\n\n".join("\n".join(map(printable, _lines(row))) for row in rows))
    if any(scenario["failure"] for row in rows for scenario in row["scenarios"]):
        click.get_current_context().exit(1)


def _tree_lines(index: "Index", paragraphs: "list[Paragraph]") -> Iterator[str]:
    from ruletrace.language.ir.printer import printed_paragraph

    for paragraph in paragraphs:
        lines = printed_paragraph(index.edition.tree(paragraph.venue), paragraph.citation)
        yield f"{paragraph.citation} ({paragraph.venue})" + ("" if lines else ": no logic")
        yield from lines


def _paragraph(matrix: "Matrix", index: "Index", paragraph: "Paragraph") -> _Row:
    others = index.paragraphs(paragraph.venue)
    entry = matrix.entry(index, paragraph) if paragraph.clauses else None
    return {
        "citation": paragraph.citation,
        "venue": paragraph.venue,
        "venue_title": index.rulebook.venues[paragraph.venue].title,
        "before": sorted(index.version.undone(paragraph.venue)),
        "status": entry.status if entry else None,
        "reason": entry.reason if entry else None,
        "official": [{"filing": w.filing, "text": w.text} for w in entry.official] if entry else [],
        "clauses": [_clause(index, clause) for clause in paragraph.clauses],
        "scenarios": [_scenario(result) for result in entry.results] if entry else [],
        **{key: [_link(others[cite]) for cite in getattr(paragraph, key)] for key in _LINKS},
    }


def _clause(index: "Index", clause: "Clause") -> _Row:
    filings, logic, was, lender = index.rulebook.filings, clause.logic, clause.was, clause.same_as
    # In a version before the renumbering, the clause goes by its earlier citation.
    latest = next(c.cite for c in index.rulebook.venues[clause.venue].clauses if c.place == clause.place)
    return {
        "topic": clause.topic,
        "kind": clause.kind,
        "summary": clause.summary,
        "text": clause.text,
        "assumed": clause.assumed,
        "since": _filing(filings[clause.since]) if clause.since else None,
        "until": _filing(filings[clause.until]) if clause.until else None,
        "was": {"citation": was.cite, "becomes": latest, "until": _filing(filings[was.until])} if was else None,
        "inherited": clause.inherited,
        "file": clause.place.file,
        "line": clause.place.line,
        "same_as": {"venue": lender.venue, "citation": lender.cite, "topic": lender.topic} if lender else None,
        "logic": {"text": logic.text, "file": logic.file, "line": logic.line} if logic else None,
        "parameters": [_parameter(parameter) for parameter in clause.parameters],
        "readings": [
            {"question": r.question, "choice": r.choice, "other": r.other, "scenario": r.scenario}
            for r in clause.readings
        ],
    }


def _filing(filing: "Filing") -> _Row:
    approved = filing.approved.isoformat() if filing.approved else None
    return {"id": filing.id, "title": filing.title, "number": filing.number, "approved": approved}


def _parameter(parameter: "Parameter") -> _Row:
    from ruletrace.rulebook.parameters import format_value

    values = {"default": parameter.default, "least": parameter.least, "most": parameter.most}
    return {
        "name": parameter.name,
        "type": parameter.type,
        **{key: None if value is None else format_value(parameter.type, value) for key, value in values.items()},
        "assumed": parameter.assumed,
        "source": parameter.source,
    }


def _scenario(result: "Result") -> _Row:
    scenario, failure = result.scenario, result.failure
    return {
        "name": scenario.name,
        "example": scenario.example,
        "before": scenario.before,
        "file": scenario.place.file,
        "line": scenario.place.line,
        "status": "failed" if failure else "passed",
        "failure": {"expected": failure.expected, "actual": failure.actual} if failure else None,
    }


def _link(paragraph: "Paragraph") -> _Row:
    topics = [clause.topic for clause in paragraph.clauses if clause.topic]
    summary = f"On {'; '.join(topics)}." if len(topics) > 1 else paragraph.clauses[0].summary
    assumed = any(clause.assumed for clause in paragraph.clauses)
    return {"citation": paragraph.citation, "summary": summary, "assumed": assumed}


def _lines(row: _Row) -> Iterator[str]:
    version = f", before {' and '.join(row['before'])}" if row["before"] else ""
    yield f"Rule {row['citation']}, {row['venue_title']} ({row['venue']}){version}"
    if row["status"]:
        yield ""
        yield from _wrapped("Status:     ", ": ".join(filter(None, (row["status"], row["reason"]))))
    for official in row["official"]:
        yield from _wrapped("Official:   ", f"{official['text']} (from {official['filing']})")
    for clause in row["clauses"]:
        yield from _clause_lines(clause)
    if row["scenarios"]:
        yield from _scenario_lines(row["scenarios"])
    elif any(clause["kind"] == "operative" and not clause["inherited"] for clause in row["clauses"]):
        yield from ("", "Scenarios: none of its own")
    for key, title in _LINKS.items():
        if links := row[key]:
            yield from ("", title if row["clauses"] else "Paragraphs")
            width = max(len(link["citation"]) for link in links)
            for link in links:
                yield from _wrapped(f"  {link['citation']:{width}}  ", "(Assumed) " * link["assumed"] + link["summary"])


def _clause_lines(clause: _Row) -> Iterator[str]:
    kind, was, lender = clause["kind"], clause["was"], clause["same_as"]
    topic = f", on {lender['topic']}" if lender and lender["topic"] else ""
    facts = {
        "Topic:      ": clause["topic"],
        "Summary:    ": clause["summary"],
        "Text:       ": clause["text"],
        "Kind:       ": kind != "operative" and f"{kind}, which needs no logic or scenario",
        "Assumed:    ": clause["assumed"] and f"Written without the official text. {clause['assumed']}",
        "Since:      ": clause["since"] and _filing_text(clause["since"]),
        "Until:      ": clause["until"] and _filing_text(clause["until"]),
        "Renumbered: ": was and f"from {was['citation']} to {was['becomes']} by {_filing_text(was['until'])}",
        "Inherited:  ": clause["inherited"] and f"from {clause['inherited']}",
        "Shares:     ": lender and f"the logic of {lender['citation']} ({lender['venue']}){topic}",
    }
    yield ""
    for label, text in facts.items():
        yield from _wrapped(label, text or "")
    yield f"Clause:     {clause['file']}:{clause['line']}"
    if logic := clause["logic"]:
        yield from ("", f"Logic, at {logic['file']}:{logic['line']}")
        yield from (f"  {line}".rstrip() for line in logic["text"].rstrip().split("\n"))
    for parameter in clause["parameters"]:
        yield from _parameter_lines(parameter)
    for reading in clause["readings"]:
        yield ""
        yield from _wrapped("Reading: ", reading["question"])
        yield from _wrapped("  Our choice:    ", reading["choice"])
        yield from _wrapped("  Other reading: ", reading["other"])
        yield from _wrapped("  Pinned by:     ", reading["scenario"] or "no scenario")


def _filing_text(filing: _Row) -> str:
    approved = f"approved {filing['approved']}" if filing["approved"] else "approval date not known"
    return f"{filing['id']} ({', '.join(filter(None, (filing['number'], approved)))}): {filing['title']}"


def _parameter_lines(parameter: _Row) -> Iterator[str]:
    bounds = [f"at {key} {parameter[key]}" for key in ("least", "most") if parameter[key]]
    yield from ("", f"Parameter: {parameter['name']}, a {parameter['type']}")
    yield f"  Default: {parameter['default'] or 'none'}{' (assumed)' * parameter['assumed']}"
    yield f"  Bounds:  {', '.join(bounds) or 'none'}"
    yield from _wrapped("  Source:  ", parameter["source"])


def _scenario_lines(scenarios: list[_Row]) -> Iterator[str]:
    failed = sum(bool(scenario["failure"]) for scenario in scenarios)
    yield from ("", f"Scenarios, run just now: {len(scenarios) - failed} passed, {failed} failed")
    for file, in_file in groupby(scenarios, key=lambda scenario: scenario["file"]):
        yield f"  {file}"
        # An outline is listed once, however many examples it has.
        for name, group in groupby(in_file, key=lambda scenario: scenario["name"]):
            runs = list(group)
            failures = [run for run in runs if run["failure"]]
            notes = [f"{len(runs)} examples"] * (len(runs) > 1) + [f"before {filing}" for filing in runs[0]["before"]]
            title = f"{name} ({', '.join(notes)})" if notes else name
            yield from _wrapped(f"    {'FAILED' if failures else 'passed'}  ", title)
            for run in failures:
                failure = run["failure"]
                yield from _wrapped(" " * 12, f"line {run['line']}: expected: {failure['expected']}")
                yield from _wrapped(" " * 12, f"actual: {failure['actual']}")


def _wrapped(label: str, text: str) -> Iterator[str]:
    """The text beside its label, keeping the line breaks that it has."""
    lines = [
        line
        for part in text.split("\n")
        for line in textwrap.wrap(part, max(40, _WIDTH - len(label)), break_long_words=False, break_on_hyphens=False)
    ]
    for at, line in enumerate(lines):
        yield (" " * len(label) if at else label) + line
