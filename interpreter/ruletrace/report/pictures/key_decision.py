"""Chooses the moment that a picture points out."""

from collections.abc import Collection, Sequence
from typing import NamedTuple, TypeAlias

from ruletrace.citation import within
from ruletrace.engine.decisions import Decision
from ruletrace.report.pictures.steps import Step, TurningPoint, identity

# The weightiest first.
_TYPES = ("auction_end", "reject", "alert", "open", "fill", "cancel", "route", "auction_start", "publish", "reprice")


class Moments(NamedTuple):
    """A scenario's paragraph, and the lines of each thing that it tries. The rest only sets the scene."""

    paragraph: str | None
    lines: Sequence[Collection[int]]


class Difference(NamedTuple):
    """This side's first decision that the other lacks, if it has one."""

    decision: Decision | None


Focus: TypeAlias = Moments | Difference | None


def turning_point(steps: Sequence[Step], own: Sequence[Decision] | None, focus: Focus) -> TurningPoint | None:
    """Among `own` decisions, if they are given."""
    if isinstance(focus, Difference):
        return _weightiest(steps, [focus.decision] if focus.decision else [], None)
    if focus is None:
        return _weightiest(steps, own, None)
    tried = [found for lines in focus.lines if (found := [step for step in steps if step.line in lines])]
    point = _weightiest([step for moment in tried for step in moment], None, focus.paragraph)
    if not tried or (point and point.decision and _bearing(point.decision, focus.paragraph) < 2):
        return point
    # A near miss: the paragraph does nothing, and perhaps no other does.
    return _weightiest(tried[-1], None, None) or TurningPoint(tried[-1][-1], None)


def key_of(focus: Focus, point: TurningPoint | None) -> str:
    if isinstance(focus, Difference):
        return "Shaded: the first decision that the other side lacks." if point else "The other side has all of these."
    shaded = "the moment that the scenario is about" if focus else "the decision that matters most"
    return f"Shaded: {shaded}." * bool(point)


def _bearing(decision: Decision, paragraph: str | None) -> int:
    """0 if the paragraph made it, 1 if it shaped it, and otherwise 2."""
    cites = [within(cite, paragraph) for cite in (decision.rule, *decision.basis)] if paragraph else [False]
    return 0 if cites[0] else 1 if any(cites) else 2


def _weightiest(steps: Sequence[Step], among: Sequence[Decision] | None, paragraph: str | None) -> TurningPoint | None:
    """Of equals, it is the first of the latest step."""
    allowed = None if among is None else set(map(identity, among))
    pairs = [(step, d) for step in reversed(steps) for d in step.decisions if allowed is None or identity(d) in allowed]

    def rank(pair: tuple[Step, Decision]) -> tuple[int, bool, int, bool]:
        step, decision = pair
        routine = decision.type not in _TYPES or (decision.type == "open" and not decision.qty)
        weight = len(_TYPES) + (decision.type == "accept") if routine else _TYPES.index(decision.type)
        return _bearing(decision, paragraph), not step.charted, weight, not decision.early

    return TurningPoint(*min(pairs, key=rank)) if pairs else None
