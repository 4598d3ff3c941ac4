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
