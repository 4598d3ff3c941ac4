"""Replays the events, matches each decision with the record, and notes what has no match."""

from collections import Counter, deque
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from msgspec.structs import replace

from ruletrace.diagnostic import Diagnostic
from ruletrace.engine import events
from ruletrace.engine.books import Book, TradingClass
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.orders import Eco, Order
from ruletrace.price import parse_price
from ruletrace.review.audit.departures import Departure, Departures, differ_in_contingencies, market_of, series_of
from ruletrace.review.audit.following import FollowingEngine, FollowingHost, Made
from ruletrace.review.audit.leg_prices import fault_in_legs
from ruletrace.review.audit.record import Record
from ruletrace.review.audit.trades import match_in_part, match_whole
from ruletrace.streams.observed import Observed

# The verb that writes each type of decision that a system may add of its own accord.
_VERBS = {"fill": "trade", "auction_start": "start", "auction_end": "end", "route": "route", "alert": "alert"}
# A requested cancel has a size too, but systems differ on whether it is what was cancelled or what is left.
_SIZED = ("rest", "reprice", "auction_start", "open")


@dataclass(frozen=True, slots=True)
class Audit:
    """`kinds` are the types of decision that were compared. `uncompared` counts the rules' decisions of other types.

    `unsent` are the record's ids that no event has, and `whole_seconds` is whether none of its times has a fraction.
    """

    departures: list[Departure]
    events: int
    observed: int
    kinds: list[str]
    uncompared: Counter[str]
    tolerance: int
    unsent: list[str]
    whole_seconds: bool
    warnings: list[Diagnostic]


class _Occasion(NamedTuple):
    """An event or a timer, with the sites of the clauses that acted on it."""

    time: int
    trading_class: TradingClass
    incoming: str | None
    sites: list[int]


class Auditor:
    def __init__(self, edition: Edition, settings: Mapping[str, str], name_files: bool, record: Record) -> None:
        self._engine = FollowingEngine(edition, settings, name_files, self)
        self._record = record
        self._departures = Departures(record.tolerance)
        self._venue = ""
        self._arrivals: Counter[str] = Counter()
        self._latest: dict[str, Made] = {}
        self._admitted: dict[str | None, Made] = {}
        self._occasions: deque[_Occasion] = deque()
        # The kind of event behind each id that is not an order's, and the kinds that the record has named.
        self._not_orders: dict[str | None, type] = {}
        self._held: set[type | None] = {None}
        self._uncompared: Counter[str] = Counter()
        self._unsent = dict.fromkeys(record.orders)

    def audit(self, stream: Iterable[events.Event]) -> Audit:
        count = 0
        for event in stream:
            if count and not isinstance(event, events.Day):
                # The timers first, so that what they do is not laid to this event.
                self._engine.feed(events.Clock(time=event.time, line=event.line, file=event.file))
                self.catch_up(event.time)
            earlier = self._host if count else None
            self._note(event)
            self._engine.feed(event)
            for host in dict.fromkeys([earlier or self._host, self._host]):
                self.review(host)
            count += 1
        if count:
            self._engine.play_out()
            self.catch_up(None)
        record = self._record
        return Audit(
            self._departures.findings(),
            count,
            record.size,
            sorted(record.kinds),
            self._uncompared,
            record.tolerance,
            list(self._unsent),
            record.whole_seconds,
            self._engine.warnings(),
        )

    @property
    def _host(self) -> FollowingHost:
        host = self._engine.host
        assert isinstance(host, FollowingHost)
        return host

    def _note(self, event: events.Event) -> None:
        for field in ("id", "contra_id", "new_id"):
            self._unsent.pop(getattr(event, field, ""), None)
        match event:
            case events.Day():
                self._venue = event.venue
            case events.Quote() | events.NewStrategy():
                self._arrivals[event.id] += 1
                self._not_orders[event.id] = type(event)
                if self._record.names(event.id):
                    self._held.add(type(event))
            case events.NewOrder() | events.Cross():
                for order in (event.id, *([event.contra_id] if isinstance(event, events.Cross) else ())):
                    self._arrivals[order] += order not in self._host.venue.orders
                    self._not_orders.pop(order, None)
                    if event.legs:
                        self._record.join_legs(order, event.legs)
            case events.Replace(new_id=str(new_id)):
                for old in self._host.venue.orders.get(event.id, ()):
                    if isinstance(old, Eco):
                        self._record.join_legs(new_id, old.written)

    def _is_compared(self, made: Made) -> bool:
        """Quotes and requests for strategies are kinds of their own, which a drop copy may well lack."""
        decision = made.decision
        return decision.type in self._record.kinds and self._not_orders.get(decision.order) in self._held

    def was_traded(self, host: FollowingHost, fills: list[Made]) -> bool:
        matches = match_whole(self._record, list(filter(self._is_compared, fills)))
        for made, seen in matches or ():
            if seen.legs and isinstance(made.order, Eco) and (fault := fault_in_legs(seen, made.order, made.pricing)):
                found = self._departure(made.time, made.decision, made.book)
                found.expected, found.observed, found.unlawful_legs = [made.decision], [seen], fault
                self._add(found, unsettled=())
        return matches is not None

    def trade_as_observed(self, host: FollowingHost, fills: list[Made]) -> None:
        reality = match_in_part(self._record, list(filter(self._is_compared, fills)), self._open_order)
        found = self._departure(host.now, reality.expected[0], fills[0].book)
        found.expected, found.observed = reality.expected, reality.observed
        unseen = [(m.order, int((m.decision.qty or 0) * reality.share)) for m in fills if not self._is_compared(m)]
        for order, qty in (*reality.done, *unseen):
            if order and qty and order.place != "gone":
                host.reduce(order, qty)
        self._add(found, unsettled=[order.id for order in reality.short])

    def was_waived(self, host: FollowingHost, made: Made) -> bool:
        decision, record = made.decision, self._record
        if record.near(made.time, decision.order, decision.type) or (host.incoming and host.incoming.quote):
            return False
        if decision.type == "cancel":
            # With no later sign of life, ending it is as good as keeping it, and leaves nothing stale in the book.
            waived = self._is_compared(made) and decision.order not in self._not_orders and self._lives_on(made)
        else:
            acknowledged = record.near(made.time, decision.order, "replace" if decision.request else "accept")
            waived = bool(acknowledged) or "reject" in record.kinds or (not decision.request and self._lives_on(made))
        if waived:
            found = self._departure(made.time, decision, made.book)
            found.expected.append(decision)
            found.observed += [
                item.seen for item in record.near(made.time, decision.order, "accept") if decision.type == "reject"
            ]
            self._add(found)
        return waived

    def review(self, host: FollowingHost) -> None:
        decisions, host.made = host.made, []
        if sites := host.take_visited():
            self._occasions.append(
                _Occasion(host.now, host.trading_class, host.incoming.id if host.incoming else None, sites)
            )
        for made in decisions:
            decision = made.decision
            if decision.order:
                self._latest[decision.order] = made
            if decision.type == "accept":
                self._admitted[decision.order] = made
            if decision.type in ("accept", "replace") and self._was_refused(host, made):
                continue
            if decision.type not in self._record.kinds:
                self._uncompared[decision.type] += 1
            elif decision.type != "fill" and self._is_compared(made):
                self._match(made)
        host.sweep()

    def catch_up(self, now: int | None) -> None:
        host = self._host
        for item in self._record.overdue(now):
            seen, order = (
                replace(item.seen, qty=item.left) if item.seen.type == "fill" else item.seen,
                self._open_order(item.seen),
            )
            item.left, latest = 0, self._latest.get(seen.order or "")
            if seen.type == "reject" and not seen.request:
                latest = self._admitted.get(seen.order, latest)
            book = order.book if order else latest.book if latest else None
            found = self._departure(seen.time, latest.decision if latest else None, book)
            refused = seen.type in ("reject", "cancel", "alert")
            if rule := (self._known(seen.rule) if refused else None) or self._passed_over(seen, book):
                found.rule, found.basis = rule, ()
            found.observed.append(seen)
            found.instead += [latest.decision] if latest else []
            if seen.type == "auction_end" and book and book.auction:
                found.until = max((timer.due for timer in host.timers if timer.always), default=seen.time)
            self._add(found)
            if order and seen.type == "fill" and not seen.one_leg:
                host.reduce(order, seen.qty or 0)
            elif order and seen.type in ("cancel", "route", "reject") and not seen.request:
                host.drop(order)
        while self._occasions and now is not None and self._occasions[0].time < now - 2 * self._record.tolerance:
            self._occasions.popleft()

    def _match(self, made: Made) -> None:
        decision = made.decision
        near = [i for i in self._record.near(made.time, decision.order, decision.type) if _is_about(i.seen, decision)]
        same = next((item for item in near if _agrees(item.seen, decision)), None)
        if item := same or (near[0] if near else None):
            item.left = 0
        if same and not differ_in_contingencies(same.seen, decision):
            return
        found = self._departure(made.time, decision, made.book)
        found.expected.append(decision)
        found.observed += [item.seen] if item else []
        if decision.type in ("auction_start", "auction_end") and not item:
            later = self._record.next_after(made.time, decision.order, "auction_end")
            found.until = later.seen.time if later else made.time
        self._add(found)

    def _was_refused(self, host: FollowingHost, made: Made) -> bool:
        """Whether the record rejects what the rules admit. Such an order leaves the book."""
        decision = made.decision
        request = "replace" if decision.type == "replace" else decision.request
        near = self._record.near(made.time, decision.order, "reject")
        refusal = next((item for item in near if item.seen.request == request), None)
        # An id can be refused and then used, or used and then refused as in use, within the tolerance.
        if not refusal or self._record.near(made.time, decision.order, decision.type):
            return False
        if decision.type not in self._record.kinds:
            return False
        refusal.left = 0
        found = self._departure(made.time, decision, made.book)
        found.expected, found.observed = [decision], [refusal.seen]
        found.cited = self._known(refusal.seen.rule)
        self._add(found)
        if made.order and decision.type == "accept":
            host.drop(made.order)
        return True

    def _lives_on(self, made: Made) -> bool:
        return self._record.next_after(made.time - self._record.tolerance, made.decision.order, "fill") is not None

    def _open_order(self, seen: Observed) -> Order | None:
        sides = self._host.venue.orders.get(seen.order or "", [])
        fitting = [side for side in sides if len(sides) == 1 or seen.side in (None, side.written_side)]
        return next((side for side in fitting if side.working_price == seen.price), fitting[0] if fitting else None)

    def _passed_over(self, seen: Observed, book: Book | None) -> str | None:
        """The last paragraph to act at that moment that could have led to such a decision, and did not."""
        program = self._host.running.program
        near = [o for o in self._occasions if abs(o.time - seen.time) <= self._record.tolerance]
        near = [o for o in near if book is None or o.trading_class is book.trading_class]
        for occasion in sorted(near, key=lambda o: (abs(o.time - seen.time), o.incoming != seen.order)):
            for site in reversed(occasion.sites):
                if _VERBS.get(seen.type) in program.leads_to.get(site, ()):
                    return program.sites[site].cite
        return None

    def _known(self, cite: str | None) -> str | None:
        """A system that refuses an order under a paragraph has misapplied that one."""
        return (
            cite if any(clause.cite == cite for clause in self._engine.edition.version.clauses(self._venue)) else None
        )

    def _add(self, found: Departure, unsettled: Collection[str] | None = None) -> None:
        """Unless told otherwise, the replay may go on disagreeing about each of the orders."""
        found.involved = {(order, self._arrivals[order]) for order in found.orders}
        found.unsettled = {identity for identity in found.involved if unsettled is None or identity[0] in unsettled}
        self._departures.add(found)

    def _departure(self, time: int, decision: Decision | None, book: Book | None) -> Departure:
        books = {series.symbol for series in series_of(book)}
        rule, basis = (decision.rule, decision.basis) if decision else (self._general_rule(), ())
        return Departure(time, rule, basis, self._venue, books, market_of(book))

    def _general_rule(self) -> str:
        """For an order that the events never brought: the first paragraph that could have admitted one."""
        program = self._host.running.program
        return next((program.sites[site].cite for site, verbs in program.leads_to.items() if "accept" in verbs), "")


def _is_about(seen: Observed, decision: Decision) -> bool:
    return decision.order is not None or seen.symbol in (None, decision.symbol)


def _agrees(seen: Observed, decision: Decision) -> bool:
    if decision.type not in _SIZED:
        return True
    price = None if decision.price is None else parse_price(decision.price)
    return seen.qty in (None, decision.qty) and seen.price in (None, price)
