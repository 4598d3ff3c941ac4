"""JUnit XML, as build servers read it."""

from collections.abc import Iterable
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ruletrace.diagnostic import Place, printable


def document(name: str, cases: Iterable[Element]) -> str:
    by_suite = groupby(cases, lambda case: case.attrib["classname"])
    root = _tallied("testsuites", name, [_tallied("testsuite", suite, list(alike)) for suite, alike in by_suite])
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def case(suite: str, name: str, place: Place | None, outcome: str | None, message: str, detail: str = "") -> Element:
    """`outcome` is the element for a case that did not simply pass."""
    where = {"file": place.file, "line": place.line} if place else {}
    attributes = {"classname": suite, "name": name, **{key: str(value) for key, value in where.items() if value}}
    # XML cannot hold most control characters, even escaped.
    element = Element("testcase", {key: printable(value) for key, value in attributes.items()})
    if outcome:
        text = "\n".join(map(printable, detail.split("\n"))) or printable(message)
        SubElement(element, outcome, message=printable(message)).text = text
    return element


def _tallied(tag: str, name: str, members: list[Element]) -> Element:
    group = Element(tag, name=name)
    group.extend(members)
    for key, counted in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
        group.set(key, str(len(group.findall(f".//{counted}"))))
    return group
