"""Unpacks gzip as it is read, and refuses a file that was built to swell."""

import gzip
import io
import zlib
from typing import Any, cast

from ruletrace.streams.problems import Malformed

MOST_EXPANSION = 200
# Small files are often very repetitive, and do no harm.
FREE_BYTES = 8 * 2**20


def check_expansion(packed: int, unpacked: int, free: int = FREE_BYTES) -> None:
    if unpacked > max(free, MOST_EXPANSION * packed):
        raise Malformed(f"the file unpacks to more than {MOST_EXPANSION} times its size, which is the limit")


class _Counted:
    def __init__(self, packed: io.BufferedReader) -> None:
        self._packed = packed
        self.count = 0

    def read(self, size: int) -> bytes:
        # What has come so far: whoever feeds a pipe may be waiting for an answer. gzip needs its short reads whole.
        data = self._packed.read1(size) if size > 16 else self._packed.read(size)
        self.count += len(data)
        return data


class Unpacked:
    def __init__(self, packed: io.BufferedReader) -> None:
        self._packed = _Counted(packed)
        self._gzip = gzip.GzipFile(fileobj=cast(Any, self._packed), mode="rb")
        self._count = 0

    def read(self, size: int) -> bytes:
        """Raises Malformed."""
        try:
            data = self._gzip.read1(size)
        except (EOFError, zlib.error, gzip.BadGzipFile):
            raise Malformed("the gzip file is cut short or damaged") from None
        self._count += len(data)
        check_expansion(self._packed.count, self._count)
        return data
