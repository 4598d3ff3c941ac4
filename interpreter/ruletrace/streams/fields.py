"""Reads the values of an event's fields, and says in plain words what is wrong with one."""

import datetime
import re
from functools import lru_cache

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.price import Price, parse_price
from ruletrace.symbol import option_symbol, parse_symbol

FIRST_YEAR, LAST_YEAR = 1970, 2099


class Malformed(Exception):
    """A fault in one record. The reader, which knows the file and the line, makes the error from it."""

    def __init__(self, message: str, help: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.help = help

    def at(self, file: str, line: int) -> RuletraceError:
        return RuletraceError(Diagnostic(self.message, Place(file, line), help=self.help))


def bad_value(field: str, value: object, fault: str, help: str | None = None) -> Malformed:
    return Malformed(f"field `{field}`: {quoted(value)} {fault}", help)


def price(value: object, field: str) -> Price:
    """A JSON number with a point arrives here as its own text, so no price is ever a float."""
    if type(value) is not str and type(value) is not int:
        raise Malformed(f'field `{field}` must be a price such as "1.10"')
    try:
        return parse_price(value if type(value) is str else str(value))
    except ValueError as error:
        raise bad_value(field, value, str(error)) from None


def market_price(value: object, field: str) -> Price | None:
    """A price that a market shows. Feeds write zero where there is none."""
    if value is None:
        return None
    amount = price(value, field)
    if amount < 0:
        raise bad_value(field, value, "is negative")
    return amount or None


@lru_cache(maxsize=65536)
def symbol(text: str, field: str = "symbol") -> str:
    try:
        return parse_symbol(text)
    except ValueError as error:
        raise bad_value(field, text, str(error)) from None


@lru_cache(maxsize=4096)
def root(text: str) -> str:
    compact = symbol(text)
    if option := option_symbol(compact):
        raise bad_value("symbol", text, "is a series, and this event is about a class", f"use `{option.root}`")
    return compact


def series(text: str, field: str) -> str:
    option = option_symbol(text.strip().upper())
    if option is None:
        raise bad_value(field, text, "is not an OCC series such as `XYZ260618C00050000`")
    return str(option)


def date(text: str, field: str) -> datetime.date:
    try:
        day = datetime.date.fromisoformat(text) if re.fullmatch(r"\d{4}-\d\d-\d\d", text) else None
    except ValueError:
        day = None
    if day is None:
        raise bad_value(field, text, "is not a date such as `2026-03-02`")
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise bad_value(field, text, f"is outside the years {FIRST_YEAR} to {LAST_YEAR}")
    return day
