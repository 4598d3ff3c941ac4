"""What the rewriting needs to know about each function of a module."""

import ast
from collections.abc import Iterable
from functools import cached_property

from ruletrace.language.catalogue import Defined
from ruletrace.language.module import Module
from ruletrace.language.vocabulary import Lasts

# Both count nodes of Python's tree. Below the first, working a value out is as quick as looking it up.
_LEAST_TO_KEEP = 90
_MOST_TO_INLINE = 400
_LOOP = 60
_LOOK_UP = 20


class Function:
    """`kept_in` names the dictionary on its one argument that keeps its value, if it has one."""

    def __init__(self, survey: "Survey", tree: ast.FunctionDef, defined: Defined | None, gives_value: bool) -> None:
        self.tree, self.gives_value = tree, gives_value
        self._survey, self._defined = survey, defined

    @cached_property
    def cites(self) -> bool:
        """Whether it may leave something on the trail. A step always takes its own entries off again."""
        return self.gives_value and self._survey.touch_trail(self.tree.body)

    @cached_property
    def kept_in(self) -> str | None:
        defined = self._defined
        if not defined or len(defined.parameters) != 1 or defined.parameters[0].optional or self._size < _LEAST_TO_KEEP:
            return None
        # Classes with the same terms share their keys, so a value must not name the class in hand.
        if {"class", "text"} & set(str(defined.result).split()):
            return None
        if defined.lasts < self._survey.keeps.get(defined.parameters[0].name, Lasts.LONGER):
            return None
        return "current" if defined.lasts == Lasts.WITH_MARKET else "lasting"

    @cached_property
    def inlined(self) -> bool:
        return self.gives_value and not self.kept_in and self._size <= _MOST_TO_INLINE

    @cached_property
    def _size(self) -> int:
        size = 0
        for node in ast.walk(self.tree):
            size += _LOOP if isinstance(node, ast.comprehension) else isinstance(node, ast.expr | ast.stmt)
            if callee := self._survey.callee(node):
                size += callee._size if callee.inlined else _LOOK_UP
        return size


class Survey:
    def __init__(self, module: Module, tree: ast.Module) -> None:
        defined = {one.function: one for one in module.catalogue.defined()}
        valued = {*defined, *(function for _, function in module.conditions)}
        self.keeps = {kind.name: kind.keeps for kind in module.catalogue.vocabulary.kinds}
        self.functions = {
            node.name: Function(self, node, defined.get(node.name), node.name in valued)
            for node in tree.body
            if isinstance(node, ast.FunctionDef)
        }
        # What such a condition leaves on the trail is there before any part of a step begins.
        self.conditions_cite = any(self.functions[function].cites for _, function in module.conditions)
        lasting = [function for function, lasts in module.lasts.items() if lasts == Lasts.WITH_CLASS]
        # These are worked out before they are needed, so they must not be able to fail.
        self.settled = [] if self.conditions_cite else [name for name in lasting if self._is_safe(self.functions[name])]
        self.triggers = {step.function for step in module.catalogue.steps.values() if step.is_trigger}

    def callee(self, node: ast.AST) -> Function | None:
        """The definition that a node calls."""
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            function = self.functions.get(node.func.id)
            return function if function and function.gives_value else None
        return None

    def _is_safe(self, function: Function) -> bool:
        calls = [self.callee(node) for node in ast.walk(function.tree) if isinstance(node, ast.Call)]
        return all(callee and self._is_safe(callee) for callee in calls)

    def touch_trail(self, nodes: Iterable[ast.AST]) -> bool:
        return any(
            (isinstance(node, ast.Name) and node.id == "T") or ((callee := self.callee(node)) and callee.cites)
            for root in nodes
            for node in ast.walk(root)
        )
