"""Puts questions to Z3. Its effort is counted in its own steps, so an answer is the same on a slow machine."""

import time
from collections.abc import Sequence
from fractions import Fraction
from random import Random

import z3

from ruletrace.review.proof.translation.formulas import Formula, all_of, implies, solid

EFFORT = 3_000_000
_MOST_CONCESSIONS = 60


class OutOfTime(Exception):
    pass


class Deadline:
    def __init__(self, seconds: float) -> None:
        self._end = time.monotonic() + seconds

    @property
    def left(self) -> float:
        return self._end - time.monotonic()

    def check(self) -> None:
        if self.left <= 0:
            raise OutOfTime


class Model:
    def __init__(self, solver: z3.Solver) -> None:
        self._model, self._context = solver.model(), solver.ctx

    def holds(self, test: Formula) -> bool:
        return test if isinstance(test, bool) else bool(z3.is_true(self._value(test)))

    def amount(self, term: Formula) -> Fraction:
        value = self._value(term)
        return Fraction((value.approx(8) if z3.is_algebraic_value(value) else value).as_fraction())

    def is_same(self, one: Formula, other: Formula) -> bool:
        """By the branches that the model takes, and not by its values, since it may give two things the same one."""
        while choice := getattr(one, "branches", None):
            one = choice[1 if self.holds(choice[0]) else 2]
        return bool(one.eq(other))

    def _value(self, term: Formula) -> Formula:
        return self._model.eval(term.translate(self._context), model_completion=True)


def _solver(formula: Formula, deadline: Deadline, effort: int) -> z3.Solver:
    """In a context of its own, since what Z3 does depends on the order in which it first met each term."""
    deadline.check()
    solver = z3.SimpleSolver(ctx=z3.Context())
    solver.set(rlimit=effort, timeout=int(min(deadline.left, 3600) * 1000) + 1)
    solver.add(solid(formula).translate(solver.ctx))
    return solver


def can_hold(formula: Formula, deadline: Deadline, effort: int = EFFORT) -> bool | None:
    """None where the solver gives up."""
    if isinstance(formula, bool):
        return formula
    answer = _solver(formula, deadline, effort).check()
    if answer == z3.unknown:
        deadline.check()
    return None if answer == z3.unknown else bool(answer == z3.sat)


def nearest_model(
    needs: Formula, wishes: Sequence[tuple[int, Formula]], random: Random, deadline: Deadline, is_second: bool = False
) -> Model | None:
    """One that grants what wishes it can. Of those that clash, one with the least weight is given up."""
    open_wishes = {f"wish {at}": wish for at, wish in enumerate(wishes) if not isinstance(wish[1], bool)}
    granted = (implies(z3.Bool(name), wish) for name, (_, wish) in open_wishes.items())
    solver = _solver(all_of(needs, *granted), deadline, EFFORT // 3)
    switches = {name: z3.Bool(name, solver.ctx) for name in open_wishes}
    for _ in range(_MOST_CONCESSIONS):
        array = (z3.Ast * len(switches))(*(switch.ast for switch in switches.values()))
        # `Solver.check` would test the sort of each assumption, which takes longer than solving.
        answer = z3.CheckSatResult(z3.Z3_solver_check_assumptions(solver.ctx.ref(), solver.solver, len(array), array))
        if answer == z3.sat:
            return Model(solver)
        if answer == z3.unknown or solver.statistics().get_key_value("rlimit count") > 2 * EFFORT:
            # The last is the hardest, and a case that only comes near may still show something.
            return nearest_model(needs, wishes[:-1], random, deadline, True) if not is_second else None
        if not (clash := sorted(one.decl().name() for one in solver.unsat_core())):
            return None
        least = min(open_wishes[name][0] for name in clash)
        del switches[random.choice([name for name in clash if open_wishes[name][0] == least])]
    return None
