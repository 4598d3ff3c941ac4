"""Proves a guarantee at each place where its action is taken, from the conditions on the way there."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

import z3

from ruletrace.language.guarantees import Check
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.types import BOOLEAN
from ruletrace.review.proof.routes import Routes
from ruletrace.review.proof.translation.action_formulas import ENDINGS, parts_of
from ruletrace.review.proof.translation.any_market import AnyActions, AnyMarket
from ruletrace.review.proof.translation.formulas import Formula, Untranslatable, Value, all_of, any_of, implies, negated
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.review.proof.translation.tree_frames import Frame
from ruletrace.rulebook.model import Parameter

# `idle`: its premise can never hold.
Outcome: TypeAlias = Literal["proved", "idle", "open"]

_LONGEST_CHAIN = 5


class _Actions(AnyActions):
    """Goes down one `chain` of steps, and into any step that only vets. `tests` are those met at the chain's end."""

    def __init__(self, frame: Frame, world: AnyMarket, routes: Routes, chain: Sequence[str]) -> None:
        super().__init__(frame, world)
        self.tests: list[tuple[Formula, Formula]] = []
        self._routes, self._chain, self._survey = routes, list(chain), Survey(frame.tree)
        self._ended: list[Value] = []

    def enters(self, step: Function) -> bool:
        is_next = [*self.entered, step.key] == self._chain[: len(self.entered) + 1]
        return is_next or (step.key not in self.entered and self._routes.only_vets(step))

    def guaranteed(self, test: Formula) -> None:
        if self.entered == self._chain:
            self.tests.append((all_of(*self.path), test))

    def statement(self, node: nodes.Node) -> None:
        if not isinstance(node, nodes.Do | nodes.Call | nodes.Remember | nodes.ForEach | nodes.Repeat | nodes.Later):
            super().statement(node)
            return
        world, before = self.world, self.world.state
        super().statement(node)
        verbs = [] if isinstance(node, nodes.Later) else self._survey.verbs_reached(node)
        facts = [implies(self._is_gone(before, one), self._is_gone(world.state, one)) for one in self._ended]
        if not any(verb.changes_limit for verb in verbs):
            facts.append(world.revision(before) == world.revision(world.state))
        world.facts += facts

    def do(self, node: nodes.Do, arguments: Sequence[Value]) -> None:
        super().do(node, arguments)
        if node.verb.phrase.partition(" ")[0] in ENDINGS:
            self._ended.append(arguments[0])
            self.world.facts.append(self._is_gone(self.world.state, arguments[0]))
            self.world.facts += [self.is_rejected(arguments[0])] * node.verb.rejects

    def is_rejected(self, request: Value) -> Formula:
        rejected = super().is_rejected(request)
        self.world.facts.append(implies(rejected, self._is_gone(self.world.state, request)))
        return rejected

    def _is_gone(self, state: Formula, request: Value) -> Formula:
        return negated(self.world.anything("live of request", BOOLEAN, Value(state), request).term)


def proved(tree: Tree, check: Check, parameters: Sequence[Parameter], deadline: Deadline) -> tuple[Outcome, list[str]]:
    """With the steps on the way to where the proof stuck, outermost first. `tree` has the check. Raises OutOfTime."""
    frame, routes, last_tried = Frame(tree), Routes(tree), list[str]()

    def from_callers(chain: Sequence[str]) -> Outcome:
        """Whatever runs the chain's first step is one of its callers."""
        outcomes = set()
        for function in {stage.function.key: stage.function for stage in routes.callers[chain[0]]}.values():
            outcome, last_tried[:] = within(function, chain), [function.key, *chain[:-1]]
            if (
                outcome == "open"
                and function.kind == "step"
                and function.key not in chain
                and len(chain) < _LONGEST_CHAIN
            ):
                outcome = from_callers([function.key, *chain])
            if outcome == "open":
                return outcome
            outcomes.add(outcome)
        return "proved" if "proved" in outcomes else "idle"

    def within(function: Function, chain: Sequence[str]) -> Outcome:
        world = AnyMarket(tree.vocabulary, parameters, deadline)
        world.finds_examples = True
        actions, parts = _Actions(frame, world, routes, chain), parts_of(function)
        last = max(parts.index(stage.part) for stage in routes.callers[chain[0]] if stage.function is function)
        try:
            actions.run(function, world.arguments(function.slots), parts[: last + 1])
        except (Untranslatable, z3.Z3Exception):
            return "open"
        if world.can_hold(any_of(*(all_of(path, negated(test)) for path, test in actions.tests))) is not False:
            return "open"
        return "idle" if world.can_hold(any_of(*(path for path, _ in actions.tests))) is False else "proved"

    return from_callers([check.step.key]), last_tried
