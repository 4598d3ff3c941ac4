"""Writes each witness as a stream that `run` reads, and as a draft scenario."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ruletrace.engine.decisions import Decision
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Clock, Day
from ruletrace.review.diff.sides import Comparison
from ruletrace.review.witness.trying import Trial
from ruletrace.scenarios.drafting import action_steps, outcome_steps
from ruletrace.streams.event_writer import event_lines
from ruletrace.wholefile import write_whole


@dataclass(frozen=True, slots=True)
class Witness:
    """There is one stream for each side where the sides are two rules, and differ in the class's terms."""

    trial: Trial
    streams: tuple[Path, ...]
    scenario: Path


def write_witnesses(trials: Sequence[Trial], comparison: Comparison, changed: set[str], folder: Path) -> list[Witness]:
    """A file that is there already is left alone, unless it would be written again as it is."""
    folder.mkdir(parents=True, exist_ok=True)
    witnesses, number = [], 0
    for trial in trials:
        old, new = ("".join(event_lines(side.stream(trial.events))) for side in (comparison.old, comparison.new))
        texts = {".jsonl": new} if old == new else {"-old.jsonl": old, "-new.jsonl": new}
        texts[".feature"] = draft_feature(trial, comparison, changed)
        while True:
            number += 1
            files = {folder / f"witness-{number}{ending}": text.encode() for ending, text in texts.items()}
            if all(
                not os.path.lexists(path) or (path.is_file() and path.read_bytes() == files[path]) for path in files
            ):
                break
        for path, content in files.items():
            write_whole(path, content)
        *streams, scenario = files
        witnesses.append(Witness(trial, tuple(streams), scenario))
    return witnesses


def draft_feature(trial: Trial, comparison: Comparison, changed: set[str]) -> str:
    side, partings = comparison.new, trial.partings()
    stream = side.stream(trial.events)
    day = stream[0]
    assert isinstance(day, Day)
    if side.class_terms:
        # A scenario has opened its class before any step can set the class's terms.
        stream[1:3] = stream[2], stream[1]
    engine = Engine(side.edition)
    for event in stream:
        engine.feed(event)
    if engine.play_out():
        stream.append(Clock(time=engine.now))
    orders = [order for order in partings if order] or list(dict.fromkeys(d.order for d in trial.new if d.order))
    cite = _paragraph([d for pair in partings.values() for d in reversed(pair) if d], changed, comparison, day.venue)
    tags = " ".join(f"@before:{filing}" for filing in sorted(side.edition.version.undone(day.venue)))
    lines = [
        "# A draft. Its outcomes are what the changed rules do: check them against the rule's text before you keep it.",
        f"Feature: {cite}",
        "",
        f"  Rule: {cite}",
        "",
        *([f"    {tags}"] if tags else []),
        "    Scenario: A case that the change decides differently",
        *_keyed("When", action_steps(stream)),
        *_keyed("Then", outcome_steps(stream, trial.new, orders)),
    ]
    return "\n".join(lines) + "\n"


def _paragraph(decisions: list[Decision], changed: set[str], comparison: Comparison, venue: str) -> str:
    """A changed paragraph that had a part in the difference, where there is one that is still in force."""
    in_force = [clause.cite for clause in comparison.new.clauses([venue])]
    cited = [decision.rule for decision in decisions] + [cite for decision in decisions for cite in decision.basis]
    return min([*cited, *in_force], key=lambda cite: (cite not in in_force, cite not in changed))


def _keyed(keyword: str, steps: list[str]) -> list[str]:
    return [f"      {'And' if at else keyword} {step}" for at, step in enumerate(steps)]
