"""`diff --prove`: harmless rewrites are the same, and nothing else is."""

import pytest
from edits import as_json, cli, edited

from proof_share import verdicts
from ruletrace.review.diff.renames import renames_between
from ruletrace.review.proof import extra
from ruletrace.review.proof.judgements import judged
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.review.witness.bench import Bench

ALLOWANCE = "greater of $0.05, round_down(5% * away, $0.01)"
PATIENT = ("--seconds", "600")


def proof(tmp_path, *edits):
    """Neither side has a scenario, so a stream can come only from the solver."""
    old, new = edited(tmp_path / "old"), edited(tmp_path / "new", *edits)
    return as_json("diff", old, new, "--prove", "--witness", str(tmp_path / "found"), *PATIENT)


def test_the_allowance_written_as_a_choice_is_the_same(tmp_path):
    found = proof(tmp_path, ("980NYP/*", ALLOWANCE, "if away < $1 then $0.05 else round_down(5% * away, $0.01)"))
    assert (found["proof"]["verdict"], [row["proof"] for row in found["paragraphs"]]) == ("same", ["same"])
    assert "any number of legs" in found["proof"]["bounds"]
    assert "cents" not in found["proof"]["bounds"]


def test_a_test_moved_by_a_cent_is_the_same_only_in_whole_cents(tmp_path):
    old = "call_arbitrage_threshold)\n      when single.price >= bound"
    found = proof(tmp_path, ("6.41P-O/b", old, old.replace(">= bound", "> bound - $0.01")))["proof"]
    assert found["verdict"] == "same"
    assert found["bounds"].startswith("only where every order's price is a whole number of cents")


@pytest.mark.parametrize(
    ("edit", "shown"),
    [
        (("980NYP/*", ALLOWANCE, f"if away = $37.13 then $1.86 else ({ALLOWANCE})"), '"37.13"'),
        (("900.3NYP/*", "strategy.legs.count > 12\n", "strategy.legs.count > 12 or strategy.legs.count = 6\n"), "legs"),
        (("980NYP/f-3", " and auction is buy (sell) and eco.price >", " and eco.price >"), "coa"),
        (("980NYP/*", "specified_threshold = price_protection_threshold", "specified_threshold = $1.00"), '"set"'),
    ],
    ids=["one price", "six legs", "in an auction", "a parameter at its default"],
)
def test_an_edit_that_seldom_bites_differs_on_a_stream_that_both_sides_run(tmp_path, edit, shown):
    found = proof(tmp_path, edit)
    assert found["proof"]["verdict"] == "differs"
    assert "differs" in [row["proof"] for row in found["paragraphs"]]
    (stream,) = found["witnesses"][0]["events"]
    assert shown in (tmp_path / stream).read_text()
    old, new = (cli("run", stream, "--rulebook", str(tmp_path / side), "--format", "jsonl") for side in ("old", "new"))
    assert old.stdout != new.stdout


BASE = """
on arrival of [single]
then check single
     if single is live:
       accept single
       work single

define limit = 100
define band(price) = greater of $0.05, round_down(10% * price, $0.01)
define large of single = single.qty > limit
define depth of single = sum of other.qty for other in single.contra
remember seen of series: quantity = 0

to check [single]
when single is large and single is not customer
then reject single because "it is too large"

to check [single]
for single to buy (sell)
let far = single.series.away_offer (away_bid)
when far exists and single.price > (<) far + (-) band(far)
then reject single because "it is too far"

to work [single]
then set single.series.seen to single.series.seen + 1
     if any other in single.contra where other.qty >= single.qty and other is displayed:
       trade single with in_turn(single.qty, (each share(other, other.qty) for other in single.contra)) at single.price
     if single is live and (single is ioc or single is fok):
       cancel single because "it does not rest"
     else if single is live:
       rest single at single.price
       after 1s:
         if single is resting and single.depth > 5 and single.series.seen > 1: alert on single because "it is odd"
"""
MIRROR = BASE[BASE.index("to check [single]\nfor") : BASE.index("to work")]
WRITTEN_OUT = "".join(
    f"to check [single]\nwhen single is {side}\nlet far = single.series.{away}\n"
    f'when far exists and single.price {test} band(far)\nthen reject single because "it is too far"\n\n'
    for side, away, test in (("buy", "away_offer", "> far +"), ("sell", "away_bid", "< far -"))
)
LARGE = "single is large and single is not customer"
REFUSAL = f'when {LARGE}\nthen reject single because "it is too large"'
ANY = "any other in single.contra where other.qty >= single.qty and other is displayed"
HARMLESS = {
    "a renamed term": ("limit", "most"),
    "a renamed fact": ("seen", "count_so_far"),
    "a renamed step": ("work", "handle"),
    "a renamed variable": ("other", "rival"),
    "a reordered and": (LARGE, "single is not customer and single is large"),
    "a reordered or": ("single is ioc or single is fok", "single is fok or single is ioc"),
    "an inlined definition": ("single is large and", "single.qty > limit and"),
    "an extracted definition": (REFUSAL, REFUSAL.replace(LARGE, "single is odd") + f"\ndefine odd of single = {LARGE}"),
    "De Morgan": (LARGE, "not (single is not large or single is customer)"),
    "a mirror written out": (MIRROR, WRITTEN_OUT),
    "a comparison turned round": ("single.qty > limit", "limit < single.qty"),
    "a strict bound on a whole number": ("single.qty > limit", "single.qty >= limit + 1"),
    "a sum of constants": ("= 100", "= 60 + 40"),
    "a term moved across": ("single.price > (<) far + (-) band(far)", "single.price - (+) band(far) > (<) far"),
    "a percentage as a division": ("10% * price", "price / 10"),
    "greater as a choice": ("greater of $0.05, round", "if price < $0.50 then $0.05 else round"),
    "rounding by way of the negative": ("round_down(10% * price, $0.01)", "($0 - round_up(-10% * price, $0.01))"),
    "one if as two": (
        "if single is resting and single.depth > 5 and single.series.seen > 1: alert",
        "if single is resting:\n           if single.depth > 5 and single.series.seen > 1: alert",
    ),
    "one when as two": (LARGE, "single is large\nwhen single is not customer"),
    "a named value": (f"when {LARGE}", "let big = single is large\nwhen big and single is not customer"),
    "an extracted step": (
        REFUSAL,
        f'when {LARGE}\nthen turn away single\nto turn away [single]\nthen reject single because "it is too large"',
    ),
    "any as not every": (
        ANY,
        "not (every other in single.contra has other.qty < single.qty or other is not displayed)",
    ),
    "a rewrite in a list form": ("other.qty >= single.qty and", "not (single.qty > other.qty) and"),
    "a rewrite in a timer": ("single.depth > 5", "single.depth >= 6"),
    "a choice by its other words": ("single is not customer", "not (single.capacity = customer)"),
    "add in place of set": ("set single.series.seen to single.series.seen + 1", "add 1 to single.series.seen"),
    "a note": ("       rest single", '       note "it rests"\n       rest single'),
    "a definition as an override": (
        "define large of single = single.qty > limit",
        "define large of single = no\noverride large of single in 1A(a)\nwhen single.qty > limit\nas yes",
    ),
}
REST = "       rest single at single.price\n"
HARMFUL = {
    "a price between two cents": (
        "single.price > (<) far + (-) band(far)",
        "single.price >= (<=) far + (-) band(far) + (-) $0.01",
    ),
    "a very long list": (ANY, f"({ANY}) and count(single.contra) < 500"),
    "an action done twice": (
        "then set single.series.seen to single.series.seen + 1",
        "then add 1 to single.series.seen\n     add 1 to single.series.seen",
    ),
    "parts in another order": (
        "to check [single]\n" + REFUSAL + "\n\n" + MIRROR,
        MIRROR + "to check [single]\n" + REFUSAL + "\n\n",
    ),
    "another reason": ("it is too large", "it is large"),
    "another paragraph": ("to work [single]", "# 1A(b)\nto work [single]"),
    "a division by zero": ("single is large and", "10 / (single.qty - 7777) > -1000 and single is large and"),
    "a first value": ("quantity = 0", "quantity = 1"),
    "a fact that lasts": ("quantity = 0", "quantity = 0, across days"),
    "a timer that must fire": ("after 1s", "always after 1s"),
    "a value read before an action": (
        REST + "       after 1s:\n         if single is resting",
        "       let was = single is resting\n" + REST + "       after 1s:\n         if was",
    ),
    "a value read before a wait": (
        REST + "       after 1s:\n         if single is resting",
        REST + "       let was = single is resting\n       after 1s:\n         if was",
    ),
    "a sum of fewer": (
        "other.qty for other in single.contra\n",
        "other.qty for other in single.contra where other.qty < 9999\n",
    ),
    "a sorted list": ("for other in single.contra))", "for other in single.contra sorted by other.qty))"),
    "a new flag": ("define limit", "an order may be odd\ndefine limit"),
}


def verdict(draft, old, new, models=0):
    assert old in BASE
    sides = draft.edition(BASE), draft.edition(BASE.replace(old, new))
    bench = Bench.between(*sides, "venue", exact=True)
    renames = {one.old: one.new for one in renames_between(*sides, "venue")}
    trees = tuple(side.tree("venue") for side in sides)
    return judged(trees, bench, "venue", Deadline(600), models=models, renames=renames)


@pytest.mark.parametrize("kind", HARMLESS)
def test_a_harmless_rewrite_is_the_same(draft2, kind):
    judgement = verdict(draft2, *HARMLESS[kind])
    assert (judgement.verdict, judgement.in_cents) == ("same", False)


@pytest.mark.parametrize("kind", HARMFUL)
def test_a_change_is_never_the_same(draft2, kind):
    assert verdict(draft2, *HARMFUL[kind], models=2).verdict != "same"


def test_a_declared_field_comes_along(draft2):
    logic = "an order may have marking: one of long, short = long\nan order may have cap: optional price\n" + BASE
    test = "single.marking is short and single.cap = $12.34 and single.qty < 5 or single is large"
    sides = draft2.edition(logic), draft2.edition(logic.replace("single is large and single is not customer", test))
    bench = Bench.between(*sides, "venue")
    judgement = judged(tuple(side.tree("venue") for side in sides), bench, "venue", Deadline(600), models=8)
    assert judgement.verdict == "differs"


def test_a_recursive_step_on_one_side_is_named_as_not_decided(draft2):
    spin = "then spin single\nto spin [single]\nwhen single.qty = 987654\nthen spin single"
    judgement = verdict(draft2, 'then reject single because "it is too large"', spin)
    assert judgement.verdict == "not_decided"
    assert "`spin _`, which calls itself" in judgement.reasons[0]


def test_with_no_time_nothing_is_decided(tmp_path):
    new = edited(tmp_path / "new", ("980NYP/*", ALLOWANCE, f"({ALLOWANCE}) + $0"))
    found = as_json("diff", edited(tmp_path / "old"), new, "--prove", "--seconds", "0")["proof"]
    assert (found["verdict"], found["reasons"]) == ("not_decided", ["the time ran out"])


@pytest.mark.parametrize("name", ["any-size-trade", "check-uses-earlier-days-trade"])
def test_a_filing_and_a_reading_differ(name):
    out = cli("diff", name, "--prove", *PATIENT).stdout
    assert "Proof: differs" in out
    assert "enters order A" in out


def test_no_killed_mutant_of_a_sample_is_the_same():
    found = verdicts(sample=60, seed=1, models=0)
    assert len(found) > 45
    assert [one for one in found if one[2] == "same"] == []


def test_without_the_solver_one_line_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(extra, "find_spec", lambda name: None)
    for words in (("prove",), ("diff", "any-size-trade", "--prove")):
        (line,) = cli(*words, code=2).stderr.splitlines()
        assert "pip install z3-solver" in line
