"""Every feature, through pytest-bdd. `pytest -m "cite(id='980NYP(f)(1)')"` selects a paragraph and those within it."""

import inspect
from math import prod
from pathlib import Path

from ruletrace.pytest_plugin import bind_features
from ruletrace.scenarios.features import list_scenarios

ROOT = Path(__file__).resolve().parents[1]
globals().update(bind_features(ROOT))


def test_both_runners_run_the_same_scenarios():
    """Counts the tests that this module hands to pytest, so that one lost on the way is noticed."""
    bound = [test.pytestmark for test in filter(inspect.isfunction, globals().values()) if hasattr(test, "runs")]
    counts = (prod(len(mark.args[1]) for mark in marks if mark.name == "parametrize") for marks in bound)
    assert sum(counts) == len(list_scenarios(ROOT)) > 0
