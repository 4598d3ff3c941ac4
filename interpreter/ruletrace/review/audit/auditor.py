"""Replays the events beside the record, and hands what each one decides to the matcher."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from ruletrace.diagnostic import Diagnostic
from ruletrace.engine import events
from ruletrace.engine.books import Order
from ruletrace.engine.edition import Edition
from ruletrace.engine.host import Timer
from ruletrace.language.observer import Observer
from ruletrace.review.audit.departures import Departure, findings
from ruletrace.review.audit.differences import Differences
from ruletrace.review.audit.lateness import Lateness
from ruletrace.review.audit.matcher import Matcher
from ruletrace.review.audit.record import Record
from ruletrace.review.audit.repairs import Repairs
from ruletrace.review.audit.replay import Replay, ReplayHost
from ruletrace.review.audit.scope import Scope


@dataclass(frozen=True, slots=True)
class Audit:
    """`clock` is the one departure, if any, that stands for all the rows outside the tolerance.

    `differences` also has the sequels.
    """

    departures: list[Departure]
    clock: Departure | None
    record: Record
    scope: Scope
    lateness: Lateness
    warnings: list[Diagnostic]
    differences: list[Departure]


class Auditor:
    def __init__(
        self,
        edition: Edition,
        settings: Mapping[str, str],
        record: Record,
        tolerance: int,
        mpids: Collection[str] = (),
        observer: Observer | None = None,
    ) -> None:
        self._engine = Replay(edition, settings, self, observer)
        self._record, self._lateness = record, Lateness(tolerance)
        self._scope = Scope(record, self._lateness, mpids)
        self.differences = Differences(self._engine, self._lateness)
        self._matcher = Matcher(record, self._scope, self._lateness, self.differences)
        self._repairs = Repairs(record, self._lateness, self._matcher, self.differences)
        self._event: events.Event = events.Clock(time=0)

    def audit(self, stream: Iterable[events.Event]) -> Audit:
        engine, host = self._engine, None
        for event in stream:
            if host and not isinstance(event, events.Day):
                # The timers first, so that what they do is not laid to this event.
                if host.timers and host.timers[0].due <= event.time:
                    engine.feed(events.Clock(time=event.time, line=event.line, file=event.file))
                self.catch_up(event.time)
                self.differences.note(event, host)
            self._scope.note(event)
            self._event = event
            engine.feed(event)
            if host:
                self.review(host, None)
            if isinstance(event, events.Day):
                self.differences.venue, host = event.venue, engine.books
                self.review(host, None)
        if host:
            engine.play_out()
            self._sweep(2**62)
        return self._conclude()

    def review(self, host: ReplayHost, timer: Timer | None) -> None:
        made, host.dues = host.dues, []
        self.differences.remember(host, made)
        if not made:
            return
        dues, optional = self._scope.compared(made)
        timing = "waited" if timer and timer.due != self._event.time else "prompt"
        for due in made:
            if due.decision.type in ("auction_end", "open"):
                timing = "waited"
        closing = not timer and isinstance(self._event, events.Close | events.Day)
        if closing or timing != "prompt":
            for due in made:
                # The events give no time for a close that a new day implies.
                due.timing, due.closing = "any" if isinstance(self._event, events.Day) else timing, closing
        if dues:
            self._matcher.match(dues)
        if optional:
            self._matcher.match(optional)
            for due in optional:
                if due.left and self._matcher.has_row(due):
                    due.optional = True
                    self.differences.lack(due, ())
        if unmatched := [due for due in dues if due.left]:
            self._repairs.follow_lack(host, made, unmatched)

    def was_admitted(self, host: ReplayHost, order: Order) -> bool:
        if not self._scope.audits(order.sender.mpid if order.sender else None):
            return False
        id, request = (order.replaces.id, "replace") if order.replaces else (order.id, None)
        self._record.load(until := host.now + self._lateness.high)
        rows = self._record.unclaimed(id, host.now + self._lateness.low, until)
        types = {row.seen.type for row in rows if row.seen.request in (request, None)}
        return "reject" not in types and bool(types & ({request} if request else {"accept", "rest", "fill"}))

    def catch_up(self, now: int) -> None:
        record, before = self._record, now + self._lateness.low
        # Until its clock is known, a record that is hours early would all look overdue.
        while (row := record.earliest) and row.time < before and (self._lateness.known or record.sender(row.key)):
            self._sweep(before if self._lateness.known else row.time + 1)
        if self._repairs.endings:
            self._repairs.end_orders(self._engine.books, before)

    def _sweep(self, before: int) -> None:
        if strays := [row for row in self._record.overdue(before) if not row.stands_in and self._scope.keeps(row)]:
            self._repairs.follow_excess(self._engine.books, strays)

    def _conclude(self) -> Audit:
        differences, departures, clock = self.differences.found, [], None
        self._matcher.match_late()
        for one in differences:
            one.rows = [row for row in one.rows if one.fault or self._scope.keeps(row, at_the_end=True)]
        if self._scope.conclude():
            low, high = self._lateness.usual_range()
            clock = self.differences.in_time(self._lateness.examples())
            departures = [*filter(None, [clock]), *findings(differences, high - low)]
        every = [*filter(None, [clock]), *differences]
        return Audit(departures, clock, self._record, self._scope, self._lateness, self._engine.warnings(), every)
