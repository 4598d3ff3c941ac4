"""Whether two trees do the same. Each definition and step is compared by itself, taking the others to be the same."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

import z3

from ruletrace.diagnostic import quoted
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Item, Part
from ruletrace.language.ir.survey import Survey
from ruletrace.language.lexicon import Lasts
from ruletrace.price import CENT
from ruletrace.review.proof.translation.action_formulas import parts_of
from ruletrace.review.proof.translation.any_market import AnyActions, AnyMarket
from ruletrace.review.proof.translation.expression_formulas import Expressions
from ruletrace.review.proof.translation.formulas import (
    Formula,
    Untranslatable,
    Value,
    all_of,
    equal,
    identity,
    implies,
    negated,
    same_value,
    solid,
)
from ruletrace.review.proof.translation.solver import Deadline, OutOfTime
from ruletrace.review.proof.translation.tree_frames import Frame
from ruletrace.rulebook.model import Parameter

Answer: TypeAlias = Literal["same", "same in cents", "may_differ", "not_decided"]


@dataclass(frozen=True)
class Edited:
    """A definition or step that the sides write differently. `items` lie between its common start and end."""

    name: Hashable
    functions: tuple[Function, Function]
    items: tuple[Sequence[Item], Sequence[Item]]
    start: int

    @property
    def title(self) -> str:
        return quoted(self.functions[1].name.replace(" _", " ..."))


def edited(old: Frame, new: Frame) -> Iterator[Edited]:
    # A mutant's tree shares most of its functions with the original.
    is_patch = old.names == new.names and old.tree.facts is new.tree.facts
    for name, theirs in new.functions.items():
        if (ours := old.functions.get(name)) is None or (is_patch and ours is theirs):
            continue
        sides = [_outlines(old, ours), _outlines(new, theirs)]
        if sides[0] == sides[1]:
            continue
        items: list[Sequence[Item]] = [_items(ours), _items(theirs)]
        start = end = 0
        if not ours.result and _is_steady(old, ours) and _is_steady(new, theirs):
            most = min(map(len, sides))
            start = next((at for at in range(most) if sides[0][at] != sides[1][at]), most)
            end = next((at for at in range(most - start) if not _alike(sides, at + 1)), most - start)
        between = [one[start : len(one) - end] for one in items]
        yield Edited(name, (ours, theirs), (between[0], between[1]), start)


def _items(function: Function) -> Sequence[Item]:
    return [item for item in function.body if isinstance(item, Item)] if function.result else parts_of(function)


def _outlines(frame: Frame, function: Function) -> list[tuple[Hashable, list[int]]]:
    """Each item, with how far before it those stand that can set it aside."""
    items = _items(function)
    rivals = [(at, one.sets_aside) for at, one in enumerate(items) if isinstance(one, Part) and one.sets_aside]
    slots = tuple(slot.type for slot in function.slots)
    return [
        ((slots, frame.outline(item)), [own - at for at, sites in rivals if item.site in sites])
        for own, item in enumerate(items)
    ]


def _alike(sides: Sequence[Sequence[tuple[Hashable, list[int]]]], count: int) -> bool:
    """Whether the last so many parts are the same, with the same exceptions among themselves."""
    ends = ([(one, [far for far in rivals if far <= at]) for at, (one, rivals) in enumerate(s[-count:])] for s in sides)
    return next(ends) == next(ends)


def _is_steady(frame: Frame, function: Function) -> bool:
    """Where rules apply is settled by the first part that asks. That matters only if an action could change it."""
    survey = Survey(frame.tree)
    return all(survey.lasts(use.key) >= Lasts.WITH_CLASS for part in parts_of(function) for use in part.applies)


def compared(
    old: Frame, new: Frame, edit: Edited, parameters: Sequence[Parameter], deadline: Deadline
) -> tuple[Answer, str]:
    """With what stopped it, if something did."""
    world = AnyMarket(old.tree.vocabulary, parameters, deadline)
    old.borrowed, new.borrowed = (), new.tree.functions
    try:
        if [slot.type for slot in edit.functions[0].slots] != [slot.type for slot in edit.functions[1].slots]:
            raise Untranslatable(f"what {edit.title} is given")
        arguments, start = world.arguments(edit.functions[0].slots), world.state
        ours, fails = _results(old, world, edit, 0, arguments)
        world.state = start
        world.compare()
        theirs, also_fails = _results(new, world, edit, 1, arguments)
        if world.reads_a_replacement:
            raise Untranslatable("the moment at which a `replacement` is read")
        agree = all_of(equal(fails, also_fails), implies(negated(fails), all_of(*map(same_value, ours, theirs))))
        answer = world.can_hold(negated(agree))
        if answer is not False and world.limits and not _differs_in_cents(world, negated(agree)):
            return "same in cents", ""
    except Untranslatable as error:
        return "not_decided", f"{error} is not translated"
    except z3.Z3Exception:
        return "not_decided", f"the sides give {edit.title} values of different types"
    except OutOfTime:
        return "not_decided", "the time ran out"
    finally:
        new.borrowed = ()
    if answer is None:
        return "not_decided", f"the arithmetic of {edit.title} is beyond the solver"
    return "may_differ" if answer else "same", ""


def _differs_in_cents(world: AnyMarket, differs: Formula) -> bool:
    pairs = [(limit, z3.ToReal(z3.Int(f"cents {at}")) * CENT) for at, limit in enumerate(world.limits)]
    whole = z3.substitute(solid(differs), *{identity(pair[0]): pair for pair in pairs}.values())
    return world.can_hold(whole, *(limit == cents for limit, cents in pairs)) is not False


def _results(
    frame: Frame, world: AnyMarket, edit: Edited, side: int, arguments: Sequence[Value]
) -> tuple[list[Value], Formula]:
    function = edit.functions[side]
    if function.result:
        reader = Expressions(frame, world)
        return [reader.cases(function, arguments)], reader.fails
    parts, actions = parts_of(function), AnyActions(frame, world)
    between, rest = parts[edit.start :][: len(edit.items[side])], parts[edit.start + len(edit.items[side]) :]
    actions.acted = {part: z3.Bool(f"acted {at}") for at, part in enumerate(parts[: edit.start]) if part.sets_aside}
    actions.run(function, arguments, between)
    # What comes after them is the same, if it is reached in the same state.
    onward = [actions.going, *(all_of(actions.going, actions.set_aside(part)) for part in rest)] if rest else []
    return list(map(Value, [world.state, *onward])), actions.fails


def unmatched(old: Frame, new: Frame) -> list[nodes.Fact]:
    """The facts that both sides have and declare differently. One that only one side has is set or read only there."""
    ours = {old.fact(fact): old.outline(fact) for fact in old.tree.facts}
    return [fact for fact in new.tree.facts if ours.get(new.fact(fact), new.outline(fact)) != new.outline(fact)]
