import zlib

import pytest
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.pdfbase.pdfdoc import PDFDictionary, PDFName, PDFStream
from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from typeset import as_pdf, shown, versions

from ruletrace.diagnostic import RuletraceError
from ruletrace.filing.formats import pdf
from ruletrace.filing.importer import import_filing

RULE = ["Rule 4. Bells", "(a) Ring twice."]
FULL = "The keeper rings the bell at the opening of each day and writes the time in the book"


@pytest.fixture
def canvas(tmp_path):
    return Canvas(str(tmp_path / "filing.pdf"), pagesize=(612, 792), pageCompression=0)


@pytest.fixture
def saved(canvas, tmp_path):
    return lambda: canvas.save() or tmp_path / "filing.pdf"


def x_after(text):
    return 72 + stringWidth(text, "Helvetica", 12)


def write(canvas, *lines, top=700):
    for index, line in enumerate(lines):
        canvas.drawString(72, top - 14 * index, line)


def blocks(marked):
    return "".join(f"{line.text} " if line.spans else "|" for line in marked.lines).strip("| ").split(" |")


@pytest.mark.parametrize("as_rectangle", [False, True])
def test_lines_and_thin_rectangles_mark_part_of_a_word(canvas, saved, as_rectangle):
    write(canvas, "unsealed parcels", "next line")
    for start, end, y in [("", "un", 698.5), ("unsealed parcel", "unsealed parcels", 703.3)]:
        if as_rectangle:
            canvas.rect(x_after(start), y - 0.3, x_after(end) - x_after(start), 0.6, stroke=0, fill=1)
        else:
            canvas.line(x_after(start), y, x_after(end), y)
    assert shown(pdf.read(saved())) == ["<u>un</u>sealed parcel<s>s</s>", "next line"]


def test_an_underline_may_start_under_the_indent(canvas, saved):
    write(canvas, "(a) Ring.")
    canvas.line(36, 698.5, x_after("(a) Ring. "), 698.5)
    assert shown(pdf.read(saved())) == ["<u>(a) Ring.</u>"]


def test_rules_boxes_shading_and_white_lines_are_not_underlines(canvas, saved):
    for y, text in [(700, "ruled"), (660, "boxed"), (620, "shaded"), (580, "white"), (540, "closely ruled")]:
        write(canvas, text, top=y)
    canvas.line(72, 697, 540, 697)
    canvas.rect(71, 658, x_after("boxed") - 70, 13)
    canvas.line(72, 538.5, 540, 538.5)
    canvas.rect(72, 618, 40, 13, stroke=0, fill=1)
    canvas.setStrokeGray(1)
    canvas.line(72, 578.5, x_after("white"), 578.5)
    marked = pdf.read(saved())
    assert shown(marked) == ["ruled", "boxed", "shaded", "white", "closely ruled"]
    assert [(w.place.line, "not read as underlining" in w.message) for w in marked.warnings] == [(5, True)]


def test_a_ruled_table_reads_cell_by_cell_with_its_underlines(canvas, saved):
    write(canvas, "Small", "parcel", "Letter")
    for y, text in [(700, "ten"), (686, "cents"), (672, "free")]:
        canvas.drawString(112, y, text)
    canvas.grid([70, 110, 144], [712, 684, 670])
    canvas.line(112, 698.5, x_after("ten") + 40, 698.5)
    marked = pdf.read(saved())
    assert blocks(marked) == ["Small parcel ten cents", "Letter free"]
    assert [line for line in shown(marked) if "<" in line] == ["<u>ten</u>"]


def test_an_underlined_link_is_not_an_addition(canvas, saved):
    write(canvas, "See Rule 5 first.")
    canvas.line(x_after("See "), 698.5, x_after("See Rule 5"), 698.5)
    canvas.bookmarkPage("five")
    canvas.linkAbsolute("", "five", (x_after("See "), 697, x_after("See Rule 5"), 712))
    marked = pdf.read(saved())
    assert shown(marked) == ["See Rule 5 first."]
    assert "link" in marked.warnings[0].message


@pytest.mark.parametrize("number", ["12 of 45", "Page 3", "- 7 -", "7", "SR-EX-2030-01 Page 12 of 45"])
@pytest.mark.parametrize("y", [750, 40])
def test_a_page_number_goes_even_from_a_single_page(canvas, saved, number, y):
    write(canvas, *RULE)
    write(canvas, number, top=y)
    assert shown(pdf.read(saved())) == RULE


def test_other_words_in_the_margin_of_a_single_page_stay_with_a_warning(canvas, saved):
    write(canvas, *RULE)
    write(canvas, "Draft for comment", top=30)
    marked = pdf.read(saved())
    assert shown(marked) == [*RULE, "Draft for comment"]
    assert [(w.place.line, "in the margin" in w.message) for w in marked.warnings] == [(3, True)]


def test_rule_text_that_repeats_at_the_top_of_pages_stays(canvas, saved):
    pages = [[f"Rule {n}. Reserved", "* * * * *", "(a) Reserved."] for n in (1, 2, 3)]
    pages += [["This Rule is closed."], ["This Rule is closed."], ["Other words."]]
    for lines in pages:
        write(canvas, "Example Exchange", top=750)
        write(canvas, *lines)
        canvas.showPage()
    assert shown(pdf.read(saved())) == [line for lines in pages for line in lines]


def test_a_sentence_crosses_a_page_but_a_finished_paragraph_does_not(canvas, saved):
    for lines in [(FULL, FULL), ("(b) names.",), ("Later words.",)]:
        write(canvas, *lines, top=500)
        canvas.showPage()
    assert blocks(pdf.read(saved())) == [f"{FULL} {FULL} (b) names.", "Later words."]


def test_an_indent_alone_starts_a_paragraph(canvas, saved):
    write(canvas, FULL, f"{FULL}.")
    canvas.drawString(108, 672, "Then the desk opens.")
    assert blocks(pdf.read(saved())) == [f"{FULL} {FULL}.", "Then the desk opens."]


def test_words_split_at_the_end_of_a_line(canvas, saved):
    write(
        canvas, f"{FULL} open-", f"ing {FULL} and/", f"or {FULL} non-", f"stop {FULL} (a)", f"(1) {FULL} (a)-", "(c)."
    )
    marked = pdf.read(saved())
    assert shown(marked) == [
        f"{FULL} opening",
        f"{FULL} and/or",
        f"{FULL} non-",
        f"stop {FULL} (a)(1)",
        f"{FULL} (a)-(c).",
    ]
    assert ["`non-stop` is kept" in warning.message for warning in marked.warnings] == [True]


def test_ligatures_raised_letters_overprinting_and_watermarks(canvas, saved):
    registerFont(TTFont("Vera", "Vera.ttf"))
    write(canvas, "1", top=650)
    canvas.drawString(72.3, 650, "1")
    canvas.setFont("Helvetica", 8)
    canvas.drawString(x_after("1") + 0.3, 654, "st")
    canvas.setFont("Vera", 12)
    write(canvas, "\ufb01rst \ufb02oor")
    canvas.line(72, 698.5, 72 + stringWidth("\ufb01", "Vera", 12) / 2, 698.5)
    canvas.rotate(45)
    canvas.drawString(400, 100, "DRAFT")
    assert shown(pdf.read(saved())) == ["<u>f</u>irst floor", "1st"]


def test_columns_are_a_warning(canvas, saved):
    for y in range(600, 500, -14):
        canvas.drawString(72, y, "words of the left column")
        canvas.drawString(320, y, "words of the right column")
    assert [w.message for w in pdf.read(saved()).warnings] == [
        "page 1 seems to be set in columns, and is read straight across"
    ]


def scan(canvas):
    canvas.drawInlineImage(Image.new("L", (8, 8), 200), 0, 0, 612, 792)
    write(canvas, "2 of 2", top=750)


def test_a_scan_is_an_error(canvas, saved):
    scan(canvas)
    with pytest.raises(RuletraceError, match="no text that can be read; it may be a scan"):
        import_filing(saved())


def test_a_scanned_page_among_others_is_a_warning(canvas, saved):
    write(canvas, *RULE)
    canvas.showPage()
    scan(canvas)
    [warning] = import_filing(saved()).warnings
    assert warning.message.startswith("page 2 holds no text")


def test_a_password_is_an_error_but_a_mere_restriction_is_not(tmp_path):
    with pytest.raises(RuletraceError, match="encrypted"):
        import_filing(as_pdf(tmp_path / "locked.pdf", RULE, encrypt="word"))
    restriction = StandardEncryption("", "owner", canModify=0)
    assert versions(as_pdf(tmp_path / "open.pdf", RULE, encrypt=restriction, spaceAfter=300))[1] == {
        "4(a)": "Ring twice."
    }


def with_stream(canvas, saved, data):
    write(canvas, *RULE)
    canvas.showPage()
    canvas._doc.Pages.pages[0].Contents = PDFStream(PDFDictionary({"Filter": PDFName("FlateDecode")}), data)
    return saved()


@pytest.mark.parametrize(
    ("size", "kept", "message"),
    [(1000, 10, "damaged"), (3 << 20, None, "page 1 expands to more than 2 MB"), (65 << 20, None, "more than 64 MB")],
)
def test_a_stream_that_is_cut_short_or_expands_too_far(canvas, saved, size, kept, message):
    with pytest.raises(RuletraceError, match=message):
        import_filing(with_stream(canvas, saved, zlib.compress(b" " * size)[:kept]))


@pytest.mark.parametrize("damage", [lambda data: data[:-200], lambda data: b"%PDF-1.4\nnothing\n%%EOF"])
def test_a_damaged_file_is_an_error(tmp_path, damage):
    path = as_pdf(tmp_path / "filing.pdf", RULE)
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(RuletraceError, match="damaged"):
        import_filing(path)
