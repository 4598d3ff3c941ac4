"""The public API: load a rulebook, and run events through it."""

import datetime
import json
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal
from os import PathLike
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import UNDATED, Day, Event, Set
from ruletrace.rulebook import loader
from ruletrace.rulebook.location import find_root
from ruletrace.rulebook.other_side import taking
from ruletrace.rulebook.parameters import parse_setting
from ruletrace.rulebook.version import Version
from ruletrace.streams.problems import Problems
from ruletrace.streams.readers.inputs import events_of, read_events
from ruletrace.streams.readers.jsonl_reader import read_records
from ruletrace.streams.readers.time_merge import merge
from ruletrace.streams.record_forms import forms_of

__all__ = ["Decision", "Exchange", "Rulebook", "RuletraceError", "load_rulebook", "run"]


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


class Exchange:
    """Takes one event at a time. `settings` gives parameters, as `--set` does."""

    def __init__(self, rulebook: Rulebook, settings: Mapping[str, str] | None = None) -> None:
        self._engine = Engine(rulebook._edition, {name: str(value) for name, value in (settings or {}).items()})
        self._forms = forms_of(rulebook._edition.glossary)
        self._sent = 0
        self._day: Day | None = None
        self._last: Event | None = None
        self._closed: str | None = None

    def send(self, event: Mapping[str, object]) -> list[Decision]:
        """The decisions that it leads to, after those of any timer that is due by then. The first must be a `day`.

        A bad event raises RuletraceError and changes nothing. A decision's `line` counts the events that were taken.
        """
        if self._closed:
            raise RuletraceError(Diagnostic(f"this exchange takes no more events: {self._closed}"))
        read = self._read(event, Place("<events>", self._sent + 1))
        self._sent += 1
        if read is None:
            return []
        self._day, self._last = read if isinstance(read, Day) else self._day, read
        # A clause that goes wrong leaves its work half done.
        self._closed = f"the rules failed on event {self._sent}"
        decisions, self._closed = self._engine.feed(read), None
        return decisions

    def finish(self) -> list[Decision]:
        """What the end of the input leads to: every running auction is played out."""
        is_running, self._closed = self._day and not self._closed, self._closed or "it has finished"
        return self._engine.play_out() if is_running else []

    def _read(self, event: Mapping[str, object], place: Place) -> Event | None:
        """None for a `day` that only repeats the one in hand."""
        try:
            line = json.dumps(event, default=lambda one: dict(one) if isinstance(one, Mapping) else _plain(one))
        except (TypeError, ValueError, RecursionError) as error:
            raise RuletraceError(Diagnostic(f"this is no event: {error}", place)) from None
        records = read_records([(place.line, line)], place.file, self._forms)
        (read,) = events_of(records, place.file, self._day.date if self._day else UNDATED, Problems())
        version = self._engine.edition.version
        if isinstance(read, Day):
            self._engine.edition.program(read.venue)
        if self._day is None or self._last is None:
            if not isinstance(read, Day):
                raise RuletraceError(Diagnostic("the first event must be a `day`", place))
            return read
        if isinstance(read, Set):
            parse_setting(version, read.name, read.value, place, venue=self._day.venue)
        in_order = merge(self._day, [iter([self._last, read])], Problems(), dates_start_days=False)
        return read if any(one is read for one in in_order) else None


def _plain(value: object) -> object:
    if isinstance(value, Decimal | datetime.date | datetime.time):
        return format(value, "f") if isinstance(value, Decimal) else value.isoformat()
    raise TypeError(f"it holds a {type(value).__name__}")
