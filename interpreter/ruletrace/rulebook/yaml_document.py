"""One YAML file as plain data, with the place of every value and the faults found so far."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.textfile import MOST_FAULTS, too_many_faults

# The keys and list positions that lead from the top of a file to a value.
Route: TypeAlias = tuple[str | int, ...]


class Span(NamedTuple):
    """Where a key or value starts, counting from 0. `end` is None where it does not end on that line."""

    line: int
    column: int
    end: int | None = None
    literal_block: bool = False


@dataclass(slots=True)
class Document:
    file: str
    lines: list[str]
    data: Any = None
    keys: dict[Route, Span] = field(default_factory=dict)
    values: dict[Route, Span] = field(default_factory=dict)
    _faults: list[tuple[Route, Diagnostic]] = field(default_factory=list)
    _refused: set[Route] = field(default_factory=set)
    _unsound: set[Route] = field(default_factory=set)

    def get(self, *route: str | int) -> Any:
        """The value there, or None where it is absent or was refused. One mistake thus gives one message."""
        return None if self.is_refused(route) else self._find(route)

    def get_new(self, *route: str | int) -> Any:
        """As `get`, for a key that format 1 lacks."""
        if self.get(*route) and self.get("format") == 1:
            self.refuse(route, f"`{route[-1]}` is not in format 1", "start the file with `format: 2`")
        return self.get(*route)

    def items(self, *route: str | int) -> list[Route]:
        """The route of each entry of the list there."""
        return [(*route, index) for index in range(len(self.get(*route) or ()))]

    def is_refused(self, route: Route) -> bool:
        """Whether that value, or one that holds it, has been reported."""
        return bool(self._refused) and any(route[: length + 1] in self._refused for length in range(len(route)))

    def is_sound(self, route: Route) -> bool:
        """Whether no fault has been found in that value or anywhere inside it."""
        return route not in self._unsound

    def place(self, *route: str | int) -> Place:
        return self.place_of(self.values[route]) if route in self.values else Place(self.file)

    def place_of(self, span: Span) -> Place:
        line, column = span.line, span.column
        if line >= len(self.lines):
            line, column = len(self.lines) - 1, len(self.lines[-1])
        excerpt = self.lines[line]
        return Place(self.file, line + 1, column + 1, max(1, (span.end or len(excerpt)) - column), excerpt)

    def refuse(self, route: Route, message: str, help: str | None = None, place: Place | None = None) -> None:
        """Raises RuletraceError, with the faults so far, where there are too many to go on."""
        if len(self._faults) == MOST_FAULTS:
            raise RuletraceError(*self.faults(), too_many_faults(self.file))
        self._faults.append((route, Diagnostic(message, place or self.place(*route), help=help)))
        self._refused.add(route)
        self._unsound.update(route[:length] for length in range(len(route) + 1))

    def faults(self) -> list[Diagnostic]:
        """Every fault, each naming the paragraph that it is in."""
        return [Diagnostic(f.message, f.place, self._paragraph(route), f.help) for route, f in self._faults]

    def _paragraph(self, route: Route) -> str | None:
        cite = self._find((*route[:2], "cite")) if route[:1] == ("clauses",) else None
        return cite[:60] if isinstance(cite, str) and cite else None

    def _find(self, route: Route) -> Any:
        if route not in self.values:
            return None
        value = self.data
        for step in route:
            if value is None:
                return None
            value = value[step]
        return value
