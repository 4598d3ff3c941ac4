"""Citations, prices, times, symbols and diagnostics."""

from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ruletrace.citation import normalise, parts, rule_of, text_order, within
from ruletrace.clock import MILLISECOND, SECOND, format_duration, format_instant, instant, parse_duration, time_of_day
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, printable, quoted
from ruletrace.price import CENT, DOLLAR, divide, format_number, format_price, parse_price
from ruletrace.symbol import OptionSymbol, option_symbol, parse_symbol

HOUR = 3600 * SECOND


@pytest.mark.parametrize(
    ("text", "citation"),
    [
        ("Rule 980NYP (f) (3) (A)", "980NYP(f)(3)(A)"),
        ("rule 6.41p-o(b)(2)", "6.41P-O(b)(2)"),
        ("980NY.02(i)", "980NY.02(i)"),
        ("980NYP(f", None),
        ("(f)(3)", None),
        ("", None),
    ],
)
def test_a_citation_has_one_spelling(text, citation):
    assert normalise(text) == citation


def test_commentary_is_a_marker_and_a_rules_own_point_is_not():
    assert parts("980NY.02(i)") == ("980NY", ".02", "(i)")
    assert rule_of("900.3NYP(a)(4)") == "900.3NYP"


@pytest.mark.parametrize(
    ("outer", "expected"),
    [("980NYP", True), ("980NYP(f)(3)", True), ("980NYP(f)(3)(A)", False), ("980NY", False), ("980NYP(e)", False)],
)
def test_a_citation_is_within_whole_levels_only(outer, expected):
    assert within("980NYP(f)(3)", outer) is expected


@pytest.mark.parametrize(
    "markers",
    [
        ["", "(a)", "(a)(2)", "(a)(10)", "(b)", ".01", ".01(a)", ".02"],
        ["(h)", "(i)", "(j)", "(u)", "(v)", "(w)", "(x)", "(z)", "(aa)"],
        ["(i)", "(ii)", "(iv)", "(v)", "(viii)", "(ix)", "(x)", "(xi)"],
    ],
)
def test_paragraphs_sort_as_the_text_has_them(markers):
    citations = ["980NY" + marker for marker in markers]
    backwards = citations[::-1]
    assert sorted(backwards, key=text_order) == citations


@pytest.mark.parametrize(
    ("text", "price", "shown"),
    [
        ("1.1", 110 * CENT, "1.10"),
        ("-$0.05", -5 * CENT, "-0.05"),
        ("-0", 0, "0.00"),
        ("1e2", 100 * DOLLAR, "100.00"),
        (".005", CENT // 2, "0.005"),
        ("0.000000001", Fraction(1, 10), "0.000000001"),
        ("999999999999.99", 10**12 * DOLLAR - CENT, "999999999999.99"),
    ],
)
def test_prices_are_exact(text, price, shown):
    assert (parse_price(text), format_price(price)) == (price, shown)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        *((text, "not a decimal") for text in ("", "NaN", "Infinity", "1,000", "1_0", "1e9999")),
        ("1e12", "12 digits"),
        ("1e-25", "24 decimal places"),
    ],
)
def test_a_bad_price_says_why(text, fault):
    with pytest.raises(ValueError, match=fault):
        parse_price(text)


@given(st.integers(-(10**19), 10**19))
def test_a_price_survives_being_written(price):
    assert parse_price(format_price(price)) == price


def test_division_loses_nothing():
    assert (divide(6, 3), type(divide(6, 3)), format_number(divide(-1, 3))) == (2, int, "-1/3")


@pytest.mark.parametrize(
    ("text", "length", "shown"),
    [("100ms", 100 * MILLISECOND, "100ms"), ("1.5 s", 1500 * MILLISECOND, "1.5s"), ("5min", 300 * SECOND, "300s")],
)
def test_durations(text, length, shown):
    assert (parse_duration(text), format_duration(length)) == (length, shown)


@pytest.mark.parametrize(("text", "fault"), [("100", "not a duration"), ("-1s", "not a duration"), ("0.5ns", "finer")])
def test_a_bad_duration_says_why(text, fault):
    with pytest.raises(ValueError, match=fault):
        parse_duration(text)


@pytest.mark.parametrize(
    ("day", "fraction", "shown"),
    [
        (date(2026, 3, 7), 0, "2026-03-07T10:00:00.000-05:00"),
        (date(2026, 3, 8), 1000, "2026-03-08T10:00:00.000001-04:00"),
        (date(2026, 11, 1), 1, "2026-11-01T10:00:00.000000001-05:00"),
    ],
)
def test_times_are_new_yorks_even_on_the_days_that_its_clocks_change(day, fraction, shown):
    moment = instant(day, 10 * HOUR + fraction)
    assert (format_instant(moment), time_of_day(moment)) == (shown, 10 * HOUR + fraction)


@pytest.mark.parametrize(
    ("text", "root"),
    [("XYZ   260618P00052500", "XYZ"), ("BRK.B260618P00052500", "BRK.B"), ("SDS1260618P00052500", "SDS1")],
)
def test_a_series_is_read_and_written_compactly(text, root):
    assert option_symbol(text) == OptionSymbol(root, date(2026, 6, 18), "put", 5250 * CENT)
    assert parse_symbol(text.lower()) == f"{root}260618P00052500"


def test_a_root_is_a_symbol_but_no_series():
    assert (parse_symbol(" brk.b "), option_symbol("BRK.B")) == ("BRK.B", None)


@pytest.mark.parametrize("text", ["", "XYZ260230C00050000", "XYZ260618X00050000", "XYZ260618C0005000"])
def test_a_bad_symbol_is_refused(text):
    with pytest.raises(ValueError, match="neither a class"):
        parse_symbol(text)


def test_series_sort_by_expiry_then_type_then_strike():
    symbols = ["XYZ260618C00050000", "XYZ260618C00100000", "XYZ260618P00005000", "XYZ260918C00001000"]
    backwards = symbols[::-1]
    assert sorted(backwards, key=option_symbol) == symbols


def test_a_diagnostic_points_at_its_fault():
    fault = Diagnostic("unknown term", Place("f.yaml", 14, 6, 3, "when dbx > 1"), "980NYP(f)", "did you mean `dbo`?")
    assert fault.render().splitlines() == [
        "error: unknown term",
        "  f.yaml:14:6, in 980NYP(f)",
        "  14 | when dbx > 1",
        "     |      ^^^",
        "  help: did you mean `dbo`?",
    ]


def test_a_long_excerpt_is_cut_around_the_fault():
    *_, text, marks = Diagnostic("bad", Place("f", 1, 501, 1, "a" * 500 + "!" + "a" * 500)).render().splitlines()
    assert len(text) < 200
    assert text.index("!") == marks.index("^")


def test_an_error_shows_every_fault():
    assert str(RuletraceError(Diagnostic("one"), Diagnostic("two", Place("f")))) == "error: one\n\nerror: two\n  f"


def test_a_users_text_is_made_safe_and_short():
    assert printable("Zoë\x1b[2J\n") == "Zoë\\x1b[2J\\n"
    assert quoted("x" * 100) == f"`{'x' * 57}...`"


def test_only_a_close_word_is_suggested():
    assert (nearest("prise", ["qty", "price"]), nearest("zzz", ["qty", "price"])) == ("did you mean `price`?", None)


@pytest.mark.parametrize("text", ["980NY what happens to an order when it is too large?", f"1A({'9' * 9000})"])
def test_a_sentence_or_an_endless_marker_is_no_citation(text):
    assert normalise(text) is None
