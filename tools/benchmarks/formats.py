"""The same single-series orders as JSON Lines, as a FIX log and as CSV."""

import csv
import json
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from ruletrace.clock import NEW_YORK

_COLUMNS = ("time", "type", "id", "symbol", "side", "qty", "price", "tif")
_TIFS = {"day": "0", "gtc": "1", "ioc": "3", "fok": "4"}


def rewritten(day: Path, folder: Path) -> dict[str, list[Path]]:
    """By format, the files to run: the day's other events, and its orders and cancels."""
    events = [json.loads(line) for line in day.read_text().splitlines()]
    orders = [one for one in events if one["type"] in ("order", "cancel") and one.keys() <= {*_COLUMNS}]
    rest = folder / "rest.jsonl"
    rest.write_text("".join(json.dumps(one) + "\n" for one in events if one["type"] in ("day", "state")))
    files = {"JSON Lines": folder / "orders.jsonl", "FIX": folder / "orders.log", "CSV": folder / "orders.csv"}
    files["JSON Lines"].write_text("".join(json.dumps(one) + "\n" for one in orders))
    files["FIX"].write_text("".join(_messages(orders, events[0]["date"])))
    with files["CSV"].open("w", newline="") as file:
        table = csv.DictWriter(file, _COLUMNS)
        table.writeheader()
        table.writerows(orders)
    return {name: [rest, file] for name, file in files.items()}


def _messages(orders: list[dict[str, Any]], date: str) -> Iterator[str]:
    for number, one in enumerate(orders, 1):
        sent = datetime.fromisoformat(f"{date}T{one['time']}").replace(tzinfo=NEW_YORK).astimezone(UTC)
        if one["type"] == "order":
            side, tif = 1 + (one["side"] == "sell"), _TIFS[one.get("tif", "day")]
            kind, own = (
                "D",
                f"11={one['id']}|38={one['qty']}|40=2|44={one['price']}|54={side}|55={one['symbol']}|59={tif}",
            )
        else:
            kind, own = "F", f"11=C{number}|41={one['id']}"
        body = f"35={kind}|34={number}|49=FIRM|52={sent:%Y%m%d-%H:%M:%S.%f}|56=XASE|{own}|"
        message = f"8=FIX.4.2|9={len(body)}|{body}".replace("|", "\x01")
        yield f"{message}10={sum(message.encode()) % 256:03}\x01\n"
