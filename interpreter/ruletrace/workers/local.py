"""Workers that are child processes."""

import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
import warnings
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ruletrace.workers.pool import Lost, Pool


class LocalPool(Pool):
    """A child ends when its input does, so none outlives this process, even if this one is killed."""

    def __init__(self, size: int) -> None:
        super().__init__(size)
        self._children: dict[int, subprocess.Popen[bytes]] = {}
        self._lock = threading.Lock()

    def __exit__(self, *details: object) -> None:
        # This ends every call that is waiting, so that the threads can stop.
        with self._lock:
            self._closed.set()
            for child in self._children.values():
                child.kill()
        super().__exit__(*details)
        for child in self._children.values():
            _bury(child)

    def call(self, slot: int, function: Callable[..., Any], *arguments: object) -> Any:
        with self._lock:
            if self._closed.is_set():
                raise Lost
            child = self._children.get(slot) or self._children.setdefault(slot, _start())
        assert child.stdin and child.stdout
        try:
            child.stdin.write(pickle.dumps((function, arguments)))
            child.stdin.flush()
            return pickle.load(child.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            with self._lock:
                _bury(self._children.pop(slot))
            raise Lost from None


def _start() -> "subprocess.Popen[bytes]":
    # It finds modules where this process does. In a session of its own, Ctrl-C does not reach it.
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        start_new_session=True,
    )


def _bury(child: "subprocess.Popen[bytes]") -> None:
    child.kill()
    with suppress(OSError):
        child.__exit__(None, None, None)
    child.wait()


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The parent compiles the same rules, and gives this warning once.
    warnings.filterwarnings("ignore", "the optimiser failed", append=True)
    # A run makes few cycles, so searching for them often is a waste.
    gc.set_threshold(100_000)
    while True:
        try:
            function, arguments = pickle.load(sys.stdin.buffer)
        except (EOFError, pickle.UnpicklingError):
            return
        result = pickle.dumps(function(*arguments))
        try:
            sys.stdout.buffer.write(result)
            sys.stdout.buffer.flush()
        except OSError:
            os._exit(0)


if __name__ == "__main__":
    _serve()
