"""A reading as a comparison that `diff`'s code can run, and the smallest example on which its sides part."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.language.amendment import Amendable
from ruletrace.language.program import Program
from ruletrace.review.alternatives.contact import other_side
from ruletrace.review.diff.changes import Change, rulebook_changes
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.witness.bench import Bench, Trial
from ruletrace.review.witness.search import Search, find_witnesses, merit
from ruletrace.review.witness.seeds import readable_scenarios, seed_of
from ruletrace.review.witness.shrinker import shrunk
from ruletrace.review.witness.variations import OPENING
from ruletrace.rulebook.bases import lineage
from ruletrace.rulebook.model import Clause, Reading, Rulebook
from ruletrace.rulebook.version import Version, every_version
from ruletrace.scenarios.features import Scenario

LABELS = ("ours", "other")


class _Side(Side):
    @property
    def where(self) -> str:
        return "on our side" if self.label == LABELS[0] else "on the other side"


class _Ready(Edition):
    def __init__(self, version: Version, programs: Mapping[str, Program]) -> None:
        super().__init__(version)
        self._programs |= {(venue, False): program for venue, program in programs.items()}


class Alternatives:
    """Keep one for many readings: it compiles our side once, and only patches that for each other side.

    So the `basis` of a decision on the other side may be that of ours.
    """

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._version = cache(lambda before: Version(rulebook, before))
        self.compiled = cache(lambda version, venue: Amendable(*Edition(version).sources(venue)))
        plain = replace(rulebook, taken=())
        self._versions = cache(lambda venue: every_version(plain, venue))

    def home(self, clause: Clause) -> Version | None:
        """The latest version that has the clause. None for one that is overridden in all."""
        return next((self._version(v.before) for v in self._versions(clause.venue) if v.has(clause)), None)

    def comparison(
        self, version: Version, reading: Reading, venues: Sequence[str], ours: Edition | None = None
    ) -> Comparison:
        """Raises RuletraceError where the other side cannot be taken, or does not compile."""
        other = Edition(other_side(version, reading))
        bases = {venue: self.compiled(version, venue) for venue in venues}
        theirs = _Ready(other.version, {venue: base.amended(other.sources(venue)[0]) for venue, base in bases.items()})
        return _compared(ours or _Ready(version, {v: base.program for v, base in bases.items()}), theirs, venues)

    def example(self, id: str) -> Trial | None:
        """The reading's scenario, shrunk: `old` are our decisions and `new` the other side's. It never searches."""
        clause, reading = self._rulebook.readings[id]
        if not reading.rewrites or id in self._rulebook.taken:
            return None
        try:
            version = self.pinned_version(clause, reading)
            return self._pinned(self.comparison(version, reading, [clause.venue]), clause, reading) if version else None
        except RuletraceError:
            return None

    def pinned_version(self, clause: Clause, reading: Reading) -> Version | None:
        versions = (self._version(frozenset(scenario.before)) for scenario in self._scenarios(clause, reading))
        return next((version for version in versions if version.has(clause)), None) or self.home(clause)

    def witnesses(self, comparison: Comparison, clause: Clause, reading: Reading, seed: int, seconds: float) -> Search:
        """One at most. A scenario may tell the sides apart by a defined term alone, and then it takes a search."""
        if trial := self._pinned(comparison, clause, reading):
            return Search([trial])
        search = find_witnesses(comparison, rulebook_changes(comparison, lambda *_: None), seed, seconds)
        return replace(search, witnesses=search.witnesses[:1])

    def _pinned(self, comparison: Comparison, clause: Clause, reading: Reading) -> Trial | None:
        bench = Bench(comparison)
        seeds = (seed_of(scenario, comparison.old.edition, set()) for scenario in self._scenarios(clause, reading))
        # A difference in timing shows only until the slower side catches up, so each beginning is tried too.
        streams = (seed.events[:end] for seed in seeds for end in range(OPENING, len(seed.events) + 1))
        best = min(map(bench.run, streams), key=merit, default=None)
        return min(shrunk(best, bench), best, key=merit) if best and best.gravity else None

    def _scenarios(self, clause: Clause, reading: Reading) -> list[Scenario]:
        """An outline has several. Those of an inherited clause are in the rulebook that it came from."""
        for _, root in lineage(self._rulebook.root):
            named = (one for one in readable_scenarios(root, clause.feature_path) if one.name == reading.scenario)
            if own := [one for one in named if clause.is_under(one.citation or "")]:
                return [replace(one, venue=clause.venue) for one in own]
        return []


def as_written(version: Version) -> Version:
    """With no reading taken."""
    return Version(replace(version.rulebook, taken=()), version.before, version.as_of)


def logic_changes(version: Version, clause: Clause, reading: Reading) -> list[Change]:
    plain = as_written(version)
    comparison = _compared(Edition(plain), Edition(other_side(plain, reading)), [clause.venue])
    return rulebook_changes(comparison, lambda *_: None)


def _compared(ours: Edition, theirs: Edition, venues: Sequence[str]) -> Comparison:
    return Comparison("rulebooks", "", _Side(LABELS[0], ours), _Side(LABELS[1], theirs), tuple(venues))
