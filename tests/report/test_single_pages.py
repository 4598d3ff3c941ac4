"""`--format html` for explain, diff and audit."""

import json
import re

from click.testing import CliRunner
from drawn import HOSTILE, LEGS, LOW, Drawn, order, stream

from ruletrace.cli.main import main

AUCTION = [*LEGS, order("C", "1.15", flags=["coa"]), order("R", "1.10", "sell", tif="gtx")]


def page(*args, input=None, status=0):
    result = CliRunner().invoke(main, [*map(str, args), "--format", "html"], input, catch_exceptions=False)
    assert result.exit_code == status, result.output
    html = result.stdout_bytes.decode()
    assert html.startswith("<!doctype html>")
    assert ".timeline" in html
    assert not re.search(r"<script|<link|\b(src|href)=|url\(|@import", html)
    return Drawn(html)


def test_an_explanation_has_the_picture_the_story_and_its_footings():
    drawn = page("explain", "-", "--order", "C", "--why-not", "980NYP(f)(3)(B)", input=stream(*AUCTION))
    assert drawn.signs("trades") == ["1.10"]
    assert "Filled in full: 10 traded." in drawn.texts("strong")
    assert "Why not 980NYP(f)(3)(B)?" in drawn.texts("h3")
    assert any(text.startswith("Assumed default. response_interval = 100ms") for text in drawn.texts("p"))


def test_the_picture_obeys_a_setting():
    drawn = page("explain", "-", "--order", "C", "--set", "response_interval=200ms", input=stream(*AUCTION))
    assert drawn.texts("time")[-1] == "10:00:00.203"


def test_each_order_that_had_an_id_gets_a_picture_of_its_own_book():
    events = stream(*LEGS, order("A", "1.00", tif="ioc"), order("A", "2.05", symbol=LOW))
    drawn = page("explain", "-", "--order", "A", input=events)
    assert drawn.texts("figcaption/strong") == ["XYZ Jun 50/55 call spread", "XYZ Jun 50 call"]


def test_an_order_that_never_came_has_no_chart():
    drawn = page("explain", "-", "--order", "A", input=stream(*LEGS, {"type": "cancel", "id": "A"}))
    assert drawn.texts("svg") == []
    assert drawn.texts("p[@class='event']") == ["Request to cancel A"]


def test_a_hostile_id_stays_text():
    drawn = page("explain", "-", "--order", HOSTILE, input=stream(*LEGS, order(HOSTILE, "1.00")))
    assert drawn.texts("h1") == [f"Order {HOSTILE}"]


def test_a_diff_has_its_redline_and_pictures_each_witness_on_both_sides(tmp_path):
    drawn = page("diff", "quote-instability", "--witness", tmp_path, "--seconds", 600, "--exit-code", status=1)
    witnesses = len(list(tmp_path.glob("*.jsonl")))
    assert witnesses
    assert drawn.texts("h3") == ["Before the change", "After the change", "Where they part"] * witnesses
    assert len(drawn.texts("figure")) == 2 * witnesses
    assert any(heading.endswith(": removed") for heading in drawn.texts("h2"))


def test_a_redline_and_no_difference(tmp_path):
    for name, limit in (("old", "five"), ("new", "<script>")):
        (tmp_path / f"{name}.txt").write_text(f"Rule 1. Orders\n\n(a) An order is for at most {limit} contracts.\n")
    drawn = page("diff", tmp_path / "old.txt", tmp_path / "new.txt")
    assert (drawn.texts("del"), drawn.texts("ins")) == (["five"], ["<script>"])
    assert page("diff", tmp_path / "old.txt", tmp_path / "old.txt").texts("p") == ["No paragraph differs."]


def test_an_audit_leads_with_its_tally(tmp_path):
    fill = {"time": "10:00:00.004", "type": "fill", "qty": 10, "price": "2.06"}
    (tmp_path / "seen.jsonl").write_text("".join(json.dumps(fill | {"order": id}) + "\n" for id in (HOSTILE, "S")))
    events = stream(*LEGS, order(HOSTILE, "2.05", symbol=LOW), order("S", "2.05", "sell", symbol=LOW))
    drawn = page("audit", "-", "--observed", tmp_path / "seen.jsonl", input=events, status=1)
    assert drawn.texts("h2")[0].startswith("1 departure: 1 wrong price")
    assert HOSTILE in drawn.texts("td")


def test_an_orders_page_stands_alone(tmp_path):
    (tmp_path / "monday.jsonl").write_text(stream(*AUCTION))
    drawn = page("explain", tmp_path / "monday.jsonl", "--order", "C", "--set", "response_interval=200ms")
    text = " ".join(drawn.texts("p"))
    assert re.search(r"Input \S*monday.jsonl: SHA-256 [0-9a-f]{64}", text)
    assert "response_interval = 200ms" in text and "Language models wrote" in text
    assert re.search(r"980NYP\(f\)\(1\) \w.{40}", text)


def test_an_audits_page_stands_alone_and_lists_every_trade_of_a_late_auction(tmp_path):
    responses = [order(id, "1.10", "sell", qty=qty, tif="gtx") for id, qty in (("R", 5), ("S", 3), ("T", 2))]
    (tmp_path / "monday.jsonl").write_text(stream(*LEGS, order("C", "1.15", flags=["coa"]), *responses))
    fills = [("C", 5), ("R", 5), ("C", 3), ("S", 3), ("C", 2), ("T", 2)]
    rows = ({"time": "10:00:00.903", "type": "fill", "order": id, "qty": qty, "price": "1.10"} for id, qty in fills)
    (tmp_path / "seen.jsonl").write_text("".join(json.dumps(row) + "\n" for row in rows))
    given = "--observed", tmp_path / "seen.jsonl", "--set", "response_interval=200ms"
    drawn = page("audit", tmp_path / "monday.jsonl", *given, status=1)
    text = " ".join(drawn.texts("p"))
    assert all(said in text for said in ("monday.jsonl", "seen.jsonl", "response_interval = 200ms", "Our reading."))
    assert "What the paragraphs require, and what they rest on" in drawn.texts("h2")
    assert [drawn.texts("td").count(id) for id in "RST"] == [2, 2, 2]
