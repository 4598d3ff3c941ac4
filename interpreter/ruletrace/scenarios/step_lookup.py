"""Every step there is, and the way from a line of a feature to the one step that it means."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted
from ruletrace.engine.glossary import Glossary
from ruletrace.scenarios.declared_words import marks_word, names_of
from ruletrace.scenarios.phrases import Phrases, meant
from ruletrace.scenarios.registry import Definition, Kind, Pattern, Table
from ruletrace.scenarios.steps import (
    auctions,
    declared,
    defined_terms,
    elapsed_time,
    fates,
    messages,
    order_entry,
    scene,
    stock,
    trades,
)
from ruletrace.scenarios.story import USUAL_START, Story
from ruletrace.scenarios.words import WORDS, Word

_MODULES = (scene, stock, order_entry, elapsed_time, trades, fates, auctions, messages, defined_terms)
_TIMED = Pattern(r"(?:{delay:duration} later|at {time}),? (?P<rest>.+)")
# Several patterns hold two free names, so matching is not linear in the length of the text.
_LONGEST_STEP = 1000
_MISPLACED: dict[Kind, tuple[str, str]] = {
    "action": ("this step checks an outcome, but stands under `Given` or `When`", "start it with `Then`"),
    "outcome": ("this step does something, but stands under `Then`", "start it with `When`"),
}


@dataclass(frozen=True, slots=True)
class Call:
    """A step that has been understood. An action may first move the clock, by `delay` or to `time` of day."""

    definition: Definition
    arguments: dict[str, Any]
    delay: int | None = None
    time: int | None = None

    def perform(self, story: Story) -> None:
        if self.delay is not None:
            story.wait(self.delay)
        if self.time is not None:
            story.wait_until(self.time)
        self.definition.function(story, **self.arguments)


@lru_cache(maxsize=16)
def definitions(glossary: Glossary) -> tuple[Definition, ...]:
    """Every step that a rulebook with those words has."""
    words = WORDS | {"marks": marks_word("order", glossary), "quote_marks": marks_word("quote", glossary)}
    names = {name: names_of(message) for name, message in glossary.messages.items()}
    if names:
        words["message"] = Word("|".join(names.values()), lambda text: _first_fitting(names, text))
    samples = {"message": next((message.called for message in glossary.messages.values()), "")}
    shared = (definition for module in _MODULES for definition in module.step.definitions(words, samples))
    return (*shared, *declared.definitions(glossary))


def _first_fitting(patterns: Mapping[str, str], text: str) -> str:
    return next(name for name, pattern in patterns.items() if re.fullmatch(pattern, text))


def understand(glossary: Glossary, kind: Kind, text: str, table: Table | None = None, phrases: Phrases = ()) -> Call:
    """Raises RuletraceError, without a place, unless exactly one step of that kind reads this way."""
    timing, rest = _split(text)
    plain = _plain(glossary, rest, phrases)
    fitting = _fitting(glossary, plain)
    found = [definition for definition in fitting if definition.kind == kind]
    if not fitting:
        hint = f"its phrases make it {quoted(plain)}; " * (plain != rest) + _suggestion(glossary, kind, plain)
        raise RuletraceError(Diagnostic(f"unknown step {quoted(rest)}", help=hint))
    if not found:
        message, hint = _MISPLACED[kind]
        raise RuletraceError(Diagnostic(message, help=hint))
    if len(found) > 1:
        readings = " or like ".join(f"`{definition.example}`" for definition in found)
        raise RuletraceError(Diagnostic("this step can be read in more than one way", help=f"it reads like {readings}"))
    if timing and kind == "outcome":
        hint = "move it first, with a step such as `When 50 ms pass`"
        raise RuletraceError(Diagnostic("a `Then` step cannot move the clock", help=hint))
    return Call(found[0], found[0].arguments(plain, table), **timing)


def is_step(glossary: Glossary, text: str, phrases: Phrases = ()) -> bool:
    return bool(_fitting(glossary, _plain(glossary, " ".join(text.split()), phrases))) or _TIMED.fits(text)


def _plain(glossary: Glossary, text: str, phrases: Phrases) -> str:
    """In the shared words. A phrase that would spoil a step which is in them already is left alone."""
    plain = meant(text, phrases) if len(text) <= _LONGEST_STEP else text
    return text if plain != text and not _fitting(glossary, plain) and _fitting(glossary, text) else plain


def names_early_time(texts: Iterable[str]) -> bool:
    """Whether these steps need the day to start earlier than usual."""
    return any(_split(text)[0].get("time", USUAL_START) < USUAL_START for text in texts)


def _split(text: str) -> tuple[dict[str, Any], str]:
    text = " ".join(text.split())
    timing = _TIMED.read(text)
    rest = timing.pop("rest", text)
    return timing, rest


@lru_cache(maxsize=8192)
def _fitting(glossary: Glossary, text: str) -> tuple[Definition, ...]:
    if len(text) > _LONGEST_STEP:
        return ()
    return tuple(definition for definition in definitions(glossary) if definition.pattern.fits(text))


def _suggestion(glossary: Glossary, kind: Kind, text: str) -> str:
    examples = {_shape(one.example): one.example for one in definitions(glossary) if one.kind == kind}
    (closest,) = get_close_matches(_shape(text[:200]), examples, n=1, cutoff=0)
    return f"the nearest step reads like `{examples[closest]}`"


def _shape(text: str) -> str:
    """Figures say nothing about which step was meant."""
    return re.sub(r"[0-9][0-9.]*", "0", text)
