"""Puts the `order-matching` engine under test: events on standard input, decisions on standard output."""

import json
import sys
from datetime import datetime

from loguru import logger
from order_matching.enums import Side
from order_matching.matching_engine import MatchingEngine
from order_matching.order import LimitOrder
from order_matching.orders import Orders

logger.remove()
engine = MatchingEngine(seed=0)
find = engine.unprocessed_orders.find_order_by_id


def say(type: str, order: str, qty: float | None = None, price: float | None = None) -> None:
    terms = ({} if qty is None else {"qty": int(qty)}) | ({} if price is None else {"price": f"{price:.4f}"})
    print(json.dumps({"time": event["time"], "type": type, "order": order, **terms}))


def place(id: str, side: Side, qty: float, price: float) -> None:
    now = datetime.fromisoformat(f"2026-03-02T{event['time']}")
    # The engine rounds a price to one decimal unless it is told otherwise.
    terms = {"side": side, "price": price, "size": qty, "price_number_of_digits": 4}
    engine.place(Orders([LimitOrder(order_id=id, trader_id=id, timestamp=now, **terms)]))
    for trade in engine.match(timestamp=now).trades:
        say("fill", trade.incoming_order_id, trade.size, trade.price)
        say("fill", trade.book_order_id, trade.size, trade.price)
    if (left := find(id)) and event.get("tif") == "ioc":
        cancel(id)
    elif left:
        say("rest", id, left.size, left.price)


def cancel(id: str) -> None:
    say("cancel", id, find(id).size)
    engine.cancel_order(id)


for line in sys.stdin:
    event = json.loads(line)
    type, id = event["type"], event.get("id")
    if type == "order" and "price" in event and not find(id):
        say("accept", id)
        place(id, Side.BUY if event["side"] == "buy" else Side.SELL, event["qty"], float(event["price"]))
    elif type == "cancel" and find(id):
        cancel(id)
    elif type == "replace" and (old := find(id)):
        # The engine cannot change an order, so it loses its place.
        qty, price = event.get("qty", old.size), float(event.get("price", old.price))
        engine.cancel_order(id)
        say("replace", id, qty, price)
        place(event.get("new_id", id), old.side, qty, price)
    elif type in ("order", "cancel", "replace"):
        say("reject", id)
