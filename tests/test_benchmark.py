"""The benchmark must time the work that it says it does. Nothing here is timed."""

from collections import Counter

import pytest
from click.testing import CliRunner

from benchmarks import crowds, days, formats, price_checks, processes, sizes
from bundled_words import read_events
from ruletrace.cli.main import main
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root
from ruletrace.rulebook.version import Version


@pytest.fixture(scope="module")
def edition():
    return Edition(Version(load_rulebook(bundled_root())), tuned=True)


def decisions_of(edition, folder, venue, events):
    return list(Engine(edition).run(read_events([days.write_day(folder / "day.jsonl", venue, events)])))


def test_a_seed_fixes_a_day():
    assert list(days.complex_day(2, 3)) == list(days.complex_day(2, 3)) != list(days.complex_day(2, 3, seed=2))
    assert list(days.equities_day(50)) == list(days.equities_day(50)) != list(days.equities_day(50, seed=2))


def test_the_complex_day_has_auctions_and_complex_trades_in_each_class(edition, tmp_path):
    decisions = decisions_of(edition, tmp_path, "american-options", days.complex_day(classes=2, minutes=10))
    assert {"accept", "reject", "rest", "replace", "cancel", "open", "auction_end"} <= {d.type for d in decisions}
    assert {d.match.partition("-")[0] for d in decisions if d.type == "fill" and d.legs} == {"XAA", "XAB"}


def test_the_equities_day_accepts_every_order_and_trades(edition, tmp_path):
    counts = Counter(d.type for d in decisions_of(edition, tmp_path, "american-equities", days.equities_day(1000)))
    assert counts["accept"] == 1000
    assert counts["cancel"] > counts["fill"] > 0


@pytest.mark.parametrize("crowd", list(crowds.crowds()), ids=str)
def test_a_crowd_is_accepted_and_only_the_last_probe_trades(edition, tmp_path, crowd):
    engine = Engine(edition)
    parts = crowds.prepared(crowd, crowds.stream(crowd, 10, probes=3), tmp_path)
    _, members, elsewhere, passing, away, trades = [
        Counter(decision.type for event in part for decision in engine.feed(event)) for part in parts
    ]
    assert (members["accept"], members["rest"], members["fill"]) == (10, 10, 0)
    assert elsewhere == {"accept": 3, "rest": 3, "cancel": 3}
    assert passing == {"accept": 6, "rest": 6, "cancel": 6}
    assert (away, trades["fill"]) == ({}, 6)


@pytest.mark.parametrize(("fills_only", "kept"), [(True, 76), (False, 116)])
def test_the_audited_record_lacks_both_sides_of_every_twentieth_trade(fills_only, kept):
    lines = [line for n in range(40) for line in (b"{}", *[b'{"match": "%d"}' % n] * 2)]
    record = list(processes.without_some_trades(lines, fills_only))
    assert (len(record), b'{"match": "19"}' in record) == (kept, False)


@pytest.fixture(scope="module")
def prepared(edition, tmp_path_factory):
    return price_checks.prepare(edition, tmp_path_factory.mktemp("checks"), 4000)


def test_the_hand_written_checks_agree_with_the_clauses(prepared):
    verdicts = price_checks.by_hand(prepared)()
    assert set(verdicts) == {None, price_checks.PUT, price_checks.CALL, price_checks.INTRINSIC}
    assert price_checks.by_clauses(prepared)() == verdicts


def test_zen_engine_agrees_with_them(prepared):
    pytest.importorskip("zen", reason="needs the `bench` extra")
    forms = price_checks.by_zen(prepared)
    assert [form() for form in forms.values()] == [price_checks.by_hand(prepared)()] * 4


def test_each_format_holds_the_same_orders(edition, tmp_path):
    day = days.write_day(tmp_path / "day.jsonl", "american-equities", days.equities_day(300))
    plain, *others = (
        [(d.time, d.type, d.order, d.qty, d.price) for d in Engine(edition).run(read_events(files))]
        for files in formats.rewritten(day, tmp_path).values()
    )
    assert len(plain) > 600 and others == [plain, plain]


@pytest.mark.parametrize("name", sizes.WORK)
def test_the_work_that_grows_ends_well(name, tmp_path):
    (folder := tmp_path / "work").mkdir()
    result = CliRunner().invoke(main, list(map(str, sizes.WORK[name][1](20, folder))), env={"RULETRACE_FILINGS": None})
    assert result.exit_code == 0, result.output
