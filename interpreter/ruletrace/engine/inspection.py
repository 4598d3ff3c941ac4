"""Looking into an engine between events."""

from typing import NamedTuple, TypeAlias

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.books import Order, TradingClass
from ruletrace.engine.charts import terms_of
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import LegTerms
from ruletrace.language.runtime import Misuse, shown
from ruletrace.price import Price


class OrderId(NamedTuple):
    id: str


class Thing(NamedTuple):
    """The venue, a class, a sender, or a thing of a declared kind."""

    kind: str
    name: str


Subject: TypeAlias = str | OrderId | Thing | tuple[LegTerms, ...]


class OpenInterest(NamedTuple):
    """An open order or quote side, in its own terms."""

    side: str
    qty: int
    price: Price | None
    resting: bool


def open_interest(engine: Engine, id: str) -> list[OpenInterest]:
    return [
        OpenInterest(o.written_side, o.qty, -o.working_price if o.reversed else o.working_price, o.place == "resting")
        for o in engine.host.venue.orders.get(id, ())
    ]


def displayed_qty(engine: Engine, id: str) -> int:
    return sum(order.displayed_qty for order in engine.host.venue.orders.get(id, ()))


def term(engine: Engine, name: str, subject: Subject | None) -> str | None:
    """The value of a term that a clause defines, or None where it is missing. A constant has no subject."""
    host = engine.host
    things = () if subject is None else (_find(engine, subject),)
    terms = [e for e in host.running.program.terms if not e.parameters]
    for thing in things:
        held = thing.book if isinstance(thing, Order) else thing
        host.trading_class = (
            held if isinstance(held, TradingClass) else getattr(held, "trading_class", host.venue.nowhere)
        )
        terms = terms_of(host.running.program, subject.kind if isinstance(subject, Thing) else type(thing))
    entries = {e.name.lower(): e for e in terms}
    if name not in entries:
        message = f"no clause defines {quoted(name)} {'for that' if things else 'without a subject'}"
        raise RuletraceError(Diagnostic(message, help=nearest(name, entries)))
    try:
        value = host.running.evaluate(entries[name], *things)
    except (Misuse, ZeroDivisionError) as error:
        raise RuletraceError(host.running.diagnose(error)) from None
    return None if value is None else shown(entries[name].result.name, value)


def _find(engine: Engine, subject: Subject) -> object:
    venue = engine.host.venue
    if isinstance(subject, Thing):
        if (thing := venue.find(*subject)) is None:
            raise RuletraceError(Diagnostic(f"no event has named the {subject.kind} {quoted(subject.name)}"))
        return thing
    if isinstance(subject, OrderId):
        if subject.id not in venue.orders:
            raise RuletraceError(Diagnostic(f"order {subject.id} is not open"))
        return venue.orders[subject.id][0]
    return venue.series(subject) if isinstance(subject, str) else venue.strategy(subject)[0]
