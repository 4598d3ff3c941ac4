"""Decisions read back, as `audit` takes them."""

import csv
import datetime
import gzip
import io
import json
from fractions import Fraction

import pytest
from click.testing import CliRunner
from saved_files import C50, Reader, as_jsonl, as_xlsx, placeless

from bundled_words import GLOSSARY
from ruletrace.cli.main import main
from ruletrace.cli.options import Inputs
from ruletrace.clock import format_instant
from ruletrace.diagnostic import RuletraceError
from ruletrace.price import CENT, DOLLAR
from ruletrace.rulebook.location import bundled_root
from ruletrace.streams.readers.observed_reader import read_observed

STORIES = {path.stem: path.read_text() for path in sorted((bundled_root() / "examples").glob("*.jsonl"))}
STORIES["formulas"] = as_jsonl().replace('"C"', '"=C"').replace('"R"', '"\'-R"').replace('"N"', '"\'N,\\";"')
FILL = {"time": "10:00:00", "type": "fill", "order": "A", "qty": 1, "price": "1.10"}


@pytest.fixture
def observe(tmp_path):
    def observed(content, skip_bad=False, **options):
        path, problems = reader.save(content), reader.problems(skip_bad)
        return list(read_observed(path, datetime.date(2026, 3, 2), problems, **options))

    reader = Reader(tmp_path)
    observed.said = reader.said
    return observed


@pytest.mark.parametrize("story", STORIES)
def test_what_run_writes_reads_back(observe, story):
    jsonl, table = (
        CliRunner().invoke(main, ["run", "-", "--format", form], input=STORIES[story]).stdout
        for form in ("jsonl", "csv")
    )
    observed = placeless(observe(jsonl))
    assert observed
    for got, written in zip(observed, map(json.loads, jsonl.splitlines()), strict=True):
        assert format_instant(got.time) == written["time"]
        for name in ("type", "order", "qty", "side", "symbol", "match", "request", "early"):
            assert getattr(got, name) == written.get(name)
        assert got.price == (Fraction(written["price"]) * DOLLAR if "price" in written else None)
        assert [(leg.qty, leg.price) for leg in got.legs] == [
            (leg["qty"], Fraction(leg["price"]) * DOLLAR) if "price" in leg else (leg["ratio"], None)
            for leg in written.get("legs", [])
        ]
    sheet = as_xlsx(Decisions=list(csv.reader(io.StringIO(table))))
    for content in (table, gzip.compress(table.encode("utf-16")), sheet):
        assert placeless(observe(content)) == observed
    assert observe.said == []


def test_another_systems_table_in_any_order(observe):
    text = "Fills\nTime;Type;Order ID;Quantity;Px\n2026-03-03 10:00;FILL;7;1.200;1,10\n9:30;Cancel;8;;\n"
    fill, cancel = observe(text, columns={"Px": "price"})
    assert (fill.type, fill.order, fill.qty, fill.price, fill.line) == ("fill", "7", 1200, 110 * CENT, 3)
    assert format_instant(cancel.time) == "2026-03-02T09:30:00.000-05:00"


def test_a_field_of_the_systems_own_is_named_once(observe):
    assert [fill.order for fill in observe(as_jsonl([{**FILL, "order": 7, "seq": 1}] * 2))] == ["7", "7"]
    assert ["`seq` is not read" in said for said in observe.said] == [True]


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"type": "fil"}, "did you mean `fill`"),
        ({"price": None}, "a `fill` needs"),
        ({"type": "cancel", "order": None}, "needs the field `order`"),
        ({"qty": 1.5}, "not a whole number"),
        ({"time": "noon"}, "is not a time"),
        ({"legs": [{"symbol": C50, "price": 1}, {"symbol": C50}]}, "for some legs"),
    ],
)
def test_faults(observe, change, says):
    text = as_jsonl([FILL, {**FILL, **change}, FILL])
    with pytest.raises(RuletraceError, match="in:2") as raised:
        observe(text)
    assert says in str(raised.value)
    assert [fill.line for fill in observe(text, skip_bad=True)] == [1, 3]


def test_a_drop_copy_names_orders_as_the_inputs_did(tmp_path):
    def log(name, *bodies):
        (tmp_path / name).write_text("".join(f"8=FIX.4.2|{body}|60=20260302-15:00:00|10=000|\n" for body in bodies))
        return str(tmp_path / name)

    orders = [log(firm, f"35=D|49={firm}|11=1|55=XYZ|54=1|38=1|40=2|44=1") for firm in ("ONE", "TWO")]
    reports = log("reports", *(f"35=8|56={firm}|11=1|150=0|39=0|55=XYZ|54=1|38=1" for firm in ("TWO", "ONE")))
    inputs = Inputs(tuple(orders), "here", None, {})
    day, *events = (inputs := inputs.under(GLOSSARY)).events()
    assert [event.id for event in events] == ["1", "TWO:1"]
    assert [each.order for each in inputs.observed(reports, day.date)] == ["TWO:1", "1"]


def test_a_table_with_no_type_holds_fills(observe):
    (fill,) = observe("Time,Order ID,Quantity,Price\n10:00:00,A,4,$1.15\n")
    assert (fill.type, fill.order, fill.qty, fill.price) == ("fill", "A", 4, 115 * CENT)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("time,order,qty\n10:00:00,A,4\n", "no column for `type`"),
        ("time,type,order,qty,price\n10:00:00,,A,4,1.15\n", "needs the field `type`"),
    ],
)
def test_no_other_row_is_taken_for_a_fill(observe, table, message):
    with pytest.raises(RuletraceError, match=message):
        observe(table)


@pytest.mark.parametrize(
    ("side", "qty", "meant"),
    [
        *[(word, "5", "buy") for word in ("BOT", "Buy to Open", "BUY TO CLOSE", "B", "1")],
        *[(word, "5", "sell") for word in ("SLD", "Sell to Open", "STC", "Sell Short", "5")],
        *[(word, qty, "sell") for word in ("", "SLD") for qty in ("-5", "(5)", "5-")],
        ("", "+5", None),
    ],
)
def test_a_blotters_sides_and_signs(observe, side, qty, meant):
    (fill,) = observe(f"Exec Time,ClOrdID,B/S,Last Qty,Last Px\n10:00:00,A,{side},{qty},1.15\n")
    assert (fill.client_id, fill.side, fill.qty, observe.said) == ("A", meant, 5, [])


def test_a_negative_purchase_is_refused(observe):
    with pytest.raises(RuletraceError, match="a negative quantity is a sale"):
        observe("time,order,side,qty,price\n10:00:00,A,buy,-5,1.15\n")


@pytest.mark.parametrize(
    "series",
    [
        *[f"{symbol},,," for symbol in ("O:XYZ260618C00050000", ".XYZ260618C50", "XYZ 06/18/2026 50.00 C")],
        *["XYZ 18JUN26 50 C,,,", "XYZ,2026-06-18,50,Call", "XYZ,6/18/2026,50.00,C", "XYZ,20260618,50,1"],
    ],
)
def test_a_blotters_series(observe, series):
    (fill,) = observe(f"time,order,qty,price,Symbol,Expiry,Strike,Put/Call\n10:00:00,A,5,1.15,{series}\n")
    assert fill.symbol == C50


def test_an_expiry_is_not_moved_a_century(observe):
    with pytest.raises(RuletraceError, match="is not from 2000 to 2099"):
        observe("time,order,qty,price,Symbol,Expiry,Strike,Put/Call\n10:00:00,A,5,1.15,XYZ,1999-06-18,50,C\n")


@pytest.mark.parametrize(
    ("heading", "time"),
    [
        *[
            ("DateTime", time)
            for time in ("20260302;100001", "20260302 100001", "20260302100001", "2026-03-02;10:00:01")
        ],
        ("Date/Time", '"2026-03-02, 10:00:01"'),
        ("Exec Time", "20260302 10:00:01 US/Eastern"),
        ("TransactTime", "20260302-15:00:01.000"),
    ],
)
def test_a_blotters_times(observe, heading, time):
    (fill,) = observe(f"{heading},order,qty,price\n{time},A,5,1.15\n")
    assert format_instant(fill.time) == "2026-03-02T10:00:01.000-05:00"


def test_a_fills_own_size_and_price_win_over_its_orders(observe):
    text = "time,ExecType,ClOrdID,OrderQty,Price,LastQty,LastPx\n10:00:00,0,A,9,1.20,0,0\n10:00:01,F,A,9,1.20,5,1.15\n"
    assert [(one.type, one.qty, one.price) for one in observe(text)] == [
        ("accept", 9, 120 * CENT),
        ("fill", 5, 115 * CENT),
    ]


def test_a_capacity_that_does_not_say_whose_order_it_is_gets_one_warning(observe):
    rows = observe(as_jsonl([FILL | {"capacity": word} for word in ("Agency", "Principal", "Cust")]))
    assert [row.capacity for row in rows] == [None, None, "customer"]
    assert ["`Agency` is not compared" in said for said in observe.said] == [True]
