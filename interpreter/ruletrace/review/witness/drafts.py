"""A witness as a draft scenario: it passes under the new rules and, if the steps allow, fails under the old."""

from collections.abc import Iterator
from datetime import date

from ruletrace.diagnostic import printable
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Clock, Day, Event
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.witness.trying import Trial
from ruletrace.rulebook.model import Clause
from ruletrace.scenarios.drafting import action_steps
from ruletrace.scenarios.expecting import Expectation, finer_outcomes, holds, main_outcomes, performed
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.streams.times import Timekeeper


def draft_feature(trial: Trial, comparison: Comparison, changed: set[str]) -> str:
    day = trial.events[0]
    assert isinstance(day, Day)
    actions, outcomes = _steps(trial, comparison, day.venue)
    clause = _clause(trial, changed, comparison.new, day.venue)
    tags = " ".join(f"@before:{filing}" for filing in sorted(comparison.new.edition.version.undone(day.venue)))
    title = outcomes[0].text if outcomes else "a case that the change decides differently"
    lines = [
        printable(f"# A draft for features/{clause.path.with_suffix('.feature').as_posix()}"),
        "# Its outcomes are what the changed rules do: check them against the rule's text before you keep it.",
        f"Feature: {clause.cite}",
        "",
        f"  Rule: {clause.cite}",
        "",
        *([f"    {tags}"] if tags else []),
        f"    Scenario: {title[0].upper()}{title[1:]}",
        *_keyed("When", [Expectation(action) for action in actions]),
        *_keyed("Then", outcomes),
    ]
    return "\n".join(lines) + "\n"


def _steps(trial: Trial, comparison: Comparison, venue: str) -> tuple[list[str], list[Expectation]]:
    """The step that tells the sides apart comes first among the outcomes."""
    fallback = None
    for events in _endings(trial, comparison.new):
        actions, earlier = (action_steps(_as_told(side, events)) for side in (comparison.new, comparison.old))
        new, old = performed(actions, comparison.new.edition, venue), performed(earlier, comparison.old.edition, venue)
        if new is None:
            continue
        main, finer = main_outcomes(new, trial.partings()), finer_outcomes(new)
        telling = [outcome for outcome in (*main, *finer) if old and not holds(outcome, old)]
        steps = actions, list(dict.fromkeys([*telling[:1], *main])) or finer[:1]
        if telling or (old and _surprises(old)):
            return steps
        fallback = fallback or steps
    return fallback or (action_steps(_as_told(comparison.new, list(trial.events))), [])


def _endings(trial: Trial, side: Side) -> Iterator[list[Event]]:
    """The whole stream, then shorter ones, since a difference in timing shows only until the slower side catches up."""
    events = list(trial.events)
    engine = Engine(side.edition)
    for event in side.stream(events):
        engine.feed(event)
    yield [*events, Clock(time=engine.now)] if engine.play_out() else events
    times = {decision.time for pair in trial.partings().values() for decision in pair if decision}
    for moment in sorted(map(Timekeeper(date.min).read, times)):
        earlier = [event for event in events if event.time <= moment]
        yield [*earlier, Clock(time=moment)]
        yield from (earlier[:end] for end in range(len(earlier) - 1, 2, -1))


def _as_told(side: Side, events: list[Event]) -> list[Event]:
    stream = side.stream(events)
    if side.class_terms:
        # A scenario has opened its class before any step can set the class's terms.
        stream[1:3] = stream[2], stream[1]
    return stream


def _surprises(story: Story) -> bool:
    try:
        story.finish()
    except Mismatch:
        return True
    return False


def _clause(trial: Trial, changed: set[str], side: Side, venue: str) -> Clause:
    """A changed paragraph that had a part in the difference, where there is one that is still in force."""
    decisions = [decision for pair in trial.partings().values() for decision in reversed(pair) if decision]
    cited = [decision.rule for decision in decisions] + [cite for decision in decisions for cite in decision.basis]

    def rank(clause: Clause) -> tuple[bool, int, bool]:
        at = cited.index(clause.cite) if clause.cite in cited else len(cited)
        return clause.cite not in changed, at, not clause.logic

    return min(side.clauses([venue]), key=rank)


def _keyed(keyword: str, steps: list[Expectation]) -> Iterator[str]:
    for at, (text, table) in enumerate(steps):
        yield f"      {'And' if at else keyword} {text}"
        widths = [max(map(len, column)) for column in zip(*table or (), strict=True)]
        yield from (f"        | {' | '.join(map(str.ljust, row, widths))} |" for row in table or ())
