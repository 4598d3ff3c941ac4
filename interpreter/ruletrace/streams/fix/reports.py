"""The execution reports and cancel rejects of a log, as what was observed."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress

from ruletrace.clock import SECOND
from ruletrace.streams.fix import values
from ruletrace.streams.fix.log import REPORTS, PassedOver, Unmodelled, read_log
from ruletrace.streams.fix.message import Fields, Message
from ruletrace.streams.fix.names import Names, Owner, owner_of
from ruletrace.streams.observed import Observed, ObservedLeg
from ruletrace.streams.problems import Malformed, Problems

_DONE_FOR_DAY = "3"
_TYPES = {
    "0": "accept",
    "1": "fill",
    "2": "fill",
    "F": "fill",
    _DONE_FOR_DAY: "cancel",
    "4": "cancel",
    "C": "cancel",
    "5": "replace",
    "8": "reject",
}
# Pending states and answers to a status request, which decide nothing.
_NO_NEWS = frozenset("6AEIM")
# Stopped, suspended, calculated, restated, corrected and busted.
_NOT_MODELLED = frozenset("79BDGH")
_PARTS = {"1": "single", "2": "leg", "3": "whole"}
_TELL_LEGS_APART = (654, 200, 205, 541, 201, 202, 608, 611, 612)
_NEWS = (54, 31, 32, 55, 442, *_TELL_LEGS_APART)
_DAY = 86_400 * SECOND


def read_drop_copy(
    lines: Iterable[tuple[int, str]],
    file: str,
    problems: Problems,
    names: Names | None = None,
    left_out: Counter[str] | None = None,
) -> Iterator[Observed]:
    """`names` is the one with which the inputs were read. Without it, orders are named as this log meets them."""
    return read_log(lines, file, problems, REPORTS, _Reader(file, names).read, left_out)


class _Reader:
    def __init__(self, file: str, names: Names | None) -> None:
        self._file, self._names = file, names or Names()
        self._new, self._known = (names.reported,) * 2 if names else (self._names.give, self._names.earlier)
        self._open: set[tuple[Owner, str]] = set()
        self._parts_told: dict[tuple[str | None, str], set[str]] = {}
        self._executions: set[int] = set()
        self._linked: dict[str, tuple[Owner, str]] = {}

    def read(self, message: Message, line: int) -> Observed:
        type = "reject" if message[35] == "9" else _type(message)
        seen = Observed(values.reported(message), type, line=line, file=self._file)
        seen.done_for_day = message.get(150, message.get(39)) == _DONE_FOR_DAY
        (owner, id), part = self._sender(message), _part(message)
        earlier = values.text(message, 41) if message.get(41) else id
        if type == "reject":
            seen.request = _request(message)
        if not seen.request:
            _add_order(message, seen, part)
        self._refuse_copy(message, seen, (owner, id))
        if type == "fill":
            _add_fill(message, seen, part)
            seen.order = self._known(owner, id)
            self._open.add((owner, id))
            return seen
        if type != "reject" and part != "leg":
            _add_terms(message, seen)
        if type == "accept" or (type == "reject" and not seen.request):
            seen.order = self._new(owner, id)
        elif type == "cancel" and (owner, id) in self._open:
            # The venue cancelled unasked, so tag 41 is only left over from a replace.
            seen.order = self._known(owner, id)
        else:
            seen.order = self._known(owner, earlier)
            if "replace" in (type, seen.request):
                # The new id is taken even if the replace is refused, as it was among the orders.
                self._new(owner, id)
        if type == "reject":
            return seen
        if part != "single" and self._is_told(message, seen, part):
            raise PassedOver("told both by leg and for the whole order")
        if type != "cancel":
            self._open.add((owner, id))
        return seen

    def _sender(self, message: Message) -> tuple[Owner, str]:
        """Whose order it is, and their id for it, which an earlier report may have linked to the exchange's."""
        tag = next((tag for tag in (11, 117, 548, 41, 37) if message.get(tag)), 11)
        id = values.text(message, tag)
        # On a drop copy 56 is the copy's own session. Other venues put other things in 50.
        session = 50 if message.get(50) and self._names.has_sent(message[50], id) else 56
        owner = owner_of(values.text(message, session) if message.get(session) else "", _mpid(message) or "")
        if tag == 37:
            return self._linked.get(id, (owner, id))
        if message.get(37) and message.get(150) in ("0", "1", "2", "F", "5"):
            self._linked[message[37]] = owner, id
        return owner, id

    def _refuse_copy(self, message: Message, seen: Observed, order: tuple[Owner, str]) -> None:
        """Some venues give both sides, or every leg, one id, so a copy must say the same of the same order too."""
        legs = [tuple(leg.items()) for leg in message.legs]
        news = hash((seen.time // _DAY, seen.type, order[1], order[0].mpid, *map(message.get, _NEWS), *legs))
        ids = {17: "a repeat of another row"}
        if seen.type == "fill":
            ids[9483] = "a copy for another clearing number"
        marks = {hash((tag, message[tag], news)): why for tag, why in ids.items() if message.get(tag, "").strip("0")}
        repeats = [why for mark, why in marks.items() if mark in self._executions]
        self._executions.update(marks)
        if repeats:
            raise PassedOver(repeats[0])

    def _is_told(self, message: Message, seen: Observed, part: str) -> bool:
        """The same news comes for each leg and for the whole. Only when a part speaks twice is there more."""
        if part == "leg":
            leg = _own_leg(message) or message
            part = "".join(f"{tag}={leg[tag]}" for tag in _TELL_LEGS_APART if tag in leg)
        told = self._parts_told.setdefault((seen.order, seen.type), set())
        is_news = not told or (part != "" and part in told)
        if is_news:
            told.clear()
        told.add(part)
        return not is_news


def _mpid(message: Message) -> str | None:
    return next((values.text(message, tag) for tag in (128, 115) if message.get(tag)), None)


def _request(message: Message) -> str | None:
    if message.get(434):
        return message.coded(434, {"1": "cancel", "2": "replace"})
    if message[35] == "9":
        return "cancel"
    return "replace" if message.get(41) and message[41] != message.get(11) else None


def _add_order(message: Message, seen: Observed, part: str) -> None:
    """What any report repeats of its order. A leg's side is not the order's."""
    seen.mpid, seen.capacity = _mpid(message), values.CAPACITIES.get(message.get(204, ""))
    if part == "single":
        seen.side = values.SIDES.get(message.get(54, ""))
        # A report need not repeat a whole series, and a refused order's may be no series at all.
        with suppress(Malformed):
            seen.symbol = values.instrument(message)
    elif part == "whole" and seen.type == "fill":
        with suppress(Malformed):
            seen.legs = tuple(ObservedLeg(values.leg_series(leg), None, None, None) for leg in message.legs)


def _add_fill(message: Message, seen: Observed, part: str) -> None:
    seen.qty, seen.price = values.quantity(message, 32, 1), values.price(message, 31)
    seen.match = next((values.text(message, tag) for tag in (9483, 880) if message.get(tag)), None)
    seen.one_leg = part == "leg"
    leg = _own_leg(message) if seen.one_leg else None
    if leg:
        seen.symbol = values.leg_series(leg)
    elif seen.one_leg or (part == "single" and message.get(202)):
        seen.symbol = values.instrument(message)
    if leg and 624 in leg:
        seen.side = leg.coded(624, values.SIDES)
    elif 54 in message:
        seen.side = message.coded(54, values.SIDES | values.STRATEGY_SIDES)


def _type(message: Message) -> str:
    tag = 39 if 150 not in message and 39 in message else 150
    code, transaction = message.required(tag), message.get(20)
    if message.get(30003) == "Y":
        raise PassedOver("a clearing allocation")
    if transaction in ("1", "2"):
        raise Unmodelled(f"20={transaction}")
    if code in _NOT_MODELLED:
        raise Unmodelled(f"{tag}={code}")
    if code in _NO_NEWS or transaction == "3":
        raise PassedOver("a pending state or a status report")
    # A GTC order outlasts the day, and a filled one has nothing left to end.
    if code == _DONE_FOR_DAY and (message.get(59) == "1" or _unfilled(message) == 0):
        raise PassedOver("Done for Day, of a GTC or a filled order")
    # A replace to a total of nothing is a cancel.
    return "cancel" if code == "5" and message.get(38) == "0" else message.coded(tag, _TYPES)


def _part(message: Message) -> str:
    if message.get(442):
        return message.coded(442, _PARTS)
    if len(message.legs) > 1 or message.get(167) == "MLEG":
        return "whole"
    return "leg" if message.legs or message.get(654) else "single"


def _own_leg(message: Message) -> Fields | None:
    """A leg's report names its series as a single order would, or as its only leg."""
    return message.legs[0] if len(message.legs) == 1 and not message.get(202) else None


def _add_terms(message: Message, seen: Observed) -> None:
    if seen.type == "cancel":
        seen.qty = _unfilled(message) or None
        return
    if seen.type == "replace":
        seen.qty = values.quantity(message, 151) if message.get(151) else _unfilled(message)
    elif message.get(38):
        seen.qty = values.quantity(message, 38)
    if message.get(44):
        seen.price = values.price(message, 44)


def _unfilled(message: Message) -> int | None:
    if not (message.get(38) and message.get(14)):
        return None
    return max(values.quantity(message, 38) - values.quantity(message, 14), 0)
