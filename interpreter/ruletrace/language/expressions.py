"""Checks an expression's types and writes it as Python, in one pass."""

from dataclasses import dataclass, field, replace

from ruletrace.diagnostic import nearest, quoted
from ruletrace.language import lists, operators, syntax, terms, texts, types
from ruletrace.language.fault import Fault
from ruletrace.language.module import Module
from ruletrace.language.observer import Operand
from ruletrace.language.passage import Passage
from ruletrace.language.scope import Scope, Value
from ruletrace.language.types import BOOLEAN, Type
from ruletrace.language.vocabulary import Lasts


@dataclass
class Expressions:
    """The expressions of one item. `side` is the half of the mirror; `sided` says that an order's side chose it."""

    module: Module
    passage: Passage
    side: int | None = None
    sided: bool = False
    reads: dict[str, None] = field(default_factory=dict)
    # While a recorded condition is compiled, the name of the list that gathers its operands.
    watching: str | None = None
    # How long the shortest-lived of the values read so far lasts.
    lasts: Lasts = Lasts.WITH_CLASS

    def value(self, node: syntax.Node, scope: Scope) -> Value:
        value = self.iterable(node, scope)
        return Value(f"list({value.code})", value.type) if value.lazy else value

    def iterable(self, node: syntax.Node, scope: Scope) -> Value:
        """As `value`, but a list may be left as an iterator."""
        if scope.known and node in scope.known:
            return scope.known[node]
        match node:
            case syntax.Literal():
                return Value(self.module.constant(node.value), node.type)
            case syntax.Name():
                return scope.variables.get(node.name) or terms.name(self, node, scope)
            case syntax.Call():
                return terms.call(self, node, scope)
            case syntax.Is():
                return terms.is_so(self, node, scope)
            case syntax.IsA():
                return self._is_a(node, scope)
            case syntax.Exists():
                return self._exists(node, scope)
            case syntax.Not():
                operand = self.expect(node.operand, scope, BOOLEAN)
                return Value(f"(not {operand.code})", BOOLEAN, if_true=operand.if_false, if_false=operand.if_true)
            case syntax.Negative():
                return operators.negative(self, node, scope)
            case syntax.Operation():
                return operators.operation(self, node, scope)
            case syntax.Choice():
                return self._choice(node, scope)
            case syntax.ListOf():
                return lists.written_out(self, node, scope)
            case syntax.Over():
                return lists.over(self, node, scope)
            case syntax.Text():
                return texts.text(self, node, scope)
        raise AssertionError(node)

    def expect(self, node: syntax.Node, scope: Scope, wanted: Type) -> Value:
        value = self.value(node, scope)
        if not self.module.catalogue.kinds.fits(value.type, wanted):
            raise self.mismatch(node, value, wanted)
        return value

    def present(self, node: syntax.Node, scope: Scope) -> Value:
        value = self.value(node, scope)
        if value.type.optional:
            raise self.mismatch(node, value, value.type.present)
        return value

    def mismatch(self, node: syntax.Node, value: Value, wanted: Type) -> Fault:
        written = self.written(node)
        if value.type.name != types.NOTHING.name and self.module.catalogue.kinds.fits(value.type.present, wanted):
            hint = f"test {quoted(written + ' exists')} first, or say what to use instead with `otherwise`"
            return Fault(f"{quoted(written)} may be missing", node.span, hint)
        bare = isinstance(node, syntax.Literal) and value.type in (types.QUANTITY, types.NUMBER)
        dollars = f"write a price as `{operators.in_dollars(written)}`" if bare and wanted.name == "price" else None
        return Fault(f"expected {wanted.described()}, but this is {value.type.described()}", node.span, dollars)

    def common(self, node: syntax.Node, one: Type, other: Type) -> Type:
        common = self.module.catalogue.kinds.common(one, other)
        if common is None:
            raise Fault(f"this is {one.described()} in one case and {other.described()} in another", node.span)
        return common

    def written(self, node: syntax.Node) -> str:
        """The node's text, on one line and for this side only."""
        return texts.one_side(" ".join(self.passage.source.text[slice(*node.span)].split()), self.side)

    def temporary(self) -> str:
        return self.module.catalogue.fresh("t")

    def uses(self, cite: str) -> None:
        if cite != self.passage.cite:
            self.reads[cite] = self.module.uses[self.passage][cite] = None

    def watched(self, node: syntax.Node, value: Value) -> Value:
        """Have a recorded condition keep this operand's value."""
        if not self.watching or isinstance(node, syntax.Literal):
            return value
        operand = self.module.constant(Operand(self.written(node), value.type.name))
        return replace(value, code=f"seen({self.watching}, {operand}, {value.code})")

    def _exists(self, node: syntax.Exists, scope: Scope) -> Value:
        operand = self.value(node.operand, scope)
        if not operand.type.optional:
            raise Fault(f"{quoted(self.written(node.operand))} is never missing here", node.span, "drop this test")
        held, code = self._held(operand)
        return Value(f"({code} is not None)", BOOLEAN, if_true={node.operand: Value(held, operand.type.present)})

    def _is_a(self, node: syntax.IsA, scope: Scope) -> Value:
        operand = self.value(node.operand, scope)
        kinds = self.module.catalogue.kinds
        narrower = {
            k.name: k for k in self.module.catalogue.vocabulary.kinds if operand.type.name in kinds.lineage(k.name)
        }
        if node.kind not in narrower:
            message = f"{operand.type.present.described()} cannot be {Type(node.kind).described()}"
            raise Fault(message, node.span, nearest(node.kind, narrower))
        held, code = self._held(operand)
        test = f"isinstance({code}, {self.module.constant(narrower[node.kind].cls)})"
        return Value(test, BOOLEAN, if_true={node.operand: Value(held, Type(node.kind))})

    def _held(self, value: Value) -> tuple[str, str]:
        """A name for a value, and the code that gives it that name."""
        if value.code.isidentifier():
            return value.code, value.code
        name = self.temporary()
        return name, f"({name} := {value.code})"

    def _choice(self, node: syntax.Choice, scope: Scope) -> Value:
        condition = self.expect(node.condition, scope, BOOLEAN)
        then = self.value(node.then, scope.knowing(condition.if_true))
        otherwise = self.value(node.otherwise, scope.knowing(condition.if_false))
        type = self.common(node, then.type, otherwise.type)
        return Value(f"({then.code} if {condition.code} else {otherwise.code})", type)
