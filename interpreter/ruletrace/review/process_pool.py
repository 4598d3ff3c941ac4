"""Shares a long job among the machine's cores."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")

_job: tuple[Callable[[Any], Any], Sequence[Any]]


def shared_out(work: Callable[[T], R], items: Sequence[T], least_each: int) -> list[R]:
    """`work` on each item, in order. A process is started only if it would get `least_each` items."""
    workers = min(os.cpu_count() or 1, len(items) // least_each)
    # A forked process has the compiled rules already. Forking is safe only on Linux, and with no other thread.
    if workers < 2 or sys.platform != "linux" or threading.active_count() > 1:
        return list(map(work, items))
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _take_job, (work, items))
    try:
        return list(pool.map(_do, range(len(items))))
    finally:
        pool.shutdown(cancel_futures=True)


def _take_job(work: Callable[[Any], Any], items: Sequence[Any]) -> None:
    global _job
    _job = work, items
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _do(number: int) -> Any:
    work, items = _job
    return work(items[number])
