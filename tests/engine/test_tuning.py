"""A tuned program keeps values, and must never be seen to."""

import os
import subprocess
import sys
from functools import cache

import pytest

from ruletrace.engine.edition import Edition
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import list_scenarios
from ruletrace.scenarios.runner import editions_of, run_scenario


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook(bundled_root())


def test_every_scenario_gives_the_same_decisions_when_tuned(rulebook):
    plain, tuned = editions_of(rulebook), cache(lambda before: Edition(Version(rulebook, before), tuned=True))
    for scenario in list_scenarios(rulebook.root):
        assert run_scenario(scenario, tuned(scenario.before)) == run_scenario(scenario, plain(scenario.before))


def test_the_bundled_rules_are_really_tuned(rulebook):
    for venue in rulebook.venues:
        assert "settle_class" in Edition(Version(rulebook), tuned=True).program(venue).code[0].co_names


BROKEN = """
from ruletrace.language.passes import inliner
inliner.inlined = lambda tree: 1 / 0
"""


@pytest.mark.parametrize("options", [[], ["--workers", "2"]])
def test_a_failure_gives_the_same_results_and_one_warning(tmp_path, options):
    def run(**settings):
        words = [sys.executable, "-m", "ruletrace", "run", "--example", "auction", *options]
        return subprocess.run(words, capture_output=True, text=True, env=os.environ | settings, check=False)

    (tmp_path / "sitecustomize.py").write_text(BROKEN)
    broken = {"PYTHONPATH": os.pathsep.join([str(tmp_path), *sys.path]), "XDG_CACHE_HOME": str(tmp_path)}
    sound = run()
    for _ in ("compiled", "from the cache"):
        done = run(**broken, PYTHONWARNINGS="")
        assert (done.returncode, done.stdout) == (0, sound.stdout)
        assert done.stderr.count("optimiser") == done.stderr.count("warning: the optimiser failed (ZeroDiv") == 1
    assert run(**broken).returncode != 0


def test_a_failure_fails_a_test(rulebook, monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr("ruletrace.language.passes.loops.fused", lambda tree: 1 / 0)
    with pytest.raises(RuntimeWarning, match="the optimiser failed"):
        Edition(Version(rulebook), tuned=True).program("arca-options")
