"""Reads feature files into scenarios that are ready to run: backgrounds put in front and outlines filled in."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import Any, TypeAlias

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser

from ruletrace.citation import normalise
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.scenarios.registry import Kind, Table
from ruletrace.textfile import check_total, read_text

Node: TypeAlias = Mapping[str, Any]

BEFORE_TAG, ALSO_TAG, READING_TAG = "@before:", "@also-before:", "@reading:"
EDGE_TAG, ASSUMED_TAG, FINDING_TAG = "@edge", "@assumed", "@finding"
STEP_KINDS: dict[str, Kind] = {"Context": "action", "Action": "action", "Outcome": "outcome"}

_PLACEHOLDER = re.compile(r"<([^<>]+)>")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f]")
_MOST_LINES = 30_000
_LONGEST_LINE = 10_000
_MOST_RUNS = 10_000
_MOST_WRITTEN_OUT = 5_000_000


@dataclass(frozen=True, slots=True)
class Step:
    keyword: str
    kind: Kind
    text: str
    table: Table | None
    place: Place

    def __str__(self) -> str:
        return f"{self.keyword} {self.text}"


@dataclass(frozen=True, slots=True)
class Scenario:
    """One run. A row of an outline is a scenario of its own, with the row as its place and its cells in `example`.

    `citation` is None outside a well-titled `Rule:` block. `before` holds the filings to undo, sorted. `also` is the
    one that only this run undoes, of a scenario that runs in several versions. `heading` is the line of its title.
    `columns` name the cells of its example, and `setting` has the descriptions of its feature and its `Rule:` block.
    """

    name: str
    example: tuple[str, ...]
    citation: str | None
    venue: str
    before: tuple[str, ...]
    steps: tuple[Step, ...]
    place: Place
    heading: Place | None = None
    tags: frozenset[str] = frozenset()
    description: str = ""
    also: str | None = None
    columns: tuple[str, ...] = ()
    setting: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        details = (*self.example, *([f"before {self.also}"] if self.also else ()))
        return f"{self.name} ({', '.join(details)})" if details else self.name

    @property
    def moments(self) -> list[set[int]]:
        """The lines of each `When` with its `And`s. With none, its last step that does anything stands in."""
        found: list[set[int]] = []
        opener = ""
        for step in self.steps:
            found += [set()] * (step.keyword == "When")
            opener = opener if step.keyword in ("And", "But", "*") else step.keyword
            if opener == "When":
                found[-1].add(step.place.line)
        return found or [{step.place.line} for step in self.steps if step.kind == "action"][-1:]


@dataclass(frozen=True, slots=True)
class Feature:
    """`path` is relative to `features/`. `tree` is Gherkin's syntax tree of the feature."""

    path: PurePosixPath
    lines: tuple[str, ...]
    tree: Node

    @property
    def venue(self) -> str:
        return self.path.parts[0]

    def place(self, node: Node) -> Place:
        return _place(self.path, self.lines, node["location"])

    def blocks(self) -> Iterator[tuple[Node | None, Node]]:
        """Each scenario or outline as written, after the `Rule:` block that it is in."""
        for scenario in children(self.tree, "scenario"):
            yield None, scenario
        for rule in children(self.tree, "rule"):
            for scenario in children(rule, "scenario"):
                yield rule, scenario

    def backgrounds(self) -> list[Node]:
        owners = (self.tree, *children(self.tree, "rule"))
        return [background for owner in owners for background in children(owner, "background")]

    def parts(self, rule: Node | None, block: Node) -> list[Node]:
        """A scenario, after the backgrounds that it runs. A background can only be its owner's first child."""
        firsts = [child for owner in (self.tree, rule) if owner for child in owner["children"][:1]]
        return [*(child["background"] for child in firsts if "background" in child), block]

    def scenarios(self) -> Iterator[Scenario]:
        for rule, block in self.blocks():
            parts, owners = self.parts(rule, block), [one for one in (self.tree, rule, block) if one]
            tags = tags_of(*owners)
            for node, values in runs_of(block):
                scenario = Scenario(
                    name=block["name"],
                    example=tuple(values.values()),
                    citation=citation_of(rule["name"]) if rule else None,
                    venue=self.venue,
                    before=undone_filings(*owners),
                    steps=tuple(step for part in parts for step in self.steps(part, values)),
                    place=self.place(node),
                    heading=self.place(block),
                    tags=tags,
                    description=" ".join(block["description"].split()),
                    columns=tuple(values),
                    setting=tuple(" ".join(one["description"].split()) for one in owners[:-1]),
                )
                yield scenario
                yield from (_earlier(scenario, tag) for tag in sorted(tags) if tag.startswith(ALSO_TAG))

    def steps(self, block: Node, values: Mapping[str, str]) -> Iterator[Step]:
        kind: Kind = "action"
        for step in block["steps"]:
            kind = STEP_KINDS.get(step["keywordType"], kind)
            table = tuple(tuple(filled(cell, values) for cell in cells_of(row)) for row in rows_of(step)) or None
            yield Step(step["keyword"].strip(), kind, filled(step["text"], values), table, self.place(step))


def feature_paths(root: Path) -> list[PurePosixPath]:
    """The feature files of the rulebook at `root`, without the hidden ones that editors leave.

    A linked folder and an ending in capitals are listed too, so that they are refused and not passed over.
    """
    folder = root / "features"
    held = (p for p in folder.rglob("*") if p.suffix.lower() == ".feature" or (p.is_symlink() and os.path.isdir(p)))
    paths = (PurePosixPath(path.relative_to(folder).as_posix()) for path in held)
    found = sorted(path for path in paths if not any(part.startswith(".") for part in path.parts))
    check_total([folder / path for path in found], "features")
    return found


def read_feature(root: Path, path: PurePosixPath) -> Feature:
    if (root / "features" / path).is_symlink():
        # A stranger's rulebook could otherwise have a private file quoted in a message.
        message, hint = "a symbolic link is not allowed in a rulebook", "put a copy of its target here"
        raise RuletraceError(Diagnostic(message, Place(_shown(path)), help=hint))
    text = read_text(root / "features" / path, _shown(path))
    lines = tuple(text.split("\n"))
    _check_lines(path, lines)
    try:
        document: Node = Parser().parse(text)
    except CompositeParserException as error:
        # The parser does not recover well, so its later errors mostly follow from the first.
        raise RuletraceError(_syntax_error(path, lines, error.errors[0])) from None
    if not document.get("feature"):
        raise RuletraceError(Diagnostic("the file has no `Feature:`", Place(_shown(path))))
    feature = Feature(path, lines, document["feature"])
    _check_size(feature)
    return feature


def list_scenarios(root: Path) -> list[Scenario]:
    """Every scenario of the rulebook at `root`, by file and line."""
    return [scenario for path in feature_paths(root) for scenario in read_feature(root, path).scenarios()]


def children(node: Node, kind: str) -> list[Node]:
    return [child[kind] for child in node["children"] if kind in child]


def citation_of(title: str) -> str | None:
    return normalise(title.partition(" ")[0].rstrip(":,"))


def undone_filings(*nodes: Node) -> tuple[str, ...]:
    return tuple(sorted(tag.removeprefix(BEFORE_TAG) for tag in tags_of(*nodes) if tag.startswith(BEFORE_TAG)))


def tags_of(*nodes: Node) -> frozenset[str]:
    return frozenset(tag["name"] for node in nodes for tag in node["tags"])


def readings_named(tags: Iterable[str]) -> list[str]:
    return sorted(tag.removeprefix(READING_TAG) for tag in tags if tag.startswith(READING_TAG))


def wording_of(scenario: Scenario) -> list[object]:
    """Its steps without their places, so that a kept result outlasts a move."""
    return [(step.kind, step.text, step.table) for step in scenario.steps]


def earlier_version(tag: str, citation: str | None) -> tuple[str, str | None]:
    """The filing that an `@also-before:` tag undoes, and the paragraph's citation then."""
    filing, _, then = tag.removeprefix(ALSO_TAG).partition(":")
    return filing, (normalise(then) or then) if then else citation


def recited(text: str, now: str | None, then: str | None) -> str:
    """A step that expects a decision under its own paragraph follows that paragraph's number."""
    return text.removesuffix(f"{now}") + f"{then}" if text.endswith(f" under {now}") else text


def _earlier(scenario: Scenario, tag: str) -> Scenario:
    filing, citation = earlier_version(tag, scenario.citation)
    steps = tuple(replace(step, text=recited(step.text, scenario.citation, citation)) for step in scenario.steps)
    return replace(scenario, citation=citation, before=(*sorted({*scenario.before, filing}),), steps=steps, also=filing)


def _check_lines(path: PurePosixPath, lines: tuple[str, ...]) -> None:
    for number, line in enumerate(lines, 1):
        if number > _MOST_LINES and line:
            message, hint = f"the file has more than {_MOST_LINES:,} lines", "split it into several"
        elif len(line) > _LONGEST_LINE:
            message, hint = f"this line is longer than {_LONGEST_LINE:,} characters", None
        elif found := _CONTROL.search(line):
            message, hint = f"the character U+{ord(found[0]):04X} is not allowed", "delete it"
        else:
            continue
        raise RuletraceError(Diagnostic(message, _place(path, lines, {"line": number}), help=hint))


def _check_size(feature: Feature) -> None:
    """Outlines and backgrounds multiply a file's steps, so their size is worked out before any is filled in."""
    runs = size = 0
    for rule, block in feature.blocks():
        steps = [step for part in feature.parts(rule, block) for step in part["steps"]]
        texts = [step["keyword"] + step["text"] for step in steps]
        texts += [f"{cell}|" for step in steps for row in rows_of(step) for cell in cells_of(row)]
        uses, length = Counter(name for text in texts for name in _PLACEHOLDER.findall(text)), sum(map(len, texts))
        versions = 1 + sum(tag.startswith(ALSO_TAG) for tag in tags_of(*filter(None, (feature.tree, rule, block))))
        for node, values in runs_of(block):
            runs += versions
            size += versions * (length + sum(uses[name] * len(value) for name, value in values.items()))
            if runs > _MOST_RUNS:
                message = f"the file has more than {_MOST_RUNS:,} scenarios, counting each example"
            elif size > _MOST_WRITTEN_OUT:
                message = f"with outlines and backgrounds written out, the steps pass {_MOST_WRITTEN_OUT:,} characters"
            else:
                continue
            raise RuletraceError(Diagnostic(message, feature.place(node), help="split the file into several"))


def filled(text: str, values: Mapping[str, str]) -> str:
    return _PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), text)


def placeholders(node: Node) -> list[str]:
    """Those in a scenario's name, or in a step and its table."""
    texts = [node.get("text", node.get("name")), *(cell for row in rows_of(node) for cell in cells_of(row))]
    return [name for text in texts for name in _PLACEHOLDER.findall(text)]


def rows_of(node: Node) -> list[Node]:
    """The table of a step or of `Examples:`, with its heading."""
    if node.get("tableHeader"):
        return [node["tableHeader"], *node["tableBody"]]
    rows: list[Node] = node.get("dataTable", {}).get("rows", [])
    return rows


def runs_of(block: Node) -> Iterator[tuple[Node, dict[str, str]]]:
    if not block["examples"]:
        yield block, {}
    for examples in block["examples"]:
        for row in examples.get("tableBody") or ():
            yield row, dict(zip(cells_of(examples["tableHeader"]), cells_of(row), strict=True))


def cells_of(row: Node) -> list[str]:
    return [cell["value"] for cell in row["cells"]]


def _shown(path: PurePosixPath) -> str:
    return f"features/{path}"


def _place(path: PurePosixPath, lines: tuple[str, ...], location: Node) -> Place:
    line = min(location["line"], len(lines))
    excerpt = lines[line - 1]
    return Place(_shown(path), line, location.get("column") or 0, len(excerpt), excerpt)


def _syntax_error(path: PurePosixPath, lines: tuple[str, ...], error: ParserException) -> Diagnostic:
    """The parser's own sentences list the names of its tokens."""
    said = str(error).partition("): ")[2]
    hint = None
    if said.startswith("inconsistent cell count"):
        message = "this row does not have as many cells as the first row of its table"
    elif said.startswith("unexpected end of file"):
        message = "the file ends too soon"
    elif said.startswith("expected:"):
        message = "this line cannot stand here"
        hint = (
            "a file starts with `Feature:`"
            if "#FeatureLine" in said
            else "a step starts with `Given`, `When`, `Then`, `And` or `But`; a block with `Rule:` or `Scenario:`"
        )
    else:
        message = said[:1].lower() + said[1:]
    return Diagnostic(message, _place(path, lines, error.location), help=hint)
