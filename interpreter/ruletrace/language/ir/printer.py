"""The typed tree as indented text, for whoever works on the compiler."""

from collections.abc import Iterator

from ruletrace.language.declarations import Declaration
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Node, Tree, Variable
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import held_in
from ruletrace.language.lexicon import Phrase, Term
from ruletrace.language.runtime import shown

_LEFT_OUT = ("at", "type", "extent", "stands_for", "key")


def printed_paragraph(tree: Tree, cite: str) -> list[str]:
    stated = [*(item for _, item in Survey(tree).items()), *tree.facts, *tree.sequences, *tree.declarations]
    own = sorted((node for node in stated if node.at.passage.cite == cite), key=lambda node: node.at.line)
    return [line for node in own for line in _printed(node, "", {})]


def _printed(node: Node, label: str, numbers: dict[int, int]) -> Iterator[str]:
    """A line for each node. Variables are numbered as they are met."""

    def told(value: object) -> str:
        if isinstance(value, Variable):
            return f"{value.name}#{numbers.setdefault(value.number, len(numbers) + 1)}"
        if isinstance(value, tuple | frozenset):
            return f"({', '.join(map(told, value if isinstance(value, tuple) else sorted(value)))})"
        if isinstance(value, Term | nodes.Fact | Declaration):
            return value.name
        return value.written if isinstance(value, Phrase) else str(value)

    fields = {name: getattr(node, name) for name in node.__struct_fields__ if name not in (*node.holds, *_LEFT_OUT)}
    words = [name if value is True else f"{name}={told(value)}" for name, value in fields.items() if value]
    if isinstance(node, nodes.Constant):
        words = [repr(node.value) if isinstance(node.value, str) else shown(node.type.name, node.value)]
    words += [f": {node.type}"] if isinstance(node, nodes.Expression | nodes.Fact) else []
    words += [] if isinstance(node, nodes.Expression) else [f"[line {node.at.line}]"]
    yield " ".join(filter(None, [label, type(node).__name__, *words]))
    for name in node.holds:
        for child in held_in(node, name):
            yield from (f"  {line}" for line in _printed(child, f"{name}:" * (len(node.holds) > 1), numbers))
