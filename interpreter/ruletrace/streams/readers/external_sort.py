"""Puts events in time order, with a fixed amount of memory however many there are."""

import heapq
import pickle
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile
from typing import IO, Any, Generic, TypeVar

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
        block: list[bytes] = []
        size = 0
        for item in pickles:
            block.append(item)
            size += len(item)
            if size >= _BLOCK_BYTES:
                pickle.dump(block, store)
                block, size = [], 0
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
    with scratch_file() as store:
        runs = [Shelf[Event](store, run) for run in _sorted_runs(events)]
        yield from heapq.merge(*runs, key=position)


def _sorted_runs(events: Iterable[Event]) -> Iterator[list[bytes]]:
    source = iter(events)
    while True:
        run: list[tuple[Any, bytes]] = []
        size = 0
        for event in source:
            run.append((position(event), data := pickle.dumps(event)))
            size += len(data)
            if size >= RUN_BYTES:
                break
        if not run:
            return
        run.sort(key=lambda pair: pair[0])
        yield [data for _, data in run]
