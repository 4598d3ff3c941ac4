"""An engine for a caller that adapts its events and looks into its books, in a way that workers can do too."""

from collections.abc import Iterable
from typing import Literal, TypeAlias

from ruletrace.diagnostic import Diagnostic
from ruletrace.engine.books import Order
from ruletrace.engine.decisions import Decision
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Clock, Event

Holding: TypeAlias = Literal["order", "quote"] | None


class Lens:
    """How a caller changes what an engine is fed, and what it wants to see. It must treat each class by itself."""

    def fresh(self) -> "Lens":
        """One that has seen no events."""
        return self

    def adapted(self, event: Event) -> Iterable[Event]:
        return (event,)

    def view(self, engine: Engine, event: Event) -> object:
        """Taken once the timers that are due have fired. It must be None for an event that names no class."""
        return None


def holding(orders: list[Order] | None) -> Holding:
    return None if not orders else "quote" if orders[0].quote else "order"


class Player:
    """`advance` and `view` are about the event that will be fed next."""

    def __init__(self, engine: Engine, lens: Lens) -> None:
        self._engine, self._lens = engine, lens

    def advance(self, event: Event) -> list[Decision]:
        """Fires the timers that are due before an event, which is not a `day`."""
        return self._engine.feed(Clock(time=event.time, line=event.line, file=event.file))

    def view(self, event: Event) -> object:
        return self._lens.view(self._engine, event)

    def feed(self, event: Event) -> list[Decision]:
        return [decision for one in self._lens.adapted(event) for decision in self._engine.feed(one)]

    def play_out(self) -> list[Decision]:
        return self._engine.play_out()

    def warnings(self) -> list[Diagnostic]:
        return self._engine.warnings()

    def holding(self, id: str) -> Holding:
        """What is open under an id."""
        return holding(self._engine.host.venue.orders.get(id))
