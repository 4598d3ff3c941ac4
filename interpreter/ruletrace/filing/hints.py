"""Reads a hints file, in which a person settles what a damaged copy of a filing leaves open."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ruletrace.citation import may_head, normalise
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
from ruletrace.rulebook.yaml_document import Document, Route
from ruletrace.rulebook.yaml_reader import parse
from ruletrace.textfile import read_text

_KEYS = ("format", "rule", "brackets", "new", "old", "added", "deleted", "kept", "read")
_PASSAGE_KEYS = ("words", "to", "after", "every")


@dataclass(frozen=True, slots=True)
class Passage:
    """Starts at `words` and ends with them, or with `to`. `after` or `every` deals with words that occur twice."""

    words: str
    to: str | None = None
    after: str | None = None
    every: bool = False
    place: Place | None = None


@dataclass(frozen=True, slots=True)
class Hints:
    """`read` pairs the start of a line with its citation, or with None where its marker is only words."""

    rule: str | None = None
    brackets_are_text: bool = False
    new: tuple[str, ...] = ()
    old: tuple[str, ...] = ()
    added: tuple[Passage, ...] = ()
    deleted: tuple[Passage, ...] = ()
    kept: tuple[Passage, ...] = ()
    read: tuple[tuple[Passage, str | None], ...] = ()


def hints_for(root: Path, filing_id: str) -> Hints | None:
    """The hints that a rulebook keeps for one of its filings."""
    path = find_hints(root, filing_id)
    return read_hints(path) if path else None


def find_hints(root: Path, filing_id: str) -> Path | None:
    path = root / "hints" / f"{filing_id}.yaml"
    if os.path.islink(path) or os.path.islink(path.parent):
        # A stranger's rulebook could otherwise have a private file quoted in a message.
        raise RuletraceError(Diagnostic("a symbolic link is not allowed in a rulebook", Place(str(path))))
    return path if os.path.isfile(path) else None


def hints_text(path: Path | None, rule: str | None) -> str | None:
    """One hints file that says what this file, which must be sound, and `--rule` say together."""
    text = read_text(path, str(path)) if path else None
    if rule is None or (path and read_hints(path).rule == rule_number(rule)):
        return text
    stated = parse(text or "", str(path)).data or {}
    return yaml.safe_dump({**stated, "rule": rule_number(rule)}, sort_keys=False, allow_unicode=True)


def rule_number(given: str) -> str:
    number = normalise(given.lstrip("\u00a7 "))
    if number is None or not may_head(number):
        raise RuletraceError(Diagnostic(f"{quoted(given)} is not a rule number", help="write it as in `100A` or `5.2`"))
    return number


def read_hints(path: Path) -> Hints:
    document = parse(read_text(path, str(path)), str(path))
    hints = _Reader(document).hints()
    if faults := document.faults():
        raise RuletraceError(*faults)
    return hints


class _Reader:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.data = self._mapping({} if document.data is None else document.data, (), _KEYS)

    def hints(self) -> Hints:
        data = self.data
        if data.get("format", "1") != "1":
            self.document.refuse(("format",), "this version reads only `format: 1`", "upgrade ruletrace")
        if data.get("brackets", "text") not in ("text", "deletions"):
            self.document.refuse(("brackets",), "`brackets` must be `text` or `deletions`")
        return Hints(
            rule=self._citation(data["rule"], ("rule",)) if "rule" in data else None,
            brackets_are_text=data.get("brackets") == "text",
            new=tuple(self._citation(*item) for item in self._items("new")),
            old=tuple(self._citation(*item) for item in self._items("old")),
            added=tuple(self._passage(*item) for item in self._items("added")),
            deleted=tuple(self._passage(*item) for item in self._items("deleted")),
            kept=tuple(self._passage(*item) for item in self._items("kept")),
            read=tuple(self._reading(*item) for item in self._items("read")),
        )

    def _items(self, key: str) -> Iterator[tuple[Any, Route]]:
        items = self.data.get(key) or []
        if isinstance(items, list):
            yield from ((item, (key, index)) for index, item in enumerate(items))
        else:
            self.document.refuse((key,), f"`{key}` must be a list", "start each item with `- `")

    def _mapping(self, value: Any, route: Route, keys: tuple[str, ...]) -> dict[str, Any]:
        listed = f"the keys are {', '.join(map(quoted, keys))}"
        if not isinstance(value, dict):
            self.document.refuse(route, "this must be a set of `key: value` lines", listed)
            return {}
        for key in value:
            if key not in keys:
                place = self.document.place_of(self.document.keys[(*route, key)])
                self.document.refuse((*route, key), f"unknown key {quoted(key)}", nearest(key, keys) or listed, place)
        return value

    def _citation(self, value: Any, route: Route) -> str:
        citation = normalise(value) if isinstance(value, str) else None
        if citation is None:
            self.document.refuse(route, "this is not a citation", "write it as in `100A(b)(2)`")
        return citation or ""

    def _passage(self, value: Any, route: Route, *extra: str) -> Passage:
        fields = self._mapping({"words": value} if isinstance(value, str) else value, route, (*_PASSAGE_KEYS, *extra))
        if isinstance(value, dict) and "words" not in fields:
            self.document.refuse(route, "`words` is missing", "quote the first few words of the passage")
        for key in ("words", "to", "after"):
            if key in fields and not (isinstance(fields[key], str) and fields[key].strip("[] ")):
                where = (*route, key) if isinstance(value, dict) else route
                self.document.refuse(where, f"`{key}` must be a few words of the filing", "put them in quotes")
        if not isinstance(every := fields.get("every", False), bool):
            self.document.refuse((*route, "every"), "`every` must be `true` or `false`")
        place = self.document.place(*route)
        return Passage(fields.get("words", ""), fields.get("to"), fields.get("after"), every, place)

    def _reading(self, value: Any, route: Route) -> tuple[Passage, str | None]:
        passage = self._passage(value, route, "as")
        if not isinstance(value, dict) or "as" not in value:
            self.document.refuse(route, "`as` is missing", "give a citation, or `text` if the marker is only words")
            return passage, None
        return passage, None if value["as"] == "text" else self._citation(value["as"], (*route, "as"))
