"""What is kept about one order while the rules run."""

import re
from dataclasses import dataclass, field

from ruletrace.engine.books import Order
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Event

_FIGURE = re.compile(r"-?\d[\d.,]*|\bmissing\b")
# A note whose figures keep changing is told this many times, and then only as it last stood.
_MOST_VARIANTS = 3


@dataclass(slots=True, eq=False)
class Entry:
    """A decision or a note. `contra` are the other parties' fills, and `set_by_user` the parameters then set."""

    time: str
    rule: str
    line: int
    file: str | None
    set_by_user: frozenset[str]
    decision: Decision | None = None
    contra: tuple[Decision, ...] = ()
    note: str = ""
    count: int = 1
    # The earlier notes with other figures that this one stands in for.
    skipped: int = 0
    # The event that led to it, if the rulebook declares that.
    cause: Event | None = None

    @property
    def cites(self) -> tuple[str, ...]:
        return self.rule, *(self.decision.basis if self.decision else ())


@dataclass(slots=True, eq=False)
class Story:
    """`orders` are the engine's objects for it: one, or a quote's open sides."""

    venue: str
    event: Event
    ids: list[str]
    orders: list[Order] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    _told: dict[tuple[str, str], list[Entry]] = field(default_factory=dict)

    @property
    def open_orders(self) -> list[Order]:
        return [order for order in self.orders if order.place != "gone"]

    @property
    def decisions(self) -> list[Decision]:
        return [entry.decision for entry in self.entries if entry.decision]

    def add_decision(self, entry: Entry) -> None:
        self.entries.append(entry)
        if entry.decision and entry.decision.type == "replace":
            # On new terms, an old remark is news again.
            self._told.clear()

    def add_note(self, entry: Entry) -> None:
        variants = self._told.setdefault((entry.rule, _FIGURE.sub("#", entry.note)), [])
        if variants and variants[-1].note == entry.note:
            variants[-1].count += 1
            return
        if len(variants) > _MOST_VARIANTS:
            dropped = variants.pop()
            self.entries.remove(dropped)
            entry.skipped = dropped.skipped + dropped.count
        variants.append(entry)
        self.entries.append(entry)
