"""Keeps what one paragraph, and the conditions on the way to it, made of an order."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ruletrace.citation import rule_of, within
from ruletrace.engine.books import Order
from ruletrace.engine.edition import Edition
from ruletrace.engine.host import Host
from ruletrace.language.observer import Condition, Operand
from ruletrace.language.passage import Passage
from ruletrace.language.runtime import shown
from ruletrace.review.explain import concern
from ruletrace.review.explain.approaches import Approaches, Spot, approaches
from ruletrace.review.explain.derivation import Root
from ruletrace.review.explain.order_story import Story
from ruletrace.review.explain.recorder import Recorder
from ruletrace.review.explain.saved_input import Spool

_MOST_KEPT = 3


@dataclass(slots=True)
class Tally:
    """How often something happened, and when it first and last did."""

    count: int = 0
    first: int = 0
    last: int = 0

    def add(self, now: int) -> None:
        self.first, self.last, self.count = self.first if self.count else now, now, self.count + 1


@dataclass(slots=True)
class Record:
    """One condition's tests. `failures` has the latest few, by the other order in hand, the values and the roots."""

    tests: int = 0
    failed: int = 0
    failures: dict[tuple[str | None, tuple[tuple[str, str], ...], tuple[Root, ...]], Tally] = field(
        default_factory=dict
    )


@dataclass(slots=True)
class Findings:
    """`applied` is by paragraph, and by whether it was for another order that this one had to do with."""

    applied: dict[tuple[str, bool], Tally] = field(default_factory=lambda: defaultdict(Tally))
    conditions: dict[Condition, Record] = field(default_factory=lambda: defaultdict(Record))
    gates: dict[Condition, Record] = field(default_factory=lambda: defaultdict(Record))
    rivals: dict[str, Tally] = field(default_factory=lambda: defaultdict(Tally))
    rule_ran: bool = False


class Inquiry(Recorder):
    def __init__(
        self, edition: Edition, settings: Mapping[str, str], name_files: bool, ids: set[str], spool: Spool, cite: str
    ) -> None:
        self.cite, version = cite, edition.version
        # An unknown venue is left to the engine, which can say where it was named.
        venues = [venue for venue in spool.venues if venue in version.rulebook.venues]
        self.approaches: dict[str, Approaches] = {venue: approaches(edition.tree(venue), cite) for venue in venues}
        self.findings: dict[Story, Findings] = defaultdict(Findings)
        cites = {clause.cite for venue in venues for clause in version.clauses(venue)}
        self._asked = {one for one in cites if within(one, cite)}
        self._same_rule = {one for one in cites if rule_of(one) == rule_of(cite)}
        self._last_held: Condition | None = None
        super().__init__(edition, settings, name_files, ids)

    def applied(self, passage: Passage, subjects: Sequence[object]) -> None:
        super().applied(passage, subjects)
        if not self._live or self._is_surveying:
            return
        host = self._engine.host
        for story in self._live:
            ways = self.approaches[story.venue]
            # Looking up a fact that a clause remembers is reported too, but is not the clause applying.
            if not subjects and passage in ways.remembering:
                continue
            asked, rival = passage.cite in self._asked, ways.rivals.get(passage)
            if asked and _concerns(host, story, subjects):
                self.findings[story].applied[passage.cite, bool(_other(story, subjects))].add(host.now)
            elif rival and concern.is_its(story, concern.principal(subjects)):
                last = self._last_held and spot_of(self._last_held)
                if any(not lines or last in lines for lines in rival):
                    self.findings[story].rivals[passage.cite].add(host.now)

    def tested(
        self, condition: Condition, held: bool, values: Sequence[tuple[Operand, object]], subjects: Sequence[object]
    ) -> None:
        super().tested(condition, held, values, subjects)
        if not self._live or self._is_surveying:
            return
        self._last_held = condition if held else None
        host, cite = self._engine.host, condition.passage.cite
        for story in self._live:
            findings = self.findings[story]
            if not findings.rule_ran and cite in self._same_rule:
                findings.rule_ran = concern.is_its(story, concern.principal(subjects))
            asked = cite in self._asked
            if not asked and spot_of(condition) not in self.approaches[story.venue].gates:
                continue
            if not _concerns(host, story, subjects):
                continue
            record = (findings.conditions if asked else findings.gates)[condition]
            record.tests += 1
            if not held:
                operands = {operand.text: shown(operand.type_name, value) for operand, value in values}
                key = _other(story, subjects), tuple(operands.items()), tuple(self._roots(self._last))
                record.failed += 1
                record.failures[key] = tally = record.failures.pop(key, None) or Tally()
                tally.add(host.now)
                if len(record.failures) > _MOST_KEPT:
                    del record.failures[next(iter(record.failures))]


def spot_of(condition: Condition) -> Spot:
    return condition.passage.source.file, condition.line


def _concerns(host: Host, story: Story, subjects: Sequence[object]) -> bool:
    if any(order in one for one in subjects if isinstance(one, list) for order in story.orders):
        return True
    about, subjects = concern.principal(subjects), [one for one in subjects if not isinstance(one, list)]
    if about is None:
        return concern.in_its_market(story, subjects) if subjects else host.incoming in story.orders
    if any(concern.is_its(story, concern.order_behind(one)) for one in subjects) or concern.responds_to(
        story, subjects
    ):
        return True
    # An order in one of its legs is looked at on its behalf.
    incoming = host.incoming
    if incoming is None or incoming not in story.orders or not isinstance(about, Order):
        return False
    return about.book is not incoming.book and concern.trades_in(incoming, about.book)


def _other(story: Story, subjects: Sequence[object]) -> str | None:
    about = concern.principal(subjects)
    return about.id if about and not concern.is_its(story, about) else None
