"""Steps that send orders, and instructions about them."""

from ruletrace.engine.events import Cancel, Cross, LegTerms, NewOrder, NewStrategy, Replace, Side
from ruletrace.price import Price
from ruletrace.scenarios.declared_words import resolved
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import UNMARKED, Marks, OrderName, Party

step = Steps("action")

# A size of zero is let through, for the rules to refuse.
_TERMS = r"{qty:count} (?:{series}|of {strategy}) at {limit}{marks}"
_BROKER_DEALER = Party()


@step(
    r"{who} enters order {id} to {side} " + _TERMS,
    "a customer of F1 enters order C to buy 10 of the spread at 1.10, marked IOC",
)
@step(r"{who} {side:shows} " + _TERMS, "a broker-dealer offers 10 Jun 50 calls at 2.10")
def enter(
    story: Story,
    who: Party,
    side: Side,
    qty: int,
    limit: Price | None,
    id: str | None = None,
    series: str | None = None,
    strategy: str | None = None,
    marks: Marks = UNMARKED,
) -> None:
    name = OrderName("order", id or f"#{1 + sum(known.id.startswith('#') for known in story.names)}")
    story.names.add(name)
    story.mention([series] if series else [])
    story.send(
        NewOrder(
            time=story.now,
            id=name.id,
            side=side,
            qty=qty,
            price=limit,
            symbol=series,
            legs=_legs(story, strategy) if strategy else None,
            tif=marks.tif,
            capacity=who.capacity,
            mpid=who.mpid,
            flags=marks.flags,
            fields=resolved(marks.given, story.now),
        )
    )


@step(
    r"order {id} has started an auction to {side} {qty} of {strategy} at {price}{marks}",
    "order C has started an auction to buy 10 of the spread at 1.10",
)
def start_auction(
    story: Story, id: str, side: Side, qty: int, strategy: str, price: Price, marks: Marks = UNMARKED
) -> None:
    requests = {name for name, flag in story.edition.glossary.flags().items() if flag.requests_auction}
    marked = marks._replace(flags=marks.flags | requests)
    enter(story, _BROKER_DEALER, side, qty, price, id, strategy=strategy, marks=marked)
    if not story.about(OrderName("order", id), "auction_start"):
        raise Mismatch(f"order {id} starts an auction", story.history(OrderName("order", id)))


@step(r"the sender cancels {order}", "the sender cancels order C")
def cancel(story: Story, order: OrderName) -> None:
    story.send(Cancel(time=story.now, id=order.id))


@step(
    r"the sender changes {order} to (?:{qty:count}(?: at {price})?|a price of {only:price})"
    r"(?:,? as order {new_id:id})?",
    "the sender changes order C to 8 at 1.12, as order D",
)
def change(
    story: Story,
    order: OrderName,
    qty: int | None = None,
    price: Price | None = None,
    only: Price | None = None,
    new_id: str | None = None,
) -> None:
    if new_id:
        story.names.add(OrderName("order", new_id))
    story.send(Replace(time=story.now, id=order.id, qty=qty, price=price if only is None else only, new_id=new_id))


@step(r"{mpid:id} requests {strategy} as {request}", "F1 requests the spread as request R")
def request_strategy(story: Story, mpid: str, strategy: str, request: OrderName) -> None:
    story.names.add(request)
    story.send(NewStrategy(time=story.now, id=request.id, legs=_legs(story, strategy), mpid=mpid))


@step(
    r"{mpid:id} crosses order {id} with order {contra:id},? to {side} {qty} of {strategy} at {price}",
    "F1 crosses order X with order Y, to buy 1000 of the spread at 1.00",
)
def cross(story: Story, mpid: str, id: str, contra: str, side: Side, qty: int, strategy: str, price: Price) -> None:
    story.names |= {OrderName("order", id), OrderName("order", contra)}
    legs = _legs(story, strategy)
    story.send(Cross(time=story.now, id=id, contra_id=contra, legs=legs, side=side, qty=qty, price=price, mpid=mpid))


def _legs(story: Story, strategy: str) -> tuple[LegTerms, ...]:
    legs = story.strategy(strategy)
    story.mention(leg.symbol for leg in legs)
    return legs
