"""Facts of a sender, where classes run apart: each occasion to touch one is noted, and later replayed in its turn."""

import datetime
import pickle
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from types import MemberDescriptorType
from typing import Any

from msgspec import Struct

from ruletrace.diagnostic import Diagnostic
from ruletrace.engine.books import Sender
from ruletrace.engine.decisions import Decision
from ruletrace.engine.host import MOST_WORK, Host
from ruletrace.language.stretches import Deferred, Stretch
from ruletrace.symbol import OptionSymbol

_MOST_COPIED = 2000
_PLAIN = (type(None), int, str, Fraction, datetime.date, frozenset, OptionSymbol, Struct)
# What an alert and a text need, though no clause names it.
_NAMES = frozenset({"id", "sender", "symbol"})


class Entangled(Exception):
    """The classes have not turned out to be independent. With no reason, a clause has met a fault."""

    def __init__(self, reason: Diagnostic | None = None) -> None:
        super().__init__(reason)
        self.reason = reason


@dataclass(slots=True)
class Occasion:
    """`at` is its place among the decisions of its turn. A `silent` one was taken to write none."""

    at: int
    stretch: int
    circumstances: bytes
    silent: bool = False


@dataclass(slots=True)
class TakenBack:
    """The occasions of a trial that failed."""

    at: int
    occasions: list["Occasion | TakenBack"]
    silent: bool = False


def circumstances(host: Host, settings: Mapping[str, object], stretch: Stretch, values: tuple[object, ...]) -> bytes:
    """All that a stretch can read, as it is now, but for the facts of senders."""
    copier = _Copier(stretch)
    names = ["now", "line", "file", *stretch.attributes & {"trading_class", "incoming"}]
    in_hand = {name: getattr(host, name) for name in names}
    read = {name: value for name, value in settings.items() if name in stretch.words}
    try:
        return pickle.dumps((copier.copy(values), copier.copy(in_hand), copier.senders, read, host.running.trail))
    except (TypeError, AttributeError, RecursionError):
        raise _bears_on_class(stretch) from None


class _Copier:
    """Copies only the slots that a stretch names. To read another raises an error, so it cannot give a wrong value."""

    def __init__(self, stretch: Stretch) -> None:
        self.senders: list[Sender] = []
        self._stretch = stretch
        self._names = stretch.attributes | _NAMES
        self._copies: dict[int, object] = {}

    def copy(self, value: Any) -> Any:
        if isinstance(value, _PLAIN):
            return value
        kind = type(value)
        if kind in (list, tuple):
            return kind(map(self.copy, value))
        if kind is dict:
            return {self.copy(key): self.copy(item) for key, item in value.items()}
        if id(value) in self._copies:
            return self._copies[id(value)]
        if hasattr(value, "__dict__") or len(self._copies) > _MOST_COPIED:
            raise _bears_on_class(self._stretch)
        if kind is Sender:
            self.senders.append(Sender(value.mpid))
            return self._copies.setdefault(id(value), self.senders[-1])
        copy = self._copies[id(value)] = object.__new__(kind)
        for name in self._names:
            if isinstance(slot := getattr(kind, name, None), MemberDescriptorType) and hasattr(value, name):
                held = getattr(value, name)
                if name == "facts":
                    held = {fact: item for fact, item in held.items() if fact in self._stretch.words}
                slot.__set__(copy, self.copy(held))
        return copy


class Registrar(Host):
    """Keeps the facts of senders for one day."""

    def __init__(self, deferred: Deferred) -> None:
        self._settings: dict[str, object] = {}
        super().__init__(deferred.program, self._settings, Counter(), None)
        self._stretches = deferred.stretches
        self._facts: dict[str, dict[str, object]] = defaultdict(dict)
        self._senders: list[Sender] = []

    def replay(self, occasion: Occasion | TakenBack) -> list[Decision]:
        """Its alerts. Raises Entangled if it does more than write those and set the facts of senders."""
        self.work_left = MOST_WORK
        self._replay(occasion)
        decisions, self.decisions = self.decisions, []
        return decisions

    def remember(self, facts: dict[str, object], name: str, value: object) -> None:
        if not any(facts is sender.facts for sender in self._senders):
            raise Entangled
        super().remember(facts, name, value)

    def _replay(self, occasion: Occasion | TakenBack) -> None:
        if isinstance(occasion, TakenBack):
            self.begin_trial()
            for inner in occasion.occasions:
                self._replay(inner)
            self.end_trial(False)
            return
        stretch, progress = self._stretches[occasion.stretch], self.progress
        values, in_hand, self._senders, settings, self.running.trail[:] = pickle.loads(occasion.circumstances)
        vars(self).update(in_hand)
        self._settings.update(settings)
        for sender in self._senders:
            sender.facts = self._facts[sender.mpid]
        try:
            unfelt = self.running.evaluate(stretch.entry, *values)
        except Exception:
            # It needs more than was copied, or has met a fault. One process will show which.
            unfelt = False
        if not unfelt or (occasion.silent and self.progress != progress):
            raise _bears_on_class(stretch)


def _bears_on_class(stretch: Stretch) -> Entangled:
    return Entangled(Diagnostic("what happens in a class rests on a fact of a sender", paragraph=stretch.cite))
