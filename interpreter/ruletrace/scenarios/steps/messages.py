"""Steps that check the messages that the exchange publishes. A rulebook declares them, with what they are called."""

from ruletrace.engine.decisions import Decision
from ruletrace.price import Price, format_price
from ruletrace.scenarios.narration import quote_sides
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import HOME_CLASS, series_name

step = Steps("outcome")


@step(
    r"the {message} is (?:(?P<denied>not announced)|announced(?: once| {tally} times?)?{under}?)",
    "the {message} is announced 2 times",
)
def announced(story: Story, message: str, denied: str = "", tally: int = 1, under: str | None = None) -> None:
    def told(count: int) -> str:
        how = f"announced {count} times" if count > 1 else "announced once" if count else "not announced"
        return f"the {story.called[message]} is {how}"

    found = _published(story.seen("publish"), message, HOME_CLASS)
    story.confirm(told(0 if denied else tally), told(len(found)), found, under)


@step(
    r"the {message} in {series} is {bid_qty:count} at {bid:price} to {ask_qty:count} at {ask:price}{under}?",
    "the {message} in Jun 50 call is 10 at 2.00 to 10 at 2.20",
)
def quoted(
    story: Story,
    message: str,
    series: str,
    bid_qty: int,
    bid: Price,
    ask_qty: int,
    ask: Price,
    under: str | None = None,
) -> None:
    label = f"the {story.called[message]} in {series_name(series)}"
    expected = f"{label} is {bid_qty} at {format_price(bid)} to {ask_qty} at {format_price(ask)}"
    found = _published(story.seen("publish"), message, series)
    actual = f"{label} is {quote_sides(found[-1])}" if found else _sent(0, story.called[message], series)
    story.confirm(expected, actual, found[-1:], under)


@step(
    r"{tally} {message}[sS]? (?:has been|have been|is|are) sent(?: in {series})?{under}?",
    "2 {message}s have been sent in Jun 50 call",
)
def sent(story: Story, tally: int, message: str, series: str | None = None, under: str | None = None) -> None:
    if series:
        story.require_used(series)
    found, called = _published(story.seen("publish"), message, series), story.called[message]
    story.confirm(_sent(tally, called, series), _sent(len(found), called, series), found, under)


@step(r"the {message} is (?:not updated|updated to {qty:count}{under}?)", "the {message} is updated to 15")
def updated(story: Story, message: str, qty: int | None = None, under: str | None = None) -> None:
    def told(size: int | None) -> str:
        return f"the {story.called[message]} is " + ("not updated" if size is None else f"updated to {size}")

    decisions = story.seen("auction_start", "publish")
    starts = [index for index, decision in enumerate(decisions) if decision.type == "auction_start"]
    if not starts:
        raise Mismatch(told(qty), "no auction has started")
    start, *later = decisions[starts[-1] :]
    latest = [update for update in _published(later, message) if update.order == start.order][-1:]
    story.confirm(told(qty), told(latest[0].qty if latest else None), latest, under)


def _published(decisions: list[Decision], message: str, symbol: str | None = None) -> list[Decision]:
    return [d for d in decisions if (d.type, d.message) == ("publish", message) and symbol in (None, d.symbol)]


def _sent(count: int, called: str, series: str | None) -> str:
    told = f"{count} {called}s have" if count > 1 else f"{count or 'no'} {called} has"
    return f"{told} been sent" + (f" in {series_name(series)}" if series else "")
