"""Reads a rule or feature file as text, however an editor saved it."""

import codecs
import re
import stat
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, unreadable

SIZE_LIMIT = 1024 * 1024
_MOST_FILES = 10_000
_MOST_IN_ALL = 32 * SIZE_LIMIT
# A file with more is probably not what it was taken for, and each hint takes time to find.
MOST_FAULTS = 100

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
)
# Western text has no long runs of different letters from beyond ASCII. Chinese or Russian read as Western is all such.
_NOT_WESTERN = re.compile(rb"([\xa1-\xff])(?!\1)[\xa1-\xff]{4}")
_SAVE_AGAIN = "save it as plain text in UTF-8"


def read_text(path: Path, shown: str) -> str:
    """The file's text, with no byte-order mark and LF line ends. `shown` is its name in messages."""
    text, _ = read_exactly(path, shown)
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read_exactly(path: Path, shown: str) -> tuple[str, str]:
    """The file's text, with its byte-order mark and line ends, and the encoding that gives the same bytes again."""
    data = read_bytes(path, shown)
    for encoding in _encodings(data):
        if encoding == "Windows-1252" and b"\0" not in data:
            _refuse_unless_western(data, shown)
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text, encoding
    raise RuletraceError(Diagnostic("the file is not text in a known encoding", Place(shown), help=_SAVE_AGAIN))


def read_bytes(path: Path, shown: str, limit: int = SIZE_LIMIT, if_larger: str = "split it into several") -> bytes:
    try:
        # Opening a named pipe would wait for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise RuletraceError(Diagnostic("this is not a regular file", Place(shown)))
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise RuletraceError(unreadable("file", error, shown)) from None
    if len(data) > limit:
        raise RuletraceError(Diagnostic(f"the file is larger than {limit // 2**20} MB", Place(shown), help=if_larger))
    return data


def check_total(paths: Sequence[Path], shown: str) -> None:
    """Refuses a folder that holds too much to be read into memory. A file that cannot be read is reported later."""
    size = 0
    for path in paths[:_MOST_FILES]:
        with suppress(OSError):
            size += min(path.stat().st_size, SIZE_LIMIT)
    if len(paths) > _MOST_FILES or size > _MOST_IN_ALL:
        excess = f"{_MOST_FILES:,} files" if len(paths) > _MOST_FILES else f"{_MOST_IN_ALL // SIZE_LIMIT} MB"
        hint = "split it into several rulebooks"
        raise RuletraceError(Diagnostic(f"this folder holds more than {excess}", Place(shown), help=hint))


def too_many_faults(shown: str) -> Diagnostic:
    message = f"this file has more than {MOST_FAULTS} faults, so checking stopped"
    return Diagnostic(message, Place(shown), help="mend those that are listed, then try again")


def _refuse_unless_western(data: bytes, shown: str) -> None:
    """Nearly any bytes can be read as Windows-1252, so it is no proof that they were written in it."""
    text = data.decode("UTF-8", "surrogateescape")
    strays = [found.start() for found in re.finditer("[\udc80-\udcff]", text)]
    if len(re.findall("[^\0-\x7f\udc80-\udcff]", text)) > len(strays):
        message, line = "the file is UTF-8, but this line has a byte that is not", text.count("\n", 0, strays[0])
        raise RuletraceError(Diagnostic(message, Place(shown, line + 1), help="type that character again"))
    if found := _NOT_WESTERN.search(data):
        message, line = "this line is in neither UTF-8 nor Windows-1252", data.count(b"\n", 0, found.start())
        raise RuletraceError(Diagnostic(message, Place(shown, line + 1), help=_SAVE_AGAIN))


def wide_encoding(start: bytes) -> tuple[str, bool] | None:
    """UTF-16 or UTF-32, if a file's first bytes show it, and whether they do so by a byte-order mark."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding, True
    # Every file opens with ASCII, which in UTF-16 makes every other byte zero.
    match [byte == 0 for byte in start[:4]]:
        case [False, True, False, True]:
            return "UTF-16-LE", False
        case [True, False, True, False]:
            return "UTF-16-BE", False
    return None


def _encodings(data: bytes) -> tuple[str, ...]:
    if wide := wide_encoding(data):
        return (wide[0],)
    return ("UTF-8",) if data.startswith(codecs.BOM_UTF8) else ("UTF-8", "Windows-1252")
