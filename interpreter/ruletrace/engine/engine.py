"""Events in, decisions out."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePath
from typing import Any

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.engine import intake
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Day, Event, Set
from ruletrace.engine.host import MOST_WORK, Host
from ruletrace.engine.stream_warnings import Sightings
from ruletrace.language.observer import Observer
from ruletrace.language.program import Program
from ruletrace.language.runtime import Misuse
from ruletrace.rulebook.parameters import parse_setting

_FAULTS = (Misuse, RecursionError, ZeroDivisionError)


class Engine:
    """`settings` win over `set` events. With an `observer`, the clauses are compiled to report to it."""

    def __init__(
        self,
        edition: Edition,
        settings: Mapping[str, str] | None = None,
        name_files: bool = False,
        observer: Observer | None = None,
    ) -> None:
        self.edition = edition
        self._fixed = {name: parse_setting(edition.version, name, text) for name, text in (settings or {}).items()}
        self._announced: dict[str, object] = {}
        self._settings: list[dict[str, object]] = []
        self._handlers: dict[type[Event], Callable[[Host, Any], None]] = {**intake.HANDLERS, Set: self._set}
        self._name_files = name_files
        self._observer = observer
        self.sightings = Sightings()
        self._matches: Counter[str] = Counter()
        self._hosts: dict[str, Host] = {}
        self._host: Host | None = None
        self._programs: dict[str, Program] = {}

    @property
    def host(self) -> Host:
        if self._host is None:
            raise RuletraceError(Diagnostic("the first event must be a `day`"))
        return self._host

    @property
    def now(self) -> int:
        return self.host.now

    def run(self, events: Iterable[Event]) -> Iterator[Decision]:
        for event in events:
            if decisions := self.feed(event):
                yield from decisions
        if self._host:
            yield from self.play_out()

    def take_up(self, venue: str, program: Program) -> None:
        """The venue follows that program from the next event on."""
        self._programs[venue] = program
        if venue in self._hosts:
            self._hosts[venue].take_up(program)

    def warnings(self) -> list[Diagnostic]:
        """About the events so far."""
        return self.sightings.warnings(self.edition.version)

    def feed(self, event: Event) -> list[Decision]:
        if isinstance(event, Day):
            return self._start_day(event)
        # This is `_guarded` written out: its extra calls would be paid on every event.
        host = self._host or self.host
        host.turns_left, host.work_left = self.edition.most_turns, MOST_WORK
        try:
            if host.timers or event.time < host.now:
                host.advance(event.time)
            else:
                host.now = event.time
            host.line, host.incoming = event.line, None
            if self._name_files:
                self._stamp(host, event)
            self._handlers[type(event)](host, event)
            if host.touched or host.news:
                host.settle()
            if host.timers:
                host.advance(event.time)
        except _FAULTS as error:
            raise self._fault(error, event) from None
        decisions, host.decisions = host.decisions, []
        return decisions

    def play_out(self) -> list[Decision]:
        """Move the clock through every auction that is running."""
        return self._guarded(lambda host, _: host.play_out(), Event(time=self.now))

    def _guarded(self, work: Callable[[Host, Event], None], event: Event) -> list[Decision]:
        host = self.host
        host.turns_left, host.work_left = self.edition.most_turns, MOST_WORK
        try:
            work(host, event)
        except _FAULTS as error:
            raise self._fault(error, event) from None
        decisions, host.decisions = host.decisions, []
        return decisions

    def _fault(self, error: Exception, event: Event) -> RuletraceError:
        where = f"line {event.line}" + f" of {event.file}" * bool(event.file) if event.line else "the end of the input"
        return RuletraceError(replace(self.host.running.diagnose(error), help=f"this happened at {where}"))

    def _set(self, host: Host, event: Set) -> None:
        place = Place(event.file, event.line) if event.line else None
        venue = next((name for name, one in self._hosts.items() if one is host), None)
        self._announced[event.name] = parse_setting(self.edition.version, event.name, event.value, place, venue=venue)
        for settings in self._settings:
            settings |= self._announced | self._fixed

    def _stamp(self, host: Host, event: Event) -> None:
        host.line, host.incoming = event.line, None
        if self._name_files:
            host.file = _base_name(event.file)

    def _start_day(self, event: Day) -> list[Decision]:
        host = self._hosts.get(event.venue) or self._new_host(event)
        decisions = self._guarded(self._end_day, event) if self._host else []
        self._host = self._hosts[event.venue] = host
        return decisions + self._guarded(self._begin_day, event)

    def _begin_day(self, host: Host, event: Event) -> None:
        assert isinstance(event, Day)
        host.sightings = self.sightings
        self._stamp(host, event)
        intake.start_day(host, event)

    def _end_day(self, host: Host, event: Event) -> None:
        host.play_out()
        self._stamp(host, event)
        intake.close(host, event)

    def _new_host(self, event: Day) -> Host:
        try:
            clauses = self.edition.version.clauses(event.venue)
        except RuletraceError as error:
            place = Place(event.file, event.line) if event.line else None
            raise RuletraceError(*(replace(d, place=d.place or place) for d in error.diagnostics)) from None
        defaults: dict[str, object] = {p.name: p.default for clause in clauses for p in clause.parameters}
        self._settings.append(defaults | self._announced | self._fixed)
        return self._host_at(event.venue, self._settings[-1])

    def _host_at(self, venue: str, settings: Mapping[str, object]) -> Host:
        program = self._programs.get(venue) or self.edition.program(venue, recording=self._observer is not None)
        return self._host_for(program, settings)

    def _host_for(self, program: Program, settings: Mapping[str, object]) -> Host:
        return Host(program, settings, self._matches, self._observer)


@lru_cache(maxsize=1024)
def _base_name(file: str) -> str:
    return PurePath(file).name
