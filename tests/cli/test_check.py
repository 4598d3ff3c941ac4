"""`ruletrace check`, on a small rulebook with faults put into it."""

import json

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

SIZE, LIMIT, FEATURE = "rules/demo/10/a.yaml", "rules/demo/10/b.yaml", "features/demo/10/a.feature"
FILES = {
    "rules/filings.yaml": "format: 1\nfilings:\n  - {id: change, title: A change, venue: demo}\n",
    "rules/demo/venue.yaml": "format: 1\ntitle: Demo\n",
    SIZE: """format: 1
clauses:
  - cite: 10(a)
    summary: Large orders are refused.
    logic: |
      on arrival of [order]
      when order.qty > largest
      then turn away order
    readings:
      - question: Is the limit itself too large?
        choice: No.
        other: Yes.
        scenario: A large order
""",
    LIMIT: """format: 1
clauses:
  - cite: 10(b)
    summary: The limit.
    since: change
    logic: |
      define largest = 100
  - cite: 10(b)
    summary: The earlier limit.
    until: change
    logic: |
      define largest = 50
  - cite: 10(c)
    summary: How an order is refused.
    logic: |
      to turn away [order]
      then reject order because "too large"
""",
    FEATURE: """Feature: Size
  Rule: 10(a) Large orders
    Scenario: A large order
      When a customer enters order C to buy 101 Jun 50 calls at 2.05
      Then order C is rejected
""",
}


@pytest.fixture
def check(tmp_path):
    def check(*edits, output_format="text"):
        files = dict(FILES)
        for name, old, new in edits:
            assert old in files[name]
            files[name] = files[name].replace(old, new)
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        arguments = ["check", "--rulebook", str(tmp_path), "--format", output_format]
        return CliRunner().invoke(main, arguments, catch_exceptions=False)

    return check


@pytest.fixture
def errors(check):
    def errors(*edits):
        result = check(*edits, output_format="json")
        found = json.loads(result.stdout)["errors"]
        assert result.exit_code == (2 if found else 0)
        return found

    return errors


def test_a_sound_rulebook_gives_one_line_of_counts(check):
    result = check()
    counts = "no errors: 1 venue, 2 versions, 4 clauses, 0 parameters, 1 reading, 1 scenario\n"
    assert (result.exit_code, result.stdout, result.stderr) == (0, counts, "")


def test_the_bundled_rulebook_is_sound(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = CliRunner().invoke(main, ["check"], catch_exceptions=False)
    assert (result.exit_code, result.stderr) == (0, "")


def test_a_fault_in_every_version_is_shown_once_with_its_place_and_a_hint(check):
    result = check((SIZE, "> largest", "> largets"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"{SIZE}:7:24, in 10(a)" in result.stderr
    assert result.stderr.endswith("help: did you mean `largest`?\n\n1 error\n")
    assert "version" not in result.stderr


def test_faults_of_every_kind_come_together_in_order(errors):
    found = errors(
        (SIZE, "order.qty >", "order.price >"),
        (SIZE, "scenario: A large order", "scenario: A larger order"),
        (LIMIT, "until: change", "until: chnage"),
        (FEATURE, "is rejected", "is frowned on"),
    )
    assert [(e["file"], e["line"], e["paragraph"]) for e in found] == [
        (SIZE, 7, "10(a)"),
        (SIZE, 10, "10(a)"),
        (LIMIT, 10, "10(b)"),
        (FEATURE, 5, "10(a)"),
    ]
    assert found[1]["help"] == "did you mean `A large order`?"


def test_a_fault_in_an_earlier_version_names_it(errors):
    [error] = errors((LIMIT, "= 50", "= $1 + 10ms"))
    assert error["message"].endswith(", in the version before `change`")


@pytest.mark.parametrize(
    "edit",
    [
        (LIMIT, "clauses:", "clauses: ["),
        (LIMIT, "since: change", "since: chnage"),
        (LIMIT, "summary: How an order is refused.", "summary: Refusal.\n    kind: other"),
        (SIZE, "clauses:", "clauses: ["),
        (FEATURE, "Feature: Size", "Size"),
    ],
)
def test_what_fails_to_load_causes_no_further_errors(errors, edit):
    assert [error["file"] for error in errors(edit)] == [edit[0]]


def test_a_step_that_nothing_calls_is_an_error(errors):
    [error] = errors((SIZE, "turn away order", 'reject order because "no"'))
    assert (error["message"], error["paragraph"]) == ("nothing calls this step", "10(c)")


def test_a_step_called_only_in_an_earlier_version_is_sound(errors):
    earlier = (SIZE, "    logic:", "    until: change\n    logic:")
    assert errors(earlier, (FEATURE, "Feature:", "@before:change\nFeature:")) == []


def test_a_reading_cannot_borrow_another_paragraphs_scenario(errors):
    clause = "clauses:\n  - {cite: 10(d), summary: Other.}\n"
    [error] = errors((SIZE, "clauses:\n", clause), (FEATURE, "10(a)", "10(d)"))
    assert error["message"] == "this reading names `A large order`, which is not a scenario of its paragraph"
    assert f"{FEATURE}:3" in error["help"]
