"""The readings and assumptions that a story's lines rested on."""

from collections import defaultdict
from collections.abc import Sequence

from ruletrace.review.explain.account import Choice, Default, Footing
from ruletrace.review.explain.order_story import Entry
from ruletrace.rulebook.model import Clause
from ruletrace.rulebook.parameters import format_value


class Footings:
    """Paragraphs are numbered as they are first met."""

    def __init__(self, clauses: Sequence[Clause]) -> None:
        self.found: dict[str, Footing] = {}
        self._clauses: dict[str, list[Clause]] = defaultdict(list)
        for clause in clauses:
            self._clauses[clause.cite].append(clause)

    def marks(self, entry: Entry) -> list[int]:
        return sorted(footing.mark for cite in entry.cites if (footing := self._footing(cite, entry.set_by_user)))

    def _footing(self, cite: str, set_by_user: frozenset[str]) -> Footing | None:
        clauses = self._clauses[cite]
        assumed = list(dict.fromkeys(clause.assumed for clause in clauses if clause.assumed))
        readings = [Choice(one.question, one.choice, one.other) for clause in clauses for one in clause.readings]
        defaults = [
            Default(one.name, "none" if one.default is None else format_value(one.type, one.default), one.source)
            for clause in clauses
            for one in clause.parameters
            if one.assumed and one.name not in set_by_user
        ]
        if not (assumed or readings or defaults):
            return None
        # A parameter once set stays set, so the first line to rest on a paragraph has all its defaults.
        return self.found.setdefault(cite, Footing(len(self.found) + 1, cite, assumed, defaults, readings))
