"""The pages about the language say what is so."""

import re
import runpy
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "language.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"^```logic\n(.*?)^```$", PAGE, flags=re.MULTILINE | re.DOTALL)


def test_the_examples_make_one_rulebook_that_runs(draft2):
    draft = draft2
    assert 2 * len(EXAMPLES) == PAGE.count("```")
    orders = [draft.order("S", "sell", 4), draft.order("F", tif="fok"), draft.spread(flags=frozenset({"aon"}))]
    decisions = draft.run("".join(EXAMPLES), *orders)
    assert [(decision.type, decision.rule) for decision in decisions] == [
        ("accept", "1A(a)"),
        ("rest", "1A(d)"),
        ("accept", "1A(a)"),
        ("cancel", "1A(d)"),
        ("reject", "1A(j)"),
    ]
    assert "1A(i)" in decisions[-1].basis


def test_the_vocabulary_page_is_current():
    tool = runpy.run_path(str(ROOT / "tools" / "vocabulary_page.py"))
    assert tool["PAGE"].read_text(encoding="utf-8") == tool["page"](), "run `python tools/vocabulary_page.py`"
