"""Finds which paragraph of one text became which of another."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeAlias, TypeVar

_SAME_PARAGRAPH = 0.6
# Of equally good matches, the one that kept its citation is meant.
_STAYING_BONUS = 0.1
_FEWEST_TELLING_WORDS = 4
_BARS = (1.01, 0.95, 0.85, 0.75)

# Each word's weight. Their squares sum to one.
_Vector: TypeAlias = dict[str, float]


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
        """The best matches first. Few are very alike and those are quick to find, so the bar comes down by steps."""
        vectors = {entry: self._vector(entry) for entry in (*self.removed, *self.added)}
        for bar in (*(bar for bar in _BARS if bar > least), least):
            for _, one, other in sorted(self._matches(vectors, least, bar), key=lambda match: -match[0]):
                if one in self.removed and other in self.added:
                    self._pair(one, other)

    def _matches(self, vectors: dict[_C, _Vector], least: float, bar: float) -> Iterator[tuple[float, _C, _C]]:
        holders: dict[Hashable, list[int]] = defaultdict(list)
        for at, entry in enumerate(old := list(self.removed)):
            for key in (entry.name, *vectors[entry]):
                holders[key].append(at)
        for entry in self.added:
            vector = vectors[entry]
            keys = _rarest(vector, bar) if len(vector) >= _FEWEST_TELLING_WORDS else []
            for holder in (old[at] for at in sorted({at for key in (entry.name, *keys) for at in holders[key]})):
                theirs = vectors[holder]
                # A set's order varies between runs, and `fsum` does not depend on it.
                score = round(math.fsum(vector[word] * theirs[word] for word in vector.keys() & theirs.keys()), 9)
                rank = score + _STAYING_BONUS * (holder.name == entry.name)
                if holder.venue == entry.venue and score >= least and rank >= bar:
                    yield rank, holder, entry

    def _pair(self, old: _C, new: _C) -> None:
        del self.removed[old], self.added[new]
        self.earlier[new] = old

    def _vector(self, entry: _C) -> _Vector:
        vector = {word: self._weights[word] for word in _terms(entry)}
        length = math.hypot(*vector.values())
        return {word: weight / length for word, weight in vector.items()}


def _rarest(vector: _Vector, bar: float) -> Iterator[str]:
    """A paragraph that has none of these words cannot reach the bar on the others."""
    rest = 1 + 1e-6
    for word in sorted(vector, key=vector.__getitem__, reverse=True):
        if rest >= bar**2:
            yield word
        rest -= vector[word] ** 2


def _words(entry: Candidate) -> tuple[str, ...]:
    return tuple(entry.text.split())


def _terms(entry: Candidate) -> list[str]:
    return list(dict.fromkeys(re.findall(r"\w+(?:\.\d+)?", f"{entry.text} {entry.logic or ''}".lower())))


def _rarity(entries: Sequence[Candidate]) -> dict[str, float]:
    counts = Counter(word for entry in entries for word in _terms(entry))
    return {word: math.log(1 + len(entries) / count) for word, count in counts.items()}
