"""JSON Lines in, engine events out."""

import json
from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bundled_words import FORMS, read_events
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine import events
from ruletrace.price import CENT, DOLLAR
from ruletrace.streams.problems import Malformed
from ruletrace.streams.readers.jsonl_reader import read_records
from ruletrace.streams.readers.lines import LINE_LIMIT
from ruletrace.streams.readers.shape import read_carefully

DAY = '{"type": "day", "venue": "somewhere", "date": "2026-03-02"}'
CALL = "XYZ260618C00050000"
LEG = {"symbol": CALL, "side": "buy", "ratio": 1}
ORDER = {"time": "10:00:00", "type": "order", "id": "A", "symbol": CALL, "side": "buy", "qty": 10, "price": "1.10"}
# New York is five hours behind in early March.
TEN_O_CLOCK = int(datetime(2026, 3, 2, 15, tzinfo=UTC).timestamp()) * 10**9


def order(*without, **changes):
    return json.dumps({name: value for name, value in {**ORDER, **changes}.items() if name not in without})


def event(type, **fields):
    return json.dumps({"time": "10:00:00", "type": type, **fields})


@pytest.fixture
def read(tmp_path):
    def events_after_the_day(*lines):
        path = tmp_path / "in.jsonl"
        path.write_text("\n".join([DAY, *lines]), encoding="utf-8")
        return list(read_events([path]))[1:]

    return events_after_the_day


def test_an_order_takes_the_documented_defaults(read):
    [got] = read(order())
    expected = events.NewOrder(
        time=TEN_O_CLOCK, line=2, file=got.file, id="A", symbol=CALL, side="buy", qty=10, price=110 * CENT
    )
    assert got == expected
    assert (got.tif, got.capacity, got.flags) == ("day", "broker_dealer", frozenset())


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        (event("close"), events.Close),
        (event("clock"), events.Clock),
        (event("class", symbol="XYZ", coa=False), events.ClassTerms),
        (event("state", symbol=CALL, state="halted"), events.State),
        (event("underlying_quote", symbol="XYZ", bid=50.5), events.UnderlyingQuote),
        (event("underlying_trade", symbol="XYZ", price="50", qty=100), events.UnderlyingTrade),
        (event("underlying_halt", symbol="XYZ"), events.UnderlyingHalt),
        (event("underlying_resume", symbol="XYZ"), events.UnderlyingResume),
        (event("cancel", id="A"), events.Cancel),
        (event("replace", id="A", qty=5), events.Replace),
        (event("strategy", id="S", legs=[LEG]), events.NewStrategy),
        (event("cross", id="A", contra_id="B", legs=[LEG], side="buy", qty=1, price=1.5), events.Cross),
    ],
)
def test_each_type_gives_its_event_on_both_paths(read, line, kind):
    assert [type(got) for got in read(line)] == [kind]
    assert [(1, read_carefully(line, FORMS.shapes))] == list(read_records([(1, line)], "in", FORMS))


@pytest.mark.parametrize(
    ("written", "price"),
    [
        ("1.10", 110 * CENT),
        ("-2", -2 * DOLLAR),
        ("25e-2", 25 * CENT),
        # No float has these digits.
        ("123456789012.00000001", 123456789012 * DOLLAR + 1),
    ],
)
def test_a_json_number_is_an_exact_price(read, written, price):
    assert read(order().replace('"1.10"', written))[0].price == price


def test_lenient_spellings(read):
    [got] = read(order(id=7, qty=10.0, tif=None, symbol="xyz   260618C00050000"))
    assert (got.id, got.qty, got.tif, got.symbol) == ("7", 10, "day", CALL)


def test_a_set_value_may_be_a_number(read):
    lines = event("set", name="n", value=10), '{"time": "10:00:00", "type": "set", "name": "n", "value": 0.50}'
    assert [got.value for got in read(*lines)] == ["10", "0.50"]


def test_zero_means_no_price(read):
    away, quote, trade = read(
        event("away", symbol=CALL, bid=0, ask="0.05"),
        event("quote", id="Q", symbol=CALL, bid="0.00", bid_qty=5, ask="1.00", ask_qty=0),
        event("underlying_trade", symbol="XYZ", price=0, qty=1),
    )
    assert (away.bid, away.ask) == (None, 5 * CENT)
    assert (quote.bid, quote.bid_qty, quote.ask, quote.ask_qty) == (None, 0, None, 0)
    assert type(trade) is events.Clock


@pytest.mark.parametrize(
    "line",
    [
        order("price"),
        order(qty=0),
        order(qty=-1),
        order(price="1.2345"),
        order("symbol", legs=[LEG]),
        order("symbol", legs=[LEG] * 13),
        order("symbol", legs=[LEG, {**LEG, "symbol": "ABC260618C00050000"}]),
    ],
)
def test_what_an_exchange_would_refuse_is_left_to_the_rules(read, line):
    assert [type(got) for got in read(line)] == [events.NewOrder]


@pytest.mark.parametrize(
    ("line", "says"),
    [
        (order(type="ordre"), "did you mean `order`?"),
        (order("type"), "no field `type`"),
        (order("price", prise="1"), "did you mean `price`?"),
        (order("side"), "needs the field `side`"),
        (order("time"), "needs the field `time`"),
        (order(side="Buyy"), "did you mean `buy`?"),
        (order(flags="coa"), "field `flags` must be a list, not the text `coa`"),
        (order(flags=["cao"]), "field `flags[0]`"),
        (order(id=""), "field `id` is empty"),
        (order(id="\ud800"), "field `id`"),
        (order(id=None), "field `id` must be text or a whole number, not `null`"),
        (order(qty="10"), "field `qty` must be a whole number, not the text `10`"),
        (order(qty=True), "field `qty` must be a whole number"),
        (order(qty=1.5), "field `qty`: `1.5` is not a whole number"),
        (order(qty=10**30), "is above the limit"),
        (order(price=True), "field `price` must be a price"),
        (order(price="1,10"), "field `price`: `1,10` is not a decimal number"),
        (order(price=float("nan")), "field `price`: `NaN`"),
        (order().replace('"1.10"', "1e999999999"), "field `price`"),
        (order().replace('"1.10"', "9" * 5000), "field `price`"),
        (order(symbol="X Y"), "field `symbol`"),
        (order(legs=[LEG]), "not both"),
        (order("symbol"), "`symbol` or the field `legs`"),
        (order("symbol", legs=[]), "field `legs` is empty"),
        (order("symbol", legs=[LEG] * 65), "the limit is 64"),
        (order("symbol", legs=[LEG, {**LEG, "symbol": "XYZ"}]), "field `legs[1].symbol`: `XYZ` is not an OCC series"),
        (order("symbol", legs=[{**LEG, "ratio": 0}]), "field `legs[0].ratio`: `0` is below 1"),
        (order("symbol", legs=[{"symbol": CALL, "ratio": 1}]), "`legs[0]` needs the field `side`"),
        (order(flags=["mts"]), "needs the field `min_qty`"),
        (order(min_qty=5), "needs `mts`"),
        (order()[:-1] + ', "qty": 20}', "the field `qty` is given twice"),
        (order(time="24:00:00"), "field `time`"),
        (order(time="10:00:00.1234567891"), "at most 9 decimals"),
        (order(time="2026-03-02T10"), "field `time`"),
        (order(time="0001-01-01T00:00:00Z"), "outside the years"),
        (order(time="2026-03-02T04:59:59Z"), "this is 2026-03-01 in New York"),
        (order(time="2026-03-03T05:00:00Z"), "this is 2026-03-03 in New York"),
        (event("away", symbol=CALL, bid="-0.01"), "field `bid`: `-0.01` is negative"),
        (event("quote", id="Q", symbol=CALL, ask="1.00"), "needs the field `ask_qty`"),
        (event("replace", id="A", new_id="B"), "a replace needs"),
        (event("class", symbol=CALL), "use `XYZ`"),
        (event("set", name="n", value=[1]), "field `value`"),
        (DAY.replace("2026", "2100"), "outside the years"),
        (DAY.replace("03-02", "02-30"), "field `date`"),
        (DAY.replace("03-02", "03-01"), "the day goes backwards"),
        (order()[:-9], "ends before its JSON does"),
        (order() + order(), "not valid JSON"),
        (f"[{order()}]", "must be a JSON object"),
        pytest.param("[" * 50_000, "nested too deeply", id="nesting"),
        pytest.param(order(id="A" * LINE_LIMIT), "longer than", id="length"),
    ],
    ids=lambda value: value[-40:],
)
def test_a_malformed_event_is_named_with_its_place(read, line, says):
    with pytest.raises(RuletraceError) as raised:
        read(line)
    assert says in str(raised.value)
    assert "in.jsonl:2" in str(raised.value)


@pytest.mark.parametrize(
    ("text", "after_ten"),
    [
        ("10:00:00.5", 500_000_000),
        ("10:00:00.000000001", 1),
        ("10:00:01", 10**9),
        ("2026-03-02T15:00:00.25Z", 250_000_000),
        ("2026-03-02 20:30:00+05:30", 0),
        ("2026-03-03T00:00:00Z", 9 * 3600 * 10**9),
    ],
)
def test_times(read, text, after_ten):
    assert read(event("clock"), order(time=text))[1].time == TEN_O_CLOCK + after_ten


def test_time_may_not_run_backwards(read):
    with pytest.raises(RuletraceError, match=r"backwards, to 09:59:59\.000 from 10:00:00\.000 on line 2"):
        read(order(), order(time="09:59:59"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "saved"
    path.write_bytes(newline.join(["", DAY, " ", order().replace('"A"', '"Zoë"'), "", ""]).encode(encoding))
    _, got = read_events([path])
    assert (got.id, got.line) == ("Zoë", 4)


def test_a_doubtful_code_page_is_reported_on_its_own_line(tmp_path):
    path = tmp_path / "in"
    path.write_bytes("\n".join([DAY, order(), order().replace('"A"', '"Зоя"')]).encode("cp1251"))
    with pytest.raises(RuletraceError, match=r"code page is in doubt\n.*in:3"):
        list(read_events([path]))


@pytest.mark.parametrize("name", ["missing", ""])
def test_a_file_that_cannot_be_read(tmp_path, name):
    with pytest.raises(RuletraceError, match="cannot read the file"):
        list(read_events([tmp_path / name]))


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(list(LEG)), inner),
    max_leaves=4,
)


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.sampled_from([*ORDER, "legs", "flags", "tif", "min_qty", "mpid"]), JSON)
def test_the_quick_and_the_careful_reader_agree(field, value):
    line = order(**{field: value})
    try:
        careful = read_carefully(line, FORMS.shapes)
    except Malformed:
        with pytest.raises(RuletraceError):
            list(read_records([(1, line)], "in", FORMS))
    else:
        [(_, quick)] = read_records([(1, line)], "in", FORMS)
        quick.price = careful.price = None  # An integer price is an int on one path and its text on the other.
        assert quick == careful
