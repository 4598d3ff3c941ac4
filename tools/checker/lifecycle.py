"""Follows each order from its event to its last decision."""

from checker.market import Market, Order, weights_of
from checker.report import Property, Report
from ruletrace.engine import events
from ruletrace.engine.decisions import Decision
from ruletrace.price import parse_price


class Lifecycle:
    """Terms come from the events, so that a decision cannot vouch for itself."""

    def __init__(self, report: Report, market: Market) -> None:
        self._report, self._market = report, market
        self._unanswered: list[events.NewOrder] = []
        self._quoted: str | None = None
        # A replace may wait for an opening, and so outlast its own event.
        self._replaces: dict[str, list[events.Replace]] = {}
        self._must_finish: dict[Order, None] = {}

    def receive(self, event: events.Event) -> None:
        match event:
            case events.NewOrder():
                self._unanswered.append(event)
            case events.Cross():
                self._unanswered += [
                    events.NewOrder(
                        time=event.time, id=id, side=side, qty=event.qty, price=event.price, legs=event.legs
                    )
                    for id, side in (
                        (event.id, event.side),
                        (event.contra_id, "sell" if event.side == "buy" else "buy"),
                    )
                ]
            case events.Replace() if event.id in self._market.orders:
                self._replaces.setdefault(event.id, []).append(event)
            case events.Quote():
                self._quoted = event.id

    def follow(self, decision: Decision) -> None:
        if decision.type in ("accept", "reject"):
            self._answer(decision)
        elif decision.type == "open":
            market = self._market
            book = market.strategy(weights_of(decision.legs)) if decision.legs else market.series(decision.symbol or "")
            book.open, market.changed[book] = True, None
        elif decision.type not in ("alert", "publish") and (order := self.order_of(decision)):
            self._market.changed[order.book] = None
            self._change(order, decision)

    def order_of(self, decision: Decision) -> Order | None:
        order = self._market.find(decision.order, decision.side)
        if order is None:
            self._report.expect(Property.ORDER_QUANTITY, False, f"a {decision.type} for {decision.order}, not open,")
        return order

    def settle(self) -> None:
        """What must be so once an event or a timer has been dealt with."""
        for event in self._unanswered:
            self._report.expect(Property.ANSWERED, False, f"order {event.id}")
        for order in self._must_finish:
            self._report.expect(Property.WHOLE, order.open == 0, order)
        self._unanswered, self._must_finish, self._quoted = [], {}, None

    def _answer(self, decision: Decision) -> None:
        market, accepted = self._market, decision.type == "accept"
        if decision.request == "strategy" and accepted:
            market.strategy(weights_of(decision.legs or ()))
        if decision.request:
            return
        if decision.order == self._quoted and not accepted:
            if (side := market.find(decision.order, decision.side)) and side.quote:
                market.remove(side)
            return
        event = next((e for e in self._unanswered if (e.id, e.side) == (decision.order, decision.side)), None)
        self._report.expect(Property.ANSWERED, event, f"order {decision.order}")
        if event is None:
            return
        self._unanswered.remove(event)
        if accepted:
            weights = weights_of(event.legs) if event.legs else {event.symbol or "": 1}
            book = market.strategy(weights) if event.legs else market.series(event.symbol or "")
            order = Order(event.id, event.side, event.qty, event.price or 0, book, weights, event.tif, event.flags)
            order.customer = event.capacity == "customer"
            self._report.expect(Property.ANSWERED, event.id not in market.orders, order)
            self._report.expect(Property.ORDER_QUANTITY, decision.qty == event.qty > 0, order)
            market.add(order)

    def _change(self, order: Order, decision: Decision) -> None:
        expect, book, qty = self._report.expect, order.book, decision.qty or 0
        match decision.type:
            case "fill":
                order.open -= qty
                expect(Property.ORDER_QUANTITY, qty > 0 and decision.leaves == order.open >= 0, order)
                if order.tif == "fok" or "aon" in order.flags:
                    self._must_finish[order] = None
                if order.open <= 0:
                    self._end(order)
            case "cancel" | "route":
                expect(Property.ORDER_QUANTITY, qty == order.open, order)
                self._end(order)
            case "rest" | "reprice":
                expect(Property.ORDER_QUANTITY, qty == order.open, order)
                expect(Property.NEVER_RESTS, order.tif in ("day", "gtc"), order)
                order.working = parse_price(decision.price or "0")
            case "replace":
                self._replace(order, decision)
            case "auction_start":
                expect(Property.AUCTION, book.auctioned is None, order)
                expect(Property.ORDER_QUANTITY, qty == order.open, order)
                book.auctioned, order.working = order, None
            case "auction_end":
                expect(Property.AUCTION, book.auctioned is order, order)
                self._report.seen["auctions ended early"] += bool(decision.early)
                book.auctioned = None

    def _end(self, order: Order) -> None:
        self._replaces.pop(order.id, None)
        self._market.remove(order)

    def _replace(self, order: Order, decision: Decision) -> None:
        asked = [
            event
            for event in self._replaces.pop(order.id, ())
            if (event.new_id or order.id) == (decision.new_id or order.id)
            and (order.open if event.qty is None else event.qty) == decision.qty
        ]
        self._report.expect(Property.ORDER_QUANTITY, asked, f"the replace of {order}")
        shown, qty = parse_price(decision.price or "0"), decision.qty or 0
        limit = shown if any(event.price == shown for event in asked) or not asked else order.limit
        if limit != order.limit or qty > order.open:
            order.working = None
        self._report.expect(Property.ANSWERED, decision.new_id not in self._market.orders, f"the new id of {order}")
        self._market.remove(order)
        order.id, order.open, order.limit = decision.new_id or order.id, qty, limit
        self._market.add(order)
