"""Translates the typed tree's expressions. What the market holds is left to a `World`."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import Any, TypeVar

import z3

from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, Function, Variable
from ruletrace.language.lexicon import Term, Vocabulary
from ruletrace.language.types import Type
from ruletrace.review.proof.translation import folds
from ruletrace.review.proof.translation.formulas import (
    BOOL,
    MISSING,
    REAL,
    THING,
    WHOLE,
    Formula,
    Untranslatable,
    Value,
    all_of,
    any_of,
    applied,
    either,
    first_of,
    identity,
    is_zero,
    listed,
    merged,
    negated,
    number,
    product,
    quotient,
    rounded_down,
    same_value,
    sort_of,
    word,
)
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.review.proof.translation.tree_frames import Frame

T = TypeVar("T")

_ARITHMETIC: dict[str, Callable[..., Formula]] = {
    "+": operator.add,
    "-": operator.sub,
    "minus": operator.neg,
    "not": negated,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "greater": lambda one, other: either(one >= other, one, other),
    "lesser": lambda one, other: either(one <= other, one, other),
}
# Two of these are equal only if one use of a term made both.
_MADE_ANEW = ("claim", "clearing", "leg_range", "pricing")


class World(ABC):
    """`state` stands for the market as the actions so far have left it, and `facts` are true of any market."""

    def __init__(self, vocabulary: Vocabulary, deadline: Deadline) -> None:
        self.vocabulary, self.deadline = vocabulary, deadline
        self.state: Formula = z3.Const("start", THING)
        self.facts: list[Formula] = []
        self.known: dict[tuple[Any, ...], tuple[Sequence[Value], Value, Formula]] = {}

    def sort(self, type: Type) -> Any:
        return sort_of(type, self.vocabulary.choices)

    def anything(self, name: str, type: Type, *arguments: Value) -> Value:
        """Any value of that type, but the same for the same arguments."""
        is_whole = type.present in (types.QUANTITY, types.DATE)
        term = z3.ToReal(applied(name, WHOLE, *arguments)) if is_whole else applied(name, self.sort(type), *arguments)
        if words := self.vocabulary.choices.get(type.name):
            self.facts.append(any_of(*(term == word(one) for one in words)))
        return Value(term, applied(f"{name} exists", BOOL, *arguments) if type.optional else True)

    def text(self, text: str) -> Value:
        return Value(z3.Const(f"text {text!a}", THING))

    def equal(self, one: Value, other: Value, type: Type) -> Formula:
        return same_value(one, other)

    def exp(self, power: Value) -> Value:
        """Known only by its bounds."""
        value = applied("exp", REAL, power)
        self.facts.append(all_of(value > 0, any_of(value >= 1, power.term < 0)))
        return Value(value)

    def is_reversed(self, order: Value) -> Formula:
        return applied("reversed", BOOL, order)

    def may_fail(self, name: str, *arguments: Value) -> Formula:
        """Whether the engine stops at that calculation. Only a world that proofs rest on need allow for it."""
        return False

    def is_exact(self, node: nodes.Operation) -> bool:
        """Whether a product or quotient of two unknowns is given to the solver as it is, which can be slow."""
        return True

    @abstractmethod
    def moment(self) -> Hashable:
        """Definitions keep their values while this is the same. A world holds on to what it is made from."""

    @abstractmethod
    def read(self, term: Term, arguments: Sequence[Value]) -> Value: ...

    @abstractmethod
    def recall(self, name: str, fact: nodes.Fact, owner: Value) -> Value: ...

    @abstractmethod
    def parameter(self, name: str, type: Type) -> Value: ...

    @abstractmethod
    def is_a(self, thing: Value, kind: str) -> Formula: ...

    def fold(self, node: nodes.Over, source: Value, reader: "Expressions") -> Value:
        """Over a list whose items are not known."""
        raise Untranslatable(quoted(node.at.written))


class Expressions:
    """`path` has the conditions under which the node in hand is reached. `fails` is when the run has met an error."""

    def __init__(self, frame: Frame, world: World) -> None:
        self.frame, self.world = frame, world
        self.variables: dict[int, Value] = {}
        self.path: list[Formula] = []
        self.fails: Formula = False

    @contextmanager
    def assuming(self, *tests: Formula) -> Iterator[None]:
        self.path += tests
        try:
            yield
        finally:
            del self.path[len(self.path) - len(tests) :]

    def fail_if(self, test: Formula) -> None:
        if test is not False:
            self.fails = any_of(self.fails, all_of(*self.path, test))

    def apart(self, work: Callable[[], T]) -> tuple[T, Formula]:
        """With when it fails, whatever the path to it."""
        outer, self.path, self.fails = (self.path, self.fails), [], False
        try:
            return work(), self.fails
        finally:
            self.path, self.fails = outer

    def bind(self, variable: Variable, value: Value) -> None:
        self.variables[variable.number] = value

    def test(self, node: Expression) -> Formula:
        return self.value(node).term

    def under(self, test: Formula, node: Expression) -> Value:
        if test is False:
            return self.typed(MISSING, node.type)
        with self.assuming(test):
            return self.value(node)

    def value(self, node: Expression) -> Value:
        return self.typed(self._value(node), node.type)

    def typed(self, value: Value, type: Type) -> Value:
        """Where the checker has shown that a value exists, it is read only where it does."""
        if type.optional or value.present is True:
            return value
        if value.term is None and value.items is None:
            return listed(()) if type.item else Value(z3.Const("nothing", self.world.sort(type)))
        return replace(value, present=True)

    def _value(self, node: Expression) -> Value:
        match node:
            case nodes.Constant():
                return self.constant(node.value, node.type)
            case nodes.Local():
                return self.variables.get(node.variable.number, MISSING)
            case nodes.Parameter() if node.name in self.frame.fixed:
                return self.constant(self.frame.fixed[node.name], node.type)
            case nodes.Parameter():
                return self.world.parameter(node.name, node.type)
            case nodes.Builtin():
                return self._builtin(node.term, [self.value(argument) for argument in node.arguments])
            case nodes.Use():
                return self.use(node.key, [self.value(argument) for argument in node.arguments])
            case nodes.Recall() if node.fact.name in self.frame.unset:
                return self.value(node.fact.initial)
            case nodes.Recall():
                return self.world.recall(self.frame.fact(node.fact), node.fact, self.value(node.owner))
            case nodes.Operation():
                return self._operation(node)
            case nodes.Test():
                operand = self.value(node.operand)
                if node.binds:
                    self.bind(node.binds, operand)
                is_asked = node.kind and operand.present is not False
                return Value(all_of(operand.present, self.world.is_a(operand, str(node.kind)) if is_asked else True))
            case nodes.IfPresent():
                present: Formula = True
                for let in node.bindings:
                    self.bind(let.variable, value := self.under(present, let.value))
                    present = all_of(present, value.present)
                return merged(present, self.under(present, node.value), MISSING)
            case nodes.Over():
                source = self.value(node.source)
                return self.world.fold(node, source, self) if source.items is None else self._over(node, source.items)
            case nodes.Text():
                return self._text(node)
        raise Untranslatable(quoted(node.at.written))

    def constant(self, value: object, type: Type) -> Value:
        if isinstance(value, str):
            return self.world.text(value) if type.name == "text" else Value(word(value))
        if value is None or isinstance(value, bool):
            return MISSING if value is None else Value(value)
        assert isinstance(value, int | Fraction | date)
        return Value(number(value.toordinal() if isinstance(value, date) else value))

    def _builtin(self, term: Term, arguments: Sequence[Value]) -> Value:
        if term.name == "nearest_pricing" and not term.declared:
            self.fail_if(self.world.may_fail(term.name, *arguments))
        if term.declared or term.name not in ("round_down", "round_up", "exp"):
            return self.world.read(term, arguments)
        if term.name == "exp":
            return self.world.exp(arguments[0])
        amount, step = (argument.term for argument in arguments)
        self.fail_if(is_zero(step))
        return Value(rounded_down(amount, step) if term.name == "round_down" else -rounded_down(-amount, step))

    def _operation(self, node: nodes.Operation) -> Value:
        sign, operands = node.operator, node.operands
        if sign in ("and", "or", "if", "otherwise"):
            return self._choice(sign, self.value(operands[0]), *operands[1:])
        values = [self.value(operand) for operand in operands]
        match sign:
            case "=" | "is" | "!=":
                if any(operand.type.innermost in _MADE_ANEW for operand in operands):
                    raise Untranslatable(quoted(node.at.written))
                same = self.world.equal(values[0], values[1], operands[0].type)
                return Value(negated(same) if sign == "!=" else same)
            case "list":
                return listed((True, value) for value in values)
            case "count":
                return self._count(values[0])
            case "+" if node.type.item:
                ours, theirs = (value.items for value in values)
                return (
                    Value(applied("joined", THING, *values))
                    if ours is None or theirs is None
                    else listed(ours + theirs)
                )
            case "*":
                return Value(product(values[0].term, values[1].term, self.world.is_exact(node)))
            case "/":
                self.fail_if(is_zero(values[1].term))
                return Value(quotient(values[0].term, values[1].term, self.world.is_exact(node)))
            case "shown":
                self.fail_if(operands[0].type.name in ("time", "date") and self.world.may_fail("showing", *values))
                # A replace can give an order another id.
                is_thing = self.world.sort(operands[0].type) == THING and operands[0].type.name != "text"
                moment = [Value(self.world.state)] * is_thing
                return Value(applied(f"{operands[0].type.name} in words", THING, *values, *moment))
        if sign not in _ARITHMETIC:
            raise Untranslatable(quoted(node.at.written))
        return Value(_ARITHMETIC[sign](*(value.term for value in values)))

    def _choice(self, sign: str, first: Value, second: Expression, third: Expression | None = None) -> Value:
        if sign == "and":
            return Value(all_of(first.term, self.under(first.term, second).term))
        if sign == "or":
            return Value(any_of(first.term, self.under(negated(first.term), second).term))
        if third is None:
            return merged(first.present, replace(first, present=True), self.under(negated(first.present), second))
        return merged(first.term, self.under(first.term, second), self.under(negated(first.term), third))

    def _count(self, items: Value) -> Value:
        if items.items is not None:
            return Value(folds.total([(held, Value(number(1))) for held, _ in items.items]).term)
        count = self.world.anything("count", types.QUANTITY, items)
        self.world.facts.append(count.term >= 0)
        return count

    def _text(self, node: nodes.Text) -> Value:
        def joined(pieces: Sequence[Expression]) -> Value:
            values = [self.value(piece) for piece in pieces] or [self.world.text("")]
            return Value(applied("text", THING, *values)) if values[1:] else values[0]

        if not node.viewpoint:
            return joined(node.pieces)
        is_reversed = self.world.is_reversed(self.value(node.viewpoint))
        with self.assuming(is_reversed):
            turned = joined(node.turned)
        with self.assuming(negated(is_reversed)):
            return merged(is_reversed, turned, joined(node.pieces))

    def row(self, node: nodes.Over, item: Value) -> folds.Row:
        self.bind(node.variable, item)
        kept = self.test(node.where) if node.where else True
        keys = [(self.under(kept, key.value).term, key.descending) for key in node.keys]
        return folds.Row(kept, self.under(kept, node.value), keys)

    def _over(self, node: nodes.Over, items: Sequence[tuple[Formula, Value]]) -> Value:
        rows, stops_early = [], node.operator in ("first", "any", "every") and not node.keys
        undecided: Formula = True
        for held, item in items:
            with self.assuming(held, undecided):
                row = self.row(node, item)
            rows.append(row := row._replace(kept=all_of(held, row.kept)))
            if stops_early:
                undecided = all_of(undecided, negated(folds.decides(node.operator, row)))
        return folds.folded(node.operator, rows)

    def use(self, key: str, arguments: Sequence[Value]) -> Value:
        self.world.deadline.check()
        frame, function = self.frame.definition(key)
        given = (id(one) if one.items is not None else (identity(one.term), identity(one.present)) for one in arguments)
        entry = frame, function.key, self.world.moment(), *given
        if entry not in self.world.known:
            reader = Expressions(frame, self.world)
            # Holding the arguments keeps their identities from being used again.
            self.world.known[entry] = arguments, reader.cases(function, arguments), reader.fails
        _, value, fails = self.world.known[entry]
        self.fail_if(fails)
        return value

    def cases(self, function: Function, arguments: Sequence[Value]) -> Value:
        for slot, argument in zip(function.slots, arguments, strict=True):
            self.bind(slot, argument)
        rows: list[tuple[Formula, Value]] = []
        undecided: Formula = True
        for case in function.body:
            assert isinstance(case, nodes.Case)
            with self.assuming(undecided):
                rows.append(self.case(case))
            undecided = all_of(undecided, negated(rows[-1][0]))
        self.fail_if(undecided)
        return first_of(rows[:-1], rows[-1][1])

    def case(self, case: nodes.Item) -> tuple[Formula, Value]:
        """When it gives the value, and which."""
        applies: Formula = True
        for use in case.applies:
            applies = all_of(applies, self.under(applies, use).term)
        held, value = self._given(applies, case.body)
        return all_of(applies, held), value

    def _given(self, test: Formula, block: nodes.Block) -> tuple[Formula, Value]:
        if test is False or not block:
            return False, MISSING
        with self.assuming(test):
            for let in block[:-1]:
                assert isinstance(let, nodes.Let)
                self.bind(let.variable, self.value(let.value))
            match last := block[-1]:
                case nodes.Act():
                    return self._given(True, last.body)
                case nodes.Return():
                    return True, self.value(last.value)
                case nodes.If():
                    test = self.condition(last)
                    ours, theirs = self._given(test, last.then), self._given(negated(test), last.otherwise)
                    value = merged(test, ours[1], theirs[1]) if last.otherwise else ours[1]
                    return either(test, ours[0], theirs[0]), value
        raise Untranslatable(quoted(last.at.written))

    def condition(self, node: nodes.If) -> Formula:
        return self.test(node.condition)
