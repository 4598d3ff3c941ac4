"""What differs by venue, platform and version. Every other property holds everywhere."""

from dataclasses import dataclass

from checker.market import SIGN, Series, opposite
from ruletrace.price import CENT, Price


@dataclass(frozen=True, slots=True)
class Regime:
    """`legs_eagerly`: resting complex orders are offered every leg update, on the terms in `legging`."""

    away_allowance: bool = False
    legs_eagerly: bool = False


def regime_of(venue: str, platform: str, undone: frozenset[str]) -> Regime:
    if venue == "american-options" and platform == "pillar" and "pillar-complex-orders" not in undone:
        return Regime(away_allowance=True, legs_eagerly=True)
    return Regime()


def worst_allowed(series: Series, side: str) -> Price | None:
    """The most that a leg's buyer may pay, or the least that its seller may get, under 980NYP(a)(1)."""
    away = series.away(opposite(side))
    return None if away is None else away + SIGN[side] * max(5, away // (20 * CENT)) * CENT
