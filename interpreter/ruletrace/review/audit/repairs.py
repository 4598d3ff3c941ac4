"""Where the record and the rules differ, gives each order in the replay the size that the real system left it.

A record may be right about a faulty system, or may itself have lost or gained a row. The order's later rows tell which.
"""

from collections import Counter, deque
from collections.abc import Iterator, Sequence

from ruletrace.clock import SECOND
from ruletrace.engine.books import Book, Order
from ruletrace.engine.decisions import TYPES
from ruletrace.engine.requests import Eco
from ruletrace.review.audit.departures import Departure
from ruletrace.review.audit.differences import Differences
from ruletrace.review.audit.lateness import Lateness
from ruletrace.review.audit.matcher import Matcher
from ruletrace.review.audit.record import TIME, Due, Record, Row
from ruletrace.review.audit.replay import ReplayHost
from ruletrace.review.audit.row_terms import joined_legs


class Repairs:
    """`endings` are the rows by which the system ended an order that the rules keep."""

    def __init__(self, record: Record, lateness: Lateness, matcher: Matcher, differences: Differences) -> None:
        self._record, self._lateness, self._matcher, self._differences = record, lateness, matcher, differences
        self.endings: deque[tuple[Row, Order]] = deque()
        self._grown: set[Order] = set()

    def follow_lack(self, host: ReplayHost, made: list[Due], unmatched: list[Due]) -> None:
        """Of the decisions just `made`, the record lacks some."""
        trades: dict[str | None, list[Due]] = {}
        for due in made:
            if due.decision.match:
                trades.setdefault(due.decision.match, []).append(due)
        found = {due: self._differences.lack(due, trades.get(due.decision.match, ())) for due in unmatched}
        fills = [due for due in unmatched if due.decision.match]
        others = list(self._stand_ins(host, made, fills))
        changes, accounted = self._shortfalls(unmatched, traded_otherwise=bool(others))
        for row, order in others:
            one = found[next(due for due in fills if due.order and due.order.book is order.book)]
            one.rows.append(row)
            one.links.add(order.id)
            one.after += self._differences.doubt_about(order.id)
            changes[order] -= row.left
        for due, one in found.items():
            if one.after and self._is_afresh(due, one.after[0]):
                one.after = []
        # Two orders that should have traded and did not will go on meeting, whatever their sizes.
        sure = {
            order
            for order, change in changes.items()
            if self._resize(host, order, change, unmatched[0].time, accounted, may_grow=bool(others))
        }
        for due, one in found.items():
            if due.waived:
                due.may_be_late = False
                due.rows = next((other.rows for other in made if other.order is due.order and other.rows), ())
            elif due.decision.type == "accept" and due.order and any(map(_is_refusal, self._near(due.order, due.time))):
                host.resize(due.order, 0)
            if due.decision.order and due.order not in sure and due.decision.type in TYPES:
                self._differences.doubts[due.order.id if due.order else due.decision.order] = one
        for _, order in others:
            if order not in sure:
                self._differences.doubts[order.id] = found[fills[0]]

    def follow_excess(self, host: ReplayHost, rows: list[Row]) -> None:
        """Those rows are overdue, and the rules have made nothing like them."""
        strays = [(row, order := _open_order(host, row), self._differences.excess(row, order)) for row in rows]
        # Where an order traded as it arrived, and the rules did not, that was no trade of theirs come early.
        arrivals = {
            order.book
            for row, order, one in strays
            if order and row.seen.type == "fill" and self._is_near(row, order.time)
        }
        for row, order, one in strays:
            seen, sure = row.seen, False
            if not order or one.after:
                pass
            elif seen.type == "fill" and order.book in arrivals and order.place == "resting" and _is_whole(row, order):
                row.stands_in = True
                sure = self._resize(host, order, -row.left, one.time, set(), may_grow=False)
            elif _is_refusal(row):
                host.resize(order, 0)
            elif seen.type in ("cancel", "route") and not seen.done_for_day:
                self.endings.append((row, order))
            if seen.order and not sure and seen.type != "alert" and seen.type in TYPES:
                self._differences.doubts[seen.order] = one

    def end_orders(self, host: ReplayHost, before: int) -> None:
        """Each is kept a second longer, in case the system ended it only a little early."""
        while self.endings and self.endings[0][0].time < before - SECOND:
            host.resize(self.endings.popleft()[1], 0)

    def _is_afresh(self, due: Due, earlier: Departure) -> bool:
        """A doubt about an order's size does not explain a whole fill that is missing, if the order trades again."""
        if not due.order or due.rows or due.order in self._grown or {due.decision.type, *earlier.types} != {"fill"}:
            return False
        return any(row.seen.type == "fill" and row.time > due.time for row in self._rows(due.order, due.time))

    def _shortfalls(self, unmatched: list[Due], traded_otherwise: bool) -> tuple[Counter[Order], set[tuple[int, int]]]:
        """How much more of each order the record leaves open, and the rows that account for the rest."""
        taking = [
            (due, due.order) for due in unmatched if due.order and due.decision.type in ("fill", "cancel", "route")
        ]
        rows = {order: self._rows(order, due.time) for due, order in taking}
        late = {due: self._matcher.elsewhere(due, rows[order]) for due, order in taking}
        # A trade is late only if all of it is.
        if traded_otherwise or not all(row for due, row in late.items() if due.decision.match):
            for due, row in late.items():
                if due.decision.match and (traded_otherwise or not row or not self._is_near(row, due.time)):
                    due.may_be_late, late[due] = False, None
        elif lag := self._matcher.lag_of(unmatched):
            self._lateness.learn(lag, unmatched[0].timing == "waited")
        short, accounted = Counter[Order](), set[tuple[int, int]]()
        for due, order in taking:
            # A fill at another price was a fill all the same.
            near = (row for row in rows[order] if self._is_near(row, due.time) and _mark(row) not in accounted)
            repriced = (row for row in near if row.seen.type == "fill" and row.seen.price != due.price)
            row = late[due] or (next(repriced, None) if due.decision.match and not traded_otherwise else None)
            if row:
                accounted.add(_mark(row))
            if not late[due]:
                unshown = max(0, due.left - (row.left if row else 0))
                short[order] += unshown if due.decision.match else due.decision.qty or 0
        return short, accounted

    def _stand_ins(self, host: ReplayHost, made: Sequence[Due], fills: Sequence[Due]) -> Iterator[tuple[Row, Order]]:
        """The fills that other orders got in place of those."""
        lacking: Counter[tuple[Book, str]] = Counter()
        anchors = [row for due in made if due.decision.match for row in due.rows]
        for due in fills:
            assert due.order
            lacking[due.order.book, due.order.side] += due.left
            anchors += [row for row in self._near(due.order, due.time) if row.seen.type == "fill"]
        if not anchors or not fills:
            return
        short, parties = {due.order for due in fills}, {due.decision.order for due in made}
        labels = {row.seen.match for row in anchors}
        beside = [(row, _open_order(host, row)) for row in self._record.fills_beside(anchors[0], self._lateness.reach)]
        for row, order in beside:
            if not order or order in short or row.stands_in or lacking[order.book, order.side] <= 0:
                continue
            if row.seen.match and None not in labels:
                is_ours = row.seen.match in labels
            else:
                # A trade of a moment later has another side of its own.
                alike = [(r, o) for r, o in beside if r.time == row.time and r.key not in parties and not r.stands_in]
                ours = sum(r.left for r, o in alike if o and (o.book, o.side) == (order.book, order.side))
                traded = sum(r.left for r, o in alike if not o or o.book is order.book)
                is_ours = row.key in parties or 2 * ours > traded
            if is_ours and _is_whole(row, order):
                lacking[order.book, order.side] -= row.left
                row.stands_in = True
                yield row, order

    def _resize(
        self, host: ReplayHost, order: Order, change: int, time: int, accounted: set[tuple[int, int]], may_grow: bool
    ) -> bool:
        """Takes the rules' size or the record's, the smaller that covers its later rows. Gives whether that is sure."""
        later = (row for row in self._rows(order, time) if row.time >= time + self._lateness.low)
        need = _need([row for row in later if not row.stands_in and _mark(row) not in accounted])
        as_ruled = 0 if order.place == "gone" else order.qty
        smaller, larger = sorted((as_ruled, max(0, as_ruled + change)))
        size = smaller if smaller >= need else larger
        if size != as_ruled:
            host.resize(order, size)
        if size > as_ruled and not may_grow:
            self._grown.add(order)
        # A quote's later rows may be of the next quote with its id.
        return size == need and not order.quote and (may_grow or size <= as_ruled)

    def _rows(self, order: Order, time: int) -> list[Row]:
        """Its unclaimed rows before and after that time, with fills that come leg by leg put together."""
        rows = self._record.around(order.id, time + self._lateness.usual)
        if isinstance(order, Eco) and (joined := list(joined_legs(order, rows))):
            parts = {part for _, taken in joined for part, _ in taken}
            return sorted([*(row for row in rows if row not in parts), *(row for row, _ in joined)], key=TIME)
        return [row for row in rows if not order.quote or row.seen.side in (None, order.side)]

    def _near(self, order: Order, time: int) -> Iterator[Row]:
        return self._record.unclaimed(order.id, time + self._lateness.low, time + self._lateness.high)

    def _is_near(self, row: Row, time: int) -> bool:
        return self._lateness.low <= row.time - time <= self._lateness.high


def _open_order(host: ReplayHost, row: Row) -> Order | None:
    """A quote's two sides share an id."""
    sides, seen = host.venue.orders.get(row.key, []), row.seen
    fitting = [side for side in sides if not side.quote or seen.side in (None, side.side)]
    return next((side for side in fitting if side.working_price == seen.price), fitting[0] if fitting else None)


def _is_whole(row: Row, order: Order) -> bool:
    """Whether a fill is of the order, and not of one of its legs."""
    return not isinstance(order, Eco) or not row.seen.may_be_leg


def _is_refusal(row: Row) -> bool:
    return row.seen.type == "reject" and not row.seen.request


def _mark(row: Row) -> tuple[int, int]:
    """The same for a row and its copies."""
    return row.time, row.seen.line


def _need(rows: Sequence[Row]) -> int:
    """The least size that those rows need."""
    total = stated = 0
    for row in rows:
        seen = row.seen
        if seen.type == "accept":
            break
        if seen.type == "fill":
            total += row.left
            stated = max(stated, 0 if seen.leaves is None else row.left + seen.leaves)
        elif seen.type in ("cancel", "route", "rest", "reprice", "replace"):
            return total + seen.qty if seen.qty and seen.type != "replace" else max(total + 1, stated)
    return max(total, stated)
