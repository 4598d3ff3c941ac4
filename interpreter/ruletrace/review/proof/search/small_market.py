"""Works out the engine's terms from a sketch, so that a model of it is a market that events could bring about."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from fractions import Fraction

from ruletrace.clock import SECOND, instant
from ruletrace.language.declarations import Field, Flag
from ruletrace.language.ir import nodes
from ruletrace.language.lexicon import Term, Vocabulary
from ruletrace.language.types import BOOLEAN, QUANTITY, Type
from ruletrace.review.proof.search import estimates
from ruletrace.review.proof.search.market_sketch import PLAIN, SOUND, USUAL, Sketch, Thing
from ruletrace.review.proof.translation import folds
from ruletrace.review.proof.translation.expression_formulas import Expressions, World
from ruletrace.review.proof.translation.formulas import (
    MISSING,
    THING,
    Formula,
    Value,
    all_of,
    any_of,
    by_cases,
    first_of,
    identity,
    listed,
    merged,
    negated,
    number,
    same_value,
    word,
)
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.rulebook.model import Parameter
from ruletrace.scenarios.story import FIRST_DAY, USUAL_START

TEXTS = ("K", "L")
_RESTING = ("bids", "offers")
_OTHER = {"bids": "offers", "offers": "bids"}
_PLACES = {"resting": _RESTING, "once_rested": _RESTING, "held": ("held",), "unplaced": ("arriving",)}
_PLACES |= dict.fromkeys(("auctioned", "in_auction"), ("auctioned",))
_PLACES["accepted"] = (*_RESTING, "held", "auctioned")


class SmallMarket(World):
    """`changed` has what the actions so far have done, by thing and term. `first_recall` may tie a fact to an event."""

    def __init__(
        self, vocabulary: Vocabulary, parameters: Iterable[Parameter], sketch: Sketch, deadline: Deadline
    ) -> None:
        super().__init__(vocabulary, deadline)
        self.sketch, self.parameters = sketch, {one.name: one for one in parameters}
        self.changed: dict[tuple[Thing, str], Callable[[Value], Value]] = {}
        self.settings: dict[str, Value] = {}
        self.incoming = MISSING
        self.first_recall: Callable[[Thing, nodes.Fact, Value], None] = lambda *_: None
        self._derived: dict[Hashable, Value] = {}
        self._moments: list[object] = []

    def moment(self) -> Hashable:
        self._moments.append(self.changed)
        return id(self.changed)

    def is_exact(self, node: nodes.Operation) -> bool:
        return all(operand.type.name != "quantity" for operand in node.operands)

    def of(self, owner: Value, read: Callable[[Thing], Value]) -> Value:
        """Of whichever thing it is."""
        things = self.sketch.things
        if owner.term is None:
            return MISSING
        return by_cases(owner.term, lambda term: read(things[identity(term)]) if identity(term) in things else MISSING)

    def _held_by(self, owner: Value, name: str) -> Value:
        return self.of(owner, lambda thing: thing.held[name])

    def current(self, thing: Thing, name: str, first: Callable[[], Value]) -> Value:
        if (thing, name) not in self._derived:
            self._derived[thing, name] = thing.held.get(name) or first()
        return self.changed.get((thing, name), lambda value: value)(self._derived[thing, name])

    def change(self, owner: Value, name: str, value: Value, path: Formula) -> None:
        def note(thing: Thing) -> Value:
            here, earlier = all_of(path, self.is_this(owner, thing)), self.changed.get((thing, name), lambda one: one)
            self.changed = self.changed | {(thing, name): lambda first: merged(here, value, earlier(first))}
            return MISSING

        self.of(owner, note)

    def is_this(self, value: Value, thing: Thing) -> Formula:
        return self._truth(self.of(value, lambda other: Value(other is thing)))

    def _truth(self, value: Value) -> Formula:
        return False if value.term is None else all_of(value.present, value.term)

    def equal(self, one: Value, other: Value, type: Type) -> Formula:
        if self.sort(type) != THING or type.name in ("text", "list") or one.term is None or other.term is None:
            return same_value(one, other)
        same = self._truth(self.of(one, lambda thing: Value(self.is_this(other, thing))))
        return any_of(all_of(one.present, other.present, same), negated(any_of(one.present, other.present)))

    def is_a(self, thing: Value, kind: str) -> Formula:
        return self._truth(self.of(thing, lambda one: Value(kind in self.vocabulary.lineages.lineage(one.kind))))

    def parameter(self, name: str, type: Type) -> Value:
        if name not in self.settings:
            declared = self.parameters[name]
            value = self.sketch.unknown(type, declared.default, PLAIN, declared.default is not None)
            least = 0 if declared.least is None and type.name in ("quantity", "duration") else declared.least
            self.sketch.needs += [value.term >= number(least)] if least is not None else []
            self.sketch.needs += [value.term <= number(declared.most)] if declared.most is not None else []
            self.settings[name] = value
        return self.settings[name]

    def recall(self, name: str, fact: nodes.Fact, owner: Value) -> Value:
        def first(thing: Thing) -> Value:
            if fact.type.item or self.sort(fact.type) == THING:
                return listed(()) if fact.type.item else MISSING
            initial = fact.initial.value if isinstance(fact.initial, nodes.Constant) else None
            value = self._derived[thing, name] = self.sketch.unknown(fact.type, initial, USUAL, initial is not None)
            self.first_recall(thing, fact, value)
            return value

        return self.of(owner, lambda thing: self.current(thing, name, lambda: first(thing)))

    def fold(self, node: nodes.Over, source: Value, reader: Expressions) -> Value:
        return folds.folded(node.operator, [])

    def read(self, term: Term, arguments: Sequence[Value]) -> Value:
        if not arguments:
            return self._of_the_event(term.name)
        if not term.declared and (value := estimates.calculated(term, arguments, self._held_by)):
            return value
        if arguments[1:]:
            return self.of(arguments[0], lambda book: self._within_reach(book, term, arguments[1:]))
        return self.of(arguments[0], lambda thing: self.current(thing, term.name, lambda: self._first(thing, term)))

    def _of_the_event(self, name: str) -> Value:
        sketch = self.sketch
        if name in ("now", "time_of_day"):
            clock = sketch.kept(sketch.venue, "clock", self._clock).term
            return Value(clock + number(instant(FIRST_DAY)) if name == "now" else clock)
        known = {"venue": sketch.venue.value, "class": sketch.trading_class.value, "incoming": self.incoming}
        return known.get(name) or Value(number(FIRST_DAY.toordinal()))

    def _clock(self) -> Value:
        clock = self.sketch.unknown(Type("duration"), USUAL_START, PLAIN)
        self.sketch.needs += [clock.term >= 8 * 3600 * SECOND, clock.term <= 20 * 3600 * SECOND]
        return clock

    def _orders(self, orders: Iterable[Thing], test: Callable[[Thing], Formula] = lambda _: True) -> Value:
        return listed((all_of(one.present, test(one)), one.value) for one in orders)

    def _within_reach(self, book: Thing, term: Term, given: Sequence[Value]) -> Value:
        sketch, price = self.sketch, given[-1].term
        if not isinstance(term.declared, Flag):
            orders = sketch.queue(book, term.name.partition("_")[0])
            return self._orders(orders, lambda one: sketch.reaches(one, price))
        flag, side = term.declared.name, given[0].term
        resting = (one for place in _RESTING for one in sketch.queue(book, place))
        return self._orders(resting, lambda o: all_of(self.flag(o, flag), o["side"] == side, sketch.reaches(o, price)))

    def flag(self, order: Thing, name: str) -> Formula:
        flag = self.sketch.glossary.flags().get(name)
        usual = bool(flag and flag.requests_auction and order.place == "auctioned")
        return self.sketch.kept(order, name, lambda: Value(self.sketch.truth(usual, SOUND if usual else PLAIN))).term

    def _first(self, thing: Thing, term: Term) -> Value:
        sketch, name, declared = self.sketch, term.name, term.declared
        if isinstance(declared, Flag):
            if name == declared.name:
                return Value(self.flag(thing, name))
            resting = (one for place in _RESTING for one in sketch.queue(thing, place))
            return self._orders(resting, lambda one: self.flag(one, declared.name))
        if isinstance(declared, Field):
            return sketch.kept(thing, name, lambda: self.field(thing, declared))
        of_kind = self._of_order if thing.kind in ("single", "eco") else self._of_book
        found = None if thing.kind in ("print", "request", "instruction", "auction") else of_kind(thing, name)
        if found := found or self._of_any(thing, name):
            return found
        if term.result.item or self.sort(term.result) == THING:
            return listed(()) if term.result.item else MISSING
        usual = {"qty": 100, "price": 50 * 10**8, "tif": "day", "capacity": "broker_dealer"}.get(
            name, name != "id_in_use"
        )
        return sketch.kept(thing, name, lambda: sketch.unknown(term.result, usual))

    def field(self, thing: Thing, field: Field) -> Value:
        sketch, type = self.sketch, field.type
        if field.name == "symbol":
            return (sketch.home if type.name == "series" else sketch.trading_class).value
        if type.item:
            return listed(())
        if type.name == "sender":
            return sketch.one_of([MISSING] * type.optional + [one.value for one in sketch.senders])
        if self.sort(type) == THING:
            texts = [self.text(one) if type.name == "text" else self._named(type.name, one) for one in TEXTS]
            return sketch.one_of([MISSING] * type.optional + texts)
        value = sketch.unknown(type, field.default, present=field.default is not None)
        for bound, sign in ((field.least, 1), (field.most, -1)):
            sketch.needs += [sign * value.term >= sign * number(bound)] if isinstance(bound, int | Fraction) else []
        return value

    def _named(self, kind: str, text: str) -> Value:
        return self.sketch.kept(self.sketch.venue, f"{kind} {text}", lambda: self.sketch.thing(kind).value)

    def _of_any(self, thing: Thing, name: str) -> Value | None:
        sketch = self.sketch
        match name:
            case "live" | "running":
                return Value(True)
            case "complex" | "cross" | "filled" | "market":
                return Value(name == "complex" and thing.kind == "eco")
            case "sender":
                return sketch.kept(thing, name, lambda: sketch.one_of([MISSING, *(s.value for s in sketch.senders)]))
            case "class":
                return sketch.trading_class.value
            case "state":
                return sketch.state
        return None

    def _of_book(self, book: Thing, name: str) -> Value | None:
        sketch, place = self.sketch, "bids" if "bid" in name else "offers"
        match name, book.kind:
            case "series" | "strategies" | "classes", _:
                things = {"series": sketch.series, "classes": [sketch.trading_class]}.get(name) or [sketch.strategy]
                return listed((True, one.value) for one in things)
            case "orders", _:
                books = [sketch.home] + [sketch.strategy] * (sketch.home.kind == "option")
                return self._orders(sketch.queue(one, place)[0] for one in books for place in _RESTING)
            case "bids" | "offers" | "held", _:
                return self._orders(sketch.queue(book, name))
            case "bid" | "offer" | "top_bid" | "top_offer", _:
                shown = self._displayed if name in ("bid", "offer") else lambda _: True
                return first_of([(all_of(o.present, shown(o)), o.held["price"]) for o in sketch.queue(book, place)])
            case "displayed_at_bid" | "displayed_at_offer", _:
                best = self._of_book(book, place[:-1]) or MISSING
                return self._orders(
                    sketch.queue(book, place), lambda o: all_of(self._displayed(o), o["price"] == best.term)
                )
            case "crossed", _:
                bid, offer = (sketch.queue(book, place)[0] for place in _RESTING)
                return Value(all_of(bid.present, offer.present, bid["price"] >= offer["price"]))
            case "away_bid_count" | "away_offer_count", _:
                count = sketch.kept(book, name, lambda: sketch.unknown(QUANTITY, 1))
                sketch.needs.append(count.term >= 1)
                return merged(book.held[name.removesuffix("_count")].present, count, Value(number(0)))
            case "new", _:
                return Value(
                    negated(any_of(*(sketch.queue(book, place)[0].present for place in (*_RESTING, "auctioned"))))
                )
            case "auction", "strategy":
                (order,) = sketch.queue(book, "auctioned")
                sketch.needs += [order.present | negated(one.present) for one in book.orders.get("held", ())]
                return Value(self.auction(order.value, order.held["price"], order["sequence"]).term, order.present)
            case "legs" | "bought" | "sold", _:
                return _legs(sketch.legs, name)
        return None

    def auction(self, order: Value, price: Value, sequence: Formula) -> Value:
        side = self.of(order, lambda one: one.held["side"])
        strategy, started = self.sketch.strategy.value, Value(sequence + 0.5)
        return self.sketch.thing(
            "auction", order=order, price=price, side=side, strategy=strategy, sequence=started
        ).value

    def _displayed(self, order: Thing) -> Formula:
        if order.place not in _RESTING or order.kind == "eco":
            return order.place in _RESTING
        return self.sketch.kept(order, "displayed", lambda: self.sketch.unknown(BOOLEAN, True, SOUND)).term

    def _of_order(self, order: Thing, name: str) -> Value | None:
        sketch, book = self.sketch, order.book
        assert book
        match name:
            case "series" | "strategy":
                return book.value
            case "working_price" | "entry_sequence":
                return order.held[name.partition("_")[2]]
            case "quote" | "displayed":
                return Value(sketch.is_quote(order) if name == "quote" else self._displayed(order))
            case "time" | "standing_since":
                since = self._of_the_event("now").term - sketch.age(order)
                return Value(since, name == "time" or order.place in (*_RESTING, "auctioned"))
            case "level":
                resting = (
                    one for place in _RESTING if order.place != _OTHER[place] for one in sketch.queue(book, place)
                )
                return self._orders(resting, lambda o: all_of(o["side"] == order["side"], o["price"] == order["price"]))
            case "contra" | "crossing":
                others = (one for place in _RESTING if place != order.place for one in sketch.queue(book, place))
                found = self._orders(
                    others, lambda o: all_of(o["side"] != order["side"], sketch.reaches(order, o["price"]))
                )
                return found if name == "contra" else Value(any_of(*(held for held, _ in found.items or ())))
            case "legs" | "bought" | "sold":
                return _legs(self._own_legs(order), name)
        return Value(order.place in _PLACES[name]) if name in _PLACES else None

    def _own_legs(self, order: Thing) -> list[Thing]:
        if "legs" not in order.orders:
            buy, sell = Value(word("buy")), Value(word("sell"))
            sides = (merged(leg["side"] == order["side"], buy, sell) for leg in self.sketch.legs)
            pairs = zip(self.sketch.legs, sides, strict=True)
            order.orders["legs"] = [self.sketch.thing("leg", **leg.held | {"side": side}) for leg, side in pairs]
        return order.orders["legs"]


def _legs(legs: Sequence[Thing], name: str) -> Value:
    side = word("buy" if name == "bought" else "sell")
    return listed((name == "legs" or leg["side"] == side, leg.value) for leg in legs)
