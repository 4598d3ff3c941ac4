"""Citations as lawyers write them: a rule number, then one marker for each level."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate, dropwhile

# A chapter or part has at most three digits, as in 7.12 and 242.612. Four are a whole rule, which .01 supplements.
_SUPPLEMENTED = r"\d{4,}(?=\.\d\d(?:\(|$))"
# As in 240.15c3-5 and 240.17Ad-22, where case matters. The logic's grammar has the same pattern.
LETTERED = r"[0-9]{3}\.[0-9]+(?:[A-Z][a-z]?|[a-z])[0-9]*-[0-9]+[A-Za-g]?"
_RULE = rf"{LETTERED}(?!\.)|{_SUPPLEMENTED}|\d+(?:\.\d+)*(?:-?[A-Z])*"
_FORM = re.compile(rf"(?P<rule>{_RULE})(?P<markers>(?:\.\d+)?(?:\([A-Za-z0-9]+\))*)")
_MARKER = re.compile(r"\.\d+|\([A-Za-z0-9]+\)")
# What turns a citation in a letter or a brief into ours, in order. The site's search runs the same patterns.
RESPELLINGS = (
    (r"[\u2010-\u2015\u2212]", "-"),
    (r"[\s.,;:]+$", ""),
    (r"^\s*(?:(?:sub)?paragraph|commentary|supplementary material)\s*([.(]\S+)\s+(?:to|of)\s+(.+)", r"\2\1"),
    (r",?\s*(?:commentary|supplementary material|(?:sub)?paragraph)\s*", ""),
    (r"^\s*\d+\s*C\.?F\.?R\.?|\u00a7|\b(?:rules?|section)(?![a-z])", ""),
)
_LONGEST = 200
_ROMAN = {"i": 1, "v": 5, "x": 10}


def normalise(text: str) -> str | None:
    """The compact spelling of a citation, or None where the text is not one."""
    compact = re.sub(r"^rule|\s+", "", text.strip(), flags=re.IGNORECASE)
    number, bracket, rest = compact.partition("(")
    compact = (number if re.fullmatch(LETTERED, number) else number.upper()) + bracket + rest
    return compact if len(compact) <= _LONGEST and _FORM.fullmatch(compact) else None


def as_typed(text: str, titles: Iterable[str]) -> str:
    """Less what surrounds a citation, such as words of the venues' `titles`. It may lack its rule number."""
    for pattern, replacement in RESPELLINGS:
        text = re.sub(pattern, replacement, text[: 2 * _LONGEST], flags=re.IGNORECASE)
    words, titled = text.split(), {word for title in titles for word in title.lower().split()}
    return "".join(dropwhile(lambda word: word.lower().rstrip(",") in titled and not word[0].isdigit(), words))


@lru_cache(maxsize=4096)
def parts(citation: str) -> tuple[str, ...]:
    """The rule number and each marker, as written."""
    found = _FORM.fullmatch(citation)
    return (found["rule"], *_MARKER.findall(found["markers"])) if found else (citation,)


def rule_of(citation: str) -> str:
    return parts(citation)[0]


def lineage(citation: str) -> list[str]:
    """The rule number, each paragraph that holds this one, and this one."""
    return list(accumulate(parts(citation)))


def may_head(number: str) -> bool:
    """Whether a folder or a text may go by this number: a rule's, or one such as 5310.01, which looks like a rule's."""
    return len(parts(number)) == 1 or number.replace(".", "").isdigit()


def within(citation: str, outer: str) -> bool:
    """Whether a citation is `outer` or one of its sub-paragraphs."""
    outer_parts = parts(outer)
    return parts(citation)[: len(outer_parts)] == outer_parts


def text_order(citation: str) -> tuple[str, list[tuple[int, int, int]]]:
    """A sort key that puts a rule's paragraphs in the order of its text, commentary last."""
    rule, *markers = parts(citation)
    return rule, [_rank(marker) for marker in markers]


def _rank(marker: str) -> tuple[int, int, int]:
    body = marker.strip(".()").lower()
    if body.isdigit():
        return (2 if marker.startswith(".") else 0), int(body), 0
    if set(body) <= _ROMAN.keys():
        digits = [_ROMAN[c] for c in body]
        value = sum(-d if d < after else d for d, after in zip(digits, [*digits[1:], 0], strict=True))
        # A numeral sorts at the letter i, v or x below it, so (i) is in order as a letter and as a numeral.
        return 1, ord("i" if value < 5 else "v" if value < 10 else "x"), value
    return 1, ord(body[0]) + 26 * (len(body) - 1), 0
