"""Runs one stream under both sides."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.books import Book
from ruletrace.engine.charts import terms_of
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Day, Event, LegTerms
from ruletrace.engine.glossary import Glossary
from ruletrace.language.runtime import Misuse
from ruletrace.price import Exact
from ruletrace.review.diff.effects import Gravity, Parting, by_order, exact_parting, gravity, parting
from ruletrace.review.diff.sides import Comparison, Side, blaming

# A witness is a few events, so a side that loops on one should be given up in moments.
MOST_TURNS = 2_000


@dataclass(frozen=True, slots=True)
class Trial:
    events: tuple[Event, ...]
    old: list[Decision]
    new: list[Decision]
    gravity: Gravity
    glossary: Glossary
    one_side_stopped: bool = False

    @property
    def venue(self) -> str:
        return next(event.venue for event in self.events if isinstance(event, Day))

    def partings(self) -> dict[str | None, Parting]:
        """By order, earliest first."""
        if self.gravity == Gravity.WORDING and (pair := exact_parting(self.old, self.new)):
            return {next(one.order for one in pair if one): pair}
        ours, theirs = by_order(self.old), by_order(self.new)
        found = {order: parting(ours[order], theirs[order]) for order in dict.fromkeys([*theirs, *ours])}
        differing = [(order, pair) for order, pair in found.items() if pair]
        return dict(sorted(differing, key=lambda item: min(decision.time for decision in item[1] if decision)))

    def first_difference(self) -> tuple[Decision | None, Decision | None]:
        """On each side, the first decision that the other lacks."""
        old, new = (next(filter(None, (pair[side] for pair in self.partings().values())), None) for side in (0, 1))
        return old, new

    def after_parting(self) -> tuple[list[Decision], list[Decision]]:
        """Each side's decisions, less those about an order up to where it fares differently."""
        partings = self.partings()

        def kept(side: int, decisions: list[Decision]) -> Iterator[Decision]:
            parted = set()
            for decision in decisions:
                if decision.order in partings and decision is partings[decision.order][side]:
                    parted.add(decision.order)
                if decision.order in parted:
                    yield decision

        return list(kept(0, self.old)), list(kept(1, self.new))


class Bench:
    """`tries` counts the streams so far. `fault` is the first error that only one side met.

    Where it is `exact`, a citation, a reason or the order of two decisions is a difference too.
    """

    def __init__(self, comparison: Comparison, exact: bool = False) -> None:
        self._exact = exact
        self.sides = comparison.old, comparison.new
        self.glossary = comparison.glossary
        self.tries = 0
        self.fault: RuletraceError | None = None
        self._engines: list[Engine] = []

    @classmethod
    def between(cls, old: Edition, new: Edition, venue: str, exact: bool = False) -> "Bench":
        return cls(Comparison("rulebooks", "", Side("old", old), Side("new", new), (venue,)), exact)

    def run(self, events: Sequence[Event]) -> Trial:
        self.tries += 1
        self._engines = [Engine(side.edition.limited_to(MOST_TURNS)) for side in self.sides]
        runs, faults = [], []
        for side, engine in zip(self.sides, self._engines, strict=True):
            try:
                with blaming(side.where):
                    runs.append(list(engine.run(side.stream(events))))
            except RuletraceError as error:
                faults.append(error)
        if faults:
            self._engines = []
            self.fault = self.fault or (faults[0] if runs else None)
            return Trial(tuple(events), [], [], Gravity.NONE, self.glossary, bool(runs))
        found = Gravity.NONE if runs[0] == runs[1] else gravity(*runs)
        if not found and self._exact and runs[0] != runs[1] and exact_parting(*runs):
            found = Gravity.WORDING
        return Trial(tuple(events), runs[0], runs[1], found, self.glossary)

    def disputed_prices(self, strategies: Sequence[tuple[LegTerms, ...]]) -> list[Exact] | None:
        """After a run, the prices that defined terms give differently on the two sides. None if all terms agree."""
        if not self._engines:
            return None
        old, new = (_terms(engine, strategies) for engine in self._engines)
        disputed = [key for key in old if key in new and old[key] != new[key]]
        prices = [side[key] for key in disputed if key[0] == "price" for side in (old, new)]
        return [price for price in prices if price is not None] if disputed else None


def _terms(engine: Engine, strategies: Sequence[tuple[LegTerms, ...]]) -> dict[tuple[str, str, str], Any]:
    host = engine.host
    books: list[Book] = [host.venue.strategy(legs)[0] for legs in strategies]
    books += [series for trading_class in host.venue.classes.values() for series in trading_class.series.values()]
    values = {}
    for book in books:
        host.trading_class, name = book.trading_class, str(book)
        for entry in terms_of(host.running.program, type(book)):
            if entry.result.name in ("price", "boolean", "quantity", "number"):
                with suppress(Misuse, ZeroDivisionError):
                    values[entry.result.name, entry.name, name] = host.running.evaluate(entry, book)
    return values
