"""Reads from the logic how a paragraph is reached: the conditions on the way, and what can stand in its place."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from ruletrace.citation import within
from ruletrace.language.passage import Passage
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.rulebook.model import Clause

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


def approaches(clauses: Sequence[Clause], cite: str) -> Approaches:
    found = Approaches()
    parts: list[tuple[Passage, syntax.Part]] = []
    for passage in (Passage(clause.cite, clause.logic) for clause in clauses if clause.logic):
        for item, *_ in parse(passage.source.text).items:
            if isinstance(item, syntax.Applicability):
                text, spot = " ".join(passage.source.text[slice(*item.condition.span)].split()), _spot(passage, item)
                found.limits += [
                    Limit(r.cite, text, passage.cite, spot) for r in item.references if within(cite, r.cite)
                ]
            elif isinstance(item, syntax.Fact):
                found.remembering.add(passage)
            elif isinstance(item, syntax.Part | syntax.Definition):
                if not within(passage.cite, cite) and any(within(r.cite, cite) for r in _displaced(item)):
                    tests = [line.condition for line in item.header if isinstance(line, syntax.When)]
                    found.rivals.setdefault(passage, []).append(_spots(passage, tests[-1:]))
                if isinstance(item, syntax.Part):
                    parts.append((passage, item))
    steps = {part.signature.phrase for passage, part in parts if within(passage.cite, cite)}
    seen, distance = set(steps), 0
    while steps:
        callers, distance = set(), distance + 1
        for passage, part in parts:
            header = [line.condition for line in part.header if isinstance(line, syntax.When)]
            for tests in _ways(part.body, steps, header):
                callers.add(part.signature.phrase)
                found.gates = dict.fromkeys(_spots(passage, tests), distance) | found.gates
        steps = callers - seen
        seen |= callers
    return found


def _displaced(item: syntax.Part | syntax.Definition) -> Sequence[syntax.Reference]:
    return item.instead_of if isinstance(item, syntax.Part) else [item.overrides] if item.overrides else []


def _ways(block: syntax.Block, steps: set[str], tests: list[syntax.Node]) -> Iterator[list[syntax.Node]]:
    """For each call of one of the steps, the conditions that must hold to get to it."""
    for node in block:
        if isinstance(node, syntax.Action) and any(_calls(node, step.split()) for step in steps):
            yield tests
        elif isinstance(node, syntax.Branch):
            yield from _ways(node.then, steps, [*tests, node.condition])
            yield from _ways(node.otherwise, steps, tests)
        elif isinstance(node, syntax.ForEach | syntax.Repeat | syntax.Later | syntax.Trial):
            yield from _ways(node.body, steps, tests)


def _calls(action: syntax.Action, words: list[str]) -> bool:
    return len(words) == len(action.terms) and all(
        word == "_" or term == syntax.Name(term.span, word) for word, term in zip(words, action.terms, strict=True)
    )


def _spots(passage: Passage, nodes: list[syntax.Node]) -> set[Spot]:
    return {_spot(passage, node) for node in syntax.walk(tuple(nodes))}


def _spot(passage: Passage, node: syntax.Node) -> Spot:
    return passage.source.file, passage.source.place(*node.span).line
