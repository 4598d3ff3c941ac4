"""An exhibit's lines as HTML or Word. The same lines give the same bytes."""

import html
import re
import zipfile
from collections.abc import Sequence
from io import BytesIO

from ruletrace.filing.exhibit_layout import Printed

_INCHES_A_LEVEL = 0.4
_TAGS = {"title": "h1", "heading": "h2", "omission": 'p class="omission"', "text": "p"}
_MARKUP = {"kept": "{}", "added": "<u>{}</u>", "deleted": "<s>{}</s>"}
_HEAD = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Exhibit 5</title>
<style>
body { font: 12pt/1.3 "Times New Roman", serif; max-width: 6.5in; margin: 1in auto }
h1, h2 { font-size: inherit }
h1, .omission { text-align: center }
</style>
"""
# What XML cannot hold.
_UNWRITABLE = re.compile("[\0-\x1f\ud800-\udfff\ufffe\uffff]")


def as_html(lines: Sequence[Printed]) -> bytes:
    blocks = [_HEAD]
    for stretches, depth, style in lines:
        words = "".join(_MARKUP[mark].format(html.escape(_writable(text), quote=False)) for mark, text in stretches)
        indent = f' style="margin-left: {_INCHES_A_LEVEL * (depth - 1):g}in"' * (depth > 1)
        blocks.append(f"<{_TAGS[style]}{indent}>{words.lstrip()}</{_TAGS[style].split()[0]}>\n")
    return "".join([*blocks, "</html>\n"]).encode()


def as_word(lines: Sequence[Printed]) -> bytes:
    import docx
    from docx.enum.text import WD_ALIGN_PARAGRAPH
    from docx.shared import Inches, Pt

    document = docx.Document()
    document.core_properties.author = document.core_properties.comments = ""
    document.sections[0].left_margin = document.sections[0].right_margin = Inches(1)
    normal = document.styles["Normal"]
    normal.font.name, normal.font.size, normal.paragraph_format.line_spacing = "Times New Roman", Pt(12), 1
    for stretches, depth, style in lines:
        paragraph = document.add_paragraph()
        paragraph.paragraph_format.left_indent = Inches(_INCHES_A_LEVEL * max(depth - 1, 0))
        paragraph.paragraph_format.keep_with_next = style == "heading"
        if style in ("title", "omission"):
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        for at, (mark, text) in enumerate(stretches):
            font = paragraph.add_run(_writable(text if at else text.lstrip())).font
            font.bold = style in ("title", "heading") or None
            font.underline, font.strike = mark == "added" or None, mark == "deleted" or None
    document.save(dated := BytesIO())
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated := BytesIO(), "w") as copy:
        for name in source.namelist():
            copy.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


def _writable(text: str) -> str:
    return _UNWRITABLE.sub("\ufffd", text)
