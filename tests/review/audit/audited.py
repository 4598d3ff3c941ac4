"""Events, and rows of a record, written from the rules' text."""

LOW, HIGH = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": LOW, "side": "buy", "ratio": 1}, {"symbol": HIGH, "side": "sell", "ratio": 1}]
OPTIONS = [
    {"type": "day", "venue": "american-options", "date": "2026-03-02"},
    {"time": "09:30:00", "type": "state", "symbol": "XYZ", "state": "open"},
    {"time": "09:30:00", "type": "away", "symbol": LOW, "bid": "2.00", "ask": "2.20"},
    {"time": "09:30:00", "type": "away", "symbol": HIGH, "bid": "1.00", "ask": "1.10"},
]
STOCK = [OPTIONS[0] | {"venue": "american-equities"}, OPTIONS[1]]


def at(second):
    return f"10:00:{second:09.6f}"


def order(second, id, side, qty, price, **more):
    what = {} if "legs" in more else {"symbol": "XYZ"}
    return {"time": at(second), "type": "order", "id": id, "side": side, "qty": qty, "price": price, **what, **more}


def seen(second, type, id, qty=None, price=None, **more):
    given = {"time": at(second), "type": type, "order": id, "qty": qty, "price": price, **more}
    return {name: value for name, value in given.items() if value is not None}


def trade(second, one, other, qty, price, **more):
    return [seen(second, "fill", id, qty, price, **more) for id in (one, other)]


def legs(low, high):
    return [{"symbol": LOW, "qty": 10, "price": low}, {"symbol": HIGH, "qty": 10, "price": high}]


def brief(departures):
    return [(departure["kind"], departure["order"], departure["rule"]) for departure in departures]


# A and B wait at one price, so A goes first.
QUEUE = [
    *STOCK,
    order(0, "A", "sell", 100, "10.00"),
    order(1, "B", "sell", 100, "10.00"),
    order(2, "X", "buy", 100, "10.00"),
    order(3, "Y", "buy", 100, "10.00"),
]
LAWFUL = trade(2, "X", "A", 100, "10.00") + trade(3, "Y", "B", 100, "10.00")


AUCTION = [
    *OPTIONS,
    order(0, "C", "buy", 10, "1.15", legs=SPREAD, flags=["coa"]),
    order(0.05, "R", "sell", 10, "1.12", legs=SPREAD, tif="gtx"),
]
