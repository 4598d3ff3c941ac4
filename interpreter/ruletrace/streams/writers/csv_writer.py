"""Decisions as CSV that is safe to open in a spreadsheet."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice

from msgspec.structs import astuple

from ruletrace.diagnostic import printable
from ruletrace.engine.decisions import Decision, DecisionLeg

_COLUMNS = Decision.__struct_fields__
_PRICES = ("price", "bid", "ask")


def csv_lines(decisions: Iterable[Decision]) -> Iterator[str]:
    decisions = iter(decisions)
    # Input that cannot be read at all should not leave a header that looks like an empty result.
    first = list(islice(decisions, 1))
    yield ",".join(_COLUMNS) + "\n"
    for decision in chain(first, decisions):
        yield ",".join(map(_cell, _COLUMNS, astuple(decision))) + "\n"


def _cell(column: str, value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int) or column in _PRICES:
        return str(value)
    if isinstance(value, tuple):
        value = "; ".join(_leg(item) if isinstance(item, DecisionLeg) else item for item in value)
    return text_cell(str(value))


def text_cell(text: str) -> str:
    text = printable(text)
    # A spreadsheet would run such a cell as a formula. One that looks guarded is guarded again, to read back the same.
    if text.lstrip("'").lstrip().startswith(("=", "+", "-", "@")):
        text = "'" + text
    # Some spreadsheets split at semicolons.
    return '"' + text.replace('"', '""') + '"' if '"' in text or "," in text or ";" in text else text


def _leg(leg: DecisionLeg) -> str:
    if leg.price is None:
        return f"{leg.side} {leg.ratio} {leg.symbol}"
    return f"{leg.side} {leg.qty} {leg.symbol} at {leg.price}"
