"""Reads what a real system did: decisions in JSON Lines or a table, or a FIX drop copy."""

import datetime
import os
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, TypeAlias, cast

import msgspec
from msgspec import Struct, inspect

from ruletrace.diagnostic import Diagnostic, Place, nearest, quoted
from ruletrace.engine.decisions import TYPES, Decision
from ruletrace.engine.glossary import Glossary
from ruletrace.price import Price
from ruletrace.streams.notation import fields, spelled_times
from ruletrace.streams.notation.times import Timekeeper
from ruletrace.streams.observed import Observed, ObservedLeg
from ruletrace.streams.problems import Malformed, Problems, bad_value
from ruletrace.streams.readers import blotter_words, shape
from ruletrace.streams.readers.code_page import CodePage
from ruletrace.streams.readers.decision_forms import USUAL, DecisionForms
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
    displayed_qty: Count | None = None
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
# No file has `fields`: a declared decision's own stand beside the rest.
_WRITTEN = [name for name in Decision.__struct_fields__ if name != "fields"]
_UNUSED = [name for name in _WRITTEN if name not in _KINDS]
_Whole: Any = msgspec.defstruct("_Whole", [(name, object, None) for name in _UNUSED], bases=(_Record,), gc=False)
_decode = msgspec.json.Decoder(_Whole, float_hook=str).decode
# A line's number, its usual fields, and those that the rulebook declares.
_Read: TypeAlias = tuple[int, _Record, dict[str, Any]]


def observed_layout(glossary: Glossary) -> Layout:
    declared = (field.name for form in glossary.decisions.values() for field in form.fields)
    return Layout(["date", *_WRITTEN, *declared], blotter_words.HEADINGS, ranked=True)


class _Sorter:
    """Tells a line's usual fields from those that its type declares, and warns once of each that is neither."""

    def __init__(self, glossary: Glossary, file: str, problems: Problems) -> None:
        self.layout, self.forms = observed_layout(glossary), DecisionForms(glossary)
        self._file, self._problems, self._warned = file, problems, set[str]()

    def apart(self, given: dict[str, Any], number: int) -> tuple[dict[str, Any], dict[str, Any]]:
        usual, own, where = list(_KINDS), {}, ""
        if form := self.forms.form_of(given.get("type")):
            own = {name: given.pop(name) for name in self.forms.kinds[form.name] if name in given}
            usual = ["time", "type", "rule", "exec_id", *(name for f in form.fields for name in USUAL.get(f.name, ()))]
            where = f" in a `{form.name}` decision"
        # A real system's records have fields of their own.
        for name in [name for name in given if name not in usual and name not in _UNUSED]:
            message = f"the field {quoted(name)} is not read{where}"
            if message not in self._warned and len(self._warned) < _MOST_UNKNOWN_FIELDS:
                self._warned.add(message)
                known = {*usual, *(self.forms.kinds[form.name] if form else ())} - {*given, *own}
                self._problems.warn(Diagnostic(message, Place(self._file, number), help=nearest(name, known)))
        return {name: given[name] for name in given if name in usual}, own


def read_observed(
    path: str | os.PathLike[str],
    date: datetime.date,
    problems: Problems | None = None,
    columns: Mapping[str, str] | None = None,
    fix_names: "Callable[[], Names | None]" = lambda: None,
    left_out: Counter[str] | None = None,
    glossary: Glossary | None = None,
) -> Iterator[Observed]:
    """The decisions in the file's own order. A time of day is on `date`. Raises RuletraceError on reaching a fault.

    `fix_names` gives the ids of the inputs' orders, and is called only for a drop copy. `left_out` counts the rows
    that give no decision, by reason.
    """
    problems, chosen = problems or Problems(), columns or {}
    left_out = Counter() if left_out is None else left_out
    layout = observed_layout(glossary := glossary or Glossary())
    with ExitStack() as stack:
        for part in recognise(os.fspath(path), lambda cells: layout.is_header(cells, chosen), problems, stack):
            if isinstance(part, Lines) and part.format == "fix":
                from ruletrace.streams import fix

                yield from fix.read_drop_copy(part.lines, part.file, problems, fix_names(), left_out)
            else:
                sorter, timekeeper = _Sorter(glossary, part.file, problems), Timekeeper(date, follows_dates=False)
                if isinstance(part, Lines):
                    records = _json(part, sorter, problems)
                else:
                    records = _rows(part, sorter, chosen, date, problems)
                yield from _decisions(records, sorter.forms, part.file, timekeeper, problems, left_out)
            left_out["skipped as bad"] += problems.skipped_in(part.file)


def _decisions(
    records: Iterator[_Read],
    forms: DecisionForms,
    file: str,
    timekeeper: Timekeeper,
    problems: Problems,
    left_out: Counter[str],
) -> Iterator[Observed]:
    warned: set[str] = set()
    for number, record, own in records:
        try:
            type = blotter_words.decision_type(record.type, *forms.kinds)
            seen = _observed(record, type, timekeeper.read(record.time), number, file)
            if form := forms.form_of(type):
                seen.fields = forms.read(form, own, seen.time) | ({"side": seen.side} if seen.side else {})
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


def _json(part: Lines, sorter: _Sorter, problems: Problems) -> Iterator[_Read]:
    code_page = CodePage(part.file, problems)
    for number, line in part.lines:
        own: dict[str, Any] = {}
        try:
            record = _decode(line)
            sound = msgspec.json.encode(record).count(b":") == line.count(":") or not shape.has_repeated_field(line)
        except (ValueError, msgspec.DecodeError, RecursionError):
            sound = False
        if not sound or sorter.forms.form_of(record.type):
            try:
                given = sorter.layout.named(shape.parse_object(code_page.mend(line, number), "a decision"))
                usual, own = sorter.apart(given, number)
                record = shape.check(usual, _SHAPE, "this decision")
            except Malformed as fault:
                fault.report(problems, part.file, number)
                continue
        yield number, record, own


def _rows(
    table: Table, sorter: _Sorter, columns: Mapping[str, str], date: datetime.date, problems: Problems
) -> Iterator[_Read]:
    forms = sorter.forms
    kinds = {name: kind for own in forms.kinds.values() for name, kind in own.items()} | _KINDS
    found = {n: at for n, at in sorter.layout.columns(table, columns, problems).items() if n in (*kinds, "date")}
    # Another type's cell under such a heading is not read, so it must not be refused.
    kinds |= dict.fromkeys(kinds.keys() - _KINDS.keys(), inspect.StrType())
    needs = (_IDS, {"qty", "fill_qty"}, {"price", "fill_price"})
    if "type" not in found and not all(names & found.keys() for names in needs):
        message = "the header has no column for `type`, nor the `order`, `qty` and `price` of a table of fills"
        raise Malformed(message, "name its columns with `--column NAME=FIELD`").at(table.file, table.line)
    in_utc = shape.squashed(table.headings[found["time"]]) in blotter_words.IN_UTC
    cells = Cells(table, found, kinds, date, problems, forms.kinds)
    cells.check_titles()
    for number, row in table:
        try:
            values = cells.read(number, row)
            form = forms.form_of(values.get("type"))
            day = None if form and "date" in forms.kinds[form.name] else values.pop("date", None)
            if time := values.get("time"):
                values["time"] = cells.time(time + "Z" if in_utc and spelled_times.is_fix_stamp(time) else time, day)
            if "type" not in found:
                values["type"] = "fill"
            elif "type" in values and not form and not blotter_words.is_type(values["type"]):
                hint = f'if the column holds something else, give `--column "{table.headings[found["type"]]}=ignore"`'
                raise bad_value("type", values["type"], "is not a type of decision, such as `fill`", hint)
            usual, own = sorter.apart(values, number) if forms.kinds else (values, {})
            yield number, shape.build(usual, _SHAPE, "this decision"), own
        except Malformed as fault:
            fault.report(problems, table.file, number)


def _observed(record: _Record, type: str, time: int, line: int, file: str) -> Observed:
    qty, price = record.qty, record.price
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
        record.displayed_qty,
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
    if not named and type in TYPES and type not in ("open", "publish", "alert"):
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
