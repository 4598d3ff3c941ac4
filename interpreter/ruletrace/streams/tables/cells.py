"""Turns the cells of a row into the values that JSON would give for the same fields."""

import datetime
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from msgspec import inspect

from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.streams.notation import spelled_times
from ruletrace.streams.notation.dates import Dates
from ruletrace.streams.notation.numbers import Numbers
from ruletrace.streams.problems import Malformed, Problems, bad_value
from ruletrace.streams.readers import shape
from ruletrace.streams.readers.code_page import CodePage
from ruletrace.streams.tables.table import Number, Table, Unreadable, filled, wrong_width

_TRUTHS = dict.fromkeys(("true", "t", "yes", "y", "1"), True) | dict.fromkeys(("false", "f", "no", "n", "0"), False)
_SPREADSHEET_ERROR = re.compile(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|##+)")
_ROUNDED = re.compile(r"[0-9]([.,][0-9]+)?[Ee]\+[0-9]{2}")
_GUARDED = re.compile(r"'+\s*[=+@-]")
_CLOCK = re.compile(r"[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?")
_SETTING = re.compile(r"([$0-9.,-]*[0-9])( ?[a-z%]*)")
_LEG = re.compile(
    r"(?:(?P<word>buy|sell|b|s)\s+|(?P<sign>[+\u2212\u2013-])\s*)(?:(?P<count>[0-9]{1,10})(?:\s*x)?\s+)?"
    r"(?P<symbol>[a-z0-9][a-z0-9./-]{0,9}?\s*[0-9]{6}[cp][0-9]{8})"
    r"(?:\s*(?:at|@)\s*(?P<price>[$-]{0,2}[0-9]{0,12}[.,]?[0-9]{1,24}))?(?:[\s;,|/]+|$)",
    re.IGNORECASE,
)
_LIST = re.compile(r"""[][;,|"]""")
_LEGS_FORM = "write legs as `buy 1 XYZ260618C00050000; sell 1 XYZ260618C00055000`"
_MOST_REMEMBERED = 10_000


class Cells:
    """`columns` says where each field is, and `kinds` what it holds, unless `by_type` says otherwise for a row's type.

    `date` settles a date that reads two ways.
    """

    def __init__(
        self,
        table: Table,
        columns: Mapping[str, int],
        kinds: Mapping[str, inspect.Type],
        date: datetime.date | None,
        problems: Problems,
        by_type: Mapping[str, Mapping[str, inspect.Type]] | None = None,
    ) -> None:
        self._table, self._columns, self._problems = table, columns, problems
        self._readers = self._readers_of(kinds)
        self._by_type = {
            shape.squashed(type): self._readers_of({**kinds, **own})
            for type, own in (by_type or {}).items()
            if "type" in columns and any(own[name] != kinds[name] for name in own.keys() & columns)
        }
        every = (reader for readers in (self._readers, *self._by_type.values()) for reader in readers)
        prices = list(dict.fromkeys(at for _, at, reader in every if reader in (self._price, self._whole)))
        self._numbers = Numbers(lambda: table.ahead(prices), table.delimiter == ";")
        self._dates = Dates(date, self._dates_ahead)
        self._days: dict[str, datetime.date] = {}
        self._code_page = CodePage(table.file, problems)
        self._width = filled(table.headings)
        self._unheaded = [at for at in range(self._width) if not table.headings[at]]

    def check_titles(self) -> None:
        """Sorting a file can move its header down among the rows."""
        at = self._columns["time"]
        for number, cells in self._table.above:
            if at < len(cells) and sum(map(bool, cells)) >= 3 and spelled_times.is_time(cells[at]):
                fault = Malformed("this row is above the header", "move the header to the top")
                fault.report(self._problems, self._table.file, number)

    def read(self, number: int, cells: list[str], whole_row: bool = False) -> dict[str, Any]:
        """The fields whose cells are not empty. Empty cells at the end may be left off, unless `whole_row`."""
        count = len(cells)
        if any(cells[self._width :]) or (whole_row and count < self._width):
            raise wrong_width(count, self._table.headings)
        if self._unheaded and any(cells[at] for at in self._unheaded if at < count):
            self._unheaded = []
            place = Place(self._table.file, number)
            self._problems.warn(Diagnostic("a column with no heading is not read", place))
        values, readers = {}, self._readers
        if self._by_type and self._columns["type"] < count:
            readers = self._by_type.get(shape.squashed(cells[self._columns["type"]]), readers)
        for name, at, reader in readers:
            if at < count and (cell := cells[at]):
                if type(cell) is Unreadable:
                    raise Malformed(f"field `{name}` {cell}")
                if not (cell.isascii() and cell.isprintable()):
                    cell = self._code_page.mend(cell, number).strip()
                if cell.startswith("'") and _GUARDED.match(cell):
                    cell = cell[1:]
                if cell:
                    values[name] = reader(cell, name)
        return values

    def day(self, text: str, field: str) -> datetime.date:
        """The date in a cell, which a sheet gives with a time of midnight."""
        if text not in self._days:
            if len(self._days) > _MOST_REMEMBERED:
                self._days.clear()
            date, clock = spelled_times.split(text)
            day = self._dates.read(date if date and not clock.strip("0:.") else text, field)
            self._dates.expected.add(day)
            self._days[text] = day
        return self._days[text]

    def time(self, text: str, date: str | None) -> str:
        """A time, joined to the row's `date` and with that spelled in one way."""
        if _CLOCK.fullmatch(text):
            own, clock = None, text
        else:
            spelled_times.check_zone(text)
            own, clock = spelled_times.split(text)
        if spelled_times.is_epoch(clock):
            if type(text) is Number and len(text.replace(".", "")) >= 15:
                raise bad_value("time", text, "has more digits than a spreadsheet keeps", "format the column as text")
            return clock
        if own and date and self.day(own, "time") != self.day(date, "date") and _CLOCK.fullmatch(clock):
            raise bad_value("time", text, f"is not on the row's `date`, {self.day(date, 'date')}")
        if own or date:
            return f"{self.day(own, 'time') if own else self.day(date or '', 'date')} {clock}"
        return clock

    def _dates_ahead(self) -> Iterator[str]:
        texts = self._table.ahead([self._columns[name] for name in ("date", "time") if name in self._columns])
        return (spelled_times.split(text)[0] or text for text in texts)

    def _readers_of(self, kinds: Mapping[str, inspect.Type]) -> list[tuple[str, int, Callable[[str, str], Any]]]:
        return [(name, at, self._reader(name, kinds.get(name))) for name, at in self._columns.items()]

    def _reader(self, name: str, kind: inspect.Type | None) -> Callable[[str, str], Any]:
        options = kind.types if isinstance(kind, inspect.UnionType) else (kind,)
        match name, options[0]:
            case ("time" | "date", _):
                return lambda cell, _field: cell
            case "legs", _:
                return self._legs
            case "value", inspect.AnyType() | inspect.CustomType():
                return self._setting
            case _, inspect.AnyType() | inspect.CustomType():
                return self._price
            case _, inspect.IntType() if not any(isinstance(option, inspect.StrType) for option in options):
                return self._whole
            case _, inspect.BoolType():
                return _truth
            case _, inspect.LiteralType(values=words):
                return lambda cell, field: shape.word(cell, words, field)
            case _, inspect.CollectionType(item_type=inspect.LiteralType(values=words)):
                return lambda cell, field: [shape.word(part, words, field) for part in _words(cell, words)]
            case _, inspect.CollectionType(item_type=inspect.StrType()):
                return lambda cell, field: [name for part in _LIST.split(_text(cell, field)) if (name := part.strip())]
            case _, inspect.CollectionType(item_type=item):
                # A comma may be a decimal point here.
                read = self._reader("", item)
                return lambda cell, field: [read(part.strip(), field) for part in re.findall(r"[^][;|]+", cell)]
        return _text

    def _price(self, cell: str, field: str) -> str:
        return str(cell) if type(cell) is Number else self._numbers.plain(cell, field)

    def _whole(self, cell: str, field: str) -> int:
        if len(cell) < 12 and cell.isdigit() and cell.isascii():
            return int(cell)
        return shape.whole(cell if type(cell) is Number else self._numbers.plain(cell, field, whole=True), field)

    def _setting(self, cell: str, field: str) -> str:
        found = None if type(cell) is Number else _SETTING.fullmatch(cell)
        return self._numbers.plain(found[1], field) + found[2] if found else _text(cell, field)

    def _legs(self, cell: str, field: str) -> Any:
        if cell.startswith("["):
            return shape.parse(cell)
        legs, at = [], 0
        while at < len(cell):
            if not (found := _LEG.match(cell, at)):
                raise bad_value(field, cell[at:], "is not a leg", _LEGS_FORM)
            side = "buy" if (found["word"] or found["sign"])[0] in "bB+" else "sell"
            leg: dict[str, Any] = {"symbol": "".join(found["symbol"].split()), "side": side}
            if found["price"]:
                leg |= {"price": self._price(found["price"], field), "qty": found["count"] and int(found["count"])}
            else:
                leg["ratio"] = int(found["count"] or 1)
            legs.append(leg)
            at = found.end()
        return legs


def _text(cell: str, field: str) -> str:
    if cell[0] == "#" and _SPREADSHEET_ERROR.fullmatch(cell):
        raise bad_value(field, cell, "is a spreadsheet's error")
    if "+" in cell and _ROUNDED.fullmatch(cell):
        raise bad_value(field, cell, "is a long number that a spreadsheet has rounded", "format the column as text")
    if "\n" in cell:
        raise bad_value(field, cell, "holds a line break", "look for a stray double quote")
    return str(cell)


def _truth(cell: str, field: str) -> bool:
    if (truth := _TRUTHS.get(cell.lower())) is None:
        raise bad_value(field, cell, "is neither `true` nor `false`")
    return truth


def _words(cell: str, known: tuple[Any, ...]) -> Iterator[str]:
    """Spaces part words too, except within a word that is known to hold one."""
    keys = set(map(shape.squashed, known))
    for part in re.split(r"""[][;,|+/'"]""", cell):
        yield from [part] if shape.squashed(part) in keys else part.split()
