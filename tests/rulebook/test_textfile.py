import os

import pytest

from ruletrace.diagnostic import RuletraceError
from ruletrace.textfile import SIZE_LIMIT, read_text

TEXT = "summary: the buyer\u2019s caf\u00e9\nnext: line\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_way_of_saving_gives_the_same_text(tmp_path, encoding, line_end):
    (tmp_path / "file").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(tmp_path / "file", "file") == TEXT


@pytest.mark.parametrize("data", [b"PK\x03\x04\0\0", b"a\x81b", b"\xff\xfea", b"\xef\xbb\xbf\xe9"])
def test_what_is_not_text_is_refused(tmp_path, data):
    (tmp_path / "file").write_bytes(data)
    with pytest.raises(RuletraceError, match="not text in a known encoding\n  shown-name"):
        read_text(tmp_path / "file", "shown-name")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (TEXT.encode().replace(b"line", b"l\xe9ne"), "UTF-8, but this line has a byte that is not\n  file:2"),
        ("a:\nb: \u043f\u0440\u0430\u0432\u0438\u043b\u043e".encode("cp1251"), "neither .*\n  file:2"),
        ("a:\nb: \u89c4\u5219\u624b\u518c".encode("gbk"), "\n  file:2"),
    ],
)
def test_other_bytes_are_not_taken_for_western_text(tmp_path, data, message):
    (tmp_path / "file").write_bytes(data)
    with pytest.raises(RuletraceError, match=message):
        read_text(tmp_path / "file", "file")


@pytest.mark.parametrize("text", ["\u201cCAF\u00c9\u201d", "\u00a7\u00a7\xa05", "cr\u00e9\u00e9e", "\u00b7" * 9])
def test_western_text_is_not_taken_for_other_bytes(tmp_path, text):
    (tmp_path / "file").write_bytes(text.encode("cp1252"))
    assert read_text(tmp_path / "file", "file") == text


def test_the_size_limit_is_inclusive(tmp_path):
    path = tmp_path / "file"
    path.write_bytes(b"a" * SIZE_LIMIT)
    assert len(read_text(path, "file")) == SIZE_LIMIT
    path.write_bytes(b"a" * (SIZE_LIMIT + 1))
    with pytest.raises(RuletraceError, match="larger than 1 MB"):
        read_text(path, "file")


def test_a_missing_file_is_reported(tmp_path):
    with pytest.raises(RuletraceError, match="cannot read the file"):
        read_text(tmp_path / "absent", "absent")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_refused_without_waiting(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(RuletraceError, match="not a regular file"):
        read_text(tmp_path / "pipe", "pipe")
