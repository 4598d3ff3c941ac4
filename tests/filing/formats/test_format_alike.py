"""The same redline gives the same paragraphs in every format."""

import random
import re
import sys
from functools import partial
from itertools import count

import pytest
from typeset import as_html, as_pdf, as_text, as_word, versions

from ruletrace.diagnostic import RuletraceError
from ruletrace.filing.formats import read_marked
from ruletrace.filing.importer import import_filing

LONG = (
    "A parcel that reaches the desk after the bell waits in the tray until (i) the clerk has weighed it, (ii) the "
    "sender has paid the fee in paragraph (b) of this Rule, and (iii) one (1) day has passed. The clerk files a "
    "\u201cfirst notice\u201d for each parcel & stamps it with a weight < 5 pounds. A parcel with no stamp goes back."
)
NEW = "The desk keeps a list of every parcel that it turns away, and shows that list to any sender who asks to see it."
REDLINE = [
    "EXHIBIT 5",
    "Additions underlined; deletions [bracketed]",
    "* * * * *",
    "Rule 12. Parcels",
    f"(a) {LONG}",
    "(b) The fee is <s>five</s><u>ten</u> cents for each <u>un</u>sealed parcel[, paid in coin]:",
    f"(1) {LONG}",
    "[(2) A parcel of glass pays twice.]",
    "([3]<u>2</u>) <s>Each</s><u>No</u> letter<s>s</s> pays.",
    f"<u>(c) {NEW}</u>",
    f"<s>(c)</s><u>(d)</u> {LONG}",
    "* * * * *",
]
BEFORE = {
    "12(a)": LONG,
    "12(b)": "The fee is five cents for each sealed parcel, paid in coin:",
    "12(b)(1)": LONG,
    "12(b)(2)": "A parcel of glass pays twice.",
    "12(b)(3)": "Each letters pays.",
    "12(c)": LONG,
}
AFTER = {
    "12(a)": LONG,
    "12(b)": "The fee is ten cents for each unsealed parcel:",
    "12(b)(1)": LONG,
    "12(b)(2)": "No letter pays.",
    "12(c)": NEW,
    "12(d)": LONG,
}
CSS = ".new { text-decoration: underline } span.old { color: red; text-decoration-line: line-through }"
FORMATS = {
    "text": as_text,
    "html": as_html,
    "html-ins-del": partial(as_html, u="ins", s="del"),
    "html-classes": partial(as_html, css=CSS, u='span class="x new"', s="span class=old"),
    "html-inline": partial(as_html, u='b style="TEXT-DECORATION:underline"', s="strike"),
    "word": as_word,
    "word-tracked": partial(as_word, tracked=True),
    "pdf": as_pdf,
    "pdf-justified": partial(as_pdf, alignment=4, fontName="Helvetica"),
    "pdf-double-spaced": partial(as_pdf, leading=26, spaceAfter=0, firstLineIndent=36),
    # reportlab misplaces the underline of a wrapped line under `leftIndent`, so only first lines are indented.
    "pdf-indented": partial(as_pdf, spaceAfter=0, firstLineIndent=30),
}


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_gives_the_same_paragraphs(tmp_path, name):
    assert versions(FORMATS[name](tmp_path / "filing", REDLINE)) == (BEFORE, AFTER)


@pytest.mark.parametrize("spacing", [0, 9])
@pytest.mark.parametrize("width", range(380, 620, 30))
def test_a_pdf_reads_the_same_wherever_its_lines_and_pages_end(tmp_path, width, spacing):
    path = as_pdf(tmp_path / "filing.pdf", REDLINE, size=(width, width - 130), spaceAfter=spacing)
    assert versions(path) == (BEFORE, AFTER)


@pytest.mark.parametrize(
    ("name", "module", "library"), [("pdf", "pdfplumber", "pdfplumber"), ("word", "docx", "python-docx")]
)
def test_a_missing_extra_says_what_to_install(tmp_path, monkeypatch, name, module, library):
    path = FORMATS[name](tmp_path / "filing", REDLINE)
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(RuletraceError) as error:
        import_filing(path)
    assert f'pip install ".[{name}]"' in str(error.value)
    assert f"needs {library}" in str(error.value)


LINES = ["(a) @ @.", "(b) @:", "(1) @; and", "(2) @,", "@ @.", "then @.", "* * * * *", "Amended: @", "[1 FR 2 @]"]
LINES += ["(c) @ [@] <u>@</u>.", "Commentary:", ".01 @.", "(d) No change.", "Cross References", "Rule 41. Gadgets"]
LINES += ["Rule 42. Fees. The @ is due.", "(e) The @ is due. (f) Late @", "1.1 The @.", "(g) @ ] @", "(h) [@", "Late @"]
LINES += ["Commentary: @", "(a) - (c) @", "New words are underlined in @."]


def widgets(text):
    return set(re.findall(r"widget\d+", text))


@pytest.mark.parametrize("name", ["text", "html", "word", "pdf"])
@pytest.mark.parametrize("seed", range(25))
def test_every_word_is_in_a_paragraph_or_is_counted(tmp_path, name, seed):
    chance, numbers = random.Random(f"{name}{seed}"), count()
    # Only text is typeset with no gap between lines. The last of them would be a legend, if it stood on the cover.
    ends = ["\n\n", "\n" if name == "text" else "\n\n"]
    drawn = [chance.choice(LINES[: -1 if at < 2 else None]) + chance.choice(ends) for at in range(14)]
    text = "".join([*drawn[:2], "\nIt is so.\n\nRule 40. Widgets\n\n(a) One.\n\n", *drawn[2:]])
    text = re.sub("@", lambda _: f"widget{next(numbers)}", text)
    path = FORMATS[name](tmp_path / "filing", text.strip().split("\n\n"))
    imported, lines = import_filing(path), read_marked(path).lines
    lost = widgets(text) - widgets(" ".join(p.text for p in imported.paragraphs))
    for warning in imported.warnings:
        if found := re.match(r"(\d+) words? left out of every paragraph(?:, down to line (\d+))?", warning.message):
            reach = range(warning.place.line, int(found[2] or warning.place.line) + 1)
            there = lost & widgets(" ".join(line.text for line in lines if line.number in reach))
            lost -= set(sorted(there)[: int(found[1])])
    assert [line.text for line in lines if lost & widgets(line.text)] == []
    assert lost == set()
