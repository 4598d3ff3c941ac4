"""Tries the mutants of one clause against that clause's own scenarios."""

from collections.abc import Mapping
from functools import cache

from ruletrace.diagnostic import Place, RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.language.amendment import Amendable
from ruletrace.language.passage import Passage
from ruletrace.language.program import Program
from ruletrace.review.mutation.mutants import Mutant, mutants_of
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.rulebook.version import Version, every_version
from ruletrace.scenarios.features import Scenario
from ruletrace.scenarios.runner import run_scenario

Before = tuple[str, ...]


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

    def try_clause(self, clause: Clause) -> tuple[int, list[Mutant]]:
        """How many of its mutants compile, and those of them that survive."""
        assert clause.logic
        own = [s for s in self._scenarios.get(clause.place, ()) if s.place.file == f"features/{clause.feature_path}"]
        # A scenario that fails anyway would seem to notice every mutant.
        scenarios = [s for s in own if run_scenario(s, self._edition(clause, s.before, None)).passed]
        versions = list(dict.fromkeys(scenario.before for scenario in scenarios)) or [self._home(clause)]
        total, survivors = 0, []
        for mutant in mutants_of(clause.logic):
            try:
                editions = {before: self._edition(clause, before, mutant) for before in versions}
            except RuletraceError:
                continue
            total += 1
            killer = next((s for s in scenarios if not run_scenario(s, editions[s.before]).passed), None)
            if killer:
                # The next mutant is a neighbour, which the same scenario is likely to notice.
                scenarios.insert(0, scenarios.pop(scenarios.index(killer)))
            else:
                survivors.append(mutant)
        return total, survivors

    def _edition(self, clause: Clause, before: Before, mutant: Mutant | None) -> Edition:
        version, amendable = self._version(before), self._amendable(clause.venue, before)
        if mutant is None:
            return _Compiled(version, amendable.program)
        (in_force,) = (other for other in version.clauses(clause.venue) if other.place == clause.place)
        assert in_force.logic
        passage = Passage(in_force.cite, in_force.logic, in_force.place)
        return _Compiled(version, amendable.amended(passage, mutant.applied_to(in_force.logic.text)))

    def _home(self, clause: Clause) -> Before:
        versions = every_version(self._rulebook, clause.venue)
        home = next(v for v in versions if any(other.place == clause.place for other in v.clauses(clause.venue)))
        return tuple(sorted(home.before))
