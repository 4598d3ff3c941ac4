"""`--scheduler`, on a Dask cluster that these tests start on loopback."""

import os
import socket
import sys

import pytest
from both_ways import edition_of, gathered, generated, kill, on_one_process
from busy_streams import write
from click.testing import CliRunner

from bundled_words import GLOSSARY, read_events
from ruletrace.cli.main import main
from ruletrace.diagnostic import RuletraceError
from ruletrace.workers import cluster as clustering
from ruletrace.workers.split import pool_of, split_stream
from ruletrace.workers.tasks import Job

dask = pytest.importorskip("dask")
distributed = pytest.importorskip("distributed")


def local_cluster(workers):
    # Even with no dashboard, a scheduler would take Dask's usual port for its other pages.
    pages = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    return distributed.LocalCluster(
        n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None, scheduler_kwargs=pages
    )


@pytest.fixture(scope="module")
def cluster():
    with local_cluster(2) as cluster:
        yield cluster


@pytest.fixture
def impatient():
    with dask.config.set({"distributed.comm.timeouts.connect": "1s"}):
        yield


def cli(*words):
    result = CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)
    return result.exit_code, result.stdout_bytes, result.stderr


def books_held():
    from ruletrace.workers import tasks

    return len(tasks._held)


@pytest.mark.parametrize(
    "words", [["run", "--format", "csv"], ["run", "--workers", 3], ["diff", "980NY", "980NYP", "--detail", "--events"]]
)
def test_the_same_bytes(cluster, tmp_path, monkeypatch, words):
    # The workers are in another folder, so they could not open this file.
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "day.jsonl", generated(7))
    found = cli(*words, "day.jsonl", "--scheduler", cluster.scheduler_address)
    assert found == cli(*(word for word in words if word not in ("--workers", 3)), "day.jsonl")
    assert found[0] == 0
    with distributed.Client(cluster, set_as_default=False) as client:
        assert list(client.run(books_held).values()) == [0, 0]


def test_a_worker_with_other_code_is_refused(cluster, monkeypatch):
    monkeypatch.setattr(clustering, "package_digest", lambda: "other")
    with pytest.raises(RuletraceError, match="another version"), pool_of(None, cluster.scheduler_address) as pool:
        pool.submit(0, os.getpid).result()


def test_a_worker_on_another_python_is_named(cluster, monkeypatch):
    monkeypatch.setattr(clustering, "_python", lambda: "2.7")
    status, _, complaint = cli("run", "--example", "auction", "--scheduler", cluster.scheduler_address)
    assert (status, f"has Python 3.{sys.version_info.minor}, and this is 2.7" in complaint) == (2, True)


def test_a_worker_is_killed_in_the_middle(tmp_path):
    files, job = [str(write(tmp_path / "day.jsonl", generated(8)))], Job(edition_of(), {"early_end_limit": "0"})
    warnings = []
    # A cluster of its own, since no other test should meet one whose worker is being started again.
    with (
        local_cluster(2) as cluster,
        pool_of(None, cluster.scheduler_address) as pool,
        split_stream(pool, read_events(files), files, GLOSSARY, warnings.append, 20) as split,
    ):
        victim = pool.submit(0, os.getpid).result()
        assert len(split.spool.segments) > 20

        def pieces():
            for number, piece in enumerate(split.output(job)):
                if number == 8:
                    kill(victim)
                yield piece.written

        assert (gathered(pieces()), warnings) == on_one_process(job, files)
        assert pool.submit(0, os.getpid).result() != victim


def test_a_cluster_with_no_workers(impatient):
    with local_cluster(0) as empty:
        status, _, complaint = cli("run", "--example", "auction", "--scheduler", empty.scheduler_address)
    assert (status, "has no workers" in complaint) == (2, True)


def test_the_scheduler_goes_away(impatient):
    with local_cluster(1) as doomed, pytest.raises(RuletraceError, match="Dask scheduler at"):  # noqa: SIM117
        with pool_of(None, doomed.scheduler_address) as pool:
            pool.submit(0, os.getpid).result()
            doomed.close()
            pool.submit(0, os.getpid).result()


def test_an_unreachable_scheduler(impatient):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        status, output, complaint = cli("run", "--example", "auction", "--scheduler", address)
    assert (status, output) == (2, b"")
    assert complaint.startswith(f"error: cannot reach a Dask scheduler at `{address}`")


def test_a_missing_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, complaint = cli("run", "--example", "auction", "--scheduler", "")
    assert (status, "needs Dask" in complaint, "[dask]" in complaint) == (2, True, True)
