"""Trials whose outcomes are kept on disk, under a fingerprint of all that decides them."""

from collections.abc import Sequence

from ruletrace.cache import digest, keep, package_digest, recall
from ruletrace.review.mutation.trial import Alteration, Court, Fate
from ruletrace.rulebook.model import Clause, Reading, Rulebook
from ruletrace.scenarios.features import Scenario, wording_of

Outcomes = dict[str, tuple[Fate, int | None]]


class TrialRecord:
    """Any clause can change what a scenario does, so an edit to a venue's logic drops all of that venue's."""

    def __init__(self, rulebook: Rulebook, court: Court) -> None:
        self._rulebook, self.court = rulebook, court
        self._kept: dict[str, tuple[str, Outcomes]] = {}
        self._unsaved: set[str] = set()

    def judge(self, clause: Clause, alteration: Alteration, scenarios: Sequence[Scenario]) -> tuple[Fate, int | None]:
        stories = [(s.before, wording_of(s)) for s in scenarios]
        change = alteration.rewrites if isinstance(alteration, Reading) else alteration
        key, outcomes = digest([ascii((_meaning(clause), change, stories)).encode()]), self._of(clause.venue)
        if key not in outcomes:
            outcomes[key] = self.court.judge(clause, alteration, scenarios)
            self._unsaved.add(clause.venue)
        return outcomes[key]

    def check(self, clause: Clause, reading: Reading) -> None:
        """As `Court.check`."""
        key, outcomes = digest([ascii((_meaning(clause), reading.rewrites)).encode()]), self._of(clause.venue)
        if key not in outcomes:
            self.court.check(clause, reading)
            outcomes[key] = "survived", None
            self._unsaved.add(clause.venue)

    def save(self) -> None:
        while self._unsaved:
            keep(*self._kept[self._unsaved.pop()])

    def fingerprint(self, venue: str) -> str:
        """Of all that decides what a scenario of the venue does."""
        book = self._rulebook
        # Declarations hold in every venue, wherever they stand.
        declaring = {(one.place.file, one.cite) for one in book.declarations}
        bearing = [c for c in book.clauses if c.venue == venue or (c.logic and (c.logic.file, c.cite) in declaring)]
        taken = [book.readings[name][1].rewrites for name in book.taken]
        return ascii((package_digest(), venue, book.prelude, taken, list(map(_meaning, bearing))))

    def _of(self, venue: str) -> Outcomes:
        if venue not in self._kept:
            key = self.fingerprint(venue)
            self._kept[venue] = key, recall(key) or {}
        return self._kept[venue][1]


def _meaning(clause: Clause) -> object:
    """Without its line, so that editing a summary or a provision keeps the record."""
    parameters = [(p.name, p.type, p.default, p.least, p.most) for p in clause.parameters]
    logic = clause.logic and (clause.logic.text, clause.logic.format)
    versions = clause.since, clause.until, clause.was
    identity = clause.venue, clause.place.file, clause.cite, clause.topic, clause.depth
    return identity, versions, logic, parameters, clause.phrases
