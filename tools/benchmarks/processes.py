"""Whole runs of the command, timed from outside. It needs a Unix system."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from importlib.util import find_spec
from operator import attrgetter
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory, mkdtemp
from typing import NamedTuple

from benchmarks import formats, sizes
from ruletrace.rulebook.location import bundled_root

Row = tuple[str, str]

_LOOP = """import json, sys
write = sys.stdout.write
for line in open(sys.argv[1], encoding="utf-8-sig"):
    if not line.isspace():
        write(json.dumps(json.loads(line)) + "\\n")
"""
# A child's peak memory starts at its parent's, so a small process in between does the measuring.
_METER = """import os, subprocess, sys
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, used = os.wait4(child.pid, 0)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
sys.exit(os.waitstatus_to_exitcode(status) not in (0, 1))
"""


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


def against_the_loop(name: str, file: Path, repeats: int) -> Iterator[Row]:
    run, loop = _least([_run(file), [sys.executable, "-c", _LOOP, str(file)]], repeats)
    events = _events(file)
    detail = f"{run.cpu:.2f} s against {loop.cpu:.2f} s; {events / run.cpu:,.0f} events a second"
    yield f"{name}, {events:,} events", f"{run.cpu / loop.cpu:.1f}x the loop ({detail})"


def start_up(file: Path, repeats: int) -> Iterator[Row]:
    cold, warm = [], []
    for _ in range(repeats):
        with TemporaryDirectory() as cache:
            cold.append(_cost(_run(file), XDG_CACHE_HOME=cache).cpu)
            warm.append(_cost(_run(file), XDG_CACHE_HOME=cache).cpu)
    yield "Start-up, ten events", f"{min(warm):.2f} s"
    yield "Start-up with an empty cache", f"{min(cold):.2f} s"


def after_an_edit(file: Path, repeats: int) -> Iterator[Row]:
    with TemporaryDirectory() as folder:
        rules = shutil.copytree(bundled_root() / "rules", Path(folder, "rules"))
        clauses, costs = rules / "american-options/900.3NYP/orders.yaml", []
        text = clauses.read_text()
        for number in range(repeats + 1):
            clauses.write_text(text.replace('because "', f'because "{number} ', 1))
            costs.append(_cost([*_run(file), "--rulebook", folder], XDG_CACHE_HOME=folder).cpu)
    yield "First run after editing one clause", f"{min(costs[1:]):.2f} s"


def other_formats(file: Path, folder: Path, repeats: int) -> Iterator[Row]:
    files = formats.rewritten(file, folder)
    plain, *costs = _least([_run(*paths) for paths in files.values()], repeats)
    for name, cost in zip([*files][1:], costs, strict=True):
        yield f"The orders of `{file.name}` as {name}", f"{cost.cpu / plain.cpu:.1f}x the same as JSON Lines"


def reviews(file: Path, folder: Path, repeats: int) -> Iterator[Row]:
    (record := folder / "clean.jsonl").write_bytes(subprocess.run(_run(file), capture_output=True, check=True).stdout)
    last = [event["id"] for event in map(json.loads, file.read_text().splitlines()) if event["type"] == "order"][-1]
    commands = _ruletrace("audit", file, "--observed", record), _ruletrace("explain", file, "--order", last)
    run, *costs = _least([_run(file), *commands], repeats)
    for name, cost in zip(("`audit` of a clean record", "`explain` of the last order"), costs, strict=True):
        yield f"{name} of `{file.name}`", f"{cost.cpu / run.cpu:.1f}x `run`"


def ten_times(folder: Path) -> Iterator[Row]:
    """Each is run once. Those that compile a rulebook start from an empty cache."""
    for name, (size, write) in sizes.WORK.items():
        costs = []
        for times in (1, 10):
            words = write(size * times, own := Path(mkdtemp(dir=folder)))
            cache = {"XDG_CACHE_HOME": str(own / ".cache")} if "--rulebook" in words else {}
            costs.append(_least([_ruletrace(*words)], 1 if cache else 2, **cache)[0].cpu)
        yield name, f"{size:,}: {costs[0]:.1f} s; {size * 10:,}: {costs[1]:.1f} s"


def growth(small: Path, large: Path, repeats: int) -> Iterator[Row]:
    """A short run can fit in a quiet spell and a long one cannot, so the long one is set against ten short ones."""
    shorts, longs = [], []
    for _ in range(repeats):
        costs = [_cost(_run(file)) for file in [*[small] * 5, large, *[small] * 5]]
        longs.append(costs.pop(5))
        shorts.append(Cost(*map(fmean, zip(*costs, strict=True))))
    one, ten = (min(costs, key=attrgetter("cpu")) for costs in (shorts, longs))
    events = _events(large)
    yield f"{events / _events(small):.1f}x the events ({events:,})", f"{ten.cpu / one.cpu:.1f}x the time"
    yield "Peak memory for those", f"{ten.megabytes:.0f} MB, from {one.megabytes:.0f} MB"


def speed_up(file: Path, workers: int, repeats: int) -> Iterator[Row]:
    ways = {f"`--workers {workers}`": ["--workers", str(workers)]}
    with ExitStack() as stack:
        if find_spec("distributed"):
            from distributed import LocalCluster

            pages = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
            cluster = LocalCluster(
                n_workers=workers,
                threads_per_worker=1,
                host="127.0.0.1",
                dashboard_address=None,
                scheduler_kwargs=pages,
            )
            ways[f"A local Dask cluster of {workers}"] = ["--scheduler", stack.enter_context(cluster).scheduler_address]
        one, *costs = _least([_run(file), *([*_run(file), *words] for words in ways.values())], repeats)
    for name, many in zip(ways, costs, strict=True):
        detail = f"{many.wall:.1f} s against {one.wall:.1f} s of wall time"
        yield f"{name}, {_events(file):,} events", f"{one.wall / many.wall:.2f}x as fast ({detail})"


def audit(file: Path, folder: Path, repeats: int) -> Iterator[Row]:
    lines = file.read_bytes().splitlines(keepends=True)
    (third := folder / "third.jsonl").write_bytes(b"".join(lines[: len(lines) // 3]))
    for name, fills_only in (("every decision", False), ("the fills", True)):
        audits = [_audit(day, folder / f"record-{at}.jsonl", fills_only) for at, day in enumerate((file, third))]
        run, whole, part = _least([_run(file), *audits], repeats)
        ratios = f"{whole.cpu / run.cpu:.1f}x `run`; {whole.cpu / part.cpu:.1f}x its first third"
        yield f"`audit` of {name}, less every twentieth trade", f"{ratios}; {whole.megabytes:.0f} MB"


def without_some_trades(decisions: Iterable[bytes], fills_only: bool) -> Iterator[bytes]:
    trades: dict[str, int] = {}
    for line in decisions:
        match = json.loads(line).get("match")
        if trades.setdefault(match, len(trades) + 1) % 20 if match else not fills_only:
            yield line


def _audit(file: Path, record: Path, fills_only: bool) -> list[str]:
    decisions = subprocess.run(_run(file), capture_output=True, check=True).stdout.splitlines(keepends=True)
    record.write_bytes(b"".join(without_some_trades(decisions, fills_only)))
    return _ruletrace("audit", file, "--observed", record)


def _run(*files: Path) -> list[str]:
    return _ruletrace("run", *files, "--format", "jsonl")


def _ruletrace(*words: str | Path) -> list[str]:
    return [sys.executable, "-m", "ruletrace", *map(str, words)]


def _least(commands: Sequence[list[str]], repeats: int, **environment: str) -> list[Cost]:
    """The commands take turns, so that a busy spell on the machine falls on all of them."""
    rounds = [[_cost(command, **environment) for command in commands] for _ in range(repeats)]
    return [Cost(*map(min, zip(*costs, strict=True))) for costs in zip(*rounds, strict=True)]


def _cost(command: list[str], **environment: str) -> Cost:
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-S", "-c", _METER, *command], env=os.environ | environment, capture_output=True, text=True
    )
    if done.returncode:
        raise ChildProcessError(f"a timed run failed:\n{done.stderr.rstrip()}")
    return Cost(time.perf_counter() - start, *map(float, done.stdout.split()))


def _events(file: Path) -> int:
    with file.open("rb") as lines:
        return sum(not line.isspace() for line in lines)
