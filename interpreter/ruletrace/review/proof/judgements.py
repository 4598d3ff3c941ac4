"""Whether two versions of a venue's rules make the same decisions: a proof, a stream that differs, or neither."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from ruletrace.diagnostic import quoted
from ruletrace.language.declarations import Declaration
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Tree
from ruletrace.review.diff.shapes import Meaning
from ruletrace.review.proof.equivalence import Edited, compared, edited, unmatched
from ruletrace.review.proof.search.counterexamples import Finder, Found
from ruletrace.review.proof.translation.solver import Deadline, OutOfTime
from ruletrace.review.proof.translation.tree_frames import Frame, facing
from ruletrace.review.witness.bench import Bench, Trial
from ruletrace.review.witness.shrinker import shrunk
from ruletrace.rulebook.model import Parameter

Verdict: TypeAlias = Literal["same", "may_differ", "not_decided", "differs"]

BOUNDS = (
    "for every stream of events, with any number of legs and orders, any prices, and each parameter anywhere within its"
    " bounds. The decisions are the same, with the same paragraphs and reasons. Their `basis`, the notes that `explain`"
    " gives and the limits on work were not compared"
)
IN_CENTS = "only where every order's price is a whole number of cents, and then "
_RANKS: tuple[Verdict, ...] = ("same", "may_differ", "not_decided", "differs")


@dataclass
class Judgement:
    """`doubts` has, by paragraph, each verdict short of `same`, with why. Under None are those of no one paragraph."""

    doubts: dict[str | None, list[tuple[Verdict, str]]] = field(default_factory=lambda: defaultdict(list))
    in_cents: bool = False
    found: Found | None = None
    ran_out: bool = False
    streams: int = 0

    @property
    def verdict(self) -> Verdict:
        return "differs" if self.found else worst(verdict for own in self.doubts.values() for verdict, _ in own)

    @property
    def reasons(self) -> list[str]:
        return list(dict.fromkeys(why for own in self.doubts.values() for one, why in own if one == self.verdict))

    def doubt(self, cites: Iterable[str], verdict: Verdict, why: str) -> None:
        named: list[str | None] = list(cites)
        for cite in named or [None]:
            self.doubts[cite].append((verdict, why))


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=_RANKS.index, default="same")


def judged(
    trees: tuple[Tree, Tree],
    bench: Bench,
    venue: str,
    deadline: Deadline,
    *,
    models: int,
    seed: int = 0,
    renames: Mapping[Meaning, Meaning] | None = None,
    fallback: Callable[[], Trial | None] = lambda: None,
) -> Judgement:
    """So many `models` at most are tried on the engine. `fallback` may then find a stream in some other way."""
    frames, judgement = facing(*trees, renames), Judgement()
    ours, theirs = ({p.name: p for clause in side.clauses([venue]) for p in clause.parameters} for side in bench.sides)
    parameters = [one for name, one in theirs.items() if name in ours and _terms(one) == _terms(ours[name])]
    facts, unsettled, in_cents = _compare_words(frames, [ours, theirs], judgement), [], []
    for edit in edited(*frames):
        answer, why = compared(*frames, edit, parameters, deadline)
        if answer == "same in cents":
            in_cents.append(edit)
        elif answer != "same":
            unsettled.append(edit)
            judgement.doubt(_cites(frames, edit), answer, why or f"the solver has a case in which {edit.title} differs")
    if not judgement.doubts and not in_cents:
        return judgement
    for frame, own in zip(frames, (ours, theirs), strict=True):
        frame.fixed = {name: one.default for name, one in own.items() if name not in {p.name for p in parameters}}
    finder = Finder(frames, bench, venue, parameters, deadline)
    try:
        found = finder.find([*unsettled, *in_cents], models, seed, facts, not unsettled and bool(in_cents))
    except OutOfTime:
        found, judgement.ran_out = None, True
    found = found or ((trial := fallback()) and Found(trial, "scenario")) or None
    judgement.found = found and replace(
        found, trial=min(shrunk(found.trial, bench), found.trial, key=lambda t: not t.gravity)
    )
    judgement.streams = bench.tries
    # The bound is worth stating only if the rules seem to refuse the prices that it leaves out.
    judgement.in_cents = bool(in_cents) and not found and not judgement.ran_out and finder.refuses_odd_prices()
    for edit in in_cents if not judgement.in_cents else ():
        judgement.doubt(_cites(frames, edit), "may_differ", f"{edit.title} differs for a price between two cents")
    return judgement


def _terms(parameter: Parameter | None) -> object:
    return parameter and (parameter.type, parameter.default, parameter.least, parameter.most)


def _compare_words(
    frames: tuple[Frame, Frame], parameters: Sequence[Mapping[str, Parameter]], judgement: Judgement
) -> list[nodes.Fact]:
    """Notes what the sides take as input or start from, where that differs. Gives the facts among it."""
    for name, one in {**parameters[0], **parameters[1]}.items():
        if _terms(parameters[0].get(name)) != _terms(parameters[1].get(name)):
            judgement.doubt([one.cite], "may_differ", f"the parameter {quoted(name)} differs")
    ours, theirs = ({one.key: one for one in frame.tree.vocabulary.declarations} for frame in frames)
    for key, declared in (ours | theirs).items():
        if _meaning(ours.get(key)) != _meaning(theirs.get(key)):
            why = f"the declaration of {quoted(declared.name)} differs, and with it the input that is taken"
            judgement.doubt(filter(None, [declared.cite]), "not_decided", why)
    facts = unmatched(*frames)
    for fact in facts:
        judgement.doubt([fact.at.passage.cite], "may_differ", f"the fact {quoted(fact.name)} differs")
    return facts


def _meaning(declared: Declaration | None) -> Declaration | None:
    """How a scenario words it changes no decision."""
    return declared and replace(declared, worded=())


def _cites(frames: tuple[Frame, Frame], edit: Edited) -> list[str]:
    """Of the items that only one side has. There are none where the same items are in another order."""
    sides = [{frame.outline(item): item for item in items} for frame, items in zip(frames, edit.items, strict=True)]
    own = (item for at, side in enumerate(sides) for key, item in side.items() if key not in sides[1 - at])
    return list(dict.fromkeys(item.at.passage.cite for item in own))
