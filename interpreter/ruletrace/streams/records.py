"""Events as a file writes them, and how each becomes the engine's event of the same name.

A record is refused here only if it is malformed. What an exchange would refuse goes on, for the rules to reject.
Every optional field defaults to None, so that null means absent. A price is typed `object` because that is the only
type for which msgspec hands over a number's text and not a float.
"""

from functools import lru_cache
from typing import Annotated, TypeAlias

from msgspec import Meta, Struct

from ruletrace.clock import instant
from ruletrace.engine import events
from ruletrace.price import Price
from ruletrace.streams.notation import fields
from ruletrace.streams.notation.fields import market_price
from ruletrace.streams.problems import Malformed

MOST_LEGS = 64
MOST_QUANTITY = 10**9
MOST_RATIO = 10**6

_NO_FLAGS: frozenset[str] = frozenset()

Text: TypeAlias = Annotated[str, Meta(min_length=1)]
Id: TypeAlias = Text | int
Quantity: TypeAlias = Annotated[int, Meta(ge=-MOST_QUANTITY, le=MOST_QUANTITY)]
Count: TypeAlias = Annotated[int, Meta(ge=0, le=MOST_QUANTITY)]


class Leg(Struct, frozen=True, forbid_unknown_fields=True, gc=False):
    symbol: str
    side: events.Side
    ratio: Annotated[int, Meta(ge=1, le=MOST_RATIO)]


Legs: TypeAlias = Annotated[tuple[Leg, ...], Meta(min_length=1, max_length=MOST_LEGS)]


class _Record(Struct, tag_field="type", forbid_unknown_fields=True, omit_defaults=True, gc=False):
    pass


class Day(_Record, tag="day"):
    venue: Text
    date: str

    def event(self, line: int, file: str) -> events.Day:
        day = fields.date(self.date, "date")
        return events.Day(time=instant(day), line=line, file=file, venue=self.venue, date=day)


class _Timed(_Record):
    time: str

    def event(self, time: int, line: int, file: str) -> events.Event:
        raise NotImplementedError


class Close(_Timed, tag="close"):
    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.Close(time=time, line=line, file=file)


class Clock(_Timed, tag="clock"):
    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.Clock(time=time, line=line, file=file)


class Set(_Timed, tag="set"):
    name: Text
    value: object

    def event(self, time: int, line: int, file: str) -> events.Event:
        if type(self.value) not in (str, int):
            raise Malformed('field `value` must be a number, or text such as "100ms"')
        return events.Set(time=time, line=line, file=file, name=self.name, value=str(self.value))


class _Open(_Timed):
    """`record_forms` makes a subclass with the fields that a rulebook declares."""

    def declared(self, time: int) -> events.Fields:
        raise NotImplementedError


class ClassTerms(_Open, tag="class"):
    symbol: str
    underlying: str | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.ClassTerms(
            time=time,
            line=line,
            file=file,
            symbol=fields.root(self.symbol),
            underlying=None if self.underlying is None else fields.root(self.underlying, "underlying"),
            fields=self.declared(time),
        )


class SeriesTerms(_Open, tag="series"):
    symbol: str

    def event(self, time: int, line: int, file: str) -> events.Event:
        symbol = fields.symbol(self.symbol)
        return events.SeriesTerms(time=time, line=line, file=file, symbol=symbol, fields=self.declared(time))


class Declared(_Open, tag=""):
    def event(self, time: int, line: int, file: str) -> events.Event:
        type, given = str(self.__struct_config__.tag), dict(self.declared(time))
        return events.Declared(
            time=time, line=line, file=file, type=type, symbol=given.pop("symbol", None), fields=given
        )


class State(_Timed, tag="state"):
    symbol: str
    state: events.TradingState
    auction_price: object = None
    lower_collar: object = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.State(
            time=time,
            line=line,
            file=file,
            symbol=fields.symbol(self.symbol),
            state=self.state,
            auction_price=market_price(self.auction_price, "auction_price"),
            lower_collar=_amount(self.lower_collar, "lower_collar"),
        )


class Away(_Timed, tag="away"):
    symbol: str
    bid: object = None
    ask: object = None
    bid_count: Count | None = None
    ask_count: Count | None = None
    market: Text | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        symbol, bid, ask = fields.symbol(self.symbol), market_price(self.bid, "bid"), market_price(self.ask, "ask")
        return events.Away(
            symbol, bid, ask, self.bid_count, self.ask_count, self.market, time=time, line=line, file=file
        )


class UnderlyingQuote(_Timed, tag="underlying_quote"):
    symbol: str
    bid: object = None
    ask: object = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        bid, ask = market_price(self.bid, "bid"), market_price(self.ask, "ask")
        return events.UnderlyingQuote(
            time=time, line=line, file=file, symbol=fields.root(self.symbol), bid=bid, ask=ask
        )


class UnderlyingTrade(_Timed, tag="underlying_trade"):
    symbol: str
    price: object
    qty: Count | None = None
    primary: bool | None = None
    last_sale_eligible: bool | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        symbol, price = fields.root(self.symbol), market_price(self.price, "price")
        if price is None:
            return events.Clock(time=time, line=line, file=file)
        return events.UnderlyingTrade(
            time=time,
            line=line,
            file=file,
            symbol=symbol,
            price=price,
            qty=self.qty,
            primary=self.primary is not False,
            last_sale_eligible=self.last_sale_eligible is not False,
        )


class UnderlyingHalt(_Timed, tag="underlying_halt"):
    symbol: str

    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.UnderlyingHalt(time=time, line=line, file=file, symbol=fields.root(self.symbol))


class UnderlyingResume(_Timed, tag="underlying_resume"):
    symbol: str

    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.UnderlyingResume(time=time, line=line, file=file, symbol=fields.root(self.symbol))


class Quote(_Open, tag="quote"):
    id: Id
    symbol: str
    mpid: Text | None = None
    bid: object = None
    bid_qty: Count | None = None
    ask: object = None
    ask_qty: Count | None = None
    flags: frozenset[str] | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        bid, bid_qty = _quote_side(self.bid, self.bid_qty, "bid")
        ask, ask_qty = _quote_side(self.ask, self.ask_qty, "ask")
        symbol, flags, given = fields.symbol(self.symbol), self.flags or _NO_FLAGS, self.declared(time)
        return events.Quote(
            str(self.id), symbol, self.mpid, bid, bid_qty, ask, ask_qty, flags, given, time=time, line=line, file=file
        )


class NewOrder(_Open, tag="order"):
    id: Id
    side: events.Side
    qty: Quantity
    price: object = None
    symbol: str | None = None
    legs: Legs | None = None
    tif: events.TimeInForce | None = None
    capacity: events.Capacity | None = None
    mpid: Text | None = None
    flags: frozenset[str] | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        symbol, legs, flags = self.symbol, self.legs, self.flags or _NO_FLAGS
        if (symbol is None) is (legs is None):
            if symbol is None:
                raise Malformed("an order needs the field `symbol` or the field `legs`")
            raise Malformed("an order takes the field `symbol` or the field `legs`, not both")
        return events.NewOrder(
            str(self.id),
            self.side,
            self.qty,
            None if self.price is None else fields.price(self.price, "price"),
            None if symbol is None else fields.symbol(symbol),
            None if legs is None else _legs(legs),
            self.tif or "day",
            self.capacity or events.UNSTATED,
            self.mpid,
            flags,
            self.declared(time),
            time=time,
            line=line,
            file=file,
        )


class Cancel(_Timed, tag="cancel"):
    id: Id

    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.Cancel(str(self.id), time=time, line=line, file=file)


class Replace(_Timed, tag="replace"):
    id: Id
    price: object = None
    qty: Quantity | None = None
    new_id: Id | None = None
    total_qty: Quantity | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        if self.qty is not None and self.total_qty is not None:
            raise Malformed("a replace takes the field `qty` or the field `total_qty`, not both")
        if self.price is None and self.qty is None and self.total_qty is None:
            raise Malformed("a replace needs the field `price`, the field `qty` or both")
        return events.Replace(
            time=time,
            line=line,
            file=file,
            id=str(self.id),
            price=None if self.price is None else fields.price(self.price, "price"),
            qty=self.qty,
            new_id=None if self.new_id is None else str(self.new_id),
            total_qty=self.total_qty,
        )


class NewStrategy(_Timed, tag="strategy"):
    id: Id
    legs: Legs
    mpid: Text | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        legs = _legs(self.legs)
        return events.NewStrategy(time=time, line=line, file=file, id=str(self.id), legs=legs, mpid=self.mpid)


class Cross(_Timed, tag="cross"):
    id: Id
    contra_id: Id
    legs: Legs
    side: events.Side
    qty: Quantity
    price: object
    mpid: Text | None = None
    contra_reversed: bool | None = None

    def event(self, time: int, line: int, file: str) -> events.Event:
        return events.Cross(
            time=time,
            line=line,
            file=file,
            id=str(self.id),
            contra_id=str(self.contra_id),
            legs=_legs(self.legs),
            side=self.side,
            qty=self.qty,
            price=fields.price(self.price, "price"),
            mpid=self.mpid,
            contra_reversed=bool(self.contra_reversed),
        )


Record: TypeAlias = Day | _Timed


@lru_cache(maxsize=8192)
def _legs(legs: tuple[Leg, ...]) -> tuple[events.LegTerms, ...]:
    return tuple(
        events.LegTerms(fields.series(leg.symbol, f"legs[{index}].symbol"), leg.side, leg.ratio)
        for index, leg in enumerate(legs)
    )


def _amount(value: object, field: str) -> Price | None:
    """A price for which zero is a value like any other."""
    return None if value is None else market_price(value, field) or 0


def _quote_side(value: object, qty: int | None, field: str) -> tuple[Price | None, int]:
    price = market_price(value, field)
    if price is not None and qty is None:
        raise Malformed(f"the field `{field}` needs the field `{field}_qty`")
    return (price, qty) if price and qty else (None, 0)
