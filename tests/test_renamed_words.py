"""No declared word means anything to the package: renaming one in a rulebook and its input changes nothing else."""

import re
import shutil
from pathlib import Path

import pytest
from busy_streams import PillarClass, busy_stream, write
from click.testing import CliRunner

from ruletrace.cli.main import main

ROOT = Path(__file__).parents[1]


def ruletrace(*words):
    result = CliRunner().invoke(main, list(map(str, words)), env={"RULETRACE_FILINGS": None})
    assert result.exit_code == 0, result.output
    return result.stdout


def renamed(source, target, old, new):
    for part in ("rules", "features"):
        shutil.copytree(source / part, target / part)
    for path in filter(Path.is_file, target.rglob("*")):
        path.write_text(re.sub(rf"\b{old}\b", new, path.read_text(encoding="utf-8")), encoding="utf-8")
    return target


def test_a_flag_of_the_bundled_rulebook(tmp_path):
    book = renamed(ROOT, tmp_path / "book", "complex_only", "spread_bound")
    stream = write(tmp_path / "old.jsonl", busy_stream(1, range(600), {"XYZ": PillarClass}))
    flagged = stream.read_text()
    (new := tmp_path / "new.jsonl").write_text(flagged.replace("complex_only", "spread_bound"))
    (bare := tmp_path / "bare.jsonl").write_text(flagged.replace('"complex_only"', '"cube"'))
    decisions = ruletrace("run", stream, "--rulebook", ROOT, "--format", "jsonl")
    assert ruletrace("run", new, "--rulebook", book, "--format", "jsonl") == decisions
    assert ruletrace("run", bare, "--rulebook", ROOT, "--format", "jsonl") != decisions, "the flag decides nothing here"
    assert "all passed" in ruletrace("test", "980NYP(e)(1)(C)", "--rulebook", book)


@pytest.mark.parametrize(("old", "new"), [("marking", "sale_type"), ("prior_close", "reference"), ("account", "desk")])
def test_a_field_of_the_federal_example(tmp_path, old, new):
    source = ROOT / "examples/federal"
    book = renamed(source, tmp_path / "book", old, new)
    day = (source / "examples/day.jsonl").read_text()
    assert f'"{old}"' in day
    (stream := tmp_path / "new.jsonl").write_text(day.replace(f'"{old}"', f'"{new}"'))
    decisions = ruletrace("run", source / "examples/day.jsonl", "--rulebook", source, "--format", "jsonl")
    # A reason is the rulebook's own text, so it is renamed too.
    expected = re.sub(rf"\b{old}\b", new, decisions)
    assert ruletrace("run", stream, "--rulebook", book, "--format", "jsonl") == expected
