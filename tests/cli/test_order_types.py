"""Five rules that a user's rulebook adds with no Python, through each command."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner
from fix_writer import framed

from ruletrace.cli.main import main

BOOK = Path(__file__).parents[2] / "examples" / "order-types"
# Each filing's rule, what its order A trades, and something that its story must tell.
FILINGS = {
    "market-orders": ("7.51E", [(100, "10.10"), (100, "10.60")], "it is given a limit of 10.60"),
    "reserve-orders": ("7.52E", [(100, "10.00"), (50, "10.00"), (100, "10.00")], "displayed size is used up"),
    "stop-orders": ("7.53E", [(100, "10.20")], "this order is held outside the book, under 7.53E(a)"),
    "price-bands": ("7.54E", [(100, "10.50")], "a trade with S3 at 10.51 would be outside the bands"),
    "price-improvement": ("7.55E", [(200, "10.02"), (100, "10.04")], "It was auctioned at 10.05 under 7.55E(a)"),
}
each_filing = pytest.mark.parametrize("filing", FILINGS)


def ruletrace(*words, status=0):
    result = CliRunner().invoke(main, [*map(str, words), "--rulebook", str(BOOK)], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.stdout


def stream(filing):
    return BOOK / "examples" / f"{filing}.jsonl"


def fills(output):
    return [
        (d["qty"], d["price"]) for d in map(json.loads, output.splitlines()) if (d["type"], d["order"]) == ("fill", "A")
    ]


def test_every_paragraph_is_tested():
    assert "all passed" in ruletrace("test")
    rows = json.loads(ruletrace("trace", "--format", "json"))["paragraphs"]
    assert {row["citation"][:5] for row in rows if row["status"] == "proven"} == {rule for rule, *_ in FILINGS.values()}


@each_filing
def test_run_and_explain(filing):
    rule, traded, told = FILINGS[filing]
    assert fills(ruletrace("run", stream(filing), "--format", "jsonl")) == traded
    assert told in " ".join(ruletrace("explain", stream(filing), "--order", "A").split())
    assert f"{rule}(a) did apply" in ruletrace("explain", stream(filing), "--order", "A", "--why-not", f"{rule}(a)")


@each_filing
def test_diff(filing):
    report = json.loads(ruletrace("diff", filing, "--events", stream(filing), "--format", "json"))
    assert {(row["citation"][:5], row["change"]) for row in report["paragraphs"]} == {(FILINGS[filing][0], "added")}
    assert "A" in [outcome["order"] for outcome in report["outcomes"]]


@each_filing
def test_audit_clears_a_system_that_has_the_rule_and_not_one_that_lacks_it(filing, tmp_path):
    for undone, status in (((), 0), (("--before", filing), 1)):
        (record := tmp_path / "record.jsonl").write_text(ruletrace("run", stream(filing), "--format", "jsonl", *undone))
        ruletrace("audit", stream(filing), "--observed", record, status=status)


def test_a_fix_log_with_a_reserve_a_stop_and_a_market_order(tmp_path):
    orders = ["11=R|54=2|38=300|40=2|44=10|111=100", "11=A|54=1|38=150|40=3|99=10|111=0", "11=M|54=1|38=50|40=1"]
    log = "".join(framed(f"35=D|52=20260302-15:00:00|55=XYZ|{order}") + "\n" for order in orders)
    (tmp_path / "orders.log").write_text(log)
    (tmp_path / "day.jsonl").write_text("".join(stream("stop-orders").read_text().splitlines(keepends=True)[:2]))
    output = ruletrace("run", tmp_path / "day.jsonl", tmp_path / "orders.log", "--format", "jsonl")
    # M takes 50 of the 100 shown. A then takes the other 50, and 100 of the reserve.
    assert fills(output) == [(50, "10.00"), (100, "10.00")]
