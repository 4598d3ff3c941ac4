"""The Python module that a set of clauses is being compiled into."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field

from ruletrace.language.catalogue import Catalogue, Defined, Step
from ruletrace.language.fault import Span
from ruletrace.language.passage import Passage
from ruletrace.language.program import Origin, Site
from ruletrace.language.types import Type
from ruletrace.language.vocabulary import Lasts, Verb


@dataclass
class Lines:
    """Indented Python, each line with the place in a clause that it came from."""

    lines: list[tuple[str, Origin | None]] = field(default_factory=list)
    depth: int = 0

    def add(self, code: str, origin: Origin | None = None) -> None:
        self.lines.append((" " * self.depth + code, origin))

    def open(self, code: str, origin: Origin | None = None) -> None:
        self.add(code, origin)
        self.depth += 1


@dataclass(frozen=True)
class Attempt:
    """An `only if afterwards` block, and what it calls."""

    passage: Passage
    span: Span
    calls: list[Step | Verb]


@dataclass
class Module:
    """`result_of` compiles a definition on first use, since its type is that of its value."""

    catalogue: Catalogue
    recording: bool
    result_of: Callable[[Defined, Span], Type]
    lines: list[tuple[str, Origin | None]] = field(default_factory=list)
    constants: dict[str, object] = field(default_factory=dict)
    sites: list[Site] = field(default_factory=list)
    uses: dict[Passage, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))
    calls: dict[Step, list[Step | Verb]] = field(default_factory=lambda: defaultdict(list))
    # What the part at each site calls.
    site_calls: dict[int, list[Step | Verb]] = field(default_factory=dict)
    attempts: list[Attempt] = field(default_factory=list)
    conditions: list[tuple[str, str]] = field(default_factory=list)
    # How long the answer of each of those conditions lasts.
    lasts: dict[str, Lasts] = field(default_factory=dict)
    _names: dict[str | type, str] = field(default_factory=dict)

    def constant(self, value: object) -> str:
        """Anything but a plain number enters the code by name, so no text of a clause is ever read as Python."""
        if value is None or isinstance(value, int):
            return repr(value)
        if isinstance(value, str | type) and value in self._names:
            return self._names[value]
        name = self.catalogue.fresh("k")
        if isinstance(value, str | type):
            self._names[value] = name
        self.constants[name] = value
        return name

    def site(self, site: Site) -> int:
        self.sites.append(site)
        return len(self.sites) - 1
