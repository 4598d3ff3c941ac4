"""The public API: load a rulebook, and run event files through it."""

import datetime
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.rulebook import loader
from ruletrace.rulebook.location import find_root
from ruletrace.rulebook.other_side import taking
from ruletrace.rulebook.version import Version
from ruletrace.streams.problems import Problems
from ruletrace.streams.readers.inputs import read_events

__all__ = ["Decision", "Rulebook", "RuletraceError", "load_rulebook", "run"]


class Rulebook:
    """One version of a rulebook, from `load_rulebook`. It holds no market state, so it serves any number of runs."""

    __slots__ = ("_edition",)

    def __init__(self, edition: Edition) -> None:
        self._edition = edition


def load_rulebook(
    path: str | PathLike[str] | None = None,
    *,
    before: Iterable[str] = (),
    as_of: datetime.date | None = None,
    readings: Iterable[str] = (),
) -> Rulebook:
    """The rulebook in the folder `path`; by default the current folder if it is one, else the bundled rulebook.

    `before` names filings to undo, and `as_of` picks the rules in force on a day. `readings` are the ids of those
    whose other side is to be taken. Raises RuletraceError.
    """
    rules = loader.load_rulebook(find_root(None if path is None else Path(path)))
    rules = taking(rules, [readings] if isinstance(readings, str) else readings)
    undone = (before,) if isinstance(before, str) else tuple(before)
    return Rulebook(Edition(Version(rules, before=undone, as_of=as_of), tuned=True))


def run(
    rulebook: Rulebook,
    *files: str | PathLike[str],
    settings: Mapping[str, str] | None = None,
    venue: str | None = None,
    date: datetime.date | None = None,
    columns: Mapping[str, str] | None = None,
    sort: bool = False,
    on_bad: Callable[[RuletraceError], object] | None = None,
) -> Iterator[Decision]:
    """The decisions for the events in `files`, one at a time. Bad input raises RuletraceError when it is reached.

    `settings` gives parameters, as `--set` does. `venue` and `date` serve input with no `day` event. `columns` and
    `sort` are `--column` and `--sort`. With `on_bad`, a bad line is passed to it and skipped.
    """

    def report(diagnostic: Diagnostic, severity: str) -> None:
        if on_bad and severity == "skipped":
            on_bad(RuletraceError(diagnostic))
        else:
            warnings.warn(diagnostic.render(severity), stacklevel=1)

    problems = Problems(on_bad is not None, report)
    values = {name: str(value) for name, value in (settings or {}).items()}
    engine = Engine(rulebook._edition, values, name_files=len(files) > 1)
    events = read_events(
        files, venue, date, glossary=engine.edition.glossary, columns=columns, sort=sort, problems=problems
    )

    def decisions() -> Iterator[Decision]:
        yield from engine.run(events)
        problems.warn(*engine.warnings())

    return decisions()
