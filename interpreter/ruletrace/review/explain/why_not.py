"""Answers why a paragraph did not apply to an order, from what an inquiry found."""

from collections.abc import Sequence
from pathlib import Path

from ruletrace.citation import text_order, within
from ruletrace.clock import clock_face, format_instant
from ruletrace.engine.books import Strategy
from ruletrace.language.observer import Condition
from ruletrace.price import format_price
from ruletrace.review.explain.account import FailedCondition, Failure, WhyNot
from ruletrace.review.explain.approaches import Approaches
from ruletrace.review.explain.inquiry import Findings, Inquiry, Record, Tally, spot_of
from ruletrace.review.explain.order_story import Story
from ruletrace.review.explain.sentences import is_reversed, sourced
from ruletrace.rulebook.model import Clause
from ruletrace.rulebook.version import Version


def answer(story: Story, inquiry: Inquiry, version: Version) -> WhyNot:
    cite, found, root = inquiry.cite, inquiry.findings[story], version.rulebook.root
    clauses = [clause for clause in version.clauses(story.venue) if within(clause.cite, cite)]
    if not any(clause.logic for clause in clauses):
        return WhyNot(cite, "no_logic", [_without_logic(cite, story.venue, clauses)], [])
    rivals = [one for one in story.entries if one.sort == "rival" and within(one.rule, cite)]
    if found.applied or found.conditions:
        verdict = "applied" if found.applied else "failed"
        sentences, failed = _reached(clauses, found), _failed(found.conditions, version, story.venue)
        sentences += [f"Under {one.rule}, {one.note}: {one.details[0][0]}." for one in rivals]
    else:
        verdict = "not_reached"
        sentences, gates = _unreached(story, found, inquiry.approaches[story.venue], root)
        sentences, failed = (
            [f"{cite} was never reached for this order.", *sentences],
            _failed(gates, version, story.venue),
        )
    return WhyNot(cite, verdict, sentences, failed, _standard_form(story) if failed else None)


def _without_logic(cite: str, venue: str, clauses: Sequence[Clause]) -> str:
    if not clauses:
        return f"{cite} is not in force on {venue} in this version of the rulebook."
    return f"{cite} has no logic, so there is no condition to fail. {clauses[0].summary}"


def _reached(clauses: Sequence[Clause], found: Findings) -> list[str]:
    sentences, unreached = [], []
    tested = {condition.passage.cite for condition in found.conditions}
    failing = {condition.passage.cite for condition, record in found.conditions.items() if record.failed}
    for cite in dict.fromkeys(clause.cite for clause in clauses if clause.logic):
        also = " Some of its conditions also failed, as below." if cite in failing else ""
        if tally := found.applied.get((cite, False)):
            sentences.append(f"{cite} did apply to this order, {_when(tally)}.{also}")
        elif tally := found.applied.get((cite, True)):
            sentences.append(f"{cite} did apply, to an order that this one had to do with, {_when(tally)}.{also}")
        elif cite in tested:
            sentences.append(f"{cite} did not apply" + (": a condition failed." if cite in failing else "."))
        else:
            unreached.append(cite)
    return sentences + ([f"Never reached for this order: {', '.join(unreached)}."] if unreached else [])


def _unreached(
    story: Story, found: Findings, ways: Approaches, root: Path
) -> tuple[list[str], dict[Condition, Record]]:
    if found.rivals:
        return [f"{cite} applied in its place, {_when(tally)}." for cite, tally in found.rivals.items()], {}
    sentences = []
    if ways.limits and not found.rule_ran:
        sentences += [
            f"No condition of its rule was tested for this order. Under {limit.cite}, {limit.rule} governs only when "
            f"`{limit.condition}` ({_file(limit.spot[0], root)}:{limit.spot[1]})."
            for limit in ways.limits
        ]
    rejection = next((d for d in story.decisions if d.type == "reject" and not d.request), None)
    if rejection and not any(order.accepted for order in story.orders):
        return [*sentences, f"{rejection.rule} rejected the order first: {rejection.reason}."], {}
    # A condition that held at least once did not bar the way.
    shut = {one: record for one, record in found.gates.items() if record.failed == record.tests}
    nearest = min((ways.gates[spot_of(one)] for one in shut), default=0)
    shut = {one: record for one, record in shut.items() if ways.gates[spot_of(one)] == nearest}
    if shut:
        cites = ", ".join(dict.fromkeys(one.passage.cite for one in shut))
        sentences.append(f"The way to it lies through {cites}, where a condition failed.")
    return sentences or ["Nothing that it responds to, and no use of its terms, arose for this order."], shut


def _failed(records: dict[Condition, Record], version: Version, venue: str) -> list[FailedCondition]:
    failed = [condition for condition, record in records.items() if record.failed]
    return [
        FailedCondition(
            one.passage.cite,
            one.text,
            one.occasion,
            _file(one.passage.source.file, version.rulebook.root),
            one.line,
            records[one].tests,
            records[one].failed,
            [
                Failure(
                    format_instant(tally.last),
                    tally.count,
                    other,
                    dict(values),
                    [sourced(r.text, r.at, version.clauses(venue)) for r in roots],
                )
                for (other, values, roots), tally in records[one].failures.items()
            ],
        )
        for one in sorted(failed, key=lambda one: (text_order(one.passage.cite), one.line))
    ]


def _standard_form(story: Story) -> str | None:
    if not is_reversed(story) or not isinstance((order := story.orders[0]).book, Strategy):
        return None
    return (
        f"The order wrote its legs in reverse. Conditions are in the strategy's standard form ({order.book}), "
        f"where it is an order to {order.side} at {format_price(order.price)}."
    )


def _when(tally: Tally) -> str:
    first, last = (clock_face(format_instant(moment)) for moment in (tally.first, tally.last))
    return f"at {first}" if tally.first == tally.last else f"first at {first} and last at {last}"


def _file(file: str, root: Path) -> str:
    path = Path(file)
    return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()
