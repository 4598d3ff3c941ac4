"""Shows how far a long run has come."""

import sys
import time
from collections.abc import Callable, Generator, Iterator
from typing import Protocol, TypeVar

from ruletrace.clock import format_instant

_QUIET_SECONDS = 1.0
_EVENTS_BETWEEN_LOOKS = 500


class _Timed(Protocol):
    @property
    def time(self) -> int: ...


T = TypeVar("T", bound=_Timed)
R = TypeVar("R")


def with_progress(
    events: Iterator[T], size: Callable[[T], int] = lambda _: 1, noun: str = "events", silent: bool = False
) -> Generator[T, None, None]:
    """The same events. Closing the generator clears the display, which must happen before an error is printed.

    Where an item stands for several events, `size` says how many. A `silent` command prints nothing meanwhile.
    """
    # Results that scroll past on the terminal are their own progress, and would tear the display.
    if sys.stderr.isatty() and (silent or not sys.stdout.isatty()):
        started, count = time.monotonic(), 0
        for event in events:
            count += size(event)
            yield event
            if time.monotonic() - started >= _QUIET_SECONDS:
                yield from _displayed(events, size, count, noun)
    else:
        yield from events


def _displayed(events: Iterator[T], size: Callable[[T], int], count: int, noun: str) -> Iterator[T]:
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn(), TextColumn("{task.description}"), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task, shown = progress.add_task(f"{count:,} {noun}"), count
        for event in events:
            count += size(event)
            if count - shown >= _EVENTS_BETWEEN_LOOKS:
                reached, shown = format_instant(event.time)[:19].replace("T", " "), count
                progress.update(task, description=f"{count:,} {noun}, up to {reached}")
            yield event


def counted_off(items: Iterator[R], total: int, noun: str) -> list[R]:
    """All of them, with a bar meanwhile on a terminal."""
    if not sys.stderr.isatty():
        return list(items)
    from rich.console import Console
    from rich.progress import track

    return list(track(items, noun, total, console=Console(stderr=True), transient=True))
