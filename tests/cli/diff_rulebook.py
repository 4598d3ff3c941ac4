"""A small made-up rulebook, and ways to run `ruletrace diff` on it."""

import json
from pathlib import Path
from textwrap import indent

from click.testing import CliRunner

from ruletrace.cli.main import main

ARRIVAL = """\
on arrival of [single]
then check single
     if single.id_in_use: reject single because "the id is in use"
     if single is live:
       accept single
       trade single with in_turn(single.qty, (each share(other, other.qty) for other in single.contra)) at single.price
     if single is live: rest single at single.price

on close of the day
for each order in class.orders
then cancel order because "the day is over"
"""
LIMIT = 'to check [order]\nwhen order.qty > size_limit\nthen reject order because "it is too large"'
SIZE = "An order may be for up to 100."
CALL = "XYZ260618C00050000"
FILING = "- {id: change, title: A change, venue: demo, approved: 2020-01-02}\n"
FEATURE = """\
Feature: Size
  Rule: 10(b)
    Scenario: At the limit
      When a customer enters order A to buy 100 Jun 50 calls at 1.00
      Then order A is accepted
"""


def clause(cite, summary, logic=None, **fields):
    lines = [f"- cite: {cite}", f"  summary: {json.dumps(summary)}", *(f"  {k}: {v}" for k, v in fields.items())]
    return "\n".join(lines + (["  logic: |", indent(logic, "    ")] if logic else [])) + "\n"


def size(limit=100, summary=SIZE, cite="10(c)", **fields):
    return clause(cite, summary, f"define size_limit = {limit}", **fields)


def parameter(default=100, name="size_limit", source="A guess"):
    return f"[{{name: {name}, type: quantity, default: {default}, source: {source}}}]"


def book(folder, *clauses, filings=FILING, venue="demo", arrival=ARRIVAL, feature=FEATURE):
    fixed = clause("10(a)", "Orders trade as they come.", arrival) + clause("10(b)", "Large orders are refused.", LIMIT)
    files = {
        "rules/filings.yaml": "format: 1\nfilings:\n" + filings,
        f"rules/{venue}/venue.yaml": "format: 1\ntitle: Demo\n",
        f"rules/{venue}/10/a.yaml": "format: 1\nclauses:\n" + fixed + "".join(clauses or [size()]),
        f"features/{venue}/10/a.feature": feature,
    }
    for name, text in files.items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(text)


def order(id, side, qty, price="1.00", capacity="customer", symbol=CALL):
    return {"type": "order", "id": id, "symbol": symbol, "side": side, "qty": qty, "price": price, "capacity": capacity}


def day(*events):
    timed = [{"time": f"10:00:{at:02}", **event} for at, event in enumerate(events)]
    text = "".join(json.dumps(e) + "\n" for e in [{"type": "day", "venue": "demo", "date": "2026-03-02"}, *timed])
    Path("day.jsonl").write_text(text)
    return "--events", "day.jsonl"


def cli(*words, code=0, input=None):
    result = CliRunner().invoke(main, words, input, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result


def diff(*words, **options):
    return cli("diff", *words, **options)


def report(*words):
    return json.loads(diff(*words, "--format", "json").stdout)


def changes(*words):
    fields = ("citation", "change", "was", "text_changed", "logic_changed")
    return [tuple(row[field] for field in fields) for row in report(*words or ("old", "new"))["paragraphs"]]
