import zipfile

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from typeset import add_paragraph, as_word, change, shown, versions

from ruletrace.diagnostic import RuletraceError
from ruletrace.filing.formats import word
from ruletrace.filing.importer import import_filing


def xml(source):
    return list(parse_xml(f"<w:body {nsdecls('w')}>{source}</w:body>"))


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


@pytest.fixture
def document():
    """Lists 90 and 91 go (a), (1), (i), and 91 starts again. List 92 goes .01, .02."""
    document = docx.Document()
    document.add_paragraph("Rule 4. Bells")
    level = '<w:lvl w:ilvl="{}"><w:start w:val="1"/><w:numFmt w:val="{}"/><w:lvlText w:val="{}"/></w:lvl>'.format
    levels = "".join(level(n, style, f"(%{n + 1})") for n, style in enumerate(["lowerLetter", "decimal", "lowerRoman"]))
    again = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>'
    document.part.numbering_part.element.extend(
        xml(
            f'<w:abstractNum w:abstractNumId="90">{levels}</w:abstractNum>'
            f'<w:abstractNum w:abstractNumId="92">{level(0, "decimalZero", ".%1")}</w:abstractNum>'
            '<w:num w:numId="90"><w:abstractNumId w:val="90"/></w:num>'
            f'<w:num w:numId="91"><w:abstractNumId w:val="90"/>{again}</w:num>'
            '<w:num w:numId="92"><w:abstractNumId w:val="92"/></w:num>'
        )
    )
    return document


@pytest.fixture
def saved(document, tmp_path):
    def save(body=""):
        for element in xml(body):
            document.element.body.sectPr.addprevious(element)
        document.save(tmp_path / "filing.docx")
        return tmp_path / "filing.docx"

    return save


def item(document, line, level=0, list_id=90, closing_mark=None):
    properties = add_paragraph(document, line, tracked=True).paragraph_format.element.get_or_add_pPr()
    properties.extend(xml(f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list_id}"/></w:numPr><w:rPr/>'))
    if closing_mark:
        properties[-1].append(change(closing_mark))
    return properties


def test_automatic_numbers_become_markers(document, saved):
    for level, list_id in [(0, 90), (1, 90), (2, 90), (2, 90), (1, 90), (0, 90), (1, 90), (0, 91), (0, 91), (0, 92)]:
        item(document, "x", level, list_id)
    document.add_paragraph("x", "List Number")
    document.add_paragraph("x", "List Bullet")
    markers = ["(a)", "(1)", "(i)", "(ii)", "(2)", "(b)", "(1)", "(a)", "(b)", ".01", "1."]
    assert shown(word.read(saved()))[1:] == [*(f"{marker} x" for marker in markers), "x"]


def test_tracked_paragraphs_renumber_the_rest(document, saved):
    item(document, "<s>Knock.</s>", closing_mark="del")
    # Typing at the end of a paragraph gives it a new closing mark, and hands the old one on.
    item(document, "Ring.", closing_mark="ins")
    item(document, "<u>Wait.</u>")
    item(document, "<u>Listen.</u>", closing_mark="ins")
    item(document, "Leave.")
    assert versions(saved()) == (
        {"4(a)": "Knock.", "4(b)": "Ring.", "4(c)": "Leave."},
        {"4(a)": "Ring.", "4(b)": "Wait.", "4(c)": "Listen.", "4(d)": "Leave."},
    )


def test_a_tracked_change_of_level(document, saved):
    item(document, "Ring.")
    earlier = '<w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="90"/></w:numPr></w:pPr>'
    item(document, "Wait.", level=1).extend(xml(f"<w:pPrChange>{earlier}</w:pPrChange>"))
    assert versions(saved()) == ({"4(a)": "Ring.", "4(b)": "Wait."}, {"4(a)": "Ring.", "4(a)(1)": "Wait."})


def test_moves_and_withdrawn_insertions(saved):
    moved, withdrawn = run("twice "), f"<w:ins><w:del>{run('never ')}</w:del></w:ins>"
    body = (
        f"{run('(a) Ring ')}<w:moveFrom>{moved}</w:moveFrom>{withdrawn}{run('and knock ')}<w:moveTo>{moved}</w:moveTo>"
    )
    path = saved(f"<w:p>{body}{run('here.')}</w:p>")
    assert versions(path) == ({"4(a)": "Ring twice and knock here."}, {"4(a)": "Ring and knock twice here."})


def test_styles_underline_and_strike_unless_a_run_says_otherwise(document, saved):
    document.styles.add_style("New", WD_STYLE_TYPE.PARAGRAPH).font.underline = True
    document.styles.add_style("Newer", WD_STYLE_TYPE.PARAGRAPH).base_style = document.styles["New"]
    document.styles.add_style("Gone", WD_STYLE_TYPE.CHARACTER).font.double_strike = True
    paragraph = document.add_paragraph("a", "Newer")
    paragraph.add_run("b").underline = False
    paragraph.add_run("c", "Gone")
    assert shown(word.read(saved()))[1:] == ["<u>a</u>b<s>c</s>"]


def test_a_link_is_new_only_among_new_words(saved):
    line = '<w:u w:val="single"/>'
    link = f'<w:hyperlink w:anchor="x">{run("Rule 5", line)}</w:hyperlink>'
    marked = word.read(saved(f"<w:p>{run('See ', line)}{link}</w:p><w:p>{run('See ')}{link}</w:p>"))
    assert shown(marked)[1:] == ["<u>See Rule 5</u>", "See Rule 5"]
    assert [(warning.place.line, "link" in warning.message) for warning in marked.warnings] == [(3, True)]


def test_tables_read_across_and_in_their_place(document, saved):
    for row, texts in zip(document.add_table(2, 2).rows, [("(a)", "Ring."), ("(b)", "Wait.")], strict=True):
        row.cells[0].text, row.cells[1].text = texts
    document.add_paragraph("(c) Leave.")
    assert versions(saved())[1] == {"4(a)": "Ring.", "4(b)": "Wait.", "4(c)": "Leave."}


def test_fields_give_their_result(saved):
    field = "<w:r><w:instrText>REF x</w:instrText></w:r><w:r><w:t>a</w:t><w:noBreakHyphen/><w:t>b</w:t><w:tab/></w:r>"
    rest = '<w:r><w:sym w:font="Symbol" w:char="F0B3"/><w:footnoteReference w:id="2"/></w:r>'
    marked = word.read(saved(f"<w:sdt><w:sdtContent><w:p>{field}{rest}</w:p></w:sdtContent></w:sdt>"))
    assert shown(marked)[1:] == ["a-b \u2265"]


def test_a_damaged_file_or_another_archive_is_an_error(tmp_path):
    cut, other = as_word(tmp_path / "cut.docx", ["Rule 4. Bells"]), tmp_path / "other.docx"
    cut.write_bytes(cut.read_bytes()[:5000])
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("note.txt", "Ring.")
    for path in (cut, other):
        with pytest.raises(RuletraceError, match="not a Word file, or it is damaged"):
            import_filing(path)


def test_expansion_is_bounded(saved):
    with zipfile.ZipFile(path := saved(), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/media/blank.bmp", bytes(65 * 1024 * 1024))
    with pytest.raises(RuletraceError, match="expands to more than 64 MB"):
        import_filing(path)
