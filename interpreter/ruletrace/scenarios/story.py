"""One scenario's exchange: its clock, its names, the events sent so far and the decisions they led to."""

from collections.abc import Callable, Iterable
from datetime import date, timedelta

from msgspec.structs import replace

from ruletrace.citation import within
from ruletrace.clock import SECOND, clock_face, format_instant, instant
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Clock, Day, Event, LegTerms, State
from ruletrace.engine.inspection import OpenInterest, open_interest
from ruletrace.language.observer import Observer
from ruletrace.scenarios.narration import cited, narrate, sentence
from ruletrace.scenarios.words import HOME_CLASS, YEAR, OrderName, series_name
from ruletrace.symbol import class_of

FIRST_DAY = date(YEAR, 3, 2)
USUAL_START = 10 * 3600 * SECOND
EARLY_START = 8 * 3600 * SECOND


class Mismatch(AssertionError):
    """The scenario says one thing and the exchange did another."""

    def __init__(self, expected: str, actual: str) -> None:
        super().__init__(f"expected: {expected}\nactual: {actual}")
        self.expected = expected
        self.actual = actual


class Story:
    """`events` is a whole stream: fed to a new engine, it gives `decisions` again.

    A step that checks something looks through `seen`, `open_interest` and `insides`, so that it can judge any system.
    """

    def __init__(self, edition: Edition, venue: str, *, early: bool = False, observer: Observer | None = None) -> None:
        self.edition = edition
        self.venue = venue
        self.called = {name: message.called for name, message in edition.glossary.messages.items()}
        self.engine = Engine(edition, observer=observer)
        self.events: list[Event] = []
        self.decisions: list[Decision] = []
        self.strategies: dict[str, tuple[LegTerms, ...]] = {}
        self.names: set[OrderName] = set()
        # The line of the step being performed. Events carry it, so each decision points back to its step.
        self.line = 0
        self._start = EARLY_START if early else USUAL_START
        self._classes: set[str] = set()
        self._symbols: set[str] = set()
        self._expected: list[Decision] = []
        self._start_day(FIRST_DAY)
        self.mention([HOME_CLASS])

    def send(self, event: Event) -> None:
        event = replace(event, line=self.line)
        self.events.append(event)
        self.decisions += self.engine.feed(event)

    def mention(self, symbols: Iterable[str]) -> None:
        """On the first day, a class opens as it is first used."""
        for symbol in symbols:
            self._symbols.add(symbol)
            root = class_of(symbol)
            if root not in self._classes and self._day == FIRST_DAY:
                self._classes.add(root)
                self.send(State(time=self.now, symbol=root, state="open"))

    def wait(self, duration: int) -> None:
        if self.now + duration >= instant(self._day + timedelta(days=1)):
            raise Mismatch("a wait that ends on the same day", "it runs past midnight; use `the next day starts`")
        self.now += duration
        self.send(Clock(time=self.now))

    def wait_until(self, time_of_day: int) -> None:
        moment = instant(self._day, time_of_day)
        if moment < self.now:
            raise Mismatch("a time that is still to come", f"it is already {clock_face(format_instant(self.now))}")
        self.wait(moment - self.now)

    def play_out(self) -> None:
        decisions = self.engine.play_out()
        if not decisions and self.engine.now == self.now:
            raise Mismatch("an auction is running", "none is")
        self.decisions += decisions
        self.wait(self.engine.now - self.now)

    def next_day(self, day: date | None = None) -> None:
        if day and day <= self._day:
            raise Mismatch("a day that is still to come", f"it is already {self._day}")
        self._start_day(day or day_after(self._day))

    def strategy(self, name: str) -> tuple[LegTerms, ...]:
        if name not in self.strategies:
            named = ", ".join(f'"{known}"' for known in self.strategies) or "none"
            raise Mismatch(f'an earlier step says what "{name}" buys and sells', f"the strategies named are: {named}")
        return self.strategies[name]

    def require_sent(self, order: OrderName) -> None:
        """Without this, a slip in a name would make every step that denies something pass."""
        if order not in self.names:
            sent = ", ".join(sorted(map(str, self.names))) or "nothing"
            raise Mismatch(f"an earlier step sends {order}", f"it was never sent; the scenario sent {sent}")

    def require_used(self, symbol: str) -> None:
        """The same guard, for a slip in the name of a series."""
        if symbol not in self._symbols:
            raise Mismatch(f"an earlier step uses {series_name(symbol)}", "no step does")

    def perform(self, line: int, step: Callable[["Story"], None]) -> None:
        self.line = line
        step(self)

    def seen(self, *types: str) -> list[Decision]:
        """The decisions so far, of those types or else of any."""
        return [decision for decision in self.decisions if decision.type in types] if types else self.decisions

    def open_interest(self, order: OrderName) -> list[OpenInterest]:
        self.require_sent(order)
        return open_interest(self.engine, order.id)

    def insides(self, wanted: str) -> Engine:
        """For what no decision shows."""
        return self.engine

    def about(self, order: OrderName, *types: str) -> list[Decision]:
        self.require_sent(order)
        return [decision for decision in self.seen(*types) if decision.order == order.id]

    def history(self, order: OrderName) -> str:
        return "; ".join(sentence(d, self.names, self.called) for d in self.about(order)) or "no decision names it"

    def expect(self, decisions: list[Decision], expected: str, under: str | None = None) -> list[Decision]:
        """Those of the decisions that rest on that paragraph, of which there must be one. They are no surprise now."""
        kept = [d for d in decisions if under is None or any(within(cite, under) for cite in (d.rule, *d.basis))]
        if not kept:
            raise Mismatch(f"{expected} under {under}", "it is under " + "; ".join(map(cited, decisions)))
        self._expected += kept
        return kept

    def confirm(self, expected: str, actual: str, decisions: Iterable[Decision] = (), under: str | None = None) -> None:
        """The two accounts must read the same, and each of the decisions behind them must rest on that paragraph."""
        if actual != expected:
            raise Mismatch(expected, actual)
        for decision in decisions:
            self.expect([decision], expected, under)

    def finish(self) -> None:
        """A scenario whose order was refused by accident proves nothing, so every refusal has to be expected."""
        expected = set(map(id, self._expected))
        surprises = [d for d in self.seen() if d.type in ("reject", "alert") and id(d) not in expected]
        if surprises:
            actual = "; ".join(sentence(d, self.names) + f", under {cited(d)}" * bool(d.rule) for d in surprises)
            raise Mismatch("no rejection, refusal or alert but those that a `Then` step names", actual)

    def transcript(self) -> list[str]:
        return [narrate(decision, self.names, self.called) for decision in self.seen()]

    def _start_day(self, day: date) -> None:
        self._day = day
        self.now = instant(day, self._start)
        self.send(Day(time=instant(day), venue=self.venue, date=day))
        self.send(Clock(time=self.now))


def day_after(day: date) -> date:
    return day + timedelta(days=3 if day.isoweekday() == 5 else 1)
