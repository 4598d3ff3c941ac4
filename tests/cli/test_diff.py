"""`ruletrace diff`, on a small made-up rulebook."""

import json
import subprocess
from pathlib import Path
from textwrap import indent

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

ARRIVAL = """\
on arrival of [single]
then check single
     if single.id_in_use: reject single because "the id is in use"
     if single is live:
       accept single
       trade single with in_turn(single.qty, (each share(other, other.qty) for other in single.contra)) at single.price
     if single is live: rest single at single.price

on close of the day
for each order in class.orders
then cancel order because "the day is over"
"""
LIMIT = 'to check [order]\nwhen order.qty > size_limit\nthen reject order because "it is too large"'
SIZE = "An order may be for up to 100."
CALL = "XYZ260618C00050000"
FILING = "- {id: change, title: A change, venue: demo, approved: 2020-01-02}\n"
FEATURE = """\
Feature: Size
  Rule: 10(b)
    Scenario: At the limit
      When a customer enters order A to buy 100 Jun 50 calls at 1.00
      Then order A is accepted
"""


def clause(cite, summary, logic=None, **fields):
    lines = [f"- cite: {cite}", f"  summary: {json.dumps(summary)}", *(f"  {k}: {v}" for k, v in fields.items())]
    return "\n".join(lines + (["  logic: |", indent(logic, "    ")] if logic else [])) + "\n"


def size(limit=100, summary=SIZE, cite="10(c)", **fields):
    return clause(cite, summary, f"define size_limit = {limit}", **fields)


def parameter(default=100, name="size_limit", source="A guess"):
    return f"[{{name: {name}, type: quantity, default: {default}, source: {source}}}]"


def book(folder, *clauses, filings=FILING, venue="demo", arrival=ARRIVAL, feature=FEATURE):
    fixed = clause("10(a)", "Orders trade as they come.", arrival) + clause("10(b)", "Large orders are refused.", LIMIT)
    files = {
        "rules/filings.yaml": "format: 1\nfilings:\n" + filings,
        f"rules/{venue}/venue.yaml": "format: 1\ntitle: Demo\n",
        f"rules/{venue}/10/a.yaml": "format: 1\nclauses:\n" + fixed + "".join(clauses or [size()]),
        f"features/{venue}/10/a.feature": feature,
    }
    for name, text in files.items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(text)


def order(id, side, qty, price="1.00", capacity="customer", symbol=CALL):
    return {"type": "order", "id": id, "symbol": symbol, "side": side, "qty": qty, "price": price, "capacity": capacity}


def day(*events):
    timed = [{"time": f"10:00:{at:02}", **event} for at, event in enumerate(events)]
    text = "".join(json.dumps(e) + "\n" for e in [{"type": "day", "venue": "demo", "date": "2026-03-02"}, *timed])
    Path("day.jsonl").write_text(text)
    return "--events", "day.jsonl"


def cli(*words, code=0, input=None):
    result = CliRunner().invoke(main, words, input, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result


def diff(*words, **options):
    return cli("diff", *words, **options)


def report(*words):
    return json.loads(diff(*words, "--format", "json").stdout)


def changes(*words):
    fields = ("citation", "change", "was", "text_changed", "logic_changed")
    return [tuple(row[field] for field in fields) for row in report(*words or ("old", "new"))["paragraphs"]]


@pytest.fixture(autouse=True)
def old(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    book("old")


def test_identical_rulebooks_give_an_empty_diff():
    book("new", "# A comment.\n" + size("100  # the same"))
    assert diff("old", "new", "--exit-code").output == ""
    assert changes() == []


def test_a_changed_figure_with_its_reach():
    book("new", size(99, "An order may be for up to 99."))
    assert diff("old", "new", "--exit-code", code=1).stdout == (
        "From old to new\n"
        "  1 paragraph: 1 amended.\n\n"
        "10(c): amended\n"
        "  An order may be for up to [-100-] {+99+}.\n"
        "  In `define size_limit`:\n"
        "    `100` becomes `99`\n\n"
        "Reach\n"
        "  Used by 10(b); and through those by 1 more.\n"
        "  1 scenario holds only under the old rules: 10(b) (1).\n"
        "    10(b): At the limit\n"
    )


def test_one_folder_is_a_draft_of_the_rulebook():
    book("new", size(99))
    assert "`100` becomes `99`" in diff("new", "--rulebook", "old").stdout


@pytest.mark.parametrize(
    ("draft", "warning"),
    [
        (size(99), "the logic changed and the text did not"),
        (size(100, "Up to 99."), "the text changed and the logic did not"),
    ],
)
def test_text_and_logic_that_part_are_warned_of(draft, warning):
    book("new", draft)
    assert f"Warning: {warning}." in diff("old", "new").stdout


def test_parameters_and_readings():
    reading = "[{{question: Of what?, choice: Of contracts., other: Of {}.}}]".replace("Of what?", '"Of what?"').format
    book("old", clause("10(c)", SIZE, parameters=parameter(), readings=reading("lots")))
    book("new", clause("10(c)", SIZE, parameters=parameter(50), readings=reading("lots")))
    assert changes() == [("10(c)", "amended", None, False, True)]
    assert "`quantity, default 100` becomes `quantity, default 50`" in diff("old", "new").stdout
    book("new", clause("10(c)", SIZE, parameters=parameter(source="A notice"), readings=reading("shares")))
    assert changes() == [("10(c)", "amended", None, False, False)]
    shown = diff("old", "new").stdout
    assert "Changes the source of size_limit: A [-guess-] {+notice+}" in shown
    assert "[-lots-] {+shares+}" in shown


@pytest.mark.parametrize("stated", [{}, {"was": "{cite: 10(c), until: next}"}])
def test_a_paragraph_pushed_down_is_renumbered(stated):
    inserted = clause("10(c)", "Members keep records.", kind="narrative", **({"since": "next"} if stated else {}))
    book("new", inserted, size(cite="10(d)", **stated), filings=FILING + "- {id: next, title: Next, venue: demo}\n")
    assert changes() == [("10(c)", "added", None, True, False), ("10(d)", "renumbered", "10(c)", False, False)]


def test_a_paragraph_can_be_renumbered_and_amended_at_once():
    book("new", size(100, "An order may be for up to 100 contracts.", "10(d)"))
    assert changes() == [("10(d)", "renumbered", "10(c)", True, False)]


def test_clauses_of_one_citation_that_change_places():
    one, other = (clause("10(d)", topic, f'to check [order]\nthen note "{topic}"', topic=topic) for topic in "xy")
    book("old", size(), one, other)
    book("new", size(), other, one)
    assert changes() == [("10(d)", "amended", None, False, True)]


def amended(filing="change"):
    return size(100, until=filing), size(99, "An order may be for up to 99.", since=filing)


def test_a_draft_may_bring_its_own_filing():
    book("new", *amended("next"), filings=FILING + "- {id: next, title: Next, venue: demo}\n")
    assert changes() == changes("next", "--rulebook", "new") == [("10(c)", "amended", None, True, True)]
    assert changes("old", "new", "--before", "next") == []


def test_as_of_picks_the_version_and_an_edit_to_another_is_not_passed_over():
    book("new", *amended())
    assert changes("old", "new", "--as-of", "2020-01-02") == [("10(c)", "amended", None, True, True)]
    result = diff("old", "new", "--as-of", "2020-01-01")
    assert result.stdout == ""
    assert "not in force in the version compared" in result.stderr


def test_a_new_venue_is_named():
    book("new")
    book("new", venue="second")
    shown = diff("old", "new").stdout
    assert "10(a) in second: added" in shown
    assert "Reach" not in shown


def test_the_official_text_is_redlined_and_a_summary_where_only_that_changed():
    book("old", size(text="No more than 100."))
    book("new", size(text="No more than 200."))
    assert "No more than [-100-] {+200+}." in diff("old", "new").stdout
    book("new", size(summary="An order may be for up to 200.", text="No more than 100."))
    assert "up to [-100-] {+200+}." in diff("old", "new").stdout


@pytest.mark.parametrize(
    "draft", [size("nonsense"), size("100\ndefine = ="), size("100\n?"), size() + "  : [\n", size(cite="11(c)")]
)
@pytest.mark.parametrize(("names", "side"), [(("old", "bad"), "new"), (("bad", "old"), "old")])
def test_a_fault_says_which_side_it_is_on(draft, names, side):
    book("bad", draft)
    error = diff(*names, code=2).stderr
    assert error.startswith(f"error: in the {side} rules, `bad`: ")
    assert "rules/demo/10/a.yaml:" in error


def test_a_broken_feature_is_only_a_warning():
    book("new", size(99), feature=FEATURE.replace("enters", "shouts"))
    result = diff("old", "new")
    assert result.stderr.startswith("warning: in the new rules, `new`: unknown step")
    assert "features/demo/10/a.feature:4" in result.stderr
    assert "At the limit" in result.stdout


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["chang"], "did you mean `change`?"),
        (["change", "old"], "a filing is named alone"),
        (["old", "old/rules"], "no `rules/` in it"),
        (["old", "old/rules/filings.yaml"], "a text is compared with a text"),
        (["old", "old", "old"], "compares two things"),
        (["change", "--set", "size_limit=1"], "apply only to `--events`"),
        (["change", "--events", "absent.jsonl"], "absent.jsonl"),
        (["change", "--before", "other"], "unknown filing `other`"),
        (["change", "--witness", "old/rules/filings.yaml"], "filings.yaml"),
    ],
)
def test_bad_usage(words, complaint):
    assert complaint in diff(*words, "--rulebook", "old", code=2).stderr


def test_git_revisions(monkeypatch):
    def git(*words):
        subprocess.run(
            ["git", "-c", "user.name=A", "-c", "user.email=a@example.com", *words], check=True, capture_output=True
        )

    git("init")
    for limit in (100, 99):
        book("old", size(limit))
        git("add", ".")
        git("commit", "-m", "A limit")
    book("old", size(98))
    assert "`100` becomes `99`" in diff("HEAD~1", "HEAD", "--rulebook", "old").stdout
    monkeypatch.chdir("old/rules/demo")
    assert "`99` becomes `98`" in diff("HEAD").stdout
    assert "is no filing, rule, folder, file or git revision" in diff("--", "--all", code=2).stderr
    Path("10/a.yaml").write_text("[")
    assert "`100` becomes `99`" in diff("HEAD~1", "HEAD").stdout


def test_two_texts_and_one_filing():
    heading = "Rule 10. Orders\n\n"
    limit = "No member may enter an order for more than {} contracts.\n\n".format
    Path("a.txt").write_text(f"{heading}(a) {limit(100)}")
    Path("b.txt").write_text(f"{heading}(a) Terms have their usual meaning.\n\n(b) {limit(200)}")
    assert changes("a.txt", "b.txt") == [
        ("10(a)", "added", None, True, False),
        ("10(b)", "renumbered", "10(a)", True, False),
    ]
    Path("c.txt").write_text(f"{heading}(a) {limit('[100] <u>200</u>')}")
    assert "more than [-100-] {+200+} contracts" in diff("c.txt").stdout
    assert "no logic to run" in diff("c.txt", *day(), code=2).stderr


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
    assert "Customers receive 90 fewer contracts and pay $9,000.00 less." in shown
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
