"""Classes, series and strategies, and the orders in their books. Each refers to the other, so they share a module."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count, takewhile
from operator import attrgetter
from typing import Any, Literal, TypeAlias

from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import NO_FIELDS, Fields, LegTerms, Side
from ruletrace.market.book_side import BookSide
from ruletrace.price import Price, format_price
from ruletrace.symbol import OptionSymbol, option_symbol

BookState: TypeAlias = Literal["preopen", "opening", "open", "halted"]
Place: TypeAlias = Literal["unplaced", "resting", "held", "auctioned", "gone"]
StrategyKey: TypeAlias = tuple[tuple[str, int], ...]

OPPOSITE: dict[str, Side] = {"buy": "sell", "sell": "buy"}

# Values that clauses have worked out, with what each cites.
Kept: TypeAlias = dict[int, tuple[object, ...]]
# Those of a class's declared fields that differ from their defaults, in order of name.
Terms: TypeAlias = tuple[tuple[str, object], ...]


@dataclass(slots=True, eq=False)
class TradingClass:
    """All the state of one class. Nothing in it refers to another class, so a day can be split by class."""

    symbol: str
    terms: Terms = ()
    fields: Fields = field(default_factory=dict)
    # The state that a series has when it is first named.
    state: BookState = "preopen"
    series: dict[str, "Series"] = field(default_factory=dict)
    strategies: dict[StrategyKey, "Strategy"] = field(default_factory=dict)
    orders: dict["Order", None] = field(default_factory=dict)
    facts: dict[str, object] = field(default_factory=dict)
    sequence: int = 0
    # A number that is the same for classes with the same terms.
    standing: int = 0

    def __str__(self) -> str:
        return self.symbol

    def next_sequence(self) -> int:
        self.sequence += 1
        return self.sequence

    def set_terms(self, terms: Terms) -> None:
        self.terms, self.fields = terms, dict(terms)
        self.standing = _STANDINGS.setdefault(terms, next(_UNUSED))


_STANDINGS: dict[Terms, int] = {(): 0}
# Engines on two threads must not give different terms one number.
_UNUSED = count(1)


class Book:
    """`held` are orders that wait outside the book, and `population` counts every open order, wherever it is.

    `sighted` is whether an order, or only a quote, has come for it since the last close.
    """

    __slots__ = (
        "auction",
        "bids",
        "current",
        "facts",
        "held",
        "lasting",
        "offers",
        "population",
        "sighted",
        "state",
        "trading_class",
    )

    def __init__(self, trading_class: TradingClass, state: BookState) -> None:
        self.trading_class = trading_class
        self.state = state
        self.bids: BookSide[Order] = BookSide(highest_first=True)
        self.offers: BookSide[Order] = BookSide(highest_first=False)
        self.held: dict[Order, None] = {}
        self.auction: Auction | None = None
        self.population = 0
        self.sighted: Literal["order", "quote"] | None = None
        self.facts: dict[str, object] = {}
        self.current: Kept = {}
        self.lasting: Kept = {}

    @property
    def crossed(self) -> bool:
        bid, offer = self.bids.top, self.offers.top
        return bid is not None and offer is not None and bid >= offer


class Series(Book):
    """`watchers` are those of its `strategies` that a change in its market can matter to, oldest first.

    That list is replaced and never changed, since clauses may be going through it.
    `followers` have kept values that rest on its market. `listed` has, for some flags, each side's open
    orders with that flag, best limit first.
    """

    __slots__ = (
        "away_bid",
        "away_bid_count",
        "away_markets",
        "away_offer",
        "away_offer_count",
        "fields",
        "followers",
        "listed",
        "strategies",
        "symbol",
        "watchers",
    )

    def __init__(self, trading_class: TradingClass, symbol: str) -> None:
        super().__init__(trading_class, trading_class.state)
        self.symbol = symbol
        self.fields = NO_FIELDS
        self.strategies: dict[Strategy, None] = {}
        self.watchers: list[Strategy] = []
        self.followers: dict[Book, None] = {}
        self.listed: dict[str, dict[Side, list[Order]]] = defaultdict(lambda: {"buy": [], "sell": []})
        self.forget_away()

    def __str__(self) -> str:
        return self.symbol

    def listed_to_reach(self, flag: str, side: Side, price: Price) -> Iterator["Order"]:
        orders = self.listed[flag][side]
        return takewhile(lambda order: order.price >= price if side == "buy" else order.price <= price, orders)

    def enlist(self, flag: str, order: "Order") -> None:
        insort(self.listed[flag][order.side], order, key=_by_limit)

    def unlist(self, flag: str, order: "Order") -> None:
        orders = self.listed[flag][order.side]
        del orders[bisect_left(orders, _by_limit(order), key=_by_limit)]

    def follow(self) -> None:
        self.followers[self] = None

    def outdate(self) -> None:
        """Must follow every change in its state, its away prices or its resting orders."""
        for follower in self.followers:
            follower.current.clear()
        self.followers.clear()

    def forget_away(self) -> None:
        self.outdate()
        self.away_bid: Price | None = None
        self.away_offer: Price | None = None
        self.away_bid_count = self.away_offer_count = 0
        self.away_markets: dict[str, tuple[Price | None, Price | None]] = {}


def _by_limit(order: "Order") -> tuple[Price, int]:
    return -order.price if order.side == "buy" else order.price, order.entered


class Option(Series):
    __slots__ = ("terms",)

    def __init__(self, trading_class: TradingClass, terms: OptionSymbol) -> None:
        super().__init__(trading_class, str(terms))
        self.terms = terms


@dataclass(slots=True, eq=False)
class Leg:
    series: Option
    side: Side
    ratio: int

    def __str__(self) -> str:
        return f"{self.side} {self.ratio} {self.series}"


class Legs:
    """A strategy's legs as one side of it trades them."""

    __slots__ = ("all", "bought", "sold")

    def __init__(self, legs: list[Leg]) -> None:
        self.all = legs
        self.bought = [leg for leg in legs if leg.side == "buy"]
        self.sold = [leg for leg in legs if leg.side == "sell"]


class Strategy(Book):
    """Its legs are sorted and the first is bought, however an order wrote them. `created` is 0 until it is created."""

    __slots__ = ("_watching", "created", "key", "legs")

    def __init__(self, key: StrategyKey, series: list[Option]) -> None:
        super().__init__(series[0].trading_class, "preopen")
        self.key = key
        self.created = 0
        self._watching = False
        buying = [Leg(one, "buy" if w > 0 else "sell", abs(w)) for one, (_, w) in zip(series, key, strict=True)]
        selling = [Leg(leg.series, OPPOSITE[leg.side], leg.ratio) for leg in buying]
        self.legs = {"buy": Legs(buying), "sell": Legs(selling)}

    def __str__(self) -> str:
        return ", ".join(map(str, self.legs["buy"].all))

    def follow(self) -> None:
        for leg in self.legs["buy"].all:
            leg.series.followers[self] = None

    def unfollow(self) -> None:
        self.current.clear()
        for leg in self.legs["buy"].all:
            leg.series.followers.pop(self, None)

    def watch(self) -> None:
        """Follow the legs' markets while there is an order to trade or an opening to wait for."""
        watching = bool(self.created and (self.population or self.state != "open"))
        if watching != self._watching:
            self._watching = watching
            for series in {leg.series: None for leg in self.legs["buy"].all}:
                watchers = series.watchers = series.watchers.copy()
                if watching:
                    insort(watchers, self, key=attrgetter("created"))
                else:
                    watchers.remove(self)


def series_of(book: Book | None) -> list[Series]:
    if isinstance(book, Strategy):
        return [leg.series for leg in book.legs["buy"].all]
    return [book] if isinstance(book, Series) else []


def standard_form(legs: tuple[LegTerms, ...]) -> tuple[StrategyKey, bool]:
    """A strategy's key, and whether these legs are its reverse."""
    ordered = sorted((option_symbol(leg.symbol), leg.side, leg.ratio, leg.symbol) for leg in legs)
    first = ordered[0][1]
    return tuple((symbol, ratio if side == first else -ratio) for _, side, ratio, symbol in ordered), first == "sell"


@dataclass(slots=True, eq=False)
class Sender:
    mpid: str
    facts: dict[str, object] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.mpid


@dataclass(slots=True, eq=False)
class Named:
    """A thing of a declared kind, which is its `type`."""

    type: str
    name: str
    facts: dict[str, object] = field(default_factory=dict)
    orders: dict["Order", None] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.name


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
    """A complex order's `side` and `price` are for its strategy's standard form; `reversed` turns them back.

    A `market` order came with no price, and a clause gave it one. `showing` is what is left of a displayed size.
    """

    __slots__ = (
        "accepted",
        "auctioned",
        "book",
        "capacity",
        "displayed",
        "entered",
        "facts",
        "fields",
        "filled",
        "flags",
        "id_in_use",
        "in_auction",
        "market",
        "once_rested",
        "other_side",
        "own_side",
        "price",
        "qty",
        "quote",
        "replaces",
        "reversed",
        "sequence",
        "showing",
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
        fields: Fields = NO_FIELDS,
    ) -> None:
        self.id = id
        self.sender = sender
        self.book = book
        self.side = side
        self.qty = qty
        self.filled = 0
        self.time = time
        self.standing_since: int | None = None
        self.showing: int | None = None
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
        self.fields = fields
        self.replaces: Order | None = None
        self.facts: dict[str, object] = {}
        self.complex = self.cross = self.rejected = self.reversed = self.quote = self.id_in_use = False
        self.accepted = self.displayed = self.once_rested = self.auctioned = self.in_auction = self.market = False

    @property
    def written_side(self) -> Side:
        return OPPOSITE[self.side] if self.reversed else self.side

    def written_price(self, price: Price) -> str:
        return format_price(-price if self.reversed else price)

    @property
    def crossing(self) -> bool:
        return self.other_side.reaches(self.working_price)

    @property
    def displayed_qty(self) -> int:
        if self.place != "resting" or not self.displayed:
            return 0
        return self.qty if self.showing is None else min(self.showing, self.qty)

    @property
    def level(self) -> list["Order"]:
        return self.own_side.at(self.working_price)

    def sized(self, type: str, price: Price | None = None) -> Decision:
        """A decision that gives its side and open size, in its own terms."""
        if self.reversed:
            shown = None if price is None else format_price(-price)
            return Decision("", type, self.id, None, OPPOSITE[self.side], self.qty, shown)
        return Decision("", type, self.id, None, self.side, self.qty, None if price is None else format_price(price))


@dataclass(slots=True, eq=False)
class Auction:
    order: Order
    price: Price
    sequence: int
    running: bool = True
    facts: dict[str, object] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"the auction of {self.order}"


class SeriesAuction(Auction):
    """Its own kind, since clauses take the order of any other auction to be complex."""

    __slots__ = ()
