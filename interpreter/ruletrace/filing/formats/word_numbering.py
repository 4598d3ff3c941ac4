"""Counts Word's automatic numbering, which the file holds as rules and not as text."""

import re

from ruletrace.filing.formats.counters import is_known, whole_number, written
from ruletrace.filing.formats.word_styles import Styles, W, Xml, child, children, first_value, is_on, value

_LEVELS = range(9)


class Numbering:
    """One pass through a document. `unknown` gathers the number formats that had to be written as figures."""

    def __init__(self, root: Xml, styles: Styles) -> None:
        self._styles = styles
        self._lists = {element.get(W + "numId"): element for element in children(root, "num")}
        self._schemes = {element.get(W + "abstractNumId"): element for element in children(root, "abstractNum")}
        # Lists that share a scheme share their counts, unless one of them says to start again.
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[tuple[str | None, int]] = set()
        self.unknown: set[str] = set()

    def next_marker(self, properties: Xml) -> str:
        """Counts a paragraph that has these properties. Empty where it has no number."""
        style = value(properties, "pStyle")
        layers = [properties, *self._styles.layers(style, "pPr")]
        list_id = first_value(layers, "numPr", "numId")
        if list_id not in self._lists:
            return ""
        scheme = self._scheme_of(list_id)
        overrides = _by_level(self._lists[list_id], "lvlOverride")
        levels = _by_level(self._schemes.get(scheme), "lvl")
        levels |= {n: level for n, override in overrides.items() if (level := child(override, "lvl")) is not None}
        linked = (n for name in self._styles.chain(style) for n in levels if value(levels[n], "pStyle") == name)
        depth = whole_number(first_value(layers, "numPr", "ilvl"), next(linked, 0))
        if depth not in levels:
            return ""
        counts = self._counts.setdefault(scheme, {})
        for n in range(depth + 1):
            restart = value(overrides.get(n), "startOverride")
            if n not in counts or (n == depth and restart and (list_id, n) not in self._begun):
                counts[n] = whole_number(restart or value(levels.get(n), "start"), 0)
            elif n == depth:
                counts[n] += 1
        self._begun.add((list_id, depth))
        for n in _LEVELS[depth + 1 :]:
            if depth < whole_number(value(levels.get(n), "lvlRestart"), n):
                counts.pop(n, None)
        return self._marker(levels, depth, counts)

    def _scheme_of(self, list_id: str | None) -> str | None:
        scheme = value(self._lists[list_id], "abstractNumId")
        if style := value(self._schemes.get(scheme), "numStyleLink"):
            owner = first_value(self._styles.layers(style, "pPr"), "numPr", "numId")
            return value(self._lists.get(owner), "abstractNumId")
        return scheme

    def _marker(self, levels: dict[int, Xml], depth: int, counts: dict[int, int]) -> str:
        def numeral(found: re.Match[str]) -> str:
            n = int(found[1]) - 1
            style = "decimal" if is_on([levels[depth]], "isLgl") else value(levels.get(n), "numFmt") or "decimal"
            if not is_known(style):
                self.unknown.add(style)
            return written(counts[n], style) if n in counts else ""

        if value(levels[depth], "numFmt") == "bullet":
            return ""
        return re.sub(r"%([1-9])", numeral, (value(levels[depth], "lvlText") or "")[:200]).strip()


def _by_level(element: Xml, name: str) -> dict[int, Xml]:
    found = {whole_number(level.get(W + "ilvl"), 0): level for level in children(element, name)}
    return {depth: level for depth, level in found.items() if depth in _LEVELS}
