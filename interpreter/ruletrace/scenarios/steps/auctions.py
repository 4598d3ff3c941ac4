"""Steps that check auctions: those that an order starts, and those that open a strategy or a series."""

import re
from collections.abc import Iterable

from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.events import LegTerms, Side
from ruletrace.price import Price, format_price, parse_price
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import OrderName, series_symbol

step = Steps("outcome")


@step(
    r"{order} starts an auction(?: to {side} {qty} at {price})?(?: in {strategy})?{under}?",
    "order C starts an auction to buy 10 at 1.10 in the spread",
)
def starts_auction(
    story: Story,
    order: OrderName,
    side: Side | None = None,
    qty: int | None = None,
    price: Price | None = None,
    strategy: str | None = None,
    under: str | None = None,
) -> None:
    wanted = "" if price is None else f" to {side} {qty} at {format_price(price)}"
    where = f" in {strategy}" if strategy else ""
    expected = f"{order} starts an auction{wanted}{where}"
    legs = story.strategy(strategy) if strategy else None
    starts = story.about(order, "auction_start")
    if not starts:
        raise Mismatch(expected, story.history(order))
    found = []
    for start in starts:
        sign = _direction(legs, start.legs or ()) if legs else 1
        terms = f" to {'buy' if (start.side == 'buy') == (sign > 0) else 'sell'} {_lot(start, sign)}"
        actual = f"{order} starts an auction" + (terms + where if sign else " in another strategy")
        if sign and wanted in ("", terms):
            found.append(start)
    if not found:
        raise Mismatch(expected, actual)
    story.expect(found, expected, under)


@step(
    r"the auction of {order} announces (?:no contingency|the contingenc(?:y|ies) (?P<names>\w+(?:(?:, | and )\w+)*))"
    r"{under}?",
    "the auction of order C announces the contingencies IOC and GTX",
)
def announces(story: Story, order: OrderName, names: str = "", under: str | None = None) -> None:
    def told(contingencies: Iterable[str]) -> str:
        listed = " and ".join(sorted(name.upper() for name in contingencies))
        return f"the auction of {order} announces {listed or 'no contingency'}"

    expected = told(re.split(", | and ", names))
    starts = story.about(order, "auction_start")
    actual = told(starts[-1].contingencies or ()) if starts else story.history(order)
    story.confirm(expected, actual, starts[-1:], under)


@step(r"{order} (?:starts no auction|does not start an auction)", "order C starts no auction")
def starts_no_auction(story: Story, order: OrderName) -> None:
    if story.about(order, "auction_start"):
        raise Mismatch(f"{order} starts no auction", story.history(order))


@step(r"the auction(?: of {order})? (?P<state>is (?:still )?running)", "the auction is still running")
@step(r"the auction(?: of {order})? (?P<state>ends early|ends on time){under}?", "the auction of order C ends early")
def auction_state(story: Story, state: str, order: OrderName | None = None, under: str | None = None) -> None:
    types = "auction_start", "auction_end"
    decisions = story.about(order, *types) if order else story.seen(*types)
    starts = [index for index, decision in enumerate(decisions) if decision.type == "auction_start"]
    if not starts:
        raise Mismatch(f"the auction {state}", f"{order} starts no auction" if order else "no auction has started")
    start, *later = decisions[starts[-1] :]
    ends = [decision for decision in later if decision.type == "auction_end" and decision.order == start.order]
    wanted = state if state.startswith("ends") else "is still running"
    if ends and ends[0].early is None and state.startswith("ends"):
        story.insides("whether an auction ended early")
    actual = "is still running" if not ends else "ends early" if ends[0].early else "ends on time"
    auction = f"the auction of order {start.order}"
    story.confirm(f"{auction} {wanted}", f"{auction} {actual}")
    if ends:
        story.expect(ends, f"{auction} {wanted}", under)


@step(
    r"{strategy} (?:re)?opens (?:with {qty} at {price}|without a trade){under}?",
    "the spread opens with 10 at 1.05",
)
def opens(story: Story, strategy: str, qty: int = 0, price: Price | None = None, under: str | None = None) -> None:
    wanted = "without a trade" if price is None else f"with {qty} at {format_price(price)}"
    expected = f"{strategy} opens {wanted}"
    openings = _openings(story, strategy)
    if not openings:
        raise Mismatch(expected, f"{strategy} has had no opening auction")
    latest = openings[-1]
    sign = _direction(story.strategy(strategy), latest.legs) if latest.legs else 1
    actual = f"with {_lot(latest, sign)}" if latest.qty else "without a trade"
    story.confirm(expected, f"{strategy} opens {actual}", [latest], under)


@step(r"{strategy} has had {tally} opening auctions?", "the spread has had no opening auction")
def has_opened(story: Story, strategy: str, tally: int) -> None:
    count = len(_openings(story, strategy))
    if count != tally:
        raise Mismatch(f"{strategy} has had {tally} opening auction{'s' * (tally != 1)}", f"it has had {count}")


def _openings(story: Story, name: str) -> list[Decision]:
    if name not in story.strategies and (series := series_symbol(name)):
        story.require_used(series)
        return [d for d in story.seen("open") if d.symbol == series]
    legs = story.strategy(name)
    return [d for d in story.seen("open") if _direction(legs, d.legs or ())]


def _direction(named: Iterable[LegTerms], other: Iterable[LegTerms | DecisionLeg]) -> int:
    """1 where the other legs are the named ones, -1 where they are those reversed, and 0 for another strategy."""
    ours = {(leg.symbol, leg.ratio, leg.side == "buy") for leg in named}
    theirs = {(leg.symbol, leg.ratio, leg.side == "buy") for leg in other}
    if ours == theirs:
        return 1
    return -1 if ours == {(symbol, ratio, not bought) for symbol, ratio, bought in theirs} else 0


def _lot(decision: Decision, sign: int) -> str:
    return f"{decision.qty} at {format_price(sign * parse_price(decision.price)) if decision.price else 'no price'}"
