"""Finds the files under `rules/`. A YAML file in the wrong place is a fault, since skipping it would drop rules."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, unreadable
from ruletrace.rulebook.bases import lineage
from ruletrace.rulebook.location import RULEBOOK_FILE, VENUE_FILE
from ruletrace.textfile import check_total, read_text

FILINGS_FILE = "filings.yaml"

_DEEPEST = 6


@dataclass(slots=True)
class Layout:
    """Paths are relative to `rules/`. `rule_files` has an entry for every venue."""

    has_filings: bool = False
    has_base: bool = False
    titled: set[str] = field(default_factory=set)
    rule_files: dict[str, list[Path]] = field(default_factory=dict)


def shown(path: Path, label: str = "") -> str:
    """How messages name a path under `rules/`. `label` is that of an extended rulebook."""
    return f"{label}:" * bool(label) + ("rules" / path).as_posix()


def survey(rules: Path, faults: list[Diagnostic]) -> Layout:
    """Raises RuletraceError where there is too much to read."""
    layout, paths = Layout(), list(_yaml_files(rules, Path(), faults))
    check_total([rules / path for path in paths], "rules")
    for path in paths:
        match path.parts:
            case _ if path.suffix != ".yaml":
                hint = f"rename it to `{path.stem}.yaml`"
                faults.append(Diagnostic("a rule file's name must end in `.yaml`", Place(shown(path)), help=hint))
            case [name] if name == FILINGS_FILE:
                layout.has_filings = True
            case [name] if name == RULEBOOK_FILE:
                layout.has_base = True
            case [venue, name] if name == VENUE_FILE:
                layout.titled.add(venue)
                layout.rule_files.setdefault(venue, [])
            case [venue, _, _]:
                layout.rule_files.setdefault(venue, []).append(path)
            case _:
                hint = "clauses go in `rules/<venue>/<rule>/<name>.yaml`"
                faults.append(Diagnostic("this file is in the wrong place", Place(shown(path)), help=hint))
    return layout


def fingerprint(root: Path) -> str:
    """One SHA-256 of every rule file's path and text, whatever its line ends, with those of the bases."""
    whole = sha256()
    for label, folder in lineage(root):
        for path in _yaml_files(folder / "rules", Path(), []):
            name = shown(path, label)
            text = read_text(folder / "rules" / path, name).encode(errors="surrogateescape")
            whole.update(f"{sha256(text).hexdigest()}  {name}\n".encode(errors="surrogateescape"))
    return whole.hexdigest()


def _yaml_files(rules: Path, folder: Path, faults: list[Diagnostic]) -> Iterator[Path]:
    try:
        entries = sorted((rules / folder).iterdir(), key=lambda entry: entry.name)
        # Editors keep their locks and backups in hidden files.
        found = [(entry, entry.is_dir()) for entry in entries if not entry.name.startswith(".")]
    except OSError as error:
        faults.append(unreadable("folder", error, shown(folder)))
        return
    for entry, is_folder in found:
        path = folder / entry.name
        if not is_folder and entry.suffix.lower() not in (".yaml", ".yml"):
            continue
        if entry.is_symlink():
            # A stranger's rulebook could otherwise have a private file quoted in a message.
            hint = "put a copy of its target here"
            faults.append(Diagnostic("a symbolic link is not allowed in a rulebook", Place(shown(path)), help=hint))
        elif not is_folder:
            yield path
        elif len(path.parts) < _DEEPEST:
            yield from _yaml_files(rules, path, faults)
