"""Whether what a clause had in hand concerns an order."""

from collections.abc import Sequence

from ruletrace.engine.books import Auction, Book, Leg, Order, Request, series_of
from ruletrace.engine.requests import Instruction
from ruletrace.review.explain.order_story import Story


def order_behind(subject: object) -> Request | None:
    """The order that an instruction, a replacement or an auction is for."""
    if isinstance(subject, Instruction | Auction):
        return subject.order
    if isinstance(subject, Order) and subject.replaces and not subject.quote:
        return subject.replaces
    return subject if isinstance(subject, Request) else None


def principal(subjects: Sequence[object]) -> Request | None:
    """The order in whose terms a clause speaks: the first that it names, or else the one being auctioned."""
    named = next((one for one in subjects if isinstance(one, Request)), None)
    return order_behind(named or next((one for one in subjects if isinstance(one, Auction)), None))


def is_its(story: Story, request: Request | None) -> bool:
    """Whether it is the story's order, or the request that came before there was one."""
    return request in story.orders or bool(request and not isinstance(request, Order) and request.id in story.ids)


def in_its_market(story: Story, subjects: Sequence[object]) -> bool:
    """Whether the first subject is the book of an open order of the story, or a leg of that book."""
    first = subjects[0].series if isinstance(subjects[0], Leg) else subjects[0]
    return isinstance(first, Book) and any(trades_in(order, first) for order in story.open_orders)


def trades_in(order: Order, book: Book) -> bool:
    return book is order.book or book in series_of(order.book)


def responds_to(story: Story, subjects: Sequence[object]) -> bool:
    """Whether the clause is about an auction, and no order, while the story's order waits on that auction."""
    if any(isinstance(one, Request) for one in subjects):
        return False
    books = [one.order.book for one in subjects if isinstance(one, Auction)]
    return any(order.place == "held" and order.book in books for order in story.orders)
