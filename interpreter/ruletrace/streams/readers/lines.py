"""Opens an input as numbered lines of text, however it was saved, without reading ahead of a pipe."""

import io
import os
import re
import sys
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any, TypeAlias

from ruletrace.diagnostic import RuletraceError, printable, unreadable
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.textfile import wide_encoding

STANDARD_INPUT = "-"
LINE_LIMIT = 65_536

NumberedLine: TypeAlias = tuple[int, str]

_GZIP = b"\x1f\x8b"
_WHOLE_FIX_MESSAGES = re.compile(r"(?![{\[])(?=.*8=FIX).*(\x01|\||;|\^A)10=\d{3}\1")
# A line that has not ended by then may never end.
_MOST_PIECES_SKIPPED = 256


def shown_name(path: str) -> str:
    return "<stdin>" if path == STANDARD_INPUT else printable(path)


@contextmanager
def opened(path: str, digests: dict[str, str] | None = None) -> Iterator[io.BufferedReader]:
    """The file's bytes, unpacked if it is gzip. A `peek` shows at least four of them. `digests` gets its SHA-256."""
    with ExitStack() as stack:
        with faults_of(shown_name(path)):
            if path == STANDARD_INPUT and sys.stdin is None:
                raise OSError(0, "standard input is closed")
            binary: Any = sys.stdin.buffer if path == STANDARD_INPUT else stack.enter_context(open(path, "rb"))
            if digests is not None:
                binary = _hashed(binary, digests, path, stack)
            if not hasattr(binary, "peek"):
                binary = io.BufferedReader(binary)
                stack.callback(binary.detach)
            binary = _peekable(binary)
            if binary.peek(4).startswith(_GZIP):
                from ruletrace.streams.readers.gzip_stream import Unpacked

                binary = _peekable(io.BufferedReader(_Resumed(b"", Unpacked(binary).read)))
        yield binary


def read_lines(binary: io.BufferedReader, file: str, problems: Problems) -> Generator[NumberedLine, None, None]:
    """The lines that are not blank. A byte that is not UTF-8 is kept as a surrogate, to be judged on its own line."""
    text = io.TextIOWrapper(binary, _encoding(binary.peek(4)[:4]), errors="surrogateescape")
    read = partial(text.readline, LINE_LIMIT + 1)
    try:
        with faults_of(file):
            for number, line in enumerate(iter(read, ""), 1):
                while len(line) > LINE_LIMIT and not line.endswith("\n"):
                    # A FIX log need have no line ends, so there the limit is on each message.
                    if messages := _WHOLE_FIX_MESSAGES.match(line):
                        yield number, messages[0]
                        line = (line[messages.end() :] + text.readline(messages.end())) or "\n"
                        continue
                    fault = Malformed(f"the line is longer than {LINE_LIMIT:,} characters", "write one event a line")
                    fault.report(problems, file, number)
                    if not any(read()[-1:] in "\n" for _ in range(_MOST_PIECES_SKIPPED)):
                        raise Malformed("the line is too long to skip").at(file, number)
                    line = "\n"
                if not line.isspace():
                    yield number, line
    finally:
        # A wrapper closes what it wraps, and standard input is not ours to close.
        text.detach()


@contextmanager
def faults_of(file: str) -> Iterator[None]:
    """Reports what goes wrong with the file as a whole."""
    try:
        yield
    except Malformed as fault:
        raise fault.at(file, 0) from None
    except UnicodeError:
        raise Malformed("the file starts as UTF-16 or UTF-32 text, but is cut short or damaged").at(file, 0) from None
    except OSError as error:
        raise RuletraceError(unreadable("file", error, file)) from None


def _hashed(binary: Any, digests: dict[str, str], path: str, stack: ExitStack) -> Any:
    """A pipe can be read only once, so it is hashed on the way."""
    import hashlib

    if path != STANDARD_INPUT and os.path.isfile(path):
        digests[shown_name(path)] = hashlib.file_digest(binary, "sha256").hexdigest()
        binary.seek(0)
        return binary
    digest = hashlib.sha256()
    stack.callback(lambda: digests.update({shown_name(path): digest.hexdigest()}))
    return io.BufferedReader(_Resumed(b"", binary.read1, digest.update))


def _peekable(binary: io.BufferedReader) -> io.BufferedReader:
    """A pipe may hand over its first bytes one by one."""
    return io.BufferedReader(_Resumed(binary.read(4), binary.read1)) if 0 < len(binary.peek(4)) < 4 else binary


class _Resumed(io.RawIOBase):
    def __init__(self, start: bytes, rest: Callable[[int], bytes], watch: Callable[[bytes], object] = len) -> None:
        self._start, self._rest, self._watch = start, rest, watch

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data, self._start = self._start or self._rest(len(buffer)), b""
        buffer[: len(data)] = data
        self._watch(data)
        return len(data)


def _encoding(start: bytes) -> str:
    encoding, marked = wide_encoding(start) or ("utf-8-sig", False)
    # Without its byte order in the name, a codec takes the mark off.
    return encoding.rpartition("-")[0] if marked else encoding
