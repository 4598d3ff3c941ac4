"""What a real system did, as its records tell it. Values are parsed, and None where the record does not say."""

from msgspec import Struct

from ruletrace.price import Price


class ObservedLeg(Struct, frozen=True, gc=False):
    symbol: str
    side: str | None
    qty: int | None
    price: Price


class Observed(Struct, kw_only=True, gc=False):
    """One decision. `type`, `order` and the rest mean what they do in a `Decision`.

    A fill that is `one_leg` is of one leg of a complex order, in that leg's `symbol`, contracts and price.
    """

    time: int
    type: str
    order: str | None = None
    qty: int | None = None
    price: Price | None = None
    side: str | None = None
    symbol: str | None = None
    legs: tuple[ObservedLeg, ...] = ()
    one_leg: bool = False
    match: str | None = None
    request: str | None = None
    early: bool | None = None
    contingencies: tuple[str, ...] | None = None
    # The paragraph that the system itself cites, if it does.
    rule: str | None = None
    line: int = 0
    file: str = ""
