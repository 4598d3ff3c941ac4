"""`ruletrace show`: provisions, signatures and the parts of a step."""

import json

import pytest

from provision_book import RULES, TEXTS, ruletrace, write_book


@pytest.fixture
def options(tmp_path):
    return write_book(tmp_path)


@pytest.fixture
def show(options):
    return lambda *words: ruletrace("show", *words, *options[0])


def steps(show, *words):
    return json.loads(show("--step", *words, "--format", "json").stdout)["steps"]


def test_each_provision_has_its_lines_standing_and_scenarios(show, options):
    text = show("4(a)", *options[1]).stdout
    assert (
        f"""  2. {TEXTS[1]}
     Says:      A small one is excepted.
     Standing:  tested
     Logic:     in 4(a), {RULES}
            8 | when single is buy and single.price > ceiling and single.qty >= 10
              |                                                   ^^^^^^^^^^^^^^^^
     Scenario:  A small dear bid (seen to fail)
"""
        in text
    )
    assert f"Logic:     in 4(b), {RULES}\n           34 | define ceiling = $500\n" in text
    assert "Standing:  not modelled: It decides no order" in text
    assert text.count(TEXTS[1]) == 1 and "\u202e" not in text


def test_without_the_text_our_own_words_stand_in(show):
    text = show("4(a)").stdout
    assert "The official text was not checked" in text and "  2. A small one is excepted.\n" in text


def test_explained_figures_and_excused_mutants_are_shown(show):
    text = show("4(b)").stdout
    assert "Explained figure: 100: A round lot" in text and "Excused mutant: `$500` becomes `$500.01`" in text


def test_json_has_provisions_and_review(show, options):
    [row] = json.loads(show("4(a)", *options[1], "--format", "json").stdout)["paragraphs"]
    assert (row["status"], row["review"]) == ("proven", "unsigned")
    assert [one["standing"] for one in row["provisions"]] == ["excused", "tested", "tested", "not_modelled"]
    assert tuple(one["text"] for one in row["provisions"]) == TEXTS
    [line] = row["provisions"][2]["logic"][0]["lines"]
    assert [line["text"][a:b] for a, b in line["quoted"]] == ["single is buy"]


def test_a_signature_is_shown_until_it_goes_stale(show, options, tmp_path):
    ruletrace("sign", "4(a)", "--by", "Ann Lee", *options[0])
    assert "Review:     signed by Ann Lee at 2" in show("4(a)").stdout
    path = tmp_path / "book" / RULES
    path.write_text(path.read_text().replace("it is dear", "it is too dear"))
    text = show("4(a)").stdout
    assert "Review:     stale: signed by Ann Lee" in text and "its logic changed since" in text


@pytest.mark.parametrize("name", ["check", "check [single]", "Check single", "to check [it: single], instead of 1"])
def test_a_step_has_its_parts_in_running_order(show, name):
    [step] = steps(show, name)
    found = [(part["citation"], part["instead_of"], part["set_aside_by"]) for part in step["parts"]]
    assert found == [("1(b)", [], []), ("1(c)", [], []), ("4(c)", ["4(a)"], []), ("4(a)", [], ["4(c)"])]
    assert step["parts"][2]["applies"] == [{"citation": "4(c)", "condition": "rules 4(c) apply when ceiling > $0"}]


def test_a_narrower_slot_or_a_citation_keeps_fewer_parts(show):
    assert [part["citation"] for part in steps(show, "check eco")[0]["parts"]] == ["1(b)", "1(c)"]
    assert [part["number"] for part in steps(show, "check", "4")[0]["parts"]] == [3, 4]


def test_a_trigger_is_listed_as_text(show):
    lines = show("--step", "on close of the day").stdout.splitlines()
    assert lines[0] == "Trigger `close of the day`, Maple Exchange (maple-exchange)"
    assert "       for each order in class.orders" in lines


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--step", "chek [order]"], "did you mean `check [order]`?"),
        (["--step", "close"], "try `close of the day`"),
        (["--step", "check price"], "unknown step or trigger"),
        (["--step", "start of the day"], "no paragraph has a part in `start of the day`"),
        (["--step", "check", "2"], "2 has no part in `check`"),
        (["--step", "check", "--tree"], "does not go with --step"),
        ([], "give a CITATION, or --step NAME"),
    ],
)
def test_what_cannot_be_listed_is_refused(show, words, message):
    result = show(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
