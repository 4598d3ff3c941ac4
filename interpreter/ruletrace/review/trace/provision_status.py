"""The standing of each provision as far as running can tell, without its official text."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, TypeAlias

from ruletrace.citation import within
from ruletrace.diagnostic import nearest, quoted
from ruletrace.filing.figures import Figure
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.review.mutation.trial import Alteration, Court
from ruletrace.review.mutation.trial_record import TrialRecord
from ruletrace.review.trace import figure_check
from ruletrace.review.trace.clause_scenarios import Features
from ruletrace.review.trace.exercise import demands_of
from ruletrace.review.trace.pieces import (
    ALL,
    Piece,
    alterations_of,
    excused_in,
    other_defaults,
    pieces_of,
    widenings_of,
)
from ruletrace.rulebook.model import SUB_PARAGRAPHS, Clause, Parameter, Provision, Quotation, Rulebook, Target
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import Scenario

Standing: TypeAlias = Literal["tested", "excused", "restates", "not_modelled", "gap"]
_BOUNDS = "bounds of "
_MOST_SUGGESTED = 3


class _Gap(Exception):
    pass


@dataclass(frozen=True, slots=True)
class Traced:
    """One provision. `scenarios` are those that were seen to fail without its logic, and `figures` those behind it.

    `number`, `text` and `before` place it in a wording of its paragraph. `provision` is None where no entry has it.
    """

    clause: Clause | None
    provision: Provision | None
    standing: Standing
    reason: str | None = None
    pieces: tuple[Piece, ...] = ()
    scenarios: tuple[Scenario, ...] = ()
    figures: tuple[Figure, ...] = ()
    number: int = 1
    text: str | None = None
    before: str | None = None

    def as_gap(self, reason: str) -> "Traced":
        if self.standing != "gap":
            return replace(self, standing="gap", reason=reason)
        return replace(self, reason=f"{self.reason}, and {reason}") if self.provision and self.provision.way else self


@dataclass(frozen=True, slots=True)
class _Test:
    """One thing that a named scenario must notice. A sort of alteration is passed over only if none of it runs."""

    what: str
    sorts: Sequence[Sequence[tuple[Clause, Alteration]]]
    excuses: int = 0


def provisions_of(clause: Clause) -> tuple[Provision, ...]:
    """A clause that lists none is one provision, which its summary says and all its scenarios are named for."""
    if clause.provisions:
        return clause.provisions
    sources = tuple(filter(None, (clause.source, *clause.source_before.values())))
    whole = Provision(sources, clause.summary, clause.place)
    if demands_of(clause):
        names = () if clause.logic else tuple(parameter.name for parameter in clause.parameters)
        return (replace(whole, way="logic", quotations=(Quotation(None, ALL),) * bool(clause.logic), parameters=names),)
    if clause.kind == "narrative":
        return (replace(whole, way="not_modelled", why_not=clause.summary),)
    return (replace(whole, way="introduces", targets=(SUB_PARAGRAPHS,)),)


class Standings:
    def __init__(self, rulebook: Rulebook, features: Features) -> None:
        self._features = features
        self.record = TrialRecord(rulebook, Court(rulebook, features.by_clause))
        self._stated = {(clause.venue, clause.place): clause for clause in rulebook.clauses}
        self._version = cache(lambda until: Version(rulebook, [until] if until else []))
        self._traced: Callable[[Clause, int], Traced] = cache(self._trace)

    def of(self, clause: Clause) -> list[Traced]:
        clause = self._stated[clause.venue, clause.place]
        return [self._traced(clause, at) for at in range(len(provisions_of(clause)))]

    def pieces(self, clause: Clause, provision: Provision) -> list[Piece]:
        """Those that can be found."""
        return [piece for quotation in provision.quotations for piece in self._find(clause, quotation)]

    def _neighbours(self, clause: Clause, before: str | None = None) -> list[Clause]:
        """The clauses in force with it, by default in the latest version that has it."""
        return [self._stated[c.venue, c.place] for c in self._version(before or clause.until).clauses(clause.venue)]

    def _find(self, clause: Clause, quotation: Quotation) -> list[Piece]:
        if not quotation.cite:
            return pieces_of(clause, quotation.words)
        # A provision of an earlier wording may rest on a paragraph that has since gone.
        for before in (None, *clause.source_before):
            holders = [c for c in self._neighbours(clause, before) if _goes_by(c, clause) == quotation.cite]
            if found := [piece for one in holders for piece in pieces_of(one, quotation.words)]:
                return found
        return []

    def _trace(self, clause: Clause, at: int) -> Traced:
        provision = provisions_of(clause)[at]
        traced = Traced(clause, provision, "gap", pieces=tuple(self.pieces(clause, provision)), number=at + 1)
        traced = replace(traced, figures=tuple(self._figures(clause, provision, traced.pieces)))
        try:
            match provision.way:
                case "logic" | "limits":
                    return self._by_running(clause, provision, traced)
                case "introduces" | "restates":
                    return self._by_reference(clause, at, traced)
                case "not_modelled":
                    return replace(traced, standing="not_modelled", reason=provision.why_not)
            raise _Gap("nothing accounts for it yet")
        except _Gap as gap:
            return replace(traced, reason=str(gap))

    def _by_running(self, clause: Clause, provision: Provision, traced: Traced) -> Traced:
        for quotation in provision.quotations:
            if not self._find(clause, quotation):
                raise _Gap(f"{quoted(quotation.words)} is not in the logic of {quotation.cite or 'its clause'}")
        siblings = [other for other in clause.provisions if other is not provision and other.way == "logic"]
        holes = [piece for other in siblings for piece in self.pieces(clause, other)]
        taken = {hole.key for hole in holes} | {name for other in siblings for name in other.parameters}
        if provision.way == "logic" and taken >= {*provision.parameters, *(piece.key for piece in traced.pieces)}:
            raise _Gap("it has no logic that another provision of the paragraph does not claim too")
        tests = [_test_of(piece, holes, provision) for piece in traced.pieces]
        tests += [test for name in provision.parameters for test in self._parameter_tests(clause, name)]
        own = [s for s in self._features.by_clause.get(clause.place, ()) if not self._features.fault_of(s)]
        if clause.provisions and not provision.scenarios:
            raise _Gap(f"it names no `scenario`{self._suggestion(tests, own)}")
        for name in provision.scenarios:
            if name not in (names := {scenario.name for scenario in own}):
                hint = nearest(name, names)
                raise _Gap(f"its paragraph has no scenario {quoted(name)}" + f"; {hint}" * bool(hint))
        named = [scenario for scenario in own if not provision.scenarios or scenario.name in provision.scenarios]
        killers = []
        for test in tests:
            killer, tried = self._killer(test, named)
            if killer:
                killers.append(killer)
            elif tried:
                lead = "no scenario named for it" if provision.scenarios else "no scenario"
                hint = self._suggestion([test], [one for one in own if one not in named]) if provision.scenarios else ""
                raise _Gap(f"{lead} has an expectation that fails when {test.what}{hint}")
            elif not test.excuses and clause.is_official:
                raise _Gap(f"nothing could be changed to see what fails when {test.what}")
        excuses = sum(test.excuses for test in tests)
        if excuses and not killers:
            raise _Gap("it has nothing but excuses: every change to its logic is listed as `unkillable`")
        reason = f"{excuses} of its mutants {'is' if excuses == 1 else 'are'} excused" if excuses else None
        standing: Standing = "excused" if excuses else "tested"
        return replace(traced, standing=standing, reason=reason, scenarios=(*dict.fromkeys(killers),))

    def _killer(self, test: _Test, scenarios: Sequence[Scenario]) -> tuple[Scenario | None, bool]:
        """With whether any alteration could be run at all."""
        tried = False
        for sort in test.sorts:
            fates = set()
            for clause, alteration in sort:
                fate, at = self.record.judge(clause, alteration, scenarios)
                if at is not None:
                    return scenarios[at], True
                fates.add(fate)
                # One scenario's error does not excuse the rest for having noticed nothing.
                if fate == "crashed":
                    fates |= {self.record.judge(clause, alteration, [one])[0] for one in scenarios}
            tried |= bool(fates - {"void"})
            if "survived" in fates:
                break
        return None, tried

    def _suggestion(self, tests: list[_Test], scenarios: list[Scenario]) -> str:
        names: list[str] = []
        for test in tests:
            left = scenarios
            while len(names) < _MOST_SUGGESTED * len(tests) and (killer := self._killer(test, left)[0]):
                names.append(killer.name)
                left = [scenario for scenario in left if scenario.name != killer.name]
        return f"; these would: {', '.join(f'“{name}”' for name in dict.fromkeys(names))}" if names else ""

    def _parameters(self, clause: Clause) -> dict[str, tuple[Clause, Parameter]]:
        return {p.name: (holder, p) for holder in self._neighbours(clause) for p in holder.parameters}

    def _parameter_tests(self, clause: Clause, written: str) -> Iterator[_Test]:
        name, known = written.removeprefix(_BOUNDS), self._parameters(clause)
        if name not in known:
            raise _Gap(f"there is no parameter {quoted(name)}")
        holder, parameter = known[name]
        if name == written:
            uses = [piece for other in self._neighbours(clause) for piece in pieces_of(other, name)]
            altered: list[tuple[Clause, Alteration]] = [(holder, one) for one in other_defaults(parameter)]
            altered += [(use.clause, one) for use in uses for sort in alterations_of(use, ()) for one in sort]
            yield _Test(f"{quoted(name)} has another value", [altered])
            return
        if parameter.least is None and parameter.most is None:
            raise _Gap(f"{quoted(name)} has no bounds")
        for bound, freed in (("least", replace(parameter, least=None)), ("most", replace(parameter, most=None))):
            yield from [_Test(f"{quoted(name)} has no `{bound}`", [[(holder, freed)]])] * (freed != parameter)

    def _figures(self, clause: Clause, provision: Provision, pieces: Sequence[Piece]) -> figure_check.Figures:
        names = {node.name for piece in pieces for node in piece.nodes() if isinstance(node, syntax.Name)}
        names |= set(provision.parameters)
        found = figure_check.of_logic(pieces)
        for name, (holder, parameter) in self._parameters(clause).items():
            whole = holder.place == clause.place and not clause.provisions
            # A bound does nothing while the default is in use, so it answers only for a provision that names it.
            values = [parameter.default] * (whole or name in names)
            values += [parameter.least, parameter.most] * (whole or _BOUNDS + name in names)
            found |= figure_check.of_parameter(parameter, *values)
        return found

    def _by_reference(self, clause: Clause, at: int, traced: Traced) -> Traced:
        provision = provisions_of(clause)[at]
        for target in provision.targets:
            found = self._targeted(clause, target)
            if provision.way == "introduces":
                if not all(n > at if one is clause else _is_below(one, clause) for one, n in found):
                    raise _Gap("it can introduce only later provisions of its paragraph, or its sub-paragraphs")
            elif target == SUB_PARAGRAPHS or (clause, at) in found:
                raise _Gap(f"it cannot restate {target}, which it is part of or leads in to")
            elif not any(one.is_official for one, _ in found):
                raise _Gap(f"{target} has no official text to restate; quote its logic instead")
        reason = f"it {provision.way} {', '.join(map(str, provision.targets))}"
        # What a provision introduces is traced with it, so only a restatement need answer for its target.
        ends = [self._traced(*end) for end in self._ends(clause, at)]
        if provision.way == "restates":
            if gap := next((end for end in ends if end.standing == "gap" and end.clause), None):
                raise _Gap(f"{reason}, and provision {gap.number} of {gap.clause and gap.clause.cite} is a gap")
            if not ends:
                raise _Gap(f"{reason}, which leads to no provision with logic")
            if all(end.standing == "not_modelled" for end in ends):
                return replace(traced, standing="not_modelled", reason=f"{reason}, which is not modelled")
        figures = tuple(figure for end in ends for figure in end.figures)
        return replace(traced, standing="restates", reason=reason, figures=figures)

    def _targeted(self, clause: Clause, target: Target) -> list[tuple[Clause, int]]:
        if target == SUB_PARAGRAPHS:
            holders = [other for other in self._neighbours(clause) if _is_below(other, clause)]
        elif target.cite is None:
            holders = [clause]
        else:
            reaches = (lambda cite: cite == target.cite) if target.number else (lambda c: within(c, str(target.cite)))
            holders = [other for other in self._neighbours(clause) if reaches(_goes_by(other, clause))]
        found = [(one, at) for one in holders for at in range(len(provisions_of(one)))]
        found = found[target.number - 1 : target.number] if target.number else found
        if not found:
            raise _Gap("it heads no sub-paragraph" if target == SUB_PARAGRAPHS else f"there is no {target}")
        return found

    def _ends(self, clause: Clause, at: int) -> Iterable[tuple[Clause, int]]:
        """The provisions that it comes down to, through any number of others that only refer."""
        reached = [(clause, at)]
        for one, n in reached:
            provision = provisions_of(one)[n]
            if provision.way in ("introduces", "restates"):
                with suppress(_Gap):
                    found = [end for target in provision.targets for end in self._targeted(one, target)]
                    reached += [end for end in dict.fromkeys(found) if end not in reached]
            elif one.format > 1 and not one.inherited:
                yield one, n


def _test_of(piece: Piece, holes: Sequence[Piece], provision: Provision) -> _Test:
    words = quoted(" ".join(piece.logic.text[slice(*piece.quoted)].split()))
    words = "its logic" if piece.span == (0, len(piece.logic.text)) else f"{words}, at line {piece.place.line},"
    if provision.way == "limits":
        widenings = widenings_of(piece, provision.widened)
        return _Test(f"{words} is widened", [[(piece.clause, one) for one in widenings]])
    sorts = [[(piece.clause, one) for one in sort] for sort in alterations_of(piece, holes)]
    return _Test(f"{words} is taken out or altered", sorts, len(excused_in(piece, holes)))


def _goes_by(clause: Clause, beside: Clause) -> str:
    """Its citation in the latest version that has the other."""
    return clause.was.cite if clause.was and clause.was.until == beside.until else clause.cite


def _is_below(clause: Clause, above: Clause) -> bool:
    return (cite := _goes_by(clause, above)) != above.cite and within(cite, above.cite)
