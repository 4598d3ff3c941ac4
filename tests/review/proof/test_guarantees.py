"""`prove`: a guarantee is proved only if it holds, and fails with a stream once its clause is broken."""

import shutil
from textwrap import indent

import pytest
from edits import as_json, cli, edited

from ruletrace.rulebook.location import bundled_root

PATIENT = ("--seconds", "600")

# The start of each guarantee that is proved, with an edit that breaks the clause behind it.
BREAKS = [
    (
        "7.31E(h)(3)",
        "A Discretionary Pegged Order never works",
        "7.31E/h-3",
        "at up_to_limit(single, single.series.pbb (pbo)) und",
        "at (single.series.pbb (pbo) otherwise single.price) und",
    ),
    (
        "7.31E(h)(3)",
        "An arriving",
        "7.31E/h-3",
        "price single at single.discretionary_price",
        "price single at single.price",
    ),
    ("7.31E(h)(3)(A)", "A Discretionary", "7.31E/h-3-A-C", "and single is not day", "and single is ioc"),
    ("952NYP(a)(7)", "No opening", "952NYP/a-7", "time_of_day >= 09:30\n      as", "time_of_day >= 09:29\n      as"),
    ("980NY(d)(3)", "An IOC", "980NY/d", "when eco is ioc\n", "when eco is ioc and eco is customer\n"),
    (
        "980NY(e)(3)",
        "An auction starts only",
        "980NY/e-3",
        "and eco is best_on_its_side else",
        "and (eco is best_on_its_side or eco is customer) else",
    ),
    ("980NYP(b)(2)", "An IOC", "980NYP/b-2", "and (eco is ioc or eco is fok)\n", "and eco is fok\n"),
    (
        "980NYP(b)(2)(B)",
        "A FOK",
        "980NYP/b-2",
        "and eco is not complex_only\n",
        "and eco is not complex_only and eco.qty < 500\n",
    ),
    (
        "980NYP(c)(2)",
        "Two complex orders never trade at a net",
        "980NYP/c",
        "lowest of [eco (other).price,",
        "lowest of [eco (other).price + $0.01,",
    ),
    (
        "980NYP(c)(4)",
        "A complex order",
        "980NYP/c",
        "round_down(eco.price, increment) !=",
        "round_down(eco.price, $0.005) !=",
    ),
    (
        "980NYP(f)",
        "Only an order",
        "980NYP/f",
        "when eco is coa_order and eco.strategy is open",
        "when eco is day and eco.strategy is open",
    ),
    ("980NYP(f)(2)", "An auction starts within", "980NYP/f-2", "   else eco.price\n", "   else far - (+) $0.01\n"),
    ("980NYP(f)(2)", "An auction never", "980NYP/f-2", "eco.price >= (<=) far then", "eco.price > (<) far then"),
    ("980NYP(g)(3)(A)", "An order whose", "980NYP/g-3", "when eco.price < minimum", "when eco.price < minimum - $0.01"),
    (
        "6.41P-O(a)(3)(iii)",
        "The price checks",
        "6.41P-O/a-3",
        "when class is index\n",
        "when class is index and single is sell\n",
    ),
    (
        "6.41P-O(b)(1)",
        "A put bid",
        "6.41P-O/b",
        "to_the_tick(option.strike)\n      when single.price >=",
        "to_the_tick(option.strike)\n      when single.price >",
    ),
    (
        "6.41P-O(b)(2)",
        "In an open",
        "6.41P-O/b",
        "last_trade + call_arbitrage_threshold)",
        "last_trade + 2 * call_arbitrage_threshold)",
    ),
    (
        "6.41P-O(c)(3)",
        "The price checks",
        "6.41P-O/c",
        "when single is iso\n",
        "when single is iso and single is ioc\n",
    ),
]
# For the others the solver finds a stream by itself, which is quicker.
FROM_SCENARIOS = ("980NY(d)(3)", "980NY(e)(3)", "980NYP(b)(2)", "980NYP(c)(2)")


def stated(found, citation, says):
    (one,) = [one for one in found["guarantees"] if one["citation"] == citation and one["says"].startswith(says)]
    return one


def test_the_bundled_rulebook_keeps_its_guarantees():
    found = as_json("prove", *PATIENT)
    proved = [one for one in found["guarantees"] if one["verdict"] == "proved"]
    assert proved == [stated(found, citation, says) for citation, says, *_ in BREAKS]
    assert all(one["times"] and one["verdict"] in ("proved", "checked") for one in found["guarantees"])
    assert found["findings"] == []


@pytest.mark.parametrize("row", BREAKS, ids=lambda row: f"{row[0]} {row[1]}")
def test_breaking_the_clause_breaks_the_guarantee(tmp_path, row):
    citation, says, *edit = row
    book = edited(tmp_path / "book", edit)
    if citation in FROM_SCENARIOS:
        shutil.copytree(bundled_root() / "features", tmp_path / "book/features")
    found = as_json("prove", citation, "--rulebook", book, "--witness", str(tmp_path), *PATIENT, code=1)
    one = stated(found, citation, says)
    assert one["verdict"] == "broken"
    assert cli("run", one["events"], "--rulebook", book).stdout


CAP = """
on arrival of [single]
then check single
     if single is live:
       accept single
       rest single at single.price

define cap of single = 100

to check [single]
when single.qty > single.cap
then reject single because "it is too large"
"""
PASSED = "after check [single]\nwhen single is live\n"
AT_REST = "before rest [single] at [price]\n"


def book(draft, logic=CAP, guarantee=None):
    root = draft.edition(logic).version.rulebook.root
    if guarantee:
        with (root / "rules/venue/1A/1Aa.yaml").open("a") as file:
            file.write(f"    guarantees:\n      - says: It holds.\n        logic: |\n{indent(guarantee, ' ' * 10)}\n")
    return str(root)


@pytest.mark.parametrize(
    ("guarantee", "verdict", "code"),
    [
        ("that single.qty <= 100", "proved", 0),
        ("that single.qty < 100", "broken", 1),
        ("that single.qty != 37", "broken", 1),
        ("when single.qty > 100\nthat no", "never_applies", 1),
    ],
)
def test_each_verdict(draft2, guarantee, verdict, code):
    (one,) = as_json("prove", "--rulebook", book(draft2, CAP, PASSED + guarantee), code=code)["guarantees"]
    assert (one["verdict"], bool(one["steps"])) == (verdict, verdict == "broken")


@pytest.mark.parametrize(
    ("guarantee", "message", "line"),
    [
        ("before rset [single] at [price]\nthat yes", "there is no such verb or step", 20),
        (AT_REST + "that single.size > 1", "size", 21),
        (AT_REST + "that single.qty", "yes or no", 21),
        (AT_REST + "then accept single", "nothing says what is guaranteed", 21),
    ],
)
def test_check_gives_the_line_of_a_fault_in_a_guarantee(draft2, guarantee, message, line):
    said = cli("check", "--rulebook", book(draft2, CAP, guarantee), code=2).output
    assert message in said
    assert f"1Aa.yaml:{line}:" in said


def test_diff_reports_a_changed_guarantee(draft2):
    old, new = (book(draft2, CAP, f"{AT_REST}that single.qty <= {most}") for most in (100, 200))
    said = cli("diff", old, new).stdout
    assert "guarantee" in said
    assert "200" in said


def overrides(first, second):
    one = "# 1A({})\noverride cap of single in 1A(a)\nwhen {}\nas {}\n"
    return one.format("b", first, 10) + one.format("c", second, 20)


@pytest.mark.parametrize(
    ("logic", "kinds", "code"),
    [
        ("", [], 0),
        ("to check [single]\nwhen single.qty > 5 and single.qty < 6\nthen accept single", ["never_holds"], 1),
        ("to check [single]\nwhen single.price > $5 and single.price < $5.01\nthen accept single", [], 0),
        (overrides("single is buy", "single is sell"), [], 0),
        (overrides("single is buy", "single is customer"), ["overlap"], 0),
        (overrides("single.qty > 5", "single.qty >= 6"), ["shadowed", "overlap"], 1),
    ],
)
def test_logic_that_is_idle_or_clashes_is_found_with_no_guarantee(draft2, logic, kinds, code):
    found = as_json("prove", "--rulebook", book(draft2, CAP + logic), code=code)["findings"]
    assert [one["kind"] for one in found] == kinds
