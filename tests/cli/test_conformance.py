"""`test --export`, `--observed` and `--against`, on the starter rulebook with one more rule."""

import json
import os
import shlex
import shutil
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from provision_book import ruletrace, write_rule_4

CLAUSES = """format: 2
clauses:
  - cite: 4(a)
    summary: A bid above the ceiling is rejected.
    parameters:
      - {name: ceiling, type: price, default: "500.00", assumed: true, source: Announced by notice.}
    logic: |
      define dearest = ceiling

      to check [single]
      when single is buy and single.price > dearest
      then reject single because "it is dear"

      sequence check [order] = 1, 4
"""
FEATURE = """Feature: 4
  Rule: 4(a) The ceiling
    Scenario: Only a term
      Then the dearest is 500

    Scenario: A term and an order
      When a customer enters order A to buy 10 shares at 500.01
      Then the dearest is 500
      And order A is rejected under 4(a)

    Scenario: First no trade and then one
      When a customer enters order A to buy 10 shares at 5.00
      And a customer enters order B to sell 10 shares at 5.01
      Then order A does not trade
      When a customer enters order C to sell 10 shares at 5.00
      Then order A buys 10 at 5.00

    Scenario: Only a denial
      When a customer enters order A to buy 10 shares at 5.00
      And a customer enters order B to sell 10 shares at 5.01
      Then order B does not trade
"""
QUOTES = """on quote of [sides: list of single] replacing [earlier: list of single]
for each side in sides
then reject side because "quotes are not taken"
"""
ZERO_OFFER = """
    Scenario: A zero offer
      When market maker M sends quote Q in XYZ at 0.00 offered and no bid
      Then quote Q is rejected
"""
NEEDED = ("time", "type", "order", "qty", "price")


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    write_rule_4(tmp_path, CLAUSES, FEATURE)
    monkeypatch.chdir(tmp_path)


def exported(*words):
    assert ruletrace("test", "--export", "pack", *words).exit_code == 0
    return json.loads(Path("pack/manifest.json").read_text())["scenarios"]


def report(*words):
    result = ruletrace("test", *words, "--format", "json")
    return result.exit_code, json.loads(result.stdout)


def observed(change, *words):
    """The rows by name, for a system whose decisions are the expected ones after that change."""
    Path("seen").mkdir(exist_ok=True)
    for row in exported():
        decisions = change([json.loads(line) for line in Path("pack", row["decisions"]).read_text().splitlines()])
        Path("seen", f"{row['id']}.jsonl").write_text("".join(json.dumps(one) + "\n" for one in decisions))
    return {row["name"]: row for row in report("--observed", "seen", *words)[1]["scenarios"]}


def having(status, rows):
    return [name for name, row in rows.items() if row["status"] == status]


def python(code):
    return shlex.join([sys.executable, "-c", code])


def test_a_pack_s_events_give_its_decisions_and_tell_what_was_assumed():
    rows = exported("4")
    assert [row["id"] for row in rows] == [row["id"] for row in exported("4")]
    assert len({row["id"] for row in rows}) == 4
    for row in rows:
        assert (
            ruletrace("run", f"pack/{row['events']}", "--format", "jsonl").stdout
            == Path("pack", row["decisions"]).read_text()
        )
        assert '"type": "set", "name": "ceiling", "value": "500.00"' in Path("pack", row["events"]).read_text()
        assert (row["citation"], row["before"], row["parameters"]) == ("4(a)", [], {"ceiling": "500.00"})


def test_a_step_that_rests_on_what_no_file_can_say_is_not_held_against_run():
    """In a file, a quote's price of zero means that there is none."""
    Path("rules/maple-exchange/4/a.yaml").write_text(CLAUSES + "\n      " + QUOTES.replace("\n", "\n      "))
    with open("features/maple-exchange/4/a.feature", "a") as feature:
        feature.write(ZERO_OFFER)
    assert observed(list, "4")["A zero offer"]["status"] == "not_checked"


def test_a_pack_does_not_overwrite_another_manifest():
    Path("pack").mkdir()
    Path("pack/manifest.json").write_text('{"mine": 1}')
    assert ruletrace("test", "--export", "pack").exit_code == 2
    assert os.listdir("pack") == ["manifest.json"]


def test_the_least_fields_and_fills_split_any_way_pass():
    def change(decisions):
        for one in decisions:
            bare = {name: one[name] for name in NEEDED if name in one}
            yield from [bare | {"qty": 1}, bare | {"qty": one["qty"] - 1}] if one["type"] == "fill" else [bare]

    rows = observed(change)
    assert (having("failed", rows), having("not_checked", rows)) == ([], ["Only a term"])
    assert rows["Only a term"]["reason"] == "no decision shows the value of a term"
    assert [one["step"] for one in rows["A term and an order"]["steps_not_checked"]] == ["Then the dearest is 500"]


def test_a_step_in_the_middle_sees_only_what_had_happened():
    def too_early(decisions):
        return [one | {"time": decisions[0]["time"]} if one["order"] == "A" else one for one in decisions]

    rows = observed(too_early, "4")
    assert having("failed", rows) == ["First no trade and then one"]
    assert rows["First no trade and then one"]["failure"]["step"] == "Then order A does not trade"


def test_silence_passes_nothing():
    assert having("passed", observed(lambda _: [])) == []
    assert having("passed", observed(lambda _: [], "--not-reported", "accept,rest,reject")) == []
    lost = observed(lambda decisions: [one for one in decisions if one["order"] != "B"], "4")
    assert lost["Only a denial"]["failure"]["actual"] == "no decision names it"


def test_a_type_that_is_not_reported_is_not_checked_and_one_that_is_missing_fails():
    def without_rests(decisions):
        return [one for one in decisions if one["type"] != "rest"]

    assert having("failed", observed(without_rests, "2(b)")) == [
        "The balance rests",
        "An order one cent short rests whole",
    ]
    rows = observed(without_rests, "2(b)", "--not-reported", "rest")
    assert {row["reason"] for row in rows.values()} == {"it does not report `rest`"}
    assert "did you mean `rest`" in ruletrace("test", "--observed", "seen", "--not-reported", "rests").output


def test_a_rejection_that_no_step_expects_fails():
    rows = observed(lambda decisions: [*decisions, *({**one, "type": "reject"} for one in decisions[:1])], "4")
    assert "Only a denial" in having("failed", rows)


@pytest.mark.parametrize(
    ("name", "extra", "actual"),
    [
        ("Only a denial", {"order": "B", "time": "10:00:00.000050"}, "order B sells 10 at 5.00"),
        ("Only a denial", {"order": "B", "time": "2027-01-01T00:00:00Z"}, "order B sells 10 at 5.00"),
        ("A term and an order", {}, "its `fill` of A is for 10, when the order had 0 left"),
        ("First no trade and then one", {"order": "C", "time": "10:00:01"}, "when the order had 0 left"),
        ("First no trade and then one", {"order": "C"}, "its `fill` of C is dated before that was sent"),
        ("Only a denial", {"symbol": "ABC"}, "its `fill` of A has another side or symbol"),
    ],
)
def test_one_more_fill_is_never_passed_over(name, extra, actual):
    fill = {"time": "10:00:00", "type": "fill", "order": "A", "qty": 10, "price": "5.00"} | extra
    assert actual in observed(lambda decisions: [*decisions, fill], "4")[name]["failure"]["actual"]


def test_times_that_lag_leave_only_the_middle_of_a_scenario_unchecked():
    rows = observed(lambda decisions: [one | {"time": "10:00:00.003"} for one in decisions], "4")
    assert having("failed", rows) == []
    assert [one["step"] for one in rows["First no trade and then one"]["steps_not_checked"]] == [
        "Then order A does not trade"
    ]


def test_a_missing_file_is_not_checked():
    Path("seen").mkdir()
    status, found = report("2", "--observed", "seen")
    assert (status, found["not_checked"], found["passed"]) == (1, 4, 0)


def test_run_itself_passes_by_a_file_or_on_standard_input():
    for source in ("{}", "-"):
        status, found = report(
            "2(b)", "--against", f"{sys.executable} -m ruletrace run {source} --format jsonl", "--timeout", "120"
        )
        assert (status, found["passed"]) == (0, 2)


def test_a_changed_paragraph_is_named_first_and_its_events_are_kept():
    shutil.copytree("rules", "other/rules")
    rule = Path("other/rules/maple-exchange/2/trading.yaml")
    rule.write_text(rule.read_text().replace("rest single at single.price", "rest single at single.price - $0.01"))
    Path("seen").mkdir()
    for row in exported():
        decisions = ruletrace("run", f"pack/{row['events']}", "--rulebook", "other", "--format", "jsonl").stdout
        Path("seen", f"{row['id']}.jsonl").write_text(decisions)
    status, found = report("--observed", "seen")
    assert (status, found["suspects"][0]["citation"]) == (1, "2(b)")
    failure = next(row for row in found["scenarios"] if row["status"] == "failed")
    assert Path(failure["events"]).read_bytes() == Path("pack/events", f"{failure['id']}.jsonl").read_bytes()


def test_a_system_that_reads_the_text_the_other_way_is_said_to():
    command = f"{sys.executable} -m ruletrace run - --format jsonl --reading trade-at-the-midpoint"
    _, found = report("2(a)", "--against", command, "--timeout", "120")
    assert [row.get("agrees_with") for row in found["scenarios"]] == [None, ["trade-at-the-midpoint"]]
    wrong = observed(lambda decisions: [one | {"price": "10.04"} for one in decisions], "2(a)")
    assert not any("agrees_with" in row for row in wrong.values())


@pytest.mark.parametrize(
    ("code", "actual"),
    [
        ("import sys; sys.exit('\\x1b[2Jlast words')", "it ended with status 1"),
        ("print('{\"time\": 1')", "its output cannot be read"),
        ("import os; os.write(1, bytes(range(256)))", "its output cannot be read"),
        ("while True: print('x' * 9999)", "it wrote more than"),
        ('print(\'{"time": "2020-01-02T10:00:00Z", "type": "accept", "order": "A"}\')', "dated before the events"),
    ],
)
def test_a_system_that_breaks_down_fails_each_scenario(code, actual):
    status, found = report("2(b)", "--against", python(code), "--timeout", "120")
    assert (status, found["failed"]) == (1, 2)
    assert actual in found["scenarios"][0]["failure"]["actual"]


def test_the_end_of_its_errors_is_shown_as_text():
    command = python("import sys; sys.exit('x' * 99999 + '\\x1b[2J<script>last words')")
    for form in ("text", "junit", "html"):
        shown = ruletrace("test", "2(b)", "--against", command, "--format", form, "--timeout", "120").stdout
        assert ("last words" in shown, "\x1b" in shown, "x" * 3000 in shown) == (True, False, False)
        assert form == "text" or "<script>" not in shown


@pytest.mark.skipif(sys.platform != "linux", reason="looks in /proc")
def test_a_system_that_hangs_is_ended_with_its_children():
    _, found = report("2(b)", "--against", "sh -c 'sleep 600 & echo $! >> children; wait'", "--timeout", "1")
    assert "had not ended after 1 s" in found["scenarios"][1]["failure"]["actual"]

    def is_alive(pid):
        status = Path(f"/proc/{pid}/stat")
        return status.exists() and " Z " not in status.read_text()

    children = Path("children").read_text().split()
    assert any(not any(map(is_alive, children)) or time.sleep(0.1) for _ in range(100))


def test_a_program_that_is_not_there_is_an_error_at_once():
    result = ruletrace("test", "--against", "no-such-engine {}")
    assert (result.exit_code, "there is no program `no-such-engine`" in result.stderr) == (2, True)


def test_known_failures_are_let_through_until_they_pass():
    rows = observed(lambda decisions: [one for one in decisions if one["type"] != "cancel"])
    Path("known.txt").write_text(
        "# No cancels yet\n" + "".join(f"{rows[n]['id']}  # {n}\n" for n in having("failed", rows))
    )
    words = "--observed", "seen", "--known-failures", "known.txt"
    assert (report(*words[:2])[0], report(*words)[0]) == (1, 0)
    observed(list)
    result = ruletrace("test", *words)
    assert (result.exit_code, "NOW PASSES: 1(d) The sender cancels" in result.stdout) == (1, True)


def test_junit_has_each_status():
    observed(lambda decisions: [one for one in decisions if one["type"] != "fill"])
    root = ElementTree.fromstring(ruletrace("test", "4", "--observed", "seen", "--format", "junit").stdout)
    assert [root.get(name) for name in ("tests", "failures", "skipped")] == ["4", "1", "1"]
