"""Runs scenarios in this process, with no test framework."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, TypeAlias

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event
from ruletrace.language.observer import Observer
from ruletrace.rulebook.model import Rulebook
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import Scenario, Step
from ruletrace.scenarios.phrases import Phrases, phrases_for
from ruletrace.scenarios.step_lookup import Call, names_early_time, understand
from ruletrace.scenarios.story import Mismatch, Story

Editions: TypeAlias = Callable[[tuple[str, ...]], Edition]

# Backgrounds and outlines repeat most steps many times.
_understand = lru_cache(maxsize=8192)(understand)


@dataclass(frozen=True, slots=True)
class Failure:
    """`step` is None where every step held, but something happened that none expected."""

    step: Step | None
    expected: str
    actual: str
    transcript: tuple[str, ...]
    is_error: bool = False

    @property
    def is_unmet_expectation(self) -> bool:
        """And not an error, or a scene that could not be set."""
        return not self.is_error and (self.step is None or self.step.kind == "outcome")


@dataclass(frozen=True, slots=True)
class Result:
    """`named` are the paragraphs that its steps expect a decision under.

    `unseen` has each step that could not be checked, and why. `reason` says why the whole could not be.
    """

    scenario: Scenario
    failure: Failure | None
    events: tuple[Event, ...]
    decisions: tuple[Decision, ...]
    named: tuple[str, ...] = ()
    unseen: tuple[tuple[Step, str], ...] = ()
    reason: str | None = None

    @property
    def status(self) -> Literal["passed", "failed", "not_checked"]:
        return "failed" if self.failure else "not_checked" if self.reason else "passed"

    @property
    def passed(self) -> bool:
        return self.status == "passed"


def editions_of(rulebook: Rulebook) -> Editions:
    """Gives the edition with those filings undone. Each is made once, because compiling costs more than a scenario."""
    return cache(lambda before: Edition(Version(rulebook, before=before)))


def run_scenarios(scenarios: Iterable[Scenario], editions: Editions) -> Iterator[Result]:
    """Runs each scenario only as its result is asked for, so a caller may stop at the first failure."""
    for scenario in scenarios:
        yield run_scenario(scenario, editions(scenario.before))


def run_scenario(scenario: Scenario, edition: Edition, observer: Observer | None = None) -> Result:
    """Raises RuletraceError where the venue's rules do not compile or a step cannot be read."""
    return played(scenario, Story(edition, scenario.venue, early=starts_early(scenario), observer=observer))


def starts_early(scenario: Scenario) -> bool:
    return names_early_time(step.text for step in scenario.steps)


def played(scenario: Scenario, story: Story) -> Result:
    calls = [(step, call_of(step, scenario, story.edition)) for step in scenario.steps]
    failure = None
    current: Step | None = None
    try:
        for current, call in calls:
            story.perform(current.place.line, call.perform)
        current = None
        story.finish()
    except Mismatch as mismatch:
        failure = Failure(current, mismatch.expected, mismatch.actual, tuple(story.transcript()))
    except RuletraceError as error:
        failure = Failure(current, "the step can be carried out", one_line(error), tuple(story.transcript()), True)
    named = tuple(call.arguments["under"] for _, call in calls if "under" in call.arguments)
    return Result(scenario, failure, tuple(story.events), tuple(story.seen()), named)


def call_of(step: Step, scenario: Scenario, edition: Edition) -> Call:
    phrases = _phrases(edition, scenario.venue, scenario.citation)
    return _understand(edition.glossary, step.kind, step.text, step.table, phrases)


@lru_cache(maxsize=4)
def _phrases(edition: Edition, venue: str, citation: str | None) -> Phrases:
    return phrases_for(edition.version.rulebook, venue, citation)


def one_line(error: RuletraceError) -> str:
    first = error.diagnostics[0]
    return "; ".join(filter(None, (first.message, first.paragraph and f"see {first.paragraph}", first.help)))
