"""The orders, cancels, replaces and crosses of a log, as records."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ruletrace.clock import Dial
from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.engine.events import Capacity, Side, TimeInForce
from ruletrace.streams import records
from ruletrace.streams.fix import values
from ruletrace.streams.fix.log import ORDERS, read_log
from ruletrace.streams.fix.mapped_tags import Given, MappedTags
from ruletrace.streams.fix.message import Fields, Message, named
from ruletrace.streams.fix.names import Names, Owner, owner_of
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.record_forms import RecordForms, attribute

_TIMES_IN_FORCE: dict[str, TimeInForce] = {"0": "day", "1": "gtc", "3": "ioc", "4": "fok", "5": "gtx"}
_IS_LIMIT = {"1": False, "2": True}
_PRODUCTS = dict.fromkeys(("OPT", "MLEG", "CS"))
# Instructions, stops, minimums, reserves, delays, offsets and special orders, unless the rulebook maps them.
# To pass over one would be to run a different order.
_NOT_MODELLED = (18, 99, 110, 111, 168, 211, 389, 1138, 9202, 9303, 9416)


class _Terms(NamedTuple):
    """What a replace cannot change. None is a term that the message leaves out."""

    symbol: str | None
    legs: frozenset[records.Leg] | None
    side: Side | None
    tif: TimeInForce | None
    capacity: Capacity | None
    fields: Given
    flags: frozenset[str]

    def changed_from(self, old: "_Terms") -> list[str]:
        changed = [name for name, new, was in zip(self._fields[:-2], self, old, strict=False) if new not in (None, was)]
        changed += [field.name for field, value in self.fields if (field, value) not in old.fields]
        return changed + ["flags"] * (not self.flags <= old.flags)


# Many orders have the same terms, and each order's are kept.
_terms_of = lru_cache(maxsize=65536)(_Terms)


def read_orders(
    lines: Iterable[tuple[int, str]], file: str, forms: RecordForms, problems: Problems, names: Names | None = None
) -> Iterator[tuple[int, records.Record]]:
    """Each record with its line. There is no `day` among them, as a log does not name a venue of the rulebook."""
    reader = _Reader(forms, Names() if names is None else names)
    yield from read_log(lines, file, problems, ORDERS, reader.read)
    if len(reader.targets) > 1:
        (first, _), (second, line), *_ = reader.targets.items()
        message = f"orders to {quoted(first)} and to {quoted(second)} are run on one venue"
        problems.warn(Diagnostic(message, Place(file, line), help=f"to keep them apart, split the log by {named(56)}"))


class _Reader:
    def __init__(self, forms: RecordForms, names: Names) -> None:
        self._new_order, self._tags = forms.classes["order"], MappedTags(forms.glossary)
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
        self._refuse(message)
        if message[35] == "AB":
            symbol, legs = None, _legs(message)
            side = message.coded(54, values.STRATEGY_SIDES) if 54 in message else "buy"
        elif message.legs:
            raise Malformed("a single order, `35=D`, has no legs", "a complex order is `35=AB`")
        else:
            symbol, legs, side = values.instrument(message), None, message.coded(54, values.SIDES)
        tif, capacity, given, flags = self._handling(message)
        qty = values.quantity(message, 38)
        price = _price(message) if 40 not in message or message.coded(40, _IS_LIMIT) else None
        owner = _owner(message)
        id = self._names.give(owner, values.text(message, 11))
        unordered = frozenset(legs) if legs else None
        self._keep(id, (_terms_of(symbol, unordered, side, tif or "day", capacity or "broker_dealer", given, flags),))
        own = time, id, side, qty, price, symbol, legs, tif, capacity, owner.mpid or None, flags or None
        record: records.NewOrder = self._new_order(*own, **{attribute(field): value for field, value in given})
        return record

    def _replace(self, message: Message, time: str) -> records.Replace:
        self._refuse(message)
        if 40 in message and not message.coded(40, _IS_LIMIT):
            raise Malformed("a replace that makes a market order is not modelled")
        price = _price(message) if 44 in message else None
        total = values.quantity(message, 38) if 38 in message else None
        if price is None and total is None:
            raise Malformed(f"this replace has neither {named(44)} nor {named(38)}")
        owner, terms = _owner(message), self._restated(message)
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
        self._refuse(message, but=9202)
        self._handling(message)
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

    def _refuse(self, message: Message, but: int | None = None) -> None:
        if message.get(167):
            message.coded(167, _PRODUCTS)
        for tag in _NOT_MODELLED:
            if message.get(tag, "").strip("0.") and tag != but and tag not in self._tags.members:
                raise message.bad(tag, "changes what the order does, and is not modelled")

    def _handling(self, message: Message) -> tuple[TimeInForce | None, Capacity | None, Given, frozenset[str]]:
        given, flags = self._tags.read(message)
        tif = message.coded(59, _TIMES_IN_FORCE) if 59 in message else None
        return tif, message.coded(204, values.CAPACITIES) if 204 in message else None, given, flags

    def _restated(self, message: Message) -> _Terms:
        """A replace need not repeat its order's terms, and a root alone does not name a series."""
        legs = frozenset(_legs(message)) if message.legs else None
        symbol = values.instrument(message) if message[35] == "G" and message.get(202) else None
        side = message.coded(54, values.SIDES | values.STRATEGY_SIDES) if 54 in message else None
        return _Terms(symbol, legs, side, *self._handling(message))

    def _keep(self, id: str, terms: tuple[_Terms, ...]) -> None:
        # The bound keeps a log that uses one id throughout from taking quadratic time.
        kept = tuple(dict.fromkeys(self._terms.get(id, ()) + terms))
        self._terms[id] = kept if len(kept) <= 16 else kept[:1] + kept[-15:]


def _owner(message: Message, side: Fields | None = None) -> Owner:
    holder = side if side and side.get(115) else message
    sender = values.text(message, 49) if message.get(49) else ""
    return owner_of(sender, values.text(holder, 115) if holder.get(115) else "")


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
