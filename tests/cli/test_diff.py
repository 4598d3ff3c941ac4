"""`ruletrace diff`: the sides, their text and their logic."""

import subprocess
from pathlib import Path

import pytest
from diff_rulebook import FEATURE, FILING, SIZE, book, changes, clause, day, diff, parameter, size


@pytest.fixture(autouse=True)
def old(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book("old")


def test_identical_rulebooks_give_an_empty_diff():
    book("new", "# A comment.\n" + size("100  # the same"))
    assert diff("old", "new", "--exit-code").output == ""
    assert changes() == []


def test_a_changed_figure_with_its_reach():
    book("new", size(99, "An order may be for up to 99."))
    assert diff("old", "new", "--exit-code", code=1).stdout == (
        "From old to new\n"
        "  1 paragraph: 1 amended.\n"
        "  The official text of 1 paragraph is not at hand. A redline marked Summary is of the rulebook's own words,"
        " and not\n  the rule's.\n\n"
        "10(c): amended\n"
        "  Summary: An order may be for up to [-100-] {+99+}.\n"
        "  In `define size_limit`:\n"
        "    `100` becomes `99`\n\n"
        "Reach\n"
        "  Used by 10(b); and through those by 1 more.\n"
        "  1 scenario holds only under the old rules: 10(b) (1).\n"
        "    10(b): At the limit\n"
    )


def test_one_folder_is_a_draft_of_the_rulebook():
    book("new", size(99))
    assert "`100` becomes `99`" in diff("new", "--rulebook", "old").stdout


@pytest.mark.parametrize(
    ("draft", "warning"),
    [
        (size(99), "the logic changed and the text did not"),
        (size(100, "Up to 99."), "the text changed and the logic did not"),
    ],
)
def test_text_and_logic_that_part_are_warned_of(draft, warning):
    book("new", draft)
    assert f"Warning: {warning}." in diff("old", "new").stdout


def test_parameters_and_readings():
    reading = "[{{question: Of what?, choice: Of contracts., other: Of {}.}}]".replace("Of what?", '"Of what?"').format
    book("old", clause("10(c)", SIZE, parameters=parameter(), readings=reading("lots")))
    book("new", clause("10(c)", SIZE, parameters=parameter(50), readings=reading("lots")))
    assert changes() == [("10(c)", "amended", None, False, True)]
    assert "`quantity, default 100` becomes `quantity, default 50`" in diff("old", "new").stdout
    book("new", clause("10(c)", SIZE, parameters=parameter(source="A notice"), readings=reading("shares")))
    assert changes() == [("10(c)", "amended", None, False, False)]
    shown = diff("old", "new").stdout
    assert "Changes the source of size_limit: A [-guess-] {+notice+}" in shown
    assert "[-lots-] {+shares+}" in shown


@pytest.mark.parametrize("stated", [{}, {"was": "{cite: 10(c), until: next}"}])
def test_a_paragraph_pushed_down_is_renumbered(stated):
    inserted = clause("10(c)", "Members keep records.", kind="narrative", **({"since": "next"} if stated else {}))
    book("new", inserted, size(cite="10(d)", **stated), filings=FILING + "- {id: next, title: Next, venue: demo}\n")
    assert changes() == [("10(c)", "added", None, True, False), ("10(d)", "renumbered", "10(c)", False, False)]


def test_a_paragraph_can_be_renumbered_and_amended_at_once():
    book("new", size(100, "An order may be for up to 100 contracts.", "10(d)"))
    assert changes() == [("10(d)", "renumbered", "10(c)", True, False)]


def test_clauses_of_one_citation_that_change_places():
    one, other = (clause("10(d)", topic, f'to check [order]\nthen note "{topic}"', topic=topic) for topic in "xy")
    book("old", size(), one, other)
    book("new", size(), other, one)
    assert changes() == [("10(d)", "amended", None, False, True)]


def amended(filing="change"):
    return size(100, until=filing), size(99, "An order may be for up to 99.", since=filing)


def test_a_draft_may_bring_its_own_filing():
    book("new", *amended("next"), filings=FILING + "- {id: next, title: Next, venue: demo}\n")
    assert changes() == changes("next", "--rulebook", "new") == [("10(c)", "amended", None, True, True)]
    assert changes("old", "new", "--before", "next") == []


def test_as_of_picks_the_version_and_an_edit_to_another_is_not_passed_over():
    book("new", *amended())
    assert changes("old", "new", "--as-of", "2020-01-02") == [("10(c)", "amended", None, True, True)]
    result = diff("old", "new", "--as-of", "2020-01-01")
    assert result.stdout == ""
    assert "not in force in the version compared" in result.stderr


def test_a_new_venue_is_named():
    book("new")
    book("new", venue="second")
    shown = diff("old", "new").stdout
    assert "10(a) in second: added" in shown
    assert "Reach" not in shown


def test_the_official_text_is_redlined_and_a_summary_where_only_that_changed():
    book("old", size(text="No more than 100."))
    book("new", size(text="No more than 200."))
    assert "No more than [-100-] {+200+}." in diff("old", "new").stdout
    book("new", size(summary="An order may be for up to 200.", text="No more than 100."))
    assert "up to [-100-] {+200+}." in diff("old", "new").stdout


@pytest.mark.parametrize(
    "draft", [size("nonsense"), size("100\ndefine = ="), size("100\n?"), size() + "  : [\n", size(cite="11(c)")]
)
@pytest.mark.parametrize(("names", "side"), [(("old", "bad"), "new"), (("bad", "old"), "old")])
def test_a_fault_says_which_side_it_is_on(draft, names, side):
    book("bad", draft)
    error = diff(*names, code=2).stderr
    assert error.startswith(f"error: in the {side} rules, `bad`: ")
    assert "rules/demo/10/a.yaml:" in error


def test_a_broken_feature_is_only_a_warning():
    book("new", size(99), feature=FEATURE.replace("enters", "shouts"))
    result = diff("old", "new")
    assert result.stderr.startswith("warning: in the new rules, `new`: unknown step")
    assert "features/demo/10/a.feature:4" in result.stderr
    assert "At the limit" in result.stdout


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["chang"], "did you mean `change`?"),
        (["change", "old"], "a filing is named alone"),
        (["old", "old/rules"], "no `rules/` in it"),
        (["old", "old/rules/filings.yaml"], "a text is compared with a text"),
        (["old", "old", "old"], "compares two things"),
        (["change", "--set", "size_limit=1"], "apply only to `--events`"),
        (["change", "--events", "absent.jsonl"], "absent.jsonl"),
        (["change", "--before", "other"], "unknown filing `other`"),
        (["change", "--witness", "old/rules/filings.yaml"], "filings.yaml"),
    ],
)
def test_bad_usage(words, complaint):
    assert complaint in diff(*words, "--rulebook", "old", code=2).stderr


def test_git_revisions(monkeypatch):
    def git(*words):
        subprocess.run(
            ["git", "-c", "user.name=A", "-c", "user.email=a@example.com", *words], check=True, capture_output=True
        )

    git("init")
    for limit in (100, 99):
        book("old", size(limit))
        git("add", ".")
        git("commit", "-m", "A limit")
    book("old", size(98))
    assert "`100` becomes `99`" in diff("HEAD~1", "HEAD", "--rulebook", "old").stdout
    monkeypatch.chdir("old/rules/demo")
    assert "`99` becomes `98`" in diff("HEAD").stdout
    assert "is no filing, rule, folder, file or git revision" in diff("--", "--all", code=2).stderr
    assert "`--rulebook DIR`" in diff("--", "--all", code=2).stderr
    Path("10/a.yaml").write_text("[")
    assert "`100` becomes `99`" in diff("HEAD~1", "HEAD").stdout


def test_two_texts_and_one_filing():
    heading = "Rule 10. Orders\n\n"
    limit = "No member may enter an order for more than {} contracts.\n\n".format
    Path("a.txt").write_text(f"{heading}(a) {limit(100)}")
    Path("b.txt").write_text(f"{heading}(a) Terms have their usual meaning.\n\n(b) {limit(200)}")
    assert changes("a.txt", "b.txt") == [
        ("10(a)", "added", None, True, False),
        ("10(b)", "renumbered", "10(a)", True, False),
    ]
    Path("c.txt").write_text(f"{heading}(a) {limit('[100] <u>200</u>')}")
    assert "more than [-100-] {+200+} contracts" in diff("c.txt").stdout
    assert "no logic to run" in diff("c.txt", *day(), code=2).stderr
