"""Numbers, dates and times: what each spelling means, and which could mean two things."""

import datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from saved_files import C50, Reader

from ruletrace.clock import format_instant
from ruletrace.diagnostic import RuletraceError
from ruletrace.price import format_price
from ruletrace.streams.notation.numbers import Numbers


@pytest.fixture
def read(tmp_path):
    return Reader(tmp_path)


def orders(delimiter, *amounts):
    table = [("time", "id", "symbol", "side", "qty", "price"), *(("10:00", "A", C50, "B", *each) for each in amounts)]
    return "".join(delimiter.join(f'"{cell}"' for cell in row) + "\n" for row in table)


@pytest.mark.parametrize(
    ("delimiter", "amounts", "qty", "price"),
    [
        (",", [("1,200", "1.234")], 1200, "1.234"),
        (",", [("1e2", "$1,200")], 100, "1200.00"),
        (",", [("10.0", "1,10")], 10, "1.10"),
        (",", [("1", "\u22120.35")], 1, "-0.35"),
        (",", [("1", "0.35-")], 1, "-0.35"),
        (";", [("1 200", "1\xa0200,5")], 1200, "1200.50"),
        (";", [("1'200", "0.125")], 1200, "0.125"),
        (";", [("1.200", "1.234"), ("1", "1,5")], 1200, "1234.00"),
        (";", [("1,200", "1.234"), ("1", "1.5")], 1200, "1.234"),
        ("\t", [("1", "1,234"), ("1", "1,5")], 1, "1.234"),
    ],
)
def test_numbers(read, delimiter, amounts, qty, price):
    order = read(orders(delimiter, *amounts))[1]
    assert (order.qty, format_price(order.price)) == (qty, price)


@pytest.mark.parametrize(
    ("delimiter", "amounts", "says"),
    [
        (";", [("1", "1.234")], "`1.234` may mean 1.234 or 1234"),
        (";", [("1", "1.234"), ("1", "1,5"), ("1", "1.5")], "may mean"),
        (",", [("1", "1,234")], "`1,234` may mean 1.234 or 1234"),
        ("\t", [("1.000", "2")], "`1.000` may mean 1.000 or 1000"),
        (",", [("1,5", "2")], "not a whole number"),
        (",", [("1e999999999", "2")], "field `qty`"),
        (",", [("2000000000", "2")], "above the limit"),
        *(
            (",", [("1", price)], "field `price`")
            for price in ("1,20,0", "1.2.3", "(1.5", "-1-", "1 2", "€2", "1²", "NaN", "1e999999999", "9" * 5000, ".")
        ),
    ],
    ids=lambda value: str(value)[:30],
)
def test_numbers_in_doubt(read, delimiter, amounts, says):
    with pytest.raises(RuletraceError, match="in:2") as raised:
        read(orders(delimiter, *amounts))
    assert says in str(raised.value)


def test_a_json_price_has_no_decimal_comma(read):
    with pytest.raises(RuletraceError, match="write a decimal point"):
        read('{"time": "10:00:00", "type": "away", "symbol": "X", "bid": "1,200"}')


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.decimals(-(10**8), 10**8, places=4), st.integers(0, 4), st.sampled_from([",.", ".,", " ,", "'."]))
def test_a_number_means_what_was_written(amount, decimals, marks):
    text = f"{amount:,.{decimals}f}".translate(str.maketrans(",.", marks))
    numbers = Numbers(lambda: [f"0{marks[1]}5"], semicolons=True)
    assert Decimal(numbers.plain(text, "price")) == round(amount, decimals)


def clocks(*times):
    return "time\ttype\n" + "".join(f"{time}\tclock\n" for time in times)


@pytest.mark.parametrize(
    ("text", "day", "expected"),
    [
        ("9:30", "2026-03-02", "2026-03-02T09:30:00.000-05:00"),
        ("12:05 a.m.", "2026-03-02", "2026-03-02T00:05:00.000-05:00"),
        ("12:05:00,25 PM", "2026-03-02", "2026-03-02T12:05:00.250-05:00"),
        ("09:30:00:125", "2026-03-02", "2026-03-02T09:30:00.125-05:00"),
        ("093000000000001", "2026-03-02", "2026-03-02T09:30:00.000000001-05:00"),
        ("01:00:00Z", "2026-03-02", "2026-03-02T20:00:00.000-05:00"),
        ("20260302-14:30:00Z", None, "2026-03-02T09:30:00.000-05:00"),
        ("March 2, 2026 at 9:30 AM EST", None, "2026-03-02T09:30:00.000-05:00"),
        ("2-Mar-26 09:30", None, "2026-03-02T09:30:00.000-05:00"),
        ("2026/03/02 20:00 +05:30", None, "2026-03-02T09:30:00.000-05:00"),
        ("1000000000.5", None, "2001-09-08T21:46:40.500-04:00"),
        ("03/02/2026 09:30", "2026-03-02", "2026-03-02T09:30:00.000-05:00"),
        ("03/02/2026 09:30", "2026-02-03", "2026-02-03T09:30:00.000-05:00"),
        ("03/03/2026 09:30", None, "2026-03-03T09:30:00.000-05:00"),
        ("01:59:59", "2026-03-08", "2026-03-08T01:59:59.000-05:00"),
        ("03:00:00", "2026-03-08", "2026-03-08T03:00:00.000-04:00"),
        ("01:30:00 EDT", "2026-11-01", "2026-11-01T01:30:00.000-04:00"),
        ("01:30:00 EST", "2026-11-01", "2026-11-01T01:30:00.000-05:00"),
        ("23:30:00", "2026-11-01", "2026-11-01T23:30:00.000-05:00"),
    ],
)
def test_times(read, text, day, expected):
    assert format_instant(read(clocks(text), date=day and datetime.date.fromisoformat(day))[1].time) == expected


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("01/02/2024 09:30", "may mean January 2 or February 1"),
        ("01:30:00.5", "comes twice"),
        ("2026-11-01 01:00", "comes twice"),
        ("2026-03-08 02:30:00", "does not exist"),
        ("04:30:00Z", "does not come just once"),
        ("2026-07-01 09:30 EST", "New York was not on"),
        ("20260302-14:30:00.123", "may be in UTC or in New York"),
        ("2026-02-30 09:30", "is not a date"),
        *(
            (text, "is not a time")
            for text in ("30:01.5", "0.395833", "34200.5", "13:00 PM", "09:30 CET", "2026-03-02")
        ),
    ],
)
def test_times_in_doubt(read, text, says):
    with pytest.raises(RuletraceError, match="in:2") as raised:
        read(clocks(text), date=datetime.date(2026, 11, 1))
    assert says in str(raised.value)


@pytest.mark.parametrize(("later", "first"), [("13/02/2024", "2024-02-01"), ("02/13/2024", "2024-01-02")])
def test_a_later_date_settles_the_order_and_starts_a_day(read, later, first):
    day, _, next_day, _ = read(clocks("01/02/2024 09:30", f"{later} 09:30"))
    assert (str(day.date), str(next_day.date), next_day.venue) == (first, "2024-02-13", "here")


def test_a_date_that_was_only_a_default_starts_no_second_day(read):
    with pytest.raises(RuletraceError, match="give the first day with `--date`"):
        read(clocks("09:30", "2024-02-13 09:31"))
