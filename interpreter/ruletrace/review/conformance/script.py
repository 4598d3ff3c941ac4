"""A scenario as a stream of events that another system can be given."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ruletrace.cache import digest
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event, Set
from ruletrace.rulebook.parameters import format_value
from ruletrace.scenarios.features import Scenario, Step
from ruletrace.scenarios.runner import Result, one_line, run_scenario
from ruletrace.scenarios.story import FIRST_DAY
from ruletrace.streams.problems import Problems
from ruletrace.streams.readers.inputs import events_of
from ruletrace.streams.readers.jsonl_reader import read_records
from ruletrace.streams.record_forms import forms_of
from ruletrace.streams.writers.event_writer import event_lines

_PAUSE = "1 us passes"
_LONGEST_NAME = 70


@dataclass(frozen=True, slots=True)
class Script:
    """`ours` is our own run of it, with the pauses that were put in. `events` are those of the `stream`.

    `blurred` has the line of each step that a decision's time cannot tell apart from the events after it, and
    `paused` of each that only a pause does.
    """

    scenario: Scenario
    edition: Edition
    ours: Result
    stream: bytes
    events: tuple[Event, ...]
    blurred: tuple[int, ...]
    paused: tuple[int, ...]

    @property
    def id(self) -> str:
        return id_of(self.scenario)


def id_of(scenario: Scenario) -> str:
    """It outlasts a move within the rulebook, and a change of steps."""
    words = "-".join(re.findall("[a-z0-9]+", f"{scenario.citation} {scenario.title}".lower()))[:_LONGEST_NAME]
    identity = scenario.venue, scenario.citation, scenario.name, scenario.example, scenario.before
    return f"{words.rstrip('-')}-{digest([ascii(identity).encode()])[:8]}"


def script_of(scenario: Scenario, edition: Edition) -> Script:
    """Time stands still in a scenario, so a microsecond is let pass after a step that looks at what has happened."""
    ours = run_scenario(scenario, edition)
    blurred = paused = tuple(_blurred(ours))
    if blurred:
        slower = run_scenario(replace(scenario, steps=tuple(_with_pauses(scenario, blurred))), edition)
        ours, blurred, paused = (slower, (), paused) if slower.passed else (ours, blurred, ())
    day, clock, *rest = ours.events
    assumed = [one for clause in edition.version.clauses(scenario.venue) for one in clause.parameters if one.assumed]
    told = [
        Set(time=clock.time, name=p.name, value=format_value(p.type, p.default))
        for p in assumed
        if p.default is not None
    ]
    lines = list(event_lines((day, clock, *told, *rest), edition.glossary))
    # A file cannot say all that a step can, so what counts is what would be read from it.
    try:
        records = read_records(enumerate(lines, 1), "", forms_of(edition.glossary))
        events = tuple(events_of(records, "", FIRST_DAY, Problems()))
    except RuletraceError as error:
        events, ours = (), replace(ours, reason=f"its events cannot stand in a file: {one_line(error)}")
    return Script(scenario, edition, ours, "".join(lines).encode(), events, blurred, paused)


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
