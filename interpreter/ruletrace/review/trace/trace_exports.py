"""A trace for other programs: JSON, CSV and JUnit XML."""

import json
from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ruletrace.diagnostic import Place, printable
from ruletrace.review.index import left_out
from ruletrace.review.mutation.mutation_run import Survivor
from ruletrace.review.trace.findings import Findings
from ruletrace.review.trace.matrix import GAPS, Entry
from ruletrace.review.trace.trace_text import label, survival
from ruletrace.streams.writers.csv_writer import text_cell

_COLUMNS = ("citation", "venue", "version", "kind", "status", "scenarios", "reason")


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
    if findings.inherited:
        report["inherited"] = findings.inherited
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
    by_suite = groupby(_cases(findings), lambda case: case.attrib["classname"])
    suites = [_tallied("testsuite", name, list(cases)) for name, cases in by_suite]
    root = _tallied("testsuites", "ruletrace trace", suites)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _cell(value: object) -> str:
    return "" if value is None else text_cell(str(value))


def _identity(item: Entry | Survivor) -> dict[str, object]:
    return {"citation": item.citation, "venue": item.venue, "version": item.version}


def _row(entry: Entry) -> dict[str, object]:
    return {column: getattr(entry, column) for column in _COLUMNS}


def _where(place: Place | None) -> dict[str, object]:
    return {"file": place.file if place else None, "line": (place.line or None) if place else None}


def _cases(findings: Findings) -> Iterator[Element]:
    for entry in findings.entries:
        outcome = "failure" if entry.status in GAPS else "skipped" if entry.status == "exempt" else None
        yield _case(entry.venue, label(entry), entry.place, outcome, f"{entry.status}: {entry.reason}")
    for note in left_out(findings.inherited):
        yield _case("inherited", note, None, "skipped", note)
    for fault in findings.faults:
        yield _case("other gaps", str(fault.place or fault.message), fault.place, "failure", fault.message)
    for survivor in findings.survivors:
        outcome = "skipped" if survivor.reason else "failure"
        yield _case("mutants", survival(survivor), survivor.place, outcome, survivor.reason or survival(survivor))


def _case(suite: str, name: str, place: Place | None, outcome: str | None, message: str) -> Element:
    """`outcome` is the JUnit element for a case that did not simply pass."""
    where = {key: str(value) for key, value in _where(place).items() if value}
    attributes = {"classname": suite, "name": name, **where}
    # XML cannot hold most control characters, even escaped.
    case = Element("testcase", {key: printable(value) for key, value in attributes.items()})
    if outcome:
        SubElement(case, outcome, message=printable(message)).text = printable(message)
    return case


def _tallied(tag: str, name: str, members: list[Element]) -> Element:
    group = Element(tag, name=name)
    group.extend(members)
    for key, counted in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
        group.set(key, str(len(group.findall(f".//{counted}"))))
    return group
