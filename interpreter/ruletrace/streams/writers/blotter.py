"""Decisions as a blotter that a person can follow, with a short summary at the end."""

import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date

from ruletrace.clock import long_date
from ruletrace.diagnostic import counted, printable
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Day, Event
from ruletrace.streams.writers.decision_phrases import clock_time, day_of, describe, describe_legs, instrument

_TEXT_WIDTH = 56
# A reason's own lines may run on under the paragraph column.
_REASON_WIDTH = 76
_SUMMARY_WIDTH = 110
_HEADINGS = ("Time", "Class", "Order")
_FIRST_WIDTHS = (12, 5, 9)
_MOST_WIDTH = 24
_MOST_PARAGRAPHS = 5
_INSIDE_A_PHRASE = re.compile(r"(?<=\bat) |(?<=[0-9]) (?=[A-Za-z])")


class Blotter:
    """It remembers only open orders, so its memory does not grow with the length of the day."""

    def __init__(self) -> None:
        self._venues: dict[date, str] = {}
        self._events = 0
        self._day: date | None = None
        self._widths = list(_FIRST_WIDTHS)
        self._open: dict[str, tuple[str, str]] = {}
        self._counts: Counter[str] = Counter()
        self._rejections: Counter[str] = Counter()

    def watch(self, events: Iterable[Event]) -> Iterator[Event]:
        """Passes events on to the engine, noting what decisions do not tell: each day's venue, and the count."""
        for event in events:
            self._events += 1
            if type(event) is Day:
                self._venues[event.date] = event.venue
            yield event

    def note(self, events: int, day: Day | None) -> None:
        """The same for events that another process is given."""
        self._events += events
        if day:
            self._venues[day.date] = day.venue

    def lines(self, decisions: Iterable[Decision]) -> Iterator[str]:
        for decision in decisions:
            yield self._entry(decision)
            self._remember(decision)
        yield ("\n" if self._day else "") + "".join(f"{line}\n" for line in self._summary())

    def _entry(self, decision: Decision) -> str:
        root, name = instrument(decision) or self._open.get(decision.order or "") or ("", None)
        cells = (clock_time(decision), root, printable(decision.order or ""))
        # A stream cannot be measured first, so a column widens when it must and then stays wide.
        self._widths = [
            max(width, min(len(cell), _MOST_WIDTH)) for width, cell in zip(self._widths, cells, strict=True)
        ]
        heading = self._heading(day_of(decision))
        return heading + self._row(cells, describe(decision, name), printable(decision.rule), describe_legs(decision))

    def _heading(self, day: date) -> str:
        if day == self._day:
            return ""
        gap, self._day = "\n" if self._day else "", day
        venue = f", {printable(self._venues[day])}" if day in self._venues else ""
        return f"{gap}{long_date(day)}{venue}\n\n" + self._row(_HEADINGS, "What happened", "Paragraph", [])

    def _row(self, cells: tuple[str, ...], text: str, paragraph: str, details: list[str]) -> str:
        start = "".join([f"{cell:{width}}  " for cell, width in zip(cells, self._widths, strict=True)])
        indent = sum(self._widths) + 2 * len(cells)
        first, *rest = [text] if len(text) <= _TEXT_WIDTH else _broken(text)
        below = "".join([f"{'':{indent}}  {line}\n" for line in (*rest, *details)])
        return f"{start}{first:{_TEXT_WIDTH}}  {paragraph}\n{below}"

    def _remember(self, decision: Decision) -> None:
        kind, order = decision.type, decision.order or ""
        self._counts[kind] += 1
        if kind == "reject":
            self._rejections[decision.rule] += 1
        elif kind == "accept" and not decision.request and (traded := instrument(decision)):
            self._open[order] = traded
        elif kind == "replace" and decision.new_id and order in self._open:
            self._open[decision.new_id] = self._open.pop(order)
        elif kind in ("cancel", "route") or (kind == "fill" and not decision.leaves):
            self._open.pop(order, None)

    def _summary(self) -> Iterator[str]:
        counts = self._counts
        parts = [
            (counts["accept"], f"{counts['accept']:,} accepted"),
            (counts["reject"], f"{counts['reject']:,} rejected"),
            (counts["auction_start"], counted(counts["auction_start"], "auction")),
            (counts["fill"], counted(counts["fill"], "fill")),
            (counts["cancel"], f"{counts['cancel']:,} cancelled"),
            (counts["route"], f"{counts['route']:,} routed"),
            (counts["alert"], counted(counts["alert"], "alert")),
            (len(self._open), f"{counted(len(self._open), 'order')} still open"),
        ]
        told = ", ".join(text for count, text in parts if count) or counted(counts.total(), "decision")
        yield from _wrapped(f"{counted(self._events, 'event')}: {told}.", _SUMMARY_WIDTH)
        if self._rejections:
            ranked = self._rejections.most_common()
            named = [f"{count:,} under {printable(rule)}" for rule, count in ranked[:_MOST_PARAGRAPHS]]
            if others := sum(count for _, count in ranked[_MOST_PARAGRAPHS:]):
                named.append(f"{others:,} under other paragraphs")
            yield from _wrapped(f"Rejected: {', '.join(named)}.", _SUMMARY_WIDTH)


def _broken(text: str) -> list[str]:
    """A decision that is too long for one line, with its reason on lines of its own."""
    happened, colon, reason = text.partition(": ")
    return _wrapped(happened + colon.strip(), _TEXT_WIDTH) + _wrapped(reason, _REASON_WIDTH)


def _wrapped(text: str, width: int) -> list[str]:
    if len(text) <= width:
        return [text] if text else []
    # NUL is free to hold a phrase together, because the text is already printable.
    lines = textwrap.wrap(_INSIDE_A_PHRASE.sub("\0", text), width, break_on_hyphens=False, break_long_words=False)
    return [line.replace("\0", " ") for line in lines]
