"""A scenario as a stream of events that another system can be given."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from msgspec import structs

from ruletrace.cache import digest
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event, Set
from ruletrace.rulebook.parameters import format_value
from ruletrace.scenarios.features import Scenario, Step
from ruletrace.scenarios.runner import Result, run_scenario
from ruletrace.streams.writers.event_writer import event_lines

_PAUSE = "1 us passes"
_LONGEST_NAME = 70


@dataclass(frozen=True, slots=True)
class Script:
    """`ours` is our own run of it, with the pauses that were put in. `events` have their lines in the stream.

    `blurred` has the line of each step that a decision's time cannot tell apart from the events after it.
    """

    scenario: Scenario
    edition: Edition
    ours: Result
    events: tuple[Event, ...]
    blurred: tuple[int, ...]

    @property
    def id(self) -> str:
        return id_of(self.scenario)

    @property
    def stream(self) -> bytes:
        return "".join(event_lines(self.events, self.edition.glossary)).encode()


def id_of(scenario: Scenario) -> str:
    """It outlasts a move within the rulebook, and a change of steps."""
    words = "-".join(re.findall("[a-z0-9]+", f"{scenario.citation} {scenario.title}".lower()))[:_LONGEST_NAME]
    identity = scenario.venue, scenario.citation, scenario.name, scenario.example, scenario.before
    return f"{words.rstrip('-')}-{digest([ascii(identity).encode()])[:8]}"


def script_of(scenario: Scenario, edition: Edition) -> Script:
    """Time stands still in a scenario, so a microsecond is let pass after a step that looks at what has happened."""
    ours = run_scenario(scenario, edition)
    if blurred := tuple(_blurred(ours)):
        paused = run_scenario(replace(scenario, steps=tuple(_with_pauses(scenario, blurred))), edition)
        ours, blurred = (paused, ()) if paused.passed else (ours, blurred)
    day, clock, *rest = ours.events
    assumed = [one for clause in edition.version.clauses(scenario.venue) for one in clause.parameters if one.assumed]
    told = [
        Set(time=clock.time, name=p.name, value=format_value(p.type, p.default))
        for p in assumed
        if p.default is not None
    ]
    events = (structs.replace(event, line=line) for line, event in enumerate((day, clock, *told, *rest), 1))
    return Script(scenario, edition, ours, tuple(events), blurred)


def _blurred(result: Result) -> Iterator[int]:
    checks = [step.place.line for step in result.scenario.steps if step.kind == "outcome"]
    for one, following in pairwise(result.events):
        if one.time == following.time:
            yield from (line for line in checks if one.line < line < following.line)


def _with_pauses(scenario: Scenario, blurred: tuple[int, ...]) -> Iterator[Step]:
    yield scenario.steps[0]
    for previous, step in pairwise(scenario.steps):
        if previous.place.line in blurred and step.kind == "action":
            yield Step("", "action", _PAUSE, None, step.place)
        yield step
