"""Runs the events again, a step at a time, reading the subject's market as it goes."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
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
from ruletrace.review.explain.saved_input import ids_in

_ANNOUNCEMENTS = ("auction_start", "auction_end", "open", "publish")
# When these are written, the decision has not yet moved the market. That is so for a trade's first fill only.
_READ_AT = frozenset({*_ANNOUNCEMENTS, "fill", "reprice"})


class _WatchedHost(Host):
    watch: Callable[[Decision], None]

    def decide(self, decision: Decision) -> None:
        super().decide(decision)
        if decision.type in _READ_AT:
            self.watch(decision)


class Replay(Engine):
    """With an `order`, steps that bear neither on it nor on the subject are passed over."""

    def __init__(
        self, edition: Edition, settings: Mapping[str, str] | None, subject: Subject | None, order: str | None
    ) -> None:
        super().__init__(edition, settings)
        self._subject = subject
        self._order = order
        self._root = subject.root if subject else None
        self._symbols = {*subject.symbols, subject.root} if subject else set()
        self._ledger = Ledger(subject) if subject else None
        self._gauge: Gauge | None = None
        self._awaited: set[tuple[object, ...]] = set()
        self._readings: dict[tuple[object, ...], Reading] = {}
        self._at_match: dict[str, Reading] = {}
        self._left: Reading = {}
        self._in_auction = False
        self._line = 0

    def steps(self, events: Iterable[Event], known: Sequence[Decision], waits: Container[int] = ()) -> Iterator[Step]:
        """An auction that is running at the end is played out only if one of the `known` decisions came of that.

        Time that passes at one of the lines in `waits` is a step, even if nothing comes of it.
        """
        self._awaited = set(map(identity, known))
        # A scenario that stopped with an error is pictured as far as it went.
        with suppress(RuletraceError):
            for event, decisions in self._fed(events):
                step, count = self._step(event, decisions), len(self._awaited)
                self._awaited.difference_update(map(identity, decisions))
                if self._order is not None and len(self._awaited) == count:
                    wanted = step.charted or (event is not None and self._order in ids_in(event))
                else:
                    wanted = step.charted or bool(event or decisions) or step.line in waits
                if wanted:
                    yield step

    def _fed(self, events: Iterable[Event]) -> Iterator[tuple[Event | None, list[Decision]]]:
        """A timer is a step of its own, and does not hide in the event that follows it."""
        for event in events:
            self._line = event.line
            if isinstance(event, Day):
                if self._host:
                    yield None, self.play_out()
                decisions = self.feed(event)
                if self._subject:
                    self._gauge = Gauge(self._subject, self.host, self.edition.version.clauses(event.venue))
            else:
                while (timers := self.host.timers) and timers[0].due <= event.time:
                    yield None, self.feed(Clock(time=timers[0].due))
                decisions = self.feed(event)
            yield None if isinstance(event, Clock) else event, decisions
        if self._awaited and self._host:
            yield None, self.play_out()

    def _host_for(self, program: Program, settings: Mapping[str, object]) -> Host:
        host = _WatchedHost(program, settings, self._matches, None)
        host.watch = self._read_at
        return host

    def _read_at(self, decision: Decision) -> None:
        """The market that ends an auction may be gone again by the end of the step."""
        gauge = self._gauge
        if not (gauge and self.host.trading_class.symbol == self._root and (book := gauge.book())):
            return
        match = decision.match or ""
        reading = self._readings[identity(decision)] = self._at_match.get(match) or gauge.read(book)
        if match:
            self._at_match[match] = reading

    def _step(self, event: Event | None, decisions: list[Decision]) -> Step:
        step, ledger = Step(self.now, event, decisions, self._line), self._ledger
        if ledger and self._may_bear(event, decisions):
            self._chart(step, ledger)
        self._readings, self._at_match = {}, {}
        return step

    def _may_bear(self, event: Event | None, decisions: list[Decision]) -> bool:
        if decisions or isinstance(event, Day | Close | Cancel | Replace):
            return True
        return getattr(event, "symbol", None) in self._symbols

    def _chart(self, step: Step, ledger: Ledger) -> None:
        event, before = step.event, self._left
        named = ledger.names(event)
        concerned, step.marks = ledger.follow(event, step.decisions)
        step.announcements = [d for d in concerned if d.type in _ANNOUNCEMENTS]
        book = self._gauge.book() if self._gauge else None
        step.left = self._left = self._gauge.read(book) if self._gauge and book else {}
        arrives = named and bool(concerned) and isinstance(event, NewOrder | Cross | Quote | Replace)
        step.readings = {key: self._readings[key] for key in map(identity, concerned) if key in self._readings}
        step.met = next(iter(step.readings.values()), before if arrives and before else step.left)
        step.was_in_auction, self._in_auction = self._in_auction, bool(book and book.auction)
        moved = step.left != before
        step.charted = bool(concerned) or moved or (named and not isinstance(event, Away | Quote))
