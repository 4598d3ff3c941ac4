"""Reads bytes that are not UTF-8 as Windows-1252, where that is the likely code page."""

import re

from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.streams.problems import Malformed, Problems

_SAVE_AGAIN = "save the file as UTF-8; in Excel that is `CSV UTF-8`"
_BYTE = re.compile("[\udc80-\udcff]")
_WORD = re.compile("[A-Za-z\x80-\U0010ffff]+")
# The no-break space, dashes and quotation marks, which are the same in the code pages 1250 to 1258.
_PUNCTUATION = {0xDC00 + byte: bytes([byte]).decode("cp1252") for byte in b"\xa0\x91\x92\x93\x94\x96\x97"}
_WESTERN = re.compile("[\xc0-\xd6\xd8-\xf6\xf8-\xff]{1,2}")


class CodePage:
    """Mends the text of one file, and warns the first time that it has to assume."""

    def __init__(self, file: str, problems: Problems) -> None:
        self._file, self._problems = file, problems
        self._warned = False

    def mend(self, text: str, line: int) -> str:
        if "\0" in text:
            raise Malformed("the line is not UTF-8 text: it holds a zero byte", "save the file as plain text in UTF-8")
        if text.isascii() or not _BYTE.search(text):
            return text
        return _WORD.sub(lambda word: self._word(word[0], line), text)

    def _word(self, word: str, line: int) -> str:
        tidy = word.translate(_PUNCTUATION)
        if not _BYTE.search(tidy):
            return tidy
        data = word.encode(errors="surrogateescape")
        guess = data.decode("cp1252", "replace")
        letters = "".join(c for c in guess if c not in _PUNCTUATION.values())
        # Western words have an accent here and there. Other scripts have no ASCII letter, or long runs without one.
        runs = re.findall("[^A-Za-z]+", letters)
        if len(data) > len(word) or runs == [letters] or not all(map(_WESTERN.fullmatch, runs)):
            shown = data.decode("ascii", "backslashreplace")
            raise Malformed(f"{quoted(shown)} is not UTF-8 text, and its code page is in doubt", _SAVE_AGAIN)
        if not self._warned:
            self._warned = True
            message = f"the file is not UTF-8, and is read as Windows-1252, which gives {quoted(guess)}"
            self._problems.warn(Diagnostic(message, Place(self._file, line), help=f"if that is wrong, {_SAVE_AGAIN}"))
        return guess
