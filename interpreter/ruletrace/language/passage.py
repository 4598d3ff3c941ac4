"""What the compiler is given: each clause's logic, and the parameters that clauses declare."""

from dataclasses import dataclass, field

from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.language.fault import Fault
from ruletrace.language.source import Source
from ruletrace.language.types import Type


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
