"""For an unknown word, finds the nearest known one that would type-check in its place."""

from collections.abc import Callable, Iterable
from dataclasses import fields, replace
from difflib import get_close_matches
from typing import Any

from ruletrace.language.fault import AlreadyReported, Fault
from ruletrace.language.syntax import syntax_tree as syntax

_MOST_TRIED = 12


class Unknown(Fault):
    """Each expression that holds `node` strikes out the `candidates` that would not do there."""

    def __init__(
        self, message: str, node: syntax.Name | syntax.Call | syntax.Is, word: str, known: Iterable[str]
    ) -> None:
        super().__init__(message, node.span, None, word)
        self.node = node
        self._keep(get_close_matches(word[:200], sorted(set(known)), n=_MOST_TRIED, cutoff=0.5))

    def narrow(self, holder: syntax.Node, check: Callable[[syntax.Node], object]) -> None:
        def fits(candidate: str) -> bool:
            try:
                check(self._mended(holder, candidate))
            except Unknown as other:
                # Another slip beside it says nothing against this word.
                return not other.span[0] <= self.span[0] < other.span[1]
            except Fault:
                return False
            except AlreadyReported:
                pass
            return True

        self._keep(list(filter(fits, self.candidates)))

    def _keep(self, candidates: list[str]) -> None:
        self.candidates = candidates
        self.help = f"did you mean `{candidates[0]}`?" if candidates else "`ruletrace vocabulary` lists the words"

    def _mended(self, held: Any, candidate: str) -> Any:
        if held is self.node:
            return replace(held, word=candidate) if isinstance(held, syntax.Is) else replace(held, name=candidate)
        if isinstance(held, syntax.Node):
            return replace(held, **{f.name: self._mended(getattr(held, f.name), candidate) for f in fields(held)[1:]})
        return tuple(self._mended(one, candidate) for one in held) if isinstance(held, tuple) else held
