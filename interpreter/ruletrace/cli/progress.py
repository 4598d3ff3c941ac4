"""Shows how far a long run has come."""

import sys
import time
from collections.abc import Generator, Iterator

from ruletrace.clock import format_instant
from ruletrace.engine.events import Event

_QUIET_SECONDS = 1.0
_EVENTS_BETWEEN_LOOKS = 500


def with_progress(events: Iterator[Event]) -> Generator[Event, None, None]:
    """The same events. Closing the generator clears the display, which must happen before an error is printed."""
    # Results that scroll past on the terminal are their own progress, and would tear the display.
    if sys.stderr.isatty() and not sys.stdout.isatty():
        started = time.monotonic()
        for count, event in enumerate(events, 1):
            yield event
            if time.monotonic() - started >= _QUIET_SECONDS:
                yield from _displayed(events, count)
    else:
        yield from events


def _displayed(events: Iterator[Event], done: int) -> Iterator[Event]:
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn(), TextColumn("{task.description}"), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task(f"{done:,} events")
        for count, event in enumerate(events, done + 1):
            if count % _EVENTS_BETWEEN_LOOKS == 0:
                reached = format_instant(event.time)[:19].replace("T", " ")
                progress.update(task, description=f"{count:,} events, up to {reached}")
            yield event
