"""A declared field's value as a file writes it and as words tell it, and its bounds."""

from typing import Any

from ruletrace.clock import format_instant
from ruletrace.language.declarations import Field
from ruletrace.language.runtime import shown
from ruletrace.language.types import Type


def written(type: Type, value: Any) -> Any:
    """As JSON has it. An amount that need not be whole is exact text, and a thing is its name."""
    if type.item:
        return [written(type.item, item) for item in value]
    if type.name in ("quantity", "boolean"):
        return value
    return format_instant(value) if type.name == "time" else shown(type.name, value)


def spoken(value: object) -> str:
    """A written value among words."""
    if isinstance(value, list | tuple):
        return " and ".join(map(spoken, value)) or "none"
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def told(field: Field, value: object) -> str:
    """A field's value among words."""
    text = spoken(written(field.type, value))
    return text.replace("_", " ") if field.words else text


def within_bounds(field: Field, value: Any) -> Any:
    """Raises ValueError with a phrase that can follow the value in a message."""
    if field.least is not None and value < field.least:
        raise ValueError("is negative" if field.least == 0 else f"is below {told(field, field.least)}")
    if field.most is not None and value > field.most:
        raise ValueError(f"is above the limit of {told(field, field.most)}")
    return value
