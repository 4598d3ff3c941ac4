"""Measure how often `audit` catches a system that follows a mutated rulebook, and names the right paragraph."""

import argparse
import time
from collections import Counter
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from ruletrace.clock import parse_duration
from ruletrace.engine.events import Day
from ruletrace.review.audit.auditor import Auditor
from ruletrace.review.audit.record import Record
from ruletrace.review.diff.changes import rulebook_changes
from ruletrace.review.diff.reach import changed_logic, users
from ruletrace.review.witness.search import find_witnesses
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import find_root
from ruletrace.streams.readers.observed_reader import read_observed
from ruletrace.streams.writers.jsonl_writer import encode_decisions
from witness_share import killed_mutants

_VERDICTS = (
    "itself",
    "a direct user",
    "a further user",
    "another paragraph",
    "a kind that the file lacks",
    "not found",
)


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mutants", type=int, default=150, help="the size of the sample")
    parser.add_argument("--seed", type=int, default=0, help="the seed of the sample")
    parser.add_argument("--tolerance", type=parse_duration, default="1ms")
    parser.add_argument("--rulebook", type=Path, metavar="DIR", help="a folder holding rules/ and features/")
    options = parser.parse_args(arguments)
    verdicts: Counter[str] = Counter()
    single = 0
    for name, comparison in islice(
        killed_mutants(load_rulebook(find_root(options.rulebook)), options.seed), options.mutants
    ):
        (venue,) = comparison.venues
        changes = rulebook_changes(comparison, lambda clause, version: None)
        witnesses = find_witnesses(comparison, changes, 0, 2, time.process_time).witnesses
        if not witnesses or not witnesses[0].new:
            continue
        events, day = witnesses[0].events, witnesses[0].events[0]
        assert isinstance(day, Day)
        with TemporaryDirectory() as folder:
            Path(folder, "observed").write_bytes(encode_decisions(witnesses[0].new))
            record = Record(read_observed(Path(folder, "observed"), day.date))
        audit = Auditor(comparison.old.edition, {}, record, options.tolerance).audit(events)
        departures = audit.departures
        mutated = changed_logic(changes)[venue]
        direct, *further = users(comparison, venue, changes) or [[]]
        named = {departure.rule for departure in departures}
        holds = (
            named & mutated,
            named.intersection(direct),
            named & set().union(*further),
            named,
            audit.scope.uncompared,
            True,
        )
        verdict = next(verdict for verdict, found in zip(_VERDICTS, holds, strict=True) if found)
        verdicts[verdict] += 1
        single += len(departures) == 1
        if verdict in _VERDICTS[-3:]:
            print(f"{verdict} {sorted(named)}: {name}", flush=True)
    print(f"{verdicts.total()} of {options.mutants} killed mutants have a stream on which they decide differently")
    print("; ".join(f"{verdict}: {verdicts[verdict]}" for verdict in _VERDICTS))
    print(f"{single} gave exactly one departure")


if __name__ == "__main__":
    main()
