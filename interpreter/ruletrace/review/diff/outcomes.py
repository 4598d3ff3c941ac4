"""Replays one stream under both sides, event by event, and keeps what differs."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from ruletrace.engine import events
from ruletrace.engine.books import Book, Strategy, standard_form
from ruletrace.engine.decisions import Decision
from ruletrace.engine.engine import Engine
from ruletrace.price import Price, parse_price
from ruletrace.review.diff.effects import Parting, by_order, parting
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.symbol import class_of, option_symbol

_SHARES_IN_A_CONTRACT = 100


@dataclass(frozen=True, slots=True)
class Cause:
    """What each side did first, as a type of decision and its paragraph. None where a side did nothing."""

    old: tuple[str, str] | None
    new: tuple[str, str] | None


@dataclass(slots=True, eq=False)
class Outcome:
    """One order's decisions on each side, from the event at which they part.

    `follows` is the order whose difference came first and led to this one. It is None for a first divergence.
    """

    order: str
    capacity: str
    parting: Parting
    cause: Cause
    follows: str | None
    old: list[Decision] = field(default_factory=list)
    new: list[Decision] = field(default_factory=list)


@dataclass(slots=True)
class Total:
    """What the new side trades more than the old. `paid` and `received` are premiums, before fees."""

    contracts: int = 0
    shares: int = 0
    paid: Price = 0
    received: Price = 0


@dataclass(slots=True)
class Outcomes:
    """`messages` counts, by name, how many more of those that are about no order the new side sends."""

    events: int = 0
    orders: int = 0
    differing: list[Outcome] = field(default_factory=list)
    totals: dict[str, Total] = field(default_factory=lambda: defaultdict(Total))
    messages: Counter[str] = field(default_factory=Counter)


@dataclass(slots=True)
class _Open:
    capacity: str
    book: object
    outcome: Outcome | None = None


class _Replay:
    def __init__(self, side: Side, settings: Mapping[str, str], name_files: bool) -> None:
        self.engine = Engine(side.edition, settings, name_files)
        self._side = side
        self._classes: set[str] = set()

    def feed(self, event: events.Event) -> list[Decision]:
        return [decision for one in self._side.adapted(event, self._classes) for decision in self.engine.feed(one)]

    def view(self, event: events.NewOrder | events.Cross) -> list[tuple[object, ...]]:
        """What an order would find in its book, and in its legs' books."""
        venue = self.engine.host.venue
        book: Book = venue.strategy(event.legs)[0] if event.legs else venue.series(getattr(event, "symbol", ""))
        legs = [leg.series for leg in book.legs["buy"].all] if isinstance(book, Strategy) else []
        return [(b.bids.top, b.offers.top, b.auction and b.auction.order.id) for b in (book, *legs)]


def compare_outcomes(
    comparison: Comparison, stream: Iterable[events.Event], settings: Mapping[str, str], name_files: bool
) -> Outcomes:
    old, new = (_Replay(side, settings, name_files) for side in (comparison.old, comparison.new))
    ledger = _Ledger(lambda order: any(order in replay.engine.host.venue.orders for replay in (old, new)))
    for event in stream:
        unsettled = isinstance(event, events.NewOrder | events.Cross) and old.view(event) != new.view(event)
        ledger.note(event)
        ledger.compare(old.feed(event), new.feed(event), getattr(event, "id", None) if unsettled else None)
    if ledger.outcomes.events:
        ledger.compare(old.engine.play_out(), new.engine.play_out(), None)
    return ledger.outcomes


class _Ledger:
    def __init__(self, is_open: Callable[[str], bool]) -> None:
        self.outcomes = Outcomes()
        self._is_open = is_open
        self._open: dict[str, _Open] = {}
        self._latest_in: dict[object, Outcome] = {}

    def note(self, event: events.Event) -> None:
        self.outcomes.events += 1
        match event:
            case events.NewOrder():
                self._enter(event.id, event.capacity, standard_form(event.legs)[0] if event.legs else event.symbol)
            case events.Cross():
                for order in (event.id, event.contra_id):
                    self._enter(order, "broker_dealer", standard_form(event.legs)[0])
            case events.Quote():
                # Sent again, a quote is the same on both sides once more.
                self._open[event.id] = _Open("market_maker", event.symbol)
            case events.Replace(new_id=str(new_id)) if event.id in self._open:
                self._open.setdefault(new_id, self._open[event.id])

    def compare(self, old: list[Decision], new: list[Decision], unsettled: str | None) -> None:
        """The decisions of one event and of the timers before it. `unsettled` is an order that met different books."""
        if not old and not new:
            return
        ours, theirs = by_order(old), by_order(new)
        orders = [order for order in dict.fromkeys([*theirs, *ours]) if order is not None]
        partings = {order: found for order in orders if (found := parting(ours[order], theirs[order]))}
        if partings:
            self._record(partings, old, new, unsettled)
        for sign, side in ((-1, ours), (1, theirs)):
            for decision in side[None]:
                self.outcomes.messages[decision.message or decision.type] += sign
        for order in orders:
            if (known := self._open.get(order)) and known.outcome:
                known.outcome.old += ours[order]
                known.outcome.new += theirs[order]
            if order in partings:
                self._total(self._open[order].capacity, ours[order], theirs[order])
            if not self._is_open(order):
                self._open.pop(order, None)

    def _enter(self, order: str, capacity: str, book: object) -> None:
        self.outcomes.orders += 1
        self._open.setdefault(order, _Open(capacity, book))

    def _record(
        self, partings: dict[str, Parting], old: list[Decision], new: list[Decision], unsettled: str | None
    ) -> None:
        """Orders that part at one moment in one class have one cause: that of the first to part, or an earlier one."""
        position = {id(decision): at for side in (old, new) for at, decision in enumerate(side)}

        def moment(order: str) -> tuple[str, int]:
            return min((decision.time, position[id(decision)]) for decision in partings[order] if decision)

        groups: dict[tuple[str, str], list[str]] = defaultdict(list)
        for order in sorted(partings, key=moment):
            known = self._open.setdefault(order, _Open("unknown", None))
            groups[moment(order)[0], _class_of(known.book)].append(order)
        for group in groups.values():
            source = next((outcome for order in group if (outcome := self._open[order].outcome)), None)
            if unsettled in group and not source:
                source = self._disturbance(self._open[unsettled].book)
            for order in group:
                known = self._open[order]
                if not known.outcome:
                    cause = source.cause if source else _cause(partings[order])
                    follows = (source.follows or source.order) if source else None
                    known.outcome = Outcome(order, known.capacity, partings[order], cause, follows)
                    self.outcomes.differing.append(known.outcome)
                source = source or known.outcome
                self._latest_in[known.book] = known.outcome

    def _disturbance(self, book: object) -> Outcome | None:
        books = [book, *(symbol for symbol, _ in book)] if isinstance(book, tuple) else [book]
        return next((self._latest_in[one] for one in books if one in self._latest_in), None)

    def _total(self, capacity: str, old: list[Decision], new: list[Decision]) -> None:
        for sign, fill in [(sign, d) for sign, side in ((-1, old), (1, new)) for d in side if d.type == "fill"]:
            total = self.outcomes.totals[capacity]
            qty = sign * (fill.qty or 0)
            if fill.legs or option_symbol(fill.symbol or ""):
                total.contracts += sign * sum(leg.qty or 0 for leg in fill.legs) if fill.legs else qty
                qty *= _SHARES_IN_A_CONTRACT
            else:
                total.shares += qty
            cost = parse_price(fill.price or "") * (1 if fill.side == "buy" else -1)
            total.paid += max(cost, 0) * qty
            total.received += max(-cost, 0) * qty


def _cause(found: Parting) -> Cause:
    return Cause(*((decision.type, decision.rule) if decision else None for decision in found))


def _class_of(book: object) -> str:
    return class_of(book[0][0] if isinstance(book, tuple) else str(book))
