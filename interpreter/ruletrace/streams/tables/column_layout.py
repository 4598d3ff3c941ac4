"""Matches a table's headings to fields."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Any

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.readers.shape import squashed
from ruletrace.streams.tables.table import Table

IGNORE = "ignore"

_COMMON_HEADINGS = {
    "time": ("timestamp", "date_time", "dt"),
    "date": ("trade_date",),
    "type": ("event", "event_type"),
    "qty": ("quantity", "size"),
    "symbol": ("ticker",),
}
_MOST_NAMED = 8


class Layout:
    """The fields that one kind of table has, and the `other_headings` that each goes by.

    Where those are `ranked`, the first that a table has is read. Otherwise two for one field are an error.
    """

    def __init__(
        self, fields: Iterable[str], other_headings: Mapping[str, tuple[str, ...]], ranked: bool = False
    ) -> None:
        self._main = {squashed(name): name for name in fields}
        self.fields = self._main | {squashed(name): name for name in other_headings}
        self._others = {squashed(other): (name, 2) for name, others in _COMMON_HEADINGS.items() for other in others}
        for name, others in other_headings.items():
            self._others |= {squashed(other): (name, 3 + at if ranked else 2) for at, other in enumerate(others)}

    def named(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """A JSON object whose keys are headings. One that gives no field keeps its own name."""
        named: dict[str, Any] = {}
        for (name, _), key in sorted(zip(self._matches(list(given), {}), given, strict=True), key=lambda m: m[0][1]):
            if name in named and squashed(key) == squashed(name):
                raise Malformed(f"field {quoted(name)} is given twice")
            named[name if name and name not in named else key] = given[key]
        return named

    def is_header(self, cells: list[str], columns: Mapping[str, str]) -> bool:
        named = {name for name, _ in self._matches(cells, columns)} - {None, IGNORE}
        # A title may well say `Date` and `Time`.
        return len(named - {"date"}) >= (2 if "type" in named else 3) and bool(named & {"time", "type"})

    def columns(self, table: Table, columns: Mapping[str, str], problems: Problems) -> dict[str, int]:
        """Where each field is. A column that is none of them is named in a warning, or refused if it looks misspelt."""
        headings, matches = table.headings, self._matches(table.headings, columns)
        found: dict[str, int] = {}
        for at, (name, rank) in sorted(enumerate(matches), key=lambda match: match[1][1]):
            if name and name != IGNORE and matches[first := found.setdefault(name, at)][1] == rank and first != at:
                message = f"the columns {quoted(headings[first])} and {quoted(headings[at])} both give `{name}`"
                hint = f"remove one, or if their headings differ, leave one out with `--column NAME={IGNORE}`"
                raise Malformed(message, hint).at(table.file, table.line)
        read = {*found.values(), *(at for at, (name, _) in enumerate(matches) if name == IGNORE)}
        unread = [heading for at, heading in enumerate(headings) if heading and at not in read]
        missing = [key for key, name in self._main.items() if name not in found]
        for heading in unread:
            if squashed(heading) in self._others:
                continue
            if close := get_close_matches(squashed(heading[:60]), missing, 1, 0.8):
                name = self.fields[close[0]]
                hint = f"if it is `{name}`, give {_option(heading, name)}; if not, {_option(heading, IGNORE)}"
                raise Malformed(f"unknown column {quoted(heading)}", hint).at(table.file, table.line)
        if "time" not in found:
            hint = "name it with `--column NAME=time`"
            raise Malformed("the header has no column for `time`", hint).at(table.file, table.line)
        if unread:
            more = f" and {len(unread) - _MOST_NAMED:,} more" if len(unread) > _MOST_NAMED else ""
            names = ", ".join(map(quoted, unread[:_MOST_NAMED])) + more
            message = f"the columns {names} are not read" if unread[1:] else f"the column {names} is not read"
            hint = f"give a column's field with `--column NAME=FIELD`, or leave it out with `--column NAME={IGNORE}`"
            problems.warn(Diagnostic(message, Place(table.file, table.line), help=hint))
        return found

    def _matches(self, headings: list[str], columns: Mapping[str, str]) -> list[tuple[str | None, int]]:
        """Each heading's field, and its rank: the user's choice beats a field's own name, which beats another."""
        chosen = {squashed(heading): squashed(name) for heading, name in columns.items()}
        matches: list[tuple[str | None, int]] = []
        for key in map(squashed, headings):
            if key in chosen and (chosen[key] == IGNORE or chosen[key] in self.fields):
                matches.append((self.fields.get(chosen[key], IGNORE), 0))
            else:
                matches.append((self.fields[key], 1) if key in self.fields else self._others.get(key, (None, 2)))
        return matches


def check_columns(columns: Mapping[str, str], layouts: Iterable[Layout]) -> None:
    known = {key: name for layout in layouts for key, name in layout.fields.items()} | {IGNORE: IGNORE}
    for name in columns.values():
        if squashed(name) not in known:
            hint = nearest(name.lower(), known.values())
            raise RuletraceError(Diagnostic(f"`--column`: {quoted(name)} is not a field", help=hint))


def _option(heading: str, name: str) -> str:
    return f'`--column "{heading[:60]}={name}"`'
