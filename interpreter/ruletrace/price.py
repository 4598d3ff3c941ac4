"""Exact money. A price is a whole number of hundred-millionths of a dollar, or a fraction where it is finer."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import TypeAlias

Exact: TypeAlias = int | Fraction
Price: TypeAlias = Exact

DOLLAR = 10**8
CENT = DOLLAR // 100

_MOST_DIGITS = 12
_MOST_DECIMALS = 24
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?")


def divide(dividend: Exact, divisor: Exact) -> Exact:
    whole, rest = divmod(dividend, divisor)
    return Fraction(dividend) / divisor if rest else whole


def parse_number(text: str, scale: int = 1) -> Exact:
    """A decimal number times `scale`. Raises ValueError with a phrase that can follow the text in a message."""
    if len(text) > 64 or not _DECIMAL.fullmatch(text):
        raise ValueError("is not a decimal number")
    numerator, denominator = Decimal(text).as_integer_ratio()
    if abs(numerator) >= denominator * 10**_MOST_DIGITS:
        raise ValueError(f"has more than {_MOST_DIGITS} digits before the point")
    if 10**_MOST_DECIMALS % denominator:
        raise ValueError(f"has more than {_MOST_DECIMALS} decimal places")
    return divide(numerator * scale, denominator)


@lru_cache(maxsize=65536)
def parse_price(text: str) -> Price:
    """Dollars, with or without a dollar sign. Raises ValueError as `parse_number` does."""
    dollars, _, cents = text.partition(".")
    if len(cents) == 2 and len(dollars) < 10 and dollars.isdigit() and cents.isdigit() and text.isascii():
        return int(dollars + cents) * CENT
    return parse_number(re.sub(r"^([+-]?)\$", r"\1", text.strip()), DOLLAR)


def format_number(value: Exact, least_decimals: int = 0) -> str:
    """Every decimal of a number that has finitely many, else the fraction."""
    for decimals in range(least_decimals, 2 * _MOST_DECIMALS):
        if 10**decimals % value.denominator == 0:
            whole, rest = divmod(int(abs(value) * 10**decimals), 10**decimals)
            return f"{'-' * (value < 0)}{whole}" + (f".{rest:0{decimals}d}" if decimals else "")
    return str(value)


@lru_cache(maxsize=65536)
def format_price(price: Price) -> str:
    cents, rest = divmod(-price if price < 0 else price, CENT)
    return format_number(divide(price, DOLLAR), 2) if rest else f"{'-' * (price < 0)}{cents // 100}.{cents % 100:02d}"


def format_optional(price: Price | None) -> str | None:
    return None if price is None else format_price(price)
