"""What a real system did, as its records tell it. Values are parsed, and None where the record does not say."""

from typing import Any

from msgspec import Struct

from ruletrace.clock import format_instant
from ruletrace.engine.decisions import COLUMNS, Decision, DecisionLeg
from ruletrace.price import Price, format_optional, format_price
from ruletrace.symbol import option_symbol

_AS_THEY_ARE: tuple[str, ...] = ("order", "symbol", "side", "qty", "new_id", "request", "early", "mpid", "message")
_AS_THEY_ARE += ("contingencies", "displayed_qty")


class ObservedLeg(Struct, frozen=True, gc=False):
    """`qty` is the contracts traded or, with no `price`, may be the ratio."""

    symbol: str
    side: str | None
    qty: int | None
    price: Price | None

    def written(self) -> DecisionLeg:
        if self.price is None:
            return DecisionLeg(self.symbol, str(self.side), ratio=self.qty)
        return DecisionLeg(self.symbol, str(self.side), qty=self.qty, price=format_price(self.price))


class Observed(Struct, gc=False):
    """One decision. `type`, `order` and the rest mean what they do in a `Decision`.

    A fill that is `one_leg` is of one leg of a complex order, in that leg's `symbol`, contracts and price. A cancel
    that is `done_for_day` is sent some time after the close. A `signed` sale was written with a minus and no side.
    """

    time: int
    type: str
    order: str | None = None
    qty: int | None = None
    price: Price | None = None
    side: str | None = None
    symbol: str | None = None
    legs: tuple[ObservedLeg, ...] = ()
    match: str | None = None
    leaves: int | None = None
    request: str | None = None
    early: bool | None = None
    contingencies: tuple[str, ...] | None = None
    displayed_qty: int | None = None
    capacity: str | None = None
    mpid: str | None = None
    message: str | None = None
    new_id: str | None = None
    # A published bid, its size, the offer and its size.
    quote: tuple[Price | None, ...] | None = None
    # The paragraph that the system itself cites, if it does.
    rule: str | None = None
    # Other names of the order, and the execution's own.
    client_id: str | None = None
    exchange_id: str | None = None
    exec_id: str | None = None
    line: int = 0
    file: str = ""
    one_leg: bool = False
    done_for_day: bool = False
    signed: bool = False
    # None unless the rulebook declares its type. Its fields as a run writes them, but for `order`, `symbol` and `mpid`.
    fields: dict[str, Any] | None = None

    @property
    def may_be_leg(self) -> bool:
        """Whether, if its order is a complex one, it is of one leg and not of the whole."""
        return self.one_leg or bool(self.symbol and option_symbol(self.symbol) and not self.legs)

    def written(self) -> Decision:
        """Its terms, as a run would write them."""
        given = {name: getattr(self, name) for name in _AS_THEY_ARE}
        given |= {"price": format_optional(self.price), "legs": tuple(leg.written() for leg in self.legs) or None}
        own = dict(self.fields or {})
        given |= {name: own.pop(name) for name in COLUMNS if name in own}
        return Decision(format_instant(self.time), self.type, fields=own or None, **given)
