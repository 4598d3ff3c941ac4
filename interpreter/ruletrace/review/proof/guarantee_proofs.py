"""What can be said of each guarantee: proved, broken by a stream, or only checked on some."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from random import Random
from typing import Literal, TypeAlias

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Event
from ruletrace.review.guarantee_checks import GuaranteeChecks
from ruletrace.review.process_pool import shared_out
from ruletrace.review.proof.equivalence import edited
from ruletrace.review.proof.obligations import Outcome, proved
from ruletrace.review.proof.search.counterexamples import Finder
from ruletrace.review.proof.translation.solver import Deadline, OutOfTime
from ruletrace.review.proof.translation.tree_frames import facing
from ruletrace.review.witness.bench import MOST_TURNS, Bench, Trial
from ruletrace.review.witness.seeds import Seed, readable_scenarios, seed_of
from ruletrace.review.witness.shrinker import shrunk
from ruletrace.review.witness.variations import Varier
from ruletrace.rulebook.model import Clause, Guarantee
from ruletrace.scenarios.features import feature_paths

Verdict: TypeAlias = Literal["proved", "checked", "broken", "never_applies", "not_checked"]

_MODELS = 3
_VARIATIONS = 1500
_GUARANTEES_FOR_A_PROCESS = 3


@dataclass(frozen=True)
class Assurance:
    """Its premise held so many `times` in the `streams` that were run. `breach` is the one that broke it."""

    clause: Clause
    guarantee: Guarantee
    verdict: Verdict
    streams: int
    times: int
    breach: Trial | None = None
    ran_out: bool = False


def assurances(edition: Edition, venue: str, wanted: Sequence[Clause], seconds: float, seed: int) -> list[Assurance]:
    """Of the guarantees in those clauses, with so many `seconds` for each."""
    if not any(clause.guarantees for clause in wanted):
        return []
    checks = GuaranteeChecks(edition, venue)
    numbers = [number for number, (clause, _) in enumerate(checks.stated) if clause in wanted]
    running, streams = checks.running(checks.tree(numbers)).limited_to(MOST_TURNS), 0
    breaches: dict[int, Sequence[Event]] = {}
    for events in _streams(edition, venue, Random(seed)):
        with suppress(RuletraceError):
            alerts = [one for one in Engine(running).run(events) if one.type == "alert"]
            breaches = {n: events for n in numbers for one in alerts if checks.is_breach(one, n)} | breaches
            streams += 1

    def assurance(number: int) -> Assurance:
        outcome, breach, tries, ran_out = _examined(checks, number, breaches.get(number), Deadline(seconds), seed)
        times, verdict = checks.tested[number], _VERDICTS[outcome]
        # What the engine shows comes before what the solver says.
        verdict = "broken" if breach else "checked" if times and verdict != "proved" else verdict
        return Assurance(*checks.stated[number], verdict, streams + tries, times, breach, ran_out)

    return shared_out(assurance, numbers, _GUARANTEES_FOR_A_PROCESS)


_VERDICTS: dict[Outcome, Verdict] = {"proved": "proved", "idle": "never_applies", "open": "not_checked"}


def _streams(edition: Edition, venue: str, random: Random) -> Iterator[Sequence[Event]]:
    """Those of the venue's scenarios, and variations on them."""
    root = edition.version.rulebook.root
    scenarios = (
        one for path in feature_paths(root) if path.parts[0] == venue for one in readable_scenarios(root, path)
    )
    seeds: list[Seed] = [seed_of(scenario, edition, set()) for scenario in scenarios]
    yield from (seed.events for seed in seeds)
    varier = Varier({}, edition.glossary, random)
    yield from (varier.varied(*random.choices(seeds, k=2)) for _ in range(_VARIATIONS if seeds else 0))


def _examined(
    checks: GuaranteeChecks, number: int, breach: Sequence[Event] | None, deadline: Deadline, seed: int
) -> tuple[Outcome, Trial | None, int, bool]:
    """With a stream that breaks it, how many more were run, and whether the time ran out."""
    edition, venue, tree = checks.edition, checks.venue, checks.tree([number])
    parameters = [one for clause in edition.version.clauses(venue) for one in clause.parameters]
    bench = None
    try:
        outcome, stuck = ("open", []) if breach else proved(tree, checks.checks[number], parameters, deadline)
        if outcome != "open":
            return outcome, None, 0, False
        bench, frames = Bench.between(edition, checks.running(tree), venue), facing(checks.plain, tree)
        finder, edits, found = Finder(frames, bench, venue, parameters, deadline), list(edited(*frames)), None
        if not breach:
            nearest = [edit for edit in edits if edit.functions[1].key in stuck[-1:]]
            found = finder.find(nearest, _MODELS, seed, toward=stuck) or finder.find(edits, _MODELS, seed)
    except OutOfTime:
        return "open", None, bench.tries if bench else 0, True
    trial, tries = bench.run(breach) if breach else found.trial if found else None, bench.tries
    shown = (
        [one for one in (shrunk(trial, bench), trial) if any(checks.is_breach(d, number) for d in one.new)]
        if trial
        else []
    )
    return "open", next(iter(shown), None), tries, False
