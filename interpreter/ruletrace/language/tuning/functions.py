"""Writes each function of a module again, statement by statement."""

import ast
from collections.abc import Callable, Sequence
from typing import TypeGuard

from ruletrace.language.module import Module
from ruletrace.language.program import Origin
from ruletrace.language.tuning.survey import Function, Survey
from ruletrace.language.tuning.values import Values

_CLEAR = "del T[mark:]"
# Wherever the host enters the program, the class in hand may have other terms than the last.
_ENTER = "if E.trading_class.standing != standing: settle_class()"
# The statements of a step in which no clause has a part.
_EMPTY = 2


def tuned_lines(module: Module) -> list[tuple[str, Origin | None]]:
    survey = Survey(module, ast.parse("\n".join(line for line, _ in module.lines)))
    writer = _Writer(survey)
    for function in survey.functions.values():
        writer.function(function)
    writer.class_settler()
    return [(" " * line.depth + line.code, module.lines[line.source - 1][1]) for line in writer.lines]


class _Writer(Values):
    # Inside an inlined definition that can end in several places, the variable for its value.
    _result: str | None = None

    def function(self, function: Function) -> None:
        tree = function.tree
        self.source = tree.lineno
        self.outdated = tree.args.args[0].arg if function.kept_in == "current" else None
        with self.under(f"def {tree.name}({ast.unparse(tree.args)}):"):
            if tree.name in self.survey.triggers and len(tree.body) > _EMPTY:
                self.add(_ENTER)
            (self._block if function.gives_value or self.survey.conditions_cite else self._parts)(tree.body)
        if function.kept_in:
            self._keeper(tree.name, function)

    def class_settler(self) -> None:
        """Works out once which rules apply under a class's terms, and keys that keep values apart by those terms."""
        kept = [name for name, function in self.survey.functions.items() if function.kept_in]
        values = {f"{name}_key": f"standing * {len(kept)} + {at}" for at, name in enumerate(kept)}
        values |= {f"{name}_here": f"{name}()" for name in self.survey.settled}
        self.add("standing = None")
        with self.under("def settle_class():"):
            self.add(f"global {', '.join(['standing', *values])}")
            self.add("standing = E.trading_class.standing")
            for name, code in values.items():
                self.add(f"{name} = {code}")

    def inline(self, function: Function) -> str:
        *leading, last = function.tree.body
        outer, self._result = self._result, None
        if isinstance(last, ast.Return) and last.value and all(isinstance(node, ast.Assign) for node in leading):
            self._block(leading)
            self.source = last.lineno
            result = self.value(last.value)
            # A fault must be laid at this definition's line, and not at its user's.
            if result.isdigit() or any(isinstance(node, ast.Call) for node in ast.walk(last)):
                result = self.named(result)
        else:
            result = self._result = self.temporary()
            with self.under("while True:"):
                self._block(function.tree.body)
        self._result = outer
        return result

    def _keeper(self, name: str, function: Function) -> None:
        """Works a value out on an empty trail, to learn all that it cites, and keeps the two together."""
        with self.under(f"def {name}_kept(subject):"):
            if function.cites:
                self.add(f"outer = T[:]; T.clear(); kept = {name}(subject), (*T,); T[:] = outer")
            else:
                self.add(f"kept = ({name}(subject),)")
            if function.kept_in == "current":
                self.add("if not subject.current: subject.follow()")
            self.add(f"subject.{function.kept_in}[{name}_key] = kept")
            self.add("return kept")

    def _parts(self, block: Sequence[ast.stmt]) -> None:
        """Each part of a step ends by clearing the trail."""
        part: list[ast.stmt] = []
        for node in _merged(block):
            if _is(node, _CLEAR):
                self._part(part)
                part = []
            elif isinstance(node, ast.If) and _is(node.body[-1], _CLEAR):
                self._block(part)
                part = []
                self._branch(node, self._parts)
            elif not _is(node, "mark = len(T)"):
                part.append(node)
        self._block(part)

    def _part(self, block: Sequence[ast.stmt]) -> None:
        """Most parts stop at a condition. The trail is marked and cleared only past those that leave it alone."""
        touch = self.survey.touch_trail
        start = next((at for at, node in enumerate(block) if touch([node])), len(block))
        self._block(block[:start])
        match block[start:]:
            case []:
                pass
            case [ast.If() as branch] if not touch([branch.test]):
                self._branch(branch, self._part)
            case [ast.Assign(value=ast.Call(func=ast.Name(id="len"), args=[ast.Name(id="T")])), ast.For() as loop]:
                # The loop's first statement clears what the last turn left. Each turn now clears up after itself.
                with self.under(f"for {self.value(loop.target)} in {self.value(loop.iter)}:"):
                    self._part(loop.body[1:])
            case [ast.Expr() as entry, *body, ast.If(body=[ast.Delete(), ast.Return()]) as rejected] if _enters(
                entry
            ) and not touch(body):
                self._block([entry, *body])
                self.add("T.pop()")
                self.add(f"if {self.value(rejected.test)}: return")
            case [ast.Expr() as entry, *body] if _enters(entry) and not touch(body):
                self._block([entry, *body])
                self.add("T.pop()")
            case rest:
                self.add("mark = len(T)")
                self._block(rest)
                self.add(_CLEAR)

    def _block(self, block: Sequence[ast.stmt]) -> None:
        for node in block:
            self.source = node.lineno
            # Fewer variables make a call cheaper, and a statement's own are not needed after it.
            in_use = self.temporaries
            self._statement(node)
            if self.renamed is None:
                self.temporaries = in_use

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Assign():
                code = self.value(node.value)
                self.add(" = ".join([*map(self.value, node.targets), code]))
            case ast.Expr():
                self.add(self.value(node.value))
            case ast.Return(value=ast.expr() as value):
                code = self.value(value)
                self.add(f"{self._result} = {code}; break" if self._result else f"return {code}")
            case ast.If():
                self._branch(node, self._block)
            case ast.For():
                with self.under(f"for {self.value(node.target)} in {self.value(node.iter)}:"):
                    self._block(node.body if self.survey.touch_trail(node.body[1:]) else node.body[1:])
            case ast.While():
                with self.under("while True:"):
                    self._block(node.body)
            case ast.FunctionDef():
                with self.under(f"def {node.name}({ast.unparse(node.args)}):"):
                    self.add(_ENTER)
                    self._block(node.body)
            case ast.Pass():
                pass
            case _:
                self.add(ast.unparse(node))

    def _branch(self, node: ast.If, write: Callable[[Sequence[ast.stmt]], None]) -> None:
        self.source, in_use = node.lineno, self.temporaries

        def then(block: Sequence[ast.stmt]) -> None:
            if self.renamed is None:
                self.temporaries = in_use
            write(block)

        if not node.orelse:
            self.provided([node.test], lambda: then(node.body))
            return
        with self.under(f"if {self.value(node.test)}:"):
            then(node.body)
        with self.under("else:"):
            then(node.orelse)


def _merged(block: Sequence[ast.stmt]) -> list[ast.stmt]:
    """Parts in a row that ask the same of their slots' kinds and of where rules apply, under one test."""
    merged: list[ast.stmt] = []
    for node in block:
        last = merged[-1] if merged else None
        if _is_guard(node) and last and _is_guard(last) and ast.dump(node.test) == ast.dump(last.test):
            merged[-1] = ast.If(last.test, [*last.body, *node.body], [], lineno=last.lineno)
        else:
            merged.append(node)
    return merged


def _is_guard(node: ast.stmt) -> TypeGuard[ast.If]:
    # A `not` tests whether an earlier part has set this one aside, which may change from part to part.
    if not isinstance(node, ast.If) or not _is(node.body[-1], _CLEAR):
        return False
    return not any(isinstance(inner, ast.Not) for inner in ast.walk(node.test))


def _enters(node: ast.Expr) -> bool:
    return ast.unparse(node).startswith("T.append(")


def _is(node: ast.stmt, code: str) -> bool:
    return isinstance(node, ast.Delete | ast.Assign) and ast.unparse(node) == code
