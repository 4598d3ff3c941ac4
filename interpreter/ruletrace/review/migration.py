"""Moves a rulebook's files from format 1 to format 2, where that keeps their meaning."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.language.ir.printer import printed_paragraph
from ruletrace.language.source import FORMAT
from ruletrace.rulebook import yaml_reader
from ruletrace.rulebook.file_layout import FILINGS_FILE, shown
from ruletrace.rulebook.location import RULEBOOK_FILE, VENUE_FILE
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.rulebook.version import every_version
from ruletrace.textfile import read_exactly
from ruletrace.wholefile import write_all

_KEEPS_PRELUDE = "prelude: true"


def upgrade(rulebook: Rulebook) -> tuple[int, list[Diagnostic]]:
    """How many files were changed, and why any other was left in format 1."""
    root = rulebook.root
    old = sorted({clause.path for clause in rulebook.own_clauses if clause.format == 1})
    held = _held_back(rulebook, _meaning(rulebook, []), [], old) if old else []
    others = [Path(FILINGS_FILE), *(Path(venue, VENUE_FILE) for venue in rulebook.venues)]
    paths = [path for path in (*old, *others) if path not in held and (root / "rules" / path).exists()]
    files = {"rules" / path: content for path in paths if (content := _in_new_format(root, path))}
    if len(old) > len(held):
        files |= _keeping_prelude(root)
    write_all(root, files)
    hint = (
        "look for a date-like subtraction, an exception to a paragraph with sub-paragraphs, or a step like a new verb"
    )
    message = "this file stays in format 1: its logic would mean something else"
    return len(files), [Diagnostic(message, Place(shown(path)), help=hint) for path in held]


def _held_back(rulebook: Rulebook, meaning: object, moved: list[Path], paths: list[Path]) -> list[Path]:
    """Halves the files until those that change the meaning stand alone. The rest are added to `moved`."""
    try:
        if _meaning(rulebook, [*moved, *paths]) == meaning:
            moved += paths
            return []
    except RuletraceError:
        pass
    halves = paths[: len(paths) // 2], paths[len(paths) // 2 :]
    return [path for half in halves for path in _held_back(rulebook, meaning, moved, half)] if halves[0] else paths


def _meaning(rulebook: Rulebook, moved: list[Path]) -> list[list[str]]:
    """The typed tree of every paragraph in every version, with those files read as format 2."""
    files = set(map(shown, moved))

    def read_anew(clause: Clause) -> Clause:
        logic = clause.logic
        return replace(clause, logic=replace(logic, format=FORMAT)) if logic and logic.file in files else clause

    venues = {name: replace(v, clauses=tuple(map(read_anew, v.clauses))) for name, v in rulebook.venues.items()}
    return [paragraph for name in venues for paragraph in _trees(replace(rulebook, venues=venues), name)]


def _trees(rulebook: Rulebook, venue: str) -> Iterator[list[str]]:
    for version in every_version(rulebook, venue):
        tree = Edition(version).tree(venue)
        yield from (printed_paragraph(tree, cite) for cite in dict.fromkeys(c.cite for c in version.clauses(venue)))


def _in_new_format(root: Path, path: Path) -> bytes | None:
    """Only that digit changes."""
    text, encoding = read_exactly(root / "rules" / path, shown(path))
    body = text.lstrip("\ufeff")
    document = yaml_reader.parse(re.sub("\r\n?", "\n", body), shown(path))
    if str(document.get("format")) != "1":
        return None
    span, lines = document.values["format",], re.split(r"(?<=\n)|(?<=\r)(?!\n)", body)
    at = len(text) - len(body) + len("".join(lines[: span.line])) + lines[span.line].index("1", span.column)
    return f"{text[:at]}{FORMAT}{text[at + 1 :]}".encode(encoding)


def _keeping_prelude(root: Path) -> dict[Path, bytes]:
    """Clauses, scenarios and stored streams may all use its words."""
    path = Path("rules", RULEBOOK_FILE)
    if not (root / path).exists():
        return {path: f"format: {FORMAT}\n{_KEEPS_PRELUDE}\n".encode()}
    text, encoding = read_exactly(root / path, str(path))
    wanted = {**yaml_reader.parse(text.lstrip("\ufeff"), str(path)).data, "prelude": True}
    text = re.sub(r"(?m)^prelude:.*\n?", "", text).rstrip() + f"\n{_KEEPS_PRELUDE}\n"
    if yaml_reader.parse(text.lstrip("\ufeff"), str(path)).data != wanted:
        raise RuletraceError(Diagnostic(f"cannot add `{_KEEPS_PRELUDE}` in this layout", Place(str(path))))
    return {path: text.encode(encoding)}
