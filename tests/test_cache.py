import os

import pytest

from ruletrace import cache
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.starter_copy import write_starter


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "home"))
    return tmp_path / "home" / "ruletrace"


def test_a_value_is_made_once_for_each_key(folder):
    assert [cache.cached(key, lambda made=made: made) for made, key in enumerate("aba")] == [0, 1, 0]
    assert folder.stat().st_mode & 0o777 == 0o700


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-1], lambda data: data.replace(b"first", b"other")]
)
def test_a_damaged_entry_is_made_again(folder, damage):
    cache.cached("a", lambda: "first")
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [cache.cached("a", lambda made=made: made) for made in ("second", "third")] == ["second", "second"]


def test_an_entry_is_no_good_under_another_name(folder):
    cache.cached("a", lambda: 1)
    (first,) = folder.iterdir()
    cache.cached("b", lambda: 2)
    (second,) = set(folder.iterdir()) - {first}
    second.write_bytes(first.read_bytes())
    assert cache.cached("b", lambda: 3) == 3


@pytest.mark.skipif(not hasattr(os, "getuid"), reason="needs Unix permissions")
def test_a_folder_that_others_can_reach_is_not_used(folder):
    cache.cached("a", lambda: 1)
    folder.chmod(0o777)
    assert cache.cached("a", lambda: 2) == 2


def test_a_cache_that_cannot_be_made_is_no_error(folder):
    folder.parent.write_text("a file")
    assert cache.cached("a", lambda: 1) == 1


def test_a_value_whose_inputs_changed_meanwhile_is_not_kept(folder):
    cache.cached("a", lambda: 1, still_true=lambda: False)
    assert cache.cached("a", lambda: 2) == 2


def test_old_entries_make_way(folder, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_ENTRIES", 3)
    for key in "abcde":
        cache.cached(key, lambda: 0)
    assert len(list(folder.iterdir())) == 3


def test_an_edit_is_seen_even_with_the_same_size_and_time(folder, tmp_path):
    write_starter(tmp_path / "book")
    (file,) = (tmp_path / "book").rglob("venue.yaml")
    (before,) = load_rulebook(tmp_path / "book").venues.values()
    status = file.stat()
    file.write_text(file.read_text().replace(before.title, before.title.upper()))
    os.utime(file, ns=(status.st_atime_ns, status.st_mtime_ns))
    (after,) = load_rulebook(tmp_path / "book").venues.values()
    assert after.title == before.title.upper() != before.title
