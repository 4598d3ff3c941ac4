"""Reads a rule or feature file as text, however an editor saved it."""

import codecs
import stat
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError

SIZE_LIMIT = 1024 * 1024

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_SAVE_AGAIN = "save it as plain text in UTF-8"


def read_text(path: Path, shown: str) -> str:
    """The file's text, with no byte-order mark and LF line ends. `shown` is its name in messages."""
    text, _ = read_exactly(path, shown)
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read_exactly(path: Path, shown: str) -> tuple[str, str]:
    """The file's text, with its byte-order mark and line ends, and the encoding that gives the same bytes again."""
    data = read_bytes(path, shown)
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text, encoding
    raise RuletraceError(Diagnostic("the file is not text in a known encoding", Place(shown), help=_SAVE_AGAIN))


def read_bytes(path: Path, shown: str) -> bytes:
    try:
        # Opening a named pipe would wait for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise RuletraceError(Diagnostic("this is not a regular file", Place(shown)))
        with path.open("rb") as file:
            data = file.read(SIZE_LIMIT + 1)
    except OSError as error:
        reason = (error.strerror or "unknown reason").lower()
        raise RuletraceError(Diagnostic(f"cannot read the file: {reason}", Place(shown))) from None
    if len(data) > SIZE_LIMIT:
        raise RuletraceError(Diagnostic("the file is larger than 1 MB", Place(shown), help="split it into several"))
    return data


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # These files open with ASCII, which in UTF-16 makes every other byte zero.
    match [byte == 0 for byte in data[:4]]:
        case [False, True, False, True]:
            return ("UTF-16-LE",)
        case [True, False, True, False]:
            return ("UTF-16-BE",)
    return "UTF-8", "Windows-1252"
