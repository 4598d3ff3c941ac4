"""A rulebook's scenarios by clause, the faults that spoil some of them, and what each does when it runs."""

from collections import defaultdict
from functools import cached_property
from pathlib import PurePosixPath

from ruletrace.diagnostic import Diagnostic
from ruletrace.review.index import scenarios_by_clause
from ruletrace.review.trace.exercise import Recording
from ruletrace.rulebook.model import Rulebook
from ruletrace.scenarios.features import Scenario, children, citation_of, list_scenarios, read_feature
from ruletrace.scenarios.lint import lint_features
from ruletrace.scenarios.runner import Result, editions_of, run_scenario


class Features:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._editions = editions_of(rulebook)
        self._runs: dict[Scenario, tuple[Result, Recording]] = {}
        self.by_clause = scenarios_by_clause(rulebook, list_scenarios(rulebook.root))

    @cached_property
    def faults(self) -> dict[Diagnostic, str | None]:
        """Each fault, with the citation of the `Rule:` block that it is in."""
        return {fault: self._block_of(fault) for fault in lint_features(self._rulebook)}

    def fault_of(self, scenario: Scenario) -> Diagnostic | None:
        """A fault in the scenario's block, or above all blocks, could make it pass without checking anything."""
        blocks = self._spoiled.get(scenario.place.file, {})
        return blocks.get(scenario.citation) or blocks.get(None)

    def run(self, scenario: Scenario) -> tuple[Result, Recording]:
        if scenario not in self._runs:
            recording = Recording()
            self._runs[scenario] = run_scenario(scenario, self._editions(scenario.before), recording), recording
        return self._runs[scenario]

    @cached_property
    def _spoiled(self) -> dict[str, dict[str | None, Diagnostic]]:
        spoiled: dict[str, dict[str | None, Diagnostic]] = defaultdict(dict)
        for fault, block in self.faults.items():
            if fault.place:
                spoiled[fault.place.file].setdefault(block, fault)
        return spoiled

    def _block_of(self, fault: Diagnostic) -> str | None:
        if fault.place is None:
            return None
        feature = read_feature(self._rulebook.root, PurePosixPath(fault.place.file).relative_to("features"))
        above = [rule for rule in children(feature.tree, "rule") if rule["location"]["line"] <= fault.place.line]
        return citation_of(above[-1]["name"]) if above else None
