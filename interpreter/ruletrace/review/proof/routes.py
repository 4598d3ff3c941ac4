"""The ways from a trigger to a step or definition."""

from collections import defaultdict
from collections.abc import Collection
from functools import cache
from random import Random
from typing import NamedTuple

from ruletrace.engine.triggers import ARRIVAL
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Part, Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.lexicon import Verb
from ruletrace.review.proof.translation.action_formulas import parts_of

_LONGEST = 9


class Stage(NamedTuple):
    """A part, and the step or trigger that it is in."""

    function: Function
    part: Part


def _only_vets(verbs: Collection[Verb]) -> bool:
    return any(verb.rejects for verb in verbs) and not any(verb.raises for verb in verbs)


class Routes:
    """`callers` has, by a step's key, the parts that call it, and `setters`, by a fact's name, those that set it."""

    def __init__(self, tree: Tree) -> None:
        self.tree, survey = tree, Survey(tree)
        self.stages = [Stage(one, part) for one in tree.functions.values() for part in parts_of(one)]
        self.callers: dict[str, list[Stage]] = defaultdict(list)
        self.setters: dict[str, list[Stage]] = defaultdict(list)
        for stage in self.stages:
            for node in survey.within(stage.part):
                if isinstance(node, nodes.Call):
                    self.callers[node.key].append(stage)
                elif isinstance(node, nodes.Remember):
                    self.setters[node.target.fact.name].append(stage)
        self.may_reject = cache(lambda node: any(verb.rejects for verb in survey.verbs_reached(node)))
        self.only_vets = cache(lambda node: _only_vets(survey.verbs_reached(node)))

    def likely_way(self, goal: Stage, random: Random, tries: int, toward: Collection[str] = ()) -> list[Stage] | None:
        """Of so many, the easiest: through `toward`, short, under the same rules, and about the same things."""

        def cost(way: list[Stage]) -> int:
            stages = [*way, goal]
            kinds = {slot.type.innermost for stage in stages for slot in stage.part.slots}
            conditions = {use.key for stage in stages for use in stage.part.applies}
            is_mixed = "single" in kinds and not kinds.isdisjoint(("eco", "strategy"))
            astray = len({*toward} - {stage.function.key for stage in stages})
            return (
                9 * astray
                + len(way)
                + 2 * len(conditions)
                + 5 * is_mixed
                - 2 * (stages[0].function.name == ARRIVAL.phrase)
            )

        ways = (self._way_to(goal.function, random) for _ in range(tries))
        return min((way for way in ways if way is not None), key=cost, default=None)

    def _way_to(self, function: Function, random: Random, passed: Collection[str] = ()) -> list[Stage] | None:
        """From a trigger, to the part that calls it."""
        if function.kind == "trigger":
            return []
        callers = [stage for stage in self.callers[function.key] if stage.function.key not in (function.key, *passed)]
        for stage in random.sample(callers, len(callers)) if len(passed) < _LONGEST else ():
            if (way := self._way_to(stage.function, random, (*passed, function.key))) is not None:
                return [*way, stage]
        return None
