"""Reads a Cboe option chain download: a line about the stock, a header, then a call and a put on each row."""

import re
from collections.abc import Iterator

from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.engine.events import Away, Event, UnderlyingTrade
from ruletrace.price import Price
from ruletrace.streams.notation import fields
from ruletrace.streams.notation.numbers import Numbers
from ruletrace.streams.problems import Malformed, Problems
from ruletrace.streams.readers.code_page import CodePage
from ruletrace.streams.tables.table import Number, Table, Unreadable, filled, wrong_width
from ruletrace.symbol import class_of

MOST_SERIES = 1_000_000

_SERIES_COLUMNS = ("Calls", "Puts")
_TICKER = re.compile(r"\^?([A-Za-z0-9./-]{1,10}) *\(.*\)")
_LAST = re.compile(r"last: *(.*)", re.IGNORECASE)


def is_header(cells: list[str]) -> bool:
    return {"Calls", "Puts", "Strike"} <= {cell.title() for cell in cells}


def read_chain(table: Table, problems: Problems) -> list[Event]:
    """The stock's last trade and every series' away prices. The caller gives them their time."""
    chain = _Chain(table, problems)
    quotes: list[Away] = []
    for number, cells in table:
        try:
            quotes += chain.quotes(number, cells)
        except Malformed as fault:
            fault.report(problems, table.file, number)
        if len(quotes) > MOST_SERIES:
            raise Malformed(f"the chain has more than {MOST_SERIES:,} series, which is the limit").at(table.file, 0)
    if not quotes:
        raise Malformed("the chain has no series under its header").at(table.file, table.line)
    return [*chain.last_trade({class_of(quote.symbol) for quote in quotes}), *quotes]


class _Chain:
    def __init__(self, table: Table, problems: Problems) -> None:
        self._table, self._problems = table, problems
        self._names = [name.title() for name in table.headings]
        self._width = filled(self._names)
        self._columns = list(_columns(self._names, table))
        prices = [at for _, *sides in self._columns for at in sides]
        self._numbers = Numbers(lambda: table.ahead(prices), table.delimiter == ";")
        self._code_page = CodePage(table.file, problems)

    def quotes(self, number: int, cells: list[str]) -> list[Away]:
        # A stray or missing separator would put another column's figure under Bid or Ask.
        if len(cells) < self._width or filled(cells) > self._width:
            raise wrong_width(len(cells), self._names)
        return [
            Away(
                time=0,
                line=number,
                file=self._table.file,
                symbol=fields.series(cells[symbol], self._names[symbol]),
                bid=self._price(cells[bid], "Bid", number),
                ask=self._price(cells[ask], "Ask", number),
            )
            for symbol, bid, ask in self._columns
            if cells[symbol] or cells[bid] or cells[ask]
        ]

    def last_trade(self, roots: set[str]) -> list[Event]:
        file = self._table.file
        for number, cells in self._table.above:
            try:
                if stock := _stock(cells):
                    ticker, price = stock[0], self._price(stock[1], "last trade", number)
                    # Weekly and adjusted series add to the stock's own root.
                    symbol = fields.root(ticker) if ticker else min(roots)
                    if not ticker and not all(root.startswith(symbol) for root in roots):
                        message = "the stock's last price is not read, because the series have different roots"
                        hint = "give it in an `underlying_trade` event"
                        self._problems.warn(Diagnostic(message, Place(file, number), help=hint))
                        return []
                    return (
                        [UnderlyingTrade(time=0, line=number, file=file, symbol=symbol, price=price)] if price else []
                    )
            except Malformed as fault:
                fault.report(self._problems, file, number)
                return []
        hint = "expected `XYZ (Name),50.25` or `Name,Last: 50.25`"
        raise Malformed("the chain has no line about the stock above its header", hint).at(file, self._table.line)

    def _price(self, cell: str, field: str, number: int) -> Price | None:
        if type(cell) is Unreadable:
            raise Malformed(f"field `{field}` {cell}")
        if cell and type(cell) is not Number:
            cell = self._numbers.plain(self._code_page.mend(cell, number), field)
        return fields.market_price(str(cell) or None, field)


def _stock(cells: list[str]) -> tuple[str | None, str] | None:
    """The ticker and the last price. The newer layout has only the company's name, which may hold a comma."""
    cells = [cell for cell in cells if cell]
    if last := next(filter(None, map(_LAST.fullmatch, cells[1:])), None):
        return None, last[1]
    if len(cells) > 1 and (ticker := _TICKER.fullmatch(cells[0])):
        return ticker[1], cells[1]
    return None


def _columns(names: list[str], table: Table) -> Iterator[tuple[int, int, int]]:
    """Where the series, its bid and its ask are: first for the call, then for the put."""
    for heading in _SERIES_COLUMNS:
        start = names.index(heading)
        end = next((at for at in range(start + 1, len(names)) if names[at] in _SERIES_COLUMNS), len(names))
        for price in ("Bid", "Ask"):
            if names[start:end].count(price) != 1:
                message = f"the chain's header needs one column `{price}` after `{heading}`"
                raise Malformed(message).at(table.file, table.line)
        yield start, names.index("Bid", start), names.index("Ask", start)
