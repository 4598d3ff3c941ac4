from dataclasses import replace
from textwrap import dedent, indent

import pytest

from drafting_table import mutants_of
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.language.amendment import Amendable
from ruletrace.review.index import scenarios_by_clause
from ruletrace.review.mutation.mutation_run import mutate
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import list_scenarios
from ruletrace.scenarios.runner import run_scenario

LIMIT = """\
on arrival of [order]
then if order.qty > 100: reject order because "it is over 100"
     else: accept order
"""
OVER = """
    Scenario: One over
      When a customer enters order A to buy 101 shares at 1.00
      Then order A is rejected
"""
AT = """
    Scenario: At the limit
      When a customer enters order A to buy 100 shares at 1.00
      Then order A is accepted
"""
FAR_UNDER = AT.replace("100", "10")
SHIFT = "`>` becomes `>=` in `order.qty > 100`"


@pytest.fixture
def rulebook(tmp_path):
    def write(logic, scenarios, more=""):
        for folder in ("rules", "features"):
            (tmp_path / folder / "demo" / "1A").mkdir(parents=True, exist_ok=True)
        (tmp_path / "rules/demo/venue.yaml").write_text("format: 1\ntitle: Demo\n")
        head = "format: 1\nclauses:\n  - cite: 1A(a)\n    summary: A limit.\n    logic: |\n"
        (tmp_path / "rules/demo/1A/a.yaml").write_text(head + indent(logic, " " * 6) + more)
        (tmp_path / "features/demo/1A/a.feature").write_text(f"Feature: 1A\n  Rule: 1A(a) A limit\n{scenarios}")
        return load_rulebook(tmp_path)

    return write


def mutated(book):
    return mutate(book, scenarios_by_clause(book, list_scenarios(book.root)))


def survivors(outcome):
    return [survivor.description for survivor in outcome.survivors]


@pytest.mark.parametrize(
    ("logic", "becomes"),
    [
        ("define x of order = order.qty >= 5", "order.qty > 5"),
        ("define x of order = order.qty >= 5", "order.qty < 5"),
        ("define x of order = order.qty >= 5", "order.qty >= 6"),
        ("define x = $1", "$1.01"),
        ("define x = $0.005", "$0.006"),
        ("define x = 5%", "6%"),
        ("define x = 100ms", "101ms"),
        ("define x = greater of 1, 2", "lesser of 1, 2"),
        ("define x of order = order is ioc and order is aon", "= yes and order is aon"),
        ("define x of order = order is ioc or order is aon", "order is ioc or no"),
        ("to go [order]\nwhen order is ioc\nthen hold order", "when yes"),
        ("to go [order]\nthen hold order\n     route order", 'then note ""\n     route order'),
        ("to go [order]\nthen hold order\n     route order", "then route order\n     hold order"),
        ("define x (y) of series = series.bid (offer)", "series.bid (bid)"),
        ("define x (y) of order = order.qty > (<) 5", "order.qty >= (<=) 5"),
    ],
)
def test_each_kind_of_break_is_made(logic, becomes):
    assert any(becomes in mutant.applied_to(logic) for mutant in mutants_of(logic))


def test_what_only_explains_is_left_alone():
    assert mutants_of('to go [order]\nwhen order.qty > 5\nthen note "over {5 + 1}"') == []


def test_mutants_that_read_alike_are_numbered():
    descriptions = [mutant.description for mutant in mutants_of("define x = [1 + 1]")]
    assert descriptions.count("`1` becomes `2` in `1 + 1`") == descriptions.count("`1` becomes `2` in `1 + 1` (2)") == 1


def test_scenarios_on_both_sides_of_a_boundary_kill_every_mutant(rulebook):
    outcome = mutated(rulebook(LIMIT, OVER + AT))
    # Shift, flip, nudge, the condition, and two actions.
    assert (outcome.total, outcome.killed, outcome.survivors) == (6, 6, ())


def test_an_untested_boundary_leaves_a_survivor(rulebook):
    (survivor,) = mutated(rulebook(LIMIT, OVER + FAR_UNDER)).survivors
    assert (survivor.citation, survivor.description, survivor.reason) == ("1A(a)", SHIFT, None)
    assert (survivor.place.file, survivor.place.line) == ("rules/demo/1A/a.yaml", 7)


def test_a_scenario_that_fails_anyway_kills_nothing(rulebook):
    assert mutated(rulebook(LIMIT, AT.replace("accepted", "rejected"))).killed == 0


def test_another_paragraphs_scenarios_do_not_count(rulebook):
    other = "  - cite: 1A(b)\n    summary: Another.\n"
    assert survivors(mutated(rulebook(LIMIT, f"{OVER}{FAR_UNDER}  Rule: 1A(b) Another\n{AT}", other))) == [SHIFT]


def test_a_mutant_that_does_not_compile_is_not_counted(rulebook):
    logic = "define x of series = if series.bid exists then series.bid > $1 else no\n"
    assert "the condition `series.bid exists` is dropped" in [mutant.description for mutant in mutants_of(logic)]
    assert mutated(rulebook(logic, "")).total == len(mutants_of(logic)) - 1


def test_a_mutant_that_loops_is_killed(rulebook):
    logic = dedent("""\
        on arrival of [order]
        then accept order
             repeat:
               if order.qty > 1000: alert on order because "it is large"
        """)
    assert "the condition `order.qty > 1000` is dropped" not in survivors(mutated(rulebook(logic, AT)))


def test_a_listed_survivor_carries_its_reason(rulebook, no_solver):
    listed = f'    unkillable:\n      - mutant: "{SHIFT}"\n        reason: No order has 100.\n'
    outcome = mutated(rulebook(LIMIT, OVER + FAR_UNDER, listed))
    assert ([survivor.reason for survivor in outcome.survivors], outcome.stale) == (["No order has 100."], ())
    (stale,) = mutated(rulebook(LIMIT, OVER + AT, listed)).stale
    assert stale.message.startswith("no mutant survives as")


def test_a_patched_program_decides_as_one_compiled_whole(rulebook):
    logic = LIMIT.replace("> 100", "> limit") + "define limit = 100\n"
    book = rulebook(logic, OVER + AT)
    edition = Edition(Version(book))
    streams = [run_scenario(scenario, edition).events for scenario in list_scenarios(book.root)]
    sources = edition.sources("demo")
    amendable, passage = Amendable(*sources), sources[0][0]
    for mutant in mutants_of(logic):
        text = mutant.applied_to(logic)
        patched, whole = Edition(edition.version), Edition(Version(rulebook(text, "")))
        source = replace(passage.source, text=text)
        edited = [replace(one, source=source) if one == passage else one for one in amendable.passages]
        patched.program = lambda *_, edited=edited, **__: amendable.amended(edited)
        for events in streams:
            assert list(Engine(patched).run(events)) == list(Engine(whole).run(events))
