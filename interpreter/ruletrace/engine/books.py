"""What orders are entered in: classes, their series, and strategies."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, TypeAlias

from ruletrace.engine.events import LegTerms, Mpv, Platform, Side
from ruletrace.market.book_side import BookSide
from ruletrace.price import Price
from ruletrace.symbol import OptionSymbol, option_symbol

if TYPE_CHECKING:
    from ruletrace.engine.orders import Auction, Order

BookState: TypeAlias = Literal["preopen", "opening", "open", "halted"]
StrategyKey: TypeAlias = tuple[tuple[str, int], ...]

OPPOSITE: dict[str, Side] = {"buy": "sell", "sell": "buy"}


@dataclass(slots=True, eq=False)
class TradingClass:
    """All the state of one class. Nothing in it refers to another class, so a day can be split by class."""

    symbol: str
    platform: Platform = "pillar"
    mpv: Mpv = "penny"
    index: bool = False
    otc: bool = False
    nonstandard: bool = False
    excluded: bool = False
    flex: bool = False
    coa: bool = True
    market_makers: int = 1
    median_spread: Price | None = None
    # The state that a series has when it is first named.
    state: BookState = "preopen"
    series: dict[str, "Series"] = field(default_factory=dict)
    strategies: dict[StrategyKey, "Strategy"] = field(default_factory=dict)
    orders: dict["Order", None] = field(default_factory=dict)
    facts: dict[str, object] = field(default_factory=dict)
    sequence: int = 0

    def __str__(self) -> str:
        return self.symbol

    def next_sequence(self) -> int:
        self.sequence += 1
        return self.sequence


class Book:
    """`held` are orders that wait outside the book, and `population` counts every open order, wherever it is."""

    __slots__ = ("auction", "bids", "facts", "held", "offers", "population", "state", "trading_class")

    def __init__(self, trading_class: TradingClass, state: BookState) -> None:
        self.trading_class = trading_class
        self.state = state
        self.bids: BookSide[Order] = BookSide(highest_first=True)
        self.offers: BookSide[Order] = BookSide(highest_first=False)
        self.held: dict[Order, None] = {}
        self.auction: Auction | None = None
        self.population = 0
        self.facts: dict[str, object] = {}

    @property
    def crossed(self) -> bool:
        bid, offer = self.bids.top, self.offers.top
        return bid is not None and offer is not None and bid >= offer


class Series(Book):
    """`watchers` are those of its `strategies` that a change in its market can matter to."""

    __slots__ = (
        "away_bid",
        "away_bid_count",
        "away_markets",
        "away_offer",
        "away_offer_count",
        "strategies",
        "symbol",
        "watchers",
    )

    def __init__(self, trading_class: TradingClass, symbol: str) -> None:
        super().__init__(trading_class, trading_class.state)
        self.symbol = symbol
        self.strategies: dict[Strategy, None] = {}
        self.watchers: dict[Strategy, None] = {}
        self.forget_away()

    def __str__(self) -> str:
        return self.symbol

    def forget_away(self) -> None:
        self.away_bid: Price | None = None
        self.away_offer: Price | None = None
        self.away_bid_count = self.away_offer_count = 0
        self.away_markets: dict[str, tuple[Price | None, Price | None]] = {}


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

    __slots__ = ("created", "key", "legs")

    def __init__(self, key: StrategyKey, series: list[Option]) -> None:
        super().__init__(series[0].trading_class, "preopen")
        self.key = key
        self.created = 0
        buying = [Leg(one, "buy" if w > 0 else "sell", abs(w)) for one, (_, w) in zip(series, key, strict=True)]
        selling = [Leg(leg.series, OPPOSITE[leg.side], leg.ratio) for leg in buying]
        self.legs = {"buy": Legs(buying), "sell": Legs(selling)}

    def __str__(self) -> str:
        return ", ".join(map(str, self.legs["buy"].all))

    def watch(self) -> None:
        """Follow the legs' markets while there is an order to trade or an opening to wait for."""
        for leg in self.legs["buy"].all:
            if self.created and (self.population or self.state != "open"):
                leg.series.watchers[self] = None
            else:
                leg.series.watchers.pop(self, None)


def standard_form(legs: tuple[LegTerms, ...]) -> tuple[StrategyKey, bool]:
    """A strategy's key, and whether these legs are its reverse."""
    ordered = sorted((option_symbol(leg.symbol), leg.side, leg.ratio, leg.symbol) for leg in legs)
    first = ordered[0][1]
    return tuple((symbol, ratio if side == first else -ratio) for _, side, ratio, symbol in ordered), first == "sell"
