"""Copies the starter rulebook into a user's folder, whole or not at all."""

import os
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.wholefile import mend, write_all

_STARTER = Path(__file__).resolve().parent.parent / "starter"
_KINDS = (".yaml", ".feature", ".jsonl")


def write_starter(folder: Path) -> list[Path]:
    """The files that were written, relative to `folder`."""
    mend(folder)
    files = sorted(path.relative_to(_STARTER) for path in _STARTER.rglob("*") if path.suffix in _KINDS)
    hint = "name a new or empty folder; nothing was written"
    if taken := [file for file in files if os.path.lexists(folder / file)]:
        others = f" and {len(taken) - 1} more" if len(taken) > 1 else ""
        message = f"this would overwrite {quoted(taken[0].as_posix())}{others}"
        raise RuletraceError(Diagnostic(message, Place(str(folder)), help=hint))
    write_all(folder, {file: (_STARTER / file).read_bytes() for file in files})
    return files
