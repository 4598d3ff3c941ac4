"""Gathers mismatches into departures, so that one fault is one finding."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from ruletrace.engine.books import Book, Series, Strategy
from ruletrace.engine.decisions import Decision
from ruletrace.price import Price, parse_price
from ruletrace.streams.observed import Observed

Kind: TypeAlias = Literal[
    "missing", "extra", "price", "leg prices", "contingencies", "size", "priority", "refusal", "time"
]
# An id, and how many orders or quotes have had it.
Identity: TypeAlias = tuple[str, int]

_LEADING = ("accept", "reject", "auction_start", "auction_end")


class Market(NamedTuple):
    """One book's best prices. A strategy has none away."""

    book: str
    bid: Price | None
    offer: Price | None
    away_bid: Price | None = None
    away_offer: Price | None = None


@dataclass(slots=True, eq=False)
class Departure:
    """`expected` and `observed` hold what differs at its moment; `instead` is what the rules did in place of an extra.

    `unsettled` are the orders that the replay could not make agree with the record, and `until` is when the
    disagreement over an auction in its books is over. What later comes of either is in `sequels`. `cited` is the
    paragraph under which the system refused an order.
    """

    time: int
    rule: str
    basis: tuple[str, ...]
    venue: str
    books: set[str]
    market: list[Market]
    expected: list[Decision] = field(default_factory=list)
    observed: list[Observed] = field(default_factory=list)
    instead: list[Decision] = field(default_factory=list)
    involved: set[Identity] = field(default_factory=set)
    unsettled: set[Identity] = field(default_factory=set)
    until: int = 0
    unlawful_legs: str | None = None
    cited: str | None = None
    sequels: list["Departure"] = field(default_factory=list)

    @property
    def orders(self) -> list[str]:
        both: list[Decision | Observed] = [*self.expected, *self.observed]
        return list(dict.fromkeys(one.order for one in both if one.order))

    @property
    def line(self) -> tuple[str | None, int] | None:
        return (self.expected[0].file, self.expected[0].line) if self.expected else None

    @property
    def kind(self) -> Kind:
        types = {one.type for one in self.expected} | {one.type for one in self.observed}
        if self.unlawful_legs:
            return "leg prices"
        if types & {"reject", "accept"} and not self._only_late():
            return "refusal"
        if "auction_end" in types or self._only_late():
            return "time"
        wanted, got = _sizes(self.expected, "fill"), _sizes(self.observed, "fill")
        if not wanted and not got:
            wanted, got = _sizes(self.expected, None), _sizes(self.observed, None)
        if wanted == got and any(differ_in_contingencies(seen, d) for seen in self.observed for d in self.expected):
            return "contingencies"
        if not wanted or not got:
            return "extra" if got else "missing"
        ours, theirs = ({key[:2] for key in sizes} for sizes in (wanted, got))
        if any((key in wanted) != (key in got) for key in (*wanted, *got) if key[:2] in ours & theirs):
            return "price"
        if wanted - got and got - wanted and (ours & theirs or "fill" in types):
            return "priority" if "fill" in types else "size"
        return "size" if ours & theirs else "missing"

    def absorb(self, other: "Departure") -> None:
        # An order that failed to trade is still there, so the rules go on proposing trades for it.
        proposal = not other.observed and all(decision.type == "fill" for decision in other.expected)
        if proposal and other.involved & self.unsettled and any(d.type == "fill" for d in self.expected):
            return
        self.expected += [decision for decision in other.expected if decision not in self.expected]
        self.observed += other.observed
        self.instead += [decision for decision in other.instead if decision not in self.instead]
        self.books |= other.books
        self.involved |= other.involved
        self.unsettled |= other.unsettled
        self.until = max(self.until, other.until)
        self.unlawful_legs = self.unlawful_legs or other.unlawful_legs
        self.cited = self.cited or other.cited

    def _only_late(self) -> bool:
        """Whether the same thing happened, at another time."""
        others = self.sequels[:1]
        wanted = _sizes([*self.expected, *(d for other in others for d in other.expected if not self.expected)], None)
        got = _sizes(
            [*self.observed, *(seen for other in others for seen in other.observed if not self.observed)], None
        )
        return bool(others) and bool(got) and got.items() <= wanted.items() and not (self.expected and self.observed)


def differ_in_contingencies(seen: Observed, decision: Decision) -> bool:
    """Only where the record has the field and the rules announce some."""
    if seen.contingencies is None or decision.contingencies is None:
        return False
    return set(map(str.lower, seen.contingencies)) != set(map(str.lower, decision.contingencies))


class Departures:
    """Mismatches in the same books at one moment are one departure."""

    def __init__(self, tolerance: int) -> None:
        self._tolerance = tolerance
        self._moments: list[Departure] = []

    def add(self, found: Departure) -> None:
        for other in reversed(self._moments):
            if other.time < found.time - 3 * self._tolerance:
                break
            related = other.books & found.books or set(other.orders) & set(found.orders)
            # The replay had caught up with the system by then, so a later event's departure is a new one.
            apart = not other.unsettled and other.expected and found.expected and other.line != found.line
            if related and not apart and abs(other.time - found.time) <= self._tolerance:
                other.absorb(found)
                return
        self._moments.append(found)

    def findings(self) -> list[Departure]:
        findings: list[Departure] = []
        origins: dict[Identity, Departure] = {}
        lasting: list[Departure] = []
        for moment in sorted(self._moments, key=lambda moment: moment.time):
            # A trade is found first, but an auction's start or end, or a refusal, is what it came of.
            if lead := next((d for d in moment.expected if d.type in _LEADING), None):
                moment.expected.sort(key=lambda decision: decision.type not in _LEADING)
                moment.rule, moment.basis = (moment.cited, ()) if moment.cited else (lead.rule, lead.basis)
            lasting = [other for other in lasting if other.until + self._tolerance >= moment.time]
            causes = [origins[order] for order in sorted(moment.involved) if order in origins]
            causes += [other for other in lasting if other.books & moment.books]
            if causes:
                causes[0].sequels.append(moment)
            else:
                findings.append(moment)
            cause = causes[0] if causes else moment
            if not causes or cause in lasting:
                origins |= {order: cause for order in moment.unsettled if order not in origins}
            if moment.until:
                cause.until = max(cause.until, moment.until)
                lasting += [cause] * (cause not in lasting)
        return findings


def series_of(book: Book | None) -> list[Series]:
    if isinstance(book, Strategy):
        return [leg.series for leg in book.legs["buy"].all]
    return [book] if isinstance(book, Series) else []


def market_of(book: Book | None) -> list[Market]:
    markets = [Market(str(book), book.bids.top, book.offers.top)] if isinstance(book, Strategy) else []
    return markets + [Market(s.symbol, s.bids.top, s.offers.top, s.away_bid, s.away_offer) for s in series_of(book)]


def _sizes(decisions: list[Decision] | list[Observed], type: str | None) -> Counter[tuple[object, ...]]:
    sizes: Counter[tuple[object, ...]] = Counter()
    for one in decisions:
        if type in (None, one.type):
            price = parse_price(one.price) if isinstance(one.price, str) else one.price
            sizes[one.order, one.type, price] += one.qty or 1
    return sizes
