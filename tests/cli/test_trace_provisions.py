"""`trace` by provision, on a rule whose text is a file: what passes, and the ways of faking it that do not."""

import json
import shutil
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from ruletrace.cli.main import main

TEXT = """Rule 10. Sizes

(a) Large Orders. An order for more than 100 contracts will be rejected, unless it is a sale. An order is not rejected \
for its price. Changes are announced.

(b) Any other order will be accepted.
"""
LOGIC = """on arrival of [order]
when order.qty > 100 and order is not sell
then reject order because "too large"
"""
ENTRIES = [
    {"says": "Over 100 is rejected.", "logic": "all", "scenario": "Over 100"},
    {"says": "A sale is excepted.", "logic": "order is not sell", "scenario": "A sale"},
    {"says": "Price is no reason.", "limits": "order.qty > 100", "widened": "order.price > $2", "scenario": "Dear"},
    {"says": "Changes are announced.", "not_modelled": "It decides no order."},
]
FEATURE = """Feature: Sizes
  Rule: 10(a) Large orders
    Scenario: Over 100
      When a customer enters order A to buy 101 shares at 2.00
      Then order A is rejected under 10(a)
    Scenario: A sale
      When a customer enters order A to sell 101 shares at 2.00
      Then order A is accepted
    Scenario: Dear
      When a customer enters order A to buy 100 shares at 90.00
      Then order A is accepted
  Rule: 10(b) Others
    Scenario: Small
      When a customer enters order A to buy 1 share at 2.00
      Then order A is accepted
"""
RULE, SCENARIOS, FILING = Path("rules/demo/10/a.yaml"), Path("features/demo/10/a.feature"), Path("texts/sizes.txt")


class Dumper(yaml.SafeDumper):
    def represent_scalar(self, tag, value, style=None):
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


def ruletrace(*words):
    return CliRunner().invoke(main, words, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)


def trace(*words):
    return ruletrace("trace", "--filings", "texts", *words)


def report(*words):
    return json.loads(trace("--format", "json", *words).stdout)


def gaps(*words):
    result = trace(*words)
    assert result.exit_code == 1, result.output
    return result.stdout.partition("\nGaps\n")[2]


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def clauses():
    return yaml.load(RULE.read_text(), yaml.BaseLoader)["clauses"]


def save(listed):
    RULE.write_text(yaml.dump({"format": 2, "clauses": listed}, Dumper=Dumper, sort_keys=False))


def change(at=0, **fields):
    listed = clauses()
    listed[at] = {key: value for key, value in (listed[at] | fields).items() if value is not None}
    save(listed)


def account(number, **fields):
    entries = clauses()[0]["provisions"]
    entries[number - 1] = {"source": entries[number - 1]["source"], "says": "Words.", **fields}
    change(provisions=entries)


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for path in (RULE, SCENARIOS, FILING):
        path.parent.mkdir(parents=True)
    Path("rules/filings.yaml").write_text("format: 2\nfilings:\n- {id: sizes, title: Sizes, venue: demo}\n")
    Path("rules/demo/venue.yaml").write_text("format: 2\ntitle: Demo\n")
    SCENARIOS.write_text(FEATURE)
    FILING.write_text(TEXT)
    accepts = "on arrival of [order]\nwhen order is live\nthen accept order\n"
    save(
        [
            {"cite": "10(a)", "summary": "Over 100.", "logic": LOGIC},
            {"cite": "10(b)", "summary": "B.", "logic": accepts},
        ]
    )
    assert "provision 4: nothing accounts for it yet" in gaps("--accept", "10")
    change(provisions=[{**one, **mine} for one, mine in zip(clauses()[0]["provisions"], ENTRIES, strict=True)])


def test_the_verdict_counts_what_is_not_modelled():
    result = trace()
    assert result.exit_code == 0, result.output
    assert result.stdout.splitlines()[-1] == (
        "2 paragraphs: 2 tested; 5 provisions: 4 tested, 0 excused, 0 introducing or restating, 1 not modelled; no gaps"
    )
    assert "10(a) provision 4: Changes are announced: It decides no order." in result.stdout
    assert "provision 4 is not modelled" in gaps("--strict")
    rows = report()["provisions"][:4]
    assert " ".join(row["text"] for row in rows) == TEXT.split("\n")[2].removeprefix("(a) ")
    assert [(row["number"], row["status"], row["standing"], row["scenarios"]) for row in rows] == [
        *((number, "proven", "tested", 1) for number in (1, 2, 3)),
        (4, "exempt", "not_modelled", 0),
    ]


def test_without_the_text_provisions_are_still_run():
    assert "No official text was checked" in ruletrace("trace").stdout
    edit(SCENARIOS, "sell 101", "sell 100")
    assert "provision 2: no scenario named for it" in ruletrace("trace").stdout


def test_an_assumed_paragraph_has_its_own_total():
    change(1, source=None, assumed="A guess.")
    assert "needs `@assumed`" in ruletrace("trace").stdout
    edit(SCENARIOS, "  Rule: 10(b)", "  @assumed\n  Rule: 10(b)")
    verdict = ruletrace("trace").stdout.splitlines()[-1]
    assert verdict.startswith("1 paragraph: 1 tested; 4 provisions")
    assert verdict.endswith("1 assumed paragraph: 1 tested; no gaps")


def test_deleting_a_proviso_is_a_gap_and_still_runs():
    change(logic=LOGIC.replace(" and order is not sell", ""))
    edit(SCENARIOS, "sell 101", "sell 100")
    assert ruletrace("test").exit_code == 0
    assert "`order is not sell` is not in the logic" in gaps()


@pytest.mark.parametrize(
    ("number", "fields", "complaint"),
    [
        (2, {"logic": "all", "scenario": "A sale"}, "no logic that another provision"),
        (2, {"logic": "order is not sell"}, "names no `scenario`; these would: “A sale”"),
        (2, {"logic": "order is not sell", "scenario": "Dear"}, "these would: “A sale”"),
        (2, {"logic": "order is not sell", "scenario": "Small"}, "has no scenario `Small`"),
        (2, {"logic": "too large", "scenario": "A sale"}, "is not in the logic"),
        (2, {"logic": [{"10(c)": "all"}], "scenario": "A sale"}, "is not in the logic of 10(c)"),
        (2, {"parameter": "size", "scenario": "A sale"}, "there is no parameter `size`"),
        (2, {"restates": "1"}, "a proviso that refers to no other paragraph"),
        (2, {"restates": "10(b)"}, "a proviso that refers to no other paragraph"),
        (2, {"introduces": "3"}, "says something of its own"),
        (4, {"introduces": "1"}, "only later provisions"),
        (4, {"restates": "10(a)"}, "which it is part of"),
        (4, {"restates": "9"}, "there is no provision 9"),
        (4, {"limits": "order is not sell", "scenario": "A sale"}, "denies nothing"),
        (3, {"limits": "order is not sell", "scenario": "Dear"}, "fails when `order is not sell`, at line"),
        (1, {"restates": "10(b)"}, "its text has `100`"),
    ],
)
def test_a_false_account_is_a_gap(number, fields, complaint):
    account(number, **fields)
    assert complaint in gaps()


def test_restating_answers_for_its_target():
    account(4, restates="10(b)")
    assert trace("--strict").exit_code == 0
    edit(SCENARIOS, "1 share at 2.00\n      Then order A is accepted", "1 share at 2.00\n      Then there is no trade")
    assert "provision 1 of 10(b) is a gap" in gaps("10(a)")


def test_provisions_cannot_restate_each_other():
    account(3, restates="4")
    account(4, restates="3")
    assert "leads to no provision with logic" in gaps()


def test_logic_may_stand_in_another_paragraph():
    account(4, logic=[{"10(b)": "accept order"}], scenario="Dear")
    assert trace("--strict").exit_code == 0


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({"logic": "all", "restates": "1"}, "not both"),
        ({"logic": [{"nowhere": "all"}]}, "not a quotation"),
        ({"restates": "the first"}, "names no provision"),
        ({"widened": "yes", "logic": "all"}, "needs one quotation in `limits`"),
        ({"not_modelled": "No.", "scenario": "Dear"}, "no logic for a scenario"),
        ({"logic": [[]]}, "must be text"),
    ],
)
def test_a_malformed_entry_is_an_error_with_its_line(fields, complaint):
    account(4, **fields)
    result = ruletrace("check")
    assert (result.exit_code, complaint in result.stderr, f"{RULE}:" in result.stderr) == (2, True, True), result.stderr


def test_an_error_is_no_kill():
    change(1, logic="on arrival of [order]\nwhen order is live and 1 / (order.qty - 2) != 0\nthen accept order\n")
    change(1, figures={"2": "It is there to divide by zero."})
    edit(SCENARIOS, "buy 1 share", "buy 3 shares")
    mutants = report("--mutate", "10(b)")["mutants"]
    assert mutants["crashed"] == 1
    assert mutants["total"] == mutants["killed"] + len(mutants["survivors"])


def test_an_excuse_is_counted_apart(no_solver):
    edit(SCENARIOS, "buy 100 shares", "buy 99 shares")
    change(unkillable=[{"mutant": "`>` becomes `>=` in `order.qty > 100`", "reason": "x"}])
    found = report("--mutate")
    assert (found["provisions"][0]["standing"], found["mutants"]["excused"]) == ("excused", 1)
    assert "provision 1 is excused" in gaps("--strict")


def test_a_changed_figure_stays_a_gap_until_the_logic_follows():
    edit(FILING, "100", "two hundred")
    assert "is drifted" in gaps()
    result = trace("--accept", "10")
    assert "its text has `two hundred`" in result.stdout
    assert "its logic has `100`" in result.stdout
    assert "its summary has `100`" in result.stdout
    assert "the title `Over 100` has `100`" in result.stdout
    for path in (RULE, SCENARIOS):
        path.write_text(path.read_text().replace(" 100", " 200").replace(" 101", " 201"))
    assert trace().exit_code == 0


def test_a_figure_may_be_explained_only_where_it_needs_to_be():
    edit(FILING, "Any other order", "In all three sessions, any other order")
    assert "its text has `three`" in gaps("--accept", "10")
    change(1, figures={"three": "Every session is alike."})
    assert "10(b): three: Every session is alike." in trace().stdout
    assert trace().exit_code == 0
    change(1, figures={"three": "Every session is alike.", "four": "In case."})
    assert "`four`, which needs no explaining" in gaps()


@pytest.mark.parametrize("after", ["Large Orders.", "it is a sale.", "announced.", "be accepted."])
def test_an_added_sentence_stays_a_gap(after):
    edit(FILING, after, f"{after} An odd lot will wait.")
    assert "nothing accounts for it yet" in gaps("--accept", "10")
    assert [one["says"] for one in ENTRIES] == [p["says"] for p in clauses()[0]["provisions"] if len(p) > 2]


def test_a_removed_sentence_stays_a_gap():
    edit(FILING, ", unless it is a sale", "")
    assert "no provision of its text has the fingerprint of entry 2" in gaps("--accept", "10")


def test_a_reworded_provision_keeps_its_entry():
    edit(FILING, "Changes are announced", "Any change is published")
    assert trace("--accept", "10").exit_code == 0


def test_only_a_title_or_a_plain_lead_in_is_a_heading():
    change(1, kind="heading", logic=None)
    SCENARIOS.write_text(FEATURE.partition("  Rule: 10(b)")[0])
    assert "heads no sub-paragraph" in ruletrace("trace", "10(b)").stdout
    save([*clauses(), {"cite": "10(b)(1)", "summary": "C.", "kind": "narrative", "assumed": "Made up."}])
    assert "is no `heading`" in gaps("10(b)")
    change(1, kind="narrative")
    assert report("10(b)")["provisions"][0]["standing"] == "not_modelled"


def test_an_inline_text_is_checked_without_filings():
    change(1, text="Any other order will be accepted within 5 seconds.")
    assert "its `text` does not match" in ruletrace("trace").stdout
    assert "its text has `5 seconds`" in ruletrace("trace", "--accept", "10(b)").stdout


def test_bounds_are_tested_one_by_one():
    edit(FILING, "Changes are announced.", "The cap will be from 10 to 500.")
    trace("--accept", "10")
    change(parameters=[{"name": "cap", "type": "quantity", "least": "10", "most": "500", "source": "The text."}])
    account(4, parameter="bounds of cap", scenario="Over 100")
    edit(SCENARIOS, "under 10(a)\n", "under 10(a)\n      And setting the cap to 9 is refused\n")
    assert "`cap` has no `most`" in gaps()
    edit(SCENARIOS, "under 10(a)\n", "under 10(a)\n      And setting the cap to 501 is refused\n")
    assert trace("--strict").exit_code == 0


def test_a_second_trace_runs_no_mutant(monkeypatch):
    expected = trace().stdout
    monkeypatch.delattr("ruletrace.review.mutation.trial.Court.judge")
    change(summary="More than 100.")
    assert trace().stdout == expected


@pytest.mark.parametrize(
    ("path", "old", "new", "what"),
    [
        (FILING, "Changes are", "Changes were", "text"),
        (RULE, "too large", "too big", "logic"),
        (RULE, "It decides no order.", "Nobody cares.", "logic"),
        (SCENARIOS, "at 90.00", "at 91.00", "scenarios"),
    ],
)
def test_a_signature_goes_stale(path, old, new, what):
    assert "10(a) is unsigned" in gaps("--signed")
    assert ruletrace("sign", "10(a)", "10(b)", "10", "--by", "Zoë O'Neil: compliance").exit_code == 0
    edit(SCENARIOS, "Feature: Sizes\n", "Feature: Sizes\n\n")
    assert trace("--signed").exit_code == 0
    edit(path, old, new)
    assert [row["review"] for row in report()["paragraphs"]] == ["stale", "signed"]
    assert f"its {what} changed after Zoë O'Neil: compliance signed" in gaps("--signed")
    ruletrace("sign", "10(a)", "--by", "B", "--filings", "texts")
    assert [one["by"] for one in report()["paragraphs"][0]["signatures"]] == ["B"]
    assert Path("signatures.yaml").read_text().count("by:") == 3


def test_a_damaged_record_of_signatures_is_an_error():
    Path("signatures.yaml").write_text("format: 2\nsignatures:\n  - {citation: 10(a)}\n")
    assert "signatures.yaml:3" in trace().stderr
    assert ruletrace("sign", "10", "--by", "A").exit_code == ruletrace("sign", "10", "--by", " ").exit_code == 2


def test_events_show_which_paragraphs_decided():
    order = (
        '{"time": "10:00:00", "type": "order", "id": "%s", "symbol": "XYZ", "side": "buy", "qty": 5, "price": "1"}\n'
    )
    Path("day.jsonl").write_text(order % "A" + order % "B")
    words = "--events", "day.jsonl", "--venue", "demo", "--date", "2026-03-02"
    assert [row["decisions"] for row in report(*words)["paragraphs"]] == [0, 2]
    assert "10: 1 of 2 paragraphs never cited" in trace(*words).stdout
    assert "decisions" not in report()["paragraphs"][0]


def test_diff_reports_what_is_not_modelled():
    shutil.copytree("rules", "old/rules")
    account(2, not_modelled="Too hard.")
    text = ruletrace("diff", "old", ".").stdout
    assert "2 provisions not modelled" in text
    assert "Not modelled: Words. Too hard." in text


def test_format_1_is_traced_by_paragraph_until_it_is_upgraded():
    change(provisions=None)
    for path in Path("rules").rglob("*.yaml"):
        edit(path, "format: 2", "format: 1")
    edit(RULE, "order is live", "order is live and order is not iso")
    RULE.write_bytes(original := b"\xef\xbb\xbf# 1\r\n" + RULE.read_bytes().replace(b"\n", b"\r\n"))
    assert (trace().exit_code, trace().stdout.count("traced by paragraph only")) == (0, 1)
    assert "2 clauses in format 1" in gaps("--strict")
    assert ruletrace("upgrade").exit_code == ruletrace("test").exit_code == 0
    assert RULE.read_bytes() == original.replace(b"format: 1", b"format: 2")
    assert "1 clause given provisions" in ruletrace("upgrade", "--filings", "texts").stdout
    assert "nothing accounts for it yet" in gaps()


def test_a_file_whose_meaning_would_change_stays_in_format_1():
    other = RULE.with_name("c.yaml")
    other.write_text("format: 1\nclauses:\n- cite: 10(c)\n  summary: C.\n  logic: |\n    define x = 2026-05-01\n")
    result = ruletrace("upgrade")
    assert (result.exit_code, str(other) in result.stderr) == (1, True)
    assert other.read_text().startswith("format: 1")
