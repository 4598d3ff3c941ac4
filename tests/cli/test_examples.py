"""The bundled examples, with and without their filings, chosen by name and by date."""

import json
from functools import cache
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from ruletrace.cli.main import main

ROOT = Path(__file__).parents[2]

# For each filing: the fills, rejections and cancels with it, then without it.
OUTCOMES = {
    # 980NYP's auction lasts 100 ms, and takes no response afterwards. 980NY's lasts 500 ms, and the best one wins.
    "pillar-complex-orders": (
        {"10:00:00.1 fill customer 10 1.14", "10:00:00.1 fill quick 10 1.14", "10:00:00.3 reject slow 10 1.12"},
        {"10:00:00.5 fill customer 10 1.12", "10:00:00.5 fill slow 10 1.12", "10:00:00.5 cancel quick 10"},
    ),
    # 1.15 betters the legs' 1.20, so the new (e)(2) trades it at once. The old (e)(2) auctioned the order first.
    "coa-priority": (
        {"10:00:00 fill customer 10 1.15", "10:00:00 fill resting 10 1.15", "10:00:00.2 reject response 10 1.12"},
        {"10:00:00.5 fill customer 10 1.12", "10:00:00.5 fill response 10 1.12"},
    ),
    # The threshold is 10% of 9.50. The bound is 51 - 40 - 0.95 = 10.05 on the odd lot, and 9.05 on the round lot.
    "any-size-trade": (
        {"10:00:01 reject seller 5 9.50"},
        {"10:00:01 fill seller 5 9.50", "10:00:01 fill quote-40 5 9.50"},
    ),
    # The old (d)(2) waited 2 ms, which lets the better bid in. Either way the price is the market's midpoint.
    "rotational-quote": (
        {"09:30:00 fill early 5 2.10", "09:30:00 fill seller 5 2.10"},
        {"09:30:00.002 fill late 5 2.10", "09:30:00.002 fill seller 5 2.10"},
    ),
    # Counts of 1 and 5, after 6 and 5, give a factor of 0.80. That is over 0.32, so discretion stopped for 10 ms.
    "quote-instability": (
        {
            "10:00:00.003 fill peg 100 20.02",
            "10:00:00.003 fill fast 100 20.02",
            "10:00:00.02 fill peg 100 20.02",
            "10:00:00.02 fill later 100 20.02",
        },
        {"10:00:00.003 cancel fast 100", "10:00:00.02 fill peg 100 20.02", "10:00:00.02 fill later 100 20.02"},
    ),
}


@cache
def run(*arguments):
    return CliRunner().invoke(main, ["run", "--rulebook", str(ROOT), "--format", "jsonl", *arguments])


def decisions(*arguments):
    result = run(*arguments)
    assert result.exit_code == 0, result.output
    return [json.loads(line) for line in result.stdout.splitlines()]


def brief(row):
    seconds, _, fraction = row["time"][11:-6].partition(".")
    time = f"{seconds}.{fraction.rstrip('0')}".rstrip(".")
    return " ".join([time, *(str(row[key]) for key in ("type", "order", "qty", "price") if key in row)])


def outcome(example, *options):
    rows = decisions("--example", example, *options)
    return {brief(row) for row in rows if row["type"] in ("fill", "reject", "cancel")}


def test_every_filing_has_an_example_that_the_docs_list():
    filings = yaml.safe_load((ROOT / "rules" / "filings.yaml").read_text(encoding="utf-8"))["filings"]
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert {filing["id"] for filing in filings} == {name for name in OUTCOMES if f"| `{name}` |" in page}


@pytest.mark.parametrize("filing", OUTCOMES)
def test_an_example_ends_differently_before_its_filing(filing):
    assert (outcome(filing), outcome(filing, "--before", filing)) == OUTCOMES[filing]


@pytest.mark.parametrize(
    ("filing", "eve", "approved"),
    [
        ("coa-priority", "2017-11-06", "2017-11-07"),
        ("any-size-trade", "2022-11-15", "2022-11-16"),
        ("pillar-complex-orders", "2023-06-14", "2023-06-15"),
    ],
)
def test_a_filing_counts_from_the_day_of_its_approval(filing, eve, approved):
    assert (outcome(filing, "--as-of", approved), outcome(filing, "--as-of", eve)) == OUTCOMES[filing]


@pytest.mark.parametrize(
    ("filing", "last_known", "next_day"),
    [("quote-instability", "2022-06-24", "2022-06-25"), ("rotational-quote", "2023-07-10", "2023-07-11")],
)
def test_an_unknown_date_is_an_error_until_before_settles_it(filing, last_known, next_day):
    earlier = OUTCOMES[filing][1]
    assert outcome(filing, "--as-of", last_known) == earlier
    result = run("--example", filing, "--as-of", next_day)
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.count(f"cannot tell whether `{filing}` was in force on {next_day}") == 1
    assert f"--before {filing}" in result.stderr
    assert outcome(filing, "--as-of", next_day, "--before", filing) == earlier


def test_an_unknown_date_at_one_venue_does_not_stop_another():
    assert outcome("any-size-trade", "--as-of", "2026-01-01") == OUTCOMES["any-size-trade"][0]


def test_a_pillar_and_a_legacy_class_hold_their_auctions_side_by_side(tmp_path):
    day, *pillar = map(json.loads, (ROOT / "examples" / "pillar-complex-orders.jsonl").read_text().splitlines())
    legacy = json.loads(json.dumps(pillar).replace("XYZ", "OLD").replace('"id": "', '"id": "old-'))
    platform = {"time": "09:00:00", "type": "class", "symbol": "OLD", "platform": "legacy"}
    events = [day, platform, *sorted(pillar + legacy, key=lambda event: event["time"])]
    stream = tmp_path / "both.jsonl"
    stream.write_text("".join(json.dumps(event) + "\n" for event in events))
    fills = {brief(row): row["rule"].partition("(")[0] for row in decisions(str(stream)) if row["type"] == "fill"}
    assert fills == {
        "10:00:00.1 fill customer 10 1.14": "980NYP",
        "10:00:00.1 fill quick 10 1.14": "980NYP",
        "10:00:00.5 fill old-customer 10 1.12": "980NY",
        "10:00:00.5 fill old-slow 10 1.12": "980NY",
    }
