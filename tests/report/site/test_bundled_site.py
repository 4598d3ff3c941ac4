"""The bundled rulebook's site, read as a regulator would: with and without the texts, wide and on a phone."""

import csv
import json
import re
from collections import defaultdict
from functools import cache
from html import unescape

import pytest
from click.testing import CliRunner
from playwright.sync_api import expect
from sites import broken_links, pages_of, report, target_of

from ruletrace.cli.main import main
from ruletrace.report.site.addresses import anchor, filing_page, rule_page
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root
from ruletrace.rulebook.version import Version

# One process makes the two sites, which takes minutes.
pytestmark = pytest.mark.xdist_group("bundled site")

PEGS, CHECKS = ("american-equities", "7.31E", "quote-instability"), ("arca-options", "6.41P-O", "any-size-trade")
PILLAR = rule_page("american-options", "980NYP")
FILINGS = ["any-size-trade", "coa-priority", "pillar-complex-orders", "quote-instability", "rotational-quote"]
read = cache(pages_of)


@cache
def made(folder, *options):
    report("--rulebook", bundled_root(), *options, "-o", folder)
    return folder.resolve()


@pytest.fixture
def with_texts(shared, tmp_path_factory):
    return made(tmp_path_factory.getbasetemp() / "with texts", "--filings", shared / "filings")


@pytest.fixture(params=["with texts", "without texts"])
def site(request, tmp_path_factory):
    if request.param == "with texts":
        return request.getfixturevalue("with_texts")
    return made(tmp_path_factory.getbasetemp() / "without texts")


@pytest.fixture(params=[1280, 390], ids=["wide", "phone"])
def reader(request, page):
    page.set_viewport_size({"width": request.param, "height": 720})
    return page


def follow(page, link, way="keyboard"):
    """By keyboard, it is reached with Tab from wherever the focus is."""
    with page.expect_navigation():
        if way == "mouse":
            return link.click()
        while not link.evaluate("link => link === document.activeElement"):
            page.keyboard.press("Shift+Tab" if link.evaluate(COMES_EARLIER) else "Tab")
        return page.keyboard.press("Enter")


COMES_EARLIER = "link => document.activeElement.compareDocumentPosition(link) === Node.DOCUMENT_POSITION_PRECEDING"


def switch(page, name):
    return page.get_by_role("navigation", name="Version").get_by_text(name)


def test_every_paragraph_is_two_clicks_from_the_overview(shared, with_texts):
    site, pages = with_texts, read(with_texts)
    assert broken_links(site, pages) == []
    assert max(path.stat().st_size for path in pages) < 2_000_000
    near = {target_of(site / "index.html", address)[0] for address, _ in pages[site / "index.html"].links}
    with (shared / "filings/paragraphs.tsv").open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert len(rows) > 200
    for row in rows:
        number = max((p.stem for p in site.glob(f"rules/{row['venue']}/*.html") if _is_in(row, p.stem)), key=len)
        path = site / rule_page(row["venue"], number, row["filing"] if row["version"] == "before" else None)
        anchor = row["citation"].replace("(", "-").replace(")", "")
        assert path in near, row
        assert f"#{anchor}" in pages[path].addresses, row
        assert "Official text" in pages[path].articles[anchor], row
    shown = defaultdict(int)
    for path, page in pages.items():
        for text in page.articles.values() if site / "scenarios" in path.parents else ():
            shown["✓ passed" in text] += 1
    assert f"{shown[True]:,} scenarios passed none failed" in pages[site / "index.html"].text
    assert json.loads((site / "manifest.json").read_text())["inputs"].keys() >= {
        f"filings/{row['filing']}.txt" for row in rows
    }


def _is_in(row, number):
    return row["citation"].startswith(number) and row["citation"][len(number) :][:1] in ("", "(", ".")


@pytest.mark.parametrize("name", ["index", "findings", "evidence"])
def test_a_reader_is_told_how_far_to_rely_on_it(reader, name):
    reader.visit(f"{name}.html")
    for said in ("Language models wrote", "not today's NYSE rulebook", "stop orders", "Nobody has signed"):
        expect(reader.locator("main")).to_contain_text(said)
    expect(reader.get_by_text("Language models wrote")).to_be_in_viewport()


def test_the_evidence_says_what_to_get_and_its_command_leaves_nothing_out(site):
    text = read(site)[site / "evidence.html"].text
    assert "pip install" in text and "the folders rules and features" in text
    assert ("--verify THIS_SITE --rulebook RULEBOOK --filings TEXTS" in text) == (site.name == "with texts")


@pytest.mark.parametrize("way", ["mouse", "keyboard"])
@pytest.mark.parametrize(
    ("rule", "now", "earlier"),
    [(PEGS, "7.31E(h)(3)(C)", "7.31E(h)(3)(E)"), (CHECKS, "6.41P-O(a)(3)(iv)", "6.41P-O(a)(3)(v)")],
)
def test_the_switch_follows_a_renumbered_paragraph_there_and_back(reader, rule, now, earlier, way):
    reader.visit(f"{rule_page(*rule[:2])}#{anchor(now)}")
    for name, cite in ((f"Before {rule[2]}", earlier), ("Current", now)):
        if way == "keyboard":
            # A reader who has just opened the address starts at the top of the page.
            reader.keyboard.press("Tab")
            reader.get_by_text("Skip to the text").focus()
        follow(reader, switch(reader, name), way)
        expect(reader.locator("article:target h2")).to_have_text(cite)
        expect(reader.locator("article:target h2")).to_be_in_viewport()


def test_the_switch_follows_a_paragraph_that_was_scrolled_to(reader):
    reader.visit(rule_page(*PEGS))
    reader.locator("[id='7.31E-h-3-E']").evaluate("one => one.scrollIntoView()")
    reader.locator("[id='7.31E-h-3-B']").evaluate("one => one.scrollIntoView()")
    expect(switch(reader, "Current")).to_have_attribute("href", re.compile("#7.31E-h-3-B$"))
    expect(switch(reader, "Current")).to_be_in_viewport()


def test_from_a_deleted_paragraph_the_switch_says_that_it_is_gone(reader):
    reader.visit(f"{rule_page(*PEGS)}#7.31E-h-3-C")
    follow(reader, switch(reader, "Current"), "mouse")
    expect(reader.locator(".absent:visible")).to_have_count(1)
    expect(reader.locator(":target")).to_contain_text("was removed by that filing. Here another paragraph has that")
    expect(reader.locator(":target")).to_be_in_viewport()
    follow(reader, switch(reader, "Before"), "mouse")
    expect(reader.locator("article:target")).to_contain_text("Not in force.")


@pytest.mark.parametrize("filing", FILINGS)
def test_the_switch_takes_every_paragraph_to_its_own_clause(page, site, filing):
    rulebook, followed = load_rulebook(bundled_root()), 0
    for path in site.glob(f"rules/*/before-{filing}/[0-9]*.html"):
        venue = path.parts[-3]
        sides = [(rule_page(venue, path.stem, one), Version(rulebook, filter(None, [one]))) for one in (None, filing)]
        for (here, ours), (there, theirs) in (sides, sides[::-1]):
            page.visit(here)
            ways = page.evaluate(EVERY_WAY, f"/{there}")
            numbers = {clause.place: clause.cite for clause in theirs.clauses(venue)}
            kept = {one.cite: numbers[one.place] for one in ours.clauses(venue) if one.place in numbers}
            free = set(numbers.values()) - set(kept.values())
            for cite in {one.cite for one in ours.clauses(venue) if _is_in({"citation": one.cite}, path.stem)}:
                wanted, found = kept.get(cite) or (cite if cite in free else None), ways[anchor(cite)]
                assert found in read(site)[site / there].ids
                assert found == anchor(wanted) if wanted else found.startswith("no-"), (here, cite)
                followed += 1
    assert followed > 20


EVERY_WAY = """there => Object.fromEntries([...document.querySelectorAll("article")].map(({ id }) => {
    location.hash = id;
    dispatchEvent(new Event("hashchange"));
    return [id, [...document.querySelectorAll(".versions a")].find((a) => a.pathname.endsWith(there)).hash.slice(1)];
}))"""


@pytest.mark.parametrize("way", ["mouse", "keyboard"])
def test_a_deleted_paragraph_opened_from_search_is_plainly_not_in_force(reader, way):
    reader.visit("search.html?q=7.31E(h)(3)(D)(i)(B)")
    expect(reader.locator("#results .hanging")).to_contain_text("not in force")
    follow(reader, reader.locator("#results a"), way)
    expect(reader.locator("article:target").get_by_text("Not in force.")).to_be_in_viewport()
    follow(reader, reader.locator("article:target .scenarios a").first, way)
    expect(reader.locator("article:target").get_by_text("Not in force.")).to_be_in_viewport()


def test_each_version_lists_the_scenarios_that_are_true_of_it(reader):
    since, before = "a crumbling quote does not stop discretion", "a crumbling quote stopped discretion"
    for address, true, other in ((rule_page(*PEGS), before, since), (rule_page(*PEGS[:2]), since, before)):
        reader.visit(address)
        paragraph = reader.locator("[id='7.31E-h-3']")
        expect(paragraph.locator(".scenarios li", has_text=true)).to_contain_text("passed")
        expect(paragraph.locator(".scenarios li", has_text=other)).to_have_count(0)
        expect(paragraph.locator("details.apart")).to_contain_text(other)


CITATIONS = {
    "NYSE American Rule 980NYP(g)(2)(B)": "980NYP(g)(2)(B)",
    "Rule 980NYP(g)(2)(B).": "980NYP(g)(2)(B)",
    "§ 980NYP(g)(2)(B)": "980NYP(g)(2)(B)",
    "NYSE Arca Rule 6.41P\u2013O(b)(2)": "6.41P-O(b)(2)",
    "Rule 980NY, Commentary .02": "980NY.02",
    "Commentary .02 to Rule 980NY": "980NY.02",
    "(g)(2)(B)": "980NYP(g)(2)(B)",
    "964NY(b)": "964NY",
}


def test_search_takes_a_citation_as_lawyers_write_it(reader):
    reader.visit("search.html")
    for typed, meant in CITATIONS.items():
        reader.get_by_role("searchbox").fill(typed)
        expect(reader.locator("#results a").first).to_have_text(meant)
    expect(reader.get_by_role("status")).to_contain_text("No paragraph here has that citation")


@pytest.mark.parametrize(("typed", "meant"), CITATIONS.items())
def test_the_command_line_takes_the_same_citations(typed, meant):
    shown, wanted = (CliRunner().invoke(main, ["show", one, "--rulebook", bundled_root()]) for one in (typed, meant))
    assert (shown.exit_code, shown.stdout) == (0, wanted.stdout)


def test_search_finds_a_plural_and_a_deleted_phrase(reader, site):
    reader.visit("search.html?q=crumbling+quotes")
    expect(reader.locator("#results a", has_text=re.compile(r"^7\.31E\(h\)\(3\)\(D\)\(i\)$"))).to_be_visible()
    deleted = "except during periods of quote instability" if site.name == "with texts" else "it had no discretion"
    reader.get_by_role("searchbox").fill(deleted)
    expect(reader.locator("#results a").first).to_have_text("7.31E(h)(3)")


@pytest.mark.parametrize("way", ["mouse", "keyboard"])
def test_back_keeps_the_place_in_search_results(reader, way):
    reader.visit("search.html?q=auction")
    follow(reader, reader.locator("#results a").nth(30), way)
    reader.wait_for_url("**/rules/**")
    reader.go_back()
    expect(reader.locator("#results a").nth(30)).to_be_in_viewport()
    expect(reader.locator("#results a").nth(30)).to_be_focused()


@pytest.mark.parametrize("filing", FILINGS)
def test_a_filings_examples_have_their_cause_and_a_key_and_fit_the_screen(reader, filing):
    reader.visit(filing_page(filing))
    examples = reader.locator(".witness").all()
    assert examples
    for example in examples:
        expect(example.get_by_role("link", name="See how the filing changed")).to_be_visible()
        expect(example.locator(".caution").first).to_be_visible()
        expect(example.locator("td[data-label=Paragraph] a").first).to_be_visible()
        marked = [side.locator("p.turn").all_inner_texts() for side in example.locator(".picture").all()]
        assert marked[0] != marked[1]
        expect(example.get_by_text("Shaded: the first decision that the other side lacks").first).to_be_visible()
        assert example.locator(".tabular").evaluate("table => table.scrollWidth <= table.clientWidth")
    if reader.get_by_text("the text changed and the logic did not").count():
        follow(reader, reader.get_by_role("link", name="What this warning means").first, "mouse")
        expect(reader.get_by_text("Why a warning is not a gap")).to_be_in_viewport()


@pytest.mark.parametrize("filing", FILINGS)
def test_the_redlines_are_of_the_text_that_import_reads(shared, with_texts, filing):
    listed = CliRunner().invoke(main, ["import", str(shared / f"filings/{filing}.txt"), "--format", "json"]).stdout
    texts = {(one["citation"], one["version"]): one["text"] for one in json.loads(listed)["paragraphs"]}
    redlined = {"before": set(), "after": set()}
    for change in (with_texts / filing_page(filing)).read_text().split('class="hanging change"')[1:]:
        line = re.search(r"<div><p>(.*?)</p>", change.partition("<h2")[0])
        for side, other in (("before", "ins"), ("after", "del")) if line and re.search("<ins>|<del>", line[1]) else ():
            redlined[side].add(_letters(unescape(re.sub(f"<{other}>.*?</{other}>|<[^>]+>", "", line[1]))))
    for side, other in (("before", "after"), ("after", "before")):
        own, theirs = (
            {_letters(text) for (_, version), text in texts.items() if version == one} for one in (side, other)
        )
        assert own - theirs <= redlined[side] <= own | {""}
    assert redlined["before"] != redlined["after"]


def _letters(text):
    """A redline does not mark a change in spacing or in the style of quotation marks."""
    return re.sub("[\u201c\u201d]", '"', "".join(text.split()))


def test_the_download_sums_to_the_overview(site):
    with (site / "matrix.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    overview = read(site)[site / "index.html"].text
    scenarios, passed, readings = (sum(int(row[name]) for row in rows) for name in ("scenarios", "passed", "readings"))
    assert scenarios == passed and f" {passed:,} scenarios passed" in overview and f" {readings} readings" in overview
    assert f" {sum(row['basis'] == 'assumed' for row in rows)} assumed paragraphs with no official text" in overview
    by_name = {(row["citation"], row["version"]): row for row in rows}
    interval = by_name["980NYP(a)(3)(D)", "current"]
    assert (interval["assumed"], interval["assumed_values"]) == ("yes", "response_interval")
    assert by_name["7.31E(h)(3)(E)", "before:quote-instability"]["counted_under"] == "7.31E(h)(3)(C)"


def test_the_matrix_finds_what_search_finds_and_shows_a_whole_version(reader, site):
    cited = reader.locator(".matrix tbody tr:visible th a")
    reader.visit("search.html?q=Response+Time+Interval")
    found = set(reader.locator("#results a").all_inner_texts())
    reader.visit("matrix.html")
    reader.locator("[name=text]").press_sequentially("Response Time Interval")
    assert set(cited.all_inner_texts()) == found > {"980NYP(a)(3)(D)"}
    reader.locator("[name=text]").fill("7.31E")
    reader.locator("[name=version]").select_option("before:quote-instability")
    assert sorted(map(anchor, cited.all_inner_texts())) == sorted(read(site)[site / rule_page(*PEGS)].articles)


def test_the_readings_are_filtered_by_citation_or_word(reader):
    reader.visit("index.html")
    follow(reader, reader.get_by_role("navigation", name="Site").get_by_text("Readings"))
    cited = reader.locator("main .hanging:visible > p .cite")
    reader.locator("[name=text]").fill("Rule 935NY")
    assert set(cited.all_inner_texts()) == {"935NY"}
    reader.locator("[name=text]").fill("ratio spreads verticals")
    expect(cited).to_have_text(["980NYP(g)(3)(B)"])


def test_the_focus_is_never_behind_the_sticky_bar(reader):
    reader.visit(f"{PILLAR}#980NYP-f-3")
    for _ in range(60):
        reader.keyboard.press("Shift+Tab")
        assert reader.evaluate(CLEAR_OF_THE_BAR), reader.locator(":focus").inner_text()


CLEAR_OF_THE_BAR = """() => {
    const bar = document.querySelector(".versions").getBoundingClientRect();
    return document.activeElement.getBoundingClientRect().bottom > bar.bottom + 8;
}"""


def test_a_paragraph_leads_to_its_terms_examples_guarantees_and_findings(reader):
    reader.visit(f"{PILLAR}#980NYP-f-2")
    paragraph = reader.locator("[id='980NYP-f-2']")
    edges = paragraph.locator(".scenarios li").evaluate_all("all => all.map((one) => /\\bedge\\b/.test(one.innerText))")
    assert edges == sorted(edges) and len(set(edges)) == 2
    expect(paragraph.locator(".worked .aside").first).to_be_visible()
    expect(paragraph.get_by_role("link", name="Guarantee").first).to_have_attribute(
        "href", re.compile("guarantees.html#g")
    )
    follow(reader, paragraph.get_by_role("link", name="Finding", exact=True).first, "mouse")
    expect(reader.locator(":target")).to_contain_text("980NYP(f)(2)")
    reader.visit(f"{PILLAR}#980NYP-f-3-D")
    follow(reader, reader.locator("article:target .term", has_text="DBBO").first)
    expect(reader.locator("article:target h2")).to_have_text("980NYP(a)(5)")


def test_a_picture_points_out_the_near_miss(reader):
    reader.visit(PILLAR)
    follow(reader, reader.get_by_role("link", name="A DBO that stops one cent short leaves it running").last, "mouse")
    expect(reader.locator("article:target p.turn")).to_contain_text("resting sell 10 at 2.11")


def test_the_tools_own_wording_stays_off_the_pages(site):
    for path in read(site):
        html = re.sub("<pre.*?</pre>", "", path.read_text(), flags=re.S)
        assert not re.search(r"`|\d to none|none to \d|\b1 (bids|offers)\b(?! \d| for)|Adds the kind| --[a-z]", html), (
            path
        )
    assert "Orders, and the Discretionary Pegged Order" in read(site)[site / "index.html"].text
    assert any("Example market: 2.10 to 2.10 outcome: a Legal" in page.text for page in read(site).values())
