"""Splits a paragraph's official text into provisions, and tells from its wording what each may be.

Rule files hold a fingerprint of each provision, so where a text is split is part of their format.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from ruletrace.filing.plain_words import plain_type, without_emphasis

_ABBREVIATION = re.compile(r"(?:\b(?:nos?|inc|corp|co|ltd|vs?|cf|sec|fed|reg|rel|para|art)|\b[a-z]\.[a-z])\.$", re.I)
_SENTENCE_END = re.compile(r"[.?!][\"')\]*_]*$")
_SENTENCE_START = re.compile(r"[\"'(\[*_]*[A-Z§]")
_PROVISO = re.compile(r"[(*_]*(?:unless|except(?:ing)?|provided|save that|but if|so long as|as long as)\b", re.I)
# "As provided in" and "data provided by" are no provisos.
_PROVIDED = re.compile(r"provided[*_]*,? (?:however|further|that)\b", re.I)
_PARTICIPLE = re.compile(r"provided[*_]* (?:in|by|for|to|under|with|on|at|pursuant|herein|above|below)\b", re.I)
_LABEL = re.compile(r"\((?:[ivx]{1,5}|[IVX]{1,5}|[A-Za-z]|\d{1,2})\)")
_CITING = re.compile(r"(?:paragraph|section|clause|rule|item|commentar(?:y|ie))s?$|^(?:\(|§|\.?\d)|\d[A-Z-]*$", re.I)
_PREPOSITIONS = {"to", "in", "under", "per", "of", "by", "with", "see"}
_POINTS_BACK = re.compile(r"(?:above|below|hereof|thereof|of (?:this|the|Rule))\b")
_NUMERAL = re.compile(r"(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|teen|ty|hundred)$", re.I)
_JOINS = {"and", "or", "through", "and/or"}

_OBLIGES = re.compile(
    r"\b(?:shall|will|must|may|can|cannot|should|would|means?|refers?|reserves?|required|permitted|prohibited from)\b"
)
_STATES = re.compile(r"\b(?:is|are|was|were|has|have|does|do|applies|apply|includes?|consists?)\b| = ")
_OPENS_SENTENCE = re.compile(r"(?:the|an?|any|all|each|every|no|if|when|where|once|unless|except|provided|it)\b", re.I)
_POINTS_AHEAD = re.compile(r"[:-]\W*$|\bas follows\b|\bthe following\b|\bbelow(?:[.,;]| for\b| to\b)", re.I)
_DENIES = re.compile(
    r"\b(?:not?|never|nor|neither|none|cannot|only|without|regardless|ineligible|unless|except)\b", re.I
)
_SMALL = {"a", "an", "and", "as", "at", "by", "for", "from", "in", "of", "on", "or", "the", "to", "with"}
_SHORT_TITLE = 9
_LONGEST_RUN_IN_TITLE = 12


def provisions_of(text: str) -> list[str]:
    """Every word falls in exactly one. A title that runs into the paragraph stays with the words that follow it."""
    words = text.split()
    plain = [plain_type(word) for word in words]
    starts = sorted(at for at in {0, *_sentences(plain), *_provisos(plain), *_items(plain)} if at < len(words))
    if len(starts) > 1 and _is_run_in_title(plain[: starts[1]]):
        del starts[1]
    # One word alone belongs to what follows it, as in "unless (i)".
    starts = [at for at in starts if at - 1 not in starts]
    return [" ".join(words[start:end]) for start, end in pairwise([*starts, len(words)])]


def obliges(provision: str) -> bool:
    """Or permits, or defines."""
    return bool(_OBLIGES.search(provision))


def is_title(provision: str) -> bool:
    text = _plain(provision)
    if obliges(text) or _STATES.search(text) or _OPENS_SENTENCE.match(text) or re.search(r"\. \w|;|\b(and|or)$", text):
        return False
    return bool(_SENTENCE_START.match(text)) and (len(text.split()) <= _SHORT_TITLE or _in_capitals(text))


def leads_in(provision: str, following: str = "") -> bool:
    """Whether it is a title, or hands over to a list. `following` is the next provision of its paragraph."""
    text = _plain(provision)
    runs_on = not _SENTENCE_END.search(text) and _LABEL.match(following)
    return bool(is_title(text) or _POINTS_AHEAD.search(text) or runs_on)


def is_proviso(provision: str) -> bool:
    return bool(_PROVISO.match(provision))


def refers(provision: str) -> bool:
    return bool(re.search(r"\b(?:paragraph|section|rule)s? |§|\b(?:above|below)\b", provision, re.I))


def denies(provision: str) -> bool:
    return bool(_DENIES.search(provision))


def _plain(text: str) -> str:
    return plain_type(without_emphasis(text))


def _sentences(words: list[str]) -> Iterator[int]:
    begun = False
    for at, (last, word) in enumerate(pairwise(words), 1):
        # A colon ends a lead-in whose list has been set apart as sub-paragraphs. The first may only end a title.
        ends = _SENTENCE_END.search(last) or (last.endswith(":") and begun and not _LABEL.match(word))
        is_sentence = ends and _SENTENCE_START.match(word) and not _ABBREVIATION.search(last)
        if is_sentence or (last.endswith(";") and word.startswith("otherwise")):
            yield at
        begun = begun or bool(is_sentence)


def _provisos(words: list[str]) -> Iterator[int]:
    for at, word in enumerate(words):
        if not _PROVISO.match(ahead := " ".join(words[at : at + 3])):
            continue
        after_a_pause = at and words[at - 1][-1] in ",;" and not _PARTICIPLE.search(ahead)
        if "provided" in word.lower() and not (after_a_pause or _PROVIDED.search(ahead)):
            continue
        yield at
        # An exception that opens a sentence ends at its comma.
        if word[0] in "UE":
            ends = (n for n in range(at + 1, len(words)) if words[n - 1][-1] in ",." and words[n][0].isalpha())
            yield next((n for n in ends if words[n] not in _JOINS), at)


def _items(words: list[str]) -> Iterator[int]:
    """A label such as (ii) starts an item, unless it cites one or repeats a number in figures."""
    for at, word in enumerate(words[1:], 1):
        last = words[at - 1]
        if not _LABEL.fullmatch(word) or _POINTS_BACK.match(" ".join(words[at + 1 : at + 3])):
            continue
        joined = at > 1 and last in _JOINS and re.search(r"(?<![a-z])\(\w{1,4}\),?$", words[at - 2])
        cites = joined or (last[-1] not in ",;:" and _CITING.search(last)) or _LABEL.fullmatch(last.rstrip(","))
        opens_list = word[1:-1] in ("i", "a", "A", "1")
        numeral = word[1].isdigit() and _NUMERAL.search(last)
        if not cites and not numeral and (last not in _PREPOSITIONS or opens_list):
            yield at


def _is_run_in_title(words: list[str]) -> bool:
    text = _plain(" ".join(words))
    return len(words) <= _LONGEST_RUN_IN_TITLE and text.endswith(".") and _in_capitals(text) and is_title(text)


def _in_capitals(text: str) -> bool:
    telling = [word for word in re.findall(r"[A-Za-z][\w-]*", text) if word not in _SMALL][1:]
    return 2 * sum(word[0].isupper() for word in telling) >= len(telling)
