"""Opens the zip archive of an xlsx file, and reads its parts within a fixed amount of memory."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile
from typing import Any
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from ruletrace.streams.problems import Malformed
from ruletrace.streams.readers.gzip_stream import check_expansion

MEGABYTE = 2**20
MOST_PACKED = 128 * MEGABYTE
MOST_UNPACKED = 1024 * MEGABYTE
AS_CSV = "save the sheet as CSV, which may be of any size"

_MOST_PARTS = 10_000
# For a part that openpyxl holds whole, such as the styles.
_MOST_PART_BYTES, _MOST_PART_TAGS = 16 * MEGABYTE, 250_000
_MOST_ITEM_BYTES = 2 * MEGABYTE
_MOST_DEPTH = 32


def too_large(what: str, limit: int) -> Malformed:
    return Malformed(f"{what} is larger than {limit // MEGABYTE:,} MB, which is the limit", AS_CSV)


class Package(zipfile.ZipFile):
    def __init__(self, binary: io.BufferedReader, stack: ExitStack) -> None:
        # A zip archive is read from its end, which a pipe does not allow.
        self.copy = stack.enter_context(SpooledTemporaryFile(max_size=16 * MEGABYTE))  # noqa: SIM115
        self.fp = None
        parts = 0
        while data := binary.read(MEGABYTE):
            self.copy.write(data)
            parts += data.count(b"PK\x01\x02")
            if self.copy.tell() > MOST_PACKED:
                raise too_large("the workbook", MOST_PACKED)
            if parts > _MOST_PARTS:
                raise Malformed(f"the archive holds more than {_MOST_PARTS:,} files, which is the limit")
        super().__init__(self.copy)
        if "[Content_Types].xml" not in self.namelist() or "xl/workbook.bin" in self.namelist():
            raise Malformed("the file is a zip archive, but not an xlsx workbook", "unpack it, or save it as xlsx")
        if sum(part.file_size for part in self.filelist) > MOST_UNPACKED:
            raise too_large("the unpacked workbook", MOST_UNPACKED)
        for part in self.filelist:
            # zipfile stops at a part's stated size, but only with these methods before it has unpacked the rest.
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            check_expansion(part.compress_size, part.file_size, MEGABYTE)

    def read(self, name: Any, pwd: bytes | None = None) -> bytes:
        with self.open(name) as part:
            data = part.read(_MOST_PART_BYTES + 1)
        if len(data) > _MOST_PART_BYTES or data.count(b"<") > _MOST_PART_TAGS:
            raise Malformed("the workbook has too many styles, names or sheets", AS_CSV)
        # Entities can swell without limit, and no spreadsheet writes them.
        if b"<!DOCTYPE" in data.replace(b"\0", b""):
            raise zipfile.BadZipFile
        return data

    def items(self, name: str, tag: str) -> Iterator[Element]:
        """The part's elements with that tag. Each is dropped when the next is asked for."""
        with self.open(name) as part:
            source = _Rationed(part)
            open_elements: list[Element] = []
            for event, element in iterparse(source, ("start", "end"), forbid_dtd=True):
                if event == "start":
                    open_elements.append(element)
                    if len(open_elements) > _MOST_DEPTH:
                        raise Malformed("the workbook's XML is nested too deeply")
                    continue
                open_elements.pop()
                if element.tag == tag:
                    yield element
                if element.tag == tag or (len(open_elements) <= 2 and all(e.tag != tag for e in open_elements)):
                    source.spent = 0
                    for ancestor in open_elements:
                        ancestor.clear()


class _Rationed:
    def __init__(self, part: Any) -> None:
        self._part = part
        self.spent = 0

    def read(self, size: int = MEGABYTE) -> bytes:
        data: bytes = self._part.read(size)
        self.spent += len(data)
        if self.spent > _MOST_ITEM_BYTES:
            raise too_large("one row of the workbook", _MOST_ITEM_BYTES)
        return data
