"""The streams that a search starts from, and the figures worth trying in them."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event, LegTerms, Set
from ruletrace.price import Exact
from ruletrace.review.diff.changes import Change
from ruletrace.review.diff.counterparts import Entry
from ruletrace.review.diff.reach import changed_logic, users
from ruletrace.review.diff.sides import Comparison
from ruletrace.scenarios.features import Scenario, feature_paths, read_feature
from ruletrace.scenarios.runner import call_of
from ruletrace.scenarios.step_lookup import names_early_time
from ruletrace.scenarios.story import Mismatch, Story

Figures = dict[str, list[Exact]]


@dataclass(slots=True)
class Seed:
    """`strategies` include those that the scenario only names. `prices` are values on which the two sides disagree."""

    events: list[Event]
    strategies: list[tuple[LegTerms, ...]]
    prices: list[Exact] = field(default_factory=list)


def seed_rings(comparison: Comparison, changes: Sequence[Change], venue: str) -> Iterator[Iterator[Seed]]:
    """The changed paragraphs' own scenarios, then those of the paragraphs that use them, and at last all the rest."""
    sides = comparison.new, comparison.old
    held = {side.rulebook.root: feature_paths(side.rulebook.root) for side in sides}
    cites = changed_logic(changes)[venue]
    one_sided = comparison.old.parameters ^ comparison.new.parameters
    seen: set[object] = set()

    def ring(paths: set[PurePosixPath] | None, wanted: set[str] | None) -> Iterator[Seed]:
        for root, present in held.items():
            for path in present:
                if path.parts[0] == venue and (paths is None or path in paths):
                    for scenario in readable_scenarios(root, path):
                        actions = tuple((s.text, s.table) for s in scenario.steps if s.kind == "action")
                        if (wanted is None or scenario.citation in wanted) and actions not in seen:
                            seen.add(actions)
                            yield seed_of(scenario, comparison.new.edition, one_sided)

    clauses = [clause for side in sides for clause in side.clauses([venue])]
    for wanted in (cites, *map(set, users(comparison, venue, changes))):
        yield ring({c.feature_path for c in clauses if c.cite in wanted}, wanted)
    yield ring(None, None)


def boundary_figures(changes: Sequence[Change]) -> Figures:
    """By type, the constants that only one side has; or failing any, all those of the changed paragraphs."""
    only: set[tuple[str, Exact]] = set()
    every: set[tuple[str, Exact]] = set()
    for change in changes:
        if change.edits:
            old, new = _constants(change.old), _constants(change.new)
            only |= old ^ new
            every |= old | new
    figures: Figures = {}
    for kind, value in sorted(only) * 3 + sorted(every):
        figures.setdefault(kind, []).append(value)
    return figures


def _constants(entry: Entry | None) -> set[tuple[str, Exact]]:
    if not entry or not entry.clause:
        return set()
    shapes = (shape for twins in entry.items for item in twins for shape in item.walk())
    found: list[Any] = [shape.words for shape in shapes if shape.kind == "figure"]
    found += [(parameter.type, parameter.default) for parameter in entry.clause.parameters]
    return {(kind, value) for kind, value in found if value is not None and not isinstance(value, bool)}


def readable_scenarios(root: Path, path: PurePosixPath) -> list[Scenario]:
    try:
        return list(read_feature(root, path).scenarios())
    except RuletraceError:
        return []


def seed_of(scenario: Scenario, edition: Edition, one_sided: set[str]) -> Seed:
    """Only the actions are performed, since what the scenario expects may hold on neither side.

    A witness has to run on both sides, so it cannot set a parameter that only one has.
    """
    story = Story(edition, scenario.venue, early=names_early_time(step.text for step in scenario.steps))
    for step in scenario.steps:
        if step.kind == "action":
            with suppress(Mismatch, RuletraceError):
                call_of(step, scenario, edition).perform(story)
    events = [event for event in story.events if not isinstance(event, Set) or event.name not in one_sided]
    return Seed(events, list(story.strategies.values()))
