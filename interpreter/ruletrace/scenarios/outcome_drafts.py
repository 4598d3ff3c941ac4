"""Writes what a scenario's actions led to as `Then` steps."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.inspection import open_interest
from ruletrace.price import format_price
from ruletrace.scenarios.narration import happening
from ruletrace.scenarios.registry import Table
from ruletrace.scenarios.step_lookup import names_early_time, understand
from ruletrace.scenarios.steps.declared import decision_text
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import OrderName, series_name


class Phrase(NamedTuple):
    """A step without its keyword."""

    text: str
    table: Table | None = None


def performed(actions: list[Phrase], edition: Edition, venue: str) -> Story | None:
    """None where one of them cannot be carried out."""
    story = Story(edition, venue, early=names_early_time(action.text for action in actions))
    try:
        for action in actions:
            understand(edition.glossary, "action", *action).perform(story)
    except (Mismatch, RuletraceError):
        return None
    return story


def holds(expectation: Phrase, story: Story) -> bool:
    try:
        understand(story.edition.glossary, "outcome", *expectation).perform(story)
    except (Mismatch, RuletraceError):
        return False
    return True


def passes(story: Story | None, outcomes: Iterable[Phrase]) -> bool:
    if story is None or not all(holds(outcome, story) for outcome in outcomes):
        return False
    try:
        story.finish()
    except Mismatch:
        return False
    return True


def main_outcomes(story: Story, orders: Collection[str | None]) -> list[Phrase]:
    """What became of those orders, and every refusal and alert, since a scenario must expect each."""
    texts = [text for name in _names(story) if name.id in orders for text in _fate(story, name)]
    return _true(map(Phrase, [*texts, *_refusals(story), *_declared(story)]), story)


def finer_outcomes(story: Story) -> list[Phrase]:
    """All else that the steps can say, for a difference that the main outcomes do not show."""
    names = _names(story)
    texts = [text for name in names for text in (*_fate(story, name), *_history(story, name))]
    texts += [*_messages(story), *(f"{one} trades before {other}" for one in names for other in names)]
    tables = [Phrase(f"{name} trades its legs at", _legs(story.about(name, "fill"))) for name in names]
    return _true([*map(Phrase, texts), *tables], story)


def _true(expectations: Iterable[Phrase], story: Story) -> list[Phrase]:
    return [expectation for expectation in dict.fromkeys(expectations) if holds(expectation, story)]


def _names(story: Story) -> list[OrderName]:
    return sorted(story.names, key=lambda name: (name.id, name.kind))


def _fate(story: Story, order: OrderName) -> Iterator[str]:
    lots: dict[str | None, Counter[str | None]] = {}
    for d in story.about(order):
        if d.type == "fill":
            lots.setdefault(d.side, Counter())[d.price] += d.qty or 0
        elif d.type == "auction_start":
            yield f"{order} starts an auction to {d.side} {d.qty} at {d.price}"
        elif d.type in ("auction_end", "cancel", "route"):
            yield happening(d, order)
    for side, sizes in lots.items():
        yield f"{order} {side}s " + " and ".join(f"{qty} at {price}" for price, qty in sizes.items())
    if all(d.request for d in story.about(order, "reject")):
        yield f"{order} does not trade"
    for part in open_interest(story.engine, order.id):
        yield f"{order} rests with {part.qty} at {format_price(part.price)}" if part.resting else f"{order} is waiting"


def _refusals(story: Story) -> Iterator[str]:
    for d in story.decisions:
        names = [name for name in _names(story) if name.id == d.order] or [OrderName("order", d.order or "")]
        if d.type == "reject" and d.request in ("cancel", "replace"):
            yield happening(d, names[0])
        elif d.type == "reject":
            yield from (f"{name} is rejected under {d.rule}" for name in names)
    for mpid, count in Counter(d.mpid for d in story.decisions if d.type == "alert").items():
        yield f"{'an alert names' if count == 1 else f'{count} alerts name'} {mpid}"


def _history(story: Story, order: OrderName) -> Iterator[str]:
    yield from (f"{order} {fate}" for fate in ("is accepted", "starts no auction", "is not repriced"))
    yield f"the auction of {order} is still running"
    yield from (f"{order} is repriced to {d.price}" for d in story.about(order, "reprice"))


def _messages(story: Story) -> Iterator[str]:
    counts = Counter(d.message for d in story.decisions)
    yield "there is no alert"
    for message, called in story.called.items():
        yield (
            f"the {called} is announced {counts[message]} times"
            if counts[message]
            else f"the {called} is not announced"
        )
        yield f"{counts[message] or 'no'} {called}s have been sent"
    symbols = dict.fromkeys(symbol for event in story.events if (symbol := getattr(event, "symbol", None)))
    openings = [d for d in story.decisions if d.type == "open"]
    for book in (*story.strategies, *map(series_name, symbols)):
        yield from (f"{book} has had {count or 'no'} opening auctions" for count in range(len(openings) + 1))
        yield from (f"{book} opens " + (f"with {d.qty} at {d.price}" if d.qty else "without a trade") for d in openings)
    for d in story.decisions:
        if d.message in story.called:
            yield (
                f"the {story.called[d.message]} is updated to {d.qty}" if d.order else happening(d, None, story.called)
            )


def _declared(story: Story) -> Iterator[str]:
    for name, form in story.edition.glossary.decisions.items():
        made = Counter(decision_text(form, decision) for decision in story.decisions if decision.type == name)
        yield from [f"there is no {form.spoken}"] * (not made)
        yield from (f"there is a {t}" if n == 1 else f"there are {n} {t}" for t, n in made.items())


def _legs(fills: list[Decision]) -> Table:
    rows = [(series_name(leg.symbol), leg.side, str(leg.qty), str(leg.price)) for d in fills for leg in d.legs or ()]
    return ("series", "side", "qty", "price"), *rows
