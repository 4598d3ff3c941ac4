import pytest
from typeset import shown, versions

from ruletrace.diagnostic import RuletraceError
from ruletrace.filing.formats import html
from ruletrace.filing.importer import import_filing


@pytest.fixture
def page(tmp_path):
    def write(source, encoding="utf-8"):
        path = tmp_path / "page.html"
        path.write_bytes(source.encode(encoding))
        return path

    return write


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ("<p>a &amp; b&nbsp;&sect;&#49; &lt;u&gt;\n c<p>d", ["a & b \u00a71 <u> c", "d"]),
        ("<div>a<div>b</div>c<br>d</div><pre>e\nf</pre>", ["a", "b", "c", "d", "e", "f"]),
        (
            "<title>t</title><script>'<p>x'</script><nav><ol><li></ol></nav><p>a",
            ["a"],
        ),
        ("<p><![if !supportLists]>(a) <![endif]>b<![odd]>", ["(a) b"]),
        ("<u>a <s>b</s> <span style='text-decoration:none'>c</span></u>", ["<u>a </u><s>b</s><u> c</u>"]),
        ("<u style='text-decoration: none'>a</u>", ["a"]),
        ("<p>a <u>b</p><p>c</u> d</p>", ["a <u>b</u>", "<u>c</u> d"]),
        ("<u><p>a</u> b</p>", ["<u>a</u> b"]),
        ("<style>a{text-decoration:underline}</style><a href=x>a</a> <u><a href=x>b</a></u>", ["a <u>b</u>"]),
        ("<style>.r b{text-decoration:underline}</style><b>a</b><p class=r><b>c</b>", ["a", "<u>c</u>"]),
        ("<style>@media print{p{display:none}} p:hover{text-decoration:underline}</style><p>a", ["a"]),
        ("<table><tr><td><p>(a)</p><td><p>b</p><p>c</p><tr><td><u>d<td>e</table>", ["(a) b", "c", "<u>d</u> e"]),
        ("<ol type=A start=3><li>x<li value=7><p>y</p><li>z</ol>", ["C. x", "G. y", "H. z"]),
        ("<ol><li><ol style='list-style:lower-roman' start=4><li>x</ol><li>y</ol>", ["1. iv. x", "2. y"]),
        ("<ol><li>x<li><del>y</del></ol><ul><li>z</ul>", ["1. x", "<s>2. y</s>", "z"]),
        ("<style>li::before{content:'(' counter(n, lower-alpha) ') '}</style><ol><li>x<li>y</ol>", ["(a) x", "(b) y"]),
        ("<ol style='list-style-type:none'><li>(a) x</ol>", ["(a) x"]),
    ],
)
def test_markup_reads_as_a_browser_shows_it(page, source, lines):
    marked = html.read(page(source))
    assert (shown(marked), marked.warnings) == (lines, ())


def test_lists_give_citations_and_source_lines(page):
    path = page("<h1>Rule 4. Bells</h1>\n<ol type=a>\n<li>\nRing\n(b) once:\n<ol><li>at noon.</ol>\n<li>Stop.</ol>")
    after = [(p.citation, p.text, p.line) for p in import_filing(path).paragraphs if p.version == "after"]
    assert after == [("4(a)", "Ring (b) once:", 4), ("4(a)(1)", "at noon.", 6), ("4(b)", "Stop.", 7)]


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        ("iso-8859-1", "cp1252"),
        ("macintosh", "mac-roman"),
        ("shift_jis", "shift_jis"),
        ("windows-1252", "utf-8"),
        ("utf-8", "utf-8-sig"),
        ("utf-16", "utf-16"),
    ],
)
def test_encodings(page, declared, encoding):
    path = page(f"<html><meta charset='{declared}'><p>Rule 4. Bells<p>(a) See \u201c\u00a7 2\u201d.", encoding)
    assert versions(path)[1] == {"4(a)": "See \u201c\u00a7 2\u201d."}


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("<u>b<p>c", "never closed, so the rest of the file reads as added"),
        ("<script>b", "never closed, so the rest of the file is left out"),
        ("<!-- b", "comment is never closed"),
        ("<meta charset=unheard-of>\u00e9", "cannot be read as `unheard-of`"),
        ("<ol><li>(b) Stop.</ol>", "without the list's number"),
    ],
)
def test_doubts_are_warnings_with_their_line(page, rest, message):
    [warning] = html.read(page(f"<p>(a) Ring.\n{rest}", "cp1252")).warnings
    assert message in warning.message
    assert warning.place.line == 2


def test_endless_nesting_is_an_error(page):
    with pytest.raises(RuletraceError, match="nested more than"):
        import_filing(page("<div>" * 2000))
