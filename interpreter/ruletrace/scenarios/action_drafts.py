"""Writes a stream of events as the steps of a scenario."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from ruletrace.clock import clock_face, format_duration, format_instant, time_of_day
from ruletrace.engine import events
from ruletrace.price import Price, format_price
from ruletrace.scenarios.steps.scene import INCREMENTS, TRAITS
from ruletrace.scenarios.story import FIRST_DAY, USUAL_START, day_after
from ruletrace.scenarios.words import CAPACITIES, FLAGS, HOME_CLASS, series_name
from ruletrace.streams.writers.event_phrases import given, news

_Strategies: TypeAlias = dict[tuple[events.LegTerms, ...], str]

_ROLES = {capacity: words for words, capacity in CAPACITIES.items()}
_MARKS = {flag: words.upper() if len(words) <= 4 else words.title() for words, flag in FLAGS.items()}
_STATES = {"preopen": "has not opened", "open": "opens", "halted": "is halted"}


def action_steps(stream: Sequence[events.Event]) -> list[str]:
    """The stream starts as a scenario does: with a day, and the opening of the home class."""
    strategies: _Strategies = {}
    steps, day, now = [], FIRST_DAY, stream[1].time
    for event in stream[2:]:
        if isinstance(event, events.Day):
            steps.append("the next day starts" if event.date == day_after(day) else f"the day {event.date} starts")
            day, now = event.date, event.time + time_of_day(stream[1].time)
            continue
        texts = list(_texts(event, strategies))
        if event.time > now:
            # Naming the time is what makes a scenario start early.
            early = time_of_day(now) < USUAL_START
            shown = clock_face(format_instant(event.time)).removesuffix(".000")
            if not texts:
                texts = [f"at {shown} 0ms pass" if early else f"{format_duration(event.time - now)} pass"]
            else:
                texts[0] = (f"at {shown} " if early else f"{format_duration(event.time - now)} later ") + texts[0]
            now = event.time
        steps += texts
    return [*(f'"{name}" {_legs(legs)}' for legs, name in strategies.items()), *steps]


def _named(legs: tuple[events.LegTerms, ...], strategies: _Strategies) -> str:
    return strategies.setdefault(legs, f"strategy {len(strategies) + 1}" if strategies else "the strategy")


def _texts(event: events.Event, strategies: _Strategies) -> Iterator[str]:
    match event:
        case events.NewOrder():
            yield _order(event, strategies)
        case events.Cross():
            terms = f"{event.side} {event.qty} of {_named(event.legs, strategies)} at {_price(event.price)}"
            yield f"{event.mpid or 'F1'} crosses order {event.id} with order {event.contra_id}, to {terms}"
        case events.NewStrategy():
            yield f"{event.mpid or 'F1'} requests {_named(event.legs, strategies)} as request {event.id}"
        case events.Cancel():
            yield f"the sender cancels order {event.id}"
        case events.Replace():
            size = f"{event.qty}" + ("" if event.price is None else f" at {_price(event.price)}")
            terms = f"a price of {_price(event.price)}" if event.qty is None else size
            yield f"the sender changes order {event.id} to {terms}" + given(", as order {}", event.new_id or None)
        case events.Quote():
            terms = f"{series_name(event.symbol)} at {_sides(event)} for {event.bid_qty or event.ask_qty or 1}"
            yield f"market maker {event.mpid or 'MM'} sends quote {event.id} in {terms}"
        case events.Away(market=None):
            counts = "" if event.bid_count is None else f", with {event.bid_count} bids and {event.ask_count} offers"
            yield f"the away market in {series_name(event.symbol)} is {_sides(event)}{counts}"
        case events.Away():
            yield f"market {event.market} quotes {series_name(event.symbol)} at {_sides(event)}"
        case events.State():
            subject = "the class" if event.symbol == HOME_CLASS else series_name(event.symbol)
            price = f" at an auction price of {_price(event.auction_price)}" if event.auction_price else ""
            collar = f" with a lower collar of {_price(event.lower_collar)}" if event.lower_collar else ""
            yield f"{subject} {_STATES[event.state]}{price}{collar}"
        case events.ClassTerms(underlying=str()):
            yield f"class {event.symbol} has the same stock"
        case events.ClassTerms():
            yield from (f"the class {text}" for text in _class_terms(event))
        case events.UnderlyingQuote():
            yield f"the stock is quoted at {_sides(event)}"
        case _ if text := news(event, "the stock", usual_size=100):
            yield text


def _order(event: events.NewOrder, strategies: _Strategies) -> str:
    marks = [event.tif.upper()] * (event.tif != "day")
    marks += [_MARKS.get(flag) or f"MTS {event.min_qty}" for flag in sorted(event.flags)]
    what = f"of {_named(event.legs, strategies)}" if event.legs else series_name(event.symbol or "")
    limit = "the market" if event.price is None else _price(event.price)
    sender = f"a {_ROLES[event.capacity]}" + given(" of {}", event.mpid or None)
    terms = f"{event.side} {event.qty} {what} at {limit}" + given(", marked {}", " and ".join(marks) or None)
    return f"{sender} enters order {event.id} to {terms}"


def _class_terms(event: events.ClassTerms) -> Iterator[str]:
    if event.platform:
        yield f"is on the {event.platform} platform"
    yield from (f"trades in {words} increments" for words, mpv in INCREMENTS.items() if mpv == event.mpv)
    spellings = {name: (words, value) for words, terms in reversed(TRAITS.items()) for name, value in terms.items()}
    yield from (words for name, (words, value) in spellings.items() if getattr(event, name) == value)
    if event.market_makers is not None:
        yield f"has {event.market_makers} market makers"
    if event.median_spread is not None:
        yield f"has a median spread of {_price(event.median_spread)}"


def _legs(legs: tuple[events.LegTerms, ...]) -> str:
    return " and ".join(f"{leg.side}s {leg.ratio} {series_name(leg.symbol)}" for leg in legs)


def _sides(event: events.Quote | events.Away | events.UnderlyingQuote) -> str:
    return f"{_price(event.bid)} to {_price(event.ask)}"


def _price(price: Price | None) -> str:
    return "none" if price is None else format_price(price)
