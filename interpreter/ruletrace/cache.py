"""Keeps what is slow to work out, on disk, under a digest of all that it depends on. Losing it costs only time."""

import copyreg
import io
import marshal
import os
import pickle
import stat
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from types import CodeType
from typing import Any, TypeVar

from ruletrace.wholefile import write_whole

T = TypeVar("T")

_MOST_ENTRIES = 250
# The folders of the package that a loaded rulebook and a compiled program rest on.
_MAKERS = (
    "",
    "engine",
    *(f"language/{stage}" for stage in ("", "syntax", "check", "ir", "passes", "python")),
    "market",
    "rulebook",
)


def digest(parts: Iterable[bytes]) -> str:
    whole = sha256()
    for part in parts:
        whole.update(b"%d:" % len(part) + part)
    return whole.hexdigest()


def cached(key: str, make: Callable[[], T], still_true: Callable[[], bool] = lambda: True) -> T:
    """`still_true` says, once the value is made, whether its inputs are still those that the key stands for."""
    value: T | None = recall(key)
    if value is None:
        value = make()
        if still_true():
            keep(key, value)
    return value


def recall(key: str) -> Any:
    """None where nothing sound is kept."""
    with suppress(Exception):
        if (path := _path(key)) and (content := path.read_bytes())[:32] == _seal(path, content[32:]):
            return pickle.loads(content[32:])
    return None


def is_kept(key: str) -> bool:
    return (path := _path(key)) is not None and path.exists()


def keep(key: str, value: object) -> None:
    with suppress(OSError, RecursionError):
        if path := _path(key):
            _keep(path, value)


@cache
def package_digest() -> str:
    """For what rests on more of the package than a compiled program does."""
    return digest(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py")))


def _path(key: str) -> Path | None:
    folder = _folder()
    return folder / digest([_program_digest(), key.encode()]) if folder else None


def _folder() -> Path | None:
    """None unless the folder is this user's alone: what is in it is run."""
    try:
        home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        folder = Path(home, "ruletrace")
        if not folder.is_absolute():
            return None
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.lstat()
    except (OSError, RuntimeError):
        return None
    shared = hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o077)
    return folder if stat.S_ISDIR(status.st_mode) and not shared else None


@cache
def _program_digest() -> bytes:
    package = os.path.dirname(__file__)
    files = [entry.path for name in _MAKERS for entry in os.scandir(os.path.join(package, name)) if entry.is_file()]
    return digest([sys.version.encode(), *(Path(file).read_bytes() for file in sorted(files))]).encode()


def _seal(path: Path, content: bytes) -> bytes:
    return sha256(path.name.encode() + content).digest()


def _keep(path: Path, value: object) -> None:
    buffer = io.BytesIO()
    pickler = pickle.Pickler(buffer, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = {**copyreg.dispatch_table, CodeType: lambda code: (marshal.loads, (marshal.dumps(code),))}
    pickler.dump(value)
    write_whole(path, _seal(path, buffer.getvalue()) + buffer.getvalue())
    for entry in sorted(os.scandir(path.parent), key=lambda entry: -entry.stat().st_mtime)[_MOST_ENTRIES:]:
        os.unlink(entry)
