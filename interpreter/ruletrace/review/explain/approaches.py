"""Reads from the logic how a paragraph is reached: the conditions on the way, and what can stand in its place."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from ruletrace.citation import within
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Node, Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import children, walk
from ruletrace.language.passage import Passage

Spot: TypeAlias = tuple[str, int]


@dataclass(frozen=True, slots=True)
class Limit:
    """`cite` says that `rule` governs only when `condition` holds."""

    rule: str
    condition: str
    cite: str
    spot: Spot


@dataclass(slots=True)
class Approaches:
    """`gates` gives, for each line of a condition on the way, how many steps short of the paragraph it stands.

    `rivals` gives, for each clause that can stand in for it, the lines of the last condition of each part that does.
    An empty set is a part with no condition.
    """

    gates: dict[Spot, int] = field(default_factory=dict)
    rivals: dict[Passage, list[set[Spot]]] = field(default_factory=dict)
    limits: list[Limit] = field(default_factory=list)
    remembering: set[Passage] = field(default_factory=set)


def approaches(tree: Tree, cite: str) -> Approaches:
    found = Approaches(remembering={fact.at.passage for fact in tree.facts})
    items = list(Survey(tree).items())
    for function, item in items:
        passage, named = item.at.passage, [name for name in item.names if within(cite, name)]
        if function.kind == "condition":
            condition = children(item.body[0])[0].at.written
            found.limits += [Limit(rule, condition, passage.cite, _spot(item)) for rule in named]
        elif not within(passage.cite, cite) and any(within(name, cite) for name in item.names):
            whens = [node.condition for node in walk(item) if isinstance(node, nodes.If) and node.form == "when"]
            found.rivals.setdefault(passage, []).append(_spots(whens[-1:]))
    parts = [(function.key, item) for function, item in items if isinstance(item, nodes.Part)]
    steps = {key for key, part in parts if within(part.at.passage.cite, cite)}
    seen, distance = set(steps), 0
    while steps:
        callers, distance = set(), distance + 1
        for key, part in parts:
            for tests in _ways(part.body, steps, []):
                callers.add(key)
                found.gates = dict.fromkeys(_spots(tests), distance) | found.gates
        steps = callers - seen
        seen |= callers
    return found


def _ways(block: Sequence[Node], steps: set[str], tests: list[Node]) -> Iterator[list[Node]]:
    """For each call of one of the steps, the conditions that must hold to get to it."""
    for node in block:
        if isinstance(node, nodes.Call) and node.key in steps:
            yield tests
        elif isinstance(node, nodes.If):
            yield from _ways(node.then, steps, tests if node.form == "side" else [*tests, node.condition])
            yield from _ways(node.otherwise, steps, tests)
        elif not isinstance(node, nodes.Expression):
            yield from _ways(children(node), steps, tests)


def _spots(tests: Sequence[Node]) -> set[Spot]:
    return set(map(_spot, walk(*tests)))


def _spot(node: Node) -> Spot:
    return node.at.passage.source.file, node.at.line
