"""A scenario as it can be seen from outside another system: through its decisions, and nothing else."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Cancel, Cross, Event, NewOrder, NewStrategy, Quote, Replace
from ruletrace.engine.inspection import OpenInterest
from ruletrace.price import format_price, parse_price
from ruletrace.scenarios.features import Scenario
from ruletrace.scenarios.runner import starts_early
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import OrderName

# What is wrong at the end of a scenario is at no step's line.
END = 0


class Told(NamedTuple):
    time: int
    decision: Decision


class _Unseen(Exception):
    pass


class Outsider(Story):
    """Our engine only keeps the clock. `unseen` has, by line, each step that is not to be checked, and gains others.

    A `lenient` one also counts as unseen each step that does not hold.
    """

    def __init__(
        self,
        edition: Edition,
        scenario: Scenario,
        told: Sequence[Told],
        unreported: Collection[str],
        unseen: Mapping[int, str],
        lenient: bool = False,
    ) -> None:
        super().__init__(edition, scenario.venue, early=starts_early(scenario))
        self._told, self._unreported, self._lenient = told, unreported, lenient
        self.unseen = dict(unseen)

    def perform(self, line: int, step: Callable[[Story], None]) -> None:
        try:
            super().perform(line, step)
        except _Unseen as unseen:
            self.unseen.setdefault(line, str(unseen))
        except Mismatch:
            if self._lenient:
                self.unseen.setdefault(line, "the fields and decisions that it reports cannot show this")
            if line not in self.unseen:
                raise

    def seen(self, *types: str) -> list[Decision]:
        if lacking := [type for type in types if type in self._unreported]:
            raise _Unseen(f"it does not report `{lacking[0]}`")
        found = [one for time, one in self._told if time <= self.now and (one.type in types or not types)]
        if types and (vague := next(filter(_is_vague, found), None)):
            raise _Unseen(f"its `{vague.type}` does not say what it is about")
        return found

    def about(self, order: OrderName, *types: str) -> list[Decision]:
        found = super().about(order, *types)
        # Or a system that lost the order would pass every step that denies something of it.
        is_due = any(one.order == order.id and one.type == "accept" for one in self.decisions)
        if is_due and "accept" not in self._unreported and not any(one.order == order.id for one in self.seen()):
            raise Mismatch(f"a decision on {order}", "no decision names it")
        return found

    def open_interest(self, order: OrderName) -> list[OpenInterest]:
        self.require_sent(order)
        self.seen("rest", "fill", "cancel")
        if order.kind == "quote":
            raise _Unseen("no decision says where a quote stands")
        book: dict[str | None, OpenInterest] = {}
        for one in self.seen():
            price, known = parse_price(one.price) if one.price else None, book.pop(one.order, None)
            if one.type in ("accept", "rest", "reprice") and one.qty and price is not None:
                known = OpenInterest(str(one.side), one.qty, price, one.type != "accept")
            elif known and one.type == "replace":
                known = known._replace(qty=one.qty or known.qty, price=known.price if price is None else price)
            elif known and one.type in ("fill", "cancel", "route"):
                known = known._replace(qty=known.qty - (one.qty or known.qty))
            elif known and one.type == "auction_start":
                known = known._replace(resting=False)
            book |= {one.new_id or one.order: known} if known and known.qty else {}
        return [book[order.id]] if order.id in book else []

    def insides(self, wanted: str) -> Engine:
        raise _Unseen(f"no decision shows {wanted}")

    def expect(self, decisions: list[Decision], expected: str, under: str | None = None) -> list[Decision]:
        """It need not cite paragraphs."""
        return super().expect(decisions, expected)

    def finish(self) -> None:
        if not self.seen() and any(one.type not in self._unreported for one in self.decisions):
            raise Mismatch("some decision", "it made none, or none at the times of the events")
        self.perform(END, lambda _: Story.finish(self))


def _is_vague(decision: Decision) -> bool:
    if decision.type == "publish":
        return not (decision.message and (decision.symbol or decision.order))
    return decision.type == "open" and not (decision.symbol or decision.legs)


def completed(told: Iterable[Told], events: Sequence[Event]) -> Iterator[Told]:
    """With what its events make plain, since a system need give only the time, type, order, size and price."""
    answered: set[str | None] = set()
    for time, one in told:
        sent = [event for event in events if event.time <= time]
        own = _origin(sent, one.order)
        if one.type == "accept" and isinstance(own, NewOrder | Cross):
            price = one.price or (None if own.price is None else format_price(own.price))
            one = replace(one, qty=one.qty or own.qty, price=price)
        if one.side is None and one.type in ("fill", "auction_start"):
            one = replace(one, side=_side(own, one))
        if one.type == "alert" and isinstance(own, NewOrder | Quote | Cross):
            one = replace(one, mpid=one.mpid or own.mpid)
        if one.type in ("accept", "reject") and isinstance(own, NewStrategy):
            one = replace(one, request="strategy")
        asked = [e for e in sent if isinstance(e, Cancel | Replace) and (e.time, e.id) == (time, one.order)]
        if one.type == "replace" and asked and isinstance(asked[-1], Replace):
            one = replace(one, new_id=one.new_id or asked[-1].new_id)
        if one.type == "reject" and not one.request and asked and (one.order in answered or own is None):
            one = replace(one, request="cancel" if isinstance(asked[-1], Cancel) else "replace")
        answered |= {one.order, one.new_id}
        yield Told(time, one)


def _origin(events: Sequence[Event], id: str | None) -> Event | None:
    for event in reversed(events):
        if isinstance(event, Replace) and event.new_id == id and id:
            id = event.id
        elif isinstance(event, NewOrder | Quote | NewStrategy | Cross) and id in (event.id, _contra(event)):
            return event
    return None


def _contra(event: Event) -> str:
    return event.contra_id if isinstance(event, Cross) else ""


def _side(event: Event | None, decision: Decision) -> str | None:
    if isinstance(event, Quote):
        price = parse_price(decision.price or "0")
        return "buy" if event.ask is None or (event.bid is not None and price <= event.bid) else "sell"
    if isinstance(event, NewOrder | Cross):
        return "buy" if (event.side == "buy") != (decision.order == _contra(event)) else "sell"
    return None
