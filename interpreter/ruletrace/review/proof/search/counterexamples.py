"""From a case that the solver has to a stream on which the engine shows the sides to differ."""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from random import Random
from typing import Literal, NamedTuple

import z3
from msgspec.structs import replace

from ruletrace.engine import events
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Node, Part
from ruletrace.language.ir.walker import finder, walk
from ruletrace.language.types import AMOUNTS
from ruletrace.price import CENT, DOLLAR
from ruletrace.review.proof.equivalence import Edited
from ruletrace.review.proof.routes import Routes, Stage
from ruletrace.review.proof.search.approach import Approach
from ruletrace.review.proof.search.market_sketch import ON_THE_WAY, Sketch
from ruletrace.review.proof.search.model_events import Staging, opening
from ruletrace.review.proof.search.small_market import SmallMarket
from ruletrace.review.proof.translation.action_formulas import parts_of
from ruletrace.review.proof.translation.formulas import Untranslatable, all_of
from ruletrace.review.proof.translation.solver import Deadline, nearest_model
from ruletrace.review.proof.translation.tree_frames import Frame
from ruletrace.review.witness.bench import Bench, Trial
from ruletrace.review.witness.seeds import Figures, Seed
from ruletrace.review.witness.variations import Varier
from ruletrace.rulebook.model import Parameter
from ruletrace.scenarios.words import HOME_CLASS

_STAGINGS = 25
_VARIATIONS = 100
_MOST_LEGS = 16
# How many routes may lead nowhere, for each model.
_DEAD_ENDS = 3


@dataclass(frozen=True)
class Found:
    """A `model` was written as events. A `variation` is a few random changes away from one."""

    trial: Trial
    source: Literal["model", "variation", "scenario"]


class _Goal(NamedTuple):
    """The part to reach, its step on each side, and the parts of each that are to differ."""

    stage: Stage
    functions: Sequence[Function]
    parts: Sequence[Sequence[Part]]


class Finder:
    """It reads no scenario."""

    def __init__(
        self, frames: tuple[Frame, Frame], bench: Bench, venue: str, parameters: Sequence[Parameter], deadline: Deadline
    ) -> None:
        self._frames, self._bench, self._venue = frames, bench, venue
        self._parameters, self._deadline = parameters, deadline
        self._routes = [Routes(frame.tree) for frame in frames]
        self._seeds: list[Seed] = []
        order = events.NewOrder("A", "buy", 100, 10 * DOLLAR, HOME_CLASS, time=opening(venue)[-1].time)
        self._trades_stock = any(one.type == "accept" for one in bench.run([*opening(venue), order]).old)

    def find(
        self,
        edits: Sequence[Edited],
        models: int,
        seed: int,
        facts: Sequence[nodes.Fact] = (),
        is_fine: bool = False,
        toward: Collection[str] = (),
    ) -> Found | None:
        """It prefers a way through the steps in `toward`. Raises OutOfTime."""
        (old, new), random, figures = self._frames, Random(seed), _figures(edits)
        definitions = {edit.name for edit in edits if edit.functions[0].result}
        # A fact that is set differently shows only where it is read, so there one side is taken not to have set it.
        old.unset = {fact.name for fact in facts}
        names = {*old.unset, *_facts_set(edits)}

        def is_edited(frame: Frame, node: Node) -> bool:
            if isinstance(node, Function):
                return frame.names[node.key] in definitions
            is_fixed = isinstance(node, nodes.Parameter) and node.name in frame.fixed
            return is_fixed or (isinstance(node, nodes.Recall) and node.fact.name in names)

        reaches = [finder(frame.tree, Node, partial(is_edited, frame)) for frame in (old, new)]
        # A definition that the edit does not reach need be translated only once.
        new.borrowed = {key for key, one in new.tree.functions.items() if one.result and not reaches[1](one)}
        goals = [list(self._steps(edits)), list(self._readers(reaches[0]))]
        goals = [group for group in goals if group]
        varier = Varier(figures, self._bench.glossary, random)
        legs = [int(size) + step for size in figures.get("quantity", ()) for step in (0, 1) if 0 < size < _MOST_LEGS]
        for attempt in range(models if goals else 0):
            new.unset = names if attempt % len(goals) or not edits else old.unset
            size, own = _legs(attempt, legs, random), goals[attempt % len(goals)]
            terms = self._bench.glossary, random, size, self._trades_stock, is_fine or attempt % 4 == 2
            sketches = (Sketch(*terms) for _ in range(_DEAD_ENDS))
            if not (
                staging := next(
                    filter(None, (self._staging(own, sketch, definitions, toward) for sketch in sketches)), None
                )
            ):
                continue
            seeds = [Seed(staging.stream(random), [staging.legs] * bool(staging.legs)) for _ in range(_STAGINGS)]
            self._seeds += seeds
            if trial := self._first(seed.events for seed in seeds):
                return Found(trial, "model")
            variations = (varier.varied(*random.choices(self._seeds, k=2)) for _ in range(_VARIATIONS * bool(attempt)))
            if trial := self._first(variations):
                return Found(trial, "variation")
        return None

    def refuses_odd_prices(self) -> bool:
        """Whether both sides refuse each order of the streams so far, once its price is moved off the cent."""
        seen = set()
        for seed in self._seeds[::_STAGINGS]:
            for at, order in enumerate(seed.events):
                if isinstance(order, events.NewOrder) and order.price is not None:
                    odd = replace(order, id="odd", price=order.price // CENT * CENT + CENT // 2)
                    trial = self._bench.run([*seed.events[:at], odd])
                    seen |= {one.type for one in (*trial.old, *trial.new) if one.order == odd.id}
        return seen == {"reject"}

    def _first(self, streams: Iterable[Sequence[events.Event]]) -> Trial | None:
        self._deadline.check()
        return next((trial for trial in map(self._bench.run, streams) if trial.gravity), None)

    def _steps(self, edits: Sequence[Edited]) -> Iterator[_Goal]:
        for edit in (edit for edit in edits if not edit.functions[0].result):
            own = [[item for item in items if isinstance(item, Part)] for items in edit.items]
            if own[0] or own[1]:
                yield _Goal(Stage(edit.functions[0], (own[0] or own[1])[0]), edit.functions, own)

    def _readers(self, reaches: Callable[[Node], bool]) -> Iterator[_Goal]:
        old, new = self._frames
        for stage in (stage for stage in self._routes[0].stages if reaches(stage.part)):
            if other := new.functions.get(old.names[stage.function.key]):
                own = [part for part in parts_of(other) if part.at.passage.cite == stage.part.at.passage.cite]
                twins = [part for part in own if new.outline(part) == old.outline(stage.part)]
                yield _Goal(stage, (stage.function, other), ([stage.part], twins[:1] or own))

    def _kinds_added(self, goal: _Goal) -> set[str]:
        """What the steps take that only the new side has, such as the test of a guarantee."""
        new = self._frames[1]
        calls = (node for node in walk(*goal.parts[1]) if isinstance(node, nodes.Call) and not new.is_shared(node.key))
        parts = (part for call in calls for part in parts_of(new.tree.functions[call.key]))
        return {slot.type.innermost for part in parts for slot in part.slots}

    def _staging(
        self, goals: Sequence[_Goal], sketch: Sketch, definitions: Collection[Hashable], toward: Collection[str]
    ) -> Staging | None:
        world = SmallMarket(self._frames[1].tree.vocabulary, self._parameters, sketch, self._deadline)
        approach, goal = Approach(self._frames, self._routes, world), sketch.random.choice(goals)
        if (
            way := self._routes[0].likely_way(
                goal.stage, sketch.random, 40 if toward else sketch.random.choice((2, 8, 20)), toward
            )
        ) is None:
            return None
        try:
            occasion, arrival = approach.last_event(way, goal.stage, self._kinds_added(goal))
            if not arrival:
                return None
            differs = approach.differ(arrival, goal.functions, goal.parts)
            # It follows from the whole, but leads the solver to an odd figure much sooner.
            if causes := approach.uses_differ(definitions):
                sketch.wish(ON_THE_WAY, sketch.random.choice(causes))
            sketch.wish(ON_THE_WAY + 1, differs)
        except (Untranslatable, z3.Z3Exception):
            return None
        model = nearest_model(all_of(*sketch.needs, *world.facts), sketch.wishes, sketch.random, self._deadline)
        if model is None:
            return None
        earlier = [one for needed, one in approach.earlier if model.holds(needed)]
        return Staging(world, model, self._venue, [*earlier, occasion])


def _facts_set(edits: Sequence[Edited]) -> set[str]:
    held = (node for edit in edits for node in walk(*edit.items[0]) if isinstance(node, nodes.Remember))
    return {node.target.fact.name for node in held}


def _legs(attempt: int, figures: Sequence[int], random: Random) -> int:
    """Two, unless the edit has a figure that may be a count of them."""
    if figures and attempt % 2:
        return figures[attempt // 2 % len(figures)]
    return random.choice((2, 2, 2, 3)) if attempt > 2 else 2


def _figures(edits: Sequence[Edited]) -> Figures:
    """By type, with those first that only one side has."""

    def of(side: int) -> set[tuple[str, int | Fraction]]:
        held = (node for edit in edits for node in walk(*edit.items[side]) if isinstance(node, nodes.Constant))
        return {(n.type.name, n.value) for n in held if n.type in AMOUNTS and isinstance(n.value, int | Fraction)}

    found: Figures = {}
    for type, value in (*sorted(of(0) ^ of(1)), *sorted(of(0) & of(1))):
        found.setdefault(type, []).append(value)
    return found
