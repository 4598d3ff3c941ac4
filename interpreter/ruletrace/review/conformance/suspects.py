"""Which paragraph most likely explains a group of failures."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import sqrt
from typing import NamedTuple, TypeAlias

from ruletrace.language.observer import Condition, Effect, Observer, Operand
from ruletrace.language.passage import Passage
from ruletrace.scenarios.runner import Editions, Result, run_scenario

# A venue and a citation.
Paragraph: TypeAlias = tuple[str, str]
# How much a paragraph counts for when none of its own scenarios fails.
_UNACCUSED = 1 / 6


class Suspect(NamedTuple):
    """Its logic went one way in these `failures`, which no likelier one explains, and in `passes` that passed."""

    venue: str
    citation: str
    failures: list[Result]
    passes: int


class _Path(Observer):
    """`turns` has each thing that a clause did, and each way that one of its conditions went."""

    def __init__(self) -> None:
        self.turns: set[tuple[Passage, object]] = set()

    def applied(self, passage: Passage, subjects: Sequence[object]) -> None:
        self.turns.add((passage, None))

    def tested(
        self, condition: Condition, held: bool, values: Sequence[tuple[Operand, object]], subjects: Sequence[object]
    ) -> None:
        self.turns.add((condition.passage, (condition.text, held)))

    def took_effect(self, passage: Passage, effect: Effect) -> None:
        self.turns.add((passage, effect))


def suspects(results: Sequence[Result], editions: Editions) -> Iterator[Suspect]:
    """The likeliest has a turn that our own runs take in nearly all the failures and in few passes."""
    # A system that broke down, or said nothing, points to no paragraph.
    left = [(one, _turns(one, editions)) for one in results if one.failure and one.decisions]
    passed = [_turns(one, editions) for one in results if one.passed and left]
    passes = Counter(turn for turns in passed for turn in turns)
    while left:
        accused = Counter(_own(one) for one, _ in left)
        # Ochiai's coefficient, with more weight on the share of failures, since one cause is likelier than several.
        scores = {
            turn: count**3 / sqrt(count + passes[turn]) * (1 if turn[0] in accused else _UNACCUSED)
            for turn, count in Counter(turn for _, turns in left for turn in turns).items()
        }
        best = max((score, accused[turn[0]], turn) for turn, score in scores.items())[-1]
        yield Suspect(*best[0], [one for one, turns in left if best in turns], passes[best])
        left = [pair for pair in left if best not in pair[1]]


def _own(result: Result) -> Paragraph:
    return result.scenario.venue, str(result.scenario.citation)


def _turns(result: Result, editions: Editions) -> set[tuple[Paragraph, str]]:
    scenario, path = result.scenario, _Path()
    run_scenario(scenario, editions(scenario.before), path)
    turns = (((scenario.venue, at.cite), f"{at.place.line} {how}") for at, how in path.turns if at.cite)
    return {(_own(result), ""), *turns}
