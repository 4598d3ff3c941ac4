"""What a trigger is given, as things of a small market, so that the event which raises it can be written."""

from collections.abc import Sequence
from dataclasses import dataclass

from ruletrace.engine import triggers
from ruletrace.language.ir.nodes import Variable
from ruletrace.language.types import PRICE, Type
from ruletrace.price import DOLLAR
from ruletrace.review.proof.search.market_sketch import ON_THE_WAY, Thing
from ruletrace.review.proof.search.small_market import SmallMarket
from ruletrace.review.proof.translation.formulas import MISSING, THING, Value, listed, merged, word


@dataclass(frozen=True)
class Occasion:
    """`things` are those that its event brings or names."""

    phrase: str
    arguments: Sequence[Value]
    things: Sequence[Thing] = ()


def occasion_of(world: SmallMarket, phrase: str, slots: Sequence[Variable], is_complex: bool) -> Occasion:
    """`slots` are those of the part that is to respond, whose kinds may be narrower than the trigger's."""
    sketch, choose = world.sketch, world.sketch.random.choice
    kinds = {slot.type.name for slot in slots}
    book = sketch.strategy if "eco" in kinds or (is_complex and "single" not in kinds) else sketch.home
    if phrase in (triggers.ARRIVAL.phrase, triggers.CROSS.phrase):
        order = sketch.order(book, "arriving")
        world.incoming, orders = order.value, [order]
        if slots[1:]:
            orders.append(contra := sketch.order(book, "arriving"))
            other = merged(sketch.is_buy(order), Value(word("sell")), Value(word("buy")))
            contra.held |= {"price": order.held["price"], "qty": order.held["qty"], "side": other}
        for one in orders:
            one.held |= {"cross": Value(bool(slots[1:])), "quote": Value(False)}
        return Occasion(phrase, [one.value for one in orders], orders)
    if phrase == triggers.QUOTE.phrase:
        side, place = choose([("buy", "bids"), ("sell", "offers")])
        order, old = sketch.order(sketch.home, "arriving", side), sketch.queue(sketch.home, place)[0]
        earlier = old.present & sketch.is_quote(old)
        order.held |= {
            "quote": Value(True),
            "replaces": Value(old.term, earlier),
            "capacity": Value(word("market_maker")),
        }
        return Occasion(phrase, [listed([(True, order.value)]), listed([(earlier, old.value)])], [order, old])
    if phrase == triggers.INSTRUCTION.phrase:
        order = _open_order(world, book)
        new = sketch.order(book, "arriving")
        new.held |= {"side": order.held["side"], "replaces": order.value}
        replacement = Value(new.term, sketch.truth(choose((True, False)), 0))
        instruction = sketch.thing("instruction", order=order.value, replacement=replacement)
        return Occasion(phrase, [instruction.value, order.value], [order, new, instruction])
    if phrase in (triggers.PROPOSED_TRADE.phrase, triggers.TRADE.phrase, triggers.FILL.phrase, triggers.CANCEL.phrase):
        resting, order = _open_order(world, book, ("bids", "offers")), sketch.order(book, "arriving")
        sketch.wish(ON_THE_WAY, (order["side"] != resting["side"]) & sketch.reaches(order, resting["price"]))
        both, terms = [order.value, resting.value], [order.held["qty"], resting.held["price"]]
        if phrase == triggers.PROPOSED_TRADE.phrase:
            return Occasion(triggers.TRADE.phrase, both + terms, [order, resting])
        given = {triggers.TRADE.phrase: both, triggers.CANCEL.phrase: [resting.value]}
        return Occasion(phrase, given.get(phrase) or [order.value, *terms], [order, resting])
    things = [sketch.thing(slot.type.name) for slot in slots if _is_brought(world, slot.type)]
    for thing in things:
        thing.held["complex"] = Value(is_complex or len(slots) > 1)
    brought = iter(things)
    return Occasion(
        phrase, [next(brought).value if _is_brought(world, s.type) else at_hand(world, s.type) for s in slots], things
    )


def _is_brought(world: SmallMarket, type: Type) -> bool:
    return type.name in ("request", "market_order", "print", *world.sketch.glossary.events)


def _open_order(world: SmallMarket, book: Thing, places: Sequence[str] = ()) -> Thing:
    usual = ("bids", "offers", *("held", "auctioned") * (book.kind == "strategy"))
    order = world.sketch.queue(book, world.sketch.random.choice(places or usual))[0]
    world.sketch.needs.append(order.present)
    return order


def at_hand(world: SmallMarket, type: Type, owner: Thing | None = None) -> Value:
    """The thing of that type that is nearest to `owner`, or else any value."""
    sketch = world.sketch
    if type.item:
        return listed([(True, at_hand(world, type.item, owner))])
    if world.sort(type) != THING:
        return sketch.unknown(type, 50 * DOLLAR if type.present == PRICE else None)
    if owner and world.vocabulary.lineages.fits(Type(owner.kind), type.present):
        return owner.value
    if type.name in ("strategy", "series", "option", "venue"):
        return (
            sketch.strategy if type.name == "strategy" else sketch.venue if type.name == "venue" else sketch.home
        ).value
    if owner and "order" in owner.held:
        return owner.held["order"]
    if type.name in ("single", "eco", "order") and not type.optional:
        book = sketch.strategy if type.name == "eco" else sketch.home
        order = sketch.queue(book, sketch.random.choice(("bids", "offers")))[0]
        return Value(order.term, order.present)
    return MISSING
