"""What is known at one point of a clause: its variables, and which values have been shown to exist."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ruletrace.language import syntax
from ruletrace.language.types import Type


@dataclass(frozen=True, slots=True)
class Value:
    """A checked expression as Python. A `lazy` one is an iterator, not yet a list.

    For a condition, `if_true` and `if_false` hold what each outcome shows about other expressions.
    """

    code: str
    type: Type
    lazy: bool = False
    if_true: Mapping[syntax.Node, "Value"] = field(default_factory=dict)
    if_false: Mapping[syntax.Node, "Value"] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Scope:
    variables: Mapping[str, Value] = field(default_factory=dict)
    known: Mapping[syntax.Node, Value] = field(default_factory=dict)

    def with_variable(self, name: str, value: Value) -> "Scope":
        hidden = syntax.Name((0, 0), name)
        known = {node: shown for node, shown in self.known.items() if hidden not in syntax.walk(node)}
        return Scope({**self.variables, name: value}, known)

    def knowing(self, shown: Mapping[syntax.Node, Value]) -> "Scope":
        return replace(self, known={**self.known, **shown}) if shown else self

    def after_acting(self) -> "Scope":
        """An action may change anything but a variable."""
        kept = self.known.keys() & {syntax.Name((0, 0), name) for name in self.variables}
        return replace(self, known={node: self.known[node] for node in kept})
