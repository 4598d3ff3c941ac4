"""A file as people save it gives the same events as a clean one."""

import datetime
import gzip
import json

import pytest
from click.testing import CliRunner
from saved_files import HEADINGS, PRICES, STORY, Reader, as_csv, as_jsonl, as_xlsx, placeless, rows, typed

from ruletrace.cli.main import main

NUMBERS = (*PRICES, "qty", "bid_qty", "ask_qty")


def respelled(fields, change, **dialect):
    return as_csv(rows(lambda name, cell: change(cell) if name in fields else cell), **dialect)


def grouped(cell):
    return f"{float(cell):,.2f}" if "." in cell else f"{int(cell):,}"


def european(cell):
    return grouped(cell).translate(str.maketrans(",.", ".,"))


def in_utc(cell):
    return f"{int(cell[:2]) + 4}{cell[2:]}"


def epoch_microseconds(cell):
    moment = datetime.datetime.fromisoformat(f"2026-03-16T{cell}-04:00")
    return f"{int(moment.timestamp())}{moment.microsecond:06}"


def in_1904(book):
    book.epoch = datetime.datetime(1904, 1, 1)


def with_date(name, cell):
    return datetime.datetime.fromisoformat(f"2026-03-16 {cell}") if name == "time" else typed(name, cell)


SAVED = {
    "csv": as_csv,
    "tabs": lambda: as_csv(delimiter="\t"),
    "bars": lambda: as_csv(delimiter="|"),
    "all quoted": lambda: as_csv(quoting=1),
    "byte-order mark": lambda: as_csv().encode("utf-8-sig"),
    "unicode text": lambda: as_csv(delimiter="\t", lineterminator="\r\n").encode("utf-16"),
    "windows-1252": lambda: as_csv().encode("cp1252"),
    "windows-1252 json": lambda: as_jsonl().encode("cp1252"),
    "title in another code page": lambda: "Заявки\n".encode("cp1251") + as_csv().encode(),
    "blank lines": lambda: as_csv(lineterminator="\r\n\r\n,,,\r\n"),
    "title": lambda: 'sep=,\nThe 5" report\nDate,16 March,Time,17:00\n\n' + as_csv(),
    "joined exports": lambda: as_csv(rows()[:5]) + "\ufeff" + as_csv([HEADINGS, *rows()[5:]]),
    "short rows": lambda: "".join(line.rstrip(",") + "\n" for line in as_csv().splitlines()),
    "spare separators": lambda: as_csv([HEADINGS, *([*row, ""] for row in rows()[1:])]),
    "reversed columns": lambda: as_csv([row[::-1] for row in rows()]),
    "headings as words": lambda: as_csv([[f" {name.replace('_', ' ').title()} " for name in HEADINGS], *rows()[1:]]),
    "capitals": lambda: respelled(("type", "side", "tif", "state", "flags", "legs", "coa", "capacity"), str.upper),
    "spaces": lambda: respelled(HEADINGS, lambda cell: f" {cell}\xa0"),
    "initials": lambda: respelled(("side", "legs"), lambda cell: cell.replace("buy", "B").replace("sell", "S")),
    "signed legs": lambda: respelled(("legs",), lambda cell: cell.replace("buy ", "+").replace("sell ", "-")),
    "padded symbols": lambda: respelled(("symbol", "legs"), lambda cell: cell.replace("XYZ2", "xyz   2", 1)),
    "dollars": lambda: respelled(PRICES, lambda cell: "$" + grouped(cell)),
    "thousands": lambda: respelled(NUMBERS, grouped),
    "accounting": lambda: respelled(PRICES, lambda cell: f"(${cell[1:]})" if cell[0] == "-" else cell),
    "decimal commas": lambda: respelled(NUMBERS, european, delimiter=";"),
    "decimal commas and tabs": lambda: respelled(NUMBERS, european, delimiter="\t"),
    "month first": lambda: respelled(("date",), lambda _: "3/16/2026"),
    "day first": lambda: respelled(("date",), lambda _: "16/03/26"),
    "month by name": lambda: respelled(("date",), lambda _: "Mon Mar 16 2026"),
    "dated times": lambda: respelled(("time",), lambda cell: f"16.03.2026 {cell}"),
    "afternoon": lambda: respelled(("time",), lambda cell: f"1{cell[2:]} pm" if cell > "13" else f"{cell[1:]} AM"),
    "utc": lambda: respelled(("time",), lambda cell: f"{in_utc(cell)} UTC"),
    "offset": lambda: respelled(("time",), lambda cell: f"2026-03-16T{cell}-0400"),
    "epoch": lambda: respelled(("time",), epoch_microseconds),
    "xlsx": as_xlsx,
    "xlsx of text": lambda: as_xlsx(Story=rows()),
    "xlsx with dates in its times": lambda: as_xlsx(Story=rows(with_date)),
    "xlsx from 1904": lambda: as_xlsx(in_1904),
    "xlsx off the corner": lambda: as_xlsx(Story=[["Orders"], [], *(["", *row] for row in rows(typed))]),
    "gzip json": lambda: gzip.compress(as_jsonl().encode()),
    "gzip utf-16": lambda: gzip.compress(as_csv().encode("utf-16")),
    "gzip xlsx": lambda: gzip.compress(as_xlsx()),
    "json by hand": lambda: (
        as_jsonl()
        .replace('"buy"', '"B"')
        .replace('"type": "order"', '"Type": " Order"')
        .replace('"bid_qty"', '"Bid Qty"')
        .replace("1200.50", "$1,200.50")
        .replace("2026-03-16", "16 March 2026")
        .replace("13:05:00", "1:05 PM")
    ),
}


@pytest.mark.parametrize("way", SAVED)
def test_the_same_events(tmp_path, way):
    read = Reader(tmp_path)
    clean = placeless(read(as_jsonl()))
    assert len(clean) == len(STORY)
    assert placeless(read(SAVED[way]())) == clean
    assert ["read as Windows-1252, which gives `Zoë`" in said for said in read.said] == [True] * ("1252" in way)


def decisions(content):
    result = CliRunner().invoke(main, ["run", "-", "--format", "jsonl"], input=content)
    assert (result.exit_code, result.stderr) == (0, "")
    return [{**json.loads(line), "line": 0} for line in result.stdout.splitlines()]


@pytest.mark.parametrize("way", ["csv", "xlsx", "gzip json", "gzip xlsx"])
def test_the_same_decisions_from_standard_input(way):
    clean = decisions(as_jsonl())
    # The response's price wins the auction, and the repriced offer meets the quote's bid.
    fills = {(fill["order"], fill["qty"], fill["price"]) for fill in clean if fill["type"] == "fill"}
    assert {("C", 10, "1.12"), ("Zoë", 1200, "2.00")} <= fills
    assert decisions(SAVED[way]()) == clean
