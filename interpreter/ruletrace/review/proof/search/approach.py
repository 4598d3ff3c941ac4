"""Follows one route in a small market, and asks for the sides to differ at its end."""

from collections.abc import Callable, Collection, Hashable, Sequence, Set
from dataclasses import dataclass
from typing import Any

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Part
from ruletrace.review.proof.routes import Routes, Stage
from ruletrace.review.proof.search.last_event import Occasion, at_hand, occasion_of
from ruletrace.review.proof.search.market_sketch import ON_THE_WAY, PLAIN, SOUND, Thing
from ruletrace.review.proof.search.small_market import SmallMarket
from ruletrace.review.proof.translation.action_formulas import ENDINGS, Statements, parts_of
from ruletrace.review.proof.translation.expression_formulas import Expressions
from ruletrace.review.proof.translation.formulas import (
    MISSING,
    Formula,
    Value,
    all_of,
    equal,
    implies,
    negated,
    number,
    same_value,
)
from ruletrace.review.proof.translation.tree_frames import Frame


@dataclass(frozen=True)
class Arrival:
    """At the end of a route: the conditions on the way, what the step is given, and what has been done so far."""

    path: Sequence[Formula]
    arguments: Sequence[Value]
    changed: Any


class SmallActions(Statements):
    """A few verbs have their effect. A step is gone into if it is next on the `way`, or if it vets an arrival."""

    world: SmallMarket

    def __init__(
        self, frame: Frame, world: SmallMarket, routes: Routes, way: Sequence[Stage] = (), goal: str = ""
    ) -> None:
        super().__init__(frame, world)
        self.arrivals: list[Arrival] = []
        self.on_remember: Callable[[nodes.Fact, Value], None] | None = None
        self._routes, self._keys = routes, [*(stage.function.key for stage in way), goal]
        self._way, self._at, self._entered = way, 0, list[str]()

    def follow(self, arguments: Sequence[Value]) -> None:
        if self._at == len(self._way):
            self.arrivals.append(Arrival(list(self.path), arguments, self.world.changed))
            return
        function, part = self._way[self._at]
        earlier = parts_of(function)[: parts_of(function).index(part)]
        vets = self._at > 0 and self._routes.may_reject(part)
        bearing = [one for one in earlier if part.site in one.sets_aside or (vets and self._routes.may_reject(one))]
        self._at += 1
        self.enter(function.key, arguments, [*bearing, part])
        self._at -= 1

    def call(self, node: nodes.Call, arguments: Sequence[Value]) -> None:
        step = self.frame.tree.functions[node.key]
        is_on_the_way = self._at and not self._entered and self._part is self._way[self._at - 1].part
        if is_on_the_way and node.key == self._keys[self._at]:
            self.follow(arguments)
        elif node.key not in self._entered and (self._vets(node) or not self.frame.is_shared(node.key)):
            self._entered.append(node.key)
            vetting = [part for part in parts_of(step) if part.sets_aside or self._routes.may_reject(part)]
            self.enter(node.key, arguments, vetting if self._way and self.frame.is_shared(node.key) else None)
            self._entered.pop()
        else:
            super().call(node, arguments)

    def _vets(self, node: nodes.Call) -> bool:
        return not self.arrivals and self._routes.only_vets(node)

    def is_rejected(self, request: Value) -> Formula:
        live = self.world.of(request, lambda thing: self.world.current(thing, "live", lambda: Value(True)))
        return live.term is not None and negated(live.term)

    def do(self, node: nodes.Do, arguments: Sequence[Value]) -> None:
        super().do(node, arguments)
        world, path, verb = self.world, all_of(*self.path), node.verb.phrase.partition(" ")[0]
        if verb in ENDINGS or verb == "accept":
            world.change(arguments[0], "live" if verb in ENDINGS else "accepted", Value(verb == "accept"), path)
        elif verb == "mark":
            world.change(arguments[0], "state", arguments[1], path)
        elif verb in ("start", "end"):
            auction = world.auction(arguments[0], arguments[1], number(2000)) if verb == "start" else MISSING
            world.change(world.sketch.strategy.value, "auction", auction, path)
            if verb == "end":
                world.change(arguments[0], "running", Value(False), path)

    def remember(self, fact: nodes.Fact, owner: Value, value: Value) -> None:
        if self.on_remember:
            self.on_remember(fact, value)
        super().remember(fact, owner, value)
        self.world.change(owner, self.frame.fact(fact), value, all_of(*self.path))

    def loop(self, name: str, node: nodes.ForEach | nodes.Repeat | nodes.Later, *given: Value) -> None:
        """Its block runs once, and at once."""
        if isinstance(node, nodes.ForEach):
            if node.form != "class":
                return
            self.bind(node.variable, self.world.sketch.trading_class.value)
        self.change(name, *given)
        self.block(node.body)


class Approach:
    """`earlier` are the events that set facts, each with when the model needs it."""

    def __init__(self, frames: tuple[Frame, Frame], routes: Sequence[Routes], world: SmallMarket) -> None:
        self._frames, self._each_routes, self._routes, self._world = frames, routes, routes[0], world
        self.earlier: list[tuple[Formula, Occasion]] = []
        self._is_tying = False
        world.first_recall = self._tie

    def last_event(self, way: Sequence[Stage], goal: Stage, wanted: Set[str]) -> tuple[Occasion, Arrival | None]:
        """The way's conditions become wishes, since they are read in one market that in truth moves between them."""
        stages, sketch = [*way, goal], self._world.sketch
        kinds = wanted | {slot.type.innermost for stage in stages for slot in stage.part.slots}
        is_complex = bool(kinds & {"eco", "strategy", "auction"}) or (
            not kinds & {"single", "option"} and sketch.random.random() < 0.4 and sketch.home.kind == "option"
        )
        occasion = occasion_of(self._world, stages[0].function.name, stages[0].part.slots, is_complex)
        actions = SmallActions(self._frames[0], self._world, self._routes, way, goal.function.key)
        actions.follow(occasion.arguments)
        if not actions.arrivals:
            return occasion, None
        arrival = sketch.random.choice(actions.arrivals)
        sketch.wishes += [(ON_THE_WAY, test) for test in arrival.path]
        return occasion, arrival

    def differ(self, arrival: Arrival, functions: Sequence[Function], parts: Sequence[Sequence[Part]]) -> Formula:
        """That those parts of each side do different things. The ones before them should let the request through."""
        world, results, start = self._world, [], self._world.state
        for frame, routes, function, own in zip(self._frames, self._each_routes, functions, parts, strict=True):
            world.changed, world.state = arrival.changed, start
            every = parts_of(function)
            first = every.index(own[0]) if own else 0
            rivals = [one for one in every[:first] if any(part.site in one.sets_aside for part in own)]
            actions = SmallActions(frame, world, routes)
            actions.run(function, arrival.arguments, [*rivals, *own])
            aside = [actions.set_aside(part) for part in every if part not in (*rivals, *own)]
            results.append((world.state, aside))
        (ours, set_aside), (theirs, also) = results
        same = all_of(equal(ours, theirs), *(map(equal, set_aside, also) if len(set_aside) == len(also) else ()))
        world.changed = arrival.changed
        if parts[0] and self._routes.may_reject(parts[0][0]):
            every = parts_of(functions[0])
            vetting = SmallActions(self._frames[0], world, self._routes)
            before = every[: every.index(parts[0][0])]
            vetting.run(
                functions[0], arrival.arguments, [p for p in before if p.sets_aside or self._routes.may_reject(p)]
            )
            world.sketch.wish(ON_THE_WAY, vetting.going)
        return negated(same)

    def uses_differ(self, definitions: Collection[Hashable]) -> list[Formula]:
        """For each use so far of those definitions, that the sides give it different values."""
        (old, new), world, found = self._frames, self._world, []
        for (frame, key, *_), (arguments, ours, _) in list(world.known.items()):
            if frame is old and old.names[key] in definitions:
                theirs = Expressions(new, world).use(new.functions[old.names[key]].key, arguments)
                found.append(negated(same_value(ours, theirs)))
        return [one for one in found if not isinstance(one, bool)]

    def _tie(self, thing: Thing, fact: nodes.Fact, value: Value) -> None:
        """Wishes that a fact has either its first value, or one that some clause would set."""
        world, sketch = self._world, self._world.sketch
        setters = self._routes.setters[fact.name]
        actions = SmallActions(self._frames[0], world, self._routes)
        is_first = same_value(value, actions.value(fact.initial))
        if self._is_tying or not setters:
            sketch.wish(SOUND, is_first)
            return
        function, part = sketch.random.choice(setters)
        brings = function.kind == "trigger" and not any(
            slot.type.innermost in ("order", "single", "eco") for slot in part.slots
        )
        occasion = occasion_of(world, function.name, part.slots, False) if brings else None
        found: list[Formula] = []

        def note(one: nodes.Fact, given: Value) -> None:
            if one.name == fact.name:
                found.append(all_of(*actions.path, same_value(value, given)))

        actions.on_remember = note
        saved, self._is_tying = (world.changed, world.state), True
        world.changed = {}
        actions.run(
            function, occasion.arguments if occasion else [at_hand(world, s.type, thing) for s in part.slots], [part]
        )
        (world.changed, world.state), self._is_tying = saved, False
        was_set = sketch.random.choice(found) if found else False
        sketch.wish(SOUND, implies(negated(is_first), was_set) if found else is_first)
        sketch.wish(PLAIN, was_set if thing.kind == "auction" else is_first)
        if occasion:
            self.earlier.append((negated(is_first), occasion))
