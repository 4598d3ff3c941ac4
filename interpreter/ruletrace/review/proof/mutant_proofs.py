"""What the solver says of one mutant."""

from ruletrace.review.diff.effects import Gravity, without_basis
from ruletrace.review.mutation.mutants import Mutant
from ruletrace.review.mutation.trial import Court
from ruletrace.review.proof.judgements import Judgement, judged
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.review.witness.bench import Bench
from ruletrace.rulebook.model import Clause
from ruletrace.scenarios.action_drafts import action_steps

_MODELS = 4
# The search is bounded by its count of models, so this is only a backstop.
_SECONDS = 120


def judged_mutant(court: Court, clause: Clause, mutant: Mutant, models: int, seconds: float) -> Judgement:
    """Raises RuletraceError where it does not compile."""
    before, trees = court.trees(clause, mutant)
    sides = court.unaltered(clause.venue, before), court.under(clause, before, mutant)
    bench = Bench.between(*sides, clause.venue, exact=True)
    return judged(trees, bench, clause.venue, Deadline(seconds), models=models)


def excuse_tried(court: Court, clause: Clause, mutant: Mutant) -> tuple[bool, tuple[str, ...]]:
    """Whether it is proved equivalent, and otherwise the steps of a stream that tells it apart, if one is found."""
    judgement = judged_mutant(court, clause, mutant, _MODELS, _SECONDS)
    if not judgement.found:
        return judgement.verdict == "same" and not judgement.in_cents, ()
    trial = judgement.found.trial
    old, new = (sorted(map(without_basis, side)) for side in (trial.old, trial.new))
    # No step can see the order in which two orders' decisions are written within one instant.
    is_seen = trial.gravity > Gravity.WORDING or old != new
    return False, tuple(action_steps(trial.events, trial.glossary)) * is_seen
