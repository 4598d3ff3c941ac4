"""Turns the phrases that a rule declares, such as its defined terms, into the words of the shared steps."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TypeAlias

from ruletrace.citation import rule_of
from ruletrace.language.declarations import PLACEHOLDER
from ruletrace.rulebook.model import Rulebook

# Each as it is said, and as it is meant.
Phrases: TypeAlias = tuple[tuple[str, str], ...]

SHARED: Phrases = (
    ("{price} bid and no offer", "{price} to none"),
    ("{price} offered and no bid", "none to {price}"),
    ("the market maker withdraws from {series}", "the market maker quotes {series} at none to none"),
    ("withdraws quote {id} from {series}", "sends quote {id} in {series} at none to none"),
    ("market {market} withdraws from {series}", "market {market} quotes {series} at none to none"),
    ("there is no away market in {series}", "the away market in {series} is none to none"),
    ("the stock has no quote", "the stock is quoted at none to none"),
)


def phrases_for(rulebook: Rulebook, venue: str, citation: str | None) -> Phrases:
    """Those of the paragraph's rule, in any version. Two rules may mean different things by one term."""
    if not citation or venue not in rulebook.venues:
        return ()
    clauses = (clause for clause in rulebook.venues[venue].clauses if clause.phrases)
    return tuple(pair for c in clauses if rule_of(c.cite) == rule_of(citation) for pair in c.phrases.items())


def meant(text: str, phrases: Phrases) -> str:
    for said, meaning in _longest_first(phrases):
        text = said.sub(meaning, text)
    return text


@lru_cache(maxsize=64)
def _longest_first(phrases: Phrases) -> list[tuple[re.Pattern[str], str]]:
    ordered = sorted(phrases, key=lambda pair: -len(PLACEHOLDER.sub("", pair[0])))
    return [
        (re.compile("".join(_pattern(said))), PLACEHOLDER.sub(r"\\g<\1>", meaning.replace("\\", r"\\")))
        for said, meaning in (*ordered, *SHARED)
    ]


def _pattern(said: str) -> Iterator[str]:
    """A gap that opens the phrase takes a word, one that ends it runs to a comma, and any other takes what it must."""
    pieces = PLACEHOLDER.split(said)
    yield r"(?<!\S)"
    for at, piece in enumerate(pieces):
        if at % 2 == 0:
            yield re.escape(piece)
        elif at == len(pieces) - 2 and not pieces[-1]:
            yield rf"(?P<{piece}>.+?)(?=, |$)"
        else:
            yield rf"(?P<{piece}>\S+)" if at == 1 and not pieces[0] else rf"(?P<{piece}>.+?)"
    yield r"(?![\w-])"
