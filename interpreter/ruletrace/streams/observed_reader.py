"""Reads what a real system did: decisions in JSON Lines or a table, or a FIX drop copy."""

import datetime
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, Literal, cast

import msgspec
from msgspec import Struct, inspect

from ruletrace.diagnostic import Diagnostic, Place, nearest, quoted
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Side
from ruletrace.streams import fields, shape
from ruletrace.streams.code_page import CodePage
from ruletrace.streams.fields import Malformed
from ruletrace.streams.formats import Lines, recognise
from ruletrace.streams.observed import Observed, ObservedLeg
from ruletrace.streams.problems import Problems
from ruletrace.streams.records import Count, Id, Quantity, Text
from ruletrace.streams.tables.cells import Cells
from ruletrace.streams.tables.layout import Layout
from ruletrace.streams.tables.table import Table
from ruletrace.streams.times import Timekeeper

if TYPE_CHECKING:
    from ruletrace.streams.fix import Names

_MOST_UNKNOWN_FIELDS = 20


class _Leg(Struct, forbid_unknown_fields=True, omit_defaults=True, gc=False):
    symbol: str
    side: Side | None = None
    ratio: Count | None = None
    qty: Count | None = None
    price: object = None


class _Record(Struct, forbid_unknown_fields=True, omit_defaults=True, gc=False):
    """The fields of a decision that are compared."""

    time: str
    type: Literal[
        "accept", "reject", "rest", "reprice", "replace", "fill", "cancel", "route",
        "auction_start", "auction_end", "open", "publish", "alert",
    ]  # fmt: skip
    order: Id | None = None
    qty: Quantity | None = None
    price: object = None
    side: Side | None = None
    symbol: str | None = None
    legs: tuple[_Leg, ...] | None = None
    match: Id | None = None
    request: Text | None = None
    early: bool | None = None
    contingencies: tuple[str, ...] | None = None
    rule: str | None = None


_SHAPE = cast(inspect.StructType, inspect.type_info(_Record))
_KINDS = {field.name: field.type for field in _SHAPE.fields}
_FIELDS = Decision.__struct_fields__
_UNUSED = [name for name in _FIELDS if name not in _KINDS]
_Whole: Any = msgspec.defstruct("_Whole", [(name, object, None) for name in _UNUSED], bases=(_Record,), gc=False)
_decode = msgspec.json.Decoder(_Whole, float_hook=str).decode

LAYOUT = Layout(["date", *_FIELDS], {"order": ("order_id", "id")})


def read_observed(
    path: str | os.PathLike[str],
    date: datetime.date,
    problems: Problems | None = None,
    columns: Mapping[str, str] | None = None,
    fix_names: "Callable[[], Names | None]" = lambda: None,
) -> Iterator[Observed]:
    """The decisions in the file's own order. A time of day is on `date`. Raises RuletraceError on reaching a fault.

    `fix_names` gives the ids of the inputs' orders, and is called only for a drop copy.
    """
    problems, chosen = problems or Problems(), columns or {}
    with ExitStack() as stack:
        for part in recognise(os.fspath(path), lambda cells: LAYOUT.is_header(cells, chosen), problems, stack):
            if isinstance(part, Lines) and part.format == "fix":
                from ruletrace.streams import fix

                yield from fix.read_drop_copy(part.lines, part.file, problems, fix_names())
                continue
            timekeeper = Timekeeper(date, follows_dates=False)
            records = _json(part, problems) if isinstance(part, Lines) else _rows(part, chosen, date, problems)
            for number, record in records:
                try:
                    yield _observed(record, timekeeper.read(record.time), number, part.file)
                except Malformed as fault:
                    fault.report(problems, part.file, number)


def _json(part: Lines, problems: Problems) -> Iterator[tuple[int, _Record]]:
    code_page = CodePage(part.file, problems)
    unknown: set[str] = set()
    for number, line in part.lines:
        try:
            record = _decode(line)
            sound = msgspec.json.encode(record).count(b":") == line.count(":") or not shape.has_repeated_field(line)
        except (ValueError, msgspec.DecodeError, RecursionError):
            sound = False
        if not sound:
            try:
                given = shape.named(shape.parse_object(code_page.mend(line, number), "a decision"), _FIELDS)
                # A real system's records have fields of their own.
                for name in given:
                    if name not in _FIELDS and name not in unknown and len(unknown) < _MOST_UNKNOWN_FIELDS:
                        unknown.add(name)
                        message, hint = f"the field {quoted(name)} is not read", nearest(name, _KINDS - given.keys())
                        problems.warn(Diagnostic(message, Place(part.file, number), help=hint))
                record = shape.check({name: given[name] for name in given if name in _KINDS}, _SHAPE, "this decision")
            except Malformed as fault:
                fault.report(problems, part.file, number)
                continue
        yield number, record


def _rows(
    table: Table, columns: Mapping[str, str], date: datetime.date, problems: Problems
) -> Iterator[tuple[int, _Record]]:
    found = {name: at for name, at in LAYOUT.columns(table, columns, problems).items() if name not in _UNUSED}
    if "type" not in found and not {"order", "qty", "price"} <= found.keys():
        message = "the header has no column for `type`, nor the `order`, `qty` and `price` of a table of fills"
        raise Malformed(message, "name its columns with `--column NAME=FIELD`").at(table.file, table.line)
    cells = Cells(table, found, _KINDS, date, problems)
    cells.check_titles()
    for number, row in table:
        try:
            values = cells.read(number, row)
            day = values.pop("date", None)
            if "time" in values:
                values["time"] = cells.time(values["time"], day)
            if "type" not in found:
                values["type"] = "fill"
            yield number, shape.build(values, _SHAPE, "this decision")
        except Malformed as fault:
            fault.report(problems, table.file, number)


def _observed(record: _Record, time: int, line: int, file: str) -> Observed:
    if record.type == "fill" and None in (record.order, record.qty, record.price):
        raise Malformed("a `fill` needs the fields `order`, `qty` and `price`")
    if record.order is None and record.type not in ("open", "publish", "alert"):
        raise Malformed(f"this `{record.type}` decision needs the field `order`")
    legs = record.legs or ()
    priced = tuple(
        ObservedLeg(fields.series(leg.symbol, "legs"), leg.side, leg.qty, fields.price(leg.price, "legs"))
        for leg in legs
        if leg.price is not None
    )
    if 0 < len(priced) < len(legs):
        raise Malformed("field `legs` gives a price for some legs and not for others")
    return Observed(
        time=time,
        type=record.type,
        order=None if record.order is None else str(record.order),
        qty=record.qty,
        price=None if record.price is None else fields.price(record.price, "price"),
        side=record.side,
        symbol=None if record.symbol is None else fields.symbol(record.symbol),
        legs=priced,
        match=None if record.match is None else str(record.match),
        request=record.request and record.request.lower(),
        early=record.early,
        contingencies=record.contingencies,
        rule=record.rule,
        line=line,
        file=file,
    )
