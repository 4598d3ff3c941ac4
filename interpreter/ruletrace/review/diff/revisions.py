"""Reads a rulebook from a git commit's own tree, which no attribute or checkout can alter."""

import io
import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.rulebook.bases import lineage
from ruletrace.rulebook.location import VENUE_FILE
from ruletrace.textfile import SIZE_LIMIT

_FOLDERS = ("rules", "features", "hints")
_SOURCES = (".yaml", ".yml", ".feature")
_LINK, _SUBMODULE = "120000", "160000"
_LFS_POINTER = re.compile(rb"version https://git-lfs\.github\.com/spec/v1\r?\n(?:.*\n)*?oid sha256:([0-9a-f]{64})")
# A hook is given these for its own repository and folder. Others bear on how a path is matched.
_INHERITED = re.compile(
    r"GIT_((COMMON_)?DIR|(IMPLICIT_)?WORK_TREE|(INDEX|GRAFT|SHALLOW)_FILE|.*OBJECT_DIRECTOR.*|.*PREFIX|.*_PATHSPECS"
    r"|QUARANTINE_PATH)"
)


@dataclass(frozen=True)
class _Git:
    """Without a `store`, the repository is the one that `folder` is in."""

    folder: Path
    store: Path | None = None
    top: Path | None = None

    def run(self, *arguments: str, given: bytes = b"") -> bytes | None:
        where = [f"--git-dir={self.store}", f"--work-tree={self.top or '.'}"] if self.store else []
        command = ["git", "--literal-pathspecs", "-C", str(self.folder), *where, *arguments]
        env = {name: value for name, value in os.environ.items() if not _INHERITED.fullmatch(name)}
        try:
            done = subprocess.run(command, input=given, env=env, capture_output=True, check=False)
        except (OSError, ValueError):
            return None
        return None if done.returncode else done.stdout

    def asked(self, *question: str) -> str:
        return os.fsdecode(self.run("rev-parse", *question) or b"").removesuffix("\n")

    def commit(self, revision: str) -> str | None:
        return self.asked("--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}") or None

    def stores(self) -> list[Path]:
        """A linked worktree has a store of its own, and shares another."""
        return [self.folder.absolute() / self.asked(option) for option in ("--git-dir", "--git-common-dir")]


def commit_of(root: Path, revision: str) -> str | None:
    """None where `root` is in no repository, or that has no such revision."""
    return _repository(root).commit(revision)


def rules_left_out(folder: Path) -> bool:
    """Whether this is a rulebook's folder in a sparse checkout that lacks a venue."""
    return any(PurePosixPath(name).match(f"rules/*/{VENUE_FILE}") for name, _ in _absent(folder))


def missing_history(root: Path) -> str | None:
    """Why a revision that exists elsewhere may be unknown here."""
    git = _repository(root)
    if git.asked("--is-shallow-repository") == "true":
        return "this is a shallow clone: deepen it with `git fetch --unshallow`, or `fetch-depth: 0` in GitHub Actions"
    if git.asked("--show-superproject-working-tree"):
        return "the rulebook is in a submodule, so a revision is one of that submodule's own"
    return None


def require_checked_out(root: Path) -> None:
    """What was never put on the disk would look deleted."""
    for name, submodule in _absent(root):
        message = "this submodule is not checked out" if submodule else "the sparse checkout leaves this file out"
        mend = "submodule update --init --recursive" if submodule else "sparse-checkout disable"
        raise RuletraceError(Diagnostic(message, Place(name), help=f"run `git {mend}`, or name two revisions"))


def export(root: Path, commit: str, into: Path) -> Path:
    """A base in the same repository is taken from the same commit. Any other is as it is now."""
    git = _repository(root)
    top = _Git(Path(git.asked("--show-toplevel") or root), git.store)
    into, outer, real = into.resolve(), top.folder.resolve(), root.resolve()
    # The copy stands as deep as the original, so that a relative `extends` finds its base beside it.
    copy = into / real.relative_to(real.anchor)
    for label, folder in lineage(copy):
        if not (folder := folder.resolve()).is_relative_to(into):
            continue
        original = real.anchor / folder.relative_to(into)
        if original.is_relative_to(outer) or not label:
            prefix = original.relative_to(outer).as_posix() if label else git.asked("--show-prefix")
            for name, content in _files(top, commit, PurePosixPath(), PurePosixPath(prefix)):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(content)
        elif os.path.isdir(original / "rules"):
            shutil.copytree(original / "rules", folder / "rules", symlinks=True, dirs_exist_ok=True)
        if not label and not (folder / "rules").is_dir():
            raise RuletraceError(Diagnostic(f"this revision has no `rules/` in {quoted(root)}"))
    return copy


def _repository(root: Path) -> _Git:
    """The environment is heeded only for a work tree whose repository is kept apart from it."""
    store, top = (os.environ.get(name) for name in ("GIT_DIR", "GIT_WORK_TREE"))
    if store and top and root.resolve().is_relative_to(Path(top).resolve()):
        found = _Git(root).asked("--show-toplevel")
        if not found or not Path(found).is_relative_to(Path(top).resolve()):
            return _Git(root, Path(store).resolve(), Path(top).resolve())
    return _Git(root)


def _absent(root: Path, within: str = "") -> Iterator[tuple[str, bool]]:
    """What git tracks and has not put on the disk, and whether each is a submodule."""
    listed = _repository(root / within).run("ls-files", "-z", "-t", "--stage", "--", *(() if within else _FOLDERS))
    for (state, mode, *_), path in _entries(listed or b""):
        name = PurePosixPath(within, path)
        if _is_hidden(name):
            continue
        if mode == _SUBMODULE and os.path.exists(root / name / ".git"):
            yield from _absent(root, str(name))
        elif mode == _SUBMODULE and os.path.isdir(root / name):
            yield from [] if os.listdir(root / name) else [(str(name), True)]
        elif state == "S" and (mode == _SUBMODULE or _is_source(name)) and not os.path.lexists(root / name):
            yield str(name), False


def _files(git: _Git, commit: str, at: PurePosixPath, prefix: PurePosixPath) -> Iterator[tuple[PurePosixPath, bytes]]:
    """`at` is where this repository is, and `prefix` where the rulebook is, from the top of the outermost."""
    listed = git.run("ls-tree", "-r", "-z", "-l", commit, "--", *(() if at.parts else prefix.parts[:1] or _FOLDERS))
    if listed is None:
        raise _unfetched()
    blobs = {}
    for (mode, _, object_id, size), inner in _entries(listed):
        path = at / inner
        name = PurePosixPath(*path.parts[len(prefix.parts) :])
        held = path.is_relative_to(prefix) and str(name).partition("/")[0] in _FOLDERS and not _is_hidden(name)
        if not held and not prefix.is_relative_to(path):
            continue
        place = Place(str(name if held else path))
        if mode == _SUBMODULE:
            yield from _files(_submodule(git, inner, object_id, place), object_id, path, prefix)
        elif mode == _LINK and name.suffix.lower() not in (".md", ".txt"):
            raise RuletraceError(Diagnostic("a symbolic link is not allowed in a rulebook", place))
        elif held and _is_source(name):
            if not size.isdigit():
                raise _unfetched()
            if int(size) > SIZE_LIMIT:
                raise RuletraceError(Diagnostic("the file is larger than 1 MB", place))
            blobs[name] = object_id
    batch = io.BytesIO(git.run("cat-file", "--batch", given="".join(f"{b}\n" for b in blobs.values()).encode()) or b"")
    for name in blobs:
        heading = batch.readline().split()
        if len(heading) != 3:
            raise _unfetched()
        content = batch.read(int(heading[2]) + 1)[:-1]
        pointer = _LFS_POINTER.match(content)
        yield name, _large_file(git, pointer[1].decode(), name) if pointer else content


def _submodule(git: _Git, path: str, commit: str, place: Place) -> _Git:
    """Git keeps the store of a submodule that has since been moved, removed or put away."""
    stores = [git.folder / path / ".git"]
    for kept, inner, files in (found for store in git.stores() for found in os.walk(store / "modules")):
        if "HEAD" in files:
            stores.append(Path(kept))
            inner.clear()
    folder = git.folder / path if os.path.isdir(git.folder / path) else git.folder
    for store in stores:
        if (found := _Git(folder, store)).commit(commit):
            return found
    hint = "run `git submodule update --init --recursive`, then `git fetch` in it, with `--unshallow` if it is shallow"
    raise RuletraceError(Diagnostic(f"this submodule's commit {commit[:12]} is not here", place, help=hint))


def _large_file(git: _Git, digest: str, name: PurePosixPath) -> bytes:
    path = git.stores()[-1] / "lfs" / "objects" / digest[:2] / digest[2:4] / digest
    if not os.path.isfile(path):
        hint = "run `git lfs fetch --all`"
        raise RuletraceError(Diagnostic("this file is in Git LFS, and was not fetched", Place(str(name)), help=hint))
    with path.open("rb") as file:
        return file.read(SIZE_LIMIT + 1)


def _unfetched() -> RuletraceError:
    return RuletraceError(Diagnostic("git cannot read all of this revision", help="in a partial clone, fetch it first"))


def _entries(listing: bytes) -> Iterator[tuple[list[str], str]]:
    for entry in listing.split(b"\0")[:-1]:
        fields, _, path = os.fsdecode(entry).partition("\t")
        yield fields.split(), path


def _is_source(name: PurePosixPath) -> bool:
    return name.suffix.lower() in _SOURCES


def _is_hidden(name: PurePosixPath) -> bool:
    """No rulebook reads these. A stranger's `..`, in either system's spelling, is among them."""
    return any(part.startswith(".") for part in re.split(r"[/\\]", str(name)))
