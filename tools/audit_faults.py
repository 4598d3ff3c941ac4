"""Plant faults in a correct record of a day, and measure how many `audit` reports exactly once."""

import argparse
import json
import random
import shlex
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

KINDS = ("price", "size", "side", "series", "priority", "missing", "extra")
_RULETRACE = [sys.executable, "-m", "ruletrace"]
_Row = dict[str, Any]


class Planted(NamedTuple):
    kind: str
    time: datetime
    orders: set[str]


def plant(rows: list[_Row], count: int, draw: random.Random) -> list[Planted]:
    """Alters that many trades, spread over the day. What follows each is left as it was."""
    trades: dict[str, list[_Row]] = defaultdict(list)
    for row in rows:
        if row["type"] == "fill":
            trades[row["match"]].append(row)
    rivals, labels, planted = _rivals(rows), list(trades), []
    for number, kind in zip(range(count), cycle(KINDS)):
        # One from the first half of each stretch, so that no two are of one moment.
        stretch = labels[number * len(labels) // count : (2 * number + 1) * len(labels) // (2 * count)]
        if choices := [label for label in stretch if kind != "priority" or label in rivals]:
            fills = trades[label := draw.choice(choices)]
            orders = {fill["order"] for fill in fills}
            _alter(rows, fills, kind, rivals.get(label), draw)
            planted.append(Planted(kind, datetime.fromisoformat(fills[0]["time"]), orders | {fills[-1]["order"]}))
    return planted


def _alter(rows: list[_Row], fills: list[_Row], kind: str, rival: str | None, draw: random.Random) -> None:
    """A fault is in the whole trade or in one row of it, by lot."""
    chosen = fills if draw.random() < 0.5 else [draw.choice(fills)]
    more = draw.choice([-1, 1]) if all(fill["qty"] > 1 for fill in chosen) else 1
    if kind == "priority":
        fills[-1]["order"] = rival
        fills[-1].pop("legs", None)
        fills[-1].pop("leaves")
    for fill in chosen:
        if kind in ("price", "size"):
            fill.pop("legs", None)
        match kind:
            case "price":
                fill["price"] = str(Decimal(fill["price"]) + Decimal("0.01"))
            case "size":
                fill["qty"] += more
            case "side":
                fill["side"] = "buy" if fill["side"] == "sell" else "sell"
            case "series":
                for part in fill.get("legs", [fill])[:1]:
                    part["symbol"] = "Z" + part["symbol"]
            case "missing":
                rows[:] = [row for row in rows if row is not fill]
            case "extra":
                at = next(at for at, row in enumerate(rows) if row is fill)
                rows.insert(at, fill | {"match": fill["match"] + "x"})


def _rivals(rows: list[_Row]) -> dict[str, str]:
    """For each trade whose last party was resting, the nearest other order on its side of that book."""
    books: dict[str, str] = {}
    resting: dict[tuple[str, str], dict[str, Decimal]] = defaultdict(dict)
    found = {}
    for row, after in zip(rows, [*rows[1:], {}], strict=True):
        order = row.get("order", "")
        if row["type"] == "accept":
            books[order] = json.dumps(row.get("symbol") or row.get("legs"))
        queue = resting[books.get(order, ""), row.get("side", "")]
        if row["type"] == "fill" and after.get("match") != row["match"] and order in queue and len(queue) > 1:
            others = (other for other in queue if other != order)
            found[row["match"]] = min(others, key=lambda other: abs(queue[other] - queue[order]))
        if row["type"] == "rest" and order in books:
            queue[order] = Decimal(row["price"])
        elif row["type"] in ("cancel", "route", "replace") or row.get("leaves") == 0:
            queue.pop(order, None)
    return found


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("events", type=Path, metavar="FILE")
    parser.add_argument("--faults", type=int, default=140)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--through", metavar="COMMAND", help="a filter that makes the decisions into a lifelike log")
    parser.add_argument("--tolerance", default="5ms")
    parser.add_argument("--keep", type=Path, metavar="FILE", help="where to leave the record")
    options = parser.parse_args(arguments)
    run = subprocess.run([*_RULETRACE, "run", options.events, "--format", "jsonl"], capture_output=True, check=True)
    rows = list(map(json.loads, run.stdout.splitlines()))
    planted = plant(rows, options.faults, random.Random(options.seed))
    record = "".join(json.dumps(row) + "\n" for row in rows).encode()
    if options.through:
        record = subprocess.run(shlex.split(options.through), input=record, capture_output=True, check=True).stdout
    with TemporaryDirectory() as folder:
        (path := options.keep or Path(folder, "record.jsonl")).write_bytes(record)
        words = ["audit", options.events, "--observed", path, "--tolerance", options.tolerance, "--format", "json"]
        departures = json.loads(subprocess.run([*_RULETRACE, *words], capture_output=True, check=False).stdout)
    _tell(planted, departures["departures"])


def _tell(planted: list[Planted], departures: list[_Row]) -> None:
    tally: Counter[str] = Counter()
    unexplained = list(departures)
    for fault in planted:
        found = [
            one
            for one in departures
            if abs(datetime.fromisoformat(one["time"]) - fault.time).total_seconds() < 0.02
            and fault.orders & {decision.get("order") for decision in one["expected"] + one["observed"]}
        ]
        unexplained = [one for one in unexplained if one not in found]
        kinds = [one["kind"].replace("legs", "series") for one in found]
        tally["not found" if not found else "found once" if len(found) == 1 else "found more than once"] += 1
        tally["found once, under its own kind"] += kinds == [fault.kind]
        if kinds != [fault.kind]:
            print(f"{fault.kind} at {fault.time.time()} of {sorted(fault.orders)}: reported as {kinds}")
    for one in unexplained:
        print(f"not planted: {one['kind']} at {one['time']} of {one['order']}")
    print(f"{len(planted)} planted; " + "; ".join(f"{name}: {count}" for name, count in sorted(tally.items())))
    print(f"{len(unexplained)} other departures; {sum(one['sequels'] for one in departures)} sequels")


if __name__ == "__main__":
    main()
