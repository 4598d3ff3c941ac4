"""Streams in which much happens to a few series, so that orders keep meeting.

Hypothesis draws one seed for each event. It can then shrink a failure by dropping events, and drawing stays cheap.
"""

import datetime
import json
from random import Random

from hypothesis import strategies as st

# Prices in cents: one next to zero, one where the tick changes, and one where 5% is more than $0.05.
VALUES = {
    "260618C00050000": 300,
    "260618C00055000": 110,
    "260618C00060000": 6,
    "260618P00050000": 40,
    "260618P00055000": 150,
    "260918C00055000": 200,
}
SHAPES = [
    (1, -1),
    (0, 1, -1),
    (1, -2),
    (0, 2, -3),
    (0, 1, 1),
    (0, 1, 0, 0, 1),
    (0, -1, 0, 0, 0, 1),
    (1, -2, 1),
    (0, 1, 1, 1),
    (0, 1, -1, -1, 1),
    (1, -1, 1, -1, 2),
    (1, -1, 1, -1, 1, -1),
]
CAPACITIES = ["customer", "customer", "broker_dealer", "professional", "firm", "market_maker"]
OTHER = {"buy": "sell", "sell": "buy"}


def busy_streams(**kinds):
    seeds = st.integers(0, 2**32)
    return st.builds(busy_stream, seeds, st.lists(seeds, min_size=80, max_size=160), st.just(kinds))


def busy_stream(seed, seeds, kinds):
    """The events, as JSON objects. `kinds` gives each root its kind of class. A class's ids and MPIDs start with it."""
    stream = _Stream(Random(seed), kinds)
    for each in seeds:
        stream.extend(Random(f"{seed} {each} {len(stream.events)}"))
    return stream.events


def write(path, events):
    """None leaves a blank line, so that the other events keep their line numbers."""
    path.write_text("".join(("" if event is None else json.dumps(event)) + "\n" for event in events))
    return path


def dollars(cents):
    return f"{'-' * (cents < 0)}{abs(cents) // 100}.{abs(cents) % 100:02d}"


def negated(price):
    return price[1:] if price.startswith("-") else "-" + price


class _Stream:
    def __init__(self, rng, kinds):
        self.events = []
        self.date = datetime.date(2026, 3, 1)
        self.ms = 0
        self.classes = [kind(self, root, rng) for root, kind in kinds.items()]
        self.start_day(rng)
        for name, values in self.classes[0].settings:
            self.add("set", name=name, value=rng.choice(values))

    def add(self, type, **fields):
        time = (
            f"{10 + self.ms // 3_600_000}:{self.ms // 60_000 % 60:02d}:{self.ms // 1000 % 60:02d}.{self.ms % 1000:03d}"
        )
        self.events.append({"time": time, "type": type, **fields})

    def start_day(self, rng):
        self.date, self.ms = self.date + datetime.timedelta(days=1), 0
        self.events.append({"type": "day", "venue": self.classes[0].venue, "date": str(self.date)})
        for trading_class in self.classes:
            trading_class.start_day(rng)

    def extend(self, rng):
        self.ms += rng.choice(self.classes[0].pauses)
        if rng.random() > 0.01:
            rng.choice(self.classes).act(rng)
            return
        # An implied close takes its time from the last event of any class, so with two classes it is spelled out.
        if len(self.classes) > 1 or rng.random() < 0.5:
            self.add("close")
        self.start_day(rng)


class PillarClass:
    venue = "american-options"
    settings = (("eco_auction_duration", ["0ms", "40ms", "150ms"]),)
    pauses = (0, 0, 1, 5, 10, 10, 20, 50)
    complex_flags = ([],) * 4 + (["coa"],) * 3 + (["complex_only"],) * 2 + (["coa", "complex_only"],)
    fok_flags = ("complex_only",)

    def __init__(self, stream, root, rng):
        self.stream, self.add, self.root = stream, stream.add, root
        self.values = {root + name: cents for name, cents in VALUES.items()}
        shapes = rng.sample(SHAPES, rng.choice([1, 2, 3]))
        self.strategies = [{s: w for s, w in zip(self.values, shape, strict=False) if w} for shape in shapes]
        self.symbols = sorted({symbol for strategy in self.strategies for symbol in strategy})
        self.sent = []
        self.shut = []
        self.auctioned = None

    def start_day(self, rng):
        for symbol in self.symbols:
            if rng.random() < 0.9:
                self.away(rng, symbol)
            if rng.random() < 0.8:
                self.quote(rng, symbol)
        self.shut = [self.root]
        if rng.random() < 0.5:
            self.change_state(rng)

    def act(self, rng):
        weights = self.weights()
        rng.choices(list(weights), list(weights.values()))[0](rng)

    def weights(self):
        return {
            self.complex_order: 32,
            self.response: 12 if self.auctioned else 0,
            self.single_order: 18,
            self.quote: 10,
            self.away: 8,
            self.replace: 10,
            self.cancel: 4,
            self.cross: 2,
            self.request: 1,
            self.change_state: 12 if self.shut else 2,
        }

    def change_state(self, rng):
        if self.shut:
            self.add("state", symbol=self.shut.pop(), state="open")
        else:
            self.shut.append(rng.choice([self.root, rng.choice(self.symbols)]))
            self.add("state", symbol=self.shut[-1], state=rng.choice(["halted", "halted", "preopen"]))

    def away(self, rng, symbol=None):
        symbol = symbol or rng.choice(self.symbols)
        bid, ask = self.values[symbol] - rng.randint(1, 8), self.values[symbol] + rng.randint(1, 8)
        odd = [
            (None, ask),
            (bid, None),
            (None, None),
            (bid, bid),
            (ask, bid),
            (bid + 15, ask + 15),
            (bid - 15, ask - 15),
        ]
        bid, ask = rng.choice(odd) if rng.random() < 0.2 else (bid, ask)
        self.add("away", symbol=symbol, bid=_quoted(bid), ask=_quoted(ask))

    def quote(self, rng, symbol=None):
        symbol, maker = symbol or rng.choice(self.symbols), rng.choice("AB")
        sides = {}
        for name, sign in (("bid", -1), ("ask", 1)):
            if rng.random() < 0.9:
                cents = self.values[symbol] + sign * rng.choice([-1, 1, 2, 3, 5, 5, 8, 15])
                sides |= {name: _quoted(_on_tick(cents)), f"{name}_qty": rng.choice([1, 2, 5, 10, 20])}
        self.add("quote", id=f"{symbol}-{maker}", symbol=symbol, mpid=f"{self.root}-{maker}", **sides)

    def single_order(self, rng):
        symbol, side = rng.choice(self.symbols), rng.choice(list(OTHER))
        cents = _on_tick(self.values[symbol] + rng.randint(-6, 3) * (1 if side == "buy" else -1))
        flags = rng.choice([[]] * 7 + [["aon"], ["mts"], ["iso"], ["non_displayed"], [rng.choice(["cube", "ctb"])]])
        tif = rng.choice(["day"] * 5 + ["gtc", "gtc", "ioc", "fok"])
        self.order(rng, side, cents, tif, flags, symbol=symbol, **({"min_qty": 2} if flags == ["mts"] else {}))

    def complex_order(self, rng):
        strategy, side = rng.choice(self.strategies), rng.choice(list(OTHER))
        tif = rng.choice(["day"] * 6 + ["gtc", "gtc", "ioc", "fok"])
        flags = rng.choice(self.complex_flags)
        if tif == "fok" and rng.random() < 0.9:
            flags = list(self.fok_flags)
        if "coa" in flags:
            self.auctioned = strategy, side
        self.order(rng, side, self.net(rng, strategy, side), tif, flags, legs=_legs(strategy))

    def response(self, rng):
        strategy, side = self.auctioned[0], OTHER[self.auctioned[1]]
        tif = rng.choice(["gtx", "gtx", "gtx", "day", "ioc", "fok"])
        flags = list(self.fok_flags) if tif == "fok" or rng.random() < 0.2 else []
        self.order(rng, side, self.net(rng, strategy, side), tif, flags, legs=_legs(strategy))
        if rng.random() < 0.3:
            self.auctioned = None

    def net(self, rng, strategy, side):
        lean = rng.randint(-2, rng.choice([2, 2, 6])) * sum(map(abs, strategy.values())) + rng.randint(-1, 1)
        return sum(weight * self.values[s] for s, weight in strategy.items()) + (lean if side == "buy" else -lean)

    def order(self, rng, side, cents, tif, flags, **terms):
        id = self.name(rng, "complex" if "legs" in terms else "single", cents)
        self.add(
            "order",
            id=id,
            side=side,
            qty=rng.choice([1, 2, 3, 5, 10, 25]),
            price=None if rng.random() < 0.01 else dollars(cents),
            tif=tif,
            flags=flags,
            capacity=rng.choice(CAPACITIES),
            mpid=f"{self.root}-{rng.choice('FG')}",
            **terms,
        )

    def name(self, rng, kind, cents):
        """Now and then an id comes again, whether or not it is free."""
        number = len(self.sent) - (rng.randint(1, 3) if rng.random() < 0.06 else 0)
        self.sent.append((f"{self.root}-{kind}-{number}", cents))
        return self.sent[-1][0]

    def recent(self, rng):
        return rng.choice(self.sent[-8:] or [(f"{self.root}-none", 1)])

    def cancel(self, rng):
        quote = f"{rng.choice(self.symbols)}-A"
        self.add("cancel", id=quote if rng.random() < 0.1 else self.recent(rng)[0])

    def replace(self, rng):
        id, cents = self.recent(rng)
        price, qty = {"price": dollars(cents + rng.randint(-5, 5))}, {"qty": rng.choice([1, 4, 12])}
        changes = rng.choice([price, qty, price | qty])
        if rng.random() < 0.3:
            changes["new_id"] = self.name(rng, id.split("-")[1], cents)
        self.add("replace", id=id, **changes)

    def cross(self, rng):
        strategy, side, id = rng.choice(self.strategies), rng.choice(list(OTHER)), self.fresh()
        terms = {"qty": rng.choice([500, 1000, 1000]), "price": dollars(self.net(rng, strategy, side))}
        self.add("cross", id=id, contra_id=f"{id}-contra", legs=_legs(strategy), side=side, **terms)

    def request(self, rng):
        self.add("strategy", id=self.fresh(), legs=_legs(rng.choice(self.strategies)))

    def fresh(self):
        return f"{self.root}-line-{len(self.stream.events)}"


def _legs(strategy):
    return [{"symbol": s, "side": "buy" if w > 0 else "sell", "ratio": abs(w)} for s, w in strategy.items()]


def _on_tick(cents):
    return cents if cents < 300 else 5 * round(cents / 5)


def _quoted(cents):
    return dollars(cents) if cents and cents > 0 else None
