"""How far a change reaches: the paragraphs that use what changed, and the scenarios whose results change."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

from ruletrace.citation import text_order
from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.review.diff.changes import Change
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.process_pool import shared_out
from ruletrace.scenarios.features import Scenario, feature_paths
from ruletrace.scenarios.runner import run_scenario

_FILES_FOR_A_PROCESS = 8


@dataclass(frozen=True, slots=True)
class Turned:
    """A scenario that passes on one side only."""

    scenario: Scenario
    passes_now: bool


def changed_logic(changes: Iterable[Change]) -> dict[str, set[str]]:
    """By venue, the citations on either side whose logic differs or has moved: paragraphs act in citation order."""
    cites: dict[str, set[str]] = defaultdict(set)
    for change in changes:
        if (change.edits or (change.was and change.entry.logic)) and change.entry.venue:
            cites[change.entry.venue] |= {entry.citation for entry in (change.old, change.new) if entry}
    return dict(cites)


def users(comparison: Comparison, venue: str, changes: Sequence[Change]) -> list[list[str]]:
    """The other paragraphs that use changed logic, then the ones that use them in turn, and so on, as now numbered."""
    changes = [change for change in changes if change.entry.venue == venue]

    def name(change: Change) -> str:
        """A removed paragraph's citation may have gone to another."""
        return change.entry.citation + ("" if change.new or change.entry.name[2] else " (removed)")

    earlier = {change.old.citation: name(change) for change in changes if change.old}
    used_by: dict[str, set[str]] = defaultdict(set)
    for side, names in ((comparison.old, earlier), (comparison.new, {})):
        if venue in side.rulebook.venues:
            for passage, used in side.edition.program(venue).uses.items():
                for cite in used:
                    used_by[names.get(cite, cite)].add(names.get(passage.cite, passage.cite))
    cites = {name(change) for change in changes if change.edits}
    rings, seen = [], set(cites)
    while cites := {user for cite in cites for user in used_by[cite]} - seen:
        rings.append(sorted(cites, key=text_order))
        seen |= cites
    return rings


def turned_scenarios(comparison: Comparison, venues: Sequence[str]) -> tuple[list[Turned], list[Diagnostic]]:
    """Every scenario that either side has for those venues is run on both, unless it is tagged for another version.

    A feature that cannot be read is left out, with a warning.
    """
    sides = comparison.old, comparison.new
    held = {side.rulebook.root: (side, set(feature_paths(side.rulebook.root))) for side in sides}

    def in_file(path: PurePosixPath) -> tuple[list[Turned], list[Diagnostic]]:
        texts = {(root / "features" / path).read_bytes(): side for root, (side, paths) in held.items() if path in paths}
        scenarios: dict[object, Scenario] = {}
        turned, faults = [], []
        for side in texts.values():
            try:
                scenarios |= {_content(scenario): scenario for scenario in side.scenarios(path)}
            except RuletraceError as error:
                faults += [replace(fault, help="this file's scenarios are left out") for fault in error.diagnostics]
        for scenario in scenarios.values():
            if any(_suits(scenario, side) for side in sides):
                old, new = (run_scenario(scenario, side.edition).passed for side in sides)
                turned += [Turned(scenario, new)] if old != new else []
        return turned, faults

    paths = sorted({path for _, paths in held.values() for path in paths if path.parts[0] in venues})
    results = shared_out(in_file, paths, _FILES_FOR_A_PROCESS)
    return [one for turned, _ in results for one in turned], [fault for _, faults in results for fault in faults]


def _content(scenario: Scenario) -> tuple[object, ...]:
    return scenario.citation, scenario.title, scenario.before, *((step.text, step.table) for step in scenario.steps)


def _suits(scenario: Scenario, side: Side) -> bool:
    return side.edition.version.undone(scenario.venue) >= set(scenario.before)
