"""The rules and features of the released commit, taken from git, mean today what they meant to its own program."""

import io
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest
from busy_streams import PillarClass, busy_stream, write
from other_classes import LegacyClass, StockLedClass

ROOT = Path(__file__).parents[1]
COMMIT = "d176a6d"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"needs the history of the repository, back to {COMMIT}")
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


def ruletrace(checkout, *words):
    environment = os.environ | {"PYTHONPATH": str(checkout / "interpreter")}
    done = subprocess.run([sys.executable, "-m", "ruletrace", *map(str, words)], env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_its_features_pass(released):
    assert b"4,100 scenarios for 220 paragraphs: all passed" in ruletrace(ROOT, "test", "--rulebook", released)


def test_its_rules_give_the_same_decisions(released, tmp_path):
    assert b"vocabulary" not in ruletrace(released, "--help"), "this is not the released program"
    kinds = {"AAA": PillarClass, "BBB": LegacyClass, "CCC": StockLedClass}
    runs = [(write(tmp_path / "busy.jsonl", busy_stream(1, range(600), kinds)),)]
    for example in sorted((released / "examples").glob("*.jsonl")):
        runs.append((example, "--before", example.stem) if example.stem != "auction" else (example,))
    for words in runs:
        then, now = (
            ruletrace(one, "run", *words, "--rulebook", released, "--format", "jsonl") for one in (released, ROOT)
        )
        assert then and now == then, words


def test_its_rules_can_be_upgraded(released, tmp_path):
    for part in ("rules", "features"):
        shutil.copytree(released / part, tmp_path / part)
    ruletrace(ROOT, "upgrade", "--rulebook", tmp_path)
    assert not any("format: 1" in path.read_text() for path in tmp_path.glob("rules/**/*.yaml"))
    assert b"all passed" in ruletrace(ROOT, "test", "980NY(e)(8)", "--rulebook", tmp_path)
