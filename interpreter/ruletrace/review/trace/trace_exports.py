"""A trace for other programs: JSON, CSV and JUnit XML."""

import json
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple
from xml.etree import ElementTree

from ruletrace.diagnostic import Place, printable
from ruletrace.review.mutation.mutation_run import Survivor
from ruletrace.review.trace.findings import Findings
from ruletrace.review.trace.matrix import GAPS, Entry
from ruletrace.review.trace.trace_text import label, survival
from ruletrace.streams.writers.csv_writer import text_cell

_COLUMNS = ("citation", "venue", "version", "kind", "status", "scenarios", "reason")


class _Case(NamedTuple):
    """`outcome` is the JUnit element for a case that did not simply pass."""

    suite: str
    name: str
    place: Place | None
    outcome: str | None
    message: str


def as_json(findings: Findings) -> str:
    report: dict[str, object] = {
        "paragraphs": [_row(entry) for entry in findings.entries],
        "faults": [{"message": fault.message, **_where(fault.place)} for fault in findings.faults],
        "not_encoded": [
            {"citation": r.citation, "venue": r.venue, "cited_by": r.cited_by} for r in findings.references
        ],
        "readings": [
            {**_identity(e), "question": r.question, "choice": r.choice, "other": r.other, "scenario": r.scenario}
            for e, r in findings.readings
        ],
        "assumed": [{**_identity(e), "topic": c.topic, "assumed": c.assumed} for e, c in findings.assumed],
    }
    if mutants := findings.mutants:
        survivors = [
            {**_identity(s), "description": s.description, "reason": s.reason, **_where(s.place)}
            for s in mutants.survivors
        ]
        report["mutants"] = {"total": mutants.total, "killed": mutants.killed, "survivors": survivors}
    return json.dumps(report, indent=2) + "\n"


def as_csv(findings: Findings) -> str:
    rows = [_COLUMNS, *(_row(entry).values() for entry in findings.entries)]
    return "".join(",".join(map(_cell, row)) + "\n" for row in rows)


def as_junit(findings: Findings) -> str:
    cases = list(_cases(findings))
    root = ElementTree.Element("testsuites", {"name": "ruletrace trace", **_tally(cases)})
    for name, group in groupby(cases, lambda case: case.suite):
        in_suite = list(group)
        suite = _element(root, "testsuite", name=name, **_tally(in_suite))
        for case in in_suite:
            where = {key: str(value) for key, value in _where(case.place).items() if value}
            element = _element(suite, "testcase", classname=name, name=case.name, **where)
            if case.outcome:
                _element(element, case.outcome, message=case.message).text = printable(case.message)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'


def _cell(value: object) -> str:
    return "" if value is None else text_cell(str(value))


def _identity(item: Entry | Survivor) -> dict[str, object]:
    return {"citation": item.citation, "venue": item.venue, "version": item.version}


def _row(entry: Entry) -> dict[str, object]:
    return {column: getattr(entry, column) for column in _COLUMNS}


def _where(place: Place | None) -> dict[str, object]:
    return {"file": place.file if place else None, "line": (place.line or None) if place else None}


def _cases(findings: Findings) -> Iterator[_Case]:
    for entry in findings.entries:
        outcome = "failure" if entry.status in GAPS else "skipped" if entry.status == "exempt" else None
        yield _Case(entry.venue, label(entry), entry.place, outcome, f"{entry.status}: {entry.reason}")
    for fault in findings.faults:
        yield _Case("other gaps", str(fault.place or fault.message), fault.place, "failure", fault.message)
    for survivor in findings.survivors:
        outcome = "skipped" if survivor.reason else "failure"
        yield _Case("mutants", survival(survivor), survivor.place, outcome, survivor.reason or survival(survivor))


def _tally(cases: list[_Case]) -> dict[str, str]:
    outcomes = [case.outcome for case in cases]
    counts = {"tests": len(cases), "failures": outcomes.count("failure"), "skipped": outcomes.count("skipped")}
    return {key: str(count) for key, count in counts.items()}


def _element(parent: ElementTree.Element, tag: str, **attributes: str) -> ElementTree.Element:
    # XML cannot hold most control characters, even escaped.
    return ElementTree.SubElement(parent, tag, {key: printable(value) for key, value in attributes.items()})
