"""Takes the partitions through a spool side by side, and gives out each segment's turns once they are checked."""

import pickle
from collections import deque
from collections.abc import Generator
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from uuid import uuid4

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.occasions import Entangled
from ruletrace.engine.partition import Log, Turn
from ruletrace.engine.stream_warnings import Sightings
from ruletrace.workers.pool import Lost, Pool
from ruletrace.workers.spool import COMMON, Spool, unpacked
from ruletrace.workers.tasks import Job, Step, take_step
from ruletrace.workers.turn_order import Merger

# How many segments a partition may be ahead of the output. More evens the load, and takes more memory.
_AHEAD = 6


@dataclass(slots=True)
class Checked:
    """`played` are the timers played out after the day before, or at the end. They come first, and `begun` last."""

    played: list[Turn]
    turns: list[Turn]
    views: dict[int, object]
    begun: list[Turn] = field(default_factory=list)

    def written(self) -> bytes:
        return b"".join([turn[1] for turns in (self.played, self.turns, self.begun) for turn in turns])


class _Remote:
    """A partition in a worker. If that is lost, another goes through the same steps again, to the same end."""

    def __init__(self, pool: Pool, slot: int, spool: Spool, bins: set[int], job: bytes, steps: list[Step]) -> None:
        self._pool, self._slot, self._spool, self._job, self._steps = pool, slot, spool, job, steps
        self._bins = {*bins, COMMON}
        self._key = pool.name, uuid4().hex
        self._taken = 0

    def start(self, index: int) -> Future[Log | Entangled]:
        return self._pool.attempt(self._slot, partial(self._reach, index))

    def _reach(self, index: int) -> Log | Entangled:
        at, self._taken = self._taken, 0
        while True:
            bins = [events for key, events in self._spool.bins(at).items() if key in self._bins]
            job = None if at else self._job
            result = self._pool.call(self._slot, take_step, self._key, job, self._steps[at], bins)
            if result is None:
                raise Lost
            if at == index:
                self._taken = at + 1
                return result
            at += 1


def coordinate(pool: Pool, spool: Spool, job: Job, sightings: Sightings) -> Generator[Checked, None, None]:
    """One for each segment, then one for the end of the input. Raises Entangled in place of one that is in doubt."""
    steps: list[Step] = []
    sent = pickle.dumps(job)
    remotes = [_Remote(pool, slot, spool, bins, sent, steps) for slot, bins in enumerate(spool.partitions(pool.size))]
    # Cancels and replaces that no partition claims belong to no class. They are answered here.
    strays, merger = job.partition(), Merger(job)
    waiting: deque[list[Future[Log | Entangled]]] = deque()
    played: list[Turn] = []
    now = 0
    try:
        for index, segment in enumerate(spool.segments):
            if segment.day:
                _compile(job, segment.day.venue)
            # A day cannot begin until every partition has told when its last auction ended.
            for ahead in range(len(steps), min(index + _AHEAD, len(spool.segments))):
                if spool.segments[ahead].day and ahead > index:
                    break
                steps.append(Step(ahead, spool.segments[ahead], spool.ends_day(ahead), now))
                waiting.append([remote.start(ahead) for remote in remotes])
            logs = [_log(future) for future in waiting.popleft()]
            claimed = {number for log in logs for number in log.claimed}
            common = unpacked(events for key, events in spool.bins(index).items() if key == COMMON)
            recalled = dict(sorted((pair for log in logs for pair in log.recalled.items()), key=lambda p: p[1][:2]))
            logs.append(steps[index].take(strays, [pair for pair in common if pair[0] not in claimed], recalled))
            views = {number: view for log in logs for number, view in log.views.items()}
            checked = Checked(played, merger.merged([log.turns for log in logs]), views)
            played, now = merger.merged([log.played for log in logs]), max(log.now for log in logs)
            if segment.day:
                merger.begin_day(segment.day.venue)
                checked.begun = merger.merged([log.begun for log in logs])
            for log in logs:
                sightings.add(log.sightings)
            yield checked
        yield Checked(played, [], {})
    finally:
        for futures in reversed(waiting):
            for future in futures:
                future.cancel()


def _compile(job: Job, venue: str) -> None:
    """Before the workers do, so that they find it in the cache."""
    try:
        job.edition.deferred(venue)
    except RuletraceError:
        raise Entangled from None


def _log(future: Future[Log | Entangled]) -> Log:
    result = future.result()
    if isinstance(result, Entangled):
        raise result
    return result
