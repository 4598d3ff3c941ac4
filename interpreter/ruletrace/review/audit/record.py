"""What a real system did. It is kept on disk, and only the rows near the replay's clock are in memory."""

import pickle
import sqlite3
from bisect import bisect_left, insort
from collections import Counter, deque
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple, cast

from msgspec.structs import astuple

from ruletrace.clock import SECOND
from ruletrace.engine.books import Order
from ruletrace.engine.decisions import Decision
from ruletrace.engine.pricing import Pricing
from ruletrace.price import Price
from ruletrace.streams.observed import Observed

TIME = attrgetter("time")
# In order of preference.
_NAMES = ("client_id", "order_id", "exchange_id")
_OPTIONAL = ("side", "symbol", "legs", "capacity", "mpid", "match", "leaves")
_optional = attrgetter(*_OPTIONAL)
_MOST_AHEAD = 100

# No clause can name this fact.
FORMER_IDS = "former ids"


class Market(NamedTuple):
    """One book's best prices. A strategy has none away."""

    book: str
    bid: Price | None
    offer: Price | None
    away_bid: Price | None = None
    away_offer: Price | None = None


@dataclass(slots=True, eq=False)
class Due:
    """A decision that the rules require. `left` is how much of it no row has shown, and `rows` showed the rest.

    A fill has the `market` before it and the `pricing` that its legs were allowed. `filled` is what its order had
    traded. `timing` says whether it follows its event at once, ends a wait, or has no time that the events give.
    """

    decision: Decision
    time: int
    order: Order | None
    left: int
    filled: int = 0
    price: Price | None = None
    market: list[Market] | None = None
    pricing: Pricing | None = None
    rows: tuple["Row", ...] = ()
    timing: str = "prompt"
    closing: bool = False
    may_be_late: bool = True
    # A rejection that the real system did not make.
    waived: bool = False
    optional: bool = False

    @property
    def former_ids(self) -> tuple[str, ...]:
        """Some records keep an order's id after a replace has changed it."""
        return cast(tuple[str, ...], self.order.facts.get(FORMER_IDS, ())) if self.order else ()


@dataclass(slots=True, eq=False)
class Row:
    """`left` is how much of it no decision has claimed: a fill's size, or else 1. `due` claimed the rest.

    `time` is less the record's offset. A row that `stands_in` went to its order in place of another.
    """

    seen: Observed
    key: str
    time: int
    left: int
    due: Due | None = None
    stands_in: bool = False
    # How many rows, each of one leg, it was put together from.
    parts: int = 0


def key_of(order: str | None, symbol: str | None) -> str:
    """What a decision is about: an order, or else a series or a class."""
    return order or (f"\x1f{symbol}" if symbol else "")


class Record:
    """`types` counts the rows that can be compared, and `left_out` the others, by reason. `fields` are those stated.

    `sent` are some ids of the events, which show which of a row's ids is the sender's.
    """

    def __init__(
        self,
        observed: Iterable[Observed],
        left_out: Counter[str] | None = None,
        offset: int = 0,
        sent: Collection[str] = (),
    ) -> None:
        self.offset, self.file, self.whole_seconds = offset, "", True
        self.left_out = Counter() if left_out is None else left_out
        self.fields: set[str] = set()
        # With no name, the database is a temporary file that nobody else can open.
        self._store = store = sqlite3.connect("")
        store.executescript(
            f"""pragma journal_mode = off; pragma cache_size = -8000;
            create table rows (time, type, key, {", ".join(_NAMES)}, execution, fields);
            create unique index copies on rows (execution) where execution is not null;
            create table sent (id primary key, mpid) without rowid"""
        )
        self._given, self._renamed, self._signed = 0, False, False
        store.executemany("insert or ignore into rows values (?, ?, ?, ?, ?, ?, ?, ?)", self._stored(observed))
        if self._renamed:
            self._follow_links(sent)
        store.execute("create index by_key on rows (key, time)")
        self.types: Counter[str] = Counter(dict(store.execute("select type, count(*) from rows group by type")))
        self.left_out["a repeat of another row"] += self._given - self.types.total()
        self.rows_read = self.types.total() + self.left_out.total()
        store.execute("create index by_time on rows (time)")
        self._stream = map(self._row, store.execute("select time, key, fields from rows order by time, rowid"))
        self._next = next(self._stream, None)
        self._loaded = -(2**63)
        self._window: deque[Row] = deque()
        # Rows that nothing has wholly claimed stay here after they leave the window.
        self._unclaimed: dict[str, list[Row]] = {}
        self._sent: dict[str, str | None] = {}

    @property
    def earliest(self) -> Row | None:
        """Of the rows that are not yet overdue."""
        return self._window[0] if self._window else self._next

    def close(self) -> None:
        self._store.close()

    def load(self, until: int) -> None:
        row, unclaimed = self._next, self._unclaimed
        while row and row.time <= until:
            self._window.append(row)
            unclaimed.setdefault(row.key, []).append(row)
            row = next(self._stream, None)
        self._next, self._loaded = row, max(until, self._loaded)

    def overdue(self, before: int) -> Iterator[Row]:
        """Lets go of the rows before that time, and gives those that nothing has wholly claimed."""
        window = self._window
        while window or (self._next and self._next.time < before):
            if not window:
                self.load(self._next.time if self._next else 0)
            if window[0].time >= before:
                return
            if (row := window.popleft()).left:
                yield row

    def unclaimed(self, key: str, since: int, until: int) -> Iterator[Row]:
        """Of those that have been loaded. Nothing may be claimed while this is being read."""
        rows = self._unclaimed.get(key, ())
        for at in range(bisect_left(rows, since, key=TIME) if rows[1:2] else 0, len(rows)):
            if rows[at].time > until:
                return
            if rows[at].time >= since:
                yield rows[at]

    def count(self, key: str) -> int:
        return len(self._unclaimed.get(key, ()))

    def around(self, key: str, time: int) -> list[Row]:
        """That key's unclaimed rows before and after that time, as far as is of use. Those ahead are copies."""
        rows = self._unclaimed.get(key, [])
        at = bisect_left(rows, time, key=TIME)
        query = "select time, key, fields from rows where key = ? and time > ? order by time, rowid limit ?"
        ahead = self._store.execute(query, (key, self._loaded, _MOST_AHEAD)) if self._next else ()
        return [*rows[max(0, at - _MOST_AHEAD) : at + _MOST_AHEAD], *map(self._row, ahead)]

    def fills_beside(self, row: Row, reach: int) -> list[Row]:
        """The unclaimed fills of about that moment, nearest first."""
        at = bisect_left(self._window, row.time, key=TIME)
        rows = (self._window[n] for n in range(max(0, at - _MOST_AHEAD), min(len(self._window), at + 4 * _MOST_AHEAD)))
        fills = [one for one in rows if one.left and one.seen.type == "fill" and abs(one.time - row.time) <= reach]
        return sorted(fills, key=lambda one: abs(one.time - row.time))

    def claim(self, row: Row, qty: int) -> None:
        row.left -= qty
        if not row.left:
            rows = self._unclaimed[row.key]
            del rows[rows.index(row, bisect_left(rows, row.time, key=TIME) if rows[0] is not row else 0)]
            if not rows:
                del self._unclaimed[row.key]

    def add(self, row: Row) -> None:
        """A row made from others."""
        insort(self._unclaimed.setdefault(row.key, []), row, key=TIME)
        insort(self._window, row, key=TIME)

    def leave_out(self, row: Row, reason: str) -> None:
        self.types[row.seen.type] -= row.parts or 1
        self.left_out[reason] += row.parts or 1
        self.claim(row, row.left)

    def names(self, id: str) -> bool:
        return bool(self._store.execute("select 1 from rows where key = ? limit 1", (id,)).fetchone())

    def nearest(self, time: int) -> Observed | None:
        """The row before which a decision of that time would stand, or else the last."""
        for clause in ("time >= ? order by time, rowid", "time < ? order by time desc, rowid desc"):
            for found in self._store.execute(f"select time, key, fields from rows where {clause} limit 1", (time,)):
                return self._row(found).seen
        return None

    def again(self) -> Iterator[Observed]:
        """Its rows in time order, with ids and repeats already settled."""
        for stored in self._store.execute("select time, key, fields from rows order by time, rowid"):
            seen = self._row(stored).seen
            seen.client_id = seen.exchange_id = seen.exec_id = None
            yield seen

    def note_sent(self, id: str, mpid: str | None) -> None:
        self._sent[id] = mpid
        if len(self._sent) > 5000:
            self._store.executemany("insert or replace into sent values (?, ?)", self._sent.items())
            self._sent.clear()

    def sender(self, id: str) -> tuple[str | None] | None:
        """The MPID of the latest event to bring that id. None if no event has, so far."""
        if id in self._sent:
            return (self._sent[id],)
        found: tuple[str | None] | None = self._store.execute("select mpid from sent where id = ?", (id,)).fetchone()
        return found

    def _stored(self, observed: Iterable[Observed]) -> Iterator[tuple[object, ...]]:
        blank = _optional(Observed(0, ""))
        for seen in observed:
            self._given += 1
            self.file = self.file or seen.file
            self.whole_seconds = self.whole_seconds and not seen.time % SECOND
            if (values := _optional(seen)) != blank and seen.fields is None:
                self.fields.update([name for name, value in zip(_OPTIONAL, values, strict=True) if value])
            names: tuple[str | None, ...] = (seen.client_id, seen.order, seen.exchange_id)
            self._renamed = self._renamed or bool(seen.client_id or seen.exchange_id)
            self._signed = self._signed or seen.signed
            execution = None
            if seen.exec_id and seen.exec_id.strip("0"):
                terms = seen.exec_id, seen.time // (86_400 * SECOND), seen.type, seen.side, seen.symbol, seen.qty
                execution = ascii((*terms, seen.price, names))
            key = key_of(seen.order, seen.symbol)
            yield seen.time - self.offset, seen.type, key, *names, execution, pickle.dumps(astuple(seen))

    def _follow_links(self, sent: Collection[str]) -> None:
        """Names each row by the id that the events use, taking it where need be from a row that has both."""
        store = self._store
        store.execute("create table sample (id primary key)")
        store.executemany("insert or ignore into sample values (?)", zip(sent))
        count = "select count({0}) > 0, total({0} in sample) from rows"
        own, *others = sorted(_NAMES, key=lambda name: store.execute(count.format(name)).fetchone(), reverse=True)
        links = []
        for name in others:
            store.execute(f"create index by_{name} on rows ({name}, time) where {own} is not null")
            link = f"(select {own} from rows other where other.{name} = rows.{name} and {own} is not null"
            links += [
                f"{link} and other.time <= rows.time order by time desc limit 1)",
                f"{link} order by time limit 1)",
            ]
        store.execute(f"update rows set key = coalesce({', '.join([own, *links, *others])}, key)")

    def _row(self, stored: tuple[int, str, bytes]) -> Row:
        time, key, fields = stored
        seen = Observed(*pickle.loads(fields))
        if self._renamed and (seen.order or seen.client_id or seen.exchange_id):
            seen.order = key
        if self._signed and seen.qty and not seen.side:
            seen.side = "buy"
        return Row(seen, key, time, seen.qty or 0 if seen.type == "fill" else 1)
