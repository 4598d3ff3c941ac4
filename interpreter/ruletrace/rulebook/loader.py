"""Loads a rulebook: from the cache if its files have been read before, else from the files."""

from dataclasses import replace
from pathlib import Path

from ruletrace.cache import cached, digest
from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.rulebook.bases import lineage
from ruletrace.rulebook.file_layout import FILINGS_FILE, shown, survey
from ruletrace.rulebook.location import RULEBOOK_FILE, VENUE_FILE
from ruletrace.rulebook.model import Rulebook
from ruletrace.textfile import read_bytes


def load_rulebook(root: Path) -> Rulebook:
    """The rulebook under `root`. Raises RuletraceError with every fault."""
    key = _digest(root)
    if key is None:
        return _read(root)
    return replace(cached(key, lambda: _read(root), lambda: _digest(root) == key), root=root)


def _read(root: Path) -> Rulebook:
    # The YAML and schema libraries take longer to import than a cached rulebook does to run.
    from ruletrace.rulebook.folder_reader import read_rulebook

    rulebook, faults = read_rulebook(root)
    if faults:
        raise RuletraceError(*faults)
    return rulebook


def _digest(root: Path) -> str | None:
    """None where something is wrong, for the reader to report."""
    faults: list[Diagnostic] = []
    parts = []
    try:
        for label, folder in lineage(root):
            layout = survey(rules := folder / "rules", faults)
            paths = [Path(FILINGS_FILE)] * layout.has_filings + [Path(RULEBOOK_FILE)] * layout.has_base
            paths += [Path(venue, VENUE_FILE) for venue in sorted(layout.titled)]
            paths += [path for files in layout.rule_files.values() for path in files]
            parts.append(ascii(label).encode())
            parts += [part for path in paths for part in (bytes(path), read_bytes(rules / path, shown(path)))]
    except RuletraceError:
        return None
    return None if faults else digest(parts)
