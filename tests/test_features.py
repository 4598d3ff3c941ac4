"""Every feature, through pytest-bdd. `pytest -m "cite(id='980NYP(f)(1)')"` selects a paragraph and those within it."""

import inspect
from collections import Counter
from pathlib import Path

import pytest
from pytest_bdd import given, parsers, scenario, then, when
from pytest_bdd.feature import get_features
from pytest_bdd.scenario import make_python_name

from ruletrace.citation import parts
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.scenarios.features import BEFORE_TAG, citation_of, list_scenarios
from ruletrace.scenarios.lint import lint_features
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
def story(request, editions, faults):
    running = request.node.bdd_scenario
    # pytest-bdd skips a line or column that Gherkin drops, and a selection may leave out the test of all features.
    file = Path(running.feature.filename).relative_to(ROOT).as_posix()
    if own := [fault.render() for fault in faults if fault.place and fault.place.file == file]:
        pytest.fail("\n".join(own), pytrace=False)
    tags = {f"@{tag}" for owner in (running.feature, running.rule, running) if owner for tag in owner.tags}
    before = tuple(sorted(tag.removeprefix(BEFORE_TAG) for tag in tags if tag.startswith(BEFORE_TAG)))
    venue = Path(running.feature.filename).relative_to(FEATURES).parts[0]
    story = Story(editions(before), venue, early=names_early_time(step.name for step in running.steps))
    yield story
    print("decisions:", *story.transcript(), sep="\n")


@given(ANY_STEP)
@when(ANY_STEP)
def action(story, text, datatable=None):
    understand(story.edition.glossary, "action", text, datatable).perform(story)


@then(ANY_STEP)
def outcome(story, text, datatable=None):
    understand(story.edition.glossary, "outcome", text, datatable).perform(story)


def bind(feature, template):
    @scenario(feature.filename, template.name)
    def test(request):
        request.getfixturevalue("story").finish()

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
            bound[max(cites, key=len)] += sum(len(mark.args[1]) for mark in marks if mark.name == "parametrize") or 1
    assert bound.total() > 0
    assert bound == Counter(found.citation for found in list_scenarios(ROOT))
