"""Each guarantee with its verdict, and each scenario that records a finding about a filing."""

from collections.abc import Iterator
from typing import NamedTuple

from ruletrace.cache import cached, package_digest
from ruletrace.citation import text_order
from ruletrace.diagnostic import Place
from ruletrace.report.site.contents import Contents, Run, outlines, worst
from ruletrace.report.site.manifest import Manifest
from ruletrace.review.document import Block
from ruletrace.review.proof.extra import has_solver
from ruletrace.rulebook.model import Clause, Guarantee, Reading
from ruletrace.rulebook.version import Version, every_version
from ruletrace.scenarios.features import FINDING_TAG, readings_named

# Each search is bounded by its count of tries, so this is only a backstop.
_SECONDS = 300


class Promise(NamedTuple):
    venue: str
    citation: str
    before: str | None
    place: Place
    says: str
    logic: str
    verdict: str = "not_checked"
    bounds: str = "The solver was not installed when this site was made."
    breach: tuple[Block, ...] = ()

    @property
    def has_failed(self) -> bool:
        return self.verdict in ("broken", "never_applies")


def guarantees_of(contents: Contents, manifest: Manifest) -> list[Promise]:
    """Each in the latest version that has its clause."""
    key = ascii((package_digest(), "guarantees", manifest.rulebook_inputs, contents.rulebook.taken, has_solver()))
    return cached(key, lambda: [one for venue in contents.rulebook.venues for one in _in_venue(contents, venue)])


def _in_venue(contents: Contents, venue: str) -> Iterator[Promise]:
    seen: set[Place] = set()
    for version in every_version(contents.rulebook, venue):
        clauses = [clause for clause in version.clauses(venue) if clause.guarantees and clause.place not in seen]
        seen |= {clause.place for clause in clauses}
        if not has_solver():
            yield from (_stated(clause, one, version) for clause in clauses for one in clause.guarantees)
            continue
        from ruletrace.review.proof.guarantee_proofs import assurances
        from ruletrace.review.proof.rulebook_assurance import bounds_of, breach_blocks

        for one in assurances(contents.matrix.index(version).edition, venue, clauses, _SECONDS, 0) if clauses else ():
            stated = _stated(one.clause, one.guarantee, version)
            yield stated._replace(verdict=one.verdict, bounds=bounds_of(one), breach=tuple(breach_blocks(one)))


def _stated(clause: Clause, one: Guarantee, version: Version) -> Promise:
    before = min(version.before, default=None)
    return Promise(clause.venue, clause.cite, before, clause.place, one.says, one.logic.text.rstrip())


def surprises_of(contents: Contents) -> list[tuple[Run, list[str], list[Reading]]]:
    """With the paragraphs that its decisions cite, and the readings that its tags name."""
    found, readings = [], contents.rulebook.readings
    for run in map(worst, outlines(one for one in contents.runs.values() if FINDING_TAG in one.scenario.tags)):
        cites = {run.scenario.citation or "", *(one.rule for one in (run.result.decisions if run.result else ()))}
        ours = [readings[name][1] for name in readings_named(run.scenario.tags) if name in readings]
        found.append((run, sorted(filter(None, cites), key=text_order), ours))
    return found
