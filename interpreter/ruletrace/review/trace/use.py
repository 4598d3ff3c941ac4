"""How many of a stream's decisions each paragraph made or shaped."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Day, Event


def decisions_by_paragraph(engine: Engine, events: Iterable[Event]) -> Counter[tuple[str, str]]:
    """By venue and citation."""
    venues: list[str] = []

    def watched() -> Iterator[Event]:
        for event in events:
            # A `day` event first ends the day before it.
            venues[:] = [*venues[-1:], event.venue] if isinstance(event, Day) else venues[-1:]
            yield event

    cites = {name: venue.cites for name, venue in engine.edition.version.rulebook.venues.items()}
    counts = Counter[tuple[str, str]]()
    for decision in engine.run(watched()):
        venue = next((venue for venue in venues if decision.rule in cites[venue]), venues[-1])
        counts.update((venue, cite) for cite in {decision.rule, *decision.basis})
    return counts
