"""Whatever clauses do with the facts of a sender, and wherever, workers give the same bytes."""

from collections import Counter
from random import Random
from textwrap import indent

from both_ways import both_ways, edition_of
from busy_streams import write
from diff_rulebook import book, clause, order, size

DECLARED = """\
remember n of sender: quantity = 0

remember m of class: quantity = 0

define step of sender = 1

to tally [single] for [sender]
"""
EXCEPTION = "override step of sender in 10(d)\nwhen sender.n > 9\nas 2"
VALUES = ["sender.n", "sender.n", "sender.step", "single.qty", "class.m", "(sum of o.qty for o in single.level)"]


def block(rng, depth, values, calls):
    lines = []
    for _ in range(rng.randint(1, 3)):
        value, test = rng.choice(values), f"{rng.choice(values)} {rng.choice('<>')} {rng.choice([1, 3, 6, 500])}"
        name = f"v{rng.getrandbits(24)}"
        simple = [
            *[f"set sender.n to sender.n + {rng.choice(['1', '1', 'sender.step', 'single.qty'])}"] * 3,
            *[f'alert on single because "{{{value}}}"'] * 3,
            f"let {name} = {value}",
            "set class.m to class.m + 1",
            'repeat:\n  set sender.n to sender.n + 1\n  if sender.n < 3: alert on single because "again"',
            *["tally single for sender"] * calls,
        ]
        openers = [f"if {test}:"] * 3 + [f"only if afterwards single.qty > {rng.randint(1, 4)}:"]
        openers += [f"for each x{name} in [1, 2]:", "after 1500ms:", "always after 0ms:", f"only if afterwards {test}:"]
        if depth and rng.random() < 0.4:
            lines.append(rng.choice(openers) + "\n" + indent(block(rng, depth - 1, values, calls), "  "))
        else:
            lines.append(rng.choice(simple))
            values = [*values, name] if lines[-1].startswith("let") else values
    return "\n".join(lines)


def compare(pool, folder, seed):
    rng = Random(seed)
    tally, check = ("then " + indent(block(rng, 2, VALUES, calls), " " * 5).lstrip() for calls in (0, 2))
    check = "to check [single]\nlet sender = single.sender\nwhen sender exists\n" + check
    rules = clause("10(d)", "A.", DECLARED + tally), clause("10(e)", "B.", check), clause("10(f)", "C.", EXCEPTION)
    book(folder, size(), *rules)
    events = [{"type": "day", "venue": "demo", "date": "2026-03-02"}]
    for at in range(20):
        terms = order(at, rng.choice(["buy", "sell"]), rng.randint(1, 5), symbol=rng.choice(["AAA", "BBB", "CCC"]))
        events.append({"time": f"10:00:{at // 2:02}", "mpid": rng.choice("FG"), **terms})
    return both_ways(pool, write(folder / "day.jsonl", events), edition=edition_of(folder), sizes=[rng.choice([2, 50])])


def test_random_logic(pool, tmp_path):
    results = [compare(pool, tmp_path / str(seed), seed) for seed in range(25)]
    assert [result.error for result in results] == [None] * 25
    apart = Counter(not result.warnings for result in results if result.of("alert"))
    assert apart[True] > 5 and apart[False] > 1
