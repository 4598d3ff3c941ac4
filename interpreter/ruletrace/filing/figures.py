"""The sums of money, percentages, lengths of time, dates and counts in a piece of prose."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from ruletrace.clock import MILLISECOND, SECOND
from ruletrace.filing.plain_words import plain_type, without_emphasis
from ruletrace.price import CENT, DOLLAR, Exact


class Figure(NamedTuple):
    """`value` is in the units that logic has for the type. A count is a `number`."""

    type: str
    value: Exact


_SMALL = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS = {word: n for n, word in enumerate(f"{_SMALL} seventeen eighteen nineteen".split())}
_WORDS |= {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}
_SCALES = {"hundred": 100, "thousand": 1000, "million": 10**6}
_UNITS: dict[str, Figure] = {
    "%|per ?cent(?:age points?)?": Figure("percentage", Fraction(1, 100)),
    "basis points?": Figure("percentage", Fraction(1, 10_000)),
    "cents?|penny|pennies": Figure("price", CENT),
    "dollars?": Figure("price", DOLLAR),
    "microseconds?|us": Figure("duration", MILLISECOND // 1000),
    "milliseconds?|ms": Figure("duration", MILLISECOND),
    "seconds?|s": Figure("duration", SECOND),
    "minutes?|min": Figure("duration", 60 * SECOND),
    "hours?|h": Figure("duration", 3600 * SECOND),
}
_YEAR = "january february march april may june july august september october november december"
_MONTHS = _YEAR.split()

_WORD = f"(?:{'|'.join([*_WORDS, *_SCALES])})\\b"
_NUMBERED = r"\.?\d[\w.-]*(?: ?\(\w{1,4}\))*"
# None of these is a figure: a citation, a label, a numeral that repeats its word, "one" as a pronoun, a name like F-1.
_IDLE = re.compile(
    rf"(?:\b(?:rules?|sections?|commentary|(?:sub)?paragraphs?|levels?|tiers?|priority"
    rf"|\d+ (?:CFR|U\.S\.C\.))|§+) ?{_NUMBERED}"
    rf"(?:(?:,|,? and|,? or| through) {_NUMBERED}(?<=[A-Z)]))*"
    r"|\(\w{1,4}\)|\b(?:at least|no|any|each|the|a new|that|another) one\b"
    r"(?! (?:\(1\)|cent|penny|\w*second|minute|hour))"
    r"|\bone(?: (?:or more|of|another|side)\b|-sided)|\b(?:two|both)-sided|\b[A-Z]+-?\d+\b",
    re.I,
)
_FIGURE = re.compile(
    rf"(?P<month>{'|'.join(_MONTHS)}) (?P<day>\d\d?), (?P<year>\d{{4}})"
    r"|\b(?P<hour>\d\d?)(?::(?P<minute>\d\d)(?::(?P<second>\d\d))?|(?= ?[ap]\.?m\b))(?: ?(?P<half>[ap])\.?m\b\.?)?"
    r"|(?P<sign>(?<![\w)])-)?(?P<dollar>\$ ?)?"
    rf"(?:(?<![\w.])(?P<digits>\d{{1,3}}(?:,\d{{3}}){{1,5}}|\d{{0,15}}\.\d{{1,24}}|\d{{1,15}})(?![\d]|\.\d)"
    rf"|\b(?P<words>{_WORD}(?:[ -]{_WORD}){{0,5}})|\b(?P<article>a|whole|nearest)(?= (?:cent|penny)\b))"
    rf"(?: *-?(?P<unit>{'|'.join(_UNITS)})(?![a-z])|(?![\w(]))",
    re.I,
)


def figures_in(text: str) -> dict[Figure, str]:
    """Each with the words that first give it."""
    found: dict[Figure, str] = {}
    for match in _FIGURE.finditer(" ".join(_IDLE.sub(" ", plain_type(without_emphasis(text))).split())):
        for figure in _read(match):
            found.setdefault(figure, match[0])
    return found


def _read(match: re.Match[str]) -> Iterator[Figure]:
    if match["month"]:
        with suppress(ValueError):
            day = date(int(match["year"]), _MONTHS.index(match["month"].lower()) + 1, int(match["day"]))
            yield Figure("date", day.toordinal())
    elif match["hour"]:
        hour = int(match["hour"]) % 12 + 12 * (match["half"] in "pP") if match["half"] else int(match["hour"])
        yield Figure("duration", (3600 * hour + 60 * int(match["minute"] or 0) + int(match["second"] or 0)) * SECOND)
    else:
        amount = Fraction(match["digits"].replace(",", "")) if match["digits"] else _count(match["words"] or "one")
        units = (unit for pattern, unit in _UNITS.items() if re.fullmatch(pattern, match["unit"] or "", re.I))
        type, scale = Figure("price", DOLLAR) if match["dollar"] else next(units, Figure("number", 1))
        yield Figure(type, amount * scale * (-1 if match["sign"] else 1))


def _count(words: str) -> Fraction:
    total = 0
    for word in re.split("[ -]", words.lower()):
        total = max(total, 1) * _SCALES[word] if word in _SCALES else total + _WORDS[word]
    return Fraction(total)
