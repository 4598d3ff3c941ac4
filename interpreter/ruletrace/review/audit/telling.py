"""An audit in words, and as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import msgspec

from ruletrace.clock import SECOND, format_duration, format_instant
from ruletrace.diagnostic import counted, quoted
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.price import Price, format_price
from ruletrace.review.audit.auditor import Audit
from ruletrace.review.audit.departures import Departure, Market
from ruletrace.review.document import Block, Heading, Line, Span, Table
from ruletrace.rulebook.version import Version
from ruletrace.streams.observed import Observed
from ruletrace.streams.wording import clock_time, describe

_TITLES = {
    "missing": "missing {}",
    "extra": "extra {}",
    "price": "wrong price",
    "leg prices": "unlawful leg prices",
    "contingencies": "wrong contingencies",
    "size": "wrong size",
    "priority": "wrong priority",
    "refusal": "wrong refusal",
    "time": "{} at the wrong time",
}
_MOST_NAMED = 5


def told(audit: Audit, version: Version) -> Iterator[Block]:
    for departure in audit.departures:
        yield from _departure(departure, version)
    kinds = Counter(map(_title, audit.departures))
    tally = ", ".join(f"{count:,} {title}" for title, count in kinds.most_common())
    yield Heading(f"{counted(len(audit.departures), 'departure')}: {tally}" if kinds else "No departure")
    compared = f"{counted(audit.observed, 'observed decision')} ({', '.join(audit.kinds)})"
    yield Line(
        [f"Compared {compared} with {counted(audit.events, 'event')}, to within {format_duration(audit.tolerance)}."]
    )
    if audit.uncompared:
        left_out = ", ".join(f"{type} ({count:,})" for type, count in sorted(audit.uncompared.items()))
        yield Line([f"Not compared, since the file holds none of their kind: {left_out}."])
    yield from (Line([doubt]) for doubt in _doubts(audit))


def _doubts(audit: Audit) -> Iterator[str]:
    """Signs that the file, and not the system, is at fault."""
    if unsent := audit.unsent:
        more = f" and {len(unsent) - _MOST_NAMED:,} more" if unsent[_MOST_NAMED:] else ""
        names = ", ".join(map(quoted, unsent[:_MOST_NAMED])) + more
        yield f"No event has the {'ids' if unsent[1:] else 'id'} {names}. Ids are compared exactly."
    unmatched = any(departure.kind in ("missing", "extra", "time") for departure in audit.departures)
    if unmatched and audit.whole_seconds and audit.tolerance < SECOND:
        yield "Every observed time is a whole second. If a spreadsheet dropped the fractions, give `--tolerance 1s`."


def as_json(audit: Audit, version: Version) -> dict[str, Any]:
    departures = [
        {
            "order": _order(departure),
            "time": format_instant(departure.time),
            "kind": departure.kind,
            "rule": departure.rule,
            "basis": departure.basis,
            "expected": departure.expected or departure.instead,
            "observed": [_as_decision(seen) for seen in _observed(departure)],
            "market": [
                {name: _shown(value) for name, value in market._asdict().items()} for market in departure.market
            ],
            **dict(zip(("readings", "assumed"), _footings(departure, version), strict=True)),
            "sequels": len(departure.sequels),
        }
        for departure in audit.departures
    ]
    plain: dict[str, Any] = msgspec.to_builtins({"departures": departures, "compared": audit.kinds})
    return plain


def _departure(departure: Departure, version: Version) -> Iterator[Block]:
    moment = format_instant(departure.time)[:-6].replace("T", " ")
    about = f" for order {order}" if (order := _order(departure)) else ""
    yield Heading(f"{moment}  {_title(departure).capitalize()}{about}, {departure.rule}")
    summaries = [clause.summary for clause in version.clauses(departure.venue) if clause.cite == departure.rule]
    yield from (Line([summary]) for summary in summaries if len(summaries) == 1)
    observed = [_as_decision(seen) for seen in _observed(departure)]
    rows = _rows("expected", departure.expected or departure.instead) + _rows("observed", observed)
    yield Table(("", "Time", "Order", "Line", "What happened"), rows, ("Line",))
    if departure.unlawful_legs:
        yield Line([f"Of the legs, {departure.unlawful_legs}."])
    yield from (Line([_market(market)]) for market in departure.market)
    readings, assumed = _footings(departure, version)
    if readings:
        yield Line([Span("warning", "Rests on our reading"), f" of {', '.join(readings)}."])
    if assumed:
        yield Line([Span("warning", "Rests on what we assume"), f" in {', '.join(assumed)}."])
    if departure.sequels:
        yield Line([f"{counted(len(departure.sequels), 'later difference')} came of the same orders."])


def _title(departure: Departure) -> str:
    types = [d.type for d in departure.expected] + [seen.type for seen in departure.observed]
    leading = ["auction_end"] if departure.kind == "time" else ["auction_start"] * (departure.kind != "priority")
    type = next((type for type in (*leading, "fill") if type in types), types[0])
    return _TITLES[departure.kind].format(type.replace("_", " "))


def _order(departure: Departure) -> str | None:
    return next(iter(departure.orders), None)


def _observed(departure: Departure) -> list[Observed]:
    """What came late is shown beside what was due."""
    late = departure.kind == "time" and not departure.observed
    return next((sequel.observed for sequel in departure.sequels if late and sequel.observed), departure.observed)


def _rows(label: str, decisions: Sequence[Decision]) -> list[list[str]]:
    lines = [[clock_time(d), d.order or "", str(d.line), describe(d)] for d in decisions] or [["", "", "", "nothing"]]
    return [[label if at == 0 else "", *line] for at, line in enumerate(lines)]


def _as_decision(seen: Observed) -> Decision:
    legs = tuple(DecisionLeg(leg.symbol, leg.side or "", None, leg.qty, format_price(leg.price)) for leg in seen.legs)
    price = None if seen.price is None else format_price(seen.price)
    decision = Decision(format_instant(seen.time), seen.type, seen.order, seen.symbol, seen.side, seen.qty, price)
    decision.legs = legs if legs and all(leg.side for leg in legs) else None
    decision.request, decision.early, decision.line = seen.request, seen.early, seen.line
    decision.contingencies = seen.contingencies
    return decision


def _market(market: Market) -> str:
    def sides(bid: Price | None, offer: Price | None) -> str:
        return f"{_shown(bid) or 'no bid'} to {_shown(offer) or 'no offer'}"

    away = market.away_bid, market.away_offer
    elsewhere = "" if away == (None, None) else f", {sides(*away)} away"
    return f"Market in {market.book}: {sides(market.bid, market.offer)} here{elsewhere}."


def _shown(value: str | Price | None) -> str | None:
    return value if value is None or isinstance(value, str) else format_price(value)


def _footings(departure: Departure, version: Version) -> tuple[list[str], list[str]]:
    """The paragraphs behind a departure that have a reading, and those that are assumed or have an assumed default."""
    cites = (departure.rule, *departure.basis)
    clauses = sorted(
        (c for c in version.clauses(departure.venue) if c.cite in cites), key=lambda c: cites.index(c.cite)
    )
    readings = [clause.cite for clause in clauses if clause.readings]
    assumed = [c.cite for c in clauses if c.assumed or any(parameter.assumed for parameter in c.parameters)]
    return list(dict.fromkeys(readings)), list(dict.fromkeys(assumed))
