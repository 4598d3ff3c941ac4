"""Finds text that was meant as a step, heading, tag or cell, and that Gherkin takes for description or drops."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from functools import cache

from gherkin.dialect import DIALECTS

from ruletrace.diagnostic import Diagnostic, quoted
from ruletrace.scenarios.features import Feature, Node, children, filled, rows_of, runs_of

IsStep = Callable[[str], bool]

_STEPS = ("given", "when", "then", "and", "but")
_HEADINGS = ("feature", "background", "rule", "scenario", "scenarioOutline", "examples")
# Letters and symbols that show as a space, a colon or a bar, and that Unicode does not normalise.
_LOOKALIKES = str.maketrans("\u115f\u1160\u2800\u2236\ua789\u00a6\u2502\u2223", "   ::|||")
_BARE_HEADING = re.compile(r"background ?:$|rule ?: ?[0-9]")
_CELLS = re.compile(r"(?:(?:\\.|[^\\|])*\|)*")


def swallowed_lines(feature: Feature, is_step: IsStep) -> Iterator[Diagnostic]:
    for node in (feature.tree, *children(feature.tree, "rule")):
        yield from _in_description(feature, is_step, node, None)
    for block in (*feature.backgrounds(), *(block for _, block in feature.blocks())):
        examples = block.get("examples", ())
        values = next(runs_of(block), (block, {}))[1] if examples else {}
        for node in (block, *examples):
            yield from _in_description(feature, is_step, node, values)
        for row in (row for node in (*block["steps"], *examples) for row in rows_of(node)):
            place = feature.place(row)
            rest = _plain(_CELLS.sub("", feature.lines[place.line - 1], count=1))
            if rest and not rest.startswith("#"):
                yield Diagnostic(f"{quoted(rest)} is after the last `|`, and is never read", place, help="end with `|`")
    for block in feature.backgrounds():
        step = _keyword(feature.tree["language"], _STEPS).match(_plain(block["name"]))
        if step and is_step(step["rest"]) and all(step["rest"] != own["text"] for own in block["steps"]):
            hint = "put it on a line of its own"
            yield Diagnostic("this step is read as a title, and would never run", feature.place(block), help=hint)
    yield from _after_false_line_ends(feature, is_step)


def _in_description(
    feature: Feature, is_step: IsStep, node: Node, values: Mapping[str, str] | None
) -> Iterator[Diagnostic]:
    """`values` are those of an outline's first example. They are None where no step could stand."""
    number = node["location"]["line"]
    # Prose may wrap so that a line starts with "when" or "rule:", but only in the middle of a sentence.
    in_sentence = False
    for line in node["description"].split("\n"):
        hint, text = None, _plain(line)
        if text:
            later = range(number + 1, len(feature.lines) + 1)
            number = next((n for n in later if feature.lines[n - 1].strip() == line.strip()), number)
            hint = _mending(
                is_step, filled(text, values or {}), feature.tree["language"], values is not None, in_sentence
            )
        if hint:
            place = feature.place({"location": {"line": number, "column": len(line) - len(line.lstrip()) + 1}})
            if odd := re.search(r"[^ -~]", line.strip()[:20]):
                hint += f"; the line has the character U+{ord(odd[0]):04X}"
            yield Diagnostic("this line is read as description, and would never run", place, help=hint)
        in_sentence = bool(text) and not hint and not text.endswith((".", "|"))


def _after_false_line_ends(feature: Feature, is_step: IsStep) -> Iterator[Diagnostic]:
    """An editor may break a line at a character, such as U+2028, at which Gherkin does not."""
    for number, line in enumerate(feature.lines, 1):
        first, *others = line.strip().splitlines() or [""]
        if any(_mending(is_step, _plain(other), feature.tree["language"], True, True) for other in others):
            message = f"U+{ord(line.strip()[len(first)]):04X} does not end a line, so what follows it would never run"
            yield Diagnostic(message, feature.place({"location": {"line": number}}), help="start a new line there")


def _mending(is_step: IsStep, text: str, language: str, holds_steps: bool, in_sentence: bool) -> str | None:
    """How to mend a line that was not meant as prose."""
    meant = not in_sentence or text[:1].isupper()
    heading = _keyword(language, _HEADINGS).match(text)
    if heading and ":" in heading["gap"] and (meant or _BARE_HEADING.match(text)):
        return f"write `{heading['word'].title()}:`, where such a block can start"
    if re.match(r"@|before:\S+$", text, re.IGNORECASE):
        return "a tag starts with a plain `@`"
    if not holds_steps:
        step = _keyword(language, _STEPS).match(text)
        stray = step and meant and step["gap"].startswith((" ", ":")) and is_step(step["rest"])
        return "a step belongs under `Scenario:` or `Background:`" if stray else None
    if text.startswith(("|", '"""', "```")):
        return "a row starts with a plain `|`, under its step or `Examples:`; no step takes a block of text"
    # A bullet, a number or Markdown's emphasis may stand before the keyword.
    bare = re.sub(r"^[\W\d_]+", "", text)
    step = _keyword(language, _STEPS).match(bare)
    if step and (is_step(step["rest"]) or (meant and bare == text and step["gap"].startswith((" ", ":")))):
        return f"write {quoted(step['word'].capitalize())} and one plain space, above any `Examples:`"
    if is_step(text) or is_step(text.partition(" ")[2]):
        return "a step starts with `Given`, `When`, `Then`, `And` or `But`"
    return None


@cache
def _keyword(language: str, kinds: tuple[str, ...]) -> re.Pattern[str]:
    dialects: list[Node] = [DIALECTS[language], DIALECTS["en"]]
    words = {_plain(word) for dialect in dialects for kind in kinds for word in dialect[kind]} - {"*"}
    choice = "|".join(re.escape(word).replace(r"\ ", "[ _-]?") for word in sorted(words, key=lambda w: (-len(w), w)))
    return re.compile(rf"(?P<word>{choice})(?P<gap>[ :;,.*_\u2013\u2014-]*)(?P<rest>.*)", re.IGNORECASE)


def _plain(text: str) -> str:
    """As a person sees it: one kind of space, no full-width forms, and no marks that take no room."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
        text = "".join(c for c in text if c.isspace() or unicodedata.category(c) not in ("Cc", "Cf", "Mn"))
    return " ".join(text.split())
