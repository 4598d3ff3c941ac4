"""Cuts a day down to the steps that matter to one order."""

from bisect import bisect_left
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Quote
from ruletrace.price import Price
from ruletrace.report.pictures.steps import Mark, Step, identity
from ruletrace.review.explain.saved_input import ids_in

_MOST_STEPS = 14
_BEFORE_ARRIVAL = 2
_INSTRUCTIONS = ("cancel", "replace")


def around_order(steps: Iterable[Step], order: str, own: Sequence[Decision]) -> list[Step]:
    """Its own steps come first, then those that lead up to them."""
    ids = {order, *(id for d in own for id in (d.order, d.new_id) if id)}
    kept, milestones = _lifetime(steps, order, own)
    if len(milestones) > _MOST_STEPS:
        milestones = milestones[: _MOST_STEPS // 2] + milestones[-_MOST_STEPS // 2 :]

    def distance(at: int) -> int:
        return milestones[bisect_left(milestones, at)] - at

    chosen = sorted(sorted(kept, key=distance)[:_MOST_STEPS])
    for earlier, at in pairwise(chosen):
        kept[at].left_out = at - earlier - 1
    shown = _with_standing(kept, set(chosen), set(map(identity, own)), ids)
    return [_trimmed(step, ids) for step in shown]


def _lifetime(steps: Iterable[Step], order: str, own: Sequence[Decision]) -> tuple[dict[int, Step], list[int]]:
    """By place in the book's day: the steps that could be shown, and those that must be."""
    awaited = set(map(identity, own))
    # An instruction may be refused after the order has ended, or leave it open.
    ending = {identity(last) for last in [d for d in own if d.request not in _INSTRUCTIONS][-1:] if _is_final(last)}
    ended = bool(own) and all(decision.request in _INSTRUCTIONS for decision in own)
    lead_up: deque[tuple[int, Step]] = deque(maxlen=_BEFORE_ARRIVAL)
    kept: dict[int, Step] = {}
    milestones: list[int] = []
    for at, step in enumerate(steps):
        news = [decision for decision in step.decisions if identity(decision) in awaited]
        if not (news or (not kept and _sends(step, order, own))):
            lead_up.append((at, step))
            continue
        kept |= {at: step} if ended else {**dict(lead_up), at: step}
        lead_up = deque(maxlen=_MOST_STEPS)
        if not milestones or any(decision.type != "reprice" for decision in news):
            milestones.append(at)
        awaited.difference_update(map(identity, news))
        ended = ended or not ending.isdisjoint(map(identity, news))
        if ended and not awaited:
            break
    kept |= dict(lead_up) if kept else {}
    return kept, sorted({*milestones, max(kept)}) if kept else []


def _sends(step: Step, order: str, own: Sequence[Decision]) -> bool:
    """A quote is not acknowledged, so its first decision does not mark its arrival."""
    return step.event is not None and order in ids_in(step.event) and (not own or isinstance(step.event, Quote))


def _is_final(decision: Decision) -> bool:
    if decision.type == "fill":
        return not decision.leaves
    return decision.type in ("cancel", "route", "reject") or decision.request == "strategy"


def _with_standing(
    kept: dict[int, Step], chosen: set[int], own: set[tuple[object, ...]], ids: set[str]
) -> Iterator[Step]:
    """After a cut, the order's line takes up again from where the steps left out had put it."""
    standing: tuple[Mark, Price] | None = None
    for at, step in kept.items():
        ours = any(identity(decision) in own for decision in step.decisions)
        marks = [mark for mark in step.marks if ours and mark.order in ids]
        if at in chosen:
            if step.left_out and standing:
                step.marks.insert(0, standing[0]._replace(kind="stays", price=standing[1]))
            yield step
        if marks:
            standing = None if marks[-1].stands is None else (marks[-1], marks[-1].stands)


def _trimmed(step: Step, ids: set[str]) -> Step:
    """One event may move every order in the book. Only the pictured order, its trades and the newcomer are told."""
    named = ids | set(ids_in(step.event) if step.event else ())
    matches = {decision.match for decision in step.decisions if decision.order in ids} - {None}
    step.decisions = [
        decision
        for decision in step.decisions
        if decision.order in named or decision.match in matches or decision in step.announcements
    ]
    told = named | {decision.order for decision in step.decisions} | {""}
    own_trades = {mark.price for mark in step.marks if mark.kind == "trades" and mark.order in ids}
    for at, mark in enumerate(step.marks):
        if mark.order in ids:
            step.marks[at] = mark._replace(own=True)
        elif mark.order not in told:
            step.marks[at] = mark._replace(kind="stays", stands=None)
        elif mark.kind == "trades" and mark.price in own_trades:
            # The size beside a trade is then the order's own.
            step.marks[at] = mark._replace(qty=0)
    return step
