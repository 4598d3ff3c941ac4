"""Workers on a Dask cluster. They are sent all that they need, and read none of the user's files."""

import logging
import pickle
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError
from contextlib import suppress
from typing import Any
from uuid import uuid4

from ruletrace.cache import package_digest
from ruletrace.diagnostic import quoted
from ruletrace.workers import tasks
from ruletrace.workers.pool import Failure, Lost, Pool

_SECONDS_BETWEEN_LOOKS = 0.5
_INSTALL = "install this version of ruletrace on the scheduler and on every worker"


class ClusterPool(Pool):
    """A slot keeps to one worker, which holds its books. With no `size`, there is a slot for each worker."""

    def __init__(self, address: str, size: int | None) -> None:
        try:
            import dask.config
            import dask.utils
            import distributed
        except ImportError:
            raise Failure("`--scheduler` needs Dask", 'run `pip install ".[dask]"` in a checkout') from None
        # What matters of its log is raised too, and is reported in our own form.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        hint = "give the address that `dask scheduler` prints, such as `tcp://10.0.0.5:8786`"
        if not address.strip():
            # Dask would take no address as a wish to start a cluster.
            raise Failure("`--scheduler` needs an address", hint)
        self._dask: Any = distributed
        self._address = quoted(address)
        self._patience = float(dask.utils.parse_timedelta(dask.config.get("distributed.comm.timeouts.connect")))
        try:
            self._client = self._dask.Client(address, set_as_default=False)
        except Exception:
            raise Failure(f"cannot reach a Dask scheduler at {self._address}", hint) from None
        self._places: dict[int, str] = {}
        self._lock = threading.Lock()
        super().__init__(size or max(1, len(self._client.nthreads())))

    def __exit__(self, *details: object) -> None:
        super().__exit__(*details)
        with suppress(Exception):
            if self._client.status == "running":
                self._client.run(tasks.forget, self.name, on_error="ignore")
        with suppress(Exception):
            self._client.close()

    def call(self, slot: int, function: Callable[..., Any], *arguments: object) -> Any:
        # As bytes, since Dask searches lists and tuples for tasks of its own.
        call = pickle.dumps((function, arguments))
        try:
            return pickle.loads(self._wait(self._place(slot), call))
        except (Lost, self._dask.KilledWorker):
            with self._lock:
                self._places.pop(slot, None)
            raise Lost from None
        except Failure:
            raise
        except Exception as error:
            if self._client.status != "running" or isinstance(error, OSError | CancelledError):
                raise Failure(f"lost the Dask scheduler at {self._address}") from None
            raise Failure(f"the cluster could not run a task: {quoted(error)}", _INSTALL) from None

    def _place(self, slot: int) -> str:
        deadline = time.monotonic() + self._patience
        while slot not in self._places:
            if workers := sorted(self._client.nthreads()):
                self._require_our_python()
                with self._lock:
                    self._places[slot] = min(workers, key=list(self._places.values()).count)
            elif self._closed.wait(_SECONDS_BETWEEN_LOOKS) or time.monotonic() > deadline:
                raise Failure(f"the Dask scheduler at {self._address} has no workers")
        return self._places[slot]

    def _require_our_python(self) -> None:
        """Asked of Dask itself, since a worker on another Python may be unable to read any task."""
        ours = _python()
        for address, theirs in sorted(self._client.get_versions()["workers"].items()):
            if (python := ".".join(theirs.get("host", {}).get("python", ours).split(".")[:2])) != ours:
                message = f"the Dask worker at {quoted(address)} has Python {python}, and this is {ours}"
                raise Failure(message, "start the scheduler and its workers with the same Python as this")

    def _wait(self, worker: str, call: bytes) -> bytes:
        key = f"ruletrace-{uuid4().hex}"
        future = self._client.submit(_run, call, package_digest(), key=key, workers=[worker], allow_other_workers=False)
        try:
            # Dask would wait for ever for that worker to come back.
            while not self._closed.is_set():
                with suppress(TimeoutError):
                    result: bytes = future.result(_SECONDS_BETWEEN_LOOKS)
                    return result
                if worker not in self._client.nthreads():
                    break
            raise Lost
        finally:
            future.release()


def _python() -> str:
    return f"{sys.version_info.major}.{sys.version_info.minor}"


def _run(call: bytes, package: str) -> bytes:
    if package != package_digest():
        raise ValueError("a worker has another version of ruletrace")
    function, arguments = pickle.loads(call)
    return pickle.dumps(function(*arguments))
