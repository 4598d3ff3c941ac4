"""Which changed paragraph made a witness's sides part, and what it found there."""

import re
from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice
from typing import NamedTuple, TypeVar

from ruletrace.diagnostic import Place, RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Set
from ruletrace.language.amendment import Amendable
from ruletrace.language.observer import Calculation, Condition, Operand
from ruletrace.language.passage import Origin, Passage
from ruletrace.language.runtime import shown
from ruletrace.language.types import BASIC
from ruletrace.review.diff.changes import Change
from ruletrace.review.diff.effects import by_order, parting
from ruletrace.review.diff.reach import changed_logic
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.explain.concern import principal
from ruletrace.review.explain.listener import HeardEngine, Listener
from ruletrace.review.witness.bench import MOST_TURNS, Trial
from ruletrace.rulebook.model import Clause, Parameter
from ruletrace.rulebook.parameters import format_value

T = TypeVar("T")
# Each costs a compilation.
_MOST_UNDONE = 4
_MOST_REASONS = 2
_NOTE = 4
_OPENING = re.compile(r"^(?:on|to|override) .*(?:\n .*)*(?=\n(?:when|let|for|then|as) )", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Culprit:
    """It is `confirmed` where changing this paragraph alone changes the first decision on which the sides part.

    `reasons` has, for each side, what the paragraph did there and not on the other.
    """

    change: Change
    confirmed: bool
    reasons: tuple[list[str], list[str]]


class _Remark(NamedTuple):
    """`weight` falls from a note to a test with figures, any other test, and a value."""

    event: int
    place: Place
    weight: int
    text: str


class _Ear(Listener):
    def __init__(self, clauses: Sequence[Clause]) -> None:
        self.remarks: list[_Remark] = []
        self.event, self._places = 0, {clause.place for clause in clauses}
        self._parameters = {one.name: (clause.place, one) for clause in clauses for one in clause.parameters}
        self._open: list[Calculation] = []
        # Each decision, with how many remarks came before it.
        self.made: list[tuple[Decision, int]] = []

    def decided(self, decision: Decision) -> None:
        self.made.append((decision, len(self.remarks)))

    def up_to(self, event: int, decision: Decision | None) -> list[_Remark]:
        end = next((count for one, count in self.made if one is decision), None)
        return [one for one in self.remarks[:end] if one.event <= event]

    def _hear(self, passage: Passage, weight: int, text: str, subjects: Sequence[object] = ()) -> None:
        if passage.place in self._places:
            whose = f"for {order.id}, " if (order := principal(subjects)) else ""
            self.remarks.append(_Remark(self.event, passage.place, weight, whose + text))

    def noted(self, at: Origin, text: str, subjects: Sequence[object]) -> None:
        self._hear(at.passage, _NOTE, text, subjects)

    def tested(
        self, condition: Condition, held: bool, values: Sequence[tuple[Operand, object]], subjects: Sequence[object]
    ) -> None:
        figures = ", ".join({f"{one.text} is {shown(one.type_name, value)}": None for one, value in values})
        text = f"`{condition.text}` {'holds' if held else 'does not hold'}" + f": {figures}" * bool(figures)
        self._hear(condition.passage, 2 + bool(figures), text, subjects)

    def consulted(self, parameter: str) -> None:
        if parameter in self._parameters:
            place, declared = self._parameters[parameter]
            self.remarks.append(_Remark(self.event, place, 1, f"`{parameter}` is by default {_default(declared)}"))

    def began(self, calculation: Calculation) -> None:
        self._open.append(calculation)

    def ended(self, _began: None, value: T) -> T:
        about = self._open.pop()
        if about.sort in ("result", "override") and about.type.present in BASIC:
            name = next((one.name for one in reversed(self._open) if one.sort == "use"), "its value")
            self._hear(about.at.passage, 1, f"`{name}` is {shown(about.type.name, value)}")
        return value

    def applied(self, passage: Passage, subjects: Sequence[object]) -> None:
        self._hear(passage, 0, "it applies", subjects)


def culprits(comparison: Comparison, changes: Sequence[Change], trials: Sequence[Trial]) -> list[Culprit | None]:
    """None where no changed paragraph ran before the sides parted."""
    amendable = cache(lambda at, venue: Amendable(*(comparison.old, comparison.new)[at].edition.sources(venue)))

    def confirms(change: Change, trial: Trial) -> bool:
        at = 1 if change.new else 0
        side, venue = (comparison.old, comparison.new)[at], str(change.entry.venue)
        order, parted = next(iter(trial.partings().items()))
        with suppress(RuletraceError):
            parameters = change.old.clause.parameters if change.old and change.old.clause and change.new else ()
            is_set = {event.name for event in trial.events if isinstance(event, Set)}
            settings = {one.name: _default(one) for one in parameters if one.name in side.parameters - is_set}
            engine = Engine(side.edition.limited_to(MOST_TURNS), settings)
            engine.take_up(venue, amendable(at, venue).amended(_undone(change, amendable(at, venue).passages)))
            own, made = by_order((trial.old, trial.new)[at])[order], by_order(engine.run(side.stream(trial.events)))
            found = parting(own, made[order])
            return found is not None and found.old is parted[at]
        return False

    def culprit(trial: Trial) -> Culprit | None:
        suspects = list(_suspects(comparison, changes, trial))
        live = [one for one in changes if one.entry.venue == trial.venue and changed_logic([one])]
        if len(live) == 1:
            return replace(suspects[0], confirmed=True) if suspects else Culprit(live[0], True, ([], []))
        tried = (one for one in islice(suspects, _MOST_UNDONE) if confirms(one.change, trial))
        return next((replace(one, confirmed=True) for one in tried), suspects[0] if suspects else None)

    return list(map(culprit, trials))


def _default(parameter: Parameter) -> str:
    return "none" if parameter.default is None else format_value(parameter.type, parameter.default)


def _undone(change: Change, passages: Sequence[Passage]) -> list[Passage]:
    """A paragraph that only one side has keeps its definitions, which others may use, and never acts."""
    clause = change.entry.clause
    if not clause or not clause.logic:
        return list(passages)
    earlier = change.old.logic if change.old and change.new else None
    logic = replace(clause.logic, text=earlier or _OPENING.sub(r"\g<0>\nwhen no", clause.logic.text))
    return [replace(one, source=logic) if one.place == clause.place else one for one in passages]


def _suspects(comparison: Comparison, changes: Sequence[Change], trial: Trial) -> Iterator[Culprit]:
    """The changed paragraphs that ran, with those first that did most to tell the sides apart, and did it last."""
    edited = [change for change in changes if change.edits]
    sides = [
        {entry.clause.place: change for change in edited if (entry := (change.old, change.new)[at]) and entry.clause}
        for at in (0, 1)
    ]
    (ours, old), (theirs, new) = _heard(comparison.old, sides[0], trial), _heard(comparison.new, sides[1], trial)
    order = next(iter(trial.partings()))
    steps = (parting(by_order(one)[order], by_order(other)[order]) for one, other in zip(old, new, strict=True))
    last, parted = next(((at, found) for at, found in enumerate(steps) if found), (len(old), (None, None)))
    said = [[(sides[at][r.place], r) for r in ear.up_to(last, parted[at])] for at, ear in enumerate((ours, theirs))]
    ranked = []
    for change in (change for change in edited if any(change is one for side in said for one, _ in side)):
        own = [[remark for one, remark in side if one is change] for side in said]
        keys = [{(remark.event, remark.text) for remark in side} for side in own]
        apart = [[one for one in own[at] if (one.event, one.text) not in keys[1 - at]] for at in (0, 1)]
        event, weight = max(((one.event, one.weight) for side in apart for one in side), default=(-1, 0))
        decides = any(one and one.rule == change.entry.citation for one in parted)
        rank = last if decides else event, weight == _NOTE and event == last, decides, weight
        ranked.append((rank, Culprit(change, False, (_reasons(apart[0]), _reasons(apart[1])))))
    yield from (one for _, one in sorted(ranked, key=lambda pair: pair[0], reverse=True))


def _reasons(remarks: Sequence[_Remark]) -> list[str]:
    latest = [one for one in remarks if one.event == remarks[-1].event]
    notes = [one for one in latest if one.weight == _NOTE]
    telling = sorted(notes or [one for one in latest if one.weight] or latest, key=lambda one: one.weight)
    return list(dict.fromkeys(one.text for one in reversed(telling)))[:_MOST_REASONS]


def _heard(side: Side, places: Container[Place], trial: Trial) -> tuple[_Ear, list[list[Decision]]]:
    """With the decisions of each event, and last those of the input's end."""
    ear = _Ear([clause for clause in side.clauses([trial.venue]) if clause.place in places])
    engine = HeardEngine(side.edition, {}, False, ear)
    engine.take_up(trial.venue, side.edition.explaining(trial.venue))
    decisions = []
    for event in side.stream(trial.events):
        decisions.append(engine.feed(event))
        ear.event += 1
    return ear, [*decisions, engine.play_out()]
