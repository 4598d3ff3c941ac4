"""Binds each scenario to a pytest-bdd test. Its steps are carried out and judged as `ruletrace test` does it."""

import json
from collections import defaultdict
from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import Any

import pytest
from pytest_bdd import parsers, scenario, step
from pytest_bdd.scenario import make_python_name

from ruletrace.citation import parts
from ruletrace.diagnostic import Place
from ruletrace.engine.decisions import Decision
from ruletrace.review.conformance.examination import types_named
from ruletrace.review.conformance.judge import judged
from ruletrace.review.conformance.script import Script, script_of
from ruletrace.review.conformance.system import answer_of
from ruletrace.review.conformance.verdicts import Verdict, failure_lines
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.scenarios.features import Scenario, list_scenarios
from ruletrace.scenarios.lint import lint_features
from ruletrace.scenarios.runner import Result, editions_of, run_scenario
from ruletrace.streams.writers.jsonl_writer import as_record


def tests_of(folder: str | PathLike[str]) -> dict[str, Any]:
    root = Path(folder).resolve()
    rulebook = load_rulebook(root)
    editions = editions_of(rulebook)
    # pytest-bdd skips a line or a column that Gherkin drops, so a broken feature must not run at all.
    if faults := lint_features(rulebook):
        pytest.fail("\n".join(fault.render() for fault in faults), pytrace=False)
    blocks: dict[Place | None, list[Scenario]] = defaultdict(list)
    for one in list_scenarios(root):
        blocks[one.heading].append(one)

    @pytest.fixture
    def ruletrace_scenario(request: pytest.FixtureRequest, also_before: str) -> Scenario:
        """The run in hand: one row of an outline, in one version."""
        running = request.node.bdd_scenario
        runs: list[Scenario] = request.function.runs
        row = next(one for one in runs if not one.also and _words(one) == list(map(_bdd_words, running.steps)))
        return next(one for one in runs if one.place == row.place and (one.also or "") == also_before)

    @pytest.fixture
    def undone_filings(ruletrace_scenario: Scenario) -> tuple[str, ...]:
        return ruletrace_scenario.before

    @pytest.fixture
    def ruletrace_steps(ruletrace_scenario: Scenario, system_under_test: Any) -> Iterator[None]:
        edition = editions(ruletrace_scenario.before)
        if system_under_test is None:
            return _steps(run_scenario(ruletrace_scenario, edition))
        return _steps(_against(system_under_test, script_of(ruletrace_scenario, edition)))

    found = {name: value for name, value in globals().items() if name.startswith("pytestbdd_")}
    found |= {one.__name__: one for one in (ruletrace_scenario, undone_filings, ruletrace_steps)}
    for runs in blocks.values():
        first, file = runs[0], Path(runs[0].place.file)
        name = make_python_name(f"test {file.parent.name} {file.stem} {first.name}".replace("-", " "))
        found[f"{name}_{len(found)}" if name in found else name] = _bound(root / file, runs)
    return found


@step(parsers.re(r".+"))
def _any_step(ruletrace_steps: Iterator[None]) -> None:
    __tracebackhide__ = True
    next(ruletrace_steps)


def _bound(file: Path, runs: list[Scenario]) -> Any:
    @scenario(str(file), runs[0].name, encoding="utf-8-sig")
    def test(request: pytest.FixtureRequest, also_before: str) -> None:
        next(request.getfixturevalue("ruletrace_steps"), None)

    vars(test)["runs"] = runs
    versions = list(dict.fromkeys(one.also or "" for one in runs))
    test = pytest.mark.parametrize("also_before", versions, ids=[one or "as written" for one in versions])(test)
    markers = parts(runs[0].citation or "")
    for depth in range(len(markers)):
        test = pytest.mark.cite(id="".join(markers[: depth + 1]))(test)
    return test


def _steps(result: Result) -> Iterator[None]:
    """Gives way once for each step that held, so that pytest-bdd reports a failure at its own step."""
    __tracebackhide__ = True
    failure = result.failure
    for one in result.scenario.steps:
        if failure and failure.step and failure.step.place == one.place:
            break
        yield
    if failure:
        pytest.fail("\n".join(failure_lines(Verdict(result))), pytrace=False)
    if result.reason:
        pytest.skip(f"not checked: {result.reason}")


def _against(system: Any, script: Script) -> Result:
    decisions = [one for line in script.stream.splitlines() for one in system.send(json.loads(line)) or ()]
    decisions += system.finish() or ()
    records = (as_record(one) if isinstance(one, Decision) else dict(one) for one in decisions)
    output = "".join(json.dumps(record, default=str) + "\n" for record in records)
    unreported = types_named(script.edition.version.rulebook, getattr(system, "not_reported", ()))
    return judged(script, answer_of(output.encode(), script), unreported)


def _words(one: Scenario) -> list[object]:
    return [(step.text, [list(row) for row in step.table or ()]) for step in one.steps]


def _bdd_words(step: Any) -> object:
    return step.name, step.datatable.raw() if step.datatable else []
