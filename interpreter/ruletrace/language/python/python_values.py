"""Writes expressions. No word of a clause enters the source: names are made up, and texts are constants."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, Tree, Variable
from ruletrace.language.lexicon import Kind
from ruletrace.language.passage import Origin
from ruletrace.language.python.templates import FOLDS, OPERATIONS


class Line(NamedTuple):
    depth: int
    code: str
    origin: Origin | None


class Values(ABC):
    """The code for a value is good after the `lines` that writing it added. `prefix` starts each constant's name."""

    def __init__(self, tree: Tree, prefix: str) -> None:
        self.tree, self._prefix = tree, prefix
        self.lines: list[Line] = []
        self.constants: dict[str, object] = {}
        self.depth = 0
        self.origin: Origin | None = None
        # The name of each variable, and how many names are in use. Fewer make a call cheaper, so they are used again.
        self.names: dict[int, str] = {}
        self.in_use = 0
        # In a definition whose value lasts with the market, the name of the thing that it is about.
        self.outdated: str | None = None
        self._named: dict[object, str] = {}
        self._kinds = {kind.name: kind for kind in tree.vocabulary.kinds}
        self._in_comprehension = False
        self._walruses = 0

    @abstractmethod
    def computed(self, node: nodes.Computed) -> str: ...

    def add(self, code: str) -> None:
        self.lines.append(Line(self.depth, code, self.origin))

    @contextmanager
    def under(self, code: str) -> Iterator[None]:
        self.add(code)
        self.depth += 1
        count = len(self.lines)
        yield
        if len(self.lines) == count:
            self.add("pass")
        self.depth -= 1

    def temporary(self, variable: Variable | None = None) -> str:
        self.in_use += 1
        if variable:
            self.names[variable.number] = f"t{self.in_use}"
        return f"t{self.in_use}"

    def named(self, code: str) -> str:
        if code.isidentifier():
            return code
        self.add(f"{(name := self.temporary())} = {code}")
        return name

    def constant(self, value: object) -> str:
        if value is None or isinstance(value, int):
            return f"({value})" if value and value < 0 else repr(value)
        key = value if isinstance(value, str) else id(value)
        if key not in self._named:
            self._named[key] = f"{self._prefix}{len(self._named)}"
            self.constants[self._named[key]] = value
        return self._named[key]

    def filled(self, template: str, operands: Sequence[Expression]) -> str:
        codes = [self.value(operand) for operand in operands]
        if "{it}" in template and codes[0].isidentifier():
            template = template.replace("{it} := ", "").replace("{it}", "{0}")
        return template.format(*codes, all=", ".join(codes), it=self._walrus() if "{it}" in template else "")

    def value(self, node: Expression) -> str:
        match node:
            case nodes.Local():
                return self.names[node.variable.number]
            case nodes.Builtin():
                return node.term.code.format(*map(self.value, node.arguments), *map(self.constant, node.term.given))
            case nodes.Operation():
                return self._operation(node)
            case nodes.Constant():
                return self.constant(node.value)
            case nodes.Computed():
                return self.computed(node)
            case nodes.Use():
                return self._use(node)
            case nodes.Test():
                operand = self.value(node.operand)
                held = f"({self._walrus(node.binds)} := {operand})" if node.binds else operand
                if node.kind:
                    return self._is_a(held, self._kinds[node.kind])
                return f"({held} is not None)"
            case nodes.IfPresent():
                return self._if_present(node.bindings, node.value)
            case nodes.Recall():
                owner, initial = self.value(node.owner), self.value(node.fact.initial)
                return f"{owner}.facts.get({self.constant(node.fact.name)}, {initial})"
            case nodes.Parameter():
                return f"S[{self.constant(node.name)}]"
            case nodes.Over():
                return self._comprehension(node)
            case nodes.Text():
                return self._text(node)
        raise AssertionError(node)

    def aside(self, write: Callable[[], str]) -> tuple[list[Line], str]:
        """The lines and the code for a value that is worked out only on one branch."""
        lines, self.lines = self.lines, []
        self.depth += 1
        code = write()
        self.depth -= 1
        aside, self.lines = self.lines, lines
        return aside, code

    def _is_a(self, code: str, kind: Kind) -> str:
        if kind.declared:
            return f"is_a({code}, {self.constant(kind.name)})"
        return f"isinstance({code}, {self.constant(kind.cls)})"

    def _walrus(self, variable: Variable | None = None) -> str:
        self._walruses += 1
        return self.temporary(variable)

    def _operation(self, node: nodes.Operation) -> str:
        match node.operator, node.operands:
            case "and" | "or", (left, right):
                code = self.value(left)
                lines, other = self.aside(lambda: self.value(right))
                if not lines:
                    return f"({code} {node.operator} {other})"
                self.add(f"{(result := self.temporary())} = {code}")
                self._branch(f"if {'not ' * (node.operator == 'or')}{result}:", lines, result, other)
                return result
            case "if", (test, then, otherwise):
                return self._either(self.value(test), lambda: self.value(then), lambda: self.value(otherwise))
            case "otherwise", (left, right):
                code, name = self.value(left), self._walrus()
                return self._either(f"({name} := {code}) is not None", lambda: name, lambda: self.value(right))
            case "shown", (value,):
                capitals = ".upper()" * (value.type.name in self.tree.vocabulary.capitalised)
                return f"shown({self.constant(value.type.name)}, {self.value(value)}){capitals}"
        return self.filled(OPERATIONS[node.operator], node.operands)

    def _either(self, test: str, then: Callable[[], str], otherwise: Callable[[], str]) -> str:
        branches = self.aside(then), self.aside(otherwise)
        if not any(lines for lines, _ in branches):
            return f"({branches[0][1]} if {test} else {branches[1][1]})"
        result = self.temporary()
        for opening, (lines, code) in zip((f"if {test}:", "else:"), branches, strict=True):
            self._branch(opening, lines, result, code)
        return result

    def _branch(self, opening: str, lines: list[Line], result: str, code: str) -> None:
        with self.under(opening):
            self.lines += lines
            self.add(f"{result} = {code}")

    def _if_present(self, bindings: Sequence[nodes.Let], value: Expression) -> str:
        if not bindings:
            return self.value(value)
        code, variable = self.value(bindings[0].value), bindings[0].variable
        if code.isidentifier() and code != "None":
            self.names[variable.number] = code
        else:
            code = f"({self._walrus(variable)} := {code})"
        return self._either(f"{code} is None", lambda: "None", lambda: self._if_present(bindings[1:], value))

    def _text(self, node: nodes.Text) -> str:
        def joined(pieces: Sequence[Expression]) -> Callable[[], str]:
            return lambda: f"({' + '.join(map(self.value, pieces))})" if pieces else '""'

        if not node.viewpoint:
            return joined(node.pieces)()
        return self._either(f"{self.value(node.viewpoint)}.reversed", joined(node.turned), joined(node.pieces))

    def _use(self, node: nodes.Use) -> str:
        key, function = node.key, self.tree.functions.get(node.key)
        if function and function.settled:
            return f"{key}_here"
        if not function or not function.kept_in or self._in_comprehension:
            return self.filled(f"{key}({{all}})", node.arguments)
        subject = self.named(self.value(node.arguments[0]))
        # What is out of date for this function is so for that one too, so looking would be a waste.
        if function.kept_in == "current" and subject == self.outdated:
            return f"{key}({subject})"
        self.add(
            f"{(found := self.temporary())} = {subject}.{function.kept_in}.get({key}_key) or {key}_kept({subject})"
        )
        if function.cites:
            with self.under(f"if {found}[1]:"), self.under(f"for site in {found}[1]:"):
                self.add("if site not in T: T.append(site)")
        return f"{found}[0]"

    def _comprehension(self, node: nodes.Over) -> str:
        outer, self._in_comprehension, walruses = self._in_comprehension, True, self._walruses
        source = self.value(node.source)
        # Python allows no `:=` in the source of a comprehension, so such a source is passed in from outside.
        passed = self.temporary() if self._walruses > walruses else None
        variable = self.temporary(node.variable)
        test = f" if {self.value(node.where)}" if node.where else ""
        fold = FOLDS["optional sum" if node.operator == "sum" and node.type.optional else node.operator]
        code = fold.format(f"{self.value(node.value)} for {variable} in {passed or source}{test}")
        self._in_comprehension = outer
        if node.is_written_out:
            return f"{node.operator}({source})"
        return f"(lambda {passed}: {code})({source})" if passed else code
