"""Compiles definitions with their overrides, and the conditions under which whole rules apply."""

from ruletrace.diagnostic import quoted
from ruletrace.language import ordering, syntax, types
from ruletrace.language.catalogue import Catalogue, Defined, Stated
from ruletrace.language.expressions import Expressions
from ruletrace.language.fault import AlreadyReported, Fault, Span
from ruletrace.language.module import Lines, Module
from ruletrace.language.passage import Passage
from ruletrace.language.program import Origin, Role, Site
from ruletrace.language.scope import Scope, Value
from ruletrace.language.statements import Statements
from ruletrace.language.types import Type
from ruletrace.language.vocabulary import Lasts

_LONGEST_CHAIN = 32
_WIDEST_FAN = 1_000_000
_TOO_DEEP = f"definitions rest on each other more than {_LONGEST_CHAIN} deep"


class Definitions:
    def __init__(self, catalogue: Catalogue, recording: bool) -> None:
        self.module = Module(catalogue, recording, self._result_of)
        self._open: list[Defined] = []
        self._written: set[Defined] = set()
        self._applicabilities: dict[Stated[syntax.Applicability], str] = {}

    def continued(self) -> "Definitions":
        """A fresh module that can call all that this one has written."""
        more = Definitions(self.module.catalogue, self.module.recording)
        more.module.sites = list(self.module.sites)
        more._written, more._applicabilities = set(self._written), dict(self._applicabilities)
        return more

    def write(self, defined: Defined) -> None:
        if defined in self._written:
            return
        self._written.add(defined)
        catalogue = self.module.catalogue
        cases = [*defined.overrides, *defined.bases]
        beaten = ordering.displaced(catalogue, cases, lambda case: list(filter(None, [case.item.overrides])))
        slots = [catalogue.fresh("t") for _ in defined.parameters]
        lines = Lines()
        lines.open(f"def {defined.function}({', '.join(slots)}):")
        self._open.append(defined)
        result, sound = types.NOTHING, 0
        for case in (*ordering.in_order(catalogue, defined.name, defined.overrides, beaten), *defined.bases):
            lines.depth = 1
            with catalogue.reporting(case.passage):
                result = self._write_case(defined, case, lines, slots, result)
                sound += 1
        self._open.pop()
        if len(defined.bases) > 1:
            lines.depth = 1
            message = self.module.constant(f"no rule that defines {quoted(defined.name)} applies here")
            lines.add(f"raise Misuse({message})", Origin(defined.bases[0].passage, defined.bases[0].item.span))
        defined.result = result if sound == len(cases) else None
        self.module.lines += lines.lines

    def applies(self, passage: Passage) -> list[str]:
        """The calls that tell whether a clause's rule applies to the class in hand."""
        return [self.applicability(stated) for stated in self.module.catalogue.conditions_on(passage.cite)]

    def applicability(self, stated: Stated[syntax.Applicability]) -> str:
        if stated not in self._applicabilities:
            name = self._applicabilities[stated] = self.module.catalogue.fresh("applies") + "()"
            self.module.conditions += [(rule.cite, name.removesuffix("()")) for rule in stated.item.references]
            lines = Lines()
            into = Statements(Expressions(self.module, stated.passage), lines, "rules apply")
            lines.open(f"def {name}:")
            with self.module.catalogue.reporting(stated.passage):
                if self.module.recording:
                    into.add(into.observe("applied", Scope()), stated.item)
                into.open(f"if {into.on.expect(stated.item.condition, Scope(), types.BOOLEAN).code}:", stated.item)
                into.took_effect("inside", stated.item)
                lines.add("return True")
                lines.depth = 1
                into.took_effect("outside", stated.item)
                lines.add("return False")
                self.module.lasts[name.removesuffix("()")] = into.on.lasts
            self.module.lines += lines.lines
        return self._applicabilities[stated]

    def _result_of(self, defined: Defined, span: Span) -> Type:
        if defined in self._open:
            names = [one.name for one in self._open[self._open.index(defined) :]]
            raise Fault(f"{quoted(defined.name)} is defined by way of itself", span, " uses ".join([*names, names[0]]))
        if len(self._open) >= _LONGEST_CHAIN:
            raise Fault(_TOO_DEEP, span)
        self.write(defined)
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

    def _write_case(
        self, defined: Defined, case: Stated[syntax.Definition], lines: Lines, slots: list[str], result: Type
    ) -> Type:
        item, module = case.item, self.module
        for line in item.header:
            if isinstance(line, syntax.EachLine) or (isinstance(line, syntax.When) and not item.overrides):
                hint = "use `if ... then ... else`, or make the special case an `override`"
                raise Fault("a definition must give one value in every case", line.span, hint)
        # A rule's only definition of a term is there for every rule to use; anything else holds where the rule applies.
        one_of_several = bool(item.overrides) or len(defined.bases) > 1
        tests = self.applies(case.passage) if one_of_several else []
        if tests:
            lines.open(f"if {' and '.join(tests)}:")
        on = Expressions(module, case.passage, case.side)
        into = Statements(on, lines, f"to work out {item.name}")
        scope = Scope({slot.name: Value(code, slot.type) for slot, code in zip(item.slots, slots, strict=True)})
        sides = [item, case.twin] if case.twin else [item]
        site = module.site(Site(case.passage.cite, Role.HELPS, on.reads))

        def finish(side: int, scope: Scope) -> None:
            nonlocal result
            chosen = sides[side]
            value = on.value(chosen.value, scope)
            result = on.common(chosen.value, result, value.type)
            because = on.value(chosen.because, scope).code if chosen.because else None
            if one_of_several:
                into.add(f"if {site} not in T: T.append({site})", chosen)
            if module.recording:
                into.add(into.observe("applied", scope), chosen)
            into.took_effect("exception" if item.overrides else "definition", chosen)
            if module.recording and because:
                into.explain(because, scope, chosen)
            into.add(f"return {value.code}", chosen.value)

        into.header([side.header for side in sides], scope, finish)
        conditions = [module.lasts.get(test.removesuffix("()"), Lasts.A_MOMENT) for test in tests]
        defined.lasts = min(defined.lasts, on.lasts, *conditions)
        if not one_of_several:
            defined.reads |= on.reads
        return result
