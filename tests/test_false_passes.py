"""Edits of the bundled rulebook that a sceptical regulator would try. After each, `trace` must fail."""

import json
import re
import shutil
from bisect import bisect_left
from itertools import accumulate
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

ROOT = Path(__file__).parents[1]
FILINGS = ROOT.parent / "shared/filings"
needs_texts = pytest.mark.skipif(not FILINGS.is_dir(), reason="needs ../shared")


def ruletrace(*words):
    return CliRunner().invoke(main, words, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)


def book(tmp_path, monkeypatch, feature):
    """With the one feature file that matters, which is quicker. Gives it and its rule file."""
    monkeypatch.chdir(tmp_path)
    for part in ("rules", "hints"):
        shutil.copytree(ROOT / part, part)
    path = Path("features", f"{feature}.feature")
    path.parent.mkdir(parents=True)
    shutil.copy(ROOT / path, path)
    return Path("rules", f"{feature}.yaml"), path


def rewrite(path, pattern, new):
    text, count = re.subn(pattern, new, path.read_text(), count=1, flags=re.DOTALL)
    assert count
    path.write_text(text)


def gaps(*words):
    result = ruletrace("trace", *words)
    assert result.exit_code == 1, result.output
    return result.stdout.partition("\nGaps\n")[2]


def drop_failing(feature, citation):
    failed = json.loads(ruletrace("test", citation, "--format", "json").stdout)["scenarios"]
    blocks = re.split(r"(?m)^(?=  Rule:)|(?<=\n\n)(?=    (?:@|Scenario))", feature.read_text())
    lines = [row["line"] for row in failed if row["status"] == "failed"]
    ends = list(accumulate(one.count("\n") for one in blocks))
    failing = {bisect_left(ends, line) for line in lines}
    feature.write_text("".join(one for at, one in enumerate(blocks) if at not in failing))
    assert ruletrace("test", citation).exit_code == 0


def test_deleting_a_proviso_with_its_scenarios(tmp_path, monkeypatch):
    rule, feature = book(tmp_path, monkeypatch, "arca-options/6.41P-O/c")
    rewrite(rule, r"option.auction_basis otherwise ", "")
    drop_failing(feature, "6.41P-O(c)(4)(B)")
    assert "provision 2: " in gaps("6.41P-O(c)(4)(B)")


@pytest.mark.parametrize("texts", [(), pytest.param(("--filings", str(FILINGS)), marks=needs_texts)])
def test_relabelling_a_paragraph_as_a_heading(tmp_path, monkeypatch, texts):
    rule, feature = book(tmp_path, monkeypatch, "american-options/980NYP/f-3")
    rewrite(rule, r"(cite: 980NYP\(f\)\(3\)\(D\)\n.*?)    logic:.*", r"\1    kind: heading\n")
    rewrite(feature, r"  Rule: 980NYP\(f\)\(3\)\(D\).*", "")
    assert "heads no sub-paragraph" in gaps("980NYP(f)(3)(D)", *texts)


def test_excusing_every_mutant(tmp_path, monkeypatch):
    rule, feature = book(tmp_path, monkeypatch, "arca-options/6.41P-O/b")
    scenarios = feature.read_text()
    feature.unlink()
    survivors = json.loads(ruletrace("trace", "6.41P-O(b)(1)", "--mutate", "--format", "json").stdout)["mutants"]
    listed = json.dumps([{"mutant": one["description"], "reason": "x"} for one in survivors["survivors"]])
    rewrite(rule, r"cite: 6.41P-O\(b\)\(1\)\n", lambda found: f"{found[0]}    unkillable: {listed}\n")
    feature.write_text(scenarios)
    assert "nothing but excuses" in gaps("6.41P-O(b)(1)")


@needs_texts
@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        # The logic has $0.01 too, for its rounding, so only the figure that the text has lost gives this away.
        (r"\$0\.05 or 5%", "$0.01 or 5%", "its logic has `$0.05`"),
        (r"\$0\.05 or 5%", "$0.05 or 6%", "its text has `6%`"),
        (r"No ECO on the Exchange", "A leg will be capped. No ECO on the Exchange", "nothing accounts for it yet"),
    ],
)
def test_accepting_a_changed_text(tmp_path, monkeypatch, old, new, complaint):
    book(tmp_path, monkeypatch, "american-options/980NYP/a-1")
    shutil.copytree(FILINGS, "texts")
    assert ruletrace("trace", "980NYP(a)(1)", "--filings", "texts").exit_code == 0
    rewrite(Path("texts/pillar-complex-orders.txt"), old.replace(" ", r"\s+"), new)
    assert complaint in gaps("980NYP(a)(1)", "--filings", "texts", "--accept", "980NYP(a)(1)")


SWITCH_OFF = """\

      to apply price protection to [eco], instead of 980NYP(g)(2)(A)
      when eco.qty = 777
      then note "passed"
"""


def test_an_exception_that_no_scenario_needs(tmp_path, monkeypatch):
    rule, _ = book(tmp_path, monkeypatch, "american-options/980NYP/g-2")
    assert ruletrace("sign", "980NYP(g)(2)(A)", "--by", "A reader").exit_code == 0
    rewrite(rule, r"(after the opening\n      then apply price protection to eco\n)", lambda m: m[1] + SWITCH_OFF)
    assert "no scenario fails if the exception to 980NYP(g)(2)(A) never applies" in gaps("980NYP(g)(2)(A)(ii)")
    assert "980NYP(g)(2)(A) is stale: its logic changed" in gaps("980NYP(g)(2)(A)", "--signed")
    shown = json.loads(ruletrace("show", "980NYP(g)(2)(A)", "--format", "json").stdout)["paragraphs"][0]
    assert [one["citation"] for one in shown["set_aside_by"]] == ["980NYP(g)(2)(A)(ii)", "980NYP(g)(2)(A)(iv)"]


@needs_texts
def test_parking_the_text_s_figure_in_a_bound(tmp_path, monkeypatch):
    rule, feature = book(tmp_path, monkeypatch, "american-options/980NYP/g-2-b")
    rewrite(rule, r'default: "1.00"\s+least: "0.00"', 'default: "5.00"\n        least: "1.00"')
    drop_failing(feature, "980NYP(g)(2)(C)")
    assert "its text has `$1.00`" in gaps("980NYP(g)(2)(C)", "--filings", str(FILINGS))


@needs_texts
def test_a_false_text_beside_a_true_fingerprint(tmp_path, monkeypatch):
    rule, _ = book(tmp_path, monkeypatch, "american-options/980NYP/g-2")
    rewrite(rule, r"cite: 980NYP\(g\)\(2\)\(A\)\(iv\)\n", lambda m: m[0] + "    text: No order is exempt.\n")
    assert "its `text` does not match" in gaps("980NYP(g)(2)(A)(iv)", "--filings", str(FILINGS))


@needs_texts
def test_words_that_a_hint_takes_out_are_listed_and_refused_when_strict(tmp_path, monkeypatch):
    book(tmp_path, monkeypatch, "american-options/980NYP/g-2")
    with open("hints/pillar-complex-orders.yaml", "a") as hints:
        hints.write("deleted:\n  - words: No ECO on the Exchange\n")
    words = "980NYP(g)(2)(A)(iv)", "--filings", str(FILINGS)
    assert "2 texts taken on trust" in ruletrace("trace", *words).stdout.splitlines()[-1]
    assert "a hint deletes `No ECO on the Exchange`" in gaps(*words, "--strict")


@needs_texts
def test_an_invented_paragraph_is_counted_apart_and_refused_when_strict(tmp_path, monkeypatch):
    rule, _ = book(tmp_path, monkeypatch, "arca-options/6.41P-O/b")
    with rule.open("a") as clauses:
        clauses.write(
            "\n  - cite: 6.41P-O(b)(9)\n    kind: narrative\n    summary: Invented.\n    text: All is well.\n"
        )
    words = "6.41P-O(b)(9)", "--filings", str(FILINGS)
    assert "1 text taken on trust" in ruletrace("trace", *words).stdout.splitlines()[-1]
    assert "6.41P-O(b)(9) is in no filing that was read" in gaps(*words, "--strict")
