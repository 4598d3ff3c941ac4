"""Recognises the lines around a rule's paragraphs: headings, legends, omissions and history notes."""

import re
from typing import NamedTuple

from ruletrace.citation import LETTERED, normalise, rule_of
from ruletrace.filing.markers import leading
from ruletrace.filing.plain_words import plain_type

_NUMBER = rf"{LETTERED}\b|\d+(?:\.\d+)*(?:-?[A-Z]+\b)?(?:-[A-Z]+\b)?"
_NAMED = re.compile(
    rf"(?:[A-Z]{{2,}} (?:[A-Z]\w+ )?|\d+ CFR (?=\u00a7))?"
    r"(Rule|RULE|Section|SECTION|Sec\.|Chapter|CHAPTER|\u00a7+|\d+ CFR)"
    rf"\s*({_NUMBER})(?:\.(?!\d)\s*|:\s*|\s*[-\u2013\u2014]+\s*|\s+|$)"
)
_BARE = re.compile(r"()(\d{3,5}[A-Z]*)\.\s*(?=[A-Z][A-Za-z])")
_RUN_IN = re.compile(r"[.:]\s+(?=\()")
_TITLE_END = re.compile(r"(?<=[a-z]{3})\.\s+(?=[A-Z])")
_VERB = re.compile(r"\b(?:will|shall|may|must|is|are|applies|does|provides|means)\b|\d{3,}\.\s*[A-Z]")
_LEGEND = re.compile(
    r"\b(?:addition|added|new|deletion|deleted|underlin|bracket)\w*\b.{0,60}?"
    r"\b(?:underlin|underscor|bracket|italic|stri[kc]|struck|indicates? (?:new|del|add))",
    re.I | re.S,
)
# What the legend of an exhibit that we write says, so that nothing in it is left to inference.
UNMARKED_IS_UNCHANGED = "All other text is unchanged."
OWN_BRACKETS = "Brackets around words that are not struck through are part of the text."
OMISSION = re.compile(r"(?:\*\s*){3,}|(?:\.\s*){3,}|\u2026")
COMMENTARY_HEADING = re.compile(
    r"[\W_]*(?:Commentary|Supplementary Materials?|Interpretations? (?:and|&) Polic(?:y|ies))"
    r"(?: (?:to|for) (?:\w+ \d[\w.-]*,? ?){1,3})?[\W_]*",
    re.I,
)
SOURCE_NOTE = re.compile(r"[\[(]\d+\s+FR\s+\d+")
HISTORY = re.compile(
    r"(?:Interpretation a|A)(?:mended|dopted)(?::| by SR-| eff\.| [A-Z][a-z]+\.? \d)"
    r"|Selected Notices?:|Cross References?\W*$"
)


class Heading(NamedTuple):
    """`divides` is true of a section or chapter. The rule's own text may run on from `end`."""

    number: str
    divides: bool
    end: int


def rule_heading(text: str) -> Heading | None:
    found = _NAMED.match(text) or _BARE.match(text)
    if not found or not (number := normalise(found[2])):
        return None
    end = len(text)
    if leading(text, found.end()):
        end = found.end()
    elif (stop := _RUN_IN.search(text, found.end())) and leading(text, stop.end()):
        end = stop.end()
    elif stop := _TITLE_END.search(text, found.end()):
        # What follows the title is the rule's first sentence, unless it is a second title.
        end = end if is_title(text[stop.end() :].rstrip(". ")) else stop.end()
    title = text[found.end() : end]
    if title[:1].islower() or title[:1] in (",", "(") or len(title.split()) > 25 or _VERB.search(title):
        return None
    if found[1].lower() == "rule" and (rule := rule_of(number)) != number:
        # "Rule 5310.01 Title" is the heading of 5310, and the paragraph .01 runs on from it.
        return Heading(rule, False, found.start(2) + len(rule))
    return Heading(number, found[1].lower().startswith(("sec", "chap")), end)


def is_title(text: str) -> bool:
    words = text.split()
    long_words = [word for word in words if len(word) > 4 and word[0].isalpha()]
    shaped = 0 < len(words) <= 16 and (words[-1][-1].isalpha() or words[-1] in ("Inc.", "LLC."))
    return shaped and any(word[0].isupper() for word in words) and all(word[0].isupper() for word in long_words)


def is_legend(text: str) -> bool:
    return _LEGEND.search(plain_type(text[:600])) is not None


def front_matter_end(text: str) -> int:
    """The offset of the first line that is a heading or a numbered paragraph."""
    for line in re.finditer(r"[^\n]+", text):
        words = line[0].strip().replace("[", "").replace("]", "")
        if rule_heading(words) or leading(words):
            return line.start()
    return len(text)
