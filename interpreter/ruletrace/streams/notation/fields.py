"""Reads the values of an event's fields, and says in plain words what is wrong with one."""

import datetime
from contextlib import suppress
from functools import lru_cache

from ruletrace.clock import FIRST_YEAR, LAST_YEAR
from ruletrace.price import Price, parse_price
from ruletrace.streams.problems import Malformed, bad_value
from ruletrace.symbol import option_symbol, parse_symbol


def price(value: object, field: str) -> Price:
    """A JSON number with a point arrives here as its own text, so no price is ever a float."""
    if type(value) is not str and type(value) is not int:
        raise Malformed(f'field `{field}` must be a price such as "1.10"')
    try:
        return parse_price(value if type(value) is str else str(value))
    except ValueError as error:
        from ruletrace.streams.notation.numbers import with_point

        if (plain := with_point(str(value))) not in (None, value):
            return price(plain, field)
        hint = 'write a decimal point, as in "1.10" or "1200.00"' if "," in str(value) else None
        raise bad_value(field, value, str(error), hint) from None


def market_price(value: object, field: str) -> Price | None:
    """A price that a market shows. Feeds write zero where there is none."""
    if value is None:
        return None
    return _market_text(value, field) if type(value) is str else _market_price(value, field)


def _market_price(value: object, field: str) -> Price | None:
    amount = price(value, field)
    if amount < 0:
        raise bad_value(field, value, "is negative")
    return amount or None


_market_text = lru_cache(maxsize=16384)(_market_price)


@lru_cache(maxsize=65536)
def symbol(text: str, field: str = "symbol") -> str:
    try:
        return parse_symbol(text)
    except ValueError as error:
        raise bad_value(field, text, str(error)) from None


@lru_cache(maxsize=4096)
def root(text: str, field: str = "symbol") -> str:
    compact = symbol(text, field)
    if option := option_symbol(compact):
        raise bad_value(field, text, "is a series, and this event is about a class", f"use `{option.root}`")
    return compact


def series(text: str, field: str) -> str:
    option = option_symbol(text.strip().upper())
    if option is None:
        raise bad_value(field, text, "is not an OCC series such as `XYZ260618C00050000`")
    return str(option)


def date(text: str, field: str) -> datetime.date:
    with suppress(ValueError):
        day = datetime.date.fromisoformat(text)
        if str(day) == text and FIRST_YEAR <= day.year <= LAST_YEAR:
            return day
    from ruletrace.streams.notation.dates import Dates

    return Dates().read(text, field)
