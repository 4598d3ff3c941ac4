"""What participants send: orders, instructions and other requests."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal, TypeAlias

from ruletrace.engine.books import OPPOSITE, Book, Kept, Series, Strategy
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.events import LegTerms, Side
from ruletrace.price import Price, format_price

Place: TypeAlias = Literal["unplaced", "resting", "held", "auctioned", "gone"]

_CANCEL, _REPLACE = {"request": "cancel"}, {"request": "replace"}


@dataclass(slots=True, eq=False)
class Sender:
    mpid: str
    facts: dict[str, object] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.mpid


class Request:
    """Anything that can be accepted or rejected. `details` are the fields that such a decision has."""

    __slots__ = ("complex", "cross", "details", "id", "place", "rejected", "sender")

    def __init__(self, id: str, sender: Sender | None, details: dict[str, Any], complex: bool = False) -> None:
        self.id = id
        self.sender = sender
        self.details = details
        self.complex = complex
        self.cross = False
        self.rejected = False
        self.place: Place = "unplaced"

    def __str__(self) -> str:
        return self.id

    def described(self, type: str) -> Decision:
        return Decision("", type, self.id, **self.details)


class Order(Request):
    """A complex order's `side` and `price` are for its strategy's standard form; `reversed` turns them back."""

    __slots__ = (
        "accepted",
        "auctioned",
        "book",
        "capacity",
        "displayed",
        "entered",
        "facts",
        "filled",
        "flags",
        "id_in_use",
        "in_auction",
        "min_qty",
        "once_rested",
        "other_side",
        "own_side",
        "price",
        "qty",
        "quote",
        "replaces",
        "reversed",
        "sequence",
        "side",
        "standing_since",
        "tif",
        "time",
        "working_price",
    )

    def __init__(
        self,
        id: str,
        sender: Sender | None,
        book: Book,
        side: Side,
        qty: int,
        price: Price,
        time: int,
        tif: str = "day",
        capacity: str = "broker_dealer",
        flags: frozenset[str] = frozenset(),
    ) -> None:
        self.id = id
        self.sender = sender
        self.book = book
        self.side = side
        self.qty = qty
        self.filled = 0
        self.time = time
        self.standing_since: int | None = None
        self.price = self.working_price = price
        if side == "buy":
            self.own_side, self.other_side = book.bids, book.offers
        else:
            self.own_side, self.other_side = book.offers, book.bids
        trading_class = book.trading_class
        self.sequence = self.entered = trading_class.sequence = trading_class.sequence + 1
        self.place = "unplaced"
        self.tif = tif
        self.capacity = capacity
        self.flags = flags
        self.min_qty = 1
        self.replaces: Order | None = None
        self.facts: dict[str, object] = {}
        self.complex = self.cross = self.rejected = self.reversed = self.quote = self.id_in_use = False
        self.accepted = self.displayed = self.once_rested = self.auctioned = self.in_auction = False

    @property
    def written_side(self) -> Side:
        return OPPOSITE[self.side] if self.reversed else self.side

    def written_price(self, price: Price) -> str:
        return format_price(-price if self.reversed else price)

    @property
    def crossing(self) -> bool:
        return self.other_side.reaches(self.working_price)

    @property
    def level(self) -> list["Order"]:
        return self.own_side.at(self.working_price)

    def sized(self, type: str, price: Price | None = None) -> Decision:
        """A decision that gives its side and open size, in its own terms."""
        if self.reversed:
            shown = None if price is None else format_price(-price)
            return Decision("", type, self.id, None, OPPOSITE[self.side], self.qty, shown)
        return Decision("", type, self.id, None, self.side, self.qty, None if price is None else format_price(price))

    def _as_replacement(self, type: str, original: "Order") -> Decision:
        decision = self.sized(type, self.price)
        decision.order, decision.request = original.id, "replace"
        return decision


class Single(Order):
    __slots__ = ()
    book: Series

    def described(self, type: str) -> Decision:
        if self.replaces and not self.quote:
            return self._as_replacement(type, self.replaces)
        return Decision("", type, self.id, self.book.symbol, self.side, self.qty, format_price(self.price))


class Eco(Order):
    __slots__ = ("lasting", "legs", "written")
    book: Strategy

    def write_as(self, legs: tuple[LegTerms, ...], reversed: bool) -> None:
        self.written, self.reversed, self.complex = legs, reversed, True
        self.legs = self.book.legs[self.side]
        self.lasting: Kept = {}

    def described(self, type: str) -> Decision:
        if self.replaces:
            return self._as_replacement(type, self.replaces)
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


@dataclass(slots=True, eq=False)
class Auction:
    order: Eco
    price: Price
    sequence: int
    running: bool = True
    facts: dict[str, object] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"the auction of {self.order}"


@lru_cache(maxsize=8192)
def written_legs(legs: tuple[LegTerms, ...]) -> tuple[DecisionLeg, ...]:
    return tuple(DecisionLeg(leg.symbol, leg.side, leg.ratio) for leg in legs)
