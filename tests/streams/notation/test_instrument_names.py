"""The names of series and strategies."""

from datetime import date
from itertools import combinations, product

import pytest

from ruletrace.engine.events import LegTerms
from ruletrace.streams.notation.instrument_names import series_name, strategy_name

TODAY = date(2026, 3, 2)
EXPIRIES = {"Jun": "260618", "Sep": "260918"}


def legs(text):
    """From `+1 Jun 50 C, -1 Jun 55 C`."""
    return [
        LegTerms(f"XYZ{EXPIRIES[month]}{right}{int(strike):05}000", "buy" if n[0] == "+" else "sell", int(n[1:]))
        for n, month, strike, right in (leg.split() for leg in text.split(","))
    ]


@pytest.mark.parametrize(
    ("symbol", "name"),
    [
        ("XYZ260618C00050000", "Jun 50 call"),
        ("XYZ260320P00052500", "Mar 52.5 put"),
        ("XYZ260313P00050000", "Mar 13th 50 put"),
        ("XYZ260501P00050000", "May 1st 50 put"),
        ("XYZ270319C00050000", "Mar '27 50 call"),
        ("BRK.B", "BRK.B"),
    ],
)
def test_series(symbol, name):
    assert series_name(symbol, TODAY) == name


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("+1 Jun 50 C, -1 Jun 55 C", "Jun 50/55 call spread"),
        ("-1 Jun 50 C, +1 Jun 55 C", "Jun 55/50 call spread"),
        ("+1 Jun 55 P, -2 Jun 50 P", "Jun 55/50 1x2 put spread"),
        ("-1 Jun 50 C, +1 Sep 50 C", "Sep/Jun 50 call calendar"),
        ("+1 Jun 50 P, +1 Jun 50 C", "Jun 50 straddle"),
        ("+1 Jun 45 P, +1 Jun 55 C", "Jun 45/55 strangle"),
        ("+1 Jun 45 C, -2 Jun 50 C, +1 Jun 55 C", "Jun 45/50/55 call butterfly"),
        ("+1 Jun 40 P, -1 Jun 45 P, -1 Jun 55 P, +1 Jun 60 P", "Jun 40/45/55/60 put condor"),
        ("-1 Jun 50 P, -1 Jun 50 C", "[-1 Jun 50 call, -1 Jun 50 put]"),
        ("+1 Jun 45 C, -2 Jun 50 C, +1 Jun 60 C", "[+1 Jun 45 call, -2 Jun 50 call, +1 Jun 60 call]"),
        ("+1 Jun 50 C, -1 Jun 50 C", "[-1 Jun 50 call, +1 Jun 50 call]"),
        ("+1 Jun 50 C", "[+1 Jun 50 call]"),
    ],
)
def test_strategies_whatever_the_order_of_their_legs(text, name):
    assert strategy_name(legs(text), TODAY) == strategy_name(legs(text)[::-1], TODAY) == name


def test_legs_of_two_classes_keep_their_symbols():
    mixed = [LegTerms("ABC260618C00050000", "buy", 1), LegTerms("XYZ260618C00055000", "sell", 1)]
    assert strategy_name(mixed, TODAY) == "[+1 ABC260618C00050000, -1 XYZ260618C00055000]"


def test_no_two_strategies_share_a_name():
    series = [" ".join(parts) for parts in product(EXPIRIES, ("45", "50", "55"), "CP")]
    names = [
        strategy_name(legs(",".join(map(" ".join, zip(ratios, chosen, strict=True)))), TODAY)
        for count in (2, 3)
        for chosen in combinations(series, count)
        for ratios in product(("+1", "-1", "+2", "-2"), repeat=count)
    ]
    assert len(set(names)) == len(names)


@pytest.mark.parametrize(
    ("today", "expiry"),
    [
        (date(2026, 3, 2), "260618"),  # Friday is Juneteenth.
        (date(2027, 3, 1), "270617"),  # Juneteenth is a Saturday, and is kept on the Friday.
        (date(2028, 3, 1), "280616"),
        (date(2020, 3, 2), "200619"),  # It was no market holiday yet.
        (date(2025, 3, 3), "250417"),  # Good Friday.
        (date(2014, 3, 3), "140621"),  # A Saturday.
    ],
)
def test_the_month_alone_names_only_the_monthly_series(today, expiry):
    symbols = [f"XYZ{expiry[:4]}{day:02}C00050000" for day in range(1, 31)]
    assert [symbol[3:9] for symbol in symbols if len(series_name(symbol, today).split()) == 3] == [expiry]


def test_two_series_never_share_a_name():
    days = [date.fromordinal(TODAY.toordinal() + offset) for offset in range(-800, 800)]
    assert len({series_name(f"XYZ{day:%y%m%d}C00050000", TODAY) for day in days}) == len(days)
