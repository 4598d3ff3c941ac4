"""Edits whose effect is easy for a translation to miss. The engine shows each, so none may be the same."""

import json

import pytest
from edits import as_json, cli
from test_guarantees import book

from drafting_table import CALLS
from ruletrace.diagnostic import RuletraceError
from ruletrace.review.proof.judgements import judged
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.review.witness.bench import Bench

NESTED_LOOPS = """
on arrival of [single]
then check single
# 1A(b)
to check [single], instead of 1A(c)
for each group in [EDIT, single.contra]
for each other in group
then note "exempt"
# 1A(c)
to check [single]
then reject single because "no"
"""
REPLACEMENT = """
on arrival of [single]
then accept single
     rest single at single.price
on receipt of [instruction] for [single]
let new = instruction.replacement
when new exists
then trade single with (each share(other, 3) for other in single.contra) at single.price
     let again = EDIT
     alert on single because "the new size is {new.qty}"
"""
PRICING = """
define step of eco = if eco is ioc then $0.01 else $0
define ranges of eco = each leg_range(leg, $1, $5, $2) for leg in eco.legs
define priced of eco = nearest_pricing(eco.ranges, eco.price, eco.price, eco.price, eco.step) exists
on arrival of [eco]
then if EDIT: accept eco
     else: reject eco because "no price"
"""
SLOT = """
kind slot, named by order.slot
on arrival of [single]
then accept single
     let own = single.slot
     if own exists: vet single in own among (each (one.slot otherwise own) for one in class.orders)
to vet [single] in [own: slot] among [slots: list of slot]
when any other in slots where EDIT
then alert on single because "another slot is in use"
"""
NO_EVENT = """
on arrival of [single]
then vet single after none
to vet [single] after [cause: optional event]
then EDIT
"""


def order(id, side="buy", **more):
    return {"type": "order", "id": id, "side": side, "qty": 10, "price": "2.00"} | (
        more if "legs" in more else {"symbol": CALLS[0], **more}
    )


SPREAD = [{"symbol": symbol, "side": side, "ratio": 1} for symbol, side in zip(CALLS, ("buy", "sell"), strict=True)]
REPLACE = {"type": "replace", "id": "A", "price": "2.05"}
CASES = {
    "an exception in nested loops": (NESTED_LOOPS, "[single]", "(each x in [single] where x is ioc)", [order("A")]),
    "a replacement read again": (
        REPLACEMENT,
        "1",
        "instruction.replacement",
        [order("A"), order("B", "sell"), REPLACE],
    ),
    "pricing that fails": (
        PRICING,
        "eco.step > $0 and eco is priced",
        "eco is priced and eco.step > $0",
        [order("A", legs=SPREAD)],
    ),
    "a kind called slot": (SLOT, "other != own", "other != other", [order("A", slot="x"), order("B", slot="y")]),
    "a slot that is always empty": (NO_EVENT, "accept single", 'reject single because "no"', [order("A")]),
}


def decided(draft, logic, records):
    try:
        return [(one.type, one.reason) for one in draft.replay(logic, *records)]
    except RuletraceError:
        return None


@pytest.mark.parametrize("name", CASES)
def test_it_is_not_the_same(draft2, name):
    template, *edits, records = CASES[name]
    old, new = (template.replace("EDIT", edit) for edit in edits)
    assert decided(draft2, old, records) not in (None, decided(draft2, new, records))
    sides = draft2.edition(old), draft2.edition(new)
    bench = Bench.between(*sides, "venue")
    assert (
        judged(tuple(side.tree("venue") for side in sides), bench, "venue", Deadline(600), models=0).verdict != "same"
    )


def test_an_event_names_its_series_whether_or_not_a_clause_reads_it(draft2):
    logic = """
    event notice has symbol: series
    on arrival of [single]
    then reject single because "{count(class.series)} series"
    """
    assert decided(draft2, logic, [{"type": "notice", "symbol": CALLS[1]}, order("A")]) == [("reject", "2 series")]


def test_a_guarantee_does_not_stop_what_follows_a_rejection(draft2):
    logic = """
    on arrival of [single]
    then reject single because "closed"
         report single
    to report [single]
    then if single is customer: alert on single because "a customer was refused"
    to report [single]
    then alert on single because "an order was refused"
    """
    root = book(draft2, logic, "before alert on [order] because [reason: text]\nthat order is customer")
    assert [one["verdict"] for one in as_json("prove", "--rulebook", root, code=1)["guarantees"]] == ["broken"]


def test_a_setting_is_held_to_the_bounds_of_the_days_venue(tmp_path):
    for venue, most in (("alpha", 1000), ("beta", 100)):
        (folder := tmp_path / "rules" / venue / "1A").mkdir(parents=True)
        (folder.parent / "venue.yaml").write_text("format: 1\ntitle: A venue\n")
        cap = {"name": "cap", "type": "quantity", "default": 10, "most": most, "source": "The text."}
        clause = {"cite": "1A(a)", "summary": "A paragraph.", "parameters": [cap]}
        (folder / "a.yaml").write_text(json.dumps({"format": 2, "clauses": [clause]}))
    day = {"type": "day", "date": "2026-03-02", "venue": "beta"}
    setting = {"type": "set", "time": "10:00:00", "name": "cap", "value": "500"}
    (events := tmp_path / "day.jsonl").write_text(f"{json.dumps(day)}\n{json.dumps(setting)}\n")
    assert "above 100" in cli("run", str(events), "--rulebook", str(tmp_path), code=2).stderr
