"""Translates actions. Each turns the state into an unknown function of the last, so order and repetition count."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.guarantees import TEST
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Node, Part
from ruletrace.language.ir.walker import walk
from ruletrace.language.passes.control import does_anything, may_reject
from ruletrace.review.proof.translation.expression_formulas import Expressions, World
from ruletrace.review.proof.translation.formulas import (
    BOOL,
    THING,
    Formula,
    Untranslatable,
    Value,
    all_of,
    any_of,
    applied,
    either,
    negated,
)
from ruletrace.review.proof.translation.tree_frames import Frame

# The verbs after which a request is no longer live.
ENDINGS = ("reject", "cancel", "route", "withdraw")


def parts_of(function: Function) -> list[Part]:
    return [part for part in function.body if isinstance(part, Part) and does_anything(part)]


class Statements(Expressions):
    """One call of a step. It is `going` until its request is rejected, and `acted` says which parts have acted."""

    def __init__(self, frame: Frame, world: World) -> None:
        super().__init__(frame, world)
        self.going: Formula = True
        self.acted: dict[Part, Formula] = {}
        self.callers: list[str] = []
        self._request: Value | None = None
        self._applies: dict[str, Formula] = {}
        self._part: Part | None = None

    def run(self, function: Function, arguments: Sequence[Value], parts: Iterable[Part] | None = None) -> None:
        fits = self.world.vocabulary.lineages.fits
        given = list(zip(function.slots, arguments, strict=True))
        self._request = next((value for slot, value in given if fits(slot.type, types.REQUEST)), None)
        for slot, value in given:
            self.bind(slot, value)
        for self._part in parts_of(function) if parts is None else parts:
            self.branch([self.going], lambda: self._take_turn(function))

    def set_aside(self, part: Part) -> Formula:
        return any_of(*(flag for other, flag in self.acted.items() if part.site in other.sets_aside))

    def _take_turn(self, function: Function) -> None:
        part = self._part
        assert part
        for use in (use for use in part.applies if use.key not in self._applies):
            self._applies[use.key] = self.test(use)
        tests = [negated(self.set_aside(part)), *(self._applies[use.key] for use in part.applies)]
        for own, slot in zip(part.slots, function.slots, strict=True):
            value = self.variables[slot.number]
            if own.type.name != slot.type.name and value.present is not False:
                tests.append(any_of(negated(value.present), self.world.is_a(value, own.type.name)))
            tests += [value.present] * (not own.type.optional)
        self.branch(tests, lambda: self.block(part.body))

    def branch(
        self, tests: Sequence[Formula], then: Callable[[], None], otherwise: Callable[[], None] | None = None
    ) -> None:
        test, before = all_of(*tests), self.saved()
        if test is not False:
            with self.assuming(*tests):
                then()
        if test is True:
            return
        after = self.saved()
        self.restore(before)
        if otherwise:
            with self.assuming(negated(test)):
                otherwise()
        self.join(test, after)

    def saved(self) -> Any:
        return self.world.state, self.going, dict(self.acted)

    def restore(self, saved: Any) -> None:
        self.world.state, self.going, self.acted = saved[0], saved[1], dict(saved[2])

    def join(self, test: Formula, saved: Any) -> None:
        self.world.state, self.going = either(test, saved[0], self.world.state), either(test, saved[1], self.going)
        self.acted |= {part: either(test, flag, self.acted.get(part, False)) for part, flag in saved[2].items()}

    def block(self, block: Sequence[Node]) -> None:
        for node in block:
            self.statement(node)

    def statement(self, node: Node) -> None:
        match node:
            case nodes.Let():
                self.bind(node.variable, self.value(node.value))
            case nodes.If():
                self.branch([self.condition(node)], lambda: self.block(node.then), lambda: self.block(node.otherwise))
            case nodes.Act():
                self._act(node)
            case nodes.Do() if node.verb.phrase == TEST:
                self.guaranteed(self.test(node.arguments[-1]))
            case nodes.Do():
                self.do(node, [self.value(argument) for argument in node.arguments])
            case nodes.Call():
                self.call(node, [self.value(argument) for argument in node.arguments])
            case nodes.Remember():
                self.remember(node.target.fact, self.value(node.target.owner), self.value(node.value))
            case nodes.ForEach():
                self._for_each(node, self.value(node.source))
            case nodes.Repeat():
                self.loop("repeat", node)
            case nodes.Later():
                self.loop(f"{'always ' * node.always}after", node, self.value(node.delay))
            case nodes.Trial():
                before = Value(self.world.state)
                self.change("try")
                self.block(node.body)
                self.tried(before, self.value(node.condition))
            case nodes.Note():
                pass
            case _:
                raise Untranslatable(quoted(node.at.written))

    def _for_each(self, node: nodes.ForEach, source: Value) -> None:
        if source.items is None or node.form == "class":
            self.loop("for each class" if node.form == "class" else "for each", node, source)
            return
        for held, item in source.items:
            self.bind(node.variable, item)
            self.branch([held, self.going], lambda: self.block(node.body))

    def _act(self, node: nodes.Act) -> None:
        assert self._part
        if self._part.sets_aside:
            self.acted[self._part] = True
        self.block(node.body)
        if self._request and any(map(may_reject, walk(node))):
            self.going = negated(self.is_rejected(self._request))

    def change(self, name: str, *arguments: Value) -> None:
        self.world.state = applied(name, THING, Value(self.world.state), *arguments)

    @property
    def author(self) -> str:
        """The paragraph that a decision would cite, or nothing where that is the caller's."""
        assert self._part
        return "".join(self.callers[-1:]) if self._part.citing_the_caller else self._part.at.passage.cite

    def is_rejected(self, request: Value) -> Formula:
        return applied("rejected", BOOL, Value(self.world.state), request)

    def do(self, node: nodes.Do, arguments: Sequence[Value]) -> None:
        self.change(f"{node.verb.written} under {self.author}", *arguments)

    def guaranteed(self, test: Formula) -> None:
        self.branch([negated(test)], lambda: self.change("break a guarantee"))

    def remember(self, fact: nodes.Fact, owner: Value, value: Value) -> None:
        self.change(f"set {self.frame.fact(fact)}", owner, value)

    def tried(self, before: Value, kept: Value) -> None:
        self.change("keep if", before, kept)

    def call(self, node: nodes.Call, arguments: Sequence[Value]) -> None:
        self.change(f"{self.frame.names[node.key]} under {self.author}", *arguments)

    def enter(self, key: str, arguments: Sequence[Value], parts: Iterable[Part] | None = None) -> None:
        """Goes through a step's own parts, in place of calling it."""
        outer = self.going, self.acted, self._request, self._applies, self._part, self.variables
        self.callers.append(self.author if self._part else "")
        self.going, self.acted, self._applies, self.variables = True, {}, {}, {}
        try:
            self.run(self.frame.tree.functions[key], arguments, parts)
        finally:
            self.going, self.acted, self._request, self._applies, self._part, self.variables = outer
            self.callers.pop()

    def loop(self, name: str, node: nodes.ForEach | nodes.Repeat | nodes.Later, *given: Value) -> None:
        """A block that runs later, or any number of times."""
        raise Untranslatable(quoted(node.at.written))
