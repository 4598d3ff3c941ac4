from datetime import date

import pytest

from ruletrace.diagnostic import RuletraceError
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version, every_version

RULES = """\
format: 1
clauses:
  - {cite: 10A(a), summary: old, until: first}
  - {cite: 10A(a), summary: new, since: first}
  - {cite: 10A(b), summary: dropped, until: second}
  - cite: 10A(b)
    summary: moved
    was: {cite: 10A(d), until: second}
    parameters: [{name: size, type: quantity, source: Us.}]
  - {cite: 10A(c), summary: constant}
"""
UNDATED = RULES + "  - {cite: 10A(e), summary: late, since: undated}\n"


@pytest.fixture
def rulebook(write_rulebook):
    return load_rulebook(write_rulebook(RULES))


def summaries(version):
    return [clause.summary for clause in version.clauses("demo")]


def test_every_filing_applies_by_default(rulebook):
    assert summaries(Version(rulebook)) == ["new", "moved", "constant"]
    assert Version(rulebook).undone("demo") == set()


def test_before_undoes_that_filing_alone(rulebook):
    version = Version(rulebook, ["first", "elsewhere"])
    assert summaries(version) == ["old", "moved", "constant"]
    assert version.undone("demo") == {"first"}


def test_a_renumbered_clause_returns_to_its_earlier_place(rulebook):
    version = Version(rulebook, ["second"])
    assert summaries(version) == ["new", "dropped", "constant", "moved"]
    moved = version.clauses("demo")[-1]
    assert moved.cite == moved.parameters[0].cite == "10A(d)"


@pytest.mark.parametrize(("day", "summary"), [(date(2020, 1, 14), "old"), (date(2020, 1, 15), "new")])
def test_a_filing_is_in_force_from_its_approval(rulebook, day, summary):
    assert summaries(Version(rulebook, as_of=day))[0] == summary


def test_an_unknown_date_is_an_error_only_after_its_bound(write_rulebook):
    rulebook = load_rulebook(write_rulebook(UNDATED, {"other/venue.yaml": "format: 1\ntitle: Other"}))
    assert "late" not in summaries(Version(rulebook, as_of=date(2022, 3, 1)))
    assert "late" not in summaries(Version(rulebook, ["undated"], date(2022, 3, 2)))
    version = Version(rulebook, as_of=date(2022, 3, 2))
    assert version.clauses("other") == ()
    with pytest.raises(RuletraceError, match=r"cannot tell whether `undated`.*2022-03-01\n.*--before undated"):
        version.clauses("demo")


def test_a_filing_with_no_date_at_all_is_never_placed(write_rulebook):
    rulebook = load_rulebook(write_rulebook(UNDATED.replace("undated", "elsewhere")))
    with pytest.raises(RuletraceError, match="its date is not known"):
        Version(rulebook, as_of=date(1990, 1, 1)).clauses("demo")


def test_an_unknown_date_that_decides_nothing_is_no_error(write_rulebook):
    rulebook = load_rulebook(write_rulebook(UNDATED.replace("since: undated", "since: undated, until: first")))
    assert summaries(Version(rulebook, as_of=date(2030, 1, 1))) == ["new", "moved", "constant"]


def test_unknown_names_suggest_known_ones(rulebook):
    with pytest.raises(RuletraceError, match="unknown filing `secnd`\n  help: did you mean `second`"):
        Version(rulebook, ["secnd"])
    with pytest.raises(RuletraceError, match="unknown venue `dem`\n  help: did you mean `demo`"):
        Version(rulebook).clauses("dem")
    with pytest.raises(RuletraceError, match="this rulebook has `demo`"):
        Version(rulebook).undone("xyz")


def test_every_version_combines_the_filings_that_are_mentioned(rulebook):
    undone = [version.undone("demo") for version in every_version(rulebook, "demo")]
    assert undone == [set(), {"first"}, {"second"}, {"first", "second"}]


def test_many_filings_give_each_alone_and_each_point_in_history(write_rulebook):
    years = [2003, 2001, 2007, 2002, 2006, 2004, 2005]
    filings = "".join(f"- {{id: f{year}, title: T, venue: demo, approved: {year}-01-01}}\n" for year in years)
    clauses = "".join(f"- {{cite: 10A({year}), summary: S., since: f{year}}}\n" for year in years)
    root = write_rulebook("format: 1\nclauses:\n" + clauses, {"filings.yaml": "format: 1\nfilings:\n" + filings})
    undone = [version.undone("demo") for version in every_version(load_rulebook(root), "demo")]
    alone = [{f"f{year}"} for year in range(2001, 2008)]
    history = [{f"f{year}" for year in range(start, 2008)} for start in range(2006, 2000, -1)]
    assert undone == [set(), *alone, *history]
