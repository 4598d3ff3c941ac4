"""Seeded days of events, so that the benchmark needs no market data."""

import heapq
import json
from collections.abc import Iterable, Iterator
from itertools import count
from operator import itemgetter
from pathlib import Path
from random import Random
from typing import Any, TypeAlias

Record: TypeAlias = dict[str, Any]
# An event, and its time in microseconds from midnight.
Timed: TypeAlias = tuple[int, Record]

SECOND = 1_000_000
MINUTE = 60 * SECOND
OPEN = 570 * MINUTE
SESSION = 390

_SIGN = {"buy": 1, "sell": -1}
_OTHER = {"buy": "sell", "sell": "buy"}
_CAPACITIES = {"customer": 4, "broker_dealer": 3, "professional": 1, "firm": 1, "market_maker": 1}
_RATIOS = {(1, -1): 5, (1, -2): 1, (2, -3): 1, (1, 1): 1, (1, -2, 1): 1, (1, -1, -1, 1): 1}


def dollars(cents: int) -> str:
    whole, rest = divmod(abs(cents), 100)
    return f"{'-' if cents < 0 else ''}{whole}.{rest:02d}"


def option(root: str, right: str, strike: int, expiry: str = "260618") -> str:
    """`strike` is in cents."""
    return f"{root}{expiry}{right}{strike * 10:08d}"


def legs_of(ratios: Iterable[tuple[str, int]]) -> list[Record]:
    return [{"symbol": symbol, "side": "buy" if n > 0 else "sell", "ratio": abs(n)} for symbol, n in ratios]


def write_day(path: Path, venue: str, events: Iterable[Timed]) -> Path:
    with path.open("w", encoding="utf-8") as file:
        print(json.dumps({"type": "day", "venue": venue, "date": "2026-03-02"}), file=file)
        for time, event in events:
            minutes, rest = divmod(time, MINUTE)
            clock = f"{minutes // 60:02d}:{minutes % 60:02d}:{rest // SECOND:02d}.{rest % SECOND:06d}"
            print(json.dumps({"time": clock, **event}), file=file)
    return path


def complex_day(classes: int = 1, minutes: int = SESSION, seed: int = 1) -> Iterator[Timed]:
    """About 260 events a minute in each class: away prices, quotes, single and complex orders, auctions and a halt."""
    roots = ["X" + chr(65 + at // 26) + chr(65 + at % 26) for at in range(classes)]
    days = [_OptionClass(root, Random(f"{seed} {root}")).day(minutes) for root in roots]
    yield from heapq.merge(*days, key=itemgetter(0))
    yield OPEN + minutes * MINUTE, {"type": "close"}


def equities_day(orders: int = 46_000, seed: int = 1) -> Iterator[Timed]:
    """One stock's order book: most orders rest near the touch and are soon cancelled, and a few take."""
    random, middle, time = Random(seed), 58_500, OPEN
    events: list[Timed] = [(time, {"type": "state", "symbol": "XYZ", "state": "open"})]
    for number in range(orders):
        time += random.randrange(150_000)
        middle += random.choices((-1, 0, 1), (1, 30, 1))[0]
        side, id = random.choice(("buy", "sell")), str(10_000_000 + number)
        order = {"type": "order", "id": id, "symbol": "XYZ", "side": side, "qty": random.choice((18, 100, 100, 200))}
        if random.random() < 0.07:
            events.append((time, {**order, "price": dollars(middle + 12 * _SIGN[side]), "tif": "ioc"}))
            continue
        behind = 3 + int(random.expovariate(1 / 20))
        events.append((time, {**order, "price": dollars(middle - behind * _SIGN[side])}))
        if random.random() < 0.01:
            events.append((time + 1, {"type": "replace", "id": id, "qty": 10}))
        if random.random() < 0.92:
            events.append((time + 2 + int(random.expovariate(1 / SECOND)), {"type": "cancel", "id": id}))
    events.sort(key=itemgetter(0))
    yield from events
    yield events[-1][0], {"type": "close"}


class _OptionClass:
    def __init__(self, root: str, random: Random) -> None:
        self._root, self._random, self._ids = root, random, count(1)
        self._events: list[Timed] = []
        self._stock = 7_000
        self._terms = {
            option(root, right, strike, expiry): (right, strike, premium)
            for right in "CP"
            for expiry, premium in (("260320", 90), ("260417", 160), ("260618", 250), ("260918", 340), ("270115", 450))
            for strike in range(4_500, 9_501, 250)
        }
        self._symbols = list(self._terms)
        self._markets = {symbol: self._market(symbol) for symbol in self._symbols}
        self._strategies = [
            list(zip(self._symbols[random.randrange(len(self._symbols) - 4) :], self._pick(_RATIOS), strict=False))
            for _ in range(120)
        ]

    def day(self, minutes: int) -> list[Timed]:
        root, random = self._root, self._random
        self._add(OPEN, "class", symbol=root, mpv="all_penny")
        for share, state in ((0.025, "open"), (0.4, "halted"), (0.425, "open")):
            self._add(OPEN + int(share * minutes * MINUTE), "state", symbol=root, state=state)
        for start in range(OPEN, OPEN + minutes * MINUTE, MINUTE):
            self._stock += random.randint(-4, 4)
            self._add(start, "underlying_trade", symbol=root, price=dollars(self._stock), qty=100)
            for time in sorted(random.sample(range(start, start + MINUTE), 135)):
                self._pick({self._quote: 78, self._single: 24, self._complex: 33})(time)
        return sorted((one for one in self._events if one[0] < OPEN + minutes * MINUTE), key=itemgetter(0))

    def _pick(self, weights: dict[Any, int]) -> Any:
        return self._random.choices(list(weights), list(weights.values()))[0]

    def _add(self, time: int, type: str, **fields: object) -> None:
        self._events.append((time, {"type": type, **fields}))

    def _market(self, symbol: str) -> tuple[int, int]:
        right, strike, premium = self._terms[symbol]
        money = (self._stock - strike) * (1 if right == "C" else -1)
        value = max(money, 0) + premium * 250_000 // (250_000 + money * money)
        bid = max(1, value - self._random.randint(1, 3 + value // 100))
        return bid, max(bid, value) + self._random.randint(1, 3 + value // 100)

    def _quote(self, time: int) -> None:
        symbol = self._random.choice(self._symbols)
        bid, ask = self._markets[symbol] = self._market(symbol)
        self._add(time, "away", symbol=symbol, bid=dollars(bid), ask=dollars(ask))
        wider = self._pick({0: 7, 1: 1, 3: 1, 12: 1})
        sides = {"bid": dollars(max(1, bid - wider)), "bid_qty": 25, "ask": dollars(ask + wider), "ask_qty": 25}
        self._add(time, "quote", id=f"Q-{symbol}", symbol=symbol, mpid="MM1", **sides)

    def _single(self, time: int) -> None:
        symbol, side = self._random.choice(self._symbols), self._random.choice(("buy", "sell"))
        price = self._random.randint(*self._markets[symbol])
        self._order(time, side, price, self._pick({"day": 3, "ioc": 1}), symbol=symbol)

    def _complex(self, time: int) -> None:
        random = self._random
        ratios, side = random.choice(self._strategies), random.choice(("buy", "sell"))
        bid = sum(n * self._markets[symbol][n < 0] for symbol, n in ratios)
        ask = sum(n * self._markets[symbol][n > 0] for symbol, n in ratios)
        price, legs = random.randint(bid - 2, ask + 2), legs_of(ratios)
        flag = self._pick({None: 5, "coa": 3, "complex_only": 1})
        flags = {"flags": [flag]} if flag else {}
        self._order(time, side, price, self._pick({"day": 4, "ioc": 1}), legs=legs, **flags)
        if flag == "coa" and (2 * price - bid - ask) * _SIGN[side] >= 0:
            for _ in range(random.randrange(4)):
                better = price - random.randrange(4) * _SIGN[side]
                self._order(time + random.randrange(1, 90_000), _OTHER[side], better, "gtx", legs=legs)
            if random.random() < 0.2:
                self._order(time + 95_000, side, price + _SIGN[side], "day", legs=legs)

    def _order(self, time: int, side: str, price: int, tif: str, **fields: object) -> None:
        random, id = self._random, f"{self._root}-{next(self._ids)}"
        terms = {"side": side, "qty": random.choice((1, 2, 5, 10, 20, 50)), "price": dollars(price), "tif": tif}
        sender = {"capacity": self._pick(_CAPACITIES), "mpid": f"F{random.randrange(30)}"}
        self._add(time, "order", id=id, **terms, **sender, **fields)
        if tif == "day" and random.random() < 0.1:
            self._add(time + 900_000, "replace", id=id, price=dollars(price + 1))
        if tif == "day" and random.random() < 0.9:
            self._add(time + random.randrange(SECOND, 5 * MINUTE), "cancel", id=id)
