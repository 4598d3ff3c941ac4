"""Standard output and standard error, which may be closed or full."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


class OutputLost(Exception):
    """Not an OSError, so that nothing takes it for a fault in a file that it is reading."""


class Outlet(io.RawIOBase):
    """Keeps its first `failure`, and drops all that follows. Only a `vital` one raises."""

    def __init__(self, vital: bool) -> None:
        self.vital = vital
        self.failure: OSError | None = None
        self.raw: Any = None

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return int(self.raw.fileno())

    def isatty(self) -> bool:
        return bool(self.raw.isatty())

    def write(self, data: Any) -> int:
        try:
            if (count := len(data) if self.failure else self.raw.write(data)) is None:
                raise OSError(errno.EAGAIN, os.strerror(errno.EAGAIN))
        except OSError as error:
            self.failure, count = error, len(data)
            if self.vital:
                raise OutputLost from error
        return count

    @property
    def reader_has_gone(self) -> bool:
        gone = (errno.EPIPE, errno.EINVAL) if sys.platform == "win32" else (errno.EPIPE,)
        return self.failure is not None and self.failure.errno in gone


@contextmanager
def guarded(name: str, descriptor: int) -> Iterator[Outlet]:
    """Has `sys.stdout` or `sys.stderr` write UTF-8 through an outlet. A caller's own stand-in keeps its place."""
    stream, outlet = getattr(sys, name), Outlet(vital=name == "stdout")
    if stream is None:
        # Writing still fails, but the number is taken, so no file that is opened later gets the output.
        if (null := os.open(os.devnull, os.O_RDONLY)) < descriptor:
            null = os.open(os.devnull, os.O_RDONLY)
        outlet.raw = io.FileIO(null, "w", closefd=False)
    elif stream is getattr(sys, f"__{name}__"):
        stream.flush()
        outlet.raw = getattr(stream.buffer, "raw", stream.buffer)
    if outlet.raw:
        by_line = stream is None or stream.line_buffering or stream.write_through
        setattr(sys, name, io.TextIOWrapper(io.BufferedWriter(outlet), "utf-8", line_buffering=by_line))
    if isinstance(text := getattr(sys, name), io.TextIOWrapper):
        text.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        yield outlet
    finally:
        setattr(sys, name, stream)
