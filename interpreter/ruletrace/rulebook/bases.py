"""Finds the rulebooks that one extends, without loading any."""

import os
import posixpath
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from ruletrace.cache import cached
from ruletrace.diagnostic import RuletraceError
from ruletrace.rulebook.location import RULEBOOK_FILE, VENUE_FILE, bundled_root
from ruletrace.textfile import read_text

BUNDLED = "bundled"


def base_of(label: str, root: Path, written: str) -> tuple[str, Path]:
    """The label and folder of what a rulebook names. A label is as the outermost rulebook would write it."""
    if written == BUNDLED:
        return written, bundled_root()
    return posixpath.normpath(posixpath.join(label, written)) if label else written, root / written


def lineage(root: Path) -> Iterator[tuple[str, Path]]:
    """The rulebook, whose label is empty, then each base once. A folder is not read before it has been given."""
    found, seen = [("", root)], set()
    for label, folder in found:
        if (real := os.path.realpath(folder)) not in seen:
            seen.add(real)
            yield label, folder
            found += [base_of(label, folder, written) for written in _named(folder / "rules")]


def _named(rules: Path) -> Iterator[str]:
    """Faults are left for the reader to report."""
    for path in [rules / RULEBOOK_FILE, *sorted(rules.glob(f"[!.]*/{VENUE_FILE}"))] if os.path.isdir(rules) else ():
        with suppress(RuletraceError):
            if os.path.isfile(path) and "extends" in (text := read_text(path, "")):
                # A warm start does not wait for the YAML library.
                yield from cached(ascii((path.name, text)), partial(_parsed, path.name, text))


def _parsed(name: str, text: str) -> list[str]:
    from ruletrace.rulebook.yaml_reader import parse

    value = parse(text, name).data
    for key in ("extends",) if name == RULEBOOK_FILE else ("extends", "rulebook"):
        value = value.get(key) if isinstance(value, dict) else None
    return [value] if isinstance(value, str) and "\0" not in value else []
