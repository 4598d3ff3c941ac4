"""Events as the JSON Lines that `run` reads."""

import json
from collections.abc import Iterable, Iterator
from typing import Any, get_args

from msgspec import structs

from ruletrace.clock import clock_face, format_instant
from ruletrace.engine.events import Day, Event
from ruletrace.price import format_price
from ruletrace.streams.records import Record

_TYPES = {record.__name__: record.__struct_config__.tag for record in get_args(Record)}
PRICE_FIELDS = frozenset({"price", "bid", "ask", "auction_price", "lower_collar", "median_spread"})


def event_lines(events: Iterable[Event]) -> Iterator[str]:
    for event in events:
        record: dict[str, Any] = {} if isinstance(event, Day) else {"time": clock_face(format_instant(event.time))}
        record["type"] = _TYPES[type(event).__name__]
        for field in structs.fields(event):
            if field.name not in Event.__struct_fields__ and (value := getattr(event, field.name)) != field.default:
                record[field.name] = _plain(field.name, value)
        yield json.dumps(record, ensure_ascii=False) + "\n"


def _plain(name: str, value: Any) -> object:
    if name in PRICE_FIELDS:
        return format_price(value)
    if name == "legs":
        return [structs.asdict(leg) for leg in value]
    return sorted(value) if name == "flags" else str(value) if name == "date" else value
