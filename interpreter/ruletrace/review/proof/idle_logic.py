"""Faults that need no guarantee to be seen: conditions that never hold, and overrides that are hidden or that clash."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import z3

from ruletrace.citation import within
from ruletrace.diagnostic import Place, quoted
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Case, Function, Tree
from ruletrace.language.passage import Origin
from ruletrace.review.proof.translation.any_market import AnyActions, AnyMarket
from ruletrace.review.proof.translation.formulas import Formula, Untranslatable, Value, all_of, negated, same_value
from ruletrace.review.proof.translation.solver import EFFORT, Deadline, OutOfTime
from ruletrace.review.proof.translation.tree_frames import Frame
from ruletrace.rulebook.model import Parameter


@dataclass(frozen=True)
class Flaw:
    """An `overlap` is only what the solver could not rule out. An item that is `unread` was not checked."""

    kind: Literal["never_holds", "shadowed", "overlap", "unread"]
    at: Origin
    message: str

    @property
    def place(self) -> Place:
        return self.at.passage.source.place(*self.at.span)


class _Reader(AnyActions):
    """`tests` has each condition that it meets, with all that holds on the way to it."""

    def __init__(self, frame: Frame, world: AnyMarket) -> None:
        super().__init__(frame, world)
        self.tests: list[tuple[Origin, Formula, Formula]] = []

    def enters(self, step: Function) -> bool:
        return False

    def condition(self, node: nodes.If) -> Formula:
        test = super().condition(node)
        if node.form != "side":
            self.tests.append((node.condition.at, all_of(*self.path), test))
        return test

    def value(self, node: nodes.Expression) -> Value:
        if isinstance(node, nodes.Operation) and node.operator == "if":
            self.tests.append((node.operands[0].at, all_of(*self.path), self.test(node.operands[0])))
        return super().value(node)


def flaws_in(tree: Tree, wanted: Sequence[str], parameters: Sequence[Parameter], seconds: float) -> Iterator[Flaw]:
    """In the paragraphs that are `wanted`, with so many `seconds` for each step or term."""
    frame, ordered = Frame(tree), {one.title for one in tree.sequences}
    for function in tree.functions.values():
        items = [one for one in function.body if isinstance(one, nodes.Item)]
        if not any(one.at.passage.cite in wanted for one in items):
            continue
        world = AnyMarket(tree.vocabulary, parameters, Deadline(seconds))
        try:
            found = list(_flaws(_Reader(frame, world), function, function.name in ordered))
        except OutOfTime:
            found = [Flaw("unread", item.at, "the time ran out") for item in items]
        yield from (flaw for flaw in found if flaw.at.passage.cite in wanted)


def _flaws(reader: _Reader, function: Function, is_ordered: bool) -> Iterator[Flaw]:
    """Each item is read by itself, from any state."""
    world, given = reader.world, dict[Case, tuple[Formula, Value]]()
    arguments, start = world.arguments(function.slots), world.state
    for slot, argument in zip(function.slots, arguments, strict=True):
        reader.bind(slot, argument)
    for item in function.body:
        world.state, reader.going, reader.acted = start, True, {}
        try:
            if isinstance(item, Case):
                given[item] = reader.case(item)
            elif isinstance(item, nodes.Part) and item.body:
                reader.run(function, arguments, [item])
        except (Untranslatable, z3.Z3Exception) as error:
            yield Flaw("unread", item.at, f"{error} is not translated")
    yield from _never_holding(world, reader.tests)
    yield from _overrides(world, function, given, is_ordered)


def _can_hold(world: AnyMarket, *tests: Formula) -> bool:
    """Yes where the solver gives up."""
    return world.can_hold(*tests, effort=EFFORT // 10) is not False


def _never_holding(world: AnyMarket, tests: Sequence[tuple[Origin, Formula, Formula]]) -> Iterator[Flaw]:
    """On either side of its mirror. Only the first of a run of conditions is to blame."""
    met: dict[Origin, list[tuple[Formula, Formula]]] = defaultdict(list)
    for at, path, test in tests:
        met[at._replace(side=None)].append((path, test))
    for at, cases in met.items():
        if not any(_can_hold(world, *case) for case in cases) and any(_can_hold(world, path) for path, _ in cases):
            yield Flaw("never_holds", at, f"{quoted(at.written)} can never hold here")


def _overrides(
    world: AnyMarket, function: Function, given: dict[Case, tuple[Formula, Value]], is_ordered: bool
) -> Iterator[Flaw]:
    overrides, name = [case for case in given if case.names], quoted(function.name)
    for at, case in enumerate(overrides):
        if (
            at
            and _can_hold(world, given[case][0])
            and not _can_hold(world, given[case][0], *(negated(given[one][0]) for one in overrides[:at]))
        ):
            first = ", ".join(
                dict.fromkeys(
                    o.at.passage.cite for o in overrides[:at] if _can_hold(world, given[o][0], given[case][0])
                )
            )
            yield Flaw(
                "shadowed", case.at, f"this override of {name} never gives the value: {first} always comes first"
            )
    for one, other in combinations(overrides if not is_ordered else (), 2):
        (ours, value), (theirs, rival) = given[one], given[other]
        if not _sets_aside(one, other, overrides) and _can_hold(world, ours, theirs, negated(same_value(value, rival))):
            both = f"this override of {name} and the one in {one.at.passage.cite} may both apply, with different values"
            yield Flaw("overlap", other.at, f"{both}, and only their order decides")


def _sets_aside(one: Case, other: Case, overrides: Sequence[Case]) -> bool:
    named = [case for case in overrides[overrides.index(one) + 1 :] if within(case.at.passage.cite, one.names[0])]
    return any(case is other or _sets_aside(case, other, overrides) for case in named)
