"""The fields of one message, with its legs and sides told apart."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import compress, repeat
from typing import TypeVar

from ruletrace.diagnostic import counted, quoted
from ruletrace.streams.problems import Malformed

T = TypeVar("T")

# Every tag that is read. None of them may repeat, except once in each leg or side.
NAMES = {
    11: "ClOrdID", 14: "CumQty", 17: "ExecID", 18: "ExecInst", 20: "ExecTransType", 31: "LastPx", 32: "LastQty",
    34: "MsgSeqNum", 35: "MsgType", 38: "OrderQty", 39: "OrdStatus", 40: "OrdType", 41: "OrigClOrdID",
    43: "PossDupFlag", 44: "Price", 49: "SenderCompID", 52: "SendingTime", 54: "Side", 55: "Symbol",
    56: "TargetCompID", 59: "TimeInForce", 60: "TransactTime", 65: "SymbolSfx", 97: "PossResend", 99: "StopPx",
    110: "MinQty", 111: "MaxFloor", 115: "MPID", 117: "QuoteID", 122: "OrigSendingTime", 128: "DeliverToCompID",
    150: "ExecType", 151: "LeavesQty", 167: "SecurityType", 168: "EffectiveTime", 200: "MaturityMonthYear",
    201: "PutOrCall", 202: "StrikePrice", 204: "CustomerOrFirm", 205: "MaturityDay", 211: "PegDifference",
    389: "DiscretionOffset", 434: "CxlRejResponseTo", 442: "MultiLegReportingType", 461: "CFICode",
    541: "MaturityDate", 548: "CrossID", 552: "NoSides", 555: "NoLegs", 600: "LegSymbol", 601: "LegSymbolSfx",
    608: "LegCFICode", 610: "LegMaturityMonthYear", 611: "LegMaturityDate", 612: "LegStrikePrice",
    623: "LegRatioQty", 624: "LegSide", 654: "LegRefID", 880: "TrdMatchID", 1138: "DisplayQty",
    1358: "LegPutOrCall", 9202: "special order type", 9303: "routing instruction", 9416: "extended instruction",
    9483: "deal id", 37: "OrderID", 50: "SenderSubID", 20010: "nanosecond time", 30003: "allocation indicator",
}  # fmt: skip

_LEGS, _SIDES = 555, 552
_OF_A_LEG = frozenset({*range(600, 618), 620, 623, 624, 564, 565, 566, 637, 654, 687, 1358})
_OF_A_SIDE = frozenset({54, 11, 38, 40, 44, 203, 204, 115, _LEGS})
# Tags that open a repeating group: allocations, fees, contra brokers, sessions, parties and the like.
_COUNTS = frozenset({_LEGS, _SIDES, 78, 136, 232, 382, 386, 453, 454, 518, 539, 627, 711, 768, 864, 1362})
# What a session changes when it sends a message again.
_ENVELOPE = frozenset({"9", "34", "43", "52", "97", "122", "369"})
# Text and raw data, which may hold the separator.
_FREE_TEXT = frozenset({58, 89, 91, 96, 213, 349, 351, 355, 619, 622})


def named(tag: int) -> str:
    return f"tag {tag} ({NAMES[tag]})" if tag in NAMES else f"tag {tag}"


class Fields(dict[int, str]):
    """`where` is how an error speaks of these fields."""

    __slots__ = ("legs", "where")

    def __init__(self, where: str) -> None:
        self.where = where
        self.legs: list[Fields] = []

    def required(self, tag: int) -> str:
        if value := self.get(tag):
            return value
        raise Malformed(f"{self.where} has no {named(tag)}")

    def coded(self, tag: int, meanings: Mapping[str, T]) -> T:
        if tag not in self:
            self.required(tag)
        if self[tag] not in meanings:
            raise self.bad(tag, "is not modelled", f"the values that are read: {', '.join(meanings)}")
        return meanings[self[tag]]

    def bad(self, tag: int, fault: str, help: str | None = None) -> Malformed:
        return Malformed(f"{named(tag)} of {self.where}: {quoted(self[tag]) if self[tag] else 'nothing'} {fault}", help)


class Message(Fields):
    """`content` is what is left of it without its envelope."""

    __slots__ = ("content", "sides")

    def __init__(self, pieces: list[str]) -> None:
        self.where, self.legs = "this message", []
        self.sides: list[Fields] = []
        names, signs, values = zip(*map(str.partition, pieces, repeat("=")), strict=True)
        tags, is_content = _layout(names)
        self.content = tuple(compress(pieces, is_content))
        if tags and "" not in signs:
            self.update(zip(tags, map(str.strip, values), strict=True))
        else:
            self._take_in_turn(pieces)

    def _take_in_turn(self, pieces: list[str]) -> None:
        has_sides, legged = False, None
        grouped, may_repeat = False, set[int]()
        for tag, value in _pairs(pieces):
            holder: Fields = self
            if legged is not None and tag in _OF_A_LEG:
                holder = _entry(legged.legs, tag, "leg")
            elif has_sides and tag in _OF_A_SIDE:
                holder = _entry(self.sides, tag, "side")
            if tag in holder:
                if tag in may_repeat:
                    continue
                hint = "legs follow tag 555, which counts them" if holder is self and tag in _OF_A_LEG else None
                raise Malformed(f"{named(tag)} is repeated in {holder.where}", hint)
            holder[tag] = value
            if grouped and tag not in NAMES:
                may_repeat.add(tag)
            if tag in _COUNTS:
                grouped, has_sides, legged = True, has_sides or tag == _SIDES, holder if tag == _LEGS else legged
        if grouped:
            self._close_groups()

    def _close_groups(self) -> None:
        if self.sides[1:]:
            # What only the last side has may as well follow the group, and be the whole message's.
            *others, last = self.sides
            for tag in (40, 44, _LEGS):
                if tag in last and tag not in self and not any(tag in other for other in others):
                    self[tag] = last.pop(tag)
                    self.legs = last.legs if tag == _LEGS else self.legs
        groups = [(holder, _LEGS, holder.legs, "leg") for holder in (self, *self.sides)]
        for holder, tag, entries, noun in (*groups, (self, _SIDES, self.sides, "side")):
            if tag in holder and holder[tag].lstrip("0") != str(len(entries)).lstrip("0"):
                whose = "the message" if holder is self else holder.where
                raise Malformed(f"{named(tag)} is {quoted(holder[tag])}, but {whose} has {counted(len(entries), noun)}")


@lru_cache(maxsize=256)
def _layout(names: tuple[str, ...]) -> tuple[list[int] | None, list[bool]]:
    """A log has few of these. The tags are given if each is sound and stands once, and none opens a group."""
    tags = [int(name) for name in names if _is_tag(name)]
    is_flat = len(set(tags)) == len(names) and _COUNTS.isdisjoint(tags)
    return tags if is_flat else None, [name not in _ENVELOPE for name in names]


def _is_tag(name: str) -> bool:
    return name.isdigit() and name.isascii() and len(name) < 10


def _entry(entries: list[Fields], tag: int, noun: str) -> Fields:
    """Each entry of a group opens with the tag that the first one did."""
    if not entries or tag == next(iter(entries[0])):
        entries.append(Fields(f"{noun} {len(entries) + 1}"))
    return entries[-1]


def _pairs(pieces: list[str]) -> Iterator[tuple[int, str]]:
    last = 0
    for piece in pieces:
        tag, equals, value = piece.partition("=")
        if equals and _is_tag(tag):
            last = int(tag)
            yield last, value.strip()
        elif piece and last not in _FREE_TEXT:
            raise Malformed(f"{quoted(piece)} is not a FIX field, which is a number, `=` and a value")
