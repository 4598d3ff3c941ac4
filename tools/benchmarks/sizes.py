"""Work whose cost must grow no faster than its size. Each function writes it, and gives the command's words."""

import datetime
import json
from collections.abc import Callable, Iterable
from pathlib import Path
from random import Random

Words = list[str | Path]


def one_price(size: int, folder: Path) -> Words:
    events: list[dict[str, object]] = [{"type": "state", "symbol": "XYZ", "state": "open"}]
    order = {"type": "order", "symbol": "XYZ", "qty": 100, "price": "10.00"}
    events += [{**order, "id": f"{side}{n}", "side": side} for side in ("buy", "sell") for n in range(size)]
    return _run(folder, [_day("american-equities", 0), *({"time": "10:00:00", **one} for one in events)])


def expiries(size: int, folder: Path) -> Words:
    events: list[dict[str, object]] = []
    for number in range(size):
        events += [day := _day("american-options", number)]
        events += [{"time": "09:30:00", "type": "state", "symbol": "XYZ", "state": "open"}]
        expiry = str(day["date"])[2:].replace("-", "")
        order = {"time": "10:00:00", "type": "order", "side": "buy", "qty": 1, "price": "1.00", "tif": "gtc"}
        events += [{**order, "id": f"{number}-{n}", "symbol": f"XYZ{expiry}C{50 + n:05}000"} for n in range(50)]
    return _run(folder, events)


def clauses(command: str) -> Callable[[int, Path], Words]:
    def write(size: int, folder: Path) -> Words:
        for kind in ("rules", "features"):
            (folder / kind / "venue").mkdir(parents=True)
        (folder / "rules/venue/venue.yaml").write_text("format: 2\ntitle: Venue\n")
        for rule in (rules := range(1, size // 20 + 1)):
            _write_rule(folder, rule, rules)
        return [command, "--rulebook", folder, *["-o", folder.with_suffix(".site")] * (command == "report")]

    return write


def _write_rule(folder: Path, rule: int, rules: range) -> None:
    """Twenty paragraphs, each with a term, a part in the rule's one step, and a scenario."""
    yaml, feature = "format: 2\nclauses:\n", f"Feature: {rule}\n"
    for number in range(1, 21):
        cite, qty = f"{rule}({number})", 20 * rule + number
        logic = [f"define barred_{qty} of order = order.qty = {qty}", f"to vet_{rule} [order]"]
        logic += [f"when order is barred_{qty}", f'then reject order because "{qty} is barred"']
        logic += ["on arrival of [order]", f"then vet_{rule} order"] * (number == 1)
        logic += [f"sequence arrival of [order] = {', '.join(map(str, rules))}"] * (number == rule == 1)
        yaml += f"  - cite: {cite}\n    summary: One size is barred.\n"
        yaml += f"    text: An order for {qty} is rejected.\n    logic: |\n"
        yaml += "".join(f"      {line}\n" for line in logic)
        feature += f"  Rule: {cite} A size\n    Scenario: {qty} is barred\n      The size is the rule's own.\n"
        feature += f"      When a customer enters order A to buy {qty} shares at 10.00\n"
        feature += f"      Then order A is rejected under {cite}\n"
    for kind, name, text in (("rules", "all.yaml", yaml), ("features", "all.feature", feature)):
        (folder / kind / f"venue/{rule}").mkdir()
        (folder / kind / f"venue/{rule}/{name}").write_text(text)


def two_texts(size: int, folder: Path) -> Words:
    words = [f"word{number}" for number in range(400)]
    for name in ("old", "new"):
        random, text = Random(0), ""
        for number in range(size):
            text += f"Rule {number // 20 + 1}. Orders\n\n" * (number % 20 == 0)
            text += f"({number % 20 + 1}) The {name} order is {' '.join(random.choices(words, k=30))}.\n\n"
        (folder / f"{name}.txt").write_text(text)
    return ["diff", folder / "old.txt", folder / "new.txt"]


# Each with the smaller of its two sizes.
WORK: dict[str, tuple[int, Callable[[int, Path], Words]]] = {
    "Equity orders at one price, filled one at a time": (300, one_price),
    "Days with 50 GTC orders in that day's expiry": (25, expiries),
    **{f"Clauses in a cold `{command}`": (260, clauses(command)) for command in ("check", "trace", "report")},
    "Paragraphs in a `diff` of two texts, one word changed in each": (300, two_texts),
}


def _day(venue: str, number: int) -> dict[str, object]:
    return {"type": "day", "venue": venue, "date": str(datetime.date(2026, 3, 2) + datetime.timedelta(number))}


def _run(folder: Path, events: Iterable[dict[str, object]]) -> Words:
    (folder / "events.jsonl").write_text("".join(json.dumps(event) + "\n" for event in events))
    return ["run", folder / "events.jsonl", "--format", "jsonl"]
