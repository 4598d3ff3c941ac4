"""Every feature, through pytest-bdd. `pytest -m "cite(id='980NYP(f)(1)')"` selects a paragraph and those within it."""

import inspect
from collections import Counter
from math import prod
from pathlib import Path

import pytest
from pytest_bdd import given, parsers, scenario, then, when
from pytest_bdd.feature import get_features
from pytest_bdd.scenario import make_python_name

from ruletrace.citation import parts
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.scenarios.features import ALSO_TAG, BEFORE_TAG, citation_of, earlier_version, list_scenarios, recited
from ruletrace.scenarios.lint import lint_features
from ruletrace.scenarios.phrases import phrases_for
from ruletrace.scenarios.runner import editions_of
from ruletrace.scenarios.step_lookup import names_early_time, understand
from ruletrace.scenarios.story import Story

ROOT = Path(__file__).resolve().parents[1]
FEATURES = ROOT / "features"
ANY_STEP = parsers.re(r"(?P<text>.+)")


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook(ROOT)


@pytest.fixture(scope="module")
def editions(rulebook):
    return editions_of(rulebook)


@pytest.fixture(scope="module")
def faults(rulebook):
    return lint_features(rulebook)


@pytest.fixture
def story(request, rulebook, editions, faults, also):
    running = request.node.bdd_scenario
    # pytest-bdd skips a line or column that Gherkin drops, and a selection may leave out the test of all features.
    file = Path(running.feature.filename).relative_to(ROOT).as_posix()
    if own := [fault.render() for fault in faults if fault.place and fault.place.file == file]:
        pytest.fail("\n".join(own), pytrace=False)
    before = {tag.removeprefix(BEFORE_TAG) for tag in tags_of(running) if tag.startswith(BEFORE_TAG)}
    now = citation_of(running.rule.name)
    filing, then = earlier_version(also, now) if also else (None, now)
    venue = Path(running.feature.filename).relative_to(FEATURES).parts[0]
    edition = editions(tuple(sorted({*before, filing} - {None})))
    story = Story(edition, venue, early=names_early_time(step.name for step in running.steps))
    phrases = phrases_for(rulebook, venue, then)
    story.read = lambda kind, text, table: understand(edition.glossary, kind, recited(text, now, then), table, phrases)
    yield story
    print("decisions:", *story.transcript(), sep="\n")


@given(ANY_STEP)
@when(ANY_STEP)
def action(story, text, datatable=None):
    story.read("action", text, datatable).perform(story)


@then(ANY_STEP)
def outcome(story, text, datatable=None):
    story.read("outcome", text, datatable).perform(story)


def tags_of(template):
    return {f"@{tag}" for owner in (template.feature, template.rule, template) if owner for tag in owner.tags}


def bind(feature, template):
    @scenario(feature.filename, template.name)
    def test(request, also):
        request.getfixturevalue("story").finish()

    earlier = sorted(tag for tag in tags_of(template) if tag.startswith(ALSO_TAG))
    test = pytest.mark.parametrize("also", ["", *earlier])(test)
    markers = parts(citation_of(template.rule.name) or "") if template.rule else ()
    for depth in range(len(markers)):
        test = pytest.mark.cite(id="".join(markers[: depth + 1]))(test)
    return test


def bind_all():
    for feature in get_features([str(FEATURES)]):
        file = Path(feature.filename)
        for template in feature.scenarios.values():
            words = f"test {file.parent.name} {file.stem} {template.name}".replace("-", " ")
            name = make_python_name(words)
            globals()[f"{name}_line_{template.line_number}" if name in globals() else name] = bind(feature, template)


bind_all()


def test_the_features_are_well_formed(faults):
    assert [fault.render() for fault in faults] == []


def test_both_runners_run_the_same_scenarios():
    """Counts the tests that this module hands to pytest, so that one lost on the way is noticed."""
    bound = Counter()
    for test in filter(inspect.isfunction, globals().values()):
        marks = getattr(test, "pytestmark", ())
        if cites := [mark.kwargs["id"] for mark in marks if mark.name == "cite"]:
            bound[max(cites, key=len)] += prod(len(mark.args[1]) for mark in marks if mark.name == "parametrize")
    assert bound.total() > 0
    scenarios = list_scenarios(ROOT)
    written_under = {found.heading: found.citation for found in scenarios if not found.also}
    assert bound == Counter(written_under[found.heading] for found in scenarios)
