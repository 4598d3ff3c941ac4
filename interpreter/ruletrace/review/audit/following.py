"""An engine that shows each decision to an auditor, and gives way where the real system did otherwise."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, Protocol

from ruletrace.engine import placing, trading
from ruletrace.engine.books import Book, Series
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.host import Host, Timer
from ruletrace.engine.orders import Order, Request
from ruletrace.engine.pricing import Pricing
from ruletrace.language.program import Program


class Made(NamedTuple):
    """A decision, with the order that it is about where that is an open one, and the leg prices that were allowed."""

    decision: Decision
    time: int
    order: Order | None
    book: Book | None
    pricing: Pricing | None


class Judge(Protocol):
    def catch_up(self, now: int) -> None:
        """The clock is about to move."""

    def review(self, host: "FollowingHost") -> None:
        """An event or a timer has been dealt with."""

    def was_traded(self, host: "FollowingHost", fills: list[Made]) -> bool: ...

    def trade_as_observed(self, host: "FollowingHost", fills: list[Made]) -> None:
        """Those fills have been taken back."""

    def was_waived(self, host: "FollowingHost", made: Made) -> bool:
        """Whether the real system went on with an order that the rules refuse or cancel."""


class _Trail(list[int]):
    """Also lists every site that has been on it."""

    def __init__(self) -> None:
        self.visited: list[int] = []

    def append(self, site: int) -> None:
        self.visited.append(site)
        super().append(site)


class FollowingHost(Host):
    new_trail = _Trail

    def __init__(self, program: Program, settings: Mapping[str, object], matches: Counter[str], judge: Judge) -> None:
        constants = {name: _OVERSEEN.get(id(value), value) for name, value in program.constants.items()}
        super().__init__(replace(program, constants=constants), settings, matches, None)
        self.judge = judge
        self.made: list[Made] = []
        self.pricing: Pricing | None = None
        self._starts: list[int] = []
        self._spent: list[Order] = []

    def take_visited(self) -> list[int]:
        trail = self.running.trail
        assert isinstance(trail, _Trail)
        visited, trail.visited = trail.visited, []
        return visited

    def decide(self, decision: Decision) -> None:
        super().decide(decision)
        self.made.append(self._made(decision))

    def would_decide(self, decision: Decision) -> Made:
        """The decision as it would be written."""
        super().decide(decision)
        self.progress -= 1
        return self._made(self.decisions.pop())

    def begin_trial(self) -> None:
        self._starts.append(len(self.made))
        super().begin_trial()

    def end_trial(self, keep: bool) -> None:
        """Trades are final only when the outermost trial ends, and can still be taken back until then."""
        start = self._starts.pop()
        fills = [] if self._starts or not keep else [m for m in self.made[start:] if m.decision.type == "fill"]
        departs = bool(fills) and not self.judge.was_traded(self, fills)
        super().end_trial(keep and not departs)
        if departs or not keep:
            del self.made[start:]
        if departs:
            self.judge.trade_as_observed(self, fills)

    def fire(self, timer: Timer) -> None:
        self.judge.catch_up(timer.due)
        super().fire(timer)
        self.judge.review(self)

    def reduce(self, order: Order, qty: int) -> None:
        """A fill that the rules did not make."""
        order.qty = max(0, order.qty - qty)
        self.progress += 1
        if isinstance(order.book, Series):
            self.touch(order.book)
        if not order.qty:
            self.drop(order)

    def drop(self, order: Order) -> None:
        """Ends an order without a decision. One that is being auctioned stays, with no size, until that is over."""
        if order.place == "auctioned":
            order.qty = 0
            self._spent.append(order)
        elif order.place != "gone":
            placing.finish(self, order)

    def sweep(self) -> None:
        spent, self._spent = self._spent, []
        for order in spent:
            self.drop(order)

    def _made(self, decision: Decision) -> Made:
        sides = self.venue.orders.get(decision.order or "", [])
        order = next((side for side in sides if len(sides) == 1 or side.written_side == decision.side), None)
        arriving = self.incoming if self.incoming and self.incoming.id == decision.order else None
        about = order or arriving
        return Made(decision, self.now, order, about.book if about else None, self.pricing)


class FollowingEngine(Engine):
    def __init__(self, edition: Edition, settings: Mapping[str, str], name_files: bool, judge: Judge) -> None:
        super().__init__(edition, settings, name_files)
        self._judge = judge

    def _host_for(self, program: Program, settings: Mapping[str, object]) -> Host:
        return FollowingHost(program, settings, self._matches, self._judge)


def _trade(verb: Callable[..., None], host: FollowingHost, *slots: Any) -> None:
    host.begin_trial()
    host.pricing = slots[-1] if isinstance(slots[-1], Pricing) else None
    verb(host, *slots)
    host.pricing = None
    host.end_trial(keep=True)


def _reject(host: FollowingHost, request: Request, reason: str) -> None:
    # The books cannot hold an order with no size, or two with one id.
    fit = isinstance(request, Order) and request.qty > 0 and not request.id_in_use and not request.accepted
    decision = request.described("reject")
    decision.reason = reason
    if not (fit and host.judge.was_waived(host, host.would_decide(decision))):
        placing.reject(host, request, reason)


def _cancel(host: FollowingHost, order: Order, reason: str) -> None:
    decision = order.sized("cancel")
    decision.reason = reason
    if not (order.place == "resting" and host.judge.was_waived(host, host.would_decide(decision))):
        placing.cancel(host, order, reason)


_OVERSEEN: dict[int, object] = {
    **{id(verb.function): partial(_trade, verb.function) for verb in trading.VERBS},
    id(placing.reject): _reject,
    id(placing.cancel): _cancel,
}
