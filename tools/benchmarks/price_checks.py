"""The checks of 6.41P-O alone: as compiled clauses, as hand-written `if`s, and in zen-engine.

Each takes prepared orders one at a time, and gives the paragraph that refuses the order, or None.
"""

import json
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from random import Random
from typing import Any, NamedTuple, TypeAlias, get_args

from benchmarks.days import OPEN, Record, dollars, option, write_day
from benchmarks.processes import Row
from bundled_words import read_events
from ruletrace.engine import order_verbs
from ruletrace.engine.books import Option
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Side
from ruletrace.engine.host import Host
from ruletrace.engine.requests import Single
from ruletrace.language.check.catalogue import Catalogue
from ruletrace.price import CENT, DOLLAR

Verdicts: TypeAlias = list[str | None]

PUT, CALL, INTRINSIC = "6.41P-O(b)(1)", "6.41P-O(b)(2)", "6.41P-O(c)(4)(A)"

# A class holds only the fields that differ from their defaults.
_EXEMPTING = frozenset({"platform", "nonstandard", "otc", "index", "excluded"})
_VENUE = "arca-options"
_STEP = "run the price checks on _"
_STOCK = 7_003
_CLASSES: dict[str, tuple[int, Record]] = {
    "PEN": (60, {"mpv": "penny"}),
    "ALL": (18, {"mpv": "all_penny"}),
    "STD": (18, {"mpv": "standard"}),
    "NEW": (1, {}),
    **{flag[:3].upper(): (1, {flag: True}) for flag in ("index", "otc", "nonstandard", "excluded")},
}
_FLAGS = {(): 94, ("iso",): 4, ("open_outcry",): 1, ("open_outcry", "ctb"): 1}
_CALL_THRESHOLD, _INTRINSIC_PERCENT = 50 * CENT, 10


class Prepared(NamedTuple):
    edition: Edition
    host: Host
    orders: list[Single]


def prepare(edition: Edition, folder: Path, count: int, seed: int = 1) -> Prepared:
    """Orders in a market that is open. One in twenty is priced at a bound or near it, and `NEW` has no stock trade."""
    random, events, values = Random(seed), [], {}
    for root, (_, terms) in _CLASSES.items():
        events += [{"type": "class", "symbol": root, **terms}, {"type": "state", "symbol": root, "state": "open"}]
        if root != "NEW":
            events.append({"type": "underlying_trade", "symbol": root, "price": dollars(_STOCK)})
        for right, sign in (("C", 1), ("P", -1)):
            for strike in range(5_000, 9_001, 250):
                symbol, value = option(root, right, strike), max(0, sign * (_STOCK - strike))
                values[symbol] = value, strike if right == "P" else _STOCK + 50
                bid = {"bid": dollars(value + 20)} if random.random() < 0.95 else {}
                events.append({"type": "away", "symbol": symbol, **bid, "ask": dollars(value + 40)})
    engine = Engine(edition)
    for event in read_events([write_day(folder / "checks.jsonl", _VENUE, enumerate(events, OPEN))]):
        engine.feed(event)
    weights, orders = [_CLASSES[symbol[:3]][0] for symbol in values], []
    for symbol in random.choices(list(values), weights, k=count):
        (value, ceiling), side = values[symbol], random.choice(get_args(Side))
        cents = value + random.randint(20, 40)
        if random.random() < 0.05:
            cents = max(1, (ceiling if side == "buy" else value - (value + 20) // 10) + random.randint(-8, 8))
        flags = frozenset(random.choices(list(_FLAGS), list(_FLAGS.values()))[0])
        orders.append(Single("", None, engine.host.venue.series(symbol), side, 1, cents * CENT, 0, flags=flags))
    return Prepared(edition, engine.host, orders)


def by_clauses(prepared: Prepared) -> Callable[[], Verdicts]:
    """The tuned step. It words its reason as ever, but `reject` only notes the paragraph at work."""
    edition, host, orders = prepared
    program, trail = host.running.program, host.running.trail
    refused: str | None = None

    def reject(_host: Host, _order: Single, _reason: str) -> None:
        nonlocal refused
        # The last on the trail is the step that refuses, which cites its caller.
        refused = program.sites[trail[-2]].cite

    names = host.running._names
    names |= {name: reject for name, value in program.constants.items() if value is order_verbs.reject}
    step = names[Catalogue(*edition.sources(_VENUE)).steps[_STEP].key]
    settle_class = names["settle_class"]

    def verdicts() -> Verdicts:
        nonlocal refused
        found: Verdicts = []
        for order in orders:
            # What the engine and a trigger do for each event.
            host.trading_class = trading_class = order.book.trading_class
            if trading_class.standing != names["standing"]:
                settle_class()
            refused = None
            step(order)
            found.append(refused)
        return found

    return verdicts


def by_hand(prepared: Prepared) -> Callable[[], Verdicts]:
    return lambda: [check(order) for order in prepared.orders]


def check(order: Single) -> str | None:
    series, flags = order.book, order.flags
    terms = series.trading_class.fields
    if terms and not _EXEMPTING.isdisjoint(terms):
        return None
    if ("open_outcry" in flags and "ctb" not in flags) or not isinstance(series, Option):
        return None
    put, strike = series.terms.right == "put", series.terms.strike
    last: Any = series.trading_class.facts.get("last_trade")
    if order.side == "buy":
        if put:
            return PUT if order.price >= _to_the_tick(strike, terms.get("mpv", "penny")) else None
        return (
            CALL
            if last is not None and order.price >= _to_the_tick(last + _CALL_THRESHOLD, terms.get("mpv", "penny"))
            else None
        )
    if last is None or "iso" in flags:
        return None
    basis: Any = series.facts.get("auction_basis")
    if basis is None:
        basis, away = series.bids.shown, series.away_bid
        if basis is None or (away is not None and away > basis):
            basis = away
        if basis is None:
            return None
    bound = (strike - last if put else last - strike) - basis * _INTRINSIC_PERCENT // 100
    return INTRINSIC if order.price <= _to_the_tick(bound, terms.get("mpv", "penny")) else None


def _to_the_tick(price: int, mpv: str) -> int:
    if mpv == "all_penny":
        tick = CENT
    elif mpv == "penny":
        tick = CENT if price < 3 * DOLLAR else 5 * CENT
    else:
        tick = 5 * CENT if price < 3 * DOLLAR else 10 * CENT
    return price // tick * tick


def by_zen(prepared: Prepared) -> dict[str, Callable[[], Verdicts]]:
    """Each precompiled form, with each kind of input. Raises ImportError without zen-engine."""
    import zen

    def floored(price: str) -> str:
        tick = f"(({price}) < 300 ? low : high)"
        return f"floor(({price}) / {tick}) * {tick}"

    bound = f"(put ? strike - last : last - strike) - nbb * {_INTRINSIC_PERCENT / 100}"
    expression = (
        f"exempt ? null : buy ? (put ? (price >= {floored('strike')} ? '{PUT}' : null)"
        f" : (last != null and price >= {floored(f'last + {_CALL_THRESHOLD // CENT}')} ? '{CALL}' : null))"
        f" : (not iso and last != null and nbb != null and price <= {floored(bound)} ? '{INTRINSIC}' : null)"
    )
    content = {"expressions": [{"id": "rule", "key": "rule", "value": expression}]}
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "check", "name": "check", "type": "expressionNode", "content": content},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "check"), ("check", "out"))]
    graph = zen.ZenDecisionContent(json.dumps({"nodes": nodes, "edges": edges}))
    decide, evaluate = zen.ZenEngine().create_decision(graph).evaluate, zen.compile_expression(expression).evaluate
    contexts = [_context(order) for order in prepared.orders]
    texts = [json.dumps(context, separators=(",", ":")) for context in contexts]
    forms = {
        "compiled expression": lambda inputs: [evaluate(one) for one in inputs],
        "decision graph": lambda inputs: [decide(one)["result"].get("rule") for one in inputs],
    }
    inputs = {"dictionaries": contexts, "JSON": texts}
    return {f"{form} on {kind}": partial(forms[form], inputs[kind]) for form in forms for kind in inputs}


def _context(order: Any) -> Record:
    """Prices are in cents. Exemptions, ticks and the NBB are worked out beforehand, which favours zen-engine."""
    series, terms, flags = order.book, order.book.trading_class.fields, order.flags
    exempt = not _EXEMPTING.isdisjoint(terms)
    low, high = {"all_penny": (1, 1), "penny": (1, 5), "standard": (5, 10)}[terms.get("mpv", "penny")]
    prices = {"price": order.price, "strike": series.terms.strike}
    prices |= {"last": series.trading_class.facts.get("last_trade"), "nbb": series.away_bid}
    return {
        "exempt": exempt or ("open_outcry" in flags and "ctb" not in flags),
        "buy": order.side == "buy",
        "put": series.terms.right == "put",
        "iso": "iso" in flags,
        "low": low,
        "high": high,
        **{name: None if price is None else price // CENT for name, price in prices.items()},
    }


def rows(edition: Edition, folder: Path, repeats: int) -> Iterator[Row]:
    prepared = prepare(edition, folder, 20_000)
    try:
        zen = by_zen(prepared)
    except ImportError:
        zen = {}
    hand, clauses, *others = _least([by_hand(prepared), by_clauses(prepared), *zen.values()], 2 * repeats)

    def told(cost: float) -> str:
        return f"{cost / hand:.1f}x hand-written ({cost:.2f} µs an order against {hand:.2f})"

    yield "The 6.41P-O checks alone", told(clauses)
    if zen:
        cost, form = min(zip(others, zen, strict=True))
        yield f"The same in zen-engine ({form})", told(cost)
    else:
        yield "The same in zen-engine", "skipped: install the `bench` extra"


def _least(contenders: Sequence[Callable[[], Verdicts]], repeats: int) -> list[float]:
    """Microseconds an order for each."""
    expected, costs = contenders[0](), [float("inf")] * len(contenders)
    for _ in range(repeats):
        for at, contender in enumerate(contenders):
            start = time.process_time()
            verdicts = contender()
            costs[at] = min(costs[at], (time.process_time() - start) / len(expected) * 1e6)
            if verdicts != expected:
                raise AssertionError("the contenders' verdicts differ, so their times cannot be compared")
    return costs
