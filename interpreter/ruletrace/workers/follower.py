"""The workers' results, event by event, for a caller that would otherwise feed an engine itself."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable
from dataclasses import replace

from ruletrace.diagnostic import Diagnostic
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Day, Event
from ruletrace.engine.occasions import Entangled
from ruletrace.engine.partition import EVENT, TIMER, Turn
from ruletrace.engine.player import Holding
from ruletrace.engine.stream_warnings import Sightings
from ruletrace.workers.alone import Alone
from ruletrace.workers.coordinator import Checked, coordinate
from ruletrace.workers.pool import Pool
from ruletrace.workers.spool import Spool
from ruletrace.workers.tasks import Job, as_json_lines, decode_decisions


class Follower:
    """It stands in for a `Player`, and must be fed every event of the spool, in order."""

    def __init__(self, pool: Pool, spool: Spool, job: Job, warn: Callable[[Diagnostic], None]) -> None:
        self._spool, self._job, self._warn = spool, job, warn
        self._sightings = Sightings()
        self._results = coordinate(pool, spool, replace(job, render=as_json_lines), self._sightings)
        self._alone: Alone | None = None
        self._checked = Checked([], [], {})
        self._turns: deque[Turn] = deque()
        self._index, self._number, self._count = -1, 0, 0
        self._venues: dict[str, dict[str, Holding]] = defaultdict(dict)
        self._holdings: dict[str, Holding] = {}

    def advance(self, event: Event) -> list[Decision]:
        if alone := self._reach():
            return alone.advance(event)
        return self._take(self._timers(event.time))

    def view(self, event: Event) -> object:
        if alone := self._reach():
            return alone.view(event)
        return self._checked.views.get(self._number)

    def feed(self, event: Event) -> list[Decision]:
        if alone := self._reach():
            return alone.feed(event)
        waiting, number = self._turns, self._number
        self._number += 1
        if isinstance(event, Day):
            decisions = self._take([*self._checked.played, *waiting])
            self._holdings = self._venues[event.venue]
            return decisions + self._take(self._checked.begun)
        turns = self._timers(event.time)
        while waiting and waiting[0][0][1:3] == (EVENT, number):
            turns += waiting.popleft(), *self._timers(event.time)
        return self._take(turns)

    def play_out(self) -> list[Decision]:
        return self._alone.play_out() if self._alone else self._take(next(self._results).played)

    def holding(self, id: str) -> Holding:
        return self._alone.holding(id) if self._alone else self._holdings.get(id)

    def warnings(self) -> list[Diagnostic]:
        return self._alone.warnings() if self._alone else self._sightings.warnings(self._job.edition.version)

    def _reach(self) -> Alone | None:
        if not self._alone and self._number == self._count:
            self._index += 1
            self._number, self._count = 0, self._spool.segments[self._index].count
            try:
                self._checked = next(self._results)
                self._turns = deque(self._checked.turns)
            except Entangled as entangled:
                self._alone = Alone(self._spool, self._index, self._job, entangled, self._warn)
        return self._alone

    def _timers(self, time: int) -> list[Turn]:
        turns, waiting = [], self._turns
        while waiting and waiting[0][0][1] == TIMER and waiting[0][0][0] <= time:
            turns.append(waiting.popleft())
        return turns

    def _take(self, turns: Iterable[Turn]) -> list[Decision]:
        decisions = []
        for _, written, ids, _ in turns:
            decisions += decode_decisions(written)
            for id, held in ids:
                if held:
                    self._holdings[id] = held
                else:
                    self._holdings.pop(id, None)
        return decisions
