"""Tells a text's words from its layout, so that the same words typeset differently compare equal."""

import re
import unicodedata

_INVISIBLE = dict.fromkeys([0xAD, 0x200B, 0x200C, 0x200D, 0x2060, 0xFEFF])
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
_TYPOGRAPHY = {
    **dict.fromkeys(range(0x2018, 0x201C), "'"),
    **dict.fromkeys(range(0x201C, 0x2020), '"'),
    **dict.fromkeys([*range(0x2010, 0x2016), 0x2212], "-"),
    0x2026: "...",
    **_LIGATURES,
    **_INVISIBLE,
}
_INSIDE = r"(?=[^\s{0}])((?:[^{0}\n]|\n(?!\n)){{1,1000}}?)(?<=\S)"
# A single star or an underscore that touches a word on its outer side is arithmetic, or part of a name.
_EMPHASIS = [
    re.compile(r"(?<![\w*)])\*" + _INSIDE.format("*") + r"\*(?![\w*])"),
    re.compile(r"(?<!\*)\*\*\*?" + _INSIDE.format("*") + r"\*\*\*?(?!\*)"),
    re.compile(r"(?<!\w)_{1,3}" + _INSIDE.format("_") + r"_{1,3}(?!\w)"),
]
_BROKEN_AT_HYPHEN = re.compile(r"(?<=\w-) (?!(?:and|or|to)\b)(?=\w)")
_STRANDED = re.compile(r" (?=[,;:.)]+(?: |$))")


def without_emphasis(text: str) -> str:
    for pattern in (*_EMPHASIS, _EMPHASIS[0]):
        text = pattern.sub(r"\1", text)
    return text


def plain_type(text: str) -> str:
    """With typewriter quotes and dashes."""
    return text.translate(_TYPOGRAPHY)


def tidy(text: str) -> str:
    """On one line, without the spaces that a line break or a deletion leaves behind."""
    text = " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE | _LIGATURES).split())
    return _STRANDED.sub("", _BROKEN_AT_HYPHEN.sub("", text))
