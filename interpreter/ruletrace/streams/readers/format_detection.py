"""Tells a file's format from its content."""

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass
from itertools import chain, islice
from typing import TYPE_CHECKING, Literal

from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.readers.lines import NumberedLine, faults_of, opened, read_lines, shown_name

# JSON Lines should not wait for the code of the other formats.
if TYPE_CHECKING:
    from ruletrace.streams.tables.table import Table

START_WITHIN_LINES = 1000

_JSON = re.compile(r'[\s\ufeff]*(\[\s*$|(\[\s*)?\{\s*(["\'}]|\w+\s*:|$))')
_ZIP = b"PK\x03\x04"
_UNPACK = "unpack it first, or pack it once with gzip"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": ("an old or password-protected Office file", "save it as xlsx with no password, or as CSV"),
    b"%PDF": ("a PDF", "export the data as CSV"),
    b"PAR1": ("a Parquet file", "export the data as CSV"),
    b"\x1f\x8b": ("gzip inside gzip", _UNPACK),
    b"BZh9": ("a bzip2 file", _UNPACK),
    b"\xfd7zX": ("an xz file", _UNPACK),
    b"\x28\xb5\x2f\xfd": ("a Zstandard file", _UNPACK),
}


@dataclass(frozen=True, slots=True)
class Lines:
    format: Literal["json", "fix"]
    file: str
    lines: Iterator[NumberedLine]


def recognise(
    path: str, is_header: Callable[[list[str]], bool], problems: Problems, stack: ExitStack
) -> "list[Lines | Table]":
    """What the file holds: nothing if it is empty, and a table for each sheet of a workbook. `stack` closes it."""
    file, binary = shown_name(path), stack.enter_context(opened(path, problems.digests))
    with faults_of(file):
        start = binary.peek(4)[:4]
        for mark, (kind, hint) in _OTHER_FORMATS.items():
            if start.startswith(mark):
                raise Malformed(f"the file is {kind}, which cannot be read", hint)
    if start == _ZIP:
        from ruletrace.streams.tables.workbook import read_tables

        return [*read_tables(binary, file, is_header, problems, stack)]
    lines = stack.enter_context(closing(read_lines(binary, file, problems)))
    head: list[NumberedLine] = []
    for line in islice(lines, START_WITHIN_LINES):
        if _JSON.match(line[1]):
            return [Lines("json", file, chain(head, [line], lines))]
        from ruletrace.streams import fix
        from ruletrace.streams.tables import delimited

        if fix.is_fix(line[1]):
            return [Lines("fix", file, chain(head, [line], lines))]
        if table := delimited.table_under(head, line, lines, is_header, file, problems):
            return [table]
        head.append(line)
    if head:
        raise delimited.no_header(head, file)
    return []
