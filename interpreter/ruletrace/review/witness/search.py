"""The search: scenarios as they stand, then variations on them, until the time is up."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from random import Random

from ruletrace.diagnostic import RuletraceError
from ruletrace.review.diff.changes import Change
from ruletrace.review.diff.effects import Cause, Gravity
from ruletrace.review.diff.reach import changed_logic
from ruletrace.review.diff.sides import Comparison
from ruletrace.review.witness.bench import Bench, Trial
from ruletrace.review.witness.seeds import Seed, boundary_figures, seed_rings
from ruletrace.review.witness.shrinker import shrunk
from ruletrace.review.witness.variations import Varier, grafted

MOST_EVENTS = 15
_MOST_WITNESSES = 3
# These are counted in tries and not in seconds, so that a search that succeeds gives the same bytes on any machine.
_SEEDS_A_ROUND = 120
_VARIATIONS_A_ROUND = 300
_ROUNDS_FOR_A_GRAVER_ONE = 1
_MOST_SHRINKINGS_A_ROUND = 6
_GRAFTED_SHARE = 0.1


@dataclass(slots=True)
class Search:
    """`fault` is an error that one side met, on a stream that the other ran.

    Of the `tries`, `seeds` were scenarios as they stand. `cut_short` has the venues in which the time ran out, and
    `unfinished` those in which some scenario was not tried.
    """

    witnesses: list[Trial] = field(default_factory=list)
    tries: int = 0
    fault: RuletraceError | None = None
    seeds: int = 0
    cut_short: list[str] = field(default_factory=list)
    unfinished: list[str] = field(default_factory=list)


def find_witnesses(
    comparison: Comparison,
    changes: Sequence[Change],
    seed: int,
    seconds: float,
    clock: Callable[[], float] = time.monotonic,
) -> Search:
    venues = comparison.shared(changed_logic(changes))
    search = Search()
    for venue in venues:
        for side in (comparison.old, comparison.new):
            side.edition.program(venue)
        hunt = _Hunt(comparison, changes, venue, Random(seed), _countdown(clock, seconds / len(venues)))
        search.witnesses += hunt.run()
        search.tries += hunt.bench.tries
        search.seeds += hunt.seeds
        search.cut_short += [venue] * hunt.ran_out
        search.unfinished += [venue] * (not hunt.tried_all)
        search.fault = search.fault or hunt.bench.fault
    return search


def _countdown(clock: Callable[[], float], seconds: float) -> Callable[[], bool]:
    deadline = clock() + seconds
    return lambda: clock() < deadline


class _Hunt:
    def __init__(
        self, comparison: Comparison, changes: Sequence[Change], venue: str, random: Random, in_time: Callable[[], bool]
    ) -> None:
        self.bench = Bench(comparison)
        self.seeds, self.tried_all, self.ran_out = 0, False, False
        self._random, self._has_time = random, in_time
        self._varier = Varier(boundary_figures(changes), comparison.glossary, random)
        self._rings = seed_rings(comparison, changes, venue)
        # Each pool is as likely to be drawn from as the next, which favours the small ones near the change.
        self._pools: list[list[Seed]] = []
        self._disputed: list[Seed] = []
        self._found: dict[Cause, Trial] = {}

    def run(self) -> list[Trial]:
        seeds, patience = self._seeds(), _ROUNDS_FOR_A_GRAVER_ONE
        while patience >= 0 and self._in_time():
            self._keep([self._try_seed(seed) for seed in islice(seeds, _SEEDS_A_ROUND)])
            if self._satisfied() or not self._pools:
                break
            self._keep(list(islice(self._variations(), _VARIATIONS_A_ROUND)))
            if self._satisfied():
                break
            patience -= bool(self._found)
        return sorted(self._found.values(), key=merit)[:_MOST_WITNESSES]

    def _in_time(self) -> bool:
        self.ran_out = self.ran_out or not self._has_time()
        return not self.ran_out

    def _satisfied(self) -> bool:
        return any(trial.gravity >= Gravity.REFUSALS for trial in self._found.values())

    def _seeds(self) -> Iterator[Seed]:
        for ring in self._rings:
            pool: list[Seed] = []
            for seed in ring:
                if not pool:
                    self._pools.append(pool)
                pool.append(seed)
                self.seeds += 1
                yield seed
                if not self._in_time():
                    return
        self.tried_all = True

    def _try_seed(self, seed: Seed) -> Trial:
        trial = self.bench.run(seed.events)
        prices = self.bench.disputed_prices(seed.strategies) if trial.gravity < Gravity.REFUSALS else None
        if prices is not None or trial.gravity or trial.one_side_stopped:
            seed.prices = prices or []
            self._disputed.append(seed)
        return trial

    def _variations(self) -> Iterator[Trial]:
        choose = self._random.choice
        while self._in_time():
            # A scenario may only probe a term of one series, whose effect takes a strategy to show.
            probes = [seed for seed in self._disputed if not seed.strategies]
            if probes and self._random.random() < _GRAFTED_SHARE and (stock := choose(choose(self._pools))).strategies:
                yield self._try_seed(grafted(choose(probes), stock))
            pools = [self._disputed] * (len(self._pools) + 1) if self._disputed else []
            pools += [self._pools[0], *self._pools]
            yield self.bench.run(self._varier.varied(choose(choose(pools)), choose(choose(self._pools))))

    def _keep(self, trials: list[Trial]) -> None:
        """One witness for each pair of decisions at which the sides part."""
        best: dict[Cause, Trial] = {}
        for trial in sorted((trial for trial in trials if trial.gravity), key=merit):
            best.setdefault(_kind(trial), trial)
        for trial in islice(best.values(), _MOST_SHRINKINGS_A_ROUND):
            small = shrunk(trial, self.bench)
            if small.gravity and all(len(side.stream(small.events)) <= MOST_EVENTS for side in self.bench.sides):
                self._found[_kind(small)] = min(self._found.get(_kind(small), small), small, key=merit)


def merit(trial: Trial) -> tuple[int, int]:
    return -trial.gravity, len(trial.events)


def _kind(trial: Trial) -> Cause:
    return next(iter(trial.partings().values())).cause
