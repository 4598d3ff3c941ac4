"""What the checks of one item share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.check.catalogue import Catalogue, Defined
from ruletrace.language.check.suggestions import Unknown
from ruletrace.language.check.variable_scope import Scope, Verdict
from ruletrace.language.fault import Fault, Span
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression
from ruletrace.language.ir.walker import fresh
from ruletrace.language.passage import Origin, Passage
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.types import Type

T = TypeVar("T")


@dataclass
class Context(ABC):
    """`side` is the half of the mirror, and `sided` says that an order's side chose it.

    `result_of` checks a definition on first use, since its type is that of its value.
    """

    catalogue: Catalogue
    result_of: Callable[[Defined, Span], Type]
    passage: Passage
    side: int | None = None
    sided: bool = False
    _suggests: bool = True

    @abstractmethod
    def value(self, node: syntax.Node, scope: Scope) -> Expression: ...

    @abstractmethod
    def condition(self, node: syntax.Node, scope: Scope) -> Verdict: ...

    def at(self, node: syntax.Node) -> Origin:
        return Origin(self.passage, node.span, self.side)

    def expect(self, node: syntax.Node, scope: Scope, wanted: Type) -> Expression:
        def check(node: syntax.Node) -> Expression:
            value = self.as_word_of(wanted, self.value(node, scope))
            if not self.catalogue.kinds.fits(value.type, wanted):
                raise self.mismatch(node, value.type, wanted)
            return value

        return self.suggesting(node, check)

    def as_word_of(self, wanted: Type, value: Expression) -> Expression:
        """A word that several choices have is taken for the one that is wanted."""
        choices = self.catalogue.vocabulary.choices
        words = choices.get(wanted.name, ())
        if isinstance(value, nodes.Constant) and value.type.name in choices and value.value in words:
            return nodes.Constant(value.at, wanted.present, value.value)
        return value

    def suggesting(self, node: syntax.Node, check: Callable[[syntax.Node], T]) -> T:
        """Checks a node. If it holds an unknown word, only those that would pass the check stay in the hint."""
        try:
            return check(node)
        except Unknown as fault:
            if self._suggests:
                self._suggests = False
                fault.narrow(node, check)
                self._suggests = True
            raise

    def present(self, node: syntax.Node, scope: Scope) -> Expression:
        value = self.value(node, scope)
        if value.type.optional:
            raise self.mismatch(node, value.type, value.type.present)
        return value

    def mismatch(self, node: syntax.Node, given: Type, wanted: Type) -> Fault:
        written = self.at(node).written
        if given.name != types.NOTHING.name and self.catalogue.kinds.fits(given.present, wanted):
            hint = f"test {quoted(written + ' exists')} first, or say what to use instead with `otherwise`"
            return Fault(f"{quoted(written)} may be missing", node.span, hint)
        bare = isinstance(node, syntax.Literal) and given in (types.QUANTITY, types.NUMBER)
        dollars = f"write a price as `{in_dollars(written)}`" if bare and wanted.name == "price" else None
        return Fault(f"expected {wanted.described()}, but this is {given.described()}", node.span, dollars)

    def common(self, node: syntax.Node, one: Type, other: Type) -> Type:
        common = self.catalogue.kinds.common(one, other)
        if common is None:
            raise Fault(f"this is {one.described()} in one case and {other.described()} in another", node.span)
        return common


def unless_missing(operands: Sequence[Expression], make: Callable[..., Expression]) -> Expression:
    """What `make` gives for the operands, or a missing value if any of them is missing."""
    bindings = [nodes.Let(one.at, fresh("it", one.type.present), one) for one in operands if one.type.optional]
    names = {let.value: nodes.local(let.at, let.variable) for let in bindings}
    value = make(*(names.get(one, one) for one in operands))
    return nodes.IfPresent(value.at, value.type.or_missing(), tuple(bindings), value) if bindings else value


def in_dollars(number: str) -> str:
    return f"-${number[1:].strip()}" if number.startswith("-") else f"${number}"
