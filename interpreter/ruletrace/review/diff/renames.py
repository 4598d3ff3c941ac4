"""Finds the terms, facts, parameters and steps that two sides call by different names.

Giving a word a name that its side never uses changes no meaning, so a wrong guess here can hide no change.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from typing import NamedTuple

from ruletrace.engine.edition import Edition
from ruletrace.language.passage import Passage
from ruletrace.review.diff.shapes import Meaning, Twins, items_of


class Rename(NamedTuple):
    """`cite` is the paragraph that introduces the word, as now numbered."""

    cite: str
    old: Meaning
    new: Meaning


class _Words:
    """A side's own words: where each is introduced, and which paragraphs name it."""

    def __init__(self, edition: Edition, venue: str) -> None:
        self.homes: dict[Meaning, str] = {}
        self.users: dict[Meaning, set[str]] = defaultdict(set)
        self.bodies: dict[Meaning, list[Hashable]] = defaultdict(list)
        for parameter in (one for clause in edition.version.clauses(venue) for one in clause.parameters):
            self.homes[meaning := Meaning("parameter", parameter.name)] = parameter.cite
            self.bodies[meaning].append((parameter.type, parameter.default, parameter.least, parameter.most))
        self._read(items_of(edition.tree(venue)))

    def _read(self, clauses: Mapping[Passage, tuple[Twins, ...]]) -> None:
        for passage, items in clauses.items():
            for item in (side for twins in items for side in twins):
                for word in item.names():
                    self.users[word.meaning].add(passage.cite)
                if (subject := item.subject) and subject.meaning.sort != "trigger":
                    if subject.meaning not in self.homes or item.introduces:
                        self.homes[subject.meaning] = passage.cite
                    self.bodies[subject.meaning].append(item.renamed(lambda word: word.meaning.sort))

    def apart_from(self, other: "_Words") -> list[Meaning]:
        taken = {meaning.name for meaning in (*other.homes, *other.users)}
        return [meaning for meaning in self.homes if meaning.name not in taken]


def renames_between(old: Edition, new: Edition, venue: str) -> list[Rename]:
    sides = _Words(old, venue), _Words(new, venue)
    free = [sides[0].apart_from(sides[1]), sides[1].apart_from(sides[0])]
    likenesses: list[Callable[[_Words, Meaning], Hashable]] = [
        lambda words, one: (words.homes[one], *words.bodies[one]),
        # It may have been edited as well.
        lambda words, one: (words.homes[one], frozenset(words.users[one])),
    ]
    found = []
    for likeness in likenesses:
        groups: dict[Hashable, tuple[list[Meaning], list[Meaning]]] = defaultdict(lambda: ([], []))
        for at, words in enumerate(sides):
            for one in free[at]:
                groups[one.sort, one.of, likeness(words, one)][at].append(one)
        # The two halves of a mirrored name come in the same order on each side.
        for was, now in (pair for pair in groups.values() if len(pair[0]) == len(pair[1])):
            found += [Rename(sides[1].homes[other], one, other) for one, other in zip(was, now, strict=True)]
            free = [[one for one in side if one not in (*was, *now)] for side in free]
    return found
