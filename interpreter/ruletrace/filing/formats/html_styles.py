"""The little of CSS that bears on a redline: lines under or through words, hidden text and list markers."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

# The names that an element answers to: `p`, `.new`, `#first`.
Names = frozenset[str]

_PROPERTIES = {
    "text-decoration": "lines",
    "text-decoration-line": "lines",
    "list-style": "list",
    "list-style-type": "list",
    "display": "display",
    "visibility": "visibility",
    "vertical-align": "vertical-align",
    "white-space": "white-space",
    "content": "content",
}
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.S)
_COMPOUND = re.compile(r"(?:\*|[\w-]+)?(?:[.#][\w-]+)*")
_MARKER = re.compile(r"::?(?:before|marker)$")


class _Rule(NamedTuple):
    weight: tuple[int, int, int, int]
    steps: tuple[Names, ...]
    values: dict[str, str]


class Stylesheet:
    """Selectors are tags, classes and ids, alone or one inside another. Rules with any other are passed over."""

    def __init__(self, css: str) -> None:
        self._by_name: dict[str, list[_Rule]] = {}
        for order, (selector, values) in enumerate(_rules(css)):
            if _MARKER.search(selector):
                selector, values = _MARKER.sub("", selector), {k: v for k, v in values.items() if k == "content"}
            compounds = selector.replace(">", " ").split()
            if values and compounds and all(map(_COMPOUND.fullmatch, compounds)):
                steps = tuple(frozenset(re.findall(r"[.#]?[\w-]+", compound)) for compound in compounds)
                rule = _Rule((selector.count("#"), selector.count("."), sum(map(len, steps)), order), steps, values)
                self._by_name.setdefault(min(steps[-1], default=""), []).append(rule)

    def values(self, names: Names, ancestors: Sequence[Names], inline: str) -> dict[str, str]:
        rules = [rule for name in ("", *names) for rule in self._by_name.get(name, ()) if rule.steps[-1] <= names]
        values: dict[str, str] = {}
        for rule in sorted(rules, key=lambda rule: rule.weight):
            outer = iter(ancestors)
            if all(any(step <= ancestor for ancestor in outer) for step in rule.steps[:-1]):
                values |= rule.values
        return values | _declarations(inline)


def _rules(css: str) -> Iterator[tuple[str, dict[str, str]]]:
    """Only those at the top level: what is inside `@media` and the like may not apply."""
    depth, selectors = 0, ""
    parts = re.split(r"([{}])", _COMMENT.sub(" ", css))
    for text, brace in zip(parts[::2], parts[1::2], strict=False):
        if brace == "{":
            selectors = "" if depth else text.rpartition(";")[2]
        elif depth == 1:
            yield from ((selector.strip(), _declarations(text)) for selector in selectors.split(","))
        depth = depth + 1 if brace == "{" else max(0, depth - 1)


def _declarations(text: str) -> dict[str, str]:
    pairs = (declaration.partition(":") for declaration in text.lower().replace("!important", "").split(";"))
    return {_PROPERTIES[name.strip()]: value.strip() for name, _, value in pairs if name.strip() in _PROPERTIES}
