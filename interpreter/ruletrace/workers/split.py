"""The way in: a stream that is read once, and can then be run under any number of jobs."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace

from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Day, Event
from ruletrace.engine.glossary import Glossary
from ruletrace.engine.occasions import Entangled
from ruletrace.engine.stream_warnings import Sightings
from ruletrace.workers.alone import Alone
from ruletrace.workers.coordinator import coordinate
from ruletrace.workers.follower import Follower
from ruletrace.workers.local import LocalPool
from ruletrace.workers.pool import Failure, Pool
from ruletrace.workers.spool import Spool
from ruletrace.workers.spool_filler import fill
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
    glossary: Glossary,
    warn: Callable[[Diagnostic], None],
    segment_size: int | None = None,
) -> Iterator["Split"]:
    """Reads `events`, which come from `read_events`, to their end. `warn` is given each job's warnings.

    `files` are those that it reads. Give none if it was asked to do more than take each line as it stands.
    """
    with closing(Spool()) as spool:
        size = segment_size or min(_EVENTS_FOR_EACH_WORKER * pool.size, _MOST_EVENTS)
        fill(spool, pool, events, files, glossary, size)
        yield Split(pool, spool, warn)


@dataclass(frozen=True, slots=True)
class Piece:
    """What some `events` decided: those up to a `time`, or a `day` alone. The last piece has no events."""

    events: int
    time: int
    day: Day | None
    written: bytes = b""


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
        """Stands in for a player that is fed `events`."""
        return Follower(self.pool, self.spool, job, self.warn)

    def output(self, job: Job) -> Generator[Piece, None, None]:
        """The decisions, as the job renders them."""
        pieces = [Piece(segment.count, segment.time, segment.day) for segment in self.spool.segments]
        if pieces and not self.spool.fault:
            pieces.append(Piece(0, pieces[-1].time, None))
        done, sightings = 0, Sightings()
        try:
            with closing(coordinate(self.pool, self.spool, job, sightings)) as results:
                for piece, checked in zip(pieces, results, strict=False):
                    yield replace(piece, written=checked.written())
                    done += 1
            warnings = sightings.warnings(job.edition.version)
        except Entangled as entangled:
            alone = Alone(self.spool, done, job, entangled, self.warn)
            for index, piece in enumerate(pieces[done:], done):
                decisions: list[Decision] = []
                try:
                    for event in self.spool.events(index) if piece.events else ():
                        decisions += alone.feed(event)
                    decisions += [] if piece.events else alone.play_out()
                except RuletraceError:
                    yield replace(piece, written=job.render(decisions))
                    raise
                yield replace(piece, written=job.render(decisions))
            warnings = alone.warnings()
        if self.spool.fault:
            raise self.spool.fault
        for warning in warnings:
            self.warn(warning)
