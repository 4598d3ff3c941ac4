"""Steps that check the messages that the exchange publishes."""

from ruletrace.engine.decisions import Decision
from ruletrace.price import Price, format_price
from ruletrace.scenarios.narration import quote_sides
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import HOME_CLASS, series_name

step = Steps("outcome")


@step(
    r"the start of the opening is (?:(?P<denied>not announced)|announced(?: once| {tally} times?)?{under}?)",
    "the start of the opening is announced 2 times",
)
def opening_announced(story: Story, denied: str = "", tally: int = 1, under: str | None = None) -> None:
    found = _published(story.decisions, "opening_started", HOME_CLASS)
    story.confirm(_announcements(0 if denied else tally), _announcements(len(found)), found, under)


@step(
    r"the (?i:rotational quote) in {series} is {bid_qty:count} at {bid:price} to {ask_qty:count} at {ask:price}"
    r"{under}?",
    "the Rotational Quote in Jun 50 call is 10 at 2.00 to 10 at 2.20",
)
def rotational_quote_is(
    story: Story, series: str, bid_qty: int, bid: Price, ask_qty: int, ask: Price, under: str | None = None
) -> None:
    label = f"the Rotational Quote in {series_name(series)}"
    expected = f"{label} is {bid_qty} at {format_price(bid)} to {ask_qty} at {format_price(ask)}"
    found = _published(story.decisions, "rotational_quote", series)
    actual = f"{label} is {quote_sides(found[-1])}" if found else _rotational_quotes(0, series)
    story.confirm(expected, actual, found[-1:], under)


@step(
    r"{tally} (?i:rotational quotes?) (?:has been|have been|is|are) sent(?: in {series})?{under}?",
    "2 Rotational Quotes have been sent in Jun 50 call",
)
def rotational_quotes_sent(story: Story, tally: int, series: str | None = None, under: str | None = None) -> None:
    if series:
        story.require_used(series)
    found = _published(story.decisions, "rotational_quote", series)
    story.confirm(_rotational_quotes(tally, series), _rotational_quotes(len(found), series), found, under)


@step(r"the auction's size is (?:not updated|updated to {qty:count}{under}?)", "the auction's size is updated to 15")
def size_updated(story: Story, qty: int | None = None, under: str | None = None) -> None:
    starts = [index for index, decision in enumerate(story.decisions) if decision.type == "auction_start"]
    if not starts:
        raise Mismatch(_size_update(qty), "no auction has started")
    start, *later = story.decisions[starts[-1] :]
    latest = [update for update in _published(later, "auction_size") if update.order == start.order][-1:]
    story.confirm(_size_update(qty), _size_update(latest[0].qty if latest else None), latest, under)


def _published(decisions: list[Decision], message: str, symbol: str | None = None) -> list[Decision]:
    return [d for d in decisions if (d.type, d.message) == ("publish", message) and symbol in (None, d.symbol)]


def _announcements(count: int) -> str:
    told = f"announced {count} times" if count > 1 else "announced once" if count else "not announced"
    return f"the start of the opening is {told}"


def _rotational_quotes(count: int, series: str | None) -> str:
    told = f"{count} Rotational Quotes have" if count > 1 else f"{count or 'no'} Rotational Quote has"
    return f"{told} been sent" + (f" in {series_name(series)}" if series else "")


def _size_update(qty: int | None) -> str:
    return "the auction's size is " + ("not updated" if qty is None else f"updated to {qty}")
