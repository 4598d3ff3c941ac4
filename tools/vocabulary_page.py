"""Writes docs/vocabulary.md from the engine's vocabulary. Run it after changing a trigger, verb or term."""

from collections import defaultdict
from pathlib import Path

from ruletrace.language.types import Type
from ruletrace.review.word_list import Word, built_in_words

PAGE = Path(__file__).resolve().parents[1] / "docs" / "vocabulary.md"

_INTRODUCTION = """# Vocabulary

What a clause can respond to, do and read in any rulebook. [language.md](language.md) says how to put these together,
and [declarations.md](declarations.md) how a rulebook adds words of its own.
[`ruletrace vocabulary`](commands.md#vocabulary) lists both, with what its clauses define.
`python tools/vocabulary_page.py` writes this page from the engine, so do not edit it by hand.

A slot is in square brackets. `[order]` holds an order, and `[reason: text]` holds a text."""

# For each sort of word, what comes before its table, and the table's headings.
_SECTIONS = {
    "trigger": ("## Triggers", ["Trigger", "When"]),
    "verb": (
        '## Verbs\n\n"Writes" names the decision that comes out. Only a verb that can be taken back may be used,'
        " directly or\nthrough a step, under `only if afterwards`.",
        ["Verb", "What it does"],
    ),
    "action": ("## Other actions", ["Action", "What it does"]),
    "kind": (
        "## Kinds of thing\n\nA kind has all the terms of its parent, and fits wherever its parent does.",
        ["Kind", "Parent", "Facts"],
    ),
    "choice": ("## Choices", ["Type", "Words"]),
}


def page() -> str:
    groups: dict[str, list[Word]] = defaultdict(list)
    for word in built_in_words():
        groups[_subject(word) if word.sort == "term" else word.sort].append(word)
    sections = [_INTRODUCTION]
    for sort, (lead, headings) in _SECTIONS.items():
        sections += [lead, _table(headings, groups.pop(sort))]
    sections.append("## Terms")
    for heading in sorted(groups, key=lambda heading: heading == "Calculations"):
        sections += [f"### {heading}", _table(["Term", "Type", "Meaning"], groups[heading])]
    return "\n\n".join(sections) + "\n"


def _subject(term: Word) -> str:
    owner, dot, _ = term.written.partition(".")
    return f"Of {Type(owner).described()}" if dot else "Calculations" if "(" in owner else "Anywhere"


def _table(headings: list[str], words: list[Word]) -> str:
    rows = [[f"`{word.written}`", *[word.type or ""] * (len(headings) > 2), word.meaning or ""] for word in words]
    lines = [f"| {' | '.join(row)} |" for row in (headings, *rows)]
    return "\n".join([lines[0], "|---" * len(headings) + "|", *lines[1:]])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
