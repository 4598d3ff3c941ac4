"""Runs scenarios against a rulebook with one clause changed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import Literal, TypeAlias

from ruletrace.diagnostic import Place, RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.language.amendment import Amendable
from ruletrace.language.ir.nodes import Tree
from ruletrace.language.passage import Passage
from ruletrace.language.program import Program
from ruletrace.review.mutation.mutants import Mutant, mutants_of
from ruletrace.rulebook.model import Clause, Parameter, Reading, Rulebook
from ruletrace.rulebook.other_side import taking
from ruletrace.rulebook.version import Version, every_version
from ruletrace.scenarios.features import Scenario
from ruletrace.scenarios.runner import run_scenario

Before = tuple[str, ...]
# An edit of a clause's logic, one of its parameters with another default or bound, or a reading's other side.
Alteration: TypeAlias = Mutant | Parameter | Reading
# `crashed`: no expectation failed, but a scenario could not be run to its end. `void`: it does not compile.
Fate: TypeAlias = Literal["killed", "survived", "crashed", "void"]


class _Compiled(Edition):
    # Scenarios are small, and a mutant that loops should be caught in moments.
    most_turns = 2_000

    def __init__(self, version: Version, program: Program) -> None:
        super().__init__(version)
        self._program = program

    def program(self, venue: str, recording: bool = False) -> Program:
        return self._program


class Court:
    """Keeps what the trials of one rulebook's clauses share."""

    def __init__(self, rulebook: Rulebook, scenarios: Mapping[Place, list[Scenario]]) -> None:
        self._rulebook = rulebook
        self._scenarios = scenarios
        self._version = cache(lambda before: Version(rulebook, before))
        self._amendable = cache(lambda venue, before: Amendable(*Edition(self._version(before)).sources(venue)))
        self._versions = cache(partial(every_version, rulebook))
        self._edition = lru_cache(maxsize=8)(self._altered)
        # A scenario that fails anyway would seem to notice every mutant.
        self._passes = cache(lambda s: run_scenario(s, self.unaltered(s.venue, s.before)).passed)

    def own_scenarios(self, clause: Clause) -> list[Scenario]:
        file = f"features/{clause.feature_path}"
        return [one for one in self._scenarios.get(clause.place, ()) if one.also or one.place.file == file]

    def try_clause(self, clause: Clause) -> list[tuple[Mutant, Fate]]:
        assert clause.logic
        scenarios, fates = self.own_scenarios(clause), []
        for mutant in mutants_of(clause.logic):
            fate, killer = self.judge(clause, mutant, scenarios)
            fates.append((mutant, fate))
            if killer is not None:
                # The next mutant is a neighbour, which the same scenario is likely to notice.
                scenarios.insert(0, scenarios.pop(killer))
        return fates

    def judge(self, clause: Clause, alteration: Alteration, scenarios: Sequence[Scenario]) -> tuple[Fate, int | None]:
        """With the position of the first scenario that has an expectation which then fails."""
        versions = [scenario.before for scenario in scenarios[:1]] or [self._home(clause)]
        fate: Fate = "survived"
        try:
            self._edition(clause, versions[0], alteration)
            for at, scenario in enumerate(scenarios):
                failure = run_scenario(scenario, self._edition(clause, scenario.before, alteration)).failure
                if failure and self._passes(scenario):
                    if failure.is_unmet_expectation:
                        return "killed", at
                    fate = "crashed"
        except RuletraceError:
            return "void", None
        return fate, None

    def unaltered(self, venue: str, before: Before) -> Edition:
        return _Compiled(self._version(before), self._amendable(venue, before).program)

    def trees(self, clause: Clause, mutant: Mutant) -> tuple[Before, tuple[Tree, Tree]]:
        """As it stands and with the mutant, in the latest version that has the clause."""
        amendable = self._amendable(clause.venue, before := self._home(clause))
        return before, (amendable.tree(amendable.passages), amendable.tree(_mutated(amendable, clause, mutant)))

    def check(self, clause: Clause, reading: Reading) -> None:
        """Raises RuletraceError where the other side does not compile in the latest version that has the clause."""
        before = self._home(clause)
        passages = Edition(Version(taking(self._rulebook, [reading.id]), before)).sources(clause.venue)[0]
        self._amendable(clause.venue, before).check(passages)

    def under(self, clause: Clause, before: Before, alteration: Alteration) -> Edition:
        """Quick to make and good for small streams, though a decision's `basis` may be that of our side."""
        return self._edition(clause, before, alteration)

    def _altered(self, clause: Clause, before: Before, alteration: Alteration) -> Edition:
        version, amendable = self._version(before), self._amendable(clause.venue, before)
        if not version.has(clause):
            return self.unaltered(clause.venue, before)
        if isinstance(alteration, Parameter):
            return _Compiled(Version(_with_parameter(self._rulebook, clause, alteration), before), amendable.program)
        if isinstance(alteration, Reading):
            version = Version(taking(self._rulebook, [alteration.id]), before)
            return _Compiled(version, amendable.amended(Edition(version).sources(clause.venue)[0]))
        return _Compiled(version, amendable.amended(_mutated(amendable, clause, alteration)))

    def _home(self, clause: Clause) -> Before:
        home = next(v for v in self._versions(clause.venue) if v.has(clause))
        return tuple(sorted(home.before))


def _mutated(amendable: Amendable, clause: Clause, mutant: Mutant) -> list[Passage]:
    assert clause.logic
    logic = replace(clause.logic, text=mutant.applied_to(clause.logic.text))
    passages = list(amendable.passages)
    for at in amendable.positions.get(clause.place, ()):
        passages[at] = replace(passages[at], source=logic)
    return passages


def _with_parameter(rulebook: Rulebook, clause: Clause, parameter: Parameter) -> Rulebook:
    venue = rulebook.venues[clause.venue]
    parameters = tuple(parameter if other.name == parameter.name else other for other in clause.parameters)
    clauses = tuple(replace(c, parameters=parameters) if c.place == clause.place else c for c in venue.clauses)
    return replace(rulebook, venues={**rulebook.venues, venue.name: replace(venue, clauses=clauses)})
