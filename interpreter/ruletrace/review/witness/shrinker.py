"""Cuts a stream down to the events that its difference needs, and gives its orders short names."""

from collections.abc import Iterator, Sequence
from itertools import count
from string import ascii_uppercase

from msgspec.structs import replace

from ruletrace.engine import events
from ruletrace.engine.events import Event
from ruletrace.engine.glossary import Glossary
from ruletrace.review.witness.bench import Bench, Trial
from ruletrace.review.witness.variations import OPENING

_PLAIN_ORDER: dict[str, object] = {"mpid": None, "tif": "day", "capacity": "broker_dealer"}


def shrunk(trial: Trial, bench: Bench) -> Trial:
    """The difference stays at least as grave. The day and the opening of its class stay, as in any scenario."""
    least = trial.gravity
    trial = bench.run([trial.events[0], *trial.events[OPENING - 1 :]])
    settled = False
    while not settled:
        settled = True
        for at in reversed(range(OPENING - 1, len(trial.events))):
            for simpler in _simpler(trial.events[at], bench.glossary):
                attempt = bench.run([*trial.events[:at], *simpler, *trial.events[at + 1 :]])
                if attempt.gravity >= least:
                    trial, settled = attempt, False
                    break
    return bench.run(_tidied(trial.events))


def _simpler(event: Event, glossary: Glossary) -> Iterator[Sequence[Event]]:
    if not isinstance(event, events.Day):
        yield []
    if isinstance(event, events.NewOrder):
        yield from (
            [replace(event, **{name: plain})] for name, plain in _PLAIN_ORDER.items() if getattr(event, name) != plain
        )
        # A flag and the field that comes with it go together.
        flags = {name: field.flag for name, field in glossary.fields("order").items()}
        for word in (*sorted(event.flags), *(name for name in event.fields if not flags[name])):
            fields = {name: value for name, value in event.fields.items() if word not in (name, flags[name])}
            yield [replace(event, flags=event.flags - {word}, fields=fields)]


def _tidied(stream: tuple[Event, ...]) -> list[Event]:
    quotes = {event.id for event in stream if isinstance(event, events.Quote)}
    letters = (letter + (str(round) if round > 1 else "") for round in count(1) for letter in ascii_uppercase)
    numbers = (f"MM{number}" for number in count(1))
    names: dict[str, str] = {}
    tidied = []
    for line, event in enumerate(stream, 1):
        ids = {field: id for field in ("id", "contra_id", "new_id") if (id := getattr(event, field, None))}
        for id in ids.values():
            if id not in names:
                names[id] = next(numbers if id in quotes else letters)
        tidied.append(replace(event, line=line, **{field: names[id] for field, id in ids.items()}))
    return tidied
