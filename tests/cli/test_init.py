"""`ruletrace init`, and the page that goes on from it."""

import errno
import json
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.starter_copy import write_starter

PAGE = Path(__file__).parents[2] / "docs" / "own-rulebook.md"
TRADING = Path("rules/maple-exchange/2/trading.yaml")


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def typed(monkeypatch):
    """Carries out a line as a shell would. `cd` gives no result."""

    def carry_out(line):
        program, *arguments = shlex.split(line)
        if program == "cd":
            return monkeypatch.chdir(*arguments)
        assert program == "ruletrace"
        return CliRunner().invoke(main, arguments, catch_exceptions=False)

    return carry_out


def contents():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@pytest.mark.parametrize(("folder", "count"), [("'new/my rules'", 4), (".", 3)])
def test_the_commands_that_it_suggests_succeed(typed, folder, count):
    lines = typed(f"ruletrace init {folder}").stdout.partition("Next:\n")[2].splitlines()
    assert len(lines) == count
    assert [result.exit_code for result in map(typed, lines) if result] == [0, 0, 0]


def test_the_example_trades_by_price_and_meets_the_size_limit(typed):
    typed("ruletrace init .")
    rows = map(json.loads, typed("ruletrace run examples/morning.jsonl --format jsonl").stdout.splitlines())
    seen = [(r["type"], r["order"], r.get("qty"), r.get("price"), r["rule"]) for r in rows if r["order"] != "cy"]
    assert [row for row in seen if row[0] not in ("accept", "rest")] == [
        ("fill", "bob", 50, "10.01", "2(a)"),
        ("fill", "ann", 50, "10.02", "2(a)"),
        ("reject", "dee", 20000, "10.00", "1(c)"),
        ("cancel", "ann", 50, None, "1(d)"),
    ]


def test_other_files_are_left_alone(typed):
    Path("notes.txt").write_text("mine")
    assert typed("ruletrace init .").exit_code == 0
    assert TRADING.is_file()
    assert Path("notes.txt").read_text() == "mine"


@pytest.mark.parametrize(
    ("existing", "folder", "message"),
    [
        (TRADING, ".", f"this would overwrite `{TRADING.as_posix()}`"),
        (Path("rules"), ".", "a folder is needed here, but this is a file"),
        (Path("mine"), "mine", "a folder is needed here, but this is a file"),
    ],
)
def test_nothing_is_written_if_something_is_in_the_way(typed, existing, folder, message):
    existing.parent.mkdir(parents=True, exist_ok=True)
    existing.write_text("mine")
    before = contents()
    result = typed(f"ruletrace init {folder}")
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert contents() == before


@pytest.mark.parametrize("failure", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_failure_part_way_leaves_nothing_behind(monkeypatch, failure):
    read = Path.read_bytes

    def failing(path):
        if path.name == TRADING.name:
            raise failure
        return read(path)

    monkeypatch.setattr(Path, "read_bytes", failing)
    with pytest.raises(type(failure)):
        write_starter(Path("new/rulebook"))
    assert contents() == {}


def test_the_steps_of_the_page_do_what_it_says(typed):
    page = PAGE.read_text(encoding="utf-8")
    blocks = re.findall(r"(?:`(\S+)`:\n\n)?^```(\w+)\n(.*?)^```$", page, flags=re.MULTILINE | re.DOTALL)
    assert 2 * len(blocks) == page.count("```") > 0
    for path, language, text in blocks:
        if language != "console":
            Path(path).write_text(text, encoding="utf-8")
            continue
        for line, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", text, flags=re.MULTILINE):
            if result := typed(line):
                assert result.exit_code == (1 if "failed" in shown else 0), f"{line}\n{result.output}"
                pattern = ".*".join(map(re.escape, (shown.strip() or "...").split("...")))
                assert re.fullmatch(pattern, result.stdout.strip(), flags=re.DOTALL), f"{line}\n{result.output}"
