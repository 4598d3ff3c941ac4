"""Reads what a real system did: decisions in JSON Lines or a table, or a FIX drop copy."""

import datetime
import json
import os
from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice

from ruletrace.streams import fields
from ruletrace.streams.fields import Malformed
from ruletrace.streams.lines import read_lines, shown_name
from ruletrace.streams.observed import Observed, ObservedLeg
from ruletrace.streams.problems import Problems
from ruletrace.streams.times import Timekeeper


def read_observed(
    path: str | os.PathLike[str], date: datetime.date, problems: Problems | None = None
) -> Iterator[Observed]:
    """The decisions in the file's own order. A time of day is on `date`. Raises RuletraceError on reaching a fault."""
    name = os.fspath(path)
    file, problems = shown_name(name), problems or Problems()
    with closing(read_lines(name)) as lines:
        head = list(islice(lines, 50))
        if head and not head[0][1].lstrip().startswith("{"):
            from ruletrace.streams import fix

            if any(fix.is_fix(line) for _, line in head):
                yield from fix.read_drop_copy(chain(head, lines), file, problems)
                return
        for number, line in chain(head, lines):
            try:
                given = json.loads(line, parse_float=str)
                price = given.get("price")
                yield Observed(
                    time=Timekeeper(date).read(given["time"]),
                    price=None if price is None else fields.price(price, "price"),
                    legs=tuple(
                        ObservedLeg(leg["symbol"], leg.get("side"), leg.get("qty"), fields.price(leg["price"], "legs"))
                        for leg in given.get("legs", ())
                        if "price" in leg
                    ),
                    line=number,
                    file=file,
                    **{key: given.get(key) for key in ("type", "order", "qty", "side", "symbol", "match", "request")},
                    early=given.get("early"),
                )
            except Malformed as fault:
                problems.bad(fault.at(file, number).diagnostics[0])
            except (ValueError, KeyError, AttributeError, TypeError):
                problems.bad(Malformed("the line is not a decision").at(file, number).diagnostics[0])
