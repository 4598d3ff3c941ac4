"""`ruletrace diff` reads what was committed, however the repository is set up."""

import shutil
import subprocess
from hashlib import sha256
from pathlib import Path

import pytest
from diff_rulebook import book, diff, size

CHANGE = "`100` becomes `99`"
RULES = "rules/demo/10/a.yaml"


def git(folder, *words):
    settings = ["-c", "user.name=A", "-c", "user.email=a@example.com", "-c", "protocol.file.allow=always"]
    subprocess.run(["git", "-C", folder, *settings, *map(str, words)], check=True, capture_output=True)


def commit(folder):
    git(folder, "init")
    git(folder, "add", "-A")
    git(folder, "commit", "-m", "A change")


def last_change(folder, code=0):
    return diff("HEAD~1", "HEAD", "--rulebook", folder, code=code).output


@pytest.fixture(autouse=True)
def repository(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for limit in (100, 99):
        book("top/book", size(limit, "Up to $Format:%H$."))
        Path("top/.gitattributes").write_text("book/rules/demo/10 export-ignore\n*.yaml export-subst\n")
        commit("top")


def test_attributes_hide_and_alter_nothing():
    assert CHANGE in last_change("top/book")
    assert diff("HEAD", "--rulebook", "top/book", "--exit-code").output == ""


def test_a_hook_in_a_linked_worktree(monkeypatch):
    git("top", "worktree", "add", "../linked")
    store = Path("top/.git/worktrees/linked").absolute()
    monkeypatch.setenv("GIT_DIR", str(store))
    monkeypatch.setenv("GIT_INDEX_FILE", str(store / "index"))
    book("linked/book", size(98))
    assert "`99` becomes `98`" in diff("HEAD", "--rulebook", "linked/book").stdout


def test_a_repository_kept_apart_from_its_work_tree(monkeypatch):
    Path("top/.git").rename("store")
    monkeypatch.setenv("GIT_DIR", "store")
    monkeypatch.setenv("GIT_WORK_TREE", "top")
    assert CHANGE in last_change("top/book")


def test_a_shallow_clone_is_named():
    git(".", "clone", "--depth=1", Path("top").absolute().as_uri(), "clone")
    assert "git fetch --unshallow" in last_change("clone/book", 2)
    assert diff("HEAD", "--rulebook", "clone/book").output == ""


def test_a_rulebook_in_a_submodule():
    git(".", "init", "outer")
    git("outer", "submodule", "add", Path("top").absolute(), "inner")
    commit("outer")
    assert CHANGE in last_change("outer/inner/book")
    assert "submodule's own" in diff("v1", "--rulebook", "outer/inner/book", code=2).stderr


def test_a_submodule_in_a_rulebook():
    book("outer")
    Path("outer/rules/demo").rename("venue")
    commit("venue")
    git("outer", "init")
    git("outer", "submodule", "add", Path("venue").absolute(), "rules/demo")
    commit("outer")
    book("outer", size(99))
    commit("outer/rules/demo")
    assert CHANGE in diff("HEAD", "--rulebook", "outer").stdout
    commit("outer")
    assert CHANGE in last_change("outer")
    git("outer", "submodule", "deinit", "--all", "--force")
    assert CHANGE in last_change("outer")
    assert "not checked out" in diff("HEAD", "--rulebook", "outer", code=2).stderr
    git(".", "clone", "outer", "clone")
    error = last_change("clone", 2)
    assert "rules/demo" in error and "git submodule update" in error


@pytest.mark.parametrize("kept", ["book/rules", "book/docs"])
def test_a_sparse_checkout(kept, monkeypatch):
    git("top", "sparse-checkout", "set", kept)
    Path("top/book").mkdir(exist_ok=True)
    monkeypatch.chdir("top/book")
    assert CHANGE in diff("HEAD~1", "HEAD").stdout
    assert "sparse checkout" in diff("HEAD", code=2).stderr


def test_a_large_file_is_read_if_it_was_fetched():
    content = Path("top/book", RULES).read_bytes().replace(b"= 99", b"= 98")
    digest = sha256(content).hexdigest()
    pointer = f"version https://git-lfs.github.com/spec/v1\noid sha256:{digest}\nsize {len(content)}\n"
    Path("top/book", RULES).write_text(pointer)
    commit("top")
    assert "git lfs fetch" in last_change("top/book", 2)
    stored = Path("top/.git/lfs/objects", digest[:2], digest[2:4], digest)
    stored.parent.mkdir(parents=True)
    stored.write_bytes(content)
    assert "`99` becomes `98`" in last_change("top/book")


@pytest.mark.parametrize("name", [RULES, "rules/demo/10", "features"])
def test_a_link_is_refused(name):
    shutil.move(Path("top/book", name), "target")
    Path("top/book", name).symlink_to(Path("target").absolute())
    commit("top")
    error = last_change("top/book", 2)
    assert "symbolic link" in error and name in error
