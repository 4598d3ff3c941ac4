"""Measure how often `diff --witness` finds a witness, over a seeded sample of the mutants that the scenarios kill."""

import argparse
import statistics
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice
from pathlib import Path, PurePosixPath
from random import Random
from tempfile import TemporaryDirectory

from bundled_words import read_events
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.review.diff.changes import rulebook_changes
from ruletrace.review.diff.effects import gravity
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.index import scenarios_by_clause
from ruletrace.review.mutation.mutants import Mutant, mutants_of
from ruletrace.review.witness.bench import Trial
from ruletrace.review.witness.files import write_witnesses
from ruletrace.review.witness.search import find_witnesses
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import find_root
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import list_scenarios, read_feature
from ruletrace.scenarios.runner import Editions, editions_of, run_scenario


def drafted(rulebook: Rulebook, clause: Clause, mutant: Mutant) -> Rulebook:
    """The rulebook as it would load with that edit in the clause's file."""
    assert clause.logic
    logic = replace(clause.logic, text=mutant.applied_to(clause.logic.text))
    venues = {
        name: replace(v, clauses=tuple(replace(c, logic=logic) if c.logic == clause.logic else c for c in v.clauses))
        for name, v in rulebook.venues.items()
    }
    return replace(rulebook, venues=venues)


def drafts(rulebook: Rulebook) -> Editions:
    # A mutant that loops should fail its scenario in moments.
    return cache(lambda before: Edition(Version(rulebook, before)).limited_to(2_000))


def killed_mutants(rulebook: Rulebook, seed: int) -> Iterator[tuple[str, Comparison]]:
    """In random order, each in the latest version in which a scenario of its own clause fails."""
    scenarios, editions = scenarios_by_clause(rulebook, list_scenarios(rulebook.root)), editions_of(rulebook)
    clauses = [c for venue in rulebook.venues.values() for c in venue.clauses if not c.same_as]
    mutants = [(clause, mutant) for clause in clauses if clause.logic for mutant in mutants_of(clause.logic)]
    Random(seed).shuffle(mutants)
    for clause, mutant in mutants:
        draft = drafts(drafted(rulebook, clause, mutant))
        own = sorted(scenarios.get(clause.place, ()), key=lambda scenario: len(scenario.before))
        try:
            killer = next((s for s in own if not run_scenario(s, draft(s.before)).passed), None)
        except RuletraceError:
            continue
        if killer:
            old, new = Side("old", editions(killer.before)), Side("new", draft(killer.before))
            name = " ".join([clause.cite, *(f"--before {filing}" for filing in killer.before)])
            yield f"{name}: {mutant.description}", Comparison("rulebooks", "", old, new, (clause.venue,))


def checked(trials: Sequence[Trial], comparison: Comparison) -> Iterator[tuple[bool, bool, bool]]:
    """For each witness as written: whether the stream differs, and the scenario passes when new and fails when old."""
    editions, venue = (comparison.old.edition, comparison.new.edition), comparison.venues[0]
    with TemporaryDirectory() as root:
        for witness in write_witnesses(trials, comparison, set(), Path(root, "features", venue)):
            old, new = (list(Engine(edition).run(read_events(witness.streams))) for edition in editions)
            (scenario,) = read_feature(Path(root), PurePosixPath(venue, witness.scenario.name)).scenarios()
            before, after = (run_scenario(scenario, edition).passed for edition in editions)
            yield bool(gravity(old, new)), after, not before


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mutants", type=int, default=150, help="the size of the sample")
    parser.add_argument("--seed", type=int, default=0, help="the seed of the sample")
    parser.add_argument("--seconds", type=float, default=5, help="the processor time of each search")
    parser.add_argument("--rulebook", type=Path, metavar="DIR", help="a folder holding rules/ and features/")
    options = parser.parse_args(arguments)
    sample = killed_mutants(load_rulebook(find_root(options.rulebook)), options.seed)
    seconds, checks, total = [], [], 0
    for name, comparison in islice(sample, options.mutants):
        total += 1
        changes = rulebook_changes(comparison, lambda clause, version: None)
        comparison.old.edition.program(comparison.venues[0])
        start = time.process_time()
        search = find_witnesses(comparison, changes, 0, options.seconds, time.process_time)
        spent, results = time.process_time() - start, list(checked(search.witnesses, comparison))
        checks += results
        if any(differs for differs, _, _ in results):
            seconds.append(spent)
        else:
            print(f"none in {search.tries:,} tries{', but one side stops' * bool(search.fault)}: {name}", flush=True)
        if not all(map(all, results)):
            print(f"a stream or scenario falls short, {results}: {name}", flush=True)
    print(f"a witness for {len(seconds)} of {total} killed mutants ({len(seconds) / max(total, 1):.1%})")
    if seconds:
        print(f"those searches took {statistics.median(seconds):.1f} s at the median and {max(seconds):.1f} s at most")
        differ, passing, failing = map(sum, zip(*checks, strict=True))
        print(f"of {len(checks)} witnesses, {differ} differ when read back")
        print(f"of their scenarios, {passing} pass under the new rules and {failing} fail under the old")


if __name__ == "__main__":
    main()
