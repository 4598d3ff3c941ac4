"""What is known at one point of a clause: its variables, and which values have been shown to exist."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ruletrace.language.ir.nodes import Expression, Local, Variable
from ruletrace.language.syntax import syntax_tree as syntax


class Verdict(NamedTuple):
    """A checked condition, and what each of its outcomes shows about other expressions."""

    test: Expression
    if_true: Mapping[syntax.Node, Local]
    if_false: Mapping[syntax.Node, Local]


@dataclass(frozen=True, slots=True)
class Scope:
    variables: Mapping[str, Variable] = field(default_factory=dict)
    known: Mapping[syntax.Node, Local] = field(default_factory=dict)

    def with_variable(self, variable: Variable) -> "Scope":
        hidden = syntax.Name((0, 0), variable.name)
        known = {node: shown for node, shown in self.known.items() if hidden not in syntax.walk(node)}
        return Scope({**self.variables, variable.name: variable}, known)

    def knowing(self, shown: Mapping[syntax.Node, Local]) -> "Scope":
        return replace(self, known={**self.known, **shown}) if shown else self

    def after_acting(self) -> "Scope":
        """An action may change anything but a variable."""
        names = {syntax.Name((0, 0), name) for name in self.variables} if self.known else ()
        return replace(self, known={node: shown for node, shown in self.known.items() if node in names})
