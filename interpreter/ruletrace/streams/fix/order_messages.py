"""What firms sent, as records: orders, cancels, replaces, crosses, and the events that a rulebook declares."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ruletrace.clock import SECOND, Dial
from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.engine.events import Capacity, Side, TimeInForce
from ruletrace.streams import records
from ruletrace.streams.fix import values
from ruletrace.streams.fix.crosses import sides_of
from ruletrace.streams.fix.log import ORDERS, Tally, Unmodelled, read_log
from ruletrace.streams.fix.mapped_tags import Given, Mapped, MappedTags
from ruletrace.streams.fix.message import Fields, Message, named
from ruletrace.streams.fix.names import Names, Owner, owner_of
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.record_forms import RecordForms, attribute

_TIMES_IN_FORCE: dict[str, TimeInForce] = {"0": "day", "1": "gtc", "3": "ioc", "4": "fok", "5": "gtx"}
# Market, limit, stop and stop limit. Any other type has a limit if it gives one.
_HAS_LIMIT = {"1": False, "2": True, "3": False, "4": True}
_PRODUCTS = dict.fromkeys(("OPT", "MLEG", "CS"))
_OF_AN_ORDER = (38, 40, 41, 44, 54, 55, 59, 65, 200, 201, 202, 204, 205, 461, 541, 555)
_OF_A_CROSS = (38, 40, 44, 55, 59, 548, 549, 550, 552, 555, 9202)
_CODE = re.compile("=.{1,2}$")
# How far the clocks of a log's senders may differ.
_MOST_SKEW = SECOND


class _Terms(NamedTuple):
    """What a replace cannot change. None is a term that the message leaves out."""

    symbol: str | None
    legs: frozenset[records.Leg] | None
    side: Side | None
    tif: TimeInForce | None
    capacity: Capacity | None
    market: bool | None
    fields: Given
    flags: frozenset[str]

    def changed_from(self, old: "_Terms") -> list[str]:
        changed = [name for name, new, was in zip(self._fields[:-2], self, old, strict=False) if new not in (None, was)]
        changed += [field.name for field, value in self.fields if (field, value) not in old.fields]
        return changed + ["flags"] * (not self.flags <= old.flags)


# Many orders have the same terms, and each order's are kept.
_terms_of = lru_cache(maxsize=65536)(_Terms)


def read_orders(
    lines: Iterable[tuple[int, str]],
    file: str,
    forms: RecordForms,
    problems: Problems,
    names: Names | None = None,
    in_order: bool = True,
) -> Iterator[tuple[int, records.Record]]:
    """Each record with its line. There is no `day` among them, as a log does not name a venue of the rulebook.

    Where the log is `in_order` of arrival, that wins over a small step back in its times.
    """
    reader = _Reader(forms, Names() if names is None else names, problems, in_order)
    yield from read_log(lines, file, problems, ORDERS.union(reader.declared), reader.read)
    hint = "a rulebook can map a tag to a field of its own, with `from tag`"
    reader.unread.warn(problems, file, "ran {} without an instruction that is not modelled", hint)
    reader.early.warn(problems, file, "took the log's order for {} stamped before the one above")
    if len(reader.targets) > 1:
        (first, _), (second, line), *_ = reader.targets.items()
        message = f"orders to {quoted(first)} and to {quoted(second)} are run on one venue"
        problems.warn(Diagnostic(message, Place(file, line), help=f"to keep them apart, split the log by {named(56)}"))


class _Reader:
    def __init__(self, forms: RecordForms, names: Names, problems: Problems, in_order: bool) -> None:
        glossary, self._classes = forms.glossary, forms.classes
        self._tags = MappedTags(
            glossary, (*glossary.flags().values(), *glossary.fields("order").values()), _OF_AN_ORDER
        )
        self._cross_tags = MappedTags(glossary, (), _OF_A_CROSS)
        self.declared = {
            form.message_type: (form, MappedTags(glossary, form.fields))
            for form in glossary.events.values()
            if form.message_type
        }
        self.targets: dict[str, int] = {}
        self.unread, self.early = Tally(), Tally()
        self._names, self._problems = names, problems
        self._dial, self._latest, self._skew = Dial(), 0, _MOST_SKEW * in_order
        self._line = 0
        # An id may have several, as only the rules can tell whether a second order under it was accepted.
        self._terms: dict[str, tuple[_Terms, ...]] = {}

    def read(self, message: Message, line: int) -> tuple[int, records.Record]:
        sent, kind, self._line = values.arrival(message), message[35], line
        arrived = self._latest if 0 < self._latest - sent <= self._skew else sent
        time = self._dial.show(arrived)
        record: records.Record
        if kind in ("D", "AB"):
            record = self._order(message, time)
        elif kind == "As":
            record = self._cross(message, time)
        elif kind in ("G", "AC"):
            record = self._replace(message, time)
        elif kind == "F" and message.get(41):
            record = records.Cancel(time, self._names.earlier(_owner(message), values.text(message, 41)))
        else:
            record = self._declared(message, time)
        if target := message.get(56):
            self.targets.setdefault(target, line)
        if arrived != sent:
            self.early.add(line)
        self._latest = arrived
        return line, record

    def _order(self, message: Message, time: str) -> records.NewOrder:
        if message.get(167):
            message.coded(167, _PRODUCTS)
        if message[35] == "AB":
            symbol, legs = None, values.legs(message)
            side = message.coded(54, values.STRATEGY_SIDES) if 54 in message else "buy"
        elif message.legs:
            raise Malformed("a single order, `35=D`, has no legs", "a complex order is `35=AB`")
        else:
            symbol, legs, side = values.instrument(message), None, message.coded(54, values.SIDES)
        given, flags, understood, unread = self._tags.read(message)
        (tif, capacity), qty, kind = _handling(message), values.quantity(message, 38), message.get(40, "2")
        price = _price(message) if _HAS_LIMIT.get(kind, message.get(44)) else None
        owner = _owner(message)
        id = self._names.give(owner, values.text(message, 11))
        _require_known(message, understood, id)
        self._pass_over(unread, id)
        stated = tif or "day", capacity or "broker_dealer", price is None
        self._keep(id, (_terms_of(symbol, frozenset(legs) if legs else None, side, *stated, given, flags),))
        own = time, id, side, qty, price, symbol, legs, tif, capacity, owner.mpid or None, flags or None
        record: records.NewOrder = self._classes["order"](*own, **{attribute(field): value for field, value in given})
        return record

    def _replace(self, message: Message, time: str) -> records.Replace | records.Cancel:
        price = _price(message) if 44 in message and _HAS_LIMIT.get(message.get(40, ""), True) else None
        total = values.quantity(message, 38) if 38 in message else None
        if price is None and total is None:
            raise Malformed(f"this replace has neither {named(44)} nor {named(38)}")
        owner, new_id = _owner(message), values.text(message, 11)
        id = self._names.earlier(owner, values.text(message, 41))
        if total == 0:
            return records.Cancel(time, id)
        mapped, known = self._tags.read(message), self._terms.get(id, ())
        terms = _restated(message, mapped)
        if known and all(terms.changed_from(old) for old in known):
            fault = f"this replace changes the `{terms.changed_from(known[-1])[0]}` of the order {quoted(id)}"
            raise Malformed(fault, "only a new price or quantity is modelled")
        new_id = self._names.give(owner, new_id) if new_id != message[41] else id
        _require_known(message, mapped.understood, id, new_id)
        self._pass_over(mapped.unread, id, new_id)
        self._keep(new_id, known)
        return records.Replace(time, id, price, new_id=None if new_id == id else new_id, total_qty=total)

    def _cross(self, message: Message, time: str) -> records.Cross:
        if message.required(9202) != "Q":
            raise Unmodelled(f"9202={message[9202]}")
        one, other, legs, side, qty, price, is_reversed = sides_of(message)
        owner = _owner(message, one)
        id = values.text(one, 11) if one.get(11) else values.text(message, 11 if message.get(11) else 548)
        contra_id = values.text(other, 11) if other.get(11) else f"{id}-contra"
        id, contra_id = self._names.give(owner, id), self._names.give(_owner(message, other), contra_id)
        # A cross trades at once or never, so the usual session and its time in force say nothing more.
        self._pass_over([one for one in self._cross_tags.read(message).unread if one != "336=2"], id, contra_id)
        return records.Cross(time, id, contra_id, legs, side, qty, price, owner.mpid or None, is_reversed or None)

    def _declared(self, message: Message, time: str) -> records.Record:
        """Such as a cancel that names no order."""
        if message[35] not in self.declared:
            raise Unmodelled("35=F and no 41")
        form, tags = self.declared[message[35]]
        given, _, understood, unread = tags.read(message)
        for field in form.fields:
            if field.tag and field.required and not message.get(field.tag):
                hint = f"a cancel of one order has {named(41)}" if message[35] == "F" else None
                raise Malformed(f"this `{form.name}` has no {named(field.tag)}", hint)
            if field.tag and field.codes and (code := message.get(field.tag)) and (field.tag, code) not in understood:
                raise Unmodelled(f"{field.tag}={code}")
        self._pass_over(unread)
        record: records.Record = self._classes[form.name](time, **{attribute(field): value for field, value in given})
        return record

    def _pass_over(self, unread: list[str], *ids: str) -> None:
        if unread:
            # A size, a price or a time may differ on every order, so only a short code is worth telling.
            kinds = list(dict.fromkeys(one if _CODE.search(one) else one.partition("=")[0] + "=..." for one in unread))
            self.unread.add(self._line, *kinds)
            for kind in kinds:
                self._problems.unmodelled.setdefault(kind, set()).update(ids)

    def _keep(self, id: str, terms: tuple[_Terms, ...]) -> None:
        # The bound keeps a log that uses one id throughout from taking quadratic time.
        kept = tuple(dict.fromkeys(self._terms[id] + terms)) if id in self._terms else terms
        self._terms[id] = kept if len(kept) <= 16 else kept[:1] + kept[-15:]


def _owner(message: Message, side: Fields | None = None) -> Owner:
    holder = side if side and side.get(115) else message
    sender = values.text(message, 49) if message.get(49) else ""
    return owner_of(sender, values.text(holder, 115) if holder.get(115) else "")


def _price(message: Message) -> str:
    values.price(message, 44)
    return message[44]


def _handling(message: Message) -> tuple[TimeInForce | None, Capacity | None]:
    tif = _TIMES_IN_FORCE.get(message.required(59)) if 59 in message else None
    return tif, message.coded(204, values.CAPACITIES) if 204 in message else None


def _require_known(message: Message, understood: set[tuple[int, str]], *ids: str) -> None:
    """An order of another type or lifetime would not be the same order at all, so it is left out."""
    for tag, known in ((40, ("1", "2")), (59, _TIMES_IN_FORCE)):
        if tag in message and (code := message.required(tag)) not in known and (tag, code) not in understood:
            raise Unmodelled(f"{tag}={code}", *ids)


def _restated(message: Message, mapped: Mapped) -> _Terms:
    """A replace need not repeat its order's terms, and a root alone does not name a series."""
    legs = frozenset(values.legs(message)) if message.legs else None
    symbol = values.instrument(message) if message[35] == "G" and message.get(202) else None
    side = message.coded(54, values.SIDES | values.STRATEGY_SIDES) if 54 in message else None
    is_market = not _HAS_LIMIT.get(message.get(40, ""), True)
    return _Terms(symbol, legs, side, *_handling(message), is_market or None, mapped.given, mapped.flags)
