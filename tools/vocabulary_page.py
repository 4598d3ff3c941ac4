"""Writes docs/vocabulary.md from the engine's vocabulary. Run it after changing a trigger, verb or term."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from ruletrace.engine.vocabulary import VOCABULARY
from ruletrace.language import runtime

PAGE = Path(__file__).resolve().parents[1] / "docs" / "vocabulary.md"

_INTRODUCTION = """# Vocabulary

What a clause can respond to, do and read without another clause defining it. [language.md](language.md) says how to
put these together. `python tools/vocabulary_page.py` writes this page from the engine, so do not edit it by hand.

A slot is in square brackets. `[order]` holds an order, and `[reason: text]` holds a text."""


def page() -> str:
    return "\n\n".join([_INTRODUCTION, *_phrases(), *_types(), *_terms()]) + "\n"


def _phrases() -> list[str]:
    triggers = [(f"`on {trigger.written}`", trigger.meaning) for trigger in VOCABULARY.triggers]
    verbs = [(f"`{verb.written}`", verb.meaning, "yes" * verb.undoable) for verb in VOCABULARY.verbs]
    return [
        "## Triggers",
        _table(["Trigger", "When"], triggers),
        "## Verbs",
        '"Writes" names the decision that comes out. Only a verb that can be taken back may be used, directly or'
        "\nthrough a step, under `only if afterwards`.",
        _table(["Verb", "What it does", "Can be taken back"], verbs),
    ]


def _types() -> list[str]:
    kinds = [(f"`{k.name}`", f"`{k.parent}`" if k.parent else "", "yes" * k.remembers) for k in VOCABULARY.kinds]
    choices = [(f"`{name}`", ", ".join(f"`{word}`" for word in words)) for name, words in VOCABULARY.choices.items()]
    return [
        "## Kinds of thing",
        "A kind has all the terms of its parent, and fits wherever its parent does.",
        _table(["Kind", "Parent", "Can `remember` facts"], kinds),
        "## Choices",
        _table(["Type", "Words"], choices),
    ]


def _terms() -> list[str]:
    kinds = [kind.name for kind in VOCABULARY.kinds]
    groups: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
    for term in (*VOCABULARY.terms, *runtime.TERMS):
        takes = ", ".join(map(str, term.parameters))
        if not takes:
            heading, written = "Anywhere", term.name
        elif takes in kinds:
            heading, written = f"Of {term.parameters[0].described()}", f"{takes}.{term.name}"
        else:
            heading, written = "Calculations", f"{term.name}({takes})"
        groups[heading].append((f"`{written}`", str(term.result), term.meaning))
    # It suits a list of any type, so the compiler knows it and the vocabulary does not.
    groups["Calculations"].append(("`count(list)`", "quantity", "How many items it has"))
    sections = ["## Terms"]
    for heading in sorted(groups, key=lambda heading: heading == "Calculations"):
        sections += [f"### {heading}", _table(["Term", "Type", "Meaning"], groups[heading])]
    return sections


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (headings, *rows)]
    return "\n".join([lines[0], "|---" * len(headings) + "|", *lines[1:]])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
