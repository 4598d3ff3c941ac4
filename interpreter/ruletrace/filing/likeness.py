"""Finds which paragraph of one text became which of another."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

_SAME_PARAGRAPH = 0.6
# Of equally good matches, the one that kept its citation is meant.
_STAYING_BONUS = 0.1
_FEWEST_TELLING_WORDS = 4


@dataclass(frozen=True, eq=False)
class Candidate:
    """A paragraph on one side. One that is encoded also has `logic`, as written, and `items`, as compared."""

    venue: str | None
    citation: str
    text: str

    @property
    def name(self) -> tuple[str | None, str, str | None]:
        return self.venue, self.citation, None

    @property
    def logic(self) -> str | None:
        return None

    @property
    def items(self) -> Hashable:
        return ()


_C = TypeVar("_C", bound=Candidate)


class Pairing(Generic[_C]):
    """Each method pairs what it can of the paragraphs that are still free."""

    def __init__(self, old: Sequence[_C], new: Sequence[_C]) -> None:
        self.removed, self.added = dict.fromkeys(old), dict.fromkeys(new)
        self.earlier: dict[_C, _C] = {}
        self._weights = _rarity([*old, *new])

    def by_key(self, key: Callable[[_C], Hashable], new_key: Callable[[_C], Hashable] | None = None) -> None:
        """A key of None, or one that several paragraphs have, pairs nothing."""
        groups: dict[Hashable, tuple[list[_C], list[_C]]] = defaultdict(lambda: ([], []))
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
        holders: dict[str, list[_C]] = defaultdict(list)
        for entry, vector in old.items():
            for word in vector:
                holders[word].append(entry)
        matches = []
        for entry, vector in new.items():
            scores: dict[_C, float] = defaultdict(float)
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

    def _pair(self, old: _C, new: _C) -> None:
        del self.removed[old], self.added[new]
        self.earlier[new] = old

    def _vector(self, entry: _C) -> dict[str, float]:
        vector = {word: self._weights[word] for word in _terms(entry)}
        length = math.hypot(*vector.values())
        return {word: weight / length for word, weight in vector.items()}


def _words(entry: Candidate) -> tuple[str, ...]:
    return tuple(entry.text.split())


def _terms(entry: Candidate) -> list[str]:
    return list(dict.fromkeys(re.findall(r"\w+(?:\.\d+)?", f"{entry.text} {entry.logic or ''}".lower())))


def _rarity(entries: Sequence[Candidate]) -> dict[str, float]:
    counts = Counter(word for entry in entries for word in _terms(entry))
    return {word: math.log(1 + len(entries) / count) for word, count in counts.items()}
