"""Looking into an engine between events."""

from typing import NamedTuple

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.books import Book
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import LegTerms
from ruletrace.engine.orders import Order
from ruletrace.engine.vocabulary import VOCABULARY
from ruletrace.language.runtime import Misuse, shown
from ruletrace.price import Price


class OrderId(NamedTuple):
    id: str


class OpenInterest(NamedTuple):
    """An open order or quote side, in its own terms."""

    side: str
    qty: int
    price: Price
    resting: bool


def open_interest(engine: Engine, id: str) -> list[OpenInterest]:
    return [
        OpenInterest(o.written_side, o.qty, -o.working_price if o.reversed else o.working_price, o.place == "resting")
        for o in engine.host.venue.orders.get(id, ())
    ]


def term(engine: Engine, name: str, subject: str | OrderId | tuple[LegTerms, ...]) -> str | None:
    """The value of a term that a clause defines, or None where it is missing."""
    host = engine.host
    thing: Book | Order
    if isinstance(subject, OrderId):
        if subject.id not in host.venue.orders:
            raise RuletraceError(Diagnostic(f"order {subject.id} is not open"))
        thing = host.venue.orders[subject.id][0]
    else:
        thing = host.venue.series(subject) if isinstance(subject, str) else host.venue.strategy(subject)[0]
    host.trading_class = (thing.book if isinstance(thing, Order) else thing).trading_class
    kinds = {kind.name for kind in VOCABULARY.kinds if isinstance(thing, kind.cls)}
    entries = {
        e.name: e for e in host.running.program.terms if len(e.parameters) == 1 and e.parameters[0].name in kinds
    }
    if name not in entries:
        raise RuletraceError(Diagnostic(f"no clause defines {quoted(name)} for that", help=nearest(name, entries)))
    try:
        value = host.running.evaluate(entries[name], thing)
    except (Misuse, ZeroDivisionError) as error:
        raise RuletraceError(host.running.diagnose(error)) from None
    return None if value is None else shown(entries[name].result.name, value)
