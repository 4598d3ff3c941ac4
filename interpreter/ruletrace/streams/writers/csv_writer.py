"""Decisions as CSV that is safe to open in a spreadsheet."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from msgspec.structs import astuple

from ruletrace.diagnostic import printable
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.glossary import Glossary

_COLUMNS = Decision.__struct_fields__[:-1]
_PRICES = ("price", "bid", "ask")
_AMOUNT = re.compile(r"-?[0-9]+(\.[0-9]+)?")


def csv_lines(decisions: Iterable[Decision], glossary: Glossary) -> Iterator[str]:
    """The fields of the decisions that the rulebook declares come last."""
    decisions = iter(decisions)
    declared = (field.name for form in glossary.decisions.values() for field in form.fields)
    more = [name for name in dict.fromkeys(declared) if name not in _COLUMNS]
    # Input that cannot be read at all should not leave a header that looks like an empty result.
    first = list(islice(decisions, 1))
    yield ",".join([*_COLUMNS, *more]) + "\n"
    for decision in chain(first, decisions):
        own = [_declared_cell((decision.fields or {}).get(name)) for name in more]
        yield ",".join([*map(_cell, _COLUMNS, astuple(decision)), *own]) + "\n"


def _declared_cell(value: object) -> str:
    if isinstance(value, list):
        return text_cell("; ".join(str(item).lower() if isinstance(item, bool) else str(item) for item in value))
    return value if isinstance(value, str) and _AMOUNT.fullmatch(value) else _cell("", value)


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
