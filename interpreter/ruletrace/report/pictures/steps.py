"""What a picture is drawn from."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple, TypeAlias

from ruletrace.engine.books import StrategyKey, standard_form
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Event, LegTerms
from ruletrace.price import Price
from ruletrace.streams.notation.instrument_names import series_name, strategy_name
from ruletrace.symbol import class_of


class Subject(NamedTuple):
    """The book that is charted: a series, or a strategy with its legs as one order wrote them."""

    symbols: tuple[str, ...]
    legs: tuple[LegTerms, ...] = ()
    key: StrategyKey = ()
    reversed: bool = False

    @classmethod
    def of(cls, event: Event | Decision) -> "Subject | None":
        if written := getattr(event, "legs", None):
            legs = tuple(LegTerms(leg.symbol, leg.side, leg.ratio) for leg in written)
            return cls(tuple(leg.symbol for leg in legs), legs, *standard_form(legs))
        symbol = getattr(event, "symbol", None)
        return cls((symbol,)) if symbol else None

    @property
    def root(self) -> str:
        return class_of(self.symbols[0])

    def name(self, today: date) -> str:
        own = strategy_name(self.legs, today) if self.legs else series_name(self.symbols[0], today)
        return own if own == self.root else f"{self.root} {own}"


class Market(NamedTuple):
    """`cite` is None for the book's own prices and the away market."""

    name: str
    cite: str | None = None


class Prices(NamedTuple):
    bid: Price | None = None
    offer: Price | None = None
    midpoint: Price | None = None


Reading: TypeAlias = dict[Market, Prices]


class Mark(NamedTuple):
    """Something about an order, in the subject's terms. Its line goes on from `stands`, unless that is None.

    `stays` has no sign, and only takes up or ends a line. `own` is for the order that is pictured.
    """

    kind: Literal["arrives", "moves", "trades", "leaves", "quoted", "stays"]
    order: str
    side: str
    qty: int
    price: Price
    stands: Price | None
    own: bool = False


@dataclass(slots=True, eq=False)
class Step:
    """An event, or with none a timer, and what came of it.

    `readings` has the market at some of its decisions, by their `identity`. `met` is the one of them that is drawn, and
    `left` is the market afterwards. `charted` says whether it bears on the subject, and `announcements` are its
    decisions about the subject's auction or opening. `left_out` counts the steps just before it that were cut.
    `line` is its event's, or that of the event which moved the clock.
    """

    time: int
    event: Event | None
    decisions: list[Decision]
    line: int = 0
    charted: bool = False
    readings: dict[tuple[object, ...], Reading] = field(default_factory=dict)
    met: Reading = field(default_factory=dict)
    left: Reading = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)
    announcements: list[Decision] = field(default_factory=list)
    was_in_auction: bool = False
    left_out: int = 0


class TurningPoint(NamedTuple):
    """The decision that the picture points out or, with none, a step at which nothing was decided."""

    step: Step
    decision: Decision | None


def identity(decision: Decision) -> tuple[object, ...]:
    """Finds a decision again in a replay."""
    return decision.time, decision.type, decision.order, decision.line, decision.match, decision.price, decision.qty
