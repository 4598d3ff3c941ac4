"""The kinds of request that events bring."""

from collections.abc import Callable
from functools import lru_cache

from ruletrace.engine.books import Kept, Order, Request, Sender, Series, Strategy
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.events import LegTerms, NewOrder
from ruletrace.price import format_price

_CANCEL, _REPLACE = {"request": "cancel"}, {"request": "replace"}


class Single(Order):
    __slots__ = ()
    book: Series

    def described(self, type: str) -> Decision:
        if self.replaces and not self.quote:
            return _as_replacement(self, type, self.replaces)
        price = None if self.market else format_price(self.price)
        return Decision("", type, self.id, self.book.symbol, self.side, self.qty, price)


class Eco(Order):
    __slots__ = ("lasting", "legs", "written")
    book: Strategy

    def write_as(self, legs: tuple[LegTerms, ...], reversed: bool) -> None:
        self.written, self.reversed, self.complex = legs, reversed, True
        self.legs = self.book.legs[self.side]
        self.lasting: Kept = {}

    def described(self, type: str) -> Decision:
        if self.replaces:
            return _as_replacement(self, type, self.replaces)
        decision = self.sized(type, self.price)
        decision.legs = written_legs(self.written)
        return decision


class Instruction(Request):
    """A cancel, or with a `replacement`, a replace."""

    __slots__ = ("_draft", "order")

    def __init__(self, order: Order, draft: Callable[[], Order] | None) -> None:
        self.id, self.sender, self.complex = order.id, order.sender, order.complex
        self.details = _REPLACE if draft else _CANCEL
        self.cross = self.rejected = False
        self.place = "unplaced"
        self.order, self._draft = order, draft

    @property
    def replacement(self) -> Order | None:
        return self._draft() if self._draft else None


class MarketOrder(Request):
    """An order in one series that has no price, and so cannot yet be an `Order`."""

    __slots__ = ("book", "capacity", "fields", "flags", "qty", "side", "tif")

    def __init__(self, event: NewOrder, sender: Sender | None, series: Series) -> None:
        super().__init__(event.id, sender, {"side": event.side, "qty": event.qty, "symbol": series.symbol})
        self.book, self.side, self.qty = series, event.side, event.qty
        self.tif, self.capacity, self.flags, self.fields = event.tif, event.capacity, event.flags, event.fields


def _as_replacement(order: Order, type: str, original: Order) -> Decision:
    decision = order.sized(type, None if order.market else order.price)
    decision.order, decision.request = original.id, "replace"
    return decision


@lru_cache(maxsize=8192)
def written_legs(legs: tuple[LegTerms, ...]) -> tuple[DecisionLeg, ...]:
    return tuple(DecisionLeg(leg.symbol, leg.side, leg.ratio) for leg in legs)
