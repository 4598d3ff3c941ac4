"""The bundled filings: their paragraphs, their outcomes and their witnesses."""

import json
import shutil
from collections import Counter
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import PurePosixPath

import pytest
from click.testing import CliRunner

from bundled_words import read_events
from ruletrace.cli.main import main
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.engine import Engine
from ruletrace.review.diff import diff_report
from ruletrace.review.diff.changes import read_texts, text_changes
from ruletrace.review.diff.diff_text import told
from ruletrace.review.diff.effects import Cause
from ruletrace.review.diff.outcomes import Outcome, Outcomes, compare_outcomes
from ruletrace.review.diff.sides import Resolver
from ruletrace.review.document import as_text
from ruletrace.rulebook.location import bundled_root
from ruletrace.scenarios.features import read_feature
from ruletrace.scenarios.runner import run_scenario

FILINGS = ["any-size-trade", "quote-instability", "rotational-quote", "coa-priority", "pillar-complex-orders"]


@cache
def comparison(*names):
    return Resolver(bundled_root(), (), None, bundled_root()).resolve(names)


def rows(changes):
    return {(change.entry.citation, change.kind, change.was, change.text_changed) for change in changes}


@pytest.mark.parametrize(
    ("filing", "row"),
    [
        ("any-size-trade", ("6.41P-O(a)(3)(iv)", "renumbered", "6.41P-O(a)(3)(v)", False)),
        ("any-size-trade", ("6.41P-O(a)(3)(iv)", "removed", None, True)),
        ("quote-instability", ("7.31E(h)(3)(C)", "renumbered", "7.31E(h)(3)(E)", False)),
        ("rotational-quote", ("952NYP(a)(5)(A)", "renumbered", "952NYP(a)(5)(D)", False)),
        ("coa-priority", ("980NY(c)(iii)(B)", "renumbered", "980NY(c)(ii)(C)", False)),
        ("coa-priority", ("980NY(e)(9)(B)", "removed", None, True)),
        ("pillar-complex-orders", ("935NY", "amended", None, True)),
    ],
)
def test_paragraphs(filing, row):
    assert row in rows(diff_report.compare(comparison(filing), None).changes)


def test_an_unknown_date_in_another_venue_does_not_matter():
    compared = Resolver(bundled_root(), (), date(2024, 1, 1), bundled_root()).resolve(("any-size-trade",))
    assert compared.venues == ("arca-options",)


def test_fills_that_differ_only_in_their_legs_show_them():
    def fill(*prices):
        legs = [
            DecisionLeg(f"XYZ260618C000{strike}000", side, qty=1, price=price)
            for strike, side, price in zip((50, 55), ("buy", "sell"), prices, strict=True)
        ]
        terms = {"order": "A", "side": "buy", "qty": 1, "price": "1.10", "legs": tuple(legs)}
        return [Decision(time="2026-03-02T10:00:00.000-05:00", type="fill", rule="1", line=1, **terms)]

    outcome = Outcome("A", "firm", Cause(None, None), None, fill("2.10", "1.00"), fill("2.11", "1.01"))
    shown = "\n".join(as_text(told(diff_report.Report("", [], outcomes=Outcomes(differing=[outcome])), detail=True)))
    assert "bought 1 Jun 50 call at 2.10" in shown
    assert "bought 1 Jun 50 call at 2.11" in shown


def test_a_paragraph_deleted_and_added_again_elsewhere_is_pointed_out():
    heirs = {c.entry.citation: c.heir_to for c in diff_report.compare(comparison("coa-priority"), None).changes}
    assert heirs["980NY(e)(4)"] == "980NY(e)(3)"


@pytest.mark.parametrize("filing", FILINGS)
def test_the_official_text_changes_only_the_words_shown(filing, shared):
    plain, official = (
        diff_report.compare(comparison(filing), folder).changes for folder in ((), (shared / "filings",))
    )
    assert rows(plain) == rows(official)
    assert all(change.entry.official for change in official)


def test_two_texts_of_a_regulation(shared):
    paths = [shared / "data" / f"17cfr242.612_{year}.md" for year in ("pre2024", "2024")]
    changes = text_changes(read_texts(paths, None, bundled_root()))
    assert ("242.612(b)(3)", "242.612(b)") in {(change.entry.citation, change.was) for change in changes}


@pytest.mark.parametrize("names", [*zip(FILINGS), ("980NY", "980NYP")], ids=" ".join)
def test_witnesses_are_true(names, tmp_path):
    compared = comparison(*names)
    report = diff_report.compare(compared, None)
    folder = tmp_path / "features" / compared.venues[0]
    diff_report.add_witnesses(report, compared, folder, seed=0, seconds=120)
    assert report.witnesses
    for witness in report.witnesses:
        runs = []
        for side, stream in ((compared.old, witness.streams[0]), (compared.new, witness.streams[-1])):
            assert len(stream.read_text().splitlines()) <= 15
            decisions = Engine(side.edition).run(read_events([stream]))
            runs.append(Counter((d.time, d.type, d.order, d.qty, d.price) for d in decisions))
        assert runs[0] != runs[1]
        (scenario,) = read_feature(tmp_path, PurePosixPath(folder.name, witness.scenario.name)).scenarios()
        assert run_scenario(scenario, compared.new.edition).passed
        assert compared.kind == "rules" or not run_scenario(scenario, compared.old.edition).passed


def test_the_readme_shows_a_real_diff(tmp_path, monkeypatch):
    readme = (bundled_root() / "README.md").read_text()
    quoted = readme.partition("## A rule change")[2].split("```")[1].splitlines()[1:]
    monkeypatch.chdir(tmp_path)
    words = ["diff", "any-size-trade", "--witness", "found", "--seconds", "120"]
    shown = CliRunner().invoke(main, words, env={"RULETRACE_FILINGS": None}).stdout.splitlines()
    assert quoted
    assert [line for line in quoted if line not in shown] == []


def test_a_one_cent_edit_has_a_witness(tmp_path):
    for folder in ("rules", "features"):
        shutil.copytree(bundled_root() / folder, tmp_path / folder)
    path = tmp_path / "rules/american-options/980NYP/a-1.yaml"
    path.write_text(path.read_text().replace("greater of $0.05", "greater of $0.06"))
    compared = comparison(str(tmp_path))
    report = diff_report.compare(compared, None)
    diff_report.add_witnesses(report, compared, tmp_path / "found", seed=0, seconds=120)
    old, new = (
        [
            (d.order, d.qty, d.price)
            for d in Engine(side.edition).run(read_events(report.witnesses[0].streams))
            if d.type == "fill"
        ]
        for side in (compared.old, compared.new)
    )
    assert old != new


def test_totals_with_quotes_and_a_replaced_order(tmp_path):
    """With a Customer in each leg, only the Customers' 1 went first. After the filing, all 4 do."""
    near, far = "XYZ260618C00050000", "XYZ260618C00055000"
    legs = [{"symbol": near, "side": "buy", "ratio": 1}, {"symbol": far, "side": "sell", "ratio": 1}]
    events = [
        {"type": "class", "symbol": "XYZ", "platform": "legacy"},
        {"type": "state", "symbol": "XYZ", "state": "open"},
        {"type": "quote", "id": "Q", "symbol": far, "bid": "1.00", "bid_qty": 9, "ask": "1.10", "ask_qty": 9},
        {"type": "quote", "id": "R", "symbol": near, "bid": "2.00", "bid_qty": 9},
        {"type": "order", "id": "C", "symbol": near, "side": "sell", "qty": 4, "price": "2.30", "capacity": "customer"},
        {"type": "replace", "id": "C", "new_id": "D", "price": "2.20"},
        {"type": "order", "id": "E", "symbol": far, "side": "buy", "qty": 1, "price": "1.00", "capacity": "customer"},
        {"type": "order", "id": "S", "legs": legs, "side": "sell", "qty": 4, "price": "1.20", "capacity": "firm"},
        {"type": "order", "id": "B", "legs": legs, "side": "buy", "qty": 4, "price": "1.20"},
    ]
    day = {"type": "day", "venue": "american-options", "date": "2026-03-02"}
    path = tmp_path / "day.jsonl"
    path.write_text("\n".join(map(json.dumps, [day, *({"time": "10:00:00", **event} for event in events)])))
    report = diff_report.Report(
        "", [], outcomes=compare_outcomes(comparison("coa-priority"), read_events([path]), {}, False)
    )
    totals = {
        t["capacity"]: (t["contracts"], Decimal(t["paid"]), Decimal(t["received"]))
        for t in diff_report.as_json(report)["totals"]
        if t["contracts"]
    }
    assert totals == {"customer": (3, 0, 660), "market_maker": (3, 300, 0), "firm": (-6, 0, -360)}
    assert sum(outcome.follows is None for outcome in report.outcomes.differing) == 1
