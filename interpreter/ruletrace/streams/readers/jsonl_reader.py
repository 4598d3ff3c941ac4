"""Reads JSON Lines as records, at speed. A line in any doubt goes to the careful reader."""

import re
from collections.abc import Iterable, Iterator

import msgspec

from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.readers.lines import NumberedLine
from ruletrace.streams.readers.shape import has_repeated_field, read_carefully
from ruletrace.streams.record_forms import RecordForms
from ruletrace.streams.records import Record

_encode = msgspec.json.Encoder().encode


def read_records(
    lines: Iterable[NumberedLine], file: str, forms: RecordForms, problems: Problems | None = None
) -> Iterator[tuple[int, Record]]:
    problems, code_page, decode = problems or Problems(), None, forms.decode
    for number, line in lines:
        try:
            record = decode(line)
            # msgspec keeps the last of a repeated field. Written out again, such a record is a colon short.
            sound = _encode(record).count(b":") == line.count(":") or not has_repeated_field(line)
        except (ValueError, msgspec.DecodeError, RecursionError):
            sound = False
        if not sound:
            from ruletrace.streams.readers.code_page import CodePage

            code_page = code_page or CodePage(file, problems)
            try:
                record = read_carefully(code_page.mend(line, number), forms.shapes)
            except Malformed as fault:
                fault.report(problems, file, number, bool(re.search(r'(?i)"type"\s*:\s*"\s*day\s*"', line)))
                continue
        yield number, record
