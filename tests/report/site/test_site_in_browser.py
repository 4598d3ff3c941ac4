"""The site in headless Chromium, opened from disk with the network off."""

import pytest
from playwright.sync_api import expect
from sites import FILING, HOSTILE, RULE, report, write_rulebook

from provision_book import write_book
from ruletrace.report.site.addresses import rule_page


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("browsed") / "a folder #1"
    report("--rulebook", write_rulebook(folder / "book"), "-o", folder / "site")
    return folder / "site"


def test_every_page_opens_cleanly_and_fits_a_phone(page, site):
    page.set_viewport_size({"width": 360, "height": 700})
    for path in sorted(site.rglob("*.html")):
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        assert page.locator("h1").count() == 1, path


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("Rule 1 (c)", ["1(c)"]),
        ("2", ["2(a)", "2(b)"]),
        ("3(C)", ["3(c)"]),
        ("ZEBRA", ["3(b)"]),
        ("size_limit announces", ["1(c)"]),
        ("lower.limit", [FILING, "3(b)"]),
        ("(.*[", []),
    ],
)
def test_search_finds_citations_and_words(page, query, found):
    page.visit(RULE)
    page.get_by_role("searchbox").fill(query)
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text(f"for “{query}”")
    names = page.locator("#results a").all_inner_texts()
    assert (names[: len(found)] if query == "2" else names) == found


def test_a_hostile_search_is_only_text(page):
    page.visit("search.html")
    page.get_by_role("searchbox").fill(HOSTILE)
    expect(page.locator("#results mark").first).to_have_text("</script><img")
    assert page.locator("img").count() == 0


def test_the_keyboard_alone_reaches_a_paragraph(page):
    page.visit("index.html")
    page.keyboard.press("Tab")
    expect(page.get_by_text("Skip to the text")).to_be_in_viewport()
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_contain_text("2 readings")
    page.keyboard.press("/")
    page.keyboard.type("1(d)\n")
    expect(page.get_by_role("status")).to_contain_text("1 result")
    expect(page.get_by_role("searchbox")).to_be_focused()
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("article:target h2")).to_have_text("1(d)")
    expect(page.locator("article:target h2")).to_be_in_viewport()
    expect(page.locator(".contents [aria-current]")).to_contain_text("(d)")


def test_the_version_switch_keeps_the_paragraph(page):
    page.visit(rule_page("maple-exchange", "3") + "#3-b")
    switch = page.get_by_role("navigation", name="Version")
    switch.get_by_text(f"Before {FILING}").click()
    expect(page.locator("article:target")).to_contain_text("2 * ceiling")
    expect(switch.locator("[aria-current]")).to_have_text(f"Before {FILING}")
    page.wait_for_load_state()
    switch.get_by_text("Current").click()
    expect(page.locator("article:target")).to_contain_text("order.price > ceiling")


def test_the_matrix_is_filtered_from_the_overview_and_by_hand(page):
    cited = page.locator(".matrix tbody tr:visible th a")
    page.visit("index.html")
    page.get_by_text("tested", exact=True).first.click()
    expect(page.get_by_role("status")).to_have_text("Showing 1 of 1 with an official text, and 0 of 10 assumed")
    page.locator("[name=basis]").select_option("")
    page.locator("[name=text]").fill("Rule 3")
    expect(cited).to_have_text(["3(a)", "3(b)", "3(b)"])
    page.locator("[name=status]").select_option("")
    page.locator("[name=version]").select_option(f"before:{FILING}")
    expect(cited).to_have_text(["3(a)", "3(b)", "3(c)"])
    page.locator("[name=text]").fill("take CARE")
    page.reload()
    expect(cited).to_have_text(["3(c)"])


def test_a_provision_its_logic_and_its_scenario_light_each_other_up(browser, tmp_path):
    book, texts = write_book(tmp_path)
    report(*book, *texts, "-o", tmp_path / "site", code=1)
    page = browser.new_page(offline=True)
    page.goto((tmp_path / "site" / rule_page("maple-exchange", "4")).as_uri())
    row = page.locator(".provision").nth(1)
    words, scenario = row.locator(".words"), row.get_by_role("link", name="A small dear bid")
    condition = page.locator("[id='4-a'] pre").last.get_by_text("single.qty >= 10")
    for point in (words.hover, condition.hover, scenario.hover, words.focus, row.locator("pre").focus, scenario.focus):
        page.mouse.move(0, 0)
        point()
        lit = ["unless it is for fewer", "single.qty >= 10", "A small dear bid", "single.qty >= 10", "A small dear bid"]
        expect(page.locator(".lit")).to_contain_text(lit)
        expect(page.locator("pre .lit")).to_have_text(["single.qty >= 10"] * 2)
        page.evaluate("document.activeElement.blur()")
    expect(page.locator(".lit")).to_have_count(0)
    page.locator(".provision .words").first.hover()
    lit = "".join(page.locator("pre .lit").all_inner_texts())
    assert "define ceiling = $500" in lit and "single.qty" not in lit
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.close()


def test_a_scenario_opens_into_its_picture(page):
    page.visit(RULE)
    page.get_by_role("link", name="One share more is too many").click()
    expect(page.locator("article:target .picture")).to_contain_text("over the size limit")


def test_print_has_the_text_and_its_version_but_no_controls(page):
    page.visit(rule_page("maple-exchange", "3", FILING))
    page.emulate_media(media="print")
    assert page.locator("nav:visible, input:visible").count() == 0
    expect(page.get_by_text("Not the current rule")).to_be_visible()
    expect(page.locator("[id='3-b'] pre")).to_be_visible()
