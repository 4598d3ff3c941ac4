"""The way in: a stream that is read once, and can then be run under any number of jobs."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace

from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Event
from ruletrace.engine.occasions import Entangled
from ruletrace.workers.alone import Alone
from ruletrace.workers.coordinating import coordinate
from ruletrace.workers.following import Follower
from ruletrace.workers.local import LocalPool
from ruletrace.workers.pool import Failure, Pool
from ruletrace.workers.reading import fill
from ruletrace.workers.spool import Segment, Spool
from ruletrace.workers.tasks import Job

# A worker's share of a segment is long enough to outweigh the cost of sending it, until the whole grows too large.
_EVENTS_FOR_EACH_WORKER = 4000
_MOST_EVENTS = 48_000


@contextmanager
def pool_of(workers: int | None, scheduler: str | None) -> Iterator[Pool]:
    """Local processes, or with a `scheduler`, that Dask cluster. Raises RuletraceError if they fail."""
    try:
        if scheduler is None:
            pool: Pool = LocalPool(workers or 1)
        else:
            from ruletrace.workers.cluster import ClusterPool

            pool = ClusterPool(scheduler, workers)
        with pool:
            yield pool
    except Failure as failure:
        raise RuletraceError(failure.diagnostic) from None


@contextmanager
def split_stream(
    pool: Pool,
    events: Iterator[Event],
    files: Sequence[str],
    warn: Callable[[Diagnostic], None],
    segment_size: int | None = None,
) -> Iterator["Split"]:
    """Reads `events`, which come from `read_events`, to their end. `warn` is told why a job goes on in one process.

    `files` are those that it reads. Give none if it was asked to do more than take each line as it stands.
    """
    with closing(Spool()) as spool:
        fill(spool, pool, events, files, segment_size or min(_EVENTS_FOR_EACH_WORKER * pool.size, _MOST_EVENTS))
        yield Split(pool, spool, warn)


@dataclass(frozen=True)
class Split:
    """A fault in the input or in a clause is raised where one process would raise it."""

    pool: Pool
    spool: Spool
    warn: Callable[[Diagnostic], None]

    def events(self) -> Iterator[Event]:
        for index in range(len(self.spool.segments)):
            yield from self.spool.events(index)
        if self.spool.fault:
            raise self.spool.fault

    def follower(self, job: Job) -> Follower:
        """Stands in for an engine that is fed `events`."""
        return Follower(self.pool, self.spool, job, self.warn)

    def output(self, job: Job) -> Generator[tuple[Segment, bytes], None, None]:
        """Each segment with its decisions as the job renders them. An empty segment stands for the end."""
        segments = self.spool.segments
        if segments and not self.spool.fault:
            segments = [*segments, replace(segments[-1], count=0, day=None)]
        done = 0
        try:
            with closing(coordinate(self.pool, self.spool, job)) as results:
                for segment, checked in zip(segments, results, strict=False):
                    yield segment, checked.written()
                    done += 1
        except Entangled as entangled:
            alone = Alone(self.spool, done, job, entangled, self.warn)
            for index, segment in enumerate(segments[done:], done):
                decisions: list[Decision] = []
                try:
                    for event in self.spool.events(index) if segment.count else ():
                        decisions += alone.feed(event)
                    decisions += [] if segment.count else alone.play_out()
                except RuletraceError:
                    yield segment, job.render(decisions)
                    raise
                yield segment, job.render(decisions)
        if self.spool.fault:
            raise self.spool.fault
