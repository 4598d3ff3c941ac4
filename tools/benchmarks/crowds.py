"""What a crowded book, or a leg with many strategies, costs the events around it."""

import gc
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from benchmarks.days import OPEN, Record, dollars, legs_of, option, write_day
from bundled_words import read_events
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Event

COLUMNS = ("Adding to it", "Elsewhere", "Order and cancel", "Same away prices", "Small trade")

_FEW = 10
_PROBES = 200
# Seconds for one probe, and for building a crowd.
_PROBE_TIME, _BUILD_TIME = 0.5, 20
# In cents. Every series is quoted away at these prices, which leave room for 50,000 ticks below.
_BID, _ASK = 60_000, 60_100
_VENUES = {
    "Pillar": ("american-options", "pillar"),
    "Legacy": ("american-options", "legacy"),
    "Arca": ("arca-options", "pillar"),
    "Equities": ("american-equities", "pillar"),
}


@dataclass(frozen=True)
class Crowd:
    """`member` makes the events for one of the crowd. The probes are aimed at the book of `target`, at `best`."""

    market: str
    shape: str
    size: int
    member: Callable[[int], list[Record]]
    target: Record
    best: int

    def __str__(self) -> str:
        return f"{self.market}: {self.size:,} {self.shape}"


def crowds(orders: int = 50_000, strategies: int = 2_000) -> Iterator[Crowd]:
    for market in _VENUES:
        single, spread = {"symbol": _symbol(market, 0)}, _spread(market, 1)
        shapes: list[tuple[str, Record, int, list[str]]] = [("displayed", single, _BID, [])]
        shapes.append(("hidden", single, _BID, ["non_displayed"]))
        if market == "Equities":
            shapes.append(("pegged", single, _BID, ["discretionary_peg"]))
        if market in ("Pillar", "Legacy"):
            shapes.append(("complex", spread, 50, []))
        if market == "Pillar":
            shapes.append(("Complex Only", spread, 50, ["complex_only"]))
        for name, target, best, flags in shapes:
            yield _of_orders(market, f"{name} at one price", orders, target, best, 0, flags)
            yield _of_orders(market, f"{name} at many prices", orders, target, best, 1, flags)
        if market in ("Pillar", "Legacy"):
            yield _of_strategies(market, "idle strategies", strategies, idle=True)
            yield _of_strategies(market, "strategies with orders", strategies, idle=False)


def stream(crowd: Crowd, size: int, probes: int = _PROBES) -> list[list[Record]]:
    """The events that open the market, then those of each column."""
    market, target, best = crowd.market, crowd.target, crowd.best
    own, leg, other = (_symbol(market, at) for at in (0, 1, -1))
    opening: list[Record] = []
    for root in ("XYZ", "ABC"):
        opening.append({"type": "class", "symbol": root, "platform": _VENUES[market][1], "mpv": "all_penny"})
        opening.append({"type": "state", "symbol": root, "state": "open"})
    opening += map(_away, (own, leg, other))
    turns, elsewhere = range(probes), {"symbol": other}
    front, sides = (best + 40, ("sell", "buy")) if "legs" in target else (best, ("buy", "sell"))
    return [
        opening,
        _flat(map(crowd.member, range(size))),
        _flat([_away(other), _order(f"e{n}", elsewhere, "buy", _BID), _cancel(f"e{n}")] for n in turns),
        _flat(
            [_order(f"{side}{n}", target, side, price), _cancel(f"{side}{n}")]
            for n in turns
            for side, price in (("buy", best - 1), ("sell", best + 110))
        ),
        [_away(own) for _ in turns],
        # One order joins the front of the crowd, so that a small crowd is never used up.
        [_order(f"t{side}{n}", target, side, front) for n in turns for side in sides],
    ]


def prepared(crowd: Crowd, parts: list[list[Record]], folder: Path) -> list[list[Event]]:
    file = write_day(folder / "crowd.jsonl", _VENUES[crowd.market][0], enumerate(_flat(parts), OPEN))
    events = read_events([file])
    day = next(events)
    opening, *rest = [list(islice(events, len(part))) for part in parts]
    return [[day, *opening], *rest]


def row(edition: Edition, crowd: Crowd, folder: Path) -> tuple[str, ...]:
    """Microseconds an event with ten in the crowd, and with all of it. Adding is compared with a tenth of it."""
    few, tenth, whole = (_costs(edition, crowd, size, folder) for size in (_FEW, crowd.size // 10, crowd.size))
    if not (few and tenth and whole):
        return str(crowd), f"over {_BUILD_TIME} s in all", *[""] * (len(COLUMNS) - 1)
    return str(crowd), *(f"{a:,.0f} → {b:,.0f}" for a, b in zip([tenth[0], *few[1:]], whole, strict=True))


def _costs(edition: Edition, crowd: Crowd, size: int, folder: Path) -> list[float] | None:
    opening, members, *probes = prepared(crowd, stream(crowd, size), folder)
    engine = Engine(edition)
    # The command hardly collects either.
    gc.disable()
    try:
        _feed(engine, opening, _BUILD_TIME)
        cost, finished = _feed(engine, members, _BUILD_TIME)
        return [cost, *(_feed(engine, probe, _PROBE_TIME)[0] for probe in probes)] if finished else None
    finally:
        gc.enable()


def _feed(engine: Engine, events: list[Event], seconds: float) -> tuple[float, bool]:
    """Microseconds an event, and whether there was time for them all."""
    start, fed = time.process_time(), 0
    while fed < len(events) and time.process_time() - start < seconds:
        # A multiple of every probe's cycle.
        for event in events[fed : fed + 12]:
            engine.feed(event)
            fed += 1
    return (time.process_time() - start) / fed * 1e6, fed == len(events)


def _of_orders(market: str, shape: str, size: int, target: Record, best: int, step: int, flags: list[str]) -> Crowd:
    # Selling the spread ever dearer passes the price checks, where buying it ever cheaper would not.
    side, start, step = ("sell", best + 40, step) if "legs" in target else ("buy", best, -step)
    # These pegs could go as far as the midpoint.
    start += 70 * (flags == ["discretionary_peg"])

    def member(n: int) -> list[Record]:
        return [{**_order(f"m{n}", target, side, start + step * n), "qty": 10, "flags": flags}]

    return Crowd(market, shape, size, member, target, best)


def _of_strategies(market: str, shape: str, size: int, idle: bool) -> Crowd:
    def member(n: int) -> list[Record]:
        order = _order(f"m{n}", _spread(market, n + 1), "buy", 1)
        return [_away(_symbol(market, n + 1)), order, *[_cancel(f"m{n}")] * idle]

    return Crowd(market, shape, size, member, {"symbol": _symbol(market, 0)}, _BID)


def _symbol(market: str, at: int) -> str:
    if market == "Equities":
        return "ABC" if at < 0 else "XYZ"
    return option("XYZ", "C", 10_000 + 100 * at)


def _spread(market: str, at: int) -> Record:
    return {"legs": legs_of([(_symbol(market, 0), 1), (_symbol(market, at), -1)])}


def _away(symbol: str) -> Record:
    return {"type": "away", "symbol": symbol, "bid": dollars(_BID), "ask": dollars(_ASK)}


def _order(id: str, target: Record, side: str, price: int) -> Record:
    return {"type": "order", "id": id, **target, "side": side, "qty": 1, "price": dollars(price)}


def _cancel(id: str) -> Record:
    return {"type": "cancel", "id": id}


def _flat(lists: Iterable[list[Record]]) -> list[Record]:
    return list(chain.from_iterable(lists))
