"""`--workers` as a user meets it."""

import json
import os
import signal
import subprocess
import sys

import psutil
import pytest
from both_ways import edition_of, gathered, generated, kill, on_one_process
from busy_streams import write
from click.testing import CliRunner
from diff_rulebook import book, clause, day, order

from bundled_words import GLOSSARY, read_events
from ruletrace.cli.main import main
from ruletrace.diagnostic import RuletraceError
from ruletrace.workers import split as splitting
from ruletrace.workers.split import pool_of, split_stream
from ruletrace.workers.tasks import Job

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


def cli(*words, input=None):
    result = CliRunner().invoke(main, list(map(str, words)), input, catch_exceptions=False)
    return result.exit_code, result.stdout_bytes, result.stderr


@pytest.fixture(autouse=True)
def short_segments(monkeypatch):
    monkeypatch.setattr(splitting, "_EVENTS_FOR_EACH_WORKER", 20)


@pytest.mark.parametrize("format", ["text", "jsonl", "csv"])
@pytest.mark.parametrize(
    ("events", "status"),
    [(generated(3), 0), ([*generated(3), {}], 2), ([generated(3)[0], {}], 2), ([], 0)],
    ids=["sound", "a bad line", "no decision", "empty"],
)
def test_every_format(tmp_path, format, events, status):
    words = "run", write(tmp_path / "day.jsonl", events), "--format", format
    expected = cli(*words)
    assert expected[0] == status
    assert cli(*words, "--workers", 2) == expected


def test_standard_input_and_the_options_for_reading(tmp_path):
    events = generated(3)
    path = write(tmp_path / "day.jsonl", [*events[:300], {}, *events[300:]])
    for words in ((path, "--skip-bad"), (path, "--skip-bad", "--sort"), ("-", "--skip-bad")):
        expected = cli("run", *words, input=path.read_text())
        assert expected[0] == 1
        assert cli("run", *words, "--workers", 2, input=path.read_text()) == expected


@pytest.mark.parametrize(
    ("setting", "warning"), [("early_end_limit=0", ""), ("strategy_limit=1", "warning: running on one process")]
)
def test_diff(tmp_path, setting, warning):
    path = write(tmp_path / "day.jsonl", generated(4, length=900))
    words = "diff", "980NY", "980NYP", "--events", path, "--set", setting, "--format", "json"
    expected, found = cli(*words), cli(*words, "--workers", 2)
    assert len(json.loads(expected[1])["outcomes"]) > 10
    assert found[:2] == expected[:2]
    assert (
        found[2].startswith(warning) and found[2].endswith(expected[2]) and (found[2] != expected[2]) == bool(warning)
    )


def test_diff_of_a_draft_that_only_one_side_fails(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book("old")
    book("new", clause("10(c)", "A limit.", "define size_limit = round_down(100 / (incoming.qty otherwise 1), 1)"))
    events = day(order("A", "buy", 20, symbol="AAA"), order("B", "buy", 0, symbol="BBB"))
    expected = cli("diff", "old", "new", *events)
    assert "in the new rules, `new`: cannot divide by zero" in expected[2]
    assert cli("diff", "old", "new", *events, "--workers", 2) == expected


def test_bad_usage():
    assert cli("run", "--example", "auction", "--workers", 0)[0] == 2
    status, _, complaint = cli("diff", "coa-priority", "--workers", 2)
    assert (status, "apply only to `--events`" in complaint) == (2, True)


def test_a_killed_process_is_replaced(tmp_path):
    files, job = [str(write(tmp_path / "day.jsonl", generated(5)))], Job(edition_of())
    warnings = []
    with (
        pool_of(2, None) as pool,
        split_stream(pool, read_events(files), files, GLOSSARY, warnings.append, 10) as split,
    ):
        victim = pool.submit(0, os.getpid).result()

        def pieces():
            for number, piece in enumerate(split.output(job)):
                if number == 10:
                    kill(victim)
                yield piece.written

        assert (gathered(pieces()), warnings) == on_one_process(job, files)
        assert pool.submit(0, os.getpid).result() != victim


def test_a_task_that_kills_every_process_is_an_error():
    with pytest.raises(RuletraceError, match="a worker stopped 4 times"), pool_of(1, None) as pool:
        pool.submit(0, os._exit, 1).result()


@posix_only
@pytest.mark.parametrize(("way", "status"), [("Ctrl-C", 130), ("closed pipe", 141), ("killed", -9)])
def test_stopping_leaves_nothing_behind(tmp_path, way, status):
    # The output is more than a pipe holds, so the run cannot end by itself.
    path, scratch = write(tmp_path / "day.jsonl", generated(6, length=3000)), tmp_path / "scratch"
    scratch.mkdir()
    with subprocess.Popen(
        [sys.executable, "-m", "ruletrace", "run", path, "--workers", "2", "--format", "jsonl"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"TMPDIR": str(scratch)},
    ) as process:
        process.stdout.readline()
        children = psutil.Process(process.pid).children()
        assert len(children) == 2
        if way == "closed pipe":
            process.stdout.close()
        else:
            process.send_signal(signal.SIGINT if way == "Ctrl-C" else signal.SIGKILL)
            process.stdout.read()
        # The children have the same standard error, so it ends only once they have all gone.
        assert (process.stderr.read(), process.wait(30)) == (b"", status)
    assert way == "killed" or not any(child.is_running() for child in children)
    assert list(scratch.iterdir()) == []
