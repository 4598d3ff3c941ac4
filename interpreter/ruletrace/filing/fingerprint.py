"""A short digest of a paragraph that changes with its words and not with its layout."""

import hashlib
import re

from ruletrace.filing.plain_words import plain_type, tidy, without_emphasis

# A space counts only where it parts two words or two numbers.
_IDLE_SPACE = re.compile(r"(?<=\W) (?<!\d[.,] )| (?=\W)(?![.,]\d)|(?<=\d[.,]) (?!\d)|(?<!\d) (?=[.,]\d)")


def fingerprint(text: str) -> str:
    words = _IDLE_SPACE.sub("", tidy(plain_type(without_emphasis(text))).replace("--", "-"))
    return hashlib.sha256(words.encode("utf-8", "surrogatepass")).hexdigest()[:12]
