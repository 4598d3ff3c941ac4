"""What the compiler is given: each clause's logic, and the parameters that clauses declare."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.language.fault import Fault, Span
from ruletrace.language.source import Source
from ruletrace.language.types import Type

_MIRROR = re.compile(r"(?<![\w<>=!+-])([\w$%]+|[<>=!+-]+) \(([\w$%]+|[<>=!+-]+)\)")


@dataclass(frozen=True, slots=True)
class Passage:
    """`place` is that of the clause, whose logic may be borrowed from another file."""

    cite: str
    source: Source
    place: Place = field(default=Place(""), compare=False)

    def diagnostic(self, fault: Fault) -> Diagnostic:
        return Diagnostic(fault.message, self.source.place(*fault.span), self.cite, fault.help)


@dataclass(frozen=True, slots=True)
class Setting:
    name: str
    type: Type
    cite: str


class Origin(NamedTuple):
    """A stretch of a clause's logic. In a mirrored item, `side` is the half that is meant."""

    passage: Passage
    span: Span
    side: int | None = None

    @property
    def written(self) -> str:
        """On one line, and for this side only."""
        return one_side(" ".join(self.passage.source.text[slice(*self.span)].split()), self.side)

    @property
    def line(self) -> int:
        return self.passage.source.place(*self.span).line


def one_side(written: str, side: int | None) -> str:
    """`above (below)` as `above` or as `below`."""
    return written if side is None else _MIRROR.sub(lambda found: found[side + 1], written)
