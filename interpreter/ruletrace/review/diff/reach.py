"""How far a change reaches: the paragraphs that use what changed, and the scenarios whose results change."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from ruletrace.citation import text_order
from ruletrace.review.diff.changes import Change
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.sharing import shared_out
from ruletrace.scenarios.features import Scenario, feature_paths, read_feature
from ruletrace.scenarios.runner import run_scenario

_FILES_FOR_A_PROCESS = 8


@dataclass(frozen=True, slots=True)
class Turned:
    """A scenario that passes on one side only."""

    scenario: Scenario
    passes_now: bool


def changed_logic(changes: Iterable[Change]) -> dict[str, set[str]]:
    """By venue, the citations on either side whose logic or parameters differ."""
    cites: dict[str, set[str]] = defaultdict(set)
    for change in changes:
        if change.edits and change.entry.venue:
            cites[change.entry.venue] |= {entry.citation for entry in (change.old, change.new) if entry}
    return dict(cites)


def users(comparison: Comparison, venue: str, cites: set[str]) -> list[list[str]]:
    """The other paragraphs that use those, then the ones that use them in turn, and so on."""
    used_by: dict[str, set[str]] = defaultdict(set)
    for side in (comparison.old, comparison.new):
        if venue in side.rulebook.venues:
            for passage, used in side.edition.program(venue).uses.items():
                for cite in used:
                    used_by[cite].add(passage.cite)
    rings, seen = [], set(cites)
    while cites := {user for cite in cites for user in used_by[cite]} - seen:
        rings.append(sorted(cites, key=text_order))
        seen |= cites
    return rings


def turned_scenarios(comparison: Comparison, venues: Sequence[str]) -> list[Turned]:
    """Every scenario that either side has for those venues is run on both, unless it is tagged for another version."""
    sides = comparison.old, comparison.new
    venues = [venue for venue in venues if all(venue in side.rulebook.venues for side in sides)]
    held = {side.rulebook.root: set(feature_paths(side.rulebook.root)) for side in sides}

    def in_file(path: PurePosixPath) -> list[Turned]:
        texts = {(root / "features" / path).read_bytes(): root for root, paths in held.items() if path in paths}
        scenarios = {_content(s): s for root in texts.values() for s in read_feature(root, path).scenarios()}
        turned = []
        for scenario in scenarios.values():
            if any(_suits(scenario, side) for side in sides):
                old, new = (run_scenario(scenario, side.edition).passed for side in sides)
                turned += [Turned(scenario, new)] if old != new else []
        return turned

    for venue in venues:
        for side in sides:
            side.edition.program(venue)
    paths = sorted(path for path in set().union(*held.values()) if path.parts[0] in venues)
    return [turned for found in shared_out(in_file, paths, _FILES_FOR_A_PROCESS) for turned in found]


def _content(scenario: Scenario) -> tuple[object, ...]:
    return scenario.citation, scenario.title, scenario.before, *((step.text, step.table) for step in scenario.steps)


def _suits(scenario: Scenario, side: Side) -> bool:
    return side.edition.version.undone(scenario.venue) >= set(scenario.before)
