"""`ruletrace run` as a user meets it, and the public API."""

import csv
import json
import os
import signal
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest
from click.testing import CliRunner

import ruletrace
from ruletrace.cli.main import main

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples/auction.jsonl"
DATA = ROOT.parent / "shared/data"
PROGRAM = [sys.executable, "-m", "ruletrace"]
DAY = '{"type": "day", "venue": "american-options", "date": "2026-03-02"}\n'
CANCEL = '{"time": "10:00:00", "type": "cancel", "id": "Zoë"}\n'

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


def run(*args, input=None):
    return CliRunner().invoke(main, ["run", *map(str, args)], input=input, catch_exceptions=False)


def decisions(*args, input=None):
    result = run(*args, "--format", "jsonl", input=input)
    assert (result.exit_code, result.stderr) == (0, "")
    return [json.loads(line) for line in result.stdout.splitlines()]


def fills(found, order):
    return [(one["qty"], one["price"]) for one in found if one["type"] == "fill" and one["order"] == order]


def listening():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    process = subprocess.Popen([*PROGRAM, "run", "-", "--format", "jsonl"], **pipes)
    process.stdin.write((DAY + CANCEL).encode())
    process.stdin.flush()
    return process


def test_the_example_tells_its_story():
    found = decisions("--example", "auction")
    [refusal] = [one for one in found if one["type"] == "reject"]
    assert refusal["order"] == "typo"
    assert refusal["rule"].startswith("980NYP(g)(2)")
    # The responses go best price first. The other 3 meet the legs, at 2.20 less 1.00.
    assert fills(found, "customer") == [(4, "1.15"), (3, "1.17"), (3, "1.20")]


def test_the_blotter_fits_a_screen():
    text = run("--example", "auction").stdout
    assert "Monday 2 March 2026, american-options" in text
    assert "buy 10 Jun 50/55 call spread at 1.20" in text
    assert max(map(len, text.splitlines())) <= 110


def test_csv_and_the_api_give_the_same_decisions():
    expected = [(one["time"], one["type"], one["rule"]) for one in decisions(EXAMPLE)]
    rows = csv.DictReader(run(EXAMPLE, "--format", "csv").stdout.splitlines())
    assert [(row["time"], row["type"], row["rule"]) for row in rows] == expected
    rulebook = ruletrace.load_rulebook(ROOT)
    for _ in range(2):
        assert [(one.time, one.type, one.rule) for one in ruletrace.run(rulebook, EXAMPLE)] == expected


def test_the_api_raises_its_own_error(tmp_path):
    with pytest.raises(ruletrace.RuletraceError, match="cannot read the file"):
        list(ruletrace.run(ruletrace.load_rulebook(), tmp_path / "missing"))


def test_set_changes_a_parameter():
    [end] = [one for one in decisions(EXAMPLE, "--set", "response_interval=250ms") if one["type"] == "auction_end"]
    assert end["time"] == "2026-03-02T09:45:20.250-05:00"


def test_venue_and_date_stand_in_for_a_day():
    [refusal] = decisions("-", "--venue", "american-options", "--date", "2026-07-01", input=CANCEL)
    assert (refusal["time"], refusal["line"]) == ("2026-07-01T10:00:00.000-04:00", 1)
    assert "file" not in refusal


def test_with_several_files_a_decision_names_its_own(tmp_path):
    (tmp_path / "day").write_text(DAY)
    [refusal] = decisions(tmp_path / "day", "-", input=CANCEL)
    assert (refusal["file"], refusal["line"]) == ("<stdin>", 1)


@pytest.mark.parametrize(
    ("args", "says"),
    [
        ([], "no events to read"),
        (["missing.jsonl", "--format", "csv"], "missing.jsonl"),
        (["-", "-"], "only once"),
        (["--example", "auctoin"], "did you mean `auction`?"),
        ([EXAMPLE, "--set", "response_interval"], "NAME=VALUE"),
        ([EXAMPLE, "--set", "response_intervall=1s"], "did you mean `response_interval`?"),
        ([EXAMPLE, "--as-of", "March"], "`--as-of`"),
        (["-", "--venue", "american-option"], "did you mean `american-options`?"),
        (["-", "--venue", "american-options", "--date", "9999-12-31"], "outside the years"),
    ],
)
def test_bad_usage_is_status_2(args, says):
    result = run(*args, input=CANCEL)
    assert (result.exit_code, result.stdout) == (2, "")
    assert says in result.stderr


def test_decisions_come_before_an_error_and_in_utf8_whatever_the_locale(tmp_path):
    path = tmp_path / "in.jsonl"
    path.write_text(DAY + CANCEL + "oops\n", encoding="utf-8")
    done = subprocess.run(
        [*PROGRAM, "run", path, "--format", "jsonl"],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env={**os.environ, "PYTHONIOENCODING": "ascii"},
    )
    first, error, place, _help = done.stdout.decode().splitlines()
    assert done.returncode == 2
    assert json.loads(first)["order"] == "Zoë"
    assert error.startswith("error: the line is not valid JSON")
    assert place.endswith("in.jsonl:3")


@posix_only
def test_standard_input_is_answered_line_by_line_and_ctrl_c_ends_quietly():
    with listening() as process:
        assert json.loads(process.stdout.readline())["type"] == "reject"
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, b"")


@posix_only
def test_a_closed_pipe_ends_quietly():
    with listening() as process:
        process.stdout.close()
        process.stdin.write(CANCEL.encode())
        process.stdin.close()
        assert (process.wait(30), process.stderr.read()) == (141, b"")


def test_version():
    assert CliRunner().invoke(main, ["--version"]).stdout == f"ruletrace {version('ruletrace')}\n"


def test_starting_up_imports_no_heavy_library():
    script = "import sys, ruletrace.cli.main; print(sorted({'lark', 'rich', 'yaml'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"


@pytest.mark.skipif(not DATA.exists(), reason="../shared is absent")
def test_orders_against_a_real_chain():
    result = run(DATA / "cboe_aapl_2019-08-25_quotedata.dat", DATA / "aapl-orders.jsonl", "--format", "jsonl")
    assert result.stderr.startswith("warning: 2019-08-26 is earlier than `pillar-complex-orders`")
    found = [json.loads(line) for line in result.stdout.splitlines()]
    outcomes = {(one.get("order"), one["type"]) for one in found}
    assert {("too-high", "reject"), ("too-low", "rest"), ("auctioned", "auction_start")} <= outcomes
    assert fills(found, "auctioned") == [(10, "2.68")]
