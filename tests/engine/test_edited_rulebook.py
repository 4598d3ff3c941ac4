"""The rules live in the YAML: one figure changed there changes the run, and fails that paragraph's scenarios."""

import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

ROOT = Path(__file__).parents[2]
CALLS = [f"XYZ260618C000{strike}000" for strike in range(50, 56)]


def stream(legs, away_ask, price):
    """Every leg is 0.40 to 0.50 here, and an order is priced to take them."""
    terms = [{"symbol": symbol, "side": ("buy", "sell")[n % 2], "ratio": 1} for n, symbol in enumerate(CALLS[:legs])]
    events = [
        {"type": "state", "symbol": "XYZ", "state": "open"},
        {"type": "away", "symbol": CALLS[0], "bid": "0.40", "ask": away_ask},
        *(
            {"type": "quote", "id": symbol, "symbol": symbol, "bid": "0.40", "bid_qty": 5, "ask": "0.50", "ask_qty": 5}
            for symbol in CALLS
        ),
        {"type": "order", "id": "A", "legs": terms, "side": "buy", "qty": 1, "price": price},
    ]
    return "".join(json.dumps({"time": "10:00:00"} | event) + "\n" for event in events)


def invoke(*arguments, input=None):
    return CliRunner().invoke(main, list(map(str, arguments)), input=input, catch_exceptions=False)


def fate(rulebook, events):
    result = invoke(
        "run", "-", "--venue", "american-options", "--rulebook", rulebook, "--format", "jsonl", input=events
    )
    assert result.exit_code == 0, result.stderr
    return [one["type"] for one in map(json.loads, result.stdout.splitlines()) if one["order"] == "A"]


@pytest.mark.parametrize(
    ("citation", "file", "old", "new", "events"),
    [
        ("980NYP(a)(1)", "a-1.yaml", "greater of $0.05", "greater of $0.04", stream(2, "0.45", "0.10")),
        ("980NYP(e)(1)(D)(i)", "e-1.yaml", "number_of_legs > 5", "number_of_legs > 4", stream(5, "0.50", "0.70")),
    ],
    ids=["the away allowance", "the most legs"],
)
def test_editing_a_figure_changes_the_run_and_fails_its_scenarios(tmp_path, citation, file, old, new, events):
    for folder in ("rules", "features"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    assert fate(tmp_path, events) == ["accept", "fill"]

    clause = tmp_path / "rules/american-options/980NYP" / file
    clause.write_text(clause.read_text().replace(old, new))

    assert fate(tmp_path, events) == ["accept", "rest"]
    result = invoke("test", citation, "--rulebook", tmp_path)
    assert result.exit_code == 1
    assert f"FAILED: {citation} " in result.stdout
