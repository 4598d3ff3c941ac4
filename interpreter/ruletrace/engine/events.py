"""The events that the engine takes. Values are already parsed: exact prices, instants and compact symbols."""

import datetime
from collections.abc import Mapping
from typing import Any, Literal, TypeAlias, cast

from msgspec import Struct

from ruletrace.price import Price

Side: TypeAlias = Literal["buy", "sell"]
TimeInForce: TypeAlias = Literal["day", "gtc", "ioc", "fok", "gtx"]
Capacity: TypeAlias = Literal["broker_dealer", "customer", "professional", "firm", "market_maker"]
TradingState: TypeAlias = Literal["preopen", "open", "halted"]
# The declared fields that an event gives. They are never changed, and a list among them is a tuple.
Fields: TypeAlias = Mapping[str, Any]

# The day of input that gives none: a weekday before any OCC series expires.
UNDATED = datetime.date(2000, 1, 3)


class _Unstated(str):
    """Equal to the default, and told from it by `is`."""

    def __reduce__(self) -> str:
        """It must still be this object once it has been to the disk or another process."""
        return "UNSTATED"


UNSTATED = cast(Capacity, _Unstated("broker_dealer"))
NO_FIELDS: Fields = {}


class Event(Struct, kw_only=True, gc=False):
    """The commonest kinds also take their own fields by position, which is several times quicker."""

    time: int
    line: int = 0
    file: str = ""


class LegTerms(Struct, frozen=True, gc=False):
    """One leg of buying a strategy. `symbol` is always an option series."""

    symbol: str
    side: Side
    ratio: int


class Day(Event, kw_only=True):
    """`time` is that day's midnight in New York."""

    venue: str
    date: datetime.date


class Close(Event, kw_only=True):
    pass


class Clock(Event, kw_only=True):
    pass


class Set(Event, kw_only=True):
    name: str
    value: str


class ClassTerms(Event, kw_only=True):
    """A field that is left out keeps the value it had."""

    symbol: str
    underlying: str | None = None
    fields: Fields = NO_FIELDS


class SeriesTerms(Event, kw_only=True):
    symbol: str
    fields: Fields = NO_FIELDS


class State(Event, kw_only=True):
    symbol: str
    state: TradingState
    auction_price: Price | None = None
    lower_collar: Price | None = None


class Away(Event):
    symbol: str
    bid: Price | None = None
    ask: Price | None = None
    bid_count: int | None = None
    ask_count: int | None = None
    market: str | None = None


class UnderlyingQuote(Event, kw_only=True):
    symbol: str
    bid: Price | None = None
    ask: Price | None = None


class UnderlyingTrade(Event, kw_only=True):
    """`qty` is None where the source gives no size, as a chain download does."""

    symbol: str
    price: Price
    qty: int | None = None
    primary: bool = True
    last_sale_eligible: bool = True


class UnderlyingHalt(Event, kw_only=True):
    symbol: str


class UnderlyingResume(Event, kw_only=True):
    symbol: str


class Quote(Event):
    """A side whose price is None is withdrawn."""

    id: str
    symbol: str
    mpid: str | None = None
    bid: Price | None = None
    bid_qty: int = 0
    ask: Price | None = None
    ask_qty: int = 0
    flags: frozenset[str] = frozenset()
    fields: Fields = NO_FIELDS


class NewOrder(Event):
    """Exactly one of `symbol` and `legs` is given. An order without a price is a market order."""

    id: str
    side: Side
    qty: int
    price: Price | None = None
    symbol: str | None = None
    legs: tuple[LegTerms, ...] | None = None
    tif: TimeInForce = "day"
    capacity: Capacity = "broker_dealer"
    mpid: str | None = None
    flags: frozenset[str] = frozenset()
    fields: Fields = NO_FIELDS


class Cancel(Event):
    id: str


class Replace(Event, kw_only=True):
    """`qty` is the new open quantity. `total_qty` gives it another way, counting what has filled."""

    id: str
    price: Price | None = None
    qty: int | None = None
    new_id: str | None = None
    total_qty: int | None = None


class NewStrategy(Event, kw_only=True):
    id: str
    legs: tuple[LegTerms, ...]
    mpid: str | None = None


class Cross(Event, kw_only=True):
    """With `contra_reversed`, the other side wrote the opposite legs at the opposite price."""

    id: str
    contra_id: str
    legs: tuple[LegTerms, ...]
    side: Side
    qty: int
    price: Price
    mpid: str | None = None
    contra_reversed: bool = False


class Declared(Event, kw_only=True):
    """An event of a `type` that the rulebook declares. One with no `symbol` is about the venue as a whole."""

    type: str
    symbol: str | None = None
    fields: Fields = NO_FIELDS


TYPES: dict[str, type[Event]] = {
    "day": Day,
    "close": Close,
    "clock": Clock,
    "set": Set,
    "class": ClassTerms,
    "series": SeriesTerms,
    "state": State,
    "away": Away,
    "underlying_quote": UnderlyingQuote,
    "underlying_trade": UnderlyingTrade,
    "underlying_halt": UnderlyingHalt,
    "underlying_resume": UnderlyingResume,
    "quote": Quote,
    "order": NewOrder,
    "cancel": Cancel,
    "replace": Replace,
    "strategy": NewStrategy,
    "cross": Cross,
}
_NAMES = {kind: name for name, kind in TYPES.items()}


def type_of(event: Event) -> str:
    return event.type if isinstance(event, Declared) else _NAMES[type(event)]


def own_fields(type: str) -> list[str]:
    """Those that every rulebook's events of that type have, apart from the time."""
    return [name for name in TYPES[type].__struct_fields__ if name not in (*Event.__struct_fields__, "fields")]
