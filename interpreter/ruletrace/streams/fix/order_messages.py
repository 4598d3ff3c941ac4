"""The orders, cancels, replaces and crosses of a log, as records."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ruletrace.clock import Dial
from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.engine.events import Capacity, Flag, Side, TimeInForce
from ruletrace.streams import records
from ruletrace.streams.fix import values
from ruletrace.streams.fix.log import ORDERS, read_log
from ruletrace.streams.fix.message import Fields, Message, named
from ruletrace.streams.fix.names import Names, Owner, owner_of
from ruletrace.streams.problems import Malformed, Problems

_TIMES_IN_FORCE: dict[str, TimeInForce] = {"0": "day", "1": "gtc", "3": "ioc", "4": "fok", "5": "gtx"}
_FLAGS: dict[int, dict[str, Flag]] = {
    18: {"f": "iso", "G": "aon", "N": "non_displayed"},
    9416: {"C": "coa", "9": "discretionary_peg"},
    9303: {"C": "complex_only"},
}
_IS_LIMIT = {"1": False, "2": True}
_PRODUCTS = dict.fromkeys(("OPT", "MLEG", "CS"))
# Stops, reserves, delays, offsets and special orders. To pass over one would be to run a different order.
_NOT_MODELLED = (99, 111, 168, 211, 389, 1138, 9202)


class _Terms(NamedTuple):
    """What a replace cannot change. None is a term that the message leaves out."""

    symbol: str | None
    legs: frozenset[records.Leg] | None
    side: Side | None
    tif: TimeInForce | None
    capacity: Capacity | None
    min_qty: int | None
    flags: frozenset[Flag]

    def changed_from(self, old: "_Terms") -> list[str]:
        changed = [name for name, new, was in zip(self._fields[:-1], self, old, strict=False) if new not in (None, was)]
        return changed + ["flags"] * (not self.flags <= old.flags)


# Many orders have the same terms, and each order's are kept.
_terms_of = lru_cache(maxsize=65536)(_Terms)


def read_orders(
    lines: Iterable[tuple[int, str]], file: str, problems: Problems, names: Names | None = None
) -> Iterator[tuple[int, records.Record]]:
    """Each record with its line. There is no `day` among them, as a log does not name a venue of the rulebook."""
    reader = _Reader(Names() if names is None else names)
    yield from read_log(lines, file, problems, ORDERS, reader.read)
    if len(reader.targets) > 1:
        (first, _), (second, line), *_ = reader.targets.items()
        message = f"orders to {quoted(first)} and to {quoted(second)} are run on one venue"
        problems.warn(Diagnostic(message, Place(file, line), help=f"to keep them apart, split the log by {named(56)}"))


class _Reader:
    def __init__(self, names: Names) -> None:
        self.targets: dict[str, int] = {}
        self._names = names
        self._dial = Dial()
        # An id may have several, as only the rules can tell whether a second order under it was accepted.
        self._terms: dict[str, tuple[_Terms, ...]] = {}

    def read(self, message: Message, line: int) -> tuple[int, records.Record]:
        time, kind = self._dial.show(values.time(message)), message[35]
        record: records.Record
        if kind == "F":
            record = records.Cancel(time, self._names.earlier(_owner(message), values.text(message, 41)))
        elif kind == "As":
            record = self._cross(message, time)
        elif kind in ("G", "AC"):
            record = self._replace(message, time)
        else:
            record = self._order(message, time)
        if target := message.get(56):
            self.targets.setdefault(target, line)
        return line, record

    def _order(self, message: Message, time: str) -> records.NewOrder:
        _refuse(message, _NOT_MODELLED)
        if message[35] == "AB":
            symbol, legs = None, _legs(message)
            side = message.coded(54, values.STRATEGY_SIDES) if 54 in message else "buy"
        elif message.legs:
            raise Malformed("a single order, `35=D`, has no legs", "a complex order is `35=AB`")
        else:
            symbol, legs, side = values.instrument(message), None, message.coded(54, values.SIDES)
        tif, capacity, least, flags = _handling(message)
        qty = values.quantity(message, 38)
        price = _price(message) if 40 not in message or message.coded(40, _IS_LIMIT) else None
        owner = _owner(message)
        id = self._names.give(owner, values.text(message, 11))
        unordered = frozenset(legs) if legs else None
        self._keep(id, (_terms_of(symbol, unordered, side, tif or "day", capacity or "broker_dealer", least, flags),))
        mpid = owner.mpid or None
        return records.NewOrder(time, id, side, qty, price, symbol, legs, tif, capacity, mpid, flags or None, least)

    def _replace(self, message: Message, time: str) -> records.Replace:
        _refuse(message, _NOT_MODELLED)
        if 40 in message and not message.coded(40, _IS_LIMIT):
            raise Malformed("a replace that makes a market order is not modelled")
        price = _price(message) if 44 in message else None
        total = values.quantity(message, 38) if 38 in message else None
        if price is None and total is None:
            raise Malformed(f"this replace has neither {named(44)} nor {named(38)}")
        owner, terms = _owner(message), _restated(message)
        new_id = values.text(message, 11)
        id = self._names.earlier(owner, values.text(message, 41))
        known = self._terms.get(id, ())
        if known and all(terms.changed_from(old) for old in known):
            fault = f"this replace changes the `{terms.changed_from(known[-1])[0]}` of the order {quoted(id)}"
            raise Malformed(fault, "only a new price or quantity is modelled")
        new_id = self._names.give(owner, new_id) if new_id != message[41] else id
        self._keep(new_id, known)
        return records.Replace(time, id, price, new_id=None if new_id == id else new_id, total_qty=total)

    def _cross(self, message: Message, time: str) -> records.Cross:
        message.coded(9202, {"Q": None})
        _refuse(message, [tag for tag in _NOT_MODELLED if tag != 9202])
        _handling(message)
        if 40 in message:
            message.coded(40, {"2": None})
        message.required(552)
        if len(message.sides) != 2:
            raise message.bad(552, "is not 2, and a cross has two sides")
        one, other = message.sides
        side = one.coded(54, values.STRATEGY_SIDES)
        if other.coded(54, values.STRATEGY_SIDES) == side:
            raise Malformed(f"both sides of this cross {side}")
        sizes = {values.quantity(part, 38) for part in (message, one, other) if 38 in part}
        if len(sizes) != 1:
            raise Malformed(f"a cross needs one quantity in {named(38)}, the same for both sides")
        legs, price = _legs(message), _price(message)
        owner = _owner(message, one)
        id = values.text(one, 11) if one.get(11) else values.text(message, 11 if message.get(11) else 548)
        contra_id = values.text(other, 11) if other.get(11) else f"{id}-contra"
        id, contra_id = self._names.give(owner, id), self._names.give(_owner(message, other), contra_id)
        return records.Cross(time, id, contra_id, legs, side, sizes.pop(), price, owner.mpid or None)

    def _keep(self, id: str, terms: tuple[_Terms, ...]) -> None:
        # The bound keeps a log that uses one id throughout from taking quadratic time.
        kept = tuple(dict.fromkeys(self._terms.get(id, ()) + terms))
        self._terms[id] = kept if len(kept) <= 16 else kept[:1] + kept[-15:]


def _owner(message: Message, side: Fields | None = None) -> Owner:
    holder = side if side and side.get(115) else message
    sender = values.text(message, 49) if message.get(49) else ""
    return owner_of(sender, values.text(holder, 115) if holder.get(115) else "")


def _refuse(message: Message, tags: Iterable[int]) -> None:
    if message.get(167):
        message.coded(167, _PRODUCTS)
    for tag in tags:
        if message.get(tag, "").strip("0."):
            raise message.bad(tag, "changes what the order does, and is not modelled")


def _price(message: Message) -> str:
    values.price(message, 44)
    return message[44]


def _legs(message: Message) -> tuple[records.Leg, ...]:
    values.quantity(message, 555, 1, records.MOST_LEGS)
    return tuple(
        records.Leg(
            values.leg_series(leg), leg.coded(624, values.SIDES), values.quantity(leg, 623, 1, records.MOST_RATIO)
        )
        for leg in message.legs
    )


def _handling(message: Message) -> tuple[TimeInForce | None, Capacity | None, int | None, frozenset[Flag]]:
    flags: set[Flag] = set()
    for tag, meanings in _FLAGS.items():
        for code in message.get(tag, "").split():
            if code not in meanings:
                raise message.bad(tag, "is not modelled", f"the values that are read: {', '.join(meanings)}")
            flags.add(meanings[code])
    least = values.quantity(message, 110) if message.get(110) else 0
    if least:
        flags.add("mts")
    tif = message.coded(59, _TIMES_IN_FORCE) if 59 in message else None
    capacity = message.coded(204, values.CAPACITIES) if 204 in message else None
    return tif, capacity, least or None, frozenset(flags)


def _restated(message: Message) -> _Terms:
    """A replace need not repeat its order's terms, and a root alone does not name a series."""
    legs = frozenset(_legs(message)) if message.legs else None
    symbol = values.instrument(message) if message[35] == "G" and message.get(202) else None
    side = message.coded(54, values.SIDES | values.STRATEGY_SIDES) if 54 in message else None
    return _Terms(symbol, legs, side, *_handling(message))
