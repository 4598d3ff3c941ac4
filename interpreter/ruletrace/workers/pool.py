"""Workers, each in a numbered slot that does one thing at a time."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from typing import Self, TypeVar
from uuid import uuid4

from ruletrace.diagnostic import Diagnostic

T = TypeVar("T")

_ATTEMPTS = 4


class Lost(Exception):
    """A worker has gone, with all that it knew. The slot's next call finds another."""


class Failure(Exception):
    """The workers cannot go on. It is no RuletraceError, so that it is never taken for a fault in the input."""

    def __init__(self, message: str, help: str | None = None) -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(message, help=help)


class Pool(ABC):
    def __init__(self, size: int) -> None:
        self.size = size
        self.name = uuid4().hex
        self._closed = threading.Event()
        self._threads = [ThreadPoolExecutor(1) for _ in range(size)]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set()
        for thread in self._threads:
            thread.shutdown(cancel_futures=True)

    def submit(self, slot: int, function: Callable[..., T], *arguments: object) -> Future[T]:
        """For a function that may be run twice."""
        return self.attempt(slot, lambda: self.call(slot, function, *arguments))

    def attempt(self, slot: int, calls: Callable[[], T]) -> Future[T]:
        """Runs `calls` here, on the slot's thread, and again whenever it raises Lost."""

        def persist() -> T:
            for _ in range(_ATTEMPTS):
                if self._closed.is_set():
                    raise CancelledError
                try:
                    return calls()
                except Lost:
                    continue
            raise Failure(f"a worker stopped {_ATTEMPTS} times at the same task", "it may be running out of memory")

        return self._threads[slot].submit(persist)

    @abstractmethod
    def call(self, slot: int, function: Callable[..., T], *arguments: object) -> T:
        """Runs a function in the slot's worker, and waits. Only the slot's own thread may call this."""
