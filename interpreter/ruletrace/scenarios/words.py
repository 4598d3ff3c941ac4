"""The words that steps share: how each is spelled, and the value it stands for."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, NamedTuple, cast

from ruletrace.citation import normalise
from ruletrace.clock import parse_duration, parse_time_of_day
from ruletrace.engine.events import Capacity, LegTerms, Side
from ruletrace.language.declarations import Field
from ruletrace.price import Price, parse_price
from ruletrace.streams.notation import instrument_names
from ruletrace.symbol import OptionSymbol, monthly_expiry, option_symbol

HOME_CLASS = "XYZ"
HOUSE_MARKET_MAKER = "MM"
YEAR = 2026

CAPACITIES: dict[str, Capacity] = {
    "customer": "customer",
    "professional": "professional",
    "broker-dealer": "broker_dealer",
    "firm": "firm",
    "market maker": "market_maker",
}

AND = r"(?:,? and |, )"
_ID = r"[A-Za-z0-9][\w-]*"
_COUNT = r"(?:[0-9]{1,3}(?:,[0-9]{3}){1,3}|[0-9]{1,12})"
_PRICE = r"-?\$?[0-9]{1,9}(?:\.[0-9]{1,8})?"
_ROOT = r"[A-Z][A-Z0-9.]{0,9}"
_OPTION = (
    rf"(?:the )?(?:({_ROOT}) )?({'|'.join(instrument_names.MONTHS)}) ([0-9]{{1,5}}(?:\.[0-9]{{1,3}})?) (call|put)s?"
)
_SERIES = rf"(?:{_OPTION}|{_ROOT}|shares?)"
_LEG = rf"(buy|sell)s ({_COUNT}) ({_OPTION})"
_LOT = rf"({_COUNT}) at ({_PRICE})"


class Party(NamedTuple):
    capacity: Capacity = "broker_dealer"
    mpid: str | None = None


class Marks(NamedTuple):
    """`given` has the declared fields, with their values as a record has them."""

    tif: Any = "day"
    flags: frozenset[str] = frozenset()
    given: Mapping[Field, Any] = {}


UNMARKED = Marks()


class OrderName(NamedTuple):
    kind: Literal["order", "quote", "request"]
    id: str

    def __str__(self) -> str:
        owner, _, symbol = self.id.partition("/")
        if owner == HOUSE_MARKET_MAKER and symbol:
            return f"the quote in {series_name(symbol)}"
        return f"{self.kind} {self.id}"


@dataclass(frozen=True, slots=True)
class Word:
    """`read` raises ValueError, with a phrase that can follow the text, where the spelling alone is not enough."""

    spelling: str
    read: Callable[[str], Any] = str


def series_symbol(text: str) -> str | None:
    """The symbol of `Jun 50 call` or of a stock, or None where the text names neither."""
    if found := re.fullmatch(_OPTION, text):
        root, month, strike, right = found.groups()
        expiry = monthly_expiry(YEAR, instrument_names.MONTHS.index(month) + 1)
        return str(OptionSymbol(root or HOME_CLASS, expiry, right, int(parse_price(strike))))
    if text in ("share", "shares"):
        return HOME_CLASS
    return text if re.fullmatch(_ROOT, text) else None


def series_name(symbol: str) -> str:
    option = option_symbol(symbol)
    if option is None:
        return symbol
    name = instrument_names.series_name(symbol, date(YEAR, 1, 1))
    return name if option.root == HOME_CLASS else f"{option.root} {name}"


def house_quote(symbol: str) -> OrderName:
    """The quote that a markets table places. No id in a step can hold a slash, so none can clash with it."""
    return OrderName("quote", f"{HOUSE_MARKET_MAKER}/{symbol}")


def order_name(text: str) -> OrderName:
    if text.startswith("the quote in "):
        return house_quote(str(series_symbol(text.removeprefix("the quote in "))))
    kind, name = text.split()
    return OrderName(cast(Literal["order", "quote", "request"], kind), name)


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ValueError("is not a date") from None


def _count(text: str) -> int:
    return int(text.replace(",", ""))


def _tally(text: str) -> int:
    return 0 if text == "no" else 1 if text in ("a", "an", "one") else 2 if text == "two" else _count(text)


def _quantity(text: str) -> int:
    if not _count(text):
        raise ValueError("gives a size of zero")
    return _count(text)


def _price_or_none(text: str) -> Price | None:
    return None if text in ("none", "the market", "") else parse_price(text)


def _side(text: str) -> Side:
    return "buy" if text.startswith(("buy", "bid")) else "sell"


def _party(text: str) -> Party:
    role, _, mpid = text.removeprefix("another ").removeprefix("a ").partition(" of ")
    return Party(CAPACITIES[role.lower()], mpid or None)


def _legs(text: str) -> tuple[LegTerms, ...]:
    found = re.findall(_LEG, text)
    return tuple(LegTerms(str(series_symbol(series)), _side(side), _quantity(n)) for side, n, series, *_ in found)


def _lots(text: str) -> list[tuple[int, Price]]:
    return [(_quantity(qty), parse_price(price)) for qty, price in re.findall(_LOT, text)]


def _citation(text: str) -> str:
    citation = normalise(text.removeprefix(",").removeprefix(" under "))
    if citation is None:
        raise ValueError("does not name a paragraph")
    return citation


def _identifier(text: str) -> str:
    return re.sub(r"[ -]", "_", text.lower())


WORDS = {
    "id": Word(_ID),
    "count": Word(_COUNT, _count),
    "qty": Word(_COUNT, _quantity),
    "tally": Word(rf"no|an?|one|two|{_COUNT}", _tally),
    "price": Word(_PRICE, parse_price),
    "price_or_none": Word(rf"{_PRICE}|none|", _price_or_none),
    "limit": Word(rf"{_PRICE}|the market", _price_or_none),
    "lots": Word(rf"{_LOT}(?:{AND}{_LOT})*", _lots),
    "side": Word(r"buy|sell", _side),
    "trades": Word(r"buys|sells", _side),
    "shows": Word(r"bids for|bids|offers", _side),
    "duration": Word(r"[0-9]+(?:\.[0-9]+)? ?(?:h|min|s|ms|us|ns)", parse_duration),
    "time": Word(r"[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]{1,9})?", parse_time_of_day),
    "date": Word(r"20[0-9]{2}-[0-9]{2}-[0-9]{2}", _date),
    "root": Word(_ROOT),
    "series": Word(_SERIES, series_symbol),
    "legs": Word(rf"{_LEG}(?:{AND}{_LEG})*", _legs),
    "strategy": Word(r'[^\s",][^",]*?'),
    "order": Word(rf"(?:order|quote) {_ID}|the quote in {_SERIES}", order_name),
    "request": Word(rf"request {_ID}", order_name),
    "who": Word(rf"a(?:nother)? (?i:{'|'.join(CAPACITIES)})(?: of {_ID})?", _party),
    "under": Word(r",? under (?:Rule )?[0-9]\S*", _citation),
    "name": Word(r"[A-Za-z][\w -]*", _identifier),
    "setting": Word(r"\S+(?: [a-z]{1,3})?"),
}
