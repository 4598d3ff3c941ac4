"""Reads the input once and keeps it on disk, since an order's earlier ids are known only after its replaces."""

import pickle
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import accumulate, chain, islice
from typing import IO

from ruletrace.engine.events import Cancel, Cross, Day, Event, NewOrder, NewStrategy, Quote, Replace

_BATCH = 2000
_FEW_IDS = 20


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
        self._sizes: list[int] = []
        self._renames: dict[str, list[str]] = defaultdict(list)
        source = iter(events)
        while batch := list(islice(source, _BATCH)):
            for event in batch:
                if isinstance(event, Day):
                    self.venues[event.venue] = None
                elif isinstance(event, Replace) and event.new_id:
                    self._renames[event.id].append(event.new_id)
                    self._renames[event.new_id].append(event.id)
            self._sizes.append(store.write(pickle.dumps(batch)))

    def __iter__(self) -> Iterator[Event]:
        return chain.from_iterable(map(pickle.loads, self._batches()))

    def between(self, start: int, end: int) -> list[Event]:
        events = chain.from_iterable(map(pickle.loads, islice(self._batches(), start // _BATCH, None)))
        return list(islice(events, start % _BATCH, start % _BATCH + max(0, end - start)))

    def naming(self, ids: set[str]) -> Iterator[tuple[int, Event]]:
        """With their positions. A batch whose bytes lack the ids need not be unpacked."""
        spellings = [id.encode(errors="surrogatepass") for id in ids]
        for number, batch in enumerate(self._batches()):
            events = pickle.loads(batch) if len(ids) > _FEW_IDS or any(one in batch for one in spellings) else ()
            yield from (pair for pair in enumerate(events, number * _BATCH) if not ids.isdisjoint(ids_in(pair[1])))

    def _batches(self) -> Iterator[bytes]:
        for start, size in zip(accumulate(self._sizes, initial=0), self._sizes, strict=False):
            self._store.seek(start)
            yield self._store.read(size)

    def linked_to(self, id: str) -> set[str]:
        """Every id that a chain of replaces, whether or not they succeed, joins to this one."""
        found, waiting = {id}, [id]
        while waiting:
            fresh = set(self._renames.get(waiting.pop(), ())) - found
            found |= fresh
            waiting += fresh
        return found
