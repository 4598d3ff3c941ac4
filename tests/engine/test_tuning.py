"""A tuned program keeps values, and must never be seen to."""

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
    """Tuning gives way to the plain program in silence, which would make the test above empty."""
    for venue in rulebook.venues:
        assert "settle_class" in Edition(Version(rulebook), tuned=True).program(venue).code[0].co_names
