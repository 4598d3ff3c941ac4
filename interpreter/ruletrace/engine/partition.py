"""An engine for some of the classes. It logs enough to put its decisions in order among others, and to check them."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.engine import intake, triggers
from ruletrace.engine.books import Order
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Cancel, Day, Declared, Event, Replace
from ruletrace.engine.host import Host, Timer
from ruletrace.engine.occasions import Entangled, Occasion, TakenBack, circumstances
from ruletrace.engine.player import Holding, Lens, holding
from ruletrace.engine.stream_warnings import Sightings
from ruletrace.engine.venue_state import Sent
from ruletrace.language.lexicon import Phrase
from ruletrace.language.stretches import Deferred

# At one instant, timers come before events.
TIMER, EVENT = 0, 1

Numbered: TypeAlias = tuple[int, Event]
Render: TypeAlias = Callable[[list[Decision]], bytes]
# Time, TIMER or EVENT, the number of either, and between days the class.
Moment: TypeAlias = tuple[int, int, int, str]
# One timer, one event, or one class's close: its moment; its decisions; what now holds each id that it found free or
# changed; and seldom, more. There is one for most events, and plain tuples are the quickest to send and to sort.
Turn: TypeAlias = tuple[Moment, bytes, list[tuple[str, Holding]], "Extras | None"]


@dataclass(slots=True)
class Extras:
    """`spent` counts towards the limit on one event's turns. `timers` are the numbers of those that it set."""

    spent: int
    timers: range
    occasions: list[Occasion | TakenBack]


@dataclass(slots=True)
class Log:
    """`begun` are the turns that start a day, and `played` follow its last event.

    `claimed` numbers the cancels and replaces that found their order, and `recalled` those whose id was once sent here.
    """

    now: int
    sightings: Sightings
    turns: list[Turn]
    begun: list[Turn] = field(default_factory=list)
    played: list[Turn] = field(default_factory=list)
    claimed: list[int] = field(default_factory=list)
    recalled: dict[int, Sent] = field(default_factory=dict)
    views: dict[int, object] = field(default_factory=dict)


class _Orders(dict[str, list[Order]]):
    """Notes what held each id when a turn first asked for it. The engine changes none without asking."""

    __slots__ = ("asked",)

    def __init__(self) -> None:
        self.asked: dict[str, Holding] = {}

    def get(self, id: str, default: Any = None) -> Any:
        found = _find(self, id)
        if id not in self.asked:
            self.asked[id] = found and holding(found)
        return found or default

    def __contains__(self, id: Any) -> bool:
        found = _find(self, id)
        if id not in self.asked:
            self.asked[id] = found and holding(found)
        return found is not None

    def __getitem__(self, id: str) -> list[Order]:
        found: list[Order] = _find(self, id) if id in self.asked else self.get(id)
        return found


_find: Callable[[Any, str], Any] = dict.get


class _LoggingHost(Host):
    def __init__(
        self, deferred: Deferred, settings: Mapping[str, object], matches: Counter[str], render: Render
    ) -> None:
        super().__init__(deferred.program, settings, matches, None)
        self.turns: list[Turn] = []
        self.moment: Moment = 0, EVENT, 0, ""
        self.occasions: list[Occasion | TakenBack] = []
        self.venue.orders = self.orders = _Orders()
        self._stretches, self._settings, self._render = deferred.stretches, settings, render
        self._venue_events = deferred.venue_events
        self.spent = self._timers_logged = 0
        self._occasions_at_trial: list[int] = []

    def end_turn(self, always: bool = False) -> None:
        decisions, orders, extras = self.decisions, self.orders, None
        ids = []
        if orders.asked:
            for id, before in orders.asked.items():
                if (after := holding(_find(orders, id))) != before or not before:
                    ids.append((id, after))
            orders.asked.clear()
        if self.spent or self.occasions:
            for occasion in self.occasions:
                occasion.at = len(self._render(decisions[: occasion.at]))
            extras = Extras(self.spent, range(self._timers_logged + 1, self._timers_set + 1), self.occasions)
            self.spent, self._timers_logged, self.occasions = 0, self._timers_set, []
        if decisions or ids or extras or always:
            self.turns.append((self.moment, self._render(decisions), ids, extras))
            self.decisions = []

    def announce(self, trigger: Phrase, *arguments: object) -> None:
        if trigger is triggers.CLOSE or trigger is triggers.START:
            self.end_turn()
            self.moment = *self.moment[:3], self.trading_class.symbol
        elif isinstance(event := arguments and arguments[0], Declared) and event.type in self._venue_events:
            raise Entangled(
                Diagnostic(f"a {quoted(event.type)} event is about every class", Place(event.file, event.line))
            )
        super().announce(trigger, *arguments)

    def spend(self) -> None:
        self.spent += 1
        super().spend()

    def defer(self, stretch: int, *values: object) -> None:
        found = circumstances(self, self._settings, self._stretches[stretch], values)
        self.occasions.append(Occasion(len(self.decisions), stretch, found))

    def idle(self, since: int) -> None:
        for occasion in self.occasions[since:]:
            occasion.silent = True

    def begin_trial(self) -> None:
        self._occasions_at_trial.append(len(self.occasions))
        super().begin_trial()

    def end_trial(self, keep: bool) -> None:
        super().end_trial(keep)
        start = self._occasions_at_trial.pop()
        if not keep and self.occasions[start:]:
            self.occasions[start:] = [TakenBack(len(self.decisions), self.occasions[start:])]

    def fire(self, timer: Timer) -> None:
        self.end_turn()
        self.moment = timer.due, TIMER, timer.number, ""
        super().fire(timer)
        self.end_turn(always=True)


class Partition(Engine):
    """It takes every id that is not open here to be free, and never reads or sets a fact of a sender."""

    _host: _LoggingHost | None

    def __init__(
        self, edition: Edition, settings: Mapping[str, str], name_files: bool, render: Render, lens: Lens | None
    ) -> None:
        super().__init__(edition, settings, name_files)
        self._render, self._lens = render, lens
        self._closing: list[Turn] = []

    def begin_day(self, day: Day, closing_time: int) -> Log:
        """The day before closes when the last auction of any class has been played out."""
        if ending := self._host:
            ending.now, ending.moment = closing_time, (day.time, EVENT, 0, "")
        for event in self._lens.adapted(day) if self._lens else (day,):
            self.feed(event)
        assert self._host
        return Log(self.now, self.sightings.taken(), self._closing, begun=_taken(self._host))

    def work(
        self, events: Iterable[Numbered], until: int, ends_day: bool, strays: Mapping[int, Sent] | None = None
    ) -> Log:
        """Events of one day. Cancels and replaces of orders that are not here are passed over.

        With `strays`, which is what the other partitions recalled of their ids, they are answered.
        """
        host, lens, feed = self._host, self._lens, self.feed
        assert host
        orders, asked, claimed, recalled, views = host.orders, host.orders.asked, [], {}, {}
        for number, event in events:
            if host.timers and host.timers[0].due <= event.time:
                self._advance(event.time)
            if type(event) is Cancel or type(event) is Replace:
                if strays is not None:
                    host.venue.sent = {event.id: strays[number]} if number in strays else {}
                elif _find(orders, event.id) is None:
                    if sent := host.venue.sent.get(event.id):
                        recalled[number] = sent
                    continue
                claimed.append(number)
            if lens and (view := lens.view(self, event)) is not None:
                views[number] = view
            for one in lens.adapted(event) if lens else (event,):
                host.moment = event.time, EVENT, number, ""
                host.decisions = feed(one)
                if host.decisions or asked or host.spent or host.occasions:
                    host.end_turn()
        self._advance(until)
        turns = _taken(host)
        if ends_day:
            self.play_out()
        return Log(host.now, self.sightings.taken(), turns, [], _taken(host), claimed, recalled, views)

    def _advance(self, time: int) -> None:
        self._guarded(lambda host, _: host.advance(time), Event(time=time))

    def _end_day(self, host: Host, event: Event) -> None:
        assert isinstance(host, _LoggingHost)
        self._stamp(host, event)
        intake.close(host, event)
        host.end_turn()
        self._closing = _taken(host)

    def _begin_day(self, host: Host, event: Event) -> None:
        assert isinstance(host, _LoggingHost)
        host.moment = event.time, EVENT, 0, ""
        super()._begin_day(host, event)
        host.end_turn()

    def _host_at(self, venue: str, settings: Mapping[str, object]) -> Host:
        deferred = self.edition.deferred(venue)
        if deferred.obstacle:
            raise Entangled(deferred.obstacle)
        return _LoggingHost(deferred, settings, self._matches, self._render)


def _taken(host: _LoggingHost) -> list[Turn]:
    turns, host.turns = host.turns, []
    return turns
