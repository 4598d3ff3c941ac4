"""Which readings would account for a departure."""

import csv
import io
import json
import re

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.review.audit import retrial

CLAUSES = """format: 2
clauses:
  - cite: 1(a)
    summary: An order for over 100 is rejected.
    logic: |
      on arrival of [order]
      when order.qty > 100
      then reject order because "too large"
    readings:
      - {id: at-the-limit, %(words)s, other_logic: [{replace: "> 100", with: ">= 100"}]}
      - {id: half, %(words)s, other_logic: [{replace: "> 100", with: "> 50"}]}
  - cite: 1(b)
    summary: Any other is accepted.
    logic: |
      on arrival of [order]
      when order is live
      then accept order
  - cite: 1(c)
    summary: An order at over $10 is then cancelled.
    logic: |
      on arrival of [order]
      when order is live and order.price > $10
      then cancel order because "too dear"
    readings:
      - {id: at-ten, %(words)s, other_logic: [{replace: "> $10", with: ">= $10"}]}
      - id: routed
        question: Cancelled or routed?
        choice: Cancelled.
        other: Routed.
        other_logic: [{replace: cancel order because "too dear", with: route order}]
""" % {"words": "question: Where is the line?, choice: Here., other: There."}  # noqa: UP031
DAY = {"type": "day", "date": "2026-03-02", "venue": "demo"}


def at(second):
    return f"10:{second // 60:02}:{second % 60:02}"


def sent(second, qty, *did, price="1", symbol="XYZ"):
    """An order, and the rows of what the system did with it."""
    common = {"time": at(second), "qty": qty, "price": price}
    event = {"type": "order", "id": f"O{second}", "symbol": symbol, "side": "buy", **common}
    return event, [{"type": type, "order": f"O{second}", **common} for type in did]


def streams(*orders, padded=False):
    """Each type is in the record, so each is compared. The padding makes it too long to be tried whole."""
    usual = [sent(0, 101, "reject"), sent(1, 1, "accept", "cancel", price="11")]
    padding = [sent(second, 1, "accept", symbol="ABC") for second in range(100, 500)] * padded
    every = sorted([*usual, *orders, *padding], key=lambda one: one[0]["time"])
    return [DAY, *(event for event, _ in every)], [row for _, rows in every for row in rows]


def answers(departures):
    return [(one["order"], one["explained_by"], one["readings_not_tried"]) for one in departures]


@pytest.fixture(autouse=True)
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for folder in ("rules/demo/1", "features"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "rules/demo/1/a.yaml").write_text(CLAUSES)
    (tmp_path / "rules/demo/venue.yaml").write_text("format: 2\ntitle: Demo\n")


@pytest.mark.parametrize("padded", [False, True])
def test_each_departure_names_the_readings_that_remove_it(report, padded):
    orders = sent(2, 60, "accept"), sent(600, 100, "reject"), sent(601, 1, "accept", "cancel", price="10")
    found = report(*streams(*orders, sent(602, 1, "reject"), padded=padded))
    assert [one["explained_by"] for one in found["departures"]] == [["at-the-limit", "half"], ["at-ten"], []]
    assert found["departures"][2]["readings_not_tried"] == 0
    # Only `half` would refuse the order for 60.
    assert {one["id"]: one["brings"] for one in found["explanations"]} == {"at-the-limit": 0, "at-ten": 0, "half": 1}


@pytest.mark.parametrize("output_format", ["text", "html", "csv"])
def test_every_format_says_so_and_it_is_still_a_departure(cli, output_format):
    result = cli(
        *streams(sent(2, 60, "accept"), sent(3, 100, "reject"), sent(4, 1, "reject")), "--format", output_format
    )
    text = re.sub("</?code>", "`", " ".join(result.stdout.split()))
    assert result.exit_code == 1
    assert "is no departure if 1(a) is read the other way (`half`)" in text
    assert "2 readings would account for 1 of 2: `at-the-limit` for 1; `half` for 1, but it would bring 1" in text
    if output_format == "csv":
        assert [row["explained_by"] for row in csv.DictReader(io.StringIO(result.stdout))] == ["at-the-limit half", ""]


def test_a_departure_that_turns_into_another_is_not_removed(audit, cli):
    """Under `routed` the missing cancel is a missing route. So its paragraph's readings have no bearing."""
    events, rows = streams(sent(2, 1, "accept", price="11"), sent(3, 1, "accept", "route", price="11"))
    first, second = audit(events, rows)
    assert (first["rule"], first["explained_by"], first["readings"], first["readings_not_tried"]) == ("1(c)", [], [], 0)
    assert second["explained_by"] == ["routed"]
    assert "No reading that runs would account for it." in cli(*streams(sent(2, 1, "reject"))).stdout


def test_the_search_stops_after_three_that_nothing_explains_and_says_so(report):
    orders = *(sent(second, 1, "reject") for second in (2, 3, 4)), sent(600, 1, "accept", "cancel", price="10")
    given = streams(*orders, padded=True)
    found = report(*given)
    assert answers(found["departures"]) == [("O2", [], 0), ("O3", [], 0), ("O4", [], 0), ("O600", [], 4)]
    assert found["verdict"].endswith("1 unexplained and not tried against every reading")
    found = report(*given, "--try-readings", "all")
    assert answers(found["departures"])[3] == ("O600", ["at-ten"], 0)
    assert "not tried" not in found["verdict"]
    found = report(*given, "--try-readings", "none")
    assert {one["readings_not_tried"] for one in found["departures"]} == {4}
    assert found["options"]["try-readings"] == "none"


def test_a_reading_that_the_record_plainly_contradicts_is_left_untried(audit):
    orders = *(sent(second, 60, "accept") for second in range(2, 99)), sent(600, 100, "reject")
    assert answers(audit(*streams(*orders, padded=True))) == [("O600", ["at-the-limit"], 1)]


def test_a_reading_that_is_taken_is_in_the_evidence_and_shuts_out_its_rivals(report, cli):
    given = *streams(sent(2, 60, "reject")), "--reading", "at-the-limit"
    found = report(*given)
    assert (found["rulebook"]["readings"], answers(found["departures"])) == (["at-the-limit"], [("O2", [], 0)])
    assert "Readings taken the other way: at-the-limit" in cli(*given).stdout


def test_standard_input_gives_the_same_answers(audit):
    events, rows = streams(sent(600, 100, "reject"), padded=True)
    # No event states a capacity, so this one is not compared, however often the events are replayed.
    found = audit(events, [row | {"capacity": "customer"} for row in rows])
    text = "".join(json.dumps(event) + "\n" for event in events)
    piped = CliRunner().invoke(main, ["audit", "-", "--observed", "observed", "--format", "json"], text)
    assert answers(found) == answers(json.loads(piped.stdout)["departures"]) == [("O600", ["at-the-limit", "half"], 0)]


def test_a_clock_that_is_ahead_hides_no_reading(audit):
    events, rows = streams(sent(600, 1, "accept", "cancel", price="10"), padded=True)
    rows = [row | {"time": "15" + row["time"][2:]} for row in rows]
    assert [one["explained_by"] for one in audit(events, rows, "--offset", "5h")] == [["at-ten"]]
    assert [one["explained_by"] for one in audit(events, rows)] == [[], ["at-ten"]]


def test_a_clean_audit_tries_nothing(audit, monkeypatch):
    monkeypatch.delattr(retrial, "Retrial")
    assert audit(*streams()) == []


def test_a_short_audit_tries_the_readings_that_add_an_item(audit, tmp_path):
    added = "on arrival of [one: order]\\nwhen one is live and one.qty = %d\\nthen route one"
    reading = '      - {id: n%d, question: Q, choice: A, other: B, other_logic: [{logic: "%s"}]}\n'
    (tmp_path / "rules/demo/1/a.yaml").write_text(CLAUSES + "".join(reading % (n, added % n) for n in range(2, 7)))
    given = streams(sent(2, 6, "accept", "route"))
    assert answers(audit(*given)) == [("O2", ["n6"], 0)]
