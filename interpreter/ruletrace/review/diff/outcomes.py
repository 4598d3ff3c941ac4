"""Replays one stream under both sides, event by event, and keeps what differs."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby, pairwise
from typing import TYPE_CHECKING, TypeVar

from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine import events
from ruletrace.engine.books import Book, Strategy
from ruletrace.engine.decisions import TYPES, Decision
from ruletrace.engine.engine import Engine
from ruletrace.engine.player import Lens, Player
from ruletrace.price import Price, parse_price
from ruletrace.review.diff.effects import Cause, Parting, by_order, parting
from ruletrace.review.diff.sides import Comparison, Side, blaming
from ruletrace.symbol import option_symbol

if TYPE_CHECKING:
    from ruletrace.workers.follower import Follower
    from ruletrace.workers.split import Split

T = TypeVar("T")

_SHARES_IN_A_CONTRACT = 100


@dataclass(slots=True, eq=False)
class Outcome:
    """One order's decisions on each side, from the event at which they part.

    `follows` is the order whose difference came first and led to this one. It is None for a first divergence.
    """

    order: str
    capacity: str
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
    """`messages` counts, by name, how many more of those that are about no order the new side sends.

    `declared` has each side's declared decisions about no order, for every event at which they differ.
    """

    events: int = 0
    orders: int = 0
    differing: list[Outcome] = field(default_factory=list)
    totals: dict[str, Total] = field(default_factory=lambda: defaultdict(Total))
    messages: Counter[str] = field(default_factory=Counter)
    declared: list[tuple[list[Decision], list[Decision]]] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)


@dataclass(slots=True)
class _Open:
    """`series` are those that the order trades. An id that is free on one side only can have two `capacities`."""

    capacities: list[str]
    series: tuple[str, ...]
    outcome: Outcome | None = None


class _SideLens(Lens):
    """`foreign` are parameters that a draft has brought or dropped, which mean nothing to this side."""

    def __init__(self, side: Side, foreign: set[str]) -> None:
        self._side, self._foreign = side, foreign
        self._classes: set[str] = set()

    def fresh(self) -> Lens:
        return _SideLens(self._side, self._foreign)

    def adapted(self, event: events.Event) -> Iterable[events.Event]:
        if isinstance(event, events.Set) and event.name in self._foreign:
            event = events.Clock(time=event.time, line=event.line, file=event.file)
        return self._side.adapted(event, self._classes)

    def view(self, engine: Engine, event: events.Event) -> object:
        """What an order would find in its book, and in its legs' books."""
        if not isinstance(event, events.NewOrder | events.Cross) or event.price is None:
            return None
        venue = engine.host.venue
        book: Book = venue.strategy(event.legs)[0] if event.legs else venue.series(getattr(event, "symbol", ""))
        legs = [leg.series for leg in book.legs["buy"].all] if isinstance(book, Strategy) else []
        return [(b.bids.top, b.offers.top, b.auction and b.auction.order.id) for b in (book, *legs)]


def _player(
    side: Side, other: Side, settings: Mapping[str, str], name_files: bool, split: "Split | None"
) -> "Player | Follower":
    foreign = other.parameters - side.parameters
    settings = {name: value for name, value in settings.items() if name not in foreign}
    lens = _SideLens(side, foreign)
    # A bad setting is found here, with or without workers.
    engine = Engine(side.edition, settings, name_files)
    if split:
        from ruletrace.workers.tasks import Job

        return split.follower(Job(side.edition, settings, name_files, lens=lens))
    return Player(engine, lens)


def compare_outcomes(
    comparison: Comparison,
    stream: Iterable[events.Event],
    settings: Mapping[str, str],
    name_files: bool,
    split: "Split | None" = None,
) -> Outcomes:
    """With a `split`, the stream must be its events, and its workers run the two sides."""
    sides = comparison.old, comparison.new
    starts = partial(_player, comparison.old, comparison.new), partial(_player, comparison.new, comparison.old)
    old, new = _on_both(sides, starts, settings, name_files, split)
    ledger = _Ledger((old, new))
    for event in stream:
        unsettled = None
        if isinstance(event, events.NewOrder | events.Cross | events.Replace):
            # What the timers do first may free the order's id, or change the books that it meets.
            ledger.compare(*_on_both(sides, (old.advance, new.advance), event), None)
            if old.view(event) != new.view(event):
                unsettled = event.id
        ledger.note(event)
        ledger.compare(*_on_both(sides, (old.feed, new.feed), event), unsettled)
    if ledger.outcomes.events:
        ledger.compare(*_on_both(sides, (old.play_out, new.play_out)), None)
    # The new side is meant to apply the filing, whatever the day.
    ledger.outcomes.warnings = old.warnings()
    return ledger.outcomes


def _on_both(sides: Sequence[Side], works: Sequence[Callable[..., T]], *arguments: object) -> tuple[T, T]:
    """Does each side's work. An error that only one side meets says which."""
    results, faults = [], []
    for at, work in enumerate(works):
        try:
            results.append(work(*arguments))
        except RuletraceError as error:
            faults.append((sides[at], error))
    for side, fault in faults:
        if not results:
            raise fault
        with blaming(side.where):
            raise fault
    return results[0], results[1]


class _Ledger:
    def __init__(self, players: Sequence["Player | Follower"]) -> None:
        self.outcomes = Outcomes()
        self._players = players
        self._open: dict[str, _Open] = {}
        self._latest_in: dict[object, Outcome] = {}

    def note(self, event: events.Event) -> None:
        self.outcomes.events += 1
        legs = tuple(sorted(leg.symbol for leg in getattr(event, "legs", None) or ()))
        match event:
            case events.NewOrder():
                self.outcomes.orders += 1
                self._enter(event.id, _Open([str(event.capacity)] * 2, legs or (event.symbol or "",)))
            case events.Cross():
                self.outcomes.orders += 2
                for order in (event.id, event.contra_id):
                    self._enter(order, _Open(["broker_dealer"] * 2, legs))
            case events.Quote():
                quote = _Open(["market_maker"] * 2, (event.symbol,))
                if all(player.holding(event.id) != "order" for player in self._players):
                    # Sent again, a quote is the same on both sides once more.
                    self._open[event.id] = quote
                else:
                    self._enter(event.id, quote)
            case events.Replace(new_id=str(new_id)) if event.id in self._open:
                self._enter(new_id, self._open[event.id])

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
        was, now = ([decision for decision in side[None] if decision.type not in TYPES] for side in (ours, theirs))
        if parting(was, now):
            self.outcomes.declared.append((was, now))
        for order in orders:
            if (known := self._open.get(order)) and known.outcome:
                known.outcome.old += ours[order]
                known.outcome.new += theirs[order]
            if known and (order in partings or known.capacities[0] != known.capacities[1]):
                self._total(known.capacities[0], -1, ours[order])
                self._total(known.capacities[1], 1, theirs[order])
            if not any(player.holding(order) for player in self._players):
                self._open.pop(order, None)

    def _enter(self, order: str, entered: _Open) -> None:
        taken = [player.holding(order) for player in self._players]
        known = self._open.setdefault(order, entered)
        if any(taken):
            known.capacities = [(known if held else entered).capacities[at] for at, held in enumerate(taken)]
        else:
            self._open[order] = entered

    def _record(
        self, partings: dict[str, Parting], old: list[Decision], new: list[Decision], unsettled: str | None
    ) -> None:
        """Orders that part at one moment in linked series have one cause: the first one's, or an earlier one."""
        position = {id(decision): at for side in (old, new) for at, decision in enumerate(side)}
        moments = {order: min((d.time, position[id(d)]) for d in pair if d) for order, pair in partings.items()}
        known = {order: self._open.setdefault(order, _Open(["unknown"] * 2, ())) for order in partings}
        for _, at_once in groupby(sorted(partings, key=moments.__getitem__), lambda order: moments[order][0]):
            for group in _linked({order: known[order].series for order in at_once}):
                source = next((outcome for order in group if (outcome := known[order].outcome)), None)
                if unsettled in group and not source:
                    source = self._disturbance(known[unsettled].series)
                for order in group:
                    outcome = known[order].outcome or self._part(order, partings[order], source)
                    known[order].outcome = self._latest_in[known[order].series] = outcome
                    source = source or outcome

    def _part(self, order: str, found: Parting, source: Outcome | None) -> Outcome:
        outcome = Outcome(order, self._open[order].capacities[1], found.cause, None)
        traded = any(decision and decision.type == "fill" for decision in found)
        # Where the change does the same to each of several orders, as at the close, none follows from another.
        if source and (traded or outcome.cause != source.cause):
            outcome.cause, outcome.follows = source.cause, source.follows or source.order
        self.outcomes.differing.append(outcome)
        return outcome

    def _disturbance(self, series: tuple[str, ...]) -> Outcome | None:
        books = [series, *((symbol,) for symbol in series)]
        return next((self._latest_in[book] for book in books if book in self._latest_in), None)

    def _total(self, capacity: str, sign: int, decisions: list[Decision]) -> None:
        for fill in (decision for decision in decisions if decision.type == "fill"):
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


def _linked(orders: dict[str, tuple[str, ...]]) -> Iterable[list[str]]:
    """The orders in groups, joined wherever two have a series in common."""
    joined: dict[str, str] = {}

    def head(symbol: str) -> str:
        while symbol in joined:
            symbol = joined[symbol]
        return symbol

    for series in orders.values():
        for one, other in pairwise(series):
            if head(one) != head(other):
                joined[head(other)] = head(one)
    groups: dict[str, list[str]] = defaultdict(list)
    for order, series in orders.items():
        groups[head(series[0]) if series else ""].append(order)
    return groups.values()
