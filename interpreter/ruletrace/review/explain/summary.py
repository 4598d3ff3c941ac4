"""The answer that an explanation opens with: the outcome, then what decided it."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ruletrace.clock import clock_face, format_instant
from ruletrace.diagnostic import counted
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Quote
from ruletrace.review.explain.account import Line
from ruletrace.review.explain.backdrop import at_price
from ruletrace.review.explain.order_story import Entry, Story

_MOST_PRICES = 3
# What best says why an order did not trade, or trade in full.
_REASONS = ("trial", "rival", "exception", "miss", "other_trial")


def summary(story: Story, told: Sequence[tuple[Entry, Line]], status: str) -> str:
    sentences = [_outcome(story, status), *_auction(told)]
    if status in ("open", "cancelled", "routed") or (status == "gone" and not story.decisions):
        sentences.append(_reason(story, told))
    elif status == "filled" and (last := _last(told, "fill")) and last[0].cause:
        sentences.append(f"Its last trade came {last[1].details[-1]}.")
    return " ".join(filter(None, sentences))


def _last(told: Sequence[tuple[Entry, Line]], type: str) -> tuple[Entry, Line] | None:
    return next((pair for pair in reversed(told) if pair[0].decision and pair[0].decision.type == type), None)


def _outcome(story: Story, status: str) -> str:
    own = [one for one in story.decisions if one.order in story.ids and one.request not in ("cancel", "replace")]
    last = next((one for one in reversed(own) if one.type in ("reject", "cancel", "route", "accept")), None)
    why = f" under {last.rule}" + f": {last.reason}" * bool(last.reason) if last else ""
    if status in ("rejected", "accepted", "unknown"):
        return f"It was {status}{why}." if last else "No rule took it up as an order."
    fills = [one for one in own if one.type == "fill"]
    traded = " and ".join(filter(None, (_traded(fills, side) for side in ("buy", "sell"))))
    opening = f"It {traded}" if traded else "It did not trade"
    if status in ("cancelled", "routed") and last:
        what = f"the other {last.qty} were" if fills and last.qty != 1 else "the last one was" if fills else "was"
        return f"{opening}, and {what} {status} at {clock_face(last.time)}{why}."
    if status == "open" and not isinstance(story.event, Quote):
        return f"{opening}, and is still open for {story.open_orders[0].qty} {at_price(story.open_orders[0])}."
    return f"{opening}{', which filled it' * (status == 'filled')}."


def _traded(fills: Sequence[Decision], side: str) -> str:
    sizes = Counter[str]()
    for fill in (one for one in fills if one.side == side):
        sizes[str(fill.price)] += fill.qty or 0
    parts = [f"{qty} at {price}" for price, qty in sizes.items()]
    if len(parts) > _MOST_PRICES:
        parts = [f"{sizes.total()} in {counted(sum(one.side == side for one in fills), 'trade')}"]
    rules = " and ".join(dict.fromkeys(one.rule for one in fills if one.side == side))
    return f"{'bought' if side == 'buy' else 'sold'} {', '.join(parts)} under {rules}" if parts else ""


def _auction(told: Sequence[tuple[Entry, Line]]) -> Iterator[str]:
    start, end = _last(told, "auction_start"), _last(told, "auction_end")
    if start and start[0].decision:
        text = f"It was auctioned at {start[0].decision.price} under {start[0].rule}"
        if end and end[0].decision and end[0].decision.early:
            cause = f", {end[1].details[-1]}" if end[0].cause and end[1].details else ""
            text += f", and the auction ended early under {end[0].rule}{cause}"
        yield text + "."


def _reason(story: Story, told: Sequence[tuple[Entry, Line]]) -> str:
    notes = [pair for pair in told if not pair[0].decision]
    # A note from before an auction does not say why the order was left over after it.
    if start := _last(told, "auction_start"):
        notes = [pair for pair in told[told.index(start) :] if not pair[0].decision]
    for sort in _REASONS:
        if found := [line for entry, line in notes if entry.sort == sort]:
            detail = f": {found[-1].details[0]}" if found[-1].details and sort != "exception" else ""
            return f"{_noted(found[-1])}{detail}."
    return " ".join([*(f"{_noted(line)}." for _, line in notes[-1:]), _nearest(story, told)]).strip()


def _noted(line: Line) -> str:
    return f"At {clock_face(line.time)}, {line.text} ({line.rule})"


def _nearest(story: Story, told: Sequence[tuple[Entry, Line]]) -> str:
    if isinstance(story.event, Quote) or not story.orders:
        return ""
    if not story.nearest:
        left, came = _last(told, "route"), _last(told, "accept")
        markets = pair[0].details[:1] if (pair := left or came) else []
        return "".join(f"As it {'leaves' if left else 'arrives'}, {text}." for text, _ in markets)
    order = story.orders[0]
    far = "offer" if order.written_side == "buy" else "bid"
    seen = [
        f"{order.written_price(price)} in {name}, at {clock_face(format_instant(time))}"
        for name, (price, time) in story.nearest.items()
    ]
    limit = f"{'last ' * bool(_last(told, 'replace'))}limit was {order.written_price(order.price)}"
    return f"Its {limit}, and the best {far} that stood while it waited was {', and '.join(seen)}."
