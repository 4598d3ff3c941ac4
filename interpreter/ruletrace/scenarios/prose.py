"""Finds lines that were meant as steps or headings. Gherkin takes a misspelled one for description, and skips it."""

import re
from collections.abc import Iterator

from ruletrace.diagnostic import Diagnostic, quoted
from ruletrace.scenarios.features import Feature, Node, children
from ruletrace.scenarios.vocabulary import is_step

_KEYWORDS = ("Given", "When", "Then", "And", "But")
_HEADING = re.compile(r"(background|rule|scenario outline|scenario|examples?) ?:", re.IGNORECASE)


def swallowed_lines(feature: Feature) -> Iterator[Diagnostic]:
    for node in (feature.tree, *children(feature.tree, "rule")):
        yield from _swallowed(feature, node, holds_steps=False)
    for node in (*feature.backgrounds(), *(block for _, block in feature.blocks())):
        yield from _swallowed(feature, node, holds_steps=True)


def _swallowed(feature: Feature, node: Node, holds_steps: bool) -> Iterator[Diagnostic]:
    number = node["location"]["line"]
    # Prose may wrap so that a line starts with "when" or "and", but only in the middle of a sentence.
    in_sentence = False
    for line in filter(str.strip, node["description"].split("\n")):
        text = line.strip()
        number = next(n for n in range(number + 1, len(feature.lines) + 1) if feature.lines[n - 1].strip() == text)
        place = feature.place({"location": {"line": number, "column": len(line) - len(line.lstrip()) + 1}})
        first, _, rest = text.partition(" ")
        keyword = first.capitalize() in _KEYWORDS
        if not in_sentence and (heading := _HEADING.match(text)):
            hint = f"write `{heading[1].title()}:`"
        elif not holds_steps and keyword and not in_sentence and is_step(rest):
            hint = "a step belongs under `Scenario:` or `Background:`"
        elif holds_steps and keyword and (is_step(rest) or not in_sentence):
            hint = f"write {quoted(first.capitalize())}"
        elif holds_steps and (is_step(rest) or is_step(text)):
            hint = "a step starts with `Given`, `When`, `Then`, `And` or `But`"
        else:
            in_sentence = not text.endswith((".", "|"))
            continue
        yield Diagnostic("this line is read as description, and would never run", place, help=hint)
