"""Opens an input as numbered lines of text, however it was saved, without reading ahead of a pipe."""

import codecs
import io
import sys
from collections.abc import Generator, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any, TypeAlias

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, printable

STANDARD_INPUT = "-"
LINE_LIMIT = 65_536

NumberedLine: TypeAlias = tuple[int, str]

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


def shown_name(path: str) -> str:
    return "<stdin>" if path == STANDARD_INPUT else printable(path)


def read_lines(path: str) -> Generator[NumberedLine, None, None]:
    """The lines that are not blank. A byte that is not UTF-8 is kept as a surrogate, to be reported on its own line."""
    file = shown_name(path)
    try:
        with _opened(path) as text:
            for number, line in enumerate(iter(partial(text.readline, LINE_LIMIT + 1), ""), 1):
                if len(line) > LINE_LIMIT and not line.endswith("\n"):
                    message = f"the line is longer than {LINE_LIMIT:,} characters"
                    raise RuletraceError(Diagnostic(message, Place(file, number), help="write one event a line"))
                if not line.isspace():
                    yield number, line
    except UnicodeError:
        message = "the file starts as UTF-16 or UTF-32 text, but is cut short or damaged"
        raise RuletraceError(Diagnostic(message, Place(file))) from None
    except OSError as error:
        reason = (error.strerror or "unknown reason").lower()
        raise RuletraceError(Diagnostic(f"cannot read the file: {reason}", Place(file))) from None


@contextmanager
def _opened(path: str) -> Iterator[io.TextIOWrapper]:
    if path == STANDARD_INPUT and sys.stdin is None:
        raise OSError(0, "standard input is closed")
    with ExitStack() as stack:
        binary: Any = sys.stdin.buffer if path == STANDARD_INPUT else stack.enter_context(open(path, "rb"))
        if not hasattr(binary, "peek"):
            binary = io.BufferedReader(binary)
            stack.callback(binary.detach)
        text = io.TextIOWrapper(binary, _encoding(binary.peek(4)[:4]), errors="surrogateescape")
        # A wrapper closes what it wraps, and standard input is not ours to close.
        stack.callback(text.detach)
        yield text


def _encoding(start: bytes) -> str:
    for marks, encoding in _MARKS:
        if start.startswith(marks):
            return encoding
    # Every input opens with ASCII, which in UTF-16 makes every other byte zero.
    match [byte == 0 for byte in start]:
        case [False, True, False, True]:
            return "utf-16-le"
        case [True, False, True, False]:
            return "utf-16-be"
    return "utf-8-sig"
