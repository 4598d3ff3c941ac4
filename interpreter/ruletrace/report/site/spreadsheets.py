"""The traceability matrix as CSV and as a workbook. No cell is a formula."""

from collections import Counter
from datetime import datetime
from io import BytesIO
from typing import TypeAlias
from zipfile import ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from ruletrace.diagnostic import printable
from ruletrace.report.site.contents import Contents, gist, rests_on_assumption, standing_as
from ruletrace.review.trace.entry import in_words
from ruletrace.review.trace.findings import label, named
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
    "basis": 11,
    "assumed_values": 30,
    "counted_under": 24,
}
# The earliest date that a zip file can hold stands for no date.
_NO_DATE = datetime(1980, 1, 1)


def matrix_rows(contents: Contents) -> list[Row]:
    """A clause that has had two numbers has two rows. Its scenarios and readings are counted in one of them."""
    rows: list[Row] = [list(_WIDTHS)]
    entries = contents.findings.entries
    runs = {id(entry): [run for page in pages for run in page] for entry, pages in contents.scenario_pages}
    readings = Counter(id(entry) for entry, _ in contents.findings.readings)
    homes = {c.place: e for e in sorted(entries, key=lambda e: e.before is not None)[::-1] for c in e.clauses}
    for entry in entries:
        own = runs.get(id(entry), [])
        figures = [len(own), sum(run.status == "passed" for run in own), readings[id(entry)]]
        values = ", ".join(one.name for clause in entry.clauses for one in clause.parameters if one.assumed)
        assumed = "yes" if rests_on_assumption(entry) else "no"
        elsewhere = ", ".join({label(homes[c.place]): 0 for c in entry.clauses if homes[c.place] is not entry})
        left = " ".join(f"{named(entry, one)}: {one.reason}" for one in standing_as("not_modelled", entry))
        words = [" ".join(text.split()) for text in (gist(entry), entry.reason or "", entry.review, left)]
        identity = [entry.citation, entry.venue, entry.version, entry.kind, in_words(entry.status)]
        basis = "assumed" if entry.is_assumed else "official"
        rows.append([*identity, *figures, assumed, *words, basis, values, elsewhere])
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
