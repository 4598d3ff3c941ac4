"""An engine that can change its program between events, and tells a listener of each decision and trial."""

from collections import Counter
from collections.abc import Mapping

from ruletrace.engine.books import Order
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.host import Host
from ruletrace.language.observer import Observer
from ruletrace.language.program import Program


class Listener(Observer):
    def decided(self, decision: Decision) -> None:
        """The orders that it names are still in the venue."""

    def hold_changed(self, order: Order, begins: bool) -> None:
        pass

    def trial_began(self) -> None:
        pass

    def trial_ended(self, taken_back: list[Decision] | None) -> None:
        """None where it was kept."""


class _Host(Host):
    def __init__(self, program: Program, settings: Mapping[str, object], matches: Counter[str], to: Listener) -> None:
        super().__init__(program, settings, matches, to)
        self._listener = to

    def decide(self, decision: Decision) -> None:
        super().decide(decision)
        self._listener.decided(decision)

    def note_hold(self, order: Order, begins: bool) -> None:
        self._listener.hold_changed(order, begins)

    def begin_trial(self) -> None:
        super().begin_trial()
        self._listener.trial_began()

    def end_trial(self, keep: bool) -> None:
        made = self.decisions.copy()
        super().end_trial(keep)
        self._listener.trial_ended(None if keep else made[len(self.decisions) :])


class HeardEngine(Engine):
    def __init__(self, edition: Edition, settings: Mapping[str, str], name_files: bool, listener: Listener) -> None:
        super().__init__(edition, settings, name_files)
        self._listener = listener

    def _host_for(self, program: Program, settings: Mapping[str, object]) -> Host:
        return _Host(program, settings, self._matches, self._listener)
