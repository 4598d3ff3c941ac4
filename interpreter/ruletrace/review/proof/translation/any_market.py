"""A market of which almost nothing is assumed, so that what holds in it holds in every real one.

A term is an unknown function of the state. A list has any length: a list form or a loop is an unknown function of the
list and of its own body, and two bodies are the same if they are so for an arbitrary item.
"""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import z3

from ruletrace.diagnostic import quoted
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function
from ruletrace.language.lexicon import Lasts, Term, Vocabulary
from ruletrace.language.types import BOOLEAN, Type
from ruletrace.review.proof.translation import folds
from ruletrace.review.proof.translation.action_formulas import Statements
from ruletrace.review.proof.translation.expression_formulas import Expressions, World
from ruletrace.review.proof.translation.formulas import (
    BOOL,
    MISSING,
    REAL,
    THING,
    Formula,
    Untranslatable,
    Value,
    all_of,
    any_of,
    applied,
    identity,
    implies,
    is_same,
    merged,
    negated,
    same_value,
    solid,
    term_of,
    word,
)
from ruletrace.review.proof.translation.solver import EFFORT, Deadline, can_hold
from ruletrace.review.proof.translation.tree_frames import Frame
from ruletrace.rulebook.model import Parameter

# Only an event changes these.
_OF_THE_EVENT = ("now", "today", "time_of_day", "away_bid", "away_offer", "away_bid_count", "away_offer_count")
# Their things never change once made.
_RECORDS = ("claim", "clearing", "pricing", "print")
_CALCULATIONS = (
    "share",
    "share_of_at_least",
    "total",
    "in_turn",
    "combined",
    "interest",
    "clearing",
    "nearest_pricing",
)
# Every such thing is of a narrower kind.
_ABSTRACT = ("order", "book", "event")
_MOST_RIVALS = 6


def is_steady(term: Term) -> bool:
    """Whether no action changes it."""
    return term.lasts >= Lasts.WITH_CLASS or (not term.declared and term.name in _OF_THE_EVENT)


class _Body(NamedTuple):
    form: Hashable
    values: Sequence[Value]
    name: Value


class AnyMarket(World):
    """`event` stands for the event in hand, and its class. Bodies met since `compare` are matched with earlier ones."""

    def __init__(self, vocabulary: Vocabulary, parameters: Iterable[Parameter], deadline: Deadline) -> None:
        super().__init__(vocabulary, deadline)
        self.event: Formula = z3.Const("event", THING)
        self.limits: list[Formula] = []
        self.finds_examples = self.reads_a_replacement = False
        self._parameters = {one.name: one for one in parameters}
        self._depth = 0
        self._moments: list[object] = []
        self._bodies: list[_Body] = []
        self._rivals: list[_Body] = []

    def compare(self) -> None:
        self._rivals = list(self._bodies)

    def can_hold(self, *tests: Formula, effort: int = EFFORT) -> bool | None:
        test = all_of(*tests)
        return False if test is False else can_hold(all_of(test, *self.facts), self.deadline, effort)

    def arguments(self, slots: Sequence[nodes.Variable]) -> list[Value]:
        found = [self.anything(f"slot {at}", slot.type) for at, slot in enumerate(slots)]
        kinds = {kind.name for kind in self.vocabulary.kinds}
        things = [(one, slot.type.name) for one, slot in zip(found, slots, strict=True) if slot.type.name in kinds]
        self.facts += [implies(one.present, self.is_a(one, kind)) for one, kind in things]
        return found

    def moment(self) -> Hashable:
        self._moments.append((self.state, self.event))
        return identity(self.state), identity(self.event)

    def read(self, term: Term, arguments: Sequence[Value]) -> Value:
        name = f"{term.name} of {', '.join(map(str, term.parameters))}"
        owner, is_built_in = "".join(one.name for one in term.parameters), not term.declared
        if is_built_in and (term.name in _CALCULATIONS or owner in _RECORDS):
            return self._calculated(name, term, arguments)
        if is_built_in and term.name == "replacement":
            # Reading it brings its size up to date, which is an effect that no action shows.
            self.state, self.reads_a_replacement = applied("brought up to date", THING, Value(self.state)), True
        moment, is_limit = self.event if is_steady(term) else self.state, name == "price of order"
        value = self.anything(name, term.result, Value(self.revision(moment) if is_limit else moment), *arguments)
        self.limits += [value.term] * is_limit
        self.facts += [value.term >= 1] if name == "ratio of leg" else []
        return value

    def may_fail(self, name: str, *arguments: Value) -> Formula:
        return applied(f"{name} fails", BOOL, *arguments)

    def revision(self, state: Formula) -> Formula:
        """What an order's limit rests on, so that an action can be said to leave every limit alone."""
        return applied("revision", THING, Value(state))

    def _calculated(self, name: str, term: Term, arguments: Sequence[Value]) -> Value:
        value = self.anything(name, term.result, *arguments)
        if term.name == "nearest_pricing":
            price, (_, _, low, high, _) = applied("price of pricing", REAL, Value(value.term)), arguments
            self.facts.append(implies(value.present, all_of(low.term <= price, price <= high.term)))
        return value

    def recall(self, name: str, fact: nodes.Fact, owner: Value) -> Value:
        return self.anything(f"fact {name}", fact.type, Value(self.state), owner)

    def parameter(self, name: str, type: Type) -> Value:
        value, declared = self.anything(f"parameter {name}", type, Value(self.event)), self._parameters.get(name)
        if declared:
            self.facts += [value.term >= z3.RealVal(str(declared.least))] if declared.least is not None else []
            self.facts += [value.term <= z3.RealVal(str(declared.most))] if declared.most is not None else []
        return value

    def is_a(self, thing: Value, kind: str) -> Formula:
        own, lineage = applied("kind", REAL, Value(thing.term)), self.vocabulary.lineages.lineage
        narrowest = (one.name for one in self.vocabulary.kinds if one.name not in _ABSTRACT)
        return any_of(*(own == word(name) for name in narrowest if kind in lineage(name)))

    @contextmanager
    def arbitrary(self, type: Type) -> Iterator[Value]:
        """Each level of nesting has its own."""
        self._depth += 1
        try:
            yield self.anything(f"any {type} #{self._depth}", type)
        finally:
            self._depth -= 1

    def named(self, form: Hashable, values: Sequence[Value], path: Sequence[Formula]) -> Value:
        """What stands for a body with those results. Where an earlier one has the same, that is noted as a fact."""
        values = [Value(solid(term_of(one)), one.present) for one in values]
        form = form, self._depth, tuple(None if one.term is None else str(one.term.sort()) for one in values)
        for body in (body for body in self._bodies if body.form == form):
            pairs = zip(body.values, values, strict=True)
            if all(is_same(a.term, b.term) and is_same(a.present, b.present) for a, b in pairs):
                return body.name
        self._bodies.append(body := _Body(form, values, Value(z3.Const(f"body {len(self._bodies)}", THING))))
        for rival in [one for one in self._rivals if one.form == form][::-1][:_MOST_RIVALS]:
            differs = negated(all_of(*map(same_value, rival.values, values)))
            if self.can_hold(*path, differs, effort=EFFORT // 10) is False:
                self.facts.append(implies(all_of(*path), rival.name.term == body.name.term))
                self._rivals.remove(rival)
                break
        return body.name

    def fold(self, node: nodes.Over, source: Value, reader: Expressions) -> Value:
        with self.arbitrary(node.variable.type) as item:
            row, fails = reader.apart(lambda: reader.row(node, item))
            operator, value, kept = node.operator, row.value, row.kept
            if operator in ("any", "every"):
                # Each is the other's opposite.
                operator, value, kept = "any", Value(True), folds.decides(operator, row)
            keys = [merged(kept, Value(key), MISSING) for key, _ in row.keys]
            results = [Value(kept), Value(fails), merged(kept, value, MISSING), *keys]
            body = self.named((operator, *(down for _, down in row.keys)), results, reader.path)
        if fails is not False:
            reader.fail_if(applied(f"{operator} fails", BOOL, source, body))
        found = self.anything(operator, BOOLEAN if operator == "any" else node.type, source, body)
        if self.finds_examples and operator in ("any", "first", "highest", "lowest"):
            example = self.anything("example", node.variable.type, source, body)
            row, _ = reader.apart(lambda: reader.row(node, example))
            shown = folds.decides(node.operator, row)
            is_it = shown if operator == "any" else all_of(shown, same_value(found, row.value))
            self.facts.append(implies(found.term if operator == "any" else found.present, is_it))
        return Value(negated(found.term)) if node.operator == "every" else found


class AnyActions(Statements):
    """A step that the other side lacks is gone into, since nothing else compares it."""

    world: AnyMarket

    def __init__(self, frame: Frame, world: AnyMarket) -> None:
        super().__init__(frame, world)
        self.entered: list[str] = []

    def enters(self, step: Function) -> bool:
        if step.key in self.entered:
            raise Untranslatable(f"the step {quoted(step.name)}, which calls itself")
        return not self.frame.is_shared(step.key)

    def call(self, node: nodes.Call, arguments: Sequence[Value]) -> None:
        if not self.enters(self.frame.tree.functions[node.key]):
            super().call(node, arguments)
            return
        self.entered.append(node.key)
        self.enter(node.key, arguments)
        self.entered.pop()

    def loop(self, name: str, node: nodes.ForEach | nodes.Repeat | nodes.Later, *given: Value) -> None:
        world, saved, event = self.world, self.saved(), self.world.event
        type = node.variable.type if isinstance(node, nodes.ForEach) else BOOLEAN
        with world.arbitrary(Type("the market")) as state, world.arbitrary(type) as item:
            world.state, self.going, self.acted = state.term, True, {}
            if isinstance(node, nodes.Later) or name == "for each class":
                world.event = applied("event of", THING, Value(world.state))
            if isinstance(node, nodes.ForEach):
                self.bind(node.variable, item)
            # The conditions outside are kept: they are facts about the moment at which the loop began.
            outer, self.fails = self.fails, False
            self.block(node.body)
            fails, self.fails = self.fails, outer
            going, acted = self.going, self.acted
            results = [world.state, fails, going, any_of(*acted.values())]
            body = world.named(name, list(map(Value, results)), self.path)
        self.restore(saved)
        world.event, start = event, (Value(world.state), body, *given)
        self.fail_if(fails is not False and applied(f"{name} fails", BOOL, *start))
        self.going = going is True or applied("goes on", BOOL, *start)
        self.acted |= {part: any_of(self.acted.get(part, False), applied("acts", BOOL, *start)) for part in acted}
        self.change(name, body, *given)
