"""One version of a rulebook, compiled a venue at a time as it is needed."""

from functools import cached_property
from typing import TYPE_CHECKING

from ruletrace.cache import cached, digest
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.declared_vocabulary import vocabulary_of
from ruletrace.engine.glossary import Glossary, glossary_of
from ruletrace.engine.market_verbs import alert
from ruletrace.language.lexicon import Vocabulary
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.program import Program
from ruletrace.language.types import Type
from ruletrace.rulebook.version import Version

if TYPE_CHECKING:
    from ruletrace.language.ir.nodes import Tree
    from ruletrace.language.stretches import Deferred


class Edition:
    # How many turns of loops, updates and timers one event may cause. Sweeping the deepest book takes far fewer.
    most_turns = 200_000

    def __init__(self, version: Version, tuned: bool = False) -> None:
        self.version = version
        self._tuned = tuned
        self._programs: dict[tuple[str, bool], Program] = {}
        self._trees: dict[str, Tree] = {}
        self._deferred: dict[str, Deferred] = {}

    def __reduce__(self) -> tuple[object, ...]:
        """Compiled code does not travel to another process."""
        return Edition, (self.version, self._tuned)

    @cached_property
    def glossary(self) -> Glossary:
        """Raises RuletraceError with every fault in the rulebook's declarations."""
        glossary = glossary_of(self.version.rulebook)
        if glossary.faults:
            raise RuletraceError(*glossary.faults)
        return glossary

    def limited_to(self, most_turns: int) -> "Edition":
        """The same compiled programs under another limit."""
        other = object.__new__(type(self))
        vars(other).update(vars(self), most_turns=most_turns)
        return other

    def given(self, venue: str, program: Program) -> "Edition":
        """The same, but with that program for the venue."""
        other = self.limited_to(self.most_turns)
        other._programs = self._programs | {(venue, False): program}
        return other

    def program(self, venue: str, recording: bool = False) -> Program:
        """Raises RuletraceError with every fault in the venue's logic."""
        if (venue, recording) not in self._programs:
            key = self.key(venue, recording, self._tuned)
            self._programs[venue, recording] = cached(key, lambda: self._compile(venue, recording))
        return self._programs[venue, recording]

    def explaining(self, venue: str) -> Program:
        """A recording program that also reports its values, unless that would nest too deeply for Python."""
        from ruletrace.language import compiler

        try:
            return cached(self.key(venue, "explaining"), lambda: compiler.explaining(self.tree(venue)))
        except RuletraceError:
            return self.program(venue, recording=True)

    def deferred(self, venue: str) -> "Deferred":
        """The program for classes that run apart, which leaves the facts of senders to one keeper."""
        if venue not in self._deferred:
            self._deferred[venue] = cached(self.key(venue, "deferred"), lambda: self._compile_deferred(venue))
        return self._deferred[venue]

    def key(self, venue: str, *manner: object) -> str:
        """A digest of all that the venue's program rests on."""
        passages, _, settings, cites = self.sources(venue)
        return digest(
            [ascii((passages, self.glossary.declarations, settings, sorted(cites.items()), *manner)).encode()]
        )

    def tree(self, venue: str) -> "Tree":
        """What the venue's clauses mean. Raises RuletraceError with every fault in them."""
        # A run that finds its program in the cache never needs the compiler.
        from ruletrace.language import compiler

        if venue not in self._trees:
            self._trees[venue] = compiler.checked(*self.sources(venue))
        return self._trees[venue]

    def _compile_deferred(self, venue: str) -> "Deferred":
        from ruletrace.language import compiler

        return compiler.deferred(self.tree(venue), "sender", [alert])

    def _compile(self, venue: str, recording: bool) -> Program:
        from ruletrace.language import compiler

        return compiler.compiled(self.tree(venue), recording, self._tuned)

    def sources(self, venue: str) -> tuple[list[Passage], Vocabulary, list[Setting], dict[str, bool]]:
        """What the compiler is given."""
        clauses = self.version.clauses(venue)
        passages = [Passage(clause.cite, clause.logic, clause.place) for clause in clauses if clause.logic]
        rulebook = self.version.rulebook
        passages += [Passage("", rulebook.prelude)] if rulebook.prelude else []
        settings = [
            Setting(parameter.name, Type(parameter.type, optional=parameter.default is None), parameter.cite)
            for clause in clauses
            for parameter in clause.parameters
        ]
        cites = dict.fromkeys(rulebook.venues[venue].cites, False) | {clause.cite: True for clause in clauses}
        return passages, vocabulary_of(self.glossary), settings, cites
