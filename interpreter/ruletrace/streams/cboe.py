"""Reads a Cboe option chain download: a line about the stock, a header, then a call and a put on each row."""

import csv
import re
from collections.abc import Iterable, Iterator

from ruletrace.engine.events import Away, Event, UnderlyingTrade
from ruletrace.streams import fields
from ruletrace.streams.fields import Malformed
from ruletrace.streams.lines import NumberedLine

HEADER_WITHIN_LINES = 10

_SERIES_COLUMNS = ("Calls", "Puts")
_STOCK = re.compile(r"\^?([A-Za-z0-9./-]{1,10}) *\(.*\)")


def is_header(line: str) -> bool:
    return {"Calls", "Puts", "Strike"} <= set(re.findall("[A-Z][a-z]+", line.title()))


def read_chain(above: list[NumberedLine], header: NumberedLine, rows: Iterable[NumberedLine], file: str) -> list[Event]:
    """The stock's last trade and every series' away prices. The caller gives them their time."""
    number, text = header
    delimiter = max(",;\t|", key=text.count)
    events: list[Event] = []
    try:
        names = [name.title() for name in _cells(text, delimiter)]
        columns = list(_columns(names))
        for number, text in above:
            cells = _cells(text, delimiter)
            if len(cells) > 1 and (stock := _STOCK.fullmatch(cells[0])):
                if price := fields.market_price(cells[1], "last trade"):
                    symbol = fields.root(stock[1])
                    events.append(UnderlyingTrade(time=0, line=number, file=file, symbol=symbol, price=price))
                break
        else:
            number = header[0]
            raise Malformed("the chain has no line about the stock above its header", "expected `XYZ (Name),50.25`")
        for number, text in rows:
            cells = _cells(text, delimiter)
            if not any(cells):
                continue
            # A stray or missing separator would put another column's figure under Bid or Ask.
            if len(cells) < _filled(names) or _filled(cells) > len(names):
                raise Malformed(f"the row has {len(cells)} columns, and the header has {len(names)}")
            events += (
                Away(
                    time=0,
                    line=number,
                    file=file,
                    symbol=fields.series(cells[symbol], names[symbol]),
                    bid=fields.market_price(cells[bid] or None, "Bid"),
                    ask=fields.market_price(cells[ask] or None, "Ask"),
                )
                for symbol, bid, ask in columns
                if cells[symbol] or cells[bid] or cells[ask]
            )
        if not any(isinstance(event, Away) for event in events):
            number = header[0]
            raise Malformed("the chain has no series under its header")
    except Malformed as fault:
        raise fault.at(file, number) from None
    return events


def _columns(names: list[str]) -> Iterator[tuple[int, int, int]]:
    """Where the series, its bid and its ask are: first for the call, then for the put."""
    for heading in _SERIES_COLUMNS:
        if heading not in names:
            raise Malformed(f"the chain's header has no column `{heading}`")
        start = names.index(heading)
        end = next((at for at in range(start + 1, len(names)) if names[at] in _SERIES_COLUMNS), len(names))
        for price in ("Bid", "Ask"):
            if names[start:end].count(price) != 1:
                raise Malformed(f"the chain's header needs one column `{price}` after `{heading}`")
        yield start, names.index("Bid", start), names.index("Ask", start)


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    except csv.Error:
        raise Malformed("the row cannot be split into columns") from None


def _filled(cells: list[str]) -> int:
    """How many cells there are, leaving out empty ones at the end."""
    return max((count for count, cell in enumerate(cells, 1) if cell), default=0)
