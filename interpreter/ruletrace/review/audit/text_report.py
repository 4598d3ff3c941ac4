"""An audit in words, for a terminal or a page."""

from collections.abc import Iterator, Sequence

from ruletrace.clock import format_instant
from ruletrace.diagnostic import counted
from ruletrace.engine.decisions import Decision
from ruletrace.review.audit.departures import Departure
from ruletrace.review.audit.evidence import Evidence, as_decision
from ruletrace.review.audit.record import Market
from ruletrace.review.document import Block, Heading, Line, Span, Table
from ruletrace.review.premises import in_full
from ruletrace.rulebook.model import Clause
from ruletrace.streams.observed import Observed
from ruletrace.streams.writers.decision_phrases import clock_time, describe
from ruletrace.streams.writers.event_phrases import two_sides

_IN_FULL = 2
_MOST_DECISIONS = 12


def told(evidence: Evidence, most_listed: int | None = 10) -> Iterator[Block]:
    """Of each cause, a few departures are told in full and `most_listed` more in a line each.

    With no limit it is for a reader who has nothing else, and also puts each paragraph that it cites into words.
    """
    yield Heading(evidence.verdict)
    yield from (Line([text]) for text in (evidence.rows(), *evidence.coverage(), *evidence.hints()))
    for departures in evidence.causes():
        yield from _cause(evidence, departures, most_listed)
    if closing := evidence.accounted_for():
        yield from (Heading("Readings"), Line([closing]))
    if most_listed is None and (clauses := _cited(evidence)):
        yield Heading("What the paragraphs require, and what they rest on")
        yield from in_full(clauses, {*evidence.settings, *evidence.audit.scope.settings})
    yield Heading("Evidence")
    yield from (Line([Span("strong", f"{name}:"), f" {text}"]) for name, text in evidence.provenance().items())


def _cited(evidence: Evidence) -> list[Clause]:
    """Those that departures name come before those that only shaped a decision."""
    departures = evidence.audit.departures
    cites = dict.fromkeys(
        [*((d.venue, d.rule) for d in departures), *((d.venue, c) for d in departures for c in d.basis)]
    )
    return [clause for venue, cite in cites for clause in evidence.version.clauses(venue) if clause.cite == cite]


def _cause(evidence: Evidence, departures: list[Departure], most_listed: int | None) -> Iterator[Block]:
    first, count, title = departures[0], len(departures), evidence.title(departures[0])
    title = title[0].upper() + title[1:]
    if first is evidence.audit.clock:
        yield Heading(title)
    else:
        about = f" for order {first.orders[0]}" if count == 1 and first.orders else ""
        yield Heading(f"{title}{about}, {first.rule}" + f": {count:,} departures" * (count > 1))
        summaries = [clause.summary for clause in evidence.version.clauses(first.venue) if clause.cite == first.rule]
        yield from (Line([summary]) for summary in summaries if len(summaries) == 1)
    for departure in departures[:_IN_FULL]:
        yield from _departure(evidence, departure)
    if listed := departures[_IN_FULL:][:most_listed]:
        rows = [[_moment(one), " ".join(one.orders[:3]), *map(_place, evidence.places(one))] for one in listed]
        yield Table(("Also at", "Orders", "Event", "Record"), rows)
    if more := count - _IN_FULL - len(listed) if listed else 0:
        yield Line([f"And {more:,} more, which ", Span("code", "--format csv"), " lists."])
    tried = evidence.attribution
    for id in tried.readings():
        if removed := len(tried.removes[id].intersection(departures)):
            which = "This" if count == 1 else "Each of these" if removed == count else f"For {removed:,} of these, this"
            other = evidence.version.rulebook.readings[id][1].other
            yield Line([Span("warning", f"{which} is {evidence.other_way(id)}."), f" That reading: {other}"])
    readings, assumed = evidence.footings(next((one for one in departures if not tried.explained_by(one)), first))
    if readings:
        yield Line([Span("warning", "May rest on a reading that was not tried"), f", in {', '.join(readings)}."])
    if assumed:
        yield Line([Span("warning", "Rests on what we assume"), f" in {', '.join(assumed)}."])
    if sequels := sum(departure.sequels for departure in departures):
        yield Line([f"{counted(sequels, 'later difference')} came of the same orders, and may hide another fault."])


def _departure(evidence: Evidence, departure: Departure) -> Iterator[Block]:
    observed = _rows("observed", [as_decision(row.seen) for row in departure.observed])
    if not observed:
        observed = [["observed", "", "", _place(evidence.places(departure)[1]), "nothing, where it would stand"]]
    expected = _rows("expected", departure.expected) or [["expected", "", "", "", "nothing"]]
    yield Table((_moment(departure)[:10], "Time", "Order", "Line", "What happened"), expected + observed)
    if note := evidence.note(departure):
        yield Line([note])
    yield from (Line([_market(market)]) for market in departure.market)


def _rows(label: str, decisions: Sequence[Decision]) -> list[list[str]]:
    lines = [[clock_time(d), d.order or "", _place(d), describe(d)] for d in decisions[:_MOST_DECISIONS]]
    lines += [["", "", "", f"and {len(decisions) - len(lines):,} more"]] * (len(decisions) > len(lines))
    return [[label if at == 0 else "", *line] for at, line in enumerate(lines)]


def _moment(departure: Departure) -> str:
    return format_instant(departure.moment)[:-6].replace("T", " ")


def _place(at: Decision | Observed | None) -> str:
    return f"{at.file}:{at.line}" if at and at.file else ""


def _market(market: Market) -> str:
    away = market.away_bid, market.away_offer
    elsewhere = "" if away == (None, None) else f", {two_sides(*away)} away"
    return f"Market in {market.book}: {two_sides(market.bid, market.offer)} here{elsewhere}."
