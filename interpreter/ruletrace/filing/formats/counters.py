"""Writes the count of an automatic list as its marker shows it."""

import re

# CSS's names, and the `type` of an HTML list, by Word's names.
_SAME_AS = {
    **dict.fromkeys(["a", "lower-alpha", "lower-latin"], "lowerLetter"),
    **dict.fromkeys(["A", "upper-alpha", "upper-latin"], "upperLetter"),
    **dict.fromkeys(["i", "lower-roman"], "lowerRoman"),
    **dict.fromkeys(["I", "upper-roman"], "upperRoman"),
    **dict.fromkeys(["disc", "circle", "square", "bullet"], "none"),
    "1": "decimal",
    "decimal-leading-zero": "decimalZero",
}
_KNOWN = {*_SAME_AS, *_SAME_AS.values()}
_ROMAN = {"m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}


def is_known(style: str) -> bool:
    return style in _KNOWN


def written(count: int, style: str) -> str:
    """Empty for a bullet. After z come aa and bb, as in Word and in rulebooks."""
    style = _SAME_AS.get(style, style)
    if style == "none":
        return ""
    if not style.endswith(("Letter", "Roman")) or not 0 < count < 4000:
        return f"{count:02}" if style == "decimalZero" else str(count)
    if style.endswith("Letter"):
        text = chr(ord("a") + (count - 1) % 26) * ((count + 25) // 26)
    else:
        text = ""
        for numeral, value in _ROMAN.items():
            times, count = divmod(count, value)
            text += numeral * times
    return text.upper() if style.startswith("upper") else text


def whole_number(text: str | None, default: int) -> int:
    return int(text) if text and re.fullmatch(r"\s*-?[0-9]{1,9}\s*", text) else default
