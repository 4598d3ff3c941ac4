"""What differs by venue, platform and version. Every other property holds everywhere."""

from dataclasses import dataclass

from checker.market import SIGN, Series, opposite
from ruletrace.price import CENT, Price


@dataclass(frozen=True, slots=True)
class Regime:
    """`pillar_complex`: 980NYP governs complex orders, not 980NY. `follows_stock`: 952NYP opens and halts series.

    `foreign` are the rules that do not govern the class.
    """

    customer_priority: bool = False
    pillar_complex: bool = False
    follows_stock: bool = False
    rotational_quote: bool = False
    price_checks: bool = False
    any_size_trade: bool = False
    pegs: bool = False
    crumbling_quote: bool = False
    foreign: tuple[str, ...] = ()


def regime_of(venue: str, terms: dict[str, object], undone: frozenset[str]) -> Regime:
    if venue == "american-equities":
        return Regime(pegs=True, crumbling_quote="quote-instability" in undone)
    if terms.get("platform") == "legacy":
        foreign = ("900.3NYP", "952NYP", "964NYP", "980NYP", "6.41P-O")
        return Regime(customer_priority=venue == "american-options", foreign=foreign)
    if venue == "american-options":
        return Regime(
            customer_priority=True,
            pillar_complex="pillar-complex-orders" not in undone,
            follows_stock=not terms.get("flex"),
            rotational_quote="rotational-quote" in undone,
            foreign=("900.3NY", "964NY", "980NYP" if "pillar-complex-orders" in undone else "980NY"),
        )
    return Regime(price_checks=venue == "arca-options", any_size_trade="any-size-trade" not in undone)


def worst_allowed(series: Series, side: str) -> Price | None:
    """The most that a leg's buyer may pay, or the least that its seller may get, under 980NYP(a)(1)."""
    away = series.away(opposite(side))
    return None if away is None else away + SIGN[side] * max(5, away // (20 * CENT)) * CENT
