"""Whether a row says of its order all that the rules do."""

from collections import deque
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from ruletrace.engine.books import OPPOSITE, Order, series_of
from ruletrace.engine.decisions import declared_fields
from ruletrace.engine.events import UNSTATED
from ruletrace.engine.field_values import spoken
from ruletrace.engine.requests import Eco
from ruletrace.price import Price, divide, format_price, parse_price
from ruletrace.review.audit.record import TIME, Due, Row
from ruletrace.streams.observed import Observed, ObservedLeg
from ruletrace.symbol import class_of

Kind: TypeAlias = Literal[
    "missing", "extra", "price", "size", "priority", "refusal", "time",
    "side", "series", "legs", "leg prices", "capacity", "mpid", "contingencies", "field",
]  # fmt: skip
# Of these, systems differ on whether the size is what is open, the order's whole size or what stays open.
_LOOSE = ("replace", "cancel", "route", "reject", "auction_end", "alert")


class Fault(NamedTuple):
    kind: Kind
    note: str


def is_about(seen: Observed, due: Due) -> bool:
    """Whether a row of the same order could stand for that decision, rightly or wrongly."""
    decision = due.decision
    if seen.type != decision.type:
        return False
    if seen.type == "fill":
        return seen.price == due.price and not (decision.legs and seen.may_be_leg)
    if seen.type == "reject":
        return seen.request in (None, decision.request)
    if decision.order is None and seen.legs:
        return {leg.symbol for leg in seen.legs} == {leg.symbol for leg in decision.legs or ()}
    return seen.message in (None, decision.message)


def fault_in(seen: Observed, due: Due) -> Fault | None:
    decision, order = due.decision, due.order
    if seen.fields:
        ours = declared_fields(decision)
        wrong = [(name, theirs) for name, theirs in seen.fields.items() if theirs != ours.get(name)]
        notes = [f"The record has `{n}` {spoken(v)}, and the rules {spoken(ours.get(n, 'none'))}." for n, v in wrong]
        if notes:
            return Fault("field", " ".join(notes))
    if seen.symbol and seen.symbol != decision.symbol and (symbols := _symbols(due)) and seen.symbol not in symbols:
        return Fault("series", f"The record has {seen.symbol}, and the order is for {' and '.join(symbols[::2])}.")
    if seen.side != decision.side and seen.side and decision.side:
        return Fault("side", f"The record has it {seen.side}, and the order is to {decision.side}.")
    if seen.legs and order and (fault := _fault_in_legs(seen, due, order)):
        return fault
    if seen.capacity and (capacity := capacity_of(due)) and seen.capacity != capacity:
        return Fault("capacity", f"The record has the capacity {seen.capacity}, and the order {capacity}.")
    if seen.mpid and (mpid := mpid_of(due)) and seen.mpid.upper() != mpid.upper():
        return Fault("mpid", f"The record has the MPID {seen.mpid}, and the order {mpid}.")
    return None if seen.type == "fill" else _fault_in_figures(seen, due)


def fault_between(one: Observed, other: Observed) -> Fault | None:
    """Of the two sides of one trade."""
    ours, theirs = ({(leg.symbol, leg.price) for leg in seen.legs if leg.price is not None} for seen in (one, other))
    if ours and theirs and ours != theirs and {leg[0] for leg in ours} == {leg[0] for leg in theirs}:
        return Fault("leg prices", f"The other side of the trade, on line {other.line}, has other prices.")
    return None


def mpid_of(due: Due) -> str | None:
    return due.decision.mpid or (due.order.sender.mpid if due.order and due.order.sender else None)


def capacity_of(due: Due) -> str | None:
    return due.order.capacity if due.order and due.order.capacity is not UNSTATED else None


def _symbols(due: Due) -> list[str]:
    """Each series, followed by its class, which is all that some records name."""
    decision = due.decision
    named = [decision.symbol] if decision.symbol else [leg.symbol for leg in decision.legs or ()]
    named = named or [series.symbol for series in series_of(due.order.book if due.order else None)]
    return [name for symbol in named for name in (symbol, class_of(symbol))]


def _fault_in_figures(seen: Observed, due: Due) -> Fault | None:
    decision, order = due.decision, due.order
    if seen.price != due.price and seen.price is not None and (order or seen.type == "open") and not decision.request:
        prices: list[Price] = [0] * (seen.type == "open" and due.price is None)
        if order and seen.type in _LOOSE:
            prices += [-price if order.reversed else price for price in (order.price, order.working_price)]
        if seen.price not in prices:
            return Fault("price", "")
    if seen.qty != decision.qty and seen.qty is not None and decision.qty is not None:
        sizes = (decision.qty + due.filled, 0) if seen.type in _LOOSE else (abs(decision.qty),)
        if seen.qty not in sizes or (not seen.qty and seen.type == "replace"):
            return Fault("size", "")
    if seen.displayed_qty is not None and decision.displayed_qty not in (None, seen.displayed_qty):
        return Fault("size", f"The record has it display {seen.displayed_qty:,}.")
    if seen.new_id and seen.type == "replace" and seen.new_id != (decision.new_id or decision.order):
        return Fault("extra", f"The record gives it the new id {seen.new_id}.")
    if seen.early is not None and decision.early is not None and seen.early != decision.early:
        return Fault("time", f"The record has it end {'early' if seen.early else 'on time'}.")
    if seen.quote:
        bid, ask = (price and parse_price(price) for price in (decision.bid, decision.ask))
        published = bid, decision.bid_qty, ask, decision.ask_qty
        if any(theirs not in (None, ours) for theirs, ours in zip(seen.quote, published, strict=True)):
            return Fault("price", "The record has another quote.")
    if seen.contingencies is not None and decision.contingencies is not None:
        ours, theirs = (set(map(str.lower, names)) for names in (decision.contingencies, seen.contingencies))
        return None if ours == theirs else Fault("contingencies", "")
    return None


def _fault_in_legs(seen: Observed, due: Due, order: Order) -> Fault | None:
    if not isinstance(order, Eco):
        is_own = [leg.symbol for leg in seen.legs] == [str(order.book)]
        return None if is_own else Fault("legs", "The record gives legs to an order that has none.")
    written = {leg.symbol: leg for leg in order.written}
    if {leg.symbol for leg in seen.legs} != written.keys():
        return Fault("legs", "They are not the order's legs.")
    # A fill gives its legs as traded.
    reverse, units = seen.type == "fill" and due.decision.side == "sell", seen.qty or 0
    for symbol, terms in written.items():
        parts = [leg for leg in seen.legs if leg.symbol == symbol]
        if any(leg.side == (terms.side if reverse else OPPOSITE[terms.side]) for leg in parts):
            return Fault("legs", f"The record has {symbol} on the wrong side.")
        sizes = (None, units * terms.ratio, *[terms.ratio] * (parts[0].price is None))
        if len(written) == len(order.written) and (sum(leg.qty or 0 for leg in parts) or None) not in sizes:
            return Fault("legs", f"The record has {symbol} in the wrong ratio.")
    if seen.type != "fill" or seen.legs[0].price is None:
        return None
    if note := next(_unlawful_prices(seen, due), None):
        return Fault("leg prices", note)
    cost: Price = 0
    for leg in seen.legs:
        terms = written[leg.symbol]
        cost += (1 if terms.side == "buy" else -1) * (leg.qty or units * terms.ratio) * (leg.price or 0)
    if cost != (seen.price or 0) * units:
        return Fault("leg prices", "The legs do not add up to the net price.")
    return None


def _unlawful_prices(seen: Observed, due: Due) -> Iterator[str]:
    """With no `pricing` the order traded with the legs' own orders, at their prices."""
    if not (pricing := due.pricing):
        prices = {leg.symbol: leg.price for leg in due.decision.legs or ()}
        for leg in seen.legs:
            if (price := format_price(leg.price or 0)) != prices[leg.symbol]:
                yield f"{leg.symbol} traded at {price}, and the orders that it met were at {prices[leg.symbol]}."
        return
    ranges = {leg.series.symbol: allowed for leg, allowed in zip(pricing.legs, pricing.ranges, strict=True)}
    for leg in seen.legs:
        low, high = (ticks * pricing.tick for ticks in ranges[leg.symbol][1:3])
        if (leg.price or 0) % pricing.tick or not low <= (leg.price or 0) <= high:
            allowed = f"{format_price(low)} to {format_price(high)}, in steps of {format_price(pricing.tick)}"
            yield f"{leg.symbol} traded at {format_price(leg.price or 0)}, and may trade from {allowed}."


def joined_legs(eco: Eco, rows: Iterable[Row]) -> Iterator[tuple[Row, list[tuple[Row, int]]]]:
    """Fills of the whole order, made from those that come leg by leg, each with how much it takes of which."""
    symbols = {leg.symbol for leg in eco.written}
    legs = [row for row in rows if row.seen.type == "fill" and row.seen.symbol in symbols and not row.seen.legs]
    deals: dict[str | None, list[Row]] = {}
    for row in legs:
        deals.setdefault(row.seen.match, []).append(row)
    # Where one `match` has every leg, a fault in it stays there.
    whole = {match: deal for match, deal in deals.items() if match and {row.seen.symbol for row in deal} == symbols}
    for deal in (*whole.values(), [row for row in legs if row.seen.match not in whole]) if legs else ():
        yield from _in_turn(eco, deal)


def _in_turn(eco: Eco, rows: list[Row]) -> Iterator[tuple[Row, list[tuple[Row, int]]]]:
    queues: dict[str | None, deque[Row]] = {leg.symbol: deque() for leg in eco.written}
    left = {row: row.left for row in rows}
    for row in left:
        queues[row.seen.symbol].append(row)
    sizes = {symbol: sum(left[row] for row in queue) for symbol, queue in queues.items()}
    while len(queues) == len(eco.written) and all(sizes[leg.symbol] >= leg.ratio for leg in eco.written):
        # A leg may be split so that its first part is less than one unit.
        units = max(1, min(left[queues[leg.symbol][0]] // leg.ratio for leg in eco.written))
        parts, cost = [], 0 * eco.price
        for leg in eco.written:
            queue, wanted = queues[leg.symbol], units * leg.ratio
            sizes[leg.symbol] -= wanted
            while wanted:
                qty = min(wanted, left[row := queue[0]])
                parts.append((row, qty))
                cost += (1 if leg.side == "buy" else -1) * qty * (row.seen.price or 0)
                wanted, left[row] = wanted - qty, left[row] - qty
                if not left[row]:
                    queue.popleft()
        last = max((row for row, _ in parts), key=TIME)
        legs = tuple(ObservedLeg(row.seen.symbol or "", row.seen.side, qty, row.seen.price) for row, qty in parts)
        seen = Observed(last.seen.time, "fill", last.seen.order, units, divide(cost, units), legs=legs)
        for field in ("match", "capacity", "mpid", "line", "file"):
            setattr(seen, field, getattr(last.seen, field))
        yield Row(seen, last.key, last.time, units, parts=sum(not left[row] for row, _ in parts)), parts
