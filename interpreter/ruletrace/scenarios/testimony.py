"""Another system's decisions, read against the events that it was given: filled out, and checked for sense."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from ruletrace.clock import clock_face, format_instant
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Cancel, Cross, Event, NewOrder, NewStrategy, Quote, Replace
from ruletrace.price import format_optional, parse_price

_PLACINGS, _ENDINGS = ("rest", "reprice"), ("cancel", "route")


class Told(NamedTuple):
    time: int
    decision: Decision


class Testimony:
    """A system need give only the time, type, order, size and price, so the rest of each of `told` is worked out.

    Each is put at the latest moment by then at which an event came or, in `ours`, a timer fell due. `lags` says whether
    any had to be moved. `nonsense` has what cannot be true, whatever the rules are.
    """

    def __init__(self, told: Iterable[Told], events: Sequence[Event], ours: Sequence[Told]) -> None:
        self.told: list[Told] = []
        self.nonsense: list[str] = []
        self.lags = False
        self._events = events
        self._due = {one.order: time for time, one in ours if one.type == "auction_end" and not one.early}
        self._left: dict[str | None, int] = {}
        self._answered: set[str | None] = set()
        moments = sorted({*(event.time for event in events), *(one.time for one in ours)})
        for time, one in told:
            moment = moments[max(bisect_right(moments, time) - 1, 0)]
            self.lags |= moment != time
            self.told.append(Told(moment, self._read(moment, one)))

    def _read(self, time: int, one: Decision) -> Decision:
        sent = [event for event in self._events if event.time <= time]
        own = _origin(sent, one.order)
        asked = [e for e in sent if isinstance(e, Cancel | Replace) and (e.time, e.id) == (time, one.order)]
        if one.order and own is None and not asked and (later := _origin(self._events, one.order)):
            came = clock_face(format_instant(later.time))
            self.nonsense.append(f"its `{one.type}` of {one.order} is dated before that was sent, at {came}")
        if one.type in ("accept", "reject") and isinstance(own, NewStrategy):
            one = replace(one, request="strategy")
        elif one.type == "reject" and not one.request and asked and (one.order in self._answered or own is None):
            one = replace(one, request="cancel" if isinstance(asked[-1], Cancel) else "replace")
        elif one.type == "replace" and asked and isinstance(asked[-1], Replace):
            one = replace(one, new_id=one.new_id or asked[-1].new_id)
        elif one.type == "alert" and isinstance(own, NewOrder | Quote | Cross):
            one = replace(one, mpid=one.mpid or own.mpid)
        elif one.type == "auction_end" and one.early is False and time < self._due.get(one.order, time):
            one = replace(one, early=True)
        self._answered |= {one.order, one.new_id}
        if isinstance(own, Quote) and one.type == "fill" and not one.side:
            is_bid = own.ask is None or (own.bid is not None and parse_price(one.price or "0") <= own.bid)
            return replace(one, side="buy" if is_bid else "sell")
        return self._of_order(one, own) if isinstance(own, NewOrder | Cross) else one

    def _of_order(self, one: Decision, own: NewOrder | Cross) -> Decision:
        side = "buy" if (own.side == "buy") != (one.order == _contra(own)) else "sell"
        if one.type == "accept":
            one = replace(one, qty=one.qty or own.qty, price=one.price or format_optional(own.price))
        # Where an id is used twice, nothing tells which order a decision is about.
        is_sole = sum(_brings(event, one.order) for event in self._events) == 1
        if is_sole and one.type in ("fill", *_PLACINGS, *_ENDINGS, "replace", "reject") and not one.request:
            symbol = getattr(own, "symbol", None) or one.symbol
            if (one.side or side, one.symbol or symbol) != (side, symbol):
                self.nonsense.append(f"its `{one.type}` of {one.order} has another side or symbol than the order")
            one = self._counted(one, own.qty)
        return replace(one, side=one.side or side)

    def _counted(self, one: Decision, size: int) -> Decision:
        left = self._left.get(one.order, size)
        # A cancel may give no size, or the order's whole size, for what was left.
        if one.type != "fill" and (not one.qty or (one.type in _ENDINGS and one.qty == size)):
            one = replace(one, qty=left)
        qty = one.qty or 0
        is_changed = any(isinstance(event, Replace) and one.order in (event.id, event.new_id) for event in self._events)
        if one.type == "replace":
            self._left[one.new_id or one.order] = qty
        elif one.type == "reject":
            self._left[one.order] = 0
        elif qty > left and not is_changed:
            self.nonsense.append(f"its `{one.type}` of {one.order} is for {qty}, when the order had {left} left")
        elif one.type not in _PLACINGS:
            self._left[one.order] = max(left - qty, 0)
        return one


def _origin(events: Sequence[Event], id: str | None) -> Event | None:
    for event in reversed(events):
        if _brings(event, id):
            if not isinstance(event, Replace):
                return event
            id = event.id
    return None


def _brings(event: Event, id: str | None) -> bool:
    if isinstance(event, Replace):
        return id is not None and id == event.new_id
    return isinstance(event, NewOrder | Quote | NewStrategy | Cross) and id in (event.id, _contra(event))


def _contra(event: Event) -> str:
    return event.contra_id if isinstance(event, Cross) else ""
