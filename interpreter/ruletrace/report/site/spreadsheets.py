"""The traceability matrix as CSV and as a workbook. No cell is a formula."""

from datetime import datetime
from io import BytesIO
from typing import TypeAlias
from zipfile import ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from ruletrace.diagnostic import printable
from ruletrace.report.site.contents import Contents, gist, standing_as
from ruletrace.review.trace.entry import in_words
from ruletrace.review.trace.findings import named
from ruletrace.streams.writers.csv_writer import text_cell

Row: TypeAlias = list[str | int]

_WIDTHS = {
    "citation": 24,
    "venue": 20,
    "version": 28,
    "kind": 12,
    "status": 12,
    "scenarios": 12,
    "passed": 10,
    "readings": 11,
    "assumed": 11,
    "summary": 80,
    "reason": 50,
    "review": 11,
    "not_modelled": 50,
}
# The earliest date that a zip file can hold stands for no date.
_NO_DATE = datetime(1980, 1, 1)


def matrix_rows(contents: Contents) -> list[Row]:
    rows: list[Row] = [list(_WIDTHS)]
    for entry in contents.findings.entries:
        readings = sum(len(clause.readings) for clause in entry.clauses)
        assumed = "yes" if entry.is_assumed or any(clause.assumed for clause in entry.clauses) else "no"
        left = " ".join(f"{named(entry, one)}: {one.reason}" for one in standing_as("not_modelled", entry))
        words = [" ".join(text.split()) for text in (gist(entry), entry.reason or "", entry.review, left)]
        identity = [entry.citation, entry.venue, entry.version, entry.kind, in_words(entry.status)]
        rows.append([*identity, entry.scenarios, contents.passed(entry), readings, assumed, *words])
    return rows


def as_csv(rows: list[Row]) -> bytes:
    """Without a byte-order mark, Excel would misread any accent."""
    return "".join(",".join(text_cell(str(cell)) for cell in row) + "\r\n" for row in rows).encode("utf-8-sig")


def as_xlsx(rows: list[Row]) -> bytes:
    book = Workbook()
    book.properties.creator = "ruletrace"
    book.properties.created = book.properties.modified = _NO_DATE
    sheet = book.worksheets[0]
    sheet.title = "Matrix"
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, printable(value) if isinstance(value, str) else value)
            cell.alignment = Alignment(vertical="top", wrap_text=True)
            if isinstance(value, str):
                # The prefix keeps it text even after someone edits the cell.
                cell.data_type, cell.quotePrefix = "s", True
    for column, width in enumerate(_WIDTHS.values(), 1):
        sheet.cell(1, column).font = Font(name="Calibri", size=11, bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    # `Workbook.save` would stamp the workbook with the time.
    stamped = BytesIO()
    ExcelWriter(book, ZipFile(stamped, "w")).save()
    return _undated(stamped)


def _undated(archive: BytesIO) -> bytes:
    """Not compressed, since the bytes would then depend on the machine's zlib."""
    result = BytesIO()
    with ZipFile(archive) as source, ZipFile(result, "w") as target:
        for name in source.namelist():
            member = ZipInfo(name, _NO_DATE.timetuple()[:6])
            member.create_system = 0
            target.writestr(member, source.read(name))
    return result.getvalue()
