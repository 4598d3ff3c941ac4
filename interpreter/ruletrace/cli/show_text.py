"""The text of `show`. It is written from the JSON report, so that the two cannot differ."""

import textwrap
from collections.abc import Iterator
from itertools import groupby
from typing import Any, TypeAlias

from ruletrace.diagnostic import counted
from ruletrace.report.provision_view import is_laid_out
from ruletrace.review.trace.entry import in_words

Row: TypeAlias = dict[str, Any]

LINKS = {"uses": "Uses", "used_by": "Used by", "set_aside_by": "Set aside by", "sub_paragraphs": "Sub-paragraphs"}
_WIDTH = 100


def paragraph_lines(row: Row) -> Iterator[str]:
    yield f"Rule {row['citation']}, {_where(row)}"
    laid = [one["text"] for one in row["provisions"]]
    if row["status"]:
        yield from _status_lines(row, laid)
    if laid:
        source = ", ".join(official["filing"] for official in row["official"]) or "the rule file"
        unchecked = "Provisions, in our own words. The official text was not checked: that needs `--filings DIR`"
        yield from ("", f"Provisions, from {source}" if any(laid) else unchecked)
        for one in row["provisions"]:
            yield from _provision_lines(one)
    for clause in row["clauses"]:
        yield from _clause_lines(clause, laid)
    if row["scenarios"]:
        yield from _scenario_lines(row["scenarios"])
    elif any(clause["kind"] == "operative" and not clause["inherited"] for clause in row["clauses"]):
        yield from ("", "Scenarios: none of its own")
    for key, title in LINKS.items():
        if links := row[key]:
            yield from ("", title if row["clauses"] else "Paragraphs")
            width = max(len(link["citation"]) for link in links)
            for link in links:
                yield from _wrapped(f"  {link['citation']:{width}}  ", "(Assumed) " * link["assumed"] + link["summary"])


def step_lines(row: Row) -> Iterator[str]:
    yield f"{row['kind'].capitalize()} `{row['name']}`, {_where(row)}"
    paragraphs = counted(len({part["citation"] for part in row["parts"]} - {""}), "paragraph")
    declared = f", with the `sequence` in {', '.join(row['ordered_by'])}" * bool(row["ordered_by"])
    yield from _wrapped("", f"{counted(len(row['parts']), 'part')} in {paragraphs}, in running order{declared}")
    said = None
    for part in row["parts"]:
        summary, said = part["summary"] * (part["summary"] != said), part["summary"]
        yield from ("", *_wrapped(f"{part['number']:3}. ", f"{part['citation']}  {summary}".strip()))
        for one in part["applies"]:
            yield from _wrapped("     Only where:   ", f"{one['condition']} ({one['citation']})")
        yield from _wrapped("     Instead of:   ", ", ".join(part["instead_of"]))
        yield from _wrapped("     Set aside by: ", ", ".join(part["set_aside_by"]))
        yield from (f"       {line}".rstrip() for line in part["logic"].split("\n"))


def _where(row: Row) -> str:
    return f"{row['venue_title']} ({row['venue']})" + f", before {' and '.join(row['before'])}" * bool(row["before"])


def _status_lines(row: Row, laid: list[str | None]) -> Iterator[str]:
    yield ""
    yield from _wrapped("Status:     ", ": ".join(filter(None, (in_words(row["status"]), row["reason"]))))
    for official in row["official"]:
        if not is_laid_out(official["text"], laid):
            yield from _wrapped("Official:   ", f"{official['text']} (from {official['filing']})")
    signers = "; ".join(f"by {one['by']} at {one['at']}" for one in row["signatures"])
    changed = f", and its {' and '.join(row['outdated'])} changed since" * bool(row["outdated"])
    yield from _wrapped(
        "Review:     ", f"{'stale: ' * bool(changed)}signed {signers}{changed}" if signers else "unsigned"
    )
    for remark in row["remarks"]:
        yield from _wrapped("Remark:     ", remark)


def _provision_lines(one: Row) -> Iterator[str]:
    yield ""
    yield from _wrapped(f"{one['number']:3}. ", one["text"] or one["says"])
    facts = {
        "Says:      ": one["text"] and one["listed"] and one["says"],
        "Standing:  ": ": ".join(filter(None, (in_words(one["standing"]), one["reason"]))),
        "Parameter: ": ", ".join(one["parameters"]),
    }
    for label, text in facts.items():
        yield from _wrapped(f"     {label}", text or "")
    for logic in one["logic"]:
        label = "     Limits:    " if one["way"] == "limits" else "     Logic:     "
        yield label + (f"in {logic['citation']}, {logic['file']}" if one["listed"] else "all of it, below")
        for line in logic["lines"] if one["listed"] else ():
            yield from _marked(line)
    yield from _wrapped("     Widened:   ", one["widened"] or "")
    for scenario in one["scenarios"]:
        yield from _wrapped("     Scenario:  ", scenario["name"] + " (seen to fail)" * scenario["seen_to_fail"])


def _marked(line: Row) -> Iterator[str]:
    """With carets, where only a part of it is quoted."""
    marks = "".join("^" if any(a <= at < b for a, b in line["quoted"]) else " " for at in range(len(line["text"])))
    yield f"{line['line']:13} | {line['text']}".rstrip()
    if 0 < marks.count("^") < len(line["text"].strip()):
        yield f"{'':13} | {marks}".rstrip()


def _clause_lines(clause: Row, laid: list[str | None]) -> Iterator[str]:
    kind, was, lender = clause["kind"], clause["was"], clause["same_as"]
    topic = f", on {lender['topic']}" if lender and lender["topic"] else ""
    facts = {
        "Topic:      ": clause["topic"],
        "Summary:    ": clause["summary"],
        "Text:       ": not is_laid_out(clause["text"] or "", laid) and clause["text"],
        "Format:     ": clause["format"] == 1 and "1, so it is traced by paragraph only",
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
    for figure, why in clause["figures"].items():
        yield from ("", *_wrapped("Explained figure: ", f"{figure}: {why}"))
    for guarantee in clause["guarantees"]:
        yield from ("", *_wrapped("Guarantee: ", guarantee["says"]))
        yield from (f"  {line}".rstrip() for line in guarantee["logic"].rstrip().split("\n"))
    for excused in clause["unkillable"]:
        yield from (
            "",
            *_wrapped("Excused mutant: ", excused["mutant"]),
            *_wrapped("  Because:      ", excused["reason"] or "`trace --mutate` is to prove that it changes nothing."),
        )
    for reading in clause["readings"]:
        yield ""
        yield from _wrapped("Reading: ", reading["question"])
        yield from _wrapped("  Our choice:    ", reading["choice"])
        yield from _wrapped("  Other reading: ", reading["other"])
        runs = f"with --reading {reading['id']}" if reading["runnable"] else f"no. {reading['why_not']}"
        yield from _wrapped("  It runs:       ", runs)
        yield from _wrapped("  Pinned by:     ", reading["scenario"] or "no scenario")


def _filing_text(filing: Row) -> str:
    approved = f"approved {filing['approved']}" if filing["approved"] else "approval date not known"
    return f"{filing['id']} ({', '.join(filter(None, (filing['number'], approved)))}): {filing['title']}"


def _parameter_lines(parameter: Row) -> Iterator[str]:
    bounds = [f"at {key} {parameter[key]}" for key in ("least", "most") if parameter[key]]
    yield from ("", f"Parameter: {parameter['name']}, a {parameter['type']}")
    yield f"  Default: {parameter['default'] or 'none'}{' (assumed)' * parameter['assumed']}"
    yield f"  Bounds:  {', '.join(bounds) or 'none'}"
    yield from _wrapped("  Source:  ", parameter["source"])


def _scenario_lines(scenarios: list[Row]) -> Iterator[str]:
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
