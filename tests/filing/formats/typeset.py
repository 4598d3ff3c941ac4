"""Typesets one redline, written with <u> and <s> and a paragraph to a line, in each format."""

import re
from xml.sax.saxutils import escape

import docx
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, SimpleDocTemplate

from ruletrace.filing.importer import import_filing


def runs(line):
    """Each stretch of the line, with its tag or ""."""
    return [(m[2] or m[3], m[1] or "") for m in re.finditer(r"<([us])>(.*?)</\1>|((?:(?!<[us]>).)+)", line)]


def tagged(line, u="u", s="s"):
    tags = {"u": u, "s": s}
    return "".join(f"<{tags[t]}>{escape(x)}</{tags[t].split()[0]}>" if t else escape(x) for x, t in runs(line))


def as_text(path, lines):
    path.write_text("\n\n".join(lines), encoding="utf-8")
    return path


def as_html(path, lines, css="", **tags):
    body = "\n".join(f"<p>{tagged(line, **tags)}</p>" for line in lines)
    path.write_text(f"<!doctype html><style>{css}</style>\n{body}", encoding="utf-8")
    return path


def change(name):
    return OxmlElement(f"w:{name}", {qn("w:id"): "1", qn("w:author"): "Exchange"})


def add_paragraph(container, line, tracked=False, style=None):
    paragraph = container.add_paragraph(style=style)
    for text, tag in runs(line):
        run = paragraph.add_run(text)
        if tag and tracked:
            wrapper = change("ins" if tag == "u" else "del")
            run.element.addprevious(wrapper)
            wrapper.append(run.element)
            for words in run.element.findall(qn("w:t")) if tag == "s" else ():
                words.tag = qn("w:delText")
        elif tag:
            setattr(run.font, "underline" if tag == "u" else "strike", True)
    return paragraph


def as_word(path, lines, tracked=False):
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "(z) Words in the header."
    document.sections[0].footer.paragraphs[0].text = "(y) Words in the footer."
    for line in lines:
        add_paragraph(document, line, tracked)
    document.save(path)
    return path


def as_pdf(path, lines, size=(612, 360), encrypt=None, **style):
    def margins(canvas, template):
        canvas.setFont("Times-Roman", 10)
        canvas.drawString(72, size[1] - 30, "Example Exchange")
        canvas.drawRightString(size[0] - 72, size[1] - 30, f"{template.page + 11} of 45")
        canvas.line(72, size[1] - 33, size[0] - 72, size[1] - 33)
        canvas.drawString(72, 25, f"Draft for comment, sheet {template.page}")

    style = ParagraphStyle(
        "body", **{"fontName": "Times-Roman", "fontSize": 12, "leading": 14, "spaceAfter": 9} | style
    )
    paragraphs = [Paragraph(tagged(line, s="strike"), style) for line in lines]
    template = SimpleDocTemplate(str(path), pagesize=size, invariant=True, encrypt=encrypt)
    template.build(paragraphs, onFirstPage=margins, onLaterPages=margins)
    return path


def versions(path):
    """The text of each citation before and after. The file must raise no doubt but for its margins."""
    imported = import_filing(path)
    assert [w.message for w in imported.warnings if not re.search("as (headers|footers|page margins)", w.message)] == []
    return tuple({p.citation: p.text for p in imported.paragraphs if p.version == side} for side in ("before", "after"))


def shown(marked):
    """Each line with words, in the notation of the redline."""
    forms = {"plain": "{}", "added": "<u>{}</u>", "deleted": "<s>{}</s>"}
    return ["".join(forms[span.mark].format(span.text) for span in line.spans) for line in marked.lines if line.spans]
