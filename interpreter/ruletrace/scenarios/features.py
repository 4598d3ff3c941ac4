"""Reads feature files into scenarios that are ready to run: backgrounds put in front and outlines filled in."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any, TypeAlias

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser

from ruletrace.citation import normalise
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.scenarios.registry import Kind, Table
from ruletrace.textfile import read_text

Node: TypeAlias = Mapping[str, Any]

BEFORE_TAG = "@before:"
STEP_KINDS: dict[str, Kind] = {"Context": "action", "Action": "action", "Outcome": "outcome"}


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

    `citation` is None outside a well-titled `Rule:` block. `before` holds the filings to undo, sorted.
    """

    name: str
    example: tuple[str, ...]
    citation: str | None
    venue: str
    before: tuple[str, ...]
    steps: tuple[Step, ...]
    place: Place

    @property
    def title(self) -> str:
        return f"{self.name} ({', '.join(self.example)})" if self.example else self.name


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

    def scenarios(self) -> Iterator[Scenario]:
        for rule, block in self.blocks():
            owners = [self.tree, rule] if rule else [self.tree]
            parts = [*(background for owner in owners for background in children(owner, "background")), block]
            for node, values in _runs(block):
                yield Scenario(
                    name=block["name"],
                    example=tuple(values.values()),
                    citation=citation_of(rule["name"]) if rule else None,
                    venue=self.venue,
                    before=undone_filings(*owners, block),
                    steps=tuple(step for part in parts for step in self.steps(part, values)),
                    place=self.place(node),
                )

    def steps(self, block: Node, values: Mapping[str, str]) -> Iterator[Step]:
        def filled(text: str) -> str:
            return re.sub(r"<([^<>]+)>", lambda found: values.get(found[1], found[0]), text)

        kind: Kind = "action"
        for step in block["steps"]:
            kind = STEP_KINDS.get(step["keywordType"], kind)
            rows = step.get("dataTable", {}).get("rows", ())
            table = tuple(tuple(map(filled, _cells(row))) for row in rows) or None
            yield Step(step["keyword"].strip(), kind, filled(step["text"]), table, self.place(step))


def feature_paths(root: Path) -> list[PurePosixPath]:
    """The feature files of the rulebook at `root`, without the hidden ones that editors leave."""
    folder = root / "features"
    paths = (PurePosixPath(path.relative_to(folder).as_posix()) for path in folder.rglob("*.feature"))
    return sorted(path for path in paths if not any(part.startswith(".") for part in path.parts))


def read_feature(root: Path, path: PurePosixPath) -> Feature:
    text = read_text(root / "features" / path, _shown(path))
    lines = tuple(text.split("\n"))
    try:
        document: Node = Parser().parse(text)
    except CompositeParserException as error:
        # The parser does not recover well, so its later errors mostly follow from the first.
        raise RuletraceError(_syntax_error(path, lines, error.errors[0])) from None
    except ParserException as error:
        raise RuletraceError(_syntax_error(path, lines, error)) from None
    if not document.get("feature"):
        raise RuletraceError(Diagnostic("the file has no `Feature:`", Place(_shown(path))))
    return Feature(path, lines, document["feature"])


def list_scenarios(root: Path) -> list[Scenario]:
    """Every scenario of the rulebook at `root`, by file and line."""
    return [scenario for path in feature_paths(root) for scenario in read_feature(root, path).scenarios()]


def children(node: Node, kind: str) -> list[Node]:
    return [child[kind] for child in node["children"] if kind in child]


def citation_of(title: str) -> str | None:
    return normalise(title.partition(" ")[0].rstrip(":,"))


def undone_filings(*nodes: Node) -> tuple[str, ...]:
    tags = {tag["name"] for node in nodes for tag in node["tags"]}
    return tuple(sorted(tag.removeprefix(BEFORE_TAG) for tag in tags if tag.startswith(BEFORE_TAG)))


def _runs(block: Node) -> Iterator[tuple[Node, dict[str, str]]]:
    if not block["examples"]:
        yield block, {}
    for examples in block["examples"]:
        for row in examples.get("tableBody") or ():
            yield row, dict(zip(_cells(examples["tableHeader"]), _cells(row), strict=True))


def _cells(row: Node) -> list[str]:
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
