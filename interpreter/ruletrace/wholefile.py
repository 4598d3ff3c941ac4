"""Writes a file, several files or a folder so that all of it appears or none does."""

import errno
import os
import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from zlib import crc32

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted

# Hidden, so that the loader ignores one that a killed command leaves behind.
_STAGE = ".ruletrace-unfinished"
_STOPS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


@contextmanager
def stops_handled(handler: Callable[[int], object]) -> Iterator[None]:
    """Gives `handler` the signals that would stop the program. Python allows that on the main thread alone."""
    with ExitStack() as restore:
        if threading.current_thread() is threading.main_thread():
            for number in (getattr(signal, name) for name in _STOPS if hasattr(signal, name)):
                if (usual := signal.getsignal(number)) not in (signal.SIG_IGN, None):
                    restore.callback(signal.signal, number, usual)
                    signal.signal(number, lambda number, _: handler(number))
        yield


def write_whole(path: Path, content: bytes) -> None:
    draft = path.with_name(f".ruletrace-{os.urandom(6).hex()}")
    with _stops_held(), _about(path):
        try:
            _write(draft, content, like=path)
            os.replace(draft, path)
        finally:
            with suppress(OSError):
                draft.unlink()


def write_all(root: Path, files: Mapping[Path, bytes], confirm: Callable[[], object] = lambda: None) -> None:
    """`files` are relative to `root`. `confirm` sees them in place, and raises to have them taken back.

    Call `mend` before reading what they are worked out from. In the stage, `old` and `new` are the record of the
    change, and `back` and `next` are copies of them to move into place.
    """
    stage = root / _STAGE
    with _staged(stage) as check_stops:
        for name, content in files.items():
            with _about(root / name):
                _write(stage / "plan" / name, content)
                _write(stage / "next" / name, content, like=root / name)
                for folder in reversed(name.parents):
                    if _is_folder(root / folder):
                        (stage / "old" / folder).mkdir(exist_ok=True)
                # Copied beforehand, so that taking back needs no room on the disk.
                if (root / name).exists():
                    for side in ("old", "back"):
                        _write(stage / side / name, (root / name).read_bytes(), like=root / name)
        # For as long as `new` is there, the change counts as unfinished.
        (stage / "plan").mkdir(exist_ok=True)
        (stage / "plan").rename(stage / "new")
        for name in files:
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            _move(stage / "next" / name, root / name)
        confirm()
        check_stops()
        (stage / "new").rename(stage / "plan")


def replace_folder(target: Path, files: Mapping[str, bytes], confirm: Callable[[], object]) -> None:
    """`confirm` is called just before the folder is replaced, and raises to prevent that."""
    stage = target.with_name(f"{_STAGE}-{crc32(os.fsencode(target.name)):08x}")
    _mend(stage)
    with _staged(stage) as check_stops:
        for name, content in files.items():
            with _about(target / name):
                _write(stage / "next" / name, content)
        confirm()
        check_stops()
        if target.exists():
            shutil.copymode(target, stage / "next")
            (stage / "aside").mkdir()
            target.rename(stage / "aside" / target.name)
        (stage / "next").rename(target)


def mend(root: Path) -> None:
    """Takes back a `write_all` that was killed part-way."""
    _mend(root / _STAGE)


def _mend(stage: Path) -> None:
    if not os.path.isdir(stage):
        return
    with _stops_held(), _locked(stage):
        root = stage.parent.resolve()
        for name in _names(stage / "new"):
            path, versions = root / name, [_content(stage / side / name) for side in ("old", "new")]
            # The stage may have come with a stranger's rulebook, so no link leads out of the folder.
            if _content(path) not in versions or not path.resolve().is_relative_to(root):
                message = f"an earlier command was cut short, and {quoted(name.as_posix())} cannot be put back"
                hint = "this folder has the files' `old` and `new` contents; take what you want, then delete it"
                raise RuletraceError(Diagnostic(message, Place(str(stage)), help=hint))
        _clear(stage)


@contextmanager
def _staged(stage: Path) -> Iterator[Callable[[], None]]:
    with _stops_held() as check_stops, ExitStack() as made:
        for folder in reversed(stage.parents):
            if not _is_folder(folder):
                folder.mkdir(exist_ok=True)
                made.callback(_remove_if_empty, folder)
        stage.mkdir()
        made.callback(_remove_if_empty, stage)
        with _locked(stage):
            try:
                yield check_stops
            finally:
                _clear(stage)
        made.pop_all()


def _clear(stage: Path) -> None:
    """Takes back whatever is unfinished, and removes the stage. It can be cut short and begun again."""
    root = stage.parent
    for name in _names(stage / "new"):
        if _content(stage / "old" / name) != _content(root / name) == _content(stage / "new" / name):
            if (stage / "old" / name).exists():
                _move(stage / "back" / name, root / name)
            else:
                (root / name).unlink()
        for folder in name.parents[:-1]:
            if not (stage / "old" / folder).exists():
                _remove_if_empty(root / folder)
    if (stage / "new").exists():
        (stage / "new").rename(stage / "plan")
    for folder in stage.glob("aside/*"):
        if (stage / "next").exists() and not os.path.lexists(root / folder.name):
            folder.rename(root / folder.name)
    shutil.rmtree(stage, ignore_errors=True)


@contextmanager
def _stops_held() -> Iterator[Callable[[], None]]:
    """Each signal takes effect at the end. Gives a function that raises if one is waiting."""
    waiting: list[int] = []

    def check() -> None:
        if waiting:
            raise InterruptedError(errno.EINTR, "Interrupted")

    try:
        with stops_handled(waiting.append):
            yield check
    finally:
        for number in waiting:
            signal.raise_signal(number)


@contextmanager
def _locked(stage: Path) -> Iterator[None]:
    """Tells a stage that is in use from one that was left, where the system can lock a folder."""
    if stage.is_symlink():
        raise RuletraceError(Diagnostic("a symbolic link is not allowed here", Place(str(stage)), help="delete it"))
    with ExitStack() as held:
        if sys.platform != "win32":
            import fcntl

            held.callback(os.close, descriptor := os.open(stage, os.O_RDONLY))
            try:
                fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise RuletraceError(Diagnostic("another command is writing here", Place(str(stage)))) from None
            except OSError:
                pass  # Some network file systems have no such locks.
        yield


@contextmanager
def _about(path: Path) -> Iterator[None]:
    """An error names the user's file, and not a copy."""
    try:
        yield
    except OSError as error:
        error.filename = str(path)
        raise


def _write(path: Path, content: bytes, like: Path | None = None) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    if like and like.exists():
        shutil.copymode(like, path)


def _move(source: Path, path: Path) -> None:
    with _about(path):
        try:
            os.replace(source, path)
        except OSError as error:
            if error.errno != errno.EXDEV:
                raise
            write_whole(path, source.read_bytes())


def _is_folder(path: Path) -> bool:
    if os.path.lexists(path) and not os.path.isdir(path):
        message = "a folder is needed here, but this is a file"
        raise RuletraceError(Diagnostic(message, Place(str(path)), help="nothing was written"))
    return os.path.isdir(path)


def _names(folder: Path) -> list[Path]:
    return sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if os.path.isfile(path) else None


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()
