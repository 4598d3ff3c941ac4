"""Puts the turns of several partitions in the order that one process takes them, and checks what each assumed."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count

from ruletrace.diagnostic import Diagnostic, quoted
from ruletrace.engine.occasions import Entangled, Registrar
from ruletrace.engine.partition import EVENT, TIMER, Extras, Moment, Turn
from ruletrace.workers.tasks import Job


class Merger:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._venues: dict[str, dict[str, int]] = defaultdict(dict)
        # The partition in which each id is open.
        self._holders: dict[str, int] = {}
        # Timers that fall due together fire in the order in which they were set, whatever their class.
        self._timers: dict[tuple[int, int], int] = {}
        self._numbers = count()
        self._spent_before = self._spent = 0

    def begin_day(self, venue: str) -> None:
        self._holders = self._venues[venue]
        self._timers.clear()
        self._registrar = Registrar(self._job.edition.deferred(venue))

    def merged(self, logs: Sequence[list[Turn]]) -> list[Turn]:
        """With the alerts that rest on facts of senders put in. Raises Entangled."""
        turns, holders = [], self._holders
        for moment, partition, turn in heapq.merge(*map(self._placed, count(), logs)):
            _, written, ids, extras = turn
            for id, holding in ids:
                if holders.pop(id, partition) != partition:
                    raise Entangled(Diagnostic(f"the id {quoted(id)} is used in one class while it is open in another"))
                if holding:
                    holders[id] = partition
            if moment[1] == EVENT and not moment[3] and (self._spent or self._spent_before):
                self._spent_before, self._spent = self._spent, 0
            turns.append((turn[0], self._attend(partition, written, extras), ids, None) if extras else turn)
        return turns

    def _placed(self, partition: int, turns: list[Turn]) -> Iterator[tuple[Moment, int, Turn]]:
        """A merge asks for a partition's next turn only after its last, which may have set the timer, is dealt with."""
        for turn in turns:
            moment = turn[0]
            if moment[1] == TIMER:
                moment = moment[0], TIMER, self._timers.pop((partition, moment[2])), ""
            yield moment, partition, turn

    def _attend(self, partition: int, written: bytes, extras: Extras) -> bytes:
        # An event shares its allowance with the timers on both sides of it, so this sum is never too low.
        self._spent += extras.spent
        if self._spent_before + self._spent > self._job.edition.most_turns:
            raise Entangled
        for timer in extras.timers:
            self._timers[partition, timer] = next(self._numbers)
        pieces: list[bytes] = []
        start = 0
        for occasion in extras.occasions:
            pieces += written[start : occasion.at], self._job.render(self._registrar.replay(occasion))
            start = occasion.at
        return b"".join([*pieces, written[start:]])
