"""Chooses the book to chart."""

from collections.abc import Iterable, Sequence

from ruletrace.clock import format_instant
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Cancel, Event, NewOrder, Replace
from ruletrace.engine.glossary import Glossary
from ruletrace.report.pictures.steps import Subject
from ruletrace.review.explain.saved_input import ids_in


def most_telling(events: Iterable[Event], decisions: Sequence[Decision], glossary: Glossary) -> Subject | None:
    """The book of the first auction, listed order, opening with orders or published quote. Others have no chart."""
    orders = [event for event in events if isinstance(event, NewOrder)]
    for decision in decisions:
        if decision.type == "auction_start":
            return Subject.of(decision)
    accepted = {decision.order for decision in decisions if decision.type == "accept"}
    listed = {name for name, flag in glossary.flags().items() if flag.listed}
    for order in orders:
        if order.flags & listed and order.id in accepted:
            return Subject.of(order)
    sent = {order.id: order for order in orders}
    waiting: list[NewOrder] = []
    for decision in decisions:
        if decision.type == "accept" and decision.order in sent:
            waiting.append(sent[decision.order])
        elif decision.type == "open" and (opened := Subject.of(decision)):
            # The first order in a strategy opens it, and that is no auction.
            books = (Subject.of(order) for order in waiting if order.line != decision.line or decision.qty)
            if book := next((b for b in books if b and (b.key or b.symbols) == (opened.key or opened.symbols)), None):
                return book
    return next((Subject.of(decision) for decision in decisions if decision.bid or decision.ask), None)


def decisions_of(order: str, decisions: Sequence[Decision]) -> list[Decision]:
    """Under any of the ids that its replaces gave it."""
    ids = {order}
    renames = [{d.order or "", d.new_id} for d in decisions if d.new_id]
    for pair in (*renames, *reversed(renames)):
        if ids & pair:
            ids |= pair
    return [decision for decision in decisions if decision.order in ids]


def book_of(order: str, events: Iterable[Event], own: Sequence[Decision]) -> Subject | None:
    """An id may be used again, so the order is the last to have had it by the time of its first decision."""
    first = own[0] if own else None
    id, found = first.order if first else order, None
    for event in events:
        if id in ids_in(event) and not isinstance(event, Cancel | Replace):
            if first is None or (event.line == first.line and format_instant(event.time) == first.time):
                return Subject.of(event)
            if format_instant(event.time) > first.time:
                break
            found = Subject.of(event)
    return found
