"""`diff` as a drafter uses it: proposed words, renames, causes, the pull request and the exhibit."""

import json
from itertools import count
from pathlib import Path

import pytest
from diff_rulebook import ARRIVAL, LIMIT, book, changes, clause, cli, diff, parameter, report, size
from markdown_it import MarkdownIt

from ruletrace.filing.fingerprint import fingerprint
from ruletrace.review.diff import diff_report
from ruletrace.review.diff.diff_text import told
from ruletrace.review.diff.sides import Resolver
from ruletrace.review.document import as_text
from ruletrace.review.witness.search import find_witnesses

SENTENCES = ["An order may be for up to 100 contracts.", "Its price may be up to $50."]
BOTH = """\
define size_limit = {size}

to check [order]
when order.price > ${price}
then reject order because "it is too dear"
"""


@pytest.fixture(autouse=True)
def old(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book("old")


def edit(folder, *pairs):
    path = Path(folder, "rules/demo/10/a.yaml")
    text = path.read_text()
    for was, now in zip(pairs[::2], pairs[1::2], strict=True):
        assert was in text
        text = text.replace(was, now)
    path.write_text(text)


def two_provisions(folder, text=None, size=100, price=50):
    entries = [
        {"source": fingerprint(SENTENCES[0]), "says": "The size.", "logic": "define size_limit"},
        {"source": fingerprint(SENTENCES[1]), "says": "The price.", "logic": "order.price > $50"},
    ]
    words = json.dumps(text or " ".join(SENTENCES))
    logic = BOTH.format(size=size, price=price)
    book(folder, clause("10(c)", "Limits.", logic, text=words, provisions=json.dumps(entries)))
    edit(folder, "format: 1", "format: 2")


def provisions():
    (row,) = report("old", "new")["paragraphs"]
    return [(one["number"], one["text_changed"], one["logic_changed"]) for one in row["provisions"]]


def test_words_changed_in_one_provision_and_logic_in_another():
    two_provisions("old")
    two_provisions("new", " ".join(SENTENCES).replace("100", "200"), price=60)
    assert provisions() == [(1, True, False), (2, False, True)]
    out = diff("old", "new").stdout
    assert "Provision 1 (An order may be for up to 200 ...): the text changed and the logic did not." in out
    assert "Provision 2 (The price): the logic changed and the text did not." in out
    assert "2 warnings" in out


def test_words_and_logic_changed_in_one_provision_is_no_warning():
    two_provisions("old")
    two_provisions("new", " ".join(SENTENCES).replace("$50", "$60"), price=60)
    assert provisions() == [(2, True, True)]
    assert "arning" not in diff("old", "new").stdout


def test_an_added_sentence_has_no_logic_that_is_known_to_be_its_own():
    two_provisions("old")
    two_provisions("new", f"{SENTENCES[0]} A quote is exempt. {SENTENCES[1]}")
    assert provisions() == [(2, True, None)]


def filed(words):
    Path("texts").mkdir()
    Path("texts/change.txt").write_text(f"Rule 10. Size\n\n(c) {words}\n")
    book("old", size(source=fingerprint(words).join('""')))
    return "--filings", "texts"


def test_proposed_words_are_redlined_against_the_filed_ones():
    texts = filed(SENTENCES[0])
    proposed = SENTENCES[0].replace("100", "99")
    book("new", size(99, source=f'"{fingerprint(SENTENCES[0])}"', text=proposed))
    assert "  An order may be for up to [-100-] {+99+} contracts.\n" in diff("old", "new", *texts).stdout
    assert report("old", "new", *texts)["paragraphs"][0]["redline_of"] == "text"


def test_proposed_words_are_a_change_of_text_even_without_the_filed_ones():
    filed(SENTENCES[0])
    book("new", size(99, source=f'"{fingerprint(SENTENCES[0])}"', text="Up to 99."))
    assert changes() == [("10(c)", "amended", None, True, True)]


def test_accepting_the_filed_text_never_overwrites_proposed_words():
    texts = filed(SENTENCES[0])
    book("new", size(99, source=f'"{fingerprint(SENTENCES[0])}"', text="A draft."))
    edit("new", "format: 1", "format: 2")
    assert "no filing has yet" in cli("trace", "--rulebook", "new", "--accept", "10(c)", *texts, code=2).stderr
    assert "A draft." in Path("new/rules/demo/10/a.yaml").read_text()


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_a_redline_of_summaries_says_so(form):
    book("new", size(99, "An order may be for up to 99."))
    out = diff("old", "new", "--format", form).stdout
    assert "The official text of 1 paragraph is not at hand" in out
    assert "Summary: An order may be" in out
    assert report("old", "new")["paragraphs"][0]["redline_of"] == "summary"


def remarks():
    rows = report("old", "new")["paragraphs"]
    return [(row["citation"], row["logic_changed"], one["old"], one["new"]) for row in rows for one in row["edits"]]


def test_a_renamed_term_is_told_once_and_is_no_change_of_logic():
    book("new")
    edit("new", "size_limit", "most_size")
    assert remarks() == [("10(c)", False, "size_limit", "most_size")]


def test_a_term_that_is_renamed_and_edited_changes_its_own_paragraph_only():
    book("new", size(99))
    edit("new", "size_limit", "most_size")
    assert remarks() == [("10(c)", True, "100", "99"), ("10(c)", True, "size_limit", "most_size")]


def test_a_renamed_step_is_told_once():
    book("new")
    edit("new", "check single", "vet single", "to check", "to vet")
    assert [(cite, logic) for cite, logic, *_ in remarks()] == [("10(b)", False)]


def test_a_renamed_variable_is_no_change_of_logic():
    book("new", arrival=ARRIVAL.replace("other", "rival"))
    assert remarks() == [("10(a)", False, "other", "rival")]


def test_a_renamed_parameter_changes_its_own_paragraph_only():
    book("old", clause("10(c)", "A limit.", parameters=parameter()))
    book("new", clause("10(c)", "A limit.", parameters=parameter()))
    edit("new", "size_limit", "most_size")
    assert changes() == [("10(c)", "amended", None, False, True)]


def test_two_terms_that_change_places_are_no_rename():
    terms = "define size_limit = {}\ndefine spare = {}"
    book("old", clause("10(c)", "Limits.", terms.format(100, 5)))
    book("new", clause("10(c)", "Limits.", terms.format(5, 100)))
    assert changes() == [("10(c)", "amended", None, False, True)]


def test_using_the_other_of_two_renamed_terms_is_a_change():
    book("old", clause("10(c)", "Limits.", "define size_limit = 100\ndefine spare = 5"))
    book("new", clause("10(c)", "Limits.", "define most = 100\ndefine least = 5"))
    edit("new", "size_limit", "least")
    assert ("10(b)", "amended", None, False, True) in changes()


@pytest.mark.parametrize(
    ("was", "now", "told"),
    [
        ("name: Band", "name: Collar", "Changes the chart: [-Band-] {+Collar+}"),
        ("choice: Ours.", "choice: Theirs.", "[-Ours-] {+Theirs+}"),
        ("platform: one of a, b = a", "platform: one of a, b = b", "+ a class may have platform: one of a, b = b"),
    ],
)
def test_a_changed_chart_reading_or_declaration_is_told(was, now, told):
    logic = "a class may have platform: one of a, b = a\ndefine low of series = $1\ndefine high of series = $2"
    fields = {
        "chart": "{name: Band, bid: low, offer: high}",
        "readings": "[{id: one, question: Whose, choice: Ours., other: Neither., does_not_run: It is made up.}]",
    }
    for folder in ("old", "new"):
        book(folder, size(), clause("10(d)", "More.", logic, **fields))
        for path in Path(folder).rglob("*.yaml"):
            path.write_text(path.read_text().replace("format: 1", "format: 2"))
    edit("new", was, now)
    assert told in diff("old", "new", "--exit-code", code=1).stdout


def cause(*words):
    return report(*words, "--witness", "found", "--seconds", "120")["witnesses"][0]["cause"]


def test_the_cause_is_the_change_that_matters_and_not_one_that_merely_ran():
    book("new", size(99))
    edit("new", "order.qty > size_limit", "size_limit < order.qty")
    assert cause("old", "new") == {
        "citation": "10(c)",
        "confirmed": True,
        "old": ["`size_limit` is 100"],
        "new": ["`size_limit` is 99"],
    }


def test_a_changed_default_is_a_cause():
    book("old", clause("10(c)", "A limit.", parameters=parameter(100)))
    book("new", clause("10(c)", "A limit.", parameters=parameter(99)))
    edit("new", "order.qty > size_limit", "size_limit < order.qty")
    found = cause("old", "new")
    assert (found["citation"], found["confirmed"], found["new"]) == ("10(c)", True, ["`size_limit` is by default 99"])


def test_the_witness_of_the_crumbling_quote_says_that_the_quote_was_unstable():
    found = cause("quote-instability")
    assert found["confirmed"]
    assert found["citation"] == "7.31E(h)(3)(C)"
    assert "the quote is unstable" in found["old"][0]


def test_a_search_says_that_its_time_ran_out_and_what_it_covered(tmp_path):
    book("new")
    edit("new", LIMIT.splitlines()[1], "when size_limit < order.qty")
    compared = Resolver(None, (), None, tmp_path).resolve(("old", "new"))
    found = diff_report.compare(compared, ())
    found.search = find_witnesses(compared, found.changes, 0, 20, count().__next__)
    text = " ".join(" ".join(as_text(told(found, False))).split())
    assert "The search ran out of time. It had replayed 1 scenario, all that there are, and " in text
    assert "no proof" in text


def test_markdown_leads_with_who_is_affected_then_one_witness_and_folds_the_rest():
    book("new", size(99))
    out = diff("old", "new", "--witness", "found", "--seconds", "120", "--format", "markdown").stdout
    lead, _, folded = out.partition("<details>")
    assert lead.index("order to buy can fare differently") < lead.index("| Step | What is sent |")
    assert "`100` becomes `99`" in folded
    html = MarkdownIt().enable("table").render(out)
    assert html.count("<table>") == 2
    assert html.count("<details>") == html.count("</details>") == 2


def paragraphs_in(file):
    found = json.loads(cli("import", file, "--format", "json").stdout)["paragraphs"]
    return [(one["citation"], one["version"], one["text"]) for one in found]


@pytest.mark.parametrize("file", ["out.html", "out.docx"])
def test_the_exhibit_of_two_rulebooks_has_the_changed_words_under_their_parent(file):
    parent = clause("10(c)", "Limits.", kind="heading", text="Limits.")
    other = clause("10(d)", "Other.", kind="narrative", text="It stays.")
    book("old", parent, size(cite="10(c)(1)", text='"Up to 100 [whole] contracts."'), other)
    book("new", parent, size(99, cite="10(c)(1)", text='"Up to 99 [whole] contracts."'), other)
    assert diff("old", "new", "--exhibit", file).stderr == ""
    assert paragraphs_in(file) == [
        ("10(c)", "before", "Limits."),
        ("10(c)(1)", "before", "Up to 100 [whole] contracts."),
        ("10(c)", "after", "Limits."),
        ("10(c)(1)", "after", "Up to 99 [whole] contracts."),
    ]


def test_no_exhibit_is_written_where_a_side_lacks_its_words():
    book("new", size(99, text="Up to 99."))
    error = diff("old", "new", "--exhibit", "out.html", code=2).stderr
    assert "its earlier official text is missing" in error
    assert "10(c)" in error
    assert not Path("out.html").exists()


def test_no_exhibit_is_written_where_only_the_logic_changes():
    book("old", size(text="Up to 100."))
    book("new", size(99, text="Up to 100."))
    assert "no official words change" in diff("old", "new", "--exhibit", "out.html", code=2).stderr


@pytest.mark.parametrize("ending", ["html", "docx"])
@pytest.mark.parametrize(
    "filing", ["any-size-trade", "coa-priority", "pillar-complex-orders", "quote-instability", "rotational-quote"]
)
def test_a_filings_exhibit_imports_back(filing, ending, shared):
    diff(filing, "--filings", str(shared / "filings"), "--exhibit", f"out.{ending}")
    assert paragraphs_in(f"out.{ending}") == paragraphs_in(str(shared / "filings" / f"{filing}.txt"))
