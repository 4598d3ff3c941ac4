"""Finds where a paragraph's words refer to a rule that the rulebook does not encode."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ruletrace.citation import LETTERED, normalise, text_order, within
from ruletrace.review.trace.entry import Entry
from ruletrace.rulebook.model import Rulebook

_CITATION = rf"(?:{LETTERED}|\d+(?:\.\d+)*(?:-?[A-Z]+)*(?:\.\d+)?)(?:\([A-Za-z0-9]+\))*(?![\w%])"
_MENTION = re.compile(rf"\bRule(s?)\s+({_CITATION})((?:(?:,|,?\s+(?:and|or|through))\s+{_CITATION})*)")


@dataclass(frozen=True, slots=True)
class Reference:
    """`cited_by` are the paragraphs that refer to `citation`."""

    venue: str
    citation: str
    cited_by: tuple[str, ...]


def not_encoded(rulebook: Rulebook, entries: Iterable[Entry]) -> list[Reference]:
    """A clause for the paragraph, for one that holds it or for one inside it counts as encoding it."""
    encoded = {name: venue.cites for name, venue in rulebook.venues.items()}
    found: dict[tuple[str, str], dict[str, None]] = {}
    for entry in entries:
        texts = [*(w.text for w in entry.official), *(t for c in entry.clauses for t in (c.summary, c.text) if t)]
        for cited in (cited for text in texts for cited in _mentions(text)):
            if not any(within(cited, cite) or within(cite, cited) for cite in encoded.get(entry.venue, ())):
                found.setdefault((entry.venue, cited), {})[entry.citation] = None
    ordered = sorted(found, key=lambda key: (key[0], text_order(key[1])))
    return [Reference(venue, cited, tuple(found[venue, cited])) for venue, cited in ordered]


def _mentions(text: str) -> Iterator[str]:
    for plural, first, rest in _MENTION.findall(text):
        # In "Rule 5 and 10 contracts", the 10 is no rule.
        further = [cited for cited in re.findall(_CITATION, rest) if plural or re.search(r"[A-Z(]", cited)]
        yield from filter(None, map(normalise, (first, *further)))
