"""Checks a document against schema.json, and words each fault for the person who wrote the file."""

import json
import re
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.language.source import FORMAT
from ruletrace.rulebook.yaml_document import Document, Route

if TYPE_CHECKING:
    from jsonschema.protocols import Validator

FileKind: TypeAlias = Literal["filingsFile", "rulebookFile", "venueFile", "ruleFile", "signaturesFile"]

_SHAPES = {
    "object": "a set of `key: value` lines",
    "array": "a list, each entry starting with `- `",
    "boolean": "`true` or `false`",
    "string": "text",
}


def validate(document: Document, kind: FileKind) -> None:
    """Record each fault in the document. Raises RuletraceError where the file is not in this format at all."""
    _check_format(document)
    for error in _validator(kind).iter_errors(document.data):
        route = tuple(error.absolute_path)
        if document.is_refused(route):
            continue
        schema: Any = error.schema
        value: Any = error.instance
        if error.validator in ("required", "additionalProperties"):
            _refuse_keys(document, route, value, schema)
        else:
            message, hint = _word(str(error.validator), route, value, schema)
            # An empty value has no characters to point at.
            span = document.keys.get(route) if value is None else None
            document.refuse(route, message, hint, document.place_of(span) if span else None)


def _check_format(document: Document) -> None:
    hint = f"start the file with `format: {FORMAT}`"
    if not isinstance(document.data, dict):
        message = "the file is empty" if document.data is None else f"the file must be {_SHAPES['object']}"
        raise RuletraceError(Diagnostic(message, document.place(), help=hint))
    written = str(document.data.get("format"))
    if re.fullmatch("[0-9]{1,9}", written) and int(written) > FORMAT:
        message = f"this file was written by a newer ruletrace, in format {written}"
        hint = f"upgrade ruletrace; this one reads up to format {FORMAT}"
        raise RuletraceError(Diagnostic(message, document.place("format"), help=hint))
    # The schema's only integer. Every other number stays text until its own type is known.
    if written in map(str, range(1, FORMAT + 1)):
        document.data["format"] = int(written)


def _refuse_keys(document: Document, route: Route, given: dict[str, Any], schema: dict[str, Any]) -> None:
    unused = [key for key in schema["properties"] if key not in given]
    hints = set()
    for key in given:
        if key not in schema["properties"]:
            hints.add(hint := nearest(key.lower(), unused) or f"the keys here are {_listed(schema['properties'])}")
            if not document.is_refused(inner := (*route, key)):
                document.refuse(inner, f"unknown key {quoted(key)}", hint, document.place_of(document.keys[inner]))
    for key in schema["required"]:
        # A misspelt key is one mistake, not also a missing one.
        if key in unused and nearest(key, [key]) not in hints and not document.is_refused((*route, key)):
            hint = f"add `format: {FORMAT}`" if key == "format" else _purpose(key, schema["properties"][key])
            document.refuse((*route, key), f"`{key}` is missing", hint, document.place(*route))


def _word(keyword: str, route: Route, value: object, schema: dict[str, Any]) -> tuple[str, str | None]:
    key = next(step for step in reversed(route) if isinstance(step, str))
    subject = f"`{key}`" if key == route[-1] else f"an entry of `{key}`"
    if value is None or value == "":
        return f"{subject} has no value", _purpose(key, schema)
    if key == "format":
        return f"unknown format {quoted(value)}", f"write `format: {FORMAT}`"
    if keyword == "enum":
        hint = nearest(str(value).lower(), schema["enum"]) or f"choose from {_listed(schema['enum'])}"
        return f"unknown {key} {quoted(value)}", hint
    if keyword == "pattern":
        example = f"write it like `{schema['examples'][0]}`" if "examples" in schema else _purpose(key, schema)
        return f"{quoted(value)} is not {schema['title']}", example
    shape = schema["type"] if isinstance(schema["type"], str) else schema["type"][0]
    return f"{subject} must be {_SHAPES[shape]}", _purpose(key, schema)


def _purpose(key: str, schema: dict[str, Any]) -> str:
    description: str = schema["description"]
    return f"`{key}`: {description[0].lower()}{description[1:].removesuffix('.')}"


def _listed(words: list[str]) -> str:
    return ", ".join(f"`{word}`" for word in words)


@cache
def _validator(kind: FileKind) -> "Validator":
    from jsonschema import Draft202012Validator

    definitions = json.loads(files(__package__).joinpath("schema.json").read_bytes())["$defs"]
    return Draft202012Validator(_inline(definitions[kind], definitions))


def _inline(schema: Any, definitions: dict[str, Any]) -> Any:
    """Resolve references once. jsonschema would look each one up again for every value."""
    if not isinstance(schema, dict):
        return schema
    target = definitions[schema["$ref"].removeprefix("#/$defs/")] if "$ref" in schema else {}
    return {key: _inline(value, definitions) for key, value in (target | schema).items() if key != "$ref"}
