"""What a reader leaves out is counted, with one warning for each kind."""

import re

import docx
import pytest
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from reportlab.pdfgen.canvas import Canvas

from ruletrace.filing.exhibit import write_exhibit
from ruletrace.filing.importer import Paragraph, import_filing

WARNING = r"(\d+) words? left out as (.+), here and from here on: (.+)"


def dropped(path):
    """Each warning's kind, count, line and words. None of the words may have reached the rule."""
    imported = import_filing(path)
    assert {p.text for p in imported.paragraphs} == {"Ring."}
    found = [(re.fullmatch(WARNING, w.message), w.place.line) for w in imported.warnings]
    return sorted((m[2], int(m[1]), line, m[3]) for m, line in found)


def test_markdown_comments(tmp_path):
    (path := tmp_path / "f").write_text("Rule 4. Bells\n<!-- -->\n(a) Ring. <!-- ask\nAnn -->\n\n[//]: # (and Bo)\n")
    assert dropped(path) == [("comments", 4, 3, "`ask Ann (and Bo)`")]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "<nav>\n<a>Home</a> | <a>All</a><a>Fees</a><script>x</script></nav>",
            [("navigation", 3, 3, "`Home All Fees`")],
        ),
        ("<ol role=navigation><li>Up<li hidden>Down</ol>", [("navigation", 2, 2, "`Up Down`")]),
        (
            "<div title=header>Draft</div><footer>Legal</footer>",
            [("footers", 1, 2, "`Legal`"), ("headers", 1, 2, "`Draft`")],
        ),
        ("<p hidden>un<b>paid</b></p>\n<p style=display:none>30</p>", [("hidden text", 2, 2, "`unpaid 30`")]),
        ("<!-- <p class=x>Old words</p> -->", [("comments", 2, 2, "`Old words`")]),
        ("<button>Print</button>", [("controls and pictures", 1, 2, "`Print`")]),
        ("<footer>Page <span>3</span> of 4</footer><!--[if mso]>x<![endif]--><style>p {}</style>", []),
    ],
)
def test_html(tmp_path, source, expected):
    head = "<head><title>Fees</title><!-- made by --></head>"
    (path := tmp_path / "f").write_text(f"{head}<p>Rule 4. Bells<p>(a) Ring.</p>\n{source}")
    assert dropped(path) == expected


def test_word_margins_and_hidden_text(tmp_path):
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Example\tExchange"
    for text in ("Page ", "3"):
        document.sections[0].footer.paragraphs[0].add_run(text)
    document.add_paragraph("Rule 4. Bells")
    paragraph = document.add_paragraph("(a) Ring.")
    for text in ("un", "paid fees"):
        paragraph.add_run(text).font.hidden = True
    box = "<w:txbxContent><w:p><w:r><w:t>Boxed</w:t></w:r></w:p></w:txbxContent>"
    paragraph.add_run().element.append(
        parse_xml(f"<w:pict {nsdecls('w')}>{box}<w:Fallback>{box}</w:Fallback></w:pict>")
    )
    document.add_paragraph("Bells", document.styles.add_style("toc 1", 1))
    document.save(path := tmp_path / "f")
    assert dropped(path) == [
        ("a table of contents", 1, 3, "`Bells`"),
        ("headers", 2, 1, "`Example Exchange`"),
        ("hidden text", 2, 2, "`unpaid fees`"),
        ("text boxes", 1, 2, "`Boxed`"),
    ]


@pytest.mark.parametrize("note", ["footnote", "endnote", "comment"])
def test_word_notes_are_placed_where_they_are_referred_to(tmp_path, note):
    document, kind = docx.Document(), f"{note}s"
    document.add_paragraph("Rule 4. Bells")
    document.add_paragraph("(a) Ring.").add_run().element.append(
        parse_xml(f'<w:{note}Reference {nsdecls("w")} w:id="2"/>')
    )
    words = "<w:p><w:r><w:t>Not Sundays.</w:t></w:r></w:p>"
    notes = f'<w:{note} w:id="0"><w:p/></w:{note}><w:{note} w:id="2">{words}</w:{note}>'
    blob = f"<w:{kind} {nsdecls('w')}>{notes}</w:{kind}>".encode()
    part = Part(PackURI(f"/word/{kind}.xml"), "application/xml", blob, document.part.package)
    document.part.relate_to(part, getattr(RELATIONSHIP_TYPE, kind.upper()))
    document.save(path := tmp_path / "f")
    assert dropped(path) == [(kind, 2, 2, "`Not Sundays.`")]


@pytest.mark.parametrize(
    ("header", "expected"), [("", []), ("Draft copy", [("page margins", 4, 3, "`Draft copy Draft copy` (page 2)")])]
)
def test_pdf_margins_but_not_page_numbers(tmp_path, header, expected):
    canvas = Canvas(str(path := tmp_path / "f"), pagesize=(612, 792))
    canvas.drawString(72, 630, "Rule 4. Bells")
    for page, letter in enumerate("abc", 1):
        canvas.drawString(72, 750, header * (page > 1))
        canvas.drawString(72, 600, f"({letter}) Ring.")
        canvas.drawString(72, 40, f"Page {page} of 3")
        canvas.showPage()
    canvas.save()
    assert dropped(path) == expected


@pytest.mark.parametrize("name", ["exhibit.html", "exhibit.docx"])
def test_an_exhibit_drops_nothing(tmp_path, name):
    write_exhibit(tmp_path / name, [Paragraph("4(a)", "before", "Knock.", 1), Paragraph("4(a)", "after", "Ring.", 1)])
    assert import_filing(tmp_path / name).warnings == ()
