"""Reads the input once and keeps it on disk, since an order's earlier ids are known only after its replaces."""

import pickle
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import IO

from ruletrace.engine.events import Cancel, Cross, Day, Event, NewOrder, NewStrategy, Quote, Replace

_BATCH = 2000


def ids_in(event: Event) -> tuple[str, ...]:
    if isinstance(event, Cross):
        return event.id, event.contra_id
    if isinstance(event, Replace) and event.new_id:
        return event.id, event.new_id
    return (event.id,) if isinstance(event, NewOrder | Quote | Cancel | Replace | NewStrategy) else ()


def symbols_in(event: Event) -> list[str]:
    symbol = getattr(event, "symbol", None)
    return [symbol] if symbol else [leg.symbol for leg in getattr(event, "legs", None) or ()]


class Spool:
    """`store` must be a file that only this process can write, because it is unpickled."""

    def __init__(self, events: Iterable[Event], store: IO[bytes]) -> None:
        self.venues: dict[str, None] = {}
        self._store = store
        self._batches = 0
        self._renames: dict[str, list[str]] = defaultdict(list)
        source = iter(events)
        while batch := list(islice(source, _BATCH)):
            for event in batch:
                if isinstance(event, Day):
                    self.venues[event.venue] = None
                elif isinstance(event, Replace) and event.new_id:
                    self._renames[event.id].append(event.new_id)
                    self._renames[event.new_id].append(event.id)
            pickle.dump(batch, store)
            self._batches += 1

    def __iter__(self) -> Iterator[Event]:
        at = 0
        for _ in range(self._batches):
            self._store.seek(at)
            batch, at = pickle.load(self._store), self._store.tell()
            yield from batch

    def linked_to(self, id: str) -> set[str]:
        """Every id that a chain of replaces, whether or not they succeed, joins to this one."""
        found, waiting = {id}, [id]
        while waiting:
            fresh = set(self._renames.get(waiting.pop(), ())) - found
            found |= fresh
            waiting += fresh
        return found
