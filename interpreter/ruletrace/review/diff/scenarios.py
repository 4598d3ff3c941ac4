"""The scenarios that differ between two rulebooks, as written. Layout, comments and descriptions are left aside."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from operator import attrgetter
from pathlib import PurePosixPath
from typing import Literal, NamedTuple, TypeAlias

from ruletrace.citation import text_order
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.review.diff.sides import Comparison, blaming
from ruletrace.scenarios.features import Feature, Node, cells_of, citation_of, feature_paths, read_feature, rows_of
from ruletrace.textfile import read_text

Kind: TypeAlias = Literal["removed", "unreadable", "changed", "moved", "renamed", "added"]
PARTS = ("tags", "background", "steps", "examples")
# The surest likeness comes first.
_PAIRED_BY = (
    ("citation", "name", "parts"),
    ("citation", "name", "place.file"),
    ("citation", "name"),
    ("citation", "parts"),
    ("name", "parts"),
    ("name", "place.file"),
    ("parts",),
)


@dataclass(frozen=True, slots=True)
class _Line:
    meaning: Hashable
    text: str = field(compare=False)


@dataclass(frozen=True, eq=False)
class Written:
    """A scenario or a whole outline. `parts` has the lines of each of PARTS, with those that it inherits."""

    venue: str
    citation: str | None
    name: str
    place: Place
    parts: tuple[tuple[_Line, ...], ...] = ((),) * len(PARTS)


class Rewrite(NamedTuple):
    within: str
    old: tuple[str, ...]
    new: tuple[str, ...]


@dataclass(frozen=True)
class ScenarioChange:
    """`scenario` is on the new side unless it was removed. An `unreadable` one stands for its whole file."""

    kind: Kind
    scenario: Written
    edits: tuple[Rewrite, ...]
    was: str | None = None
    was_named: str | None = None


def scenario_changes(comparison: Comparison) -> tuple[list[ScenarioChange], list[Diagnostic]]:
    """In every version. With a warning for each file that differs and cannot be read."""
    sides = comparison.old, comparison.new
    held = [set(feature_paths(side.rulebook.root)) for side in sides]
    found: tuple[list[Written], list[Written]] = [], []
    changes, warnings = [], []
    for path in sorted(held[0] | held[1]):
        if all(path in paths for paths in held) and _same_text(comparison, path):
            continue
        try:
            features = []
            for side, paths in zip(sides, held, strict=True):
                with blaming(side.where):
                    features.append(read_feature(side.rulebook.root, path) if path in paths else None)
        except RuletraceError as error:
            warnings += [replace(fault, help="this file's scenarios are left out") for fault in error.diagnostics]
            file = f"features/{path}"
            changes.append(ScenarioChange("unreadable", Written(path.parts[0], None, file, Place(file)), ()))
            continue
        for written, feature in zip(found, features, strict=True):
            written += _written(feature) if feature else ()
    changes += _changes(*found)
    changes.sort(key=lambda c: (c.scenario.venue, bool(c.scenario.citation), text_order(c.scenario.citation or "0")))
    return changes, warnings


def _same_text(comparison: Comparison, path: PurePosixPath) -> bool:
    """Parsing is what takes the time."""
    with suppress(RuletraceError):
        old, new = (read_text(side.rulebook.root / "features" / path, "") for side in (comparison.old, comparison.new))
        return old == new
    return False


def _changes(old: Sequence[Written], new: Sequence[Written]) -> Iterator[ScenarioChange]:
    earlier: dict[Written, Written] = {}
    free = dict.fromkeys(old)
    for fields in _PAIRED_BY:
        key = attrgetter("venue", *fields)
        waiting: dict[Hashable, deque[Written]] = defaultdict(deque)
        for scenario in free:
            waiting[key(scenario)].append(scenario)
        for scenario in new:
            if scenario not in earlier and (alike := waiting.get(key(scenario))):
                earlier[scenario] = alike.popleft()
                del free[earlier[scenario]]
    for scenario in free:
        yield ScenarioChange("removed", scenario, _rewrites(scenario, None))
    for scenario in new:
        if (before := earlier.get(scenario)) is None:
            yield ScenarioChange("added", scenario, _rewrites(None, scenario))
            continue
        edits, moved = _rewrites(before, scenario), before.citation != scenario.citation
        was_named = before.name if before.name != scenario.name else None
        if edits or moved or was_named is not None:
            kind: Kind = "changed" if edits else "moved" if moved else "renamed"
            yield ScenarioChange(kind, scenario, edits, before.citation if moved else None, was_named)


def _rewrites(old: Written | None, new: Written | None) -> tuple[Rewrite, ...]:
    rewrites = []
    for at, part in enumerate(PARTS):
        ours, theirs = (scenario.parts[at] if scenario else () for scenario in (old, new))
        edits = SequenceMatcher(None, ours, theirs, autojunk=len(ours) > 500).get_opcodes() if ours != theirs else []
        dropped = tuple(line.text for tag, a, b, _, _ in edits if tag != "equal" for line in ours[a:b])
        added = tuple(line.text for tag, _, _, a, b in edits if tag != "equal" for line in theirs[a:b])
        rewrites += [Rewrite(part, dropped, added)] if edits else []
    return tuple(rewrites)


def _written(feature: Feature) -> Iterator[Written]:
    for rule, block in feature.blocks():
        owners = filter(None, (feature.tree, rule, block, *block["examples"]))
        tags = sorted({tag["name"] for owner in owners for tag in owner["tags"]})
        rows = [row for examples in block["examples"] for row in _table([*map(cells_of, rows_of(examples))])]
        parts = (
            tuple(_Line(tag, tag) for tag in tags),
            tuple(line for background in feature.parts(rule, block)[:-1] for line in _steps(feature, background)),
            tuple(_steps(feature, block)),
            # Each row is run alone, so their order is layout.
            tuple(sorted(rows, key=attrgetter("meaning"))),
        )
        citation = citation_of(rule["name"]) if rule else None
        yield Written(feature.venue, citation, _spaced(block["name"]), feature.place(block), parts)


def _steps(feature: Feature, block: Node) -> Iterator[_Line]:
    for node, step in zip(block["steps"], feature.steps(block, {}), strict=True):
        yield _Line((step.kind, _spaced(step.text)), _spaced(str(step)))
        yield from _table(step.table or ())
        if "docString" in node:
            yield _Line(text := _spaced(node["docString"]["content"]), f'"""{text}"""')


def _table(rows: Sequence[Sequence[str]]) -> Iterator[_Line]:
    """Each cell is named, so that a row can be read alone and the order of columns is layout."""
    for row in rows[1:]:
        cells = [f"{column}: {_spaced(cell)}" for column, cell in zip(rows[0], row, strict=True)]
        yield _Line(tuple(sorted(cells)), f"| {' | '.join(cells)} |")


def _spaced(text: str) -> str:
    return " ".join(text.split())
