"""Writes a Python function for each function of a tree, and compiles them."""

from collections.abc import Callable, Sequence
from types import CodeType
from typing import NamedTuple

from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Expression, Function, Node, Tree
from ruletrace.language.ir.walker import conjuncts, free_variables, may_fail, walk
from ruletrace.language.passage import Origin
from ruletrace.language.program import FILENAME
from ruletrace.language.python.python_values import Values
from ruletrace.language.python.templates import EFFECTS


class Module(NamedTuple):
    """`origins` has the place in a clause that each line came from."""

    code: CodeType
    constants: dict[str, object]
    origins: tuple[Origin | None, ...]


def module_of(tree: Tree, lines_before: int = 0) -> Module:
    """A module that is to replace some functions of another starts after that one's lines."""
    writer = _Writer(tree, f"k{lines_before}_")
    for function in tree.functions.values():
        writer.function(function)
    writer.class_settler()
    source = "\n" * lines_before + "\n".join(" " * line.depth + line.code for line in writer.lines)
    try:
        return Module(compile(source, FILENAME, "exec"), writer.constants, tuple(line.origin for line in writer.lines))
    except (SyntaxError, RecursionError, MemoryError) as error:
        # Python limits how deeply blocks and brackets nest.
        raise too_deep(writer.lines[max(0, (getattr(error, "lineno", None) or 0) - lines_before - 1)].origin) from error


def too_deep(origin: Origin | None) -> RuletraceError:
    fault = Fault("this is nested too deeply", origin.span if origin else (0, 0), "split it into smaller parts")
    return RuletraceError(origin.passage.diagnostic(fault) if origin else Diagnostic(fault.message))


class _Writer(Values):
    def __init__(self, tree: Tree, prefix: str) -> None:
        super().__init__(tree, prefix)
        self._by_class = [function for function in tree.functions.values() if function.kept_in or function.settled]
        # The marks on the trail that are open, and how the statements in hand give their value.
        self._marks: list[str] = []
        self._give: Callable[[str], str] = "return {}".format

    def function(self, function: Function) -> None:
        self.names, self.in_use, self.origin = {}, 0, None
        slots = [self.temporary(slot) for slot in function.slots]
        self.outdated = slots[0] if function.kept_in == "current" else None
        with self.under(f"def {function.key}({', '.join(slots)}):"):
            if function.kind == "trigger" and function.body:
                self._enter()
            self._block(function.body)
        if function.kept_in:
            self._keeper(function)

    def class_settler(self) -> None:
        """Works out once which rules apply under a class's terms, and keys that keep values apart by those terms."""
        values = {f"{function.key}_here": f"{function.key}()" for function in self._by_class if function.settled}
        for at, function in enumerate(self._by_class):
            values |= {f"{function.key}_key": f"standing * {len(self._by_class)} + {at}"} if function.kept_in else {}
        if values:
            self.origin = None
            self.add("standing = None")
            with self.under("def settle_class():"):
                self.add(f"global {', '.join(['standing', *values])}")
                for name, code in {"standing": "E.trading_class.standing", **values}.items():
                    self.add(f"{name} = {code}")

    def computed(self, node: nodes.Computed) -> str:
        outer = self.names.copy(), self.origin, self._give
        *leading, last = node.body
        if isinstance(last, nodes.Return) and not any(map(_returns, leading)):
            self._statements(leading)
            self.origin = last.at
            result = self.value(last.value)
            # A fault must be laid at this definition's line, and not at its user's. Python warns of `5 is None`.
            if isinstance(last.value, nodes.Constant) or any(map(may_fail, walk(last.value))):
                result = self.named(result)
        else:
            result = self.temporary()
            if _ends_in_returns(node.body):
                self._give = f"{result} = {{}}".format
                self._statements(node.body)
            else:
                self._give = f"{result} = {{}}; break".format
                with self.under("while True:"):
                    self._statements(node.body)
        self.names, self.origin, self._give = outer
        return result

    def _enter(self) -> None:
        """Wherever the host enters the program, the class in hand may have other terms than the last."""
        if self._by_class:
            self.add("if E.trading_class.standing != standing: settle_class()")

    def _keeper(self, function: Function) -> None:
        """Works a value out on an empty trail, to learn all that it cites, and keeps the two together."""
        key, self.origin = function.key, None
        with self.under(f"def {key}_kept(subject):"):
            if function.cites:
                self.add(f"outer = T[:]; T.clear(); kept = {key}(subject), (*T,); T[:] = outer")
            else:
                self.add(f"kept = ({key}(subject),)")
            if function.kept_in == "current":
                self.add("if not subject.current: subject.follow()")
            self.add(f"subject.{function.kept_in}[{key}_key] = kept")
            self.add("return kept")

    def _block(self, block: Block) -> None:
        in_use = self.in_use
        self._statements(block)
        self.in_use = in_use

    def _statements(self, block: Sequence[Node]) -> None:
        for node in block:
            self.origin, in_use = node.at, self.in_use
            if isinstance(node, nodes.Let):
                self._let(node)
            elif isinstance(node, nodes.Scoped):
                self._scoped(node)
            else:
                self._statement(node)
                self.in_use = in_use

    def _let(self, node: nodes.Let) -> None:
        in_use, code = self.in_use, self.value(node.value)
        if code.isidentifier() and not node.variable.varies and not isinstance(node.value, nodes.Constant):
            self.names[node.variable.number] = code
        else:
            self.in_use = in_use
            self.add(f"{self.temporary(node.variable)} = {code}")

    def _scoped(self, node: nodes.Scoped) -> None:
        self._marks.append(mark := self.temporary())
        self.add(f"{mark} = len(T)")
        self._statements(node.body)
        self.add(f"del T[{self._marks.pop()}:]")

    def _statement(self, node: Node) -> None:
        match node:
            case nodes.If() if node.otherwise:
                with self.under(f"if {self.value(node.condition)}:"):
                    self._block(node.then)
                with self.under("else:"):
                    self._block(node.otherwise)
            case nodes.If():
                self._provided(conjuncts(node.condition), node.then)
            case nodes.Return():
                self.add(self._give(self.value(node.value)))
            case nodes.Assign():
                self.add(f"{self.names[node.variable.number]} = {self.value(node.value)}")
            case nodes.Effect(name="stop"):
                clear = f"del T[{self._marks[0]}:]; " if self._marks else ""
                self.add(self.filled(f"if {{0}}.rejected: {clear}return", node.operands))
            case nodes.Effect():
                self.add(self.filled(EFFECTS[node.name], node.operands))
            case nodes.Call():
                self.add(self.filled(f"{node.key}({{all}})", node.arguments))
            case nodes.Do():
                self.add(self.filled(f"{self.constant(node.verb.function)}(E, {{all}})", node.arguments))
            case nodes.Remember(target=fact):
                self.origin = fact.at
                name = self.constant(fact.fact.name)
                self.add(self.filled(f"E.remember({{0}}.facts, {name}, {{1}})", (fact.owner, node.value)))
            case nodes.ForEach():
                self._for_each(node)
            case nodes.Repeat():
                self._repeat(node)
            case nodes.Later():
                self._later(node)
            case nodes.Trial():
                self.add("E.begin_trial()")
                self._block(node.body)
                self.origin = node.at
                self.add(f"E.end_trial({self.value(node.condition)})")
            case _:
                raise AssertionError(node)

    def _provided(self, tests: list[Expression], then: Block) -> None:
        """A test that needs lines of its own goes under those before it, and so needs no name for its answer."""
        depth, codes = self.depth, [self.value(tests[0])]
        for test in tests[1:]:
            lines, code = self.aside(lambda test=test: self.value(test))  # type: ignore[misc]
            if lines:
                self.add(f"if {' and '.join(codes)}:")
                self.lines += lines
                self.depth, codes = self.depth + 1, []
            codes.append(code)
        with self.under(f"if {' and '.join(codes)}:"):
            self._block(then)
        self.depth = depth

    def _for_each(self, node: nodes.ForEach) -> None:
        source = self.value(node.source)
        # No list is ever changed in place. An exception that applied to one item is no basis for the next.
        if node.clears:
            source = self.named(source)
            self.add(f"{(mark := self.temporary())} = len(T)")
        in_hand = self.named("E.trading_class") if node.form == "class" else None
        with self.under(f"for {(item := self.temporary(node.variable))} in {source}:"):
            if node.clears:
                self.add(f"del T[{mark}:]")
            if in_hand:
                self.add(f"E.turn_to({item})")
            self._block(node.body)
        if in_hand:
            self.add(f"E.turn_to({in_hand})")

    def _repeat(self, node: nodes.Repeat) -> None:
        progress, occasions = self.temporary(), self.temporary() if node.watched else None
        with self.under("while True:"):
            self.add(f"{progress} = E.progress" + (f"; {occasions} = len(E.occasions)" if occasions else ""))
            self._block(node.body)
            self.origin = node.at
            self.add(f"if E.progress == {progress}: {f'E.idle({occasions}); ' if occasions else ''}break")
            self.add("E.spend()")

    def _later(self, node: nodes.Later) -> None:
        # Defaults fix the variables as they are now, where a closure would see a loop move on.
        kept = dict.fromkeys(self.names[variable.number] for variable in free_variables(*node.body))
        with self.under(f"def {(name := self.temporary())}({', '.join(f'{one}={one}' for one in kept)}):"):
            self._enter()
            self._block(node.body)
        self.origin = node.at
        delay = self.value(node.delay)
        self.add(f"E.later({f'within_a_day({delay})' if node.always else delay}, {name}, {node.always})")


def _returns(node: Node) -> bool:
    if isinstance(node, nodes.If):
        return any(map(_returns, node.then + node.otherwise))
    return isinstance(node, nodes.Return)


def _ends_in_returns(block: Block) -> bool:
    """Whether every way through it returns, and only as its last step."""
    if not block or any(map(_returns, block[:-1])):
        return False
    if isinstance(last := block[-1], nodes.If):
        return _ends_in_returns(last.then) and _ends_in_returns(last.otherwise)
    return isinstance(last, nodes.Return)
