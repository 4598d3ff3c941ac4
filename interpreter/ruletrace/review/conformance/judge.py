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
from ruletrace.scenarios.narration import narrate
from ruletrace.scenarios.outsider import Outsider
from ruletrace.scenarios.runner import Failure, Result, played
from ruletrace.scenarios.story import FIRST_DAY
from ruletrace.scenarios.testimony import Testimony, Told
from ruletrace.streams.notation.times import Timekeeper

# A system may leave these out of a type of decision altogether.
_OPTIONAL = set(Decision.__struct_fields__) - {"time", "type", "order", "qty", "price", "rule", "basis", "line"}
_BLURRED = "later events have the same time, so a decision's time does not show that it came before this step"
_LATE = "its times are not those of the events, so they do not show what had happened by the middle of a scenario"


def judged(script: Script, answer: Answer, unreported: Collection[str]) -> Result:
    nothing = Result(script.scenario, None, script.events, ())
    if not script.ours.passed:
        return replace(nothing, reason=script.ours.reason or "the scenario fails on the rulebook itself")
    if answer.fault:
        return replace(nothing, failure=Failure(None, "its decisions", answer.fault, (), is_error=True))
    if answer.told is None:
        return replace(nothing, reason="the folder has no ID.jsonl for it")
    theirs = [one for one in answer.told if one.decision.type not in unreported]
    ours = list(_timed(Engine(script.edition).run(script.events)))
    testimony = Testimony(theirs, script.events, ours)
    if testimony.nonsense and not Testimony(ours, script.events, ours).nonsense:
        said = tuple(narrate(one, (), {}) for _, one in testimony.told)
        failure = Failure(None, "decisions that could all be true", testimony.nonsense[0], said)
        return replace(nothing, failure=failure, decisions=tuple(one for _, one in testimony.told))
    scenario, unseen = script.ours.scenario, dict.fromkeys(script.blurred, _BLURRED)
    unseen |= dict.fromkeys(script.paused if testimony.lags else (), _LATE)
    # A step is not held against a system if our own decisions would fail it too, told in as little detail.
    as_vague = Testimony(_as_vague(ours, theirs, unreported), script.events, ours)
    played(scenario, control := Outsider(script.edition, scenario, as_vague, unreported, unseen, lenient=True))
    story = Outsider(script.edition, scenario, testimony, unreported, control.unseen)
    return _concluded(script, story, played(scenario, story))


def _as_vague(ours: Sequence[Told], theirs: Sequence[Told], unreported: Collection[str]) -> Iterator[Told]:
    given = {(one.type, name) for _, one in theirs for name in _OPTIONAL if getattr(one, name) is not None}
    types = {one.type for _, one in theirs}
    for time, one in (told for told in ours if told.decision.type not in unreported):
        lacking = [name for name in _OPTIONAL if one.type in types and (one.type, name) not in given]
        yield Told(time, structs.replace(one, **dict.fromkeys(lacking)))


def _concluded(script: Script, story: Outsider, result: Result) -> Result:
    steps = [step for step in script.scenario.steps if step.kind == "outcome"]
    unseen = tuple((step, story.unseen[step.place.line]) for step in steps if step.place.line in story.unseen)
    reason = None
    if len(unseen) == len(steps):
        reason = "; ".join(dict.fromkeys(why for _, why in unseen))
    elif not story.seen():
        reason = "it expects no decision that the system reports, so silence would pass"
    reason = None if result.failure else reason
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


def _timed(decisions: Iterable[Decision]) -> Iterator[Told]:
    read = Timekeeper(FIRST_DAY).read
    return (Told(read(one.time), one) for one in decisions)
