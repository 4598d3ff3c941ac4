"""`ruletrace trace`: what counts as proof, and the forms in which it is reported."""

import csv
import json
from textwrap import indent
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.review.proof import extra

LIMIT = 'on arrival of [order]\nwhen order.qty > 100\nthen reject order because "too large"'
ACCEPT = "on arrival of [order]\nwhen order is live\nthen accept order"
LARGE = "When a customer enters order C to buy 101 Jun 50 calls at 2.05\nThen order C is rejected"
SMALL = "When a customer enters order C to buy 100 Jun 50 calls at 2.05\nThen order C is accepted"
PARAMETER = "[{name: largest, type: quantity, default: 100, source: A guess.}]"


def clause(cite, logic=None, summary="Words.", **fields):
    lines = [f"- cite: {cite}", f"  summary: {summary}", *(f"  {key}: {value}" for key, value in fields.items())]
    return "\n".join(lines + (["  logic: |", indent(logic, "    ")] if logic else [])) + "\n"


def block(cite, *scenarios):
    return f"Rule: {cite} Title\n" + "".join(f"Scenario: {cite} {at}\n{steps}\n" for at, steps in enumerate(scenarios))


@pytest.fixture
def trace(tmp_path):
    """Traces rule 10, in a venue whose rule 10(z) accepts whatever is left."""

    def run(clauses, blocks="", *words, code=None):
        files = {
            "rules/filings.yaml": "format: 1\nfilings:\n- {id: change, title: A change, venue: demo}\n",
            "rules/demo/venue.yaml": "format: 1\ntitle: Demo\n",
            "rules/demo/10/a.yaml": "format: 1\nclauses:\n" + clauses + clause("10(z)", ACCEPT),
            "features/demo/10/a.feature": "Feature: Size\n" + blocks + block("10(z)", SMALL),
        }
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        arguments = ["trace", "--rulebook", str(tmp_path), *words]
        result = CliRunner().invoke(main, arguments, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)
        assert code is None or result.exit_code == code, result.output
        return result

    return run


@pytest.fixture
def report(trace):
    return lambda *given, **options: json.loads(trace(*given, "--format", "json", **options).stdout)


@pytest.fixture
def verdict(report):
    """The status and reason of 10(a)."""

    def of(clauses, blocks=""):
        row = next(row for row in report(clauses, blocks)["paragraphs"] if row["citation"] == "10(a)")
        return row["status"], row["reason"]

    return of


def test_a_rulebook_with_no_gap(trace):
    assert trace(clause("10", kind="heading") + clause("10(a)", LIMIT), block("10(a)", LARGE), code=0).stdout == (
        "demo\n"
        "  10     exempt    assumed; it only heads other paragraphs\n"
        "  10(a)  tested    1 scenario; assumed\n"
        "  10(z)  tested    1 scenario; assumed\n"
        "\n"
        "No official text was checked: that needs `--filings DIR` and a rulebook that lists its filings.\n"
        "3 clauses in format 1, traced by paragraph only: see `upgrade`.\n"
        "3 assumed paragraphs: 2 tested, 1 exempt; no gaps\n"
    )


@pytest.mark.parametrize(
    "logic",
    [
        LIMIT,
        'on arrival of [order]\nthen if order.qty > 100: reject order because "too large"',
        "define most = 100\n" + LIMIT.replace("100", "most"),
        "remember big of order: boolean = no\n" + LIMIT.replace("when", "when order is big or"),
        'on arrival of [order]\nthen note "seen"\n' + LIMIT,
    ],
)
def test_a_clause_that_is_only_looked_at_is_not_proven(verdict, logic):
    assert verdict(clause("10(a)", logic), block("10(a)", SMALL)) == ("unproven", "no scenario makes it act")
    assert verdict(clause("10(a)", logic), block("10(a)", SMALL, LARGE)) == ("proven", None)


def test_the_scenarios_of_another_paragraph_are_no_proof(verdict):
    clauses = clause("10(a)", LIMIT) + clause("10(a)(1)", kind="narrative")
    assert verdict(clauses, block("10(a)(1)", LARGE)) == ("unproven", "it has no scenario")


def test_one_failing_scenario_undoes_the_proof(verdict):
    found = verdict(clause("10(a)", LIMIT), block("10(a)", LARGE, LARGE.replace("101", "100")))
    assert found == ("unproven", "`10(a) 1` fails, at features/demo/10/a.feature:6")


@pytest.mark.parametrize(
    ("steps", "fault"),
    [
        (SMALL.split("\n")[0], "checks nothing"),
        ("then order C is rejected\n" + SMALL, "would never run"),
        (SMALL + "\nAnd the moon is full", "step"),
    ],
)
def test_a_broken_scenario_spoils_its_own_paragraph_alone(report, steps, fault):
    found = report(clause("10(a)", LIMIT), block("10(a)", LARGE, steps), code=1)
    assert [row["status"] for row in found["paragraphs"]] == ["unproven", "proven"]
    assert fault in found["paragraphs"][0]["reason"]


def test_a_definition_must_be_worked_out(verdict):
    clauses = clause("10(a)", "define most = 100")
    assert verdict(clauses, block("10(a)", SMALL)) == ("unproven", "no scenario works out a term that it defines")
    assert verdict(clauses + clause("10(b)", LIMIT.replace("100", "most")), block("10(a)", SMALL))[0] == "proven"


@pytest.mark.parametrize(
    "logic",
    [
        "override most of order in 10(b)\nwhen order.qty = 101\nas 500",
        'on arrival of [order], instead of 10(b)\nwhen order.qty = 101\nthen note "let off"',
    ],
)
def test_an_exception_must_apply(verdict, logic):
    general = "define most of order = 100\n" + LIMIT.replace("100", "order.most")
    clauses = clause("10(a)", logic) + clause("10(b)", general)
    assert verdict(clauses, block("10(a)", SMALL))[0] == "unproven"
    assert verdict(clauses, block("10(a)", SMALL.replace("100", "101")))[0] == "proven"


def test_a_parameter_must_be_read(verdict):
    clauses = clause("10(a)", parameters=PARAMETER)
    assert verdict(clauses, block("10(a)", SMALL)) == ("unproven", "no scenario reads a parameter that it declares")
    assert verdict(clauses + clause("10(b)", LIMIT.replace("100", "largest")), block("10(a)", SMALL))[0] == "proven"


def test_a_fact_must_be_set_and_not_only_read(verdict):
    user = "on arrival of [order]\nwhen order is not big and order.qty > 100\nthen set order.big to yes"
    clauses = clause("10(a)", "remember big of order: boolean = no") + clause("10(b)", user)
    assert verdict(clauses, block("10(a)", SMALL)) == ("unproven", "no scenario sets a fact that it remembers")
    assert verdict(clauses, block("10(a)", SMALL.replace("100", "101")))[0] == "proven"


def test_a_sequence_must_matter(verdict):
    clauses = clause("10(a)", "sequence arrival of [order] = 10(c), 10(b)") + clause("10(b)", LIMIT)
    clauses += clause("10(c)", LIMIT)
    assert verdict(clauses, block("10(a)", LARGE)) == ("unproven", "no scenario fails when its sequence is reversed")
    assert verdict(clauses, block("10(a)", LARGE + " under 10(c)"))[0] == "proven"


def test_a_scope_must_be_shown_from_both_sides(verdict):
    clauses = clause("10(a)", "rules 10(b) apply when largest > 0", parameters=PARAMETER) + clause("10(b)", LIMIT)
    outside = "Given the largest is set to 0\n" + SMALL.replace("100", "101")
    assert "do not apply" in verdict(clauses, block("10(a)", LARGE))[1]
    assert "names apply" in verdict(clauses, block("10(a)", outside))[1]
    assert verdict(clauses, block("10(a)", LARGE, outside))[0] == "proven"


def test_a_clause_that_only_explains_must_reach_its_note(verdict):
    clauses = clause("10(a)", 'on arrival of [order]\nwhen order.qty > 100\nthen note "large"')
    assert verdict(clauses, block("10(a)", SMALL)) == ("unproven", "no scenario reaches its note")
    assert verdict(clauses, block("10(a)", SMALL.replace("100", "101")))[0] == "proven"


def test_shared_logic_must_act_where_it_is_shared(report):
    clauses = clause("10(a)", LIMIT) + clause("10(b)", same_as="{cite: 10(a)}")
    rows = report(clauses, block("10(a)", LARGE) + block("10(b)", LARGE))["paragraphs"]
    assert [row["status"] for row in rows] == ["proven", "unproven", "proven"]


def test_each_topic_of_a_paragraph_must_act(verdict):
    clauses = clause("10(a)", LIMIT, topic="size") + clause("10(a)", LIMIT.replace("> 100", "= 1"), topic="odd lots")
    assert verdict(clauses, block("10(a)", LARGE)) == ("unproven", "on odd lots, no scenario makes it act")


@pytest.mark.parametrize("logic", [None, "# To be written.", "to check [order]"])
def test_a_clause_that_encodes_nothing_is_missing_whatever_its_scenarios(verdict, logic):
    assert verdict(clause("10(a)", logic), block("10(a)", SMALL)) == ("missing", "its clause has no logic")


@pytest.mark.parametrize("kind", ["heading", "narrative"])
def test_logic_is_never_exempt(verdict, kind):
    assert verdict(clause("10(a)", kind=kind))[0] == "exempt"
    assert verdict(clause("10(a)", LIMIT, kind=kind))[0] == "unproven"


@pytest.mark.parametrize(
    ("own", "second", "expected"),
    [
        (None, clause("10(a)(2)", kind="narrative"), ("proven", "through its sub-paragraphs")),
        (None, clause("10(a)(2)"), ("unproven", "it has no logic of its own, and 10(a)(2) is missing")),
        ("define most = 1", "", ("unproven", "it has no scenario")),
    ],
)
def test_a_lead_in(verdict, own, second, expected):
    assert verdict(clause("10(a)", own) + clause("10(a)(1)", LIMIT) + second, block("10(a)(1)", LARGE)) == expected


@pytest.mark.parametrize("kind", ["operative", "narrative"])
def test_a_lead_in_to_nothing_is_missing(verdict, kind):
    assert verdict(clause("10(a)") + clause("10(a)(1)", kind=kind))[0] == "missing"


def test_a_scenario_for_no_clause_is_a_gap(trace, report):
    found = report("", block("10(q)", SMALL), code=1)
    assert [row["status"] for row in found["paragraphs"]] == ["proven"]
    assert [(fault["line"], fault["message"][:23]) for fault in found["faults"]] == [(2, "`10(q)` is not a clause")]
    assert "`10(q)` is not a clause" in trace("", block("10(q)", SMALL), "--format", "csv", code=1).stderr


def test_removed_and_renumbered_paragraphs_have_rows_under_their_earlier_citations(report):
    clauses = clause("10(a)", LIMIT, was="{cite: 10(b), until: change}") + clause("10(a)", until="change")
    rows = report(clauses, block("10(a)", LARGE))["paragraphs"]
    assert [tuple(row.values())[:6] for row in rows] == [
        ("10(a)", "demo", "current", "operative", "proven", 1),
        ("10(a)", "demo", "before:change", "operative", "missing", 0),
        ("10(b)", "demo", "before:change", "operative", "proven", 1),
        ("10(z)", "demo", "current", "operative", "proven", 1),
    ]


def test_a_citation_narrows_the_trace_and_its_status(report, trace):
    assert [row["citation"] for row in report(clause("10(a)"), "", "Rule", "10(z)", code=0)["paragraphs"]] == ["10(z)"]
    assert "unknown citation" in trace("", "", "10(q)", code=2).stderr


def test_readings_assumptions_and_references_are_listed_and_are_no_gap(report):
    summary = "As in Rules 20 and 30.1A(b), Rule 10(z)(1), and Rule 40 and 5 others."
    reading = "[{question: Is it so, choice: It is., other: It is not.}]"
    clauses = clause("10(a)", LIMIT, summary, assumed="Recalled.", readings=reading, was="{cite: 10(b), until: change}")
    found = report(clauses, block("10(a)", LARGE), code=0)
    assert [row["citation"] for row in found["not_encoded"]] == ["20", "30.1A(b)", "40"]
    assert [(row["citation"], row["choice"]) for row in found["readings"]] == [("10(a)", "It is.")]
    assert [(row["citation"], row["assumed"]) for row in found["assumed"]] == [("10(a)", "Recalled.")]


def test_csv_keeps_text_as_text(trace):
    lines = trace(clause("10(a)", kind="narrative", summary='"=1+1, \\"x\\"\\ny"'), "", "--format", "csv").stdout
    assert list(csv.reader(lines.splitlines())) == [
        ["citation", "venue", "version", "kind", "status", "scenarios", "reason", "review"],
        ["10(a)", "demo", "current", "narrative", "exempt", "0", 'it is narrative: =1+1, "x"\\ny', "unsigned"],
        ["10(z)", "demo", "current", "operative", "proven", "1", "", "unsigned"],
    ]


def test_junit_has_a_case_for_each_paragraph(trace):
    clauses = clause("10(a)") + clause("10(b)", kind="narrative", summary='"<a> & \\x01"')
    root = ElementTree.fromstring(trace(clauses, "", "--format", "junit", code=1).stdout_bytes)
    assert [root.get(key) for key in ("tests", "failures", "skipped")] == ["3", "1", "1"]
    cases = {case.get("name"): [child.tag for child in case] for case in root.iter("testcase")}
    assert cases == {"10(a)": ["failure"], "10(b)": ["skipped"], "10(z)": []}


def test_a_survivor_is_a_gap_until_it_is_killed_or_explained(trace, report, monkeypatch):
    def mutants(scenarios, code, **fields):
        return report(clause("10(a)", LIMIT, **fields), block("10(a)", *scenarios), "10(a)", "--mutate", code=code)

    text = trace(clause("10(a)", LIMIT), block("10(a)", LARGE), "10(a)", "--mutate", code=1).stdout
    assert "10(a): no scenario fails if `>` becomes `>=`" in text
    alive = mutants([LARGE], 1)["mutants"]
    assert alive["total"] - alive["killed"] == len(alive["survivors"]) > 0
    listed = json.dumps([{"mutant": row["description"], "reason": "Just so."} for row in alive["survivors"]])
    with monkeypatch.context() as patch:
        patch.setattr(extra, "find_spec", lambda name: None)
        assert {row["reason"] for row in mutants([LARGE], 0, unkillable=listed)["mutants"]["survivors"]} == {"Just so."}
    refuted = mutants([LARGE], 1, unkillable=listed)["mutants"]["survivors"]
    assert all(row["stream"] and row["reason"] is None for row in refuted)
    assert mutants([LARGE, SMALL], 0)["mutants"]["survivors"] == []
    assert "no mutant survives" in mutants([LARGE, SMALL], 1, unkillable=listed)["faults"][0]["message"]


def test_an_entry_needs_a_reason_unless_it_is_proved(report, monkeypatch):
    def survivors(code, **fields):
        logic = clause("10(a)", LIMIT.replace("> 100", "> 100 and order.qty > 5"), **fields)
        return report(logic, block("10(a)", LARGE, SMALL), "10(a)", "--mutate", code=code)["mutants"]["survivors"]

    listed = json.dumps([{"mutant": row["description"]} for row in survivors(1)])
    assert {row["proved"] for row in survivors(0, unkillable=listed)} == {True}
    monkeypatch.setattr(extra, "find_spec", lambda name: None)
    assert {(row["proved"], row["reason"]) for row in survivors(1, unkillable=listed)} == {(False, None)}
