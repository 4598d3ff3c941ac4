"""Checks each definition, step, trigger and condition, with every clause's say in it."""

from collections.abc import Iterable
from itertools import count
from typing import Any

from ruletrace.diagnostic import RuletraceError, nearest, quoted
from ruletrace.language import types
from ruletrace.language.check import facts, precedence, statements
from ruletrace.language.check.catalogue import Catalogue, Defined, Remembered, Stated, Step
from ruletrace.language.check.expressions import Expressions
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.fault import AlreadyReported, Fault, Span
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Function, Tree, Variable
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import fresh, walk
from ruletrace.language.passage import Origin, Passage
from ruletrace.language.source import Source
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.types import BOOLEAN, Type

_LONGEST_CHAIN = 32
_WIDEST_FAN = 1_000_000
_TOO_DEEP = f"definitions rest on each other more than {_LONGEST_CHAIN} deep"
# Where a trigger stands, since no clause declares one.
_BUILT_IN = Origin(Passage("", Source("", "", 0, 0)), (0, 0))


class Checker:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._functions: dict[str, Function] = {}
        self._open: list[Defined] = []
        self._checked: set[Defined] = set()
        self._conditions: dict[Stated[syntax.Applicability], str] = {}
        self._sites = count()

    def tree(self) -> Tree:
        """Raises RuletraceError with every fault."""
        catalogue = self.catalogue
        tree = self.part_of_tree(catalogue.defined(), catalogue.steps.values(), catalogue.applicabilities)
        kept = [meaning for found in catalogue.terms.values() for meaning in found if isinstance(meaning, Remembered)]
        checked = tuple(filter(None, map(self._fact, kept)))
        sequences = tuple(map(self._sequence, catalogue.sequences))
        self._check_trials(Survey(tree))
        if faults := catalogue.faults:
            raise RuletraceError(*sorted(faults, key=lambda d: (d.place.file, d.place.line) if d.place else ()))
        said = tuple(nodes.Declaration(self._context(s).at(s.item), s.item.declared) for s in catalogue.declarations)
        return Tree(tree.vocabulary, tree.functions, checked, sequences, said)

    def over(self, catalogue: Catalogue) -> "Checker":
        """For another catalogue with the same conditions, in which each term that has its `result` is checked."""
        other = Checker(catalogue)
        other._sites, other._conditions = self._sites, self._conditions
        return other

    def part_of_tree(
        self, terms: Iterable[Defined], steps: Iterable[Step], conditions: Iterable[Stated[syntax.Applicability]] = ()
    ) -> Tree:
        """Those functions, and any that they need and that are not yet checked. Faults are left in the catalogue."""
        self._functions = {}
        for defined in terms:
            self._define(defined)
        for step in steps:
            self._step(step)
        for condition in conditions:
            self._condition(condition)
        return Tree(self.catalogue.vocabulary, self._functions)

    def _define(self, defined: Defined) -> None:
        if defined.result or defined in self._checked:
            return
        self._checked.add(defined)
        catalogue, stated = self.catalogue, [*defined.overrides, *defined.bases]
        beaten = precedence.displaced(catalogue, stated, lambda case: list(filter(None, [case.item.overrides])))
        slots = tuple(fresh("slot", type) for type in defined.parameters)
        self._open.append(defined)
        result, cases = types.NOTHING, []
        for one in (*precedence.in_order(catalogue, defined.name, defined.overrides, beaten), *defined.bases):
            with catalogue.reporting(one.passage):
                case, result = self._case(defined, one, slots, result)
                cases.append(case)
        self._open.pop()
        defined.result = result if len(cases) == len(stated) else None
        at = Origin(defined.bases[0].passage, defined.bases[0].item.span)
        self._functions[defined.key] = Function(
            at, defined.key, defined.name, "definition", slots, tuple(cases), result
        )

    def _result_of(self, defined: Defined, span: Span) -> Type:
        if defined in self._open:
            names = [one.name for one in self._open[self._open.index(defined) :]]
            raise Fault(f"{quoted(defined.name)} is defined by way of itself", span, " uses ".join([*names, names[0]]))
        if len(self._open) >= _LONGEST_CHAIN:
            raise Fault(_TOO_DEEP, span)
        self._define(defined)
        if defined.result is None:
            raise AlreadyReported
        if self._open:
            user = self._open[-1]
            user.depth, user.fan_out = max(user.depth, defined.depth + 1), user.fan_out + defined.fan_out + 1
            if user.depth > _LONGEST_CHAIN:
                raise Fault(_TOO_DEEP, span)
            if user.fan_out > _WIDEST_FAN:
                message = f"working out {quoted(user.name)} would use definitions more than {_WIDEST_FAN:,} times"
                raise Fault(message, span, "name a value with `let`, so that it is worked out once")
        return defined.result

    def _case(
        self, defined: Defined, stated: Stated[syntax.Definition], slots: tuple[Variable, ...], result: Type
    ) -> tuple[nodes.Case, Type]:
        """Also gives the type that it and the `result` of the earlier cases have in common."""
        item, on = stated.item, self._context(stated)
        for line in item.header:
            if isinstance(line, syntax.EachLine) or (isinstance(line, syntax.When) and not item.overrides):
                hint = "use `if ... then ... else`, or make the special case an `override`"
                raise Fault("a definition must give one value in every case", line.span, hint)
        # A rule's only definition of a term is there for every rule to use; anything else holds where the rule applies.
        alone = not item.overrides and len(defined.bases) == 1
        at, own = on.at(item), _named(slots, item.slots)
        applies = () if alone else self._applies(at)
        sides = [item, stated.twin] if stated.twin else [item]

        def finish(side: int, scope: Scope) -> nodes.Node:
            nonlocal result
            chosen = sides[side]
            value = on.value(chosen.value, scope)
            result = on.common(chosen.value, result, value.type)
            because = on.value(chosen.because, scope) if chosen.because else None
            return nodes.Act(at, (nodes.Return(value.at, value, because),))

        body = statements.header(on, [side.header for side in sides], _scope(own), finish)
        names = (item.overrides.cite,) if item.overrides else ()
        title = f"to work out {item.name}"
        return nodes.Case(at, title, next(self._sites), _extent(stated), own, applies, names, body, alone), result

    def _step(self, step: Step) -> None:
        catalogue = self.catalogue
        beaten = precedence.displaced(catalogue, step.parts, lambda part: part.item.instead_of)
        sites = {part: next(self._sites) for part in precedence.in_order(catalogue, step.phrase, step.parts, beaten)}
        slots, parts = tuple(fresh("slot", type) for type in step.parameters), []
        for stated, site in sites.items():
            with catalogue.reporting(stated.passage):
                parts.append(self._part(stated, site, slots, frozenset(sites[other] for other in beaten[stated])))
        at = Origin(step.parts[0].passage, step.parts[0].item.span) if step.parts else _BUILT_IN
        self._functions[step.key] = Function(
            at, step.key, step.phrase, "trigger" if step.is_trigger else "step", slots, tuple(parts)
        )

    def _part(
        self, stated: Stated[syntax.Part], site: int, slots: tuple[Variable, ...], aside: frozenset[int]
    ) -> nodes.Part:
        item, on = stated.item, self._context(stated)
        at, own = on.at(item), _named(slots, item.signature.slots)
        sides, body, applies = [item, stated.twin] if stated.twin else [item], Block(), self._applies(at)
        kinds = [kind.name for kind in self.catalogue.vocabulary.kinds]
        if item.body:
            for slot, widest in zip(item.signature.slots, slots, strict=True):
                if slot.type.name not in (widest.type.name, *kinds):
                    raise Fault(f"this slot holds {widest.type.described()}, not {slot.type.described()}", slot.span)

            def finish(side: int, scope: Scope) -> nodes.Node:
                return nodes.Act(at, statements.block(on, sides[side].body, scope))

            body = statements.header(on, [side.header for side in sides], _scope(own), finish)
        title, names = f"{item.opener} {at.written}", tuple(reference.cite for reference in item.instead_of)
        return nodes.Part(at, title, site, _extent(stated), own, applies, names, body, aside, item.citing_the_caller)

    def _applies(self, at: Origin) -> tuple[nodes.Use, ...]:
        """The conditions that say whether a clause's rule applies to the class in hand."""
        conditions = self.catalogue.conditions_on(at.passage.cite)
        return tuple(nodes.Use(at, BOOLEAN, self._condition(one), "rules apply", ()) for one in conditions)

    def _condition(self, stated: Stated[syntax.Applicability]) -> str:
        if stated not in self._conditions:
            key = self._conditions[stated] = self.catalogue.fresh("applies")
            on, rules = self._context(stated), tuple(reference.cite for reference in stated.item.references)
            with self.catalogue.reporting(stated.passage):
                at = on.at(stated.item)
                body = (nodes.Return(at, on.condition(stated.item.condition, Scope()).test),)
                case = nodes.Case(at, "rules apply", next(self._sites), _extent(stated), (), (), rules, body, True)
                self._functions[key] = Function(at, key, "rules apply", "condition", (), (case,), BOOLEAN, rules)
        return self._conditions[stated]

    def _fact(self, remembered: Remembered) -> nodes.Fact | None:
        stated = remembered.stated
        with self.catalogue.reporting(stated.passage):
            initial = stated.item.initial
            if not isinstance(initial, syntax.Literal) and initial != syntax.ListOf(initial.span, ()):
                hint = "give it any other value with `set`"
                raise Fault("a fact starts as a plain value, `none` or `[]`", initial.span, hint)
            self._context(stated).expect(initial, Scope(), stated.item.type)
            return facts.fact_of(self._context(stated), remembered)
        return None

    def _sequence(self, stated: Stated[syntax.Sequence]) -> nodes.Sequence:
        catalogue, item, phrase = self.catalogue, stated.item, stated.item.signature.phrase
        known = [
            *(step.phrase for step in catalogue.steps.values()),
            *(defined.name for defined in catalogue.defined()),
        ]
        with catalogue.reporting(stated.passage):
            if phrase not in known:
                message = "there is no such step, trigger or definition"
                raise Fault(message, item.span, nearest(phrase, known), phrase.split()[0])
        cites = tuple(reference.cite for reference in item.references)
        return nodes.Sequence(self._context(stated).at(item), phrase, _extent(stated), cites)

    def _check_trials(self, survey: Survey) -> None:
        steps = (function for function in survey.tree.functions.values() if function.result is None)
        for trial in (node for node in walk(*steps) if isinstance(node, nodes.Trial)):
            for verb in survey.verbs_reached(*trial.body):
                with self.catalogue.reporting(trial.at.passage):
                    if not verb.undoable:
                        message = f"this may lead to {quoted(verb.written)}, which cannot be taken back"
                        raise Fault(message, trial.at.span)

    def _context(self, stated: Stated[Any]) -> Expressions:
        return Expressions(self.catalogue, self._result_of, stated.passage, stated.side)


def _named(slots: tuple[Variable, ...], own: tuple[syntax.Slot, ...]) -> tuple[Variable, ...]:
    return tuple(Variable(mine.name, slot.number, mine.type) for slot, mine in zip(slots, own, strict=True))


def _scope(slots: tuple[Variable, ...]) -> Scope:
    return Scope({slot.name: slot for slot in slots})


def _extent(stated: Stated[Any]) -> Span:
    return stated.item.span[0], max(node.span[1] for node in syntax.walk(stated.twin or stated.item))
