"""The properties of one match, judged against the market as it stood just before."""

from collections import Counter
from dataclasses import dataclass

from checker.market import SIGN, Market, Order, Series, no_worse, opposite
from checker.regime import Regime, worst_allowed
from checker.report import Property, Report
from ruletrace.engine.decisions import Decision
from ruletrace.price import CENT, Price, parse_price


@dataclass(frozen=True, slots=True)
class _Part:
    """What one party traded in one series."""

    symbol: str
    side: str
    qty: int
    price: Price


def check_match(report: Report, market: Market, regime: Regime, fills: list[tuple[Order, Decision]]) -> None:
    complex_orders = sum(order.complex for order, _ in fills)
    kind = "single-series" if not complex_orders else "complex" if complex_orders == len(fills) else "legging"
    report.seen[f"matches, {kind}"] += 1
    swept = any("iso" in order.flags and order.working is None for order, _ in fills)
    balance: Counter[tuple[str, Price]] = Counter()
    for order, fill in fills:
        subject = f"{order} in match {fill.match}"
        price, parts = parse_price(fill.price or "0"), _parts(fill)
        report.expect(Property.LIMIT, no_worse(order.side, price, order.limit), subject)
        report.expect(Property.AUCTION, order.book.auctioned is not order, subject)
        for part in parts:
            balance[part.symbol, part.price] += SIGN[part.side] * part.qty
            series = market.series(part.symbol)
            report.expect(Property.SERIES_OPEN, series.open, subject)
            if order.complex:
                _check_leg(report, market, regime, part, subject)
            elif kind == "single-series" and not swept:
                away = series.away(opposite(part.side))
                report.expect(Property.TRADE_THROUGH, no_worse(part.side, price, away), subject)
        wanted = {symbol: weight * SIGN[order.side] * (fill.qty or 0) for symbol, weight in order.weights.items()}
        traded = {part.symbol: SIGN[part.side] * part.qty for part in parts}
        report.expect(Property.RATIO, traded == wanted and len(parts) == len(wanted), subject)
        if order.complex:
            net = sum(order.weights.get(part.symbol, 0) * part.price for part in parts)
            report.expect(Property.NET_PRICE, net == price, subject)
    report.expect(Property.MATCH_QUANTITY, not any(balance.values()), f"match {fills[0][1].match}")
    if regime.customer_priority and len(fills) == 2 and kind == "single-series":
        (one, fill), (other, _) = fills
        for order, contra in ((one, other), (other, one)):
            _check_customers(report, market.series(fill.symbol or ""), order, contra)


def _check_customers(report: Report, series: Series, order: Order, contra: Order) -> None:
    """Two resting orders may have to trade at the price of either, so they are judged only if both are allowed."""
    if order.customer or order.working is None:
        return
    if contra.working is not None and not (series.within_away(order.working) and series.within_away(contra.working)):
        return
    least = contra.open if contra.working is not None and contra.flags & {"aon", "mts"} else 1
    passed_over = any(
        rival.customer and rival.displayed and rival.working == order.working and rival.open >= least
        for rival in series.resting(order.side)
    )
    report.expect(Property.CUSTOMER_FIRST, not passed_over, order)


def _check_leg(report: Report, market: Market, regime: Regime, leg: _Part, subject: str) -> None:
    """Each party is held to the far side only: between two complex orders, that covers both sides."""
    series, subject = market.series(leg.symbol), f"{leg.symbol} of {subject}"
    report.expect(Property.LEG_PRICE, leg.price > 0 and leg.price % CENT == 0, subject)
    report.expect(Property.EXCHANGE_BBO, no_worse(leg.side, leg.price, series.shown(opposite(leg.side))), subject)
    if regime.pillar_complex:
        report.expect(Property.ALLOWANCE, no_worse(leg.side, leg.price, worst_allowed(series, leg.side)), subject)


def _parts(fill: Decision) -> list[_Part]:
    return [
        _Part(each.symbol or "", each.side or "buy", each.qty or 0, parse_price(each.price or "0"))
        for each in fill.legs or (fill,)
    ]
