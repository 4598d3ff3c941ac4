"""Notes each decision and row that has no match, with its paragraph, its market and what it may have come of."""

from bisect import bisect_left
from collections import deque
from collections.abc import Hashable, Sequence
from operator import itemgetter

from ruletrace.engine import events
from ruletrace.engine.books import Book, Order, Strategy, TradingClass, series_of
from ruletrace.engine.decisions import Decision
from ruletrace.review.audit.departures import AUCTION, Departure
from ruletrace.review.audit.lateness import Lag, Lateness
from ruletrace.review.audit.record import Due, Row
from ruletrace.review.audit.replay import Replay, ReplayHost, market_of
from ruletrace.review.audit.row_terms import Fault

# The verb that writes each type of decision that a system may add of its own accord.
_VERBS = {"fill": "trade", "auction_start": "start", "auction_end": "end", "open": "announce"}
_VERBS |= {type: type for type in ("route", "alert", "publish")}
_MOST_REMEMBERED = 2048


class Differences:
    """`doubts` has the latest difference to leave each order's size in doubt."""

    def __init__(self, engine: Replay, lateness: Lateness) -> None:
        self._engine, self._lateness = engine, lateness
        self.venue = ""
        self.found: list[Departure] = []
        self.doubts: dict[str | None, Departure] = {}
        self._recent: deque[list[Due]] = deque(maxlen=_MOST_REMEMBERED)
        self._indexed: dict[str | None, list[Due]] = {}
        # Each recent event or timer: its time, class and order, the sites visited, and how many before a leg update.
        self._occasions: deque[tuple[int, TradingClass, Order | None, list[int], int | None]] = deque(maxlen=512)

    def remember(self, host: ReplayHost, made: list[Due]) -> None:
        if sites := host.trail.visited:
            self._occasions.append((host.now, host.trading_class, host.incoming, sites, host.own_sites))
            host.trail.visited, host.own_sites = [], None
        if made:
            self._recent.append(made)

    def note(self, event: events.Event, host: ReplayHost) -> None:
        """A doubt goes with an order to its new id, and ends when another takes the old one."""
        if (id := getattr(event, "id", "")) not in self.doubts:
            return
        if isinstance(event, events.Replace) and event.new_id:
            self.doubts[event.new_id] = self.doubts[id]
        is_new = isinstance(event, events.Quote) or (isinstance(event, events.NewOrder) and id not in host.venue.orders)
        # Rows of the old one may be yet to come.
        if is_new and self.doubts[id].time < event.time - self._lateness.reach:
            del self.doubts[id]

    def doubt_about(self, order: str | None) -> list[Departure]:
        return [self.doubts[order]] if order in self.doubts else []

    def lack(self, due: Due, trade: Sequence[Due]) -> Departure:
        """A decision with no row. `trade` has all the fills of its match."""
        one, decision = self._of(due), due.decision
        parties = [decision.order, *(other.decision.order for other in trade)]
        one.links = {*filter(None, parties), *((book, due.time, decision.line) for book in one.books)}
        one.links |= {_trade_of(row) for other in trade for row in other.rows}
        one.after = self.doubt_about(decision.order)
        one.until = due.time if decision.type in AUCTION else 0
        return one

    def in_terms(self, due: Due, row: Row, fault: Fault) -> Departure:
        one, decision = self._of(due), due.decision
        one.rows, one.fault = [row], fault
        shared: list[Hashable] = [decision.order, *((book, due.time, decision.line) for book in one.books)]
        one.links = {("series" if fault.kind == "legs" else fault.kind, link) for link in shared if link}
        # What is left of an order is bound to differ once its trades have.
        if fault.kind == "size" and decision.order:
            one.after = self.doubt_about(decision.order)
            one.links.add(decision.order)
        return one

    def in_time(self, examples: Sequence[Lag]) -> Departure | None:
        """One for all the rows that are outside the tolerance."""
        if not examples:
            return None
        one = self._new(examples[0].due.time, examples[0].due.decision, None)
        one.dues, one.rows, one.fault = [lag.due for lag in examples], [lag.row for lag in examples], Fault("time", "")
        return one

    def excess(self, row: Row, order: Order | None) -> Departure:
        """A row with no decision. `order` is its order, if that is open."""
        seen = row.seen
        latest = row.due or self._latest(seen.order, "accept" if seen.type == "reject" and not seen.request else None)
        # One more of what the rules decided at that moment is a matter for the same paragraph.
        like = row.due or self._latest(seen.order, seen.type)
        time = row.time - self._lateness.usual
        repeats = like and like.decision.type == seen.type and abs(time - like.time) <= self._lateness.reach
        latest = like if repeats else latest
        about = order or (latest.order if latest else None)
        book = about.book if about else None
        one = self._new(time, latest.decision if latest else None, book)
        one.rows, one.instead = [row], [latest.decision] if latest else []
        # A system that refuses an order under a paragraph has misapplied that one.
        clauses = self._engine.edition.version.clauses(self.venue) if seen.rule else ()
        one.cited = seen.type in ("reject", "cancel", "alert") and any(clause.cite == seen.rule for clause in clauses)
        if rule := seen.rule if one.cited else None if repeats or one.was_refused else self._passed_over(row, book):
            one.rule, one.basis = rule, ()
        elif not repeats and (form := self._engine.edition.glossary.decisions.get(seen.type)):
            one.rule, one.basis = self._first_to(f"write {form.name}") or form.cite, ()
        one.links = {seen.order or (seen.type, seen.symbol)}
        if seen.type == "fill":
            one.links |= {_trade_of(row), *(("fills", symbol, row.time) for symbol in one.books)}
        one.after = self.doubt_about(seen.order)
        one.until = one.time if seen.type in AUCTION else 0
        self.found.append(one)
        return one

    def _of(self, due: Due) -> Departure:
        one = self._new(due.time, due.decision, due.order.book if due.order else None)
        one.dues, one.market = [due], due.market or one.market
        self.found.append(one)
        return one

    def _new(self, time: int, decision: Decision | None, book: Book | None) -> Departure:
        rule, basis = (decision.rule, decision.basis) if decision else (self._first_to("accept"), ())
        return Departure(time, rule, basis, self.venue, {series.symbol for series in series_of(book)}, market_of(book))

    def _latest(self, order: str | None, preferred: str | None) -> Due | None:
        """The last that the rules said of an order, if that was lately. It is looked up only when it is needed."""
        if len(self._indexed) > 4 * _MOST_REMEMBERED:
            self._indexed = dict(list(self._indexed.items())[-2 * _MOST_REMEMBERED :])
        for due in (due for made in self._recent for due in made):
            self._indexed[due.decision.order] = [*self._indexed.pop(due.decision.order, [])[-7:], due]
        self._recent.clear()
        dues = self._indexed.get(order, [])[::-1] if order else []
        return next((due for due in dues if due.decision.type == preferred), dues[0] if dues else None)

    def _passed_over(self, row: Row, book: Book | None) -> str | None:
        """The last paragraph to act at that moment that could have led to such a decision, and did not."""
        program, time = self._engine.host.running.program, row.time - self._lateness.usual
        at = bisect_left(self._occasions, time, key=itemgetter(0))
        near = [self._occasions[n] for n in range(max(0, at - 16), min(len(self._occasions), at + 16))]
        near.sort(key=lambda one: (not (one[2] and one[2].id == row.key), abs(one[0] - time)))
        for then, trading_class, _, sites, own in near:
            if abs(then - time) <= self._lateness.reach // 2 and (book is None or trading_class is book.trading_class):
                # What a leg update sets off is about strategies.
                for site in reversed(sites if isinstance(book, Strategy) else sites[:own]):
                    if _VERBS.get(row.seen.type, f"write {row.seen.type}") in program.leads_to.get(site, ()):
                        return program.sites[site].cite
        return None

    def _first_to(self, verb: str) -> str:
        """Where nothing more is known: the first paragraph that could have led to that verb."""
        program = self._engine.host.running.program
        return next((program.sites[site].cite for site, verbs in program.leads_to.items() if verb in verbs), "")


def _trade_of(row: Row) -> Hashable:
    return ("match", row.seen.match) if row.seen.match else ("fill", row.time, row.seen.price)
