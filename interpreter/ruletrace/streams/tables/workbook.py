"""Reads the sheets of an xlsx workbook as tables.

openpyxl finds the sheets and their styles. The cells are read here, because it rounds times to the millisecond, trusts
a sheet's stated size, and gives a formula that has no value as an empty cell.
"""

import datetime
import io
import math
import re
import warnings
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, closing, contextmanager
from decimal import Decimal
from itertools import islice
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.escape import unescape
from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS, SHEET_MAIN_NS
from openpyxl.xml.functions import fromstring

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, printable, quoted
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.readers.lines import LINE_LIMIT, faults_of
from ruletrace.streams.tables.package import AS_CSV, MEGABYTE, Package, too_large
from ruletrace.streams.tables.table import MOST_COLUMNS, Number, Row, Table, Unreadable, no_header

_HEADER_WITHIN_ROWS = 50
_MOST_SHEETS = 100
_MOST_SHARED_TEXT = 128 * MEGABYTE
_ROW, _CELL, _VALUE, _FORMULA, _STRING, _INLINE, _RUN, _TEXT = (
    f"{{{SHEET_MAIN_NS}}}{name}" for name in ("row", "c", "v", "f", "si", "is", "r", "t")
)
# What a spreadsheet keeps of a number. Further digits in the file are the noise of binary fractions.
_DIGITS = 15
_FORMULA_DECIMALS = 10
_MICROSECONDS_A_DAY = 86_400 * 10**6


def read_tables(
    binary: io.BufferedReader, file: str, is_header: Callable[[list[str]], bool], problems: Problems, stack: ExitStack
) -> list[Table]:
    """A table for each visible sheet that has a header. With several sheets, each is named `FILE[SHEET]`."""
    with _damage(file):
        book = _Workbook(stack.enter_context(Package(binary, stack)))
    tables, left_out = [], []
    for title, part, visible in book.sheets:
        shown = f"{file}[{printable(title)}]" if len(book.sheets) > 1 else file
        rows = stack.enter_context(closing(book.rows(part, shown, problems)))
        head: list[Row] = []
        for number, cells in islice(rows, _HEADER_WITHIN_ROWS if visible else 1):
            if visible and is_header(cells):
                tables.append(Table(shown, head, number, cells, rows))
                break
            head.append((number, cells))
        else:
            rows.close()
            left_out += [(shown, visible, no_header(head, shown))] if head else []
    if not tables and (faults := [fault for _, visible, fault in left_out if visible]):
        raise faults[0]
    for shown, visible, _ in left_out:
        reason = "has no header that names `time` and other fields" if visible else "is hidden"
        problems.warn(Diagnostic(f"the sheet is not read, because it {reason}", Place(shown)))
    return tables


@contextmanager
def _damage(file: str) -> Iterator[None]:
    with faults_of(file):
        try:
            yield
        except (Malformed, RuletraceError):
            raise
        # zipfile, the XML parser and openpyxl between them raise nearly every kind of error on a damaged file.
        except Exception:
            raise Malformed("the workbook is cut short or damaged", "save it again as xlsx, or as CSV") from None


class _Workbook:
    def __init__(self, package: Package) -> None:
        self._package = package
        reader: Any = ExcelReader(package.copy, read_only=True, keep_links=False)
        reader.archive = package
        with warnings.catch_warnings(action="ignore"):
            reader.read_manifest()
            reader.read_workbook()
            self.sheets: list[tuple[str, str, bool]] = [
                (sheet.name, link.target, sheet.state == "visible")
                for sheet, link in reader.parser.find_sheets()
                if link.Type.endswith("/worksheet")
            ]
            self._read_styles()
        if not self.sheets:
            raise Malformed("the workbook has no sheet that can be read", "save it as an ordinary Excel workbook")
        if len(self.sheets) > _MOST_SHEETS:
            raise Malformed(f"the workbook has more than {_MOST_SHEETS} sheets, which is the limit", AS_CSV)
        # Programs that cannot compute formulas store 0 for each, and ask for this.
        self._uncomputed = bool(
            re.search(rb'fullCalcOnLoad="(1|true)"', package.read(reader.parser.workbook_part_name))
        )
        self._epoch: datetime.datetime = reader.wb.epoch
        self._strings: list[str] = []
        if strings := reader.package.find(SHARED_STRINGS):
            if package.getinfo(strings.PartName[1:]).file_size > _MOST_SHARED_TEXT:
                raise too_large("the workbook's text", _MOST_SHARED_TEXT)
            self._strings = [_text(item) for item in package.items(strings.PartName[1:], _STRING)]

    def _read_styles(self) -> None:
        self._dates: set[int] = set()
        self._percentages: set[int] = set()
        if ARC_STYLE in self._package.namelist():
            tree: Any = fromstring(self._package.read(ARC_STYLE))
            styles: Any = Stylesheet.from_tree(tree)
            formats = {**BUILTIN_FORMATS, **dict(enumerate(styles.number_formats, BUILTIN_FORMATS_MAX_SIZE))}
            self._dates = styles.date_formats
            codes = (formats.get(style.numFmtId, "") for style in styles.cell_styles)
            self._percentages = {at for at, code in enumerate(codes) if code.endswith(("0%", "#%"))}

    def rows(self, part: str, file: str, problems: Problems) -> Generator[Row, None, None]:
        """Each row is as wide as the widest so far, since a sheet does not store its empty cells."""
        number = width = 0
        with _damage(file):
            for row in self._package.items(part, _ROW):
                number = int(row.get("r") or number + 1)
                try:
                    cells = self._cells(row)
                except Malformed as fault:
                    fault.report(problems, file, number)
                    continue
                if cells:
                    width = max(width, len(cells))
                    yield number, cells + [""] * (width - len(cells))

    def _cells(self, row: Element) -> list[str]:
        cells: list[str] = []
        column = 0
        for cell in row.iterfind(_CELL):
            name = cell.get("r")
            column = column_index_from_string(name.rstrip("0123456789")) if name else column + 1
            if value := self._value(cell):
                if column > MOST_COLUMNS:
                    raise Malformed(f"the row has more than {MOST_COLUMNS:,} columns, which is the limit")
                cells += [""] * (column - len(cells))
                cells[column - 1] = value
        if sum(map(len, cells)) > LINE_LIMIT:
            raise Malformed(f"the row is longer than {LINE_LIMIT:,} characters")
        return cells

    def _value(self, cell: Element) -> str:
        kind, stored, computed = cell.get("t", "n"), cell.findtext(_VALUE), cell.find(_FORMULA) is not None
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterfind(_INLINE)))
        if not stored or (computed and self._uncomputed and stored == "0"):
            # A formula whose result is empty text has that as its value.
            lacking = computed and (kind, stored) != ("str", "")
            return Unreadable("is a formula with no value; open the workbook and save it again") if lacking else ""
        match kind:
            case "s":
                return self._strings[int(stored)]
            case "b":
                return "true" if stored.strip() in ("1", "true") else "false"
            case "e":
                return Unreadable(f"holds the spreadsheet's error {quoted(stored)}")
            case "n":
                return self._number(stored, int(cell.get("s") or 0), computed)
        return unescape(stored).strip()

    def _number(self, stored: str, style: int, computed: bool) -> str:
        value = float(stored)
        if not math.isfinite(value) or abs(value) > 1e30:
            return Unreadable(f"holds {quoted(stored)}, which is not a number of a usable size")
        if style in self._dates:
            return self._moment(value)
        # A difference such as 100.1 - 100 is noisy well before its fifteenth digit.
        value = round(value, _FORMULA_DECIMALS) if computed else value
        if style in self._percentages:
            return f"{value * 100:.{_DIGITS}g}%"
        return Number(f"{value:.{_DIGITS}g}")

    def _moment(self, days: float) -> str:
        if not 0 <= days < 100_000:
            return Unreadable("is formatted as a date, and is not one")
        exact = Decimal(days) * _MICROSECONDS_A_DAY
        # A date leaves few digits for the time. Take the roundest time that would be stored as this same number.
        short = float(f"{days:.{_DIGITS}g}") == days
        error = max(days * 2**-51, 10.0 ** (Decimal(days).adjusted() - _DIGITS + short) / 2) * _MICROSECONDS_A_DAY
        nearest = round(exact / 1000) * 1000
        whole_days, time = divmod(nearest if abs(exact - nearest) <= error else round(exact), _MICROSECONDS_A_DAY)
        moment = self._epoch + datetime.timedelta(days=whole_days, microseconds=time)
        return moment.isoformat(" ") if whole_days else moment.time().isoformat()


def _text(item: Element) -> str:
    """Plain or in runs of formatting. A phonetic guide is no part of the text."""
    return unescape("".join(part.findtext(_TEXT) or "" for part in (item, *item.iterfind(_RUN)))).strip()
