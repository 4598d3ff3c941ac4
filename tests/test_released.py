"""Files stored with a release open in every later one. Mend the program, never these files."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

pytestmark = pytest.mark.parametrize(
    "folder", sorted(Path(__file__).with_name("released").iterdir()), ids=lambda p: p.name
)


def ruletrace(folder, *words):
    result = CliRunner().invoke(main, [*map(str, words), "--rulebook", str(folder)], env={"RULETRACE_FILINGS": None})
    assert result.exit_code == 0, result.output
    return result.stdout


@pytest.mark.parametrize("command", ["check", "test", "trace"])
def test_its_rules_and_features_still_hold(folder, command):
    assert ruletrace(folder, command)


def test_its_events_still_give_every_field_of_its_decisions(folder):
    now = ruletrace(folder, "run", folder / "examples/morning.jsonl", "--format", "jsonl").splitlines()
    for stored, line in zip((folder / "decisions.jsonl").read_text().splitlines(), now, strict=True):
        assert json.loads(stored).items() <= json.loads(line).items()


@pytest.mark.parametrize("name", ["decisions.jsonl", "decisions.csv"])
def test_its_decisions_can_still_be_audited(folder, name):
    assert "No departure" in ruletrace(folder, "audit", folder / "examples/morning.jsonl", "--observed", folder / name)
