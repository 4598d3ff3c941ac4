"""`--sort` and `--skip-bad`, and the commands and the API that take them."""

import json
import random

import pytest
from click.testing import CliRunner
from saved_files import STORY, Reader, as_csv, as_jsonl, rows

import ruletrace
from ruletrace.cli.main import main
from ruletrace.streams.readers import external_sort
from ruletrace.streams.readers.lines import LINE_LIMIT


@pytest.fixture
def read(tmp_path):
    return Reader(tmp_path)


def cancel(time, id):
    return {"time": time, "type": "cancel", "id": id}


@pytest.mark.parametrize("run_bytes", [1, 2000, external_sort.RUN_BYTES])
def test_sorting_is_stable_in_any_number_of_runs(read, monkeypatch, run_bytes):
    monkeypatch.setattr(external_sort, "RUN_BYTES", run_bytes)
    seconds = random.Random(1).choices(range(10), k=2000)
    _, *events = read(as_jsonl([cancel(f"10:00:0{second}", at) for at, second in enumerate(seconds)]), sort=True)
    assert [int(event.id) for event in events] == sorted(range(2000), key=seconds.__getitem__)


def test_sorting_finds_the_first_day(read):
    day = {"type": "day", "venue": "there", "date": "2026-03-03"}
    events = read(as_jsonl([day, cancel("09:00", "b"), {**day, "date": "2026-03-02"}, cancel("10:00", "a")]), sort=True)
    assert [getattr(event, "id", None) or event.date.day for event in events] == [2, "a", 3, "b"]
    events = read(as_jsonl([cancel("2026-03-03 09:00", "b"), cancel("2026-03-02 10:00", "a")]), sort=True)
    assert [getattr(event, "id", None) or event.date.day for event in events] == [2, "a", 3, "b"]


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        (
            ['{"time": "10:00:00", "type": "cancel", "id": "a"}'],
            ["{", json.dumps(cancel("25:00", "x")), json.dumps(cancel("09:00", "x")), "x" * 3 * LINE_LIMIT],
        ),
        (["time,type,id", "10:00,cancel,a"], ['10:00,cancel,"x', "25:00,cancel,x", "09:00,cancel,x", "10:00,,x,y,z"]),
    ],
    ids=["json", "csv"],
)
def test_each_bad_line_is_listed_and_no_good_one_is_lost(read, good, bad):
    lines = [*good, *(line for each in bad for line in (each, good[-1]))]
    assert [event.id for event in read("\n".join(lines) + "\n", skip_bad=True)[1:]] == ["a"] * 5
    listed = sorted(int(said.splitlines()[1].rpartition(":")[2]) for said in read.said)
    assert listed == [lines.index(line) + 1 for line in bad]


@pytest.mark.parametrize(
    "text",
    [
        '{"type": "day", "venue": "v", "date": "2026-13-32"}',
        '{"type": "day", "venue": "v"',
        "time,type,venue,date\n,Day,v,01/02/2024\n",
    ],
)
def test_a_bad_day_is_never_skipped(read, text):
    with pytest.raises(ruletrace.RuletraceError):
        read(text, skip_bad=True)


def untidy():
    header, day, *events = rows()
    return as_csv([["When", *header[1:]], day, events[-1], ["soon", "clock"], *events[:-1]])


@pytest.mark.parametrize(
    "command",
    [["run"], ["explain", "--order", "C"], ["diff", "any-size-trade", "--events"]],
    ids=lambda words: words[0],
)
def test_the_commands(read, command):
    words = [*command, str(read.save(untidy())), "--column", "When=time", "--sort"]
    assert CliRunner().invoke(main, words).exit_code == 2
    result = CliRunner().invoke(main, [*words, "--skip-bad"])
    assert (result.exit_code, bool(result.stdout)) == (1, True)
    assert "in:4\n" in result.stderr and result.stderr.endswith("1 bad line skipped\n")


def test_with_nothing_to_skip_the_status_is_0():
    assert CliRunner().invoke(main, ["run", "-", "--skip-bad"], input=as_jsonl(STORY[:4])).exit_code == 0


def test_the_api(read):
    def outcomes(content, **options):
        return [(each.time, each.type, each.order) for each in ruletrace.run(rulebook, read.save(content), **options)]

    rulebook, bad = ruletrace.load_rulebook(), []
    assert outcomes(untidy(), columns={"When": "time"}, sort=True, on_bad=bad.append) == outcomes(as_jsonl())
    assert ["in:4" in str(error) for error in bad] == [True]
    with pytest.warns(UserWarning, match="Windows-1252"):
        outcomes(as_csv().encode("cp1252"))
