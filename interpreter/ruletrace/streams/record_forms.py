"""The records of one rulebook: the engine's own, with the fields and events that the rulebook declares."""

from collections.abc import Callable, Collection
from functools import lru_cache, reduce
from operator import attrgetter, or_
from types import GenericAlias
from typing import Any, Literal

import msgspec
from msgspec import inspect

from ruletrace.engine.events import NO_FIELDS, TYPES, Fields
from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import Field
from ruletrace.language.types import Type
from ruletrace.streams import records
from ruletrace.streams.notation.declared_values import read_value
from ruletrace.streams.problems import Malformed, bad_value

_OPEN = {"class": records.ClassTerms, "series": records.SeriesTerms, "quote": records.Quote, "order": records.NewOrder}
# Any other is read from text. A price or a number is `object`, for the reason that `records` gives.
_WRITTEN_AS: dict[str, Any] = {"quantity": records.Quantity, "boolean": bool, "price": object, "number": object}


class RecordForms:
    """`classes` and `shapes` are by the events' `type`. `decode` takes one sound line of JSON."""

    def __init__(self, glossary: Glossary) -> None:
        self.glossary = glossary
        self.classes: dict[str, Any] = {type: getattr(records, event.__name__) for type, event in TYPES.items()}
        for type, base in (_OPEN | dict.fromkeys(glossary.events, records.Declared)).items():
            self.classes[type] = self._extended(base, type)
        self.decode = msgspec.json.Decoder(reduce(or_, self.classes.values()), float_hook=str).decode
        self.shapes: dict[str, Any] = {type: inspect.type_info(cls) for type, cls in self.classes.items()}

    def _extended(self, base: Any, type: str) -> Any:
        declared, flags = self.glossary.fields(type).values(), self.glossary.flags(type)
        members: list[tuple[Any, ...]] = [(attribute(field), *self.member(field)) for field in declared]
        members += [("flags", GenericAlias(frozenset, _one_of(flags)) | None, None)] if flags else []
        return msgspec.defstruct(
            base.__name__,
            members,
            bases=(base,),
            tag=type,
            kw_only=not flags,
            rename={attribute(field): field.name for field in declared},
            namespace={"declared": _reader(declared, flags, "flags" in base.__struct_fields__)},
        )

    def member(self, field: Field) -> tuple[Any, ...]:
        written = self._written_as(field.type)
        return (written,) if field.required else (written if written is object else written | None, None)

    def _written_as(self, type: Type) -> Any:
        if type.item:
            return GenericAlias(list, self._written_as(type.item))
        if words := self.glossary.choices.get(type.name):
            return _one_of(words)
        is_name = type.name == "text" or type.name in self.glossary.names
        return records.Id if is_name else _WRITTEN_AS.get(type.name, str)


forms_of = lru_cache(maxsize=16)(RecordForms)


def attribute(field: Field) -> str:
    """No field can then hide a method of its record."""
    return f"declared_{field.name}"


def _one_of(words: Collection[str]) -> Any:
    return Literal[*words]


def _reader(declared: Collection[Field], flags: Collection[str], has_flags: bool) -> Callable[[Any, int], Fields]:
    names = [*map(attribute, declared), *["flags"] * has_flags]
    # Most orders give none of them, and that must be quick to see.
    given = attrgetter(*names) if names else lambda _record: None
    nothing = (None,) * len(names) if names[1:] else None
    is_optional = not any(field.required for field in declared)

    def read(record: Any, time: int) -> Fields:
        if given(record) == nothing and is_optional:
            return NO_FIELDS
        marks, values = (record.flags if has_flags else None) or (), {}
        if marks and not flags:
            raise bad_value("flags", min(marks), "is not known", "the rulebook declares no flags")
        for field in declared:
            value = getattr(record, attribute(field))
            if value is None and field.required:
                raise Malformed(f"field `{field.name}` cannot be null")
            if value is None and field.flag in marks:
                raise Malformed(f"the flag `{field.flag}` needs the field `{field.name}`")
            if value is not None and field.flag and field.flag not in marks:
                raise Malformed(f"the field `{field.name}` needs `{field.flag}` among the order's `flags`")
            if value is not None:
                values[field.name] = read_value(field, value, time)
        return values or NO_FIELDS

    return read
