"""Runs a stream on one process and on workers, and requires the same bytes."""

import json
import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

import psutil
from busy_streams import PillarClass, busy_stream
from other_classes import LegacyClass, StockLedClass

from bundled_words import GLOSSARY, read_events
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version
from ruletrace.streams.writers.jsonl_writer import encode_decisions
from ruletrace.workers.split import split_stream
from ruletrace.workers.tasks import Job

ROOT = Path(__file__).parents[2]
OPTIONS = {"AAA": PillarClass, "BBB": PillarClass, "CCC": LegacyClass, "DDD": StockLedClass}


class Result(NamedTuple):
    """`warnings` are empty only if the workers did it all."""

    decisions: list
    error: str | None
    warnings: list

    def of(self, type, *fields):
        return [tuple(one.get(field) for field in fields) for one in self.decisions if one["type"] == type]


@cache
def edition_of(root=ROOT, before=()):
    return Edition(Version(load_rulebook(root), before=before), tuned=True)


def generated(seed, kinds=OPTIONS, length=500):
    """Its classes have MPIDs in common, and some of its days have no `close`."""
    rng = Random(seed)
    events = busy_stream(seed, [rng.getrandbits(32) for _ in range(length)], kinds)
    events = [event for event in events if event["type"] != "close" or rng.random() < 0.5]
    return [event | {"mpid": event["mpid"][-1]} if "mpid" in event else event for event in events]


def gathered(pieces):
    written = []
    try:
        written.extend(pieces)
    except RuletraceError as error:
        return b"".join(written), str(error)
    return b"".join(written), None


def on_one_process(job, files):
    engine = Engine(job.edition, job.settings, job.name_files)
    written, error = gathered(encode_decisions([decision]) for decision in engine.run(read_events(files)))
    return (written, error), [] if error else engine.warnings()


def both_ways(pool, *paths, edition=None, settings=None, sizes=(1, 1000)):
    """A segment of size 1 puts a boundary nearly everywhere, and a large one puts none."""
    files = list(map(str, paths))
    job = Job(edition or edition_of(), settings or {}, len(files) > 1)
    expected, about_the_stream = on_one_process(job, files)
    for size in sizes:
        warnings = []
        with split_stream(pool, read_events(files), files, GLOSSARY, warnings.append, size) as split:
            assert len(split.spool.partitions(pool.size)) > 1, "the stream is not split, so it tests nothing"
            assert gathered(piece.written for piece in split.output(job)) == expected
        assert [w for w in warnings if not w.message.startswith("running on one process")] == about_the_stream
    decisions = list(map(json.loads, expected[0].splitlines()))
    return Result(
        decisions, expected[1], [warning.render("warning") for warning in warnings if warning not in about_the_stream]
    )


def kill(pid):
    """Returns only once it is dead, or it could still answer the next task."""
    with suppress(psutil.NoSuchProcess):
        (process := psutil.Process(pid)).kill()
        while process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.005)
