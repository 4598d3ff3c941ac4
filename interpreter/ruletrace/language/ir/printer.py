"""The typed tree as indented text, for whoever works on the compiler."""

from collections.abc import Iterator

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Node, Variable
from ruletrace.language.lexicon import Phrase, Term
from ruletrace.language.runtime import shown

_LEFT_OUT = ("at", "type", "extent", "stands_for")


def printed(node: Node, label: str = "", numbers: dict[int, int] | None = None) -> Iterator[str]:
    """A line for each node. Variables are numbered as they are met."""
    numbers = {} if numbers is None else numbers

    def told(value: object) -> str:
        if isinstance(value, Variable):
            return f"{value.name}#{numbers.setdefault(value.number, len(numbers) + 1)}"
        if isinstance(value, tuple | frozenset):
            return f"({', '.join(map(told, value if isinstance(value, tuple) else sorted(value)))})"
        return (
            value.written
            if isinstance(value, Phrase)
            else value.name
            if isinstance(value, Term | nodes.Fact)
            else str(value)
        )

    fields = {name: getattr(node, name) for name in node.__struct_fields__ if name not in (*node.holds, *_LEFT_OUT)}
    words = [
        name if value is True else f"{name}={told(value)}" for name, value in fields.items() if value or name == "site"
    ]
    if isinstance(node, nodes.Constant):
        words = [repr(node.value) if isinstance(node.value, str) else shown(node.type.name, node.value)]
    words += [f": {node.type}"] if isinstance(node, nodes.Expression | nodes.Fact) else []
    if not isinstance(node, nodes.Expression):
        words.append(f"[{node.at.passage.cite}, line {node.at.line}]")
    yield " ".join(filter(None, [label, type(node).__name__, *words]))
    for name in node.holds:
        held = getattr(node, name)
        for child in held if isinstance(held, tuple) else filter(None, [held]):
            yield from (f"  {line}" for line in printed(child, f"{name}:" * (len(node.holds) > 1), numbers))
