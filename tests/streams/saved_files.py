"""One story, and the ways of saving it."""

import csv
import datetime
import io
import json
import zipfile

from openpyxl import Workbook

from bundled_words import read_events
from ruletrace.streams.problems import Problems

C50, C55 = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": C50, "side": "buy", "ratio": 1}, {"symbol": C55, "side": "sell", "ratio": 1}]


def _at(time, type, **fields):
    return {"time": time, "type": type, **fields}


STORY = [
    {"type": "day", "venue": "american-options", "date": "2026-03-16"},
    _at("09:29:00", "set", name="response_interval", value="200ms"),
    _at("09:29:00", "class", symbol="XYZ", coa=True, index=False),
    _at("09:30:00", "state", symbol="XYZ", state="open"),
    _at("09:30:00", "quote", id="Q50", symbol=C50, bid="2.00", bid_qty=1500, ask="2.20", ask_qty=1500),
    _at("09:30:00", "quote", id="Q55", symbol=C55, bid="1.00", bid_qty=1500, ask="1.10", ask_qty=1500),
    _at(
        "09:31:00.25",
        "order",
        id="C",
        legs=SPREAD,
        side="buy",
        qty=10,
        price="1.15",
        flags=["coa"],
        capacity="customer",
    ),
    _at("09:31:00.300125", "order", id="R", legs=SPREAD, side="sell", qty=10, price="1.12", tif="gtx"),
    _at("13:05:00", "order", id="Zoë", symbol=C50, side="sell", qty=1200, price="1200.50"),
    _at("13:06:00", "replace", id="Zoë", price="2.00"),
    _at(
        "13:07:00", "order", id="N", legs=SPREAD[::-1], side="buy", qty=5, price="-0.05", flags=["complex_only", "coa"]
    ),
    _at("13:08:00", "cancel", id="N"),
]
HEADINGS = list(dict.fromkeys(["time", *(name for event in STORY for name in event)]))
PRICES = ("price", "bid", "ask")


def as_jsonl(story=STORY):
    return "".join(json.dumps(event, ensure_ascii=False) + "\n" for event in story)


def _cell(name, value):
    if name == "legs":
        return "; ".join(f"{leg['side']} {leg['ratio']} {leg['symbol']}" for leg in value)
    return " ".join(value) if name == "flags" else str(value)


def rows(respell=lambda name, cell: cell):
    body = [[respell(name, _cell(name, event[name])) if name in event else "" for name in HEADINGS] for event in STORY]
    return [HEADINGS, *body]


def as_csv(table=None, **dialect):
    text = io.StringIO()
    csv.writer(text, **{"lineterminator": "\n", **dialect}).writerows(table or rows())
    return text.getvalue()


def typed(name, cell):
    """What a spreadsheet makes of the text."""
    if name in ("time", "date"):
        return (datetime.time if name == "time" else datetime.date).fromisoformat(cell)
    if name in PRICES or name.endswith("qty"):
        return float(cell)
    return {"True": True, "False": False}.get(cell, cell)


def as_xlsx(change=lambda book: None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, table in (sheets or {"Story": rows(typed)}).items():
        sheet = book.create_sheet(title)
        for row in table:
            sheet.append([None if cell == "" else cell for cell in row])
    change(book)
    book.save(data := io.BytesIO())
    return data.getvalue()


def with_part(workbook, name, change):
    """The workbook, with the XML of one part changed."""
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(data := io.BytesIO(), "w") as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if name in part else old.read(part), zipfile.ZIP_DEFLATED)
    return data.getvalue()


class Reader:
    """Reads bytes or text as a file. `said` holds the warnings and the skipped lines."""

    def __init__(self, folder):
        self.path = folder / "in"
        self.said = []

    def problems(self, skip_bad=False):
        return Problems(skip_bad, lambda diagnostic, severity: self.said.append(diagnostic.render(severity)))

    def save(self, content):
        self.path.write_bytes(content.encode() if isinstance(content, str) else content)
        return self.path

    def __call__(self, content, skip_bad=False, venue="here", **options):
        return list(read_events([self.save(content)], venue, problems=self.problems(skip_bad), **options))


def placeless(events):
    for event in events:
        event.line, event.file = 0, ""
    return events
