"""Gathers what was left unmatched into departures, so that one fault is one finding."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

from ruletrace.engine.decisions import Decision
from ruletrace.review.audit.record import Due, Market, Row
from ruletrace.review.audit.row_terms import Fault, Kind

_LEADING = ("reject", "accept", "auction_start", "auction_end")
AUCTION = ("auction_start", "auction_end")


@dataclass(slots=True, eq=False)
class Departure:
    """`dues` are what the record lacks and `rows` what the rules do; with a `fault`, they matched but for that.

    `instead` is the last that the rules said of a row's order. Two departures of one moment that share any of their
    `links` are one. `after` are those that had left the size of one of its orders in doubt, and `until` is when the
    disagreement over an auction in its books is over. `sequels` counts the later differences that came of it.
    """

    time: int
    rule: str
    basis: tuple[str, ...]
    venue: str
    books: set[str]
    market: list[Market]
    dues: list[Due] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    fault: Fault | None = None
    instead: list[Decision] = field(default_factory=list)
    links: set[Hashable] = field(default_factory=set)
    after: list["Departure"] = field(default_factory=list)
    until: int = 0
    sequels: int = 0
    # Whether the system itself cites its `rule`.
    cited: bool = False
    # What it is counted under, once that is known: itself, or an earlier one.
    cause: "Departure | None" = None

    @property
    def moment(self) -> int:
        """When the rules acted or, where they did not, the system."""
        return self.dues[0].time if self.dues else self.rows[0].seen.time

    @property
    def expected(self) -> list[Decision]:
        dues = [*self.dues, *(row.due for row in self.rows if row.due and not self.fault)]
        return [due.decision for due in dict.fromkeys(dues)] or self.instead

    @property
    def observed(self) -> list[Row]:
        return list(dict.fromkeys([*(row for due in self.dues if not self.fault for row in due.rows), *self.rows]))

    @property
    def orders(self) -> list[str]:
        named = [*(due.decision.order for due in self.dues), *(row.seen.order for row in self.rows)]
        return list(dict.fromkeys(filter(None, named)))

    @property
    def types(self) -> list[str]:
        return [*(due.decision.type for due in self.dues), *(row.seen.type for row in self.rows)]

    @property
    def was_refused(self) -> bool:
        """Whether the record goes on with an order that the rules had rejected."""
        return any(decision.type == "reject" and not decision.request for decision in self.instead)

    @property
    def kind(self) -> Kind:
        if self.fault:
            return self.fault.kind
        if "reject" in self.types or self.was_refused:
            return "refusal"
        if "fill" not in self.types or "auction_start" in self.types:
            lacked = [due.decision.type for due in self.dues if due.decision.type == "auction_start" or not self.rows]
            return "missing" if lacked or (self.dues and "auction_start" not in self.types) else "extra"
        short = {due.decision.order: due for due in self.dues if due.decision.type == "fill"}
        over = {row.seen.order: row for row in self.rows if row.seen.type == "fill"}
        for order in filter(over.__contains__, short):
            return "legs" if short[order].decision.legs and over[order].seen.may_be_leg else "price"
        if short and over:
            return "priority"
        if any(due.rows for due in short.values()) or any(row.due for row in over.values()):
            return "size"
        return "missing" if short else "extra"

    def absorb(self, other: "Departure") -> None:
        self.dues += other.dues
        self.rows += other.rows
        self.instead += other.instead
        self.after += other.after
        self.books |= other.books
        self.until = max(self.until, other.until)
        if other.cited:
            self.rule, self.basis, self.cited = other.rule, (), True


def findings(differences: Sequence[Departure], reach: int) -> list[Departure]:
    """`differences` are in the order in which they were found. `reach` is how long one moment may seem to last."""
    for one in differences:
        if not one.fault:
            one.dues = [due for due in one.dues if due.left and not due.optional]
            one.rows = [row for row in one.rows if row.left]
    leaders = _leaders([one for one in differences if one.dues or one.rows], reach)
    for one, leader in leaders.items():
        if leader is not one and not (one.fault and not leader.fault):
            leader.absorb(one)
    found: list[Departure] = []
    for one in differences:
        leader = leaders.get(one, one)
        if leader.cause is None:
            leader.cause = next((earlier.cause for earlier in leader.after if earlier.cause), None)
            if one in leaders:
                _count(leader, found)
        one.cause = leader.cause
    return list(_outside_auctions(sorted(found, key=lambda one: one.time), reach))


def _count(departure: Departure, found: list[Departure]) -> None:
    if cause := departure.cause:
        cause.sequels += 1
        if set(departure.types) & set(AUCTION):
            cause.until, cause.books = max(cause.until, departure.time), cause.books | departure.books
        return
    departure.cause = departure
    found.append(departure)
    # A trade may be found first, but an auction's start or end, or a refusal, is what it came of.
    departure.dues.sort(key=lambda due: (*_LEADING, due.decision.type).index(due.decision.type))
    departure.rows.sort(key=lambda row: row.seen.type not in _LEADING)
    lead = departure.dues[0].decision if departure.dues else None
    row_leads = departure.rows and departure.rows[0].seen.type in _LEADING
    if lead and not departure.cited and (lead.type in _LEADING or not row_leads):
        departure.rule, departure.basis = lead.rule, lead.basis


def _leaders(differences: Sequence[Departure], reach: int) -> dict[Departure, Departure]:
    """For each, the first of those that it is linked to within a moment, directly or through others."""
    first = {one: one for one in differences}
    order = {one: (bool(one.fault), at) for at, one in enumerate(differences)}

    def leader(one: Departure) -> Departure:
        while first[one] is not one:
            first[one] = first[first[one]]
            one = first[one]
        return one

    latest: dict[Hashable, Departure] = {}
    for one in sorted(differences, key=lambda one: one.time):
        for link in one.links:
            if link in latest and one.time - latest[link].time <= reach:
                earlier, later = sorted((leader(one), leader(latest[link])), key=order.__getitem__)
                first[later] = earlier
            latest[link] = one
    return {one: leader(one) for one in differences}


def _outside_auctions(departures: Sequence[Departure], reach: int) -> Iterator[Departure]:
    """While an auction runs in one system only, its books are bound to differ."""
    lasting: dict[str, Departure] = {}
    for one in departures:
        causes = [lasting[book] for book in sorted(one.books) if book in lasting]
        cause = next((cause for cause in causes if one.time <= cause.until + reach), None)
        if cause and (one.until or not one.fault):
            cause.sequels += 1 + one.sequels
            cause.until = max(cause.until, one.until)
            continue
        if one.until:
            lasting |= dict.fromkeys(one.books, one)
        yield one
