"""Splits lines into rows, at commas, semicolons, tabs or bars."""

import csv
from collections import deque
from collections.abc import Callable, Iterator

from ruletrace.diagnostic import RuletraceError
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.readers.lines import LINE_LIMIT, NumberedLine
from ruletrace.streams.tables import table
from ruletrace.streams.tables.table import MOST_COLUMNS, Row, Table, filled, wrong_width

_DELIMITERS = ",;\t|"
_MOST_LINES_IN_A_ROW = 100


def table_under(
    above: list[NumberedLine],
    line: NumberedLine,
    lines: Iterator[NumberedLine],
    is_header: Callable[[list[str]], bool],
    file: str,
    problems: Problems,
) -> Table | None:
    """The table, if `line` is its header."""
    number, text = line
    for delimiter in sorted(_DELIMITERS, key=text.count, reverse=True):
        headings = _title(text, delimiter) if delimiter in text else []
        if len(headings) > MOST_COLUMNS:
            raise Malformed(f"the line has more than {MOST_COLUMNS:,} columns, which is the limit").at(file, number)
        if is_header(headings):
            titles = [(at, _title(title, delimiter)) for at, title in above]
            return Table(file, titles, number, headings, _rows(lines, delimiter, headings, file, problems), delimiter)
    return None


def no_header(head: list[NumberedLine], file: str) -> RuletraceError:
    return table.no_header([(number, _title(text, max(_DELIMITERS, key=text.count))) for number, text in head], file)


def _title(text: str, delimiter: str) -> list[str]:
    return _cells(text, delimiter) or [text.strip()]


def _rows(
    lines: Iterator[NumberedLine], delimiter: str, headings: list[str], file: str, problems: Problems
) -> Iterator[Row]:
    waiting: deque[NumberedLine] = deque()
    widest = 0
    while line := waiting.popleft() if waiting else next(lines, None):
        number, text = line
        try:
            cells = _cells(text, delimiter) or _continued(text, delimiter, waiting, lines)
            if not any(cells):
                continue
            # A stray separator would put a value under the next heading. Some files end every row with a spare one.
            widest = widest or max(len(headings), min(len(cells), len(headings) + 1))
            if len(cells) > widest:
                raise wrong_width(len(cells), headings)
            if len(cells) < filled(headings) and not text.endswith("\n"):
                raise Malformed("the file ends in the middle of this row", "if the row is whole, end its line")
        except Malformed as fault:
            fault.report(problems, file, number)
        else:
            yield number, cells


def _cells(text: str, delimiter: str, strict: bool = False) -> list[str] | None:
    """None if the text ends inside double quotes."""
    text = text.lstrip("\ufeff")
    if '"' not in text:
        return [cell.strip() for cell in text.split(delimiter)]
    # The reader takes the second line only if the row goes on.
    reader = csv.reader([text, ""], delimiter=delimiter, skipinitialspace=True, strict=strict)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    return [cell.strip() for cell in cells] if reader.line_num == 1 else None


def _continued(text: str, delimiter: str, waiting: deque[NumberedLine], lines: Iterator[NumberedLine]) -> list[str]:
    """A row with a line break in a cell. If it never closes, the lines that follow are left to be rows themselves."""
    for count in range(_MOST_LINES_IN_A_ROW - 1):
        if count == len(waiting):
            if (line := next(lines, None)) is None:
                break
            waiting.append(line)
        text += waiting[count][1]
        if len(text) > LINE_LIMIT:
            break
        if '"' in waiting[count][1] and (cells := _cells(text, delimiter, strict=True)):
            for _ in range(count + 1):
                waiting.popleft()
            return cells
    raise Malformed("a double quote opens a cell, and none closes it", 'write a quote inside a cell as `""`')
