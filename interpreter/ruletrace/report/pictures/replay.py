"""Runs the events again, a step at a time, reading the subject's market as it goes."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Away, Cancel, Clock, Close, Cross, Day, Event, NewOrder, Quote, Replace
from ruletrace.engine.host import Host
from ruletrace.language.program import Program
from ruletrace.report.pictures.ledger import Ledger
from ruletrace.report.pictures.markets import Gauge
from ruletrace.report.pictures.steps import Reading, Step, Subject, identity

# The books are whole when these are written, which is not so in the middle of a trade.
_ANNOUNCEMENTS = ("auction_start", "auction_end", "open")


class _WatchedHost(Host):
    announced: Callable[[Decision], None]

    def decide(self, decision: Decision) -> None:
        super().decide(decision)
        if decision.type in _ANNOUNCEMENTS:
            self.announced(decision)


class Replay(Engine):
    """With `only_its_book`, steps that do not bear on the subject are passed over."""

    def __init__(
        self, edition: Edition, settings: Mapping[str, str] | None, subject: Subject | None, only_its_book: bool
    ) -> None:
        super().__init__(edition, settings)
        self._subject = subject
        self._only_its_book = only_its_book
        self._symbols = {*subject.symbols, subject.root} if subject else set()
        self._ledger = Ledger(subject) if subject else None
        self._gauges: dict[str, Gauge] = {}
        self._gauge: Gauge | None = None
        self._met: Reading | None = None
        self._left: Reading = {}
        self._in_auction = False

    def steps(self, events: Iterable[Event], known: Sequence[Decision]) -> Iterator[Step]:
        """An auction that is running at the end is played out only if one of the `known` decisions came of that."""
        awaited = set(map(identity, known))
        # A scenario that stopped with an error is pictured as far as it went.
        with suppress(RuletraceError):
            for event, decisions in self._fed(events, awaited):
                awaited.difference_update(map(identity, decisions))
                if step := self._step(event, decisions):
                    yield step

    def _fed(self, events: Iterable[Event], awaited: object) -> Iterator[tuple[Event | None, list[Decision]]]:
        """A timer is a step of its own, and does not hide in the event that follows it."""
        for event in events:
            if isinstance(event, Day):
                if self._host:
                    yield None, self.play_out()
                yield event, self._begin(event)
                continue
            while (timers := self.host.timers) and timers[0].due <= event.time:
                yield None, self.feed(Clock(time=timers[0].due))
            decisions = self.feed(event)
            yield None if isinstance(event, Clock) else event, decisions
        if awaited and self._host:
            yield None, self.play_out()

    def _begin(self, day: Day) -> list[Decision]:
        decisions = self.feed(day)
        if self._subject and day.venue not in self._gauges:
            self._gauges[day.venue] = Gauge(self._subject, self.host, self.edition.version.clauses(day.venue))
        self._gauge = self._gauges.get(day.venue)
        return decisions

    def _host_for(self, program: Program, settings: Mapping[str, object]) -> Host:
        host = _WatchedHost(program, settings, self._matches, None)
        host.announced = self._read_at
        return host

    def _read_at(self, decision: Decision) -> None:
        """The market that ends an auction may be gone again by the end of the step."""
        gauge, ledger = self._gauge, self._ledger
        if gauge and ledger and self._met is None and (book := gauge.book()):
            ours = book.trading_class is self.host.trading_class
            if ours and ledger.concerns(decision):
                self._met = gauge.read(book)

    def _step(self, event: Event | None, decisions: list[Decision]) -> Step | None:
        step, ledger = Step(self.now, event, decisions), self._ledger
        if ledger and self._may_bear(event, decisions):
            self._chart(step, ledger)
        self._met = None
        if self._only_its_book and ledger and not step.charted:
            return None
        return step if event or decisions or step.charted else None

    def _may_bear(self, event: Event | None, decisions: list[Decision]) -> bool:
        if decisions or isinstance(event, Day | Close | Cancel | Replace):
            return True
        return getattr(event, "symbol", None) in self._symbols

    def _chart(self, step: Step, ledger: Ledger) -> None:
        event, before = step.event, self._left
        named = ledger.names(event)
        concerned = [decision for decision in step.decisions if ledger.concerns(decision)]
        step.marks = ledger.marks(event, step.decisions) if concerned else []
        step.announcements = [d for d in concerned if d.type in (*_ANNOUNCEMENTS, "publish")]
        book = self._gauge.book() if self._gauge else None
        step.left = self._left = self._gauge.read(book) if self._gauge and book else {}
        arrives = named and bool(concerned) and isinstance(event, NewOrder | Cross | Quote | Replace)
        step.met = self._met or (arrives and before) or step.left
        step.was_in_auction, self._in_auction = self._in_auction, bool(book and book.auction)
        step.in_auction = self._in_auction
        moved = step.left != before
        step.charted = bool(concerned) or moved or (named and not isinstance(event, Away | Quote))
