"""What every format says of its inputs, and how departures are grouped."""

import csv
import hashlib
import io
import json
import shutil
from importlib.metadata import version

import pytest
from audited import AUCTION, LAWFUL, QUEUE, STOCK, order, seen, trade
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.file_layout import fingerprint
from ruletrace.rulebook.location import bundled_root


@pytest.mark.parametrize("output_format", ["text", "json", "csv", "html"])
@pytest.mark.parametrize("end", [0.2, 0.3])
def test_every_format_names_what_the_verdict_rests_on(cli, tmp_path, output_format, end):
    options = "--set", "response_interval=200ms", "--before", "rotational-quote", "--format", output_format
    result = cli(AUCTION, trade(end, "C", "R", 10, "1.12"), *options)
    digests = [hashlib.sha256((tmp_path / name).read_bytes()).hexdigest() for name in ("events", "observed")]
    assert result.exit_code == (end != 0.2)
    for fact in (*digests, fingerprint(bundled_root()), "200ms", "--set", "rotational-quote", version("ruletrace")):
        assert fact in result.stdout


def test_standard_input_is_hashed_as_it_is_read(tmp_path):
    (tmp_path / "events").write_text("".join(json.dumps(event) + "\n" for event in QUEUE))
    text = "".join(json.dumps(row) + "\n" for row in LAWFUL)
    result = CliRunner().invoke(main, ["audit", str(tmp_path / "events"), "--observed", "-", "--format", "json"], text)
    assert {"file": "<stdin>", "sha256": hashlib.sha256(text.encode()).hexdigest()} in json.loads(result.stdout)[
        "inputs"
    ]


def test_the_fingerprint_follows_a_rules_text_and_not_its_line_ends(tmp_path):
    path = shutil.copytree(bundled_root() / "rules", tmp_path / "rules") / "filings.yaml"
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert fingerprint(tmp_path) == fingerprint(bundled_root())
    path.write_bytes(path.read_bytes() + b"# more")
    assert fingerprint(tmp_path) != fingerprint(bundled_root())


def test_a_set_event_is_among_the_parameters(report):
    events = [
        *AUCTION[:4],
        {"time": "09:45:00", "type": "set", "name": "response_interval", "value": "200ms"},
        *AUCTION[4:],
    ]
    found = report(events, trade(0.2, "C", "R", 10, "1.12"))["parameters"]
    assert {"name": "response_interval", "value": "100ms then 200ms", "source": "`set` events"} in found


@pytest.mark.parametrize(
    ("observed", "event", "row"),
    [
        (trade(2, "X", "A", 100, "10.01") + LAWFUL[2:], 5, 1),
        (LAWFUL[:2], 6, 2),
        ([*LAWFUL, seen(4, "fill", "A", 1, "10")], 5, 5),
    ],
    ids=["wrong", "missing", "extra"],
)
def test_a_departure_has_a_file_and_line_on_both_sides(audit, tmp_path, observed, event, row):
    (found,) = audit(QUEUE, observed)
    assert found["event"] == {"file": "events", "line": event}
    assert found["record"] == {"file": str(tmp_path / "observed"), "line": row}


@pytest.fixture
def many():
    """The first trade is at the wrong price, and 29 more on the wrong side."""
    events = [
        *STOCK,
        order(0, "A", "sell", 30, "10.00"),
        *(order(n, f"=X{n}", "buy", 1, "10.00") for n in range(1, 31)),
    ]
    rows = [row for n in range(2, 31) for row in trade(n, f"=X{n}", "A", 1, "10.00", side="sell")]
    return events, trade(1, "=X1", "A", 1, "10.01") + rows


def test_departures_of_one_cause_read_as_one_finding_and_the_most_come_first(cli, many):
    lines = cli(*many).stdout.splitlines()
    assert [line for line in lines if line.startswith("Wrong")] == [
        "Wrong side, 7.37E: 29 departures",
        "Wrong price for order =X1, 7.37E",
    ]
    assert len(lines) < 60


def test_csv_has_a_row_for_each_departure_and_no_formula(cli, many):
    rows = list(csv.DictReader(io.StringIO(cli(*many, "--format", "csv").stdout)))
    assert [row["kind"] for row in rows] == ["side"] * 29 + ["price"]
    assert not any(cell.startswith("=") for row in rows for cell in row.values())
    (clean,) = csv.DictReader(io.StringIO(cli(QUEUE, LAWFUL, "--format", "csv").stdout))
    assert (clean["kind"], clean["verdict"]) == ("", "No departure")
    assert clean["coverage"].startswith("Rows: 4 read, 4 compared")
