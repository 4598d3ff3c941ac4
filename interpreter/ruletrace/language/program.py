"""Compiled clauses, and one running copy of them."""

import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from traceback import walk_tb
from types import CodeType
from typing import Any

from ruletrace import citation
from ruletrace.diagnostic import Diagnostic
from ruletrace.language import runtime
from ruletrace.language.declarations import Declaration
from ruletrace.language.fault import Fault
from ruletrace.language.observer import Observer, seen, tested
from ruletrace.language.passage import Origin, Passage
from ruletrace.language.types import Type

FILENAME = "<clauses>"


class Role(Enum):
    """What a clause on the trail counts as, when a decision is cited."""

    DECIDES = auto()
    # It has no condition, so it is cited for its own decisions but is no basis for those of the steps it calls.
    PASSES_ON = auto()
    HELPS = auto()


@dataclass(frozen=True)
class Site:
    """A place that a running program notes on its trail. `reads` are all the paragraphs that its terms rest on."""

    cite: str
    role: Role
    reads: Iterable[str]


@dataclass(frozen=True)
class Entry:
    name: str
    parameters: tuple[Type, ...]
    result: Type
    function: str


@dataclass(frozen=True)
class Program:
    """Later pieces of `code` replace functions of earlier ones. `origins` has one entry for each line of them all.

    `leads_to` has, for the site of each part, the first word of every verb that it may lead to.
    `conditions` pairs a rule with a function that says whether it applies.
    `words` are those of the choices that clauses name.
    `heard` has the triggers that some clause responds to, and `lasting` the kind and name of each fact across days.
    `uncalled` holds a complaint for each step that nothing calls.
    `untuned` names the error with which tuning failed, if it did. Making or loading such a program gives a warning.
    """

    code: tuple[CodeType, ...]
    constants: Mapping[str, object]
    origins: tuple[Origin | None, ...]
    sites: Mapping[int, Site]
    triggers: Mapping[str, str]
    terms: tuple[Entry, ...]
    leads_to: Mapping[int, frozenset[str]]
    conditions: tuple[tuple[str, str], ...]
    uses: Mapping[Passage, tuple[str, ...]]
    words: frozenset[str]
    uncalled: Mapping[str, Diagnostic]
    heard: frozenset[str]
    lasting: frozenset[tuple[str, str]]
    declarations: tuple[Declaration, ...]
    untuned: str | None = None

    def __post_init__(self) -> None:
        if self.untuned:
            message = f"the optimiser failed ({self.untuned}), so the rules run more slowly; the results are the same"
            warnings.warn(message, RuntimeWarning, stacklevel=1)

    def __setstate__(self, state: dict[str, object]) -> None:
        vars(self).update(state)
        self.__post_init__()


class Running:
    """`trail` lists the sites of the clauses that are at work, outermost first. `cited` has the known `citations`."""

    def __init__(
        self,
        program: Program,
        host: runtime.Host,
        settings: Mapping[str, object],
        observer: Observer | None,
        trail: list[int],
    ) -> None:
        self.program = program
        self.trail = trail
        self.cited: dict[tuple[int, ...], tuple[str, tuple[str, ...]]] = {}
        self._names: dict[str, Any] = {"__builtins__": {}, **runtime.HELPERS, **program.constants}
        self._names |= {"E": host, "S": settings, "T": self.trail, "O": observer, "seen": seen, "tested": tested}
        for code in program.code:
            exec(code, self._names)

    def trigger(self, phrase: str) -> Callable[..., None]:
        function: Callable[..., None] = self._names[self.program.triggers[phrase]]
        return function

    def evaluate(self, entry: Entry, *arguments: object) -> object:
        self.settle_class()
        mark = len(self.trail)
        value = self._names[entry.function](*arguments)
        del self.trail[mark:]
        return value

    def applies(self, cite: str) -> bool:
        """Whether a rule applies to the class in hand."""
        self.settle_class()
        return all(self._names[function]() for rule, function in self.program.conditions if citation.within(cite, rule))

    def citations(self) -> tuple[str, tuple[str, ...]]:
        """The paragraph that is deciding now, and the others that shaped the decision."""
        trail = tuple(self.trail)
        if trail not in self.cited:
            sites = [self.program.sites[at] for at in trail]
            last = max(at for at, site in enumerate(sites) if site.role is not Role.HELPS)
            basis = [site.cite for site in sites if site.role is not Role.PASSES_ON]
            basis += [cite for site in sites[last:] for cite in site.reads]
            rule = sites[last].cite
            # The prelude is no paragraph.
            self.cited[trail] = rule, tuple(sorted(set(basis) - {rule, ""}, key=citation.text_order))
        return self.cited[trail]

    def settle_class(self) -> None:
        """A tuned program holds what follows from the terms of the class in hand."""
        if settle := self._names.get("settle_class"):
            settle()

    def diagnose(self, error: Exception) -> Diagnostic:
        """Name the clause behind an error that arose while it ran."""
        frames = walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == FILENAME]
        origins = [origin for line in lines if (origin := self.program.origins[line - 1])]
        message = "cannot divide by zero" if isinstance(error, ZeroDivisionError) else str(error)
        if isinstance(error, RecursionError | runtime.Runaway):
            cites = [origin.passage.cite for origin in origins[len(origins) // 2 :]]
            if isinstance(error, runtime.Runaway):
                cites = [*error.args, *(origin.passage.cite for origin in origins)]
            message = "clauses keep setting each other off: " + ", ".join(dict.fromkeys(cites))
        return origins[-1].passage.diagnostic(Fault(message, origins[-1].span)) if origins else Diagnostic(message)
