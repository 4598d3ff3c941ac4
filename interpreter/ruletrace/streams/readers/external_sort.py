"""Puts events in time order, with a fixed amount of memory however many there are."""

import heapq
import pickle
from collections.abc import Callable, Iterable, Iterator
from tempfile import SpooledTemporaryFile
from typing import IO, Generic, TypeVar

from ruletrace.engine.events import Event
from ruletrace.streams.readers.time_merge import position

RUN_BYTES = 32 * 2**20
_BLOCK_BYTES = 2**16

_Item = TypeVar("_Item")


def scratch_file() -> IO[bytes]:
    """It has no name, so nobody else can change what is unpickled from it."""
    return SpooledTemporaryFile(max_size=2**20)


class Shelf(Generic[_Item]):
    """Items kept at the end of a scratch file, to be read back in the same order."""

    def __init__(self, store: IO[bytes], pickles: Iterable[bytes]) -> None:
        self._store = store
        self._start = store.tell()
        for block in _batches(pickles, len, _BLOCK_BYTES):
            pickle.dump(block, store)
        self._end = store.tell()

    def __iter__(self) -> Iterator[_Item]:
        at = self._start
        while at < self._end:
            self._store.seek(at)
            block = pickle.load(self._store)
            at = self._store.tell()
            yield from map(pickle.loads, block)


def in_time_order(events: Iterable[Event]) -> Iterator[Event]:
    """Events at one time keep their order."""
    placed = ((position(event), pickle.dumps(event)) for event in events)
    batches = _batches(placed, lambda pair: len(pair[1]), RUN_BYTES)
    with scratch_file() as store:
        runs = [Shelf[Event](store, run) for run in map(_sorted_run, batches)]
        yield from heapq.merge(*runs, key=position)


def _sorted_run(placed: list[tuple[tuple[int, bool], bytes]]) -> list[bytes]:
    return [data for _, data in sorted(placed, key=lambda pair: pair[0])]


def _batches(items: Iterable[_Item], size_of: Callable[[_Item], int], full: int) -> Iterator[list[_Item]]:
    batch, size = [], 0
    for item in items:
        batch.append(item)
        size += size_of(item)
        if size >= full:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
