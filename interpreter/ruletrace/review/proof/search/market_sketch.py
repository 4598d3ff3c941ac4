"""The things of one small market, each with unknowns that a stream of events can set.

Every unknown has a usual value, which is a wish: the solver departs from it only where it must. Nothing here bears
on a proof. A model is only a guess at a stream, until the engine has run it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from itertools import count, pairwise
from random import Random

import z3

from ruletrace.clock import MILLISECOND
from ruletrace.engine.glossary import Glossary
from ruletrace.language.types import Type
from ruletrace.price import CENT, DOLLAR, Exact
from ruletrace.review.proof.translation.formulas import (
    THING,
    Formula,
    Value,
    all_of,
    any_of,
    either,
    equal,
    first_of,
    identity,
    implies,
    negated,
    number,
    word,
)
from ruletrace.scenarios.words import YEAR

# How much a wish weighs: a usual value, a plain case, a market that can stand, and the way to the clause in question.
USUAL, PLAIN, SOUND, ON_THE_WAY = range(4)
EXPIRIES = date(YEAR, 6, 18), date(YEAR, 9, 18)
# The least step of each type. Prices go down to hundredths of a cent.
_STEPS: dict[str, Exact] = {"duration": 1000, "percentage": Fraction(1, 10**4), "number": Fraction(1, 10**4)}
_RATIOS = (1, 2, 3, 4, 6)
_DEPTH = 2


@dataclass(eq=False)
class Thing:
    """`place` is where an order is at the start: `bids`, `offers`, `held`, `auctioned`, or `arriving`."""

    kind: str
    term: Formula
    held: dict[str, Value] = field(default_factory=dict)
    book: "Thing | None" = None
    place: str = ""
    present: Formula = True
    usual_price: Exact = 0
    orders: dict[str, list["Thing"]] = field(default_factory=dict)

    @property
    def value(self) -> Value:
        return Value(self.term)

    def __getitem__(self, name: str) -> Formula:
        return self.held[name].term


class Sketch:
    """One class, with one strategy of so many `legs`. Orders in one series are in its first leg, or in the stock.

    Only one that `is_fine` has prices between two cents, which the solver finds much harder.
    """

    def __init__(self, glossary: Glossary, random: Random, legs: int, trades_stock: bool, is_fine: bool) -> None:
        self.glossary, self.random, self._is_fine = glossary, random, is_fine
        self.needs: list[Formula] = []
        self.wishes: list[tuple[int, Formula]] = []
        self.things: dict[object, Thing] = {}
        self.series: list[Thing] = []
        self._numbers, self._legs = count(), legs
        self._local, self._away = random.choice([(True, False), (True, False), (True, True), (False, True)])
        self.venue, self.trading_class = self.thing("venue"), self.thing("class")
        self.senders = [self.thing("sender"), self.thing("sender")]
        self.state = self.unknown(Type("state"), "open", PLAIN)
        self.home = self._series("series", 1010) if trades_stock else self._series("option", 210)
        self._strategy: Thing | None = None
        self.legs: list[Thing] = []

    def thing(self, kind: str, **held: Value) -> Thing:
        made = Thing(kind, z3.Const(f"{kind} {next(self._numbers)}", THING), held)
        self.things[identity(made.term)] = made
        return made

    def wish(self, weight: int, test: Formula) -> None:
        self.wishes.append((weight, test))

    def truth(self, usual: bool, weight: int = PLAIN) -> Formula:
        unknown = z3.Bool(f"truth {next(self._numbers)}")
        self.wish(weight, equal(unknown, usual))
        return unknown

    def one_of(self, options: Sequence[Value], weight: int = PLAIN) -> Value:
        """Usually the first."""
        return first_of([(self.truth(False, weight), option) for option in options[1:]], options[0])

    def unknown(self, type: Type, usual: object, weight: int = USUAL, present: bool = True) -> Value:
        there = self.truth(present, PLAIN) if type.optional else True
        if type.name == "boolean":
            return Value(self.truth(bool(usual), max(weight, PLAIN)), there)
        if words := self.glossary.choices.get(type.name):
            term = z3.Real(f"word {next(self._numbers)}")
            self.needs.append(any_of(*(term == word(one) for one in words)))
            self.wish(max(weight, PLAIN), term == word(str(usual or words[0])))
            return Value(term, there)
        usual = usual.toordinal() if isinstance(usual, date) else usual
        usual = usual if isinstance(usual, int | Fraction) else DOLLAR if type.name == "price" else 1
        if type.name == "price":
            return Value(self._price(usual // CENT, weight), there)
        steps, step = self._whole(), _STEPS.get(type.name, 1)
        units, near = usual // step, abs(usual // step) * 3 + 2
        self.wishes += [(weight, steps == units), (PLAIN, all_of(steps >= units - near, steps <= units + near))]
        return Value(z3.ToReal(steps) * number(step), there)

    def _whole(self) -> Formula:
        return z3.Int(f"whole {next(self._numbers)}")

    def _price(self, usual: int, weight: int) -> Formula:
        """It is likelier to be on its tick in whole cents, and a high one in fives of them."""
        cents, rest = self._whole(), self._whole() if self._is_fine else 0
        self.needs.append(all_of(rest >= 0, rest < 100, cents > -(10**5), cents < 10**5))
        is_low = cents <= usual + 25
        self.wishes += [(weight, cents == usual), (PLAIN, all_of(is_low, cents >= usual - 25)), (SOUND, rest == 0)]
        self.wish(PLAIN, any_of(is_low, cents == 5 * self._whole()))
        return z3.ToReal(cents * CENT + rest * (CENT // 100))

    def price(self, cents: Exact, optional: bool = False, present: bool = True) -> Value:
        """Of one series, so above zero."""
        value = self.unknown(Type("price", optional=optional), cents * CENT, present=present)
        self.wish(SOUND, value.term > 0)
        return value

    def kept(self, thing: Thing, name: str, make: Callable[[], Value]) -> Value:
        if name not in thing.held:
            thing.held[name] = make()
        return thing.held[name]

    def _series(self, kind: str, middle: int) -> Thing:
        series, half = self.thing(kind), 10 if len(self.series) == 0 else 5
        series.usual_price, away = middle * CENT, self._away or kind == "series"
        bid, offer = self.price(middle - half, True, away), self.price(middle + half, True, away)
        series.held |= {"away_bid": bid, "away_offer": offer}
        self.wish(PLAIN, bid.term < offer.term)
        if kind == "option":
            strike = self.price(5000 + 500 * len(self.series))
            self.needs.append(strike.term >= CENT)
            expiry = self.one_of([Value(number(one.toordinal())) for one in EXPIRIES])
            series.held |= {"strike": strike, "right": self.unknown(Type("right"), "call"), "expiry": expiry}
        self.series.append(series)
        usual = self._local and kind == "option"
        bids = self.queue(series, "bids", usual, (middle - half) * CENT)
        offers = self.queue(series, "offers", usual, (middle + half) * CENT)
        for one, other in ((bids[0], offer), (bid, offers[0]), (bids[0], offers[0])):
            low, high = (Value(it["price"], it.present) if isinstance(it, Thing) else it for it in (one, other))
            self.wish(SOUND, implies(all_of(low.present, high.present), low.term < high.term))
        return series

    @property
    def has_strategy(self) -> bool:
        return self._strategy is not None

    @property
    def strategy(self) -> Thing:
        if self._strategy is None:
            self._strategy = self._new_strategy()
        return self._strategy

    def _new_strategy(self) -> Thing:
        strategy = self.thing("strategy", state=self.unknown(Type("state"), "open", PLAIN))
        self.wish(PLAIN, (strategy["state"] == word("open")) == (self.state.term == word("open")))
        ratios = self.random.choice((_RATIOS, _RATIOS[:1]))
        for at in range(self._legs):
            is_home = at == 0 and self.home.kind == "option"
            series = self.home if is_home else self._series("option", (210, 105, 55)[min(at, 2)])
            side = self.unknown(Type("side"), "sell" if at % 2 else "buy") if at else Value(word("buy"))
            ratio = self.one_of([Value(number(one)) for one in ratios])
            self.legs.append(self.thing("leg", series=series.value, side=side, ratio=ratio))
            self.legs[-1].book = series
            strategy.usual_price += -series.usual_price if at % 2 else series.usual_price
        # The standard form has them in this order.
        for one, other in pairwise(leg.book for leg in self.legs if leg.book):
            later = one["strike"] < other["strike"]
            later = either(one["right"] == other["right"], later, one["right"] == word("call"))
            self.needs.append(either(one["expiry"] == other["expiry"], later, one["expiry"] < other["expiry"]))
        return strategy

    def queue(self, book: Thing, place: str, usual: bool = False, price: Exact | None = None) -> list[Thing]:
        if place not in book.orders:
            side = {"bids": "buy", "offers": "sell"}.get(place)
            step = {"bids": -CENT, "offers": CENT}.get(place, 0)
            price = book.usual_price + 3 * step if price is None else price
            found = book.orders[place] = []
            for at in range(1 if place == "auctioned" else _DEPTH):
                found.append(self.order(book, place, side, price + at * step * self.random.choice((0, 1))))
                found[-1].present = self.truth(usual and not at)
            for one, other in pairwise(found):
                self.needs.append(
                    implies(
                        other.present, all_of(one.present, one["sequence"] < other["sequence"] if not step else True)
                    )
                )
                if step:
                    is_better = one["price"] > other["price"] if step < 0 else one["price"] < other["price"]
                    is_earlier = all_of(one["price"] == other["price"], one["sequence"] < other["sequence"])
                    self.needs.append(implies(other.present, any_of(is_better, is_earlier)))
        return book.orders[place]

    def order(self, book: Thing, place: str, side: str | None = None, price: Exact | None = None) -> Thing:
        order, choose = self.thing("eco" if book.kind == "strategy" else "single"), self.random.choice
        order.book, order.place = book, place
        usual_side = side or choose(("buy", "sell"))
        if price is None or place == "auctioned":
            # Near enough to the other side to be of interest.
            price = book.usual_price + choose((0, 5, 10)) * (CENT if usual_side == "buy" else -CENT)
        limit = self.unknown(Type("price"), price) if order.kind == "eco" else self.price(price // CENT)
        qty = self.unknown(Type("quantity"), choose((10, 10, 10, 5, 30)))
        self.wish(SOUND, qty.term >= 1)
        turn = 1000 * (place == "arriving") + len(self.things)
        sequence = Value(number(turn)) if place == "arriving" else self.unknown(Type("quantity"), turn)
        self.needs += [all_of(sequence.term > 0, sequence.term < 1000)] * (place != "arriving")
        order.held |= {"price": limit, "qty": qty, "sequence": sequence}
        order.held["side"] = Value(word(side)) if side else self.unknown(Type("side"), usual_side)
        return order

    def age(self, order: Thing) -> Formula:
        """How long before the last event it came."""
        if order.place == "arriving":
            return number(0)
        is_new = "age" not in order.held
        age = self.kept(order, "age", lambda: self.unknown(Type("duration"), 0)).term
        self.needs += [all_of(age >= 0, age <= 600_000 * MILLISECOND)] * is_new
        return age

    def is_quote(self, order: Thing) -> Formula:
        return self.kept(order, "quote", lambda: Value(order.kind == "single" and self.truth(False))).term

    def is_buy(self, order: Thing) -> Formula:
        return order.place == "bids" or (order.place != "offers" and order["side"] == word("buy"))

    def reaches(self, order: Thing, price: Formula) -> Formula:
        """Whether an order on the other side at that price is within its limit."""
        is_buy = self.is_buy(order)
        return any_of(all_of(is_buy, order["price"] >= price), all_of(negated(is_buy), order["price"] <= price))
