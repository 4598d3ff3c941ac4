"""`--workers` and `--scheduler`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import wraps
from typing import TYPE_CHECKING, Any

import click

from ruletrace.cli.options import Inputs

if TYPE_CHECKING:
    from ruletrace.workers.split import Split

_MOST_WORKERS = 256


@dataclass(frozen=True, slots=True)
class Workers:
    count: int | None
    scheduler: str | None

    @contextmanager
    def split(self, inputs: Inputs) -> Iterator["Split"]:
        from ruletrace.workers.split import pool_of, split_stream

        # Sorting may move even the first day. The other ways of reading change nothing in a sound file.
        assert inputs.glossary
        files = () if inputs.reading.sort else inputs.files
        with (
            pool_of(self.count, self.scheduler) as pool,
            split_stream(pool, inputs.events(), files, inputs.glossary, inputs.reading.problems.warn) as split,
        ):
            yield split


def worker_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Passes `workers: Workers | None`, which is None for one process."""
    about = "Share the classes among N processes. The output is the same."

    @click.option("--workers", type=click.IntRange(1, _MOST_WORKERS), metavar="N", help=about)
    @click.option("--scheduler", metavar="ADDRESS", help="Share them among the workers of your Dask cluster.")
    @wraps(command)
    def with_workers(*args: Any, workers: int | None, scheduler: str | None, **others: Any) -> Any:
        alone = scheduler is None and workers in (None, 1)
        return command(*args, workers=None if alone else Workers(workers, scheduler), **others)

    return with_workers
