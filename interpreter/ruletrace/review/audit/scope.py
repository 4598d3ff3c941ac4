"""What an audit compares and what it leaves out, on both sides."""

from collections import Counter
from collections.abc import Collection
from functools import lru_cache

from ruletrace.engine import events
from ruletrace.engine.decisions import declared_fields
from ruletrace.review.audit.lateness import Lateness
from ruletrace.review.audit.record import Due, Record, Row
from ruletrace.review.audit.row_terms import capacity_of, fault_in, mpid_of
from ruletrace.streams.readers.decision_forms import USUAL

NONE_HELD = "the record holds none of their kind"
_OTHER_FIRMS = "of other firms"


class Scope:
    """`uncompared` counts the rules' decisions that were not looked for, by reason and type.

    `required` counts the others by MPID. `unsent` are the record's ids that no event has, and `shown` the MPIDs that it
    has rows of. `unstated` counts the rows with a field that only one side gives. `settings` has the values
    that `set` events gave each parameter, and `declared` the fields of declared decisions that were compared.
    """

    def __init__(self, record: Record, lateness: Lateness, mpids: Collection[str]) -> None:
        self._record, self._lateness = record, lateness
        self.mpids = {mpid.upper() for mpid in mpids}
        self.events = 0
        self.venues: dict[str, None] = {}
        self.settings: dict[str, dict[str, None]] = {}
        self.uncompared: Counter[tuple[str, str]] = Counter()
        self.required: Counter[str | None] = Counter()
        self.senders: set[str | None] = set()
        self.shown: set[str | None] = set()
        self.unstated: Counter[str] = Counter()
        self.unsent: Counter[str] = Counter()
        self.declared: set[str] = set()
        # Quotes and requests for strategies are kinds of their own, which a drop copy may well lack.
        self._lacking = {events.Quote, events.NewStrategy}
        self._names = lru_cache(maxsize=4096)(record.names)
        self._request: str | None = None
        # How many of each routed order may yet trade elsewhere.
        self._routed: dict[str | None, tuple[Due, int]] = {}

    def note(self, event: events.Event) -> None:
        self.events += 1
        match event:
            case events.Quote() | events.NewStrategy():
                if type(event) in self._lacking and self._names(event.id):
                    self._lacking.remove(type(event))
                self._sent(event.id, event.mpid)
            case events.NewOrder():
                self._sent(event.id, event.mpid)
            case events.Cross():
                self._sent(event.id, event.mpid)
                self._sent(event.contra_id, event.mpid)
            case events.Replace(new_id=str(new_id)):
                self._sent(new_id, (self._record.sender(event.id) or (None,))[0])
            case events.Day():
                self.venues[event.venue] = None
            case events.Set():
                self.settings.setdefault(event.name, {})[event.value] = None
        self._request = event.id if isinstance(event, events.Quote) else None

    def _sent(self, id: str, mpid: str | None) -> None:
        self._record.note_sent(id, mpid)
        self.senders.add(mpid)
        if self._routed:
            self._routed.pop(id, None)

    def audits(self, mpid: str | None) -> bool:
        return not self.mpids or (mpid or "").upper() in self.mpids

    def compared(self, made: list[Due]) -> tuple[list[Due], list[Due]]:
        """The decisions that the record must have, and those that it may."""
        dues, optional = [], []
        replaced = None
        for due in made:
            decision, mpid = due.decision, mpid_of(due)
            if decision.type == "route" and due.order:
                self._routed[decision.order] = due, decision.qty or 0
            if self.mpids and decision.order and not due.order:
                mpid = mpid or (self._record.sender(decision.order) or (None,))[0]
            if self.mpids and (decision.order or mpid) and not self.audits(mpid):
                self.uncompared[_OTHER_FIRMS, decision.type] += 1
            elif decision.type not in self._record.types and not due.waived:
                self.uncompared[NONE_HELD, decision.type] += 1
            elif self._lacking and (kind := self._lacks(due)):
                self.uncompared[f"the record names no {kind}", decision.type] += 1
            elif decision.request and decision.order in self._routed:
                # Another market has the order, and answers for it.
                optional.append(due)
            elif decision.type == "rest" and replaced == (due.order, decision.qty, decision.price):
                optional.append(due)
            else:
                self.required[mpid] += 1
                dues.append(due)
            if decision.type == "replace":
                replaced = due.order, decision.qty, decision.price
        return dues, optional

    def _lacks(self, due: Due) -> str | None:
        if due.decision.request == "strategy":
            return "request for a strategy" if events.NewStrategy in self._lacking else None
        is_quote = due.order.quote if due.order else due.decision.order == self._request is not None
        return "quote" if is_quote and events.Quote in self._lacking else None

    def paired(self, due: Due, row: Row) -> None:
        mpid, symbol = mpid_of(due), row.seen.symbol
        if due.decision.order:
            self.shown.add(mpid)
        if row.seen.capacity and not row.due and not capacity_of(due):
            self.unstated["capacity, where the event gives none"] += 1
        if row.seen.mpid and not row.due and not mpid:
            self.unstated["MPID, where the event gives none"] += 1
        if symbol and due.order and symbol == due.order.book.trading_class.symbol != str(due.order.book):
            self.unstated["series, where the row gives only the class"] += 1
        if due.decision.contingencies and row.seen.contingencies is None:
            self.unstated["contingencies, where the row gives none"] += 1
        if due.decision.displayed_qty and row.seen.displayed_qty is None:
            self.unstated["displayed size, where the row gives none"] += 1
        for name in declared_fields(due.decision):
            if name in (row.seen.fields or ()) or (name in USUAL and getattr(row.seen, name)):
                self.declared.add(f"{name} of {row.seen.type}")
            else:
                self.unstated[f"{name} of {row.seen.type}, where the row gives none"] += 1

    def keeps(self, row: Row, at_the_end: bool = False) -> bool:
        """Whether an unclaimed row is a departure. If not, it is counted as left out.

        Until the replay is over, the row's order may be yet to come.
        """
        if not row.left:
            return False
        seen = row.seen
        sender = self._record.sender(seen.order) if seen.order and (self.mpids or at_the_end) else None
        if reason := self._reason(row, sender, at_the_end):
            self._record.leave_out(row, reason)
            return False
        if at_the_end and seen.order and not sender:
            self.unsent[seen.order] += 1
        if at_the_end and sender:
            self.shown.add(sender[0])
        return True

    def _reason(self, row: Row, sender: tuple[str | None] | None, at_the_end: bool) -> str | None:
        seen = row.seen
        firms = [*(sender or ()), *filter(None, [seen.mpid])]
        if firms and (sender or at_the_end) and not any(map(self.audits, firms)):
            return _OTHER_FIRMS
        if seen.done_for_day and at_the_end and sender:
            return "Done for Day, of an order that the events do not close"
        if seen.order in self._routed and not row.due and seen.type in ("fill", "cancel", "replace"):
            route, qty = self._routed[seen.order]
            if row.time < route.time + self._lateness.low:
                return None
            if seen.type == "fill" and route.order:
                worse = ((seen.price or 0) - route.order.price) * (1 if route.order.side == "buy" else -1) > 0
                if worse or row.left > qty or fault_in(seen, route):
                    return None
                self._routed[seen.order] = route, qty - row.left
            return "of an order that the rules route to another market"
        return None

    def conclude(self) -> bool:
        """Whether any row could be compared. Of the exchange's own ids, a few may be the senders' by chance."""
        types = self._record.types
        if self.unsent and self.unsent.total() >= 0.95 * (types.total() - types["open"] - types["publish"]):
            self._record.left_out["under ids that the events do not use"] += types.total()
            self._record.types.clear()
        return self._record.types.total() > 0
