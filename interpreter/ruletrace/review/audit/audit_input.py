"""An audit's events and rows, kept on disk so that all or part of them can be audited again."""

import mmap
import pickle
import tempfile
import weakref
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count, islice, takewhile
from typing import Generic, TypeVar

from ruletrace.engine.events import ClassTerms, Event
from ruletrace.review.explain.saved_input import ids_in
from ruletrace.streams.observed import Observed
from ruletrace.symbol import class_of

T = TypeVar("T")
_BATCH = 500


class Tape(Generic[T]):
    """Takes from `items` only as far as it is read."""

    def __init__(self, items: Iterable[T]) -> None:
        self._source, self._ends = iter(items), [0]
        # It has no name, so nobody else can write what is unpickled.
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def __iter__(self) -> Iterator[T]:
        for at in count(1):
            if at < len(self._ends):
                # Forked processes share the file's position, which a map does not use.
                with mmap.mmap(self._file.fileno(), 0, access=mmap.ACCESS_READ) as view:
                    batch = pickle.loads(view[self._ends[at - 1] : self._ends[at]])
            elif batch := list(islice(self._source, _BATCH)):
                pickle.dump(batch, self._file, pickle.HIGHEST_PROTOCOL)
                self._file.flush()
                self._ends.append(self._file.tell())
            else:
                return
            yield from batch


@dataclass(frozen=True)
class AuditInput:
    """`rows` are in time order."""

    events: Tape[Event]
    rows: Tape[Observed]

    def fill(self) -> None:
        """Forked processes may read it only after this."""
        deque(self.events, maxlen=0)
        deque(self.rows, maxlen=0)

    def up_to(self, time: int, row_time: int) -> "AuditInput":
        def events() -> Iterator[Event]:
            for event in self.events:
                # One more, since it may be the `day` that closes this one.
                yield event
                if event.time > time:
                    return

        return AuditInput(Tape(events()), Tape(takewhile(lambda seen: seen.time <= row_time, self.rows)))

    def about(self, symbols: Iterable[str], orders: Iterable[str]) -> "AuditInput":
        """What concerns those series and orders, and every series that a chain of strategies joins to them."""
        series, ids = set(symbols), set(orders)
        groups, underlyings = set[frozenset[str]](), set[tuple[str, str]]()
        for event in self.events:
            groups.add(group := _symbols(event))
            if not ids.isdisjoint(ids_in(event)):
                series |= group
            if isinstance(event, ClassTerms) and event.underlying:
                underlyings.add((event.symbol, event.underlying))
        while joined := [group for group in groups if group & series and group - series]:
            series = series.union(*joined)
        series |= set(map(class_of, series))
        series |= {stock for name, stock in underlyings if name in series}

        def concerns(event: Event) -> bool:
            named, group = ids_in(event), _symbols(event)
            if wanted := bool(group & series) if group else not named or named[0] in ids:
                ids.update(named)
            return wanted

        deque(events := Tape(filter(concerns, self.events)), maxlen=0)
        rows = (s for s in self.rows if (s.order in ids if s.order else not s.symbol or s.symbol in series))
        return AuditInput(events, Tape(rows))


def _symbols(event: Event) -> frozenset[str]:
    symbol = getattr(event, "symbol", None)
    return frozenset([symbol] if symbol else [leg.symbol for leg in getattr(event, "legs", None) or ()])
