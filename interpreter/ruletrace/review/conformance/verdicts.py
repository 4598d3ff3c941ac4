"""What a run of the scenarios found, on our own engine or another: for reading, as JSON and as JUnit."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from xml.etree.ElementTree import Element

from ruletrace.citation import text_order
from ruletrace.diagnostic import counted
from ruletrace.review import junit
from ruletrace.review.conformance.script import id_of
from ruletrace.review.conformance.suspects import Suspect
from ruletrace.review.document import Block, Heading, Line, Listing, Span, Table
from ruletrace.review.index import left_out
from ruletrace.scenarios.runner import Result

_STATUSES = ("passed", "failed", "not_checked")
_MOST_SUSPECTS = 5


@dataclass(frozen=True, slots=True)
class Verdict:
    """`events` is a file that reproduces a failure, and `errors` the end of the system's standard error.

    `readings` are those on whose other side the system did what the rules do. A `known` failure was listed as one.
    """

    result: Result
    events: str | None = None
    errors: str = ""
    readings: tuple[str, ...] = ()
    known: bool = False

    @property
    def is_mended(self) -> bool:
        return self.known and self.result.passed


@dataclass(frozen=True, slots=True)
class Verdicts:
    """`system` says what was tested, if it was not the rulebook itself."""

    rows: Sequence[Verdict]
    inherited: Mapping[str, int] = field(default_factory=dict)
    system: str | None = None
    suspects: Sequence[Suspect] = ()

    @property
    def counts(self) -> Counter[str]:
        return Counter(row.result.status for row in self.rows)

    @property
    def is_clean(self) -> bool:
        news = any(row.is_mended or (row.result.failure and not row.known) for row in self.rows)
        return not news and self.counts["passed"] > 0


def closing_line(verdicts: Verdicts) -> str:
    rows, counts = verdicts.rows, verdicts.counts
    paragraphs = len({(row.result.scenario.venue, row.result.scenario.citation) for row in rows})
    tally = [f"{counts[one]} {one.replace('_', ' ')}" for one in _STATUSES if counts[one] or one != "not_checked"]
    outcome = "all passed" if counts["passed"] == len(rows) and not verdicts.system else ", ".join(tally)
    notes = {
        "of those that passed had a step that was not checked": sum(
            r.result.passed and bool(r.result.unseen) for r in rows
        ),
        "failed as was known": sum(row.known and bool(row.result.failure) for row in rows),
        "listed as known failures now passed": sum(row.is_mended for row in rows),
    }
    opening = f"{counted(len(rows), 'scenario')} for {counted(paragraphs, 'paragraph')}: {outcome}"
    return "; ".join([opening, *(f"{n} {words}" for words, n in notes.items() if n), *left_out(verdicts.inherited)])


def failure_lines(row: Verdict) -> Iterator[str]:
    scenario, failure = row.result.scenario, row.result.failure
    assert failure
    place = failure.step.place if failure.step else scenario.place
    yield f"{place.file}:{place.line}"
    yield str(failure.step or ("The system under test" if failure.is_error else "At the end of the scenario"))
    yield f"  expected: {failure.expected}"
    yield f"  actual:   {failure.actual}"
    yield from (f"It does what the other side of {one} would, so this may be no fault" for one in row.readings)
    yield from [f"events: {row.events}"] * bool(row.events)
    if failure.step or not failure.is_error:
        yield "decisions so far:" + ("" if failure.transcript else " none")
        yield from (f"  {line}" for line in failure.transcript)
    if row.errors:
        yield from ("the end of its standard error:", *(f"  {line}" for line in row.errors.split("\n")))


def told(verdicts: Verdicts) -> Iterator[Block]:
    yield Heading(f"The scenarios against {verdicts.system or 'the rulebook'}", 1)
    if verdicts.suspects:
        yield Heading("Look first at")
        for one in verdicts.suspects[:_MOST_SUSPECTS]:
            among = f"{counted(len(one.failures), 'failure')}, and in {one.passes:,} that passed"
            yield Line([Span("strong", one.citation), f" ({one.venue}): its logic went the same way in {among}"])
    yield Heading("By paragraph")
    headings = ["Paragraph", "Venue", "Passed", "Failed", "Not checked"]
    yield Table(headings, list(_by_paragraph(verdicts.rows)), headings[2:])
    reasons = Counter(why for row in verdicts.rows for why in _not_checked(row.result))
    yield from [Heading("Not checked")] * bool(reasons)
    yield from (Line([f"In {counted(count, 'scenario')}: {why}"]) for why, count in reasons.most_common())
    known = [row.result.scenario for row in verdicts.rows if row.known and row.result.failure]
    yield from [Heading("Known failures")] * bool(known)
    yield from (Line([f"{one.citation} {one.title}"]) for one in known)
    for row in verdicts.rows:
        title = f"{row.result.scenario.citation} {row.result.scenario.title}"
        if row.is_mended:
            yield from (Heading(f"NOW PASSES: {title}", 4), Line([f"Take {id_of(row.result.scenario)} off the list."]))
        elif row.result.failure and not row.known:
            yield Heading(f"FAILED: {title}", 4)
            yield Listing(list(failure_lines(row)), is_change=False)
    yield from (Heading("Verdict"), Line([closing_line(verdicts)]))


def _not_checked(result: Result) -> list[str]:
    return list(dict.fromkeys(why for _, why in result.unseen)) or [*filter(None, [result.reason])]


def _by_paragraph(rows: Sequence[Verdict]) -> Iterator[list[str]]:
    results = sorted(
        (row.result for row in rows), key=lambda one: (one.scenario.venue, text_order(one.scenario.citation or "0"))
    )
    for (citation, venue), alike in groupby(results, lambda one: (one.scenario.citation, one.scenario.venue)):
        counts: Counter[str] = Counter(one.status for one in alike)
        yield [str(citation), venue, *(str(counts[status] or "") for status in _STATUSES)]


def as_json(verdicts: Verdicts) -> str:
    counts = verdicts.counts
    report = {"total": len(verdicts.rows), **{status: counts[status] for status in _STATUSES}}
    likely = [
        {"citation": one.citation, "venue": one.venue, "failures": [id_of(result.scenario) for result in one.failures]}
        for one in verdicts.suspects
    ]
    more = {"suspects": likely, "inherited": verdicts.inherited}
    rest = {"scenarios": list(map(_row, verdicts.rows)), **{key: value for key, value in more.items() if value}}
    return json.dumps({**report, **rest}, indent=2) + "\n"


def _row(verdict: Verdict) -> dict[str, object]:
    result = verdict.result
    scenario, failure = result.scenario, result.failure
    row: dict[str, object] = {
        "id": id_of(scenario),
        "name": scenario.title,
        "citation": scenario.citation,
        "venue": scenario.venue,
        "before": scenario.before,
        "file": scenario.place.file,
        "line": scenario.place.line,
        "tags": sorted(scenario.tags),
        "status": result.status,
    }
    if failure:
        row["failure"] = {
            "step": str(failure.step) if failure.step else None,
            "line": (failure.step or scenario).place.line,
            "expected": failure.expected,
            "actual": failure.actual,
            "decisions": failure.transcript,
        }
    more = {
        "reason": result.reason,
        "steps_not_checked": [
            {"step": str(step), "line": step.place.line, "reason": why} for step, why in result.unseen
        ],
        "events": verdict.events,
        "stderr": verdict.errors,
        "agrees_with": verdict.readings,
        "known": verdict.known,
    }
    return row | {key: value for key, value in more.items() if value}


def as_junit(verdicts: Verdicts) -> str:
    def case(row: Verdict) -> Element:
        scenario, failure = row.result.scenario, row.result.failure
        outcome, message = (None, "") if row.result.passed else ("skipped", str(row.result.reason))
        if row.is_mended:
            outcome, message = "failure", "it is listed as a known failure, and now passes"
        elif failure:
            outcome = "skipped" if row.known else "failure"
            message = f"{'known: ' * row.known}{failure.expected}; but {failure.actual}"
        detail = "\n".join(failure_lines(row)) if failure else ""
        return junit.case(
            f"{scenario.venue} {scenario.citation}", scenario.title, scenario.place, outcome, message, detail
        )

    return junit.document("ruletrace test", map(case, verdicts.rows))
