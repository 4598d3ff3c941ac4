"""Paragraph markers such as (a), (iv), 3. and .01, and the places in a sequence that each may stand for."""

import re
from functools import lru_cache
from typing import NamedTuple

_NUMERALS = {
    "x" * tens + units: 10 * tens + value
    for tens in range(4)
    for value, units in enumerate(["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"])
    if tens or units
}
_LETTERS = "|".join(f"{letter}{{1,2}}" for letter in "abcdefghjklmnopqrstuwyzABCDEFGHJKLMNOPQRSTUWYZ")
_BODY = rf"(?:[ivx]{{1,7}}|[IVX]{{1,7}}|{_LETTERS})"
MARKER = rf"(?:\((?:\d{{1,3}}[A-Za-z]?|{_BODY})\)|(?:\d{{1,2}}|{_BODY})[.)](?![^\s(\[\]<~])|\.\d{{2,3}}[.:]?(?![\w%]))"
_MARKER = re.compile(rf"\s*({MARKER})")
COMMENTARY = "commentary"


class Reading(NamedTuple):
    style: str
    value: int


class Marker(NamedTuple):
    written: str
    start: int
    end: int


def leading(text: str, start: int = 0) -> list[Marker]:
    """The markers that stand one after another at `start`."""
    found: list[Marker] = []
    while len(found) < 8 and (match := _MARKER.match(text, start)) and readings(match[1]):
        # In "(a) X. Then", the X is a word.
        if found and match.start(1) > start and match[1][0] != "(" and not opens_list(match[1]):
            break
        found.append(Marker(match[1], *match.span(1)))
        start = match.end()
    return found


def label(written: str) -> str:
    """The marker as a citation spells it: `a.` is cited as (a)."""
    body = written.strip("().:")
    return f".{body}" if _is_commentary(written) else f"({body})"


@lru_cache(maxsize=4096)
def readings(written: str) -> tuple[Reading, ...]:
    """(i) is the ninth letter and the first numeral; only its neighbours can say which."""
    body = written.strip("().:")
    form = "()" if written.startswith("(") else written[-1:]
    if number := re.fullmatch(r"(\d{1,3})[A-Za-z]?", body):
        return (Reading(COMMENTARY if _is_commentary(written) else f"1{form}", int(number[1])),)
    if not (body.isascii() and body.isalpha() and (body.islower() or body.isupper())):
        return ()
    lower, found = body.lower(), []
    if lower in _NUMERALS:
        found.append(Reading(("i" if body == lower else "I") + form, _NUMERALS[lower]))
    if len(set(body)) == 1 and len(body) <= 2:
        found.append(Reading(("a" if body == lower else "A") + form, ord(lower[0]) - 96 + 26 * (len(body) - 1)))
    return tuple(found)


def distance(first: str, second: str) -> int | None:
    """How many places the second comes after the first, or None where they cannot be in one list."""
    steps = [b.value - a.value for a in readings(first) for b in readings(second) if a.style == b.style]
    return min(steps, key=abs, default=None)


def opens_list(written: str) -> bool:
    return any(reading.value == 1 for reading in readings(written))


def path_of(citation: str, rule: str) -> tuple[str, ...] | None:
    """The markers below `rule`. The citation alone cannot give them: 70.01 may be a rule, or commentary on rule 70."""
    below = citation.removeprefix(rule)
    if below == citation or not re.fullmatch(r"(?:\.\d\d+)?(?:\(\w+\))*", below):
        return None
    return tuple(re.findall(r"\.\d+|\(\w+\)", below))


def is_under(citation: str, outer: str) -> bool:
    return path_of(citation, outer) is not None


def _is_commentary(written: str) -> bool:
    # `07.` is a common slip for `.07`.
    return written.startswith(".") or re.fullmatch(r"0\d\.", written) is not None
