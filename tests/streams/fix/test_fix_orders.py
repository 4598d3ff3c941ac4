"""Orders from FIX logs."""

from functools import partial

import pytest
from fix_writer import SOH, framed
from hypothesis import given, settings
from hypothesis import strategies as st

from bundled_words import FORMS
from ruletrace.diagnostic import RuletraceError
from ruletrace.streams import fix
from ruletrace.streams.notation.times import Timekeeper, stated_date
from ruletrace.streams.problems import Problems
from ruletrace.streams.records import Cancel, Cross, Leg, Replace

NewOrder = partial(FORMS.classes["order"], declared_sending_session="FIRM")

HEAD = "49=FIRM|56=AMXO|52=20260302-14:30:01"
TIME = "2026-03-02T09:30:01.000-05:00"
SERIES = "55=XYZ|200=202606|205=18|201=1|202=50"
LEGS = (
    "555=2|600=XYZ|608=OC|611=20260618|612=50|623=1|624=1|654=1|600=XYZ|608=OP|611=20260618|612=52.5|623=2|624=2|654=2"
)
SINGLE = f"35=D|{HEAD}|11=A|{SERIES}|54=1|38=10|40=2|44=2.10"
COMPLEX = f"35=AB|{HEAD}|11=A|38=10|40=2|44=-1.10|{LEGS}"
REPLACE = f"35=G|{HEAD}|11=B|41=A|{SERIES}|54=1|38=12|40=2|44=2.15"
CANCEL = f"35=F|{HEAD}|11=X|41=A"
CROSS = f"35=As|{HEAD}|548=Q1|9202=Q|44=1.05|552=2|54=2|11=A|38=1000|204=0|54=1|11=B|38=1000|204=1|{LEGS}"
OPPOSITE = LEGS.replace("624=1", "624=x").replace("624=2", "624=1").replace("624=x", "624=2")
OWN_LEGS = f"35=As|{HEAD}|38=1000|9202=Q|552=2|11=B|40=2|44=-1.05|203=C|77=O|{OPPOSITE}"
OWN_LEGS += f"|11=A|40=2|44=1.05|203=E|77=O|{LEGS}|59=3"
ORDER = NewOrder(TIME, "A", "buy", 10, "2.10", "XYZ260618C00050000")
SPREAD = (Leg("XYZ260618C00050000", "buy", 1), Leg("XYZ260618P00052500", "sell", 2))


def read(*lines, problems=None, names=None):
    """A line that starts with its type is made into a message."""
    whole = [framed(line, "|") if line.startswith("35=") else line for line in lines]
    return [record for _, record in fix.read_orders(enumerate(whole, 1), "log", FORMS, problems or Problems(), names)]


def warnings(*lines):
    problems = Problems()
    read(*lines, problems=problems)
    return [(warning.place.line, warning.message) for warning in problems.warnings]


def sent_by(sender, mpid, body):
    return body.replace("49=FIRM", f"49={sender}" + f"|115={mpid}" * bool(mpid))


def test_each_type_of_message():
    assert read(SINGLE, REPLACE, CANCEL) == [ORDER, Replace(TIME, "A", "2.15", None, "B", 12), Cancel(TIME, "A")]
    assert read(COMPLEX, f"35=AC|{HEAD}|11=B|41=A|38=5|44=-1|{LEGS}") == [
        NewOrder(TIME, "A", "buy", 10, "-1.10", legs=SPREAD),
        Replace(TIME, "A", "-1", None, "B", 5),
    ]
    assert read(CROSS) == [Cross(TIME, "A", "B", SPREAD, "sell", 1000, "1.05")]
    assert read(OWN_LEGS) == [Cross(TIME, "A", "B", SPREAD, "buy", 1000, "1.05", contra_reversed=True)]
    assert read(SINGLE, REPLACE.replace("38=12", "38=0"))[1] == Cancel(TIME, "A")
    (unnamed,) = read(CROSS.replace("|11=A", "").replace("|11=B", ""))
    assert (unnamed.id, unnamed.contra_id) == ("Q1", "Q1-contra")


@pytest.mark.parametrize("separator", [SOH, "|", "^A", ";", " | ", "<SOH>", "\\x01", "\\001", "\t", " "])
@pytest.mark.parametrize("around", ["{}", "20260302-14:30:01.128 : {}\r\n", "14:30:01 [OUT] a->b: ({}) ok", '"{}"'])
def test_separators_and_prefixes(separator, around):
    for message in (framed(SINGLE, separator), framed(SINGLE, separator).removesuffix(separator)):
        line = around.format(message)
        assert fix.is_fix(line)
        assert (read(line), warnings(line)) == ([ORDER], [])


@pytest.mark.parametrize("line", ["", "time,type,id", "looking for 8=FIX", '{"type": "cancel", "id": "8=FIX.4.2|9=1"}'])
def test_what_is_not_fix(line):
    assert not fix.is_fix(line)


@pytest.mark.parametrize("cut", [0, 1])
def test_a_whole_log_on_one_line_with_junk_and_both_directions(cut):
    bodies = [f"35=A|{HEAD}|95=3|96=a|b", SINGLE, "35=8|11=A|150=0", f"35=0|{HEAD}", CANCEL]
    line = "".join(framed(body)[: -cut or None] for body in bodies)
    assert (read("Connected", line, "Bye"), warnings(line)) == ([ORDER, Cancel(TIME, "A")], [])


def test_values_may_hold_what_looks_like_structure():
    pairs = [field.split("=") for field in SINGLE.replace("11=A|", "").split("|")]
    (order,) = read(framed([*pairs, (11, "a=b|44=9;c"), (58, "was 8=FIX.4.2|9=5|35=D|10=000|")]))
    assert (order.id, order.price) == ("a=b|44=9;c", "2.10")
    assert read(f"{SINGLE}|58=this|that") == [ORDER]


@pytest.mark.parametrize(
    ("extra", "field", "value"),
    [
        *[(f"59={code}", "tif", tif) for code, tif in zip("01345", ["day", "gtc", "ioc", "fok", "gtx"], strict=True)],
        ("204=0", "capacity", "customer"),
        ("204=1", "capacity", "firm"),
        ("204=2", "capacity", "broker_dealer"),
        ("204=3", "capacity", "market_maker"),
        ("204=4", "capacity", "market_maker"),
        ("204=8", "capacity", "professional"),
        ("18=f G N", "flags", {"iso", "aon", "non_displayed"}),
        ("9416=C|9303=C", "flags", {"coa", "complex_only"}),
        ("9416=9", "flags", {"discretionary_peg"}),
        ("110=5", "declared_min_qty", 5),
        ("115=ABCD", "mpid", "ABCD"),
        ("54=2", "side", "sell"),
        ("54=B", "side", "buy"),
        ("453=2|448=a|452=1|448=b|452=3|111=0", "legs", SPREAD),
        ("60=20260302-14:30:01.123456789", "time", "2026-03-02T09:30:01.123456789-05:00"),
        ("60=20260302-14:29:59.500", "time", TIME),
    ],
)
def test_terms(extra, field, value):
    assert getattr(read(f"{COMPLEX}|{extra}")[0], field) == value


@pytest.mark.parametrize(
    ("tags", "symbol"),
    [
        ("55=XYZ|200=202606|205=5|201=0|202=7.125", "XYZ260605P00007125"),
        ("55=XYZ|200=20260618|201=1|202=50.00", "XYZ260618C00050000"),
        ("55=BRK|65=B|541=20260618|461=OPXXXX|202=50", "BRK.B260618P00050000"),
        ("55=XYZ   260618C00050000|167=OPT", "XYZ260618C00050000"),
        ("55=XYZ", "XYZ"),
    ],
)
def test_instruments(tags, symbol):
    assert read(SINGLE.replace(SERIES, tags))[0].symbol == symbol


def test_a_market_order_has_no_price():
    assert read(SINGLE.replace("40=2", "40=1"))[0].price is None


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        (COMPLEX.replace("555=2", "555=3"), "is `3`, but the message has 2 legs"),
        (COMPLEX.replace("555=2", "555=1"), "is `1`, but the message has 2 legs"),
        (COMPLEX.replace("555=2|", ""), "tag 600 (LegSymbol) is repeated"),
        (COMPLEX.replace("623=2", "623=2|623=3"), "repeated in leg 2"),
        (COMPLEX.replace("|623=2", ""), "leg 2 has no tag 623"),
        (COMPLEX.replace("623=2", "623=0"), "from 1 to"),
        (COMPLEX.replace("608=OP", "608=ES"), "neither a call"),
        (f"{COMPLEX}|44=1", "tag 44 (Price) is repeated"),
        (f"{SINGLE}|55=XYZ", "tag 55 (Symbol) is repeated"),
        (f"{SINGLE}|1=a|1=a", "tag 1 is repeated"),
        (f"{SINGLE}|204=7", "not modelled"),
        (f"{SINGLE}|167=X", "not modelled"),
        (f"{SINGLE}|59=", "has no tag 59"),
        (CANCEL.replace("41=A", "37=0|20027=3|20027=3"), "tag 20027 is repeated"),
        (f"{SINGLE}|{LEGS}", "has no legs"),
        (SINGLE.replace("54=1", "54=8"), "tag 54"),
        (SINGLE.replace("|44=2.10", ""), "has no tag 44"),
        (SINGLE.replace("2.10", "2,10"), "is not a decimal number"),
        (SINGLE.replace("38=10", "38=1.5"), "is not a whole number"),
        (SINGLE.replace("|205=18", ""), "has no tag 205"),
        (SINGLE.replace("205=18", "205=31"), "with the day 31 is not an expiry"),
        (SINGLE.replace("202=50", "202=50.0001"), "is not a strike"),
        (SINGLE.replace(SERIES, "55=XYZ|167=OPT"), "has no tag 200"),
        (SINGLE.replace("55=XYZ", "55=XYZ260618P00050000"), "is not the series that the other tags give"),
        (SINGLE.replace("20260302", "20260230"), "is not a time"),
        (SINGLE.replace("49=", "49x="), "is not a FIX field"),
        (framed(SINGLE, "|").replace("11=A", "11=\udcff"), "not text"),
        (framed(SINGLE, "|").partition("0|10=")[0], "cut short"),
        (framed(COMPLEX, "|").partition("B|")[0], "cut short"),
        (f"> {SINGLE}", "does not start with a version"),
        (REPLACE.replace("54=1", "54=2"), "changes the `side`"),
        (REPLACE.replace("202=50", "202=55"), "changes the `symbol`"),
        (f"{REPLACE}|59=1", "changes the `tif`"),
        (f"{REPLACE}|18=G", "changes the `flags`"),
        (REPLACE.replace("40=2", "40=1"), "changes the `market`"),
        (CROSS.replace("9202=Q|", ""), "tag 9202"),
        (OWN_LEGS.replace("44=1.05", "44=1.06"), "do not agree on its price"),
        (OWN_LEGS.replace("623=2", "623=3", 1), "have different legs"),
        (OWN_LEGS.replace(OPPOSITE, LEGS), "both sides of this cross buy"),
        (OWN_LEGS.replace("555=2", "555=3", 1), "is `3`, but side 1 has 2 legs"),
        (CROSS.replace("54=2", "54=1"), "both sides of this cross buy"),
        (CROSS.replace("38=1000", "38=999", 1), "the same for both sides"),
    ],
)
def test_a_fault_is_an_error_on_its_line_or_is_skipped(line, complaint):
    with pytest.raises(RuletraceError) as caught:
        read(SINGLE, line)
    (fault,) = caught.value.diagnostics
    assert (complaint in fault.message, fault.place.line) == (True, 2), fault.message
    problems = Problems(skip_bad=True)
    assert (read(SINGLE, line, CANCEL, problems=problems), problems.skipped) == ([ORDER, Cancel(TIME, "A")], 1)


def test_a_message_that_is_cut_short_does_not_swallow_the_next():
    assert read(framed(CANCEL)[:40] + framed(SINGLE), problems=Problems(skip_bad=True)) == [ORDER]


def test_a_log_without_lengths_and_checksums():
    assert read(f"8=FIX.4.2|{SINGLE}|\n") == [ORDER]


def test_warnings_sum_up():
    edited, longer = framed(SINGLE).replace("2.10", "2.20"), framed(SINGLE).replace("9=", "9=1", 1)
    assert warnings(SINGLE, edited, longer) == [
        (2, "read 2 FIX messages whose checksum or body length does not match; the first is here")
    ]
    assert warnings(SINGLE, "35=q|11=M", "35=q|11=N", f"{SINGLE}|167=FUT") == [
        (2, "left out 3 FIX messages that cannot be modelled (2 with `35=q`, 1 with `167=FUT`); the first is here")
    ]
    assert warnings("35=8|11=A") == [(1, "the log has only the other direction, in 1 FIX message (1 with `35=8`)")]
    assert warnings(SINGLE, SINGLE.replace("AMXO", "ARCO")) == [
        (2, "orders to `AMXO` and to `ARCO` are run on one venue")
    ]


@pytest.mark.parametrize(
    ("extra", "named"),
    [("18=f 6", "18=6"), ("9416=A", "9416=A"), ("7928=0", "7928=0"), ("111=500", "111=..."), ("20999=Y", "20999=Y")],
)
def test_an_order_runs_without_an_instruction_that_nothing_reads(extra, named):
    problems = Problems()
    assert [record.id for record in read(f"{SINGLE}|{extra}", problems=problems)] == ["A"]
    assert problems.unmodelled == {named: {"A"}}
    assert [f"`{named}`" in warning.message for warning in problems.warnings] == [True]


@pytest.mark.parametrize(
    ("line", "named", "ids"),
    [
        (SINGLE.replace("40=2", "40=3"), "40=3", {"A"}),
        (SINGLE.replace("40=2", "40=P"), "40=P", {"A"}),
        (f"{SINGLE}|59=7", "59=7", {"A"}),
        (f"{SINGLE}|461=FXXXXX", "461=FXXXXX", set()),
        (CROSS.replace("9202=Q", "9202=C"), "9202=C", set()),
        (CANCEL.replace("41=A", "37=7"), "37=7", set()),
    ],
)
def test_a_message_that_would_be_another_without_it_is_left_out(line, named, ids):
    problems = Problems()
    assert (read(line, problems=problems), problems.unmodelled) == ([], {named: ids})
    assert [f"`{named}`" in warning.message for warning in problems.warnings] == [True]


def test_a_usual_order_gives_no_warning():
    assert warnings(f"{SINGLE}|1=K|21=1|77=O|386=1|336=2|9303=R|7928=T|204=4|528=A|116=X|111=0|58=text", OWN_LEGS) == []


def test_the_order_of_the_log_wins_over_a_small_step_back():
    def at(*times):
        return [SINGLE.replace("14:30:01", time) for time in times]

    lines = at("14:30:02.500", "14:30:01.500", "14:30:01.499")
    assert [record.time[17:23] for record in read(*lines)] == ["02.500", "02.500", "01.499"]
    assert warnings(*lines) == [(2, "took the log's order for 1 FIX message stamped before the one above")]
    as_stamped = fix.read_orders(enumerate(map(framed, lines), 1), "log", FORMS, Problems(), in_order=False)
    assert [record.time[17:23] for _, record in as_stamped] == ["02.500", "01.500", "01.499"]


def test_a_repeat_is_dropped_only_if_its_twin_was_read():
    first = f"{SINGLE}|34=7"
    again = first.replace("14:30:01", "14:30:09") + "|43=Y|122=20260302-14:30:01"
    assert read(first, again, again) == [ORDER]
    assert read(first, f"{SINGLE}|34=9|97=Y") == [ORDER, ORDER]
    assert len(read(again)) == len(read(again, first)) == 1
    assert len(read(first, first)) == 2
    assert len(read(first, again.replace("11=A", "11=B"))) == 2
    assert len(read(first, again.replace("20260302", "20260303"))) == 2
    assert len(read(first, again.replace("49=FIRM", "49=OTHER"))) == 2


def test_a_clordid_belongs_to_its_sender_and_mpid():
    owners = [("S1", "AAAA"), ("S1", "BBBB"), ("S2", "BBBB"), ("S3", "")]
    ids = ["A", "BBBB:A", "S2:BBBB:A", "S3:A"]
    found = read(*[sent_by(*owner, body) for body in (SINGLE, CANCEL, REPLACE) for owner in owners])
    assert [record.id for record in found] == ids * 3
    assert [record.new_id for record in found[-4:]] == ["B", "BBBB:B", "S2:BBBB:B", "S3:B"]


def test_a_cancel_may_leave_out_the_mpid_but_cannot_reach_another_firms_order():
    mine = sent_by("S1", "AAAA", SINGLE)
    found = read(mine, sent_by("S1", "", CANCEL), sent_by("S2", "", CANCEL), sent_by("S1", "BBBB", CANCEL))
    assert [record.id for record in found] == ["A", "A", "S2:A", "BBBB:A"]
    with pytest.raises(RuletraceError, match="could be the order `A` or `BBBB:A`"):
        read(mine, sent_by("S1", "BBBB", SINGLE), sent_by("S1", "", CANCEL))


def test_logs_that_share_names_keep_their_orders_apart():
    names = fix.Names()
    assert [read(sent_by(firm, "", SINGLE), names=names)[0].id for firm in "XYXY"] == ["A", "Y:A", "A", "Y:A"]


@given(
    st.lists(st.tuples(st.sampled_from("ST"), st.sampled_from(["", "S", "M"]), st.sampled_from(["1", "M:1", "S:1"])))
)
def test_orders_share_an_id_only_if_they_share_owner_and_clordid(sent):
    found = read(*[sent_by(sender, mpid, SINGLE.replace("11=A", f"11={id}")) for sender, mpid, id in sent])
    ids = [record.id for record in found]
    assert len(set(ids)) == len(set(sent)) == len(set(zip(ids, sent, strict=True)))


REPORT = f"35=8|{HEAD}|11=A|41=B|150=1|442=2|{SERIES}|54=1|32=1|31=2|38=2|14=1|151=1"
SCRAPS = ["", "|", "=", "0", "-1", "9" * 5000, "1e999", "²", "|555=1|", "|552=2|", "|10=", "8=FIX.4.2|9=", "\udcff"]


@settings(max_examples=300)
@given(
    st.sampled_from([SINGLE, COMPLEX, REPLACE, CANCEL, CROSS, REPORT]),
    st.lists(st.tuples(st.integers(0, 300), st.integers(0, 8), st.sampled_from(SCRAPS)), min_size=1, max_size=3),
)
def test_a_damaged_message_is_refused_or_gives_a_sound_record(body, edits):
    line = framed(body, "|")
    for at, length, scrap in edits:
        line = line[:at] + scrap + line[at + length :]
    for record in read(SINGLE, line, problems=Problems(skip_bad=True)):
        assert record.event(Timekeeper(stated_date(record.time)).read(record.time), 1, "log").id.encode()
    for seen in fix.read_drop_copy([(1, line)], "log", Problems(skip_bad=True)):
        assert seen.order.encode()


@pytest.mark.parametrize(
    ("name", "orders", "faults"),
    [
        ("quickfix_caretA_with_junk.log", 4, {}),
        ("log4j_prefixed_soh.log", 0, {11: "49garbled"}),
        ("options_multileg_pipe.txt", 6, {13: "has 2 legs", 14: "tag 9303 (routing instruction) is rep", 17: "tag 55"}),
    ],
)
def test_real_logs(shared, name, orders, faults):
    reported = []
    problems = Problems(True, lambda diagnostic, severity: severity == "skipped" and reported.append(diagnostic))
    assert len(read(*(shared / "data" / name).read_text().splitlines(), problems=problems)) == orders
    assert [fault.place.line for fault in reported] == list(faults)
    assert all(faults[fault.place.line] in fault.message for fault in reported)
