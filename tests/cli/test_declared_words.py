"""One declaration serves audit, diff, explain, trace, the word lists and the site."""

import csv
import io
import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.starter_copy import write_starter

RULE, FEATURE = "rules/maple-exchange/3/own.yaml", "features/maple-exchange/3/own.feature"
CLAUSES = """\
format: 2
clauses:
  - cite: 3(a)
    summary: The words of this rule.
    logic: |
      event index_value has level: number, prior_close: number = 100
      decision market_halt has level: quantity at most 3, drop: percentage, lasts: duration, reason: text
      event headline has symbol: class, tone: one of good, bad
      decision watch has symbol: class, tone: tone
      decision credit_used has order: order, account: account, total: price
      kind account, named by order.account
      an order may have marking: one of long, short = long
      an order may be shy
        listed as shy_orders
  - cite: 3(b)
    summary: A fall of 7% halts the market and cancels every order.
    logic: |
      remember stopped of venue: boolean = no

      on event [index: index_value]
      when index.level <= index.prior_close * 0.93
      then set venue.stopped to yes
           write market_halt with level 1 and drop 7% and lasts 15min and reason "a fall, of 7%"
           for each class:
             for each order in class.orders:
               cancel order because "the market is halted"

      sequence check [order] = 1, 3

      to check [order]
      when venue.stopped
      then reject order because "the market is halted"
  - cite: 3(c)
    summary: An account that has traded more than $1,500 loses its open orders.
    logic: |
      remember used of account: price = $0

      on fill of [order] for [qty: quantity] at [price]
      let account = order.account
      when account exists
      then add qty * price to account.used
           write credit_used with order order and account account and total account.used
           if account.used > $1500:
             for each other in account.orders:
               cancel other because "its account is over the limit"
  - cite: 3(d)
    summary: Bad news puts a class on watch.
    logic: |
      remember cancels of class: list of quantity = [], for 1s

      on event [news: headline]
      when news.tone is bad
      then write watch with symbol news.symbol and tone news.tone

      on cancel of [order]
      then add order.qty to class.cancels
"""
SCENARIOS = """\
Feature: 3 Halts

  Rule: 3(a) The words

    Scenario: A small fall
      When an index value arrives, with level 99
      Then there is no market halt

  Rule: 3(b) The halt

    Scenario: A fall of 7%
      When an index value arrives, with level 93
      Then there is a market halt, with level 1 under 3(b)
"""


def order(second, id, side, qty, symbol="XYZ", **more):
    terms = {"id": id, "symbol": symbol, "side": side, "qty": qty, "price": "10.00"}
    return {"time": f"09:30:{second:02}", "type": "order", **terms, **more}


EVENTS = [
    {"type": "day", "venue": "maple-exchange", "date": "2026-03-02"},
    *({"time": "09:30:00", "type": "state", "symbol": symbol, "state": "open"} for symbol in ("XYZ", "ABC")),
    order(1, "ann", "sell", 100, account="K", marking="short", flags=["shy"]),
    order(2, "amy", "sell", 100, "ABC", account="K", flags=["shy"]),
    order(3, "bob", "buy", 100),
    order(4, "cy", "buy", 60, "ABC"),
    order(5, "dee", "buy", 5),
    {"time": "09:30:06", "type": "headline", "symbol": "ABC", "tone": "bad"},
    {"time": "09:30:07", "type": "index_value", "level": 92.5},
    order(8, "eve", "buy", 5),
]


@pytest.fixture(autouse=True)
def rulebook(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(".")
    Path("day.jsonl").write_text(as_lines(EVENTS))


def write(folder, old="", new=""):
    assert old in CLAUSES
    write_starter(Path(folder))
    for path, text in ((RULE, CLAUSES.replace(old, new)), (FEATURE, SCENARIOS)):
        Path(folder, path).parent.mkdir()
        Path(folder, path).write_text(text)


def as_lines(records):
    return "".join(json.dumps(record) + "\n" for record in records)


def ruletrace(*arguments, status=0):
    result = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def said(*arguments, status=0):
    return " ".join(ruletrace(*arguments, status=status).stdout.split())


def as_json(*arguments, status=0):
    return json.loads(ruletrace(*arguments, "--format", "json", status=status).stdout)


def decisions(*options):
    return list(map(json.loads, ruletrace("run", "day.jsonl", "--format", "jsonl", *options).stdout.splitlines()))


def audit(records, *options, status=1):
    Path("seen").write_text(records if isinstance(records, str) else as_lines(records))
    return as_json("audit", "day.jsonl", "--observed", "seen", *options, status=status)


def found(report):
    return [(one["kind"], one["rule"]) for one in report["departures"]]


def edited(kind, **changes):
    return [one | changes if one["type"] == kind else one for one in decisions()]


@pytest.mark.parametrize("form", ["jsonl", "csv"])
def test_a_run_audits_clean_against_itself(form):
    Path("seen").write_text(ruletrace("run", "day.jsonl", "--format", form).stdout)
    result = ruletrace("audit", "day.jsonl", "--observed", "seen", "--require", "Market Halt", "--format", "json")
    report = json.loads(result.stdout)
    assert (report["verdict"], report["not_compared"], result.stderr) == ("No departure", [], "")
    assert {"level of market_halt", "total of credit_used", "symbol of watch"} <= set(report["fields"]["compared"])


@pytest.mark.parametrize(
    ("field", "value"), [("level", 2), ("level", 9), ("drop", "13%"), ("lasts", "1min"), ("reason", "another")]
)
def test_a_wrong_field_is_a_departure(field, value):
    report = audit(edited("market_halt", **{field: value}))
    assert found(report) == [("field", "3(b)")]
    assert f"`{field}`" in report["departures"][0]["note"]


def test_another_spelling_of_a_value_is_no_departure():
    audit(edited("market_halt", lasts="900s", drop="7.0%", type="MARKET HALT"), status=0)


def test_a_missing_or_an_extra_decision_cites_the_paragraph_that_writes_it():
    run = decisions()
    assert found(audit([d for d in run if (d["type"], d.get("order")) != ("credit_used", "ann")])) == [
        ("missing", "3(c)")
    ]
    assert found(audit([*run, {"time": "09:31:00", "type": "market_halt", "level": 2}])) == [("extra", "3(b)")]
    assert sorted(found(audit(edited("watch", symbol="XYZ")))) == [("extra", "3(d)"), ("missing", "3(d)")]


def test_the_verdict_says_which_declared_types_and_fields_were_left_out():
    report = audit("Time,Type,Level\n09:30:07,market_halt,1\n", "--require", "watch")
    assert report["fields"]["compared"] == ["time", "level of market_halt"]
    assert report["fields"]["on_one_side_only"]["drop of market_halt, where the row gives none"] == 1
    assert {"watch", "credit_used"} <= {one["type"] for one in report["not_compared"]}
    assert (report["unmet"], report["departures"]) == (["watch"], [])


@pytest.mark.parametrize(
    ("record", "warning"),
    [
        ('{"time": "09:30:07", "type": "market_halt", "fields": {"level": 2}}\n', "`fields` is not read"),
        ('{"time": "09:30:01", "type": "accept", "order": "ann", "fields": {}}\n', "`fields` is not read"),
        ("time,type,fields\n09:30:07,market_halt,2\n", "`fields` is not read"),
        ("time,type,qty\n09:30:07,market_halt,2\n", "`qty` is not read in a `market_halt`"),
    ],
)
def test_what_is_not_read_is_named(record, warning):
    Path("seen").write_text(record)
    assert warning in CliRunner().invoke(main, ["audit", "day.jsonl", "--observed", "seen"]).stderr


def test_an_order_that_the_system_kept_is_still_its_accounts():
    """The system never makes ann's trade. The replay gives her back, so the account's limit takes her too."""
    run = [d for d in decisions() if d["type"] in ("fill", "cancel") and d["order"] not in ("ann", "bob")]
    kept = {"time": "09:30:04", "type": "cancel", "order": "ann", "qty": 100}
    report = audit([*run, kept])
    assert found(report) == [("missing", "2(a)")]
    assert report["departures"][0]["sequels"] == 0


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("short = long", "short = short", "marking: one of long, short = short"),
        ("      kind account", "      a class may be thin\n      kind account", "Adds `a class may be thin`"),
        ("      an order may be shy\n        listed as shy_orders\n", "", "Drops `an order may be shy"),
        ("as shy_orders", "as timid", "listed as timid"),
        ("price = $0", "price = $0, across days", "across days"),
        ("for 1s", "for 2s", "`1s` becomes `2s`"),
        ('    cancel order because "the market', '    cancel order because "the venue', "the venue is halted"),
    ],
)
def test_a_changed_declaration_is_a_change_of_logic(old, new, words):
    write("draft", old, new)
    assert words in said("diff", "draft")
    assert [one["logic_changed"] for one in as_json("diff", "draft")["paragraphs"]] == [True]


def test_a_declaration_reaches_the_paragraphs_that_use_its_words():
    write("draft", "number = 100", "number = 101")
    assert {one["citation"] for one in as_json("diff", "draft")["used_by"]} >= {"3(b)", "3(c)", "3(d)"}


@pytest.mark.parametrize(
    ("old", "new", "about"),
    [("with level 1", "with level 2", [None]), ("total account.used", "total price", ["ann", "amy"])],
)
def test_a_field_alone_makes_an_outcome_differ(old, new, about):
    write("draft", old, new)
    assert [one["order"] for one in as_json("diff", "draft", "--events", "day.jsonl")["outcomes"]] == about


def test_a_field_alone_is_told_and_has_a_witness():
    write("draft", "with level 1", "with level 2")
    assert "3(b) market halt, level 2" in said("diff", "draft", "--events", "day.jsonl")
    witness = as_json("diff", "draft", "--witness", "out")["witnesses"][0]
    assert "market halt, level 2" in said("run", *witness["events"], "--rulebook", "draft")
    for folder, status in (("draft", 0), (".", 1)):
        Path(folder, FEATURE).write_text(Path(witness["scenario"]).read_text())
        ruletrace("test", "3", "--rulebook", folder, status=status)


def test_a_draft_may_bring_an_event_of_its_own():
    more = "event bell has pitch: quantity\n      decision rung\n      on event [bell]\n      then write rung\n\n      "
    write("draft", "remember cancels", more + "remember cancels")
    Path("day.jsonl").write_text(as_lines([*EVENTS, {"time": "09:31:00", "type": "bell", "pitch": 3}]))
    (outcome,) = as_json("diff", "draft", "--events", "day.jsonl")["outcomes"]
    assert (outcome["old"], [one["type"] for one in outcome["new"]]) == ([], ["rung"])
    witness = as_json("diff", "draft", "--witness", "out")["witnesses"][0]
    assert "rung" in said("run", witness["events"][-1], "--rulebook", "draft")
    ruletrace("run", witness["events"][0])


def test_explain_tells_declared_fields_events_and_decisions():
    ann, dee, eve = (said("explain", "day.jsonl", "--order", id) for id in ("ann", "dee", "eve"))
    assert "short" in ann and "account K, total 1000.00" in ann
    assert "level 92.5" in dee and dee.index("market halt, level 1") < dee.index("cancelled buy")
    assert "watch" not in dee
    assert eve.index("market halt, level 1") < eve.rindex("rejected")
    assert "market halt" in ruletrace("explain", "day.jsonl", "--order", "dee", "--format", "html").stdout


def test_the_blotter_tells_them():
    blotter = said("run", "day.jsonl")
    assert "watch ABC, tone bad" in blotter and "market halt, level 1" in blotter


def test_workers_share_out_events_that_have_a_symbol():
    Path(RULE).write_text(
        CLAUSES[: CLAUSES.index("      event index")]
        + CLAUSES[CLAUSES.index("      event headline") : CLAUSES.index("      decision credit")]
        + CLAUSES[CLAUSES.index("  - cite: 3(d)") :]
    )
    Path("day.jsonl").write_text(as_lines(e for e in EVENTS if "account" not in e and "level" not in e))
    for form in ("jsonl", "csv", "text"):
        alone, shared = (ruletrace("run", "day.jsonl", "--format", form, "--workers", n) for n in "12")
        assert (shared.stdout, shared.stderr) == (alone.stdout, alone.stderr)
    rows = csv.DictReader(io.StringIO(ruletrace("run", "day.jsonl", "--format", "csv", "--workers", "2").stdout))
    assert [(row["symbol"], row["tone"]) for row in rows if row["type"] == "watch"] == [("ABC", "bad")]


def test_vocabulary_lists_built_in_declared_and_defined_words():
    words = {(w["written"], w["type"], w["citation"]) for w in as_json("vocabulary")["words"]}
    assert words >= {
        ("note [text]", None, None),
        ("order.marking", "marking", "3(a)"),
        ("on event [index_value]", None, "3(a)"),
        ("index_value.level", "number", "3(a)"),
        ("account.used", "price", "3(c)"),
        ("check [order]", None, "1(b)"),
        ("size_limit", "quantity", "1(c)"),
    }


def test_a_term_filters_whatever_its_case_and_spacing():
    listed = said("vocabulary", "Market Halt")
    assert "write market_halt with level" in listed and "size_limit" not in listed
    assert [step["kind"] for step in as_json("steps", "INDEX_VALUE")["steps"]] == ["action"]
    assert said("steps", "zebra") == "No steps match `zebra`."
    assert "unknown venue" in ruletrace("vocabulary", "--venue", "oak", status=2).stderr


def test_the_site_links_each_word_to_its_paragraph():
    CliRunner().invoke(main, ["report", "-o", "site"], catch_exceptions=False)
    page = Path("site/words.html").read_text()
    assert "order.marking" in page and 'href="rules/maple-exchange/3.html#3-a"' in page
    logic = Path("site/rules/maple-exchange/3.html").read_text()
    assert all(f">{word}</a>" in logic for word in ("market_halt", "prior_close"))
    assert any("market halt" in path.read_text() for path in Path("site/scenarios").rglob("b*.html"))


def test_a_declaration_is_proven_only_by_a_scenario_with_one_of_its_words():
    ruletrace("trace", "3(a)")
    Path(FEATURE).write_text(SCENARIOS.replace("an index value arrives, with level 99", "50 ms pass"))
    assert "no scenario sends or leads to a word that it declares" in said("trace", "3(a)", status=1)
