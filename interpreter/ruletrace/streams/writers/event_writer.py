"""Events as the JSON Lines that `run` reads."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from msgspec import structs

from ruletrace.clock import clock_face, format_instant
from ruletrace.engine.events import Day, Declared, Event, type_of
from ruletrace.engine.field_values import written
from ruletrace.engine.glossary import Glossary
from ruletrace.price import format_price

PRICE_FIELDS = frozenset({"price", "bid", "ask", "auction_price", "lower_collar"})


def event_lines(events: Iterable[Event], glossary: Glossary) -> Iterator[str]:
    """What the glossary lacks is left out, since its rules would refuse to read it and could not act on it."""
    for event in events:
        record: dict[str, Any] = {} if isinstance(event, Day) else {"time": clock_face(format_instant(event.time))}
        if isinstance(event, Declared) and event.type not in glossary.events:
            record["type"] = "clock"
        else:
            record |= {"type": type_of(event), **dict(_given(event, glossary))}
        yield json.dumps(record, ensure_ascii=False) + "\n"


def _given(event: Event, glossary: Glossary) -> Iterator[tuple[str, object]]:
    for field in structs.fields(event):
        name, value = field.name, getattr(event, field.name)
        if name == "fields":
            declared = glossary.fields(type_of(event))
            yield from ((name, written(declared[name].type, value[name])) for name in declared if name in value)
        elif name == "flags" and (flags := sorted(value & glossary.flags(type_of(event)).keys())):
            yield name, flags
        elif name not in (*Event.__struct_fields__, "flags") and value != field.default:
            yield name, _plain(name, value)


def _plain(name: str, value: Any) -> object:
    if name in PRICE_FIELDS:
        return format_price(value)
    if name == "legs":
        return [structs.asdict(leg) for leg in value]
    return str(value) if name == "date" else value
