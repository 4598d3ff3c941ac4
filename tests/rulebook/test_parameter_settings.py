from datetime import date
from fractions import Fraction

import pytest

from ruletrace.clock import MILLISECOND, SECOND
from ruletrace.diagnostic import Place, RuletraceError
from ruletrace.price import CENT, DOLLAR
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.parameters import format_value, parse_setting, parse_value
from ruletrace.rulebook.version import Version

RULES = """\
format: 1
clauses:
  - cite: 10A(a)
    summary: The earlier wait.
    until: undated
    parameters:
      - {name: wait, type: duration, default: 1s, most: 5s, source: Us.}
      - {name: retired, type: number, source: Us.}
  - cite: 10A(b)
    summary: The later wait.
    since: undated
    parameters:
      - {name: wait, type: duration, default: 200ms, least: 100ms, most: 1s, source: Us.}
      - {name: cap, type: quantity, source: Us.}
"""


@pytest.fixture
def current(write_rulebook):
    return Version(load_rulebook(write_rulebook(RULES)))


@pytest.mark.parametrize(
    ("type", "text", "value", "written"),
    [
        ("price", "$1", DOLLAR, "1.00"),
        ("price", "-0.05", -5 * CENT, "-0.05"),
        ("duration", "0.1s", 100 * MILLISECOND, "100ms"),
        ("percentage", "10%", Fraction(1, 10), "10%"),
        ("percentage", " 2.5 % ", Fraction(1, 40), "2.5%"),
        ("quantity", "3", 3, "3"),
        ("number", "-2.39515", Fraction(-239515, 100000), "-2.39515"),
    ],
)
def test_values_are_exact_and_can_be_read_back(type, text, value, written):
    assert parse_value(type, text) == parse_value(type, written) == value
    assert format_value(type, value) == written


@pytest.mark.parametrize(
    ("type", "text", "reason"),
    [
        ("percentage", "0.1", "is not a percentage"),
        ("quantity", "1.5", "is not a whole number"),
        ("quantity", "-1", "is negative"),
        ("duration", "-1ms", "is negative"),
        ("price", "nan", "is not a decimal number"),
    ],
)
def test_a_value_must_fit_its_type(type, text, reason):
    with pytest.raises(ValueError, match=reason):
        parse_value(type, text)


def test_bounds_are_inclusive(current):
    assert parse_setting(current, "wait", "100ms") == 100 * MILLISECOND
    assert parse_setting(current, "wait", "1s") == SECOND


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("wait", "99ms", "cannot set `wait`: `99ms` is below 100ms, the least that 10A(b) allows"),
        ("wait", "2s", "cannot set `wait`: `2s` is above 1s, the most that 10A(b) allows"),
        ("wait", "none", "cannot set `wait`: `none` is only for a parameter with no default"),
        ("cap", "-1", "cannot set `cap`: `-1` is negative, which a quantity cannot be\n  day.jsonl:7, in 10A(b)"),
        ("wiat", "1s", "unknown parameter `wiat`\n  day.jsonl:7\n  help: did you mean `wait`?"),
        ("zzz", "1s", "this rulebook has `cap`, `retired`, `wait`"),
    ],
)
def test_a_bad_setting_is_refused(current, name, text, message):
    with pytest.raises(RuletraceError) as raised:
        parse_setting(current, name, text, Place("day.jsonl", 7))
    assert message in str(raised.value)


def test_none_clears_a_parameter_with_no_default(current):
    assert parse_setting(current, "cap", "none") is None


def test_the_bounds_are_those_of_the_version(current):
    assert parse_setting(Version(current.rulebook, ["undated"]), "wait", "2s") == 2 * SECOND


def test_a_parameter_that_is_not_in_force_can_still_be_set(current):
    assert parse_setting(current, "retired", "4") == 4


def test_an_unknown_filing_date_does_not_stop_a_setting(current):
    assert parse_setting(Version(current.rulebook, as_of=date(2030, 1, 1)), "cap", "4") == 4


def test_a_venue_settles_a_name_that_two_declare(write_rulebook):
    other = {"other/venue.yaml": "format: 1\ntitle: Other", "other/10A/a.yaml": RULES.replace("quantity", "price")}
    version = Version(load_rulebook(write_rulebook(RULES, other)))
    assert [parse_setting(version, "cap", "1", venue=venue) for venue in ("demo", "other")] == [1, DOLLAR]
