"""Writes a file so that it appears whole or not at all."""

import os
import shutil
from contextlib import ExitStack, suppress
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError


def write_whole(path: Path, content: bytes) -> None:
    # Hidden, so that the loader ignores one that a crash leaves behind.
    draft = path.with_name(f".ruletrace-{os.urandom(6).hex()}")
    try:
        with draft.open("xb") as file:
            file.write(content)
        if path.exists():
            shutil.copymode(path, draft)
        os.replace(draft, path)
    except OSError as error:
        error.filename = str(path)
        raise
    finally:
        _remove(draft)


def create(path: Path, content: bytes, undo: ExitStack) -> None:
    """Writes a new file and the folders that it needs. `undo` removes them, unless it is emptied first."""
    for folder in reversed(path.parents):
        if os.path.isdir(folder):
            continue
        if os.path.lexists(folder):
            message = "a folder is needed here, but this is a file"
            raise RuletraceError(Diagnostic(message, Place(str(folder)), help="nothing was written"))
        folder.mkdir()
        undo.callback(_remove, folder)
    undo.callback(_remove, path)
    write_whole(path, content)


def _remove(path: Path) -> None:
    """A failure here must not hide the one that is being cleaned up after."""
    with suppress(OSError):
        (os.rmdir if path.is_dir() else os.unlink)(path)
