"""Reads the value of a declared field, as a file or a scenario writes it."""

from typing import Any

from ruletrace.clock import date_of
from ruletrace.engine.field_values import within_bounds
from ruletrace.language.declarations import Field
from ruletrace.language.types import Type
from ruletrace.price import parse_number
from ruletrace.rulebook.parameters import parse_value
from ruletrace.streams.notation import fields
from ruletrace.streams.notation.times import Timekeeper
from ruletrace.streams.problems import Malformed, bad_value


def read_value(field: Field, value: Any, now: int) -> object:
    """A time of day is on the date of `now`. Raises Malformed."""
    try:
        if field.type.item:
            return tuple(_read(field.type.item, item, field.name, now) for item in value)
        return within_bounds(field, _read(field.type, value, field.name, now))
    except ValueError as error:
        raise bad_value(field.name, value, str(error)) from None


def _read(type: Type, value: Any, name: str, now: int) -> object:
    match type.name:
        case "quantity" | "boolean":
            return value
        case "price":
            return fields.price(value, name)
        case "number":
            return _number(value, name)
        case "percentage" | "duration":
            return parse_value(type.name, value)
        case "date":
            # A sheet gives a date with a time of midnight.
            return fields.date(value.removesuffix("00:00:00").rstrip(" T"), name)
        case "time":
            return _time(value, name, now)
        case "class":
            return fields.root(value, name)
        case "series":
            return fields.symbol(value, name)
    return str(value)


def _number(value: object, name: str) -> object:
    from ruletrace.streams.notation.numbers import with_point

    if type(value) is not str and type(value) is not int:
        raise Malformed(f"field `{name}` must be a number")
    return parse_number(with_point(str(value)) or str(value))


def _time(text: str, name: str, now: int) -> int:
    try:
        return Timekeeper(date_of(now)).read(text)
    except Malformed as fault:
        raise Malformed(fault.message.replace("`time`", f"`{name}`"), fault.help) from None
