"""Copies the starter rulebook into a user's folder, whole or not at all."""

import os
from contextlib import ExitStack, suppress
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted

_STARTER = Path(__file__).resolve().parent.parent / "starter"
_KINDS = (".yaml", ".feature", ".jsonl")


def write_starter(folder: Path) -> list[Path]:
    """The files that were written, relative to `folder`."""
    files = sorted(path.relative_to(_STARTER) for path in _STARTER.rglob("*") if path.suffix in _KINDS)
    folders = list(dict.fromkeys(parent for file in files for parent in reversed((folder / file).parents)))
    hint = "name a new or empty folder; nothing was written"
    if blocked := next((path for path in folders if os.path.lexists(path) and not os.path.isdir(path)), None):
        raise RuletraceError(Diagnostic("a folder is needed here, but this is a file", Place(str(blocked)), help=hint))
    if taken := [file for file in files if os.path.lexists(folder / file)]:
        others = f" and {len(taken) - 1} more" if len(taken) > 1 else ""
        message = f"this would overwrite {quoted(taken[0].as_posix())}{others}"
        raise RuletraceError(Diagnostic(message, Place(str(folder)), help=hint))
    # The folder may hold the user's other files, so it cannot be built elsewhere and moved into place.
    with ExitStack() as undo:
        for path in folders:
            if not os.path.isdir(path):
                path.mkdir()
                undo.callback(_remove, path)
        for file in files:
            with (folder / file).open("xb") as copy:
                undo.callback(_remove, folder / file)
                copy.write((_STARTER / file).read_bytes())
        undo.pop_all()
    return files


def _remove(path: Path) -> None:
    """A failure here must not hide the one that is being cleaned up after."""
    with suppress(OSError):
        if path.is_dir():
            path.rmdir()
        else:
            path.unlink()
