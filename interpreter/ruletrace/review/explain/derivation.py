"""How a value was worked out, and the test at the root of one that is false or missing."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from ruletrace.engine.books import Leg, Option, Order, Series
from ruletrace.language.observer import Calculation
from ruletrace.language.passage import Origin
from ruletrace.language.runtime import shown
from ruletrace.language.types import AMOUNTS, BOOLEAN

_COMPARISONS = ("<", "<=", ">", ">=", "=", "!=")
_CHOOSING = ("use", "result", "override", "let", "local", "highest", "lowest", "list")
_PASSING_ON = ("use", "result", "let", "local", "not", "and", "or", "any", "every")


@dataclass(slots=True, eq=False)
class Frame:
    """`parts` are the values that went into it, in order. A variable's one part is what it was given."""

    about: Calculation
    parts: list["Frame"] = field(default_factory=list)
    value: Any = None

    @property
    def arguments(self) -> list[Any]:
        """Of the use of a definition: those that it was given before its own logic began."""
        return [part.value for part in self.parts if self._holds(part)]

    def _holds(self, part: "Frame") -> bool:
        ours, theirs = self.about.at, part.about.at
        return theirs.passage == ours.passage and ours.span[0] <= theirs.span[0] and theirs.span[1] <= ours.span[1]

    def within(self) -> Iterator["Frame"]:
        yield self
        for part in self.parts if self.about.sort != "local" else ():
            yield from part.within()

    @property
    def source(self) -> Origin | None:
        """The last definition through which its value came unchanged."""
        if self.about.sort not in ("use", "result", "override", "let", "local") or not self.parts:
            return None
        return self.parts[-1].source or (self.parts[-1].about.at if self.about.sort == "use" else None)


@dataclass(frozen=True, slots=True)
class Root:
    """`text` tells the test that settled something, with its values."""

    at: Origin
    text: str


def roots(frame: Frame, name: Callable[[Series], str]) -> list[Root]:
    """For a yes or no, or a missing value. It is empty where that is simply what the logic says."""
    leaf, owner = _leaf(frame, None)
    return [Root(leaf.about.at, text)] if (text := _told(leaf, owner, name)) else []


def _leaf(frame: Frame, owner: Frame | None) -> tuple[Frame, Frame | None]:
    """With the use of the definition that it is in. Of several tests that all failed, the last is taken."""
    sort, parts = frame.about.sort, frame.parts
    owner = frame if sort == "use" else owner
    tests = [part for part in parts if part.about.type.present == BOOLEAN]
    if sort == "override" and owner:
        # It gave the value because its conditions held.
        ours = (one for one in owner.parts if one.about.at.passage == frame.about.at.passage and one is not frame)
        deciding = [one for one in ours if one.value is True][-1:]
    elif sort == "not" and parts and parts[0].about.at.span == frame.about.at.span:
        # `is not` and `is missing` are written as one test, whose words only this value fits.
        leaf, of = _leaf(parts[0], owner)
        return Frame(frame.about, leaf.parts, frame.value) if leaf is parts[0] else leaf, of
    elif sort in ("first", "any") and not frame.value:
        deciding = [test for test in tests if not test.value][:1]
    elif sort == "if":
        deciding = parts[-1:]
    elif sort in _PASSING_ON:
        deciding = [part for part in parts[-1:] if part.value is None or part in tests]
    else:
        deciding = (
            [part for part in parts if part.value is None][:1] if frame.value is None or frame.value is False else []
        )
    return _leaf(deciding[0], owner) if deciding and sort not in _COMPARISONS else (frame, owner)


def _told(leaf: Frame, owner: Frame | None, name: Callable[[Series], str]) -> str:
    if leaf.about.sort in ("result", "override", "let") and not leaf.parts:
        return ""
    things = [one.series if isinstance(one, Leg) else one for one in (owner.arguments if owner else ())]
    named = (one for one in things if isinstance(one, Series | Order))
    names = [one.id if isinstance(one, Order) else "the " * isinstance(one, Option) + name(one) for one in named]
    whose = f"for {' and '.join(dict.fromkeys(names))}, " if names else ""
    if leaf.value is None and leaf.about.if_missing:
        # An argument that is written out has no frame.
        with suppress(IndexError):
            return leaf.about.if_missing.format(*map(_named, leaf.parts))
    outcome = "is missing" if leaf.value is None else "holds" if leaf.value else "does not hold"
    figures = dict.fromkeys(_figure(part, leaf) for part in leaf.parts if part.about.type.present in AMOUNTS)
    return f"{whose}`{leaf.about.at.written}` {outcome}" + (f": {', '.join(figures)}" if figures else "")


def _named(frame: Frame) -> str:
    """An amount, with the last term through which it came unchanged."""
    if frame.about.type.present not in AMOUNTS:
        return ""
    term, value = frame, frame.value
    while same := [part for part in frame.parts if part.value == value or part.about.sort == "list"]:
        frame = same[0]
        term = frame if frame.about.name else term
        if frame.about.sort not in _CHOOSING:
            break
    owners = "".join(f" of {part.value.id}" for part in term.parts[:1] if isinstance(part.value, Order))
    cite = f", {term.parts[-1].about.at.passage.cite}" if term.about.sort == "use" and term.parts else ""
    name = f" (the {term.about.name.replace('_', ' ')}{owners}{cite})" if term.about.name else ""
    return shown(term.about.type.name, value) + name


def _figure(part: Frame, leaf: Frame) -> str:
    source = part.source
    cite = f" ({source.passage.cite})" if source and source.passage.cite != leaf.about.at.passage.cite else ""
    return f"{part.about.at.written} is {shown(part.about.type.name, part.value)}{cite}"
