"""Which prices 6.41P-O refuses, worked out again from the events."""

from fractions import Fraction

from checker.market import Market, Order, Series
from checker.regime import Regime
from checker.report import Property, Report
from ruletrace.engine import events
from ruletrace.engine.decisions import Decision
from ruletrace.price import CENT, Price, parse_price
from ruletrace.symbol import option_symbol

# In cents, below $3.00 and from it.
_TICKS = {"penny": (1, 5), "standard": (5, 10), "all_penny": (1, 1)}


class PriceChecks:
    def __init__(self, report: Report, market: Market, regime: Regime) -> None:
        self._report, self._market, self._regime = report, market, regime

    def check_arrival(self, event: events.NewOrder, answer: Decision) -> None:
        """An order that another rule rejects shows nothing about this one."""
        refused = answer.rule.startswith("6.41P-O")
        if event.symbol is None or event.price is None or (answer.type == "reject" and not refused):
            return
        series = self._market.series(event.symbol)
        order = Order(event.id, event.side, event.qty, event.price, series, {event.symbol: 1}, flags=event.flags)
        self._report.seen["orders refused for their price"] += refused
        self._report.expect(Property.PRICE_CHECK, refused == self._fails(order, series.national("buy")), order)

    def check_bid(self, event: events.Quote, decisions: list[Decision]) -> None:
        """A quote's offer is left alone: no decision shows whether the NBB then held the quote's own bid."""
        rules = [d.rule for d in decisions if d.type == "reject" and d.order == event.id and d.side != "sell"]
        refused = any(rule.startswith("6.41P-O") for rule in rules)
        if event.bid is not None and (refused or not rules):
            series = self._market.series(event.symbol)
            bid = Order(event.id, "buy", event.bid_qty, event.bid, series, {event.symbol: 1}, quote=True)
            self._report.expect(Property.PRICE_CHECK, refused == self._fails(bid, None), bid)

    def check_opened(self, series: Series, event: events.State) -> None:
        """The NBB moves as the checks cancel bids, so offers are judged only where the auction gave a price."""
        for order in series.orders:
            fails = self._fails(order, event.auction_price or event.lower_collar)
            self._report.expect(Property.PRICE_CHECK, not fails, order)

    def _fails(self, order: Order, basis: Price | None) -> bool:
        option, terms = option_symbol(next(iter(order.weights))), self._market.terms[order.book.root]
        if option is None or any(map(terms.get, ("index", "otc", "nonstandard", "excluded"))):
            return False
        if "open_outcry" in order.flags and "ctb" not in order.flags:
            return False
        ticks, put, settings = _TICKS[terms.get("mpv", "penny")], option.right == "put", self._market.settings
        if put and order.side == "buy":
            return order.limit >= _round_down(option.strike, ticks)
        last = self._market.stocks[option.root].reference(self._regime.any_size_trade)
        if last is None or not order.book.open:
            return False
        if order.side == "buy":
            threshold = parse_price(settings.get("call_arbitrage_threshold", "0.50"))
            return order.limit >= _round_down(last + threshold, ticks)
        if basis is None or "iso" in order.flags:
            return False
        share = Fraction(settings.get("intrinsic_threshold", "10%").rstrip("%")) / 100
        value = option.strike - last if put else last - option.strike
        return order.limit <= _round_down(value - share * basis, ticks)


def _round_down(price: Price | Fraction, ticks: tuple[int, int]) -> Price:
    tick = ticks[price >= 300 * CENT] * CENT
    return price // tick * tick
