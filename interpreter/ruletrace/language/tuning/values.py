"""Writes an expression out as plain statements: a call costs more than the small definition or loop behind it."""

import ast
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from ruletrace.language.tuning.survey import Function, Survey

_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.USub: "-",
    ast.Not: "not ",
    ast.And: "and",
    ast.Or: "or",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Is: "is",
    ast.IsNot: "is not",
    ast.In: "in",
    ast.NotIn: "not in",
}
# How each way of going round a list starts, and takes in a value `v`. The result is `r`.
_FOLDS = {
    "any": ("False", ["if {v}: {r} = True; break"]),
    "all": ("True", ["if not {v}: {r} = False; break"]),
    "next": ("None", ["{r} = {v}; break"]),
    "sum": ("0", ["{r} += {v}"]),
    "total": ("0", ["{r} = None if {r} is None or {v} is None else {r} + {v}"]),
    "highest": ("None", ["if {v} is not None and ({r} is None or {v} > {r}): {r} = {v}"]),
    "lowest": ("None", ["if {v} is not None and ({r} is None or {v} < {r}): {r} = {v}"]),
    "list": ("[]", ["{r}.append({v})"]),
}
_SHORTCUTS = {
    "max": "({1} if {1} > {0} else {0})",
    "min": "({1} if {1} < {0} else {0})",
    "round_down": "({0} // {1} * {1})",
    # Anything but a whole result of a modest size is left to the helper.
    "divide": "({0} // {1} if not {0} % {1} and -(1 << 62) < {0} < 1 << 62 else divide({0}, {1}))",
}
# No fraction need be made. A smaller divisor is left to the helper, which limits how far a number grows.
_ROUNDED_QUOTIENT = "(({0} // ({1} * {2}) if {1} >= 1 else divide({0}, {1}) // {2}) * {2})"


class Line(NamedTuple):
    """`source` is the line of the plain module that this one comes from."""

    depth: int
    code: str
    source: int


class Values:
    """A subclass writes the statements of the definitions that are inlined."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.lines: list[Line] = []
        self.depth = self.source = self.temporaries = 0
        # Inside an inlined definition, what its variables are called here.
        self.renamed: dict[str, str] | None = None
        # In a definition whose value lasts with the market, the variable for the thing that it is about.
        self.outdated: str | None = None

    def add(self, code: str) -> None:
        self.lines.append(Line(self.depth, code, self.source))

    @contextmanager
    def under(self, code: str) -> Iterator[None]:
        self.add(code)
        self.depth += 1
        count = len(self.lines)
        yield
        if len(self.lines) == count:
            self.add("pass")
        self.depth -= 1

    def temporary(self) -> str:
        self.temporaries += 1
        return f"u{self.temporaries}"

    def name(self, name: str) -> str:
        if self.renamed is None or not (name[0] == "t" and name[1:].isdigit()):
            return name
        return self.renamed.get(name) or self.renamed.setdefault(name, self.temporary())

    def held(self, code: str) -> str:
        """Code that can be written twice and is worked out once."""
        return code if code.isdigit() else self.named(code)

    def named(self, code: str) -> str:
        """The same, but never a figure: Python warns of `5 is None`."""
        if code.isidentifier():
            return code
        name = self.temporary()
        self.add(f"{name} = {code}")
        return name

    def value(self, node: ast.expr) -> str:
        """Code for the value, which is good after the lines that this adds."""
        match node:
            case ast.Name():
                return self.name(node.id)
            case ast.Constant():
                return repr(node.value)
            case ast.Attribute():
                return f"{self.value(node.value)}.{node.attr}"
            case ast.Subscript():
                return f"{self.value(node.value)}[{self.value(node.slice)}]"
            case ast.Starred():
                return f"*{self.value(node.value)}"
            case ast.List():
                return f"[{', '.join(map(self.value, node.elts))}]"
            case ast.Tuple():
                return f"({''.join(self.value(item) + ', ' for item in node.elts)})"
            case ast.UnaryOp():
                return f"({_SIGNS[type(node.op)]}{self.value(node.operand)})"
            case ast.BinOp():
                return f"({self.value(node.left)} {_SIGNS[type(node.op)]} {self.value(node.right)})"
            case ast.Compare(ops=[sign], comparators=[right]):
                return f"({self.value(node.left)} {_SIGNS[type(sign)]} {self.value(right)})"
            case ast.NamedExpr():
                code = self.value(node.value)
                return f"({self.name(node.target.id)} := {code})"
            case ast.BoolOp():
                return self._either(node)
            case ast.IfExp():
                return self._choice(node)
            case ast.ListComp() | ast.GeneratorExp():
                return self._fold("list", node)
            case ast.Call():
                return self._call(node)
        raise NotImplementedError(ast.dump(node))

    def inline(self, function: Function) -> str:
        raise NotImplementedError

    def _aside(self, node: ast.expr) -> tuple[list[Line], str]:
        """The lines and the code for a value that is worked out only on one branch."""
        lines, self.lines = self.lines, []
        self.depth += 1
        code = self.value(node)
        self.depth -= 1
        aside, self.lines = self.lines, lines
        return aside, code

    def _either(self, node: ast.BoolOp) -> str:
        sign, code = _SIGNS[type(node.op)], self.value(node.values[0])
        for operand in node.values[1:]:
            lines, other = self._aside(operand)
            if not lines:
                code = f"({code} {sign} {other})"
                continue
            result = self.temporary()
            self.add(f"{result} = {code}")
            with self.under(f"if {'' if sign == 'and' else 'not '}{result}:"):
                self.lines += lines
                self.add(f"{result} = {other}")
            code = result
        return code

    def _choice(self, node: ast.IfExp) -> str:
        test, branches = self.value(node.test), [self._aside(node.body), self._aside(node.orelse)]
        if not any(lines for lines, _ in branches):
            return f"({branches[0][1]} if {test} else {branches[1][1]})"
        result = self.temporary()
        for opening, (lines, code) in zip((f"if {test}:", "else:"), branches, strict=True):
            with self.under(opening):
                self.lines += lines
                self.add(f"{result} = {code}")
        return result

    def _call(self, node: ast.Call) -> str:
        name = node.func.id if isinstance(node.func, ast.Name) else ""
        first = node.args[0] if node.args else None
        if isinstance(node.func, ast.Lambda) and first:
            source = self.value(first)
            self.add(f"{self.name(node.func.args.args[0].arg)} = {source}")
            return self.value(node.func.body)
        if name in _FOLDS and isinstance(first, ast.ListComp | ast.GeneratorExp):
            return self._fold(name, first)
        if name in ("highest", "lowest") and isinstance(first, ast.List) and first.elts:
            result, (head, *rest) = self.temporary(), self._arguments(first.elts)
            self.add(f"{result} = {head}")
            for item in rest:
                self.add(_FOLDS[name][1][0].format(r=result, v=self.named(item)))
            return result
        if name == "round_down" and isinstance(first, ast.Call) and ast.unparse(first.func) == "divide":
            return _ROUNDED_QUOTIENT.format(*self._arguments([*first.args, node.args[1]]))
        if name in _SHORTCUTS:
            return _SHORTCUTS[name].format(*self._arguments(node.args))
        if name in self.survey.settled:
            return f"{name}_here"
        function = self.survey.callee(node)
        if function and function.kept_in:
            (subject,) = self._arguments(node.args)
            # What is out of date for this function is so for that one too, so looking would be a waste.
            missing = function.kept_in == "current" and subject == self.outdated
            return f"{name}({subject})" if missing else self._look_up(name, function, subject)
        if function and function.inlined:
            slots = dict(zip((slot.arg for slot in function.tree.args.args), self._arguments(node.args), strict=True))
            slots = {slot: self.named(code) for slot, code in slots.items()}
            outer, self.renamed = (self.renamed, self.source), slots
            result = self.inline(function)
            self.renamed, self.source = outer
            return result
        return f"{self.value(node.func)}({', '.join(map(self.value, node.args))})"

    def _arguments(self, nodes: Sequence[ast.expr]) -> list[str]:
        return [self.held(self.value(node)) for node in nodes]

    def _look_up(self, name: str, function: Function, subject: str) -> str:
        result = self.temporary()
        self.add(f"{result} = {subject}.{function.kept_in}.get({name}_key) or {name}_kept({subject})")
        if function.cites:
            with self.under(f"if {result}[1]:"), self.under(f"for site in {result}[1]:"):
                self.add("if site not in T: T.append(site)")
        return f"{result}[0]"

    def _fold(self, name: str, node: ast.ListComp | ast.GeneratorExp) -> str:
        (loop,), (start, steps) = node.generators, _FOLDS[name]
        source, result = self.value(loop.iter), self.temporary()
        self.add(f"{result} = {start}")

        def take() -> None:
            code = self.value(node.elt)
            code = self.named(code) if "".join(steps).count("{v}") > 1 else code
            for step in steps:
                self.add(step.format(r=result, v=code))

        with self.under(f"for {self.value(loop.target)} in {source}:"):
            self.provided(loop.ifs, take)
        return result

    def provided(self, tests: Sequence[ast.expr], then: Callable[[], None]) -> None:
        if not tests:
            then()
        elif isinstance(tests[0], ast.BoolOp) and isinstance(tests[0].op, ast.And):
            self.provided([*tests[0].values, *tests[1:]], then)
        else:
            with self.under(f"if {self.value(tests[0])}:"):
                self.provided(tests[1:], then)
