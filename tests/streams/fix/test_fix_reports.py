"""Drop copies."""

from datetime import date

import pytest
from fix_writer import framed

from bundled_words import FORMS
from ruletrace.clock import SECOND, instant
from ruletrace.diagnostic import RuletraceError
from ruletrace.price import CENT
from ruletrace.streams import fix
from ruletrace.streams.observed import Observed
from ruletrace.streams.problems import Problems

TIME = "60=20260302-14:30:00.000000007"
LOW, HIGH = (f"55=XYZ|200=202606|205=18|201=1|202={strike}" for strike in (50, 55))
FILL = "150=1|32=2|31=2.10"


def lines(bodies):
    whole = [body if body.startswith("35=") else f"35=8|{body}" for body in bodies]
    return [(number, framed(f"{body}|{TIME}")) for number, body in enumerate(whole, 1)]


def read(*bodies, names=None, problems=None):
    return list(fix.read_drop_copy(lines(bodies), "copy", problems or Problems(), names))


def told(*bodies, **options):
    return [(seen.type, seen.order) for seen in read(*bodies, **options)]


def names_of(*owners):
    names = fix.Names()
    list(
        fix.read_orders(lines(f"35=D|{o}|11=A|55=XYZ|54=1|38=1|44=1" for o in owners), "log", FORMS, Problems(), names)
    )
    return names


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("11=A|150=0|38=10|44=2.10", {"type": "accept", "qty": 10, "price": 210 * CENT}),
        ("11=A|39=8", {"type": "reject"}),
        ("35=9|11=X|41=A|434=1", {"type": "reject", "request": "cancel"}),
        ("35=9|11=X|41=A|434=2", {"type": "reject", "request": "replace"}),
        ("11=X|41=A|150=4|38=10|14=4|151=0", {"type": "cancel", "qty": 6}),
        ("11=A|150=3", {"type": "cancel", "done_for_day": True}),
        ("11=B|41=A|150=5|39=1|38=12|14=4|151=8|44=2", {"type": "replace", "qty": 8, "price": 200 * CENT}),
        ("11=A|41=Z|150=F|32=2|31=2.10|54=2", {"type": "fill", "qty": 2, "price": 210 * CENT, "side": "sell"}),
        *[
            (
                f"11=A|{FILL}|442=2|9483=77|{leg}",
                {"type": "fill", "qty": 2, "price": 210 * CENT, "side": "sell", "match": "77", "one_leg": True}
                | {"symbol": "XYZ260618C00055000"},
            )
            for leg in (f"{HIGH}|54=2", "55=XYZ|54=1|555=1|600=XYZ|608=OC|611=20260618|612=55|624=2")
        ],
    ],
)
def test_each_kind_of_report(body, expected):
    time = instant(date(2026, 3, 2), 34_200 * SECOND + 7)
    assert read(body) == [Observed(time=time, order="A", line=1, file="copy", **expected)]


@pytest.mark.parametrize("parts", [(0, 1, 2), (1, 2, 0), (1, 2)])
@pytest.mark.parametrize("legs", [(f"|{LOW}", f"|{HIGH}"), ("|654=1", "|654=2"), ("", "")])
def test_news_that_comes_by_leg_and_for_the_whole_counts_once(parts, legs):
    forms = ["442=3", f"442=2{legs[0]}", f"442=2{legs[1]}"]
    news = ["11=A|150=0", "11=B|41=A|150=5", "11=X|41=B|150=4"]
    once = [("accept", "A"), ("replace", "A"), ("cancel", "B")]
    bodies = [f"{body}|{forms[part]}" for body in news for part in parts]
    assert told(*bodies) == once
    if 0 in parts or any(legs):
        assert told(*bodies, *bodies) == once * 2


def test_an_unasked_cancel_may_still_carry_the_id_before_a_replace():
    assert told("11=B|41=A|150=5", "11=B|41=A|150=4") == [("replace", "A"), ("cancel", "B")]


def test_what_decides_nothing_is_passed_over_and_a_bust_is_counted():
    problems = Problems()
    quiet = ["35=D|11=A", "11=A|150=A", "11=A|150=6", f"11=A|{FILL}|20=3", "11=A|150=3|59=1", "11=A|150=3|38=2|14=2"]
    assert read(*quiet, f"11=A|{FILL}|20=1", problems=problems) == []
    assert [(warning.place.line, "`20=1`" in warning.message) for warning in problems.warnings] == [(7, True)]


def test_a_repeated_fill_counts_once_and_an_equal_one_twice():
    first, second = f"34=1|17=E1|11=A|{FILL}", f"34=2|17=E2|11=A|{FILL}"
    assert [seen.line for seen in read(first, f"43=Y|{first}", f"43=Y|{second}")] == [1, 3]


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ("11=A|150=Z", "tag 150"),
        ("11=A|150=1|32=2", "no tag 31"),
        (f"11=A|{FILL}|442=2", "no tag 55"),
        (FILL, "no tag 11"),
    ],
)
def test_faults(body, complaint):
    with pytest.raises(RuletraceError, match=complaint):
        read(body)


def test_orders_are_named_as_the_inputs_named_them():
    names = names_of("49=S1|115=AAAA", "49=S2|115=BBBB")
    to = ["56=S2|128=BBBB", "56=DROP|128=BBBB", "56=DROP|115=AAAA", "56=S2", "56=DROP|128=CCCC"]
    found = read(*[f"{owner}|11=A|{FILL}" for owner in to], names=names)
    assert [seen.order for seen in found] == ["BBBB:A", "BBBB:A", "A", "BBBB:A", "CCCC:A"]
    with pytest.raises(RuletraceError, match="could be the order `A` or `BBBB:A`"):
        read(f"56=DROP|11=A|{FILL}", names=names)


def test_ids_stay_bare_where_the_inputs_were_not_fix():
    bodies = ["128=AAAA|11=A|150=0", "128=BBBB|11=A|150=0"]
    assert told(*bodies, names=fix.Names()) == [("accept", "A")] * 2
    assert told(*bodies) == [("accept", "A"), ("accept", "BBBB:A")]


def test_the_id_of_a_cancel_names_no_order():
    assert told("128=AAAA|11=2|41=1|150=4", "128=BBBB|11=2|150=0") == [("cancel", "1"), ("accept", "2")]
