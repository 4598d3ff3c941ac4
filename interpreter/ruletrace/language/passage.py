"""What the compiler is given: each clause's logic, and the parameters that clauses declare."""

from dataclasses import dataclass

from ruletrace.diagnostic import Diagnostic
from ruletrace.language.fault import Fault
from ruletrace.language.source import Source
from ruletrace.language.types import Type


@dataclass(frozen=True, slots=True)
class Passage:
    cite: str
    source: Source

    def diagnostic(self, fault: Fault) -> Diagnostic:
        return Diagnostic(fault.message, self.source.place(*fault.span), self.cite, fault.help)


@dataclass(frozen=True, slots=True)
class Setting:
    name: str
    type: Type
    cite: str
