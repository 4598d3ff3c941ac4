"""Busy streams of several classes give the same bytes on workers."""

from collections import Counter

import pytest
from both_ways import OPTIONS, ROOT, both_ways, edition_of, generated
from busy_streams import write
from other_classes import CheckedClass, PeggedStock, StockLedClass

RUNS = {
    "options": ((), OPTIONS, ["auction_end", "alert", "replace"]),
    "openings": (("rotational-quote",), dict.fromkeys(["AAA", "BBB", "CCC"], StockLedClass), ["open", "publish"]),
    "price checks": ((), dict.fromkeys(["AAA", "BBB", "CCC"], CheckedClass), ["reject"]),
    "pegs": (("quote-instability",), dict.fromkeys(["AAA", "BBB", "CCC"], PeggedStock), ["reprice"]),
}


@pytest.mark.parametrize(("before", "kinds", "reached"), RUNS.values(), ids=RUNS)
def test_the_workers_do_it_all(pool, tmp_path, before, kinds, reached):
    types = Counter()
    for seed in range(5):
        path = write(tmp_path / "day.jsonl", generated(seed, kinds))
        settings = {"early_end_limit": "0"}
        result = both_ways(pool, path, edition=edition_of(ROOT, before), settings=settings, sizes=[(7, 60)[seed % 2]])
        assert (result.error, result.warnings) == (None, [])
        types.update(decision["type"] for decision in result.decisions)
    assert all(types[type] for type in ["fill", *reached])


@pytest.mark.parametrize("seed", range(3))
def test_ids_that_classes_have_in_common(pool, tmp_path, seed):
    events = generated(seed)
    for event in events[250:]:
        event.update({field: event[field][3:] for field in ("id", "new_id") if field in event})
    result = both_ways(pool, write(tmp_path / "day.jsonl", events), sizes=[20])
    assert "is open in another" in result.warnings[0]
