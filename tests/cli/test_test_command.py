"""`ruletrace test`, on the bundled rules with a feature of its own."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

ROOT = Path(__file__).resolve().parents[2]
FILE = "features/american-options/980NYP/a-3.feature"
FEATURE = """Feature: Auctions
  Rule: 980NYP(a)(3)(D) The response interval
    Scenario: Too short
      Then setting the response interval to 99ms is refused

  Rule: 980NYP(a)(3)(A) Marking
    Scenario: Not an auction
      Given the away market in Jun 50 call is 2.00 to 2.20
      When a customer enters order C to buy 5 Jun 50 calls at 2.05
      Then order C rests with 5 at 2.05
"""


@pytest.fixture
def run(tmp_path):
    shutil.copytree(ROOT / "rules", tmp_path / "rules")
    (tmp_path / FILE).parent.mkdir(parents=True)

    def run(*arguments, feature=FEATURE):
        (tmp_path / FILE).write_text(feature)
        return CliRunner().invoke(main, ["test", "--rulebook", str(tmp_path), *arguments], catch_exceptions=False)

    return run


def test_passing_scenarios_are_counted(run):
    result = run()
    assert (result.exit_code, result.stdout) == (0, "2 scenarios for 2 paragraphs: all passed\n")


@pytest.mark.parametrize(
    ("citation", "names"),
    [
        (["980NYP(a)"], ["Too short", "Not an auction"]),
        (["Rule", "980nyp (a)(3)(D)"], ["Too short"]),
    ],
)
def test_a_citation_selects_its_paragraph_and_those_within_it(run, citation, names):
    report = json.loads(run(*citation, "--format", "json").stdout)
    assert [row["name"] for row in report["scenarios"]] == names


def test_a_failure_shows_its_place_step_and_outcome(run):
    result = run(feature=FEATURE.replace("with 5", "with 4"))
    lines = result.stdout.splitlines()
    assert result.exit_code == 1
    assert lines[:6] == [
        "FAILED: 980NYP(a)(3)(A) Not an auction",
        f"  {FILE}:10",
        "  Then order C rests with 4 at 2.05",
        "    expected: order C rests with 4 at 2.05",
        "    actual:   order C rests with 5 at 2.05",
        "  decisions so far:",
    ]
    assert lines[6].startswith("    10:00:00.000  order C is accepted")
    assert lines[-1] == "2 scenarios for 2 paragraphs: 1 passed, 1 failed"


def test_a_failure_as_json(run):
    result = run("--format", "json", feature=FEATURE.replace("99ms", "100ms"))
    report = json.loads(result.stdout)
    assert (result.exit_code, report["total"], report["passed"], report["failed"]) == (1, 2, 1, 1)
    row = report["scenarios"][0]
    assert (row["citation"], row["file"], row["line"], row["status"]) == ("980NYP(a)(3)(D)", FILE, 3, "failed")
    assert (row["failure"]["line"], row["failure"]["actual"]) == (4, "it is allowed")


def test_an_unknown_citation_suggests_the_nearest(run):
    result = run("980NYP(a)(3)(Z)")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "unknown citation `980NYP(a)(3)(Z)`\n  help: did you mean `980NYP(a)(3)" in result.stderr


def test_selecting_nothing_is_not_a_pass(run):
    result = run("980NYP(b)")
    assert (result.exit_code, result.stdout) == (1, "nothing was tested: 980NYP(b) has no scenarios\n")


def test_a_broken_feature_is_bad_input(run):
    result = run(feature=FEATURE.replace("Given", "given"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"{FILE}:8" in result.stderr


def test_logic_that_does_not_compile_is_bad_input(run, tmp_path):
    broken = "format: 1\nclauses:\n  - cite: 1(a)\n    summary: Broken.\n    logic: |\n      define x = $1 + 10ms\n"
    (tmp_path / "rules/american-options/1").mkdir()
    (tmp_path / "rules/american-options/1/a.yaml").write_text(broken)
    result = run()
    assert (result.exit_code, result.stdout) == (2, "")
    assert "rules/american-options/1/a.yaml:6" in result.stderr


def test_it_does_not_need_pytest(run, tmp_path):
    run()
    program = (
        "import sys; sys.modules.update(pytest=None, pytest_bdd=None); from ruletrace.cli.main import main; main()"
    )
    done = subprocess.run([sys.executable, "-c", program, "test"], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "2 scenarios for 2 paragraphs: all passed\n")
