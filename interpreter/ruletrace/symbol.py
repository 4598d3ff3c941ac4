"""Symbols: a class's root, or an option series in the OCC form."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

from ruletrace.price import DOLLAR

_ROOT = r"[A-Z0-9][A-Z0-9./-]{0,9}"
_OPTION = re.compile(rf"({_ROOT}?) *([0-9]{{2}})([0-9]{{2}})([0-9]{{2}})([CP])([0-9]{{8}})")


@dataclass(frozen=True, slots=True, order=True)
class OptionSymbol:
    """The fields are in the order by which a strategy's legs are sorted."""

    root: str
    expiry: date
    right: str
    strike: int

    def __str__(self) -> str:
        return f"{self.root}{self.expiry:%y%m%d}{self.right[0].upper()}{self.strike * 1000 // DOLLAR:08d}"


@lru_cache(maxsize=65536)
def option_symbol(text: str) -> OptionSymbol | None:
    """The series that a compact or space-padded OCC symbol names, or None where the text is not one."""
    found = _OPTION.fullmatch(text)
    if not found:
        return None
    root, year, month, day, right, strike = found.groups()
    try:
        expiry = date(2000 + int(year), int(month), int(day))
    except ValueError:
        return None
    return OptionSymbol(root, expiry, "call" if right == "C" else "put", int(strike) * DOLLAR // 1000)


@lru_cache(maxsize=256)
def monthly_expiry(year: int, month: int) -> date:
    """The third Friday, or the day before where that is a holiday. Until 2015 it was the Saturday after."""
    friday = date(year, month, 15 + (4 - date(year, month, 15).weekday()) % 7)
    if friday < date(2015, 2, 1):
        return friday + timedelta(days=1)
    # Juneteenth is kept on the Friday when it falls on a Saturday.
    holiday = month == 6 and friday.day in (18, 19) and year >= 2022
    if month in (3, 4):
        from dateutil.easter import easter

        holiday = friday + timedelta(days=2) == easter(year)
    return friday - timedelta(days=holiday)


def class_of(symbol: str) -> str:
    option = option_symbol(symbol)
    return option.root if option else symbol


@lru_cache(maxsize=65536)
def parse_symbol(text: str) -> str:
    """The compact form of a root or a series. Raises ValueError with a phrase that can follow the text."""
    tidy = text.strip().upper()
    if option := option_symbol(tidy):
        return str(option)
    if re.fullmatch(_ROOT, tidy):
        return tidy
    raise ValueError("is neither a class such as `XYZ` nor an OCC series such as `XYZ260618C00050000`")
