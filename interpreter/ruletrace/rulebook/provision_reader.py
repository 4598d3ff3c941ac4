"""Builds a clause's provisions. Whether they fit its text and logic is left to `trace`, so that an edit still runs."""

import re
from typing import Any

from ruletrace import citation
from ruletrace.diagnostic import quoted
from ruletrace.rulebook.model import SUB_PARAGRAPHS, Provision, Quotation, Target
from ruletrace.rulebook.yaml_document import Document, Route

_WAYS = ("logic", "parameter", "limits", "introduces", "restates", "not_modelled")
_TARGET = re.compile(r"(?:(.+?) +(?=provision ))?(?:provision +)?([1-9][0-9]?)")


def provisions_in(document: Document, clause: Route) -> tuple[Provision, ...]:
    if document.get_new(*clause, "provisions") and not (
        document.get(*clause, "source") or document.get(*clause, "text")
    ):
        hint = "give the clause its `text`, or record its `source` with `trace --filings DIR --accept`"
        document.refuse((*clause, "provisions"), "only a paragraph with an official text has provisions", hint)
    return tuple(_provision(document, route) for route in document.items(*clause, "provisions"))


def _provision(document: Document, route: Route) -> Provision:
    def each(key: str) -> list[tuple[Route, Any]]:
        """One value may stand for a list of one."""
        routes = document.items(*route, key) if isinstance(document.get(*route, key), list) else [(*route, key)]
        return [(inner, value) for inner in routes if (value := document.get(*inner)) is not None]

    def texts(key: str) -> tuple[str, ...]:
        return tuple(str(value).strip() for _, value in each(key))

    given = [key for key in _WAYS if each(key)]
    ways: list[Any] = list(dict.fromkeys("logic" if key == "parameter" else key for key in given))
    if len(ways) > 1:
        document.refuse((*route, given[-1]), f"a provision has `{given[0]}` or `{given[-1]}`, not both", "keep one")
    if each("widened") and len(each("limits")) != 1:
        document.refuse((*route, "widened"), "`widened` needs one quotation in `limits`", "it replaces those words")
    if each("scenario") and ways[:1] not in ([], ["logic"], ["limits"]):
        document.refuse((*route, "scenario"), f"a provision with `{ways[0]}` has no logic for a scenario to test")
    return Provision(
        sources=texts("source"),
        says="".join(texts("says")),
        place=document.place(*route),
        way=ways[0] if ways else None,
        quotations=tuple(_quotation(document, *found) for found in each("logic") + each("limits")),
        parameters=texts("parameter"),
        widened="".join(texts("widened")) or None,
        targets=tuple(_target(document, *found) for found in each("introduces") + each("restates")),
        why_not="".join(texts("not_modelled")) or None,
        scenarios=texts("scenario"),
    )


def _quotation(document: Document, route: Route, value: object) -> Quotation:
    if not isinstance(value, dict):
        return Quotation(None, str(value).strip())
    name, words = next(iter(value.items()), ("", ""))
    if len(value) != 1 or not isinstance(words, str) or not citation.normalise(name):
        hint = "write `CITATION: WORDS` for another paragraph's logic, and put quotes round words that hold `: `"
        document.refuse(route, "this is not a quotation of logic", hint)
    return Quotation(citation.normalise(name), str(words).strip())


def _target(document: Document, route: Route, value: object) -> Target:
    if value == "sub-paragraphs":
        return SUB_PARAGRAPHS
    numbered = _TARGET.fullmatch(text := str(value).strip())
    written = numbered[1] if numbered else text
    cite = citation.normalise(written) if written else None
    if written and not cite:
        hint = "write its number in this clause, a citation, `CITATION provision NUMBER` or `sub-paragraphs`"
        document.refuse(route, f"{quoted(text)} names no provision", hint)
    return Target(cite, int(numbered[2]) if numbered else None)
