"""Reads the plain subset of YAML that rule files use, keeping positions.

PyYAML's own loaders turn `7.10` into 7.1 and `9:30:00` into 34200, let a repeated key overwrite the first, and
recurse without limit. So the tree is built here from the parser's events, and a number stays the text that was written.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted
from ruletrace.rulebook.yaml_document import Document, Route, Span

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 12
_WORDS = {
    **dict.fromkeys(["", "~", "null", "Null", "NULL"]),
    **dict.fromkeys(["true", "True", "TRUE"], True),
    **dict.fromkeys(["false", "False", "FALSE"], False),
}
# What YAML forbids, and the line breaks that it counts but editors do not.
_FORBIDDEN = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_NO_BREAK = re.compile(r"[ -]*(?:\w+:)?\xa0")
_QUOTE_IT = "put the text in double quotes"


def parse(text: str, file: str) -> Document:
    """Raises RuletraceError for a fault that leaves the rest of the file unreadable."""
    document = Document(file, text.removesuffix("\n").split("\n"))
    if found := _FORBIDDEN.search(text):
        column = found.start() - text.rfind("\n", 0, found.start()) - 1
        span = Span(text.count("\n", 0, found.start()), column, column + 1)
        raise _fatal(document, span, f"the character U+{ord(found[0]):04X} is not allowed", "delete it")
    try:
        events = yaml.parse(text, LOADER)
        starts = (event for event in events if isinstance(event, yaml.DocumentStartEvent))
        if next(starts, None):
            document.data = _value(next(events), events, (), document)
        if second := next(starts, None):
            raise _fatal(document, _span(second), "a second YAML document starts here", "move it to its own file")
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, document) from None
    except (ValueError, OverflowError):
        # The pure-Python parser passes a `\U` escape to chr() unchecked.
        raise RuletraceError(Diagnostic("an escape in quoted text names no character", document.place())) from None
    return document


def _value(event: yaml.Event, events: Iterator[yaml.Event], route: Route, document: Document) -> Any:
    span = document.values[route] = _span(event)
    if len(route) > _DEEPEST:
        raise _fatal(document, span, "this is nested too deeply", "no rule file needs so many levels")
    _refuse_extras(event, route, document)
    if isinstance(event, yaml.MappingStartEvent):
        return _mapping(events, route, document)
    if isinstance(event, yaml.SequenceStartEvent):
        items: list[Any] = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            items.append(_value(item, events, (*route, len(items)), document))
        return items
    if not isinstance(event, yaml.ScalarEvent):
        return None
    if not event.style:
        return _WORDS.get(event.value, event.value)
    # Leading space in a literal block is kept, so that positions inside it stay exact.
    return event.value if span.literal_block and event.value.strip() else event.value.strip()


def _mapping(events: Iterator[yaml.Event], route: Route, document: Document) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        if not isinstance(key, yaml.ScalarEvent):
            raise _fatal(document, _span(key), "a key must be a plain word", _QUOTE_IT)
        inner = (*route, key.value)
        _refuse_extras(key, inner, document)
        if key.value in mapping:
            hint = f"the first is on line {document.keys[inner].line + 1}"
            document.refuse(inner, f"{quoted(key.value)} is given twice", hint, document.place_of(_span(key)))
            _value(next(events), events, inner, Document(document.file, document.lines))
        else:
            document.keys[inner] = _span(key)
            mapping[key.value] = _value(next(events), events, inner, document)
    return mapping


def _refuse_extras(event: yaml.Event, route: Route, document: Document) -> None:
    if getattr(event, "anchor", None):
        message, hint = "anchors and aliases are not allowed", "write the value out; quote text that starts with & or *"
    elif getattr(event, "tag", None):
        message, hint = "tags are not allowed", "remove the tag; quote text that starts with !"
    else:
        return
    document.refuse(route, message, hint, document.place_of(_span(event)))


def _span(event: Any) -> Span:
    start, end = event.start_mark, event.end_mark
    literal_block = getattr(event, "style", None) == "|"
    one_line = end.line == start.line and not isinstance(event, yaml.CollectionStartEvent)
    return Span(start.line, start.column, end.column if one_line else None, literal_block)


def _syntax_error(error: yaml.MarkedYAMLError, document: Document) -> RuletraceError:
    problem, context = error.problem or "", error.context or ""
    unclosed = "flow" in context or ("quoted scalar" in context and "escape" not in problem)
    # The parser notices these only further on; the mistake is where the construct began.
    mark = error.context_mark if unclosed or "simple key" in context else error.problem_mark
    span = Span(mark.line, mark.column, mark.column + 1) if mark else Span(0, 0)
    if document.place_of(span).excerpt.lstrip(" ").startswith("\t"):
        return _fatal(document, span, "a tab cannot indent YAML", "indent with spaces")
    if document.place_of(span).excerpt.startswith("```"):
        return _fatal(document, span, "a Markdown code fence is not YAML", "delete this line")
    # In place of the space after a colon, it joins its line to the next.
    for line in range(max(0, span.line - 1), min(span.line + 1, len(document.lines))):
        if found := _NO_BREAK.match(document.lines[line]):
            at = Span(line, found.end() - 1, found.end())
            return _fatal(document, at, "a no-break space cannot lay out YAML", "type a plain space")
    if unclosed:
        return _fatal(document, span, "this quote or bracket is not closed", f"close it, or {_QUOTE_IT}")
    if "mapping values" in problem:
        hint = f"if the colon is part of a sentence, {_QUOTE_IT}; otherwise check the indentation"
        return _fatal(document, span, "a colon here starts a key where none can stand", hint)
    if "cannot start any token" in problem:
        return _fatal(document, span, "unquoted text cannot start with this character", _QUOTE_IT)
    if "simple key" in context:
        return _fatal(document, span, "this line is not `key: value`", "add the colon and a space, or indent the line")
    if "block mapping" in context or "block collection" in context:
        hint = "check its indentation, and that quotes go around a whole value"
        return _fatal(document, span, "this does not fit with the lines above", hint)
    return _fatal(document, span, f"this is not valid YAML: {problem}", None)


def _fatal(document: Document, span: Span, message: str, help: str | None) -> RuletraceError:
    return RuletraceError(Diagnostic(message, document.place_of(span), help=help))
