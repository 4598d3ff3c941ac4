"""Rows of text under a header, from a delimited file or from a sheet."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import TypeAlias

from ruletrace.diagnostic import RuletraceError, quoted
from ruletrace.streams.problems import Malformed

MOST_COLUMNS = 1024
LOOK_AHEAD_ROWS = 1000

Row: TypeAlias = tuple[int, list[str]]


class Number(str):
    """A sheet's numeric cell. It has a decimal point, whatever the sheet shows."""


class Unreadable(str):
    """A sheet's cell that has no value to give. The text says why, and can follow the column's name."""


@dataclass(slots=True)
class Table:
    """Cells have no spaces around them, and no row is empty. A sheet has no `delimiter`."""

    file: str
    above: list[Row]
    line: int
    headings: list[str]
    rows: Iterator[Row]
    delimiter: str = ""
    _waiting: deque[Row] = field(default_factory=deque)

    def __iter__(self) -> Iterator[Row]:
        while row := self._waiting.popleft() if self._waiting else next(self.rows, None):
            # Exports that were joined end to end repeat the header.
            if row[1] != self.headings:
                yield row

    def ahead(self, columns: Sequence[int]) -> Iterator[str]:
        """The text in those columns of the next rows, which are still to be read."""
        self._waiting.extend(islice(self.rows, LOOK_AHEAD_ROWS - len(self._waiting)))
        for _, cells in self._waiting:
            yield from (cells[at] for at in columns if at < len(cells) and type(cells[at]) is str)


def filled(cells: list[str]) -> int:
    """How many cells there are, leaving out empty ones at the end."""
    count = len(cells)
    while count and not cells[count - 1]:
        count -= 1
    return count


def wrong_width(count: int, headings: list[str]) -> Malformed:
    hint = "a value that holds the separator needs double quotes around it" if count > filled(headings) else None
    return Malformed(f"the row has {count} columns, and the header has {filled(headings)}", hint)


def no_header(head: list[Row], file: str) -> RuletraceError:
    number, cells = max(head, key=lambda row: sum(map(bool, row[1])))
    if any("\0" in cell for _, row in head for cell in row):
        return Malformed("the file is not text, gzip or xlsx").at(file, 0)
    message = "the file is not JSON Lines or FIX, and has no header that names `time` and other fields"
    shown = quoted(", ".join(filter(None, cells)))
    return Malformed(message, f"if {shown} is the header, name its columns with `--column NAME=FIELD`").at(file, number)
