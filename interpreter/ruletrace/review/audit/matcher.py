"""Pairs the rules' decisions with the record's rows: first by order and sequence, and only then by time."""

from collections.abc import Iterator, Sequence

from ruletrace.engine.decisions import TYPES
from ruletrace.engine.requests import Eco
from ruletrace.review.audit.differences import Differences
from ruletrace.review.audit.lateness import Lag, Lateness, told_lag
from ruletrace.review.audit.record import Due, Record, Row, key_of
from ruletrace.review.audit.row_terms import Fault, fault_between, fault_in, is_about, joined_legs
from ruletrace.review.audit.scope import Scope


class Matcher:
    def __init__(self, record: Record, scope: Scope, lateness: Lateness, differences: Differences) -> None:
        self._record, self._scope, self._lateness, self._differences = record, scope, lateness, differences
        # Above zero if the record mostly gives a trade's parties one `match`.
        self._labels_shared = 0

    def match(self, dues: Sequence[Due]) -> None:
        """For the decisions of one moment, takes the rows that are about as late as the others have been."""
        record, lateness, now = self._record, self._lateness, dues[0].time
        # The record may be hours out, so the first row to be found shows where to look.
        if not lateness.known and dues[0].timing == "prompt" and (first := self.lag_of(dues)) is not None:
            lateness.learn(first, waited=False)
        low, high = now + lateness.low, now + lateness.high
        record.load(high)
        if len(dues) > 1 and any(due.decision.match for due in dues):
            # An order with one row shows which of its partner's rows is of the same trade.
            dues = sorted(dues, key=lambda due: record.count(due.decision.order or ""))
        trades: dict[str | None, Row] = {}
        if not self._take(dues, low, high, trades, exactly=True):
            if slack := lateness.slack * (dues[0].timing == "prompt"):
                record.load(high + slack)
            # However the record splits or joins an order's fills, their totals at each price are what counts.
            if not (slack and self._take(dues, low - slack, high + slack, trades, exactly=True)):
                self._take(dues, low, high, trades, exactly=False)
        for due in dues:
            if due.rows and _is_timed(due, due.rows[0]):
                lateness.learn(due.rows[0].time - now, due.timing == "waited")
                return

    def _take(self, dues: Sequence[Due], low: int, high: int, trades: dict[str | None, Row], exactly: bool) -> bool:
        """`trades` has a row of each match. Gives whether nothing is lacking."""
        whole = True
        for due in dues:
            match = due.decision.match
            if match and due.left and isinstance(due.order, Eco):
                self._join_legs(due.order, self._record.unclaimed(due.decision.order or "", low, high))
            while due.left and (row := self._best(due, low, high, exactly, trades.get(match))):
                self._pair(due, row, checked=exactly)
                if match and (other := trades.setdefault(match, row)) is not row and exactly and other.seen.match:
                    shared = other.seen.match == row.seen.match
                    self._labels_shared += 1 if shared else -1
                    if shared and row.seen.legs and (fault := fault_between(row.seen, other.seen)):
                        self._differences.in_terms(due, row, fault)
            whole = whole and not due.left
        return whole

    def elsewhere(self, due: Due, rows: Sequence[Row]) -> Row | None:
        """Of its order's rows at any time, the likeliest to be that decision."""
        expected = due.time + self._lateness.usual
        fitting = (row for row in rows if _fits(row, due))
        return min(fitting, key=lambda row: (row.left != due.left, abs(row.time - expected)), default=None)

    def match_late(self) -> None:
        """Once the replay is over, takes the rows that are right but for their time."""
        differences = self._differences.found
        usual, strays = self._lateness.usual_range(), {row: one for one in differences for row in one.rows}
        for one in list(differences):
            for due in one.dues if not one.fault else ():
                if due.left and due.decision.type == "fill" and isinstance(due.order, Eco):
                    for whole, part in self._join_legs(due.order, iter(self._around(due))):
                        strays[whole] = strays[part]
                        strays[whole].rows.append(whole)
                while due.left and (row := self.elsewhere(due, self._around(due))):
                    lag = row.time - due.time
                    is_usual = usual[0] <= lag <= usual[1]
                    if not (due.may_be_late or is_usual):
                        break
                    if due.timing == "waited" and not is_usual and _is_timed(due, row):
                        self._stand_out(due, row, lag)
                        self._pair(due, row, timed=False)
                    else:
                        self._pair(due, row)
                        if not self._lateness.known and _is_timed(due, row):
                            self._lateness.sample(lag, due.timing == "waited")

    def _stand_out(self, due: Due, row: Row, lag: int) -> None:
        """A wait that was too long or too short is not the clock's doing."""
        beyond = lag - self._lateness.usual
        fault = Fault("time", f"It came {told_lag(beyond)}, beside the rest of the record.")
        found = self._differences.in_terms(due, row, fault)
        found.time, found.until = due.time + min(0, beyond), due.time + max(0, beyond)

    def lag_of(self, dues: Sequence[Due]) -> int | None:
        """How late they are, if each has a row at some time and one has no other that it could be."""
        lag = None
        for due in dues[:8]:
            rows = self._around(due)
            if isinstance(due.order, Eco):
                rows += [whole for whole, _ in joined_legs(due.order, rows)]
            if not (rows := [row for row in rows if _fits(row, due)]):
                return None
            if lag is None and not rows[1:] and _is_timed(due, rows[0]):
                lag = rows[0].time - due.time
        return lag

    def has_row(self, due: Due) -> bool:
        return any(_fits(row, due) for row in self._around(due))

    def _around(self, due: Due) -> list[Row]:
        return [row for key in _keys(due) for row in self._record.around(key, due.time + self._lateness.usual)]

    def _best(self, due: Due, low: int, high: int, exactly: bool, partner: Row | None) -> Row | None:
        """The earliest, unless another is plainly of the same trade as `partner`."""
        best, label = None, partner and self._labels_shared > 0 and partner.seen.match
        for key in _keys(due):
            for row in self._record.unclaimed(key, low, high):
                if row.stands_in or not is_about(row.seen, due):
                    # The same size at another price is a likelier match than a part of some later trade.
                    if not (exactly or best) and row.left == due.left and row.seen.type == due.decision.type == "fill":
                        return None
                    continue
                if exactly and (row.left != due.left or fault_in(row.seen, due)):
                    continue
                if not _same_side(row, due) and (row.seen.type != "fill" or row.left != due.left):
                    continue
                if not partner or (row.seen.match == label if label else row.time == partner.time):
                    return row
                best = best or row
        return None if label and best and best.seen.match else best

    def _pair(self, due: Due, row: Row, timed: bool = True, checked: bool = False) -> None:
        lag = row.time - due.time
        if abs(lag) > self._lateness.tolerance and timed and _is_timed(due, row):
            self._lateness.note(Lag(lag, due, row))
        if not checked and not row.due and (fault := fault_in(row.seen, due)):
            self._differences.in_terms(due, row, fault)
        self._scope.paired(due, row)
        qty = min(due.left, row.left)
        due.left, due.rows = due.left - qty, (*due.rows, row)
        self._record.claim(row, qty)
        # A circle of references would outlast its use.
        row.due = due if row.left else None
        if due.decision.match and due.decision.legs:
            self._leave_out_twin(due, row, qty)

    def _leave_out_twin(self, due: Due, row: Row, qty: int) -> None:
        """Some venues report a complex fill both by leg and for the whole order."""
        reach = self._lateness.reach
        for twin in list(self._record.unclaimed(row.key, row.time - reach, row.time + reach)):
            if qty and bool(twin.parts) != bool(row.parts) and _fits(twin, due) and not fault_in(twin.seen, due):
                taken = min(qty, twin.left)
                qty -= taken
                if taken == twin.left:
                    self._record.leave_out(twin, "told both by leg and for the whole order")
                else:
                    self._record.claim(twin, taken)

    def _join_legs(self, eco: Eco, rows: Iterator[Row]) -> list[tuple[Row, Row]]:
        """Each new row, with one of those that it is made of."""
        joined = list(joined_legs(eco, rows))
        for whole, parts in joined:
            self._record.add(whole)
            for row, qty in parts:
                self._record.claim(row, qty)
        return [(whole, parts[0][0]) for whole, parts in joined]


def _keys(due: Due) -> tuple[str, ...]:
    decision = due.decision
    if decision.order and decision.type in TYPES and decision.type not in ("alert", "publish"):
        return (decision.order, *due.former_ids)
    return tuple(
        dict.fromkeys([key_of(decision.order, decision.symbol), key_of(None, decision.symbol), "", *due.former_ids])
    )


def _fits(row: Row, due: Due) -> bool:
    return not row.stands_in and is_about(row.seen, due) and _same_side(row, due)


def _same_side(row: Row, due: Due) -> bool:
    """A quote's two sides share an id."""
    return not (due.order and due.order.quote) or row.seen.side in (None, due.decision.side)


def _is_timed(due: Due, row: Row) -> bool:
    return due.timing != "any" and not (due.closing and row.seen.done_for_day)
