"""A stream of events in segments, each sorted by class, kept in a temporary file."""

import pickle
import tempfile
import threading
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain
from operator import itemgetter
from typing import cast
from zlib import crc32

from msgspec.structs import astuple

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.events import ClassTerms, Day, Event
from ruletrace.engine.partition import Numbered
from ruletrace.symbol import class_of

# Classes are dealt into bins, so that thousands of them do not cut a segment into crumbs.
_BINS = 509
# The bin of the events that name no class.
COMMON = -1


@dataclass(frozen=True, slots=True)
class Segment:
    """A `day` event alone, or some events of one day. `time` is that of the last."""

    count: int
    time: int
    day: Day | None


@dataclass(frozen=True, slots=True)
class Packed:
    """`bins` is a pickled dictionary of pickled events. Each of `links` holds bins that must stay together."""

    segment: Segment
    bins: bytes
    loads: dict[int, int]
    links: set[frozenset[int]]


def packed(events: Iterable[Event]) -> list[Packed]:
    runs: list[list[Event]] = [[]]
    for event in events:
        if type(event) is Day:
            runs += [event], []
        else:
            runs[-1].append(event)
    return [_pack(run) for run in runs if run]


def unpacked(bins: Iterable[bytes]) -> list[Numbered]:
    """The events of those bins, in order."""
    events: list[Numbered] = []
    for held in bins:
        for kind, (numbers, *columns) in pickle.loads(held).items():
            events += zip(numbers, map(_maker(kind), *columns), strict=True)
    events.sort(key=itemgetter(0))
    return events


@cache
def _maker(kind: type[Event]) -> Callable[..., Event]:
    """Events travel as columns of fields, which pickle several times faster. This makes each kind again."""
    fields = kind.__struct_fields__
    code = f"lambda {', '.join(fields)}: _kind({', '.join(f'{name}={name}' for name in fields)})"
    return cast(Callable[..., Event], eval(code, {"_kind": kind}))


def _pack(events: list[Event]) -> Packed:
    places: dict[tuple[int, type[Event]], list[int]] = defaultdict(list)
    spans: dict[int, frozenset[int]] = {}
    for number, event in enumerate(events):
        if symbol := getattr(event, "symbol", None):
            key = _bin(symbol)
        elif legs := getattr(event, "legs", None):
            # A reader gives the same legs as one object.
            if id(legs) not in spans:
                spans[id(legs)] = frozenset([_bin(leg.symbol) for leg in legs])
            key = _bin(legs[0].symbol)
        else:
            key = COMMON
        places[key, type(event)].append(number)
    bins: dict[int, dict[type[Event], object]] = defaultdict(dict)
    loads: Counter[int] = Counter()
    for (key, kind), numbers in places.items():
        bins[key][kind] = numbers, *zip(*map(astuple, map(events.__getitem__, numbers)), strict=True)
        loads[key] += len(numbers)
        for event in map(events.__getitem__, numbers) if kind is ClassTerms else ():
            if isinstance(event, ClassTerms) and event.underlying:
                spans[id(event)] = frozenset([key, _bin(event.underlying)])
    del loads[COMMON]
    last = events[-1]
    segment = Segment(len(events), last.time, last if isinstance(last, Day) else None)
    return Packed(segment, pickle.dumps({k: pickle.dumps(held) for k, held in bins.items()}), loads, {*spans.values()})


@lru_cache(maxsize=65536)
def _bin(symbol: str) -> int:
    return crc32(class_of(symbol).encode()) % _BINS


class Spool:
    """`fault` is what stopped the reading, after the last segment."""

    def __init__(self) -> None:
        self.segments: list[Segment] = []
        self.fault: RuletraceError | None = None
        # It has no name, so it goes with the process however that ends.
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        self._lock = threading.Lock()
        self._offsets = [0]
        self._loads: Counter[int] = Counter()
        self._links: set[frozenset[int]] = set()

    def close(self) -> None:
        self._file.close()

    def add(self, packs: Iterable[Packed]) -> None:
        for pack in packs:
            self.segments.append(pack.segment)
            self._offsets.append(self._offsets[-1] + self._file.write(pack.bins))
            self._loads.update(pack.loads)
            self._links |= pack.links

    def bins(self, index: int) -> dict[int, bytes]:
        with self._lock:
            self._file.seek(self._offsets[index])
            content = self._file.read(self._offsets[index + 1] - self._offsets[index])
        bins: dict[int, bytes] = pickle.loads(content)
        return bins

    def events(self, index: int) -> Iterator[Event]:
        return map(itemgetter(1), unpacked(self.bins(index).values()))

    def ends_day(self, index: int) -> bool:
        following = self.segments[index + 1 : index + 2]
        return following[0].day is not None if following else self.fault is None

    def partitions(self, most: int) -> list[set[int]]:
        """Sets of bins, as even as may be. Those that one order spans stay together, as do a class and its stock."""
        groups = {key: frozenset([key]) for key in chain(self._loads, *self._links)}
        for link in self._links:
            joined = frozenset(chain.from_iterable(groups[key] for key in link))
            groups |= dict.fromkeys(joined, joined)
        partitions: list[set[int]] = [set() for _ in range(most)]
        for group in sorted(set(groups.values()), key=lambda group: (-self._load(group), min(group))):
            min(partitions, key=self._load).update(group)
        return [partition for partition in partitions if partition]

    def _load(self, bins: Iterable[int]) -> int:
        return sum(self._loads[key] for key in bins)
