"""A trace for reading. What needs attention comes last, where a terminal leaves it in view."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from ruletrace.diagnostic import counted, printable
from ruletrace.review.index import left_out
from ruletrace.review.mutation.mutation_run import Survivor
from ruletrace.review.trace.findings import Findings
from ruletrace.review.trace.matrix import GAPS, Entry


def as_text(findings: Findings) -> str:
    unkillable = [survivor for survivor in findings.survivors if survivor.reason]
    sections = [
        *(_section(venue, _table(list(rows))) for venue, rows in groupby(findings.entries, lambda e: e.venue)),
        _section("Readings", (f"{label(e)}: {r.question} {r.choice}" for e, r in findings.readings)),
        _section(
            "Assumed: written without the official text",
            (f"{label(e)}{f', on {c.topic}' if c.topic else ''}: {c.assumed}" for e, c in findings.assumed),
        ),
        _section(
            "Referred to, but not encoded",
            (f"{r.citation} ({r.venue}), in {', '.join(r.cited_by)}" for r in findings.references),
        ),
        _section("Mutants that cannot be killed", (f"{survival(s)}. {s.reason}" for s in unkillable)),
        _section("Gaps", _gaps(findings)),
        list(_totals(findings)),
    ]
    return "\n\n".join("\n".join(map(printable, lines)) for lines in sections if lines) + "\n"


def label(entry: Entry) -> str:
    return f"{entry.citation} before {entry.before}" if entry.before else entry.citation


def survival(survivor: Survivor) -> str:
    return f"{survivor.citation}: no scenario fails if {survivor.description}"


def _section(title: str, lines: Iterable[str]) -> list[str]:
    body = ["  " + line.replace("\n", " ") for line in lines]
    return [title, *body] if body else []


def _table(entries: list[Entry]) -> Iterator[str]:
    width = max(len(entry.citation) for entry in entries)
    for entry in entries:
        notes = [f"before {entry.before}"] * bool(entry.before)
        notes += [counted(entry.scenarios, "scenario")] * bool(entry.scenarios)
        notes += ["assumed"] * any(clause.assumed for clause in entry.clauses)
        notes += [entry.reason] if entry.reason and entry.status not in GAPS else []
        yield f"{entry.citation:{width}}  {entry.status:8}  {'; '.join(notes)}".rstrip()


def _gaps(findings: Findings) -> Iterator[str]:
    for entry in findings.entries:
        if entry.status in GAPS:
            yield f"{label(entry)} ({entry.venue}) is {entry.status}: {entry.reason}"
    yield from other_gaps(findings)


def other_gaps(findings: Findings) -> Iterator[str]:
    """Those that are no paragraph's status."""
    for fault in findings.faults:
        yield (f"{fault.place}: " if fault.place else "") + "; ".join(filter(None, (fault.message, fault.help)))
    for survivor in findings.survivors:
        if not survivor.reason:
            yield f"{survival(survivor)}, at {survivor.place}"


def _totals(findings: Findings) -> Iterator[str]:
    counts = findings.counts
    if counts["drifted"]:
        yield "Once a drifted clause agrees with its text, record that with `--filings DIR --accept CITATION`."
    if not findings.texts_checked:
        yield "No official text was checked: that needs `--filings DIR` and a rulebook that lists its filings."
    if mutants := findings.mutants:
        explained = sum(bool(survivor.reason) for survivor in mutants.survivors)
        others = len(mutants.survivors) - explained
        yield f"{counted(mutants.total, 'mutant')}: {mutants.killed} killed, {explained} unkillable, {others} alive"
    tally = ", ".join(f"{count} {status}" for status, count in counts.items() if count)
    verdict = "there are gaps" if findings.has_gap else "no gaps"
    parts = filter(None, (tally, verdict, *left_out(findings.inherited)))
    yield f"{counted(len(findings.entries), 'paragraph')}: {'; '.join(parts)}"
