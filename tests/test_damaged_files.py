"""However a rule file, a feature, a hints file or a filing is damaged, the result is a reading or a plain error."""

import json
import re
from random import Random

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.starter_copy import write_starter

RULES = "rules/maple-exchange/1/orders.yaml"
FEATURE = "features/maple-exchange/1/orders.feature"
TEXT = """\
Additions underlined. Deletions [bracketed].

Rule 40. Fees
(a) A member pays [five]<u>six</u> dollars:
(1) by cheque; or
(2) by wire, under paragraph (b).
* * * * *
[(b)]<u>(c)</u> **Refunds.** (i) None is ~~ever~~ given.
(d) - (f) No change.
Commentary:
.01 See [the list](https://example.com/list).
"""
HTML = """\
<html><head><meta charset="utf-8"><style>.new { text-decoration: underline }
li::before { content: "(" counter(item, lower-alpha) ")" }</style></head>
<body><h1>Rule 40. Fees</h1><ol type="a" start="2"><li>A member pays <del>five</del><span class="new">six</span>:
<ol style="list-style: lower-roman"><li value="3">by cheque;<br>or<li>by [wire]&nbsp;</ol></li></ol>
<table><tr><td>(c)<td>Refunds</table><pre>(d) None.</pre><!-- end --></body></html>
"""
HINTS = """\
format: 1
rule: "40"
new: [40(c)]
old: [40(a)(1)]
added:
  - {words: by wire, to: (b)., after: by cheque}
deleted: [dollars]
kept: [{words: five, every: true}]
read:
  - {words: (1) by, as: 40(a)(1)}
"""
PIECE = re.compile(r"\w+|\s+|.", re.DOTALL)
ODD = [
    *"\n\t\r\0\x1b\x0c\x85\xa0\u00b2\u0663\u2028\u202e\ufeff\U0001f600[](){}<>|:#@&*!-\"'\\",
    *("", "\n  ", ": ", "- ", "null", "true", "[]", "{}", "---", '"\\ud800"', '"\\e[2J"', '"""', "<terms>", "</"),
    *("0", "-1", "1e999999999", "NaN", "9" * 40, "(i)", "(zz)", ".02", "&#27;", "\nExamples:\n", "\nBackground:\n"),
]
SAMPLES = {
    "rules": (RULES, None, ["check"], ["show", "1(c)"]),
    "feature": (FEATURE, None, ["check"], ["test"], ["trace"]),
    "text": ("fees.txt", TEXT, ["import", "fees.txt"], ["import", "fees.txt", "-o", "out"]),
    "html": ("fees.txt", HTML, ["import", "fees.txt"]),
    "hints": ("hints.yaml", HINTS, ["import", "fees.txt", "--hints", "hints.yaml"]),
}


def damaged(text, random):
    pieces = PIECE.findall(text)
    for _ in range(random.choice([1, 1, 2, 5])):
        at, other = random.randrange(len(pieces)), random.randrange(len(pieces))
        moved = pieces[other : other + random.choice([1, 1, 20])]
        pieces[at : at + random.choice([0, 1, 1, 5])] = random.choice([[random.choice(ODD)], moved])
    return "".join(pieces)


def run(*arguments):
    """A traceback is raised here, and what is printed cannot drive a terminal."""
    result = CliRunner().invoke(main, arguments, catch_exceptions=False, color=True)
    assert result.output.replace("\n", "").isprintable()
    assert result.exit_code in (0, 1) or "error: " in result.output
    return result


def try_damaged(root, kind, seed):
    """With no seed, nothing is damaged."""
    name, text, *commands = SAMPLES[kind]
    write_starter(root)
    (root / "fees.txt").write_text(TEXT, encoding="utf-8")
    text = text or (root / name).read_text(encoding="utf-8")
    (root / name).write_bytes((text if seed is None else damaged(text, Random(seed))).encode())
    for command in commands:
        if run(*command).exit_code == 2:
            assert seed is not None
            break
    if (root / "out").exists():
        assert run("check", "--rulebook", "out").exit_code == 0


@pytest.mark.parametrize("kind", SAMPLES)
def test_damage_gives_a_reading_or_a_plain_error(tmp_path, monkeypatch, kind):
    for seed in (None, *range(15)):
        (root := tmp_path / str(seed)).mkdir()
        monkeypatch.chdir(root)
        try_damaged(root, kind, seed)


def test_a_users_text_stays_text_in_the_terminal(tmp_path, monkeypatch):
    clear, turn = "\x1b[2J", "\x9b2J\u202e"
    monkeypatch.chdir(tmp_path)
    run("init", f"book{clear}")
    monkeypatch.chdir(root := tmp_path / f"book{clear}")
    words = json.dumps(f"a{clear}{turn}")
    reading = f"{{question: {words}, choice: {words}, other: {words}}}"
    clause = f"{{cite: 1(e), summary: {words}, topic: {words}, assumed: {words}, readings: [{reading}]}}"
    (root / RULES).with_stem(f"a{clear}").write_text(f"format: 1\nclauses: [{clause}]\n")
    steps = "When a customer enters order A to buy 100 shares at 10.00\nThen order A is rejected\n"
    feature = f"Feature: 1\nRule: 1(e)\nScenario: a{turn}\n{steps}"
    (root / FEATURE).with_stem(f"a{clear}").write_text(feature, encoding="utf-8")
    (root / f"fees{clear}.txt").write_text(f"Rule 40. Fees\n(a) One{clear} [two.\n")
    for command in (["show", "1(e)"], ["test"], ["trace"], ["import", f"fees{clear}.txt"]):
        assert re.search(r"\\x(1b\[|9b)2J", run(*command).output)
    for form in ("csv", "junit", "json"):
        run("trace", "--format", form)
    (root / RULES).with_stem(f"b{clear}").write_text(f"format: 1\n{words}: 1\n")
    assert "\\x1b[2J" in run("check").output
