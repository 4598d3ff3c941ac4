"""Puts each mutant that a scenario kills to the solver. None may be `same`, and the status is 1 if one is.

The search reads no scenario, so each `differs` is a stream that came from a model of the solver's.
"""

import argparse
import sys
from collections import Counter
from random import Random

from ruletrace.review.index import scenarios_by_clause
from ruletrace.review.mutation.mutants import mutants_of
from ruletrace.review.mutation.trial import Court
from ruletrace.review.process_pool import shared_out
from ruletrace.review.proof.mutant_proofs import judged_mutant
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root
from ruletrace.scenarios.features import feature_paths, read_feature

SECONDS = 60


def verdicts(sample, seed, models):
    """For each killed mutant among those drawn: its paragraph, its description and what the solver made of it."""
    root = bundled_root()
    rulebook = load_rulebook(root)
    scenarios = [one for path in feature_paths(root) for one in read_feature(root, path).scenarios()]
    court = Court(rulebook, scenarios_by_clause(rulebook, scenarios))
    clauses = [clause for clause in rulebook.own_clauses if clause.logic and not clause.same_as]
    mutants = [(clause, mutant) for clause in clauses for mutant in mutants_of(clause.logic)]
    drawn = sorted(Random(seed).sample(range(len(mutants)), sample)) if sample else range(len(mutants))

    def verdict(at):
        clause, mutant = mutants[at]
        if court.judge(clause, mutant, court.own_scenarios(clause))[0] != "killed":
            return None
        return clause.cite, mutant.description, cause(judged_mutant(court, clause, mutant, models, SECONDS))

    return list(filter(None, shared_out(verdict, drawn, 20)))


def cause(judgement):
    if judgement.found:
        return f"differs, by a {judgement.found.source}"
    if judgement.verdict != "may_differ":
        return "; ".join([judgement.verdict, *judgement.reasons])
    if judgement.streams <= 1:
        return "may_differ: no model was written as events"
    return "may_differ: " + ("the time ran out" if judgement.ran_out else "no stream showed the solver's case")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, help="draw this many mutants; default: all")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--models", type=int, default=8, help="the most to try for each; 0 only looks for proofs")
    parser.add_argument("--list", action="store_true", help="name each that is not `differs`")
    options = parser.parse_args()
    found = verdicts(options.sample, options.seed, options.models)
    for cite, description, verdict in found:
        if verdict == "same" or (options.list and not verdict.startswith("differs")):
            print(f"{verdict}: {cite}: {description}")
    counts = Counter(verdict for *_, verdict in found)
    print(f"{len(found):,} killed mutants")
    for verdict, count in counts.most_common():
        print(f"{count:6,} {count / len(found):4.0%}  {verdict}")
    return 1 if counts["same"] else 0


if __name__ == "__main__":
    sys.exit(main())
