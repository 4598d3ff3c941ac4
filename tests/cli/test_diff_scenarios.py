"""`ruletrace diff`: scenarios that were taken away, weakened or otherwise changed."""

import shutil
from pathlib import Path

import pytest
from diff_rulebook import book, diff, report

FEATURE = """\
Feature: Size
  Background:
    Given the class opens

  Rule: 10(b)
    @edge
    Scenario: At the limit
      When a customer enters order A to buy 100 Jun 50 calls at 1.00
      Then order A is accepted
      And order A does not trade

    Scenario Outline: Too large
      When a customer enters order A to buy <size> Jun 50 calls at <price>
      Then order A is rejected under 10(b)
      Examples:
        | size | price |
        | 101  | 1.00  |
        | 500  | 2.00  |
"""
LAST = "      And order A does not trade\n"


@pytest.fixture(autouse=True)
def earlier(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book("old", feature=FEATURE)


def changes():
    rows = report("old", "new")["scenario_changes"]
    return [(row["citation"], row["name"], row["change"], *(tuple(e.values()) for e in row["edits"])) for row in rows]


@pytest.mark.parametrize(
    ("old", "new", "name", "edit"),
    [
        (LAST, "", "At the limit", ("steps", [LAST.strip()], [])),
        (LAST, "#" + LAST, "At the limit", ("steps", [LAST.strip()], [])),
        ("@edge", "@before:change", "At the limit", ("tags", ["@edge"], ["@before:change"])),
        (
            " under 10(b)",
            "",
            "Too large",
            ("steps", ["Then order A is rejected under 10(b)"], ["Then order A is rejected"]),
        ),
        ("| 101  | 1.00  |", "", "Too large", ("examples", ["| size: 101 | price: 1.00 |"], [])),
    ],
)
def test_a_weakened_scenario_is_shown_in_every_format(old, new, name, edit):
    book("new", feature=FEATURE.replace(old, new))
    assert changes() == [("10(b)", name, "changed", edit)]
    for form in ("text", "markdown", "html"):
        shown = diff("old", "new", "--exit-code", "--format", form, code=1).stdout
        assert "Scenarios of 10(b)" in shown and name in shown and edit[1][0] in shown


def test_a_changed_background_is_told_once():
    book("new", feature=FEATURE.replace("the class opens", "the class is halted"))
    assert diff("old", "new", "--exit-code", code=1).stdout == (
        "From old to new\n"
        "  No paragraph differs.\n"
        "  2 scenarios: 2 changed.\n\n"
        "Scenarios of 10(b)\n"
        "  Changes the background of 2 scenarios:\n"
        "    - Background: Given the class opens\n"
        "    + Background: Given the class is halted\n"
    )


def test_a_file_that_is_gone_or_cannot_be_read():
    book("new", feature=FEATURE + "Nonsense\n")
    assert changes() == [(None, "features/demo/10/a.feature", "unreadable")]
    assert "a.feature:19" in diff("old", "new", "--exit-code", code=1).stderr
    shutil.rmtree("new/features")
    assert [row[:3] for row in changes()] == [("10(b)", "At the limit", "removed"), ("10(b)", "Too large", "removed")]
    assert "2 scenarios: 2 added." in diff("new", "old").stdout


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("Too large", "Too big", 'Renamed, once "Too large": Too big'),
        ("Rule: 10(b)", "Rule: 10(c)", "Moved, from 10(b)"),
    ],
)
def test_a_new_name_or_paragraph_is_no_removal(old, new, told):
    book("new", feature=FEATURE.replace(old, new))
    shown = diff("old", "new").stdout
    assert told in shown and "removed" not in shown


def test_a_long_list_is_cut_short_unless_detail_is_asked_for():
    more = "".join(f"Scenario: Case {n}\nThen order A{n} is accepted\n" for n in range(9))
    book("new", feature=FEATURE + more)
    assert "Removed: 3 more" in diff("new", "old").stdout
    assert "- Then order A8 is accepted" in diff("new", "old", "--detail").stdout


def test_layout_and_comments_are_no_change():
    text = FEATURE.partition("        | size")[0] + "|price|size|\n# A comment.\n|2.00|500|\n|1.00|101|\n"
    text = text.replace("And order", "Then  order").replace("Rule: 10(b)", "Rule: 10(b) Size\nSome prose.")
    book("new")
    Path("new/features/demo/10/a.feature").write_text(text.replace("    ", "\t"), "utf-8-sig", newline="\r\n")
    assert diff("old", "new", "--exit-code").output == ""
