"""Decides which folder is the rulebook."""

import os
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError

RULEBOOK_FILE = "rulebook.yaml"
VENUE_FILE = "venue.yaml"

_PACKAGE = Path(__file__).resolve().parent.parent


def bundled_root() -> Path:
    """The folder with the rules, features and examples that ship with the program."""
    in_wheel = _PACKAGE / "bundled"
    return in_wheel if in_wheel.is_dir() else _PACKAGE.parent.parent


def find_root(given: Path | None) -> Path:
    """The folder that was named, else the current one if it is a rulebook, else the bundled one."""
    if given is None:
        return Path.cwd() if _is_rulebook(Path()) else bundled_root()
    # Unlike Path's, these tests do not raise on a name that is too long or a folder that is closed to us.
    if os.path.isdir(given / "rules"):
        return given
    hint = "a rulebook is a folder that holds `rules/` and `features/`"
    if not os.path.exists(given):
        message = "the rulebook folder does not exist"
    elif not os.path.isdir(given):
        message = "the rulebook must be a folder, not a file"
    else:
        message = "this folder has no `rules/` in it"
    if above := next(filter(_is_rulebook, Path(os.path.abspath(given)).parents), None):
        hint = f"did you mean `{above}`?" if os.path.exists(given) else hint
    raise RuletraceError(Diagnostic(message, Place(str(given)), help=hint))


def marks_rulebook(folder: Path) -> bool:
    return any(folder.glob(f"rules/*/{VENUE_FILE}")) or any(folder.glob(f"rules/{RULEBOOK_FILE}"))


def _is_rulebook(folder: Path) -> bool:
    """Many unrelated projects have a `rules/` folder, so that alone is not enough."""
    return os.path.isdir(folder / "rules") and (os.path.isdir(folder / "features") or marks_rulebook(folder))
