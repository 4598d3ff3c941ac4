"""An exhibit is in the SEC's form, and importing it gives back what it was written from."""

import re
import sys
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from ruletrace.diagnostic import RuletraceError
from ruletrace.filing.exhibit import write_exhibit
from ruletrace.filing.hints import hints_for
from ruletrace.filing.importer import Paragraph, import_filing, import_versions
from ruletrace.filing.plain_words import tidy

ROOT = Path(__file__).parents[2]
FILINGS = ["any-size-trade", "coa-priority", "pillar-complex-orders", "quote-instability", "rotational-quote"]


def outline(before, after):
    """Each paragraph is `citation text`. A later citation may go on with `<` and its earlier one."""
    found = []
    for side, lines in (("before", before), ("after", after)):
        for name, _, text in (line.partition(" ") for line in lines):
            citation, _, was = name.partition("<")
            found.append(Paragraph(citation, side, text, 0, was or None))
    return found


def round_trip(path, paragraphs, **options):
    assert write_exhibit(path, paragraphs, **options) == []
    imported = import_filing(path)
    assert Counter(replace(p, line=0) for p in imported.paragraphs) == Counter(replace(p, line=0) for p in paragraphs)
    return imported


def blocks(path):
    return [found[2] for found in re.finditer(r"<(p|h2)\b[^>]*>(.*)</\1>", path.read_text(encoding="utf-8"))]


@pytest.mark.parametrize("suffix", [".docx", ".html"])
@pytest.mark.parametrize("name", [*FILINGS, "242.612"])
def test_a_real_change_comes_back(shared, tmp_path, name, suffix):
    if name in FILINGS:
        source = import_filing(shared / "filings" / f"{name}.txt", hints=hints_for(ROOT, name))
    else:
        source = import_versions(*(shared / "data" / f"17cfr242.612_{year}.md" for year in ("pre2024", "2024")))
    back = round_trip(tmp_path / f"exhibit{suffix}", source.paragraphs)
    assert [p.citation for p in back.paragraphs] == [p.citation for p in source.paragraphs]


def test_the_form(tmp_path):
    before = ["12(b) Fees:", "12(b)(2) Glass pays twice.", "12(b)(3) A box pays $1.50 a day, in coin.", "12(d)(1) Go."]
    after = ["12(b) Fees:", "12(b)(2)<12(b)(3) A box pays $1.75 a day.", "12(b)(3) Tins & <b> pay.", "12(d)(1) Go."]
    assert round_trip(tmp_path / "x.html", outline(before, after)).warnings == ()
    assert blocks(tmp_path / "x.html") == [
        "Additions <u>underlined</u>; deletions [bracketed]. All other text is unchanged.",
        *("* * * * *", "Rule 12", "* * * * *", "(b) Fees:", "* * * * *"),
        "[(2) Glass pays twice.]",
        "[(3)]<u>(2)</u> A box pays [$1.50] <u>$1.75</u> a day[, in coin].",
        "<u>(3) Tins &amp; &lt;b&gt; pay.</u>",
        *("* * * * *", "(d) * * *", "(1) Go.", "* * * * *"),
    ]
    assert '<p style="margin-left: 0.4in">(1) Go.' in (tmp_path / "x.html").read_text()


@pytest.mark.parametrize(
    ("before", "after", "body"),
    [
        (["4(a) Pay [x] now or later."], ["4(a) Pay [x] now."], ["(a) Pay [x] now[<s> or later</s>]."]),
        (["4(a) Use brackets here."], ["4(a) Use here."], ["(a) Use [brackets] here."]),
        (["4(a) (1) is odd."], ["4(a) (1) is even."], ["4(a) (1) is [odd]<u>even</u>."]),
        (["4(a) One.", "5 Two."], ["4(a) One.", "4(b)<5 Two."], ["[5]<u>(b)</u> Two.", "* * * * *", "Rule 5"]),
        (["4(a) One."], ["5(a)<4(a) One."], ["(a) One."]),
        (["4(a) One", "4(b) Two"], ["4(a)<4(b) Three"], ["[(a) One]", "[(b)]<u>(a)</u> [Two] <u>Three</u>"]),
    ],
)
def test_what_could_be_misread(tmp_path, before, after, body):
    assert round_trip(tmp_path / "x.html", outline(before, after)).warnings == ()
    assert blocks(tmp_path / "x.html")[-1 - len(body) : -1] == body


def test_stars_stand_for_a_paragraph_that_leaves_no_gap_in_the_numbering(tmp_path):
    round_trip(tmp_path / "x.html", outline(["4(a) One."], ["4(a) One.", "4(b) Two."]), left_out=["4(a)(1)"])
    assert blocks(tmp_path / "x.html")[-4:-1] == ["(a) One.", "* * * * *", "<u>(b) Two.</u>"]


def test_stars_stand_on_both_sides_of_a_removed_paragraph(tmp_path):
    change = outline(["4(a) One.", "4(c) Three.", "4(e) Five."], ["4(a) One.", "4(e) Five."])
    assert round_trip(tmp_path / "x.html", change).warnings == ()
    assert blocks(tmp_path / "x.html")[-5:-1] == ["* * * * *", "[(c) Three.]", "* * * * *", "(e) Five."]


def test_word_gets_the_same_bytes_at_another_time(tmp_path, monkeypatch):
    write_exhibit(tmp_path / "one.docx", outline([], ["4(a) One."]))
    monkeypatch.setattr(time, "time", lambda: 1e9)
    write_exhibit(tmp_path / "two.docx", outline([], ["4(a) One."]))
    assert (tmp_path / "one.docx").read_bytes() == (tmp_path / "two.docx").read_bytes()


@pytest.mark.parametrize("name", ["x.docx", "x.htm"])
def test_a_paragraph_that_does_not_come_back_is_named(tmp_path, name):
    warnings = write_exhibit(tmp_path / name, outline([], ["4(a) One.", "4(b) A bell \a rings."]))
    assert [warning.paragraph for warning in warnings] == ["4(b)"]


@pytest.mark.parametrize(
    ("name", "after", "message"),
    [
        ("x.pdf", ["4 One."], "Word or HTML"),
        ("x.docx", ["4 One."], "writing this file"),
        ("x.htm", [], "no para"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, monkeypatch, name, after, message):
    monkeypatch.setitem(sys.modules, "docx", None)
    with pytest.raises(RuletraceError, match=message):
        write_exhibit(tmp_path / name, outline([], after))
    assert list(tmp_path.iterdir()) == []


WORDS = ["fee", "A box", "pays", "Late Fees", "$1.50", "10", ".", ",", ":", "; or", "paragraph", "(a)", "(1)", "(i)"]
WORDS += ["1.", "[", "]", "[sic]", "No change.", "* * *", "Rule 9", "<u>", "&amp;", '"', "\u201c", "-", "Commentary"]
TEXTS = st.lists(st.tuples(st.sampled_from(WORDS), st.sampled_from([" ", " ", ""])).map("".join), max_size=6)
LEVELS = [["(a)", "(b)", "(h)", "(i)", ".01"], ["(1)", "(2)", "(4)"], ["(i)", "(ii)", "(v)"], ["(a)", "(b)"]]
CITATIONS = st.tuples(st.sampled_from(["12A", "12A", "7.3-E"]), st.integers(0, 4), *map(st.sampled_from, LEVELS)).map(
    lambda drawn: drawn[0] + "".join(drawn[2 : 2 + drawn[1]])
)


@st.composite
def made_up_changes(draw):
    def in_order(citation):
        markers = re.findall(r"\(\w+\)|\.01", citation)
        return citation[:2], [level.index(marker) for level, marker in zip(LEVELS, markers, strict=False)]

    old, new = (sorted(draw(st.sets(CITATIONS, min_size=1, max_size=7)), key=in_order) for _ in range(2))
    words = {citation: draw(TEXTS) for citation in old}
    paragraphs = [Paragraph(citation, "before", tidy("".join(words[citation])), 0) for citation in old]
    for citation in new:
        source = draw(st.sampled_from([citation, *words]))
        kept, cut = words.pop(source, None), draw(st.integers(0, 6))
        text = [*(kept or [])[:cut], *draw(TEXTS)[:2], *(kept or [])[cut + 1 :]]
        was = source if kept is not None and source != citation else None
        paragraphs.append(Paragraph(citation, "after", tidy("".join(text)), 0, was))
    return [replace(p, text=tidy(p.text)) for p in paragraphs]


@settings(max_examples=60, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(made_up_changes(), st.sampled_from([".html"] * 9 + [".docx"]))
def test_any_change_comes_back(tmp_path, paragraphs, suffix):
    assert round_trip(tmp_path / f"x{suffix}", paragraphs).paragraphs
