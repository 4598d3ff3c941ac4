"""A trace for other programs: JSON, CSV and JUnit XML."""

import json
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from ruletrace.diagnostic import Place
from ruletrace.review import junit
from ruletrace.review.index import left_out
from ruletrace.review.mutation.mutation_run import Survivor
from ruletrace.review.trace.entry import GAPS, Entry, in_words
from ruletrace.review.trace.findings import Findings, label, named
from ruletrace.review.trace.provision_status import Traced
from ruletrace.review.trace.trace_text import survival
from ruletrace.streams.writers.csv_writer import text_cell

_COLUMNS = ("citation", "venue", "version", "kind", "status", "scenarios", "reason", "review")
_TALLIES = ("total", "killed", "excused", "crashed")


def as_json(findings: Findings) -> str:
    report: dict[str, object] = {
        "paragraphs": [{**_row(entry, findings), **_more(entry)} for entry in findings.entries],
        "provisions": [_provision(entry, one) for entry, one in findings.provisions],
        "texts_checked": findings.texts_checked,
        "taken": findings.taken,
        "by_paragraph": findings.by_paragraph,
        "faults": [{"message": fault.message, **_where(fault.place)} for fault in findings.faults],
        "on_trust": [{"message": one.message, **_where(one.place)} for one in findings.on_trust],
        "not_encoded": [
            {"citation": r.citation, "venue": r.venue, "cited_by": r.cited_by} for r in findings.references
        ],
        "readings": [
            {**_identity(e), "question": r.question, "choice": r.choice, "other": r.other, "scenario": r.scenario}
            | {"id": r.id, "runnable": bool(r.rewrites)}
            for e, r in findings.readings
        ],
        "assumed": [{**_identity(e), "topic": c.topic, "assumed": c.assumed} for e, c in findings.assumed],
    }
    if findings.inherited:
        report["inherited"] = findings.inherited
    if mutants := findings.mutants:
        survivors = [
            {**_identity(s), "description": s.description, "reason": s.reason, **_where(s.place)}
            | {"proved": s.proved, "stream": s.stream}
            for s in mutants.survivors
        ]
        report["mutants"] = {**{key: getattr(mutants, key) for key in _TALLIES}, "survivors": survivors}
    return json.dumps(report, indent=2) + "\n"


def as_csv(findings: Findings) -> str:
    header = _COLUMNS + ("decisions",) * (findings.decisions is not None)
    rows = [header, *(_row(entry, findings).values() for entry in findings.entries)]
    return "".join(",".join(map(_cell, row)) + "\n" for row in rows)


def as_junit(findings: Findings) -> str:
    return junit.document("ruletrace trace", _cases(findings))


def _cell(value: object) -> str:
    return "" if value is None else text_cell(str(value))


def _identity(item: Entry | Survivor) -> dict[str, object]:
    return {"citation": item.citation, "venue": item.venue, "version": item.version}


def _row(entry: Entry, findings: Findings) -> dict[str, object]:
    row = {column: getattr(entry, column) for column in _COLUMNS}
    return row if findings.decisions is None else {**row, "decisions": findings.decisions_of(entry)}


def _more(entry: Entry) -> dict[str, object]:
    signatures = [{"by": one.by, "at": one.at} for one in entry.signatures]
    return {"assumed": entry.is_assumed, "signatures": signatures, "remarks": entry.remarks}


def _provision(entry: Entry, one: Traced) -> dict[str, object]:
    gap = entry.status if entry.status in GAPS else "unproven"
    return {
        **_identity(entry),
        **({"version": f"before:{one.before}"} if one.before else {}),
        "number": one.number,
        "text": one.text,
        "says": one.provision and one.provision.says,
        "status": {"tested": "proven", "excused": "proven", "gap": gap}.get(one.standing, "exempt"),
        "standing": one.standing,
        "scenarios": len(one.scenarios),
        "reason": one.reason,
    }


def _where(place: Place | None) -> dict[str, object]:
    return {"file": place.file if place else None, "line": (place.line or None) if place else None}


def _cases(findings: Findings) -> Iterator[Element]:
    for entry in findings.entries:
        outcome = "failure" if entry.status in GAPS else "skipped" if entry.status == "exempt" else None
        yield junit.case(entry.venue, label(entry), entry.place, outcome, f"{in_words(entry.status)}: {entry.reason}")
    for entry, one in findings.provisions:
        if one.standing == "not_modelled":
            yield junit.case("not modelled", named(entry, one), entry.place, "skipped", str(one.reason))
    for note in left_out(findings.inherited):
        yield junit.case("inherited", note, None, "skipped", note)
    for fault in findings.faults:
        yield junit.case("other gaps", str(fault.place or fault.message), fault.place, "failure", fault.message)
    for survivor in findings.survivors:
        outcome = "skipped" if survivor.reason else "failure"
        yield junit.case("mutants", survival(survivor), survivor.place, outcome, survivor.reason or survival(survivor))
