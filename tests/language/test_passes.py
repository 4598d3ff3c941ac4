"""Each pass leaves a sound tree, and none that is only for speed changes a decision."""

from functools import cache

import pytest
from msgspec.structs import replace

from ruletrace.engine.edition import Edition
from ruletrace.engine.market_verbs import alert
from ruletrace.language import compiler, types
from ruletrace.language.ir import nodes
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.validator import faults_of
from ruletrace.language.ir.walker import each_function, from_below, walk
from ruletrace.language.passes.deferral import Cutter
from ruletrace.language.python.python_module import module_of
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import list_scenarios
from ruletrace.scenarios.runner import editions_of, run_scenario

FOR_SPEED = [step.name for step in compiler.passes() if step.purpose == "speed"]


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook(bundled_root())


@pytest.fixture(scope="module")
def editions(rulebook):
    return editions_of(rulebook)


@pytest.mark.parametrize("purposes", [("recording",), ("speed",), ("deferring", "speed")])
@pytest.mark.parametrize("venue", ["american-options", "arca-options", "american-equities"])
def test_the_tree_is_sound_after_each_pass(editions, venue, purposes):
    tree = editions(frozenset()).tree(venue)
    assert list(faults_of(tree)) == []
    for step in compiler.passes(Cutter("sender", [alert])):
        if step.purpose in (None, *purposes):
            tree = step.run(tree)
            assert (step.name, list(faults_of(tree))) == (step.name, [])


@pytest.mark.parametrize(
    ("spoil", "complaint"),
    [
        (lambda node: () if isinstance(node, nodes.Let) else node, "`double` is not bound"),
        (lambda node: replace(node, type=types.TEXT) if isinstance(node, nodes.Operation) else node, "does not fit"),
        (lambda node: replace(node, key="gone") if isinstance(node, nodes.Use) else node, "no such function"),
    ],
)
def test_a_pass_that_spoils_the_tree_is_caught(draft, spoil, complaint):
    logic = "define lot = 100\non arrival of [order]\nlet double = order.qty * 2\nwhen double > lot\nthen accept order"
    spoilt = each_function(draft.edition(logic).tree("venue"), from_below(spoil))
    assert any(complaint in fault for fault in faults_of(spoilt))


@pytest.mark.parametrize("off", FOR_SPEED)
def test_decisions_are_the_same_with_one_pass_off(rulebook, editions, off):
    class Without(Edition):
        @cache  # noqa: B019
        def program(self, venue, recording=False):
            tree = editions(frozenset()).tree(venue)
            steps = [step for step in compiler.passes() if step.name != off]
            return compiler.program_of(Survey(tree), module_of(compiler.through(tree, steps, None, "speed")))

    edition = Without(Version(rulebook))
    scenarios = [scenario for scenario in list_scenarios(rulebook.root) if not scenario.before]
    # Each pass gets another share of the scenarios. With every pass on, another test runs them all.
    for scenario in scenarios[FOR_SPEED.index(off) % 3 :: 3]:
        assert run_scenario(scenario, edition) == run_scenario(scenario, editions(scenario.before))


@pytest.mark.parametrize("name", FOR_SPEED)
def test_each_pass_for_speed_finds_work_in_the_bundled_rules(editions, name):
    tree = editions(frozenset()).tree("american-options")
    for step in compiler.passes():
        before, tree = tree, step.run(tree) if step.purpose in (None, "speed") else tree
        if step.name == name:
            assert set(walk(*tree.functions.values())) != set(walk(*before.functions.values()))


def test_a_timer_reads_a_term_under_the_rule_that_applies_when_it_fires(draft):
    logic = """
        rules 1A apply when class is pillar
        define label = "new"
        on arrival of [order]
        then always after 5ms: alert on order because label
        # 2B(a)
        rules 2B apply when class is not pillar
        define label = "old"
    """
    happenings = draft.platform("pillar"), draft.order(), draft.platform("legacy"), draft.tick(10)
    assert draft.reasons(logic, *happenings) == ["old"]
