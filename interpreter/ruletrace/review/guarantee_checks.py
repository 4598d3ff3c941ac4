"""A venue's guarantees as tests that its program makes while it runs."""

from collections import Counter
from collections.abc import Sequence

from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.host import Host
from ruletrace.language import compiler
from ruletrace.language.guarantees import checked_guarantees, with_checks
from ruletrace.language.ir.nodes import Tree
from ruletrace.language.passage import Passage


class GuaranteeChecks:
    """Guarantees go by their numbers in `stated`. `tested` counts the times that each one's premise held.

    Raises RuletraceError with every fault in them.
    """

    def __init__(self, edition: Edition, venue: str) -> None:
        self.edition, self.venue, self.tested = edition, venue, Counter[int]()
        self.stated = [(clause, one) for clause in edition.version.clauses(venue) for one in clause.guarantees]
        passages = [Passage(clause.cite, one.logic, clause.place) for clause, one in self.stated]
        self.plain, self.checks = checked_guarantees(edition.sources(venue), passages, self._hear)

    def tree(self, numbers: Sequence[int]) -> Tree:
        return with_checks(self.plain, [self.checks[number] for number in numbers])

    def running(self, tree: Tree) -> Edition:
        """A breach is written among its decisions, and so is taken back with a trial that fails."""
        return self.edition.given(self.venue, compiler.compiled(tree))

    def is_breach(self, decision: Decision, number: int) -> bool:
        return (decision.type, decision.reason) == ("alert", self._reason(number))

    def _reason(self, number: int) -> str:
        return f"this guarantee is broken: {self.stated[number][1].says}"

    def _hear(self, host: Host, number: int, holds: bool) -> None:
        self.tested[number] += 1
        if not holds:
            host.decide(Decision("", "alert", reason=self._reason(number)))
            # It must not keep a `repeat` going.
            host.progress -= 1


def guarantee_faults(edition: Edition, venue: str) -> Sequence[Diagnostic]:
    try:
        if any(clause.guarantees for clause in edition.version.clauses(venue)):
            GuaranteeChecks(edition, venue)
    except RuletraceError as error:
        return error.diagnostics
    return ()
