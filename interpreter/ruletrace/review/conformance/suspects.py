"""Which paragraph most likely explains a group of failures."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import sqrt
from typing import NamedTuple, TypeAlias

from ruletrace.review.alternatives.contact import Contact
from ruletrace.scenarios.runner import Editions, Result, run_scenario

# A venue and a citation.
Paragraph: TypeAlias = tuple[str, str]
# How much a paragraph counts for when none of its own scenarios fails.
_UNACCUSED = 0.2


class Suspect(NamedTuple):
    """It was at work in these `failures`, which no likelier one explains, and in `passes` scenarios that passed."""

    venue: str
    citation: str
    failures: list[Result]
    passes: int


def suspects(results: Sequence[Result], editions: Editions) -> Iterator[Suspect]:
    """Ranks by Ochiai's coefficient, which is high for one that is at work in most failures and in few passes."""
    # A system that broke down, or said nothing, points to no paragraph.
    failed = [one for one in results if one.failure and one.decisions]
    if not failed:
        return
    passed = [one for one in results if one.passed]
    passes = Counter(paragraph for one in passed for paragraph in _at_work(one, editions))
    own_passes = Counter(map(_own, passed))
    left = [(one, _at_work(one, editions)) for one in failed]
    while left:
        fails = Counter(paragraph for _, paragraphs in left for paragraph in paragraphs)
        own = Counter(_own(one) for one, _ in left)
        scores = {
            one: count / sqrt(count + passes[one]) * (_UNACCUSED + sqrt(own[one] / (own[one] + own_passes[one] or 1)))
            for one, count in sorted(fails.items())
        }
        best = max(scores, key=scores.__getitem__)
        yield Suspect(*best, [one for one, paragraphs in left if best in paragraphs], passes[best])
        left = [pair for pair in left if best not in pair[1]]


def _own(result: Result) -> Paragraph:
    return result.scenario.venue, str(result.scenario.citation)


def _at_work(result: Result, editions: Editions) -> set[Paragraph]:
    scenario, contact = result.scenario, Contact()
    run_scenario(scenario, edition := editions(scenario.before), contact)
    clauses = edition.version.clauses(scenario.venue)
    return {_own(result), *((scenario.venue, clause.cite) for clause in clauses if clause.place in contact.met)}
