"""Writes a stream of events as the steps of a scenario."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from ruletrace.clock import clock_face, format_duration, format_instant, time_of_day
from ruletrace.diagnostic import counted
from ruletrace.engine import events
from ruletrace.engine.glossary import Glossary
from ruletrace.price import Price, format_price
from ruletrace.scenarios.declared_words import said, said_pairs
from ruletrace.scenarios.steps.declared import event_text, term_text
from ruletrace.scenarios.story import FIRST_DAY, USUAL_START, day_after
from ruletrace.scenarios.words import CAPACITIES, HOME_CLASS, series_name
from ruletrace.streams.writers.event_phrases import given, news

_Strategies: TypeAlias = dict[tuple[events.LegTerms, ...], str]

_ROLES = {capacity: words for words, capacity in CAPACITIES.items()}
_STATES = {"preopen": "has not opened", "open": "opens", "halted": "is halted"}


def action_steps(stream: Sequence[events.Event], glossary: Glossary) -> list[str]:
    """The stream starts as a scenario does: with a day, and the opening of the home class."""
    strategies: _Strategies = {}
    steps, day, now = [], FIRST_DAY, stream[1].time
    for event in stream[2:]:
        if isinstance(event, events.Day):
            steps.append("the next day starts" if event.date == day_after(day) else f"the day {event.date} starts")
            day, now = event.date, event.time + time_of_day(stream[1].time)
            continue
        texts = list(_texts(event, strategies, glossary))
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


def _texts(event: events.Event, strategies: _Strategies, glossary: Glossary) -> Iterator[str]:
    match event:
        case events.NewOrder():
            yield _order(event, strategies) + _marks(event, glossary, event.tif)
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
        case events.Quote(bid=None, ask=None):
            yield f"market maker {event.mpid or 'MM'} withdraws quote {event.id} from {series_name(event.symbol)}"
        case events.Quote():
            terms = f"{series_name(event.symbol)} at {_sides(event)} for {event.bid_qty or event.ask_qty or 1}"
            yield f"market maker {event.mpid or 'MM'} sends quote {event.id} in {terms}{_marks(event, glossary)}"
        case events.Away(bid=None, ask=None):
            whose = f"market {event.market} withdraws from" if event.market else "there is no away market in"
            yield f"{whose} {series_name(event.symbol)}"
        case events.Away(market=None):
            bids, offers = (1 if count is None else count for count in (event.bid_count, event.ask_count))
            counts = f", with {counted(bids, 'bid')} and {counted(offers, 'offer')}"
            counts = "" if event.bid_count is event.ask_count is None else counts
            yield f"the away market in {series_name(event.symbol)} is {_sides(event)}{counts}"
        case events.Away():
            yield f"market {event.market} quotes {series_name(event.symbol)} at {_sides(event)}"
        case events.State():
            subject = "the class" if event.symbol == HOME_CLASS else series_name(event.symbol)
            price = f" at an auction price of {_price(event.auction_price)}" if event.auction_price else ""
            collar = f" with a lower collar of {_price(event.lower_collar)}" if event.lower_collar else ""
            yield f"{subject} {_STATES[event.state]}{price}{collar}"
        case events.ClassTerms() | events.SeriesTerms():
            subject, fields = series_name(event.symbol), glossary.fields(events.type_of(event))
            if isinstance(event, events.ClassTerms):
                subject = "the class" if event.symbol == HOME_CLASS else f"class {event.symbol}"
                yield from [f"class {event.symbol} has the same stock"] * bool(event.underlying)
            yield from (f"{subject} {term_text(fields[name], value)}" for name, value in event.fields.items())
        case events.Declared():
            yield event_text(glossary.events[event.type], event)
        case events.UnderlyingQuote(bid=None, ask=None):
            yield "the stock has no quote"
        case events.UnderlyingQuote():
            yield f"the stock is quoted at {_sides(event)}"
        case _ if text := news(event, "the stock", usual_size=100):
            yield text


def _order(event: events.NewOrder, strategies: _Strategies) -> str:
    what = f"of {_named(event.legs, strategies)}" if event.legs else series_name(event.symbol or "")
    limit = "the market" if event.price is None else _price(event.price)
    sender = f"a {_ROLES[event.capacity]}" + given(" of {}", event.mpid or None)
    return f"{sender} enters order {event.id} to {event.side} {event.qty} {what} at {limit}"


def _marks(event: events.NewOrder | events.Quote, glossary: Glossary, tif: str = "day") -> str:
    owner = events.type_of(event)
    flags, fields, values = glossary.flags(owner), glossary.fields(owner), event.fields
    own = {field.flag: f" {said(field.type, values[name])}" for name, field in fields.items() if name in values}
    marks = [tif.upper()] * (tif != "day") + [flags[flag].called + own.get(flag, "") for flag in sorted(event.flags)]
    others = {name: field for name, field in fields.items() if not field.flag}
    return given(", marked {}", " and ".join(marks) or None) + said_pairs(others, values)


def _legs(legs: tuple[events.LegTerms, ...]) -> str:
    return " and ".join(f"{leg.side}s {leg.ratio} {series_name(leg.symbol)}" for leg in legs)


def _sides(event: events.Quote | events.Away | events.UnderlyingQuote) -> str:
    if event.bid is None or event.ask is None:
        return (
            f"{_price(event.ask)} offered and no bid" if event.bid is None else f"{_price(event.bid)} bid and no offer"
        )
    return f"{_price(event.bid)} to {_price(event.ask)}"


def _price(price: Price | None) -> str:
    return "none" if price is None else format_price(price)
