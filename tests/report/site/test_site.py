"""`ruletrace report -o`: what the site says, read from its files."""

import csv
import io
import os
import subprocess
import sys

import openpyxl
import pytest
from sites import (
    FILING,
    FORMULA,
    HOSTILE,
    RULE,
    Page,
    broken_links,
    edit,
    files_of,
    pages_of,
    report,
    target_of,
    write_rulebook,
)

from ruletrace.report.site.addresses import filing_page, rule_page, slug
from ruletrace.review.proof import extra

NOW, BEFORE = rule_page("maple-exchange", "3"), rule_page("maple-exchange", "3", FILING)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hostile")
    report("--rulebook", write_rulebook(folder / "book"), "-o", folder / "site")
    return folder / "site"


@pytest.fixture
def book(tmp_path):
    return write_rulebook(tmp_path / "book")


def built(book, *words, code=0):
    site = book.parent / "site"
    report("--rulebook", book, "-o", site, *words, code=code)
    assert broken_links(site, pages_of(site)) == []
    return site


def test_every_link_and_anchor_leads_somewhere_in_the_site(site):
    pages = pages_of(site)
    assert broken_links(site, pages) == []
    reached = {target_of(path, a)[0] for path, page in pages.items() for a in page.addresses if a != "data:,"}
    assert set(pages) <= reached


def test_the_overview_counts_what_was_run(site):
    text = Page(site / "index.html").text
    # Only the current 3(b) has a text. 3(d) is narrative under both its numbers.
    assert "1 tested of 1 paragraph with an official text; 0 exempt, 0 gaps" in text
    assert "10 assumed paragraphs with no official text; 8 tested, 2 exempt, 0 gaps" in text
    assert "0 signed this rulebook is unsigned" in text
    assert "4 clauses in format 1, traced by paragraph only" in text
    assert "mutants were not run" in text
    assert "no official text was checked" in text
    assert "2 readings" in text


def test_no_page_says_proven(site):
    assert [path.name for path, page in pages_of(site).items() if "proven" in page.text.lower()] == []


def test_a_paragraph_has_its_words_logic_scenarios_readings_and_links(site):
    page = Page(site / NOW)
    text = page.articles["3-b"]
    assert f"Inline {HOSTILE}" in text
    assert "when order is a single and order.price > ceiling" in text
    assert f"passed Dear {HOSTILE}" in text
    assert f"Our choiceYes {HOSTILE}" in text
    assert "Uses3(a)" in text
    assert "Used by3(b)" in page.articles["3-a"]
    assert (f"../../{NOW}#3-a_{slug(HOSTILE)}", "ceiling") in page.links


def test_a_variable_is_not_linked_to_a_term_of_the_same_name(book):
    logic = "define high = ceiling\n      define low(ceiling: price) = ceiling\n      to check [order]\n"
    edit(next(book.glob("rules/*/3/*")), "to check [order]\n", logic)
    assert [text for _, text in Page(built(book) / NOW).links].count("ceiling") == 2


def test_each_version_has_its_own_paragraphs_and_scenarios(site):
    now, before = Page(site / NOW).articles, Page(site / BEFORE).articles
    assert (list(now), list(before)) == (["3-a", "3-b", "3-d"], ["3-a", "3-b", "3-c"])
    assert "2 * ceiling" in before["3-b"] and "Twice as dear" in before["3-b"]
    assert "2 * ceiling" not in now["3-b"] and "Twice as dear" not in now["3-b"]
    assert not (site / rule_page("maple-exchange", "1", FILING)).exists()


def test_a_paragraph_renumbered_and_then_removed_is_there_under_both_numbers(book):
    edit(book / "rules/filings.yaml", "venue: elsewhere", "venue: maple-exchange")
    edit(next(book.glob("rules/*/3/*")), "    kind: narrative", "    kind: narrative\n    until: con")
    site = built(book)
    assert "3-c" in Page(site / BEFORE).articles
    assert "3-d" in Page(site / rule_page("maple-exchange", "3", "con")).articles
    assert "3-d" not in Page(site / NOW).articles


def test_a_filing_has_its_redline_its_logic_and_a_witness_that_runs(site):
    path = site / filing_page(FILING)
    assert "2 * ceiling" in Page(path).text
    assert "Renumbered from 3(c)" in Page(path).text
    assert "<del>" in path.read_text().partition('id="change-1"')[2]
    command = [sys.executable, "-m", "ruletrace", "run", path.with_name("witness-1.jsonl"), "--format", "jsonl"]
    command += ["--rulebook", site.parent / "book"]
    now, before = (subprocess.check_output(command + more, text=True) for more in ([], ["--before", FILING]))
    assert '"rule":"3(b)"' in now.replace(" ", "")
    assert '"reject"' not in before


def test_a_search_for_witnesses_that_finds_none_ends_and_says_so(book, monkeypatch):
    monkeypatch.setattr("ruletrace.report.site.filings._MOST_TRIES", 50)
    edit(next(book.glob("rules/*/3/*")), "2 * ceiling", "1 * ceiling")
    edit(next(book.glob("rules/*/3/*")), 'because "dear"', 'because "dearer"')
    assert "No example was found" in Page(built(book) / filing_page(FILING)).text


def test_hostile_text_stays_text(site):
    pages = pages_of(site)
    for page in pages.values():
        assert not [tag for tag, attrs in page.tags if tag == "img" or any(name.startswith("on") for name in attrs)]
        assert all("src" in attrs for tag, attrs in page.tags if tag == "script")
        assert "\u202e" not in page.text
    for name in ("index.html", "matrix.html", "readings.html", "assumptions.html", NOW, filing_page(FILING)):
        assert HOSTILE in pages[site.resolve() / name].text
    assert "a'&<b>.yaml" in pages[site.resolve() / "evidence.html"].text
    assert "<" not in (site / "assets/search-index.js").read_text()


def test_names_become_file_names_that_are_safe_and_distinct():
    names = ["a", "A", "a.b", "a-b", "a b", "..", "../a", "con", "é", "è", "\udcff", "x" * 300, "x" * 301]
    slugs = list(map(slug, names))
    assert len({name.lower() for name in slugs}) == len(names)
    assert all(name.isascii() and name.replace("-", "").replace("_", "").isalnum() for name in slugs)
    assert max(map(len, slugs)) < 64
    assert "con" not in slugs


def test_the_matrix_downloads_agree_and_hold_no_formula(site):
    rows = list(csv.DictReader(io.StringIO((site / "matrix.csv").read_text(encoding="utf-8-sig"))))
    heading, *cells = openpyxl.load_workbook(site / "matrix.xlsx").active.rows
    assert [cell.value for cell in heading] == list(rows[0])
    assert [(row[0].value, row[4].value) for row in cells] == [(row["citation"], row["status"]) for row in rows]
    assert len(rows) == 11
    at = [row["citation"] for row in rows].index("3(a)")
    assert rows[at]["summary"].startswith(f"'{FORMULA}")
    assert cells[at][9].value.startswith(FORMULA)
    assert "f" not in {cell.data_type for row in cells for cell in row}


def test_a_failing_scenario_is_shown_as_failing_everywhere(book):
    edit(book / "rules/maple-exchange/1/orders.yaml", "order.qty > size_limit", "order.qty >= size_limit")
    site = built(book, code=1)
    assert "There are gaps" in Page(site / "index.html").text
    assert "1 failed or broken" in Page(site / "index.html").text
    rule = Page(site / RULE)
    assert "✗ untested" in rule.articles["1-c"]
    assert "2 of 3 passed" in rule.articles["1-c"]
    assert "✗ failed An order at the limit is accepted" in rule.articles["1-c"]
    assert "✗ failed An order at the limit is accepted" in Page(site / "findings.html").text
    address = next(address for address, text in rule.links if text == "An order at the limit is accepted")
    path, anchor = target_of(site / RULE, address)
    assert "order A is accepted ✗ failed" in Page(path).articles[anchor]
    assert "1(c),maple-exchange,current,operative,untested,3,2," in (site / "matrix.csv").read_text()


def test_one_failing_row_fails_its_outline_even_on_a_later_page(book):
    rows = "".join(f"        | {qty} shares at 0.00 |\n" for qty in range(1, 45)) + "        | 1 share at 1.00 |\n"
    edit(book / "features/maple-exchange/1/orders.feature", "        | 0 shares at 10.00               |\n", rows)
    site = built(book, code=1)
    assert "✗ failed Any other order is rejected 48 examples" in Page(site / RULE).articles["1-b"]
    address = next(address for address, text in Page(site / RULE).links if text == "Any other order is rejected")
    assert address.endswith("-2.html#s50")


def test_a_scenario_that_checks_nothing_is_not_shown_as_passing(book):
    edit(book / "features/maple-exchange/1/orders.feature", "      Then order A is accepted under 1(a)\n", "")
    assert "✗ broken A sound order is accepted" in Page(built(book, code=1) / RULE).articles["1-a"]


def test_mutants_are_counted_and_survivors_listed(book, monkeypatch):
    edit(next(book.glob("features/*/3/*")), "1000.11", "2000.00")
    excuse = f'    unkillable: [{{mutant: "`2` becomes `3` in `2 * ceiling`", reason: "As {HOSTILE}"}}]\n'
    edit(next(book.glob("rules/*/3/*")), f"    until: {FILING}\n", f"    until: {FILING}\n{excuse}")
    assert "Told apart by" in Page(built(book, "--mutate", code=1) / "findings.html").text
    monkeypatch.setattr(extra, "find_spec", lambda name: None)
    site = built(book, "--mutate", code=1)
    assert " 1 excused, " in Page(site / "index.html").text
    findings = Page(site / "findings.html").text
    assert "✗ alive No scenario fails if > becomes >= in order.price > 2 * ceiling" in findings
    assert f"Excused As {HOSTILE}" in findings


def test_official_texts_are_shown_with_what_they_reveal(book, tmp_path):
    (tmp_path / "texts").mkdir()
    text = "Rule 3. Prices\n\n(a) The ceiling is <b>high</b>.\n\n(b) Dear orders go.\n\n(e) Nobody encoded this.\n"
    (tmp_path / "texts" / f"{FILING}.txt").write_text(text)
    site = built(book, "--filings", tmp_path / "texts", code=1)
    now = Page(site / NOW).articles
    assert "Dear orders go." in now["3-b"] and "drifted" in now["3-b"]
    assert "Nobody encoded this." in now["3-e"] and "✗ missing" in now["3-e"]
    assert "3-e" in Page(site / BEFORE).articles
    assert "The official text of con was not supplied" in Page(site / "findings.html").text
    assert not [name for name, content in files_of(site).items() if str(tmp_path).encode() in content]


def test_the_same_inputs_give_the_same_bytes(site, book, tmp_path):
    command = [sys.executable, "-m", "ruletrace", "report", "-o", tmp_path / "again"]
    elsewhere = {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "RULETRACE_FILINGS": ""}
    subprocess.run(command, cwd=book, env=os.environ | elsewhere, check=True, capture_output=True)
    assert files_of(tmp_path / "again") == files_of(site)


def test_each_guarantee_is_shown_with_its_verdict_and_bounds(book):
    lines = ("logic: |", "  after check [single]", "  when single is live", "  that single.price {} ceiling")
    one = '      - says: "{}"\n' + "".join(f"        {line}\n" for line in lines)
    stated = f"    guarantees:\n{one.format(HOSTILE, '<=')}{one.format('Below it.', '<')}    readings:"
    for old, new in (("    readings:", stated), ("format: 1", "format: 2")):
        edit(next(book.glob("rules/*/3/*")), old, new)
    site = built(book, code=1)
    assert "1 guarantee failed" in Page(site / "index.html").text
    page = Page(site / "guarantees.html")
    proved, broken = page.text.split("Below it.", 1)
    assert f"proved {HOSTILE}" in proved
    assert "For every stream of events" in proved
    assert proved.endswith("broken ")
    assert "at 500.05" in broken
    assert "img" not in dict(page.tags)


def test_a_finding_about_a_filing_is_listed_with_its_paragraphs(book):
    feature = book / "features/maple-exchange/3/a'&<b>.feature"
    edit(feature, "Scenario: At the ceiling\n", "@finding\n    Scenario: At the ceiling\n      It gets through.\n")
    assert "At the ceiling It gets through. Under " in Page(built(book) / "findings.html").text
