"""A command that writes several files leaves all or none, wherever it is stopped.

Each run is a forked child, which stops itself just before its nth change to the disk.
"""

import errno
import os
import shutil
import signal
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from itertools import count, cycle
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.diagnostic import RuletraceError
from ruletrace.report.site import pages
from ruletrace.review.diff import diff_report
from ruletrace.review.trace import findings
from ruletrace.rulebook.starter_copy import write_starter
from ruletrace.wholefile import mend, replace_folder, write_all

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and signals")

STATUS = {"SIGINT": 130, "SIGTERM": -15, "SIGHUP": -1, "SIGKILL": -9, "full": 2}
FILING = (
    "Rule 1. Orders\n\n(a) Be [good]<u>kind</u>.\n\nRule 2. Trading\n\n(a) By [time]<u>size</u>.\n\n<u>(z) Wait.</u>"
)
IMPORT = "import texts/size.txt -o book"
FILES = {Path("a"): b"new a", Path("deep/er/b"): b"new b", Path("kept/c"): b"new c"}


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    (tmp_path / "here/tmp").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "here")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "here/tmp"))
    Path("out/kept").mkdir(parents=True)
    Path("out/a").write_text("old a")
    Path("out/a").chmod(0o640)


def state():
    return {path: (path.is_file() and path.read_bytes(), path.stat().st_mode) for path in Path().rglob("*")}


def put_back(saved):
    for path in Path().iterdir():
        shutil.rmtree(path)
    for path, (content, mode) in sorted(saved.items()):
        path.mkdir() if content is False else path.write_bytes(content)
        path.chmod(mode)


def ruletrace(line):
    return CliRunner().invoke(main, line.split(), catch_exceptions=False).exit_code


def stopped(work, way, step):
    """The status, or None if the work has fewer steps. The cache and the scratch folder are not counted."""
    reached, tell = os.pipe()
    if child := os.fork():
        os.close(tell)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        with open(reached, "rb") as told:
            return status if told.read() else None
    steps, others = count(), (os.environ["XDG_CACHE_HOME"], tempfile.tempdir)

    def hook(event, details):
        writes = event == "open" and details[2] & os.O_CREAT
        changes = writes or event in ("os.mkdir", "os.rename", "os.chmod", "os.remove", "os.rmdir")
        if not changes or str(details[0]).startswith(others) or "__pycache__" in str(details[0]):
            return
        if (at := next(steps)) == step:
            os.write(tell, b"x")
            if way != "full":
                signal.raise_signal(getattr(signal, way))
        # A full disk stays full, and may have no room for one more name in a folder.
        takes_room = writes or (event == "os.mkdir" and not os.path.exists(details[0]))
        if way == "full" and ((at >= step and takes_room) or (at == step and event == "os.rename")):
            raise OSError(errno.ENOSPC, "No space left on device")

    status = 99
    try:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        sys.addaudithook(hook)
        status = work() or 0
    except KeyboardInterrupt:
        status = 130
    except OSError:
        status = 2
    finally:
        os._exit(status)


def stop_at_every_step(work, ways):
    before = state()
    usual = work() or 0
    after = state()
    assert after != before
    for step, way in enumerate(cycle(ways)):
        put_back(before)
        if (status := stopped(work, way, step)) is None:
            break
        if way == "SIGKILL":
            work()
            # Nothing can remove a killed command's scratch folder.
            assert {path: held for path, held in state().items() if path.parts[:-1][:1] != ("tmp",)} == after, step
        elif way == "full":
            assert (status, state()) in [(2, before), (usual, after)], step
        else:
            assert state() in (before, after), (way, step)
        assert status == STATUS[way] or way == "full", (way, step)
    assert step > 5


def once(function):
    results = []

    def remembered(*given):
        results[:] = results or [function(*given)]
        return results[0]

    return remembered


def several_files(root="out"):
    mend(Path(root))
    write_all(Path(root), FILES)


def a_folder(target="out"):
    replace_folder(Path(target).absolute(), {"a": b"new a", "deep/b": b"new b"}, lambda: None)


@pytest.mark.parametrize("way", STATUS)
@pytest.mark.parametrize("target", ["out", "new/out"])
@pytest.mark.parametrize("work", [several_files, a_folder])
def test_each_way_of_stopping_at_each_step(work, target, way):
    stop_at_every_step(lambda: work(target), [way])


@pytest.mark.parametrize(
    ("earlier", "line"),
    [
        (None, "init new/book"),
        (None, "import texts/size.txt -o new/book"),
        (None, IMPORT),
        (IMPORT, "trace --rulebook book --filings texts --accept 1 --accept 2"),
        ("report --rulebook other -o site", "report --rulebook book -o site"),
        (None, "diff book other --witness out --seconds 60"),
    ],
)
def test_each_command_at_each_step(earlier, line, monkeypatch):
    write_starter(Path("book"))
    write_starter(Path("other"))
    rule = Path("other/rules/maple-exchange/1/orders.yaml")
    rule.write_text(rule.read_text().replace("qty > size_limit", "qty >= size_limit"))
    Path("texts").mkdir()
    Path("texts/size.txt").write_text(FILING)
    if earlier:
        assert ruletrace(earlier) < 2
    # What is slow writes nothing, so it is done once.
    for module, name in ((diff_report, "find_witnesses"), (findings, "findings_of"), (pages, "site_of")):
        monkeypatch.setattr(module, name, once(getattr(module, name)))
    stop_at_every_step(lambda: ruletrace(line), STATUS)


def kill_half_way():
    before = state()
    for step in count():
        put_back(before)
        assert stopped(several_files, "SIGKILL", step)
        if Path("out/deep/er/b").exists():
            break
    return before


def test_mending_can_itself_be_killed():
    before, half = kill_half_way(), state()
    for step in count():
        put_back(half)
        status = stopped(lambda: mend(Path("out")), "SIGKILL", step)
        mend(Path("out"))
        assert state() == before
        if status is None:
            break
    assert step > 5


def test_mending_loses_no_later_edit():
    kill_half_way()
    Path("out/a").write_text("mine")
    edited = state()
    with pytest.raises(RuletraceError, match="`a` cannot be put back"):
        mend(Path("out"))
    assert state() == edited


def test_mending_follows_no_link_out_of_the_folder():
    kill_half_way()
    Path("out/deep").rename("elsewhere")
    Path("out/deep").symlink_to("../elsewhere")
    with pytest.raises(RuletraceError, match="cannot be put back"):
        mend(Path("out"))
    assert Path("elsewhere/er/b").exists()


def test_work_in_hand_is_not_mended():
    before = state()
    with pytest.raises(RuletraceError, match="another command is writing"):
        write_all(Path("out"), FILES, lambda: mend(Path("out")))
    assert state() == before


def test_a_signal_that_is_ignored_stays_so():
    usual = signal.signal(signal.SIGHUP, signal.SIG_IGN)
    try:
        write_all(Path("out"), FILES, lambda: signal.raise_signal(signal.SIGHUP))
    finally:
        signal.signal(signal.SIGHUP, usual)
    assert Path("out/a").read_text() == "new a"


def test_off_the_main_thread_and_without_what_windows_lacks(monkeypatch):
    with ThreadPoolExecutor() as pool:
        assert pool.submit(ruletrace, "init book").result() == 0
    monkeypatch.delattr(signal, "SIGHUP")
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setitem(sys.modules, "fcntl", None)
    several_files()
    assert Path("out/kept/c").read_text() == "new c"
