"""The verdict on a whole comparison, and on each paragraph that it changes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from ruletrace.diagnostic import Diagnostic, RuletraceError, counted, quoted
from ruletrace.review.diff.changes import Change, renames_in
from ruletrace.review.diff.reach import changed_logic
from ruletrace.review.diff.sides import Comparison
from ruletrace.review.proof.judgements import BOUNDS, IN_CENTS, Judgement, Verdict, judged, worst
from ruletrace.review.proof.search.counterexamples import Found
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.review.witness.bench import Bench, Trial
from ruletrace.review.witness.search import find_witnesses

_MODELS = 12
_SOURCES = {
    "model": "It is the solver's own case, written as events.",
    "variation": "It is a variation on the solver's own case.",
    "scenario": "The search found it from the scenarios.",
}
# The share of the time that is kept for a search from the scenarios.
_FOR_THE_SEARCH = 0.25


@dataclass(frozen=True)
class Proof:
    """By venue. Those in `culprits` are the changes that a stream was shown to rest on."""

    judgements: dict[str, Judgement]
    culprits: Sequence[Change] = field(default=())

    @property
    def verdict(self) -> Verdict:
        return worst(one.verdict for one in self.judgements.values())

    @property
    def streams(self) -> list[Found]:
        return [one.found for one in self.judgements.values() if one.found]

    @property
    def reasons(self) -> list[str]:
        return [why for one in self.judgements.values() if one.verdict == self.verdict for why in one.reasons]

    @property
    def bounds(self) -> str:
        """Of whatever is said to be the same."""
        return IN_CENTS * any(one.in_cents for one in self.judgements.values()) + BOUNDS

    @property
    def meaning(self) -> str:
        own = self.judgements.values()
        if self.verdict == "same":
            return f"This holds {self.bounds}."
        if self.verdict == "differs":
            return f"Both sides were run on the stream below. {_SOURCES[self.streams[0].source]}"
        tried = counted(sum(one.streams for one in own), "stream")
        late = ", before the time ran out" * any(one.ran_out for one in own)
        return f"The sides were not shown to be the same, and did not differ on the {tried} tried{late}."

    def blaming(self, changes: Iterable[Change]) -> "Proof":
        return replace(self, culprits=list(changes))

    def of(self, change: Change) -> Verdict:
        """Its own edit, taking the others to change nothing."""
        judgement = self.judgements.get(str(change.entry.venue))
        if any(change is one for one in self.culprits):
            return "differs"
        if not judgement or not changed_logic([change]):
            return "same"
        cites = [entry.citation for entry in (change.old, change.new) if entry]
        # A sequence, or where rules apply, is felt in other paragraphs.
        orders = any(entry and entry.orders_others for entry in (change.old, change.new))
        own = [doubts for cite, doubts in judgement.doubts.items() if orders or cite in (None, *cites)]
        return worst(verdict for doubts in own for verdict, _ in doubts)


def proof_of(comparison: Comparison, changes: Sequence[Change], seed: int, seconds: float) -> Proof:
    """The time does not include loading and compiling."""
    if comparison.kind == "rules":
        hint = "`--witness` looks for orders that they treat differently"
        raise RuletraceError(Diagnostic("`--prove` compares two versions of the rules, and not two rules", help=hint))
    judgements, shared = {}, comparison.shared(comparison.venues)
    for venue in comparison.venues:
        if venue in shared:
            judgements[venue] = _judged(comparison, changes, venue, seed, seconds / len(shared))
        else:
            judgements[venue] = Judgement()
            judgements[venue].doubt([], "not_decided", f"only one side has the venue {quoted(venue)}")
    return Proof(judgements)


def _judged(comparison: Comparison, changes: Sequence[Change], venue: str, seed: int, seconds: float) -> Judgement:
    def search() -> Trial | None:
        own = [change for change in changes if change.entry.venue == venue]
        return next(iter(find_witnesses(comparison, own, seed, seconds * _FOR_THE_SEARCH).witnesses), None)

    old, new = (side.edition for side in (comparison.old, comparison.new))
    renames = {one.old: one.new for one in renames_in(comparison, venue)}
    trees, bench = (old.tree(venue), new.tree(venue)), Bench(comparison, exact=True)
    for edition in (old, new):
        edition.program(venue)
    deadline = Deadline(seconds * (1 - _FOR_THE_SEARCH))
    return judged(trees, bench, venue, deadline, models=_MODELS, seed=seed, renames=renames, fallback=search)
