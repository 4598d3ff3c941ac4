"""Reads a table of events, or of quotes as TAQ has them, as records."""

import datetime
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from msgspec import inspect

from ruletrace.diagnostic import Diagnostic, Place, quoted
from ruletrace.streams.notation import spelled_times
from ruletrace.streams.problems import Malformed, Problems, bad_value
from ruletrace.streams.readers import shape
from ruletrace.streams.record_forms import RecordForms
from ruletrace.streams.records import Record
from ruletrace.streams.tables.cells import Cells
from ruletrace.streams.tables.column_layout import IGNORE, Layout
from ruletrace.streams.tables.table import Table

# A blotter repeats an order's terms on the rows that change it. Not `qty`: a cancel of a part would be misread.
_TERMS = {"symbol", "legs", "side", "price", "tif", "capacity", "mpid", "flags"}
# Daily TAQ has a space before a suffix. That in a padded OCC series comes before digits.
_SUFFIX = re.compile(r"(?<=\w) +(?=[A-Za-z]+$)")
_HEADINGS = {
    "time": ("time_m",),
    "id": ("order_id",),
    "symbol": ("sym_root",),
    "price": ("limit_price",),
    "tif": ("time_in_force",),
    "market": ("ex", "exchange"),
    "bid": ("bid_price",),
    "ask": ("ask_price", "ofr", "offer", "offer_price"),
    "bid_qty": ("bid_size", "bidsiz"),
    "ask_qty": ("ask_size", "asksiz", "ofrsiz", "offer_size"),
}


@lru_cache(maxsize=16)
def layout_of(forms: RecordForms) -> Layout:
    return Layout(["type", "sym_suffix", *(name for kinds in _kinds(forms).values() for name in kinds)], _HEADINGS)


def _kinds(forms: RecordForms) -> dict[str, dict[str, inspect.Type]]:
    """What each field holds, in each type of event."""
    return {type: {field.encode_name: field.type for field in shape.fields} for type, shape in forms.shapes.items()}


def is_tape(table: Table) -> bool:
    """Whether it names markets by their codes on the consolidated tape."""
    headings = {heading.strip().lower() for heading in table.headings}
    return not headings.isdisjoint(_HEADINGS["market"]) and "type" not in headings


def read_records(
    table: Table, forms: RecordForms, columns: Mapping[str, str], date: datetime.date | None, problems: Problems
) -> Iterator[tuple[int, Record]]:
    found = layout_of(forms).columns(table, columns, problems)
    rows = _Rows(table, forms, found, date, problems)
    number = 0
    for number, row in table:
        try:
            if not rows.is_trailer(row):
                yield number, rows.record(number, row)
        except Malformed as fault:
            kind = row[found["type"]] if found.get("type", len(row)) < len(row) else ""
            fault.report(problems, table.file, number, kind.lower() == "day")
    if not number:
        problems.warn(Diagnostic("the table has no rows under its header", Place(table.file, table.line)))


class _Rows:
    def __init__(
        self,
        table: Table,
        forms: RecordForms,
        columns: Mapping[str, int],
        date: datetime.date | None,
        problems: Problems,
    ) -> None:
        self._table, self._columns, self._problems = table, columns, problems
        self._shapes, self._kinds = forms.shapes, _kinds(forms)
        self._terms = _TERMS | forms.glossary.fields("order").keys()
        self._only_type = None if "type" in columns else self._type_from_columns()
        # Two types of event may mean different things by one field. The engine's own meaning is the usual one.
        ranked = (*reversed(self._kinds), self._only_type or "order")
        usual = {name: kind for type in ranked for name, kind in self._kinds[type].items()}
        self._cells = Cells(table, columns, usual, date, problems, self._kinds)
        self._cells.check_titles()
        self._venue: str | None = None
        self._warned: set[str] = set()

    def _type_from_columns(self) -> str:
        has = self._columns.keys()
        if has >= {"id", "side", "qty", "price"} and not has & {"bid", "ask"}:
            return "order"
        if has >= {"symbol", "bid", "ask"} and not has & {"side", "price"}:
            return "quote" if "id" in has else "away"
        hint = "with no `type`, orders need `id`, `side`, `qty` and `price`, and quotes `symbol`, `bid` and `ask`"
        fault = Malformed("the header has no column for `type`", f"name columns with `--column NAME=FIELD`; {hint}")
        raise fault.at(self._table.file, self._table.line)

    def is_trailer(self, row: list[str]) -> bool:
        """A Daily TAQ file ends with a count of its rows."""
        return self._only_type == "away" and self._columns["time"] == 0 and row[0] == "END"

    def record(self, number: int, row: list[str]) -> Record:
        # A missing price in a quote file is no error, so there a short row would go unnoticed.
        values = self._cells.read(number, row, whole_row=self._only_type in ("away", "quote"))
        if self._only_type is None and "type" not in values:
            raise Malformed("the row has no `type`")
        kind = self._only_type or shape.type_of_event(values.pop("type"), self._shapes)
        if kind == "day":
            self._start_day(values)
        else:
            self._place_in_day(values, number)
        if "sym_suffix" in values and "symbol" in values:
            values["symbol"] += "." + values.pop("sym_suffix")
        if self._only_type == "away":
            if "symbol" in values:
                values["symbol"] = _SUFFIX.sub(".", values["symbol"])
            for side in ("bid", "ask"):
                size = values.pop(f"{side}_qty", None)
                if size is not None and size < 0:
                    raise bad_value(f"{side}_qty", size, "is below 0")
                if size == 0:
                    values.pop(side, None)
        if not values.keys() <= self._kinds[kind].keys():
            self._drop_repeated_terms(kind, values, number)
        record: Record = shape.build(values, self._shapes[kind], f"this `{kind}` event")
        return record

    def _start_day(self, values: dict[str, Any]) -> None:
        stated = spelled_times.split(values.pop("time", ""))[0]
        if date := values.get("date", stated):
            values["date"] = str(self._cells.day(date, "date"))
        self._venue = values.get("venue")

    def _place_in_day(self, values: dict[str, Any], number: int) -> None:
        date, venue = values.pop("date", None), values.pop("venue", None)
        if "time" in values:
            values["time"] = self._cells.time(values["time"], date)
        if venue and self._venue is None:
            self._warn("venue", "is read only on a `day` row", number, "give the venue with `--venue`")
        elif venue and venue.lower() != str(self._venue).lower():
            raise bad_value("venue", venue, f"is not the day's venue, {quoted(self._venue)}")

    def _drop_repeated_terms(self, kind: str, values: dict[str, Any], number: int) -> None:
        for name in [name for name in values if name not in self._kinds[kind]]:
            if kind not in ("cancel", "replace") or name not in self._terms:
                hint = f"empty the cell, or leave the column out with `--column NAME={IGNORE}`"
                raise Malformed(f"the column {self._heading(name)} does not apply to this `{kind}` event", hint)
            del values[name]
            self._warn(name, f"is not read on a `{kind}` row", number)

    def _warn(self, field: str, fault: str, number: int, help: str | None = None) -> None:
        message = f"the column {self._heading(field)} {fault}"
        if message not in self._warned:
            self._warned.add(message)
            self._problems.warn(Diagnostic(message, Place(self._table.file, number), help=help))

    def _heading(self, field: str) -> str:
        return quoted(self._table.headings[self._columns[field]])
