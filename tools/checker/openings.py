"""What must come before a series opens by auction, under 952NYP, and what any opening must leave."""

from checker.market import Market, Series, no_worse, opposite, root_of
from checker.regime import Regime
from checker.report import Property, Report
from ruletrace.engine.decisions import Decision

_ROTATIONAL_WAIT = 2 * 10**6


def check_message(report: Report, market: Market, regime: Regime, message: Decision, now: int) -> None:
    symbol = message.symbol or ""
    stock = market.stocks[root_of(symbol)]
    expected = "rotational_quote" if regime.rotational_quote else "opening_started"
    report.expect(Property.TRIGGER, regime.follows_stock and stock.triggered, f"the message for {symbol}")
    report.expect(Property.OPENING_MESSAGE, message.message == expected, f"the message for {symbol}")
    stock.first_messages.setdefault(symbol, now)


def check_opening(report: Report, market: Market, regime: Regime, symbol: str, now: int) -> None:
    series = market.series(symbol)
    stock = market.stocks[series.root]
    report.seen["openings of a series"] += 1
    report.expect(Property.TRIGGER, regime.follows_stock and stock.triggered and not series.open, symbol)
    if regime.rotational_quote:
        announced = now - stock.first_messages.pop(symbol, now) >= _ROTATIONAL_WAIT
    else:
        announced = series.root in stock.first_messages
    report.expect(Property.OPENING_MESSAGE, announced, symbol)


def check_routed(report: Report, series: Series) -> None:
    for order in series.orders:
        if order.routable and (away := series.away(opposite(order.side))) is not None:
            report.expect(Property.ROUTED, not no_worse(order.side, away, order.limit), order)
