"""What real documents put among a rule's words."""

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from reportlab.pdfgen.canvas import Canvas

from ruletrace.filing.importer import import_filing

HEADING = "Rule 40. Widgets\n\n"


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "filing.md").write_text(text)
        return told(tmp_path / "filing.md")

    return read


def told(path):
    imported = import_filing(path)
    texts = {p.citation.removeprefix("40"): p.text for p in imported.paragraphs if p.version == "after"}
    return texts, " ".join(warning.message for warning in imported.warnings)


@pytest.mark.parametrize(
    ("text", "paragraphs", "warning"),
    [
        (
            "1 (a) A fee is\n2 due daily.\n3 (b) It is\n4 small.",
            {"(a)": "A fee is due daily.", "(b)": "It is small."},
            "4 line numbers",
        ),
        ("(a) A fee\nDraft 7\nis due and\nDraft 8\nis small.", {"(a)": "A fee is due and is small."}, "page headers"),
        (
            "(a) Fees:\nTier 1\nTen cents.\nTier 2\nFive cents.",
            {"(a)": "Fees: Tier 1 Ten cents. Tier 2 Five cents."},
            "",
        ),
        ("(a) Pay in 30<sup>1</sup> days.[^2]", {"(a)": "Pay in 30 days."}, "footnote"),
        ("(a) Pay on the 1<sup>st</sup>.", {"(a)": "Pay on the 1st."}, ""),
        (
            "(a) One. <!-- two\n\n(b) Three. -->\n\n(b) Four.",
            {"(a)": "One.", "(b)": "Four."},
            "3 words left out as comments",
        ),
        (
            "(a) Say:\n\n~~~\nRule 9. Form\n(b) Name.\n~~~\n\n(b) Two.",
            {"(a)": "Say: Rule 9. Form (b) Name.", "(b)": "Two."},
            "",
        ),
        ("```\n(a) One.\n(b) Two.\n```", {"(a)": "One.", "(b)": "Two."}, ""),
        (
            "1.1 One.\n\n1.2 Two.\n\n2.1 Three.",
            {"(1)": "", "(1)(1)": "One.", "(1)(2)": "Two.", "(2)": "", "(2)(1)": "Three."},
            "",
        ),
        ("(a) Ticks:\n\n1.25 Stocks\n\n1.50 Funds", {"(a)": "Ticks: 1.25 Stocks 1.50 Funds"}, ""),
        (
            "(a) Banks may lend. (b) Funds\n\n(1) One.\n\n(2) Two.",
            {"(a)": "Banks may lend.", "(b)": "Funds", "(b)(1)": "One.", "(b)(2)": "Two."},
            "",
        ),
        (
            "(a) If:\n\n(1) late; and\n\n(2) large,\n\nthen it is void.",
            {"(a)": "If: then it is void.", "(a)(1)": "late; and", "(a)(2)": "large,"},
            "follow a list",
        ),
        (
            "(a) Banks may lend. (b)\nFunds\n\n(1) One.",
            {"(a)": "Banks may lend.", "(b)": "Funds", "(b)(1)": "One."},
            "",
        ),
        ("(a) One.\n\n[12 FR 345, Jan. 2, 2003]", {"(a)": "One."}, "6 words left out of every paragraph"),
    ],
)
def test_a_layout(read, text, paragraphs, warning):
    found, warnings = read(HEADING + text)
    assert found == paragraphs
    assert warning in warnings if warning else not warnings


def test_a_rule_s_first_sentence_may_follow_its_title(read):
    assert read("Rule 40. Late fees. A member shall pay:\n(a) ten; and\n(b) five.")[0][""] == "A member shall pay:"
    assert read("Rule 40. Late Fees. General Terms\n\n(a) One.")[0] == {"(a)": "One."}


def test_a_raised_figure_in_word_or_pdf_joins_no_number(tmp_path):
    document = docx.Document()
    document.add_paragraph("Rule 40. Widgets")
    paragraph = document.add_paragraph("(a) Pay in 30")
    paragraph.add_run("1").font.superscript = True
    paragraph.add_run(" days.")
    document.save(tmp_path / "filing.docx")
    canvas = Canvas(str(tmp_path / "filing.pdf"))
    canvas.drawString(72, 600, "Rule 40. Widgets")
    line = canvas.beginText(72, 570)
    for words, size, rise in (("(a) Pay in 30", 12, 0), ("1", 8, 4), (" days.", 12, 0)):
        line.setFont("Helvetica", size)
        line.setRise(rise)
        line.textOut(words)
    canvas.drawText(line)
    canvas.save()
    for name in ("filing.docx", "filing.pdf"):
        found, warnings = told(tmp_path / name)
        assert (found, "footnote" in warnings) == ({"(a)": "Pay in 30 days."}, True)


SAMPLE = "Rule 9. Form\n(b) Name."


def test_html_has_raised_figures_samples_and_unseen_words(read):
    found, warnings = read(
        '<p>Rule 40. Widgets<p>(a) Say in 30<span style="vertical-align: super">1</span> days:'
        f'<pre><code>{SAMPLE}</code></pre><p>(b) Two. <i style="visibility: hidden">Three.</i>'
    )
    assert (found, "footnote" in warnings) == ({"(a)": "Say in 30 days: Rule 9. Form (b) Name.", "(b)": "Two."}, True)


def test_word_has_lifted_figures_samples_and_unseen_words(tmp_path):
    document = docx.Document()
    document.add_paragraph("Rule 40. Widgets")
    paragraph = document.add_paragraph("(a) Say in 30")
    paragraph.add_run("1").element.get_or_add_rPr().append(OxmlElement("w:position", {qn("w:val"): "8"}))
    paragraph.add_run(" days:")
    document.add_paragraph(SAMPLE, document.styles.add_style("Source Code", WD_STYLE_TYPE.PARAGRAPH))
    document.add_paragraph("(b) Two.").add_run(" Three.").font.hidden = True
    document.save(tmp_path / "filing.docx")
    found, warnings = told(tmp_path / "filing.docx")
    assert (found, "footnote" in warnings) == ({"(a)": "Say in 30 days: Rule 9. Form (b) Name.", "(b)": "Two."}, True)
