"""What a worker does: it takes a partition through the stream, a segment at a time."""

import pickle
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import msgspec

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.occasions import Entangled
from ruletrace.engine.partition import Log, Numbered, Partition, Render
from ruletrace.engine.player import Lens
from ruletrace.engine.venue_state import Sent
from ruletrace.streams.writers.jsonl_writer import encode_nested
from ruletrace.workers.spool import Segment, unpacked

# A run that was killed cannot ask for its books to be dropped. One that was only slow builds them again.
_SECONDS_KEPT = 3600


def as_json_lines(decisions: list[Decision]) -> bytes:
    """For `decode_decisions`."""
    return encode_nested(decisions)


decode_decisions: Callable[[bytes], list[Decision]] = msgspec.json.Decoder(Decision).decode_lines


@dataclass(frozen=True)
class Job:
    """What to run a stream under. It is pickled. `render` must write each decision without regard to the others."""

    edition: Edition
    settings: Mapping[str, str] = field(default_factory=dict)
    name_files: bool = False
    render: Render = as_json_lines
    lens: Lens | None = None

    def fresh_lens(self) -> Lens | None:
        return self.lens and self.lens.fresh()

    def partition(self) -> Partition:
        return Partition(self.edition, self.settings, self.name_files, self.render, self.fresh_lens())


@dataclass(frozen=True, slots=True)
class Step:
    """One segment. If it begins a day, `closing_time` is when the one before ends."""

    index: int
    segment: Segment
    ends_day: bool
    closing_time: int

    def take(self, partition: Partition, events: list[Numbered], strays: Mapping[int, Sent] | None = None) -> Log:
        try:
            if self.segment.day:
                return partition.begin_day(self.segment.day, self.closing_time)
            return partition.work(events, self.segment.time, self.ends_day, strays)
        except RuletraceError:
            raise Entangled from None


@dataclass(slots=True)
class _Held:
    partition: Partition | Entangled
    index: int
    since: float


_held: dict[tuple[str, str], _Held] = {}


def take_step(key: tuple[str, str], job: bytes | None, step: Step, bins: list[bytes]) -> Log | Entangled | None:
    """The first step brings the `job`. None unless this worker has just taken the step before, so none is doubled."""
    held = _held.pop(key, None)
    if job:
        held = _Held(pickle.loads(job).partition(), 0, 0)
        for other, old in list(_held.items()):
            if time.monotonic() - old.since > _SECONDS_KEPT:
                _held.pop(other, None)
    if held is None or held.index != step.index:
        return None
    result: Log | Entangled
    try:
        result = held.partition if isinstance(held.partition, Entangled) else step.take(held.partition, unpacked(bins))
    except Entangled as entangled:
        result = held.partition = entangled
    _held[key] = _Held(held.partition, step.index + 1, time.monotonic())
    return result


def forget(pool: str) -> None:
    for key in list(_held):
        if key[0] == pool:
            _held.pop(key, None)
