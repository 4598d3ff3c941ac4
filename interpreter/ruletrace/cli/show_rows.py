"""What `show` reports, as its JSON has it."""

from ruletrace.citation import within
from ruletrace.cli.show_text import LINKS, Row
from ruletrace.report.provision_view import in_version, quoted_lines, scenario_names
from ruletrace.review.index import Index, Paragraph
from ruletrace.review.step_parts import Step, written
from ruletrace.review.trace.matrix import Matrix
from ruletrace.review.trace.provision_status import Traced
from ruletrace.rulebook.model import Clause, Filing, Parameter
from ruletrace.rulebook.parameters import format_value
from ruletrace.scenarios.runner import Result


def paragraph_row(matrix: Matrix, index: Index, paragraph: Paragraph) -> Row:
    others = index.paragraphs(paragraph.venue)
    entry = matrix.entry(index, paragraph) if paragraph.clauses else None
    return {
        "citation": paragraph.citation,
        **_where(index, paragraph.venue),
        "status": entry.status if entry else None,
        "reason": entry.reason if entry else None,
        "official": [{"filing": w.filing, "text": w.text} for w in entry.official] if entry else [],
        "provisions": [_provision(index, one) for one in entry.provisions] if entry else [],
        "remarks": entry.remarks if entry else [],
        "review": entry.review if entry else None,
        "signatures": [{"by": one.by, "at": one.at} for one in entry.signatures] if entry else [],
        "outdated": entry.outdated if entry else [],
        "clauses": [_clause(index, clause) for clause in paragraph.clauses],
        "scenarios": [_scenario(result) for result in entry.results] if entry else [],
        **{key: [_link(others[cite]) for cite in getattr(paragraph, key)] for key in LINKS},
    }


def step_row(index: Index, step: Step, citation: str | None) -> Row:
    """With only the parts within `citation`, which keep their numbers."""
    summaries = {clause.place: clause.summary for clause in index.version.clauses(step.venue)}
    parts = [
        {
            "number": number,
            "citation": part.at.passage.cite,
            "summary": summaries.get(part.at.passage.place, "Built in, for format 1."),
            "logic": written(part),
            "file": part.at.passage.source.file,
            "line": part.at.line,
            "instead_of": part.names,
            "set_aside_by": step.set_aside_by(part),
            "applies": [{"citation": cite, "condition": condition} for cite, condition in step.conditions(part)],
        }
        for number, part in enumerate(step.parts, 1)
        if citation is None or within(part.at.passage.cite, citation)
    ]
    where = _where(index, step.venue)
    return {"name": step.name, "kind": step.function.kind, **where, "ordered_by": step.ordered_by, "parts": parts}


def _where(index: Index, venue: str) -> Row:
    title, undone = index.rulebook.venues[venue].title, index.version.undone(venue)
    return {"venue": venue, "venue_title": title, "before": sorted(undone)}


def _provision(index: Index, one: Traced) -> Row:
    assert one.clause
    said = one.provision
    return {
        "number": one.number,
        "text": one.text,
        "says": said and said.says,
        "listed": bool(one.clause.provisions),
        "way": said and said.way,
        "standing": one.standing,
        "reason": one.reason,
        "logic": [_quoted(one, clause, in_version(index, clause).cite, at) for clause, at in quoted_lines(one).items()],
        "parameters": said.parameters if said else [],
        "widened": said and said.widened,
        "scenarios": [{"name": name, "seen_to_fail": seen} for name, seen in scenario_names(one).items()],
    }


def _quoted(one: Traced, clause: Clause, citation: str, wanted: list[int]) -> Row:
    assert clause.logic
    spans, lines, start = [piece.span for piece in one.pieces if piece.clause == clause], [], 0
    for at, text in enumerate(clause.logic.text.split("\n")):
        cut = ((max(a - start, 0), min(b - start, len(text))) for a, b in spans)
        if at in wanted:
            lines.append({"line": clause.logic.line + at, "text": text, "quoted": [(a, b) for a, b in cut if a < b]})
        start += len(text) + 1
    return {"citation": citation, "file": clause.logic.file, "lines": lines}


def _clause(index: Index, clause: Clause) -> Row:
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
        "format": clause.format,
        "file": clause.place.file,
        "line": clause.place.line,
        "same_as": {"venue": lender.venue, "citation": lender.cite, "topic": lender.topic} if lender else None,
        "logic": {"text": logic.text, "file": logic.file, "line": logic.line} if logic else None,
        "parameters": [_parameter(parameter) for parameter in clause.parameters],
        "figures": dict(clause.figures),
        "guarantees": [{"says": one.says, "logic": one.logic.text} for one in clause.guarantees],
        "unkillable": [{"mutant": one.mutant, "reason": one.reason} for one in clause.unkillable],
        "readings": [
            {"question": r.question, "choice": r.choice, "other": r.other, "scenario": r.scenario}
            | {"id": r.id, "runnable": bool(r.rewrites), "why_not": r.why_not}
            for r in clause.readings
        ],
    }


def _filing(filing: Filing) -> Row:
    approved = filing.approved.isoformat() if filing.approved else None
    return {"id": filing.id, "title": filing.title, "number": filing.number, "approved": approved}


def _parameter(parameter: Parameter) -> Row:
    values = {"default": parameter.default, "least": parameter.least, "most": parameter.most}
    return {
        "name": parameter.name,
        "type": parameter.type,
        **{key: None if value is None else format_value(parameter.type, value) for key, value in values.items()},
        "assumed": parameter.assumed,
        "source": parameter.source,
    }


def _scenario(result: Result) -> Row:
    scenario, failure = result.scenario, result.failure
    return {
        "name": scenario.name,
        "example": scenario.example,
        "before": scenario.before,
        "tags": sorted(scenario.tags),
        "description": scenario.description,
        "file": scenario.place.file,
        "line": scenario.place.line,
        "status": "failed" if failure else "passed",
        "failure": {"expected": failure.expected, "actual": failure.actual} if failure else None,
    }


def _link(paragraph: Paragraph) -> Row:
    topics = [clause.topic for clause in paragraph.clauses if clause.topic]
    summary = f"On {'; '.join(topics)}." if len(topics) > 1 else paragraph.clauses[0].summary
    assumed = any(clause.assumed for clause in paragraph.clauses)
    return {"citation": paragraph.citation, "summary": summary, "assumed": assumed}
