"""Judges another system's decisions by a scenario's own steps."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from msgspec import structs

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.review.conformance.script import Script
from ruletrace.review.conformance.system import Answer
from ruletrace.scenarios.outsider import Outsider, Told, completed
from ruletrace.scenarios.runner import Failure, Result, played
from ruletrace.scenarios.story import FIRST_DAY
from ruletrace.streams.notation.times import Timekeeper

# A system may leave these out of a type of decision altogether.
_OPTIONAL = set(Decision.__struct_fields__) - {"time", "type", "order", "qty", "price", "rule", "basis", "line"}
_BLURRED = "later events have the same time, so a decision's time does not show that it came before this step"


def judged(script: Script, answer: Answer, unreported: Collection[str]) -> Result:
    nothing = Result(script.scenario, None, script.events, ())
    if answer.fault:
        return replace(nothing, failure=Failure(None, "its decisions", answer.fault, (), is_error=True))
    if answer.told is None:
        return replace(nothing, reason="there is no file of its decisions")
    if not script.ours.passed:
        return replace(nothing, reason="the scenario fails on the rulebook itself")
    story = outsider(script, answer.told, unreported)
    return concluded(script, story, played(script.ours.scenario, story))


def outsider(script: Script, told: Sequence[Told], unreported: Collection[str]) -> Outsider:
    """A step is not held against a system if our own decisions would fail it too, told in as little detail."""
    theirs = [one for one in told if one.decision.type not in unreported]
    given = {(one.type, name) for _, one in theirs for name in _OPTIONAL if getattr(one, name) is not None}
    types = {one.type for _, one in theirs}
    ours = (
        structs.replace(
            one, **{name: None for name in _OPTIONAL if one.type in types and (one.type, name) not in given}
        )
        for one in script.ours.decisions
        if one.type not in unreported
    )
    scenario, blurred = script.ours.scenario, dict.fromkeys(script.blurred, _BLURRED)
    control = Outsider(script.edition, scenario, _as_told(ours, script), unreported, blurred, lenient=True)
    played(scenario, control)
    return Outsider(script.edition, scenario, list(completed(theirs, script.events)), unreported, control.unseen)


def concluded(script: Script, story: Outsider, result: Result) -> Result:
    steps = [step for step in script.scenario.steps if step.kind == "outcome"]
    unseen = tuple((step, story.unseen[step.place.line]) for step in steps if step.place.line in story.unseen)
    reason = "; ".join(dict.fromkeys(why for _, why in unseen)) if len(unseen) == len(steps) else None
    if result.failure:
        reason = None
    elif not reason and not story.seen():
        reason = "it expects no decision that the system reports, so silence would pass"
    return replace(result, scenario=script.scenario, events=script.events, unseen=unseen, reason=reason)


def agrees(result: Result, other_side: Edition, unreported: Collection[str]) -> bool:
    """Whether the system did to every order just what the other side of a reading does."""
    try:
        engine = Engine(other_side)
        decisions = [one for event in result.events for one in engine.feed(event) if one.type not in unreported]
    except RuletraceError:
        return False
    return _outcomes(result.decisions) == _outcomes(decisions)


def _outcomes(decisions: Iterable[Decision]) -> Counter[object]:
    """Whichever way fills are split, and whatever is acknowledged."""
    found: Counter[object] = Counter()
    for one in (one for one in decisions if one.type != "accept"):
        price = one.price if one.type in ("fill", "rest", "reprice", "auction_start", "open") else None
        found[one.time, one.type, one.order, price] += (one.type == "fill" and one.qty) or 1
    return found


def _as_told(decisions: Iterable[Decision], script: Script) -> list[Told]:
    return list(completed(_timed(decisions), script.events))


def _timed(decisions: Iterable[Decision]) -> Iterator[Told]:
    read = Timekeeper(FIRST_DAY).read
    return (Told(read(one.time), one) for one in decisions)
