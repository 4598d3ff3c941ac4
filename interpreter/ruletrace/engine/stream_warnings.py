"""Signs that a stream does not say what its author meant. They change no decision, and end as warnings."""

import datetime
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.engine.events import UNDATED, Event
from ruletrace.rulebook.version import Version

_MOST_NAMED = 5

Kind: TypeAlias = Literal["day", "order", "quote", "opening", "stock", "expired", "late"]


class Sighting(NamedTuple):
    """`name` is a venue, class or series. For news of a `stock`, it is a class that the news reached."""

    kind: Kind
    date: datetime.date
    name: str
    stock: str = ""


class Sightings:
    """The first event to show each thing. Those of several engines can be added together, in any order."""

    def __init__(self) -> None:
        self._first: dict[Sighting, tuple[int, str, int]] = {}

    def note(self, sighting: Sighting, event: Event) -> None:
        if sighting not in self._first:
            self._first[sighting] = event.time, event.file, event.line

    def add(self, others: "Sightings") -> None:
        for sighting, where in others._first.items():
            self._first[sighting] = min(where, self._first.get(sighting, where))

    def taken(self) -> "Sightings":
        taken = Sightings()
        taken._first, self._first = self._first, {}
        return taken

    def warnings(self, version: Version) -> list[Diagnostic]:
        return [*self._of_days(version), *self._of_orders(), *self.absences()]

    def absences(self) -> Iterator[Diagnostic]:
        """The warnings that later events could yet prove needless."""
        opened = {(one.date, one.name) for one in self._all("opening")}
        ordered = {one.name for one in self._all("order")}
        if shut := [one for one in self._all("order") if (one.date, one.name) not in opened]:
            hint = "open a class with a `state` event, or with the stock's quote and trade where the rules open it so"
            if idle := sorted({name for _, name in opened} - ordered):
                hint = f"{_listed(idle)} opened and got no orders: is one name misspelt? If not, {hint}"
            classes = _listed(one.name for one in shut)
            yield self._warning(shut[0], f"orders came for {classes}, which never opened on {shut[0].date}", hint)
        active = ordered | {one.name for one in self._all("quote")}
        used = {one.stock for one in self._all("stock") if one.name in active}
        if unused := [one for one in self._all("stock") if one.stock not in used]:
            message = f"the events of the stock {_listed(one.stock for one in unused)} reached no class with orders"
            hint = "where a class and its stock have different symbols, give `underlying` in a `class` event"
            yield self._warning(unused[0], message, hint)

    def _of_days(self, version: Version) -> Iterator[Diagnostic]:
        days = [day for day in self._all("day") if day.date != UNDATED]
        # Whoever gives `--as-of` has chosen the rules already.
        for day in () if version.as_of else days:
            if filings := version.later_filings(day.name, day.date):
                message = f"{day.date} is earlier than {_listed(filings)}, which this run applies"
                yield self._warning(day, message, f"for the rules in force that day, give `--as-of {day.date}`")
                break
        if weekends := [day for day in days if day.date.isoweekday() > 5]:
            yield self._warning(weekends[0], f"{weekends[0].date} is a {weekends[0].date:%A}", "check the date")

    def _of_orders(self) -> Iterator[Diagnostic]:
        if expired := self._all("expired"):
            message = f"orders came for {_listed(one.name for one in expired)}, which had expired by {expired[0].date}"
            yield self._warning(expired[0], message, "check the date and the symbol; they were run as if it had not")
        if late := self._all("late"):
            hint = "nothing trades until the class opens again; start a new day with a `day` event"
            yield self._warning(late[0], f"an order came after the `close` of {late[0].date}", hint)

    def _all(self, kind: Kind) -> list[Sighting]:
        return sorted((one for one in self._first if one.kind == kind), key=lambda one: (self._first[one], one))

    def _warning(self, sighting: Sighting, message: str, hint: str) -> Diagnostic:
        _, file, line = self._first[sighting]
        return Diagnostic(message, Place(file, line) if line else None, help=hint)


def _listed(names: Iterable[str]) -> str:
    shown = list(map(quoted, dict.fromkeys(names)))
    if len(shown) > _MOST_NAMED:
        shown[_MOST_NAMED:] = [f"{len(shown) - _MOST_NAMED:,} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), shown[-1]]))
