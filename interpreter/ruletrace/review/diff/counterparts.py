"""Finds which paragraph of one text became which of another."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from ruletrace.review.diff.shapes import Twins
from ruletrace.rulebook.model import Clause

_SAME_PARAGRAPH = 0.6
COUNTERPART = 0.45
# Of equally good matches, the one that kept its citation is meant.
_STAYING_BONUS = 0.1
_FEWEST_TELLING_WORDS = 4


@dataclass(frozen=True, eq=False)
class Entry:
    """A paragraph on one side. `text` is a clause's summary, or the words of a paragraph that has no clause.

    Only `text` is used in pairing, so that having the `official` words at hand does not change what is paired.
    """

    venue: str | None
    citation: str
    text: str
    official: str | None = None
    clause: Clause | None = None
    # Asked only where the logic differs, since it has the whole venue checked.
    shapes: Callable[[Clause], tuple[Twins, ...]] | None = None

    @property
    def name(self) -> tuple[str | None, str, str | None]:
        return self.venue, self.citation, self.clause.topic if self.clause else None

    @property
    def logic(self) -> str | None:
        return self.clause.logic.text if self.clause and self.clause.logic else None

    @property
    def items(self) -> tuple[Twins, ...]:
        return self.shapes(self.clause) if self.shapes and self.clause else ()


class Pairing:
    """Each method pairs what it can of the paragraphs that are still free."""

    def __init__(self, old: Sequence[Entry], new: Sequence[Entry]) -> None:
        self.removed, self.added = dict.fromkeys(old), dict.fromkeys(new)
        self.earlier: dict[Entry, Entry] = {}
        self._weights = _rarity([*old, *new])

    def by_key(self, key: Callable[[Entry], Hashable], new_key: Callable[[Entry], Hashable] | None = None) -> None:
        """A key of None, or one that several paragraphs have, pairs nothing."""
        groups: dict[Hashable, tuple[list[Entry], list[Entry]]] = defaultdict(lambda: ([], []))
        for entry in self.removed:
            groups[key(entry)][0].append(entry)
        for entry in self.added:
            groups[(new_key or key)(entry)][1].append(entry)
        for value, (old, new) in groups.items():
            if value is not None and len(old) == len(new) == 1:
                self._pair(old[0], new[0])

    def by_name(self) -> None:
        self.by_key(lambda entry: entry.name)

    def by_content(self) -> None:
        self.by_key(lambda entry: (entry.name, _words(entry), entry.items))
        self.by_key(lambda entry: (entry.venue, _words(entry), entry.items) if _words(entry) else None)

    def by_likeness(self, least: float = _SAME_PARAGRAPH) -> None:
        old, new = ({entry: self._vector(entry) for entry in side} for side in (self.removed, self.added))
        holders: dict[str, list[Entry]] = defaultdict(list)
        for entry, vector in old.items():
            for word in vector:
                holders[word].append(entry)
        matches = []
        for entry, vector in new.items():
            scores: dict[Entry, float] = defaultdict(float)
            for word, weight in vector.items():
                for holder in holders[word]:
                    scores[holder] += weight * old[holder][word]
            for holder, score in scores.items():
                staying = holder.name == entry.name
                if holder.venue == entry.venue and score >= least and (staying or len(vector) >= _FEWEST_TELLING_WORDS):
                    matches.append((round(score, 9) + _STAYING_BONUS * staying, holder, entry))
        for _, one, other in sorted(matches, key=lambda match: -match[0]):
            if one in self.removed and other in self.added:
                self._pair(one, other)

    def _pair(self, old: Entry, new: Entry) -> None:
        del self.removed[old], self.added[new]
        self.earlier[new] = old

    def _vector(self, entry: Entry) -> dict[str, float]:
        vector = {word: self._weights[word] for word in _terms(entry)}
        length = math.hypot(*vector.values())
        return {word: weight / length for word, weight in vector.items()}


def _words(entry: Entry) -> tuple[str, ...]:
    return tuple(entry.text.split())


def _terms(entry: Entry) -> list[str]:
    return list(dict.fromkeys(re.findall(r"\w+(?:\.\d+)?", f"{entry.text} {entry.logic or ''}".lower())))


def _rarity(entries: Sequence[Entry]) -> dict[str, float]:
    counts = Counter(word for entry in entries for word in _terms(entry))
    return {word: math.log(1 + len(entries) / count) for word, count in counts.items()}
