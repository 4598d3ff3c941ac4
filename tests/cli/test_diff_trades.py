"""`ruletrace diff`: outcomes and witnesses."""

import json
from pathlib import Path

import pytest
from diff_rulebook import (
    ARRIVAL,
    FEATURE,
    SIZE,
    book,
    clause,
    cli,
    day,
    diff,
    order,
    parameter,
    report,
    size,
)


@pytest.fixture(autouse=True)
def old(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book("old")


def outcomes(*events, words=()):
    found = report("old", "new", *day(*events), *words)
    totals = {t["capacity"]: (t["contracts"], t["shares"], t["paid"], t["received"]) for t in found["totals"]}
    return {outcome["order"]: outcome["follows"] for outcome in found["outcomes"]}, totals


def test_a_first_divergence_its_knock_on_effects_and_the_totals():
    book("new", size(99))
    events = [
        order("S", "sell", 60, capacity="firm"),
        order("big", "buy", 100),
        order("later", "sell", 30, capacity="professional"),
        order("elsewhere", "buy", 5, symbol="XYZ260618C00055000"),
    ]
    assert outcomes(*events) == (
        {"big": None, "S": "big", "later": "big"},
        {
            "customer": (-90, 0, "-9000.00", "0.00"),
            "firm": (-60, 0, "0.00", "-6000.00"),
            "professional": (-30, 0, "0.00", "-3000.00"),
        },
    )
    shown = diff("old", "new", *day(*events)).stdout
    assert "Customers trade 90 fewer contracts and pay $9,000.00 less." in shown
    assert "1         2  accepted, 10(a)  refused, 10(b)  big" in shown
    assert "Order later" not in shown
    assert "Order later: follows from big" in diff("old", "new", *day(*events), "--detail").stdout


def test_shares_have_no_multiplier():
    book("new", size(99))
    _, totals = outcomes(order("S", "sell", 7, "2.50", "firm", "XYZ"), order("B", "buy", 100, "2.50", symbol="XYZ"))
    assert totals == {"customer": (0, -7, "-17.50", "0.00"), "firm": (0, -7, "0.00", "-17.50")}


def test_a_different_citation_alone_is_no_difference():
    book("new")
    path = Path("new/rules/demo/10/a.yaml")
    path.write_text(path.read_text().replace("10(b)", "10(e)").replace("too large", "too big"))
    assert outcomes(order("A", "buy", 101)) == ({}, {})


def test_orders_that_a_change_strikes_alike_are_each_a_first_divergence():
    book("new", arrival=ARRIVAL.replace("then cancel", "when order.qty > 5\nthen cancel"))
    assert outcomes(order("A", "buy", 1), order("B", "buy", 2), {"type": "close"})[0] == {"A": None, "B": None}


def test_an_id_that_is_free_on_one_side_only():
    book("new", size(99))
    # The old rules hold the first A and refuse the second. The new rules refuse the first, so the firm's A trades.
    events = (
        order("A", "buy", 100),
        order("A", "buy", 10, capacity="firm"),
        order("S", "sell", 10, capacity="professional"),
    )
    _, totals = outcomes(*events)
    assert totals == {"customer": (-10, 0, "-1000.00", "0.00"), "firm": (10, 0, "1000.00", "0.00")}


def test_settings_reach_both_sides_or_the_one_that_has_the_parameter():
    book("new", clause("10(c)", SIZE, parameters=parameter()))
    big = order("A", "buy", 50)
    assert outcomes(big)[0] == {}
    assert outcomes(big, words=("--set", "size_limit=49"))[0] == {"A": None}
    assert outcomes({"type": "set", "name": "size_limit", "value": "49"}, big)[0] == {"A": None}
    assert diff("old", "new", *day(big), "--set", "x=1", code=2).stderr.startswith("error: unknown parameter `x`")


def test_an_error_on_one_side_of_a_replay_says_which():
    book("new", size("1 / 0"))
    assert (
        "in the new rules, `new`: cannot divide by zero"
        in diff("old", "new", *day(order("A", "buy", 1)), code=2).stderr
    )


def test_standard_input_and_an_empty_file():
    book("new", size(99))
    day(order("A", "buy", 100))
    assert "differs for 1 order" in diff("old", "new", "--events", "-", input=Path("day.jsonl").read_text()).stdout
    Path("day.jsonl").write_text("")
    assert "On 0 events" in diff("old", "new", "--events", "day.jsonl").stdout


def test_hostile_text_stays_text():
    book("new", size(99, "Up to <b>99</b> \u202e| [x](y)"))
    events = day(order("\x1b[2J|<i>", "buy", 100))
    text, page = (diff("old", "new", *events, "--detail", "--format", form).stdout for form in ("text", "markdown"))
    assert "Order \\x1b[2J|<i>" in text
    assert "\u202e" not in text + page
    assert "\\[2J\\|\\<i\\>" in page
    assert "\\<b\\>99" in page


def run(rulebook, stream):
    lines = cli("run", str(stream), "--rulebook", rulebook, "--format", "jsonl").stdout.splitlines()
    return [(d["type"], d["time"], d.get("qty")) for d in map(json.loads, lines)]


def assert_true_witnesses(folder="w"):
    found = report("old", "new", "--witness", folder, "--seconds", "60")["witnesses"]
    assert found
    for witness in found:
        (stream,) = witness["events"]
        assert len(Path(stream).read_text().splitlines()) <= 15
        assert run("old", stream) != run("new", stream)
    draft = Path(found[0]["scenario"]).read_text()
    for side, code in (("new", 0), ("old", 1)):
        feature = Path(side, "features/demo/10/a.feature")
        kept = feature.read_text()
        feature.write_text(draft)
        cli("check", "--rulebook", side)
        cli("test", "--rulebook", side, code=code)
        feature.write_text(kept)


def test_a_witness_at_a_figure_that_no_scenario_has():
    book("old", size(7345))
    book("new", size(7346))
    assert_true_witnesses()
    assert '"qty": 7346' in Path("w/witness-1.jsonl").read_text()
    assert_true_witnesses("again")
    assert {p.name: p.read_bytes() for p in Path("w").iterdir()} == {
        p.name: p.read_bytes() for p in Path("again").iterdir()
    }


def test_a_witness_of_timing_alone_fails_the_old_rules_though_they_act_sooner():
    timer = (
        ARRIVAL
        + '\nto check [single]\nthen always after {}:\n       if single is resting: cancel single because "stale"'
    )
    book("old", arrival=timer.replace("{}", "1s"))
    book("new", arrival=timer.replace("{}", "2s"))
    assert_true_witnesses()


def test_a_draft_holds_under_the_background_of_the_file_that_it_is_for():
    background = "Feature: Size\n  Background:\n    Given a firm offers 3 Jun 50 calls at 1.00\n"
    for side, limit in (("old", 99), ("new", 100)):
        book(side, size(limit), feature=FEATURE.replace("Feature: Size\n", background))
    (witness, *_) = report("old", "new", "--witness", "w", "--seconds", "60")["witnesses"]
    draft = Path(witness["scenario"]).read_text()
    for side, code in (("new", 0), ("old", 1)):
        Path(side, "features/demo/10/a.feature").write_text(background + draft[draft.index("  Rule:") :])
        cli("test", "--rulebook", side, code=code)


def test_a_file_in_the_witness_folder_is_not_overwritten():
    book("new", size(99))
    Path("w").mkdir()
    Path("w/witness-1.feature").write_text("mine")
    assert "witness-2.jsonl" in diff("old", "new", "--witness", "w").stdout
    assert Path("w/witness-1.feature").read_text() == "mine"


def test_a_search_that_finds_nothing_does_not_say_equivalent():
    book("new", size("50 + 50"))
    shown = diff("old", "new", "--witness", "w", "--seconds", "0.2").stdout
    assert "none found in" in shown
    assert "equivalent" not in shown
    assert not list(Path("w").iterdir())
