"""Writes a model of a small market as events. One model can be brought about in several orders, so chance picks one."""

from collections.abc import Iterator, Sequence
from datetime import date
from fractions import Fraction
from random import Random
from typing import Any

from msgspec.structs import replace

from ruletrace.clock import MILLISECOND, instant
from ruletrace.engine import events, triggers
from ruletrace.engine.books import OPPOSITE
from ruletrace.engine.events import Event, LegTerms
from ruletrace.language.declarations import Field
from ruletrace.price import CENT
from ruletrace.review.proof.search.last_event import Occasion
from ruletrace.review.proof.search.market_sketch import Thing
from ruletrace.review.proof.search.small_market import TEXTS, SmallMarket
from ruletrace.review.proof.translation.formulas import Value, word
from ruletrace.review.proof.translation.solver import Model
from ruletrace.rulebook.parameters import format_value
from ruletrace.scenarios.story import FIRST_DAY, USUAL_START, day_after
from ruletrace.scenarios.words import HOME_CLASS
from ruletrace.symbol import OptionSymbol

_MOVES = (triggers.UPDATE.phrase, triggers.LEG_UPDATE.phrase, triggers.AWAY_UPDATE.phrase)
_ENDS_OF_THE_DAY = (triggers.CLOSE.phrase, triggers.VENUE_CLOSE.phrase)
_ARRIVALS = (triggers.ARRIVAL.phrase, triggers.TRADE.phrase, triggers.FILL.phrase)


# What a stock's market says as it opens.
_NEWS: list[Event] = [
    events.UnderlyingResume(time=0, symbol=HOME_CLASS),
    events.UnderlyingQuote(time=0, symbol=HOME_CLASS, bid=4995 * CENT, ask=5005 * CENT),
    events.UnderlyingTrade(time=0, symbol=HOME_CLASS, price=5000 * CENT, qty=100),
]
_WAITS = tuple(count * MILLISECOND for count in (1, 1, 2, 5, 10, 50, 100, 1000, 30_000, 60_000, 600_000))


def _with_waits(stream: list[Event], late: int, random: Random) -> list[Event]:
    """Time may pass among the `late` events, and after them. The model does not say, since it has but one moment."""
    if any(isinstance(event, events.Day) for event in stream[1:]):
        return stream
    if random.random() < 0.3:
        at, wait = max(len(stream) - random.randint(0, late), 3), random.choice(_WAITS)
        stream[at:] = [replace(event, time=event.time + wait) for event in stream[at:]]
    return [*stream, *[events.Clock(time=stream[-1].time + random.choice(_WAITS[-5:]))] * (random.random() < 0.3)]


def opening(venue: str, start: int = USUAL_START) -> list[Event]:
    """As a scenario's stream opens."""
    now = instant(FIRST_DAY, start)
    day = events.Day(time=instant(FIRST_DAY), venue=venue, date=FIRST_DAY)
    return [day, events.Clock(time=now), events.State(time=now, symbol=HOME_CLASS, state="open")]


class Staging:
    """An event's `time` is at first how long before the last event it comes."""

    def __init__(self, world: SmallMarket, model: Model, venue: str, occasions: Sequence[Occasion]) -> None:
        self._world, self._sketch, self._model, self._venue = world, world.sketch, model, venue
        self._glossary, self._last = world.sketch.glossary, occasions[-1]
        self._symbols = {series: self._symbol(series) for series in self._sketch.series}
        self.legs = tuple(
            LegTerms(self._symbols[leg.book], self._word(leg.held["side"], "side"), self._amount(leg.held["ratio"]))
            for leg in self._sketch.legs
            if leg.book
        )
        self._terms = list(self._class_terms())
        earlier = (one for one in occasions[:-1] if one.phrase not in _ENDS_OF_THE_DAY)
        self._earlier = [event for one in earlier for event in self._raising(one)]
        self._away = {series: self._quoted(series) for series in self._sketch.series}
        self._orders = {one: self._order(one) for one in self._present()}
        self._final = list(self._raising(self._last))
        states = [self._sketch.state, *([self._sketch.strategy.held["state"]] if self.legs else [])]
        self._states = [self._word(state, "state") for state in states]

    def stream(self, random: Random) -> list[Event]:
        sketch, phrase = self._sketch, self._last.phrase
        starts_auction = not any(one.place == "auctioned" for one in self._orders)
        sent = {one: self._disguised(one, event, random) for one, event in self._orders.items()}
        singles = [event for one, event in sent.items() if one.kind == "single"]
        ecos = [event for one, event in sent.items() if one.kind == "eco" and one.place != "held"]
        held = [event for one, event in sent.items() if one.kind == "eco" and one.place == "held"]
        away, moves = [event for event in self._away.values() if event], list[Event]()
        if random.random() < (0.9 if phrase in _MOVES else 0.15) and (away or singles):
            away, singles, moves = self._moved(away, singles, random)
        market = [*singles, *away] if sketch.home.kind == "option" and random.random() < 0.2 else [*away, *singles]
        by_news = random.random() < 0.4 and sketch.home.kind == "option"
        body = [*market, *ecos, *held * (not starts_auction)]
        if shut := next((state for state in self._states if state != "open"), None):
            state: events.TradingState = "halted" if shut == "halted" or random.random() < 0.2 else "preopen"
            at = random.choice((0, len(market), len(body))) if state == "halted" else 0
            halt = events.UnderlyingHalt(time=0, symbol=HOME_CLASS) if state == "halted" and by_news else None
            body.insert(at, halt or events.State(time=0, symbol=HOME_CLASS, state=state))
        elif phrase == triggers.OPENING.phrase:
            body.insert(0, events.State(time=0, symbol=HOME_CLASS, state="preopen"))
        reopening = (_NEWS if by_news else [events.State(time=0, symbol=HOME_CLASS, state="open")]) * bool(shut)
        early = self._states[0] == "open" and random.random() < 0.7
        at = random.choice((0, len(body))) if not shut else len(body)
        body[at:at] = self._earlier
        ending = [*moves, *reopening * early, *self._final, *held * starts_auction]
        ending += [*self._sequel(ending, body, random), *reopening * (not early)]
        return _with_waits(self._timed([*self._terms, *body, *ending]), len(ending), random)

    def _moved(
        self, away: list[Event], singles: list[Event], random: Random
    ) -> tuple[list[Event], list[Event], list[Event]]:
        """Part of the market comes last, in place of a wider one."""
        late = random.sample([*away, *singles], random.randint(1, min(len(away) + len(singles), 3)))
        by = random.choice((1, 5, 10, 30)) * CENT

        def wider(event: Any) -> Iterator[Event]:
            if all(event is not one for one in late):
                yield event
            elif isinstance(event, events.NewOrder):
                price = (event.price or 0) + (-by if event.side == "buy" else by)
                yield from [replace(event, id=f"{event.id}-", price=price)] * (price > 0)
            elif random.random() < 0.8:
                yield replace(event, bid=event.bid and max(event.bid - by, CENT), ask=event.ask and event.ask + by)

        first, second = ([one for event in group for one in wider(event)] for group in (away, singles))
        return first, second, late

    def _sequel(self, ending: list[Event], body: list[Event], random: Random) -> Iterator[Event]:
        """What an order was left as may show only when another meets it."""
        orders = [event for event in (*body, *ending) if isinstance(event, events.NewOrder)]
        for number in range(random.choice((0, 1, 1, 2)) if orders else 0):
            order = random.choice([*orders, *orders[-2:] * 4])
            side = order.side if random.random() < 0.25 else OPPOSITE[order.side]
            price = (order.price or 0) + random.choice((0, 0, 0, 1, -1, 5, -5)) * CENT
            qty = random.choice((order.qty, order.qty, order.qty // 2 + 1, 2 * order.qty))
            other = events.NewOrder(f"s{number}", side, qty, price, order.symbol, order.legs, time=0)
            yield replace(order, id=other.id, side=side, price=price, time=0) if random.random() < 0.3 else other

    def _timed(self, stream: Sequence[Event]) -> list[Event]:
        clock = self._sketch.venue.held.get("clock")
        last, oldest = int(self._amount(clock)) if clock else USUAL_START, max((one.time for one in stream), default=0)
        start = last - oldest if clock else last
        timed = opening(self._venue, min(start, USUAL_START))
        now = timed[-1].time
        for at, event in enumerate(stream):
            now = max(now, instant(FIRST_DAY, start) + oldest - max(one.time for one in stream[at:]))
            now = instant(event.date) if isinstance(event, events.Day) else now
            timed.append(replace(event, time=now))
        return timed

    def _amount(self, value: Value) -> Any:
        found: Fraction = self._model.amount(value.term)
        return int(found) if found.denominator == 1 else found

    def _given(self, value: Value | None) -> Any:
        return self._amount(value) if value and self._model.holds(value.present) else None

    def _word(self, value: Value, choice: str) -> Any:
        code = self._model.amount(value.term)
        return next(one for one in self._glossary.choices[choice] if word(one).as_fraction() == code)

    def _is(self, thing: Thing, name: str, otherwise: bool = False) -> bool:
        return self._model.holds(thing[name]) if name in thing.held else otherwise

    def _symbol(self, series: Thing) -> str:
        if series.kind != "option":
            return HOME_CLASS
        expiry, strike = (self._amount(series.held[name]) for name in ("expiry", "strike"))
        return str(
            OptionSymbol(HOME_CLASS, date.fromordinal(expiry), self._word(series.held["right"], "right"), strike)
        )

    def _which(self, value: Value, options: Sequence[Value | None]) -> int | None:
        found = (at for at, one in enumerate(options) if one and self._model.is_same(value.term, one.term))
        return next(found, None) if value.term is not None and self._model.holds(value.present) else None

    def _field(self, field: Field, value: Value) -> object:
        name = field.type.name
        if name == "sender":
            at = self._which(value, [one.value for one in self._sketch.senders])
            return None if at is None else f"F{at + 1}"
        if name == "text" or name in self._glossary.kinds:
            named = [
                self._world.text(t) if name == "text" else self._sketch.venue.held.get(f"{name} {t}") for t in TEXTS
            ]
            return None if (at := self._which(value, named)) is None else TEXTS[at]
        if field.type.item or not self._model.holds(value.present):
            return None
        if name == "boolean" or name in self._glossary.choices:
            return self._model.holds(value.term) if name == "boolean" else self._word(value, name)
        return date.fromordinal(self._amount(value)) if name == "date" else self._amount(value)

    def _fields(self, thing: Thing, owner: str) -> dict[str, object]:
        fields = {name: field for name, field in self._glossary.fields(owner).items() if name != "symbol"}
        for field in (field for field in fields.values() if field.required and field.name not in thing.held):
            thing.held[field.name] = self._world.field(thing, field)
        found = {name: self._field(field, thing.held[name]) for name, field in fields.items() if name in thing.held}
        is_due = {name: self._is(thing, field.flag) for name, field in fields.items() if field.flag}
        found |= {name: fields[name].default for name, due in is_due.items() if due and name not in found}
        return {n: v for n, v in found.items() if v is not None and is_due.get(n, v != fields[n].default)}

    def _class_terms(self) -> Iterator[Event]:
        for name, value in self._world.settings.items():
            parameter = self._world.parameters[name]
            if (given := self._given(value)) is not None and given != parameter.default:
                yield events.Set(time=0, name=name, value=format_value(parameter.type, given))
        if fields := self._fields(self._sketch.trading_class, "class"):
            yield events.ClassTerms(time=0, symbol=HOME_CLASS, fields=fields)
        for series, symbol in self._symbols.items():
            if fields := self._fields(series, "series"):
                yield events.SeriesTerms(time=0, symbol=symbol, fields=fields)

    def _quoted(self, series: Thing) -> Event | None:
        names = "away_bid", "away_offer", "away_bid_count", "away_offer_count"
        bid, ask, *counts = (self._given(series.held.get(name)) for name in names)
        counts = [count or 1 for count in counts] if any(count not in (None, 1) for count in counts) else []
        return events.Away(self._symbols[series], bid, ask, *counts, time=0) if bid or ask else None

    def _present(self) -> list[Thing]:
        orders = [one for one in self._sketch.things.values() if one.place not in ("", "arriving")]
        there = [one for one in orders if self._model.holds(one.present)]
        return sorted(there, key=lambda one: self._amount(one.held["sequence"]))

    def _mpid(self, thing: Thing) -> str | None:
        at = (
            self._which(thing.held["sender"], [one.value for one in self._sketch.senders])
            if "sender" in thing.held
            else None
        )
        return None if at is None else f"F{at + 1}"

    def _order(self, order: Thing) -> Any:
        assert order.book
        held, id, age = order.held, str(order.term).replace(" ", ""), self._given(order.held.get("age")) or 0
        side, qty, price = self._word(held["side"], "side"), self._amount(held["qty"]), self._amount(held["price"])
        if self._is(order, "quote"):
            sides = {"bid": price, "bid_qty": qty} if side == "buy" else {"ask": price, "ask_qty": qty}
            return events.Quote(id, self._symbols[order.book], self._mpid(order) or "MM", **sides, time=age)
        flags = self._glossary.flags()
        asks = [name for name, flag in flags.items() if flag.requests_auction and order.place == "auctioned"]
        terms: dict[str, Any] = {name: self._word(held[name], name) for name in ("tif", "capacity") if name in held}
        terms |= {"legs": self.legs} if order.kind == "eco" else {"symbol": self._symbols[order.book]}
        marked = frozenset(name for name in flags if self._is(order, name, name in asks))
        fields = self._fields(order, "order")
        return events.NewOrder(
            id, side, qty, price, mpid=self._mpid(order), flags=marked, fields=fields, time=age, **terms
        )

    def _disguised(self, order: Thing, event: Event, random: Random) -> Event:
        """The rules say which orders are hidden or held, so a mark is tried at random."""
        if not isinstance(event, events.NewOrder):
            return event
        if not self._is(order, "displayed", True) and not event.flags:
            coupled = {field.flag for field in self._glossary.fields("order").values()}
            flags = [name for name in self._glossary.flags() if name not in coupled]
            return replace(event, flags=frozenset(random.sample(flags, min(len(flags), 1))))
        return replace(event, tif="gtx") if order.place == "held" and random.random() < 0.3 else event

    def _raising(self, occasion: Occasion) -> Iterator[Event]:
        phrase, things, prices = occasion.phrase, occasion.things, occasion.arguments[-2:]
        named: dict[str, Any] = {"time": 0, "symbol": HOME_CLASS}
        home = {"symbol": self._symbols[self._sketch.home]}
        book: dict[str, Any] = {"legs": self.legs} if things and self._is(things[0], "complex") and self.legs else home
        if phrase in _ARRIVALS:
            order = self._order(things[0])
            yield from [replace(order, qty=1, flags=frozenset())] * self._is(things[0], "id_in_use")
            yield order
        elif phrase == triggers.CROSS.phrase:
            one = self._order(things[0])
            yield events.Cross(
                time=0, id="x", contra_id="y", legs=self.legs, side=one.side, qty=one.qty, price=one.price
            )
        elif phrase == triggers.QUOTE.phrase:
            quote, earlier = self._order(things[0]), self._order(things[1])
            yield replace(quote, id=earlier.id) if isinstance(earlier, events.Quote) else quote
        elif phrase in (triggers.INSTRUCTION.phrase, triggers.CANCEL.phrase):
            id = self._order(things[phrase == triggers.CANCEL.phrase]).id
            is_replace = things[2:] and self._model.holds(things[2].held["replacement"].present)
            price, qty = (self._amount(things[1].held[name]) for name in ("price", "qty"))
            yield events.Replace(time=0, id=id, price=price, qty=qty) if is_replace else events.Cancel(id, time=0)
        elif phrase == triggers.MARKET_ORDER.phrase:
            yield events.NewOrder("m", "buy", 10, time=0, **book)
        elif phrase == triggers.UNKNOWN_ORDER.phrase:
            yield events.Cancel("nobody", time=0)
        elif phrase == triggers.STRATEGY_REQUEST.phrase:
            yield events.NewStrategy(time=0, id="r", legs=self.legs, mpid=self._mpid(things[0]) or "F1")
        elif phrase in (triggers.OPENING.phrase, triggers.STATE_EVENT.phrase):
            price, collar = map(self._given, prices) if prices[1:] else (None, None)
            yield events.State(**named, state="open", auction_price=price, lower_collar=collar)
        elif phrase == triggers.UNDERLYING_QUOTE.phrase:
            yield events.UnderlyingQuote(**named, bid=self._given(prices[0]), ask=self._given(prices[1]))
        elif phrase == triggers.UNDERLYING_TRADE.phrase:
            price, qty = (self._given(things[0].held.get(name)) for name in ("price", "qty"))
            marks: dict[str, Any] = {one: self._is(things[0], one, True) for one in ("primary", "last_sale_eligible")}
            yield events.UnderlyingTrade(**named, price=price or 5000 * CENT, qty=qty or 100, **marks)
        elif phrase in (triggers.UNDERLYING_HALT.phrase, triggers.UNDERLYING_RESUME.phrase):
            yield events.UnderlyingHalt(**named)
            yield from [events.UnderlyingResume(**named)] * (phrase == triggers.UNDERLYING_RESUME.phrase)
        elif phrase == triggers.DECLARED.phrase and things:
            symbol = HOME_CLASS if "symbol" in self._glossary.fields(things[0].kind) else None
            yield events.Declared(
                time=0, type=things[0].kind, symbol=symbol, fields=self._fields(things[0], things[0].kind)
            )
        elif phrase not in _MOVES:
            yield events.Day(time=0, venue=self._venue, date=day_after(FIRST_DAY))
            yield events.State(**named, state="open")
