"""Columns, rows, quote files, chains and workbooks."""

import datetime
import io
import zipfile
from pathlib import Path

import pytest
from openpyxl.xml.constants import SHEET_MAIN_NS
from saved_files import C50, C55, Reader, as_xlsx, with_part

from ruletrace.clock import format_instant
from ruletrace.diagnostic import RuletraceError
from ruletrace.price import CENT, format_price

REAL_TAQ = Path(__file__).parents[4] / "shared/data/taq_quotes_2018-01-02.csv"
HEADER = "time,type,id,symbol,side,qty,price"
ROW = f"10:00:00,order,A,{C50},buy,10,1.10"


@pytest.fixture
def read(tmp_path):
    return Reader(tmp_path)


def test_an_unknown_column_is_named_once(read):
    assert len(read(f'{HEADER},Remarks\n{ROW},"two\nlines"\n{ROW},\n')) == 3
    assert ["the column `Remarks` is not read" in said for said in read.said] == [True]


def test_columns_by_other_names(read):
    text = f"When,Ref,Series,B/S,Lots,Px,price,Note\n10:00,A,{C50},S,3,1.10,9,x\n"
    names = {"when": "time", "REF": "id", "Series": "symbol", "B/S": "side", "Lots": "qty", "Px": "price"}
    _, order = read(text, columns={**names, "price": "ignore", "Note": "ignore"})
    assert (order.id, order.side, order.qty, order.price, read.said) == ("A", "sell", 3, 110 * CENT, [])
    with pytest.raises(RuletraceError, match="did you mean `price`"):
        read(text, columns={"Px": "prise"})


def test_a_cancel_may_repeat_the_terms_of_its_order(read):
    assert read(f"{HEADER}\n10:00,cancel,A,{C50},,,\n")[1].id == "A"
    assert "`symbol` is not read on a `cancel` row" in read.said[0]


@pytest.mark.parametrize(
    "cell",
    [
        f"buy {C50} sell 2 {C55}",
        f"B 1x {C50}, S 2x XYZ   260618C00055000",
        f"'+1 {C50} / -2 {C55}",
        f'[{{""symbol"":""{C50}"",""side"":""B"",""ratio"":1}},{{""symbol"":""{C55}"",""side"":""S"",""ratio"":2}}]',
    ],
)
def test_legs_and_flags_in_one_cell(read, cell):
    _, order = read(f'time,id,legs,side,qty,price,flags\n10:00,A,"{cell}",buy,1,1,Complex Only; COA aon\n')
    assert [(leg.symbol, leg.side, leg.ratio) for leg in order.legs] == [(C50, "buy", 1), (C55, "sell", 2)]
    assert order.flags == {"complex_only", "coa", "aon"}


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        (f"{HEADER.replace('price', 'prise')}\n{ROW}\n", 1, '--column "prise=price"'),
        (f"{HEADER},Price\n{ROW},2\n", 1, "both give `price`"),
        ("type,id\ncancel,A\n", 1, "no column for `time`"),
        ("time,symbol,price\n10:00,XYZ,1\n", 1, "no column for `type`"),
        ("Report\nWhen,What,Who\n1,2,3\n", 2, "--column NAME=FIELD"),
        (f"{ROW}\n{HEADER}\n{ROW}\n", 1, "above the header"),
        (f"{HEADER}\n{ROW.replace('1.10', '1,10')}\n", 2, "the row has 8 columns"),
        (f"{HEADER},mpid\n{ROW},\n{ROW.replace('1.10', '1,10')},\n", 3, "the row has 9 columns"),
        (f"{HEADER}\n{ROW[:-5]}", 2, "ends in the middle"),
        ("time,symbol,bid,ask\n10:00,XYZ,1\n", 2, "the row has 3 columns"),
        (f'{HEADER}\n10:00,cancel,"A\n{ROW}\n', 2, "none closes it"),
        (f'{HEADER}\n10:00,cancel,"A\n10:00,cancel,B"\n', 2, "line break"),
        (f"{HEADER}\n10:00,cancel,A,,,5,\n", 2, "`qty` does not apply"),
        (f"{HEADER}\n10:00,cancel,1.23457E+17\n", 2, "a spreadsheet has rounded"),
        (f"{HEADER}\n10:00,cancel,#REF!\n", 2, "a spreadsheet's error"),
        (f"{HEADER}\n10:00,,A\n", 2, "no `type`"),
        (f"{HEADER}\n{ROW.replace('buy', '')}\n", 2, "needs the field `side`"),
        (f"time,type,id,legs\n10:00,strategy,A,buy 1 {C50}; 1 {C55}\n", 2, f"`1 {C55}` is not a leg"),
        (f"time,type,id,legs\n10:00,strategy,A,buy 0 {C50}\n", 2, "`0` is below 1"),
        ("date,time,type\n2026-03-02,2026-03-03 10:00:00,clock\n", 2, "not on the row's `date`"),
        ("time,type,venue,date\n,day,here,2026-03-02\n10:00,clock,there,\n", 3, "not the day's venue"),
        (f"{HEADER}\n10:00,cancel,Łódź\n".encode("cp1250"), 2, "code page is in doubt"),
        (f"{HEADER}\n10:00,cancel,Zé".encode() + b"\xe9,,,,\n", 2, "code page is in doubt"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_faults(read, text, line, says):
    with pytest.raises(RuletraceError, match=f"in:{line}\\b") as raised:
        read(text)
    assert says in str(raised.value)


@pytest.mark.parametrize("text", ["", f"{HEADER}\n"])
def test_a_file_with_no_events_gets_a_warning(read, text):
    assert (read(text), len(read.said)) == ([], 1)


@pytest.mark.parametrize(
    "text",
    [
        "DT,EX,BID,BIDSIZ,OFR,OFRSIZ,SYMBOL\n2026-03-02 09:30:00.125,P,50.1,2,0,0,BRK.B\n",
        "DATE,TIME_M,EX,SYM_ROOT,SYM_SUFFIX,BID,BIDSIZ,ASK,ASKSIZ\n20260302,9:30:00.125,P,BRK,B,50.1,2,99,0\n",
        "Time|Exchange|Symbol|Bid_Price|Bid_Size|Offer_Price|Offer_Size\n093000125000000|P|BRK.B|50.1|2||\nEND|1||\n",
    ],
)
def test_a_row_of_a_quote_file_is_one_markets_quote(read, text):
    _, away = read(text, date=datetime.date(2026, 3, 2))
    assert (away.symbol, away.market, away.bid, away.ask) == ("BRK.B", "P", 5010 * CENT, None)
    assert (format_instant(away.time), read.said) == ("2026-03-02T09:30:00.125-05:00", [])


@pytest.mark.skipif(not REAL_TAQ.exists(), reason="../shared is absent")
def test_a_real_quote_file(read):
    day, *quotes = read(content := REAL_TAQ.read_bytes())
    assert (str(day.date), len(quotes), read.said) == ("2018-01-02", content.count(b"\n") - 1, [])
    assert len({quote.market for quote in quotes}) == 12


NEWER_CHAIN = """
Made Up, Inc.,Last: 51.25,Change:  -0.4
"Date: June 10, 2022 at 4:00 PM EDT",Bid: 51.2,Ask: 51.3,Size: 1*1,"Volume: 1,234"
Expiration Date,Calls,Bid,Ask,Volume,Open Interest,Strike,Puts,Bid,Ask,Volume,Open Interest
Fri Jun 10 2022,XYZW220610C00050000,2.125,2.2,1,1,50.00,XYZW220610P00050000,0,0.05,1,1
Fri Jun 17 2022,XYZ220617C00050000,2.3,2.4,1,1,50.00,XYZ220617P00050000,0.05,0.1,1,1
"""


@pytest.mark.parametrize(
    "content",
    [
        NEWER_CHAIN,
        NEWER_CHAIN.translate(str.maketrans(",.", ";,")),
        as_xlsx(Chain=[line.split(",") for line in NEWER_CHAIN.splitlines()]),
    ],
    ids=["csv", "decimal commas", "xlsx"],
)
def test_the_newer_chain_layout(read, content):
    _, trade, call, put, _, _ = read(content)
    assert (trade.symbol, trade.price) == ("XYZ", 5125 * CENT)
    assert (call.symbol, format_price(call.bid), call.line, put.bid) == ("XYZW220610C00050000", "2.125", 5, None)


def test_a_chain_that_does_not_say_whose_price_it_gives(read):
    assert len(read(NEWER_CHAIN.replace("XYZW", "ABC"))) == 5
    assert "last price is not read" in read.said[0]


def workbook(time="10:00", price=1, id="A", change=lambda book: None):
    return as_xlsx(change, Orders=[HEADER.split(","), [time, "order", id, C50, "buy", 10, price]])


def stored(xml):
    """A workbook whose price cell is exactly that."""
    return with_part(workbook(price=77), "sheet1", lambda part: part.replace(b' t="n"><v>77</v>', xml))


@pytest.mark.parametrize(
    ("xml", "price"),
    [
        (b"><v>1.1000000000000001</v>", "1.10"),
        (b"><v>7.0000000000000007E-2</v>", "0.07"),
        (b"><v>1.234</v>", "1.234"),
        (b"><v>1234567.12345678</v>", "1234567.12345678"),
        (b"><f>100.1-100</f><v>9.9999999999994316E-2</v>", "0.10"),
    ],
)
def test_a_price_in_a_sheet_is_exact(read, xml, price):
    assert format_price(read(stored(xml))[1].price) == price


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (lambda: workbook(price="=1+1"), "formula with no value"),
        (lambda: stored(b"><f>1+1</f><v>0</v>"), "formula with no value"),
        (lambda: workbook(price="#N/A"), "error `#N/A`"),
        (lambda: workbook(price=datetime.date(2026, 1, 10)), "field `price`"),
        (lambda: workbook(id=12345678901234567), "a spreadsheet has rounded"),
        (lambda: workbook(time=0.4), "is not a time"),
    ],
)
def test_a_cell_with_no_sure_value(read, content, says):
    with pytest.raises(RuletraceError, match="in:2") as raised:
        read(content())
    assert says in str(raised.value)


@pytest.mark.parametrize(("serial", "shown"), [("46083.3958347801", "00.125-"), ("46083.39583478014", "00.125004-")])
def test_a_time_in_a_sheet_is_as_fine_as_its_digits(read, serial, shown):
    book = workbook(time=datetime.datetime(2026, 3, 2))
    content = with_part(book, "sheet1", lambda part: part.replace(b">46083<", f">{serial}<".encode()))
    assert format_instant(read(content)[1].time) == f"2026-03-02T09:30:{shown}05:00"


def test_a_percentage_in_a_sheet(read):
    def as_percentage(book):
        book["Set"]["D2"].number_format = "0.0%"

    content = as_xlsx(as_percentage, Set=[["time", "type", "name", "value"], ["10:00", "set", "n", 0.07]])
    assert read(content)[1].value == "7%"


def test_sheets_merge_by_time_and_those_left_out_are_named(read):
    def cancels(*rows):
        return [["time", "type", "id"], *([time, "cancel", id] for time, id in rows)]

    def hide(book):
        book["Old"].sheet_state = "hidden"

    first, second = cancels(("10:00", "a"), ("10:02", "c")), cancels(("10:01", "b"))
    _, *events = read(as_xlsx(hide, Notes=[["Read me"]], One=first, Two=second, Old=first, Blank=[]))
    assert [(event.id, event.file[-5:]) for event in events] == [("a", "[One]"), ("b", "[Two]"), ("c", "[One]")]
    notes, old = read.said
    assert "no header" in notes and "[Notes]" in notes and "hidden" in old and "[Old]" in old


def test_a_sheet_is_read_past_the_size_that_it_states(read):
    assert len(read(with_part(workbook(), "sheet1", lambda part: part.replace(b"A1:G2", b"A1:A1")))) == 2


def test_shared_text_in_runs_with_a_phonetic_guide(read):
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    listed = f'<Override PartName="/xl/text.xml" ContentType="{kind}"/><Override'.encode()
    book = with_part(workbook(id=77), "sheet1", lambda part: part.replace(b't="n"><v>77<', b't="s"><v>1<'))
    data = io.BytesIO(with_part(book, "Content_Types", lambda part: part.replace(b"<Override", listed, 1)))
    items = "<si><t>x</t></si><si><r><t>A</t></r><r><t>_x0042_</t></r><rPh><t>no</t></rPh></si>"
    with zipfile.ZipFile(data, "a") as archive:
        archive.writestr("xl/text.xml", f'<sst xmlns="{SHEET_MAIN_NS}">{items}</sst>')
    assert read(data.getvalue())[1].id == "AB"
