"""Fetches a rulebook as a git revision has it."""

import io
import subprocess
import tarfile
from pathlib import Path, PurePosixPath

from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted

_FOLDERS = ("rules", "features", "hints")


def commit_of(root: Path, revision: str) -> str | None:
    """None where `root` is in no repository, or that has no such revision."""
    found = _git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")
    return found.decode().strip() if found else None


def export(root: Path, revision: str, commit: str, into: Path) -> Path:
    held = (_git(root, "ls-tree", "--name-only", commit) or b"").decode(errors="replace").splitlines()
    archive = _git(root, "archive", commit, *(f for f in _FOLDERS if f in held)) if "rules" in held else None
    if archive is None:
        raise RuletraceError(Diagnostic(f"the revision {quoted(revision)} has no `rules/` in {quoted(root)}"))
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        for member in tar:
            # A repository may be a stranger's: no links, and no way out of the folder.
            path = PurePosixPath(member.name)
            if member.isfile() and path.parts[0] in _FOLDERS and ".." not in path.parts:
                content = tar.extractfile(member)
                assert content
                (into / path).parent.mkdir(parents=True, exist_ok=True)
                (into / path).write_bytes(content.read())
    return into


def _git(root: Path, *arguments: str) -> bytes | None:
    try:
        done = subprocess.run(["git", "-C", str(root), *arguments], capture_output=True, check=False)
    except (OSError, ValueError):
        return None
    return None if done.returncode else done.stdout
