"""Every command, with standard output or standard error closed or full."""

import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.starter_copy import write_starter

pytestmark = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")

EVENTS = "examples/morning.jsonl"
LINES = [
    "--help",
    "--version",
    "run --help",
    f"run {EVENTS}",
    f"run {EVENTS} --format jsonl",
    f"run {EVENTS} --format csv --workers 2",
    f"explain {EVENTS} --order ann",
    "show 1(a)",
    "check",
    "test",
    "trace",
    "readings",
    "prove",
    "diff fees.txt --exit-code",
    "import fees.txt",
    f"audit {EVENTS} --observed seen.jsonl",
    "report -o site",
    "init new",
    "vocabulary",
    "steps",
    "sign 1(a) --by Ann",
    "upgrade",
]
ENDS = {
    "gone": (141, ""),
    "closed": (2, "error: cannot write to standard output: it is closed\n"),
    "full": (2, "error: cannot write to standard output: no space left on device\n"),
}


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    write_starter(tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    (tmp_path / "fees.txt").write_text("Deletions are bracketed.\n\nRule 40. Fees\n\n(a) Pay [5]<u>6</u> cents.\n")
    (tmp_path / "doubt.txt").write_text("Rule 40. Fees\n\n(a) Pay.\n\n(b) Wait.\n\n(e) Go.\n")
    decisions = CliRunner().invoke(main, ["run", EVENTS, "--format", "jsonl"]).stdout.splitlines(keepends=True)
    (tmp_path / "seen.jsonl").write_text("".join(decisions[:-1]))


def ruletrace(line, way=None, stream=1):
    def spoil():
        if way == "closed":
            os.close(stream)
        elif way == "full":
            os.dup2(os.open("/dev/full", os.O_WRONLY), stream)
        elif way == "gone":
            reader, writer = os.pipe()
            os.close(reader)
            os.dup2(writer, stream)

    words = [sys.executable, "-m", "ruletrace", *line.split()]
    done = subprocess.run(words, capture_output=True, text=True, preexec_fn=spoil, check=False)
    return done.returncode, done.stderr if stream == 1 else done.stdout


def test_every_command_is_tried():
    assert {line.split()[0] for line in LINES} >= set(main.list_commands(None))


@pytest.mark.parametrize("way", ENDS)
@pytest.mark.parametrize("line", LINES)
def test_lost_results_are_never_a_success(line, way):
    assert ruletrace(line, way) == ENDS[way]


@pytest.mark.parametrize(
    ("line", "status"),
    [("import doubt.txt", 0), ("run absent.jsonl", 2), ("--absent", 2), ("run bad.jsonl --skip-bad", 1)],
)
def test_lost_messages_change_nothing(line, status, tmp_path):
    (tmp_path / "bad.jsonl").write_text((tmp_path / EVENTS).read_text() + "{\n")
    assert ruletrace(line)[1]
    usual = ruletrace(line, stream=2)
    assert usual[0] == status
    assert [ruletrace(line, way, stream=2) for way in ENDS] == [usual] * 3


@pytest.mark.parametrize("way", ENDS)
def test_unbuffered_results_are_lost_alike(way, monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    assert ruletrace(f"run {EVENTS}", way) == ENDS[way]


def test_bad_input_is_still_reported_when_results_are_lost(tmp_path):
    (tmp_path / "bad.jsonl").write_text((tmp_path / EVENTS).read_text() + "{\n")
    status, told = ruletrace("run bad.jsonl", "full")
    assert status == 2 and "bad.jsonl" in told and told.endswith(ENDS["full"][1])
