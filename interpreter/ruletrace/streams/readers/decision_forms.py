"""The decisions that a rulebook declares, as a real system's record may give them."""

from dataclasses import replace
from typing import Any

import msgspec
from msgspec import inspect

from ruletrace.engine.field_values import written
from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import Field, Form
from ruletrace.streams.notation.declared_values import read_value
from ruletrace.streams.readers import shape
from ruletrace.streams.record_forms import attribute, forms_of

# These are read as on any row, since blotters have many ways to write them. Each goes by the fields beside it.
USUAL = {
    "order": ("order", "client_id", "exchange_id"),
    "symbol": ("symbol", "expiry", "strike", "put_call"),
    "side": ("side",),
    "mpid": ("mpid",),
}


class DecisionForms:
    """`kinds` has, for each declared type, what its other fields hold."""

    def __init__(self, glossary: Glossary) -> None:
        self._forms = {shape.squashed(name): form for name, form in glossary.decisions.items()}
        self._shapes: dict[str, Any] = {}
        for name, form in glossary.decisions.items():
            own = {attribute(field): field for field in _own(form)}
            members: list[Any] = [(key, *forms_of(glossary).member(field)) for key, field in own.items()]
            names = {key: field.name for key, field in own.items()}
            self._shapes[name] = inspect.type_info(msgspec.defstruct(name, members, rename=names))
        self.kinds = {name: {f.encode_name: f.type for f in one.fields} for name, one in self._shapes.items()}

    def form_of(self, type: object) -> Form | None:
        return self._forms.get(shape.squashed(type)) if self._forms and isinstance(type, str) else None

    def read(self, form: Form, given: dict[str, Any], now: int) -> dict[str, Any]:
        """Each value as a run would write it, so that two spellings of it are equal. Raises Malformed."""
        record = shape.build(given, self._shapes[form.name], f"this `{form.name}` decision")
        values = ((field, getattr(record, attribute(field))) for field in _own(form))
        return {f.name: written(f.type, read_value(f, value, now)) for f, value in values if value is not None}


def _own(form: Form) -> list[Field]:
    """A record may leave any out, and a value beyond its bounds is a departure, not a bad row."""
    fields = (field for field in form.fields if field.name not in USUAL)
    return [replace(field, type=field.type.or_missing(), least=None, most=None) for field in fields]
