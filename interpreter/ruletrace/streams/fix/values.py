"""Times, quantities, prices and instruments as FIX writes them."""

import datetime
import re
from functools import lru_cache

from ruletrace.clock import FIRST_YEAR, LAST_YEAR, SECOND
from ruletrace.engine.events import Capacity, Side
from ruletrace.price import DOLLAR, Price, parse_number
from ruletrace.streams.fix.message import Fields, Message, named
from ruletrace.streams.problems import Malformed
from ruletrace.streams.records import MOST_LEGS, MOST_QUANTITY, MOST_RATIO, Leg
from ruletrace.symbol import OptionSymbol, option_symbol, parse_symbol

# 5 and 6 are short sales.
SIDES: dict[str, Side] = {"1": "buy", "2": "sell", "5": "sell", "6": "sell"}
# B is "as the legs are defined", and C the opposite.
STRATEGY_SIDES: dict[str, Side] = {"1": "buy", "2": "sell", "B": "buy", "C": "sell"}
CAPACITIES: dict[str, Capacity] = {
    "0": "customer",
    "1": "firm",
    "2": "broker_dealer",
    "3": "market_maker",
    "4": "market_maker",
    "8": "professional",
}

_TIME = re.compile(r"([0-9]{8}-(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9])(?:\.([0-9]{1,9})0*)?Z?")
_WHOLE = re.compile(r"0*([0-9]{1,12})(?:\.0*)?")
_EPOCH = datetime.date(1970, 1, 1)
_STRIKE_STEP = DOLLAR // 1000


def arrival(message: Message) -> int:
    """When it was sent. The firm's own time serves only in place of that, or to give it its decimals."""
    sent = message.get(52)
    return _time(message, 52 if sent and not message.get(60, "").startswith(sent) else 60)


def reported(message: Message) -> int:
    return _time(message, 20010 if message.get(20010) else 60 if message.get(60) else 52)


def _time(message: Message, tag: int) -> int:
    if not message.get(tag):
        raise Malformed(f"this message has no time: neither {named(60)} nor {named(52)}")
    found = _TIME.fullmatch(message[tag])
    second = _second(found[1]) if found else None
    if not found or not second:
        raise message.bad(tag, "is not a time", "FIX writes UTC as `20260302-14:30:00.125`, with at most 9 decimals")
    if not FIRST_YEAR < second[0] <= LAST_YEAR:
        raise message.bad(tag, f"is outside the years {FIRST_YEAR + 1} to {LAST_YEAR}")
    return second[1] + int((found[2] or "").ljust(9, "0"))


@lru_cache(maxsize=1024)
def _second(text: str) -> tuple[int, int] | None:
    """Its year, and its instant."""
    if not (day := _date(text[:8])):
        return None
    hours, minutes, seconds = map(int, text[9:].split(":"))
    return day.year, ((((day - _EPOCH).days * 24 + hours) * 60 + minutes) * 60 + seconds) * SECOND


def quantity(fields: Fields, tag: int, least: int = 0, most: int = MOST_QUANTITY) -> int:
    found = _WHOLE.fullmatch(fields.required(tag))
    if not found or not least <= int(found[1]) <= most:
        raise fields.bad(tag, f"is not a whole number from {least} to {most:,}")
    return int(found[1])


def price(fields: Fields, tag: int) -> Price:
    try:
        return _dollars(fields.required(tag))
    except ValueError as error:
        raise fields.bad(tag, str(error)) from None


def text(fields: Fields, tag: int) -> str:
    """A value that is written out again, and so must be text."""
    value = fields.required(tag)
    if not value.isascii() and re.search("[\ud800-\udfff]", value):
        raise fields.bad(tag, "holds bytes that are not text")
    return value


def instrument(message: Fields) -> str:
    """A series or a stock. The symbol may itself be an OCC series, and must then agree with any other terms."""
    symbol = _symbol(message, 55, 65)
    stated = option_symbol(symbol)
    if not any(map(message.get, (200, 201, 202, 205, 541))) and (stated or message.get(167) != "OPT"):
        return symbol
    if message.get(541) or len(message.required(200)) == 8:
        expiry = _expiry(message, 541 if message.get(541) else 200)
    else:
        expiry = _expiry(message, 200, f"{quantity(message, 205, 1, 31):02}")
    return _series(message, 55, symbol, expiry, _right(message, 201, 461), _strike(message, 202))


def legs(fields: Fields) -> tuple[Leg, ...]:
    quantity(fields, 555, 1, MOST_LEGS)
    return tuple(Leg(leg_series(leg), leg.coded(624, SIDES), quantity(leg, 623, 1, MOST_RATIO)) for leg in fields.legs)


def leg_series(leg: Fields) -> str:
    symbol = _symbol(leg, 600, 601)
    if option_symbol(symbol) and not any(leg.get(tag) for tag in (610, 611, 612)):
        return symbol
    right = _right(leg, 1358 if leg.get(1358) else 608, 608)
    expiry = _expiry(leg, 610 if leg.get(610) and not leg.get(611) else 611)
    return _series(leg, 600, symbol, expiry, right, _strike(leg, 612))


def _series(fields: Fields, tag: int, symbol: str, expiry: datetime.date, right: str, strike: int) -> str:
    stated = option_symbol(symbol)
    series = str(OptionSymbol(stated.root if stated else symbol, expiry, right, strike))
    if stated and series != symbol:
        raise fields.bad(tag, f"is not the series that the other tags give, `{series}`")
    return series


def _symbol(fields: Fields, tag: int, suffix: int) -> str:
    try:
        return parse_symbol(fields.required(tag) + (f".{fields[suffix]}" if fields.get(suffix) else ""))
    except ValueError as error:
        raise fields.bad(tag, str(error)) from None


def _right(fields: Fields, tag: int, cfi_tag: int) -> str:
    if tag != cfi_tag and (fields.get(tag) or not fields.get(cfi_tag)):
        return fields.coded(tag, {"0": "put", "1": "call"})
    if right := {"OP": "put", "OC": "call"}.get(fields.required(cfi_tag)[:2]):
        return right
    raise fields.bad(cfi_tag, "is neither a call, `OC`, nor a put, `OP`")


def _expiry(fields: Fields, tag: int, day_of_month: str = "") -> datetime.date:
    day = _date(fields.required(tag) + day_of_month)
    # An OCC symbol has two digits for the year.
    if day is None or not 2000 <= day.year <= 2099:
        fault = f"with the day {day_of_month} is not" if day_of_month else "is not"
        raise fields.bad(tag, f"{fault} an expiry from 20000101 to 20991231")
    return day


def _strike(fields: Fields, tag: int) -> int:
    strike = price(fields, tag)
    if strike % _STRIKE_STEP or not 0 < strike < 100_000 * DOLLAR:
        raise fields.bad(tag, "is not a strike, which runs from 0.001 to 99999.999")
    return int(strike)


@lru_cache(maxsize=4096)
def _dollars(digits: str) -> Price:
    return parse_number(digits, DOLLAR)


@lru_cache(maxsize=1024)
def _date(digits: str) -> datetime.date | None:
    try:
        return datetime.date.fromisoformat(digits) if re.fullmatch("[0-9]{8}", digits) else None
    except ValueError:
        return None
