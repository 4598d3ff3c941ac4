"""The site's provisions, steps and signatures."""

import pytest
from sites import Page, broken_links, edit, pages_of, report

from provision_book import MARKUP, RULES, TEXTS, ruletrace, write_book
from ruletrace.report.site.addresses import rule_page, steps_page

RULE, STEPS = rule_page("maple-exchange", "4"), steps_page("maple-exchange")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("provisions")
    book, texts = write_book(folder)
    closing = report(*book, *texts, "-o", folder / "site", code=1)
    assert f"Not modelled: 4(a) provision 4: It decides no order {MARKUP}\n" in closing
    assert "2 paragraphs: " in closing and "1 not modelled" in closing and "7 assumed paragraphs: " in closing
    return folder / "site"


def test_links_resolve_and_text_stays_text(site):
    pages = pages_of(site)
    assert broken_links(site, pages) == []
    assert not [page for page in pages.values() if "img" in dict(page.tags) or "\u202e" in page.text]


def test_each_provision_stands_beside_its_logic_standing_and_scenarios(site):
    articles = Page(site / RULE).articles
    expected = [
        *(TEXTS[0], "excused", "to check [single]", "Its logic stands in 4(b): define ceiling", "A dear bid fails"),
        *(TEXTS[1], "tested", "single.qty >= 10", "A small dear bid"),
        *(TEXTS[2], "It limits this logic", "A dear offer fails when this logic is widened"),
        *(TEXTS[3], f"not modelled It decides no order {MARKUP}", "All its logic"),
    ]
    rest = articles["4-a"]
    for words in expected:
        assert words in rest
        rest = rest.partition(words)[2]
    assert articles["4-a"].count(TEXTS[1]) == 1
    assert "Explained figure 100: A round lot" in articles["4-b"]
    assert "Excused mutant $500 becomes $500.01" in articles["4-b"]


def test_without_the_text_our_own_words_stand_in(tmp_path):
    report(*write_book(tmp_path)[0], "-o", tmp_path / "site", code=1)
    articles = Page(tmp_path / "site" / RULE).articles
    assert "Our own words, by provision The official text was not checked. 1 A dear bid is rejected." in articles["4-a"]
    assert "The official text was not checked." in articles["4-b"]
    assert "No official text was checked" in Page(tmp_path / "site/index.html").text


def test_what_is_not_modelled_is_counted_and_listed_with_each_total(site):
    text = Page(site / "index.html").text
    assert "1 tested of 2 paragraphs with an official text" in text
    assert "1 not modelled of 5 provisions 7 assumed" in text and "1 excused" in text
    for name in ("index.html", "matrix.html", "findings.html", RULE):
        assert "1 provision not modelled" in Page(site / name).text
        assert "It decides no order" in Page(site / name).text
    assert "4(a) provision 4: It decides no order" in (site / "matrix.csv").read_text()


def test_a_part_and_a_call_link_to_the_running_order(site):
    assert (f"../../{STEPS}#step-check-single", "check [single]") in Page(site / RULE).links
    assert (f"../../{STEPS}#step-check-order", "check") in Page(site / rule_page("maple-exchange", "1")).links
    text = Page(site / STEPS).articles["step-check-single"]
    assert "3 4(c) One size escapes the check. Only whererules 4(c) apply when ceiling > $0" in text
    assert "4 4(a) A dear bid is rejected, unless it is small. Set aside by4(c)" in text


def test_a_signature_is_shown_and_is_an_input(tmp_path):
    book, site = write_book(tmp_path)[0], tmp_path / "site"
    report(*book, "-o", site, code=1)
    assert "Nobody has signed them" in Page(site / RULE).text
    ruletrace("sign", "4(a)", "--by", MARKUP, *book)
    assert "rulebook: signatures.yaml was added" in report(*book, "--verify", site, code=1)
    report(*book, "-o", site, code=1)
    assert f"Signed by {MARKUP} at 2" in Page(site / RULE).articles["4-a"]
    assert "Unsigned." in Page(site / RULE).articles["4-b"]
    assert "1 signed of 2 paragraphs" in Page(site / "index.html").text
    edit(tmp_path / "book" / RULES, "it is dear", "it is too dear")
    report(*book, "-o", site, code=1)
    assert "0 signed" in Page(site / "index.html").text and "1 stale" in Page(site / "index.html").text
    for name in (RULE, "findings.html"):
        assert "stale Signed by" in Page(site / name).text and "Its logic changed since." in Page(site / name).text
