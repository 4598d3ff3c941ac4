"""Chooses the decision that a picture points out."""

from collections.abc import Sequence

from ruletrace.citation import within
from ruletrace.engine.decisions import Decision
from ruletrace.report.pictures.steps import Step, TurningPoint, identity

# The weightiest first.
_TYPES = ("auction_end", "reject", "alert", "open", "fill", "cancel", "route", "auction_start", "publish", "reprice")


def turning_point(steps: Sequence[Step], own: Sequence[Decision] | None, paragraph: str | None) -> TurningPoint | None:
    """Among `own` decisions, if they are given. Of equals, it is the first of the latest step."""
    allowed = None if own is None else set(map(identity, own))
    points = [
        TurningPoint(step, decision)
        for step in reversed(steps)
        for decision in step.decisions
        if allowed is None or identity(decision) in allowed
    ]

    def rank(point: TurningPoint) -> tuple[int, bool, int, bool]:
        decision = point.decision
        cites = [within(cite, paragraph) for cite in (decision.rule, *decision.basis)] if paragraph else [False]
        routine = decision.type not in _TYPES or (decision.type == "open" and not decision.qty)
        weight = len(_TYPES) + (decision.type == "accept") if routine else _TYPES.index(decision.type)
        return 0 if cites[0] else 1 if any(cites) else 2, not point.step.charted, weight, not decision.early

    return min(points, key=rank, default=None)
