"""An audit as JSON and as CSV."""

from collections.abc import Iterator
from importlib.metadata import version as installed
from typing import Any

import msgspec

from ruletrace.clock import format_instant
from ruletrace.price import format_price
from ruletrace.review.audit.departures import Departure
from ruletrace.review.audit.evidence import Evidence, as_decision
from ruletrace.rulebook.file_layout import fingerprint
from ruletrace.streams.writers.csv_writer import text_cell
from ruletrace.streams.writers.decision_phrases import describe

_COLUMNS = (
    *("kind", "rule", "time", "order"),
    *("expected", "event_file", "event_line"),
    *("observed", "record_file", "record_line"),
    *("note", "sequels", "readings", "assumed", "explained_by", "explanation", "readings_not_tried"),
    *("verdict", "coverage", "evidence"),
)


def as_json(evidence: Evidence) -> dict[str, Any]:
    audit, version, (fields, other_fields) = evidence.audit, evidence.version, evidence.fields()
    undone = version.before.union(*map(version.undone, audit.scope.venues))
    as_of = str(version.as_of) if version.as_of else None
    tried = evidence.attribution
    report = {
        "verdict": evidence.verdict,
        "rows": {"read": audit.record.rows_read, "compared": evidence.compared.total(), "left_out": evidence.left_out},
        "compared": list(evidence.compared),
        "fields": {"compared": fields, "not_compared": other_fields, "on_one_side_only": audit.scope.unstated},
        "not_compared": [
            {"type": type, "count": count, "reason": reason}
            for (reason, type), count in sorted(audit.scope.uncompared.items())
        ],
        "not_modelled": [{"tag": tag, "orders": len(ids)} for tag, ids in sorted(evidence.unmodelled.items())],
        "unmet": evidence.unmet,
        "hints": list(evidence.hints()),
        "groups": [
            {"rule": group[0].rule, "kind": group[0].kind, "title": evidence.title(group[0]), "count": len(group)}
            for group in evidence.causes()
        ],
        "explanations": [
            {"id": id, "removes": len(tried.removes[id]), "brings": tried.brings[id]} for id in tried.readings()
        ],
        "departures": [_departure(evidence, departure) for departure in audit.departures],
        "inputs": [{"file": name, "sha256": digest} for name, digest in sorted(evidence.digests.items())],
        "rulebook": {
            "fingerprint": fingerprint(version.rulebook.root),
            "before": sorted(undone),
            "as_of": as_of,
            "readings": version.rulebook.taken,
        },
        "parameters": [setting._asdict() for setting in evidence.parameters()],
        "options": evidence.options,
        "version": installed("ruletrace"),
    }
    plain: dict[str, Any] = msgspec.to_builtins(report)
    return plain


def _departure(evidence: Evidence, departure: Departure) -> dict[str, Any]:
    event, record = ({"file": at and at.file, "line": at and at.line} for at in evidence.places(departure))
    readings, assumed = evidence.footings(departure)
    return {
        "order": next(iter(departure.orders), None),
        "time": format_instant(departure.moment),
        "kind": departure.kind,
        "rule": departure.rule,
        "basis": departure.basis,
        "note": evidence.note(departure) or None,
        "event": event,
        "record": record,
        "expected": departure.expected,
        "observed": [as_decision(row.seen) for row in departure.observed],
        "market": [
            {name: format_price(v) if v is not None and name != "book" else v for name, v in market._asdict().items()}
            for market in departure.market
        ],
        "explained_by": evidence.attribution.explained_by(departure),
        "not_modelled": evidence.unmodelled_in(departure),
        "readings_not_tried": len(evidence.attribution.untried(departure)),
        "readings": readings,
        "assumed": assumed,
        "sequels": departure.sequels,
    }


def csv_lines(evidence: Evidence) -> Iterator[str]:
    """Every row carries the evidence, so that it survives a filter. With no departure there is one row of it alone."""
    coverage = " ".join([evidence.rows(), *evidence.coverage(), *evidence.hints(), evidence.accounted_for()]).strip()
    common = [evidence.verdict, coverage, "; ".join(f"{name}: {text}" for name, text in evidence.provenance().items())]
    ending = ",".join(map(text_cell, common))
    yield ",".join(_COLUMNS) + "\n"
    for departure in (one for group in evidence.causes() for one in group):
        found = _departure(evidence, departure)
        cells = [found[name] for name in _COLUMNS[:4]]
        for side, place in (("expected", "event"), ("observed", "record")):
            cells += ["; ".join(f"{d.order or ''} {describe(d)}".strip() for d in found[side]), *found[place].values()]
        cells += [found["note"], found["sequels"], " ".join(found["readings"]), " ".join(found["assumed"])]
        explanation = " ".join(f"This is {evidence.other_way(id)}." for id in found["explained_by"])
        cells += [" ".join(found["explained_by"]), explanation, found["readings_not_tried"]]
        yield ",".join([*("" if cell is None else text_cell(str(cell)) for cell in cells), ending]) + "\n"
    if not evidence.audit.departures:
        yield "," * (len(_COLUMNS) - len(common)) + ending + "\n"
