"""The careful reader: checks fields against the records' own types, to take other spellings or say what is wrong."""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from functools import cache, lru_cache
from typing import Any, cast

import msgspec
from msgspec import inspect

from ruletrace.diagnostic import nearest, quoted
from ruletrace.price import parse_number
from ruletrace.streams.problems import Malformed, bad_value
from ruletrace.streams.records import Record

_ONE_A_LINE = 'write each event on one line, as in {"time": "09:30:00", "type": "clock"}'


class _Number(str):
    """A JSON number, as it was written."""


def read_carefully(line: str, shapes: Mapping[str, inspect.StructType]) -> Record:
    """Raises Malformed. Some lines that msgspec refuses are sound, such as one with `10.0` or `Buy`."""
    given = named(parse_object(line, "an event"), ["type"])
    if "type" not in given:
        raise Malformed("the event has no field `type`", _one_of("", shapes))
    name = given.pop("type")
    if type(name) is not str:
        raise Malformed(f"field `type` must be text, not {_kind(name)}")
    name = type_of_event(name, shapes)
    return cast(Record, check(given, shapes[name], f"this `{name}` event"))


def type_of_event(text: str, known: Collection[str]) -> str:
    if name := text if text in known else _spellings(tuple(known)).get(squashed(text)):
        return name
    raise bad_value("type", text, "is not a type of event", _one_of(text, known))


def check(given: dict[str, Any], shape: inspect.StructType, owner: str) -> Any:
    """The record that the fields make. `owner` names it in a message."""
    return msgspec.convert(_object(given, shape, owner, ""), shape.cls)


def build(given: dict[str, Any], shape: inspect.StructType, owner: str) -> Any:
    """As `check`, and quick where the values are already as the record has them."""
    try:
        return msgspec.convert(given, shape.cls)
    except (ValueError, msgspec.ValidationError):
        return check(given, shape, owner)


@lru_cache(maxsize=1024)
def squashed(name: str) -> str:
    """What stays the same in `Bid Qty`, `bid_qty` and `BIDQTY`."""
    return re.sub(r"[\s_-]+", "", name).lower()


def word(text: str, known: tuple[Any, ...], field: str) -> str:
    if found := _spellings(known).get(squashed(text)):
        return found
    raise bad_value(field, text, "is not known", _one_of(text, known))


def named(given: dict[str, Any], known: Iterable[str]) -> dict[str, Any]:
    """The same fields, with each known name in its own spelling."""
    spellings = _spellings(tuple(known))
    return _distinct([(spellings.get(squashed(name), name), value) for name, value in given.items()])


def whole(text: str, field: str) -> int:
    try:
        number = int(text) if len(text) <= 64 and text.lstrip("-").isdigit() else parse_number(text)
    except ValueError:
        raise bad_value(field, text, "is not a whole number of a usable size") from None
    if not isinstance(number, int):
        raise bad_value(field, text, "is not a whole number")
    return number


def parse_object(line: str, what: str) -> dict[str, Any]:
    # Files that were joined end to end keep their byte-order marks.
    given = parse(line.lstrip("\ufeff"))
    if not isinstance(given, dict):
        raise Malformed(f"{what} must be a JSON object, not {_kind(given)}", _ONE_A_LINE)
    return given


def has_repeated_field(line: str) -> bool:
    try:
        parse(line)
    except Malformed:
        return True
    return False


def parse(line: str) -> Any:
    if not _is_unicode(line) or "\0" in line:
        raise Malformed("the line is not UTF-8 text", "save the file as plain text in UTF-8")
    try:
        return _decoder.decode(line.strip())
    except json.JSONDecodeError as error:
        if error.pos >= len(error.doc) or error.msg.startswith("Unterminated"):
            raise Malformed("the line ends before its JSON does", _ONE_A_LINE) from None
        raise Malformed(f"the line is not valid JSON, from {quoted(error.doc[error.pos :])}", _ONE_A_LINE) from None
    except RecursionError:
        raise Malformed("the line's JSON is nested too deeply") from None


def _distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    given: dict[str, Any] = {}
    for name, value in pairs:
        if name in given:
            raise Malformed(f"the field {quoted(name)} is given twice")
        given[name] = value
    return given


_decoder = json.JSONDecoder(object_pairs_hook=_distinct, parse_float=_Number, parse_int=_Number, parse_constant=_Number)


@cache
def _spellings(known: tuple[str, ...]) -> dict[str, str]:
    initials = {side[0]: side for side in ("buy", "sell") if side in known}
    return {squashed(name): name for name in known} | initials


def _object(given: dict[str, Any], shape: inspect.StructType, owner: str, prefix: str) -> dict[str, Any]:
    known = {field.encode_name: field for field in shape.fields}
    given = named(given, known)
    for name in given:
        if name not in known:
            hint = nearest(name.lower(), known.keys() - given.keys()) or _one_of("", known)
            raise Malformed(f"unknown field {quoted(name)} in {owner}", hint)
    for name, field in known.items():
        if field.required and name not in given:
            raise Malformed(f"{owner} needs the field `{name}`")
    return {name: _value(value, known[name].type, prefix + name) for name, value in given.items()}


def _value(value: Any, shape: inspect.Type, field: str) -> Any:
    options = shape.types if isinstance(shape, inspect.UnionType) else (shape,)
    for option in options:
        match option:
            case inspect.AnyType() | inspect.CustomType():
                return str(value) if isinstance(value, _Number) else value
            case inspect.NoneType() if value is None:
                return None
            case inspect.BoolType() if isinstance(value, bool):
                return value
            case inspect.IntType() if isinstance(value, _Number) or type(value) is int:
                return _within_limits(str(value), option, field)
            case inspect.StrType() if type(value) is str:
                if option.min_length and not value:
                    raise Malformed(f"field `{field}` is empty")
                if not _is_unicode(value):
                    raise bad_value(field, value, "holds an escape that is not a character")
                return value
            case inspect.LiteralType() if type(value) is str:
                return word(value, option.values, field)
            case inspect.CollectionType() if isinstance(value, list):
                if option.min_length and not value:
                    raise Malformed(f"field `{field}` is empty")
                if option.max_length and len(value) > option.max_length:
                    raise Malformed(f"field `{field}` has {len(value)} items, and the limit is {option.max_length}")
                return [_value(item, option.item_type, f"{field}[{index}]") for index, item in enumerate(value)]
            case inspect.StructType() if isinstance(value, dict):
                return _object(value, option, f"`{field}`", f"{field}.")
    wanted = " or ".join(_wanted(option) for option in options if not isinstance(option, inspect.NoneType))
    raise Malformed(f"field `{field}` must be {wanted}, not {_kind(value)}")


def _within_limits(text: str, shape: inspect.IntType, field: str) -> int:
    number = whole(text, field)
    if shape.ge is not None and number < shape.ge:
        raise bad_value(field, text, f"is below {shape.ge:,}")
    if shape.le is not None and number > shape.le:
        raise bad_value(field, text, f"is above the limit of {shape.le:,}")
    return number


def _wanted(shape: inspect.Type) -> str:
    match shape:
        case inspect.BoolType():
            return "`true` or `false`"
        case inspect.IntType():
            return "a whole number"
        case inspect.CollectionType():
            return "a list"
        case inspect.StructType():
            return "an object"
        case inspect.LiteralType():
            return f"one of {', '.join(map(quoted, shape.values))}"
    return "text"


def _kind(value: object) -> str:
    match value:
        case _Number():
            return f"the number {quoted(value)}"
        case str():
            return f"the text {quoted(value)}"
        case list():
            return "a list"
        case dict():
            return "an object"
    return quoted(json.dumps(value))


def _one_of(text: str, known: Collection[str]) -> str:
    return nearest(text.lower(), known) or f"expected one of {', '.join(map(quoted, known))}"


def _is_unicode(text: str) -> bool:
    return text.isascii() or not re.search("[\ud800-\udfff]", text)
