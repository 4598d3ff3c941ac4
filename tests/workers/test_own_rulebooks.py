"""Rulebooks that the package has never seen, with their own facts of a sender and their own timers."""

import pytest
from both_ways import both_ways, edition_of
from busy_streams import write
from diff_rulebook import book, clause, order, size

COUNT = "remember sent of sender: quantity = 0\n\n"
PART = "to check [single]\nlet sender = single.sender\nwhen sender exists\n"
ADD = "then set sender.sent to sender.sent + 1\n"
ALERT = 'alert on single because "{sender} is at {sender.sent}"'
EVERY_ONE = [f"F is at {count}" for count in range(1, 7)]

# The logic, the reasons of its alerts and rejections, and whether the workers can do it all.
CASES = {
    "an alert that reads the order and its book": (
        COUNT + PART + ADD + '     if sender.sent > 4: alert on single because "{single.series} {single.series.bid}"',
        ["BBB 1.00", "CCC 1.00"],
        True,
    ),
    "a list, by way of a definition": (
        "remember sizes of sender: list of quantity = []\n\ndefine volume of sender = sum of sender.sizes\n\n"
        + PART
        + "then set sender.sizes to (sender.sizes + [single.qty])\n     let volume = sender.volume\n"
        + '     if volume > 14: alert on single because "{volume}"',
        ["15", "21"],
        True,
    ),
    "in a timer": (
        COUNT + PART + f"then after 1500ms:\n       set sender.sent to sender.sent + 1\n       {ALERT}",
        EVERY_ONE[:4],
        True,
    ),
    "in a trial": (
        COUNT + PART + "then only if afterwards single.qty > 4:\n       set sender.sent to sender.sent + 1\n"
        f"       {ALERT}",
        EVERY_ONE[:2],
        True,
    ),
    "before a class's own action": (
        COUNT + PART + ADD + f'     {ALERT}\n     if single.qty = 6: reject single because "six"',
        [*EVERY_ONE, "six"],
        True,
    ),
    "a limit that is not reached": (
        COUNT + PART + ADD + '     if sender.sent > 6: reject single because "too many"',
        [],
        True,
    ),
    "a limit that is reached": (
        COUNT + PART + ADD + '     if sender.sent > 5: reject single because "too many"',
        ["too many"],
        False,
    ),
    "an alert that keeps a loop going": (
        COUNT + PART + f"then repeat:\n       set sender.sent to sender.sent + 1\n       if sender.sent < 3: {ALERT}",
        EVERY_ONE[:2],
        False,
    ),
    "setting another paragraph aside": (
        COUNT + PART + ADD + "\n" + PART.replace("]", "], instead of 10(b)") + 'and sender.sent > 4\nthen note "free"',
        [],
        False,
    ),
    "a value that goes into a class": (
        COUNT + "remember last of class: quantity = 0\n\n" + PART + ADD + "     set class.last to sender.sent\n"
        '     if single.qty = 6: alert on single because "{class.last}"',
        ["6"],
        False,
    ),
    "an exception that a later decision cites": (
        COUNT + "define step of sender = 1\n\n" + PART + "then set sender.sent to sender.sent + sender.step\n"
        '     if single.qty = 6: reject single because "six"',
        ["six"],
        False,
    ),
    "a value that a timer keeps": (
        COUNT + PART + ADD + '     let sent = sender.sent\n     after 4s: alert on single because "{sent}"',
        ["1", "2"],
        False,
    ),
    "a value that a trial uses": (
        COUNT + PART + ADD + "     let sent = sender.sent\n"
        '     only if afterwards single.qty > 5: alert on single because "{sent}"',
        ["6"],
        False,
    ),
    "an order of another class": (
        "remember last of sender: optional order = none\n\n" + PART + "then let last = sender.last\n"
        '     if last exists and single.qty = 6: alert on last because "followed"\n     set sender.last to single',
        ["followed"],
        False,
    ),
    "where a rule applies": (
        COUNT + "rules 11 apply when incoming.sender.sent != 2\n\n" + PART + ADD,
        [],
        False,
    ),
    "a count of unknown ids": (
        "remember strays of class: quantity = 0\n\non unknown order in [request]\n"
        'then set class.strays to class.strays + 1\n     reject request because "{class.strays}"',
        ["1", "2"],
        True,
    ),
}
EXCEPTION = clause("10(e)", "An exception.", "override step of sender in 10(d)\nwhen sender.sent > 2\nas 2")
OTHER_RULE = clause("11(a)", "Another rule.")


def stream(tmp_path):
    events = [{"type": "day", "venue": "demo", "date": "2026-03-02"}]
    for qty, root in enumerate(["AAA", "BBB", "CCC"] * 2, 1):
        terms = {"id": qty, "symbol": root, "side": "buy", "qty": qty, "price": "1.00", "mpid": "F"}
        events.append({"time": f"10:00:0{qty}", "type": "order", **terms})
    events += [{"time": "10:00:06", "type": "cancel", "id": id} for id in "XY"]
    return write(tmp_path / "day.jsonl", events)


def run(pool, tmp_path, logic):
    book(tmp_path, size(), clause("10(d)", "Its own.", logic), EXCEPTION * ("define step" in logic))
    (tmp_path / "rules/demo/11").mkdir()
    (tmp_path / "rules/demo/11/a.yaml").write_text("format: 1\nclauses:\n" + OTHER_RULE)
    return both_ways(pool, stream(tmp_path), edition=edition_of(tmp_path))


@pytest.mark.parametrize(("logic", "reasons", "apart"), CASES.values(), ids=CASES)
def test_state_across_classes(pool, tmp_path, logic, reasons, apart):
    result = run(pool, tmp_path, logic)
    assert result.error is None
    assert [one["reason"] for one in result.decisions if one["type"] in ("alert", "reject")] == reasons
    assert [text.startswith("warning: running on one process") for text in result.warnings] == [True] * (not apart)


def test_a_fault_in_a_clause_takes_the_timers_before_it_along(pool, tmp_path):
    logic = 'to check [single]\nthen after 500ms: alert on single because "{$1 / (4 - single.qty)}"\n'
    logic += "     if $1 / (3 - single.qty) > $9: withdraw single"
    result = run(pool, tmp_path, logic)
    assert "cannot divide by zero" in result.error and "line 4" in result.error
    assert (result.of("alert", "order"), result.warnings) == ([("1",)], [])


def test_the_timers_of_all_classes_share_one_limit(pool, tmp_path):
    """No class takes 200 turns between two events, but three together do."""
    logic = "to tick\nthen after 14ms: tick\n\nto check [single]\nthen tick"
    book(tmp_path, size(), clause("10(d)", "Its own.", logic))
    events = [{"type": "day", "venue": "demo", "date": "2026-03-02"}]
    for root in ("AAA", "BBB", "CCC"):
        events.append({"time": "10:00:00", **order(root, "buy", 1, symbol=root)})
    path = write(tmp_path / "day.jsonl", [*events, {"time": "10:00:01", "type": "clock"}])
    edition = edition_of(tmp_path)
    edition.most_turns = 200
    result = both_ways(pool, path, edition=edition, sizes=[10])
    assert "clauses keep setting each other off" in result.error
