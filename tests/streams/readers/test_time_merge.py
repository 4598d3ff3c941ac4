"""Several files, chain downloads, and where the day comes from."""

import json
from datetime import date
from pathlib import Path

import pytest

from bundled_words import read_events
from ruletrace.clock import format_instant
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.events import Away, Day, UnderlyingTrade
from ruletrace.price import CENT

REAL_CHAIN = Path(__file__).parents[4] / "shared/data/cboe_aapl_2019-08-25_quotedata.dat"
CHAIN = [
    "XYZ (Made Up Inc.),51.25,+0.40",
    "Feb 27 2026 @ 16:00 ET,Bid,51.2,Ask,51.3",
    "Expiration Date,Calls,Last Sale,Bid,Ask,Strike,Puts,Last Sale,Bid,Ask,Open Int",
    "06/18/2026,XYZ260618C00050000,2.1,2,2.2,50.000,XYZ260618P00050000,0.03,0,0.05,12",
]


def day(text="2026-03-02", venue="here"):
    return json.dumps({"type": "day", "venue": venue, "date": text})


def at(time, id):
    return json.dumps({"time": time, "type": "cancel", "id": id})


@pytest.fixture
def read(tmp_path):
    def merged(*files, **options):
        for number, lines in enumerate(files):
            (tmp_path / f"file{number}").write_text("\n".join(lines))
        return list(read_events([tmp_path / f"file{number}" for number in range(len(files))], **options))

    return merged


def story(events):
    return [str(event.date) if isinstance(event, Day) else event.id for event in events]


def test_files_merge_by_time_and_then_by_argument_order(read):
    first = [day(), at("10:00:00", "a"), at("10:00:02", "c")]
    second = [day(), at("10:00:01", "b"), at("10:00:02", "d")]
    assert story(read(first, second)) == ["2026-03-02", "a", "b", "c", "d"]


def test_a_file_without_a_day_takes_the_day_of_the_others(read):
    events = read([at("00:00:00", "a")], [day(), at("10:00:00", "b")], venue="elsewhere")
    assert story(events) == ["2026-03-02", "a", "b"]
    assert events[0].venue == "here"


def test_days_interleave_across_files(read):
    stamped = [at("2026-03-02T16:00:00Z", "b"), at("2026-03-03T05:00:00Z", "c")]
    both = [day(), at("10:00:00", "a"), day("2026-03-03"), at("09:00:00", "e")]
    later = [day("2026-03-03"), at("08:00:00", "d")]
    assert story(read(stamped, later, both)) == ["2026-03-02", "a", "b", "2026-03-03", "c", "d", "e"]


def test_a_time_of_day_follows_the_change_of_clocks(read):
    events = read([day("2026-03-06"), at("10:00:00.1", "a"), day("2026-03-09"), at("10:00:00.2", "b")])
    shown = [format_instant(event.time) for event in events[1::2]]
    assert shown == ["2026-03-06T10:00:00.100-05:00", "2026-03-09T10:00:00.200-04:00"]


@pytest.mark.parametrize(
    ("time", "given", "expected"),
    [
        ("2024-05-07T01:00:00Z", date(2025, 1, 2), date(2024, 5, 6)),
        ("10:00:00", date(2025, 1, 2), date(2025, 1, 2)),
        ("10:00:00", None, date(2000, 1, 3)),
    ],
)
def test_the_date_where_no_file_has_a_day(read, time, given, expected):
    first = read([at(time, "a")], venue="there", date=given)[0]
    assert (first.venue, first.date) == ("there", expected)


@pytest.mark.parametrize(
    ("files", "says"),
    [
        ([[at("10:00:00", "a")]], "--venue"),
        ([CHAIN], "--venue"),
        ([[day()], [day(venue="there")]], "already a day on `here`"),
        ([[day(), at("10:00:00", "a"), day()]], "has already started"),
        ([[day(), at("10:00:05", "a"), at("10:00:01", "b")], [at("10:00:03", "c")]], "file0:3"),
        ([[day()], [*CHAIN[:3], CHAIN[3].replace(",2.2,", ",n/a,")]], "field `Ask`: `n/a`"),
        ([[day()], [*CHAIN[:3], CHAIN[3].replace(",2.1,", ",2,1,")]], "the row has 12 columns"),
        ([[day()], [*CHAIN[:3], CHAIN[3][:40]]], "file1:4"),
        ([[day()], CHAIN[:3]], "no series"),
        ([[day()], CHAIN[1:]], "no line about the stock"),
        ([[day()], [*CHAIN[:2], CHAIN[2].replace("Bid", "B", 1)]], "one column `Bid` after `Calls`"),
    ],
)
def test_faults(read, files, says):
    with pytest.raises(RuletraceError) as raised:
        read(*files)
    assert says in str(raised.value)


def test_an_empty_file_has_no_events(read):
    assert read([]) == []


def test_a_chain_is_applied_right_after_the_first_day(read):
    first, trade, call, put, *rest = read([day(), at("00:00:00", "a"), day("2026-03-03")], CHAIN)
    assert (type(trade), trade.symbol, trade.price) == (UnderlyingTrade, "XYZ", 5125 * CENT)
    assert (call.symbol, call.bid, call.ask, call.line) == ("XYZ260618C00050000", 200 * CENT, 220 * CENT, 4)
    assert (put.symbol, put.bid, put.ask) == ("XYZ260618P00050000", None, 5 * CENT)
    assert trade.time == put.time == first.time
    assert story(rest) == ["a", "2026-03-03"]


@pytest.mark.skipif(not REAL_CHAIN.exists(), reason="../shared is absent")
def test_a_real_chain_download():
    events = list(read_events([REAL_CHAIN], venue="here"))
    assert len({event.symbol for event in events if isinstance(event, Away)}) == 1398
    assert (events[1].symbol, events[1].price) == ("AAPL", 20263 * CENT)
