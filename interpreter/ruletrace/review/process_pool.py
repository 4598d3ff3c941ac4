"""Shares a long job among the machine's cores."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing.connection import wait
from typing import Any, TypeVar, cast

T = TypeVar("T")
R = TypeVar("R")

_job: tuple[Callable[[Any], Any], Sequence[Any]]


def shared_out(work: Callable[[T], R], items: Sequence[T], least_each: int) -> list[R]:
    """`work` on each item, in order. A process is started only if it would get `least_each` items."""
    workers = min(os.cpu_count() or 1, len(items) // least_each)
    # A forked process has the compiled rules already.
    if workers < 2 or not can_fork():
        return list(map(work, items))
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _take_job, (work, items))
    try:
        return list(pool.map(_do, range(len(items))))
    finally:
        pool.shutdown(cancel_futures=True)


def can_fork() -> bool:
    """It is safe only on Linux, and with no other thread."""
    return sys.platform == "linux" and threading.active_count() == 1


def each_forked(work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """`work` on each item in a copy of this process of its own, so that it may spoil what it is given."""
    context, found = multiprocessing.get_context("fork"), dict[int, R]()
    running: dict[Any, tuple[int, Any]] = {}
    try:
        while len(found) < len(items):
            while len(running) < (os.cpu_count() or 1) and (at := len(found) + len(running)) < len(items):
                ours, theirs = context.Pipe(duplex=False)
                running[ours] = at, context.Process(target=_send, args=(theirs, work, items[at]), daemon=True)
                running[ours][1].start()
                theirs.close()
            for pipe in wait(list(running)):
                at, process = running.pop(pipe)
                found[at] = cast(Any, pipe).recv()
                process.join()
    finally:
        for _, process in running.values():
            process.kill()
    return [found[at] for at in range(len(items))]


def _send(pipe: Any, work: Callable[[T], R], item: T) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    pipe.send(work(item))


def _take_job(work: Callable[[Any], Any], items: Sequence[Any]) -> None:
    global _job
    _job = work, items
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _do(number: int) -> Any:
    work, items = _job
    return work(items[number])
