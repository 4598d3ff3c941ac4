"""Puts a site in its folder, whole or not at all, and never over anything but an earlier site."""

import os
from collections.abc import Mapping
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.report.site.manifest import MANIFEST, read_manifest, site_files
from ruletrace.wholefile import replace_folder


def require_free(folder: Path) -> None:
    """Raises RuletraceError unless the folder is new, is empty, or holds an earlier site and nothing else."""
    if objection := _objection(Path(os.path.realpath(folder))):
        hint = "name a new or empty folder; nothing was written"
        raise RuletraceError(Diagnostic(objection, Place(str(folder)), help=hint))


def write_site(folder: Path, files: Mapping[str, bytes]) -> None:
    # A site takes a while to make, and someone may have used the folder since.
    replace_folder(Path(os.path.realpath(folder)), files, lambda: require_free(folder))


def _objection(target: Path) -> str | None:
    above = next((parent for parent in target.parents if os.path.lexists(parent)), target)
    if not os.path.isdir(above):
        return f"{quoted(above.name)} is a file, and cannot hold a folder"
    if os.path.lexists(target) and not os.path.isdir(target):
        return "this is a file, and a site is a folder"
    if Path.cwd().is_relative_to(target):
        return "a site replaces its folder, so that cannot be the one that you are in"
    if not os.access(above, os.W_OK):
        return f"cannot write in {quoted(above)}"
    manifest, held = read_manifest(target), (name for name, _ in site_files(target))
    if manifest is None and (any(held) or os.path.lexists(target / MANIFEST)):
        return "this folder is not empty, and is not an earlier site"
    if manifest and (others := sorted(set(held) - manifest.files.keys())):
        more = f" and {len(others) - 1} more" if len(others) > 1 else ""
        return f"replacing this site would lose {quoted(others[0])}{more}, which it did not come with"
    return None
