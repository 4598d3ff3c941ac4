"""Reads JSON Lines as records, at speed. A line in any doubt goes to the careful reader."""

from collections.abc import Iterable, Iterator

import msgspec

from ruletrace.streams.fields import Malformed
from ruletrace.streams.lines import NumberedLine
from ruletrace.streams.records import Record
from ruletrace.streams.shape import has_repeated_field, read_carefully

_decode = msgspec.json.Decoder(Record, float_hook=str).decode
_encode = msgspec.json.Encoder().encode


def read_records(lines: Iterable[NumberedLine], file: str) -> Iterator[tuple[int, Record]]:
    for number, line in lines:
        try:
            record = _decode(line)
            # msgspec keeps the last of a repeated field. Written out again, such a record is a colon short.
            sound = _encode(record).count(b":") == line.count(":") or not has_repeated_field(line)
        except (ValueError, msgspec.DecodeError, RecursionError):
            sound = False
        if not sound:
            try:
                record = read_carefully(line)
            except Malformed as fault:
                raise fault.at(file, number) from None
        yield number, record
