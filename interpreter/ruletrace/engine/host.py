"""What running clauses stand on: the clock and its timers, the decisions so far, and the means to take some back."""

import heapq
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from operator import attrgetter

from ruletrace.clock import Dial
from ruletrace.engine import triggers
from ruletrace.engine.books import Order, Request, Series, Strategy, TradingClass
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import UNDATED, Event
from ruletrace.engine.pricing import Pricing
from ruletrace.engine.stream_warnings import Kind, Sighting, Sightings
from ruletrace.engine.venue_state import VenueState
from ruletrace.language.lexicon import Phrase
from ruletrace.language.observer import Observer
from ruletrace.language.program import Program, Running
from ruletrace.language.runtime import Misuse, Runaway

# For one event, in the units that `passes/work_limit` charges. It is some seconds' work.
MOST_WORK = 10**9
_DECISION = 1_000


@dataclass(order=True, slots=True)
class Timer:
    """It keeps the circumstances in which it was set, so that its decisions cite them."""

    due: int
    number: int
    action: Callable[[], None] = field(compare=False)
    always: bool
    trading_class: TradingClass
    trail: list[int]
    line: int
    file: str | None


class Host:
    """One venue at work. `incoming` is the order that the event in hand brought or changed, if any.

    A subclass sees all that the verbs do through `decide`, and can overrule them through `waives`. `pricing` has the
    leg prices that the latest trade was allowed.
    """

    new_trail: Callable[[], list[int]] = list

    def __init__(
        self, program: Program, settings: Mapping[str, object], matches: Counter[str], observer: Observer | None
    ) -> None:
        self._copy_of = partial(Running, host=self, settings=settings, observer=observer, trail=self.new_trail())
        self._copies: dict[int, tuple[Running, dict[str, Callable[..., None]]]] = {}
        self.venue = VenueState(program)
        self.matches = matches
        self.sightings = Sightings()
        self.date = UNDATED
        self.now = 0
        self.line = 0
        self.file: str | None = None
        self.trading_class = TradingClass("")
        self.incoming: Order | None = None
        self.pricing: Pricing | None = None
        # Whether the trade that is being proposed is still to be made. None at any other time.
        self.goes_ahead: bool | None = None
        self.decisions: list[Decision] = []
        self.progress = 0
        self.touched: dict[Series, None] = {}
        self.restated: dict[Series, None] = {}
        # The fills and cancels that clauses have yet to hear of, if any clause listens.
        self.news: list[tuple[Phrase, Order, tuple[object, ...]]] = []
        self.timers: list[Timer] = []
        # While a trial is open, how to undo each change made in it.
        self.undo: list[Callable[[], object]] | None = None
        # The queues of orders that the innermost trial can already put back.
        self.copied: set[object] = set()
        self.turns_left, self.work_left = 0, MOST_WORK
        self._trials: list[tuple[int, int, int, int, dict[Series, None]]] = []
        self._timers_set = 0
        self._clock = Dial()
        self._shown_at, self._shown = -1, ""
        self.take_up(program)

    def take_up(self, program: Program) -> None:
        """Between events. A timer that is already set keeps its own program, so the two must number sites alike."""
        if id(program) not in self._copies:
            running = self._copy_of(program)
            self._copies[id(program)] = running, {one.written: running.trigger(one.phrase) for one in triggers.ALL}
        self.running, self._on = self._copies[id(program)]
        self._trail, self._cited = self.running.trail, self.running.cited
        self.hears_of_fills = triggers.FILL.phrase in program.heard
        self.hears_of_proposals = triggers.PROPOSED_TRADE.phrase in program.heard
        self.hears_of_cancels = triggers.CANCEL.phrase in program.heard
        self.on_arrival = self._on[triggers.ARRIVAL.written]
        self.on_instruction = self._on[triggers.INSTRUCTION.written]
        self.on_quote = self._on[triggers.QUOTE.written]
        self.on_away_update = self._on[triggers.AWAY_UPDATE.written]
        self.on_proposal = self._on[triggers.PROPOSED_TRADE.written]
        self.on_trade = self._on[triggers.TRADE.written]
        self._on_update = self._on[triggers.UPDATE.written]
        self._on_leg_update = self._on[triggers.LEG_UPDATE.written]

    def announce(self, trigger: Phrase, *arguments: object) -> None:
        self._on[trigger.written](*arguments)

    def decide(self, decision: Decision) -> None:
        """Gives a decision its time, its paragraphs and its event, and writes it."""
        if self._shown_at != self.now:
            self._shown_at, self._shown = self.now, self._clock.show(self.now)
        decision.time, decision.line, decision.file = self._shown, self.line, self.file
        decision.rule, decision.basis = self._cited.get(tuple(self._trail)) or self.running.citations()
        self.progress += 1
        self.decisions.append(decision)
        self.work_left -= _DECISION

    def waives(self, request: Request, refusal: Decision) -> bool:
        """Whether to go on with a request that the rules reject. An audit does, where the real system did."""
        return False

    def note_hold(self, order: Order, begins: bool) -> None:
        """A hold writes no decision, and `explain` must tell of it all the same."""

    def sight(self, kind: Kind, name: str, event: Event, stock: str = "") -> None:
        self.sightings.note(Sighting(kind, self.date, name, stock), event)

    def touch(self, series: Series) -> None:
        """Notes a change in a series' market."""
        self.touched[series] = None
        if series.followers:
            series.outdate()

    def turn_to(self, trading_class: TradingClass) -> None:
        self.trading_class = trading_class
        self.running.settle_class()

    def break_news(self) -> None:
        while self.news:
            news, self.news = self.news, []
            for trigger, order, more in news:
                self.trading_class = order.book.trading_class
                self.announce(trigger, order, *more)
            self.spend()

    def settle(self) -> None:
        """Tell the clauses of every fill and cancel, and of every change in a series, until no more follow."""
        while self.touched or self.news:
            if self.news:
                self.break_news()
            changed, self.touched = self.touched, {}
            bearing: list[tuple[Series, list[Strategy]]] = []
            for series in changed:
                self.trading_class = series.trading_class
                self._on_update(series)
                if self.restated and series in self.restated:
                    del self.restated[series]
                    if series.state == "open":
                        self.sight("opening", series.trading_class.symbol, Event(time=self.now))
                    if series.strategies:
                        bearing.append((series, list(series.strategies)))
                elif series.watchers:
                    bearing.append((series, series.watchers))
            if len(bearing) == 1:
                self.trading_class = bearing[0][0].trading_class
                self._on_leg_update(bearing[0][1])
            elif bearing:
                self._update_strategies(bearing)
            if self.touched:
                self.spend()

    def _update_strategies(self, bearing: list[tuple[Series, list[Strategy]]]) -> None:
        by_class: dict[TradingClass, dict[Strategy, None]] = {}
        for series, strategies in bearing:
            by_class.setdefault(series.trading_class, {}).update(dict.fromkeys(strategies))
        for self.trading_class, gathered in by_class.items():
            self._on_leg_update(sorted(gathered, key=attrgetter("created")))

    def advance(self, time: int) -> None:
        """Move the clock, firing each timer that falls due on the way."""
        while self.timers and self.timers[0].due <= time:
            self.fire(heapq.heappop(self.timers))
        self.now = max(self.now, time)

    def play_out(self) -> None:
        """Fire the timers that must not be left hanging, and no others."""
        passed = []
        while self.timers:
            timer = heapq.heappop(self.timers)
            if timer.always:
                self.fire(timer)
            else:
                passed.append(timer)
        self.timers = sorted(passed)

    def fire(self, timer: Timer) -> None:
        self.now = max(self.now, timer.due)
        self.trading_class, self.line, self.file, self.incoming = timer.trading_class, timer.line, timer.file, None
        self.running.trail[:] = timer.trail
        timer.action()
        self.running.trail.clear()
        self.settle()

    def spend(self) -> None:
        self.turns_left -= 1
        if self.turns_left < 0:
            sites = self.running.program.sites
            working = [sites[at].cite for at in self.running.trail]
            raise Runaway(*working, *(decision.rule for decision in self.decisions[-20:]))

    def work(self, amount: int) -> None:
        self.work_left -= amount
        if self.work_left < 0:
            raise Misuse("one event takes too much work or memory")

    def later(self, delay: int, action: Callable[[], None], always: bool) -> None:
        if delay < 0:
            raise Misuse("a timer cannot be set for the past")
        self.spend()
        self._timers_set += 1
        # Each site once, at its last place, or a timer that sets itself again would carry an ever longer trail.
        trail = list(dict.fromkeys(reversed(self.running.trail)))[::-1]
        timer = Timer(
            self.now + delay, self._timers_set, action, always, self.trading_class, trail, self.line, self.file
        )
        heapq.heappush(self.timers, timer)
        if self.undo is not None:
            self.undo.append(partial(self._unset, timer))

    def _unset(self, timer: Timer) -> None:
        self.timers = sorted(other for other in self.timers if other is not timer)

    def remember(self, facts: dict[str, object], name: str, value: object) -> None:
        if self.undo is not None:
            self.undo.append(partial(facts.update, {name: facts[name]}) if name in facts else partial(facts.pop, name))
        facts[name] = value

    def begin_trial(self) -> None:
        if self.undo is None:
            self.undo = []
        self.copied.clear()
        self._trials.append((len(self.undo), len(self.decisions), len(self.news), self.progress, dict(self.touched)))

    def end_trial(self, keep: bool) -> None:
        changes, decisions, news, progress, touched = self._trials.pop()
        undo, self.undo = self.undo or [], None
        if not keep:
            self.copied.clear()
            while len(undo) > changes:
                undo.pop()()
            for series in self.touched:
                series.outdate()
            del self.decisions[decisions:], self.news[news:]
            self.progress, self.touched = progress, touched
        self.undo = undo if self._trials else None
