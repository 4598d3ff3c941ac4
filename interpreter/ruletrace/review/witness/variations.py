"""Small random changes to a stream, which lean towards the figures that a rule change is about."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from random import Random
from typing import Any, get_args

from msgspec.structs import replace

from ruletrace.clock import MILLISECOND, SECOND
from ruletrace.engine import events
from ruletrace.engine.books import OPPOSITE
from ruletrace.engine.events import Event, NewOrder
from ruletrace.engine.field_values import within_bounds
from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import Field
from ruletrace.price import CENT, Exact
from ruletrace.review.witness.seeds import Figures, Seed
from ruletrace.scenarios.words import HOME_CLASS
from ruletrace.streams.writers.event_writer import PRICE_FIELDS

# A scenario's stream opens with its day, a clock and its class.
OPENING = 3
_SIZES = ("qty", "bid_qty", "ask_qty", "bid_count", "ask_count")
# The least change that is tried in a declared field of each type.
_STEPS: dict[str, Exact] = {"quantity": 1, "number": Fraction(1, 100), "percentage": Fraction(1, 100), "duration": 1000}


def grafted(seed: Seed, stock: Seed) -> Seed:
    """The other's strategies and orders, in the markets that `seed` sets up."""
    scion = [event for event in seed.events[OPENING:] if not isinstance(event, events.Day | events.Clock)]
    symbols = {event.symbol for event in scion if isinstance(event, events.Away | events.Quote)}
    kept = [e for e in stock.events if not isinstance(e, events.Away | events.Quote) or e.symbol not in symbols]
    at = next((at for at, event in enumerate(kept) if isinstance(event, NewOrder)), len(kept))
    kept[at:at] = [replace(event, time=kept[at - 1].time) for event in scion]
    return Seed(kept, stock.strategies)


class Varier:
    def __init__(self, figures: Figures, glossary: Glossary, random: Random) -> None:
        self._figures, self._random = figures, random
        self._glossary, self._made = glossary, 0
        # A flag that needs a field is toggled with that field. One that starts an auction opens up the most.
        coupled = {field.flag for field in glossary.fields("order").values()}
        self._flags = [name for name in glossary.flags() if name not in coupled]
        self._flags += [name for name, flag in glossary.flags().items() if flag.requests_auction] * len(self._flags)
        self._changes: list[Callable[[list[Event], Seed], None]] = [
            *[self._reprice, self._add_order, self._add_pair] * 3,
            *[self._resize, self._retime, self._remark, self._repeat, self._redeclare] * 2,
            self._drop,
            self._swap,
            self._cancel,
            *[self._add_event] * bool(glossary.events),
        ]

    def varied(self, seed: Seed, donor: Seed) -> list[Event]:
        stream = list(seed.events)
        if self._random.random() < 0.2 and len(donor.events) > OPENING:
            start = self._random.randrange(OPENING, len(donor.events))
            borrowed = donor.events[start : start + self._random.randint(1, 3)]
            self._insert(stream, [self._renamed(event) for event in borrowed if not isinstance(event, events.Day)])
        for _ in range(self._random.choice((1, 1, 1, 2, 2, 3))):
            self._random.choice(self._changes)(stream, seed)
        return stream

    def _pick(self, stream: list[Event], fields: Sequence[str]) -> tuple[int, str] | None:
        given = [(at, name) for at, e in enumerate(stream) for name in fields if getattr(e, name, None) is not None]
        return self._random.choice(given) if given else None

    def _figure(self, kind: str, usual: Sequence[Exact]) -> Exact:
        figures = self._figures.get(kind)
        return self._random.choice(figures if figures and self._random.random() < 0.6 else usual)

    def _price(self, stream: list[Event], seed: Seed, near: Exact | None) -> Exact:
        choose = self._random.choice
        seen = [price for e in stream for name in sorted(PRICE_FIELDS) if (price := getattr(e, name, None)) is not None]
        if seed.prices and self._random.random() < 0.6:
            return choose(seed.prices) // CENT * CENT + choose((0, 0, 0, CENT, -CENT))
        base = near if near is not None and self._random.random() < 0.6 else choose(seen or [100 * CENT])
        step = self._figure("price", (0, CENT, 2 * CENT, 5 * CENT, 10 * CENT, 50 * CENT))
        share = base * self._figure("percentage", (0,))
        price = choose((base + step, base - step, base, step, base + share, base - share, base - choose(seen or [0])))
        return price // CENT * CENT + choose((0, 0, CENT, -CENT))

    def _reprice(self, stream: list[Event], seed: Seed) -> None:
        if found := self._pick(stream, sorted(PRICE_FIELDS)):
            at, name = found
            price = self._price(stream, seed, getattr(stream[at], name))
            if price > 0 or isinstance(stream[at], NewOrder | events.Cross | events.Replace):
                stream[at] = replace(stream[at], **{name: price})

    def _resize(self, stream: list[Event], _seed: Seed) -> None:
        if found := self._pick(stream, _SIZES):
            at, name = found
            size = getattr(stream[at], name)
            size = self._figure("quantity", (1, size, size, 2 * size, size // 2)) + self._random.choice((-1, 0, 1))
            names = [name]
            if isinstance(quote := stream[at], events.Quote):
                # A step gives both sides of a quote one size, and a side that is withdrawn has none.
                names = [f"{side}_qty" for side in ("bid", "ask") if getattr(quote, side) is not None]
            stream[at] = replace(stream[at], **dict.fromkeys(names, max(1, size)))

    def _retime(self, stream: list[Event], _seed: Seed) -> None:
        """Sets the gap before an event, and moves the rest of the day with it."""
        if len(stream) > OPENING and not any(isinstance(event, events.Day) for event in stream[1:]):
            at = self._random.randrange(OPENING, len(stream))
            gap = int(self._figure("duration", (0, MILLISECOND, 100 * MILLISECOND, SECOND)))
            gap = max(0, gap + self._random.choice((0, 0, 1000, -1000, MILLISECOND, -MILLISECOND)))
            shift = stream[at - 1].time + gap - stream[at].time
            if stream[-1].time + shift < stream[0].time + 22 * 3600 * SECOND:
                stream[at:] = [replace(event, time=event.time + shift) for event in stream[at:]]

    def _remark(self, stream: list[Event], _seed: Seed) -> None:
        if found := self._pick(stream, ["tif"]):
            stream[found[0]] = self._marked(stream[found[0]])

    def _marked(self, order: Any) -> Event:
        choose = self._random.choice
        changes: list[dict[str, object]] = [
            {"tif": choose(get_args(events.TimeInForce))},
            {"capacity": choose(("customer", *get_args(events.Capacity)))},
            {"flags": order.flags ^ ({choose(self._flags)} if self._flags else set())},
            {"side": OPPOSITE[order.side]},
            {"mpid": "F1"},
        ]
        marked: Event = replace(order, **choose(changes))
        return marked

    def _redeclare(self, stream: list[Event], seed: Seed) -> None:
        """Gives a declared field another value. Mostly it is one that the stream already gives."""
        glossary, choose = self._glossary, self._random.choice
        holders = [(at, e) for at, e in enumerate(stream) if hasattr(e, "fields")]
        fields = [(at, field) for at, e in holders for field in glossary.fields(events.type_of(e)).values()]
        stated = [(at, field) for at, field in fields if field.name in getattr(stream[at], "fields", ())]
        if self._random.random() < 0.2 and (terms := list(glossary.fields("class").values())):
            field = choose(terms)
            given = {field.name: self._value(field, None, stream, seed)}
            if None not in given.values():
                self._insert(stream, [events.ClassTerms(time=0, symbol=HOME_CLASS, fields=given)])
        elif fields:
            at, field = choose(stated * 3 + fields)
            event: Any = stream[at]
            if (value := self._value(field, event.fields.get(field.name), stream, seed)) is not None:
                marked = {"flags": event.flags | {field.flag}} if field.flag else {}
                stream[at] = replace(event, fields={**event.fields, field.name: value}, **marked)

    def _add_event(self, stream: list[Event], seed: Seed) -> None:
        """Of a declared type, which no scenario may have sent yet."""
        form = self._random.choice(list(self._glossary.events.values()))
        needed = [field for field in form.fields if field.required]
        given = {f.name: self._value(f, None, stream, seed) for f in needed if f.name != "symbol"}
        symbol = HOME_CLASS if len(given) < len(needed) else None
        if None not in given.values():
            self._insert(stream, [events.Declared(time=0, type=form.name, symbol=symbol, fields=given)])

    def _value(self, field: Field, near: Any, stream: list[Event], seed: Seed) -> object:
        """None where it has no other to offer."""
        choose, type = self._random.choice, field.type.name
        if words := {"boolean": (True, False), **self._glossary.choices}.get(type):
            return choose(words)
        if type == "text" or type in self._glossary.names:
            return choose(("F1", "F2") if type == "sender" else ("K", "L"))
        if type == "price":
            value = self._price(stream, seed, near)
        elif type in _STEPS:
            base = near if near is not None else self._figure(type, (_STEPS[type], 10 * _STEPS[type]))
            share = base * self._figure("percentage", (0, Fraction(1, 2)))
            value = choose((base + share, base - share, self._figure(type, (base,)))) // _STEPS[type] * _STEPS[type]
            value += choose((-1, 0, 1)) * _STEPS[type]
        else:
            return None
        with suppress(ValueError):
            return within_bounds(field, value) if value > 0 else None
        return None

    def _new_order(self, stream: list[Event], seed: Seed) -> NewOrder | None:
        choose = self._random.choice
        symbols = [e.symbol for e in stream if isinstance(e, events.Away | events.Quote | NewOrder) and e.symbol]
        books: list[dict[str, Any]] = [{"legs": legs} for legs in seed.strategies] * (1 + len(symbols))
        books += [{"symbol": symbol} for symbol in symbols]
        if not books:
            return None
        book = choose(books)
        alike = [e for e in stream if all(getattr(e, name, None) == value for name, value in book.items())]
        found = self._pick(alike, ("price", "bid", "ask"))
        price = self._price(stream, seed, getattr(alike[found[0]], found[1]) if found else None)
        self._made += 1
        return NewOrder(
            time=0, id=f"+{self._made}", side=choose(("buy", "sell")), qty=choose((1, 5, 10, 30)), price=price, **book
        )

    def _add_order(self, stream: list[Event], seed: Seed) -> None:
        if order := self._new_order(stream, seed):
            self._insert(stream, [self._marked(order) if self._random.random() < 0.5 else order])

    def _add_pair(self, stream: list[Event], seed: Seed) -> None:
        if order := self._new_order(stream, seed):
            self._insert(stream, [order, replace(order, id=f"{order.id}+", side=OPPOSITE[order.side])])

    def _repeat(self, stream: list[Event], _seed: Seed) -> None:
        event = self._random.choice(stream[OPENING - 1 :])
        if not isinstance(event, events.Day):
            self._insert(stream, [self._renamed(event)])

    def _cancel(self, stream: list[Event], _seed: Seed) -> None:
        if orders := [event for event in stream if isinstance(event, NewOrder)]:
            self._insert(stream, [events.Cancel(time=0, id=self._random.choice(orders).id)])

    def _drop(self, stream: list[Event], _seed: Seed) -> None:
        at = self._random.randrange(len(stream))
        if at >= OPENING and not isinstance(stream[at], events.Day):
            del stream[at]

    def _swap(self, stream: list[Event], _seed: Seed) -> None:
        at = self._random.randrange(len(stream))
        if at >= OPENING and not isinstance(stream[at], events.Day):
            self._insert(stream, [stream.pop(at)])

    def _renamed(self, event: Event) -> Event:
        self._made += 1
        return replace(event, id=f"+{self._made}") if isinstance(event, NewOrder) else event

    def _insert(self, stream: list[Event], new: list[Event]) -> None:
        at = len(stream) if self._random.random() < 0.5 else self._random.randint(OPENING, len(stream))
        stream[at:at] = [replace(event, time=stream[at - 1].time) for event in new]
