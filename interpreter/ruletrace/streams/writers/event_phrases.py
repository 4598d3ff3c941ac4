"""An event in one line of traders' words. A scenario's steps borrow the phrases that they have in common."""

from collections.abc import Mapping
from datetime import date

from ruletrace.clock import long_date
from ruletrace.engine import events
from ruletrace.engine.field_values import told
from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import Field
from ruletrace.price import Price, format_optional, format_price
from ruletrace.streams.notation.instrument_names import series_name, strategy_name

_STATES = {"preopen": "is not yet open", "open": "opens", "halted": "is halted"}
_PARTIES = {"broker_dealer": "broker-dealer", "market_maker": "market maker"}


def tell(event: events.Event, today: date, glossary: Glossary) -> str:
    legs, symbol = getattr(event, "legs", None), getattr(event, "symbol", None)
    name = strategy_name(legs, today) if legs else series_name(symbol, today) if symbol else ""
    match event:
        case events.NewOrder():
            marks = [event.tif.upper()] * (event.tif != "day") + declared_marks(event, glossary)
            party = _PARTIES.get(event.capacity, event.capacity) + given(" {}", event.mpid)
            limit = "with no price" if event.price is None else f"at {format_price(event.price)}"
            return f"Order {event.id}: {event.side} {event.qty} {name} {limit} ({', '.join([party, *marks])})"
        case events.Cross():
            terms = f"{event.side} {event.qty} {name} at {format_price(event.price)}"
            return f"Cross of {event.id} with {event.contra_id}: {terms}"
        case events.Quote():
            sides = (("bids", event.bid_qty, event.bid), ("offers", event.ask_qty, event.ask))
            terms = ", ".join(f"{verb} {qty} at {format_price(p)}" for verb, qty, p in sides if p is not None)
            marked = given(" ({})", ", ".join(declared_marks(event, glossary)) or None)
            return f"Quote {short_id(event.id, event.symbol)} in {name}: {terms or 'withdrawn'}{marked}"
        case events.NewStrategy():
            return f"Request {event.id} to create {name}"
        case events.Cancel():
            return f"Request to cancel {event.id}"
        case events.Replace():
            size = given(" {}", event.qty) + given(" {} in all", event.total_qty)
            price = given(" at {}" if size else " {}", format_optional(event.price))
            renamed = given(", as {}", event.new_id)
            return f"Request to change {event.id}{' to' * bool(size + price)}{size}{price}{renamed}"
        case events.Away():
            counts = given(", with {} at the bid", event.bid_count) + given(", {} at the offer", event.ask_count)
            return f"Away market{given(' {}', event.market)} in {name}: {two_sides(event.bid, event.ask)}{counts}"
        case events.State():
            prices = given(", at an auction price of {}", format_optional(event.auction_price))
            prices += given(", lower collar {}", format_optional(event.lower_collar))
            return f"{name} {_STATES[event.state]}{prices}"
        case events.ClassTerms() | events.SeriesTerms():
            type, stock = events.type_of(event), given("underlying {}", getattr(event, "underlying", None))
            stated = [stock] * bool(stock) + _terms(glossary.fields(type), event.fields)
            return f"{type.capitalize()} {name}: {', '.join(stated) or 'no change'}"
        case events.Declared():
            title = event.type.replace("_", " ").capitalize() + given(" in {}", name or None)
            return title + given(": {}", ", ".join(_terms(glossary.fields(event.type), event.fields)) or None)
        case events.Day():
            return f"{long_date(event.date)} begins"
        case events.UnderlyingQuote():
            return f"The stock {event.symbol} is quoted: {two_sides(event.bid, event.ask)}"
    text = news(event, f"the stock {symbol}") or "time passes"
    return text[0].upper() + text[1:]


def news(event: events.Event, stock: str, usual_size: int | None = None) -> str | None:
    """The events that a timeline and a step tell alike, but for what they call the `stock`."""
    match event:
        case events.Set():
            return f"the {event.name.replace('_', ' ')} is set to {event.value}"
        case events.UnderlyingTrade():
            notes = ", not last-sale eligible" * (not event.last_sale_eligible)
            notes += ", away from the primary market" * (not event.primary)
            size = given(" {}", (event.qty or usual_size) if usual_size else event.qty)
            return f"{stock} trades{size} at {format_price(event.price)}{notes}"
        case events.UnderlyingHalt():
            return f"{stock} is halted"
        case events.UnderlyingResume():
            return f"{stock} resumes"
        case events.Close():
            return "the day closes"
    return None


def two_sides(bid: Price | None, offer: Price | None) -> str:
    if bid is None:
        return "no bid or offer" if offer is None else f"no bid, offered at {format_price(offer)}"
    return f"{format_price(bid)} bid, no offer" if offer is None else f"{format_price(bid)} to {format_price(offer)}"


def short_id(id: str, symbol: str | None) -> str:
    """A quote's id may end in its series, which the line that shows it names anyway."""
    return id.removesuffix(f"/{symbol}") or id


def declared_marks(event: events.NewOrder | events.Quote, glossary: Glossary) -> list[str]:
    """Its flags as the rulebook words them, and its declared fields."""
    owner = events.type_of(event)
    flags, fields = glossary.flags(owner), glossary.fields(owner)
    own = {field.flag: f" {told(field, event.fields[name])}" for name, field in fields.items() if name in event.fields}
    marks = [flags[flag].called + own.get(flag, "") for flag in sorted(event.flags & flags.keys())]
    return marks + _terms({name: field for name, field in fields.items() if not field.flag}, event.fields)


def _terms(fields: Mapping[str, Field], values: events.Fields) -> list[str]:
    def term(field: Field, value: object) -> str:
        if isinstance(value, bool):
            return field.spoken if value else f"not {field.spoken}"
        return f"{field.spoken} {told(field, value)}"

    return [term(field, values[name]) for name, field in fields.items() if name in values]


def given(template: str, value: object) -> str:
    return "" if value is None else template.format(value)
