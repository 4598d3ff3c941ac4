"""What is compared and what is left out, and that the report says so."""

import pytest
from audited import AUCTION, HIGH, LAWFUL, LOW, OPTIONS, QUEUE, STOCK, at, brief, order, seen, trade

FIRMS = [*STOCK, *(event | {"mpid": mpid} for event, mpid in zip(QUEUE[2:], ("F1", "F1", "F2", "F3"), strict=True))]
ACCEPTS = [seen(second, "accept", id) for second, id in enumerate("ABXY")]
# It locks the away offer, so the rules route it.
ROUTED = [*OPTIONS, order(0, "A", "buy", 10, "2.20") | {"symbol": LOW}]


def drop_copy(*bodies):
    return "".join(f"8=FIX.4.2|35=8|{body}|10=000|\n" for body in bodies)


def fill(second, id, more):
    return f"60=20260302-15:00:0{second}|11={id}|150=2|32=100|31=10|54={1 if id in 'XY' else 2}|{more}"


def test_one_firms_record_is_audited_alone(audit, report):
    assert audit(FIRMS, LAWFUL[:1], "--mpid", "F2") == []
    assert audit(FIRMS, LAWFUL[::2], "--mpid", "F2", "--mpid", "F3") == []
    assert brief(audit(FIRMS, LAWFUL[:1], "--mpid", "F2", "--mpid", "F3")) == [("missing", "Y", "7.37E")]
    whole = report(FIRMS, LAWFUL, "--mpid", "F2")
    assert whole["rows"] == {"read": 4, "compared": 1, "left_out": {"of other firms": 3}}


def test_a_record_of_some_firms_only_gets_the_option_suggested(cli):
    assert "`--mpid F1`" in cli(FIRMS, LAWFUL[1::2]).stdout
    assert "--mpid" not in cli(FIRMS, LAWFUL[:3]).stdout


def test_a_misspelt_firm_is_no_clean_bill(cli):
    result = cli(FIRMS, LAWFUL, "--mpid", "F9")
    assert result.stdout.startswith("Nothing could be compared")
    assert "no event has the MPID `F9`" in result.stderr


def test_ids_that_are_all_the_exchanges_own_are_told_once(cli):
    renumbered = [row | {"order": f"9{at}"} for at, row in enumerate(LAWFUL)]
    result = cli(QUEUE, renumbered)
    assert (result.exit_code, result.stdout.splitlines()[0]) == (0, "Nothing could be compared")
    assert "warning: nothing in the record could be compared" in result.stderr
    assert cli(QUEUE, renumbered, "--require", "fill").exit_code == 1


@pytest.mark.parametrize("headings", ["ClOrdID,OrderID", "order,Exchange Order ID"])
def test_the_exchanges_ids_are_followed_where_a_row_links_them(audit, headings):
    rows = [f"{at(second)},New,{id},7{second},," for second, id in enumerate("ABXY")]
    rows += [f"{at(second)},Trade,,{id},100,10.00" for second, id in ((2, 72), (2, 70), (3, 73), (3, 71))]
    assert audit(QUEUE, "\n".join([f"time,ExecType,{headings},LastQty,LastPx", *rows])) == []


def test_of_two_ids_the_one_that_the_events_use_is_read(audit):
    assert audit(QUEUE, [row | {"ClOrdID": f"desk-{row['order']}"} for row in LAWFUL]) == []


def test_a_report_may_give_only_the_exchanges_id(audit):
    acks = [f"60=20260302-15:00:0{second}|11={id}|37=7{second}|150=0" for second, id in enumerate("ABX")]
    fills = [f"60=20260302-15:00:02|37={id}|150=2|32=100|31=10" for id in (72, 70)]
    assert audit(QUEUE[:5], drop_copy(*acks, *fills)) == []


def test_a_record_with_no_fill_warns_and_fails_only_if_fills_are_required(cli):
    result = cli(QUEUE, ACCEPTS)
    assert (result.exit_code, "no fill was compared" in result.stderr) == (0, True)
    required = cli(QUEUE, ACCEPTS, "--require", "fill")
    assert (required.exit_code, "No departure" in required.stdout) == (1, False)
    assert cli(QUEUE, LAWFUL, "--require", "fill").exit_code == 0
    assert cli(QUEUE, "time,order,qty,price\n", "--require", "fill").exit_code == 1
    assert "did you mean `fill`" in cli(QUEUE, LAWFUL, "--require", "fil").stderr


def test_every_row_of_a_drop_copy_is_accounted_for(report):
    fills = [fill(2, "X", "17=1|9483=7"), fill(2, "A", "17=2|9483=7")]
    others = [fills[0], fill(2, "A", "17=3|9483=7"), fill(9, "A", "17=4|30003=Y"), "60=20260302-15:00:03|11=B|150=M"]
    done = "60=20260302-21:45:00|11=B|150=3"
    found = report(QUEUE[:5], drop_copy(*fills, *others, done) + "8=FIX.4.2|35=0|10=000|\n")
    assert found["departures"] == []
    assert (found["rows"]["read"], found["rows"]["compared"]) == (8, 2)
    assert list(found["rows"]["left_out"].values()) == [1] * 6


def test_two_executions_of_one_size_are_not_one(audit):
    copy = drop_copy(fill(2, "X", "17=1|9483=7"), fill(2, "A", "17=2|9483=7"), fill(2, "A", "17=3|9483=8"))
    assert brief(audit(QUEUE[:5], copy)) == [("extra", "A", "7.37E")]


def test_a_tables_repeats_empty_fills_and_bad_rows_are_counted(report):
    rows = [f"{at(2)},{row}" for row in ("X,100,10,e1", "A,100,10,e2", "A,100,10,e2", "B,0,10,e3", "B,many,10,e4")]
    found = report(QUEUE[:5], "\n".join(["time,order,qty,price,ExecID", *rows]), "--skip-bad")
    left_out = {"a fill of no size": 1, "a repeat of another row": 1, "skipped as bad": 1}
    assert (found["departures"], found["rows"]) == ([], {"read": 5, "compared": 2, "left_out": left_out})


def test_done_for_day_stands_for_the_close_and_for_no_earlier_cancel(audit):
    done = drop_copy("60=20260302-21:45:00|11=A|150=3")
    assert audit([*QUEUE[:3], {"time": "16:00:00", "type": "close"}], done) == []
    assert [found["kind"] for found in audit([*QUEUE[:3], {"time": at(1), "type": "cancel", "id": "A"}], done)] == [
        "time"
    ]


@pytest.mark.parametrize(
    ("qty", "price", "kinds"), [(10, "2.20", []), (11, "2.20", ["extra"]), (10, "2.21", ["extra"])]
)
def test_a_routed_order_may_be_filled_elsewhere_within_its_terms(audit, qty, price, kinds):
    observed = [seen(0, "accept", "A"), seen(0.002, "fill", "A", qty, price)]
    assert [found["kind"] for found in audit(ROUTED, observed)] == kinds


@pytest.mark.parametrize("again", [[], [seen(1, "rest", "A", 100, "10.05")]])
def test_a_replace_need_not_be_followed_by_a_rest_that_says_the_same(audit, again):
    events = [*QUEUE[:3], {"time": at(1), "type": "replace", "id": "A", "price": "10.05"}]
    assert audit(events, [seen(0, "rest", "A"), seen(1, "replace", "A", 100, "10.05"), *again]) == []


def test_a_routed_order_that_traded_here_is_found_by_its_other_side(audit):
    events = [
        *OPTIONS,
        order(0, "S", "sell", 10, "2.25") | {"symbol": LOW},
        ROUTED[-1] | {"time": at(1), "price": "2.25"},
    ]
    assert [found["order"] for found in audit(events, trade(1, "A", "S", 10, "2.25"))] == ["S"]


def test_a_trade_booked_to_the_audited_firm_is_not_left_out_as_another_firms(audit):
    assert [found["kind"] for found in audit(FIRMS, [LAWFUL[0], LAWFUL[1] | {"mpid": "F2"}], "--mpid", "F2")] == [
        "extra"
    ]


@pytest.mark.parametrize("change", [{"symbol": HIGH}, {"side": "sell"}, {"time": "09:45:00"}])
def test_a_fill_that_cannot_be_of_the_routed_order_is_extra(audit, change):
    observed = [seen(0, "accept", "A"), seen(0.002, "fill", "A", 10, "2.20") | change]
    assert [found["kind"] for found in audit(ROUTED, observed)] == ["extra"]


@pytest.mark.parametrize(
    ("qty", "price", "kinds"), [(10, "1.12", []), (11, "1.12", ["extra"]), (10, "9.99", ["extra"])]
)
def test_a_fill_told_by_leg_and_whole_counts_once_only_if_the_two_agree(report, qty, price, kinds):
    by_leg = trade(0.1, "C", "R", 10, "2.12", symbol=LOW) + trade(0.1, "C", "R", 10, "1.00", symbol=HIGH)
    found = report(AUCTION, [*by_leg, seen(0.1, "fill", "C", qty, price)])
    assert [one["kind"] for one in found["departures"]] == kinds
    assert kinds or found["rows"]["compared"] + sum(found["rows"]["left_out"].values()) == 5


@pytest.mark.parametrize(("sold", "kinds"), [(-100, []), (100, ["side"])])
def test_where_sales_are_negative_a_positive_size_is_a_purchase(audit, sold, kinds):
    rows = [row | {"qty": qty} for row, qty in zip(LAWFUL, (100, -100, 100, sold), strict=True)]
    assert [found["kind"] for found in audit(QUEUE, rows)] == kinds


def test_a_record_may_keep_the_id_that_a_replace_changed(audit):
    events = [*QUEUE[:3], {"time": at(1), "type": "replace", "id": "A", "qty": 100, "new_id": "A2"}, QUEUE[4]]
    assert audit(events, LAWFUL[:2]) == []


def test_a_series_that_is_only_partly_given_is_said_to_be_unchecked(cli):
    result = cli(ROUTED, f"time,type,order,Symbol,Strike,Put/Call\n{at(0)},accept,A,XYZ,55,P\n")
    assert "series is not compared" in result.stderr
    assert "series, where the row gives only the class (1)" in " ".join(result.stdout.split())
