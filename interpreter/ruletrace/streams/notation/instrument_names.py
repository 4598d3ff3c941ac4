"""Names series and strategies as traders do. Of two strikes or months, the one that is bought comes first."""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from ruletrace.engine.decisions import DecisionLeg
from ruletrace.engine.events import LegTerms
from ruletrace.price import DOLLAR, divide, format_number
from ruletrace.symbol import OptionSymbol, monthly_expiry, option_symbol

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


class _Position(NamedTuple):
    series: OptionSymbol
    ratio: int  # Negative where the leg is sold.


@lru_cache(maxsize=8192)
def series_name(symbol: str, today: date | None = None) -> str:
    """`Jun 50 call`, without the class. A stock keeps its symbol. `today` lets a distant expiry show its year."""
    option = option_symbol(symbol)
    return _series(option, today) if option else symbol


def strategy_name(legs: Iterable[LegTerms | DecisionLeg], today: date | None = None) -> str:
    """What a buyer of these legs buys: `Jun 50/55 call spread`, or the legs spelled out where no name is exact."""
    return _strategy(tuple((leg.symbol, (leg.ratio or 1) * (1 if leg.side == "buy" else -1)) for leg in legs), today)


@lru_cache(maxsize=8192)
def _strategy(legs: tuple[tuple[str, int], ...], today: date | None) -> str:
    positions = sorted(_Position(option, ratio) for symbol, ratio in legs if (option := option_symbol(symbol)))
    if len(positions) < len(legs) or len({position.series.root for position in positions}) != 1:
        return f"[{', '.join(f'{ratio:+} {symbol}' for symbol, ratio in legs)}]"
    today = today or positions[0].series.expiry
    distinct = len({position.series for position in positions}) == len(positions)
    name = (_pair(positions, today) if len(positions) == 2 else _winged(positions, today)) if distinct else None
    return name or f"[{', '.join(f'{ratio:+} {_series(series, today)}' for series, ratio in positions)}]"


def _pair(positions: list[_Position], today: date) -> str | None:
    (first, bought), (second, other) = sorted(positions, key=lambda position: position.ratio < 0)
    month, strikes = _expiry(first.expiry, today), _strikes(first, second)
    if first.right != second.right:
        if first.expiry != second.expiry or (bought, other) != (1, 1):
            return None
        call, put = first, second
        if put.strike == call.strike:
            return f"{month} {_strikes(call)} straddle"
        return f"{month} {_strikes(put, call)} strangle" if put.strike < call.strike else None
    if not other < 0 < bought:
        return None
    even = (bought, other) == (1, -1)
    if first.expiry == second.expiry:
        return f"{month} {strikes} {'' if even else f'{bought}x{-other} '}{first.right} spread"
    if even and first.strike == second.strike:
        return f"{month}/{_expiry(second.expiry, today)} {_strikes(first)} {first.right} calendar"
    return None


def _winged(positions: list[_Position], today: date) -> str | None:
    """A butterfly or a condor, if its wings are bought and are of one width."""
    series = [position.series for position in positions]
    shapes: dict[tuple[int, ...], str] = {(1, -2, 1): "butterfly", (1, -1, -1, 1): "condor"}
    shape = shapes.get(tuple(position.ratio for position in positions))
    if not shape or len({(one.expiry, one.right) for one in series}) > 1:
        return None
    if series[1].strike - series[0].strike != series[-1].strike - series[-2].strike:
        return None
    return f"{_expiry(series[0].expiry, today)} {_strikes(*series)} {series[0].right} {shape}"


def _series(series: OptionSymbol, today: date | None) -> str:
    return f"{_expiry(series.expiry, today)} {_strikes(series)} {series.right}"


def _strikes(*series: OptionSymbol) -> str:
    return "/".join(format_number(divide(one.strike, DOLLAR)) for one in series)


def _expiry(expiry: date, today: date | None) -> str:
    """The month alone means its monthly series within the coming year."""
    name = MONTHS[expiry.month - 1]
    if expiry != monthly_expiry(expiry.year, expiry.month):
        ending = "th" if 11 <= expiry.day <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(expiry.day % 10, "th")
        name += f" {expiry.day}{ending}"
    if today and not 0 <= (expiry.year - today.year) * 12 + expiry.month - today.month < 12:
        name += f" '{expiry:%y}"
    return name
