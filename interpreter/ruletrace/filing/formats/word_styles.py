"""Finds the formatting of a Word paragraph or run, whether it is given directly or by a style."""

from collections.abc import Iterable
from functools import cache
from typing import Any

# An lxml element. That library ships no types.
Xml = Any
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_OFF = ("0", "false", "off", "none")


def child(element: Xml, *path: str) -> Xml:
    """None where any step of the path is missing."""
    for name in path:
        element = None if element is None else element.find(W + name)
    return element


def children(element: Xml, name: str) -> list[Xml]:
    return [] if element is None else list(element.findall(W + name))


def value(element: Xml, *path: str) -> str | None:
    """An element that is there with no value is a switch, and is on."""
    found = child(element, *path)
    return None if found is None else str(found.get(W + "val", "on"))


def first_value(layers: Iterable[Xml], *path: str) -> str | None:
    return next((found for layer in layers if (found := value(layer, *path)) is not None), None)


def is_on(layers: Iterable[Xml], name: str) -> bool:
    return (first_value(layers, name) or "off") not in _OFF


class Styles:
    def __init__(self, root: Xml) -> None:
        self._styles = {style.get(W + "styleId"): style for style in children(root, "style")}
        self.chain = cache(self._chain)

    def _chain(self, style_id: str | None) -> dict[str, Xml]:
        """The style and then those that it is based on, by id."""
        chain: dict[str, Xml] = {}
        while style_id and style_id in self._styles and style_id not in chain:
            chain[style_id] = self._styles[style_id]
            style_id = value(chain[style_id], "basedOn")
        return chain

    def layers(self, style_id: str | None, kind: str) -> list[Xml]:
        """Its `rPr` or `pPr` properties, the strongest first."""
        return [child(style, kind) for style in self.chain(style_id).values()]

    def name(self, style_id: str | None) -> str:
        return (value(self._styles.get(style_id), "name") or style_id or "").lower()
