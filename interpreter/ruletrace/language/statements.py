"""Checks the lines and actions of one item, and writes them as Python."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ruletrace.language import actions, lists, syntax, types
from ruletrace.language.catalogue import Step
from ruletrace.language.expressions import Expressions
from ruletrace.language.module import Attempt, Lines
from ruletrace.language.observer import Condition, Effect
from ruletrace.language.passage import Passage
from ruletrace.language.program import Origin
from ruletrace.language.scope import Scope, Value
from ruletrace.language.vocabulary import Verb


@dataclass
class Statements:
    """`occasion` names the step or term being written, and `calls` gathers the steps and verbs that it uses."""

    on: Expressions
    lines: Lines
    occasion: str
    calls: list[Step | Verb] = field(default_factory=list)

    def add(self, code: str, node: syntax.Node) -> None:
        self.lines.add(code, Origin(self.on.passage, node.span))

    def open(self, code: str, node: syntax.Node) -> None:
        self.lines.open(code, Origin(self.on.passage, node.span))

    def header(
        self, sides: Sequence[Sequence[syntax.Line]], scope: Scope, finish: Callable[[int, Scope], None], side: int = 0
    ) -> None:
        """Write an item's opening lines, then have `finish` write what they lead to, for each side that is chosen."""
        depth = self.lines.depth
        if not sides[side]:
            finish(side, scope)
            return
        line, rest = sides[side][0], [lines[1:] for lines in sides]
        match line:
            case syntax.Let():
                self.header(rest, self._let(line, scope), finish, side)
            case syntax.EachLine():
                self.header(rest, self._loop(line, scope), finish, side)
            case syntax.When():
                for condition in [line.condition] if line.otherwise else _conjuncts(line.condition):
                    test = self._tested(condition, scope, line.otherwise)
                    self.open(f"if {test.code}:", condition)
                    scope = scope.knowing(test.if_true)
                self.header(rest, scope, finish, side)
            case syntax.SideLine():
                test = self.on.value(syntax.Is(line.span, line.subject, line.side), scope)
                for chosen, code in enumerate((f"if {test.code}:", "else:")):
                    self.lines.depth, self.on.side, self.on.sided = depth, chosen, True
                    self.open(code, line)
                    self.header(rest, scope, finish, chosen)
        self.lines.depth = depth

    def block(self, block: syntax.Block, scope: Scope) -> None:
        for statement in block:
            depth = self.lines.depth
            if isinstance(statement, syntax.Let):
                scope = self._let(statement, scope)
                continue
            with self.on.module.catalogue.reporting(self.on.passage):
                self._statement(statement, scope)
            self.lines.depth, scope = depth, scope.after_acting()
        if all(isinstance(statement, syntax.Let) for statement in block):
            self.lines.add("pass")

    def observe(self, method: str, scope: Scope, *arguments: str) -> str:
        """A call that tells the observer something about this clause."""
        return f"O.{method}({', '.join([self.on.module.constant(self.on.passage), *arguments, _subjects(scope)])})"

    def took_effect(self, effect: Effect, node: syntax.Node, passage: Passage | None = None) -> None:
        module = self.on.module
        if module.recording:
            self.add(f"O.took_effect({module.constant(passage or self.on.passage)}, {module.constant(effect)})", node)

    def explain(self, text: str, scope: Scope, node: syntax.Node) -> None:
        """Tell the observer a text. Only a recording works it out, so the terms in it must leave nothing to cite."""
        mark = self.on.temporary()
        self.add(f"{mark} = len(T); {self.observe('noted', scope, text)}; del T[{mark}:]", node)

    def _statement(self, node: syntax.Node, scope: Scope) -> None:
        depth = self.lines.depth
        match node:
            case syntax.Action():
                actions.write(self, node, scope)
            case syntax.Branch():
                test = self._tested(node.condition, scope, None)
                self.open(f"if {test.code}:", node)
                self.block(node.then, scope.knowing(test.if_true))
                if node.otherwise:
                    self.lines.depth = depth
                    self.open("else:", node)
                    self.block(node.otherwise, scope.knowing(test.if_false))
            case syntax.ForEach():
                self.block(node.body, self._loop(node, scope))
            case syntax.Repeat():
                before = self.on.temporary()
                self.open("while True:", node)
                self.add(f"{before} = E.progress", node)
                self.block(node.body, scope.after_acting())
                self.add(f"if E.progress == {before}: break", node)
                self.add("E.spend()", node)
            case syntax.Later():
                self._later(node, scope)
            case syntax.Trial():
                called = len(self.calls)
                self.add("E.begin_trial()", node)
                self.block(node.body, scope)
                self.add(f"E.end_trial({self._tested(node.condition, scope.after_acting(), None).code})", node)
                self.on.module.attempts.append(Attempt(self.on.passage, node.span, self.calls[called:]))

    def _later(self, node: syntax.Later, scope: Scope) -> None:
        delay = self.on.expect(node.delay, scope, types.DURATION)
        name, depth = self.on.temporary(), self.lines.depth
        # Defaults fix the variables as they are now, where a closure would see a loop move on.
        kept = ", ".join(f"{code}={code}" for code in dict.fromkeys(v.code for v in scope.variables.values()))
        self.open(f"def {name}({kept}):", node)
        self.block(node.body, scope.after_acting())
        self.lines.depth = depth
        length = f"within_a_day({delay.code})" if node.always else delay.code
        self.add(f"E.later({length}, {name}, {node.always})", node)

    def _let(self, node: syntax.Let, scope: Scope) -> Scope:
        value, name = self.on.value(node.value, scope), self.on.temporary()
        self.add(f"{name} = {value.code}", node)
        return scope.with_variable(node.name, Value(name, value.type))

    def _loop(self, node: syntax.EachLine | syntax.ForEach, scope: Scope) -> Scope:
        source, name = self.on.value(node.source, scope), self.on.temporary()
        type = lists.item_type(self.on, node.source, source)
        items, mark = self.on.temporary(), self.on.temporary()
        # No list is ever changed in place. An exception that applied to one item is no basis for the next.
        self.add(f"{items} = {source.code}; {mark} = len(T)", node)
        self.open(f"for {name} in {items}:", node)
        self.add(f"del T[{mark}:]", node)
        return scope.after_acting().with_variable(node.variable, Value(name, type))

    def _tested(self, node: syntax.Node, scope: Scope, otherwise: syntax.Text | None) -> Value:
        on = self.on
        explanation = on.value(otherwise, scope).code if otherwise else None
        if not on.module.recording:
            return on.expect(node, scope, types.BOOLEAN)
        values, held = on.temporary(), on.temporary()
        on.watching = values
        test = on.expect(node, scope, types.BOOLEAN)
        on.watching = None
        condition = Condition(on.passage, on.written(node), self.occasion, on.passage.source.place(*node.span).line)
        self.add(f"{values} = []", node)
        self.add(f"{held} = {test.code}", node)
        self.add(f"O.tested({on.module.constant(condition)}, {held}, {values}, {_subjects(scope)})", node)
        if explanation:
            self.open(f"if not {held}:", node)
            self.explain(explanation, scope, otherwise or node)
            self.lines.depth -= 1
        return Value(held, test.type, if_true=test.if_true, if_false=test.if_false)


def _subjects(scope: Scope) -> str:
    things = (v.code for v in scope.variables.values() if v.type.present not in types.BASIC and not v.type.item)
    return f"({''.join(code + ', ' for code in things)})"


def _conjuncts(node: syntax.Node) -> list[syntax.Node]:
    if isinstance(node, syntax.Operation) and node.operator == "and":
        return _conjuncts(node.left) + _conjuncts(node.right)
    return [node]
