"""The parts of each step and trigger in the order in which they run, read from the typed tree."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.edition import Edition
from ruletrace.language.ir.nodes import Function, Item, Part, Tree
from ruletrace.language.types import Type

_MOST_HINTS = 6


@dataclass(frozen=True, slots=True)
class Step:
    """A step or trigger as it runs for values of these `kinds`. The parts for other kinds are left out."""

    venue: str
    tree: Tree
    function: Function
    kinds: tuple[Type, ...]

    @property
    def name(self) -> str:
        kinds = iter(self.kinds)
        return " ".join(f"[{next(kinds)}]" if word == "_" else word for word in self.function.name.split())

    @property
    def parts(self) -> list[Part]:
        """A mirrored item is two parts in the tree, and one here."""
        found = (p for p in self.function.body if isinstance(p, Part) and self._meets(kinds_of(p)))
        return list({(part.at.passage.place, part.extent): part for part in found}.values())

    @property
    def ordered_by(self) -> list[str]:
        return list(dict.fromkeys(s.at.passage.cite for s in self.tree.sequences if s.title == self.function.name))

    def set_aside_by(self, part: Part) -> list[str]:
        return list(dict.fromkeys(other.at.passage.cite for other in self.parts if part.site in other.sets_aside))

    def conditions(self, part: Part) -> list[tuple[str, str]]:
        """Each `rules ... apply when` that governs the part, with its citation."""
        cases = (case for use in part.applies for case in self.tree.functions[use.key].body if isinstance(case, Item))
        return [(case.at.passage.cite, " ".join(written(case).split())) for case in cases]

    def called(self, words: Sequence[str]) -> "Step | None":
        """As those words name it, if they do. A slot may be left out, or filled with a kind or a part's name for it."""
        pattern = "".join(r"(?: (\S+))?" if w == "_" else f" {re.escape(w)}" for w in self.function.name.split())
        if not (found := re.fullmatch(pattern, " " + " ".join(words))):
            return None
        kinds, known = list(self.kinds), self.tree.vocabulary.lineages.names
        for at, word in enumerate(found.groups()):
            if word in known and not kinds[at].item:
                kinds[at] = Type(word, optional=kinds[at].optional)
            elif word not in (None, kinds[at].innermost, *(part.slots[at].name for part in self.parts)):
                return None
        return replace(self, kinds=tuple(kinds)) if self._meets(kinds) else None

    def _meets(self, kinds: Sequence[Type]) -> bool:
        fits = self.tree.vocabulary.lineages.fits
        return all(fits(a.present, b) or fits(b.present, a) for a, b in zip(self.kinds, kinds, strict=True))


def steps_of(edition: Edition, venue: str) -> list[Step]:
    """By name, each for the widest kinds that it takes."""
    tree = edition.tree(venue)
    steps = (Step(venue, tree, f, kinds_of(f)) for f in tree.functions.values() if f.kind in ("step", "trigger"))
    return sorted(steps, key=lambda step: step.name)


def steps_called(edition: Edition, typed: str) -> list[Step]:
    """In each venue that has a part in it. Raises RuletraceError where none has."""
    steps = [step for venue in edition.version.rulebook.venues for step in steps_of(edition, venue)]
    # Of `[contra: optional eco]`, only the kind is kept.
    plain = re.sub(r"\[[^\]]*?(\w*) *\]", r" \1 ", typed.lower().partition(",")[0])
    words = re.sub(r"^\s*(?:to|on) ", "", plain).split()
    named = [found for step in steps if (found := step.called(words))]
    if found_with_parts := [step for step in named if step.parts]:
        return found_with_parts
    if named:
        raise RuletraceError(Diagnostic(f"no paragraph has a part in {quoted(named[0].name)} in this version"))
    names = sorted({variant.name for step in steps for variant in variants_of(step)})
    holding = [quoted(name) for name in names if set(words) <= set(re.findall(r"\w+", name))]
    some = "try " + ", ".join(holding[:_MOST_HINTS]) + ", ..." * (len(holding) > _MOST_HINTS)
    hint = some if holding else nearest(typed, names) or "give the words that follow `to` or `on` in a clause's logic"
    raise RuletraceError(Diagnostic(f"unknown step or trigger {quoted(typed)}", help=hint))


def variants_of(step: Step) -> Iterator[Step]:
    """For its widest kinds, and for each narrower set that a part is written for. None, if it has no part."""
    for kinds in dict.fromkeys([step.kinds, *map(kinds_of, step.parts)] if step.parts else []):
        yield replace(step, kinds=kinds)


def kinds_of(holder: Function | Part) -> tuple[Type, ...]:
    return tuple(slot.type for slot in holder.slots)


def written(item: Item) -> str:
    """Its whole lines."""
    text, (start, end) = item.at.passage.source.text, item.extent
    return text[text.rfind("\n", 0, start) + 1 : (text + "\n").index("\n", end - 1)]
