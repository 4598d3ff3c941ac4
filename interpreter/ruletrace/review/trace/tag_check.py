"""Finds, by running, which scenarios rest on a reading or on what is assumed, and holds their tags to that."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial

from ruletrace.cache import digest, keep, recall
from ruletrace.citation import within
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.review.alternatives.contact import gates, open_readings
from ruletrace.review.mutation.mutants import Mutant, mutants_of
from ruletrace.review.mutation.trial import Alteration
from ruletrace.review.mutation.trial_record import TrialRecord
from ruletrace.review.process_pool import shared_out
from ruletrace.review.trace.clause_scenarios import Features
from ruletrace.rulebook.model import Clause, Parameter, Rulebook
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import ASSUMED_TAG, READING_TAG, Scenario, wording_of
from ruletrace.scenarios.runner import Result, run_scenario

# Each tag that a scenario needs, and why.
Needs = dict[str, str]
_RUNS_FOR_A_PROCESS = 3000


@dataclass(frozen=True, slots=True)
class _Trial:
    """Those of the `scenarios` that notice the alteration need the tag."""

    clause: Clause
    alteration: Alteration
    tag: str
    change: str
    scenarios: list[Scenario]


class TagCheck:
    def __init__(self, rulebook: Rulebook, features: Features, record: TrialRecord) -> None:
        self._rulebook, self._features, self._record = rulebook, features, record
        self._version = cache(partial(Version, rulebook))

    def faults(self, citation: str | None) -> list[Diagnostic]:
        """An outline, and a scenario that runs in two versions, need each tag that any of their runs does."""
        clauses: dict[Scenario, list[Clause]] = defaultdict(list)
        for clause in (c for c in self._rulebook.own_clauses if c.format > 1):
            for scenario in self._features.by_clause.get(clause.place, ()):
                clauses[scenario] += [clause] * (clause not in clauses[scenario])
        blocks: dict[tuple[str, str], list[Scenario]] = defaultdict(list)
        for scenario in clauses:
            blocks[scenario.place.file, scenario.name].append(scenario)
        chosen = [runs for runs in blocks.values() if any(within(s.citation or "", citation or "") for s in runs)]
        # A scenario that fails is a gap already, and would seem to rest on everything.
        sound = [runs for runs in (chosen if citation else blocks.values()) if all(map(self._passes, runs))]
        needs = self._needs([scenario for runs in sound for scenario in runs])
        found: list[Diagnostic] = []
        for runs in sound:
            needed = {tag: why for s in reversed(runs) for tag, why in (needs[s] | self._stated(s, clauses[s])).items()}
            found += self._compared(runs[0], needed)
        return sorted(found, key=lambda fault: (fault.place.file, fault.place.line) if fault.place else ("", 0))

    def _passes(self, scenario: Scenario) -> bool:
        return not self._features.fault_of(scenario) and self._features.run(scenario)[0].passed

    def _compared(self, scenario: Scenario, needed: Needs) -> Iterator[Diagnostic]:
        name, readings = quoted(scenario.name), self._rulebook.readings
        for tag in sorted(needed.keys() - scenario.tags):
            yield Diagnostic(f"{name} needs `{tag}`: {needed[tag]}", scenario.heading, scenario.citation)
        for tag in sorted(scenario.tags - needed.keys()):
            id = tag.removeprefix(READING_TAG)
            if tag == ASSUMED_TAG:
                why = "no assumed value, figure or ranking changes its outcome"
            elif tag.startswith(READING_TAG) and id in readings and readings[id][1].rewrites:
                why = "it passes under the other side too"
            else:
                continue
            # Under another side than ours, a scenario may rest on other things than it was tagged for.
            if not self._rulebook.taken:
                yield Diagnostic(f"{name} has no need of `{tag}`: {why}", scenario.heading, scenario.citation)

    def _stated(self, scenario: Scenario, clauses: Sequence[Clause]) -> Needs:
        """What the rule files say of it, and the assumed paragraphs that it names or whose rejection it expects."""
        pins = (one for clause in clauses for one in clause.readings if one.scenario == scenario.name)
        needs = {READING_TAG + one.id: "the reading names it" for one in pins}
        version, venue = self._version(scenario.before), scenario.venue
        result = self._features.run(scenario)[0]
        cited = [*result.named, *(one.rule for one in result.decisions if one.type == "reject"), scenario.citation]
        for cite in cited:
            under = version.cited(venue, cite) or [c for c in version.clauses(venue) if within(c.cite, cite or "")]
            if under and all(clause.assumed for clause in under):
                needs[ASSUMED_TAG] = f"{cite} is assumed"
        return needs

    def _needs(self, scenarios: Sequence[Scenario]) -> dict[Scenario, Needs]:
        groups: dict[str, dict[Scenario, str]] = defaultdict(dict)
        for one in scenarios:
            story = one.before, one.citation, wording_of(one)
            groups[one.venue][one] = digest([ascii(story).encode()])
        needs: dict[Scenario, Needs] = {}
        for venue, keys in groups.items():
            clauses = self._rulebook.venues[venue].clauses
            sides = [(one.id, one.rewrites) for clause in clauses for one in clause.readings]
            assumed = [(bool(c.assumed), [parameter.assumed for parameter in c.parameters]) for c in clauses]
            key = ascii((self._record.fingerprint(venue), sides, assumed))
            kept: dict[str, Needs] = recall(key) or {}
            if new := [one for one, mark in keys.items() if mark not in kept]:
                kept |= {keys[one]: found for one, found in self._by_running(venue, new).items()}
                keep(key, kept)
            needs |= {one: kept[mark] for one, mark in keys.items()}
        return needs

    def _by_running(self, venue: str, scenarios: Sequence[Scenario]) -> dict[Scenario, Needs]:
        trials: list[_Trial] = []
        for before in sorted({one.before for one in scenarios}):
            alike = [one for one in scenarios if one.before == before]
            trials += (one for one in self._trials(self._version(before), venue, alike) if one.scenarios)
            # Once, before any fork.
            self._record.court.unaltered(venue, before)
        runs = sum(len(trial.scenarios) for trial in trials)
        each = 1 + len(trials) * _RUNS_FOR_A_PROCESS // (runs or 1)
        needs: dict[Scenario, Needs] = {one: {} for one in scenarios}
        for trial, noticed in zip(trials, shared_out(self._noticed, trials, each), strict=True):
            for at, actual in noticed.items():
                needs[trial.scenarios[at]].setdefault(trial.tag, f"{trial.change}, {actual}")
        return needs

    def _trials(self, version: Version, venue: str, scenarios: Sequence[Scenario]) -> Iterator[_Trial]:
        def meeting(places: set[Place] | None) -> list[Scenario]:
            return [one for one in scenarios if places is None or places & self._features.run(one)[1].met]

        for clause, reading in open_readings(version, venue):
            with suppress(RuletraceError):
                reached = meeting(gates(version, venue, reading))
                yield _Trial(clause, reading, READING_TAG + reading.id, "read the other way", reached)
        for clause in version.clauses(venue):
            for parameter in (one for one in clause.parameters if one.assumed):
                readers = [one for one in scenarios if parameter.name in self._features.run(one)[1].parameters]
                for other in _far_defaults(parameter):
                    yield _Trial(clause, other, ASSUMED_TAG, f"with another default of `{other.name}`", readers)
            for mutant in mutants_of(clause.logic) if clause.assumed and clause.logic else ():
                if mutant.sort in ("figure", "ranking"):
                    change = f"if, in the assumed {clause.cite}, {mutant.description}"
                    yield _Trial(clause, mutant, ASSUMED_TAG, change, meeting({clause.place}))

    def _noticed(self, trial: _Trial) -> dict[int, str]:
        """By position, what each scenario that fails then finds."""
        try:
            edition = self._record.court.under(trial.clause, trial.scenarios[0].before, trial.alteration)
        except RuletraceError:
            return {}
        found = {}
        for at, scenario in enumerate(trial.scenarios):
            result = run_scenario(scenario, edition)
            if result.failure and not (isinstance(trial.alteration, Mutant) and self._is_routine(result)):
                found[at] = result.failure.actual
        return found

    def _is_routine(self, result: Result) -> bool:
        """Every scenario needs its orders let in, so one that is now turned away says nothing of this one."""
        ours, theirs = (
            {(one.order, one.rule) for one in run.decisions if one.type == "reject"}
            for run in (self._features.run(result.scenario)[0], result)
        )
        return bool(result.failure and result.failure.is_error) or not theirs <= ours


def _far_defaults(parameter: Parameter) -> list[Parameter]:
    """The ends of its range, and values between, since a scenario may hold at both ends."""
    if (default := parameter.default) is None:
        return []
    least, most = parameter.least or 0 * default, parameter.most or 1000 * (default or 1)
    values = {least, most, min(2 * default, most), max(default // 2, least)} - {default}
    return [replace(parameter, default=value) for value in sorted(values)]
