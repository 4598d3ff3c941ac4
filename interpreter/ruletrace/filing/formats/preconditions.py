"""What the HTML, Word and PDF readers ask of a file and of the installation before they start."""

from importlib import import_module
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.textfile import read_bytes

MEGABYTE = 1024 * 1024
SIZE_LIMIT = 64 * MEGABYTE
_MOST_CHARACTERS = 4_000_000
_MOST_LINES = 100_000
SMALLER = "save the rule text alone as a file of its own"


def refusal(path: Path, message: str, help: str | None = None) -> RuletraceError:
    return RuletraceError(Diagnostic(message, Place(str(path)), help=help))


def expands_too_far(path: Path) -> RuletraceError:
    return refusal(path, f"the file expands to more than {SIZE_LIMIT // MEGABYTE} MB", SMALLER)


def check_characters(path: Path, count: int) -> None:
    if count > _MOST_CHARACTERS:
        raise refusal(path, f"the file holds more than {_MOST_CHARACTERS:,} characters of text", SMALLER)


def check_lines(path: Path, count: int) -> None:
    if count > _MOST_LINES:
        raise refusal(path, f"the file holds more than {_MOST_LINES:,} lines of text", SMALLER)


def require(path: Path, module: str, library: str, extra: str, doing: str = "reading") -> None:
    try:
        import_module(module)
    except ImportError:
        help = f'run `pip install ".[{extra}]"` in a checkout of ruletrace, or `pip install {library}`'
        raise refusal(path, f"{doing} this file needs {library}, which is not installed", help) from None


def contents(path: Path) -> bytes:
    return read_bytes(path, str(path), SIZE_LIMIT, SMALLER)
