"""Copies the starter rulebook into a user's folder, whole or not at all."""

import os
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.language.source import FORMAT
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import VENUE_FILE, bundled_root
from ruletrace.rulebook.version import unknown_name
from ruletrace.wholefile import mend, write_all

_STARTER = Path(__file__).resolve().parent.parent / "starter"
_KINDS = (".yaml", ".feature", ".jsonl", ".py")
_SCHEMA = "rule-file.schema.json"


def write_starter(folder: Path, extends: str | None = None) -> list[Path]:
    """The files that were written, relative to `folder`. With `extends`, it is that bundled venue and no more."""
    contents = {path.relative_to(_STARTER): path.read_bytes() for path in _STARTER.rglob("*") if path.suffix in _KINDS}
    if extends is not None:
        contents = {file: content for file, content in contents.items() if file.suffix == ".py"}
        contents[Path("rules", extends, VENUE_FILE)] = _heir(extends).encode()
    for file in [file for file in contents if file.suffix == ".yaml"]:
        # The language server takes the path from the file's own folder.
        way_up = "../" * len(file.parent.parts)
        contents[file] = f"# yaml-language-server: $schema={way_up}{_SCHEMA}\n".encode() + contents[file]
    contents[Path(_SCHEMA)] = Path(__file__).with_name("schema.json").read_bytes()
    mend(folder)
    files = sorted(contents)
    hint = "name a new or empty folder; nothing was written"
    if taken := [file for file in files if os.path.lexists(folder / file)]:
        others = f" and {len(taken) - 1} more" if len(taken) > 1 else ""
        message = f"this would overwrite {quoted(taken[0].as_posix())}{others}"
        raise RuletraceError(Diagnostic(message, Place(str(folder)), help=hint))
    write_all(folder, {file: contents[file] for file in files})
    return files


def _heir(venue: str) -> str:
    venues = load_rulebook(bundled_root()).venues
    if venue not in venues:
        raise RuletraceError(unknown_name("venue", venue, venues))
    return f"format: {FORMAT}\ntitle: {venues[venue].title}\nextends: {{venue: {venue}, rulebook: bundled}}\n"
