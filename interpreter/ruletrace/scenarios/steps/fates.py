"""Steps that check what became of an order or an instruction, and the alerts that were raised."""

from ruletrace.engine.events import Cancel, Replace
from ruletrace.engine.inspection import displayed_qty
from ruletrace.price import Price, format_price
from ruletrace.scenarios.narration import sentence
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import OrderName

step = Steps("outcome")

_REMOVALS = {"cancelled": "cancel", "canceled": "cancel", "routed": "route"}
_REMOVED = rf"(?:is|are) (?P<fate>{'|'.join(_REMOVALS)}){{under}}?"


@step(r"{order:request} is (?P<verdict>accept|reject)ed{under}?", "request R is rejected")
@step(r"{order} is (?P<verdict>accept|reject)ed{under}?", "order C is accepted")
def is_judged(story: Story, order: OrderName, verdict: str, under: str | None = None) -> None:
    request = "strategy" if order.kind == "request" else None
    found = [decision for decision in story.about(order, verdict) if decision.request == request]
    expected = f"{order} is {verdict}ed"
    if not found:
        raise Mismatch(expected, story.history(order))
    story.expect(found, expected, under)


@step(
    r"the (?P<instruction>cancel of|change to|change of) {order} is (?:refused|rejected){under}?",
    "the cancel of order C is refused",
)
def is_refused(story: Story, instruction: str, order: OrderName, under: str | None = None) -> None:
    # The order itself need not exist: that is one of the reasons for a refusal.
    event, request = (Cancel, "cancel") if instruction == "cancel of" else (Replace, "replace")
    expected = f"the {instruction} {order} is refused"
    if not any(isinstance(sent, event) and sent.id == order.id for sent in story.events):
        raise Mismatch(expected, "no step asks for one")
    found = [d for d in story.seen("reject") if (d.request, d.order) == (request, order.id)]
    if not found:
        raise Mismatch(expected, "it is not refused")
    story.expect(found, expected, under)


@step(r"{order} (?:still )?rests with {qty} at {price}{under}?", "order C rests with 5 at 1.10")
def rests(story: Story, order: OrderName, qty: int, price: Price, under: str | None = None) -> None:
    expected = f"{order} rests with {qty} at {format_price(price)}"
    if not any(part.resting and (part.qty, part.price) == (qty, price) for part in story.open_interest(order)):
        raise Mismatch(expected, _standing(story, order))
    if under:
        placings = (one for one in story.about(order) if one.type in ("rest", "reprice", "replace"))
        here = [placing for placing in placings if placing.price == format_price(price)]
        if not here:
            raise Mismatch(f"{expected} under {under}", "no decision put it there")
        story.expect(here, expected, under)


@step(r"{order} displays {qty:count}", "order C displays 100")
def displays(story: Story, order: OrderName, qty: int) -> None:
    story.require_sent(order)
    shown = displayed_qty(story.insides("how much is displayed now"), order.id)
    story.confirm(f"{order} displays {qty}", f"{order} displays {shown}")


@step(r"{order} is (?:not re-?priced|re-?priced to {price}{under}?)", "order D is repriced to 10.11")
def is_repriced(story: Story, order: OrderName, price: Price | None = None, under: str | None = None) -> None:
    latest = story.about(order, "reprice")[-1:]
    expected = f"{order} is " + ("not repriced" if price is None else f"repriced to {format_price(price)}")
    actual = f"{order} is " + (f"repriced to {latest[0].price}" if latest else "not repriced")
    story.confirm(expected, actual, latest, under)


@step(r"{order} is (?:still )?waiting", "order C is waiting")
def is_waiting(story: Story, order: OrderName) -> None:
    parts = story.open_interest(order)
    if not parts or any(part.resting for part in parts):
        raise Mismatch(f"{order} is waiting", _standing(story, order))


@step(r"(?:the remaining|all) {qty} of {order} " + _REMOVED, "the remaining 4 of order C are routed")
@step(r"{order} " + _REMOVED, "order C is cancelled")
def is_removed(story: Story, order: OrderName, fate: str, qty: int | None = None, under: str | None = None) -> None:
    found = [decision for decision in story.about(order, _REMOVALS[fate]) if qty in (None, decision.qty)]
    expected = f"{order} is {fate}" if qty is None else f"the remaining {qty} of {order} are {fate}"
    if not found:
        raise Mismatch(expected, story.history(order))
    story.expect(found, expected, under)


@step(r"(?!no ){tally} alerts? names? {mpid:id}{under}?", "an alert names F1")
def alerts_name(story: Story, tally: int, mpid: str, under: str | None = None) -> None:
    found = [decision for decision in story.seen("alert") if decision.mpid == mpid]
    if found:
        found = story.expect(found, f"an alert names {mpid}", under)
    story.confirm(_alerts(tally, mpid), _alerts(len(found), mpid))


@step(r"there (?:is no alert|are no alerts)", "there is no alert")
def no_alert(story: Story) -> None:
    if found := story.seen("alert"):
        raise Mismatch("there is no alert", "; ".join(sentence(alert, story.names) for alert in found))


def _standing(story: Story, order: OrderName) -> str:
    parts = [
        f"{'rests' if part.resting else 'is waiting'} with {part.qty} at {format_price(part.price)}"
        for part in story.open_interest(order)
    ]
    return f"{order} {' and '.join(parts)}" if parts else f"{order} is not open: {story.history(order)}"


def _alerts(count: int, mpid: str) -> str:
    return f"{count} alerts name {mpid}" if count > 1 else f"{'an' if count else 'no'} alert names {mpid}"
