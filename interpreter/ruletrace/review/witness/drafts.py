"""A witness as a draft scenario: it passes under the new rules and, if the steps allow, fails under the old."""

from collections.abc import Callable, Iterator
from datetime import date
from pathlib import PurePosixPath

from ruletrace.diagnostic import RuletraceError, printable
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Clock, Day, Event
from ruletrace.engine.glossary import Glossary
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.witness.bench import Trial
from ruletrace.rulebook.model import Clause
from ruletrace.scenarios.action_drafts import action_steps
from ruletrace.scenarios.features import children, read_feature
from ruletrace.scenarios.outcome_drafts import Phrase, finer_outcomes, holds, main_outcomes, passes, performed
from ruletrace.streams.notation.times import Timekeeper

_CLEAN_SLATE = [Phrase("the next day starts"), Phrase("the class opens")]


def draft_feature(trial: Trial, comparison: Comparison, changed: set[str]) -> Callable[[int], str]:
    """Given the witness's number, which keeps apart the names of two drafts for one file."""
    day = trial.events[0]
    assert isinstance(day, Day)
    clause = _clause(trial, changed, comparison.new, day.venue)
    path = clause.feature_path
    background = _background(comparison.new, path)
    # The draft has to mean the same alone and after the file's Background, which a new day mostly clears.
    versions = [_steps(trial, comparison, day.venue, opening) for opening in ([], _CLEAN_SLATE)]
    fitting = [steps for steps in versions if _fits(background, *steps, comparison, day.venue)]
    actions, outcomes = (fitting or versions)[0]
    tags = " ".join(f"@before:{filing}" for filing in sorted(comparison.new.edition.version.undone(day.venue)))
    title = outcomes[0].text if outcomes else "the sides differ"
    lines = [
        printable(f"# A draft for features/{path}" + ("" if fitting else " (but not under its Background)")),
        "# Its outcomes are what the changed rules do: check them against the rule's text before you keep it.",
        f"Feature: {clause.cite}",
        "",
        f"  Rule: {clause.cite}",
        "",
        *([f"    {tags}"] if tags else []),
    ]
    steps = [*_keyed("When", actions), *_keyed("Then", outcomes)]
    return lambda number: "\n".join([*lines, f"    Scenario: Witness {number}, in which {title}", *steps, ""])


def _background(side: Side, path: PurePosixPath) -> list[Phrase]:
    try:
        feature = read_feature(side.rulebook.root, path)
    except RuletraceError:
        return []
    steps = [step for block in children(feature.tree, "background") for step in feature.steps(block, {})]
    return [Phrase(step.text, step.table) for step in steps if step.kind == "action"]


def _fits(
    background: list[Phrase], actions: list[Phrase], outcomes: list[Phrase], comparison: Comparison, venue: str
) -> bool:
    def results(steps: list[Phrase]) -> list[bool]:
        return [passes(performed(steps, side.edition, venue), outcomes) for side in (comparison.old, comparison.new)]

    return not background or results([*background, *actions]) == results(actions)


def _steps(
    trial: Trial, comparison: Comparison, venue: str, opening: list[Phrase]
) -> tuple[list[Phrase], list[Phrase]]:
    """The actions and the outcomes, among which the one that tells the sides apart comes first."""
    fallback = None
    for events in _endings(trial, comparison.new):
        sides = comparison.new, comparison.old
        actions, earlier = ([*opening, *_actions(side, events, comparison.glossary)] for side in sides)
        new, old = performed(actions, comparison.new.edition, venue), performed(earlier, comparison.old.edition, venue)
        if new is None:
            continue
        main, finer = main_outcomes(new, trial.partings()), finer_outcomes(new)
        telling = [outcome for outcome in (*main, *finer) if old and not holds(outcome, old)]
        outcomes = list(dict.fromkeys([*telling[:1], *main])) or finer[:1]
        if not passes(old, outcomes):
            return actions, outcomes
        fallback = fallback or (actions, outcomes)
    return fallback or (_actions(comparison.new, list(trial.events), comparison.glossary), [])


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


def _actions(side: Side, events: list[Event], glossary: Glossary) -> list[Phrase]:
    stream = side.stream(events)
    if side.class_terms:
        # A scenario has opened its class before any step can set the class's terms.
        stream[1:3] = stream[2], stream[1]
    return list(map(Phrase, action_steps(stream, glossary)))


def _clause(trial: Trial, changed: set[str], side: Side, venue: str) -> Clause:
    """A changed paragraph that had a part in the difference, where there is one that is still in force."""
    decisions = [decision for pair in trial.partings().values() for decision in reversed(pair) if decision]
    cited = [decision.rule for decision in decisions] + [cite for decision in decisions for cite in decision.basis]

    def rank(clause: Clause) -> tuple[bool, int, bool]:
        at = cited.index(clause.cite) if clause.cite in cited else len(cited)
        return clause.cite not in changed, at, not clause.logic

    return min(side.clauses([venue]), key=rank)


def _keyed(keyword: str, steps: list[Phrase]) -> Iterator[str]:
    for at, (text, table) in enumerate(steps):
        yield f"      {'And' if at else keyword} {text}"
        widths = [max(map(len, column)) for column in zip(*table or (), strict=True)]
        yield from (f"        | {' | '.join(map(str.ljust, row, widths))} |" for row in table or ())
