"""Reads what a real system did: decisions in JSON Lines or a table, or a FIX drop copy."""

import datetime
import os
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, cast

import msgspec
from msgspec import Struct, inspect

from ruletrace.diagnostic import Diagnostic, Place, nearest, quoted
from ruletrace.engine.decisions import Decision
from ruletrace.price import Price
from ruletrace.streams.notation import fields, spelled_times
from ruletrace.streams.notation.times import Timekeeper
from ruletrace.streams.observed import Observed, ObservedLeg
from ruletrace.streams.problems import Malformed, Problems, bad_value
from ruletrace.streams.readers import blotter_words, shape
from ruletrace.streams.readers.code_page import CodePage
from ruletrace.streams.readers.format_detection import Lines, recognise
from ruletrace.streams.records import Count, Id, Quantity, Text
from ruletrace.streams.tables.cells import Cells
from ruletrace.streams.tables.column_layout import Layout
from ruletrace.streams.tables.table import Table
from ruletrace.symbol import option_symbol

if TYPE_CHECKING:
    from ruletrace.streams.fix import Names

_MOST_UNKNOWN_FIELDS = 20
_IDS = {"order", "client_id", "exchange_id"}


class _Leg(Struct, forbid_unknown_fields=True, omit_defaults=True, gc=False):
    symbol: str
    side: Text | None = None
    ratio: Count | None = None
    qty: Count | None = None
    price: object = None


class _Record(Struct, forbid_unknown_fields=True, omit_defaults=True, gc=False):
    """The fields that are read. `fill_qty` and `fill_price` win over `qty` and `price`, which may be the order's."""

    time: str
    type: Text
    order: Id | None = None
    qty: Quantity | None = None
    price: object = None
    side: Text | None = None
    symbol: str | None = None
    legs: tuple[_Leg, ...] | None = None
    match: Id | None = None
    leaves: Quantity | None = None
    request: Text | None = None
    early: bool | None = None
    contingencies: tuple[str, ...] | None = None
    capacity: Id | None = None
    mpid: Text | None = None
    message: Text | None = None
    new_id: Id | None = None
    bid: object = None
    bid_qty: Count | None = None
    ask: object = None
    ask_qty: Count | None = None
    rule: str | None = None
    client_id: Id | None = None
    exchange_id: Id | None = None
    exec_id: Id | None = None
    fill_qty: Quantity | None = None
    fill_price: object = None
    expiry: Id | None = None
    strike: object = None
    put_call: Id | None = None


_SHAPE = cast(inspect.StructType, inspect.type_info(_Record))
_KINDS = {field.name: field.type for field in _SHAPE.fields}
_UNUSED = [name for name in Decision.__struct_fields__ if name not in _KINDS]
_Whole: Any = msgspec.defstruct("_Whole", [(name, object, None) for name in _UNUSED], bases=(_Record,), gc=False)
_decode = msgspec.json.Decoder(_Whole, float_hook=str).decode

LAYOUT = Layout(["date", *Decision.__struct_fields__], blotter_words.HEADINGS, ranked=True)


def read_observed(
    path: str | os.PathLike[str],
    date: datetime.date,
    problems: Problems | None = None,
    columns: Mapping[str, str] | None = None,
    fix_names: "Callable[[], Names | None]" = lambda: None,
    left_out: Counter[str] | None = None,
) -> Iterator[Observed]:
    """The decisions in the file's own order. A time of day is on `date`. Raises RuletraceError on reaching a fault.

    `fix_names` gives the ids of the inputs' orders, and is called only for a drop copy. `left_out` counts the rows
    that give no decision, by reason.
    """
    problems, chosen = problems or Problems(), columns or {}
    left_out = Counter() if left_out is None else left_out
    with ExitStack() as stack:
        for part in recognise(os.fspath(path), lambda cells: LAYOUT.is_header(cells, chosen), problems, stack):
            if isinstance(part, Lines) and part.format == "fix":
                from ruletrace.streams import fix

                yield from fix.read_drop_copy(part.lines, part.file, problems, fix_names(), left_out)
            else:
                records = _json(part, problems) if isinstance(part, Lines) else _rows(part, chosen, date, problems)
                yield from _decisions(records, part.file, Timekeeper(date, follows_dates=False), problems, left_out)
            left_out["skipped as bad"] += problems.skipped_in(part.file)


def _decisions(
    records: Iterator[tuple[int, _Record]],
    file: str,
    timekeeper: Timekeeper,
    problems: Problems,
    left_out: Counter[str],
) -> Iterator[Observed]:
    warned: set[str] = set()
    for number, record in records:
        try:
            seen = _observed(record, timekeeper.read(record.time), number, file)
        except Malformed as fault:
            fault.report(problems, file, number)
            continue
        if record.capacity is not None and not seen.capacity and "capacity" not in warned:
            warned.add("capacity")
            message = f"a capacity such as {quoted(record.capacity)} is not compared"
            hint = "those that are: `customer`, `professional`, `firm`, `broker_dealer` and `market_maker`"
            problems.warn(Diagnostic(message, Place(file, number), help=hint))
        if (record.strike or record.put_call) and not option_symbol(seen.symbol or "") and "series" not in warned:
            warned.add("series")
            hint = "a series needs all of `symbol`, `expiry`, `strike` and `put_call`"
            problems.warn(Diagnostic("this row's series is not compared", Place(file, number), help=hint))
        if seen.qty == 0 and seen.type == "fill":
            left_out["a fill of no size"] += 1
        else:
            yield seen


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
                given = LAYOUT.named(shape.parse_object(code_page.mend(line, number), "a decision"))
                # A real system's records have fields of their own.
                for name in given:
                    if name not in (*_KINDS, *_UNUSED, *unknown) and len(unknown) < _MOST_UNKNOWN_FIELDS:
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
    needs = (_IDS, {"qty", "fill_qty"}, {"price", "fill_price"})
    if "type" not in found and not all(names & found.keys() for names in needs):
        message = "the header has no column for `type`, nor the `order`, `qty` and `price` of a table of fills"
        raise Malformed(message, "name its columns with `--column NAME=FIELD`").at(table.file, table.line)
    in_utc = shape.squashed(table.headings[found["time"]]) in blotter_words.IN_UTC
    cells = Cells(table, found, _KINDS, date, problems)
    cells.check_titles()
    for number, row in table:
        try:
            values = cells.read(number, row)
            day = values.pop("date", None)
            if time := values.get("time"):
                values["time"] = cells.time(time + "Z" if in_utc and spelled_times.is_fix_stamp(time) else time, day)
            if "type" not in found:
                values["type"] = "fill"
            elif "type" in values and not blotter_words.is_type(values["type"]):
                hint = f'if the column holds something else, give `--column "{table.headings[found["type"]]}=ignore"`'
                raise bad_value("type", values["type"], "is not a type of decision, such as `fill`", hint)
            yield number, shape.build(values, _SHAPE, "this decision")
        except Malformed as fault:
            fault.report(problems, table.file, number)


def _observed(record: _Record, time: int, line: int, file: str) -> Observed:
    type, qty, price = blotter_words.decision_type(record.type), record.qty, record.price
    if type == "fill":
        qty = qty if record.fill_qty is None else record.fill_qty
        price = price if record.fill_price is None else record.fill_price
    side = record.side and blotter_words.side(record.side)
    if qty is not None and qty < 0 and type != "reject":
        if side == "buy":
            raise Malformed(
                "a negative quantity is a sale, but `side` says buy", "if the row undoes a trade, remove both"
            )
        qty, side = -qty, "sell"
    seen = Observed(
        time,
        type,
        _text(record.order),
        qty,
        _price(price, "price"),
        side,
        _symbol(record) if record.symbol else None,
        _legs(record.legs) if record.legs else (),
        _text(record.match),
        record.leaves,
        record.request and record.request.lower(),
        record.early,
        record.contingencies,
        None if record.capacity is None else blotter_words.capacity(str(record.capacity)),
        record.mpid,
        record.message,
        _text(record.new_id),
        _quote(record) if type == "publish" else None,
        record.rule,
        _text(record.client_id),
        _text(record.exchange_id),
        _text(record.exec_id),
        line,
        file,
    )
    seen.signed = side is not None and not record.side
    named = seen.order or seen.client_id or seen.exchange_id
    if type == "fill" and (not named or qty is None or price is None):
        raise Malformed("a `fill` needs the fields `order`, `qty` and `price`")
    if not named and type not in ("open", "publish", "alert"):
        raise Malformed(f"this `{type}` decision needs the field `order`")
    return seen


def _text(value: str | int | None) -> str | None:
    return None if value is None else str(value)


def _price(value: object, field: str) -> Price | None:
    return None if value is None else fields.price(value, field)


def _quote(record: _Record) -> tuple[Price | None, ...]:
    return _price(record.bid, "bid"), record.bid_qty, _price(record.ask, "ask"), record.ask_qty


def _symbol(record: _Record) -> str:
    symbol, terms = blotter_words.symbol(record.symbol or ""), (record.expiry, record.strike, record.put_call)
    return symbol if None in terms else blotter_words.series(symbol, *map(str, terms))


def _legs(legs: tuple[_Leg, ...]) -> tuple[ObservedLeg, ...]:
    if len({leg.price is None for leg in legs}) > 1:
        raise Malformed("field `legs` gives a price for some legs and not for others")
    return tuple(
        ObservedLeg(
            fields.series(blotter_words.symbol(leg.symbol), "legs"),
            leg.side and blotter_words.side(leg.side),
            leg.ratio if leg.qty is None and leg.price is None else leg.qty,
            _price(leg.price, "legs"),
        )
        for leg in legs
    )
