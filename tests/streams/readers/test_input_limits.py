"""Files that are too big, damaged or of another kind, and seeded fuzzing of the readers."""

import contextlib
import datetime
import gzip
import io
import random
import re
import sys
import zipfile

import pytest
from saved_files import Reader, as_csv, as_jsonl, as_xlsx, placeless, with_part

from bundled_words import read_events
from ruletrace.diagnostic import RuletraceError
from ruletrace.streams.readers.observed_reader import read_observed

MEGABYTE = 2**20


def in_sheet(xml):
    return with_part(as_xlsx(), "sheet1", lambda part: part.replace(b"<sheetData>", b"<sheetData>" + xml))


def noise(count):
    """Text that packs too badly to pass the limit on expansion."""
    return random.Random(0).randbytes(count // 2).hex().encode()


def plain_zip():
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("in.csv", as_csv())
    return data.getvalue()


REFUSED = {
    "200 times its size": lambda: gzip.compress((b" " * 60_000 + b"\n") * 200),
    "gzip file is cut short": lambda: gzip.compress(as_csv().encode())[:-9],
    "gzip inside gzip": lambda: gzip.compress(gzip.compress(b"x")),
    "longer than 65,536": lambda: "x" * MEGABYTE,
    "more than 1,024 columns": lambda: "time,type" + "," * 2000,
    "old or password-protected": lambda: b"\xd0\xcf\x11\xe0\xa1\xb1",
    "not text, gzip or xlsx": lambda: b"\x89PNG\r\n\x1a\n\0\0\0",
    "not an xlsx workbook": plain_zip,
    "workbook is cut short": lambda: as_xlsx()[:-100],
    "unpacks to more than": lambda: in_sheet(b"<row/>" * MEGABYTE),
    "one row of the workbook": lambda: in_sheet(b"<row><c><v>" + noise(3 * MEGABYTE) + b"</v></c></row>"),
    "row has more than 1,024": lambda: in_sheet(b'<row><c r="XFD1"><v>1</v></c></row>'),
    "nested too deeply": lambda: in_sheet(b"<a>" * 100 + b"</a>" * 100),
    "too many styles": lambda: with_part(as_xlsx(), "styles", lambda part: b"<a/>" * 260_000),
    "cut short or damaged": lambda: with_part(
        as_xlsx(), "sheet1", lambda part: b'<!DOCTYPE a [<!ENTITY b "c">]>' + part
    ),
}


@pytest.mark.parametrize("says", REFUSED)
def test_a_refusal_is_short_and_names_its_cause(tmp_path, says):
    with pytest.raises(RuletraceError, match=says) as raised:
        Reader(tmp_path)(REFUSED[says]())
    assert len(str(raised.value)) < 400


class Trickle(io.RawIOBase):
    def __init__(self, data):
        self.data = io.BytesIO(data)

    def readable(self):
        return True

    def readinto(self, buffer):
        return self.data.readinto(memoryview(buffer)[:1])


@pytest.mark.parametrize("content", [as_csv().encode("utf-16"), gzip.compress(as_csv().encode())], ids=["16", "gzip"])
def test_a_pipe_that_gives_one_byte_at_a_time(tmp_path, monkeypatch, content):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(Trickle(content))))
    assert placeless(list(read_events(["-"]))) == placeless(Reader(tmp_path)(as_jsonl()))


TOKENS = [
    *(bytes([byte]) for byte in b"\",;\n\r\0\xff\xe9-$.:/[]{}(' "),
    *b"1e999 NaN null \\ud800 \xc2\xb2 EST +23:59 day 1/2/2024 [{}]".split(),
    b"9" * 5000,
]


def damaged(data, chance):
    for _ in range(chance.randint(1, 3)):
        start, end = chance.choice(list(re.finditer(rb'[^,;"\n<>]+|.', data))).span()
        data = data[: chance.choice([start, end])] + chance.choice(TOKENS) + data[end:]
    return data


@pytest.mark.parametrize(
    "sample",
    [
        as_jsonl(),
        as_csv(),
        as_csv(delimiter=";"),
        "DT,EX,BID,BIDSIZ,OFR,OFRSIZ,SYMBOL\n2018-01-02 04:04:13.125,P,156.57,1,158.85,1,X\n",
        "X (Y),51.25\nCalls,Bid,Ask,Strike,Puts,Bid,Ask\nX260618C00050000,2,2.2,50,X260618P00050000,0,0.05\n",
        "time,type,order,qty,price,legs\n10:00,fill,A,1,1.10,buy 1 X260618C00050000 at 1.10\n",
        '{"time": "10:00:00", "type": "fill", "order": "A", "qty": 1, "price": "1.10"}',
        None,
    ],
    ids=["json", "csv", "semicolons", "taq", "chain", "decisions csv", "decisions json", "xlsx"],
)
def test_a_damaged_file_is_read_or_refused(tmp_path, sample):
    read, chance, workbook, faults = Reader(tmp_path), random.Random(7), as_xlsx(), []
    for _ in range(150 if sample else 40):
        if sample:
            content = damaged(sample.encode(), chance)
        else:
            content = with_part(workbook, "sheet1", lambda part: damaged(part, chance))
        try:
            times = [event.time for event in read(content, chance.random() < 0.5, sort=chance.random() < 0.3)]
            assert times == sorted(times)
        except RuletraceError as error:
            faults.append(str(error))
        with contextlib.suppress(RuletraceError):
            list(read_observed(read.path, datetime.date(2026, 3, 2)))
    assert faults and max(map(len, faults)) < 600
