"""What is kept about one order while the rules run."""

import re
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from ruletrace.engine.books import Order
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Event
from ruletrace.language.passage import Origin
from ruletrace.price import Price

# An `exception` is the note of an `override` or an `instead of`, and an `obstacle` that of an `else`. A `rival` traded
# in the order's place, a `miss` is an order that it could not trade with, and a `trial` of its own or
# an `other_trial` was taken back. A `hold` began or ended.
Sort: TypeAlias = Literal["note", "exception", "obstacle", "rival", "miss", "trial", "other_trial", "hold"]

_FIGURE = re.compile(r"-?\d[\d.,]*|\bmissing\b")
# A note whose figures keep changing is told this many times, and then only as it last stood.
_MOST_VARIANTS = 2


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
    # The event that led to it, if that was not the order's own.
    cause: Event | None = None
    sort: Sort = "note"
    # Where a note stands in the logic.
    at: Origin | None = None
    # Each may end in the provision that it comes from.
    details: list[tuple[str, Origin | None]] = field(default_factory=list)
    # How many events came before it.
    position: int = 0

    @property
    def cites(self) -> tuple[str, ...]:
        return self.rule, *(self.decision.basis if self.decision else ())


@dataclass(slots=True, eq=False)
class Story:
    """`orders` are the engine's objects for it: one, or a quote's open sides.

    `read` are the parameters read for it. `nearest` has, for each market, its closest price on the other side.
    """

    venue: str
    event: Event
    ids: list[str]
    orders: list[Order] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    read: set[str] = field(default_factory=set)
    nearest: dict[str, tuple[Price, int]] = field(default_factory=dict)
    # The times between which its ids are its own.
    span: tuple[str, str] = ("", "~")
    # The paragraph that holds it outside the book, if one does.
    held_under: str | None = None
    _last_noted: dict[Entry, int] = field(default_factory=dict)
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
        gist = entry.sort if entry.sort in ("rival", "miss", "trial", "other_trial") else _FIGURE.sub("#", entry.note)
        variants = self._told.setdefault((entry.rule, gist), [])
        if variants and variants[-1].note == entry.note:
            # One event may come upon it several times.
            variants[-1].count += self._last_noted.get(variants[-1]) != entry.position
            self._last_noted[variants[-1]] = entry.position
            return
        if len(variants) > _MOST_VARIANTS:
            dropped = variants.pop()
            self.entries.remove(dropped)
            entry.skipped = dropped.skipped + dropped.count
        variants.append(entry)
        self._last_noted[entry] = entry.position
        self.entries.append(entry)
