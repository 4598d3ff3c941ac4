"""Cuts out of a compiled module the statements that touch the facts of one kind. It knows nothing of any rule."""

import ast
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import deepcopy
from dataclasses import replace

from ruletrace.diagnostic import Diagnostic, quoted
from ruletrace.language import types
from ruletrace.language.catalogue import Catalogue, Remembered
from ruletrace.language.compiler import compiled, program_of, tuned_program_of
from ruletrace.language.deferred import Deferred, Stretch
from ruletrace.language.module import Module
from ruletrace.language.program import Entry, Origin

_VARIABLE = re.compile(r"t\d+")
_TURN_BEGINS = re.compile(r"( *)(t\d+) = E\.progress")
_TURN_ENDS = re.compile(r"( *)if E\.progress == (t\d+): break")
_CLEAR = "del T[mark:]"

_Line = tuple[str, Origin | None]


def compile_deferred(catalogue: Catalogue, kind: str, verbs: Collection[object]) -> Deferred:
    """`verbs` are the functions of those verbs that write a decision and change nothing."""
    module = compiled(catalogue, recording=False).module
    cutter = _Cutter(module, kind, verbs)
    if obstacle := cutter.obstacle():
        return Deferred(program_of(module), program_of(module), (), obstacle)
    lines = cutter.cut()
    replay = program_of(replace(module, lines=module.lines + cutter.functions))
    module.lines = lines
    return Deferred(tuned_program_of(module), replay, tuple(cutter.stretches), None)


class _Cutter:
    def __init__(self, module: Module, kind: str, verbs: Collection[object]) -> None:
        self.stretches: list[Stretch] = []
        self.functions: list[_Line] = []
        self._module = module
        self._lines: list[_Line | None] = list(module.lines)
        meanings = (meaning for meanings in module.catalogue.terms.values() for meaning in meanings)
        self._facts = [m for m in meanings if isinstance(m, Remembered) and m.parameters[0].name == kind]
        names = {fact.name for fact in self._facts}
        self._keys = {name for name, value in module.constants.items() if isinstance(value, str) and value in names}
        self._harmless = {name for name, value in module.constants.items() if value in list(verbs)}
        tree = ast.parse("\n".join(line for line, _ in module.lines))
        self._terms = {node.name: node for node in tree.body if isinstance(node, ast.FunctionDef)}
        self._steps = [self._terms.pop(step.function) for step in module.catalogue.steps.values()]
        self._sharing: dict[str, bool] = {}
        self._flags: set[str] = set()

    def obstacle(self) -> Diagnostic | None:
        things = {kind.name for kind in self._module.catalogue.vocabulary.kinds}
        for fact in self._facts:
            held = fact.stated.item.type
            while held.item:
                held = held.item
            if held.name in things:
                message = f"the fact {quoted(fact.name)} can lead from one class into another"
                return Diagnostic(message, paragraph=fact.stated.passage.cite)
        for rule, function in self._module.conditions:
            if self._shares(self._terms[function]):
                return Diagnostic(f"whether {rule} applies rests on a fact that classes share")
        return None

    def cut(self) -> list[_Line]:
        for step in self._steps:
            # A step begins by lowering the flags with which one part sets another aside.
            self._flags = _variables(step.body[:1], ast.Store)
            self._block(step.body, True)
        lines = [line for line in self._lines if line]
        return [(code, origin) for line, origin in lines for code in _watched(line)] if self.stretches else lines

    def _shares(self, root: ast.AST) -> bool:
        for node in ast.walk(root):
            match node:
                case ast.Call(func=ast.Attribute(attr="get"), args=[ast.Name(id=key), _]) if key in self._keys:
                    return True
                case ast.Call(func=ast.Attribute(attr="remember"), args=[_, ast.Name(id=key), _]) if key in self._keys:
                    return True
                case ast.Name(id=name) if name in self._terms:
                    if name not in self._sharing:
                        self._sharing[name] = self._shares(self._terms[name])
                    if self._sharing[name]:
                        return True
        return False

    def _begins_stretch(self, node: ast.stmt) -> bool:
        if isinstance(node, ast.If):
            return self._shares(node.test)
        return not isinstance(node, ast.For | ast.While | ast.FunctionDef) and self._shares(node)

    def _block(self, block: Sequence[ast.stmt], final: bool) -> None:
        """A `final` block is the last thing that its part does, so what it leaves on the trail is never cited."""
        at = 0
        while at < len(block):
            node, end = block[at], at + 1
            if self._begins_stretch(node):
                end = self._end(block, at)
                self._defer(block[at:end], _is_last(block[end:], final))
            elif isinstance(node, ast.If | ast.For):
                for inner in (node.body, node.orelse):
                    self._block(inner, _is_last(block[end:], final))
            elif isinstance(node, ast.While | ast.FunctionDef):
                self._block(node.body, isinstance(node, ast.FunctionDef))
            at = end

    def _end(self, block: Sequence[ast.stmt], start: int) -> int:
        """A stretch takes in every later statement that uses a value which it names, and ends each trial it begins."""
        end = start + 1
        for at in range(end, len(block)):
            named = _variables(block[start:end], ast.Store) - self._flags
            uses = _variables(block[at : at + 1], ast.Load) & named
            if uses or _in_trial(block[start:end]) or (at == end and self._begins_stretch(block[at])):
                end = at + 1
        return end

    def _defer(self, block: Sequence[ast.stmt], final: bool) -> None:
        first, last = block[0].lineno - 1, block[-1].end_lineno or 0
        origin = self._module.lines[first][1]
        assert origin
        body = self._confined(deepcopy(list(block)))
        given = sorted(_variables(body, ast.Load) - _variables(body, ast.Store))
        call = f"E.defer({', '.join([str(len(self.stretches)), *given])})"
        self._lines[first:last] = [(" " * block[0].col_offset + call, origin), *[None] * (last - first - 1)]
        function = self._module.catalogue.fresh("stretch")
        lines = ["depth = len(T)", *"\n".join(map(ast.unparse, body)).splitlines()]
        lines.append("return True" if final else "return len(T) == depth")
        self.functions += [(f"def {function}({', '.join(given)}):", origin), *((f" {line}", origin) for line in lines)]
        nodes = list(self._reached(body, set()))
        constants = [self._module.constants.get(node.id) for node in nodes if isinstance(node, ast.Name)]
        self.stretches.append(
            Stretch(
                origin.passage.cite,
                Entry(function, (), types.BOOLEAN, function),
                frozenset(node.attr for node in nodes if isinstance(node, ast.Attribute)),
                frozenset(value for value in constants if isinstance(value, str)),
            )
        )

    def _confined(self, block: list[ast.stmt]) -> list[ast.stmt]:
        """The statements, giving up at the first that would be felt outside them."""
        for at, node in enumerate(block):
            match node:
                case ast.If() | ast.For():
                    node.body, node.orelse = self._confined(node.body), self._confined(node.orelse)
                case ast.Assign() if not _variables([node], ast.Store) & self._flags:
                    pass
                case ast.Delete() if ast.unparse(node) != _CLEAR:
                    pass
                case ast.Expr(value=ast.Call(func=ast.Name(id=verb))) if verb in self._harmless:
                    pass
                case ast.Pass() | ast.Expr(value=ast.Call(func=ast.Attribute(attr="remember" | "append"))):
                    pass
                case _:
                    return [*block[:at], ast.Return(ast.Constant(False))]
        return block

    def _reached(self, roots: Iterable[ast.AST], seen: set[str]) -> Iterator[ast.AST]:
        for node in (node for root in roots for node in ast.walk(root)):
            yield node
            if isinstance(node, ast.Name) and node.id in self._terms and node.id not in seen:
                seen.add(node.id)
                yield from self._reached([self._terms[node.id]], seen)


def _variables(block: Iterable[ast.stmt], use: type[ast.expr_context]) -> set[str]:
    nodes = [node for statement in block for node in ast.walk(statement)]
    names = {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, use)}
    if use is ast.Store:
        names |= {slot.arg for node in nodes if isinstance(node, ast.Lambda) for slot in node.args.args}
        names |= {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    return set(filter(_VARIABLE.fullmatch, names))


def _in_trial(block: Sequence[ast.stmt]) -> bool:
    depth = 0
    for node in block:
        match node:
            case ast.Expr(value=ast.Call(func=ast.Attribute(attr="begin_trial"))):
                depth += 1
            case ast.Expr(value=ast.Call(func=ast.Attribute(attr="end_trial"))):
                depth = max(depth - 1, 0)
    return depth > 0


def _is_last(rest: Sequence[ast.stmt], final: bool) -> bool:
    for node in rest:
        # The test for a rejected request decides nothing.
        if not (isinstance(node, ast.If) and isinstance(node.body[-1], ast.Return) and len(node.body) == 2):
            return ast.unparse(node) == _CLEAR
        if ast.unparse(node.body[0]) != _CLEAR:
            return False
    return final


def _watched(line: str) -> list[str]:
    """A decision that a stretch writes would have given a `repeat` another turn."""
    if begins := _TURN_BEGINS.fullmatch(line):
        return [line, f"{begins[1]}{begins[2]}_occasions = len(E.occasions)"]
    if ends := _TURN_ENDS.fullmatch(line):
        return [f"{ends[1]}if E.progress == {ends[2]}: E.idle({ends[2]}_occasions); break"]
    return [line]
