"""An engine that shows an auditor what each event and timer decided, and whose books can be put right."""

from collections import Counter
from collections.abc import Mapping
from typing import Protocol

from ruletrace.engine import order_verbs
from ruletrace.engine.books import Book, Order, Request, Strategy, series_of
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.host import Host, Timer
from ruletrace.language.observer import Observer
from ruletrace.language.program import Program
from ruletrace.price import parse_price
from ruletrace.review.audit.record import FORMER_IDS, Due, Market


class Judge(Protocol):
    def review(self, host: "ReplayHost", timer: Timer | None) -> None:
        """An event, or else that timer, has been dealt with."""

    def catch_up(self, now: int) -> None:
        """The clock is about to move."""

    def was_admitted(self, host: "ReplayHost", order: Order) -> bool:
        """Whether the real system went on with an order that the rules reject."""


class Trail(list[int]):
    """`visited` has every site that has been on it."""

    def __init__(self) -> None:
        self.visited: list[int] = []

    def append(self, site: int) -> None:
        self.visited.append(site)
        self += (site,)


class ReplayHost(Host):
    """`dues` are the decisions since the last review. `own_sites` counts those visited before any leg update."""

    new_trail = Trail

    def __init__(
        self,
        program: Program,
        settings: Mapping[str, object],
        matches: Counter[str],
        judge: Judge,
        observer: Observer | None,
    ) -> None:
        super().__init__(program, settings, matches, observer)
        assert isinstance(self.running.trail, Trail)
        self.trail, self.judge = self.running.trail, judge
        self.dues: list[Due] = []
        self.own_sites: int | None = None
        self._update_legs, self._on_leg_update = self._on_leg_update, self._note_leg_update

    def decide(self, decision: Decision) -> None:
        super().decide(decision)
        sides = self.venue.orders.get(decision.order or "", ())
        order = sides[0] if len(sides) == 1 else next((o for o in sides if o.written_side == decision.side), None)
        # A refused order is not the open one whose id it took.
        if decision.type == "reject" and not decision.request:
            order = self.incoming if self.incoming and self.incoming.id == decision.order else None
        price = None if decision.price is None else parse_price(decision.price)
        due = Due(decision, self.now, order, 1, order.filled if order else 0, price)
        if decision.type == "fill":
            due.left, due.pricing = decision.qty or 0, self.pricing
            same = self.dues and self.dues[-1].decision.match == decision.match
            due.market = self.dues[-1].market if same else market_of(order.book if order else None)
        elif decision.new_id and order:
            order.facts[FORMER_IDS] = (*due.former_ids[:1], order.id)
        self.dues.append(due)
        if self.undo is not None:
            self.undo.append(self.dues.pop)

    def waives(self, request: Request, refusal: Decision) -> bool:
        # The books cannot hold an order with no size, or two with one id.
        if not isinstance(request, Order) or request.qty < 1 or request.id_in_use or request.quote:
            return False
        if not self.judge.was_admitted(self, request):
            return False
        self.decide(refusal)
        self.dues[-1].waived = True
        return True

    def fire(self, timer: Timer) -> None:
        self.judge.review(self, None)
        self.judge.catch_up(timer.due)
        super().fire(timer)
        self.judge.review(self, timer)

    def resize(self, order: Order, qty: int) -> None:
        """Gives an order the size that the real system left it. One that had ended gets its place back."""
        if order.place == "gone":
            namesakes = self.venue.orders.get(order.id, ())
            if not qty or any(not other.quote or other.side == order.side for other in namesakes):
                return
            order.place, order.displayed = "resting", order.displayed if order.once_rested else not order.flags
            self.venue.enrol(order)
            order.own_side.add(order)
            order.own_side.arrange(sorted(order.level, key=lambda other: other.sequence))
        if qty:
            order.qty = qty
        elif order.place != "auctioned":
            touched = dict(self.touched)
            order_verbs.finish(self, order)
            order.qty, self.touched = 0, touched
        # The clauses are not told, or they would at once make again the trade that the system did not.
        for series in series_of(order.book):
            series.outdate()

    def _note_leg_update(self, strategies: list[Strategy]) -> None:
        if self.own_sites is None:
            self.own_sites = len(self.trail.visited)
        self._update_legs(strategies)


class Replay(Engine):
    def __init__(self, edition: Edition, settings: Mapping[str, str], judge: Judge, observer: Observer | None) -> None:
        super().__init__(edition, settings, name_files=True, observer=observer)
        self._judge = judge

    @property
    def books(self) -> ReplayHost:
        assert isinstance(self.host, ReplayHost)
        return self.host

    def _host_for(self, program: Program, settings: Mapping[str, object]) -> Host:
        return ReplayHost(program, settings, self._matches, self._judge, self._observer)


def market_of(book: Book | None) -> list[Market]:
    markets = [Market(str(book), book.bids.top, book.offers.top)] if isinstance(book, Strategy) else []
    return markets + [Market(s.symbol, s.bids.top, s.offers.top, s.away_bid, s.away_offer) for s in series_of(book)]
