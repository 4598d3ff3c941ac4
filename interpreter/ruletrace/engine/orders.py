"""What participants send: orders, instructions and other requests."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from ruletrace.engine.books import OPPOSITE, Book, Series, Strategy
from ruletrace.engine.decisions import DecisionLeg
from ruletrace.engine.events import LegTerms, Side
from ruletrace.price import Price, format_price

Place: TypeAlias = Literal["unplaced", "resting", "held", "auctioned", "gone"]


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

    def described(self) -> dict[str, Any]:
        return {"order": self.id, **self.details}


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
        "flags",
        "id_in_use",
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
        "tif",
        "time",
        "working_price",
    )

    def __init__(
        self, id: str, sender: Sender | None, book: Book, side: Side, qty: int, price: Price, time: int
    ) -> None:
        self.id, self.sender, self.book, self.side, self.qty, self.time = id, sender, book, side, qty, time
        self.price = self.working_price = price
        self.own_side, self.other_side = (book.bids, book.offers) if side == "buy" else (book.offers, book.bids)
        self.sequence = self.entered = book.trading_class.next_sequence()
        self.place = "unplaced"
        self.tif = "day"
        self.capacity = "broker_dealer"
        self.flags: frozenset[str] = frozenset()
        self.min_qty = 1
        self.replaces: Order | None = None
        self.facts: dict[str, object] = {}
        self.complex = self.cross = self.rejected = self.reversed = self.quote = self.id_in_use = False
        self.accepted = self.displayed = self.once_rested = self.auctioned = False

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

    def instrument(self) -> dict[str, Any]:
        raise NotImplementedError

    def described(self) -> dict[str, Any]:
        terms = {"side": self.written_side, "qty": self.qty, "price": self.written_price(self.price)}
        if self.replaces and not self.quote:
            return {"order": self.replaces.id, "request": "replace", **terms}
        return {"order": self.id, **terms, **self.instrument()}


class Single(Order):
    __slots__ = ()
    book: Series

    def instrument(self) -> dict[str, Any]:
        return {"symbol": self.book.symbol}


class Eco(Order):
    __slots__ = ("written",)
    book: Strategy
    written: tuple[LegTerms, ...]

    def instrument(self) -> dict[str, Any]:
        return {"legs": written_legs(self.written)}


class Instruction(Request):
    """A cancel, or with a `replacement`, a replace."""

    __slots__ = ("_draft", "order")

    def __init__(self, order: Order, draft: Callable[[], Order] | None) -> None:
        super().__init__(order.id, order.sender, {"request": "replace" if draft else "cancel"}, order.complex)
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


def written_legs(legs: tuple[LegTerms, ...]) -> tuple[DecisionLeg, ...]:
    return tuple(DecisionLeg(leg.symbol, leg.side, leg.ratio) for leg in legs)
