"""Writes each witness as a stream that `run` reads, and as a draft scenario."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ruletrace.review.diff.sides import Comparison
from ruletrace.review.witness.bench import Trial
from ruletrace.review.witness.causes import Culprit
from ruletrace.review.witness.drafts import draft_feature
from ruletrace.streams.writers.event_writer import event_lines
from ruletrace.wholefile import mend, write_all


@dataclass(frozen=True, slots=True)
class Witness:
    """There is one stream for each side where the sides are two rules, and differ in the class's terms."""

    trial: Trial
    streams: tuple[Path, ...]
    scenario: Path
    culprit: Culprit | None = None


def write_witnesses(trials: Sequence[Trial], comparison: Comparison, changed: set[str], folder: Path) -> list[Witness]:
    """A file that is there already is left alone, unless it would be written again as it is."""
    mend(folder)
    contents: dict[Path, bytes] = {}
    witnesses, number = [], 0
    for trial in trials:
        sides = comparison.old, comparison.new
        old, new = ("".join(event_lines(side.stream(trial.events), side.edition.glossary)) for side in sides)
        texts = {".jsonl": new} if old == new else {"-old.jsonl": old, "-new.jsonl": new}
        draft = draft_feature(trial, comparison, changed)
        while True:
            number += 1
            texts[".feature"] = draft(number)
            files = {folder / f"witness-{number}{ending}": text.encode() for ending, text in texts.items()}
            if all(
                not os.path.lexists(path) or (path.is_file() and path.read_bytes() == files[path]) for path in files
            ):
                break
        contents |= {Path(path.name): content for path, content in files.items()}
        *streams, scenario = files
        witnesses.append(Witness(trial, tuple(streams), scenario))
    write_all(folder, contents)
    return witnesses
