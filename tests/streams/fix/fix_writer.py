"""Writes a run again as FIX: its orders as a log, the rest of its events as JSON Lines, its decisions as a drop copy.

    events, decisions = list(read_events([story])), list(ruletrace.run(rulebook, story))
    market_data(events), order_log(events, decisions), drop_copy(events, decisions)

Name the market data first when merging, and let none of it follow an order at the same instant. It shares no table
with the reader, so that a wrong code in one cannot hide behind the other.
"""

import datetime
from collections import Counter
from decimal import Decimal

from bundled_words import GLOSSARY
from ruletrace.clock import format_instant
from ruletrace.engine.events import Cancel, Cross, NewOrder, Quote, Replace
from ruletrace.price import format_price
from ruletrace.streams.writers.event_writer import event_lines
from ruletrace.symbol import option_symbol

SOH = "\x01"
FIRM, VENUE = "FIRM", "AMXO"
SIDE = {"buy": 1, "sell": 2}
TIF = {"day": 0, "gtc": 1, "ioc": 3, "fok": 4, "gtx": 5}
CAPACITY = {"customer": 0, "firm": 1, "broker_dealer": 2, "market_maker": 3, "professional": 8}
FLAG = {
    "iso": (18, "f"),
    "aon": (18, "G"),
    "non_displayed": (18, "N"),
    "coa": (9416, "C"),
    "discretionary_peg": (9416, "9"),
    "complex_only": (9303, "C"),
}
SENT = (NewOrder, Cancel, Replace, Cross)


def framed(body, separator=SOH):
    """A whole message, with a true length and checksum, from `35=D|11=A` or from pairs. None is left out."""
    fields = body.split("|") if isinstance(body, str) else [f"{tag}={text}" for tag, text in body if text is not None]
    text = "".join(field + SOH for field in fields)
    text = f"8=FIX.4.2{SOH}9={len(text.encode())}{SOH}{text}"
    return f"{text}10={sum(text.encode()) % 256:03}{SOH}".replace(SOH, separator)


def market_data(events):
    return "".join(event_lines((event for event in events if not isinstance(event, SENT)), GLOSSARY))


def order_log(events, decisions, separator=SOH, flip_sells=False):
    """The decisions tell what had filled at each replace.

    A complex sale has `54=2`, and so keeps its own terms. With `flip_sells` it buys the reversed legs, with no side.
    """
    filled = _filled_at_replaces(decisions)
    orders, lines = {}, []
    for number, event in enumerate((event for event in events if isinstance(event, SENT)), 1):
        if isinstance(event, NewOrder | Cross):
            orders[event.id] = event
        order = orders.get(event.id)
        if isinstance(event, NewOrder):
            kind, body = "AB" if event.legs else "D", [(11, event.id), *_new_order(event, flip_sells)]
        elif isinstance(event, Cross):
            kind, body = "As", _cross(event)
        elif isinstance(event, Cancel):
            kind, body = "F", [(11, f"cancel-{number}"), (41, event.id)]
        else:
            orders.setdefault(event.new_id, order)
            total = event.total_qty if event.qty is None else event.qty + filled.get((event.line, event.id), 0)
            price = None if event.price is None else _price(format_price(event.price), order, flip_sells)
            kind = "AC" if order and order.legs else "G"
            body = [(11, event.new_id or event.id), (41, event.id), (38, total), (44, price)]
        time = _utc(format_instant(event.time))
        header = [(35, kind), (49, FIRM), (56, VENUE), (34, number), (52, time), (115, order and order.mpid)]
        lines.append(framed([*header, *body, (60, time)], separator) + "\n")
    return "".join(lines)


def drop_copy(events, decisions, separator=SOH, flip_sells=False):
    """Complex fills come by leg only, rejects for the whole only, and acknowledgements both ways."""
    arrivals, orders, filled, lines = {}, {}, Counter(), []
    for event in events:
        if isinstance(event, NewOrder | Cross | Quote):
            for id in (event.id, getattr(event, "contra_id", event.id)):
                arrivals[event.line, id] = event
                orders.setdefault(id, event)
    for decision in decisions:
        id = decision.order
        if decision.type == "accept" and (decision.line, id) in arrivals:
            orders[id], filled[id] = arrivals[decision.line, id], 0
        order = orders.get(id)
        if decision.type == "reject" and not decision.request:
            order = arrivals.get((decision.line, id), order)
        if decision.type == "fill":
            filled[id] += decision.qty
        if decision.new_id:
            orders[decision.new_id], filled[decision.new_id] = order, filled[id]
        time = _utc(decision.time)
        for kind, body in _reports(decision, order, filled[id], flip_sells):
            number = len(lines) + 1
            header = [(35, kind), (49, VENUE), (56, FIRM), (34, number), (52, time), (128, order and order.mpid)]
            lines.append(framed([*header, (17, f"E{number}"), *body, (60, time)], separator) + "\n")
    return "".join(lines)


def _reports(decision, order, filled, flip_sells):
    id, legs = decision.order, getattr(order, "legs", None)
    if decision.request == "strategy":
        return
    if decision.type == "reject" and decision.request:
        to = 1 if decision.request == "cancel" else 2
        yield "9", [(11, f"refused-{decision.line}"), (41, id), (39, 8), (434, to), (58, decision.reason)]
    elif decision.type == "reject":
        yield "8", [(11, id), (150, 8), (39, 8), (442, 3 if legs else 1), (58, decision.reason)]
    elif decision.type == "fill":
        state = 1 if decision.leaves else 2
        for part in decision.legs or [decision]:
            news = [(11, id), (150, state), (39, state), (442, 2 if decision.legs else 1), (9483, decision.match)]
            yield "8", [*news, *_instrument(part.symbol), (54, SIDE[part.side]), (32, part.qty), (31, part.price)]
    elif decision.type in ("accept", "replace", "cancel"):
        state = {"accept": 0, "replace": 5, "cancel": 4}[decision.type]
        news = [(11, decision.new_id or id), (41, id if state == 5 else None), (150, state), (39, state)]
        sizes = [(38, decision.qty + filled), (14, filled), (151, 0 if state == 4 else decision.qty)]
        price = decision.price and _price(decision.price, order, flip_sells)
        yield "8", [*news, (442, 3 if legs else 1), *sizes, (44, price)]
        for number, leg in enumerate(legs or (), 1):
            size = (38, (decision.qty + filled) * leg.ratio)
            yield "8", [*news, (442, 2), (654, number), *_instrument(leg.symbol), size]


def _filled_at_replaces(decisions):
    filled, found = Counter(), {}
    for decision in decisions:
        if decision.type == "accept":
            filled[decision.order] = 0
        elif decision.type == "fill":
            filled[decision.order] += decision.qty
        elif "replace" in (decision.type, decision.request):
            found[decision.line, decision.order] = filled[decision.new_id or decision.order] = filled[decision.order]
    return found


def _new_order(order, flip_sells):
    codes = {}
    for flag in sorted(order.flags - {"mts"}):
        tag, code = FLAG[flag]
        codes[tag] = f"{codes[tag]} {code}" if tag in codes else code
    price = None if order.price is None else _price(format_price(order.price), order, flip_sells)
    terms = [(38, order.qty), (40, 1 if price is None else 2), (44, price), (59, TIF[order.tif])]
    terms += [(204, CAPACITY[order.capacity]), (110, order.fields.get("min_qty")), *codes.items()]
    if not order.legs:
        return [*_instrument(order.symbol), (54, SIDE[order.side]), *terms]
    flipped = _is_flipped(order, flip_sells)
    return [(54, 2 if order.side == "sell" and not flipped else None), *terms, *_legs(order.legs, flipped)]


def _cross(cross):
    side = SIDE[cross.side]
    sides = [(54, side), (11, cross.id), (38, cross.qty), (54, 3 - side), (11, cross.contra_id), (38, cross.qty)]
    terms = [(548, f"cross-{cross.id}"), (9202, "Q"), (40, 2), (44, format_price(cross.price))]
    return [*terms, (552, 2), *sides, *_legs(cross.legs, False)]


def _legs(legs, flipped):
    yield 555, len(legs)
    for number, leg in enumerate(legs, 1):
        series, side = option_symbol(leg.symbol), SIDE[leg.side]
        yield from [(600, series.root), (608, "OC" if series.right == "call" else "OP")]
        yield from [(611, f"{series.expiry:%Y%m%d}"), (612, format_price(series.strike)), (623, leg.ratio)]
        yield from [(624, 3 - side if flipped else side), (654, number)]


def _instrument(symbol):
    series = option_symbol(symbol)
    if series is None:
        return [(55, symbol)]
    expiry = [(200, f"{series.expiry:%Y%m}"), (205, series.expiry.day)]
    return [(55, series.root), *expiry, (201, int(series.right == "call")), (202, format_price(series.strike))]


def _is_flipped(order, flip_sells):
    return flip_sells and isinstance(order, NewOrder) and bool(order.legs) and order.side == "sell"


def _price(text, order, flip_sells):
    return str(-Decimal(text)) if _is_flipped(order, flip_sells) else text


def _utc(time):
    whole = datetime.datetime.fromisoformat(time[:19] + time[-6:]).astimezone(datetime.UTC)
    return f"{whole:%Y%m%d-%H:%M:%S}{time[19:-6]}"
