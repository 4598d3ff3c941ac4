"""Works out each marker's depth from the sequence of markers alone.

Every step has a cost: nothing for the next item of an open list, more for what drafters seldom do. The cheapest
reading of the whole rule wins, so (i) is settled by what follows it too. Only a few readings are kept alive at a
time, which keeps the work linear.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ruletrace.filing.markers import COMMENTARY, Reading, label, readings

_BEAM, _DEEPEST, _HOPELESS = 10, 14, 12.0
_NEW_LIST = 0.3
_STYLE_AGAIN, _STYLE_OF_PARENT = 1.0, 5.0
_UNLIKE_COUSINS = 2.0
_OTHER_DEPTH = 3.0
_LIST_OF_ONE = 1.5
_COLON_WITHOUT_LIST = 2.0
_AFTER_LAST_ITEM = 3.0
_SKIP, _REPEAT, _LATE_START, _BACKWARDS = 5.0, 5.5, 6.0, 7.5
_OVER_OMISSION = 0.5
_REPLACED, _DISPLACED = 1.2, 3.0
# Two readings this close in cost are worth a warning.
_CLOSE = 0.6
_LOOK_BACK = 100


@dataclass(frozen=True, slots=True)
class Token:
    """A marker and what the words around it say about its place."""

    written: str
    # The cost of reading it as words and not as a marker.
    certainty: float
    follows_omission: bool = False
    follows_colon: bool = False
    # Introduced by "and" or "or", and ending the sentence.
    ends_list: bool = False
    # As the (1) and the (a) of "(a)(1)".
    chained: bool = False
    leads: bool = False
    struck: bool = False
    hinted: tuple[str, ...] | None = None
    # How deep the same words stand in the other version.
    depth: int | None = None


class _Level(NamedTuple):
    label: str
    style: str
    value: int
    ended: bool
    struck: bool
    # The style of the last list that stood under an item of this one.
    inner: str = ""


_Stack = tuple[_Level, ...]


@dataclass(frozen=True, slots=True)
class Placing:
    """`path` is None for a marker read as words. `rival` is another path that fits about as well."""

    path: tuple[str, ...] | None
    oddity: str | None = None
    rival: tuple[str, ...] | None = None


@dataclass(slots=True)
class _Step:
    cost: float
    stack: _Stack
    previous: "_Step | None" = None
    skipped: bool = False
    oddity: str | None = None
    rival: "_Step | None" = None

    @property
    def path(self) -> tuple[str, ...] | None:
        return None if self.skipped else tuple(level.label for level in self.stack)


def place(tokens: list[Token], ends_in_omission: bool) -> list[Placing]:
    beam = [_Step(0, ())]
    for token in tokens:
        best: dict[_Stack, _Step] = {}
        for step in sorted(_successors(beam, token), key=lambda step: step.cost):
            _keep(best.setdefault(step.stack, step), step)
        beam = list(best.values())[:_BEAM]
        beam = [step for step in beam if step.cost < beam[0].cost + _HOPELESS]
    for step in beam:
        step.cost += 0 if ends_in_omission else _closing(step.stack)
    beam.sort(key=lambda step: step.cost)
    for step in beam[1:]:
        _keep(beam[0], step)
    return _placings(beam[0])


def _keep(winner: _Step, other: _Step) -> None:
    if other is not winner and winner.rival is None and other.cost - winner.cost < _CLOSE:
        winner.rival = other


def _successors(beam: list[_Step], token: Token) -> list[_Step]:
    steps = [
        _Step(step.cost + cost + _OTHER_DEPTH * (token.depth not in (None, len(stack))), stack, step, oddity=oddity)
        for step in beam
        for reading in readings(token.written)
        for cost, stack, oddity in _moves(step, token, reading)
    ]
    if token.hinted is not None:
        agreeing = [_Step(step.cost, step.stack, step.previous) for step in steps if step.path == token.hinted]
        told = tuple(_Level(part, *(*readings(part), Reading("", 0))[0], False, False) for part in token.hinted)
        return agreeing or [_Step(beam[0].cost, told, beam[0])]
    for step in beam:
        if not token.chained or step.skipped or not steps:
            steps.append(_Step(step.cost + (0 if token.chained else token.certainty), step.stack, step, skipped=True))
    return steps


def _moves(step: _Step, token: Token, reading: Reading) -> Iterator[tuple[float, _Stack, str | None]]:
    stack = step.stack
    new = _Level(label(token.written), *reading, token.ends_list, token.struck)
    if token.chained and step.skipped:
        return
    for depth, level in enumerate(stack):
        if level.style == new.style and not token.chained:
            cost, oddity = _as_sibling(level, new, token)
            if not token.follows_omission:
                cost += _closing(stack[depth + 1 :]) + _COLON_WITHOUT_LIST * token.follows_colon
            inner = stack[depth + 1].style if depth + 1 < len(stack) else level.inner
            # Other things being equal, the innermost list goes on.
            yield cost + 0.01 * (len(stack) - depth), (*stack[:depth], new._replace(inner=inner)), oddity
    if new.style == COMMENTARY:
        if not stack or stack[0].style != COMMENTARY:
            cost, oddity = _as_first(new, token)
            yield cost + (0 if token.follows_omission else _closing(stack)), (new,), oddity
    elif len(stack) < _DEEPEST:
        cost, oddity = _as_first(new, token)
        styles = [level.style for level in stack]
        # Once the styles have started over, the next one to come again is no surprise.
        cost += _STYLE_AGAIN * (new.style in styles and len(set(styles)) == len(styles))
        cost += _STYLE_OF_PARENT * (new.style in styles[-1:])
        cost += _UNLIKE_COUSINS * bool(stack and stack[-1].inner not in ("", new.style))
        yield cost, (*stack, new._replace(ended=False)), oddity


def _as_sibling(old: _Level, new: _Level, token: Token) -> tuple[float, str | None]:
    ahead = new.value - old.value
    # (5A) is slipped in after (5).
    if ahead == 1 or (ahead == 0 and new.label > old.label):
        return _AFTER_LAST_ITEM * old.ended, None
    if ahead > 1:
        return (_OVER_OMISSION + ahead / 100, None) if token.follows_omission else (_SKIP, f"follows {old.label}")
    if ahead == 0 and (token.leads or token.follows_omission):
        return _OVER_OMISSION + _STYLE_AGAIN * (not token.leads), None
    # Old and new paragraphs stand side by side where underlining is lost.
    mixed = old.struck != new.struck
    if ahead == 0:
        return _REPLACED if mixed else _REPEAT, None
    return _DISPLACED if mixed else _BACKWARDS, f"follows {old.label}"


def _as_first(new: _Level, token: Token) -> tuple[float, str | None]:
    if new.value == 1:
        return _NEW_LIST, None
    if token.follows_omission or token.chained:
        return _NEW_LIST + 2 * _OVER_OMISSION + new.value / 100, None
    return _LATE_START + new.value / 100, "is the first of its list"


def _closing(levels: _Stack) -> float:
    return _LIST_OF_ONE * sum(level.value == 1 for level in levels)


def _placings(last: _Step) -> list[Placing]:
    steps = []
    while last.previous:
        steps.append(last)
        last = last.previous
    steps.reverse()
    rivals: dict[int, tuple[str, ...] | None] = {}
    for index, step in enumerate(steps):
        # The doubt is reported where the two readings first part.
        other, parting = step.rival, None
        for at in range(index, max(-1, index - _LOOK_BACK), -1):
            if other is None or other is steps[at]:
                break
            parting = (at, other.path) if other.path != steps[at].path else parting
            other = other.previous
        if parting:
            rivals[parting[0]] = parting[1]
    return [Placing(step.path, step.oddity, rivals.get(index)) for index, step in enumerate(steps)]
